//! Failures, on their way to becoming the exceptions of `hbk.errors`.

use std::fmt::Display;
use std::io;

use hbk::{ErrorKind, files};
use pyo3::exceptions::{PyAttributeError, PyOverflowError, PyTypeError, PyValueError};
use pyo3::prelude::*;

use crate::convert::{ToPython, class, snake_case};

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// It can be made without the GIL.
#[derive(Debug)]
pub(crate) enum Error {
    Library(hbk::Error),
    File(files::Error),
    Python(PyErr),
}

pub(crate) fn invalid(message: impl Display) -> Error {
    hbk::Error::new(ErrorKind::Invalid, message).into()
}

pub(crate) fn malformed(message: impl Display) -> Error {
    hbk::Error::new(ErrorKind::Malformed, message).into()
}

/// Names the argument or field that could not be converted. Other exceptions pass as they are.
pub(crate) fn about(py: Python<'_>, name: impl Display, error: PyErr) -> PyErr {
    let exception = if error.is_instance_of::<PyTypeError>(py) || error.is_instance_of::<PyAttributeError>(py)
    {
        "errors.InvalidTypeError"
    } else if error.is_instance_of::<PyValueError>(py) || error.is_instance_of::<PyOverflowError>(py) {
        "errors.InvalidValueError"
    } else {
        return error;
    };
    let made = class(py, exception).and_then(|class| class.call1((format!("{name}: {}", error.value(py)),)));
    made.map_or_else(|failure| failure, PyErr::from_value)
}

impl Error {
    pub(crate) fn raise(self, py: Python<'_>) -> PyErr {
        let made = match self {
            Self::Library(error) => library_exception(py, &error),
            Self::File(error) => file_exception(py, &error),
            Self::Python(error) => return error,
        };
        made.map_or_else(|failure| failure, PyErr::from_value)
    }
}

fn library_exception<'py>(py: Python<'py>, error: &hbk::Error) -> PyResult<Bound<'py, PyAny>> {
    let name = match error.kind() {
        ErrorKind::Refused => "errors.DeviceError",
        ErrorKind::Timeout => "errors.DeviceTimeoutError",
        ErrorKind::Link => "errors.LinkError",
        ErrorKind::Malformed => "errors.ProtocolError",
        ErrorKind::Invalid => "errors.InvalidValueError",
        ErrorKind::Unsupported => "errors.UnsupportedError",
        ErrorKind::State => "errors.StateError",
        ErrorKind::File => "errors.FileError",
        ErrorKind::Closed => "errors.ClosedError",
        _ => "errors.Error",
    };
    let exception = class(py, name)?.call1((error.to_string(),))?;
    exception.setattr("address", error.address().to_python(py)?)?;
    if let Some(refusal) = error.refusal() {
        exception.setattr("refusal", snake_case(&refusal))?;
        exception.setattr("code", error.wire_code().map(|code| code.code()))?;
    }
    Ok(exception)
}

fn file_exception<'py>(py: Python<'py>, error: &files::Error) -> PyResult<Bound<'py, PyAny>> {
    let name = match error.kind() {
        files::ErrorKind::Io(io::ErrorKind::NotFound) => "errors.MissingFileError",
        files::ErrorKind::Io(_) => "errors.FileError",
        _ => "errors.FileFormatError",
    };
    let exception = class(py, name)?.call1((error.to_string(),))?;
    exception.setattr("line", error.line())?;
    Ok(exception)
}

impl From<hbk::Error> for Error {
    fn from(error: hbk::Error) -> Self {
        Self::Library(error)
    }
}

impl From<hbk::od::InvalidValue> for Error {
    fn from(error: hbk::od::InvalidValue) -> Self {
        Self::Library(error.into())
    }
}

impl From<files::Error> for Error {
    fn from(error: files::Error) -> Self {
        Self::File(error)
    }
}

impl From<PyErr> for Error {
    fn from(error: PyErr) -> Self {
        Self::Python(error)
    }
}
