//! Why a master's request failed.

use hbk_od::Failure;

use super::{ErrorResponse, Node};

/// Why a [`Master`](super::Master)'s request failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The slave sent an error response.
    #[error("the slave refused: {0}")]
    Refused(ErrorResponse),
    /// Another master has allocated the slave.
    #[error("another master owns the slave, and must release it first")]
    Owned,
    /// The slave is allocated to this master's MAC ID, though not by this master.
    #[error("another master with the same MAC ID owns the slave, or ended without releasing it")]
    OwnedByNamesake,
    /// The master's own MAC ID is taken.
    #[error(
        "the master's MAC ID {} is taken by a node of vendor {} with serial number {}",
        .0.mac, .0.vendor, .0.serial_number
    )]
    DuplicateMac(Node),
    /// No whole answer came in time.
    #[error("the slave did not answer in time")]
    Timeout,
    /// The answer broke the protocol.
    #[error("malformed reply: {0}")]
    Malformed(&'static str),
    /// The request cannot be made; nothing was sent.
    #[error("{0}")]
    Invalid(&'static str),
}

impl Error {
    /// The same in the terms of every bus. A conflict over the slave or the MAC ID becomes the link's
    /// error through `conflict`.
    pub fn into_failure<L>(self, conflict: impl FnOnce(Self) -> L) -> Failure<L> {
        match self {
            Self::Refused(response) => Failure::Refused(response.refusal(), Some(response.wire_code())),
            Self::Timeout => Failure::Timeout,
            Self::Malformed(cause) => Failure::Malformed(cause),
            Self::Invalid(cause) => Failure::Invalid(cause),
            Self::Owned | Self::OwnedByNamesake | Self::DuplicateMac(_) => Failure::Link(conflict(self)),
        }
    }
}
