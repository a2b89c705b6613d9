//! Leaving and entering the interpreter.
//!
//! The library calls back into Python (links, sensors, logs, Ctrl-C) while it holds its own locks. That
//! cannot deadlock, because no thread waits for the library while it holds the GIL: every call, and
//! every drop, runs detached.

use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

use hbk::ErrorKind;
use parking_lot::{Mutex, MutexGuard};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::convert::{FromPython, ToPython};
use crate::error::{Error, Result, invalid};

/// Looking for a signal takes the GIL, so it is done no more often than this.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(20);

static EXITING: AtomicBool = AtomicBool::new(false);
static RUNNING_CALLBACKS: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    /// When this thread's call last looked for a signal; `None` outside a call.
    static LOOKED: Cell<Option<Instant>> = const { Cell::new(None) };
    /// The exception with which this thread's call is to end.
    static PENDING: RefCell<Option<PyErr>> = const { RefCell::new(None) };
    static IN_SENSORS: Cell<bool> = const { Cell::new(false) };
}

/// Runs `work` without the GIL. Ctrl-C ends its waits, and is then raised.
pub(crate) fn blocking<T: Send>(py: Python<'_>, work: impl FnOnce() -> Result<T> + Send) -> PyResult<T> {
    let outer = enter(py)?;
    let outcome = py.detach(|| hbk::interruptible(interrupted, work));
    LOOKED.set(outer);
    match PENDING.take() {
        Some(exception) => {
            py.detach(|| drop(outcome));
            Err(exception)
        }
        None => outcome.map_err(|error| error.raise(py)),
    }
}

fn enter(py: Python<'_>) -> PyResult<Option<Instant>> {
    if IN_SENSORS.get() {
        return Err(invalid("a sensor function cannot call hbk, because its device is locked").raise(py));
    }
    crate::logging::follow_level(py)?;
    Ok(LOOKED.replace(Some(Instant::now())))
}

fn interrupted() -> bool {
    if !is_pending() && LOOKED.get().is_some_and(|looked| looked.elapsed() >= SIGNAL_INTERVAL) {
        attached(|py| py.check_signals().unwrap_or_else(|exception| defer(py, exception)));
        LOOKED.set(Some(Instant::now()));
    }
    is_pending()
}

fn is_pending() -> bool {
    PENDING.with_borrow(Option::is_some)
}

/// For loops of our own, which the library does not interrupt.
pub(crate) fn check_interrupt() -> Result<()> {
    if interrupted() { Err(hbk::Error::new(ErrorKind::Interrupted, "interrupted").into()) } else { Ok(()) }
}

/// Has this thread's call end with `exception`. On a library thread it can only be shown.
pub(crate) fn defer(py: Python<'_>, exception: PyErr) {
    if LOOKED.get().is_some() && !is_pending() {
        PENDING.set(Some(exception));
    } else {
        exception.write_unraisable(py, None);
    }
}

/// Runs `work` with the GIL, from any thread; `None` once the interpreter is exiting.
pub(crate) fn attached<T>(work: impl FnOnce(Python<'_>) -> T) -> Option<T> {
    RUNNING_CALLBACKS.fetch_add(1, SeqCst);
    let outcome = if EXITING.load(SeqCst) { None } else { Python::try_attach(work) };
    RUNNING_CALLBACKS.fetch_sub(1, SeqCst);
    outcome
}

/// Keeps the library's threads out of the interpreter from now on. One that entered while it shuts
/// down would never come back, and whoever joins it would hang.
#[pyfunction]
pub(crate) fn end_callbacks(py: Python<'_>) {
    const PATIENCE: Duration = Duration::from_secs(2);
    EXITING.store(true, SeqCst);
    let start = Instant::now();
    while RUNNING_CALLBACKS.load(SeqCst) > 0 && start.elapsed() < PATIENCE {
        py.detach(|| std::thread::sleep(Duration::from_millis(1)));
    }
}

/// A Python callable that any thread can use.
#[derive(Debug, Clone)]
pub(crate) struct Callback(Arc<Py<PyAny>>);

impl FromPython for Callback {
    fn from_python(object: &Bound<'_, PyAny>) -> PyResult<Self> {
        match object.is_callable() {
            true => Ok(Self(Arc::new(object.clone().unbind()))),
            false => Err(crate::convert::wrong_type(object, "a function")),
        }
    }
}

impl Callback {
    pub(crate) fn call<T: FromPython>(&self, arguments: &[&dyn ToPython]) -> Result<T> {
        let outcome = attached(|py| {
            let arguments: PyResult<Vec<_>> =
                arguments.iter().map(|argument| argument.to_python(py)).collect();
            let returned = self.0.bind(py).call1(PyTuple::new(py, arguments?)?)?;
            T::from_python(&returned).map_err(|error| crate::error::about(py, "the function's result", error))
        });
        Ok(outcome.ok_or_else(|| hbk::Error::new(ErrorKind::Closed, "Python is exiting"))??)
    }

    /// For a caller that cannot fail: an exception goes to [`defer`].
    pub(crate) fn call_or_defer<T: FromPython>(&self, arguments: &[&dyn ToPython]) -> Option<T> {
        if is_pending() {
            return None;
        }
        match self.call(arguments) {
            Err(Error::Python(exception)) => attached(|py| defer(py, exception)).and(None),
            outcome => outcome.ok(),
        }
    }

    /// As [`call_or_defer`](Self::call_or_defer), while a simulated device is locked.
    pub(crate) fn sample(&self, arguments: &[&dyn ToPython]) -> Option<(f32, f32)> {
        IN_SENSORS.set(true);
        let values = self.call_or_defer(arguments);
        IN_SENSORS.set(false);
        values
    }
}

/// Lets threads take turns at something that needs `&mut`. Ctrl-C ends the wait for a turn.
#[derive(Debug)]
pub(crate) struct Turns<T>(Mutex<T>);

impl<T> Turns<T> {
    pub(crate) fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    pub(crate) fn take(&self) -> Result<MutexGuard<'_, T>> {
        loop {
            match self.0.try_lock_for(SIGNAL_INTERVAL) {
                Some(turn) => return Ok(turn),
                None => check_interrupt()?,
            }
        }
    }
}

/// The words for a link's exception. What is no `Exception`, as Ctrl-C, is raised as well.
pub(crate) fn describe(error: Error) -> String {
    let Error::Python(exception) = error else { return "Python is exiting".to_owned() };
    let described = attached(|py| {
        let text = exception.to_string();
        if !exception.is_instance_of::<pyo3::exceptions::PyException>(py) {
            defer(py, exception);
        }
        text
    });
    described.unwrap_or_default()
}
