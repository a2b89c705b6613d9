//! The five kinds of telegram.
//!
//! | Kind | Bytes |
//! |---|---|
//! | No data | `10 DA SA FC FCS 16` |
//! | Any length | `68 LE LE 68 DA SA FC data FCS 16` |
//! | Eight bytes | `A2 DA SA FC data FCS 16` |
//! | Token | `DC DA SA` |
//! | Short acknowledge | `E5` |
//!
//! LE counts, and FCS sums, the bytes from DA to the end of the data. Bit 7 of DA or SA says that
//! the data starts with that side's service access point (SAP).

use core::fmt;
use core::ops::Deref;

use super::Control;
use crate::TooLong;

/// The highest station address.
pub const MAX_ADDRESS: u8 = 126;
/// The address of all stations.
pub const BROADCAST: u8 = 127;

const NO_DATA: u8 = 0x10;
const ANY_LENGTH: u8 = 0x68;
const EIGHT_BYTES: u8 = 0xA2;
const TOKEN: u8 = 0xDC;
const SHORT_ACKNOWLEDGE: u8 = 0xE5;
const END: u8 = 0x16;
const HAS_SAP: u8 = 0x80;
const MAX_BODY_LEN: u8 = 249;

/// The bytes do not start with a telegram.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TelegramError {
    /// More bytes are needed.
    #[error("the telegram is not complete")]
    Incomplete,
    /// The delimiters or the length are wrong.
    #[error("no telegram starts here")]
    Framing,
    /// This many bytes are framed as a telegram, but their checksum or addressing is wrong.
    #[error("a telegram of {0} bytes has a wrong checksum or addressing")]
    Damaged(usize),
}

/// A request or a response.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Frame<'a> {
    /// The receiver's address.
    pub destination: u8,
    /// The sender's address.
    pub source: u8,
    /// The receiver's SAP; Data_Exchange has none.
    pub destination_sap: Option<u8>,
    /// The sender's SAP.
    pub source_sap: Option<u8>,
    /// The function code.
    pub control: Control,
    /// The data, without the SAPs.
    pub data: &'a [u8],
}

/// One telegram.
///
/// ```
/// use hbk_dp::wire::{Telegram, sap};
///
/// let bytes = [0x68, 0x05, 0x05, 0x68, 0x88, 0x82, 0x6D, 0x3C, 0x3E, 0xF1, 0x16];
/// let (telegram, length) = Telegram::parse(&bytes)?;
/// assert!(matches!(telegram, Telegram::Frame(frame) if frame.destination_sap == Some(sap::DIAGNOSIS)));
/// assert_eq!(*telegram.encode()?, bytes[..length]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Telegram<'a> {
    /// A request or a response.
    Frame(Frame<'a>),
    /// One master hands the bus to another, or to itself.
    Token {
        /// The master that gets it.
        destination: u8,
        /// The master that had it.
        source: u8,
    },
    /// A positive answer without data.
    ShortAcknowledge,
}

/// The bytes of one telegram.
#[derive(Clone, PartialEq, Eq, Default)]
pub struct Encoded(heapless::Vec<u8, { Encoded::CAPACITY }>);

impl Encoded {
    /// The length of the longest telegram.
    pub const CAPACITY: usize = 255;

    fn join(parts: &[&[u8]]) -> Result<Self, TooLong> {
        let mut bytes = heapless::Vec::new();
        parts.iter().try_for_each(|part| bytes.extend_from_slice(part)).map_err(|_| TooLong)?;
        Ok(Self(bytes))
    }
}

impl Deref for Encoded {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl fmt::Debug for Encoded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02X?}", &**self)
    }
}

impl<'a> Telegram<'a> {
    /// Reads the telegram at the start of `bytes`, and tells its length.
    pub fn parse(bytes: &'a [u8]) -> Result<(Self, usize), TelegramError> {
        let (header_len, body_len) = match *bytes {
            [SHORT_ACKNOWLEDGE, ..] => return Ok((Self::ShortAcknowledge, 1)),
            [TOKEN, destination @ ..=MAX_ADDRESS, source @ ..=MAX_ADDRESS, ..] => {
                return Ok((Self::Token { destination, source }, 3));
            }
            [NO_DATA, ..] => (1, 3),
            [EIGHT_BYTES, ..] => (1, 11),
            [ANY_LENGTH, length @ 3..=MAX_BODY_LEN, again, ANY_LENGTH, ..] if length == again => {
                (4, usize::from(length))
            }
            [] | [TOKEN | ANY_LENGTH] | [TOKEN | ANY_LENGTH, _] | [ANY_LENGTH, _, _] => {
                return Err(TelegramError::Incomplete);
            }
            _ => return Err(TelegramError::Framing),
        };
        let length = header_len + body_len + 2;
        let [body @ .., sum, END] = bytes.get(header_len..length).ok_or(TelegramError::Incomplete)? else {
            return Err(TelegramError::Framing);
        };
        let frame = Frame::parse(body).filter(|_| checksum(body) == *sum);
        Ok((Self::Frame(frame.ok_or(TelegramError::Damaged(length))?), length))
    }

    /// Its bytes. Eight data bytes go in the form for any length, which every station takes.
    pub fn encode(&self) -> Result<Encoded, TooLong> {
        match *self {
            Self::ShortAcknowledge => Encoded::join(&[&[SHORT_ACKNOWLEDGE]]),
            Self::Token { destination, source } => Encoded::join(&[&[TOKEN, destination, source]]),
            Self::Frame(frame) => {
                let body = frame.body()?;
                let length = body.len() as u8;
                let header: &[u8] =
                    if length == 3 { &[NO_DATA] } else { &[ANY_LENGTH, length, length, ANY_LENGTH] };
                Encoded::join(&[header, &body, &[checksum(&body), END]])
            }
        }
    }
}

impl<'a> Frame<'a> {
    /// The response to this request: addresses and SAPs change places.
    pub const fn reply<'b>(&self, control: Control, data: &'b [u8]) -> Frame<'b> {
        Frame {
            destination: self.source,
            source: self.destination,
            destination_sap: self.source_sap,
            source_sap: self.destination_sap,
            control,
            data,
        }
    }

    fn parse(body: &'a [u8]) -> Option<Self> {
        let (&[destination, source, control], mut data) = body.split_first_chunk()?;
        // Segment addresses and chains of extensions, which DP does not use, are above 63.
        let mut sap = |address: u8| match address & HAS_SAP {
            0 => Some(None),
            _ => data.split_off_first().copied().filter(|&sap| sap < 64).map(Some),
        };
        Some(Self {
            destination: destination & !HAS_SAP,
            source: source & !HAS_SAP,
            destination_sap: sap(destination)?,
            source_sap: sap(source)?,
            control: Control(control),
            data,
        })
    }

    fn body(&self) -> Result<Encoded, TooLong> {
        let mark = |address: u8, sap: Option<u8>| address & !HAS_SAP | sap.map_or(0, |_| HAS_SAP);
        Encoded::join(&[
            &[
                mark(self.destination, self.destination_sap),
                mark(self.source, self.source_sap),
                self.control.0,
            ],
            self.destination_sap.as_slice(),
            self.source_sap.as_slice(),
            self.data,
        ])
    }
}

fn checksum(body: &[u8]) -> u8 {
    body.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}
