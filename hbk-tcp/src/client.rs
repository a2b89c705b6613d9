//! The client's state machine.

use core::convert::Infallible;

use hbk_od::{Failure, Instant, Refusal};

use crate::wire::{Command, Decoder, HEADER_LEN, Header, MAX_WRITE_LEN, Part};

/// How a request ended: the number of bytes read (0 for a write), or who failed.
pub type Outcome = Result<usize, Failure<Infallible>>;

/// A request cannot be started.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum StartError {
    #[error("another request is still open")]
    Busy,
    #[error("a late reply may still arrive on this connection; open a new one")]
    OutOfStep,
    #[error("a write carries at most 64 KiB")]
    TooLong,
}

/// The client's end of one connection.
///
/// 1. Call [`start_read`](Self::start_read) or [`start_write`](Self::start_write), and send the
///    header that it returns, then a write's data.
/// 2. Pass what arrives to [`handle_input`](Self::handle_input), and call
///    [`handle_timeout`](Self::handle_timeout) at [`poll_deadline`](Self::poll_deadline), until one
///    of them gives the outcome.
/// 3. Unless [`is_in_step`](Self::is_in_step), close the connection and use a new `Client` on a new
///    one. Replies carry no sequence number, so only that keeps a late reply from passing as the
///    next request's answer.
#[derive(Debug, Clone)]
pub struct Client {
    decoder: Decoder,
    open: Option<Request>,
    in_step: bool,
}

#[derive(Debug, Clone, Copy)]
struct Request {
    header: Header,
    deadline: Instant,
    received: usize,
}

impl Client {
    /// The client of a new connection.
    pub const fn new() -> Self {
        Self { decoder: Decoder::for_replies(), open: None, in_step: true }
    }

    /// Whether the connection can carry another request.
    pub const fn is_in_step(&self) -> bool {
        self.in_step
    }

    /// Starts a read of at most `max_len` bytes, and returns the request to send.
    pub fn start_read(
        &mut self,
        index: u16,
        sub: u8,
        max_len: usize,
        deadline: Instant,
    ) -> Result<[u8; HEADER_LEN], StartError> {
        let length = u32::try_from(max_len).unwrap_or(u32::MAX);
        self.start(Header { command: Command::Read, index, sub, status: 0, length }, deadline)
    }

    /// Starts a write of `len` bytes, and returns the header to send before them.
    pub fn start_write(
        &mut self,
        index: u16,
        sub: u8,
        len: usize,
        deadline: Instant,
    ) -> Result<[u8; HEADER_LEN], StartError> {
        let length =
            u32::try_from(len).ok().filter(|&length| length <= MAX_WRITE_LEN).ok_or(StartError::TooLong)?;
        self.start(Header { command: Command::Write, index, sub, status: 0, length }, deadline)
    }

    fn start(&mut self, header: Header, deadline: Instant) -> Result<[u8; HEADER_LEN], StartError> {
        match self.open {
            Some(_) => Err(StartError::Busy),
            None if !self.in_step => Err(StartError::OutOfStep),
            None => {
                self.open = Some(Request { header, deadline, received: 0 });
                Ok(header.encode())
            }
        }
    }

    /// Takes received bytes. A read's data collects in `buffer`, which must be the same on each
    /// call for one request.
    pub fn handle_input(&mut self, mut input: &[u8], buffer: &mut [u8]) -> Option<Outcome> {
        let outcome = self.advance(&mut input, buffer);
        let ended = outcome.is_some() || self.open.is_none();
        if ended {
            self.open = None;
            let malformed = matches!(outcome, Some(Err(Failure::Malformed(_))));
            self.in_step &= !malformed && input.is_empty() && self.decoder.is_between_telegrams();
        }
        outcome
    }

    fn advance(&mut self, input: &mut &[u8], buffer: &mut [u8]) -> Option<Outcome> {
        let request = self.open.as_mut()?;
        loop {
            match self.decoder.next(input) {
                Err(_) => return malformed("the reply starts with an unknown command"),
                Ok(None) => return None,
                Ok(Some(Part::Header(reply))) => {
                    if let Some(outcome) = judge(&request.header, &reply) {
                        return Some(outcome);
                    }
                }
                Ok(Some(Part::Data(data))) => {
                    let end = request.received.saturating_add(data.len());
                    let Some(target) = buffer.get_mut(request.received..end) else {
                        return malformed("the reply is longer than the buffer");
                    };
                    target.copy_from_slice(data);
                    request.received = end;
                }
            }
            if self.decoder.is_between_telegrams() {
                return Some(Ok(request.received));
            }
        }
    }

    /// When the open request times out.
    pub fn poll_deadline(&self) -> Option<Instant> {
        self.open.map(|request| request.deadline)
    }

    /// Ends the open request if its deadline has come.
    pub fn handle_timeout(&mut self, now: Instant) -> Option<Outcome> {
        self.open.take_if(|request| now >= request.deadline)?;
        self.in_step = false;
        Some(Err(Failure::Timeout))
    }
}

impl Default for Client {
    fn default() -> Self {
        Self::new()
    }
}

/// The outcome, where the reply's header settles it.
///
/// A refusal or a write's reply should announce no data. If one does, the manual leaves open whether
/// any follows, so we take the answer and leave the connection out of step.
fn judge(request: &Header, reply: &Header) -> Option<Outcome> {
    if (reply.command, reply.index, reply.sub) != (request.command, request.index, request.sub) {
        return malformed("the reply belongs to another request");
    }
    if reply.length > request.length {
        return malformed("the reply's length field exceeds the request's");
    }
    match (reply.status, reply.command) {
        (0, Command::Read) => None,
        (0, Command::Write) => Some(Ok(0)),
        (1, _) => Some(Err(Refusal::Unspecified.into())),
        _ => malformed("the reply has an unknown status"),
    }
}

fn malformed(cause: &'static str) -> Option<Outcome> {
    Some(Err(Failure::Malformed(cause)))
}
