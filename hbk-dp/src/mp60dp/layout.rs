//! The parameter and configuration telegrams.

use hbk_od::mp60::{self, Control, DetailedStatus, LimitSwitch, StatusWord};
use hbk_od::{Address, Meaning};

use crate::image::{Coding, Direction, Field, ImageLayout};
use crate::wire::{Area, Identifier, Identifiers};
use crate::{Payload, Rejected};

/// How measured values and limit levels are coded.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Format {
    /// One word, in the display's decimal places.
    #[default]
    Integer16,
    /// Two words, in the display's decimal places.
    Integer32,
    /// Two words, IEEE 754.
    Float,
}

/// The user parameters (table 10.2). The default is the device's: diagnosis on, 16 bits, no control.
///
/// | Octet | Content |
/// |---|---|
/// | 0 | Reserved |
/// | 1, 2 | `FFFF` enables the diagnosis |
/// | 3 | Format |
/// | 4, 5 | The enabled bits of the control word, high byte first |
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameters {
    /// Whether the device reports its own diagnosis.
    pub diagnosis: bool,
    /// The coding of values.
    pub format: Format,
    /// The bits of the control word that the device obeys. The shunt needs no enabling.
    pub enabled: Control,
}

impl Default for Parameters {
    fn default() -> Self {
        Self { diagnosis: true, format: Format::default(), enabled: Control::empty() }
    }
}

impl Parameters {
    /// Every control bit that has an enable.
    pub const ALL_CONTROLS: Control = Control::from_bits_retain(0x03F3);

    /// The bytes for Set_Prm.
    pub fn encode(&self) -> [u8; 6] {
        let diagnosis = if self.diagnosis { 0xFF } else { 0 };
        let [high, low] = (self.enabled & Self::ALL_CONTROLS).bits().to_be_bytes();
        [0, diagnosis, diagnosis, self.format as u8, high, low]
    }

    /// Reads the bytes of Set_Prm.
    pub fn decode(bytes: &[u8]) -> Result<Self, Rejected> {
        let &[_, diagnosis_high, diagnosis_low, format, high, low] = bytes else {
            return Err(Rejected("an MP60DP takes six bytes of parameters"));
        };
        let format = *[Format::Integer16, Format::Integer32, Format::Float]
            .get(usize::from(format))
            .ok_or(Rejected("the data format is not 0, 1 or 2"))?;
        let enabled = Control::from_bits_retain(u16::from_be_bytes([high, low])) & Self::ALL_CONTROLS;
        Ok(Self { diagnosis: diagnosis_high | diagnosis_low != 0, format, enabled })
    }
}

bitflags::bitflags! {
    /// The cyclic data, in the order of the images (table 10.3). The low byte is the first vendor byte.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
    pub struct Content: u16 {
        /// Input: the gross value.
        const GROSS = 1 << 0;
        /// Input: the net value.
        const NET = 1 << 1;
        /// Input: the maximum memory.
        const MAXIMUM = 1 << 2;
        /// Input: the minimum memory.
        const MINIMUM = 1 << 3;
        /// Input: maximum less minimum.
        const PEAK_TO_PEAK = 1 << 4;
        /// Input: the short status.
        const STATUS1 = 1 << 5;
        /// Input: the detailed status.
        const STATUS2 = 1 << 6;
        /// Output: the control word.
        const CONTROL = 1 << 8;
        /// Output: the level of limit switch 1.
        const LEVEL1 = 1 << 9;
        /// Output: the level of limit switch 2.
        const LEVEL2 = 1 << 10;
        /// Output: the level of limit switch 3.
        const LEVEL3 = 1 << 11;
        /// Output: the level of limit switch 4.
        const LEVEL4 = 1 << 12;
    }
}

/// One choice of table 10.3.
pub(super) struct Item {
    pub content: Content,
    pub name: &'static str,
    kind: Kind,
}

enum Kind {
    /// The objects that hold it as a float and as an integer.
    Value(Address, Address),
    Word(Coding, Meaning, Option<Address>),
}

macro_rules! value {
    ($content:ident, $name:literal, $float:expr, $fixed:expr) => {
        Item {
            content: Content::$content,
            name: $name,
            kind: Kind::Value($float.address(), $fixed.address()),
        }
    };
}

const fn word(content: Content, name: &'static str, kind: Kind) -> Item {
    Item { content, name, kind }
}

const LIMITS: [LimitSwitch; 4] = LimitSwitch::ALL;

#[rustfmt::skip]
pub(super) static ITEMS: [Item; 12] = [
    value!(GROSS, "gross", mp60::gross(), mp60::gross_fixed()),
    value!(NET, "net", mp60::net(), mp60::net_fixed()),
    value!(MAXIMUM, "maximum", mp60::maximum(), mp60::maximum_fixed()),
    value!(MINIMUM, "minimum", mp60::minimum(), mp60::minimum_fixed()),
    value!(PEAK_TO_PEAK, "peak_to_peak", mp60::peak_to_peak(), mp60::peak_to_peak_fixed()),
    word(Content::STATUS1, "status1", Kind::Word(Coding::U16, Meaning::Flags(StatusWord::SYMBOLS), None)),
    word(Content::STATUS2, "status2",
        Kind::Word(Coding::U32, Meaning::Flags(DetailedStatus::SYMBOLS), Some(mp60::detailed_status().address()))),
    word(Content::CONTROL, "control",
        Kind::Word(Coding::U16, Meaning::Flags(Control::SYMBOLS), Some(mp60::control().address()))),
    value!(LEVEL1, "level1", mp60::limit_level(LIMITS[0]), mp60::limit_level_fixed(LIMITS[0])),
    value!(LEVEL2, "level2", mp60::limit_level(LIMITS[1]), mp60::limit_level_fixed(LIMITS[1])),
    value!(LEVEL3, "level3", mp60::limit_level(LIMITS[2]), mp60::limit_level_fixed(LIMITS[2])),
    value!(LEVEL4, "level4", mp60::limit_level(LIMITS[3]), mp60::limit_level_fixed(LIMITS[3])),
];

impl Item {
    fn direction(&self) -> Direction {
        if self.content.bits() > 0xFF { Direction::Output } else { Direction::Input }
    }

    fn coding(&self, format: Format) -> Coding {
        match (&self.kind, format) {
            (Kind::Word(coding, ..), _) => *coding,
            (_, Format::Integer16) => Coding::I16,
            (_, Format::Integer32) => Coding::I32,
            (_, Format::Float) => Coding::F32,
        }
    }
}

/// A choice of an MP60DP's cyclic data.
///
/// As text it is a list with commas: a format (`i16:DECIMALS`, `i32:DECIMALS` or `f32`), then any of
/// `gross`, `net`, `maximum`, `minimum`, `peak_to_peak`, `status1`, `status2`, `control` and `level1` to
/// `level4`. `control` enables all its bits, `control:tare:zero` only those named, and `no_diagnosis`
/// switches the diagnosis off.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Layout {
    /// What Set_Prm carries.
    pub parameters: Parameters,
    /// What Chk_Cfg selects.
    pub content: Content,
    /// The decimal places that the device displays. No telegram carries them; without them, integers
    /// are coded as they are on the wire.
    pub decimals: Option<u8>,
}

/// Every input, as floats.
impl Default for Layout {
    fn default() -> Self {
        Self::new(Format::Float, Content::from_bits_truncate(0xFF))
    }
}

impl Layout {
    /// A layout with the diagnosis on. If it has the control word, all its bits are enabled.
    pub fn new(format: Format, content: Content) -> Self {
        let enabled =
            if content.contains(Content::CONTROL) { Parameters::ALL_CONTROLS } else { Control::empty() };
        Self { parameters: Parameters { format, enabled, ..Parameters::default() }, content, decimals: None }
    }

    /// Reads the identifiers of Chk_Cfg, and checks them against the parameters as the device does.
    pub fn decode(parameters: Parameters, configuration: &[u8]) -> Result<Self, Rejected> {
        let mut identifiers = Identifiers::new(configuration);
        let (Some(Ok(Identifier { input, output, vendor: &[low, high], .. })), None) =
            (identifiers.next(), identifiers.next())
        else {
            return Err(Rejected("an MP60DP takes one identifier, with two vendor bytes"));
        };
        let content = Content::from_bits(u16::from_le_bytes([low, high]))
            .ok_or(Rejected("the vendor bytes select data that does not exist"))?;
        let layout = Self { parameters, content, decimals: None };
        if (input.len(), output.len()) != (layout.len(Direction::Input), layout.len(Direction::Output)) {
            return Err(Rejected("the lengths do not match the selected data in this format"));
        }
        Ok(layout)
    }

    pub(super) fn len(&self, direction: Direction) -> usize {
        self.items(direction).map(|item| item.coding(self.parameters.format).width()).sum()
    }

    fn items(&self, direction: Direction) -> impl Iterator<Item = &'static Item> {
        ITEMS.iter().filter(move |item| item.direction() == direction && self.content.contains(item.content))
    }

    /// The items of one image, each with its field.
    pub(super) fn fields(&self, direction: Direction) -> impl Iterator<Item = (&'static Item, Field)> {
        let format = self.parameters.format;
        self.items(direction).scan(0, move |offset, item| {
            let mut field = Field::new(item.name, direction, *offset, item.coding(format));
            *offset = field.range().end;
            match item.kind {
                Kind::Value(float, _) if format == Format::Float => field.object = Some(float),
                Kind::Value(_, fixed) => (field.object, field.decimals) = (Some(fixed), self.decimals),
                Kind::Word(_, meaning, object) => (field.object, field.meaning) = (object, meaning),
            }
            Some((item, field))
        })
    }
}

impl ImageLayout for Layout {
    fn visit_fields(&self, visit: &mut dyn FnMut(Field)) {
        self.fields(Direction::Input)
            .chain(self.fields(Direction::Output))
            .for_each(|(_, field)| visit(field));
    }

    fn parameters(&self) -> Payload {
        self.parameters.encode().into_iter().collect()
    }

    fn configuration(&self) -> Payload {
        let area = |direction| Area::words((self.len(direction) / 2) as u8).with_consistency(true);
        let vendor = (self.content & Content::all()).bits().to_le_bytes();
        let mut configuration = Payload::new();
        let appended = Identifier::new(area(Direction::Input), area(Direction::Output), &vendor)
            .append_to(&mut configuration);
        debug_assert!(appended.is_ok(), "13 words fit an identifier");
        configuration
    }
}
