//! CANopen through `Device`, against the simulator's bus on loopback.

use std::time::Duration;

use hbk::sim::{Simulator, Source};
use hbk::{Connector, Device, Model};

mod bus;
mod decoding;
mod events;
mod links;
mod watching;

/// Long enough for a heavily loaded machine; no test waits it out.
const PATIENCE: Duration = Duration::from_secs(60);

fn connect(url: &str) -> Device {
    Connector::new().timeout(PATIENCE).connect(url).unwrap()
}

/// Node 3, whose sensors stand at 1.5 and 2.5.
fn start(model: Model) -> (Simulator, Device) {
    let simulator =
        Simulator::builder(model).slcan("0").source(Source::hold(1.5, 2.5).unwrap()).start().unwrap();
    let device = connect(simulator.url());
    (simulator, device)
}

fn number(device: &Device, name: &str) -> f64 {
    device.read(name).unwrap().number().unwrap()
}

/// `HOST:PORT` of a simulator's bus.
fn address(simulator: &Simulator) -> &str {
    simulator.url().split(['/', '?']).nth(2).unwrap()
}
