//! PROFIBUS DP for HBK measuring devices: process images, records, and both ends of the line.
//!
//! | You have | Use |
//! |---|---|
//! | The buffers of a PLC, master card or PROFINET gateway | [`mp85adp`], [`mp60dp`], [`ml77b`], or [`image`] for all three |
//! | Its functions to read and write a record | [`dpv1`] and [`mp85adp::RecordClient`] |
//! | An RS-485 line to a device | [`Master`] |
//! | A master that needs a device to talk to | [`Slave`] and [`DpDevice`] |
//!
//! Nothing here allocates or reads a clock, and no input makes it panic. The feature `std` adds
//! logging, and `serial` adds ports and pseudo-terminals to [`phy`].

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

#[cfg(feature = "std")]
extern crate std;

mod device;
mod master;
mod payload;
mod scaled;
mod slave;
mod words;

pub mod catalog;
pub mod dpv1;
pub mod image;
pub mod ml77b;
pub mod mp60dp;
pub mod mp85adp;
pub mod phy;
pub mod wire;

pub use device::{DeviceDiagnosis, DpDevice, Rejected};
pub use master::{Fault, Master, MasterSettings, MasterState, SlaveSetup, UsageError};
pub use payload::{Payload, TooLong};
pub use slave::{Slave, SlaveState};
