//! The parts of a signal chain, shared by all device models.
//!
//! A sample passes them in this order: [`SampleClock`], [`LowPass`], [`Characteristic`],
//! [`Balance`], [`PeakMemory`], [`LimitSwitch`]. They calculate in `f64`, so that a pulse count stays
//! exact and a value that is scaled there and back is the same `f32`. No input makes them panic.
//!
//! ```
//! use hbk_model::signal::{Attenuation, Characteristic, LowPass, Response, SampleClock};
//! use hbk_od::Instant;
//!
//! let mut clock = SampleClock::from_hertz(2400, Instant::ZERO);
//! let mut filter = LowPass::new(Response::Bessel, Attenuation::OneDecibel, 100.0, clock.rate());
//! let scaling = Characteristic::from_span(0.0, 0.0, 2.0, 50.0); // 2 mV/V are 50 kN
//!
//! let mut force = 0.0;
//! while clock.poll_sample(Instant::from_millis(100)).is_some() {
//!     force = scaling.physical(filter.process(0.5));
//! }
//! assert_eq!(force, 12.5);
//! ```

mod balance;
mod characteristic;
mod clock;
mod edges;
mod filter;
mod limit;
mod peak;
mod teds;
mod unit;

pub use balance::Balance;
pub use characteristic::{Characteristic, Coordinate};
pub use clock::SampleClock;
pub use edges::Edges;
pub use filter::{Attenuation, LowPass, Response};
pub use limit::{Direction, Limit, LimitSwitch};
pub use peak::{PeakMemory, PeakMode};
pub use teds::Teds;
pub use unit::convert_unit;
