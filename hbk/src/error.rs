//! The one error type of this crate: who failed, on which object, and why.

use std::fmt;

use hbk_can::canopen::sdo::AbortCode;
use hbk_od::{Address, Entry, Failure, InvalidValue, Refusal, WireCode};

/// The result of everything that can fail in this crate.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Who failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The device refused; [`Error::refusal`] has its reason.
    Refused,
    /// The device did not answer, or what was awaited did not happen, in time. A write may or may
    /// not have taken effect.
    Timeout,
    /// The link cannot be opened, or it broke. A write may or may not have taken effect.
    Link,
    /// A reply broke the protocol or contradicts another. No data is returned from it.
    Malformed,
    /// The caller's URL, name or value is invalid. Nothing was sent.
    Invalid,
    /// This device, bus or build cannot do that. Nothing was sent.
    Unsupported,
    /// The device is not in a state for that, or its state changed meanwhile.
    State,
    /// A file or folder cannot be read, understood or written.
    File,
    /// The connection has been closed.
    Closed,
    /// The caller asked to stop waiting; see [`interruptible`](crate::interruptible).
    Interrupted,
}

/// A failure. It prints as one line that names the object and the cause.
pub struct Error(Box<Details>);

struct Details {
    kind: ErrorKind,
    message: String,
    address: Option<Address>,
    refusal: Option<(Refusal, Option<WireCode>)>,
}

impl Error {
    /// An error of the caller's own, for code that extends this crate.
    pub fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        Self(Box::new(Details { kind, message: message.to_string(), address: None, refusal: None }))
    }

    /// Who failed.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The object concerned, if there is one.
    pub fn address(&self) -> Option<Address> {
        self.0.address
    }

    /// The device's reason for refusing.
    pub fn refusal(&self) -> Option<Refusal> {
        self.0.refusal.map(|(refusal, _)| refusal)
    }

    /// The bus's own code for the refusal, such as an SDO abort code.
    pub fn wire_code(&self) -> Option<WireCode> {
        self.0.refusal?.1
    }

    pub(crate) fn invalid(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn unsupported(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Unsupported, message)
    }

    /// Puts `context` and a colon before the message.
    pub(crate) fn context(mut self, context: impl fmt::Display) -> Self {
        self.0.message = format!("{context}: {}", self.0.message);
        self
    }

    /// Puts a semicolon and `hint` after the message.
    pub(crate) fn hint(mut self, hint: impl fmt::Display) -> Self {
        self.0.message = format!("{}; {hint}", self.0.message);
        self
    }

    /// Names the object, by its entry if the dictionary has one.
    pub(crate) fn about(mut self, address: Address, entry: Option<Entry>) -> Self {
        self.0.address = Some(address);
        match entry {
            Some(entry) => self.context(entry),
            None => self.context(address),
        }
    }
}

impl<L: fmt::Display> From<Failure<L>> for Error {
    fn from(failure: Failure<L>) -> Self {
        let kind = match failure {
            Failure::Refused(..) => ErrorKind::Refused,
            Failure::Timeout => ErrorKind::Timeout,
            Failure::Malformed(_) => ErrorKind::Malformed,
            Failure::Invalid(_) => ErrorKind::Invalid,
            Failure::Unreachable(_) => ErrorKind::Unsupported,
            Failure::Interrupted => ErrorKind::Interrupted,
            _ => ErrorKind::Link,
        };
        let mut error = Self::new(kind, &failure);
        if let Failure::Refused(refusal, code) = failure {
            error.0.refusal = Some((refusal, code));
            // Some abort codes say more than any refusal does.
            if let Some(code) = code.filter(|code| *code == AbortCode::new(code.code()).into())
                && let Some(detail) = AbortCode::new(code.code()).detail()
            {
                error.0.message = format!("the device refused: {detail} ({code})");
            }
        }
        error
    }
}

impl From<InvalidValue> for Error {
    fn from(invalid: InvalidValue) -> Self {
        Self::invalid(invalid).about(invalid.entry().address(), Some(invalid.entry()))
    }
}

impl From<hbk_files::Error> for Error {
    fn from(error: hbk_files::Error) -> Self {
        Self::new(ErrorKind::File, error)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

/// Readable too, because `main` and `unwrap` print this form.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {}", self.0.kind, self.0.message)
    }
}

impl std::error::Error for Error {}
