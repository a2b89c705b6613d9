//! A library object that Python holds, and the table of its operations.

use std::any::Any;
use std::sync::Arc;

use hbk::ErrorKind;
use parking_lot::Mutex;
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::convert::{FromPython, Object, ToPython, wrong_type};
use crate::error::{Error, about};

pub(crate) trait Target: Any + Send + Sync {
    fn call<'py>(&self, name: &str, arguments: &Bound<'py, PyTuple>) -> Object<'py>;
}

/// Implements [`Target`]. `name(a, b);` calls the fallible method of that name, and
/// `name(a, b) => expression;` anything else. The expression runs without the GIL.
macro_rules! operations {
    ($type:ty, |$this:tt| {
        $($name:ident($($argument:ident $(: $kind:ty)?),*) $(=> $body:expr)?;)*
    }) => {
        impl $crate::handle::Target for $type {
            fn call<'py>(
                &self,
                name: &str,
                arguments: &pyo3::Bound<'py, pyo3::types::PyTuple>,
            ) -> $crate::convert::Object<'py> {
                let $this = self;
                match name {
                    $(stringify!($name) => {
                        let _rest = &mut $crate::handle::Arguments::new(arguments);
                        $(let $argument $(: $kind)? = _rest.next(stringify!($argument))?;)*
                        let outcome = $crate::gil::blocking(arguments.py(), move || {
                            let outcome = operations!(@run $this.$name($($argument),*) $($body)?);
                            Ok((outcome,))
                        })?;
                        $crate::convert::ToPython::to_python(&outcome.0, arguments.py())
                    })*
                    _ => Err($crate::handle::unknown(name)),
                }
            }
        }
    };
    (@run $this:tt.$name:ident($($argument:ident),*)) => { $this.$name($($argument),*)? };
    (@run $this:tt.$name:ident($($argument:ident),*) $body:expr) => { $body };
}

pub(crate) fn unknown(name: &str) -> PyErr {
    PyNotImplementedError::new_err(format!("hbk._native has no operation {name:?} here"))
}

pub(crate) struct Arguments<'a, 'py> {
    all: &'a Bound<'py, PyTuple>,
    taken: usize,
}

impl<'a, 'py> Arguments<'a, 'py> {
    pub(crate) fn new(all: &'a Bound<'py, PyTuple>) -> Self {
        Self { all, taken: 0 }
    }

    pub(crate) fn next<T: FromPython>(&mut self, name: &str) -> PyResult<T> {
        let argument = self.all.get_item(self.taken)?;
        self.taken += 1;
        T::from_python(&argument).map_err(|error| about(self.all.py(), name, error))
    }
}

/// A library object, until it is closed.
#[pyclass(frozen, module = "hbk._native")]
pub(crate) struct Handle(Mutex<Option<Arc<dyn Target>>>);

#[pymethods]
impl Handle {
    /// Calls an operation of the object.
    #[pyo3(signature = (name, /, *arguments))]
    pub(crate) fn call<'py>(&self, name: &str, arguments: &Bound<'py, PyTuple>) -> Object<'py> {
        let target = self.target(arguments.py())?;
        let outcome = target.call(name, arguments);
        release(arguments.py(), target);
        outcome
    }

    /// Lets go of the object. A call that is under way keeps it until it returns.
    fn close(&self, py: Python<'_>) {
        let target = self.0.lock().take();
        target.into_iter().for_each(|target| release(py, target));
    }

    #[getter]
    fn closed(&self) -> bool {
        self.0.lock().is_none()
    }
}

impl Handle {
    fn target(&self, py: Python<'_>) -> PyResult<Arc<dyn Target>> {
        let target = self.0.lock().clone();
        target.ok_or_else(|| Error::from(hbk::Error::new(ErrorKind::Closed, "it has been closed")).raise(py))
    }
}

/// The last owner may join threads that need the GIL.
fn release(py: Python<'_>, target: Arc<dyn Target>) {
    if Arc::strong_count(&target) == 1 {
        py.detach(|| drop(target));
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        let target = self.0.get_mut().take();
        target.and_then(|target| Python::try_attach(|py| release(py, target)));
    }
}

/// An object that crosses as a [`Handle`].
pub(crate) struct Held<T>(pub(crate) Arc<T>);

pub(crate) fn held<T: Target>(target: T) -> Held<T> {
    Held(Arc::new(target))
}

impl<T: Target> ToPython for Held<T> {
    fn to_python<'py>(&self, py: Python<'py>) -> Object<'py> {
        let target: Arc<dyn Target> = self.0.clone();
        Ok(Bound::new(py, Handle(Mutex::new(Some(target))))?.into_any())
    }
}

/// From the package's object that owns the handle.
impl<T: Target> FromPython for Held<T> {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        let wrong = || wrong_type(object, "the kind of object that the signature names");
        let handle = object.getattr("_handle").map_err(|_| wrong())?;
        let target: Arc<dyn Any + Send + Sync> = handle.cast::<Handle>()?.get().target(object.py())?;
        target.downcast().map(Self).map_err(|_| wrong())
    }
}
