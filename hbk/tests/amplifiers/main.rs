//! The drivers of the MP60 and the ML77B, on each bus that they have.

mod ml77b;
mod mp60;
#[cfg(unix)]
mod mp60dp;
#[cfg(all(unix, feature = "serial"))]
mod restart;

use std::fmt::Debug;
use std::time::Duration;

use hbk::sim::{SimulatedDevice, Simulator};
use hbk::{Connector, Device, ErrorKind, Result};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

fn connect(simulator: &Simulator, query: &str) -> Result<Device> {
    Connector::new().timeout(PATIENCE).connect(&format!("{}{query}", simulator.url()))
}

/// A constant signal, once the filter has settled on it.
fn hold(machine: &SimulatedDevice, x: f32) -> Result<()> {
    machine.hold(x, 0.0)?;
    machine.advance(Duration::from_millis(200))
}

#[track_caller]
fn fails(outcome: Result<impl Debug>, kind: ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}
