//! Connecting, access by name and by type, and the simulator around a model.

mod by_name;
mod simulator;
mod urls;

use hbk::sim::SimulatedDevice;
use hbk::{Device, ErrorKind, Model};

fn virtual_mp85a() -> (SimulatedDevice, Device) {
    let simulated = SimulatedDevice::new(Model::Mp85a).unwrap();
    let device = simulated.connect();
    (simulated, device)
}

#[track_caller]
fn assert_fails<T: std::fmt::Debug>(outcome: hbk::Result<T>, kind: ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}
