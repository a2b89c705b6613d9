//! The ASCII protocol of serial CAN adapters (Lawicel, CANable, USBtin).
//!
//! | Line, ended by CR | Meaning |
//! |---|---|
//! | `tIIILDD…`, `TIIIIIIIILDD…` | Data frame: identifier, length, data; perhaps a time stamp of four digits |
//! | `rIIIL`, `RIIIIIIIIL` | Remote frame |
//! | `Sn`, `O`, `C` | Set the bit rate, open, close |
//! | empty, `z`, `Z` | The adapter accepts |
//! | BEL, without CR | The adapter refuses |
//!
//! ```
//! use hbk_can::Frame;
//! use hbk_can::wire::slcan::{Decoder, Line, encode};
//!
//! let frame = Frame::standard(0x703, [0x7F]);
//! assert_eq!(encode(&frame).as_bytes(), b"t70317F\r");
//!
//! let mut decoder = Decoder::new();
//! let lines: Vec<_> = b"t70317F\r".iter().filter_map(|byte| decoder.handle_byte(*byte)).collect();
//! assert_eq!(lines, [Line::Frame(frame)]);
//! ```

use embedded_can::Frame as _;
use nom::Parser;
use nom::combinator::{all_consuming, opt, verify};
use nom::multi::fill;

use super::{Parsed, byte, extended_id, hex, standard_id};
use crate::Frame;

/// An extended frame of eight bytes with a time stamp.
const LONGEST_LINE: usize = 30;
const BEL: u8 = 7;

/// The bit rates that the commands `S0` to `S8` select, in bit/s.
pub const BIT_RATES: [u32; 9] =
    [10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000];

/// One line from an adapter or from its host.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Line {
    /// A frame.
    Frame(Frame),
    /// An empty line, `z` or `Z`.
    Accepted,
    /// BEL.
    Refused,
    /// Any other command or its answer, by its first letter.
    Command(u8),
    /// Bad hex, a wrong length or an unknown letter. The line is dropped.
    Malformed,
}

/// Joins bytes into lines, however they are split over reads.
#[derive(Debug, Clone, Default)]
pub struct Decoder {
    line: heapless::Vec<u8, LONGEST_LINE>,
    overlong: bool,
}

impl Decoder {
    /// A decoder at the start of a line.
    pub const fn new() -> Self {
        Self { line: heapless::Vec::new(), overlong: false }
    }

    /// Takes one byte and returns the line that it ends, if any.
    #[inline]
    pub fn handle_byte(&mut self, byte: u8) -> Option<Line> {
        let line = match byte {
            b'\n' if self.line.is_empty() => return None,
            b'\r' | b'\n' if self.overlong => Line::Malformed,
            b'\r' | b'\n' => classify(&self.line),
            BEL if self.line.is_empty() => Line::Refused,
            BEL => Line::Malformed,
            _ => {
                self.overlong |= self.line.push(byte).is_err();
                return None;
            }
        };
        *self = Self::new();
        Some(line)
    }
}

fn classify(line: &[u8]) -> Line {
    match line {
        [] | [b'z' | b'Z'] => Line::Accepted,
        [kind @ (b't' | b'T' | b'r' | b'R'), rest @ ..] => {
            frame(*kind, rest).ok().and_then(|(_, frame)| frame).map_or(Line::Malformed, Line::Frame)
        }
        [letter, ..] if b"OCLSsVvNFMmZXQWUYA".contains(letter) => Line::Command(*letter),
        _ => Line::Malformed,
    }
}

fn frame(kind: u8, input: &[u8]) -> Parsed<'_, Option<Frame>> {
    let (input, id) = if kind.is_ascii_lowercase() { standard_id(input) } else { extended_id(input) }?;
    let (input, length) = verify(hex(1), |length| *length <= 8).map(|length| length as usize).parse(input)?;
    let remote = kind.eq_ignore_ascii_case(&b'r');
    let mut bytes = [0; 8];
    let data = bytes.get_mut(..if remote { 0 } else { length }).unwrap_or(&mut []);
    let (input, _) = all_consuming((fill(byte, data), opt(hex(4)))).parse(input)?;
    Ok((input, if remote { Frame::new_remote(id, length) } else { Frame::new(id, data) }))
}

/// A frame's line, with its CR.
#[derive(Debug, Clone)]
pub struct Encoded(heapless::Vec<u8, LONGEST_LINE>);

impl Encoded {
    /// The bytes to send.
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    fn push(&mut self, byte: u8) {
        // The longest frame fits.
        let _ = self.0.push(byte);
    }

    fn push_hex(&mut self, number: u32, digits: u32) {
        for position in (0..digits).rev() {
            self.push(b"0123456789ABCDEF"[(number >> (4 * position) & 0xF) as usize]);
        }
    }
}

/// The line for a frame.
pub fn encode(frame: &Frame) -> Encoded {
    let mut line = Encoded(heapless::Vec::new());
    let kind = if frame.is_remote() { b'r' } else { b't' };
    let (kind, digits) = if frame.is_extended() { (kind.to_ascii_uppercase(), 8) } else { (kind, 3) };
    line.push(kind);
    line.push_hex(frame.raw_id(), digits);
    line.push_hex(frame.dlc() as u32, 1);
    frame.data().iter().for_each(|byte| line.push_hex((*byte).into(), 2));
    line.push(b'\r');
    line
}
