//! Values whose type is known only at run time: what a caller gives, and what a device gave.

use std::fmt;

use hbk_od::{Address, DataType, Entry, InvalidValue, Meaning, Value};

/// A value to write by name. It is converted to the object's type and checked; nothing wraps.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Input<'a> {
    /// A number. Every integer that an object can hold is exact as an `f64`.
    Number(f64),
    /// A string's text, a code's label, flags joined by `|`, or a number as a person types it.
    Text(&'a str),
    /// A value of exactly the object's type.
    Exact(Value<'a>),
}

impl<'a> Input<'a> {
    /// The value that this stands for in `entry`, if that takes it.
    pub fn to_value(self, entry: Entry) -> Result<Value<'a>, InvalidValue> {
        match self {
            Self::Number(number) => entry.value_from_number(number),
            Self::Text(text) => entry.parse(text),
            Self::Exact(value) => entry.check(value).map(|()| value),
        }
    }
}

macro_rules! inputs {
    ($($type:ty => |$given:ident| $input:expr;)+) => {$(
        impl<'a> From<$type> for Input<'a> {
            fn from($given: $type) -> Self {
                $input
            }
        }
    )+};
    ($($number:ty),+) => {
        inputs!($($number => |number| Self::Number(number.into());)+);
    };
}

inputs!(u8, i8, u16, i16, u32, i32, f32, f64, bool);
inputs! {
    i64 => |number| Self::Number(number as f64);
    &'a str => |text| Self::Text(text);
    &'a String => |text| Self::Text(text);
    &'a [u8] => |bytes| Self::Exact(Value::Bytes(bytes));
    Value<'a> => |value| Self::Exact(value);
}

/// What a device answered for one object. It prints the value, with its label or flags.
#[derive(Clone, PartialEq)]
pub struct Reading {
    address: Address,
    entry: Option<Entry>,
    content: Content,
}

#[derive(Clone, PartialEq)]
enum Content {
    Scalar(Value<'static>),
    Text(String),
    Bytes(Vec<u8>),
}

impl Reading {
    pub(crate) fn new(address: Address, entry: Option<Entry>, value: Value<'_>) -> Self {
        let content = match value {
            Value::Text(text) => Content::Text(text.to_string()),
            Value::Bytes(bytes) => Content::Bytes(bytes.to_vec()),
            Value::F32(float) => Content::Scalar(Value::F32(float)),
            _ => {
                let integer =
                    value.as_integer().and_then(|integer| Value::from_integer(value.data_type(), integer));
                integer.map_or(Content::Bytes(Vec::new()), Content::Scalar)
            }
        };
        Self { address, entry, content }
    }

    /// The object's address.
    pub fn address(&self) -> Address {
        self.address
    }

    /// The object's entry; `None` for an address that the dictionary lacks, whose value is bytes.
    pub fn entry(&self) -> Option<Entry> {
        self.entry
    }

    /// The object's name, or its address where it has none.
    pub fn name(&self) -> String {
        self.entry.map_or_else(|| self.address.to_string(), |entry| entry.name().to_string())
    }

    /// The value as it was on the wire.
    pub fn value(&self) -> Value<'_> {
        match &self.content {
            Content::Scalar(value) => *value,
            Content::Text(text) => Value::text(text),
            Content::Bytes(bytes) => Value::Bytes(bytes),
        }
    }

    /// The value of any number, code or flag word.
    pub fn number(&self) -> Option<f64> {
        self.value().as_f64()
    }

    /// The value of a string.
    pub fn text(&self) -> Option<&str> {
        if let Content::Text(text) = &self.content { Some(text) } else { None }
    }

    /// The label of a known code.
    pub fn label(&self) -> Option<&'static str> {
        self.entry?.label(self.value())
    }

    /// The labels of a flag word's set flags.
    pub fn flags(&self) -> Option<Vec<String>> {
        let Meaning::Flags(flags) = self.entry?.meaning() else { return None };
        Some(flags.flags_in(self.value().as_integer()?).map(|flag| flag.to_string()).collect())
    }
}

/// A string is quoted and escaped, so that a device's text cannot steer a terminal.
impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.value(), self.label(), self.flags()) {
            (Value::Text(text), ..) => write!(f, "{text:?}"),
            (value, Some(label), _) => write!(f, "{value} ({label})"),
            (value, _, Some(flags)) if !flags.is_empty() => write!(f, "{value} ({})", flags.join(" | ")),
            (value, ..) => write!(f, "{value}"),
        }
    }
}

impl fmt::Debug for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = {self}", self.name())
    }
}

/// Room for a reply. It exceeds the dictionary's length, because Ethernet cuts a reply to what was
/// asked for: a device that differs must show, and not be cut to fit.
pub(crate) fn reply_room(data_type: DataType, entry: Option<Entry>) -> usize {
    match (data_type, entry) {
        (DataType::String, _) => 240,
        (DataType::Domain, Some(entry)) => entry.max_len() + 1,
        (DataType::Domain, None) => 65_535,
        _ => 4,
    }
}
