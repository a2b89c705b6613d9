//! DPV1: records that are read and written between the cycles.
//!
//! [`RecordAccess`] is all that a PLC, a master card or a PROFINET stack has to offer.
//! [`mp85adp::RecordClient`](crate::mp85adp::RecordClient) turns it into access to objects.

mod access;
mod error;
mod pdu;

pub use access::{RecordAccess, RecordFunctions};
pub use error::RecordError;
pub use pdu::{RecordAddress, Request, Response};

/// The most bytes that one record holds.
pub const MAX_RECORD_LEN: usize = 240;
