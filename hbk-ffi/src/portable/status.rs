//! Status and version

use hbk_od::{Failure, Refusal, WireCode};

use crate::boundary::*;

/// What became of a call. Later releases may add errors.
#[repr(i32)]
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(feature = "hosted"), allow(dead_code))]
pub enum hbk_status {
    /// Done.
    HBK_OK = 0,
    /// No error: there is no such thing, or none yet. The outputs are untouched.
    HBK_NONE = 1,
    /// A pointer is NULL.
    HBK_ERROR_NULL = 2,
    /// An argument is invalid. Nothing was sent.
    HBK_ERROR_INVALID = 3,
    /// The buffer is too small; the size that it needs has been stored.
    HBK_ERROR_TOO_SMALL = 4,
    /// The device refused.
    HBK_ERROR_REFUSED = 5,
    /// No answer came in time. A write may or may not have taken effect.
    HBK_ERROR_TIMEOUT = 6,
    /// The link cannot be opened, or it broke. A write may or may not have taken effect.
    HBK_ERROR_LINK = 7,
    /// What was received breaks the protocol or does not fit the object.
    HBK_ERROR_MALFORMED = 8,
    /// This device, bus or build cannot do that. Nothing was sent.
    HBK_ERROR_UNSUPPORTED = 9,
    /// The device or the state machine is not in a state for that.
    HBK_ERROR_STATE = 10,
    /// A file or folder cannot be read, understood or written.
    HBK_ERROR_FILE = 11,
    /// The connection has been closed.
    HBK_ERROR_CLOSED = 12,
    /// The wait was given up. A write may or may not have taken effect.
    HBK_ERROR_INTERRUPTED = 13,
    /// A bug in the library. Release the handle that was in use.
    HBK_ERROR_INTERNAL = 14,
}

numbered! { Refusal, "refusal";
    /// Why a device refuses.
    HBK_REFUSAL_UNSPECIFIED = 1 => Refusal::Unspecified;
    HBK_REFUSAL_NO_SUCH_OBJECT = 2 => Refusal::NoSuchObject;
    HBK_REFUSAL_NO_SUCH_SUB_INDEX = 3 => Refusal::NoSuchSubIndex;
    HBK_REFUSAL_READ_ONLY = 4 => Refusal::ReadOnly;
    HBK_REFUSAL_WRITE_ONLY = 5 => Refusal::WriteOnly;
    HBK_REFUSAL_UNSUPPORTED_ACCESS = 6 => Refusal::UnsupportedAccess;
    HBK_REFUSAL_TOO_LONG = 7 => Refusal::TooLong;
    HBK_REFUSAL_TOO_SHORT = 8 => Refusal::TooShort;
    HBK_REFUSAL_INVALID_VALUE = 9 => Refusal::InvalidValue;
    HBK_REFUSAL_TOO_HIGH = 10 => Refusal::TooHigh;
    HBK_REFUSAL_TOO_LOW = 11 => Refusal::TooLow;
    HBK_REFUSAL_INCOMPATIBLE = 12 => Refusal::Incompatible;
    HBK_REFUSAL_NOT_MAPPABLE = 13 => Refusal::NotMappable;
    HBK_REFUSAL_MAPPING_TOO_LONG = 14 => Refusal::MappingTooLong;
    HBK_REFUSAL_DEVICE_STATE = 15 => Refusal::DeviceState;
    HBK_REFUSAL_LOCKED = 16 => Refusal::Locked;
    HBK_REFUSAL_NO_DATA = 17 => Refusal::NoData;
    HBK_REFUSAL_STORAGE = 18 => Refusal::Storage;
    HBK_REFUSAL_HARDWARE = 19 => Refusal::Hardware;
}

/// The details of an `HBK_ERROR_REFUSED`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct hbk_refusal {
    /// An `HBK_REFUSAL_*`; 0 if nothing was refused.
    pub reason: u32,
    /// The bus's own code, such as an SDO abort code; 0 if it has none.
    pub code: u32,
}

impl hbk_refusal {
    pub fn new(reason: Refusal, code: Option<WireCode>) -> Self {
        Self { reason: reason.to_c(), code: code.map_or(0, WireCode::code) }
    }

    pub fn of<L>(failure: &Failure<L>) -> Self {
        match *failure {
            Failure::Refused(reason, code) => Self::new(reason, code),
            _ => Self::default(),
        }
    }
}

impl<L: core::fmt::Display> From<Failure<L>> for hbk_status {
    fn from(failure: Failure<L>) -> Self {
        let status = match failure {
            Failure::Refused(..) => HBK_ERROR_REFUSED,
            Failure::Timeout => HBK_ERROR_TIMEOUT,
            Failure::Malformed(_) => HBK_ERROR_MALFORMED,
            Failure::Invalid(_) => HBK_ERROR_INVALID,
            Failure::Unreachable(_) => HBK_ERROR_UNSUPPORTED,
            Failure::Interrupted => HBK_ERROR_INTERRUPTED,
            _ => HBK_ERROR_LINK,
        };
        fail(status, &failure);
        #[cfg(feature = "hosted")]
        LAST.with_borrow_mut(|last| last.refusal = hbk_refusal::of(&failure));
        status
    }
}

/// A status in a few words, for any number. The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_status_text(status: StatusCode) -> *const c_char {
    const TEXTS: [&core::ffi::CStr; HBK_ERROR_INTERNAL as usize + 1] = [
        c"done",
        c"there is none",
        c"a pointer is NULL",
        c"an argument is invalid",
        c"the buffer is too small",
        c"the device refused",
        c"no answer in time",
        c"the link failed",
        c"malformed data",
        c"not supported",
        c"not possible in this state",
        c"a file cannot be used",
        c"the connection is closed",
        c"interrupted",
        c"a bug in the hbk library",
    ];
    TEXTS.get(status as usize).unwrap_or(&c"unknown status").as_ptr()
}

/// The library's version, such as `0.1.0`. The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The library's version as major * 1000000 + minor * 1000 + patch. A program works with any library
/// whose number is at least the `HBK_VERSION_NUMBER` that it was compiled with.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_version_number() -> u32 {
    const fn part(digits: &str) -> u32 {
        if let Ok(number) = u32::from_str_radix(digits, 10) { number } else { 0 }
    }
    const {
        part(env!("CARGO_PKG_VERSION_MAJOR")) * 1_000_000
            + part(env!("CARGO_PKG_VERSION_MINOR")) * 1_000
            + part(env!("CARGO_PKG_VERSION_PATCH"))
    }
}
