//! The error codes of DPV1, which PROFINET shares, and the refusals that they stand for.

use core::fmt;

use hbk_od::{Failure, Refusal, WireCode};

/// A device's negative answer to a record read or write: Error_Code_1 and Error_Code_2.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RecordError {
    code: u8,
    detail: u8,
}

macro_rules! error_codes {
    ($($name:ident = $code:literal, $text:literal, $refusal:ident;)+) => {
        impl RecordError {
            $(
                #[doc = concat!("Code ", stringify!($code), ", ", $text, ".")]
                pub const $name: Self = Self::new($code, 0);
            )+

            const fn meaning(self) -> (&'static str, Refusal) {
                match self.code {
                    $($code => ($text, Refusal::$refusal),)+
                    _ => ("device-specific error", Refusal::Unspecified),
                }
            }
        }
    };
}

error_codes! {
    READ_ERROR = 0xA0, "read error", Unspecified;
    WRITE_ERROR = 0xA1, "write error", Unspecified;
    MODULE_FAILURE = 0xA2, "module failure", Hardware;
    VERSION_CONFLICT = 0xA8, "version conflict", Incompatible;
    NOT_SUPPORTED = 0xA9, "feature not supported", UnsupportedAccess;
    INVALID_INDEX = 0xB0, "invalid index", NoSuchObject;
    WRITE_LENGTH = 0xB1, "wrong write length", InvalidValue;
    INVALID_SLOT = 0xB2, "invalid slot", NoSuchObject;
    TYPE_CONFLICT = 0xB3, "type conflict", InvalidValue;
    INVALID_AREA = 0xB4, "invalid area", NoSuchObject;
    STATE_CONFLICT = 0xB5, "state conflict", DeviceState;
    ACCESS_DENIED = 0xB6, "access denied", UnsupportedAccess;
    INVALID_RANGE = 0xB7, "invalid range", InvalidValue;
    INVALID_PARAMETER = 0xB8, "invalid parameter", Incompatible;
    INVALID_TYPE = 0xB9, "invalid type", InvalidValue;
    READ_CONFLICT = 0xC0, "read conflict", DeviceState;
    WRITE_CONFLICT = 0xC1, "write conflict", DeviceState;
    BUSY = 0xC2, "resource busy", DeviceState;
    UNAVAILABLE = 0xC3, "resource unavailable", NoData;
}

impl RecordError {
    /// From Error_Code_1 and Error_Code_2.
    pub const fn new(code: u8, detail: u8) -> Self {
        Self { code, detail }
    }

    /// From a four-byte status such as `0xDE80B000`, as a PLC's RDREC and WRREC or a PROFINET stack
    /// give it. `None` if the status is not a device's answer to a record access.
    pub const fn from_status(status: u32) -> Option<Self> {
        match status.to_be_bytes() {
            [0xDE | 0xDF, 0x80, code, detail] => Some(Self::new(code, detail)),
            _ => None,
        }
    }

    /// Error_Code_1: the class in the high four bits, the cause in the low four.
    pub const fn code(self) -> u8 {
        self.code
    }

    /// Error_Code_2, whose meaning the device's maker chooses.
    pub const fn detail(self) -> u8 {
        self.detail
    }

    /// The nearest reason that all buses share. It rests on Error_Code_1 alone.
    pub const fn refusal(self) -> Refusal {
        self.meaning().1
    }

    /// The code with which a device refuses a read (`writing` is false) or a write.
    pub const fn from_refusal(refusal: Refusal, writing: bool) -> Self {
        match refusal {
            Refusal::NoSuchObject | Refusal::NoSuchSubIndex => Self::INVALID_INDEX,
            Refusal::ReadOnly | Refusal::WriteOnly | Refusal::Locked => Self::ACCESS_DENIED,
            Refusal::UnsupportedAccess => Self::NOT_SUPPORTED,
            Refusal::TooLong | Refusal::TooShort => Self::WRITE_LENGTH,
            Refusal::InvalidValue | Refusal::TooHigh | Refusal::TooLow => Self::INVALID_RANGE,
            Refusal::Incompatible => Self::INVALID_PARAMETER,
            Refusal::DeviceState => Self::STATE_CONFLICT,
            Refusal::NoData => Self::UNAVAILABLE,
            Refusal::Hardware => Self::MODULE_FAILURE,
            _ if writing => Self::WRITE_ERROR,
            _ => Self::READ_ERROR,
        }
    }
}

impl<L> From<RecordError> for Failure<L> {
    fn from(error: RecordError) -> Self {
        let code = u16::from_be_bytes([error.code, error.detail]);
        Self::Refused(error.refusal(), Some(WireCode::new("DPV1 error", code.into())))
    }
}

impl fmt::Display for RecordError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} (DPV1 error 0x{:02X}{:02X})", self.meaning().0, self.code, self.detail)
    }
}

impl core::error::Error for RecordError {}
