//! How an object's DPV1 slot and index follow from its channel, limit switch or window.
//!
//! The numbers are those of the modules in manual 14.4.

use crate::declaration::Positions;
use crate::{Record, RecordSlot};

const CHANNELS: &[u8] = &[1, 2];
const CONTROL_WORD: &[u8] = &[3, 220];
const PROCESS_STATUS: &[u8] = &[11];
/// Limit switches 1 to 4 of channel x, then those of channel y.
const LIMITS: &[u8] = &[221, 222, 223, 224, 225, 226, 227, 228];
const WINDOWS: &[u8] = &[30, 40, 50, 60, 70, 80, 90, 100, 110];

fn any_of(modules: &'static [u8], index: u8) -> Option<Record> {
    Some(Record { slot: RecordSlot::Modules(modules), index })
}

fn one_of(modules: &'static [u8], position: u8, index: u8) -> Option<Record> {
    any_of(core::slice::from_ref(modules.get(usize::from(position))?), index)
}

pub(super) fn device_slot(index: u8, _: Positions) -> Option<Record> {
    Some(Record { slot: RecordSlot::Device, index })
}

pub(super) fn channel_slot(index: u8, [channel, _]: Positions) -> Option<Record> {
    one_of(CHANNELS, channel, index)
}

/// For a setting that acts on both channels.
pub(super) fn either_channel_slot(index: u8, _: Positions) -> Option<Record> {
    any_of(CHANNELS, index)
}

pub(super) fn control_slot(index: u8, [position, _]: Positions) -> Option<Record> {
    any_of(CONTROL_WORD, index + position)
}

pub(super) fn output_slot(index: u8, [output, _]: Positions) -> Option<Record> {
    any_of(CONTROL_WORD, index + 2 * output)
}

pub(super) fn process_slot(index: u8, [position, _]: Positions) -> Option<Record> {
    any_of(PROCESS_STATUS, index + position)
}

pub(super) fn limit_slot(index: u8, [limit, channel]: Positions) -> Option<Record> {
    one_of(LIMITS, limit + 4 * channel, index + 0x10 * limit)
}

pub(super) fn tolerance_slot(index: u8, [window, _]: Positions) -> Option<Record> {
    one_of(WINDOWS, window, index)
}

/// `index` is a tolerance window's. The alarm and range windows follow it in any window's slot.
pub(super) fn window_slot(index: u8, [window, side]: Positions) -> Option<Record> {
    match window {
        0 => any_of(WINDOWS, 0x50 + index + side),
        1 => any_of(WINDOWS, 0xA0 + index + side),
        _ => one_of(WINDOWS, window - 2, index + side),
    }
}

pub(super) fn corner_slot(index: u8, [window, corner]: Positions) -> Option<Record> {
    window_slot(index + 2 * corner, [window, 0])
}
