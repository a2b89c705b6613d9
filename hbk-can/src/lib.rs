//! CANopen and DeviceNet for HBK measuring devices, both ends.
//!
//! | Layer | Modules | Needs |
//! |---|---|---|
//! | Bytes | [`Frame`], [`wire`] | nothing |
//! | State machines | [`canopen`], [`devicenet`] | nothing |
//! | I/O | `phy` | the features `std`, `serial` or `socketcan` |
//!
//! The first two layers allocate nothing and read no clock, and no input makes them panic.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

#[cfg(feature = "std")]
extern crate std;

mod frame;

pub mod canopen;
pub mod devicenet;
#[cfg(feature = "std")]
pub mod phy;
pub mod profiles;
pub mod wire;

pub use embedded_can;
pub use frame::Frame;
