//! The formats of the I/O data, and how one is chosen (manual 7.1.9 to 7.1.11, 7.2.6 and 7.4).

use super::{
    ChangeInstance, Connection, Control1, Control2, Digiclip, Lines, OutputInstance, Peak, PollInstance,
    Status, StrobeInstance, control1, control2, digital_state, gross, gross_fixed, net, net_fixed, peak,
    peak_fixed, peak_to_peak, peak_to_peak_fixed, status,
};
use crate::macros::{codes, objects};
use crate::{Address, fixed};

objects! {
    Digiclip, Assemblies, "Assemblies";

    /// Revision of the assembly class.
    assembly_class_revision = "assembly.class_revision" @ 4/0/1, u16, ro, factory(2), assumed;
    /// Number of members of this poll output assembly.
    output_count(instance: OutputInstance) = "output_assembly{}.count" @ 4/100/1, u8, ro;
    /// Paths of its members, six bytes each.
    output_members(instance: OutputInstance) = "output_assembly{}.members" @ 4/100/2, [u8], ro, length(12);
    /// Its data. Writing it writes the control bytes.
    output_data(instance: OutputInstance) = "output_assembly{}.data" @ 4/100/3, [u8], rw, command, length(2);
    /// Number of members of this poll input assembly.
    poll_count(instance: PollInstance) = "poll_assembly{}.count" @ 4/120/1, u8, ro;
    /// Paths of its members, six bytes each.
    poll_members(instance: PollInstance) = "poll_assembly{}.members" @ 4/120/2, [u8], ro, length(24);
    /// Its data.
    poll_data(instance: PollInstance) = "poll_assembly{}.data" @ 4/120/3, [u8], ro, length(13);
    /// Number of members of this bit-strobe assembly.
    strobe_count(instance: StrobeInstance) = "strobe_assembly{}.count" @ 4/140/1, u8, ro;
    /// Paths of its members, six bytes each.
    strobe_members(instance: StrobeInstance) = "strobe_assembly{}.members" @ 4/140/2, [u8], ro, length(12);
    /// Its data.
    strobe_data(instance: StrobeInstance) = "strobe_assembly{}.data" @ 4/140/3, [u8], ro, length(5);
    /// Number of members of this change-of-state or cyclic assembly.
    change_count(instance: ChangeInstance) = "change_assembly{}.count" @ 4/160/1, u8, ro;
    /// Paths of its members, six bytes each.
    change_members(instance: ChangeInstance) = "change_assembly{}.members" @ 4/160/2, [u8], ro, length(18);
    /// Its data.
    change_data(instance: ChangeInstance) = "change_assembly{}.data" @ 4/160/3, [u8], ro, length(6);
    /// What a poll command carries: assembly 100 and up.
    poll_output = "format.poll_output" @ 199/1/1, OutputFormat, rw, interface, factory(0), assumed;
    /// What a poll response carries: assembly 120 and up.
    poll_input = "format.poll_input" @ 199/1/2, InputFormat, rw, interface, factory(0), assumed;
    /// What a bit-strobe response carries: assembly 140 and up.
    strobe_input = "format.strobe_input" @ 199/1/3, InputFormat, rw, interface, range(0, 3), factory(0), assumed;
    /// What a change-of-state or cyclic message carries before the digital lines: assembly 160 and up.
    change_input = "format.change_input" @ 199/1/4, InputFormat, rw, interface, range(0, 3), factory(0), assumed;
}

codes! {
    /// The control bytes in a poll command.
    pub enum OutputFormat: u8 {
        Control1 = 0, "control1";
        Control2 = 1, "control2";
        Both = 2, "both";
    }

    /// The values before the status byte. Only a poll response can carry peak values.
    pub enum InputFormat: u8 {
        GrossFixed = 0, "gross_fixed";
        Gross = 1, "gross";
        NetFixed = 2, "net_fixed";
        Net = 3, "net";
        GrossMinMaxFixed = 4, "gross_min_max_fixed";
        GrossMinMax = 5, "gross_min_max";
        GrossPeakToPeakFixed = 6, "gross_peak_to_peak_fixed";
        GrossPeakToPeak = 7, "gross_peak_to_peak";
        NetMinMaxFixed = 8, "net_min_max_fixed";
        NetMinMax = 9, "net_min_max";
        NetPeakToPeakFixed = 10, "net_peak_to_peak_fixed";
        NetPeakToPeak = 11, "net_peak_to_peak";
    }
}

/// What an assembly is made of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Part {
    Gross,
    Net,
    Peak(Peak),
    PeakToPeak,
    Status,
    Digital,
    Control1,
    Control2,
}

/// One of the 23 formats of I/O data.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Assembly(u8);

/// One object in an [`Assembly`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Member {
    /// The object.
    pub address: Address,
    /// Where its bytes start.
    pub offset: usize,
    /// How many bytes it has.
    pub size: usize,
}

impl Assembly {
    /// The most bytes in an assembly.
    pub const MAX_SIZE: usize = 13;

    /// The assembly with this instance number.
    pub const fn new(instance: u8) -> Option<Self> {
        if matches!(instance, 100..=102 | 120..=131 | 140..=143 | 160..=163) {
            Some(Self(instance))
        } else {
            None
        }
    }

    /// All of them, in the order of their instances.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (100..=163).filter_map(Self::new)
    }

    /// The assembly of a poll command; `None` for an unknown code.
    pub fn output(format: OutputFormat) -> Option<Self> {
        Self::in_family(100, format.code())
    }

    /// The assembly that a connection produces; `None` if it has no such format.
    pub fn input(connection: Connection, format: InputFormat) -> Option<Self> {
        let first = match connection {
            Connection::Explicit => return None,
            Connection::Poll => 120,
            Connection::Strobe => 140,
            Connection::Change => 160,
        };
        Self::in_family(first, format.code())
    }

    fn in_family(first: u8, selection: u8) -> Option<Self> {
        Self::new(first + Some(selection).filter(|&selection| selection < 20)?)
    }

    /// Its instance in class 4.
    pub const fn instance(self) -> u8 {
        self.0
    }

    /// The connection that carries it.
    pub const fn connection(self) -> Connection {
        match self.0 {
            ..140 => Connection::Poll,
            140..160 => Connection::Strobe,
            _ => Connection::Change,
        }
    }

    /// Whether it goes to the module.
    pub const fn is_output(self) -> bool {
        self.0 < 120
    }

    /// The attribute of class 199 that selects it, and the code to write there.
    pub const fn selection(self) -> (Address, u8) {
        (Address::path(199, 1, self.0 / 20 - 4), self.0 % 20)
    }

    /// Where its data can be read.
    pub const fn data(self) -> Address {
        Address::path(4, self.0 as u16, 3)
    }

    /// What to write to a connection's produced or consumed path in order to select it.
    pub const fn path(self) -> [u8; 6] {
        [0x20, 4, 0x24, self.0, 0x30, 3]
    }

    /// Its size in bytes.
    pub fn size(self) -> usize {
        self.members().map(|member| member.size).sum()
    }

    /// The objects in it, in order.
    pub fn members(self) -> impl Iterator<Item = Member> + Clone {
        let float = self.is_float();
        self.parts().scan(0, move |offset, part| {
            let twin = |as_float: Address, as_fixed: Address| (if float { as_float } else { as_fixed }, 4);
            let (address, size) = match part {
                Part::Gross => twin(gross().into(), gross_fixed().into()),
                Part::Net => twin(net().into(), net_fixed().into()),
                Part::Peak(which) => twin(peak(which).into(), peak_fixed(which).into()),
                Part::PeakToPeak => twin(peak_to_peak().into(), peak_to_peak_fixed().into()),
                Part::Status => (status().into(), 1),
                Part::Digital => (digital_state().into(), 1),
                Part::Control1 => (control1().into(), 1),
                Part::Control2 => (control2().into(), 1),
            };
            let member = Member { address, offset: *offset, size };
            *offset += size;
            Some(member)
        })
    }

    /// Understands input data; `None` for an output assembly or data of another length.
    ///
    /// A five-byte poll assembly may be followed by the digital lines, as in section 7.6 of the manual.
    pub fn decode(self, data: &[u8]) -> Option<Inputs> {
        let mut inputs = Inputs::default();
        let mut rest = data;
        for part in self.parts() {
            match part {
                Part::Gross => inputs.gross = Some(self.take_reading(&mut rest)?),
                Part::Net => inputs.net = Some(self.take_reading(&mut rest)?),
                Part::Peak(Peak::Minimum) => inputs.minimum = Some(self.take_reading(&mut rest)?),
                Part::Peak(Peak::Maximum) => inputs.maximum = Some(self.take_reading(&mut rest)?),
                Part::PeakToPeak => inputs.peak_to_peak = Some(self.take_reading(&mut rest)?),
                Part::Status => inputs.status = Status::from_bits_retain(*rest.split_off_first()?),
                Part::Digital => inputs.digital = Some(Lines::from_bits_retain(*rest.split_off_first()?)),
                Part::Control1 | Part::Control2 => return None,
            }
        }
        match (rest, self.0) {
            ([], _) => Some(inputs),
            (&[lines], 120..=123) => Some(Inputs { digital: Some(Lines::from_bits_retain(lines)), ..inputs }),
            _ => None,
        }
    }

    /// The data of an output assembly, which takes the control bytes that it has room for; `None`
    /// for an input assembly.
    pub fn encode(self, first: Control1, second: Control2, buffer: &mut [u8; 2]) -> Option<&[u8]> {
        *buffer = [first.bits(), second.bits()];
        buffer.get(match self.0 {
            100 => 0..1,
            101 => 1..2,
            102 => 0..2,
            _ => return None,
        })
    }

    const fn is_float(self) -> bool {
        self.0 % 2 == 1
    }

    fn take_reading(self, rest: &mut &[u8]) -> Option<Reading> {
        let (&bytes, after) = rest.split_first_chunk()?;
        *rest = after;
        Some(if self.is_float() {
            Reading::Float(f32::from_le_bytes(bytes))
        } else {
            Reading::Fixed(i32::from_le_bytes(bytes))
        })
    }

    fn parts(self) -> impl Iterator<Item = Part> + Clone {
        const MINIMUM: Part = Part::Peak(Peak::Minimum);
        const MAXIMUM: Part = Part::Peak(Peak::Maximum);
        let parts: &[Part] = match self.0 {
            100 => &[Part::Control1],
            101 => &[Part::Control2],
            102 => &[Part::Control1, Part::Control2],
            120 | 121 | 140 | 141 => &[Part::Gross, Part::Status],
            122 | 123 | 142 | 143 => &[Part::Net, Part::Status],
            124 | 125 => &[Part::Gross, MINIMUM, MAXIMUM, Part::Status],
            126 | 127 => &[Part::Gross, Part::PeakToPeak, Part::Status],
            128 | 129 => &[Part::Net, MINIMUM, MAXIMUM, Part::Status],
            130 | 131 => &[Part::Net, Part::PeakToPeak, Part::Status],
            160 | 161 => &[Part::Gross, Part::Status, Part::Digital],
            _ => &[Part::Net, Part::Status, Part::Digital],
        };
        parts.iter().copied()
    }
}

/// A measured value as an assembly carries it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Reading {
    /// An integer in the device's decimal places.
    Fixed(i32),
    /// A float.
    Float(f32),
}

impl Reading {
    /// The quantity, given the device's [`decimals`](super::decimals).
    pub fn value(self, decimals: u8) -> f64 {
        match self {
            Self::Fixed(raw) => fixed::to_float(raw, decimals),
            Self::Float(float) => float.into(),
        }
    }
}

/// The content of an input assembly. What the assembly lacks is `None`.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Inputs {
    /// Gross value.
    pub gross: Option<Reading>,
    /// Net value.
    pub net: Option<Reading>,
    /// Minimum memory.
    pub minimum: Option<Reading>,
    /// Maximum memory.
    pub maximum: Option<Reading>,
    /// Maximum less minimum.
    pub peak_to_peak: Option<Reading>,
    /// System status 1. Trust no value while [`Status::INVALID`] is set.
    pub status: Status,
    /// Logical state of the digital lines.
    pub digital: Option<Lines>,
}
