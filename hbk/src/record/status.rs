//! A snapshot of a recorder.

use std::fmt;
use std::path::PathBuf;

/// How a recorder stands. Counts are those since it started.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The devices, in the order in which they were given.
    pub devices: Vec<DeviceStatus>,
    /// Events that gave way to newer ones because nobody took them. The journals still have every process.
    pub dropped_events: u64,
}

impl Status {
    /// The processes of all devices that were stored whole.
    pub fn stored(&self) -> u64 {
        self.devices.iter().map(|device| device.stored).sum()
    }

    /// The processes of all devices that were reported as missed.
    pub fn missed(&self) -> u64 {
        self.devices.iter().map(|device| device.missed).sum()
    }
}

/// How the recording of one device stands.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeviceStatus {
    /// The name of its folder.
    pub name: String,
    /// Its URL.
    pub url: String,
    /// Its folder.
    pub folder: PathBuf,
    /// What the recorder is doing with it.
    pub state: DeviceState,
    /// Why it is offline, paused or has failed.
    pub problem: Option<String>,
    /// The processes whose curve and result were stored.
    pub stored: u64,
    /// Those of them that are NOK.
    pub nok: u64,
    /// The processes that were reported as missed.
    pub missed: u64,
    /// The number of the process that was stored last.
    pub last_number: Option<u32>,
}

/// What a recorder is doing with a device.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DeviceState {
    /// The first attempt to reach it is under way.
    #[default]
    Connecting,
    /// Its processes are being stored.
    Recording,
    /// It cannot be reached or used, and is tried again.
    Offline,
    /// The disk is full or failing, so nothing is taken from the device.
    Paused,
    /// It has had its cycles, or the recorder was stopped.
    Finished,
    /// It can never be recorded, as when it is no MP85A.
    Failed,
}

impl DeviceState {
    /// Its name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Connecting => "connecting",
            Self::Recording => "recording",
            Self::Offline => "offline",
            Self::Paused => "paused",
            Self::Finished => "finished",
            Self::Failed => "failed",
        }
    }

    pub(super) const fn is_final(self) -> bool {
        matches!(self, Self::Finished | Self::Failed)
    }
}

impl fmt::Display for DeviceState {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
