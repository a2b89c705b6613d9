//! Whether a value suits an object. Clients ask before they send, models before they store.

use core::fmt;

use crate::address::strip_hex_prefix;
use crate::{DataType, Entry, Meaning, Range, Refusal, Symbols, Value};

/// A value that an object does not take. It prints the cause and the valid values.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct InvalidValue {
    entry: Entry,
    problem: Problem,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
enum Problem {
    #[error("the value has the wrong type")]
    WrongType,
    #[error("the value is not understood")]
    NotUnderstood,
    #[error("the value is not a whole number")]
    Fraction,
    #[error("the value is not a finite number")]
    NotFinite,
    #[error("the value is too low")]
    TooLow,
    #[error("the value is too high")]
    TooHigh,
    #[error("the value is not a known code")]
    UnknownCode,
    #[error("the value is too long")]
    TooLong,
    #[error("the device cannot hold the character {0:?}")]
    Character(char),
}

impl InvalidValue {
    /// The object that does not take the value.
    pub const fn entry(self) -> Entry {
        self.entry
    }

    /// What a device answers to such a value.
    pub const fn refusal(self) -> Refusal {
        match self.problem {
            Problem::TooLow => Refusal::TooLow,
            Problem::TooHigh => Refusal::TooHigh,
            Problem::TooLong => Refusal::TooLong,
            _ => Refusal::InvalidValue,
        }
    }
}

impl fmt::Display for InvalidValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}; valid: {}", self.problem, self.entry.valid_values())
    }
}

impl core::error::Error for InvalidValue {}

impl Entry {
    /// Checks a value's type, length, range and code.
    pub fn check(self, value: Value<'_>) -> Result<(), InvalidValue> {
        self.problem_with(value).map_or(Ok(()), |problem| Err(self.invalid(problem)))
    }

    /// Checks a write as a device does: access, length, then the value, which it returns.
    pub fn accept_write(self, data: &[u8]) -> Result<Value<'_>, Refusal> {
        if !self.access().is_writable() {
            return Err(Refusal::ReadOnly);
        }
        let terminator = usize::from(self.data_type() == DataType::String);
        if data.len() > self.max_len() + terminator {
            return Err(Refusal::TooLong);
        }
        if self.data_type().width().is_some_and(|width| data.len() < width) {
            return Err(Refusal::TooShort);
        }
        let value = Value::decode(self.data_type(), data).ok_or(Refusal::InvalidValue)?;
        self.check(value).map_err(InvalidValue::refusal)?;
        Ok(value)
    }

    /// A checked value of this object's type from any number. Nothing wraps, and only a float
    /// object rounds.
    pub fn value_from_number(self, number: f64) -> Result<Value<'static>, InvalidValue> {
        let out_of_range = if number < 0.0 { Problem::TooLow } else { Problem::TooHigh };
        let value = match self.data_type() {
            DataType::String | DataType::Domain => Err(Problem::WrongType),
            _ if !number.is_finite() => Err(Problem::NotFinite),
            DataType::F32 if (number as f32).is_finite() => Ok(Value::F32(number as f32)),
            DataType::F32 => Err(out_of_range),
            _ if number % 1.0 != 0.0 => Err(Problem::Fraction),
            integer_type => Value::from_integer(integer_type, number as i64).ok_or(out_of_range),
        }
        .map_err(|problem| self.invalid(problem))?;
        self.check(value).map(|()| value)
    }

    /// A checked value from what a person typed: a number (`0x` for hex), a code's label, flags
    /// joined by `|` or `,`, or the text of a string.
    pub fn parse(self, input: &str) -> Result<Value<'_>, InvalidValue> {
        if self.data_type() == DataType::String {
            let value = Value::text(input);
            return self.check(value).map(|()| value);
        }
        let input = input.trim();
        let number = parse_number(input).or_else(|| match self.meaning() {
            Meaning::Codes(codes) => codes.by_label(input).map(|code| code.value() as f64),
            Meaning::Flags(flags) => parse_flags(flags, input).map(|word| word as f64),
            Meaning::Plain if self.data_type() == DataType::Bool => input.parse::<bool>().ok().map(f64::from),
            Meaning::Plain => None,
        });
        self.value_from_number(number.ok_or(self.invalid(Problem::NotUnderstood))?)
    }

    /// The values that the object takes, in words.
    pub fn valid_values(self) -> impl fmt::Display {
        ValidValues(self)
    }

    const fn invalid(self, problem: Problem) -> InvalidValue {
        InvalidValue { entry: self, problem }
    }

    fn problem_with(self, value: Value<'_>) -> Option<Problem> {
        if value.data_type() != self.data_type() {
            return Some(Problem::WrongType);
        }
        if value.len() > self.max_len() {
            return Some(Problem::TooLong);
        }
        match (value, self.range()) {
            (Value::Text(text), _) => text.unencodable().map(Problem::Character),
            (Value::F32(float), _) if !float.is_finite() => Some(Problem::NotFinite),
            (Value::F32(float), Some(Range::Float(min, max))) => outside(float, min, max),
            _ => self.problem_with_integer(value.as_integer()?),
        }
    }

    fn problem_with_integer(self, integer: i64) -> Option<Problem> {
        match (self.meaning(), self.range()) {
            (Meaning::Codes(codes), _) if codes.by_value(integer).is_none() => Some(Problem::UnknownCode),
            (_, Some(Range::ZeroOrInteger(..))) if integer == 0 => None,
            (_, Some(Range::Integer(min, max) | Range::ZeroOrInteger(min, max))) => {
                outside(integer, min, max)
            }
            _ => None,
        }
    }
}

fn outside<T: PartialOrd>(value: T, min: T, max: T) -> Option<Problem> {
    if value < min { Some(Problem::TooLow) } else { (value > max).then_some(Problem::TooHigh) }
}

fn parse_number(input: &str) -> Option<f64> {
    match strip_hex_prefix(input) {
        Some(digits) => u64::from_str_radix(digits, 16).ok().map(|integer| integer as f64),
        None => input.parse().ok(),
    }
}

fn parse_flags(flags: Symbols, input: &str) -> Option<i64> {
    if input == "none" {
        return Some(0);
    }
    input.split(['|', ',']).try_fold(0, |word, part| Some(word | flags.parse_flag(part.trim())?))
}

struct ValidValues(Entry);

impl fmt::Display for ValidValues {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let entry = self.0;
        match (entry.meaning(), entry.range(), entry.data_type()) {
            (Meaning::Codes(codes), ..) => {
                let allowed = codes.iter().filter(|code| entry.problem_with_integer(code.value()).is_none());
                allowed.enumerate().try_for_each(|(position, code)| {
                    write!(f, "{}{} ({})", if position == 0 { "" } else { ", " }, code.label(), code.value())
                })
            }
            (Meaning::Flags(flags), ..) => {
                f.write_str("none, or any of")?;
                flags.iter().enumerate().try_for_each(|(position, flag)| {
                    let field = if flag.value().count_ones() > 1 { "=N" } else { "" };
                    write!(f, "{}{}{field}", if position == 0 { " " } else { " | " }, flag.label())
                })
            }
            (_, Some(range), _) => range.fmt(f),
            (.., DataType::String) => write!(f, "up to {} Latin-1 characters", entry.max_len()),
            (.., DataType::Domain) => write!(f, "up to {} bytes", entry.max_len()),
            (.., data_type) => match data_type.integer_range() {
                Some((min, max)) => Range::Integer(min, max).fmt(f),
                None => f.write_str("any finite number"),
            },
        }
    }
}
