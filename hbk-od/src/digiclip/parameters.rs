//! The limit switches, connections, assemblies and counters over which objects repeat.

use crate::declaration::Step;
use crate::macros::parameter;

parameter! {
    /// A limit switch.
    pub struct Limit: Step::Index[1], 1..=4;
}

parameter! {
    /// A peak memory.
    pub enum Peak: Step::Sub[1] {
        /// The highest value.
        Maximum = "max",
        /// The lowest value.
        Minimum = "min",
    }
}

parameter! {
    /// A point of the two-point scaling.
    pub struct Point: Step::Sub[2], 1..=2;
}

parameter! {
    /// A digital output of the DF31DN.
    pub struct Output: Step::Sub[1], 1..=2;
}

parameter! {
    /// A counter in the sensor's TEDS memory.
    pub struct Counter: Step::Sub[1], 1..=14;
}

parameter! {
    /// The part of the parameters that is saved or reset.
    pub enum Scope: Step::Sub[1] {
        /// Communication and application parameters.
        All = "all",
        /// The bit rate and the choice of assemblies.
        Communication = "communication",
        /// Everything that concerns the measurement.
        Application = "application",
    }
}

parameter! {
    /// A connection of the predefined master/slave set.
    pub enum Connection: Step::Index[1] {
        /// Requests and responses.
        Explicit = "explicit",
        /// Polled I/O.
        Poll = "poll",
        /// Bit-strobed inputs.
        Strobe = "strobe",
        /// Change-of-state or cyclic inputs.
        Change = "change",
    }
}

parameter! {
    /// The instance of an assembly that a poll command can carry.
    pub struct OutputInstance: Step::Index[1], 100..=102;
}

parameter! {
    /// The instance of an assembly that a poll response can carry.
    pub struct PollInstance: Step::Index[1], 120..=131;
}

parameter! {
    /// The instance of an assembly that a bit-strobe response can carry.
    pub struct StrobeInstance: Step::Index[1], 140..=143;
}

parameter! {
    /// The instance of an assembly that a change-of-state or cyclic message can carry.
    pub struct ChangeInstance: Step::Index[1], 160..=163;
}
