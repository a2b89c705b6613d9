//! The objects of the MP85A process controller and its -S and DP variants.

mod measured;
mod parameters;
mod records;

pub use measured::*;
pub use parameters::*;

use crate::macros::dictionary;

dictionary! {
    /// The MP85A family: MP85A, MP85A-S, MP85ADP and MP85ADP-S.
    Mp85a, "MP85A", [Measured]
}
