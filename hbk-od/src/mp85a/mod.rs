//! The objects of the MP85A process controller and its -S and DP variants.
//!
//! A function has its object's name, with `_` for `.`; the channel, window or limit switch in a
//! name becomes an argument. Objects that end in `_fixed` are integer twins of a float.
//!
//! ```
//! use hbk_od::Address;
//! use hbk_od::mp85a::{self, Channel, Limit, Window};
//!
//! // limit2.level.y and window1.mode
//! assert_eq!(mp85a::limit_level(Limit::Two, Channel::Y).address(), Address::index(0x3226, 2));
//! assert_eq!(mp85a::window_mode(Window::Tolerance1).address(), Address::index(0x2943, 13));
//! ```

mod buses;
mod common;
mod communication;
mod conditioning;
mod device;
mod digital;
mod limits;
mod measured;
mod parameter_sets;
mod parameters;
mod process;
mod records;
mod statistics;
mod storage;
mod switch_test;
mod transducer;
mod unit;
mod windows;

pub use buses::*;
pub use common::*;
pub use communication::*;
pub use conditioning::*;
pub use device::*;
pub use digital::*;
pub use limits::*;
pub use measured::*;
pub use parameter_sets::*;
pub use parameters::*;
pub use process::*;
pub use statistics::*;
pub use storage::*;
pub use switch_test::*;
pub use transducer::*;
pub use unit::*;
pub use windows::*;

use crate::macros::dictionary;

dictionary! {
    /// The MP85A family: MP85A, MP85A-S, MP85ADP and MP85ADP-S.
    Mp85a, "MP85A", [
        Measured, Device, ParameterSets, Transducer, Conditioning, Limits, Digital, Buses, Storage,
        Statistics, Windows, SwitchTest, Process, Communication,
    ]
}
