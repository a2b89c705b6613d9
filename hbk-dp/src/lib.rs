//! PROFIBUS DP telegrams and process images of HBK measuring devices.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod device;
mod payload;
mod scaled;
mod words;

pub mod catalog;
pub mod dpv1;
pub mod image;
pub mod ml77b;
pub mod mp60dp;
pub mod mp85adp;
pub mod wire;

pub use device::{DeviceDiagnosis, DpDevice, Rejected};
pub use payload::{Payload, TooLong};
