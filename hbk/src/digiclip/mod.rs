//! The driver of the digiCLIP DF30DN and DF31DN: scaling, peaks, limit switches, counters and I/O data.
//!
//! ```
//! use std::time::Duration;
//!
//! use hbk::digiclip::{InputFormat, Trigger, Unit};
//!
//! let simulated = hbk::sim::SimulatedDevice::new(hbk::Model::Df31dn)?;
//! let amplifier = simulated.connect().digiclip()?; // or hbk::connect("devicenet+…")?.digiclip()?
//! amplifier.scale_from_teds(Unit::Kilonewton)?; // the simulated transducer has 10 kN at 1 mV/V
//!
//! simulated.hold(0.25, 0.0)?;
//! simulated.advance(Duration::from_secs(1))?;
//! assert_eq!(amplifier.measure()?.gross, 2.5);
//!
//! let mut stream = amplifier.stream(Trigger::Cyclic(Duration::from_millis(10)), InputFormat::Net)?;
//! assert_eq!(stream.next_sample()?.net, Some(2.5));
//! # Ok::<(), hbk::Error>(())
//! ```
//!
//! Settings are lost at a restart unless they are [saved](Digiclip::save). Whatever has no method is
//! reached by [`read`](crate::Typed::read) and [`write`](crate::Typed::write) with the [`objects`].

mod connection;
mod limits;
mod measuring;
mod scaling;
mod sensor;
mod stream;
mod system;

pub use hbk_od::digiclip::{
    self as objects, Control1, Control2, Counter, DetailedStatus, Filter, InputFormat, Limit, LimitMode,
    LimitSource, LimitStates, Lines, Output, OutputSource, Peak, Point, Scope, Signal, Status, Unit,
};

pub use self::limits::LimitSwitch;
pub use self::measuring::Measurement;
pub use self::scaling::Scaling;
pub use self::sensor::TedsInfo;
pub use self::stream::{IoSample, Stream, Trigger};
pub use self::system::Identity;
use crate::typed::item;

crate::typed::driver! {
    /// A connected digiCLIP.
    Digiclip, objects::Digiclip, digiclip
}
