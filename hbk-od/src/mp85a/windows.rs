//! Windows, the tolerance band and the envelope (manual 16.2.27, 16.2.28 and 16.2.31).

use super::records::{corner_slot, device_slot, process_slot, window_slot};
use super::{BandPoint, Corner, Mp85a, Side, Window};
use crate::Value;
use crate::declaration::Positions;
use crate::macros::{codes, flags, objects};

/// The alarm and range windows start wide open; the tolerance windows start empty.
fn factory_edge(window: u8, upper: bool) -> Value<'static> {
    Value::F32(match (window, upper) {
        (0 | 1, true) => 1e6,
        (0 | 1, false) => -1e6,
        _ => 0.0,
    })
}

fn factory_mode([window, _]: Positions) -> Value<'static> {
    let open = WindowMode::ACTIVE | WindowMode::RECTANGULAR;
    Value::U16(if window < 2 { open.bits() } else { 0 })
}

fn factory_type([window, _]: Positions) -> Value<'static> {
    Value::U16(1 << window.min(2))
}

objects! {
    Mp85a, Windows, "Windows, band and envelope";

    /// What the curve is judged by.
    evaluation_mode = "evaluation.mode" @ 0x2904:0, EvaluationMode, rw, factory(2040),
        dpv1(device_slot, 0xB4);
    /// Creates a window: 1 alarm, 2 range, 3 to 11 the tolerance windows.
    windows_create = "windows.create" @ 0x2910:0, u16, rw, command, range(1, 11), dpv1(device_slot, 0xC0);
    /// Deletes a window: 1 alarm, 2 range, 3 to 11 the tolerance windows.
    windows_delete = "windows.delete" @ 0x2911:0, u16, rw, command, range(1, 11), dpv1(device_slot, 0xC1);
    /// Puts the edits of a window into effect: 1 alarm, 2 range, 3 to 11 the tolerance windows.
    windows_apply = "windows.apply" @ 0x2912:0, u16, rw, command, range(1, 11), dpv1(device_slot, 0xC2);
    /// Outcome of the last command on a window.
    windows_error = "windows.error" @ 0x2915:0, WindowError, rw, state, dpv1(device_slot, 0xC5);
    /// When the next of the windows that are judged in sequence becomes active.
    windows_sequence = "windows.sequence" @ 0x2950:42, SequenceOption, rw, factory(1), assumed,
        dpv1(process_slot, 0x2A);
    /// The windows that were OK in the last process.
    windows_result = "windows.result" @ 0x2950:32, WindowResults, ro, dpv1(process_slot, 0x20);

    /// Kind of window.
    window_type(window: Window) = "{}.type" @ 0x2941:1, WindowType, ro, factory_each(factory_type),
        dpv1(window_slot, 0x01);
    /// Name of the window.
    window_name(window: Window) = "{}.name" @ 0x2941:2, str, rw, length(17), factory_text(""), assumed,
        dpv1(window_slot, 0x02);
    /// x of a corner; in a relative window, from the reference point.
    window_x(window: Window, corner: Corner) = "{}.{}.x" @ 0x2941:3, f32, rw,
        factory_each(|[window, corner]| factory_edge(window, corner % 2 == 1)), assumed,
        dpv1(corner_slot, 0x03);
    /// y of a corner; in a relative window, from the reference point.
    window_y(window: Window, corner: Corner) = "{}.{}.y" @ 0x2941:4, f32, rw,
        factory_each(|[window, corner]| factory_edge(window, corner >= 2)), assumed, dpv1(corner_slot, 0x04);
    /// How the window is judged.
    window_mode(window: Window) = "{}.mode" @ 0x2941:13, WindowMode, rw, factory_each(factory_mode), assumed,
        dpv1(window_slot, 0x0D);
    /// What the curve may do at this side.
    window_side(window: Window, side: Side) = "{}.side.{}" @ 0x2941:14, SideMode, rw, factory(0), assumed,
        dpv1(window_slot, 0x0E);
    /// x of a corner where the last process placed it. The device sets it.
    window_absolute_x(window: Window, corner: Corner) = "{}.absolute.{}.x" @ 0x2941:18, f32, rw, state,
        dpv1(corner_slot, 0x12);
    /// y of a corner where the last process placed it. The device sets it.
    window_absolute_y(window: Window, corner: Corner) = "{}.absolute.{}.y" @ 0x2941:19, f32, rw, state,
        dpv1(corner_slot, 0x13);
    /// The window's result and its faults.
    window_result(window: Window) = "{}.result" @ 0x2941:30, WindowResult, ro, dpv1(window_slot, 0x1E);
    /// Where the curve is with respect to the window.
    window_status(window: Window) = "{}.status" @ 0x2941:31, WindowStatus, ro, dpv1(window_slot, 0x1F);
    /// Mean x in the window.
    window_x_mean(window: Window) = "{}.x_mean" @ 0x2941:32, f32, ro, dpv1(window_slot, 0x20);
    /// Mean y in the window.
    window_y_mean(window: Window) = "{}.y_mean" @ 0x2941:33, f32, ro, dpv1(window_slot, 0x21);
    /// Smallest y in the window.
    window_y_min(window: Window) = "{}.y_min" @ 0x2941:34, f32, ro, dpv1(window_slot, 0x22);
    /// x of the point with the smallest y.
    window_x_at_y_min(window: Window) = "{}.x_at_y_min" @ 0x2941:35, f32, ro, dpv1(window_slot, 0x23);
    /// Largest y in the window.
    window_y_max(window: Window) = "{}.y_max" @ 0x2941:36, f32, ro, dpv1(window_slot, 0x24);
    /// x of the point with the largest y.
    window_x_at_y_max(window: Window) = "{}.x_at_y_max" @ 0x2941:37, f32, ro, dpv1(window_slot, 0x25);
    /// Smallest x in the window.
    window_x_min(window: Window) = "{}.x_min" @ 0x2941:38, f32, ro, dpv1(window_slot, 0x26);
    /// y of the point with the smallest x.
    window_y_at_x_min(window: Window) = "{}.y_at_x_min" @ 0x2941:39, f32, ro, dpv1(window_slot, 0x27);
    /// Largest x in the window.
    window_x_max(window: Window) = "{}.x_max" @ 0x2941:40, f32, ro, dpv1(window_slot, 0x28);
    /// y of the point with the largest x.
    window_y_at_x_max(window: Window) = "{}.y_at_x_max" @ 0x2941:41, f32, ro, dpv1(window_slot, 0x29);

    /// x of a point of the tolerance band or envelope.
    band_x(point: BandPoint) = "band.point{}.x" @ 0x294D:1, f32, rw, factory_float(0.0), assumed,
        dpv1(process_slot, 0x80);
    /// y of a point of the tolerance band or envelope.
    band_y(point: BandPoint) = "band.point{}.y" @ 0x294E:1, f32, rw, factory_float(0.0), assumed,
        dpv1(process_slot, 0xC0);
}

codes! {
    /// What a curve is judged by.
    pub enum EvaluationMode: u16 {
        /// Tolerance windows, and the switch test.
        Windows = 2040, "windows";
        /// The whole curve must lie in the tolerance band.
        Band = 2041, "band";
        /// The curve must enter the envelope at one end and leave at the other.
        Envelope = 2045, "envelope";
    }

    /// The outcome of a command on a window.
    pub enum WindowError: i8 {
        None = 0, "none";
        TooMany = 2, "too_many";
        AlreadyExists = 3, "already_exists";
        DoesNotExist = 4, "does_not_exist";
        CannotDelete = 5, "cannot_delete";
        NotToleranceWindow = 7, "not_tolerance_window";
    }

    /// A kind of window.
    pub enum WindowType: u16 {
        Alarm = 1, "alarm";
        Range = 2, "range";
        Tolerance = 4, "tolerance";
    }

    /// Where the curve is with respect to a window.
    pub enum WindowStatus: u16 {
        /// The window has not been judged. The manual lists no such code.
        None = 0, "none";
        FirstEntry = 1, "first_entry";
        Outside = 2, "outside";
        Inside = 3, "inside";
        /// The curve was inside and has left.
        Exited = 4, "exited";
    }
}

flags! {
    /// How a window is judged.
    pub struct WindowMode: u16 {
        /// The window is in use.
        ACTIVE = 1 << 0;
        /// It is judged while the process runs.
        REAL_TIME = 1 << 1;
        /// It is a rectangle; otherwise it is slanted.
        RECTANGULAR = 1 << 3;
        /// Its x counts from a reference point.
        X_RELATIVE = 1 << 4;
        /// Its y counts from a value of window 2.
        Y_RELATIVE = 1 << 5;
        /// It takes its turn in the sequence of windows.
        SEQUENCE = 1 << 6;
        /// The course of the curve is judged.
        CURVE = 1 << 8;
        /// The mean of x is judged.
        X_MEAN = 1 << 9;
        /// The mean of y is judged.
        Y_MEAN = 1 << 10;
        /// It is a switch test window (-S variants).
        SWITCH_TEST = 1 << 11;
        /// It is a haptic test window (-S variants).
        HAPTIC_TEST = 1 << 12;
        /// Its result does not count towards the verdict.
        NOT_IN_VERDICT = 1 << 13;
    }

    /// What the curve may do at one side of a window.
    pub struct SideMode: u16 {
        /// It may enter here.
        ENTRY = 1 << 0;
        /// It may leave here.
        EXIT = 1 << 1;
        /// The extreme towards this side goes into the statistics.
        STATISTICS = 1 << 2;
    }

    /// When the next window of a sequence becomes active.
    pub struct SequenceOption: u16 {
        /// When the curve enters the present one.
        AFTER_ENTRY = 1 << 0;
        /// When the curve leaves the present one.
        AFTER_EXIT = 1 << 1;
    }

    /// The result of one window.
    pub struct WindowResult: u16 {
        /// The curve did not enter as it should.
        ENTRY_ERROR = 1 << 0;
        /// The curve did not leave as it should.
        EXIT_ERROR = 1 << 1;
        /// The left side was violated.
        X_TOO_SMALL = 1 << 4;
        /// The right side was violated.
        X_TOO_BIG = 1 << 5;
        /// The bottom was violated.
        Y_TOO_SMALL = 1 << 6;
        /// The top was violated.
        Y_TOO_BIG = 1 << 7;
        /// The switch switched more than once (-S variants).
        CHATTER = 1 << 8;
        /// The switch did not switch, or not as expected (-S variants).
        SWITCHING_ERROR = 1 << 9;
        /// The curve left before it had entered.
        EXIT_BEFORE_ENTRY = 1 << 12;
        /// The window is OK.
        OK = 1 << 15;
    }

    /// The tolerance windows that were OK.
    pub struct WindowResults: u16 {
        /// Window 1.
        WINDOW1 = 1 << 0;
        /// Window 2.
        WINDOW2 = 1 << 1;
        /// Window 3.
        WINDOW3 = 1 << 2;
        /// Window 4.
        WINDOW4 = 1 << 3;
        /// Window 5.
        WINDOW5 = 1 << 4;
        /// Window 6.
        WINDOW6 = 1 << 5;
        /// Window 7.
        WINDOW7 = 1 << 6;
        /// Window 8.
        WINDOW8 = 1 << 7;
        /// Window 9.
        WINDOW9 = 1 << 8;
        /// The windows as a whole.
        ALL_OK = 1 << 15;
    }
}
