//! SDO frames as values, for decoders and tools.

use hbk_od::Address;

use super::AbortCode;
use super::fields::{Encoded, Fields, Kind, UPLOAD, packed};
use crate::Frame;
use crate::canopen::NodeId;
use crate::canopen::wire::SDO_REQUEST;

/// Index and sub-index, as an SDO frame carries them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Multiplexer(pub(super) u32);

impl Multiplexer {
    /// What a device may put into an abort instead of the object.
    pub(super) const NONE: Self = Self(0);

    /// An index and a sub-index.
    #[inline]
    pub const fn new(index: u16, sub: u8) -> Self {
        Self(index as u32 | (sub as u32) << 16)
    }

    /// The same as an address.
    #[inline]
    pub const fn address(self) -> Address {
        Address::index(self.0 as u16, (self.0 >> 16) as u8)
    }

    /// The frame that starts to read this object, for asking many nodes at once.
    pub fn upload_request(self, node: NodeId) -> Frame {
        Encoded::about(UPLOAD, self).frame(node.offset(SDO_REQUEST))
    }
}

/// Up to seven bytes of an object.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Segment {
    /// Little-endian, and zero beyond the length.
    bytes: [u8; 8],
    length: u8,
}

impl Segment {
    /// The first seven bytes of `data`, or all if there are fewer.
    #[inline]
    pub fn new(data: &[u8]) -> Self {
        Self { bytes: packed(data).to_le_bytes(), length: data.len().min(7) as u8 }
    }

    /// The bytes.
    #[inline]
    pub fn data(&self) -> &[u8] {
        self.bytes.get(..self.length.into()).unwrap_or(&[])
    }
}

/// What the frame that starts a transfer says about the data.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    /// One to four bytes, and that is all.
    Expedited(Segment),
    /// Four bytes, of which the object's type tells how many count.
    Unsized(Segment),
    /// Segments follow, with this many bytes in all if it is known.
    Segmented(Option<u32>),
}

/// An SDO request or reply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Message {
    /// The client starts to read.
    Upload(Multiplexer),
    /// The server answers that.
    Uploading(Multiplexer, Content),
    /// The client asks for a segment, with this toggle bit.
    NextSegment(bool),
    /// The client starts to write.
    Download(Multiplexer, Content),
    /// The server accepts that.
    Downloading(Multiplexer),
    /// The server confirms a segment, with this toggle bit.
    SegmentTaken(bool),
    /// Data, in either direction.
    Segment {
        /// Starts clear and alternates.
        toggle: bool,
        /// No more follow.
        last: bool,
        /// The bytes.
        data: Segment,
    },
    /// Either end gives up.
    Abort(Multiplexer, AbortCode),
    /// A block transfer or an undefined command.
    Unsupported(Multiplexer),
    /// The frame ends before the bytes that it announces.
    Truncated(Multiplexer),
}

impl Message {
    /// Understands a client's frame. It may leave out unused bytes; `None` if it has none at all.
    #[inline]
    pub fn from_request(frame: &Frame) -> Option<Self> {
        Self::parse(frame, true)
    }

    /// Understands a server's frame. It may leave out unused bytes; `None` if it has none at all.
    #[inline]
    pub fn from_reply(frame: &Frame) -> Option<Self> {
        Self::parse(frame, false)
    }

    #[inline]
    fn parse(frame: &Frame, request: bool) -> Option<Self> {
        let fields = Fields::parse(frame, request)?;
        let (object, toggle, data) = (fields.object, fields.toggle(), Segment::new(fields.data));
        let content = match (fields.is_expedited(), fields.is_sized()) {
            (true, true) => Content::Expedited(data),
            (true, false) => Content::Unsized(data),
            (false, _) => Content::Segmented(fields.size()),
        };
        Some(match fields.kind {
            Kind::Upload => Self::Upload(object),
            Kind::Uploading => Self::Uploading(object, content),
            Kind::NextSegment => Self::NextSegment(toggle),
            Kind::Download => Self::Download(object, content),
            Kind::Downloading => Self::Downloading(object),
            Kind::SegmentTaken => Self::SegmentTaken(toggle),
            Kind::Segment => Self::Segment { toggle, last: fields.is_last(), data },
            Kind::Abort => Self::Abort(object, fields.abort_code()),
            Kind::Unsupported => Self::Unsupported(object),
            Kind::Truncated => Self::Truncated(object),
        })
    }
}
