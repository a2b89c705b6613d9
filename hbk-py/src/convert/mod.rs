//! Between the library's types and the package's: two traits, and macros for the usual shapes.

use std::fmt::Debug;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::error::about;

pub(crate) type Object<'py> = PyResult<Bound<'py, PyAny>>;

pub(crate) trait ToPython {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py>;
}

/// Nothing wraps or is cut short; what does not fit is an error.
pub(crate) trait FromPython: Sized {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self>;
}

/// Makes an instance of the package's class, such as `"files.Axis"`, from keyword arguments.
macro_rules! make {
    ($py:expr, $class:literal, $($field:ident = $value:expr),* $(,)?) => {{
        static CLASS: pyo3::sync::PyOnceLock<pyo3::Py<pyo3::PyAny>> = pyo3::sync::PyOnceLock::new();
        let class = CLASS.get_or_try_init($py, || $crate::convert::class($py, $class).map(pyo3::Bound::unbind))?;
        $crate::convert::construct(class.bind($py), &[$((stringify!($field), &$value)),*])
    }};
}

/// Implements [`ToPython`] by an expression.
macro_rules! to_python {
    ($($type:ty => |$this:tt, $py:ident| $body:expr;)+) => {$(
        impl $crate::convert::ToPython for $type {
            fn to_python<'py>(&self, $py: pyo3::Python<'py>) -> $crate::convert::Object<'py> {
                let $this = self;
                $body
            }
        }
    )+};
}

/// Implements [`FromPython`] by an expression.
macro_rules! from_python {
    ($($type:ty => |$object:ident| $body:expr;)+) => {$(
        impl $crate::convert::FromPython for $type {
            fn from_python($object: &pyo3::Bound<'_, pyo3::PyAny>) -> pyo3::PyResult<Self> {
                $body
            }
        }
    )+};
}

/// Structs that become dataclasses. A field without an expression is the struct's own.
macro_rules! results {
    ($($type:ty => $class:literal |$this:ident| { $($field:ident $(= $value:expr)?),* $(,)? })+) => {$(
        to_python!($type => |$this, py| make!(py, $class, $($field = results!(@value $this.$field $($value)?)),*););
    )+};
    (@value $this:ident.$field:ident) => { $this.$field };
    (@value $this:ident.$field:ident $value:expr) => { $value };
}

/// Structs that cross both ways, field by field. Each starts from any value of its type.
macro_rules! settings {
    ($($type:ty => $class:literal from $start:expr; { $($field:ident),+ $(,)? })+) => {$(
        results!($type => $class |this| { $($field),+ });
        from_python!($type => |object| {
            let this: &mut Self = &mut $start;
            $(this.$field = $crate::convert::field(object, stringify!($field))?;)+
            Ok(Clone::clone(this))
        };);
    )+};
}

/// Enums that cross as words.
macro_rules! words {
    ($($type:ty { $($word:literal => $value:expr),+ $(,)? })+) => {$(
        from_python!($type => |object| $crate::convert::choose(object, &[$(($word, $value)),+]););
        to_python!($type => |this, py| {
            let words: &[(&str, Self)] = &[$(($word, $value)),+];
            let word = words.iter().find(|(_, value)| value == this).map_or("unknown", |(word, _)| word);
            $crate::convert::ToPython::to_python(word, py)
        };);
    )+};
}

/// A dictionary's codes and flag words, which cross as the package's generated enums.
macro_rules! coded {
    ($family:ident: $($type:ident),+ $(,)?) => {$(
        to_python!(hbk::od::$family::$type => |this, py| {
            let value = hbk::od::Scalar::into_value(*this);
            $crate::convert::coded_value(py, <Self as hbk::od::ObjectType>::MEANING, &value)
        };);
        from_python!(hbk::od::$family::$type => |object| $crate::convert::code_from(object););
    )+};
}

mod basic;
mod codes;
mod criteria;
mod curve;
mod objects;
mod verdict;

pub(crate) use basic::{Bytes, Ignored, Pairs};
pub(crate) use codes::{code_from, coded_value, enums};
pub(crate) use objects::{EntryValue, Given, named_values};

/// The package's class or function at a path such as `files.Axis`.
pub(crate) fn class<'py>(py: Python<'py>, path: &str) -> Object<'py> {
    let (module, name) = path.rsplit_once('.').unwrap_or_default();
    py.import(format!("hbk.{module}"))?.getattr(name)
}

pub(crate) fn construct<'py>(class: &Bound<'py, PyAny>, fields: &[(&str, &dyn ToPython)]) -> Object<'py> {
    let keywords = PyDict::new(class.py());
    for (name, value) in fields {
        keywords.set_item(name, value.to_python(class.py())?)?;
    }
    class.call((), Some(&keywords))
}

pub(crate) fn field<T: FromPython>(object: &Bound<'_, PyAny>, name: &str) -> PyResult<T> {
    T::from_python(&object.getattr(name)?).map_err(|error| about(object.py(), name, error))
}

pub(crate) fn choose<T: Clone>(object: &Bound<'_, PyAny>, choices: &[(&str, T)]) -> PyResult<T> {
    let given = String::from_python(object)?;
    choices.iter().find(|(word, _)| *word == given).map(|(_, value)| value.clone()).ok_or_else(|| {
        let words: Vec<_> = choices.iter().map(|(word, _)| *word).collect();
        wrong_value(format_args!("{given:?} is not one of {}", words.join(", ")))
    })
}

pub(crate) fn wrong_value(message: impl std::fmt::Display) -> PyErr {
    PyValueError::new_err(message.to_string())
}

pub(crate) fn wrong_type(object: &Bound<'_, PyAny>, expected: &str) -> PyErr {
    let found = object.get_type().name().map(|name| name.to_string()).unwrap_or_default();
    PyTypeError::new_err(format!("expected {expected}, not {found}"))
}

/// The name of an enum's variant, as `no_such_object` for `NoSuchObject`.
pub(crate) fn snake_case(variant: &dyn Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        if letter.is_ascii_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
