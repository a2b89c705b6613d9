//! Devices that run by the clock, with their endpoints.

use std::fmt;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use hbk_od::Model;

use super::endpoints::Service;
use super::{SimulatedDevice, SimulatorBuilder};
use crate::{Error, ErrorKind, Result};

/// Running devices and their endpoints. Dropping it stops them and frees their ports.
pub struct Simulator {
    services: Vec<Service>,
    first: SimulatedDevice,
    devices: Vec<SimulatedDevice>,
    pacer: Option<(mpsc::Sender<()>, JoinHandle<()>)>,
}

impl Simulator {
    /// The options of a simulator for this model.
    pub fn builder(model: Model) -> SimulatorBuilder {
        SimulatorBuilder::new(model)
    }

    /// One device with the built-in press, on its usual bus on loopback.
    pub fn start(model: Model) -> Result<Self> {
        Self::builder(model).start()
    }

    /// The URL of the first device on the first endpoint, for [`connect`](crate::connect).
    pub fn url(&self) -> &str {
        self.urls().next().unwrap_or_default()
    }

    /// The URL of each device on each endpoint.
    pub fn urls(&self) -> impl Iterator<Item = &str> {
        self.services.iter().flat_map(|service| &service.urls).map(String::as_str)
    }

    /// The first device, for setting its sensors, inputs and faults.
    pub fn device(&self) -> &SimulatedDevice {
        &self.first
    }

    /// Every device.
    pub fn devices(&self) -> &[SimulatedDevice] {
        &self.devices
    }

    pub(super) fn run(devices: Vec<SimulatedDevice>, tick: Duration) -> Result<Self> {
        let first = devices.first().cloned().ok_or_else(|| Error::invalid("a simulator needs a device"))?;
        let (stop, stopped) = mpsc::channel();
        let paced = devices.clone();
        let thread = thread::Builder::new().name("hbk-sim-pacer".into()).spawn(move || {
            while stopped.recv_timeout(tick) == Err(RecvTimeoutError::Timeout) {
                paced.iter().for_each(|device| drop(device.bench()));
            }
        });
        let thread = thread
            .map_err(|error| Error::new(ErrorKind::Link, error).context("cannot start the simulator"))?;
        Ok(Self { services: Vec::new(), first, devices, pacer: Some((stop, thread)) })
    }

    pub(super) fn attach(&mut self, services: Vec<Service>) {
        self.services = services;
    }
}

impl Drop for Simulator {
    fn drop(&mut self) {
        self.services.clear();
        if let Some((stop, thread)) = self.pacer.take() {
            drop(stop);
            // Only a panic in a user's own sensors ends that thread early, and it has been printed.
            let _ = thread.join();
        }
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Simulator({} at {:?})", self.first.model(), self.urls().collect::<Vec<_>>())
    }
}
