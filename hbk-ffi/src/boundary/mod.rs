//! How values cross between C and Rust.

mod buffer;
mod failure;
mod numbered;
mod pointer;
mod storage;

pub use core::ffi::{c_char, c_void};
use core::time::Duration;

pub use buffer::{Buffer, fixed_text};
#[cfg(feature = "hosted")]
pub use failure::LAST;
pub use failure::{Result, fail, guard, invalid, malformed, or_invalid};
pub use numbered::Numbered;
pub(crate) use numbered::numbered;
pub(crate) use pointer::growable;
pub use pointer::{CText, Growable, In, Mut};
pub use storage::Storage;
pub(crate) use storage::{fits, storage};

pub use crate::portable::status::hbk_status::{self, *};

/// An `hbk_status` that comes from C, and so may be any number.
pub type StatusCode = i32;

pub fn millis(milliseconds: u32) -> Duration {
    Duration::from_millis(milliseconds.into())
}
