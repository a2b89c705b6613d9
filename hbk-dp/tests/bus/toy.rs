//! A made-up device that records what its slave hands it.

use hbk_dp::dpv1::RecordError;
use hbk_dp::{DeviceDiagnosis, DpDevice, Payload, Rejected};

pub const IDENT: u16 = 0x0699;
pub const PARAMETERS: [u8; 3] = [0x80, 0, 0];

#[derive(Default)]
pub struct Toy {
    pub configuration: Vec<u8>,
    pub inputs: Vec<u8>,
    pub outputs: Vec<Vec<u8>>,
    pub clears: usize,
    pub start_ups: usize,
    pub diagnosis: DeviceDiagnosis,
    /// Slot 0, index 1 counts its reads; index 2 takes writes.
    pub reads: u8,
    pub writes: Vec<Vec<u8>>,
}

impl Toy {
    /// Two words in and one word out.
    pub fn new() -> Self {
        Self { configuration: vec![0xD1, 0xE0], inputs: vec![0x0D, 0x0A, 0x11, 0x13], ..Self::default() }
    }
}

impl DpDevice for Toy {
    fn ident(&self) -> u16 {
        IDENT
    }

    fn handle_parameters(&mut self, parameters: &[u8]) -> Result<(), Rejected> {
        if parameters.len() == 3 { Ok(()) } else { Err(Rejected("three bytes")) }
    }

    fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected> {
        self.start_ups += 1;
        if identifiers == self.configuration { Ok(()) } else { Err(Rejected("other modules")) }
    }

    fn default_configuration(&self) -> Payload {
        Payload::from_slice(&self.configuration).unwrap()
    }

    fn handle_outputs(&mut self, outputs: &[u8]) {
        self.outputs.push(outputs.to_vec());
    }

    fn handle_clear(&mut self) {
        self.clears += 1;
    }

    fn poll_inputs(&mut self, inputs: &mut [u8]) {
        inputs.copy_from_slice(&self.inputs);
    }

    fn poll_diagnosis(&mut self) -> DeviceDiagnosis {
        self.diagnosis.clone()
    }

    fn has_records(&self) -> bool {
        true
    }

    fn read_record(&mut self, slot: u8, index: u8, buffer: &mut [u8]) -> Result<usize, RecordError> {
        if (slot, index) != (0, 1) {
            return Err(RecordError::INVALID_INDEX);
        }
        self.reads = self.reads.wrapping_add(1);
        buffer.fill(self.reads);
        Ok(buffer.len())
    }

    fn write_record(&mut self, slot: u8, index: u8, data: &[u8]) -> Result<(), RecordError> {
        if (slot, index) != (0, 2) {
            return Err(RecordError::ACCESS_DENIED);
        }
        self.writes.push(data.to_vec());
        Ok(())
    }
}
