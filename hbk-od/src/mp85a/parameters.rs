//! The channels, limit switches and windows over which objects repeat.

use crate::declaration::Step;
use crate::macros::parameter;

parameter! {
    /// A measuring channel.
    pub enum Channel: Step::Sub[1] {
        /// The x axis of the curve, usually displacement.
        X = "x",
        /// The y axis of the curve, usually force.
        Y = "y",
    }
}

parameter! {
    /// A point of the tolerance band or envelope.
    pub struct BandPoint: Step::Sub[1], 1..=64;
}
