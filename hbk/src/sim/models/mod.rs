//! Builds each family's model for the simulator, one module a family.

use std::any::Any;

use hbk_model::DeviceModel;

use super::SimulatorBuilder;
use super::plc::Clearance;
use crate::{Error, Result};

/// What the simulator needs of a model beyond its objects and its time.
pub(super) trait Simulated: DeviceModel + Any + Send {
    /// A controller wants to run a stroke: start a process, if the device is ready and waits for that.
    fn request_stroke(&mut self) -> Clearance {
        Clearance::Watching
    }

    /// The stroke is over: stop the process, if one still runs.
    fn end_stroke(&mut self) {}
}

/// Builds the simulator's device with this number, from 0.
pub(super) fn build(options: &SimulatorBuilder, number: u8) -> Result<Box<dyn Simulated>> {
    let _ = (number, &options.state);
    Err(Error::unsupported(format_args!("there is no model of the {}", options.model)))
}
