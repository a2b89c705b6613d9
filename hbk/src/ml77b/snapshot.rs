//! The inputs of one cycle.

use std::sync::Arc;

use hbk_dp::image::Direction;
use hbk_dp::ml77b::{Kind, Module};

use super::{ChannelStatus, DeviceStatus, Item, Layout, Point, TimeStamp, locate};
use crate::{Error, ErrorKind, Result};

/// What a rack sent in one cycle.
#[derive(Debug, Clone)]
pub struct Snapshot {
    layout: Arc<Layout>,
    inputs: Vec<u8>,
}

fn malformed(cause: hbk_dp::ml77b::Error) -> Error {
    Error::new(ErrorKind::Malformed, cause)
}

impl Snapshot {
    pub(super) fn new(layout: Arc<Layout>, inputs: Vec<u8>) -> Self {
        Self { layout, inputs }
    }

    /// A measured value, in its unit or as a raw integer. It fails, with the cause, if the channel's
    /// status says that it is not valid; so the layout must have that status.
    pub fn measured(&self, slot: u8, subchannel: u8, item: Item) -> Result<f64> {
        let point = Point::new(slot, subchannel, item);
        let value = self.value(point)?;
        let status = self.status(slot, subchannel)?;
        // In a module with several channels, the slot's error may be another channel's.
        let alone = self.layout.module(slot).map(Module::kind) == Some(Kind::OneChannel);
        let slot_error = alone && self.device_status().is_ok_and(|slots| slots.bits() >> (slot - 1) & 1 == 1);
        let cause = match status {
            _ if status.contains(ChannelStatus::ERROR) => "the channel has an error or is missing",
            _ if !status.is_valid() => "the channel is overloaded",
            _ if slot_error => "the rack reports an error in this slot",
            _ => return Ok(value),
        };
        Err(Error::new(ErrorKind::State, format_args!("{point} is not valid: {cause}")))
    }

    /// Any input, whatever its status says.
    pub fn value(&self, point: Point) -> Result<f64> {
        locate(&self.layout, point, Direction::Input)?;
        self.layout.read(point, &self.inputs).map_err(malformed)
    }

    /// The status of a channel, with the same bits for every kind of module.
    pub fn status(&self, slot: u8, subchannel: u8) -> Result<ChannelStatus> {
        locate(&self.layout, Point::new(slot, subchannel, Item::Status), Direction::Input)?;
        self.layout.channel_status(slot, subchannel, &self.inputs).map_err(malformed)
    }

    /// The slots that have an error.
    pub fn device_status(&self) -> Result<DeviceStatus> {
        self.value(Point::device(Item::Status)).map(|word| DeviceStatus::from_bits_retain(word as u16))
    }

    /// When a module took these values.
    pub fn time_stamp(&self, slot: u8) -> Result<TimeStamp> {
        self.value(Point::new(slot, 1, Item::TimeStamp)).map(|ticks| TimeStamp(ticks as u32))
    }
}
