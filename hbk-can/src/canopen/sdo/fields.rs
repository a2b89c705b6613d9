//! The eight bytes of an SDO frame, as client and server read and write them.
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
//!
//! Plain words and slices take far less of a firmware's flash than a [`Message`](super::Message).

use super::{AbortCode, Multiplexer, SHORT_CUTS};
use crate::Frame;
use crate::canopen::copy;

pub(super) const DOWNLOAD: u8 = 0x20;
pub(super) const DOWNLOADING: u8 = 0x60;
pub(super) const SEGMENT_TAKEN: u8 = 0x20;
pub(super) const UPLOAD: u8 = 0x40;
pub(super) const UPLOADING: u8 = 0x40;
pub(super) const NEXT_SEGMENT: u8 = 0x60;
/// A segment of seven bytes that is not the last.
pub(super) const FULL_SEGMENT: u8 = 0x00;
const ABORT: u8 = 0x80;

const TOGGLE: u8 = 0x10;
const EXPEDITED: u8 = 0x02;
const SIZED: u8 = 0x01;
const LAST: u8 = 0x01;

/// The variants of [`Message`](super::Message).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Uploading,
    Download,
    Upload,
    Downloading,
    Segment,
    SegmentTaken,
    NextSegment,
    Abort,
    Unsupported,
    Truncated,
}

/// A received frame. Its kind tells which fields count.
pub(super) struct Fields<'a> {
    pub kind: Kind,
    command: u8,
    pub object: Multiplexer,
    /// Bytes 4 to 7.
    word: u32,
    /// A segment's or an expedited transfer's.
    pub data: &'a [u8],
}

impl<'a> Fields<'a> {
    /// A frame may leave out unused bytes; `None` if it has none at all.
    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn parse(frame: &'a Frame, request: bool) -> Option<Self> {
        /// For each command specifier: in a reply, and in a request.
        const KINDS: &[[Kind; 2]; 8] = &[
            [Kind::Segment, Kind::Segment],
            [Kind::SegmentTaken, Kind::Download],
            [Kind::Uploading, Kind::Upload],
            [Kind::Downloading, Kind::NextSegment],
            [Kind::Abort, Kind::Abort],
            [Kind::Unsupported; 2],
            [Kind::Unsupported; 2],
            [Kind::Unsupported; 2],
        ];
        let bytes = frame.data();
        let command = *bytes.first()?;
        let mut kind = KINDS[usize::from(command >> 5)][usize::from(request)];
        let end = match kind {
            Kind::Segment => 8 - usize::from(command >> 1 & 7),
            Kind::Download | Kind::Uploading if command & SIZED != 0 => {
                8 - usize::from(if command & EXPEDITED != 0 { command >> 2 & 3 } else { 0 })
            }
            Kind::Download | Kind::Uploading if command & EXPEDITED != 0 => bytes.len().max(5),
            Kind::Download | Kind::Uploading | Kind::Upload | Kind::Downloading => 4,
            _ => 1,
        };
        let data = bytes.get(if kind == Kind::Segment { 1 } else { 4 }..end).unwrap_or(&[]);
        if end > bytes.len() {
            kind = Kind::Truncated;
        }
        let all = u64::from_le_bytes(frame.padded());
        Some(Self { kind, command, object: Multiplexer(all as u32 >> 8), word: (all >> 32) as u32, data })
    }

    #[inline]
    pub const fn toggle(&self) -> bool {
        self.command & TOGGLE != 0
    }

    #[inline]
    pub const fn is_last(&self) -> bool {
        self.command & LAST != 0
    }

    #[inline]
    pub const fn is_expedited(&self) -> bool {
        self.command & EXPEDITED != 0
    }

    #[inline]
    pub const fn is_sized(&self) -> bool {
        self.command & SIZED != 0
    }

    /// The length that the start of a segmented transfer announces.
    #[inline]
    pub fn size(&self) -> Option<u32> {
        self.is_sized().then_some(self.word)
    }

    #[inline]
    pub const fn abort_code(&self) -> AbortCode {
        AbortCode::new(self.word)
    }

    /// Expedited data. If it states no size, it is cut to the `width` of its type.
    #[inline]
    pub fn value(&self, width: usize) -> &'a [u8] {
        if self.is_sized() { self.data } else { self.data.get(..width).unwrap_or(self.data) }
    }
}

/// Bytes 1 to 7 of a frame of eight bytes, if it starts with just this command and toggle bit.
#[inline]
pub(super) fn after_command(frame: &Frame, command: u8, toggle: bool) -> Option<&[u8]> {
    let [first, rest @ ..] = frame.data().first_chunk::<8>()?;
    (u64::from(*first) == Encoded::toggled(command, toggle).0).then_some(rest.as_slice())
}

/// A frame to send, little-endian and filled up with zeros.
#[derive(Debug, Clone, Copy)]
pub(in crate::canopen) struct Encoded(u64);

impl Encoded {
    #[inline]
    const fn new(command: u8, object: Multiplexer, word: u32) -> Self {
        Self((command as u32 | object.0 << 8) as u64 | (word as u64) << 32)
    }

    /// [`UPLOAD`] or [`DOWNLOADING`].
    #[inline]
    pub const fn about(command: u8, object: Multiplexer) -> Self {
        Self::new(command, object, 0)
    }

    /// [`NEXT_SEGMENT`] or [`SEGMENT_TAKEN`].
    #[inline]
    pub const fn toggled(command: u8, toggle: bool) -> Self {
        Self((command | if toggle { TOGGLE } else { 0 }) as u64)
    }

    /// [`DOWNLOAD`] or [`UPLOADING`] with one to four bytes.
    #[inline]
    pub fn expedited(command: u8, object: Multiplexer, data: &[u8]) -> Self {
        let unused = 4u8.wrapping_sub(data.len() as u8) & 3;
        Self::new(command | unused << 2 | EXPEDITED | SIZED, object, packed(data) as u32)
    }

    /// [`DOWNLOAD`] or [`UPLOADING`], with segments to follow.
    #[inline]
    pub fn segmented(command: u8, object: Multiplexer, size: usize) -> Self {
        u32::try_from(size)
            .map_or(Self::about(command, object), |size| Self::new(command | SIZED, object, size))
    }

    /// Up to seven bytes.
    #[inline]
    pub fn segment(toggle: bool, last: bool, data: &[u8]) -> Self {
        let unused = 7u8.wrapping_sub(data.len() as u8) & 7;
        Self(Self::toggled(unused << 1 | if last { LAST } else { 0 }, toggle).0 | packed(data) << 8)
    }

    #[inline]
    pub const fn abort(object: Multiplexer, code: AbortCode) -> Self {
        Self::new(ABORT, object, code.get())
    }

    #[inline]
    pub const fn frame(self, id: u16) -> Frame {
        Frame::full(id, self.0.to_le_bytes())
    }
}

/// The first seven bytes of `data`, little-endian.
#[inline]
pub(super) fn packed(data: &[u8]) -> u64 {
    let mut bytes = [0; 8];
    match data.first_chunk::<7>() {
        Some(full) => copy(&mut bytes, full),
        // On a PC, a load must wait for the single bytes that were just stored in its place.
        None if SHORT_CUTS => {
            return data.iter().rfold(0, |word, byte| word << 8 | u64::from(*byte));
        }
        None => copy(&mut bytes, data),
    }
    u64::from_le_bytes(bytes)
}
