//! Talk to HBK measuring devices over Ethernet, CANopen, DeviceNet and PROFIBUS, or simulate them.
//!
//! [`connect`] gives a [`Device`], whose objects are read and written by name. Its drivers
//! ([`mp85a`], [`mp60`], [`digiclip`], [`ml77b`]) add typed access and speak in the terms of the trade. The same
//! calls work on every bus, and on the models in [`sim`].

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod connect;
mod device;
mod error;
#[cfg(doctest)]
mod guides;
mod interrupt;
mod lookup;
mod transport;
mod typed;
mod url;
mod value;
mod watch;

pub mod canopen;
pub mod check;
pub mod decode;
pub mod demo;
pub mod digiclip;
pub mod evaluate;
pub mod ml77b;
pub mod mp60;
pub mod mp85a;
pub mod profibus;
pub mod record;
pub mod report;
pub mod setup;
pub mod sim;

pub use hbk_od::{Address, Bus, DataType, Entry, Model, Refusal, Value};
pub use {
    hbk_can as can, hbk_dp as dp, hbk_files as files, hbk_model as model, hbk_od as od, hbk_tcp as tcp,
};

pub use connect::{Connector, connect};
pub use device::Device;
pub use error::{Error, ErrorKind, Result};
pub use interrupt::interruptible;
pub use lookup::{ObjectRef, find_object, list_objects};
pub use transport::can::{CanBus, FoundNode};
pub use typed::Typed;
pub use value::{Input, Reading};
pub use watch::{Sample, Watch};
