//! The user parameters, the diagnosis and the GSD data. The manual gives no bytes for any of them, so
//! they are those of our model; a real device needs its vendor's GSD file.
//!
//! | Bytes | User parameters | Diagnosis block |
//! |---|---|---|
//! | 0 to 2 | DPV1 status | `81 00 00`: a DPV1 status message of slot 0 |
//! | from 3 | the enabled bits, laid out as the control word | the error bits of `status.x`, then of `status.y` |

use hbk_od::mp85a::{ChannelStatus, ControlWord};

use super::Module;
use super::image::STATUS_ERRORS;
use super::layout::MAX_MODULES;
use crate::catalog::{Bits, Catalog, CatalogModule, Parameter, ParameterBlock, Values};
use crate::wire::Parameters;
use crate::{DeviceDiagnosis, Payload, Rejected};

/// The ident number, as the manual's figure 15.9 and the name of the vendor's GSD file have it.
pub const IDENT: u16 = 0x0699;

/// The bits that manual 14.2 gives a meaning.
pub(super) const CONTROL_BITS: ControlWord = ControlWord::from_bits_retain(0xF5FF_003F);

const DPV1_STATUS: [u8; 3] = [Parameters::DPV1_ENABLE, 0, 0];

const fn enable(name: &'static str, flag: ControlWord) -> Parameter {
    let bit = flag.bits().trailing_zeros() as u8;
    Parameter::enable(name, 6 - bit / 8, bit % 8)
}

/// What the MP85ADP's GSD file says.
pub const CATALOG: Catalog = Catalog {
    ident: IDENT,
    has_records: true,
    max_modules: MAX_MODULES as u8,
    max_input_len: 142,
    max_output_len: 40,
    parameters: ParameterBlock {
        defaults: &[Parameters::DPV1_ENABLE, 0, 0, 0, 0, 0, 0],
        parameters: &[
            enable("Control bit zero x", ControlWord::ZERO_X),
            enable("Control bit zero y", ControlWord::ZERO_Y),
            enable("Control bit shunt x", ControlWord::SHUNT_X),
            enable("Control bit shunt y", ControlWord::SHUNT_Y),
            enable("Control bit transducer test x", ControlWord::TRANSDUCER_TEST_X),
            enable("Control bit transducer test y", ControlWord::TRANSDUCER_TEST_Y),
            Parameter {
                name: "Control bits parameter set",
                offset: 4,
                bits: Bits::Area(0, 4),
                values: Values::Choices(&[(0, "disabled"), (31, "enabled")]),
            },
            enable("Control bit start/stop", ControlWord::START),
            enable("Control bit clear statistics", ControlWord::CLEAR_STATISTICS),
            enable("Control bit clear all statistics", ControlWord::CLEAR_ALL_STATISTICS),
            enable("Control bit reset process number", ControlWord::RESET_PROCESS_NUMBER),
            enable("Control bit storage method", ControlWord::PROCESS_OPTIMIZED),
            enable("Control bit output 1", ControlWord::OUTPUT1),
            enable("Control bit output 2", ControlWord::OUTPUT2),
            enable("Control bit output 3", ControlWord::OUTPUT3),
            enable("Control bit output 4", ControlWord::OUTPUT4),
        ],
    },
    diagnosis_len: 5,
    diagnosis_bits: &[
        (24, "Measurement error x"),
        (26, "Scaling error x"),
        (27, "Flash or EEPROM error x"),
        (32, "Measurement error y"),
        (34, "Scaling error y"),
        (35, "Flash or EEPROM error y"),
    ],
    modules: |visit| {
        for module in Module::all() {
            visit(CatalogModule {
                number: module.number().into(),
                name: format_args!("{module}"),
                identifiers: &module.identifier(),
                parameters: ParameterBlock::NONE,
            });
        }
    },
};

pub(super) fn encode_parameters(enabled: ControlWord) -> Payload {
    DPV1_STATUS.into_iter().chain(enabled.bits().to_be_bytes()).collect()
}

/// The control bits that a master's user parameters enable.
pub fn decode_parameters(parameters: &[u8]) -> Result<ControlWord, Rejected> {
    let &[_, _, _, a, b, c, d] = parameters else {
        return Err(Rejected("the MP85ADP takes seven bytes of user parameters"));
    };
    let enabled = ControlWord::from_bits_retain(u32::from_be_bytes([a, b, c, d]));
    let set_bits = enabled & ControlWord::PARAMETER_SET;
    if !set_bits.is_empty() && set_bits != ControlWord::PARAMETER_SET {
        return Err(Rejected("the five bits of the parameter set are enabled together or not at all"));
    }
    Ok(enabled & CONTROL_BITS)
}

/// The diagnosis of a device whose channels x and y have this status. There is no block without a fault.
pub fn diagnosis(status: [ChannelStatus; 2]) -> DeviceDiagnosis {
    match status.map(|status| (status & STATUS_ERRORS).bits()) {
        [0, 0] => DeviceDiagnosis::default(),
        [x, y] => DeviceDiagnosis::new(&[0x81, 0, 0, x, y], true),
    }
}
