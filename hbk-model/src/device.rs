//! What every model has in common: objects, sensors and virtual time.

use hbk_od::{Instant, Model, ObjectServer};

/// The moment for which a model asks its sensors.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Moment {
    /// The model's time.
    pub time: Instant,
    /// Whether the device is recording a process. Only the MP85A ever is.
    pub in_process: bool,
}

impl Moment {
    /// A moment inside or outside a process.
    pub const fn new(time: Instant, in_process: bool) -> Self {
        Self { time, in_process }
    }
}

/// The physical world in front of a model.
pub trait Sensors {
    /// The values of channels x and y, as the factory scaling would display them. A model with one
    /// channel takes the first. It is called once for each sample, in order.
    fn sample(&mut self, moment: Moment) -> [f32; 2];
}

/// Constant values.
impl Sensors for [f32; 2] {
    fn sample(&mut self, _: Moment) -> [f32; 2] {
        *self
    }
}

impl<F: FnMut(Moment) -> [f32; 2]> Sensors for F {
    fn sample(&mut self, moment: Moment) -> [f32; 2] {
        self(moment)
    }
}

/// A device that runs in virtual time. The same calls always give the same results, however the
/// time is cut into steps.
pub trait DeviceModel: ObjectServer {
    /// Which device this is.
    fn model(&self) -> Model;

    /// The time up to which it has run. Reads and writes happen at this time.
    fn now(&self) -> Instant;

    /// Takes every sample that is due up to `until`. An earlier time does nothing.
    fn advance_to(&mut self, until: Instant, sensors: &mut dyn Sensors);
}
