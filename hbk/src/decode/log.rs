//! Reads a `candump -L` log line by line.

use std::collections::HashMap;
use std::io::{BufRead, Read};
use std::time::Duration;

use hbk_can::Frame;
use hbk_can::wire::candump::{ParseError, Record};
use hbk_od::Model;

use super::{Decoded, Decoder};
use crate::{Error, ErrorKind, Result};

/// A CAN XL frame, the longest that `candump` writes, takes about 4,200.
const LONGEST_LINE: u64 = 8192;
const MOST_INTERFACES: usize = 64;

/// One frame of a log.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LogLine {
    /// The number of the line, from 1.
    pub number: u64,
    /// Its time stamp.
    pub time: Duration,
    /// Its interface.
    pub interface: String,
    /// The frame.
    pub frame: Frame,
    /// What it says.
    pub decoded: Decoded,
}

/// The frames of a log, each decoded in the light of the earlier ones on its interface.
///
/// A bad line gives an error that names it, and the next line follows: [`ErrorKind::Unsupported`] for
/// an error frame or a CAN FD frame, otherwise [`ErrorKind::File`].
#[derive(Debug)]
pub struct Log<R> {
    /// `None` once the input cannot be a log.
    input: Option<R>,
    model: Model,
    decoders: HashMap<String, Decoder>,
    number: u64,
}

impl<R: BufRead> Log<R> {
    /// Fails if `model` has no CAN interface.
    pub fn new(input: R, model: Model) -> Result<Self> {
        Decoder::new(model).map(|_| Self { input: Some(input), model, decoders: HashMap::new(), number: 0 })
    }

    /// `None` at the end.
    fn read_line(&mut self) -> Result<Option<String>> {
        let Some(mut input) = self.input.take() else { return Ok(None) };
        let mut line = Vec::new();
        let length = input.by_ref().take(LONGEST_LINE).read_until(b'\n', &mut line).map_err(file_error)?;
        if length as u64 == LONGEST_LINE {
            return Err(file_error("the line is too long for a candump log"));
        }
        self.input = Some(input);
        Ok((length > 0)
            .then(|| String::from_utf8_lossy(&line).trim_start_matches('\u{FEFF}').trim().to_owned()))
    }

    fn decode(&mut self, line: &str) -> Result<LogLine> {
        let Record { time, interface, frame, .. } = Record::parse(line).map_err(|error| match error {
            ParseError::ErrorFrame | ParseError::FlexibleDataRate => Error::unsupported(error),
            _ => file_error(error),
        })?;
        if !self.decoders.contains_key(interface) && self.decoders.len() < MOST_INTERFACES {
            self.decoders.insert(interface.to_owned(), Decoder::new(self.model)?);
        }
        let too_many = || file_error(format_args!("the log has more than {MOST_INTERFACES} interfaces"));
        let decoded = self.decoders.get_mut(interface).ok_or_else(too_many)?.decode(&frame);
        Ok(LogLine { number: self.number, time, interface: interface.to_owned(), frame, decoded })
    }
}

fn file_error(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::File, cause)
}

impl<R: BufRead> Iterator for Log<R> {
    type Item = Result<LogLine>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.number += 1;
            let outcome = match self.read_line().transpose()? {
                Ok(line) if line.is_empty() || line.starts_with('#') => continue,
                line => line.and_then(|line| self.decode(&line)),
            };
            return Some(outcome.map_err(|error| error.context(format_args!("line {}", self.number))));
        }
    }
}
