//! Why a command ends early, and the exit status for it.

use std::fmt::Display;

use hbk::ErrorKind;

use crate::output;

pub(crate) type Outcome<T = ()> = Result<T, Exit>;

#[derive(Debug)]
pub(crate) enum Exit {
    Failed(String),
    WrongCall(String),
    /// The reader of standard output has had enough, as `head` does.
    OutputClosed,
}

impl Exit {
    pub fn failed(cause: impl Display) -> Self {
        Self::Failed(cause.to_string())
    }

    pub fn wrong_call(cause: impl Display) -> Self {
        Self::WrongCall(cause.to_string())
    }

    pub fn report(self) -> u8 {
        let (status, message) = match self {
            Self::Failed(message) => (1, message),
            Self::WrongCall(message) => (2, message),
            Self::OutputClosed => return 0,
        };
        output::note(format_args!("error: {message}"));
        status
    }
}

impl From<hbk::files::Error> for Exit {
    fn from(error: hbk::files::Error) -> Self {
        Self::failed(error)
    }
}

impl From<hbk::Error> for Exit {
    fn from(error: hbk::Error) -> Self {
        if error.kind() == ErrorKind::Invalid { Self::wrong_call(error) } else { Self::failed(error) }
    }
}
