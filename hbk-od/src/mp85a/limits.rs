//! The four limit switches of each channel (manual 16.2.14 to 16.2.18 and 16.3.4).

use super::records::limit_slot;
use super::{Channel, Limit, Mp85a, OnOff, YesNo};
use crate::macros::{codes, flags, objects};

objects! {
    Mp85a, Limits, "Limit switches";

    /// Whether the limit switch works.
    limit_enabled(limit: Limit, channel: Channel) = "limit{}.enabled.{}" @ 0x2210:1, OnOff, rw, factory(0),
        dpv1(limit_slot, 0x00);
    /// The value that it watches.
    limit_source(limit: Limit, channel: Channel) = "limit{}.source.{}" @ 0x2211:1, LimitSource, rw,
        factory(214), dpv1(limit_slot, 0x01);
    /// On which side of the level it is on.
    limit_direction(limit: Limit, channel: Channel) = "limit{}.direction.{}" @ 0x2212:1, LimitDirection, rw,
        factory(130), dpv1(limit_slot, 0x02);
    /// The level at which it switches on, in the channel's unit.
    limit_level(limit: Limit, channel: Channel) = "limit{}.level.{}" @ 0x3216:1, f32, rw, pdo,
        factory_float(0.0), assumed, dpv1(limit_slot, 0x86);
    /// The level in the channel's decimal places.
    limit_level_fixed(limit: Limit, channel: Channel) = "limit{}.level_fixed.{}" @ 0x2216:1, i32, rw, pdo,
        view_of(limit_level(Limit::One, Channel::X).address()), factory(0), assumed, dpv1(limit_slot, 0x06);
    /// How far the value must come back from the level before it switches off.
    limit_hysteresis(limit: Limit, channel: Channel) = "limit{}.hysteresis.{}" @ 0x3217:1, f32, rw,
        factory_float(0.0), assumed, dpv1(limit_slot, 0x87);
    /// The hysteresis in the channel's decimal places.
    limit_hysteresis_fixed(limit: Limit, channel: Channel) = "limit{}.hysteresis_fixed.{}" @ 0x2217:1, i32,
        rw, view_of(limit_hysteresis(Limit::One, Channel::X).address()), factory(0), assumed,
        dpv1(limit_slot, 0x07);
    /// Whether it is on now.
    limit_state(limit: Limit, channel: Channel) = "limit{}.state.{}" @ 0x2218:1, YesNo, ro, pdo,
        dpv1(limit_slot, 0x08);
    /// Whether it counts towards the verdict.
    limit_in_verdict(limit: Limit, channel: Channel) = "limit{}.in_verdict.{}" @ 0x2219:1, YesNo, rw,
        factory(0), dpv1(limit_slot, 0x09);
    /// The limit switches that were triggered.
    limits_triggered = "limits.triggered" @ 0x2209:0, LimitTriggers, ro, factory(0);
}

codes! {
    /// The value that a limit switch watches.
    pub enum LimitSource: u16 {
        Gross = 214, "gross";
    }

    /// On which side of its level a limit switch is on.
    pub enum LimitDirection: u16 {
        Above = 130, "above";
        Below = 131, "below";
    }
}

flags! {
    /// The limit switches that were triggered.
    pub struct LimitTriggers: u16 {
        /// Limit switch 1 of channel x.
        LIMIT1_X = 1 << 0;
        /// Limit switch 1 of channel y.
        LIMIT1_Y = 1 << 1;
        /// Limit switch 2 of channel x.
        LIMIT2_X = 1 << 2;
        /// Limit switch 2 of channel y.
        LIMIT2_Y = 1 << 3;
        /// Limit switch 3 of channel x.
        LIMIT3_X = 1 << 4;
        /// Limit switch 3 of channel y.
        LIMIT3_Y = 1 << 5;
        /// Limit switch 4 of channel x.
        LIMIT4_X = 1 << 6;
        /// Limit switch 4 of channel y.
        LIMIT4_Y = 1 << 7;
    }
}

impl LimitTriggers {
    /// The flag of one limit switch.
    pub const fn of(limit: Limit, channel: Channel) -> Self {
        Self::from_bits_retain(1 << (2 * limit.position() + channel.position()))
    }
}
