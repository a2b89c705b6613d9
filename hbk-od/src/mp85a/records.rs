//! How an object's DPV1 slot follows from its channel, limit switch or window.

use crate::declaration::Positions;
use crate::{Record, RecordSlot};

/// Module 1 for channel x, module 2 for channel y.
pub(super) fn channel_slot(index: u8, [channel, _]: Positions) -> Option<Record> {
    Some(Record { slot: RecordSlot::Modules(if channel == 0 { &[1] } else { &[2] }), index })
}
