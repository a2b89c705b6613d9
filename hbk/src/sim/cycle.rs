//! The cyclic data of a model in this process, with no telegrams in between.

use std::io;
use std::sync::Arc;

use hbk_dp::image::Direction;
use hbk_dp::wire::{StationFlags, StationStatus};
use hbk_dp::{DpDevice, Payload};
use hbk_od::Failure;

use super::SimulatedDevice;
use super::link::ModelLink;
use crate::profibus::{CyclicLink, ProcessImage};
use crate::{Device, Error, ErrorKind, Result};

impl SimulatedDevice {
    /// As [`connect`](Self::connect), as the PROFIBUS master of these modules; see
    /// [`ProcessImage::new`]. A device has one master, so do not also reach it through `dp://`.
    pub fn connect_cyclic(&self, modules: &str) -> Result<Device> {
        let mut link = ModelLink::new(self.clone());
        link.cycle = Some(DirectCycle::start(self, modules)?);
        Ok(Device::new(&format!("sim://{}", self.model()), self.model(), Box::new(link)))
    }
}

pub(super) struct DirectCycle {
    device: SimulatedDevice,
    image: Arc<ProcessImage>,
    outputs: Option<Vec<u8>>,
}

impl DirectCycle {
    pub fn start(device: &SimulatedDevice, modules: &str) -> Result<Self> {
        let image = Arc::new(ProcessImage::new(device.model(), modules)?);
        let (setup, cycle) = (image.setup(), Self { device: device.clone(), image, outputs: None });
        let taken = cycle.with_device(|device| {
            device.handle_parameters(&setup.parameters)?;
            device.handle_configuration(&setup.configuration)?;
            device.handle_status(status(device));
            Ok(())
        })?;
        taken.map_err(|reason: hbk_dp::Rejected| {
            Error::new(ErrorKind::Refused, reason).context("the device rejected the module list")
        })?;
        Ok(cycle)
    }

    fn with_device<T>(&self, work: impl FnOnce(&mut dyn DpDevice) -> T) -> Result<T, Failure<io::Error>> {
        self.device
            .bench()
            .model
            .dp_device()
            .map(work)
            .ok_or(Failure::Unreachable("the device has no PROFIBUS interface"))
    }
}

fn status(device: &dyn DpDevice) -> StationStatus {
    StationStatus { flags: StationFlags::ALWAYS, master: Some(1), ident: device.ident() }
}

impl CyclicLink for DirectCycle {
    fn image(&self) -> &Arc<ProcessImage> {
        &self.image
    }

    fn next_inputs(&mut self) -> Result<Payload, Failure<io::Error>> {
        let mut inputs: Payload = std::iter::repeat_n(0, self.image.size(Direction::Input)).collect();
        self.with_device(|device| {
            self.outputs.iter().for_each(|outputs| device.handle_outputs(outputs));
            device.poll_inputs(&mut inputs);
        })?;
        Ok(inputs)
    }

    fn outputs(&self) -> Option<Vec<u8>> {
        self.outputs.clone()
    }

    fn send_outputs(&mut self, outputs: &[u8]) -> Result<(), Failure<io::Error>> {
        self.outputs = Some(outputs.to_vec());
        self.next_inputs().map(drop)
    }

    fn diagnosis(&mut self) -> Result<Payload, Failure<io::Error>> {
        self.with_device(|device| device.poll_diagnosis().encode(status(device)))
    }
}

impl Drop for DirectCycle {
    fn drop(&mut self) {
        // A device without PROFIBUS has nothing to be told.
        let _ = self.with_device(|device| {
            device.handle_clear();
            let flags = StationFlags::ALWAYS | StationFlags::NOT_READY | StationFlags::PARAMETERS_WANTED;
            device.handle_status(StationStatus { flags, master: None, ident: device.ident() });
        });
    }
}
