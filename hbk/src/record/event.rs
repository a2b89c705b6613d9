//! What a recorder tells its owner.

use std::fmt;
use std::path::PathBuf;

use hbk_files::{DateTime, Verdict, printable};

use crate::ErrorKind;

/// Something that happened to one device. It prints as one line that is safe for a terminal.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Event {
    /// This computer's local time.
    pub time: DateTime,
    /// The device's name, as in [`DeviceStatus::name`](super::DeviceStatus::name).
    pub device: String,
    /// The device's URL.
    pub url: String,
    /// What happened.
    pub kind: EventKind,
}

/// What happened. It prints in words.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum EventKind {
    /// The device is set up. Every process from here on is stored or reported.
    #[non_exhaustive]
    Connected {
        /// The name that its owner gave it.
        name: String,
        /// Its serial number.
        serial_number: String,
    },
    /// The device cannot be reached or used, and is tried again.
    #[non_exhaustive]
    Offline {
        /// Why.
        reason: String,
    },
    /// The recorder has changed a setting of the device, or put it back.
    #[non_exhaustive]
    Changed {
        /// The object's name.
        object: String,
        /// The label of the value before.
        from: String,
        /// The label of the value now.
        to: String,
    },
    /// The curve and result of a process are on the disk.
    #[non_exhaustive]
    Stored {
        /// The process number.
        number: u32,
        /// The device's verdict, if the result has one.
        verdict: Option<Verdict>,
        /// The C85 or D85 file.
        curve: PathBuf,
        /// The R85 or DFQ file.
        result: PathBuf,
    },
    /// These processes ran, but their curve, result or both could not be stored.
    #[non_exhaustive]
    Missed {
        /// The lowest number.
        first: u32,
        /// The highest number, which is not below `first`.
        last: u32,
        /// What is missing.
        reason: String,
    },
    /// The process counter went back, so numbers are used again.
    #[non_exhaustive]
    CounterReset {
        /// The last number before that.
        after: u32,
    },
    /// The disk is full or failing. Nothing is taken from the device until [`Resumed`](Self::Resumed).
    #[non_exhaustive]
    Paused {
        /// Why.
        reason: String,
    },
    /// The disk takes files again.
    Resumed,
    /// Something that the owner should know.
    #[non_exhaustive]
    Notice {
        /// What.
        text: String,
    },
    /// The recorder has given the device up.
    #[non_exhaustive]
    Failed {
        /// Who failed.
        kind: ErrorKind,
        /// Why.
        reason: String,
    },
    /// The device has had its cycles, or the recorder was stopped.
    Finished,
}

impl EventKind {
    /// Its name in lower case, such as `stored` or `counter_reset`.
    pub const fn name(&self) -> &'static str {
        match self {
            Self::Connected { .. } => "connected",
            Self::Offline { .. } => "offline",
            Self::Changed { .. } => "changed",
            Self::Stored { .. } => "stored",
            Self::Missed { .. } => "missed",
            Self::CounterReset { .. } => "counter_reset",
            Self::Paused { .. } => "paused",
            Self::Resumed => "resumed",
            Self::Notice { .. } => "notice",
            Self::Failed { .. } => "failed",
            Self::Finished => "finished",
        }
    }
}

impl fmt::Display for EventKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = match self {
            Self::Connected { name, serial_number } => {
                format!("connected to \"{name}\", serial number {serial_number}")
            }
            Self::Offline { reason } => format!("offline, trying again: {reason}"),
            Self::Changed { object, from, to } => format!("changed {object} from {from} to {to}"),
            Self::Stored { number, verdict, curve, .. } => {
                let verdict = verdict.map_or("no verdict", Verdict::name);
                format!("stored process {number}, {verdict}: {}", curve.display())
            }
            Self::Missed { first, last, reason } if first == last => {
                format!("missed process {first}: {reason}")
            }
            Self::Missed { first, last, reason } => format!("missed processes {first} to {last}: {reason}"),
            Self::CounterReset { after } => format!("the process counter went back after {after}"),
            Self::Paused { reason } => format!("paused: {reason}"),
            Self::Notice { text } => text.clone(),
            Self::Failed { reason, .. } => format!("failed: {reason}"),
            Self::Resumed | Self::Finished => self.name().to_owned(),
        };
        f.write_str(&printable(&words))
    }
}

impl fmt::Display for Event {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}: {}", self.time, self.device, self.kind)
    }
}
