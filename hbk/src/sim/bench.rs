//! One model with what surrounds it: sensors, controller and clock.

use hbk_model::Sensors;
use hbk_od::Instant;

use super::clock::WallClock;
use super::models::Simulated;
use super::plc::Plc;
use super::rig::{Rig, Source};

pub(super) struct Bench {
    pub model: Box<dyn Simulated>,
    pub rig: Rig,
    /// The user's own sensors, which take the rig's place.
    pub sensors: Option<Box<dyn Sensors + Send>>,
    pub plc: Plc,
    /// `None` in virtual time.
    pub clock: Option<WallClock>,
}

impl Bench {
    pub fn new(model: Box<dyn Simulated>, source: Source, clock: Option<WallClock>) -> Self {
        Self { model, rig: Rig::new(source), sensors: None, plc: Plc::new(), clock }
    }

    pub fn catch_up(&mut self) {
        if let Some(clock) = &mut self.clock {
            let target = clock.target(self.model.now());
            self.advance_to(target);
        }
    }

    pub fn advance_to(&mut self, until: Instant) {
        while let Some(scan) = self.plc.next_scan(self.model.now()).filter(|&scan| scan <= until) {
            self.sample_until(scan);
            self.plc.scan(scan, &mut *self.model, &mut self.rig);
        }
        self.sample_until(until);
    }

    fn sample_until(&mut self, until: Instant) {
        match &mut self.sensors {
            None => self.model.advance_to(until, &mut self.rig),
            Some(sensors) => self.model.advance_to(until, &mut |moment| {
                // The rig keeps running unseen, because it times the controller's strokes.
                self.rig.sample(moment);
                sensors.sample(moment)
            }),
        }
    }
}
