//! PROFIBUS DP telegrams and process images of HBK measuring devices.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

pub mod ml77b;
pub mod mp60dp;
pub mod mp85adp;
