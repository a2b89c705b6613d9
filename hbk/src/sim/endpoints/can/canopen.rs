//! A simulated device as a CANopen node.

use hbk_can::Frame;
use hbk_can::canopen::{NodeId, Service};
use hbk_od::Instant;

use super::Station;
use crate::Result;
use crate::sim::SimulatedDevice;
use crate::sim::bench::Bench;
use crate::transport::canopen::node_id;

/// The node itself is on the bench, where the device's other buses see its objects too.
struct CanOpen {
    device: SimulatedDevice,
    id: NodeId,
}

pub(super) fn station(device: &SimulatedDevice, address: u16) -> Result<Box<dyn Station>> {
    Ok(Box::new(CanOpen { device: device.clone(), id: node_id(address.into())? }))
}

impl Station for CanOpen {
    fn locator(&self) -> (&'static str, String) {
        ("canopen", format!("node={}", self.id))
    }

    fn listens_to(&self, frame: &Frame) -> bool {
        match Service::of(frame) {
            Some(Service::SdoRequest(node)) => node == self.id,
            Some(Service::SdoReply(_)) => false,
            _ => true,
        }
    }

    fn step(&mut self, now: Instant, frame: Option<&Frame>, output: &mut Vec<Frame>) -> Option<Instant> {
        let mut bench = self.device.bench();
        let Bench { model, canopen, .. } = &mut *bench;
        let (node, mut model) = (canopen.as_mut()?, &mut **model);
        if let Some(frame) = frame {
            node.handle_frame(now, frame, &mut model);
        }
        if node.poll_restart() {
            model.restart();
        }
        output.extend(std::iter::from_fn(|| node.poll_transmit(now, &mut model)));
        self.id = node.id();
        Some(node.poll_deadline())
    }

    fn is_reply(&self, frame: &Frame) -> bool {
        matches!(Service::of(frame), Some(Service::SdoReply(_)))
    }
}
