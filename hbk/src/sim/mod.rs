//! Simulated devices, for working without hardware.
//!
//! A [`Simulator`] runs by the clock and serves real endpoints:
//!
//! ```
//! use hbk::Model;
//! use hbk::sim::{Simulator, Source};
//!
//! let simulator = Simulator::builder(Model::Mp85a).source(Source::hold(1.5, 0.25)?).start()?;
//! let device = hbk::connect(simulator.url())?;
//! assert_eq!(device.read("gross.x")?.number(), Some(1.5));
//! # Ok::<(), hbk::Error>(())
//! ```
//!
//! A [`SimulatedDevice`] by itself runs in virtual time, so a test needs no sleep and always gives
//! the same result.

mod bench;
mod builder;
mod clock;
mod cycle;
mod device;
mod endpoints;
mod hooks;
mod link;
mod models;
mod plc;
mod press;
mod replay;
mod rig;
mod simulator;
mod state;

pub use builder::SimulatorBuilder;
pub use device::{LinkFault, SimulatedDevice};
pub use hbk_model::ml77b::Modules;
pub use hbk_model::mp60::{AnalogOutput, Transducer};
pub use hbk_model::mp85a::Fault;
pub use hbk_model::signal::Teds;
pub(crate) use link::open;
pub use rig::Source;
pub use simulator::Simulator;
