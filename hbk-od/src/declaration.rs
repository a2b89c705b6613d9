//! What one line of a dictionary says about its objects.

use core::fmt;

use crate::{Access, Address, DataType, Meaning, Model, ObjectType, Value};

/// The place of an instance along each of its declaration's parameters, from 0.
pub(crate) type Positions = [u8; 2];

/// Which part of an address a parameter moves, and by how much for each instance.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Step {
    /// The index, or the DeviceNet instance.
    Index(u16),
    /// The sub-index, or the DeviceNet attribute.
    Sub(u8),
}

/// One parameter of a declaration: its instances' labels and addresses.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Axis {
    step: Step,
    pub count: u8,
    first_number: u8,
    /// Empty where the instances are numbered.
    labels: &'static [&'static str],
}

impl Axis {
    pub const fn named(step: Step, labels: &'static [&'static str]) -> Self {
        Self { step, count: labels.len() as u8, first_number: 0, labels }
    }

    pub const fn numbered(step: Step, first: u8, last: u8) -> Self {
        Self { step, count: last - first + 1, first_number: first, labels: &[] }
    }

    /// The address `position` instances after `first`.
    #[inline]
    pub const fn shift(&self, first: Address, position: u8) -> Address {
        let (major, minor) = match self.step {
            Step::Index(size) => (size * position as u16, 0),
            Step::Sub(size) => (0, size * position),
        };
        match first {
            Address::Index { index, sub } => Address::index(index + major, sub + minor),
            Address::Path { class, instance, attribute } => {
                Address::path(class, instance + major, attribute + minor)
            }
        }
    }

    pub fn write_label(&self, position: u8, out: &mut impl fmt::Write) -> fmt::Result {
        match self.labels.get(usize::from(position)) {
            Some(label) => out.write_str(label),
            None => write!(out, "{}", self.first_number + position),
        }
    }

    /// The position whose label starts `text`, and the text after it.
    pub fn strip_label<'a>(&self, text: &'a str) -> Option<(u8, &'a str)> {
        if self.labels.is_empty() {
            let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
            let position = digits.parse::<u8>().ok()?.checked_sub(self.first_number)?;
            return (position < self.count).then_some((position, rest));
        }
        let matches = (0..)
            .zip(self.labels)
            .filter_map(|(position, label)| Some((position, text.strip_prefix(label)?)));
        matches.min_by_key(|(_, rest)| rest.len())
    }
}

/// What an object is for. Tools decide by it what they may save, restore or write unasked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// Part of the device's setup.
    Setting,
    /// A bus address, bit rate or communication parameter: writing it can cut the link.
    Interface,
    /// Writing it makes the device do something.
    Command,
    /// A measurement, result or other passing value, even where the manual lets it be written.
    State,
}

impl Role {
    /// `setting`, `interface`, `command` or `state`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Setting => "setting",
            Self::Interface => "interface",
            Self::Command => "command",
            Self::State => "state",
        }
    }
}

/// The values that an object takes, both ends included.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Range {
    /// Whole numbers from the first to the second.
    Integer(i64, i64),
    /// Zero, or whole numbers from the first to the second.
    ZeroOrInteger(i64, i64),
    /// Numbers from the first to the second.
    Float(f32, f32),
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Integer(min, max) if min == max => write!(f, "{min}"),
            Self::Integer(min, max) => write!(f, "{min} to {max}"),
            Self::ZeroOrInteger(min, max) => write!(f, "0, or {min} to {max}"),
            Self::Float(min, f32::MAX) => write!(f, "{min} or more"),
            Self::Float(min, max) => write!(f, "{min} to {max}"),
        }
    }
}

/// The slot of a DPV1 record. With a class 1 master its number follows from the configuration.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RecordSlot {
    /// Slot 0, the device itself.
    Device,
    /// The slot of any one of these modules, by their numbers in the manual.
    Modules(&'static [u8]),
}

/// Where PROFIBUS DPV1 finds an object.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Record {
    /// The slot.
    pub slot: RecordSlot,
    /// The index within the slot.
    pub index: u8,
}

/// Finds an instance's record, given the index of the declaration's first instance.
pub(crate) type Locate = fn(u8, Positions) -> Option<Record>;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Factory {
    None,
    Integer(i64),
    Value(Value<'static>),
    Each(fn(Positions) -> Value<'static>),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Declaration {
    pub name: &'static str,
    pub description: &'static str,
    pub address: Address,
    pub axes: &'static [Axis],
    pub data_type: DataType,
    pub meaning: &'static Meaning,
    pub access: Access,
    pub role: Role,
    pub max_len: u32,
    pub range: Option<Range>,
    pub factory: Factory,
    pub factory_assumed: bool,
    pub mappable: bool,
    pub system: bool,
    pub consuming: bool,
    pub maybe_float: bool,
    pub view_of: Option<Address>,
    /// Empty where every model of the family has the object.
    pub models: &'static [Model],
    pub record: Option<(Locate, u8)>,
}

macro_rules! attributes {
    ($($(#[$doc:meta])+ $method:ident($($argument:ident: $type:ty),*) $field:ident = $value:expr;)+) => {$(
        $(#[$doc])+
        pub const fn $method(mut self $(, $argument: $type)*) -> Self {
            self.$field = $value;
            self
        }
    )+};
}

impl Declaration {
    pub const fn new<T: ObjectType + ?Sized>(
        name: &'static str,
        description: &'static str,
        address: Address,
        axes: &'static [Axis],
        access: Access,
    ) -> Self {
        Self {
            name,
            description: description.trim_ascii(),
            address,
            axes,
            data_type: T::DATA_TYPE,
            meaning: const { &T::MEANING },
            access,
            role: match access {
                Access::ReadOnly => Role::State,
                Access::ReadWrite => Role::Setting,
                Access::WriteOnly => Role::Command,
            },
            max_len: match T::DATA_TYPE.width() {
                Some(width) => width as u32,
                None => 0,
            },
            range: None,
            factory: Factory::None,
            factory_assumed: false,
            mappable: false,
            system: false,
            consuming: false,
            maybe_float: false,
            view_of: None,
            models: &[],
            record: None,
        }
    }

    attributes! {
        /// Can be mapped into a PDO.
        pdo() mappable = true;
        /// A system parameter: loading a parameter set leaves it alone.
        system() system = true;
        /// See [`Role::Interface`].
        interface() role = Role::Interface;
        /// See [`Role::Command`].
        command() role = Role::Command;
        /// See [`Role::State`].
        state() role = Role::State;
        /// Reading it takes data out of the device.
        consuming() consuming = true;
        /// The manual types this bit field as a float, so a device may answer with one.
        maybe_float() maybe_float = true;
        /// The same quantity as the declaration that starts at `first`, in another form.
        view_of(first: Address) view_of = Some(first);
        /// The most bytes that a string or domain holds.
        length(bytes: u32) max_len = bytes;
        /// The whole numbers, or the codes, that it takes.
        range(min: i64, max: i64) range = Some(Range::Integer(min, max));
        /// It takes zero, which switches it off, or this range.
        zero_or_range(min: i64, max: i64) range = Some(Range::ZeroOrInteger(min, max));
        /// The numbers that a float takes.
        float_range(min: f32, max: f32) range = Some(Range::Float(min, max));
        /// The factory value of an integer, code or flag word.
        factory(value: i64) factory = Factory::Integer(value);
        /// The factory value of a float.
        factory_float(value: f32) factory = Factory::Value(Value::F32(value));
        /// The factory value of a string.
        factory_text(value: &'static str) factory = Factory::Value(Value::text(value));
        /// Factory values that differ between the instances.
        factory_each(value: fn(Positions) -> Value<'static>) factory = Factory::Each(value);
        /// The factory value is our choice; the manual gives none.
        assumed() factory_assumed = true;
        /// Only these models have it.
        only(models: &'static [Model]) models = models;
        /// Its DPV1 record: how to find the slot, and the first instance's index.
        dpv1(locate: Locate, index: u8) record = Some((locate, index));
    }

    pub const fn instance_count(&self) -> usize {
        match self.axes {
            [] => 1,
            [only] => only.count as usize,
            [first, second, ..] => first.count as usize * second.count as usize,
        }
    }

    pub const fn positions_of(&self, instance: usize) -> Positions {
        match self.axes {
            [_, second] => {
                [(instance / second.count as usize) as u8, (instance % second.count as usize) as u8]
            }
            _ => [instance as u8, 0],
        }
    }

    pub const fn shift(&self, first: Address, positions: Positions) -> Address {
        match self.axes {
            [] => first,
            [only] => only.shift(first, positions[0]),
            [outer, inner, ..] => inner.shift(outer.shift(first, positions[0]), positions[1]),
        }
    }

    /// The instance that has this name.
    pub fn match_name(&self, name: &str) -> Option<Positions> {
        let mut pattern = self.name;
        let mut rest = name;
        let mut positions = [0; 2];
        for (axis, position) in self.axes.iter().zip(&mut positions) {
            let (literal, after) = pattern.split_at(pattern.bytes().position(|byte| byte == b'{')?);
            (*position, rest) = axis.strip_label(rest.strip_prefix(literal)?)?;
            pattern = after.strip_prefix("{}")?;
        }
        (rest == pattern).then_some(positions)
    }
}
