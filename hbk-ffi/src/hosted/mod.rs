//! The part that needs a heap and an operating system. The header has its sections in this order.

mod convert;

pub mod general;

pub mod device;

pub mod links;

pub mod watch;

pub mod remote_node;

pub mod curve;

pub mod files;

pub mod criteria;

pub mod result;

pub mod process;

pub mod channel;

pub mod housekeeping;

pub mod mp60;

pub mod digiclip;

pub mod ml77b;

pub mod setup;

pub mod machine;

pub mod simulator;

pub mod recorder;
