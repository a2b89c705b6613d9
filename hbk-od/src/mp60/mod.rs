//! The objects of the MP60 and MP60DP frequency and pulse amplifiers.
//!
//! Most quantities exist twice: as a float, and as a `_fixed` integer. The integer has the decimal
//! places of [`decimals`] for a physical value, those of the [`InputRange`] for the input quantity,
//! and three for volts.
//!
//! ```
//! use hbk_od::Address;
//! use hbk_od::mp60::{self, FilterFrequency, LimitSwitch};
//!
//! assert_eq!(mp60::limit_level(LimitSwitch::ALL[2]).address(), Address::index(0x3236, 1));
//! assert_eq!(FilterFrequency::Hz200.code(), 958);
//! ```

mod communication;
mod conditioning;
mod device;
mod digital;
mod measured;
mod monitoring;
mod transducer;

pub use communication::*;
pub use conditioning::*;
pub use device::*;
pub use digital::*;
pub use measured::*;
pub use monitoring::*;
pub use transducer::*;

use crate::macros::dictionary;
pub use crate::mp85a::{CanBitRate, LimitDirection, OnOff, PdoFormat};

dictionary! {
    /// The MP60 family: MP60 and MP60DP.
    Mp60, "MP60", [
        Communication, Measured, Device, Transducer, Conditioning, Analog, Limits, Peaks, Digital, Can, Functions,
    ]
}
