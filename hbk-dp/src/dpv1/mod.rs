//! DPV1: records that are read and written between the cycles.

mod error;

pub use error::RecordError;
