//! Numbers, text, bytes, times, paths and collections.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use hbk::files::DateTime;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyMemoryView, PyString, PyTuple};

use super::{FromPython, Object, ToPython, field, wrong_type, wrong_value};

/// What an infinite timeout counts as.
const FOR_EVER: Duration = Duration::from_secs(100 * 365 * 24 * 3600);

/// Crosses as `bytes`, where a `Vec<u8>` is a tuple of numbers.
#[derive(Debug, Clone)]
pub(crate) struct Bytes(pub(crate) Vec<u8>);

/// Crosses as a `dict`.
pub(crate) struct Pairs<K, V>(pub(crate) Vec<(K, V)>);

/// Any result of a callback.
pub(crate) struct Ignored;

macro_rules! integers {
    ($($type:ty),+) => {$(
        to_python!($type => |this, py| this.into_bound_py_any(py););
        from_python!($type => |object| {
            let number = object.py().import("operator")?.call_method1("index", (object,))?;
            number.extract().map_err(|_| wrong_value(format_args!("{number} is not from {} to {}", Self::MIN, Self::MAX)))
        };);
    )+};
}

integers!(u8, u16, i16, u32, i32, u64, i64, usize);

to_python! {
    () => |_, py| Ok(py.None().into_bound(py));
    bool => |this, py| this.into_bound_py_any(py);
    f64 => |this, py| this.into_bound_py_any(py);
    // The shortest decimal that is the same `f32`, so that 0.1 reads back as 0.1.
    f32 => |this, py| this.to_string().parse().unwrap_or(f64::from(*this)).into_bound_py_any(py);
    str => |this, py| this.into_bound_py_any(py);
    String => |this, py| this.into_bound_py_any(py);
    PathBuf => |this, py| this.into_bound_py_any(py);
    Duration => |this, py| this.as_secs_f64().into_bound_py_any(py);
    Bytes => |this, py| Ok(PyBytes::new(py, &this.0).into_any());
    RangeInclusive<f32> => |this, py| (*this.start(), *this.end()).to_python(py);
    Py<PyAny> => |this, py| Ok(this.bind(py).clone());
    DateTime => |this, py| {
        let ((year, month, day), (hour, minute, second)) = (this.date(), this.time());
        py.import("datetime")?.call_method1("datetime", (year, month, day, hour, minute, second))
    };
}

from_python! {
    Ignored => |_object| Ok(Self);
    bool => |object| object.extract().or_else(|_| match object.extract::<u8>() {
        Ok(number @ (0 | 1)) => Ok(number == 1),
        _ => Err(wrong_type(object, "True or False")),
    });
    f64 => |object| object.extract();
    f32 => |object| match object.extract::<f64>()? {
        number if (number as f32).is_finite() => Ok(number as f32),
        number => Err(wrong_value(format_args!("{number:e} is not a finite 32-bit float"))),
    };
    String => |object| object.cast::<PyString>().map_err(|_| wrong_type(object, "text"))?.extract();
    PathBuf => |object| object.extract();
    Duration => |object| match object.extract::<f64>()? {
        seconds if seconds >= 0.0 => Ok(Self::try_from_secs_f64(seconds).map_or(FOR_EVER, |time| time.min(FOR_EVER))),
        seconds => Err(wrong_value(format_args!("{seconds} is not a time in seconds"))),
    };
    Bytes => |object| {
        let bytes = PyMemoryView::from(object)?.call_method0("tobytes")?;
        Ok(Self(bytes.cast::<PyBytes>()?.as_bytes().to_vec()))
    };
    RangeInclusive<f32> => |object| <(f32, f32)>::from_python(object).map(|(low, high)| low..=high);
    Py<PyAny> => |object| Ok(object.clone().unbind());
    DateTime => |object| {
        let part = |name| field::<u8>(object, name);
        Self::new(field(object, "year")?, part("month")?, part("day")?, part("hour")?, part("minute")?, part("second")?)
            .ok_or_else(|| wrong_value(format_args!("{object} is out of range")))
    };
}

impl<T: ToPython + ?Sized> ToPython for &T {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        (**self).to_python(py)
    }
}

impl<T: ToPython> ToPython for Option<T> {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.as_ref().map_or_else(|| ().to_python(py), |value| value.to_python(py))
    }
}

impl<T: FromPython> FromPython for Option<T> {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        if object.is_none() { Ok(None) } else { T::from_python(object).map(Some) }
    }
}

impl<T: ToPython> ToPython for [T] {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        let items: PyResult<Vec<_>> = self.iter().map(|item| item.to_python(py)).collect();
        Ok(PyTuple::new(py, items?)?.into_any())
    }
}

impl<T: ToPython> ToPython for Vec<T> {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        self.as_slice().to_python(py)
    }
}

impl<T: FromPython> FromPython for Vec<T> {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        if object.is_instance_of::<PyString>() {
            return Err(wrong_type(object, "a sequence"));
        }
        object.try_iter()?.map(|item| T::from_python(&item?)).collect()
    }
}

impl<A: ToPython, B: ToPython> ToPython for (A, B) {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        (self.0.to_python(py)?, self.1.to_python(py)?).into_bound_py_any(py)
    }
}

impl<A: FromPython, B: FromPython> FromPython for (A, B) {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        match object.len() {
            Ok(2) => Ok((A::from_python(&object.get_item(0)?)?, B::from_python(&object.get_item(1)?)?)),
            _ => Err(wrong_type(object, "a pair")),
        }
    }
}

impl<K: ToPython, V: ToPython> ToPython for Pairs<K, V> {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        let dict = PyDict::new(py);
        for (key, value) in &self.0 {
            dict.set_item(key.to_python(py)?, value.to_python(py)?)?;
        }
        Ok(dict.into_any())
    }
}

impl<K: FromPython, V: FromPython> FromPython for Pairs<K, V> {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        let items = object.call_method0("items").map_err(|_| wrong_type(object, "a dict"))?;
        Vec::from_python(&items).map(Self)
    }
}
