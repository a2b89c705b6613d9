//! Control bytes, peak memories and digital I/O (manual 7.3.5 to 7.3.7).

use super::{Digiclip, Key, Output, Peak};
use crate::Model;
use crate::macros::{codes, flags, objects};

const DF31DN: &[Model] = &[Model::Df31dn];

objects! {
    Digiclip, Control, "Control";

    /// Control byte 1. Zero, tare and the single clears act when their bit rises.
    control1 = "control1" @ 101/4/1, Control1, rw, command, factory(0);
    /// The bits of control byte 1 that are obeyed.
    control1_mask = "control1_mask" @ 101/4/2, Control1, rw, factory(0xFF);
    /// Control byte 2. Each function acts when its bit rises.
    control2 = "control2" @ 101/4/3, Control2, rw, command, factory(0);
    /// The bits of control byte 2 that are obeyed.
    control2_mask = "control2_mask" @ 101/4/4, Control2, rw, factory(0xFF);
    /// Calibrates the amplifier once against its internal reference.
    autocalibrate = "autocalibrate" @ 101/5/1, Key, wo, range(0x696C_6163, 0x696C_6163);
    /// Makes the gross value zero.
    set_zero = "set_zero" @ 101/5/2, ZeroKey, wo;
    /// Makes the net value zero.
    set_tare = "set_tare" @ 101/5/3, TareKey, wo;
}

objects! {
    Digiclip, Peaks, "Peak memories";

    /// The signal that the memory watches.
    peak_source(peak: Peak) = "{}.source" @ 104/3/1, Signal, rw, factory(0);
    /// 1 clears the memory continuously, so that it follows the signal.
    peak_follow(peak: Peak) = "{}.follow" @ 104/4/1, u8, rw, range(0, 1), factory(0);
    /// 1 clears the memory once. It reads 1 until that is done.
    peak_clear(peak: Peak) = "{}.clear" @ 104/4/3, u8, rw, command, range(0, 1), factory(0);
    /// 1 holds the memory, whatever the signal does.
    peak_hold(peak: Peak) = "{}.hold" @ 104/4/5, u8, rw, range(0, 1), factory(0);
}

objects! {
    Digiclip, Digital, "Digital input and outputs";

    /// What the digital input does while it is active.
    input_action = "input.action" @ 105/1/1, Control1, rw, only(DF31DN), factory(0), assumed;
    /// The output is active while any of these is.
    output_source(output: Output) = "output{}.source" @ 105/1/2, OutputSource, rw, only(DF31DN), factory(0),
        assumed;
    /// The lines that are inverted.
    digital_polarity = "digital.polarity" @ 105/2/1, Lines, rw, only(DF31DN), factory(0), assumed;
    /// Electrical state: a bit is clear while its line is at 24 V.
    digital_levels = "digital.levels" @ 105/3/1, Lines, ro, only(DF31DN);
    /// Logical state, after the polarity: a bit is set while its line is active.
    digital_state = "digital.state" @ 105/3/2, Lines, ro, only(DF31DN);
}

codes! {
    /// A measured signal.
    pub enum Signal: u8 {
        Gross = 0, "gross";
        Net = 1, "net";
    }

    /// The key that sets zero.
    pub enum ZeroKey: u32 {
        /// As the manual prints it.
        Zero = 0x7A65_726F, "zero";
        /// In the byte order of all other keys, for a device that refuses the printed one.
        Reversed = 0x6F72_657A, "zero_reversed";
    }

    /// The key that tares.
    pub enum TareKey: u32 {
        /// As the manual prints it.
        Tare = 0x7461_7261, "tare";
        /// In the byte order of all other keys, for a device that refuses the printed one.
        Reversed = 0x6172_6174, "tare_reversed";
    }
}

flags! {
    /// The functions of control byte 1 and of the digital input.
    pub struct Control1: u8 {
        /// Set zero.
        ZERO = 1 << 0;
        /// Tare.
        TARE = 1 << 1;
        /// Clear the maximum continuously.
        FOLLOW_MAX = 1 << 2;
        /// Clear the minimum continuously.
        FOLLOW_MIN = 1 << 3;
        /// Clear the maximum once.
        CLEAR_MAX = 1 << 4;
        /// Clear the minimum once.
        CLEAR_MIN = 1 << 5;
        /// Hold the maximum.
        HOLD_MAX = 1 << 6;
        /// Hold the minimum.
        HOLD_MIN = 1 << 7;
    }

    /// The functions of control byte 2.
    pub struct Control2: u8 {
        /// Calibrate against the internal reference.
        AUTOCALIBRATE = 1 << 0;
        /// Set zero.
        ZERO = 1 << 1;
        /// Tare.
        TARE = 1 << 2;
        /// Read the TEDS and scale by it. Not together with another bit.
        TEDS = 1 << 7;
    }

    /// What can switch a digital output.
    pub struct OutputSource: u8 {
        /// Limit switch 1.
        LIMIT1 = 1 << 0;
        /// Limit switch 2.
        LIMIT2 = 1 << 1;
        /// Limit switch 3.
        LIMIT3 = 1 << 2;
        /// Limit switch 4.
        LIMIT4 = 1 << 3;
        /// Gross is above the monitored range.
        ABOVE_RANGE = 1 << 4;
        /// Gross is below the monitored range.
        BELOW_RANGE = 1 << 5;
        /// The input is overloaded.
        OVERLOAD = 1 << 6;
        /// A fault makes the measured value invalid.
        INVALID = 1 << 7;
    }

    /// The digital lines of the DF31DN.
    pub struct Lines: u8 {
        /// The input.
        INPUT = 1 << 0;
        /// Output 1.
        OUTPUT1 = 1 << 4;
        /// Output 2.
        OUTPUT2 = 1 << 5;
    }
}
