//! The requests and responses of DPV1, which are the same for masters of class 1 and 2.
//!
//! | | Request | Response | Refusal |
//! |---|---|---|---|
//! | Read | `5E slot index length` | `5E slot index length data` | `DE 80 code detail` |
//! | Write | `5F slot index length data` | `5F slot index length` | `DF 80 code detail` |

use core::fmt;

use super::{MAX_RECORD_LEN, RecordError};
use crate::{Payload, TooLong};

const READ: u8 = 0x5E;
const WRITE: u8 = 0x5F;
const REFUSED: u8 = 0x80;
const DPV1_ERROR: u8 = 0x80;

/// Where a record is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct RecordAddress {
    /// The slot; 0 is the device itself.
    pub slot: u8,
    /// The index within the slot.
    pub index: u8,
}

impl fmt::Display for RecordAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "slot {}, index 0x{:02X}", self.slot, self.index)
    }
}

/// What a master asks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Request<'a> {
    /// Up to this many bytes of a record.
    Read(RecordAddress, u8),
    /// New data for a record.
    Write(RecordAddress, &'a [u8]),
}

/// What a slave answers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Response<'a> {
    /// The record's data.
    Read(RecordAddress, &'a [u8]),
    /// This many bytes were written.
    Written(RecordAddress, u8),
    /// The request with this function number is refused.
    Refused(u8, RecordError),
}

fn encode(function: u8, record: RecordAddress, length: usize, data: &[u8]) -> Result<Payload, TooLong> {
    if length > MAX_RECORD_LEN {
        return Err(TooLong);
    }
    Ok([function, record.slot, record.index, length as u8].iter().chain(data).copied().collect())
}

impl<'a> Request<'a> {
    /// Understands a request, or gives the refusal that answers it.
    pub fn parse(pdu: &'a [u8]) -> Result<Self, Response<'static>> {
        match *pdu {
            [READ, slot, index, length] => Ok(Self::Read(RecordAddress { slot, index }, length)),
            [WRITE, slot, index, length, ref data @ ..] if data.len() == length.into() => {
                Ok(Self::Write(RecordAddress { slot, index }, data))
            }
            [READ, ..] => Err(Response::Refused(READ, RecordError::READ_ERROR)),
            [WRITE, ..] => Err(Response::Refused(WRITE, RecordError::WRITE_LENGTH)),
            _ => Err(Response::Refused(pdu.first().copied().unwrap_or(0), RecordError::NOT_SUPPORTED)),
        }
    }

    /// Its bytes.
    pub fn encode(&self) -> Result<Payload, TooLong> {
        match *self {
            Self::Read(record, length) => encode(READ, record, length.into(), &[]),
            Self::Write(record, data) => encode(WRITE, record, data.len(), data),
        }
    }

    /// The response that refuses it.
    pub const fn refuse(&self, error: RecordError) -> Response<'static> {
        Response::Refused(if matches!(self, Self::Read(..)) { READ } else { WRITE }, error)
    }

    /// Whether `response` has this request's function, record and length.
    pub fn is_answered_by(&self, response: &Response<'_>) -> bool {
        match (*self, *response) {
            (Self::Read(asked, wanted), Response::Read(record, data)) => {
                asked == record && data.len() <= wanted.into()
            }
            (Self::Write(asked, data), Response::Written(record, length)) => {
                asked == record && data.len() == length.into()
            }
            (_, Response::Refused(_, error)) => self.refuse(error) == *response,
            _ => false,
        }
    }
}

impl<'a> Response<'a> {
    /// `None` if the bytes are no response to a read or a write.
    pub fn parse(pdu: &'a [u8]) -> Option<Self> {
        match *pdu {
            [READ, slot, index, length, ref data @ ..] if data.len() == length.into() => {
                Some(Self::Read(RecordAddress { slot, index }, data))
            }
            [WRITE, slot, index, length] => Some(Self::Written(RecordAddress { slot, index }, length)),
            [function @ REFUSED..=u8::MAX, DPV1_ERROR, code, detail] => {
                Some(Self::Refused(function & !REFUSED, RecordError::new(code, detail)))
            }
            _ => None,
        }
    }

    /// Its bytes.
    pub fn encode(&self) -> Result<Payload, TooLong> {
        match *self {
            Self::Read(record, data) => encode(READ, record, data.len(), data),
            Self::Written(record, length) => encode(WRITE, record, length.into(), &[]),
            Self::Refused(function, error) => {
                Payload::from_slice(&[function | REFUSED, DPV1_ERROR, error.code(), error.detail()])
            }
        }
    }
}
