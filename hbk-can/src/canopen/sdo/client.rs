//! The host end of SDO.

use core::convert::Infallible;
use core::time::Duration;

use hbk_od::{DataType, Failure, Instant};

use super::fields::{DOWNLOAD, Encoded, FULL_SEGMENT, Fields, Kind, NEXT_SEGMENT, UPLOAD, after_command};
use super::{AbortCode, Multiplexer, SHORT_CUTS, Segment};
use crate::Frame;
use crate::canopen::wire::{SDO_REPLY, SDO_REQUEST};
use crate::canopen::{NEVER, NodeId, after, unless_never};

/// The device type and the error register, which every node has.
const fn fence(number: u8) -> Multiplexer {
    Multiplexer::new(0x1000 | number as u16, 0)
}

/// More than 136 years are for ever, which saves firmware a 128-bit product.
fn micros(timeout: Duration) -> u64 {
    u32::try_from(timeout.as_secs())
        .map_or(u64::MAX, |seconds| u64::from(seconds) * 1_000_000 + u64::from(timeout.subsec_micros()))
}

/// Reads and writes the objects of one node, one at a time and without a buffer.
///
/// Call `start_upload` or `start_download`. Then, until `poll_outcome` gives the result: send what
/// `poll_transmit` returns, wait no longer than `poll_deadline`, and give each frame to
/// `handle_frame`. After a failure `poll_transmit` may still hold an abort. Nothing is sent twice.
///
/// # Late and doubled replies
///
/// A reply names its object but not its request. A node answers in order, however. So whenever an
/// old reply may still be on its way, the client first reads 0x1000 or 0x1001 as a *fence* and
/// discards all that comes before that answer. It does so after a transfer that did not end
/// cleanly, between two writes to one object, and before it asks again for what was refused.
///
/// One case remains: if a short read is doubled on the bus and the same object is read again at
/// once, the second read can return the first one's value. [`Client::set_strict`] fences that too.
#[derive(Debug, Clone)]
#[repr(C)] // Small fields first, where Thumb's short instructions reach them.
pub struct Client {
    strict: bool,
    state: State,
    /// The frame for `state` has not been sent yet.
    due: bool,
    writing: bool,
    /// Of a reply that states no size.
    width: u8,
    toggle: bool,
    sized: bool,
    ending: Ending,
    /// 0 or 1. Fences alternate, so that a late answer to one is not taken for the next.
    next_fence: u8,
    /// Answers to the last fence may still come.
    fence_echo: bool,
    /// Replies for our object that another client has asked for.
    foreign_replies: u8,
    node: NodeId,
    object: Multiplexer,
    /// Bytes moved so far.
    offset: usize,
    /// The length if `sized`, or else the most that is taken.
    size: usize,
    abort: Option<AbortCode>,
    outcome: Option<Result<(), Failure<Infallible>>>,
    timeout_micros: u64,
    /// Of the last request that was sent.
    pub(super) deadline: Instant,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum State {
    Idle,
    /// Awaits any answer about the fence.
    Fencing,
    /// Awaits `4x` or `60`.
    Starting,
    /// Awaits `000t nnnc` or `001t 0000`.
    Segments,
}

/// How the last transfer ended.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Ending {
    Read,
    Written,
    Refused,
    /// A reply may still come.
    Unsettled,
}

impl Client {
    /// A client that waits up to `timeout` for each reply of `node`.
    pub fn new(node: NodeId, timeout: Duration) -> Self {
        Self {
            node,
            timeout_micros: micros(timeout),
            strict: false,
            state: State::Idle,
            due: false,
            deadline: NEVER,
            object: Multiplexer::NONE,
            writing: false,
            width: 0,
            toggle: false,
            offset: 0,
            size: 0,
            sized: false,
            ending: Ending::Read,
            next_fence: 0,
            fence_echo: false,
            foreign_replies: 0,
            abort: None,
            outcome: None,
        }
    }

    /// The node that it talks to.
    pub const fn node(&self) -> NodeId {
        self.node
    }

    /// Changes the time that it waits for each reply.
    pub fn set_timeout(&mut self, timeout: Duration) {
        self.timeout_micros = micros(timeout);
    }

    /// Also puts a fence between two reads of one object, which halves their rate.
    pub const fn set_strict(&mut self, strict: bool) {
        self.strict = strict;
    }

    /// Starts to read at most `limit` bytes. `data_type` gives the width of a reply that states
    /// none. An open transfer is given up.
    #[inline]
    pub fn start_upload(&mut self, object: Multiplexer, data_type: DataType, limit: usize) {
        self.start(object, false, limit);
        self.width = data_type.width().unwrap_or(4) as u8;
    }

    /// Starts to write `length` bytes, which `poll_transmit` takes as it needs them. An open
    /// transfer is given up.
    #[inline]
    pub fn start_download(&mut self, object: Multiplexer, length: usize) {
        self.start(object, true, length);
    }

    /// Gives up the open transfer, which ends as [`Failure::Interrupted`].
    pub fn cancel(&mut self) {
        if self.state != State::Idle {
            self.fail(AbortCode::GENERAL, Failure::Interrupted);
        }
    }

    /// The next frame to send. `data` is the whole value of a download, and empty for an upload.
    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn poll_transmit(&mut self, now: Instant, data: &[u8]) -> Option<Frame> {
        let message = if core::mem::take(&mut self.due) {
            self.deadline = after(now, self.timeout_micros);
            self.request(data)?
        } else {
            Encoded::abort(self.object, self.abort.take()?)
        };
        Some(message.frame(self.node.offset(SDO_REQUEST)))
    }

    /// Takes any frame from the bus, and returns the bytes that it adds to an upload. They count
    /// only if the transfer ends well.
    #[inline]
    pub fn handle_frame(&mut self, frame: &Frame) -> Option<Segment> {
        self.take_frame(frame).map(Segment::new)
    }

    /// The same without a copy.
    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(super) fn take_frame<'a>(&mut self, frame: &'a Frame) -> Option<&'a [u8]> {
        let id = frame.standard_id()?;
        let rival = id == self.node.offset(SDO_REQUEST);
        if self.state == State::Idle || self.due || !rival && id != self.node.offset(SDO_REPLY) {
            return None;
        }
        if SHORT_CUTS
            && self.state == State::Segments
            && !(rival || self.writing)
            && let Some(data) = after_command(frame, FULL_SEGMENT, self.toggle)
        {
            self.toggle = !self.toggle;
            return self.take(data, false);
        }
        let fields = Fields::parse(frame, rival)?;
        if rival {
            self.handle_rival(&fields);
            return None;
        }
        self.handle_reply(&fields)
    }

    /// The number of bytes moved, or the failure, once for each transfer.
    #[inline]
    pub fn poll_outcome(&mut self, now: Instant) -> Option<Result<usize, Failure<Infallible>>> {
        if self.is_waiting() && now >= self.deadline {
            self.fail(AbortCode::TIMEOUT, Failure::Timeout);
        }
        Some(self.outcome.take()?.map(|()| self.offset))
    }

    /// When the awaited reply is overdue.
    #[inline]
    pub fn poll_deadline(&self) -> Option<Instant> {
        unless_never(self.deadline).filter(|_| self.is_waiting())
    }

    #[inline]
    pub(super) fn is_idle(&self) -> bool {
        self.state == State::Idle
    }

    #[inline]
    fn is_waiting(&self) -> bool {
        self.state != State::Idle && !self.due
    }

    #[inline]
    fn start(&mut self, object: Multiplexer, writing: bool, size: usize) {
        // The same object again: after a refusal, as a second write or, if strict, as a second read.
        let doubtful = self.ending == Ending::Unsettled
            || object == self.object
                && (self.ending == Ending::Refused
                    || writing == (self.ending == Ending::Written) && (writing || self.strict));
        let echo = self.fence_echo && object == fence(self.next_fence ^ 1);
        self.state = if doubtful || echo { State::Fencing } else { State::Starting };
        (self.object, self.writing, self.size, self.sized) = (object, writing, size, false);
        (self.due, self.toggle, self.offset, self.foreign_replies) = (true, false, 0, 0);
        (self.ending, self.abort, self.outcome) = (Ending::Unsettled, None, None);
    }

    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn request(&mut self, data: &[u8]) -> Option<Encoded> {
        Some(match (self.state, self.writing) {
            (State::Idle, _) => return None,
            (State::Fencing, _) => Encoded::about(UPLOAD, fence(self.next_fence)),
            (State::Starting, false) => Encoded::about(UPLOAD, self.object),
            (State::Segments, false) => Encoded::toggled(NEXT_SEGMENT, self.toggle),
            (_, true) if data.len() != self.size => {
                self.fail(AbortCode::LENGTH, Failure::Invalid("the data is not as long as announced"));
                return None;
            }
            (State::Starting, true) if matches!(self.size, 1..=4) => {
                self.offset = self.size;
                Encoded::expedited(DOWNLOAD, self.object, data)
            }
            (State::Starting, true) => Encoded::segmented(DOWNLOAD, self.object, self.size),
            (State::Segments, true) => {
                let rest = data.get(self.offset..)?;
                let data = rest.get(..7).unwrap_or(rest);
                self.offset += data.len();
                Encoded::segment(self.toggle, self.offset == self.size, data)
            }
        })
    }

    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn handle_reply<'a>(&mut self, reply: &Fields<'a>) -> Option<&'a [u8]> {
        let ours = reply.object == self.object;
        match (self.state, reply.kind) {
            (State::Segments, Kind::Segment) if !self.writing => {
                if self.alternate(reply.toggle()) {
                    return self.take(reply.data, reply.is_last());
                }
            }
            (State::Segments, Kind::SegmentTaken) if self.writing => {
                if self.alternate(reply.toggle()) {
                    self.go_on(self.offset == self.size);
                }
            }
            (State::Fencing, Kind::Uploading | Kind::Abort) if reply.object == fence(self.next_fence) => {
                (self.next_fence, self.fence_echo) = (self.next_fence ^ 1, true);
                // The answer to a fence for our own object may be doubled like any other.
                self.state = if ours { State::Fencing } else { State::Starting };
                self.due = true;
            }
            (State::Fencing, _) => {}
            (_, Kind::Abort) if ours || reply.object == Multiplexer::NONE => {
                let code = reply.abort_code();
                // Such an abort may be meant for an earlier request, with our answer still to come.
                if ours && !code.is_protocol_error() {
                    self.ending = Ending::Refused;
                }
                self.finish(Err(Failure::Refused(code.refusal(), Some(code.into()))));
            }
            (State::Starting, Kind::Uploading) if ours && !self.writing => return self.handle_content(reply),
            (State::Starting, Kind::Downloading) if ours && self.writing => {
                self.fence_echo = false;
                self.go_on(self.offset > 0);
            }
            (State::Starting, Kind::Unsupported | Kind::Truncated) if ours => {
                self.reject(AbortCode::UNKNOWN_COMMAND, "the SDO reply is cut short or unknown");
            }
            // Left over from an earlier transfer, or meant for another client.
            (State::Starting, _) => {}
            // That includes a second start: the node has then read the object twice.
            _ => self.reject(AbortCode::UNKNOWN_COMMAND, "the SDO reply is out of turn"),
        }
        None
    }

    #[inline]
    fn handle_content<'a>(&mut self, reply: &Fields<'a>) -> Option<&'a [u8]> {
        if self.foreign_replies > 0 {
            self.foreign_replies -= 1;
            return None;
        }
        self.fence_echo = false;
        if reply.is_expedited() {
            return self.take(reply.value(self.width.into()), true);
        }
        let size = reply.size().map_or(self.size, |size| size as usize);
        if size > self.size {
            self.reject(AbortCode::OUT_OF_MEMORY, "the object is longer than expected");
        } else {
            (self.size, self.sized) = (size, reply.is_sized());
            self.go_on(false);
        }
        None
    }

    /// A node has one SDO channel, and its replies do not say whom they are for.
    fn handle_rival(&mut self, request: &Fields<'_>) {
        let ours = request.object == self.object;
        match (self.state, request.kind) {
            (State::Starting, Kind::Upload | Kind::Download) if !ours => {}
            (State::Starting, Kind::Upload) if !self.writing => {
                // Whichever request came first, the later answer is no older than ours.
                self.foreign_replies = self.foreign_replies.saturating_add(1);
            }
            (State::Starting, Kind::Upload | Kind::Download) | (State::Segments, _) => {
                // No abort, because it would end the other client's transfer.
                self.finish(Err(Failure::Malformed("another SDO client is using the node")));
            }
            _ => {}
        }
    }

    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn take<'a>(&mut self, data: &'a [u8], last: bool) -> Option<&'a [u8]> {
        let left = self.size - self.offset;
        if data.len() > left && !self.sized {
            self.reject(AbortCode::OUT_OF_MEMORY, "the object is longer than expected");
        } else if data.len() > left || if last { self.sized && data.len() < left } else { data.is_empty() } {
            self.reject(AbortCode::LENGTH, "the data is not as long as announced");
        } else {
            self.offset += data.len();
            self.go_on(last);
            return Some(data);
        }
        None
    }

    #[inline]
    fn alternate(&mut self, toggle: bool) -> bool {
        let right = toggle == core::mem::replace(&mut self.toggle, !toggle);
        if !right {
            self.reject(AbortCode::TOGGLE, "the SDO toggle bit did not alternate");
        }
        right
    }

    #[cfg_attr(target_os = "none", inline(never))]
    #[cfg_attr(not(target_os = "none"), inline)]
    fn go_on(&mut self, complete: bool) {
        if complete {
            self.ending = if self.writing { Ending::Written } else { Ending::Read };
            self.finish(Ok(()));
        } else {
            (self.state, self.due) = (State::Segments, true);
        }
    }

    #[inline]
    fn finish(&mut self, outcome: Result<(), Failure<Infallible>>) {
        (self.state, self.due, self.outcome) = (State::Idle, false, Some(outcome));
    }

    #[cold]
    #[inline(never)]
    fn reject(&mut self, code: AbortCode, cause: &'static str) {
        self.fail(code, Failure::Malformed(cause));
    }

    #[inline]
    fn fail(&mut self, code: AbortCode, failure: Failure<Infallible>) {
        self.outcome = Some(Err(failure));
        self.give_up(code);
    }

    #[inline(never)]
    fn give_up(&mut self, code: AbortCode) {
        self.abort = (self.state != State::Fencing).then_some(code);
        (self.state, self.due) = (State::Idle, false);
    }
}
