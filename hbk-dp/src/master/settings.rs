//! What a master needs to know about its line and its slave, and what can go wrong.

use core::time::Duration;

use crate::Payload;
use crate::image::ImageLayout;
use crate::wire::{IdentifierError, Status};

/// Addresses and times of a [`Master`](super::Master).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct MasterSettings {
    /// The slave's address.
    pub slave: u8,
    /// The master's own address; 1 unless the slave has that.
    pub master: u8,
    /// Bits a second, from which the waiting times follow; 19200.
    pub baud: u32,
    /// How long a slave may be silent before it counts as lost, and how long a record may take; 1 s.
    pub timeout: Duration,
    /// The time from one data exchange to the next; 10 ms, or as fast as the line allows.
    pub cycle: Duration,
    /// How long the slave goes on without its master; 3 s.
    pub watchdog: Option<Duration>,
    /// The slave's groups for Global_Control. With any, the master announces Sync and Freeze.
    pub groups: u8,
}

impl MasterSettings {
    /// The defaults, for the slave at this address.
    pub const fn new(slave: u8) -> Self {
        Self {
            slave,
            master: if slave == 1 { 2 } else { 1 },
            baud: 19_200,
            timeout: Duration::from_secs(1),
            cycle: Duration::from_millis(10),
            watchdog: Some(Duration::from_secs(3)),
            groups: 0,
        }
    }
}

/// What a master sends in a start-up.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SlaveSetup {
    /// The ident number that the slave must have.
    pub ident: u16,
    /// The user parameters.
    pub parameters: Payload,
    /// The identifiers.
    pub configuration: Payload,
}

impl SlaveSetup {
    /// From its parts, as a GSD file gives them.
    pub const fn new(ident: u16, parameters: Payload, configuration: Payload) -> Self {
        Self { ident, parameters, configuration }
    }

    /// The start-up that asks a device for a layout.
    pub fn for_layout(ident: u16, layout: &dyn ImageLayout) -> Self {
        Self::new(ident, layout.parameters(), layout.configuration())
    }
}

/// A master cannot do as it is asked. Nothing was sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum UsageError {
    #[error("master and slave need two different addresses from 0 to 126")]
    Addresses,
    #[error("the watchdog must be longer than the cycle, and at most 650 s")]
    Watchdog,
    #[error("the user parameters are longer than 237 bytes")]
    ParametersTooLong,
    #[error(transparent)]
    Configuration(#[from] IdentifierError),
    #[error("the configured outputs are {expected} bytes long, not {found}")]
    OutputLength { expected: usize, found: usize },
    #[error("a record holds at most 240 bytes")]
    RecordTooLong,
    #[error("another record is still being read or written")]
    Busy,
}

/// What a master has found wrong with its slave or its line.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum Fault {
    #[error("the slave does not answer")]
    NoAnswer,
    #[error("master {0} is active on this line, which has room for only one")]
    OtherMaster(u8),
    #[error("the slave belongs to master {0}")]
    Locked(u8),
    #[error("the slave has the ident number 0x{found:04X}, not 0x{expected:04X}")]
    WrongIdent { expected: u16, found: u16 },
    #[error("the slave rejected the parameters (Prm_Fault)")]
    WrongParameters,
    #[error("the slave rejected the module list (Cfg_Fault)")]
    WrongConfiguration,
    #[error("the slave lacks a function that the parameters ask for (Not_Supported)")]
    NotSupported,
    #[error("the slave is not ready for data exchange")]
    NotReady,
    #[error("the slave answered {0}")]
    Negative(Status),
    #[error("the slave sent {found} bytes of inputs, not {expected}")]
    InputLength { expected: usize, found: usize },
}
