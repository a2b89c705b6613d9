//! Process files, setups and device descriptions of HBK measuring devices.
//!
//! Every reader takes text as people save it, and refuses what is ambiguous or cut short with an
//! [`Error`] that names file, line and cause. No input makes it panic.

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod atomic;
mod convert;
mod curve;
mod date_time;
mod error;
mod format;
mod header;
mod text;

pub mod eds;
pub mod gsd;
pub mod limits;
pub mod plot;
pub mod results;
pub mod setup;

pub use atomic::{AtomicFile, Existing, write_file};
pub use convert::{Converted, convert};
pub use curve::{Axis, Columns, Curve, read_curve, write_curve};
pub use date_time::DateTime;
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use header::{Header, Verdict};
pub use text::{escape_markup, printable, safe_file_name};
