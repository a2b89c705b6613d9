//! The device's own diagnosis (manual 9.3).

use hbk_od::ml77b::DeviceStatus;

use crate::{DeviceDiagnosis, Rejected};

/// The slots with errors. On the wire: the length 5, then both words, high byte first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Diagnosis {
    /// Slots whose inputs are wrong: the module is missing, overloaded or silent.
    pub inputs: DeviceStatus,
    /// Slots that do not take their outputs.
    pub outputs: DeviceStatus,
}

impl Diagnosis {
    /// Reads what follows the six standard bytes of Slave_Diag, with or without its length.
    pub fn decode(bytes: &[u8]) -> Result<Self, Rejected> {
        let word = |high, low| DeviceStatus::from_bits_retain(u16::from_be_bytes([high, low]));
        match *bytes {
            [5, a, b, c, d] | [a, b, c, d] => Ok(Self { inputs: word(a, b), outputs: word(c, d) }),
            _ => Err(Rejected("this is not the diagnosis of an ML77B")),
        }
    }

    /// All five octets.
    pub const fn encode(self) -> [u8; 5] {
        let ([a, b], [c, d]) = (self.inputs.bits().to_be_bytes(), self.outputs.bits().to_be_bytes());
        [5, a, b, c, d]
    }
}

impl From<Diagnosis> for DeviceDiagnosis {
    fn from(diagnosis: Diagnosis) -> Self {
        Self::new(&diagnosis.encode()[1..], diagnosis != Diagnosis::default())
    }
}
