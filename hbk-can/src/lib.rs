//! CANopen and DeviceNet for HBK measuring devices, both ends.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

pub mod canopen;
pub mod devicenet;
