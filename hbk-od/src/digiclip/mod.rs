//! The objects of the digiCLIP DF30DN and DF31DN, by DeviceNet class, instance and attribute.
//!
//! ```
//! use hbk_od::Address;
//! use hbk_od::digiclip::{self, Assembly, Limit, Reading};
//!
//! assert_eq!(digiclip::limit_level(Limit::ALL[1]).address(), Address::path(106, 2, 7));
//!
//! let assembly = Assembly::new(120).unwrap();
//! let inputs = assembly.decode(&[0x29, 0x5E, 0x24, 0x00, 0x00]).unwrap();
//! assert_eq!(inputs.gross, Some(Reading::Fixed(2_383_401)));
//! ```

mod assemblies;
mod communication;
mod control;
mod limits;
mod measured;
mod parameters;
mod scaling;
mod system;
mod teds;
mod unit;

pub use assemblies::*;
pub use communication::*;
pub use control::*;
pub use limits::*;
pub use measured::*;
pub use parameters::*;
pub use scaling::*;
pub use system::*;
pub use teds::*;
pub use unit::*;

use crate::macros::dictionary;

dictionary! {
    /// The digiCLIP family: DF30DN and DF31DN.
    Digiclip, "digiCLIP", [
        Identity, Network, Connections, Assemblies, Measured, Control, Peaks, Digital, Scaling, Conditioning,
        Teds, Counters, Limits, System,
    ]
}
