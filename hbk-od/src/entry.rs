//! One object as tools see it at run time.

use core::fmt;
use core::hash::{Hash, Hasher};

use crate::declaration::{Declaration, Factory};
use crate::dictionary::Slot;
use crate::{Access, Address, DataType, Description, Dictionary, Meaning, Model, Range, Record, Role, Value};

/// One object of a [`Dictionary`]. It prints as `gross.x (0x3000:1)`.
#[derive(Clone, Copy)]
pub struct Entry {
    pub(crate) dictionary: &'static Dictionary,
    pub(crate) declaration: &'static Declaration,
    pub(crate) slot: &'static Slot,
    pub(crate) number: usize,
}

impl Entry {
    /// The dictionary that holds it.
    pub const fn dictionary(self) -> &'static Dictionary {
        self.dictionary
    }

    /// Its place among [`Dictionary::entries`]. Not for storing: it moves when objects are added.
    pub const fn position(self) -> usize {
        self.number
    }

    /// Where it lives.
    pub const fn address(self) -> Address {
        self.slot.address
    }

    /// The readable name, such as `window1.mode`.
    pub const fn name(self) -> Name {
        Name(self)
    }

    /// The name with `{}` for each channel, window or other parameter. Instances share it.
    pub const fn name_pattern(self) -> &'static str {
        self.declaration.name
    }

    /// What it is, in a sentence or two.
    pub const fn description(self) -> &'static str {
        self.declaration.description
    }

    /// The title of its group, one of [`Dictionary::groups`].
    pub fn group(self) -> &'static str {
        self.dictionary.group(self.slot).map_or("", |group| group.title)
    }

    /// Its type on the wire.
    pub const fn data_type(self) -> DataType {
        self.declaration.data_type
    }

    /// Its codes or flags, if it has any.
    pub const fn meaning(self) -> Meaning {
        *self.declaration.meaning
    }

    /// Whether it can be read, written or both.
    pub const fn access(self) -> Access {
        self.declaration.access
    }

    /// What it is for.
    pub const fn role(self) -> Role {
        self.declaration.role
    }

    /// Its size in bytes; for a string or domain, the most it holds.
    pub const fn max_len(self) -> usize {
        self.declaration.max_len as usize
    }

    /// The values it takes, where that is less than its type allows.
    pub const fn range(self) -> Option<Range> {
        self.declaration.range
    }

    /// Its value on a new device.
    pub fn factory(self) -> Option<Value<'static>> {
        match self.declaration.factory {
            Factory::None => None,
            Factory::Integer(integer) => Value::from_integer(self.data_type(), integer),
            Factory::Value(value) => Some(value),
            Factory::Each(value_at) => Some(value_at(self.slot.positions)),
        }
    }

    /// Whether the factory value is our choice, because the manual gives none.
    pub const fn is_factory_assumed(self) -> bool {
        self.declaration.factory_assumed
    }

    /// Whether it can be mapped into a CANopen PDO.
    pub const fn is_mappable(self) -> bool {
        self.declaration.mappable
    }

    /// Whether it is a system parameter, which loading a parameter set leaves alone.
    pub const fn is_system(self) -> bool {
        self.declaration.system
    }

    /// Whether reading it takes data out of the device.
    pub const fn is_consuming(self) -> bool {
        self.declaration.consuming
    }

    /// The entry that holds the same quantity in its main form, as a float does for its
    /// fixed-point twin.
    pub fn view_of(self) -> Option<Entry> {
        self.dictionary.by_address(self.declaration.shift(self.declaration.view_of?, self.slot.positions))
    }

    /// Whether this model has the object.
    #[inline]
    pub fn exists_on(self, model: Model) -> bool {
        match self.declaration.models {
            [] => model.family_name() == self.dictionary.name(),
            models => models.contains(&model),
        }
    }

    /// Where PROFIBUS DPV1 finds it, if it can.
    pub fn record(self) -> Option<Record> {
        let (locate, index) = self.declaration.record?;
        locate(index, self.slot.positions)
    }

    /// What a bus needs to know in order to serve it.
    pub const fn describe(self) -> Description {
        Description::new(self.data_type(), self.access(), self.max_len()).with_mappable(self.is_mappable())
    }

    /// The label of a code; `None` if the object has no codes or the code is unknown.
    pub fn label(self, value: Value<'_>) -> Option<&'static str> {
        match self.meaning() {
            Meaning::Codes(codes) => Some(codes.by_value(value.as_integer()?)?.label()),
            _ => None,
        }
    }

    /// Understands a device's reply; `None` if it is not a value of this object's type.
    pub fn decode(self, reply: &[u8]) -> Option<Value<'_>> {
        Value::decode(self.data_type(), reply).or_else(|| {
            let float =
                Value::decode(DataType::F32, reply).filter(|_| self.declaration.maybe_float)?.as_f64()?;
            let integer = float as i64;
            Value::from_integer(self.data_type(), integer).filter(|_| integer as f64 == float)
        })
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.dictionary == other.dictionary && self.number == other.number
    }
}

impl Eq for Entry {}

impl Hash for Entry {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.address().hash(state);
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.name(), self.address())
    }
}

impl fmt::Debug for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// An entry's name. It is put together as it is printed, so that no table of names is needed.
#[derive(Debug, Clone, Copy)]
pub struct Name(Entry);

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut parameters = self.0.declaration.axes.iter().zip(self.0.slot.positions);
        for literal in self.0.declaration.name.split("{}") {
            f.write_str(literal)?;
            if let Some((axis, position)) = parameters.next() {
                axis.write_label(position, f)?;
            }
        }
        Ok(())
    }
}
