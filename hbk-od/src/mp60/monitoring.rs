//! The limit switches and peak memories (manual 9.6 and 9.7).

use super::{LimitDirection, Mp60, OnOff, Signal};
use crate::declaration::Step;
use crate::macros::{objects, parameter};

parameter! {
    /// One of the four limit switches.
    pub struct LimitSwitch: Step::Index[0x10], 1..=4;
}

objects! {
    Mp60, Limits, "Limit switches";

    /// Whether the switch works.
    limit_enabled(limit: LimitSwitch) = "limit{}.enabled" @ 0x2210:1, OnOff, rw, factory(0), assumed;
    /// The value that the switch watches.
    limit_source(limit: LimitSwitch) = "limit{}.source" @ 0x2211:1, Signal, rw, range(204, 218),
        factory(214), assumed;
    /// The side of the level on which the switch is on.
    limit_direction(limit: LimitSwitch) = "limit{}.direction" @ 0x2212:1, LimitDirection, rw,
        factory(130), assumed;
    /// Milliseconds before the switch goes on.
    limit_on_delay(limit: LimitSwitch) = "limit{}.on_delay" @ 0x2214:1, i32, rw, range(0, 0x7FFF_FFFF),
        factory(0), assumed;
    /// Milliseconds before the switch goes off.
    limit_off_delay(limit: LimitSwitch) = "limit{}.off_delay" @ 0x2215:1, i32, rw, range(0, 0x7FFF_FFFF),
        factory(0), assumed;
    /// The level at which the switch goes on.
    limit_level(limit: LimitSwitch) = "limit{}.level" @ 0x3216:1, f32, rw, pdo, factory_float(0.0), assumed;
    /// How far the value must come back from the level for the switch to go off.
    limit_hysteresis(limit: LimitSwitch) = "limit{}.hysteresis" @ 0x3217:1, f32, rw,
        float_range(0.0, f32::MAX), factory_float(0.0), assumed;
    /// The level, in the display's decimal places.
    limit_level_fixed(limit: LimitSwitch) = "limit{}.level_fixed" @ 0x2216:1, i32, rw, pdo,
        view_of(limit_level(LimitSwitch::ALL[0]).address());
    /// The hysteresis, in the display's decimal places.
    limit_hysteresis_fixed(limit: LimitSwitch) = "limit{}.hysteresis_fixed" @ 0x2217:1, i32, rw,
        range(0, 0x7FFF_FFFF), view_of(limit_hysteresis(LimitSwitch::ALL[0]).address());
    /// 1 while the switch is on.
    limit_state(limit: LimitSwitch) = "limit{}.state" @ 0x2218:1, u8, ro, pdo;
}

objects! {
    Mp60, Peaks, "Peak memories";

    /// The value that the minimum memory watches.
    minimum_source = "peak.minimum_source" @ 0x2260:1, Signal, rw, range(214, 215), factory(214), assumed;
    /// The value that the maximum memory watches.
    maximum_source = "peak.maximum_source" @ 0x2261:1, Signal, rw, range(214, 215), factory(214), assumed;
    /// How fast both memories fall back to the signal, in physical units a second; 0 keeps the peaks.
    discharge = "peak.discharge" @ 0x3262:1, f32, rw, float_range(0.0, f32::MAX), factory_float(0.0), assumed;
    /// The discharge rate, in the display's decimal places.
    discharge_fixed = "peak.discharge_fixed" @ 0x2262:1, i32, rw, range(0, 0x7FFF_FFFF),
        view_of(discharge().address());
    /// Whether the memories work.
    peaks_enabled = "peak.enabled" @ 0x2263:1, OnOff, rw, factory(1), assumed;
}
