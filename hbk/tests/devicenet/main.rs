//! The digiCLIP from the outside: over the simulator's CAN bus, and without a bus.

mod connection;
mod driver;
mod streams;
mod tools;

use std::time::Duration;

use hbk::can::Frame;
use hbk::can::phy::{Link, Port};
use hbk::sim::{Simulator, Source};
use hbk::{Connector, Device, Model};

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

/// A DF31DN at MAC ID 5 with 0.5 mV/V at its input.
fn simulator() -> Simulator {
    Simulator::builder(Model::Df31dn).address(5).source(Source::hold(0.5, 0.0).unwrap()).start().unwrap()
}

fn connect(url: &str) -> Device {
    Connector::new().timeout(PATIENCE).connect(url).unwrap()
}

/// The test's own frames on a simulator's bus.
struct Raw(Port);

impl Raw {
    fn new(simulator: &Simulator, ids: &'static [u16]) -> Self {
        let bus = Connector::new().timeout(PATIENCE).open_can(simulator.url()).unwrap();
        Self(bus.hub().port(|frame| frame.standard_id().is_some_and(|id| ids.contains(&id))))
    }

    /// Sends a frame, and skips frames until the one that is expected comes.
    #[track_caller]
    fn expect(&self, request: &str, response: &str) {
        self.0.send(&request.parse().unwrap(), PATIENCE).unwrap();
        self.await_frame(response);
    }

    #[track_caller]
    fn await_frame(&self, expected: &str) {
        let wanted: Frame = expected.parse().unwrap();
        let mut frames = std::iter::from_fn(|| self.0.receive(PATIENCE).unwrap()).take(30);
        assert!(frames.any(|frame| frame == wanted), "{expected} did not come");
    }
}

/// Asks until the answer is yes.
#[track_caller]
fn eventually(mut condition: impl FnMut() -> bool) {
    let start = std::time::Instant::now();
    while !condition() {
        assert!(start.elapsed() < PATIENCE, "it did not happen");
    }
}
