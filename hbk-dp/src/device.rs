//! The trait through which a DP slave serves a device.

use crate::Payload;
use crate::dpv1::RecordError;
use crate::wire::{StationFlags, StationStatus};

/// Why a device does not take parameters or a configuration. The wire carries only the fact.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Rejected(pub &'static str);

/// The device's own part of a diagnosis.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct DeviceDiagnosis {
    data: heapless::Vec<u8, { DeviceDiagnosis::CAPACITY }>,
    fault: bool,
    revision: Option<u8>,
}

impl DeviceDiagnosis {
    /// The most bytes that a device block holds after its header.
    pub const CAPACITY: usize = 62;

    /// A device block without its header byte, cut to [`Self::CAPACITY`]. `fault` sets Ext_Diag.
    pub fn new(data: &[u8], fault: bool) -> Self {
        Self { data: data.iter().copied().take(Self::CAPACITY).collect(), fault, revision: None }
    }

    /// Puts a revision block, with this number from 0 to 63, in front of the device block.
    pub const fn with_revision(mut self, revision: u8) -> Self {
        self.revision = Some(revision);
        self
    }

    /// The block without its header byte; empty if there is none.
    pub fn data(&self) -> &[u8] {
        &self.data
    }

    /// Whether it reports a fault.
    pub const fn is_fault(&self) -> bool {
        self.fault
    }

    /// The whole answer to Slave_Diag: `status`, then this block.
    pub fn encode(&self, mut status: StationStatus) -> Payload {
        status.flags.set(StationFlags::DEVICE_FAULT, self.fault);
        let header = (!self.data.is_empty()).then_some(self.data.len() as u8 + 1);
        let revision = self.revision.map(|number| 0xC0 | number);
        status.encode().into_iter().chain(revision).chain(header).chain(self.data.iter().copied()).collect()
    }
}

/// A device behind a DP slave. The slave keeps the protocol's state; the device sees only data.
///
/// A start-up calls [`handle_parameters`](Self::handle_parameters), then
/// [`handle_configuration`](Self::handle_configuration). Each cycle after that calls
/// [`handle_outputs`](Self::handle_outputs), then [`poll_inputs`](Self::poll_inputs), with images
/// of exactly the lengths that the accepted identifiers give.
pub trait DpDevice {
    /// The ident number, which the master's parameters must name.
    fn ident(&self) -> u16;

    /// Takes the user parameters: all that follows the seven standard bytes of Set_Prm.
    fn handle_parameters(&mut self, parameters: &[u8]) -> Result<(), Rejected>;

    /// Takes the identifiers of Chk_Cfg. They are well formed, and each image fits a telegram.
    fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected>;

    /// The identifiers that Get_Cfg reports until a master has configured the device.
    fn default_configuration(&self) -> Payload;

    /// Takes one cycle's outputs.
    fn handle_outputs(&mut self, outputs: &[u8]);

    /// The master's outputs no longer hold: it has stopped, gone or begun a new start-up.
    fn handle_clear(&mut self);

    /// Fills in one cycle's inputs, which come as zeros.
    fn poll_inputs(&mut self, inputs: &mut [u8]);

    /// The diagnosis as it is now. The slave asks in every cycle and tells the master of changes.
    fn poll_diagnosis(&mut self) -> DeviceDiagnosis {
        DeviceDiagnosis::default()
    }

    /// The slave's state or master has changed. It is for devices that display them.
    fn handle_status(&mut self, status: StationStatus) {
        let _ = status;
    }

    /// Whether it serves DPV1 records. Its user parameters then start with the three DPV1 status
    /// bytes.
    fn has_records(&self) -> bool {
        false
    }

    /// Reads a record into `buffer`, which is as long as the master asked for, and returns how
    /// many bytes it filled.
    fn read_record(&mut self, slot: u8, index: u8, buffer: &mut [u8]) -> Result<usize, RecordError> {
        let _ = (slot, index, buffer);
        Err(RecordError::NOT_SUPPORTED)
    }

    /// Writes a record.
    fn write_record(&mut self, slot: u8, index: u8, data: &[u8]) -> Result<(), RecordError> {
        let _ = (slot, index, data);
        Err(RecordError::NOT_SUPPORTED)
    }
}
