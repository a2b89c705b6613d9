//! MP85A: parameter sets, statistics, clock and files

use hbk::mp85a::{DateTime, Distribution, ParameterSet};

use super::convert::narrow;
use super::curve::hbk_time;
use super::device::hbk_device;
use super::general::hbk_data;
use crate::boundary::*;

/// Set 1 to 31 in flash. Set 0 holds the factory settings, and can only be loaded.
pub const HBK_SET_FLASH: u32 = 1;
/// Binary set 0 to 999 on the memory card.
pub const HBK_SET_CARD: u32 = 2;
/// XML set 1 to 31 on the memory card.
pub const HBK_SET_CARD_XML: u32 = 3;
/// The set of joint 0 to 99999999 on the memory card.
pub const HBK_SET_JOINT: u32 = 4;

/// How one value of a window was spread over many processes.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_distribution {
    pub mean: f32,
    pub standard_deviation: f32,
    pub extreme: f32,
    /// The counts in the classes, from the lowest.
    pub classes: [u32; 9],
}

/// The statistics of one tolerance window in one flash set.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_window_statistics {
    pub size: u32,
    /// The processes of the set, and those that were OK.
    pub processes: u32,
    pub processes_ok: u32,
    /// How often the window was OK and NOK.
    pub ok: u32,
    pub nok: u32,
    pub minima: hbk_distribution,
    pub maxima: hbk_distribution,
}

growable!(hbk_window_statistics);

fn parameter_set(place: u32, number: u32) -> Result<ParameterSet> {
    match place {
        HBK_SET_FLASH => narrow(number).map(ParameterSet::Flash),
        HBK_SET_CARD => narrow(number).map(ParameterSet::Card),
        HBK_SET_CARD_XML => narrow(number).map(ParameterSet::CardXml),
        HBK_SET_JOINT => Ok(ParameterSet::Joint(number)),
        _ => Err(invalid(format_args!("{place} is no place for a parameter set"))),
    }
}

impl From<Distribution> for hbk_distribution {
    fn from(Distribution { mean, standard_deviation, extreme, classes, .. }: Distribution) -> Self {
        Self { mean, standard_deviation, extreme, classes }
    }
}

/// Loads a parameter set from an `HBK_SET_*` place, and waits until it is in effect.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_load_parameter_set(
    device: In<hbk_device>,
    place: u32,
    number: u32,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.load_parameter_set(parameter_set(place, number)?, millis(timeout_ms))?))
}

/// Saves the present settings as a parameter set. Until then they are lost with the power.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_save_parameter_set(
    device: In<hbk_device>,
    place: u32,
    number: u32,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.save_parameter_set(parameter_set(place, number)?)?))
}

/// The statistics of tolerance window 1 to 9 in flash set 0 to 31.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_window_statistics(
    device: In<hbk_device>,
    parameter_set: u16,
    window: u8,
    statistics: Mut<hbk_window_statistics>,
) -> hbk_status {
    statistics.answer_struct(|| {
        let found = device.mp85a()?.window_statistics(parameter_set, window)?;
        Ok(hbk_window_statistics {
            size: 0,
            processes: found.processes,
            processes_ok: found.processes_ok,
            ok: found.ok,
            nok: found.nok,
            minima: found.minima.into(),
            maxima: found.maxima.into(),
        })
    })
}

/// The device's local time; `HBK_NONE` if it flags its clock as wrong.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_clock(device: In<hbk_device>, time: Mut<hbk_time>) -> hbk_status {
    time.answer(|| Ok(Some(device.mp85a()?.clock()?.ok_or(HBK_NONE)?).into()))
}

/// Sets the clock; with NULL, to this computer's local time.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_clock(device: In<hbk_device>, time: In<hbk_time>) -> hbk_status {
    guard(|| {
        let time = match time.optional() {
            Some(time) => DateTime::new(time.year, time.month, time.day, time.hour, time.minute, time.second),
            None => Some(DateTime::now()),
        };
        Ok(device.mp85a()?.set_clock(or_invalid(time, "there is no such date or time")?)?)
    })
}

/// Stops using the memory card, and waits until it can be taken out.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_eject_card(device: In<hbk_device>, timeout_ms: u32) -> hbk_status {
    guard(|| Ok(device.mp85a()?.eject_card(millis(timeout_ms))?))
}

/// Takes the memory card into use, and waits until that is done.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_initialize_card(device: In<hbk_device>, timeout_ms: u32) -> hbk_status {
    guard(|| Ok(device.mp85a()?.initialize_card(millis(timeout_ms))?))
}

/// Takes the oldest waiting curve or result file OUT OF the device; `HBK_NONE` if there is none. Files wait
/// while `storage.location` is the bus. `name` is made safe for a path. Free both with `hbk_data_free`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_take_file(
    device: In<hbk_device>,
    name: Mut<*mut hbk_data>,
    content: Mut<*mut hbk_data>,
) -> hbk_status {
    content.create(|| {
        name.address()?;
        let file = device.mp85a()?.take_file()?.ok_or(HBK_NONE)?;
        name.offer(file.safe_name());
        Ok(hbk_data::new(file.content))
    })
}
