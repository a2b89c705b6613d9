//! CAN frames

use hbk_can::Frame;
use hbk_can::embedded_can::{ExtendedId, Frame as _, Id, StandardId};
use hbk_od::Instant;

use crate::boundary::*;

/// The identifier has 29 bits. CANopen and DeviceNet pass such frames over.
pub const HBK_FRAME_EXTENDED: u8 = 0x01;
/// A remote frame, which asks for `length` bytes.
pub const HBK_FRAME_REMOTE: u8 = 0x02;

/// A classic CAN frame.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct hbk_frame {
    pub id: u32,
    /// From 0 to 8.
    pub length: u8,
    /// `HBK_FRAME_*` flags.
    pub flags: u8,
    pub reserved: [u8; 2],
    pub data: [u8; 8],
}

impl hbk_frame {
    pub fn checked(&self) -> Result<Frame> {
        let id = match self.flags & HBK_FRAME_EXTENDED {
            0 => self.id.try_into().ok().and_then(StandardId::new).map(Id::Standard),
            _ => ExtendedId::new(self.id).map(Id::Extended),
        };
        let frame = id.and_then(|id| match self.flags & HBK_FRAME_REMOTE {
            0 => Frame::new(id, self.data.get(..self.length.into())?),
            _ => Frame::new_remote(id, self.length.into()),
        });
        or_invalid(frame, format_args!("no CAN frame has the id 0x{:X} and {} bytes", self.id, self.length))
    }
}

impl From<Frame> for hbk_frame {
    fn from(frame: Frame) -> Self {
        let (id, extended) = match frame.id() {
            Id::Standard(id) => (id.as_raw().into(), 0),
            Id::Extended(id) => (id.as_raw(), HBK_FRAME_EXTENDED),
        };
        let flags = extended | if frame.is_remote() { HBK_FRAME_REMOTE } else { 0 };
        Self { id, length: frame.dlc() as u8, flags, reserved: [0; _], data: frame.padded() }
    }
}

impl In<hbk_frame> {
    pub fn frame(&self) -> Result<Frame> {
        self.get()?.checked()
    }
}

/// The answer of a `poll_transmit`.
pub fn to_send(frame: Option<Frame>) -> Result<hbk_frame> {
    frame.map(hbk_frame::from).ok_or(HBK_NONE)
}

/// The answer of a `poll_deadline`.
pub fn due_at(deadline: Option<Instant>) -> Result<u64> {
    deadline.map(Instant::as_micros).ok_or(HBK_NONE)
}
