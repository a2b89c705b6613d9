//! ML77B
//!
//! Slots and subchannels count from 1. For a command, slot 0 is the whole rack; the layout needs `control`
//! and `control_status` of its target. `hbk_cyclic_read` and `hbk_cyclic_write` reach every other field.

use hbk::ml77b::{Item, Ml77b, Scaling, Target};

use super::convert::{code, number};
use super::device::hbk_device;
use crate::boundary::*;

numbered! { Item, "measured value of a rack";
    /// The measured values of a subchannel.
    HBK_ITEM_GROSS = 1 => Item::Gross;
    HBK_ITEM_NET = 2 => Item::Net;
    HBK_ITEM_PEAK1 = 3 => Item::Peak1;
    HBK_ITEM_PEAK2 = 4 => Item::Peak2;
    HBK_ITEM_SOFTWARE_PEAK = 5 => Item::SoftwarePeak;
}

/// A physical value for a subchannel of the ML77B itself, with the scaling that is set for it in the rack.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_scaled_value {
    pub value: f64,
    pub full_scale: f64,
    pub zero_offset: f64,
}

impl In<hbk_device> {
    fn ml77b(&self) -> Result<Ml77b> {
        Ok(self.device()?.ml77b()?)
    }
}

fn target(slot: u8, subchannel: u8) -> Target {
    if slot == 0 { Target::Rack } else { Target::Channel(slot, subchannel) }
}

/// An `HBK_ITEM_*` of the next cycle. It fails if the channel's status, which the layout must have, says
/// that it is not valid.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_measure(
    device: In<hbk_device>,
    slot: u8,
    subchannel: u8,
    item: u32,
    value: Mut<f64>,
) -> hbk_status {
    value.answer(|| Ok(device.ml77b()?.measure(slot, subchannel, Item::from_c(item)?)?))
}

/// A channel's `HBK_ML77B_CHANNEL_STATUS_*` flags, which are the same for every kind of module.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_status(
    device: In<hbk_device>,
    slot: u8,
    subchannel: u8,
    status: Mut<u32>,
) -> hbk_status {
    status.answer(|| Ok(number(device.ml77b()?.read()?.status(slot, subchannel)?)))
}

/// Tares, zeroes or clears peak memories, once, by `HBK_ML77B_CHANNEL_CONTROL_*` flags.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_trigger(
    device: In<hbk_device>,
    slot: u8,
    subchannel: u8,
    commands: u32,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| Ok(device.ml77b()?.trigger(target(slot, subchannel), code(commands)?, millis(timeout_ms))?))
}

/// Switches holding or following a peak, or a calibration function, by `HBK_ML77B_CHANNEL_CONTROL_*` flags.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_switch(
    device: In<hbk_device>,
    slot: u8,
    subchannel: u8,
    functions: u32,
    on: u8,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| {
        Ok(device.ml77b()?.switch(target(slot, subchannel), code(functions)?, on != 0, millis(timeout_ms))?)
    })
}

/// Selects parameter set 1 to 16 in 1-channel modules.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_select_parameter_set(
    device: In<hbk_device>,
    slot: u8,
    set: u8,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| Ok(device.ml77b()?.select_parameter_set(target(slot, 1), set, millis(timeout_ms))?))
}

/// Gives the program in a 32-channel module its 16 control bits.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_set_user_word(
    device: In<hbk_device>,
    slot: u8,
    word: u16,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| Ok(device.ml77b()?.set_user_word(slot, word, millis(timeout_ms))?))
}

/// Starts the rack's printout.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_print(device: In<hbk_device>, timeout_ms: u32) -> hbk_status {
    guard(|| Ok(device.ml77b()?.print(millis(timeout_ms))?))
}

/// Sends values to the subchannels of the ML77B in `slot`, from subchannel 1 on.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_ml77b_send_values(
    device: In<hbk_device>,
    slot: u8,
    values: In<hbk_scaled_value>,
    count: usize,
) -> hbk_status {
    guard(|| {
        let pair = |&hbk_scaled_value { value, full_scale, zero_offset }| {
            (value, Scaling { full_scale, zero_offset })
        };
        Ok(device.ml77b()?.send_values(slot, &values.slice(count)?.iter().map(pair).collect::<Vec<_>>())?)
    })
}
