//! Range monitoring and limit switches (manual 7.3.13 and 7.3.14).

use super::{Digiclip, Limit};
use crate::macros::{codes, flags, objects};

const FIRST: Limit = Limit::ALL[0];

objects! {
    Digiclip, Limits, "Limit switches and range monitoring";

    /// The value that the switch watches.
    limit_source(limit: Limit) = "limit{}.source" @ 106/1/1, LimitSource, rw, factory(0x6130_0120);
    /// How the value is compared with the level.
    limit_mode(limit: Limit) = "limit{}.mode" @ 106/1/2, LimitMode, rw, factory(0);
    /// Whether the switch is on.
    limit_state(limit: Limit) = "limit{}.state" @ 106/1/3, bool, ro;
    /// 1 switches it off if only its hysteresis keeps it on.
    limit_reset(limit: Limit) = "limit{}.reset" @ 106/1/4, bool, wo;
    /// The level at which it switches on.
    limit_level(limit: Limit) = "limit{}.level" @ 106/1/7, f32, rw, factory_float(0.0);
    /// The level, in the set decimal places.
    limit_level_fixed(limit: Limit) = "limit{}.level_fixed" @ 106/1/5, i32, rw,
        view_of(limit_level(FIRST).address()), factory(0);
    /// How far the value must return before it switches off.
    limit_hysteresis(limit: Limit) = "limit{}.hysteresis" @ 106/1/8, f32, rw, float_range(0.0, f32::MAX),
        factory_float(0.0);
    /// The hysteresis, in the set decimal places.
    limit_hysteresis_fixed(limit: Limit) = "limit{}.hysteresis_fixed" @ 106/1/6, i32, rw,
        view_of(limit_hysteresis(FIRST).address()), range(0, i32::MAX as i64), factory(0);
    /// The switches that are on.
    limit_states = "limits.state" @ 106/10/1, LimitStates, ro;
    /// Whether any switch is on.
    limit_any = "limits.any" @ 106/10/2, bool, ro;
    /// 1 switches off all that only their hysteresis keeps on.
    limit_reset_all = "limits.reset" @ 106/10/3, bool, wo;
    /// Lower end of the monitored range of gross.
    range_lower = "range.lower" @ 106/12/1, f32, rw, factory_float(-1e10);
    /// Lower end of the monitored range, in the set decimal places.
    range_lower_fixed = "range.lower_fixed" @ 106/11/1, i32, rw, view_of(range_lower().address()),
        factory(i32::MIN as i64);
    /// Upper end of the monitored range of gross.
    range_upper = "range.upper" @ 106/12/2, f32, rw, factory_float(1e10);
    /// Upper end of the monitored range, in the set decimal places.
    range_upper_fixed = "range.upper_fixed" @ 106/11/2, i32, rw, view_of(range_upper().address()),
        factory(i32::MAX as i64);
}

codes! {
    /// What a limit switch watches. Each value has two codes, which act alike.
    pub enum LimitSource: u32 {
        Gross = 0x6130_0120, "gross";
        GrossFixed = 0x9130_0120, "gross_fixed";
        Net = 0x6140_0120, "net";
        NetFixed = 0x9140_0120, "net_fixed";
        Maximum = 0x3002_0120, "max";
        MaximumFixed = 0x2002_0120, "max_fixed";
        Minimum = 0x3003_0120, "min";
        MinimumFixed = 0x2003_0120, "min_fixed";
        PeakToPeak = 0x3004_0120, "peak_to_peak";
        PeakToPeakFixed = 0x2004_0120, "peak_to_peak_fixed";
    }

    /// When a limit switch is on.
    pub enum LimitMode: u8 {
        /// Never.
        Off = 0, "off";
        /// At or above the level.
        Above = 2, "above";
        /// Below the level.
        Below = 3, "below";
    }
}

flags! {
    /// The four limit switches.
    pub struct LimitStates: u8 {
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 0;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 1;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 2;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 3;
    }
}
