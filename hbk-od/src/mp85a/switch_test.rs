//! The switch and haptic tests of the EASYswitch variants (manual 16.2.29 and 16.2.30).

use super::common::EASYSWITCH;
use super::records::tolerance_slot;
use super::{Mp85a, OnOff, SwitchingPoint, ToleranceWindow};
use crate::macros::{codes, flags, objects};

objects! {
    Mp85a, SwitchTest, "Switch and haptic tests";

    /// The switching operation that the window expects.
    switch_mode(window: ToleranceWindow) = "window{}.switch.mode" @ 0x2943:42, SwitchMode, rw, factory(0),
        assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x2A);
    /// Whether the switch may chatter in the window.
    switch_allow_chatter(window: ToleranceWindow) = "window{}.switch.allow_chatter" @ 0x2943:61, OnOff, rw,
        factory(0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x3D);

    /// Smallest actuation force that is OK.
    haptic_actuation_force_min(window: ToleranceWindow) = "window{}.haptic.actuation_force_min"
        @ 0x2943:43, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x2B);
    /// Largest actuation force that is OK.
    haptic_actuation_force_max(window: ToleranceWindow) = "window{}.haptic.actuation_force_max"
        @ 0x2943:44, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x2C);
    /// Largest differential force that is OK.
    haptic_force_difference_max(window: ToleranceWindow) = "window{}.haptic.force_difference_max"
        @ 0x2943:45, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x2D);
    /// Smallest differential force that is OK.
    haptic_force_difference_min(window: ToleranceWindow) = "window{}.haptic.force_difference_min"
        @ 0x2943:46, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x2E);
    /// Largest differential travel that is OK.
    haptic_travel_difference_max(window: ToleranceWindow) = "window{}.haptic.travel_difference_max"
        @ 0x2943:47, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x2F);
    /// Smallest differential travel that is OK.
    haptic_travel_difference_min(window: ToleranceWindow) = "window{}.haptic.travel_difference_min"
        @ 0x2943:48, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x30);
    /// Largest force/travel ratio that is OK.
    haptic_force_travel_ratio_max(window: ToleranceWindow) = "window{}.haptic.force_travel_ratio_max"
        @ 0x2943:49, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x31);
    /// Smallest force/travel ratio that is OK.
    haptic_force_travel_ratio_min(window: ToleranceWindow) = "window{}.haptic.force_travel_ratio_min"
        @ 0x2943:50, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x32);
    /// Largest click ratio that is OK.
    haptic_click_ratio_max(window: ToleranceWindow) = "window{}.haptic.click_ratio_max"
        @ 0x2943:51, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x33);
    /// Smallest click ratio that is OK.
    haptic_click_ratio_min(window: ToleranceWindow) = "window{}.haptic.click_ratio_min"
        @ 0x2943:52, f32, rw, factory_float(0.0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x34);
    /// The figures that are tested.
    haptic_checks(window: ToleranceWindow) = "window{}.haptic.checks" @ 0x2943:53, HapticChecks, rw,
        maybe_float, factory(0), assumed, only(EASYSWITCH), dpv1(tolerance_slot, 0x35);
    /// Actuation force, Fa.
    haptic_actuation_force(window: ToleranceWindow) = "window{}.haptic.actuation_force"
        @ 0x2943:54, f32, ro, only(EASYSWITCH), dpv1(tolerance_slot, 0x36);
    /// Return force, Fr.
    haptic_return_force(window: ToleranceWindow) = "window{}.haptic.return_force"
        @ 0x2943:55, f32, ro, only(EASYSWITCH), dpv1(tolerance_slot, 0x37);
    /// Differential force, Fa - Fr.
    haptic_force_difference(window: ToleranceWindow) = "window{}.haptic.force_difference"
        @ 0x2943:56, f32, ro, only(EASYSWITCH), dpv1(tolerance_slot, 0x38);
    /// Differential travel, Sr - Sa.
    haptic_travel_difference(window: ToleranceWindow) = "window{}.haptic.travel_difference"
        @ 0x2943:57, f32, ro, only(EASYSWITCH), dpv1(tolerance_slot, 0x39);
    /// Force/travel ratio, (Fa - Fr) / (Sr - Sa).
    haptic_force_travel_ratio(window: ToleranceWindow) = "window{}.haptic.force_travel_ratio"
        @ 0x2943:58, f32, ro, only(EASYSWITCH), dpv1(tolerance_slot, 0x3A);
    /// Click ratio in percent, 100 (Fa - Fr) / Fa.
    haptic_click_ratio(window: ToleranceWindow) = "window{}.haptic.click_ratio"
        @ 0x2943:59, f32, ro, only(EASYSWITCH), dpv1(tolerance_slot, 0x3B);
    /// The figures that were not OK.
    haptic_errors(window: ToleranceWindow) = "window{}.haptic.errors" @ 0x2943:60, HapticErrors, ro,
        maybe_float, only(EASYSWITCH), dpv1(tolerance_slot, 0x3C);

    /// Number of switching operations in the last process.
    switching_count = "switching.count" @ 0x2970:0, u8, ro, only(EASYSWITCH);
    /// x at the switching operation.
    switching_x(point: SwitchingPoint) = "switching{}.x" @ 0x2960:1, f32, rw, state, only(EASYSWITCH);
    /// y at the switching operation.
    switching_y(point: SwitchingPoint) = "switching{}.y" @ 0x2960:2, f32, rw, state, only(EASYSWITCH);
    /// Whether the switch opened or closed.
    switching_direction(point: SwitchingPoint) = "switching{}.direction" @ 0x2960:3, SwitchingDirection, rw,
        state, only(EASYSWITCH);
    /// The digital input that switched, from 1 to 5.
    switching_input(point: SwitchingPoint) = "switching{}.input" @ 0x2960:4, u16, rw, state, range(1, 5),
        only(EASYSWITCH);
    /// The point of the curve at the switching operation; there while the process still runs.
    switching_live_point(point: SwitchingPoint) = "switching{}.live_point" @ 0x2980:1, u16, ro,
        only(EASYSWITCH);
    /// Whether the switch opened or closed; there while the process still runs.
    switching_live_direction(point: SwitchingPoint) = "switching{}.live_direction" @ 0x2980:2,
        SwitchingDirection, ro, only(EASYSWITCH);
    /// The digital input that switched; there while the process still runs.
    switching_live_input(point: SwitchingPoint) = "switching{}.live_input" @ 0x2980:3, u16, ro,
        only(EASYSWITCH);
}

codes! {
    /// Whether a switch opened or closed.
    pub enum SwitchingDirection: u16 {
        /// There was no such operation. The manual lists no such code.
        None = 0, "none";
        Off = 1, "off";
        On = 2, "on";
    }
}

flags! {
    /// The switching operation that a window expects.
    pub struct SwitchMode: u16 {
        /// The number of the digital input.
        INPUT = 0x0F;
        /// The switch closes; otherwise it opens.
        SWITCH_ON = 1 << 4;
    }

    /// What a haptic window tests.
    pub struct HapticChecks: u16 {
        /// The electrical switching operation.
        SWITCH_TEST = 1 << 0;
        /// The actuation force.
        ACTUATION_FORCE = 1 << 1;
        /// The return force.
        RETURN_FORCE = 1 << 2;
        /// The differential force.
        FORCE_DIFFERENCE = 1 << 3;
        /// The differential travel.
        TRAVEL_DIFFERENCE = 1 << 4;
        /// The force/travel ratio.
        FORCE_TRAVEL_RATIO = 1 << 5;
        /// The click ratio.
        CLICK_RATIO = 1 << 6;
    }

    /// The haptic figures that were not OK.
    pub struct HapticErrors: u16 {
        /// The actuation force.
        ACTUATION_FORCE = 1 << 0;
        /// The return force.
        RETURN_FORCE = 1 << 1;
        /// The differential force.
        FORCE_DIFFERENCE = 1 << 2;
        /// The differential travel.
        TRAVEL_DIFFERENCE = 1 << 3;
        /// The force/travel ratio.
        FORCE_TRAVEL_RATIO = 1 << 4;
        /// The click ratio.
        CLICK_RATIO = 1 << 5;
    }
}
