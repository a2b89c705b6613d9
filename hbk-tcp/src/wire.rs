//! The bytes of a telegram (manual 12.3). Numbers are little-endian.
//!
//! | Byte | Request | Reply |
//! |---|---|---|
//! | 0 | 1 read, 2 write | the same |
//! | 1, 2 | index | the same |
//! | 3 | sub-index | the same |
//! | 4 | 0 | 0 done, 1 refused |
//! | 5 | 0 | 0 |
//! | 6 to 9 | bytes wanted by a read, or that follow a write | bytes that follow |

use byteorder::{ByteOrder, LittleEndian};

/// The size of a header in bytes.
pub const HEADER_LEN: usize = 10;

/// The most data that a write may carry. A server closes the connection on a longer one.
pub const MAX_WRITE_LEN: u32 = 64 * 1024;

/// What a telegram asks for or answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Command {
    /// The manual's upload.
    Read = 1,
    /// The manual's download.
    Write = 2,
}

/// The first byte of a header is no command.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("unknown command {0}")]
pub struct UnknownCommand(pub u8);

/// The header of a request or a reply.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Header {
    /// Read or write.
    pub command: Command,
    /// The object's index.
    pub index: u16,
    /// The object's sub-index.
    pub sub: u8,
    /// In a reply, 0 for done and 1 for refused. In a request, 0.
    pub status: u8,
    /// The bytes that follow; in a read request, the most that the reply may hold.
    pub length: u32,
}

impl Header {
    /// The bytes on the wire.
    #[inline]
    pub fn encode(&self) -> [u8; HEADER_LEN] {
        let mut bytes = [self.command as u8, 0, 0, self.sub, self.status, 0, 0, 0, 0, 0];
        LittleEndian::write_u16(&mut bytes[1..3], self.index);
        LittleEndian::write_u32(&mut bytes[6..], self.length);
        bytes
    }

    /// Reads the bytes on the wire. The reserved byte may hold anything.
    #[inline]
    pub fn decode(bytes: &[u8; HEADER_LEN]) -> Result<Self, UnknownCommand> {
        Ok(Self {
            command: command(bytes[0])?,
            index: LittleEndian::read_u16(&bytes[1..3]),
            sub: bytes[3],
            status: bytes[4],
            length: LittleEndian::read_u32(&bytes[6..]),
        })
    }
}

fn command(byte: u8) -> Result<Command, UnknownCommand> {
    match byte {
        1 => Ok(Command::Read),
        2 => Ok(Command::Write),
        _ => Err(UnknownCommand(byte)),
    }
}

/// A piece of a telegram.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part<'a> {
    /// A whole header.
    Header(Header),
    /// Some of the data that follows it.
    Data(&'a [u8]),
}

/// Splits a stream into headers and data, whatever pieces it arrives in. Data is passed on and never
/// collected, so a length field costs no memory.
#[derive(Debug, Clone)]
pub struct Decoder {
    reads_carry_data: bool,
    header: [u8; HEADER_LEN],
    filled: usize,
    data_left: u32,
}

impl Decoder {
    /// For what a server receives.
    pub const fn for_requests() -> Self {
        Self { reads_carry_data: false, header: [0; HEADER_LEN], filled: 0, data_left: 0 }
    }

    /// For what a client receives.
    pub const fn for_replies() -> Self {
        Self { reads_carry_data: true, ..Self::for_requests() }
    }

    /// Whether the last telegram is complete and the next has not begun.
    pub const fn is_between_telegrams(&self) -> bool {
        self.filled == 0 && self.data_left == 0
    }

    /// Takes the next part from the front of `input`; `None` once `input` is used up. The protocol
    /// has no way to find the next header after an error, so the connection must then be closed.
    #[inline]
    pub fn next<'a>(&mut self, input: &mut &'a [u8]) -> Result<Option<Part<'a>>, UnknownCommand> {
        if input.is_empty() {
            return Ok(None);
        }
        if self.data_left > 0 {
            let data = take(input, usize::try_from(self.data_left).unwrap_or(usize::MAX));
            self.data_left -= data.len() as u32;
            return Ok(Some(Part::Data(data)));
        }
        let bytes = take(input, HEADER_LEN - self.filled);
        self.header[self.filled..][..bytes.len()].copy_from_slice(bytes);
        self.filled += bytes.len();
        if self.filled < HEADER_LEN {
            // A peer that speaks another protocol may never send ten bytes.
            return command(self.header[0]).map(|_| None);
        }
        self.filled = 0;
        let header = Header::decode(&self.header)?;
        if header.command == Command::Write || self.reads_carry_data {
            self.data_left = header.length;
        }
        Ok(Some(Part::Header(header)))
    }
}

fn take<'a>(input: &mut &'a [u8], most: usize) -> &'a [u8] {
    let (front, rest) = input.split_at(most.min(input.len()));
    *input = rest;
    front
}
