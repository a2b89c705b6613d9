//! The log format of `candump -L`: `(1700000000.123456) can0 603#4000300100000000`.
//!
//! ```
//! use hbk_can::wire::candump::Record;
//!
//! let record = Record::parse("(12.500000) can0 703#05")?;
//! assert_eq!((record.time.as_millis(), record.frame.data()), (12_500, &[5][..]));
//! # Ok::<(), hbk_can::wire::candump::ParseError>(())
//! ```

use core::fmt;
use core::str::FromStr;
use core::time::Duration;

use embedded_can::Frame as _;
use nom::Parser;
use nom::branch::alt;
use nom::bytes::complete::take_while_m_n;
use nom::character::complete::{char, one_of, u64};
use nom::combinator::{all_consuming, opt};
use nom::multi::fold_many_m_n;
use nom::sequence::{delimited, preceded, separated_pair, terminated};

use super::{Parsed, byte, extended_id, hex, standard_id};
use crate::Frame;

/// One line of a log. It prints as `candump -L` does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record<'a> {
    /// The time stamp, usually since 1970.
    pub time: Duration,
    /// The interface, such as `can0`.
    pub interface: &'a str,
    /// The frame.
    pub frame: Frame,
}

/// Why a line or a frame is not understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum ParseError {
    #[error("expected `(SECONDS) INTERFACE ID#DATA`, as `candump -L` writes")]
    Layout,
    #[error("expected a frame as ID#DATA: 3 or 8 hex digits, then up to 8 bytes in hex or R")]
    Frame,
    #[error("a CAN FD or CAN XL frame, which these devices do not use")]
    FlexibleDataRate,
    #[error("an error frame: the controller reported a fault on the bus")]
    ErrorFrame,
}

impl<'a> Record<'a> {
    /// A line to print.
    pub const fn new(time: Duration, interface: &'a str, frame: Frame) -> Self {
        Self { time, interface, frame }
    }

    /// Reads one line. The direction mark that some tools append (`R` or `T`) is ignored.
    pub fn parse(line: &'a str) -> Result<Self, ParseError> {
        let mut words = line.split_ascii_whitespace();
        let (Some(stamp), Some(interface), Some(frame), None | Some("R" | "T"), None) =
            (words.next(), words.next(), words.next(), words.next(), words.next())
        else {
            return Err(ParseError::Layout);
        };
        let (_, time) = all_consuming(time).parse(stamp.as_bytes()).map_err(|_| ParseError::Layout)?;
        Ok(Self { time, interface, frame: frame.parse()? })
    }
}

impl fmt::Display for Record<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { time, interface, frame } = self;
        write!(f, "({:010}.{:06}) {interface} {frame}", time.as_secs(), time.subsec_micros())
    }
}

impl FromStr for Frame {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        const ERROR_FLAG: u32 = 1 << 29;
        match all_consuming(frame).parse(text.as_bytes()) {
            Ok((_, Some(frame))) => Ok(frame),
            _ if text.matches('#').count() > 1 => Err(ParseError::FlexibleDataRate),
            _ => match terminated(hex(8), char('#')).parse(text.as_bytes()) {
                Ok((_, id)) if id & ERROR_FLAG != 0 => Err(ParseError::ErrorFrame),
                _ => Err(ParseError::Frame),
            },
        }
    }
}

fn time(input: &[u8]) -> Parsed<'_, Duration> {
    let nanos = take_while_m_n(1, 9, |digit: u8| digit.is_ascii_digit()).map(|digits: &[u8]| {
        let padded = digits.iter().chain(core::iter::repeat(&b'0')).take(9);
        padded.fold(0, |nanos, digit| nanos * 10 + u32::from(digit - b'0'))
    });
    delimited(char('('), separated_pair(u64, char('.'), nanos), char(')'))
        .map(|(seconds, nanos)| Duration::new(seconds, nanos))
        .parse(input)
}

fn frame(input: &[u8]) -> Parsed<'_, Option<Frame>> {
    let (input, id) =
        alt((terminated(standard_id, char('#')), terminated(extended_id, char('#')))).parse(input)?;
    let remote =
        preceded(one_of("Rr"), opt(hex(1))).map(|length| Frame::new_remote(id, length.unwrap_or(0) as usize));
    let data =
        fold_many_m_n(0, 8, preceded(opt(char('.')), byte), heapless::Vec::<u8, 8>::new, |mut data, byte| {
            data.extend([byte]);
            data
        });
    // `_9` to `_F` is the raw length code of a frame of eight bytes.
    terminated(alt((remote, data.map(|data| Frame::new(id, &data)))), opt((char('_'), hex(1)))).parse(input)
}
