//! The device end of SDO.

use hbk_od::{Instant, MAX_TEXT_LEN, ObjectServer, Refusal};

use super::{AbortCode, Content, Message, Multiplexer, Segment};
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
pub struct Server {
    node: NodeId,
    state: State,
    object: Multiplexer,
    toggle: bool,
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
        if !self.accepts(frame) {
            return None;
        }
        let request = Message::from_request(frame)?;
        // A transfer stays open only if this request continues it.
        let state = core::mem::replace(&mut self.state, State::Idle);
        let reply = match (request, state) {
            (Message::NextSegment(toggle), State::Uploading) => self.send_segment(toggle, device),
            (Message::Upload(object), _) => self.start_upload(object, device),
            (Message::Download(object, content), _) => self.start_download(object, content, device),
            (Message::Segment { toggle, last, data }, State::Downloading { sized }) => {
                self.take_segment(toggle, last, data, sized, device)
            }
            (Message::Abort(..), _) => return None,
            (Message::Unsupported(object), _) => Ok(Message::Abort(object, AbortCode::UNKNOWN_COMMAND)),
            (Message::Truncated(object), State::Idle) => Ok(Message::Abort(object, AbortCode::LENGTH)),
            // It names the last object, so that the client does not take it for the next one's.
            _ => Err(AbortCode::UNKNOWN_COMMAND),
        };
        self.deadline = after(now, TIMEOUT_MICROS);
        Some(self.frame(reply.unwrap_or_else(|code| Message::Abort(self.object, code))))
    }

    /// The abort for a transfer that its client has left unfinished.
    #[inline]
    pub fn poll_transmit(&mut self, now: Instant) -> Option<Frame> {
        if self.state == State::Idle || now < self.deadline {
            return None;
        }
        self.state = State::Idle;
        Some(self.frame(Message::Abort(self.object, AbortCode::TIMEOUT)))
    }

    /// When `poll_transmit` has something to do.
    pub fn poll_deadline(&self) -> Option<Instant> {
        unless_never(self.deadline).filter(|_| self.state != State::Idle)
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
    fn frame(&self, message: Message) -> Frame {
        Frame::standard(self.node.offset(SDO_REPLY), message.encode())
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
    ) -> Result<Message, AbortCode> {
        self.begin(object);
        self.size = device.read(object.address(), 0, &mut self.buffer)?;
        let content = match self.buffer.get(..self.size) {
            Some(data) if matches!(data.len(), 1..=4) => Content::Expedited(Segment::new(data)),
            _ => {
                self.state = State::Uploading;
                Content::Segmented(u32::try_from(self.size).ok())
            }
        };
        Ok(Message::Uploading(object, content))
    }

    #[inline]
    fn send_segment<S: ObjectServer + ?Sized>(
        &mut self,
        toggle: bool,
        device: &mut S,
    ) -> Result<Message, AbortCode> {
        self.alternate(toggle)?;
        if self.cursor == BUFFER_LEN {
            self.cursor = 0;
            if device.read(self.object.address(), self.offset, &mut self.buffer)? != self.size {
                return Err(Refusal::DeviceState.into());
            }
        }
        let length = (self.size - self.offset).min(7);
        let data = Segment::new(self.buffer.get(self.cursor..self.cursor + length).unwrap_or(&[]));
        self.cursor += length;
        self.offset += length;
        let last = self.offset == self.size;
        if !last {
            self.state = State::Uploading;
        }
        Ok(Message::Segment { toggle, last, data })
    }

    fn start_download<S: ObjectServer + ?Sized>(
        &mut self,
        object: Multiplexer,
        content: Content,
        device: &mut S,
    ) -> Result<Message, AbortCode> {
        self.begin(object);
        let address = object.address();
        match content {
            Content::Expedited(data) => device.write(address, data.data())?,
            Content::Unsized(data) => {
                let width = device.describe(address)?.data_type.width();
                device.write(address, data.cut_to(width).data())?;
            }
            Content::Segmented(size) => {
                let description = device.describe(address)?;
                if !description.access.is_writable() {
                    return Err(Refusal::ReadOnly.into());
                }
                // A string may bring its terminator.
                let longest = description.max_len.saturating_add(1);
                self.size = size.map_or(longest, |size| size as usize);
                if self.size > longest {
                    return Err(Refusal::TooLong.into());
                }
                self.state = State::Downloading { sized: size.is_some() };
            }
        }
        Ok(Message::Downloading(object))
    }

    fn take_segment<S: ObjectServer + ?Sized>(
        &mut self,
        toggle: bool,
        last: bool,
        data: Segment,
        sized: bool,
        device: &mut S,
    ) -> Result<Message, AbortCode> {
        self.alternate(toggle)?;
        let end = self.offset + data.len();
        if end > self.size {
            return Err(Refusal::TooLong.into());
        }
        copy(self.buffer.get_mut(self.offset..end).ok_or(AbortCode::OUT_OF_MEMORY)?, data.data());
        self.offset = end;
        if !last {
            self.state = State::Downloading { sized };
        } else if sized && end < self.size {
            return Err(Refusal::TooShort.into());
        } else {
            device.write(self.object.address(), self.buffer.get(..end).unwrap_or(&[]))?;
        }
        Ok(Message::SegmentTaken(toggle))
    }
}
