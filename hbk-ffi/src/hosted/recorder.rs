//! The recorder

use hbk::files::Verdict;
use hbk::record::{DeviceState, EventKind, Mode, Recorder};

use super::convert::{status_of, strings};
use super::curve::hbk_time;
use super::device::connector;
use crate::boundary::*;

/// Read the result objects and the curve memory, in place of the device's own files. That changes no
/// setting, but each process must be read before the next one starts.
pub const HBK_RECORD_OBJECTS: u32 = 0x1;
/// The devices go on keeping their files after a stop. THE PRESS CAN THEN STAND STILL until a recorder takes them.
pub const HBK_RECORD_KEEP_SETTINGS: u32 = 0x2;

numbered! { DeviceState, "state of a recording";
    /// What a recorder is doing with a device.
    HBK_RECORDING_CONNECTING = 1 => DeviceState::Connecting;
    HBK_RECORDING_ACTIVE = 2 => DeviceState::Recording;
    HBK_RECORDING_OFFLINE = 3 => DeviceState::Offline;
    HBK_RECORDING_PAUSED = 4 => DeviceState::Paused;
    HBK_RECORDING_FINISHED = 5 => DeviceState::Finished;
    HBK_RECORDING_FAILED = 6 => DeviceState::Failed;
}

/// Stores every process of some MP85As, on threads of its own. Threads may share it.
pub struct hbk_recorder(Recorder);

/// Zero is the default of each.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_recorder_options {
    pub size: u32,
    /// `HBK_RECORD_*` flags.
    pub flags: u32,
    /// Finishes with each device once this many of its processes are stored; by default, never.
    pub cycles: u64,
    /// Takes nothing from the devices while the disk has fewer bytes free; 100 MB by default.
    pub min_free: u64,
    /// For each answer of a device; two seconds by default.
    pub timeout_ms: u32,
    pub reserved: u32,
}

/// Something that happened to one device.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_recorder_event {
    pub size: u32,
    /// The processes that were `stored` or `missed`, both included.
    pub first: u32,
    pub last: u32,
    /// The `HBK_VERDICT_*` of a `stored` process; 0 if its result has none.
    pub verdict: u32,
    /// Who has `failed`; `HBK_OK` for the other kinds.
    pub status: StatusCode,
    /// This computer's local time.
    pub time: hbk_time,
    /// `connected`, `offline`, `changed`, `stored`, `missed`, `counter_reset`, `paused`, `resumed`, `notice`,
    /// `failed` or `finished`. Later releases may add more.
    pub kind: [c_char; 32],
    /// The name of the device's folder.
    pub device: [c_char; 256],
    /// What happened, in words.
    pub text: [c_char; 512],
    /// The paths of the files that were `stored`; empty where one does not fit.
    pub curve: [c_char; 1024],
    pub result: [c_char; 1024],
}

/// How the recording of one device stands. Counts are those since the recorder started.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_recording {
    pub size: u32,
    /// An `HBK_RECORDING_*`.
    pub state: u32,
    pub stored: u64,
    pub nok: u64,
    pub missed: u64,
    /// The events of all devices that gave way to newer ones, because nobody took them.
    pub dropped_events: u64,
    /// The name of its folder.
    pub name: [c_char; 256],
    /// Why it is offline, paused or has failed.
    pub problem: [c_char; 512],
}

growable!(hbk_recorder_options, hbk_recorder_event, hbk_recording);

/// A path that is cut short could name another file.
fn whole_path<const N: usize>(path: &std::path::Path) -> [c_char; N] {
    fixed_text(path.to_str().filter(|path| path.len() < N).unwrap_or_default())
}

/// Starts to record `count` devices into a folder, and returns at once. `NAME=URL` also names a device's
/// subfolder. `options` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_recorder_start(
    folder: CText,
    urls: In<CText>,
    count: usize,
    options: In<hbk_recorder_options>,
    recorder: Mut<*mut hbk_recorder>,
) -> hbk_status {
    recorder.create(|| {
        let hbk_recorder_options { flags, cycles, min_free, timeout_ms, .. } = options.read_options()?;
        let known = flags & !(HBK_RECORD_OBJECTS | HBK_RECORD_KEEP_SETTINGS) == 0;
        or_invalid(known.then_some(()), format_args!("0x{flags:X} are no HBK_RECORD_* flags"))?;
        let mut builder = Recorder::builder(folder.get()?)
            .connector(connector(timeout_ms))
            .mode(if flags & HBK_RECORD_OBJECTS != 0 { Mode::Objects } else { Mode::Files })
            .keep_settings(flags & HBK_RECORD_KEEP_SETTINGS != 0);
        builder = if cycles == 0 { builder } else { builder.cycles(cycles) };
        builder = if min_free == 0 { builder } else { builder.min_free(min_free) };
        Ok(hbk_recorder(
            strings(&urls, count)?.into_iter().fold(builder, |builder, url| builder.device(url)).start()?,
        ))
    })
}

/// The oldest event not yet taken. `HBK_NONE` after `timeout_ms`, or at once if the recorder has finished
/// and none is left.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_recorder_next_event(
    recorder: In<hbk_recorder>,
    timeout_ms: u32,
    event: Mut<hbk_recorder_event>,
) -> hbk_status {
    event.answer_struct(|| {
        let next = recorder.get()?.0.next_event(millis(timeout_ms))?.ok_or(HBK_NONE)?;
        let mut event = hbk_recorder_event {
            time: Some(next.time).into(),
            kind: fixed_text(next.kind.name()),
            device: fixed_text(&next.device),
            text: fixed_text(&next.kind),
            ..Growable::zeroed()
        };
        match next.kind {
            EventKind::Stored { number, verdict, curve, result, .. } => {
                (event.first, event.last, event.verdict) = (number, number, verdict.map_or(0, Verdict::to_c));
                (event.curve, event.result) = (whole_path(&curve), whole_path(&result));
            }
            EventKind::Missed { first, last, .. } => (event.first, event.last) = (first, last),
            EventKind::Failed { kind, .. } => event.status = status_of(kind) as StatusCode,
            _ => {}
        }
        Ok(event)
    })
}

/// How each device stands, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_recorder_status(
    recorder: In<hbk_recorder>,
    position: usize,
    recording: Mut<hbk_recording>,
) -> hbk_status {
    recording.answer_struct(|| {
        let status = recorder.get()?.0.status();
        let device = status.devices.get(position).ok_or(HBK_NONE)?;
        Ok(hbk_recording {
            size: 0,
            state: device.state.to_c(),
            stored: device.stored,
            nok: device.nok,
            missed: device.missed,
            dropped_events: status.dropped_events,
            name: fixed_text(&device.name),
            problem: fixed_text(device.problem.as_deref().unwrap_or_default()),
        })
    })
}

/// Waits until every device has had its cycles, has failed or has been stopped; `HBK_NONE` after `timeout_ms`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_recorder_wait(recorder: In<hbk_recorder>, timeout_ms: u32) -> hbk_status {
    guard(|| if recorder.get()?.0.wait(millis(timeout_ms))? { Ok(()) } else { Err(HBK_NONE) })
}

/// Ends the recording, and puts back the settings that it changed. Status and events can still be taken.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_recorder_stop(recorder: In<hbk_recorder>) -> hbk_status {
    guard(|| recorder.get().map(|recorder| drop(recorder.0.stop())))
}

/// Stops the recorder, and frees it.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_recorder_free(recorder: Mut<hbk_recorder>) {
    recorder.destroy();
}
