//! The server's state machine.

use hbk_od::{Address, MAX_TEXT_LEN, ObjectServer};

use crate::wire::{Command, Decoder, HEADER_LEN, Header, MAX_WRITE_LEN, Part, UnknownCommand};

/// The longest string and its terminator. No writable object is longer.
const WRITE_CAPACITY: usize = MAX_TEXT_LEN + 1;

/// The connection must be closed, without a reply.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum SessionError {
    #[error(transparent)]
    UnknownCommand(#[from] UnknownCommand),
    #[error("a write of {0} bytes is longer than 64 KiB")]
    WriteTooLong(u32),
    #[error("the object changed while its reply was being sent")]
    ObjectChanged,
    #[error("the output buffer is shorter than Session::MIN_OUTPUT_LEN")]
    OutputTooShort,
}

/// The server's end of one connection.
///
/// Pass what arrives to [`handle_input`](Self::handle_input), which stops after one whole request.
/// Then send what [`poll_output`](Self::poll_output) gives until it gives nothing, and go on with
/// the rest of the input. A long reply streams through a short buffer.
#[derive(Debug, Clone)]
pub struct Session {
    decoder: Decoder,
    state: State,
    data: [u8; WRITE_CAPACITY],
}

#[derive(Debug, Clone, Copy)]
enum State {
    Idle,
    Receiving { request: Header, received: usize },
    Due(Header),
    Streaming { address: Address, sent: usize, length: usize },
}

impl Session {
    /// The shortest buffer for [`poll_output`](Self::poll_output): a header and any string.
    pub const MIN_OUTPUT_LEN: usize = HEADER_LEN + MAX_TEXT_LEN;

    /// The session of a new connection.
    pub const fn new() -> Self {
        Self { decoder: Decoder::for_requests(), state: State::Idle, data: [0; WRITE_CAPACITY] }
    }

    /// Whether no request is half received or unanswered.
    pub const fn is_idle(&self) -> bool {
        matches!(self.state, State::Idle) && self.decoder.is_between_telegrams()
    }

    /// Takes bytes from the front of `input`, up to the end of one request.
    pub fn handle_input(&mut self, input: &mut &[u8]) -> Result<(), SessionError> {
        while let State::Idle | State::Receiving { .. } = self.state {
            let (request, received) = match (self.decoder.next(input)?, self.state) {
                (Some(Part::Header(request)), _) => (request, 0),
                (Some(Part::Data(data)), State::Receiving { request, received }) => {
                    self.data.iter_mut().skip(received).zip(data).for_each(|(kept, byte)| *kept = *byte);
                    (request, received + data.len())
                }
                _ => break,
            };
            if request.command == Command::Write && request.length > MAX_WRITE_LEN {
                return Err(SessionError::WriteTooLong(request.length));
            }
            self.state = match self.decoder.is_between_telegrams() {
                true => State::Due(request),
                false => State::Receiving { request, received },
            };
        }
        Ok(())
    }

    /// Carries out the request that is due, and gives the next bytes of its reply.
    pub fn poll_output<'b>(
        &mut self,
        device: &mut (impl ObjectServer + ?Sized),
        buffer: &'b mut [u8],
    ) -> Result<Option<&'b [u8]>, SessionError> {
        if buffer.len() < Self::MIN_OUTPUT_LEN {
            return Err(SessionError::OutputTooShort);
        }
        let filled = match self.state {
            State::Idle | State::Receiving { .. } => return Ok(None),
            State::Due(request) => self.answer(request, device, buffer),
            State::Streaming { address, sent, length } => {
                let count = buffer.len().min(length - sent);
                let whole = device.read(address, sent, &mut buffer[..count]);
                whole.ok().filter(|&whole| whole >= length).ok_or(SessionError::ObjectChanged)?;
                self.continue_after(address, sent + count, length);
                count
            }
        };
        Ok(Some(&buffer[..filled]))
    }

    fn answer(
        &mut self,
        request: Header,
        device: &mut (impl ObjectServer + ?Sized),
        buffer: &mut [u8],
    ) -> usize {
        let address = Address::index(request.index, request.sub);
        let requested = usize::try_from(request.length).unwrap_or(usize::MAX);
        let (header, body) = buffer.split_at_mut(HEADER_LEN);
        let room = body.len().min(requested);
        let length = match request.command {
            Command::Read => {
                device.read(address, 0, &mut body[..room]).ok().map(|whole| whole.min(requested))
            }
            Command::Write => {
                self.data.get(..requested).and_then(|data| device.write(address, data).ok()).map(|()| 0)
            }
        };
        let (status, length) = length.map_or((1, 0), |length| (0, length));
        header.copy_from_slice(&Header { status, length: length as u32, ..request }.encode());
        self.continue_after(address, length.min(room), length);
        HEADER_LEN + length.min(room)
    }

    fn continue_after(&mut self, address: Address, sent: usize, length: usize) {
        self.state = if sent < length { State::Streaming { address, sent, length } } else { State::Idle };
    }
}

impl Default for Session {
    fn default() -> Self {
        Self::new()
    }
}
