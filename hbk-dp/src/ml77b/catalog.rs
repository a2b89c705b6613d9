//! What the ML77B's GSD file offers.

use super::{DeviceWords, Format, Item, Kind, Module};
use crate::Payload;
use crate::catalog::{Bits, Catalog, CatalogModule, Parameter, ParameterBlock, Values};

/// The ident number of the reference model. The manual does not give the real device's.
pub const IDENT: u16 = 0x0677;

macro_rules! tables {
    ($($slot:literal)+; $($subchannel:literal)+) => {
        /// The high byte of each word comes first.
        const DIAGNOSIS_BITS: &[(u16, &str)] = &[
            $((($slot - 1) ^ 8, concat!("Inputs of slot ", $slot)),)+
            $((($slot + 15) ^ 8, concat!("Outputs of slot ", $slot)),)+
        ];

        const DECIMALS: [&str; 32] =
            [$(concat!("Decimal places ", $slot),)+ $(concat!("Decimal places ", $subchannel),)+];
    };
}

tables!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16; 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32);

/// The ML77B's modules and parameters. A configuration starts with one of the "Device" modules, and
/// then has one module for each slot.
pub static CATALOG: Catalog = Catalog {
    ident: IDENT,
    has_records: false,
    max_modules: 17,
    max_input_len: 244,
    max_output_len: 244,
    parameters: ParameterBlock {
        defaults: &[0x00, 0xFF, 0xFF],
        parameters: &[word("Diagnosis, one bit a slot", 1)],
    },
    diagnosis_len: 4,
    diagnosis_bits: DIAGNOSIS_BITS,
    modules,
};

const fn word(name: &'static str, offset: u8) -> Parameter {
    Parameter { name, offset, bits: Bits::Word, values: Values::Range(0, 0xFFFF) }
}

const COMMANDS: [&str; 7] = [
    "Control bit autocalibration",
    "Control bit tare",
    "Control bit zero",
    "Control bit clear peak 1",
    "Control bit clear peak 2",
    "Control bit hold peak 1",
    "Control bit hold peak 2",
];

/// What a user can change in a module's entry. The format is fixed, as it sets the module's length.
fn parameters(module: &Module) -> heapless::Vec<Parameter, 33> {
    let decimals = |first: u8, count: u8| {
        let count = if module.format.has_decimals() { count } else { 0 };
        DECIMALS.into_iter().zip(0..count).map(move |(name, place)| Parameter {
            name,
            offset: first + place / 2,
            bits: Bits::Area(place % 2 * 4, place % 2 * 4 + 3),
            values: Values::Range(0, 15),
        })
    };
    let enables = |offset, first_bit: u8| {
        let follow = [("Control bit follow peak 1", 6), ("Control bit follow peak 2", 7)];
        let commands = COMMANDS.into_iter().zip(first_bit..);
        commands
            .map(move |(name, bit)| Parameter::enable(name, offset + 1, bit))
            .chain(follow.map(|(name, bit)| Parameter::enable(name, offset, bit)))
    };
    let sets = Parameter {
        name: "Control bits parameter set",
        offset: 2,
        bits: Bits::Area(0, 2),
        values: Values::Choices(&[(0, "disabled"), (7, "enabled")]),
    };
    match module.kind() {
        Kind::OneChannel => decimals(1, 1).chain(enables(2, 1)).chain([sets]).collect(),
        Kind::EightChannel => enables(1, 0).chain(decimals(3, 8)).collect(),
        Kind::ThirtyTwoChannel => decimals(1, 32).chain([word("Enabled control bits", 17)]).collect(),
        Kind::Empty | Kind::Ml77b => heapless::Vec::new(),
    }
}

/// A name, a kind, how many subchannels, and the items that each gives where it has them.
#[rustfmt::skip]
const COMBINATIONS: [(&str, Kind, u8, &[Item]); 12] = {
    use Item::*;
    [
        ("gross", Kind::OneChannel, 1, &[Gross, Status, Control]),
        ("net", Kind::OneChannel, 1, &[Net, Status, Control]),
        ("values, handshake", Kind::OneChannel, 1, &[Gross, Net, Peak1, Peak2, Status, ControlStatus, Control]),
        ("everything", Kind::OneChannel, 1, &[TimeStamp, Gross, Net, Peak1, Peak2, Status, ControlStatus,
            SoftwarePeak, RemoteContacts, Control, Level1, Level2, Level3, Level4, TareValue]),
        ("gross", Kind::EightChannel, 8, &[Gross, Status, Control]),
        ("net", Kind::EightChannel, 8, &[Net, Status, Control]),
        ("net, time, handshake", Kind::EightChannel, 8, &[TimeStamp, Net, Status, ControlStatus, Control]),
        ("4 values", Kind::ThirtyTwoChannel, 4, &[Gross, Status, ControlStatus, Control]),
        ("16 values", Kind::ThirtyTwoChannel, 16, &[Gross, Status, ControlStatus, Control]),
        ("32 values, no status", Kind::ThirtyTwoChannel, 32, &[Gross, Control]),
        ("gross, net", Kind::Ml77b, 1, &[Gross, Net]),
        ("all signals", Kind::Ml77b, 1, &[Gross, Net, Peak1, Peak2, SoftwarePeak, RemoteContacts]),
    ]
};

fn modules(visit: &mut dyn FnMut(CatalogModule<'_>)) {
    let names = ["no data", "status", "control", "status, control", "handshake"];
    for ((words, name), number) in DeviceWords::ALL.into_iter().zip(names).zip(1..) {
        let mut identifiers = Payload::new();
        if words.append_to(&mut identifiers).is_ok() {
            let name = format_args!("Device: {name}");
            visit(CatalogModule {
                number,
                name,
                identifiers: &identifiers,
                parameters: ParameterBlock::NONE,
            });
        }
    }
    let mut offer = |number, name: core::fmt::Arguments<'_>, module: Module| {
        let mut identifiers = Payload::new();
        if module.append_to(&mut identifiers).is_ok() {
            let parameters =
                ParameterBlock { defaults: &module.parameters(), parameters: &parameters(&module) };
            visit(CatalogModule { number, name, identifiers: &identifiers, parameters });
        }
    };
    offer(10, format_args!("Empty slot"), Module::default());
    offer(11, format_args!("ml77b no data"), Module::new(Kind::Ml77b, Format::Raw24));

    for (format, hundreds) in Format::ALL.into_iter().zip((100..).step_by(100)) {
        let raw = format.range().is_some();
        for ((name, kind, subchannels, items), number) in COMBINATIONS.into_iter().zip(1..) {
            let mut module = Module::new(kind, format);
            for (subchannel, &item) in (1..=subchannels).flat_map(|n| items.iter().map(move |item| (n, item)))
            {
                let _only_on_subchannel_1 = module.select(subchannel, item);
            }
            if raw || kind != Kind::Ml77b {
                offer(hundreds + number, format_args!("{kind} {name} {}", format.name()), module);
            }
        }
        for count in [2, 4, 8, 16, 32, 64].into_iter().filter(|_| raw) {
            let name = format_args!("ml77b {count} values {}", format.name());
            offer(hundreds + 20 + u16::from(count), name, Module::multichannel(format, count));
        }
    }
}
