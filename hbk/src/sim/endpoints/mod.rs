//! The places where a simulator is reached, one module for each bus.

use std::any::Any;
use std::net::TcpListener;

use hbk_od::{Bus, Model};

use super::SimulatedDevice;
use crate::url::split_host_and_port;
use crate::{Error, ErrorKind, Result};

mod can;
#[cfg(feature = "serial")]
mod dp;
mod tcp;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Endpoint {
    Tcp(String),
    Slcan(String),
    Can(String),
    Dp(String),
}

/// A running endpoint. Dropping it stops it.
pub(super) struct Service {
    /// One for each device.
    pub urls: Vec<String>,
    _running: Box<dyn Any + Send + Sync>,
}

impl Service {
    fn new(urls: Vec<String>, running: impl Any + Send + Sync) -> Self {
        Self { urls, _running: Box::new(running) }
    }
}

impl Endpoint {
    pub fn usual(model: Model) -> Self {
        if model.has_bus(Bus::Ethernet) {
            Self::Tcp("0".into())
        } else if model.has_bus(Bus::CanOpen) || model.has_bus(Bus::DeviceNet) {
            Self::Slcan("0".into())
        } else {
            Self::Dp("pty".into())
        }
    }

    pub fn check(&self, model: Model) -> Result<()> {
        let (name, present) = match self {
            Self::Tcp(_) => ("Ethernet", model.has_bus(Bus::Ethernet)),
            Self::Slcan(_) | Self::Can(_) => {
                ("CAN", model.has_bus(Bus::CanOpen) || model.has_bus(Bus::DeviceNet))
            }
            Self::Dp(_) => ("PROFIBUS", model.has_bus(Bus::Profibus)),
        };
        if present {
            Ok(())
        } else {
            Err(Error::invalid(format_args!("the {model} has no {name} interface")))
        }
    }
}

/// `address` is the first device's on a bus; the others follow it.
pub(super) fn start(
    endpoints: &[Endpoint],
    devices: &[SimulatedDevice],
    address: u8,
) -> Result<Vec<Service>> {
    if endpoints.iter().filter(|endpoint| matches!(endpoint, Endpoint::Dp(_))).count() > 1 {
        return Err(Error::invalid("a device has only one PROFIBUS interface"));
    }
    let mut can = can::Endpoints::default();
    let start_one = |endpoint: &Endpoint| match endpoint {
        Endpoint::Tcp(listen) => tcp::start(listen, devices),

        Endpoint::Slcan(listen) => can.slcan(listen, devices, address),
        Endpoint::Can(link) => can.link(link, devices, address),

        #[cfg(feature = "serial")]
        Endpoint::Dp(port) => dp::start(port, devices, address),
        #[cfg(not(feature = "serial"))]
        Endpoint::Dp(_) => Err(Error::unsupported("PROFIBUS needs the feature `serial`")),
    };
    endpoints.iter().map(start_one).collect()
}

/// Listens at `HOST:PORT`, or at `PORT` on loopback. `offset` counts on from a port other than 0.
fn listen(address: &str, offset: u16) -> Result<TcpListener> {
    let (host, port) = match address.strip_prefix(':').unwrap_or(address).parse() {
        Ok(port) => ("127.0.0.1", port),
        Err(_) => {
            split_host_and_port(address, None).map_err(|error| error.context(format_args!("{address:?}")))?
        }
    };
    let port = if port == 0 { Some(0) } else { port.checked_add(offset) };
    let port = port.ok_or_else(|| Error::invalid("the devices' ports would run past 65535"))?;
    TcpListener::bind((host, port))
        .map_err(|error| Error::new(ErrorKind::Link, format_args!("cannot listen on {host}:{port}: {error}")))
}
