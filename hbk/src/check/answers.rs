//! The only way from a check to its device. It can read, and nothing else.

use std::collections::HashMap;

use hbk_od::{Address, Bus, DataType, Entry, Failure, Model, Refusal, WireCode};

use crate::value::reply_room;
use crate::{Device, Error, Result, interrupt};

/// A device that lets this many requests in a row go unanswered is taken to be gone.
const MOST_SILENCES: u8 = 3;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Answer {
    Data(Vec<u8>),
    Refused(Refusal, Option<WireCode>),
    /// No reply, or one that breaks the protocol.
    Unusable(String),
    Unreachable,
}

/// Asks for objects, and keeps the last answer for each.
pub(super) struct Answers<'a> {
    device: &'a Device,
    known: HashMap<Address, Answer>,
    silences: u8,
}

impl<'a> Answers<'a> {
    pub fn new(device: &'a Device) -> Self {
        Self { device, known: HashMap::new(), silences: 0 }
    }

    pub fn model(&self) -> Model {
        self.device.model()
    }

    pub fn bus(&self) -> Option<Bus> {
        self.device.bus()
    }

    pub fn ask(&mut self, entry: Entry) -> Result<&Answer> {
        self.ask_as(entry.address(), entry.data_type())
    }

    pub fn ask_as(&mut self, address: Address, data_type: DataType) -> Result<&Answer> {
        interrupt::check()?;
        let entry = self.device.entry_at(address);
        let mut buffer = vec![0; reply_room(data_type, entry)];
        let outcome = self.device.with_link(|link| Ok(link.read(address, data_type, &mut buffer)))?;
        let is_silence = matches!(outcome, Err(Failure::Timeout | Failure::Link(_)));
        self.silences = if is_silence { self.silences + 1 } else { 0 };
        let answer = match outcome {
            Ok(length) => {
                buffer.truncate(length);
                Answer::Data(buffer)
            }
            Err(Failure::Refused(refusal, code)) => Answer::Refused(refusal, code),
            Err(Failure::Unreachable(_)) => Answer::Unreachable,
            Err(failure) if self.silences >= MOST_SILENCES || matches!(failure, Failure::Interrupted) => {
                return Err(Error::from(failure).about(address, entry));
            }
            Err(failure) => Answer::Unusable(failure.to_string()),
        };
        Ok(self.known.entry(address).insert_entry(answer).into_mut())
    }

    /// What the device has said, without asking again.
    pub fn get(&self, address: impl Into<Address>) -> Option<&Answer> {
        self.known.get(&address.into())
    }

    pub fn data(&self, address: impl Into<Address>) -> Option<&[u8]> {
        if let Answer::Data(data) = self.get(address)? { Some(data) } else { None }
    }

    pub fn number(&self, address: impl Into<Address>) -> Option<f64> {
        let address = address.into();
        self.device.entry_at(address)?.decode(self.data(address)?)?.as_f64()
    }
}
