//! Reference models of HBK measuring devices.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod device;
mod mp85adp;
mod settings;

pub mod digiclip;
pub mod evaluation;
pub mod ml77b;
pub mod mp60;
pub mod mp85a;
pub mod process;
pub mod signal;
pub mod storage;

pub use device::{DeviceModel, Moment, Sensors};
