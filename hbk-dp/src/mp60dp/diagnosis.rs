//! The device's own diagnosis (table 10.8).

use hbk_od::mp60::DetailedStatus;

use crate::{DeviceDiagnosis, Rejected};

/// The errors that an MP60DP reports in its diagnosis.
///
/// | Octet | Content |
/// |---|---|
/// | 0 | `C1`: revision 1 |
/// | 1 | `04`: a device block of four bytes |
/// | 2 to 4 | The error bits of the detailed status, low byte first |
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Diagnosis(DetailedStatus);

const ERRORS: DetailedStatus = DetailedStatus::from_bits_retain(0x01_F07F);

impl Diagnosis {
    /// The diagnosis for a status. Bits that it has no place for are dropped.
    pub const fn new(status: DetailedStatus) -> Self {
        Self(status.intersection(ERRORS))
    }

    /// The errors.
    pub const fn errors(self) -> DetailedStatus {
        self.0
    }

    /// Reads what follows the six standard bytes of Slave_Diag. The first octet, or the first two, may
    /// have been taken off.
    pub fn decode(bytes: &[u8]) -> Result<Self, Rejected> {
        match *bytes {
            [0xC1, 4, low, middle, high] | [4, low, middle, high] | [low, middle, high] => {
                Ok(Self::new(DetailedStatus::from_bits_retain(u32::from_le_bytes([low, middle, high, 0]))))
            }
            _ => Err(Rejected("this is not the diagnosis of an MP60DP")),
        }
    }

    /// All five octets.
    pub const fn encode(self) -> [u8; 5] {
        let [low, middle, high, _] = self.0.bits().to_le_bytes();
        [0xC1, 4, low, middle, high]
    }
}

impl From<Diagnosis> for DeviceDiagnosis {
    fn from(diagnosis: Diagnosis) -> Self {
        Self::new(&diagnosis.encode()[2..], !diagnosis.0.is_empty()).with_revision(1)
    }
}
