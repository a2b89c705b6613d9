//! Measured values and status (manual 7.3.3 and 7.3.4).

use super::{Digiclip, Peak};
use crate::macros::{flags, objects};

objects! {
    Digiclip, Measured, "Measured values";

    /// Gross value.
    gross = "gross" @ 101/2/1, f32, ro;
    /// Gross value, in the set decimal places.
    gross_fixed = "gross_fixed" @ 101/1/1, i32, ro, view_of(gross().address());
    /// Net value: gross less the tare value.
    net = "net" @ 101/2/2, f32, ro;
    /// Net value, in the set decimal places.
    net_fixed = "net_fixed" @ 101/1/2, i32, ro, view_of(net().address());
    /// Content of the peak memory.
    peak(peak: Peak) = "{}" @ 104/2/1, f32, ro;
    /// Content of the peak memory, in the set decimal places.
    peak_fixed(peak: Peak) = "{}_fixed" @ 104/1/1, i32, ro, view_of(peak(Peak::Maximum).address());
    /// Maximum less minimum.
    peak_to_peak = "peak_to_peak" @ 104/2/3, f32, ro;
    /// Maximum less minimum, in the set decimal places.
    peak_to_peak_fixed = "peak_to_peak_fixed" @ 104/1/3, i32, ro, view_of(peak_to_peak().address());
    /// System status 1, which every input assembly carries.
    status = "status" @ 101/3/1, Status, ro;
    /// System status 2, with the cause of each fault.
    detailed_status = "detailed_status" @ 101/3/2, DetailedStatus, ro;
}

flags! {
    /// System status 1.
    pub struct Status: u8 {
        /// The measured value is not valid.
        INVALID = 1 << 0;
        /// The input is overloaded upwards, or gross is above the monitored range.
        ABOVE_RANGE = 1 << 1;
        /// The input is overloaded downwards, or gross is below the monitored range.
        BELOW_RANGE = 1 << 2;
        /// A DeviceNet error or warning.
        BUS_ERROR = 1 << 3;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 4;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 5;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 6;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 7;
    }

    /// System status 2.
    pub struct DetailedStatus: u32 {
        /// The measured value is not valid.
        INVALID = 1 << 0;
        /// The input is overloaded upwards.
        POSITIVE_OVERLOAD = 1 << 1;
        /// The input is overloaded downwards.
        NEGATIVE_OVERLOAD = 1 << 2;
        /// Gross is above the monitored range.
        ABOVE_RANGE = 1 << 3;
        /// Gross is below the monitored range.
        BELOW_RANGE = 1 << 4;
        /// The scaling cannot be used.
        SCALING_ERROR = 1 << 5;
        /// The factory calibration is faulty.
        CALIBRATION_ERROR = 1 << 6;
        /// The limit switches could not be set up.
        LIMIT_ERROR = 1 << 7;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 8;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 9;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 10;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 11;
        /// The parameter memory is faulty.
        EEPROM_ERROR = 1 << 12;
        /// The program memory is faulty.
        FLASH_ERROR = 1 << 13;
        /// The automatic calibration failed.
        AUTOCAL_ERROR = 1 << 14;
        /// The TEDS is always to be used, but is missing or does not fit.
        TEDS_ERROR = 1 << 15;
        /// Wire fault at terminal 2 (black).
        TERMINAL2 = 1 << 16;
        /// Wire fault at terminal 2' (grey).
        TERMINAL2_SENSE = 1 << 17;
        /// Wire fault at terminal 3 (blue).
        TERMINAL3 = 1 << 18;
        /// Wire fault at terminal 3' (green).
        TERMINAL3_SENSE = 1 << 19;
        /// Wire fault at terminal 4 (red).
        TERMINAL4 = 1 << 20;
        /// Wire fault at terminal 1 (white).
        TERMINAL1 = 1 << 21;
    }
}
