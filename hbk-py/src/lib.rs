//! `hbk._native`, on which the Python package in `python/hbk` is built. It only converts.
//!
//! The package declares every name, type and docstring. Its methods reach this crate through
//! [`handle::Handle::call`] or [`call`], so that releasing the GIL, Ctrl-C, closing and errors are each
//! dealt with in one place. Plain data crosses as the package's dataclasses.

#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[macro_use]
mod convert;
#[macro_use]
mod handle;

mod can;
mod canopen;
mod device;
mod digiclip;
mod error;
mod files;
mod gil;
mod logging;
mod masters;
mod ml77b;
mod mp60;
mod mp85a;
mod profibus;
mod record;
mod setup;
mod sim;
mod wire;

use std::ffi::OsString;

use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::handle::Target;

/// Calls an operation that belongs to no handle.
#[pyfunction]
#[pyo3(signature = (area, name, /, *arguments))]
fn call<'py>(area: &str, name: &str, arguments: &Bound<'py, PyTuple>) -> convert::Object<'py> {
    let functions: &dyn Target = match area {
        "can" => &can::Functions,
        "device" => &device::Functions,
        "files" => &files::Functions,
        "masters" => &masters::Functions,
        "profibus" => &profibus::Functions,
        "record" => &record::Functions,
        "setup" => &setup::Functions,
        "sim" => &sim::Functions,
        "wire" => &wire::Functions,
        _ => return Err(handle::unknown(area)),
    };
    functions.call(name, arguments)
}

/// Runs the `hbk` command, and returns its exit status.
#[pyfunction]
fn run_command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| hbk_cli::run(arguments))
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<handle::Handle>()?;
    module.add_function(wrap_pyfunction!(call, module)?)?;
    module.add_function(wrap_pyfunction!(run_command, module)?)?;
    module.add_function(wrap_pyfunction!(gil::end_callbacks, module)?)
}
