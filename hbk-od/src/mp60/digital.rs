//! The digital inputs and outputs, and the commands that a bus can give in their place (manual 9.6).

use super::Mp60;
use crate::declaration::Step;
use crate::macros::{codes, flags, objects, parameter};

parameter! {
    /// One of the four digital outputs.
    pub struct Output: Step::Index[2], 1..=4;
}

objects! {
    Mp60, Digital, "Digital inputs and outputs";

    /// What the output shows.
    output_function(output: Output) = "output{}.function" @ 0x2310:1, OutputFunction, rw, factory(200), assumed;
    /// Whether the output is inverted.
    output_mode(output: Output) = "output{}.mode" @ 0x2311:1, OutputMode, rw, factory(135), assumed;
    /// The input whose rising edge tares.
    remote_tare = "remote.tare" @ 0x2320:1, Input, rw, factory(100), assumed;
    /// The input that makes the maximum memory follow the signal.
    remote_follow_maximum = "remote.follow_maximum" @ 0x2322:1, Input, rw, factory(100), assumed;
    /// The input that makes the minimum memory follow the signal.
    remote_follow_minimum = "remote.follow_minimum" @ 0x2323:1, Input, rw, factory(100), assumed;
    /// The input that freezes the maximum memory.
    remote_hold_maximum = "remote.hold_maximum" @ 0x2324:1, Input, rw, factory(100), assumed;
    /// The input that freezes the minimum memory.
    remote_hold_minimum = "remote.hold_minimum" @ 0x2325:1, Input, rw, factory(100), assumed;
    /// The input whose rising edge zeroes.
    remote_zero = "remote.zero" @ 0x2326:1, Input, rw, factory(100), assumed;
    /// The input that gives the low bit of the parameter set's number.
    remote_set_bit0 = "remote.set_bit0" @ 0x2327:1, Input, rw, factory(100), assumed;
    /// The input that gives the high bit of the parameter set's number.
    remote_set_bit1 = "remote.set_bit1" @ 0x2328:1, Input, rw, factory(100), assumed;
    /// The input that switches the shunt on.
    remote_shunt = "remote.shunt" @ 0x2329:1, Input, rw, factory(100), assumed;
    /// Whether the inputs control anything.
    remote_control = "remote.control" @ 0x2330:1, RemoteControl, rw, factory(5), assumed;
}

objects! {
    Mp60, Functions, "Commands";

    /// 1 zeroes the gross value.
    zero = "zero" @ 0x2600:1, u8, wo, pdo, range(0, 1);
    /// 1 tares the net value.
    tare = "tare" @ 0x2610:1, u8, wo, pdo, range(0, 1);
    /// Clears the maximum memory.
    clear_maximum = "peak.clear_maximum" @ 0x2620:1, Clear, wo, pdo;
    /// Clears the minimum memory.
    clear_minimum = "peak.clear_minimum" @ 0x2621:1, Clear, wo, pdo;
    /// 1 freezes the maximum memory, 0 releases it.
    hold_maximum = "peak.hold_maximum" @ 0x2622:1, u8, rw, pdo, command, range(0, 1);
    /// 1 freezes the minimum memory, 0 releases it.
    hold_minimum = "peak.hold_minimum" @ 0x2623:1, u8, rw, pdo, command, range(0, 1);
    /// The control word. The first receive PDO carries its low byte.
    control = "control" @ 0x2630:1, Control, rw, pdo, command;
}

flags! {
    /// The control word, on CAN and on PROFIBUS.
    pub struct Control: u16 {
        /// A rising edge zeroes.
        ZERO = 1 << 0;
        /// A rising edge tares.
        TARE = 1 << 1;
        /// Switches the shunt on. Only on PROFIBUS.
        SHUNT = 1 << 2;
        /// A rising edge clears the maximum memory.
        CLEAR_MAXIMUM = 1 << 4;
        /// A rising edge clears the minimum memory.
        CLEAR_MINIMUM = 1 << 5;
        /// Freezes the maximum memory.
        HOLD_MAXIMUM = 1 << 6;
        /// Freezes the minimum memory.
        HOLD_MINIMUM = 1 << 7;
        /// Selects a parameter set; 0 is set 1. Only on PROFIBUS.
        PARAMETER_SET = 3 << 8;
    }
}

codes! {
    /// What a digital output shows.
    pub enum OutputFunction: u16 {
        None = 200, "none";
        Limit1 = 221, "limit1";
        Limit2 = 222, "limit2";
        Limit3 = 223, "limit3";
        Limit4 = 224, "limit4";
        /// An error or warning.
        Error = 230, "error";
        Standstill = 231, "standstill";
        /// The signal F1. Only output 1.
        Frequency1 = 232, "f1";
        /// The signal F2. Only output 2.
        Frequency2 = 233, "f2";
        /// The direction of rotation. Only output 2.
        Direction = 234, "direction";
        /// The counted pulses. Only output 1.
        CountPulse = 235, "count_pulse";
    }

    /// The logic of a digital output.
    pub enum OutputMode: u16 {
        Normal = 135, "normal";
        Inverted = 136, "inverted";
    }

    /// The digital input that controls a function.
    pub enum Input: u16 {
        None = 100, "none";
        Input1 = 101, "input1";
        Input2 = 102, "input2";
        Input3 = 103, "input3";
        Input4 = 104, "input4";
    }

    /// Whether the digital inputs control anything.
    pub enum RemoteControl: u16 {
        Disabled = 4, "disabled";
        Enabled = 5, "enabled";
    }

    /// How a peak memory is cleared.
    pub enum Clear: u8 {
        /// Ends continuous clearing. The manual does not list this code.
        Release = 0, "release";
        /// The memory follows the signal until it is released.
        Continuously = 1, "continuously";
        Once = 2, "once";
    }
}

impl OutputFunction {
    /// Whether an output can have this function.
    pub const fn suits(self, output: Output) -> bool {
        match self {
            Self::Frequency1 | Self::CountPulse => output.number() == 1,
            Self::Frequency2 | Self::Direction => output.number() == 2,
            _ => true,
        }
    }
}
