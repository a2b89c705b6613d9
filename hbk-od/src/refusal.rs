//! Why a device says no, in terms that every bus can translate.

use core::fmt;

/// The reason for which a device refuses a read or a write.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, thiserror::Error)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum Refusal {
    #[error("no such object")]
    NoSuchObject,
    #[error("no such sub-index or attribute")]
    NoSuchSubIndex,
    #[error("the object is read-only")]
    ReadOnly,
    #[error("the object is write-only")]
    WriteOnly,
    #[error("this kind of access is not supported")]
    UnsupportedAccess,
    #[error("the data is too long")]
    TooLong,
    #[error("the data is too short")]
    TooShort,
    #[error("the value is invalid")]
    InvalidValue,
    #[error("the value is too high")]
    TooHigh,
    #[error("the value is too low")]
    TooLow,
    #[error("the value does not fit the other settings")]
    Incompatible,
    #[error("the object cannot be mapped into a PDO")]
    NotMappable,
    #[error("the mapping is longer than a PDO")]
    MappingTooLong,
    #[error("not possible in the device's present state")]
    DeviceState,
    #[error("the device is locked")]
    Locked,
    #[error("there is no data")]
    NoData,
    #[error("the data cannot be stored or loaded")]
    Storage,
    #[error("hardware fault")]
    Hardware,
    /// Ethernet never gives a reason; other buses may give one that only their code tells.
    #[error("no reason given")]
    Unspecified,
}

/// A refusal as the bus coded it, such as an SDO abort code.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct WireCode {
    kind: &'static str,
    code: u32,
}

impl WireCode {
    /// `kind` names the table that the code is from, such as `SDO abort code`.
    pub const fn new(kind: &'static str, code: u32) -> Self {
        Self { kind, code }
    }

    /// The table that the code is from.
    pub const fn kind(self) -> &'static str {
        self.kind
    }

    /// The number on the wire.
    pub const fn code(self) -> u32 {
        self.code
    }
}

impl fmt::Display for WireCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = if self.code > 0xFFFF { 8 } else { 4 };
        write!(f, "{} 0x{:0digits$X}", self.kind, self.code)
    }
}
