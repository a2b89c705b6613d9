//! MP85A: processes

use hbk::mp85a::{Mark, ProcessSettings};

use super::convert::{code, number};
use super::criteria::hbk_position;
use super::curve::hbk_curve;
use super::device::hbk_device;
use super::result::hbk_result;
use crate::boundary::*;

/// Stands for one process, so that `hbk_mp85a_wait_for_result` gives its result and no other. It needs no freeing.
#[repr(C)]
pub struct hbk_mark {
    opaque: [u64; 24],
}

/// What the device is doing.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_process_status {
    pub size: u32,
    pub process_number: u32,
    /// `HBK_MP85A_PROCESS_STATUS_*`, `HBK_MP85A_PROCESS_STATUS2_*` and `HBK_MP85A_PROCESS_ERRORS_*` flags.
    pub process: u32,
    pub background: u32,
    pub errors: u32,
    /// Each 1 or 0: a process can start; one has started and has no result yet; a result can be read.
    pub is_ready: u8,
    pub is_running: u8,
    pub has_result: u8,
    pub reserved: u8,
}

/// What starts, stops and ends a process. Recording stops first; the process ends, and is judged, then or
/// later. Read the settings, change them and write them back. Times are in seconds.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_process_settings {
    pub size: u32,
    /// An `HBK_MP85A_START_CONDITION_*`, and its values.
    pub start: u32,
    pub start_at: hbk_position,
    /// An `HBK_MP85A_STOP_CONDITION_*`, and its values.
    pub stop: u32,
    pub stop_at: hbk_position,
    /// How long recording goes on after those values are passed.
    pub overshoot_time: f32,
    /// How long x must rest to count as standing still.
    pub standstill_time: f32,
    /// An `HBK_MP85A_END_CONDITION_*`, and its values.
    pub end: u32,
    pub end_at: hbk_position,
    /// After this a process that is still recording ends; 0 for no limit.
    pub max_time: f32,
    /// A point is stored when x or y has changed by this much.
    pub increments: hbk_position,
}

storage!(hbk_mark, Mark, b"Mark");
growable!(hbk_process_status, hbk_process_settings);

/// What the device is doing.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_status(device: In<hbk_device>, status: Mut<hbk_process_status>) -> hbk_status {
    status.answer_struct(|| {
        let status = device.mp85a()?.status()?;
        Ok(hbk_process_status {
            size: 0,
            process_number: status.process_number,
            process: number(status.process),
            background: number(status.background),
            errors: number(status.errors),
            is_ready: status.is_ready().into(),
            is_running: status.is_running().into(),
            has_result: status.has_result().into(),
            reserved: 0,
        })
    })
}

/// The start, stop and end conditions, the longest time and the data reduction.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_process_settings(
    device: In<hbk_device>,
    settings: Mut<hbk_process_settings>,
) -> hbk_status {
    settings.answer_struct(|| {
        let settings = device.mp85a()?.process_settings()?;
        Ok(hbk_process_settings {
            size: 0,
            start: number(settings.start),
            start_at: Some(settings.start_at).into(),
            stop: number(settings.stop),
            stop_at: Some(settings.stop_at).into(),
            overshoot_time: settings.overshoot_time,
            standstill_time: settings.standstill_time,
            end: number(settings.end),
            end_at: Some(settings.end_at).into(),
            max_time: settings.max_time,
            increments: Some(settings.increments).into(),
        })
    })
}

/// Sets them, between processes.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_process_settings(
    device: In<hbk_device>,
    settings: In<hbk_process_settings>,
) -> hbk_status {
    guard(|| {
        let (given, mut settings) = (settings.read_struct()?, ProcessSettings::new());
        (settings.start, settings.start_at) = (code(given.start)?, given.start_at.into());
        (settings.stop, settings.stop_at) = (code(given.stop)?, given.stop_at.into());
        (settings.end, settings.end_at) = (code(given.end)?, given.end_at.into());
        (settings.overshoot_time, settings.standstill_time) = (given.overshoot_time, given.standstill_time);
        (settings.max_time, settings.increments) = (given.max_time, given.increments.into());
        Ok(device.mp85a()?.set_process_settings(&settings)?)
    })
}

/// Names the workpieces from now on, in up to 59 characters. The device keeps `-` for anything but letters and digits.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_workpiece_name(device: In<hbk_device>, name: CText) -> hbk_status {
    guard(|| Ok(device.mp85a()?.set_workpiece_name(name.get()?).map(drop)?))
}

/// Waits until a process can start. A timeout's message says what holds the device back.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_wait_until_ready(device: In<hbk_device>, timeout_ms: u32) -> hbk_status {
    guard(|| Ok(device.mp85a()?.wait_until_ready(millis(timeout_ms))?))
}

/// Starts a process at once and marks it, or fails if the device is not ready.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_start(device: In<hbk_device>, process: Mut<hbk_mark>) -> hbk_status {
    process.init(|| Ok(device.mp85a()?.start()?))
}

/// Ends the running process.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_stop(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.mp85a()?.stop()?))
}

/// Marks the running process or, if there is none, the next. Use it where a PLC or a start condition starts them.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_next_process(device: In<hbk_device>, process: Mut<hbk_mark>) -> hbk_status {
    process.init(|| Ok(device.mp85a()?.next_process()?))
}

/// Marks the process after a result's own. Chain these to follow a line without a gap.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_next_process(result: In<hbk_result>, process: Mut<hbk_mark>) -> hbk_status {
    process.init(|| Ok(result.get()?.process()?.next_process()))
}

/// Waits for a process to end, and reads its result. One that `hbk_mp85a_start` began is ended once its stop
/// condition is met. After a timeout the mark is still good. `HBK_ERROR_STATE` says that a later process has
/// replaced the result.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_wait_for_result(
    device: In<hbk_device>,
    process: In<hbk_mark>,
    timeout_ms: u32,
    result: Mut<*mut hbk_result>,
) -> hbk_status {
    result.create(|| Ok(device.mp85a()?.wait_for_result(*process.state()?, millis(timeout_ms))?.into()))
}

/// The result of the last process, however old; `HBK_NONE` during a process and before the first.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_last_result(device: In<hbk_device>, result: Mut<*mut hbk_result>) -> hbk_status {
    result.create(|| Ok(device.mp85a()?.last_result()?.ok_or(HBK_NONE)?.into()))
}

/// The curve of a result's process; it fails if a later one has replaced it. With NULL for the result, that
/// of the last process.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_curve(
    device: In<hbk_device>,
    result: In<hbk_result>,
    curve: Mut<*mut hbk_curve>,
) -> hbk_status {
    curve.create(|| match result.optional() {
        Some(result) => Ok(hbk_curve(device.mp85a()?.curve_of(result.process()?)?)),
        None => Ok(hbk_curve(device.mp85a()?.curve()?)),
    })
}
