//! Control and status of a process (manual 16.2.32 and 16.2.33).

use super::records::{device_slot, process_slot};
use super::{CardState, Mp85a};
use crate::macros::{codes, flags, objects};

objects! {
    Mp85a, Process, "Process";

    /// Starts a process. Any value will do.
    process_start = "process.start" @ 0x2902:0, u16, rw, command, dpv1(device_slot, 0xB2);
    /// Ends the process. Any value will do.
    process_stop = "process.stop" @ 0x2950:30, u16, rw, command, dpv1(process_slot, 0x1E);
    /// The process counter.
    process_number = "process.number" @ 0x2950:1, u32, ro, system, range(0, 999_999),
        dpv1(process_slot, 0x01);
    /// State and verdict of the process.
    process_status = "process.status" @ 0x2950:2, ProcessStatus, ro, dpv1(process_slot, 0x02);
    /// Storing, loading and the state of the card.
    process_status2 = "process.status2" @ 0x2950:34, ProcessStatus2, ro, dpv1(process_slot, 0x22);
    /// Faults of memory, card and network.
    process_errors = "process.errors" @ 0x2950:3, ProcessErrors, rw, state, dpv1(process_slot, 0x03);
    /// Why the alarm was raised.
    process_alarm_reason = "process.alarm_reason" @ 0x2950:5, AlarmReason, ro, dpv1(process_slot, 0x05);
    /// Why the measurement ended.
    process_end_reason = "process.end_reason" @ 0x2950:6, EndReason, ro, dpv1(process_slot, 0x06);
    /// Longest measurement, in seconds.
    process_max_time = "process.max_time" @ 0x2950:4, f32, rw, float_range(0.0, f32::MAX),
        factory_float(600.0), assumed, dpv1(process_slot, 0x04);
    /// x of the curve's last point.
    process_last_x = "process.last_x" @ 0x2950:16, f32, ro, dpv1(process_slot, 0x10);
    /// y of the curve's last point.
    process_last_y = "process.last_y" @ 0x2950:17, f32, ro, dpv1(process_slot, 0x11);
    /// The x that was reached in the overshoot time.
    process_overshoot_x = "process.overshoot_x" @ 0x2950:18, f32, ro, dpv1(process_slot, 0x12);
    /// The y that was reached in the overshoot time.
    process_overshoot_y = "process.overshoot_y" @ 0x2950:19, f32, ro, dpv1(process_slot, 0x13);

    /// What starts a process.
    start_condition = "start.condition" @ 0x2950:35, StartCondition, rw, factory(0), dpv1(process_slot, 0x23);
    /// The x level of the start condition.
    start_x = "start.x" @ 0x2950:36, f32, rw, factory_float(0.0), assumed, dpv1(process_slot, 0x24);
    /// The y level of the start condition.
    start_y = "start.y" @ 0x2950:37, f32, rw, factory_float(0.0), assumed, dpv1(process_slot, 0x25);
    /// What stops the measurement.
    stop_condition = "stop.condition" @ 0x2950:7, StopCondition, rw, factory(0), dpv1(process_slot, 0x07);
    /// The x level of the stop condition.
    stop_x = "stop.x" @ 0x2950:11, f32, rw, factory_float(0.0), assumed, dpv1(process_slot, 0x0B);
    /// The y level of the stop condition.
    stop_y = "stop.y" @ 0x2950:12, f32, rw, factory_float(0.0), assumed, dpv1(process_slot, 0x0C);
    /// How long the measurement goes on after the stop condition, in seconds.
    stop_overshoot_time = "stop.overshoot_time" @ 0x2950:13, f32, rw, float_range(0.0, f32::MAX),
        factory_float(0.0), assumed, dpv1(process_slot, 0x0D);
    /// How long x must rest to count as a standstill, in seconds.
    stop_standstill_time = "stop.standstill_time" @ 0x2950:10, f32, rw, float_range(0.0, f32::MAX),
        factory_float(0.5), assumed, dpv1(process_slot, 0x0A);
    /// The x at which the standstill was recognised.
    stop_standstill_x = "stop.standstill_x" @ 0x2950:8, f32, rw, state, dpv1(process_slot, 0x08);
    /// What ends the process, after which the next can start.
    end_condition = "end.condition" @ 0x2950:44, EndCondition, rw, factory(0), dpv1(process_slot, 0x2C);
    /// The x level of the end condition.
    end_x = "end.x" @ 0x2950:45, f32, rw, factory_float(0.0), assumed, dpv1(process_slot, 0x2D);
    /// The y level of the end condition.
    end_y = "end.y" @ 0x2950:46, f32, rw, factory_float(0.0), assumed, dpv1(process_slot, 0x2E);

    /// The change of x after which a point is stored.
    reduction_x = "reduction.x" @ 0x2950:14, f32, rw, float_range(0.0, f32::MAX), factory_float(0.05),
        assumed, dpv1(process_slot, 0x0E);
    /// The change of y after which a point is stored.
    reduction_y = "reduction.y" @ 0x2950:15, f32, rw, float_range(0.0, f32::MAX), factory_float(0.2), assumed,
        dpv1(process_slot, 0x0F);

    /// What relative windows refer to.
    relative_mode = "relative.mode" @ 0x2950:20, RelativeMode, rw, factory(0), assumed,
        dpv1(process_slot, 0x14);
    /// The y whose crossing is the reference point of x.
    relative_threshold = "relative.threshold" @ 0x2950:21, f32, rw, factory_float(0.0), assumed,
        dpv1(process_slot, 0x15);
    /// The x that the reference point is given.
    relative_target = "relative.target" @ 0x2950:24, f32, rw, factory_float(0.0), assumed,
        dpv1(process_slot, 0x18);
    /// Relative x position.
    relative_x = "relative.x" @ 0x2950:22, f32, ro, dpv1(process_slot, 0x16);
    /// Relative y position.
    relative_y = "relative.y" @ 0x2950:23, f32, ro, dpv1(process_slot, 0x17);
    /// Offset between absolute and relative x in the last process.
    relative_offset_x = "relative.offset_x" @ 0x2950:25, f32, ro, dpv1(process_slot, 0x19);
    /// Offset between absolute and relative y in the last process.
    relative_offset_y = "relative.offset_y" @ 0x2950:26, f32, ro, dpv1(process_slot, 0x1A);
}

codes! {
    /// What starts a process.
    pub enum StartCondition: u16 {
        /// A digital input or a command.
        External = 0, "external";
        XBelow = 1, "x_below";
        XAbove = 2, "x_above";
        YBelow = 3, "y_below";
        YAbove = 4, "y_above";
        XBelowYBelow = 5, "x_below_y_below";
        XBelowYAbove = 6, "x_below_y_above";
        XAboveYBelow = 7, "x_above_y_below";
        XAboveYAbove = 8, "x_above_y_above";
    }

    /// What stops the measurement. The overshoot time follows a level.
    pub enum StopCondition: u16 {
        /// A digital input or a command.
        External = 0, "external";
        Standstill = 1, "standstill";
        XBelow = 2, "x_below";
        XAbove = 3, "x_above";
        YBelow = 4, "y_below";
        YAbove = 5, "y_above";
        XBelowYBelow = 6, "x_below_y_below";
        XBelowYAbove = 7, "x_below_y_above";
        XAboveYBelow = 8, "x_above_y_below";
        XAboveYAbove = 9, "x_above_y_above";
        /// x turns back.
        XReturning = 10, "x_returning";
    }

    /// What ends a process.
    pub enum EndCondition: u16 {
        /// A digital input, a command, or the start condition no longer holding.
        External = 0, "external";
        XBelow = 1, "x_below";
        XAbove = 2, "x_above";
        YBelow = 3, "y_below";
        YAbove = 4, "y_above";
        XBelowYBelow = 5, "x_below_y_below";
        XBelowYAbove = 6, "x_below_y_above";
        XAboveYBelow = 7, "x_above_y_below";
        XAboveYAbove = 8, "x_above_y_above";
    }

    /// Where the curve left the alarm window.
    pub enum AlarmReason: u16 {
        /// There was no alarm. The manual lists no such code.
        None = 0, "none";
        XTooBig = 11, "x_too_big";
        XTooSmall = 12, "x_too_small";
        YTooBig = 13, "y_too_big";
        YTooSmall = 14, "y_too_small";
    }

    /// Why a measurement ended. Codes 11 to 14 are those of the alarm.
    pub enum EndReason: u16 {
        /// It has not ended. The manual lists no such code.
        None = 0, "none";
        MaxTime = 2, "max_time";
        /// The stop condition was met and the overshoot time is over.
        OvershootTime = 3, "overshoot_time";
        ExternalStop = 4, "external_stop";
        Standstill = 6, "standstill";
        /// The curve memory is full.
        BufferOverflow = 7, "buffer_overflow";
        XReturning = 8, "x_returning";
        /// There were more than 16 switching operations (-S variants).
        TooManySwitchings = 9, "too_many_switchings";
        XTooBig = 11, "x_too_big";
        XTooSmall = 12, "x_too_small";
        YTooBig = 13, "y_too_big";
        YTooSmall = 14, "y_too_small";
        LeftRange = 15, "left_range";
    }
}

flags! {
    /// The state and verdict of a process.
    pub struct ProcessStatus: u16 {
        /// The process has started.
        STARTED = 1 << 0;
        /// The process has been initialised.
        INITIALIZED = 1 << 1;
        /// The measurement has stopped.
        STOPPED = 1 << 3;
        /// The curve is being judged.
        CALCULATING = 1 << 4;
        /// The next process can start.
        READY = 1 << 5;
        /// The overshoot time is running.
        OVERSHOOT = 1 << 6;
        /// The result can be read.
        RESULT_VALID = 1 << 10;
        /// The verdict is OK.
        OK = 1 << 12;
        /// The verdict is NOK.
        NOK = 1 << 13;
        /// What is judged in real time is OK.
        ONLINE_OK = 1 << 14;
        /// What is judged in real time is NOK.
        ONLINE_NOK = 1 << 15;
    }

    /// What the device does beside the process.
    pub struct ProcessStatus2: u16 {
        /// Memory is being allocated.
        ALLOCATING = 1 << 0;
        /// Data are going to the card or the PC.
        SAVING = 1 << 2;
        /// The overshoot time is running.
        OVERSHOOT = 1 << 4;
        /// The state of the card, coded as in `card.state`.
        CARD_STATE = 7 << 8;
        /// Changes at 1 Hz.
        HEARTBEAT = 1 << 13;
        /// A parameter set is being loaded.
        LOADING = 1 << 14;
    }

    /// Faults of memory, card and network.
    pub struct ProcessErrors: u16 {
        /// There is no memory left for process data.
        ALLOCATION_ERROR = 1 << 1;
        /// The EEPROM could not be read.
        EEPROM_ERROR = 1 << 4;
        /// The flash could not be read.
        FLASH_ERROR = 1 << 5;
        /// An XML parameter set has the wrong length.
        XML_LENGTH_ERROR = 1 << 6;
        /// The card could not be read or written.
        CARD_ACCESS_ERROR = 1 << 7;
        /// Less than 5 MB are free on the card.
        CARD_ALMOST_FULL = 1 << 8;
        /// The card is full.
        CARD_FULL = 1 << 9;
        /// Less than 16 kB are free in the transfer memory.
        TRANSFER_MEMORY_ALMOST_FULL = 1 << 10;
        /// There is no Ethernet link.
        NO_ETHERNET = 1 << 11;
        /// No client is connected.
        TCP_INACTIVE = 1 << 12;
        /// The connection is interrupted for the moment.
        TCP_INTERRUPTED = 1 << 13;
        /// There is no card in the device.
        NO_CARD = 1 << 14;
    }

    /// What relative windows refer to.
    pub struct RelativeMode: u16 {
        /// x counts from the end of the curve; otherwise from where y crosses the threshold.
        X_FROM_END = 1 << 0;
        /// y crosses the threshold upwards; otherwise downwards.
        RISING_EDGE = 1 << 1;
        /// y counts from the largest y in window 2; otherwise from the smallest.
        Y_FROM_MAX = 1 << 3;
        /// y counts from the mean y in window 2.
        Y_FROM_MEAN = 1 << 4;
    }
}

impl ProcessStatus2 {
    /// The state of the card.
    pub const fn card_state(self) -> CardState {
        CardState::from_code((self.bits() & Self::CARD_STATE.bits()) >> 8)
    }
}
