//! What the MP60DP's GSD file offers.

use super::{Content, Format, Layout};
use crate::catalog::{Bits, Catalog, CatalogModule, Parameter, ParameterBlock, Values};
use crate::image::ImageLayout;

/// The ident number of the reference model. The manual does not give the real device's.
pub const IDENT: u16 = 0x0660;

/// The MP60DP's modules and parameters.
///
/// The format is part of a module's length, so each module brings its own parameters, with the format
/// set to match.
pub static CATALOG: Catalog = Catalog {
    ident: IDENT,
    has_records: false,
    max_modules: 1,
    max_input_len: 26,
    max_output_len: 18,
    parameters: ParameterBlock {
        defaults: &[0x00, 0xFF, 0xFF],
        parameters: &[Parameter {
            name: "Diagnosis",
            offset: 1,
            bits: Bits::Word,
            values: Values::Choices(&[(0, "disabled"), (0xFFFF, "enabled")]),
        }],
    },
    diagnosis_len: 3,
    diagnosis_bits: &[
        (0, "Counter overflow"),
        (1, "Input overflow"),
        (2, "Gross overflow"),
        (3, "Net overflow"),
        (4, "Analog output overflow"),
        (5, "Maximum overflow"),
        (6, "Minimum overflow"),
        (12, "Input scaling error"),
        (13, "Output scaling error"),
        (14, "Nominal value exceeded"),
        (15, "Factory calibration error"),
        (16, "Transducer error"),
    ],
    modules,
};

const ENABLES: &[Parameter] = &[
    Parameter::enable("Control bit zero", 2, 0),
    Parameter::enable("Control bit tare", 2, 1),
    Parameter::enable("Control bit clear maximum", 2, 4),
    Parameter::enable("Control bit clear minimum", 2, 5),
    Parameter::enable("Control bit hold maximum", 2, 6),
    Parameter::enable("Control bit hold minimum", 2, 7),
    Parameter {
        name: "Control bits parameter set",
        offset: 1,
        bits: Bits::Area(0, 1),
        values: Values::Choices(&[(0, "disabled"), (3, "enabled")]),
    },
];

/// Each has status 1 and the control word.
const COMBINATIONS: [(&str, u16); 6] = [
    ("Gross", 0x0121),
    ("Net", 0x0122),
    ("Gross, net", 0x0123),
    ("Net, max, min", 0x012E),
    ("All inputs", 0x017F),
    ("All inputs, levels", 0x1F7F),
];

fn modules(visit: &mut dyn FnMut(CatalogModule<'_>)) {
    let formats = [(Format::Integer16, "i16"), (Format::Integer32, "i32"), (Format::Float, "f32")];
    for ((format, format_name), tens) in formats.into_iter().zip((0..).step_by(10)) {
        for ((name, content), number) in COMBINATIONS.into_iter().zip(1..) {
            visit(CatalogModule {
                number: tens + number,
                name: format_args!("{name} ({format_name})"),
                identifiers: &Layout::new(format, Content::from_bits_retain(content)).configuration(),
                parameters: ParameterBlock { defaults: &[format as u8, 0, 0], parameters: ENABLES },
            });
        }
    }
}
