//! The device end of SDO.

use hbk_od::{Instant, MAX_TEXT_LEN, ObjectServer, Refusal};

use super::fields::{
    DOWNLOADING, Encoded, Fields, Kind, NEXT_SEGMENT, SEGMENT_TAKEN, UPLOADING, after_command,
};
use super::{AbortCode, Multiplexer, SHORT_CUTS};
use crate::Frame;
use crate::canopen::wire::{SDO_REPLY, SDO_REQUEST};
use crate::canopen::{NEVER, NodeId, after, copy, unless_never};

/// Whole segments, so that a domain is fetched from the device once for every 36 frames.
const BUFFER_LEN: usize = 36 * 7;
const _: () = assert!(BUFFER_LEN > MAX_TEXT_LEN, "a string must be taken in one call");
/// How long a client may pause within a transfer.
const TIMEOUT_MICROS: u64 = 2_000_000;

/// Answers SDO requests from an [`ObjectServer`]. [`Node`](crate::canopen::Node) contains one.
///
/// Give every frame to `handle_frame` and send what it returns. Call `poll_transmit` when
/// `poll_deadline` has come. Uploads may have any length; downloads up to 252 bytes.
#[derive(Debug, Clone)]
#[repr(C)] // Small fields first, where Thumb's short instructions reach them.
pub struct Server {
    node: NodeId,
    state: State,
    toggle: bool,
    object: Multiplexer,
    deadline: Instant,
    /// Bytes moved so far.
    offset: usize,
    /// Bytes in all; in a download without a size, the most that the object takes.
    size: usize,
    /// Where the next segment of an upload lies in `buffer`.
    cursor: usize,
    buffer: [u8; BUFFER_LEN],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Idle,
    /// Awaits `60` or `70`.
    Uploading,
    /// Awaits `000t nnnc`.
    Downloading {
        sized: bool,
    },
}

impl Server {
    /// A server on the predefined identifiers of `node`.
    pub const fn new(node: NodeId) -> Self {
        Self {
            node,
            state: State::Idle,
            object: Multiplexer::NONE,
            toggle: false,
            deadline: NEVER,
            offset: 0,
            size: 0,
            cursor: 0,
            buffer: [0; BUFFER_LEN],
        }
    }

    /// The reply, if the frame is a request to this server that needs one.
    #[inline]
    pub fn handle_frame<S: ObjectServer + ?Sized>(
        &mut self,
        now: Instant,
        frame: &Frame,
        device: &mut S,
    ) -> Option<Frame> {
        if self.accepts(frame) {
            self.answer(now, frame, device).map(|reply| self.frame(reply))
        } else {
            None
        }
    }

    /// The reply to a frame that it `accepts`. Unlike a frame, it is passed in registers.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(in crate::canopen) fn answer<S: ObjectServer + ?Sized>(
        &mut self,
        now: Instant,
        frame: &Frame,
        device: &mut S,
    ) -> Option<Encoded> {
        if SHORT_CUTS
            && self.state == State::Uploading
            && after_command(frame, NEXT_SEGMENT, self.toggle).is_some()
        {
            self.state = State::Idle;
            let reply = self.send_segment(self.toggle, device);
            return Some(self.conclude(now, reply));
        }
        let request = Fields::parse(frame, true)?;
        // A transfer stays open only if this request continues it.
        let state = core::mem::replace(&mut self.state, State::Idle);
        let reply = match (request.kind, state) {
            (Kind::NextSegment, State::Uploading) => self.send_segment(request.toggle(), device),
            (Kind::Upload, _) => self.start_upload(request.object, device),
            (Kind::Download, _) => self.start_download(&request, device),
            (Kind::Segment, State::Downloading { sized }) => self.take_segment(&request, sized, device),
            (Kind::Abort, _) => return None,
            (Kind::Unsupported, _) => Ok(Encoded::abort(request.object, AbortCode::UNKNOWN_COMMAND)),
            (Kind::Truncated, State::Idle) => Ok(Encoded::abort(request.object, AbortCode::LENGTH)),
            // It names the last object, so that the client does not take it for the next one's.
            _ => Err(AbortCode::UNKNOWN_COMMAND),
        };
        Some(self.conclude(now, reply))
    }

    #[inline]
    fn conclude(&mut self, now: Instant, reply: Result<Encoded, AbortCode>) -> Encoded {
        self.deadline = after(now, TIMEOUT_MICROS);
        reply.unwrap_or_else(|code| Encoded::abort(self.object, code))
    }

    /// The abort for a transfer that its client has left unfinished.
    #[inline]
    pub fn poll_transmit(&mut self, now: Instant) -> Option<Frame> {
        if self.state == State::Idle || now < self.deadline {
            return None;
        }
        self.state = State::Idle;
        Some(self.frame(Encoded::abort(self.object, AbortCode::TIMEOUT)))
    }

    /// When `poll_transmit` has something to do.
    pub fn poll_deadline(&self) -> Option<Instant> {
        unless_never(self.awaited_until())
    }

    #[inline]
    pub(in crate::canopen) fn awaited_until(&self) -> Instant {
        if self.state == State::Idle { NEVER } else { self.deadline }
    }

    #[inline]
    pub(in crate::canopen) fn accepts(&self, frame: &Frame) -> bool {
        frame.standard_id() == Some(self.node.offset(SDO_REQUEST))
    }

    /// Forgets an open transfer.
    pub(in crate::canopen) const fn reset(&mut self, node: NodeId) {
        (self.node, self.state) = (node, State::Idle);
    }

    #[inline]
    pub(in crate::canopen) fn frame(&self, message: Encoded) -> Frame {
        message.frame(self.node.offset(SDO_REPLY))
    }

    #[inline]
    const fn begin(&mut self, object: Multiplexer) {
        (self.object, self.toggle, self.offset, self.cursor) = (object, false, 0, 0);
    }

    #[inline]
    fn alternate(&mut self, toggle: bool) -> Result<(), AbortCode> {
        let expected = core::mem::replace(&mut self.toggle, !toggle);
        if toggle == expected { Ok(()) } else { Err(AbortCode::TOGGLE) }
    }

    #[inline]
    fn start_upload<S: ObjectServer + ?Sized>(
        &mut self,
        object: Multiplexer,
        device: &mut S,
    ) -> Result<Encoded, AbortCode> {
        self.begin(object);
        self.size = device.read(object.address(), 0, &mut self.buffer)?;
        Ok(match self.buffer.get(..self.size) {
            Some(data) if matches!(data.len(), 1..=4) => Encoded::expedited(UPLOADING, object, data),
            _ => {
                self.state = State::Uploading;
                Encoded::segmented(UPLOADING, object, self.size)
            }
        })
    }

    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn send_segment<S: ObjectServer + ?Sized>(
        &mut self,
        toggle: bool,
        device: &mut S,
    ) -> Result<Encoded, AbortCode> {
        self.alternate(toggle)?;
        if self.cursor == BUFFER_LEN {
            self.cursor = 0;
            if device.read(self.object.address(), self.offset, &mut self.buffer)? != self.size {
                return Err(Refusal::DeviceState.into());
            }
        }
        let length = (self.size - self.offset).min(7);
        let data = self.buffer.get(self.cursor..self.cursor + length).unwrap_or(&[]);
        self.cursor += length;
        self.offset += length;
        let last = self.offset == self.size;
        if !last {
            self.state = State::Uploading;
        }
        Ok(Encoded::segment(toggle, last, data))
    }

    fn start_download<S: ObjectServer + ?Sized>(
        &mut self,
        request: &Fields<'_>,
        device: &mut S,
    ) -> Result<Encoded, AbortCode> {
        self.begin(request.object);
        let address = request.object.address();
        if request.is_expedited() {
            let width = if request.is_sized() { None } else { device.describe(address)?.data_type.width() };
            device.write(address, request.value(width.unwrap_or(4)))?;
        } else {
            let description = device.describe(address)?;
            if !description.access.is_writable() {
                return Err(Refusal::ReadOnly.into());
            }
            // A string may bring its terminator.
            let longest = description.max_len.saturating_add(1);
            self.size = request.size().map_or(longest, |size| size as usize);
            if self.size > longest {
                return Err(Refusal::TooLong.into());
            }
            self.state = State::Downloading { sized: request.is_sized() };
        }
        Ok(Encoded::about(DOWNLOADING, request.object))
    }

    fn take_segment<S: ObjectServer + ?Sized>(
        &mut self,
        request: &Fields<'_>,
        sized: bool,
        device: &mut S,
    ) -> Result<Encoded, AbortCode> {
        self.alternate(request.toggle())?;
        let end = self.offset + request.data.len();
        if end > self.size {
            return Err(Refusal::TooLong.into());
        }
        copy(self.buffer.get_mut(self.offset..end).ok_or(AbortCode::OUT_OF_MEMORY)?, request.data);
        self.offset = end;
        if !request.is_last() {
            self.state = State::Downloading { sized };
        } else if sized && end < self.size {
            return Err(Refusal::TooShort.into());
        } else {
            device.write(self.object.address(), self.buffer.get(..end).unwrap_or(&[]))?;
        }
        Ok(Encoded::toggled(SEGMENT_TAKEN, request.toggle()))
    }
}
