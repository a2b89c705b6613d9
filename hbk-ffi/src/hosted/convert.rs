//! Conversions that several sections share.

use core::fmt::Display;

use hbk::od::Scalar;
use hbk::{ErrorKind, Value};

use crate::boundary::*;
use crate::portable::status::hbk_refusal;

pub fn status_of(kind: ErrorKind) -> hbk_status {
    match kind {
        ErrorKind::Refused => HBK_ERROR_REFUSED,
        ErrorKind::Timeout => HBK_ERROR_TIMEOUT,
        ErrorKind::Malformed => HBK_ERROR_MALFORMED,
        ErrorKind::Invalid => HBK_ERROR_INVALID,
        ErrorKind::Unsupported => HBK_ERROR_UNSUPPORTED,
        ErrorKind::State => HBK_ERROR_STATE,
        ErrorKind::File => HBK_ERROR_FILE,
        ErrorKind::Closed => HBK_ERROR_CLOSED,
        ErrorKind::Interrupted => HBK_ERROR_INTERRUPTED,
        _ => HBK_ERROR_LINK,
    }
}

impl From<hbk::Error> for hbk_status {
    fn from(error: hbk::Error) -> Self {
        let status = fail(status_of(error.kind()), &error);
        if let Some(reason) = error.refusal() {
            LAST.with_borrow_mut(|last| last.refusal = hbk_refusal::new(reason, error.wire_code()));
        }
        status
    }
}

impl From<hbk::files::Error> for hbk_status {
    fn from(error: hbk::files::Error) -> Self {
        hbk::Error::from(error).into()
    }
}

/// A code or flag word of a dictionary. The driver checks that its object takes it.
pub fn code<T: Scalar>(number: u32) -> Result<T> {
    let value = Value::from_integer(T::DATA_TYPE, number.into()).and_then(T::from_value);
    or_invalid(value, format_args!("{number} is too large for this code or flag word"))
}

pub fn number(code: impl Scalar) -> u32 {
    code.into_value().as_integer().unwrap_or(0) as u32
}

/// A C number that must fit a narrower Rust one.
pub fn narrow<T: TryFrom<u32>>(number: u32) -> Result<T> {
    or_invalid(number.try_into().ok(), format_args!("{number} is out of range"))
}

/// 0 stands for none.
pub fn unless_zero<T: Default + PartialEq>(value: T) -> Option<T> {
    (value != T::default()).then_some(value)
}

pub fn lines(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().map(|item| format!("{item}\n")).collect()
}

pub fn strings(array: &In<CText>, count: usize) -> Result<Vec<&str>> {
    array.slice(count)?.iter().map(CText::get).collect()
}

/// Checks for room before a sample is taken, since it cannot be asked for again.
pub fn require_room(values: &Mut<f64>, capacity: usize, count: &Mut<usize>, needed: usize) -> Result {
    values.array(capacity)?;
    count.address()?;
    if needed <= capacity {
        return Ok(());
    }
    count.set(needed);
    Err(fail(HBK_ERROR_TOO_SMALL, format_args!("there is room for {capacity} values of {needed}")))
}
