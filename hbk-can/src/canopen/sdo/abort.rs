//! Abort codes: their words, and the refusals that they stand for.

use core::fmt;

use hbk_od::{Refusal, WireCode};

/// Why an SDO transfer was given up. It prints in words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct AbortCode(u32);

/// Error class, error code and additional code, one byte each: the third byte of a code is always 0.
const REFUSALS: [([u8; 3], Refusal); 19] = [
    ([6, 2, 0x00], Refusal::NoSuchObject),
    ([6, 9, 0x11], Refusal::NoSuchSubIndex),
    ([6, 1, 0x02], Refusal::ReadOnly),
    ([6, 1, 0x01], Refusal::WriteOnly),
    ([6, 1, 0x00], Refusal::UnsupportedAccess),
    ([6, 7, 0x12], Refusal::TooLong),
    ([6, 7, 0x13], Refusal::TooShort),
    ([6, 9, 0x30], Refusal::InvalidValue),
    ([6, 9, 0x31], Refusal::TooHigh),
    ([6, 9, 0x32], Refusal::TooLow),
    ([6, 4, 0x43], Refusal::Incompatible),
    ([6, 4, 0x41], Refusal::NotMappable),
    ([6, 4, 0x42], Refusal::MappingTooLong),
    ([8, 0, 0x22], Refusal::DeviceState),
    ([8, 0, 0x21], Refusal::Locked),
    ([8, 0, 0x24], Refusal::NoData),
    ([8, 0, 0x20], Refusal::Storage),
    ([6, 6, 0x00], Refusal::Hardware),
    ([8, 0, 0x00], Refusal::Unspecified),
];

impl AbortCode {
    /// The toggle bit did not alternate.
    pub const TOGGLE: Self = Self(0x0503_0000);
    /// The other end did not go on in time.
    pub const TIMEOUT: Self = Self(0x0504_0000);
    /// The command is unknown or out of turn.
    pub const UNKNOWN_COMMAND: Self = Self(0x0504_0001);
    /// The data does not fit the receiver's buffer.
    pub const OUT_OF_MEMORY: Self = Self(0x0504_0005);
    /// The data is not as long as announced.
    pub const LENGTH: Self = Self(0x0607_0010);
    /// No particular reason.
    pub const GENERAL: Self = Self(0x0800_0000);

    /// Any code.
    pub const fn new(code: u32) -> Self {
        Self(code)
    }

    /// The number on the wire.
    pub const fn get(self) -> u32 {
        self.0
    }

    /// The refusal that it stands for.
    ///
    /// Early devices combine error class, error code and additional code freely (MP85A manual,
    /// section 13.3), so an additional code counts by itself where the whole is unknown.
    pub fn refusal(self) -> Refusal {
        let [class, code, _, additional] = self.0.to_be_bytes();
        let matches = |known: &[u8; 3]| {
            known[2] == additional && (additional > 0x10 || known[0] == class && known[1] == code)
        };
        match (code, additional) {
            (_, 0x36 | 0x40 | 0x47) => Refusal::Incompatible,
            (0x0A, _) => Refusal::DeviceState,
            (7, 0x10) => Refusal::Unspecified,
            (_, 0x10) => Refusal::InvalidValue,
            _ => REFUSALS.iter().find(|(known, _)| matches(known)).map_or(Refusal::Unspecified, |row| row.1),
        }
    }

    /// Whether it is about the protocol, not about the object.
    pub(super) const fn is_protocol_error(self) -> bool {
        matches!(self.0 >> 16, 0x0503 | 0x0504)
    }

    /// Words for the codes that say more than their [`Refusal`] does.
    pub const fn detail(self) -> Option<&'static str> {
        Some(match self.0 {
            0x0503_0000 => "the toggle bit did not alternate",
            0x0504_0000 => "the transfer timed out",
            0x0504_0001 => "the command is unknown or out of turn",
            0x0504_0002 => "invalid block size",
            0x0504_0003 => "invalid sequence number",
            0x0504_0004 => "wrong checksum",
            0x0504_0005 => "out of memory",
            0x0604_0047 => "internal incompatibility in the device",
            0x0607_0010 => "the length does not match the data type",
            0x0609_0036 => "the maximum is below the minimum",
            0x060A_0023 => "no SDO connection is free",
            0x0800_0000 => "general error",
            0x0800_0023 => "there is no object dictionary",
            _ => return None,
        })
    }
}

impl From<Refusal> for AbortCode {
    fn from(refusal: Refusal) -> Self {
        let row = REFUSALS.iter().find(|(_, known)| *known == refusal);
        row.map_or(Self::GENERAL, |&([class, code, additional], _)| {
            Self(u32::from_be_bytes([class, code, 0, additional]))
        })
    }
}

impl From<AbortCode> for WireCode {
    fn from(code: AbortCode) -> Self {
        Self::new("SDO abort code", code.0)
    }
}

impl fmt::Display for AbortCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.detail(), self.refusal()) {
            (Some(detail), _) => f.write_str(detail),
            (None, Refusal::Unspecified) => f.write_str("unknown reason"),
            (None, refusal) => refusal.fmt(f),
        }?;
        write!(f, " (0x{:08X})", self.0)
    }
}
