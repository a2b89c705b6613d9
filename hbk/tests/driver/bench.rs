//! A driver, and the simulated machine behind it.

use std::fmt::Debug;
use std::time::Duration;

use hbk::mp85a::{Curve, Mp85a, ProcessResult, Sides, Window};
use hbk::sim::{SimulatedDevice, Simulator, SimulatorBuilder, Source};
use hbk::{Bus, Connector, ErrorKind, Model, Result};

/// Only a failing test waits this long.
pub const PATIENCE: Duration = Duration::from_secs(60);

/// The one variant that has every bus and every object.
const MODEL: Model = Model::Mp85aDpS;

pub struct Bench {
    pub press: Mp85a,
    pub machine: SimulatedDevice,
    _simulator: Option<Simulator>,
}

impl Bench {
    pub fn in_virtual_time() -> Result<Self> {
        let machine = Simulator::builder(MODEL).source(ramp()).build_virtual()?;
        Ok(Self { press: machine.connect().mp85a()?, machine, _simulator: None })
    }

    pub fn served(endpoint: fn(SimulatorBuilder) -> SimulatorBuilder) -> Result<Self> {
        let simulator = endpoint(Simulator::builder(MODEL).source(ramp()).speed(20.0)).start()?;
        // The records of a limit switch are in the slot of its output module.
        let options =
            if simulator.url().starts_with("dp:") { "&modules=default,221-228&watchdog=60000" } else { "" };
        let press =
            Connector::new().timeout(PATIENCE).connect(&[simulator.url(), options].concat())?.mp85a()?;
        Ok(Self { press, machine: simulator.device().clone(), _simulator: Some(simulator) })
    }

    /// One stroke under the PLC, and its result.
    pub fn stroke(&self) -> Result<ProcessResult> {
        let process = self.press.next_process()?;
        self.machine.run_stroke(PATIENCE)?;
        self.press.wait_for_result(process, PATIENCE)
    }

    /// Constant sensor values, once the filter has settled on them.
    pub fn hold(&self, x: f32, y: f32) -> Result<()> {
        self.machine.hold(x, y)?;
        self.pass(0.2)
    }

    pub fn pass(&self, seconds: f64) -> Result<()> {
        self.machine.advance(Duration::from_secs_f64(seconds))
    }

    /// DPV1 has no record for some objects.
    pub fn is_profibus(&self) -> bool {
        self.press.device().bus() == Some(Bus::Profibus)
    }
}

/// Straight lines through these rows of x, y and seconds.
pub fn path(rows: &[[f32; 3]]) -> Source {
    let column = |place: usize| rows.iter().map(|row| row[place]).collect();
    Source::replay(&Curve::new(column(0), column(1), Some(column(2))).unwrap()).unwrap()
}

/// y = x / 2, up to 10 mm in one second.
pub fn ramp() -> Source {
    path(&[[0.0, 0.0, 0.0], [10.0, 5.0, 1.0], [10.0, 5.0, 1.1]])
}

/// From 2 to 8 mm and from 0.5 kN up to `top`. The ramp passes if that is above 4 kN.
pub fn progress_window(top: f32) -> Window {
    Window::rectangle(2.0..=8.0, 0.5..=top).entry(Sides::LEFT).exit(Sides::RIGHT)
}

#[track_caller]
pub fn assert_near(actual: f32, expected: f32, tolerance: f32) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

#[track_caller]
pub fn assert_fails<T: Debug>(outcome: Result<T>, kind: ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?} is not {kind:?}: {words}");
}
