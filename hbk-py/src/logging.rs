//! Hands the library's log to the Python logger `hbk`.

use std::fmt::{Debug, Write};
use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use tracing::field::Field;
use tracing::span::{Attributes, Id, Record};
use tracing::subscriber::Interest;
use tracing::{Event, Level, Metadata, Subscriber};

use crate::gil;

static LOGGER: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
/// The logger's level as of the last call, so that a message which nobody wants costs no GIL.
static THRESHOLD: AtomicI64 = AtomicI64::new(i64::MAX);

/// The bridge is installed by the first call and not on import, so that the command keeps its own log.
pub(crate) fn follow_level(py: Python<'_>) -> PyResult<()> {
    let logger = LOGGER.get_or_try_init(py, || {
        let logger = py.import("logging")?.call_method1("getLogger", ("hbk",))?;
        // It fails only if the command has run in this process, whose log then stays.
        let _ = tracing::subscriber::set_global_default(Bridge);
        PyResult::Ok(logger.unbind())
    })?;
    THRESHOLD.store(logger.bind(py).call_method0(intern!(py, "getEffectiveLevel"))?.extract()?, Relaxed);
    Ok(())
}

fn python_level(metadata: &Metadata<'_>) -> i64 {
    match *metadata.level() {
        Level::ERROR => 40,
        Level::WARN => 30,
        Level::INFO => 20,
        Level::DEBUG => 10,
        Level::TRACE => 5,
    }
}

struct Bridge;

impl Subscriber for Bridge {
    fn register_callsite(&self, _: &'static Metadata<'static>) -> Interest {
        Interest::sometimes()
    }

    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.is_event() && python_level(metadata) >= THRESHOLD.load(Relaxed)
    }

    fn event(&self, event: &Event<'_>) {
        let mut text = String::new();
        event.record(&mut |field: &Field, value: &dyn Debug| {
            let _ = match field.name() {
                "message" => write!(text, "{value:?}"),
                name => write!(text, " {name}={value:?}"),
            };
        });
        gil::attached(|py| {
            let Some(logger) = LOGGER.get(py) else { return };
            if let Err(exception) = logger.call_method1(py, "log", (python_level(event.metadata()), text)) {
                gil::defer(py, exception);
            }
        });
    }

    fn new_span(&self, _: &Attributes<'_>) -> Id {
        Id::from_u64(1)
    }

    fn record(&self, _: &Id, _: &Record<'_>) {}

    fn record_follows_from(&self, _: &Id, _: &Id) {}

    fn enter(&self, _: &Id) {}

    fn exit(&self, _: &Id) {}
}
