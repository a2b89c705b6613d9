//! One model with what surrounds it: sensors, controller and clock.

use hbk_can::canopen::{Node, NodeId};
use hbk_model::Sensors;
use hbk_od::{Instant, ObjectServer};

use super::clock::WallClock;
use super::models::Simulated;
use super::plc::Plc;
use super::rig::{Rig, Source};

pub(super) struct Bench {
    pub model: Box<dyn Simulated>,
    /// It keeps the live communication objects, which every bus shows.
    pub canopen: Option<Node>,
    pub rig: Rig,
    /// The user's own sensors, which take the rig's place.
    pub sensors: Option<Box<dyn Sensors + Send>>,
    pub plc: Plc,
    /// `None` in virtual time.
    pub clock: Option<WallClock>,
}

impl Bench {
    pub fn new(model: Box<dyn Simulated>, source: Source, clock: Option<WallClock>) -> Self {
        Self { model, canopen: None, rig: Rig::new(source), sensors: None, plc: Plc::new(), clock }
    }

    /// Gives the model its CANopen node, if it has one. An address that is no node id never reaches a bus.
    pub fn set_address(&mut self, address: u8) {
        let id = NodeId::new(address.clamp(1, 127));
        self.canopen = id
            .zip(hbk_can::profiles::canopen(self.model.model()))
            .map(|(id, profile)| Node::new(id, profile));
    }

    /// Runs `work` on the device's objects as its buses see them.
    pub fn with_objects<T>(&mut self, work: impl FnOnce(&mut dyn ObjectServer) -> T) -> T {
        let mut model = &mut *self.model;
        match &mut self.canopen {
            Some(node) => work(&mut node.objects(&mut model)),
            None => work(&mut model),
        }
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
