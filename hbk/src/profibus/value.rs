//! One field's value, from an image and into it.

use std::fmt;

use hbk_dp::image::{Coding, Field};
use hbk_od::{Meaning, Value};

use crate::{Error, Input, Result};

/// The value of one field of a process image. It prints as a [`Reading`](crate::Reading) does.
#[derive(Debug, Clone, PartialEq)]
pub struct FieldValue {
    field: Field,
    raw: f64,
    value: f64,
}

impl FieldValue {
    pub(super) fn decode(field: &Field, image: &[u8]) -> Result<Self> {
        let (raw, value) =
            (field.decode(image).map_err(Error::invalid)?, field.value(image).map_err(Error::invalid)?);
        // The shortest decimal that is this float, and not its 17 digits as a double.
        let value = if field.coding == Coding::F32 {
            (value as f32).to_string().parse().unwrap_or(value)
        } else {
            value
        };
        Ok(Self { field: field.clone(), raw, value })
    }

    /// The field, with its offset and type.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The field's name.
    pub fn name(&self) -> &str {
        self.field.name()
    }

    /// The number on the wire.
    pub fn raw(&self) -> f64 {
        self.raw
    }

    /// The number with the field's decimal places applied, where these are known.
    pub fn value(&self) -> f64 {
        self.value
    }

    /// The label of a code.
    pub fn label(&self) -> Option<&'static str> {
        let Meaning::Codes(codes) = self.field.meaning else { return None };
        Some(codes.by_value(self.raw as i64)?.label())
    }

    /// The set parts of a flag word.
    pub fn flags(&self) -> Option<Vec<String>> {
        let Meaning::Flags(flags) = self.field.meaning else { return None };
        Some(flags.flags_in(self.raw as i64).map(|flag| flag.to_string()).collect())
    }
}

impl fmt::Display for FieldValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = self.label().map(String::from).or_else(|| Some(self.flags()?.join(" | ")));
        match words.filter(|words| !words.is_empty()) {
            Some(words) => write!(f, "{} ({words})", self.value),
            None => write!(f, "{}", self.value),
        }
    }
}

pub(super) fn encode(field: &Field, input: Input<'_>, image: &mut [u8]) -> Result<()> {
    let number = match input {
        Input::Number(number) => Some(number),
        Input::Text(text) => parse(field.meaning, text.trim()),
        Input::Exact(Value::Text(_) | Value::Bytes(_)) => None,
        Input::Exact(value) => value.as_f64(),
    };
    let number = number.ok_or_else(|| match field.meaning {
        Meaning::Codes(symbols) | Meaning::Flags(symbols) => {
            let labels: Vec<_> = symbols.iter().map(|symbol| symbol.label()).collect();
            Error::invalid(format_args!("expected a number, or of these: {}", labels.join(", ")))
        }
        _ => Error::invalid("expected a number"),
    })?;
    field.set_value(number, image).map_err(|error| Error::invalid(format_args!("{number}: {error}")))
}

fn parse(meaning: Meaning, text: &str) -> Option<f64> {
    let hex = || u32::from_str_radix(text.strip_prefix("0x")?, 16).ok().map(f64::from);
    let named = || match meaning {
        Meaning::Codes(codes) => codes.by_label(text).map(|code| code.value()),
        Meaning::Flags(flags) => {
            text.split(['|', ',']).try_fold(0, |word, part| Some(word | flags.parse_flag(part.trim())?))
        }
        _ => None,
    };
    text.parse().ok().or_else(hex).or_else(|| named().map(|number| number as f64))
}
