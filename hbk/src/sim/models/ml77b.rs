//! The MGCplus rack in the simulator.

use hbk_model::ml77b::Ml77bModel;

use super::Simulated;
use crate::sim::SimulatedDevice;
use crate::{Error, Result};

impl Simulated for Ml77bModel {
    fn dp_device(&mut self) -> Option<&mut dyn hbk_dp::DpDevice> {
        Some(self)
    }
}

/// What only an ML77B has.
impl SimulatedDevice {
    /// Runs `work` on an ML77B's rack, to give a channel a signal or a fault, or to see what the master
    /// has sent. It must not call this device.
    pub fn with_rack<T>(&self, work: impl FnOnce(&mut Ml77bModel) -> T) -> Result<T> {
        self.with_model(work)
            .ok_or_else(|| Error::unsupported(format_args!("the simulated {} has no rack", self.model())))
    }
}
