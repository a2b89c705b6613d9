//! Error responses, and their translation to and from a [`Refusal`].

use core::fmt;

use hbk_od::{Refusal, WireCode};

use super::service;

/// The two codes of an error response. It prints them in words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ErrorResponse {
    /// The general code.
    pub general: u8,
    /// The additional code; 0xFF for none.
    pub additional: u8,
}

/// One general code: its words, the same words as the kind of a [`WireCode`], and its refusal.
struct General(u8, &'static str, &'static str, Refusal);

macro_rules! general_codes {
    ($($code:literal $words:literal $refusal:ident;)+) => {
        &[$(General($code, $words, concat!($words, ", DeviceNet error"), Refusal::$refusal)),+]
    };
}

/// A refusal is sent as the first code that has it.
const GENERAL_CODES: &[General] = general_codes! {
    0x1F "vendor-specific error" Unspecified;
    0x16 "object does not exist" NoSuchObject;
    0x14 "attribute not supported" NoSuchSubIndex;
    0x0E "attribute not settable" ReadOnly;
    0x08 "service not supported" UnsupportedAccess;
    0x15 "too much data" TooLong;
    0x13 "not enough data" TooShort;
    0x09 "invalid attribute value" InvalidValue;
    0x20 "invalid parameter" Incompatible;
    0x10 "device state conflict" DeviceState;
    0x0F "privilege violation" Locked;
    0x18 "no stored attribute data" NoData;
    0x19 "store operation failed" Storage;
    0x02 "resource unavailable" DeviceState;
    0x04 "path segment error" InvalidValue;
    0x05 "path destination unknown" NoSuchObject;
    0x07 "connection lost" DeviceState;
    0x0A "attribute list error" InvalidValue;
    0x0B "already in the requested state" DeviceState;
    0x0C "object state conflict" DeviceState;
    0x0D "object already exists" DeviceState;
    0x11 "reply data too large" TooLong;
    0x1C "attribute list incomplete" TooShort;
    0x1D "invalid attribute value list" InvalidValue;
    0x27 "unexpected attribute in list" DeviceState;
    0x28 "invalid member ID" NoSuchSubIndex;
    0x29 "member not settable" ReadOnly;
    0x2A "service or attribute not supported or not settable" UnsupportedAccess;
};

impl ErrorResponse {
    pub(crate) const OWNED: Self = Self { general: 0x0C, additional: 0x01 };
    pub(crate) const UNSUPPORTED_CHOICE: Self = Self { general: 0x02, additional: 0x02 };
    pub(crate) const ALREADY: Self = Self { general: 0x0B, additional: 0x02 };
    pub(crate) const INVALID_CHOICE: Self = Self { general: 0x09, additional: 0x02 };
    pub(crate) const NOT_UNCONNECTED: Self = Self { general: 0x02, additional: 0x03 };
    pub(crate) const REPLY_TOO_LARGE: Self = Self { general: 0x11, additional: 0xFF };

    /// `None` if the message, from its service code on, is no error response.
    pub const fn parse(body: &[u8]) -> Option<Self> {
        const ERROR: u8 = service::ERROR | service::RESPONSE;
        match *body {
            [ERROR, general] => Some(Self { general, additional: 0xFF }),
            [ERROR, general, additional, ..] => Some(Self { general, additional }),
            _ => None,
        }
    }

    fn row(self) -> Option<&'static General> {
        GENERAL_CODES.iter().find(|row| row.0 == self.general)
    }

    /// The nearest reason in the terms of every bus.
    pub fn refusal(self) -> Refusal {
        self.row().map_or(Refusal::Unspecified, |row| row.3)
    }

    /// Both codes, the general one in the high byte. Its kind starts with the general code in words.
    pub fn wire_code(self) -> WireCode {
        let kind = self.row().map_or("DeviceNet error", |row| row.2);
        WireCode::new(kind, u16::from_be_bytes([self.general, self.additional]).into())
    }
}

impl From<Refusal> for ErrorResponse {
    fn from(refusal: Refusal) -> Self {
        let nearest = match refusal {
            Refusal::TooHigh | Refusal::TooLow => Refusal::InvalidValue,
            Refusal::WriteOnly => Refusal::UnsupportedAccess,
            other => other,
        };
        let general = GENERAL_CODES.iter().find(|row| row.3 == nearest).map_or(0x1F, |row| row.0);
        Self { general, additional: 0xFF }
    }
}

impl fmt::Display for ErrorResponse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = self.row().map_or("unknown error", |row| row.1);
        write!(f, "{words} (0x{:02X}", self.general)?;
        match self.additional {
            0xFF => f.write_str(")"),
            additional => write!(f, ", additional code 0x{additional:02X})"),
        }
    }
}
