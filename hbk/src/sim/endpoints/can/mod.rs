//! CAN: every device is a station on one bus, which `--slcan` and `--can` both reach.
//!
//! Frames do not pass from one endpoint to another, so a TCP client cannot reach a real bus.

mod bus;
mod canopen;
mod devicenet;
mod link;
mod peer;
mod slcan;

use std::sync::Arc;

use hbk_can::Frame;
use hbk_od::Instant;

use self::bus::{Bus, Running};
use super::Service;
use crate::sim::SimulatedDevice;
use crate::{Error, Result};

/// One device's end of a CAN protocol.
trait Station: Send {
    /// The protocol and the query of its URL, such as `canopen` and `node=3`.
    fn locator(&self) -> (&'static str, String);

    /// Whether it needs to see a frame at all. This is asked without stepping its model.
    fn listens_to(&self, frame: &Frame) -> bool;

    /// Takes a frame, or only the time. It adds what it sends to `output`, and returns when it must be
    /// stepped again.
    fn step(&mut self, now: Instant, frame: Option<&Frame>, output: &mut Vec<Frame>) -> Option<Instant>;

    /// Whether a frame of its own answers a request, so that an injected link fault can strike it.
    fn is_reply(&self, frame: &Frame) -> bool;

    /// It has joined a bus that others were on before it. Its next step starts what its protocol asks for then.
    fn check_address(&mut self) {}

    /// `false` while it checks its address, and an error if that is taken.
    fn is_online(&self) -> Result<bool> {
        Ok(true)
    }
}

/// `address` may be past what the protocol allows.
fn station(device: &SimulatedDevice, address: u16) -> Result<Box<dyn Station>> {
    match device.model() {
        model if model.has_bus(hbk_od::Bus::CanOpen) => canopen::station(device, address),
        model if model.has_bus(hbk_od::Bus::DeviceNet) => devicenet::station(device, address),
        model => Err(Error::unsupported(format_args!("the {model} has no CAN interface"))),
    }
}

/// The bus, which starts with the first endpoint that needs it.
#[derive(Default)]
pub(super) struct Endpoints(Option<Arc<Running>>);

impl Endpoints {
    pub fn slcan(&mut self, listen: &str, devices: &[SimulatedDevice], address: u8) -> Result<Service> {
        slcan::start(listen, self.bus(devices, address)?)
    }

    pub fn link(&mut self, link: &str, devices: &[SimulatedDevice], address: u8) -> Result<Service> {
        link::start(link, self.bus(devices, address)?)
    }

    fn bus(&mut self, devices: &[SimulatedDevice], address: u8) -> Result<Arc<Running>> {
        if let Some(running) = &self.0 {
            return Ok(Arc::clone(running));
        }
        let join =
            |(address, device): (u16, &SimulatedDevice)| Ok((device.clone(), station(device, address)?));
        let stations = (address.into()..).zip(devices).map(join).collect::<Result<_>>()?;
        Ok(Arc::clone(self.0.insert(Arc::new(Bus::start(stations)?))))
    }
}

fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> std::io::Result<std::thread::JoinHandle<T>> {
    std::thread::Builder::new().name("hbk-sim-can".into()).spawn(work)
}
