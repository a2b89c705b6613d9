//! The eight bytes of an SDO frame.
//!
//! | Step | Request | Reply | Bytes 1 to 7 |
//! |---|---|---|---|
//! | Start a download | `001- nnes` | `011- ----` | index, sub-index, data or size |
//! | Download a segment | `000t nnnc` | `001t ----` | data |
//! | Start an upload | `010- ----` | `010- nnes` | index, sub-index, data or size |
//! | Upload a segment | `011t ----` | `000t nnnc` | data |
//! | Abort | `100- ----` | `100- ----` | index, sub-index, code |
//!
//! n: unused bytes, e: expedited, s: size given, t: toggle, c: last segment.

use hbk_od::Address;

use super::AbortCode;
use crate::Frame;
use crate::canopen::copy;

const TOGGLE: u8 = 0x10;
const EXPEDITED: u8 = 0x02;
const SIZED: u8 = 0x01;
const LAST: u8 = 0x01;

/// Index and sub-index, as an SDO frame carries them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Multiplexer(u32);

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
        let mut bytes = [0; 8];
        match data.first_chunk::<7>() {
            Some(full) => copy(&mut bytes, full),
            None => copy(&mut bytes, data),
        }
        Self { bytes, length: data.len().min(7) as u8 }
    }

    /// The bytes.
    #[inline]
    pub fn data(&self) -> &[u8] {
        self.bytes.get(..self.len()).unwrap_or(&[])
    }

    #[inline]
    pub(super) const fn len(&self) -> usize {
        self.length as usize
    }

    /// Cuts data of no stated size to the width of its type, if that has one.
    #[inline]
    pub(super) fn cut_to(self, width: Option<usize>) -> Self {
        width.and_then(|width| self.data().get(..width)).map_or(self, Self::new)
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
        let (&command, rest) = frame.data().split_first()?;
        let [_, low, high, sub, word @ ..] = frame.padded();
        let object = Multiplexer::new(u16::from_le_bytes([low, high]), sub);
        let word = u32::from_le_bytes(word);
        let toggle = command & TOGGLE != 0;
        let content = || match (command & EXPEDITED != 0, command & SIZED != 0) {
            (true, true) => {
                rest.get(3..7 - usize::from(command >> 2 & 3)).map(Segment::new).map(Content::Expedited)
            }
            (true, false) => {
                rest.get(3..).filter(|data| !data.is_empty()).map(Segment::new).map(Content::Unsized)
            }
            (false, sized) => {
                (rest.len() >= if sized { 7 } else { 3 }).then_some(Content::Segmented(sized.then_some(word)))
            }
        };
        let message = match (command >> 5, request) {
            (0, _) => rest.get(..7 - usize::from(command >> 1 & 7)).map(|data| Self::Segment {
                toggle,
                last: command & LAST != 0,
                data: Segment::new(data),
            }),
            (1, true) => content().map(|content| Self::Download(object, content)),
            (1, false) => Some(Self::SegmentTaken(toggle)),
            (2, false) => content().map(|content| Self::Uploading(object, content)),
            (3, true) => Some(Self::NextSegment(toggle)),
            (2 | 3, _) if rest.len() < 3 => None,
            (2, true) => Some(Self::Upload(object)),
            (3, false) => Some(Self::Downloading(object)),
            (4, _) => Some(Self::Abort(object, AbortCode::new(word))),
            _ => Some(Self::Unsupported(object)),
        };
        Some(message.unwrap_or(Self::Truncated(object)))
    }

    /// Always eight bytes, filled up with zeros.
    #[inline]
    pub(super) fn encode(self) -> [u8; 8] {
        let head = |command: u8, object: Multiplexer, word: u32| {
            u64::from(u32::from(command) | object.0 << 8) | u64::from(word) << 32
        };
        let start = |command: u8, object, content| match content {
            Content::Expedited(data) | Content::Unsized(data) => {
                let unused = 4u8.saturating_sub(data.length);
                head(command | unused << 2 | EXPEDITED | SIZED, object, u64::from_le_bytes(data.bytes) as u32)
            }
            Content::Segmented(size) => head(command | u8::from(size.is_some()), object, size.unwrap_or(0)),
        };
        let bit = |toggle: bool| u8::from(toggle) << 4;
        match self {
            Self::Upload(object) => head(0x40, object, 0),
            Self::Uploading(object, content) => start(0x40, object, content),
            Self::NextSegment(toggle) => (0x60 | bit(toggle)).into(),
            Self::Download(object, content) => start(0x20, object, content),
            Self::Downloading(object) => head(0x60, object, 0),
            Self::SegmentTaken(toggle) => (0x20 | bit(toggle)).into(),
            Self::Segment { toggle, last, data } => {
                let command = bit(toggle) | (7 - data.length) << 1 | u8::from(last);
                u64::from(command) | u64::from_le_bytes(data.bytes) << 8
            }
            Self::Abort(object, code) => head(0x80, object, code.get()),
            Self::Unsupported(object) | Self::Truncated(object) => {
                head(0x80, object, AbortCode::UNKNOWN_COMMAND.get())
            }
        }
        .to_le_bytes()
    }
}

impl Multiplexer {
    /// The frame that starts to read this object, for asking many nodes at once.
    pub fn upload_request(self, node: crate::canopen::NodeId) -> Frame {
        Frame::standard(node.offset(crate::canopen::wire::SDO_REQUEST), Message::Upload(self).encode())
    }
}
