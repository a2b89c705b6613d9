//! A simulated device as a DeviceNet slave.

use hbk_can::Frame;
use hbk_can::devicenet::wire::{Fragment, Header, Identifier, Kind, service};
use hbk_can::devicenet::{NetworkState, Slave};
use hbk_od::Instant;

use super::Station;
use crate::sim::SimulatedDevice;
use crate::transport::devicenet::mac_id;
use crate::{Error, ErrorKind, Result};

struct DeviceNet {
    device: SimulatedDevice,
    slave: Slave,
    /// The model's restarts that the slave has followed; `None` if it must check its MAC ID anyway.
    restarts: Option<u32>,
}

/// It is online at once, since nobody else is on a bus that has just been made.
pub(super) fn station(device: &SimulatedDevice, address: u16) -> Result<Box<dyn Station>> {
    let mut device = device.clone();
    let slave = Slave::new(mac_id(address.into())?, &mut device);
    Ok(Box::new(DeviceNet { restarts: device.digiclip_restarts(), device, slave }))
}

impl DeviceNet {
    fn follow_restart(&mut self, now: Instant) {
        let restarts = self.device.digiclip_restarts();
        if std::mem::replace(&mut self.restarts, restarts) != restarts {
            self.slave.restart(now, &mut self.device);
        }
    }
}

impl Station for DeviceNet {
    fn locator(&self) -> (&'static str, String) {
        ("devicenet", format!("mac={}", self.slave.mac()))
    }

    fn listens_to(&self, frame: &Frame) -> bool {
        Identifier::of(frame).is_some_and(|id| id.mac == self.slave.mac() || id.kind == Kind::StrobeCommand)
    }

    fn step(&mut self, now: Instant, frame: Option<&Frame>, output: &mut Vec<Frame>) -> Option<Instant> {
        self.follow_restart(now);
        match frame {
            Some(frame) => self.slave.handle_frame(now, frame, &mut self.device),
            None => self.slave.handle_timeout(now, &mut self.device),
        }
        self.follow_restart(now);
        output.extend(std::iter::from_fn(|| self.slave.poll_transmit()));
        self.slave.poll_deadline()
    }

    fn is_reply(&self, frame: &Frame) -> bool {
        match (Identifier::of(frame).map(|id| id.kind), frame.data()) {
            (Some(Kind::Response), &[header, second, ..]) if Header::from_byte(header).fragmented => {
                !matches!(Fragment::from_byte(second), Fragment::Acknowledge(_))
            }
            (Some(Kind::Response), &[_, code, ..]) => code != service::HEARTBEAT | service::RESPONSE,
            (kind, _) => matches!(kind, Some(Kind::PollResponse | Kind::StrobeResponse)),
        }
    }

    fn check_address(&mut self) {
        self.restarts = None;
    }

    fn is_online(&self) -> Result<bool> {
        match self.slave.network_state() {
            NetworkState::Duplicate(other) => Err(Error::new(
                ErrorKind::Link,
                format_args!("another node on the bus has MAC ID {}", other.mac),
            )),
            state => Ok(state == NetworkState::Online && self.restarts.is_some()),
        }
    }
}
