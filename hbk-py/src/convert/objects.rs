//! Models, addresses, dictionary entries and their values.

use hbk::{Address, Bus, DataType, Entry, Input, Model, Reading, Value};
use pyo3::prelude::*;
use pyo3::types::{PyByteArray, PyBytes, PyFloat, PyMemoryView, PyString};

use super::codes::enum_path;
use super::{Bytes, Pairs, coded_value, wrong_value};
use crate::error::{Result, invalid};

words! {
    Bus {
        "ethernet" => Bus::Ethernet, "canopen" => Bus::CanOpen,
        "devicenet" => Bus::DeviceNet, "profibus" => Bus::Profibus,
    }
    DataType {
        "u8" => DataType::U8, "i8" => DataType::I8, "u16" => DataType::U16, "i16" => DataType::I16,
        "u32" => DataType::U32, "i32" => DataType::I32, "f32" => DataType::F32, "bool" => DataType::Bool,
        "string" => DataType::String, "domain" => DataType::Domain,
    }
}

to_python! {
    Model => |this, py| this.name().to_python(py);
    Address => |this, py| this.to_string().to_python(py);
    Value<'_> => |this, py| match *this {
        Value::F32(number) => number.to_python(py),
        Value::Bool(state) => state.to_python(py),
        Value::Text(text) => text.to_string().to_python(py),
        Value::Bytes(bytes) => Ok(PyBytes::new(py, bytes).into_any()),
        integer => integer.as_integer().to_python(py),
    };
    Reading => |this, py| match this.entry() {
        Some(entry) => coded_value(py, entry.meaning(), &this.value()),
        None => this.value().to_python(py),
    };
    Entry => |this, py| make!(
        py,
        "dictionary.Entry",
        name = this.name().to_string(),
        address = this.address(),
        type = this.data_type(),
        access = this.access().name(),
        role = this.role().name(),
        group = this.group(),
        description = this.description(),
        valid_values = this.valid_values().to_string(),
        factory = this.factory().map(|value| coded_value(py, this.meaning(), &value).map(Bound::unbind)).transpose()?,
        max_length = this.max_len(),
        mappable = this.is_mappable(),
    );
}

from_python! {
    Model => |object| String::from_python(object)?.parse().map_err(wrong_value);
    Address => |object| String::from_python(object)?.parse().map_err(wrong_value);
}

pub(crate) fn named_values(readings: &[Reading]) -> Pairs<String, &Reading> {
    Pairs(readings.iter().map(|reading| (reading.name(), reading)).collect())
}

/// A value that Python gives for an object whose type is not known yet.
#[derive(Debug, Clone)]
pub(crate) enum Given {
    Number(f64),
    /// A member of one of the generated enums, with that enum's path.
    Member(f64, String),
    Text(String),
    Bytes(Vec<u8>),
}

from_python! {
    Given => |object| {
        if object.is_instance_of::<PyFloat>() {
            return object.extract().map(Self::Number);
        }
        if object.is_instance_of::<PyString>() {
            return object.extract().map(Self::Text);
        }
        if object.is_instance_of::<PyBytes>()
            || object.is_instance_of::<PyByteArray>()
            || object.is_instance_of::<PyMemoryView>()
        {
            return Ok(Self::Bytes(Bytes::from_python(object)?.0));
        }
        let number = object.extract::<f64>()?;
        let kind = object.get_type();
        Ok(match kind.fully_qualified_name()?.to_string().strip_prefix("hbk.") {
            Some(path) => Self::Member(number, path.to_owned()),
            None => Self::Number(number),
        })
    };
}

impl Given {
    pub(crate) fn input(&self) -> Input<'_> {
        match self {
            Self::Number(number) | Self::Member(number, _) => Input::Number(*number),
            Self::Text(text) => Input::Text(text),
            Self::Bytes(bytes) => bytes.as_slice().into(),
        }
    }

    /// Refuses a member of another enum than the entry's, whose number would mean something else.
    pub(crate) fn input_for(&self, entry: Entry) -> Result<Input<'_>> {
        if let (Self::Member(_, given), Some(expected)) = (self, enum_path(entry.meaning()))
            && *given != expected
        {
            return Err(invalid(format_args!("{entry}: it takes hbk.{expected}, not hbk.{given}")));
        }
        Ok(self.input())
    }

    /// As a value of this type, whatever a dictionary says.
    pub(crate) fn value_as(&self, data_type: DataType) -> Result<Value<'_>> {
        let value = match (self, data_type) {
            (Self::Text(text), DataType::String) => Some(Value::text(text)),
            (Self::Bytes(bytes), DataType::Domain) => Some(Value::Bytes(bytes)),
            (Self::Number(number), DataType::F32) => {
                Some(*number as f32).filter(|number| number.is_finite()).map(Value::F32)
            }
            (Self::Number(number) | Self::Member(number, _), _) if number.fract() == 0.0 => {
                Value::from_integer(data_type, *number as i64)
            }
            _ => None,
        };
        value.ok_or_else(|| invalid(format_args!("value: {:?} is not a {data_type}", self.input())))
    }
}

/// An entry with a value that is kept as its bytes, so that it borrows nothing.
pub(crate) struct EntryValue(pub(crate) Entry, pub(crate) Vec<u8>);

impl EntryValue {
    pub(crate) fn new(entry: Entry, value: Value<'_>) -> Self {
        Self(entry, value.encode(&mut vec![0; value.len()]).unwrap_or_default().to_vec())
    }
}

to_python! {
    EntryValue => |this, py| match this.0.decode(&this.1) {
        Some(value) => coded_value(py, this.0.meaning(), &value),
        None => {
            let message = format_args!("{}: {} bytes do not fit its {}", this.0, this.1.len(), this.0.data_type());
            Err(crate::error::malformed(message).raise(py))
        }
    };
}
