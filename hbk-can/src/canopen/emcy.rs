//! Emergencies, the error register and the error history.
//!
//! | Bytes | Content |
//! |---|---|
//! | 0, 1 | Error code; 0 when an error has gone |
//! | 2 | Error register, 0x1001 |
//! | 3 to 7 | The manufacturer's own |

use hbk_od::{Address, ObjectServer};

use super::pdo::CobId;
use super::wire::EMERGENCY;
use super::{NodeId, Profile, read_number};
use crate::Frame;

pub(super) const HISTORY_LEN: usize = 7;
/// The master's guarding or heartbeat has stayed away.
pub(super) const MASTER_LOST: u32 = 1;
/// A receive PDO was shorter than its mapping.
pub(super) const SHORT_PDO: u32 = 2;
/// The codes of those two bits. A profile's sources take the bits above.
const COMMUNICATION_CODES: [u16; 2] = [0x8130, 0x8210];
pub(super) const MAX_SOURCES: usize = 32 - COMMUNICATION_CODES.len();

/// An emergency message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Emergency {
    /// The error code; 0 says that an error has gone.
    pub code: u16,
    /// The error register. It is 0 when no error is left.
    pub register: u8,
    /// The manufacturer's own bytes.
    pub data: [u8; 5],
}

impl Emergency {
    /// Reads the data of a frame; `None` if it lacks the code or the register.
    pub fn from_frame(frame: &Frame) -> Option<Self> {
        let [low, high, register, data @ ..] = frame.padded();
        (frame.data().len() >= 3).then_some(Self { code: u16::from_le_bytes([low, high]), register, data })
    }

    /// The meaning that CiA 301 gives to the code or its class. [`Profile::explain`] also knows a
    /// device's own.
    pub const fn meaning(&self) -> &'static str {
        match self.code {
            0x0000..=0x00FF => "error reset",
            0x1000..=0x10FF => "generic error",
            0x2000..=0x2FFF => "current",
            0x3000..=0x3FFF => "voltage",
            0x4000..=0x4FFF => "temperature",
            0x5000..=0x5FFF => "device hardware",
            0x6000..=0x6FFF => "device software",
            0x7000..=0x7FFF => "additional modules",
            0x8110 => "CAN overrun",
            0x8120 => "CAN error passive",
            0x8130 => "life guarding or heartbeat error",
            0x8140 => "recovered from bus-off",
            0x8210 => "PDO too short",
            0x8220 => "PDO too long",
            0x8000..=0x8FFF => "communication",
            0x9000..=0x9FFF => "external error",
            0xF000..=0xF0FF => "additional functions",
            0xFF00..=0xFFFF => "device-specific",
            _ => "unknown error",
        }
    }
}

/// Bits of a status object that raise an emergency while any of them is set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Source {
    status: Address,
    mask: u32,
    pub(super) code: u16,
    pub(super) meaning: &'static str,
    trace: Trace,
}

/// What an error leaves in 0x1001 and 0x1003.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Trace {
    pub register: u8,
    /// `None` for the error code itself.
    pub history: Option<u32>,
}

impl Source {
    /// It sets the generic bit of the error register, and enters its code into the history.
    pub const fn new(status: Address, mask: u32, code: u16, meaning: &'static str) -> Self {
        Self { status, mask, code, meaning, trace: Trace { register: 0x01, history: None } }
    }

    /// Sets other bits of the error register, and enters another word into the history.
    pub const fn recorded_as(mut self, register: u8, history: u32) -> Self {
        self.trace = Trace { register, history: Some(history) };
        self
    }
}

/// Turns changes of a node's errors into messages. Errors are bits, so nothing needs a queue.
#[derive(Debug, Clone)]
pub(super) struct Producer {
    /// 0x1014.
    pub cob_id: CobId,
    /// 0x1003, the newest first.
    pub history: [u32; HISTORY_LEN],
    pub history_len: u8,
    active: u32,
    announced: u32,
}

impl Producer {
    pub const fn new(node: NodeId) -> Self {
        let cob_id = CobId::new(node.offset(EMERGENCY) as u32);
        Self { cob_id, history: [0; HISTORY_LEN], history_len: 0, active: 0, announced: 0 }
    }

    /// Looks at every source. Neighbours with one status object share one read.
    pub fn watch(&mut self, profile: &Profile, device: &mut dyn ObjectServer) {
        let mut last = None;
        for (bit, source) in (COMMUNICATION_CODES.len()..32).zip(profile.emergencies) {
            let status = match last {
                Some((address, status)) if address == source.status => status,
                _ => read_number(device, source.status).unwrap_or(0),
            };
            last = Some((source.status, status));
            self.set(profile, 1 << bit, status & source.mask != 0);
        }
    }

    /// `error` is one bit.
    pub fn set(&mut self, profile: &Profile, error: u32, present: bool) {
        if present && self.active & error == 0 {
            let (code, trace) = lookup(profile, error);
            let mut carried = trace.history.unwrap_or(code.into());
            self.history.iter_mut().for_each(|entry| core::mem::swap(entry, &mut carried));
            self.history_len = (self.history_len + 1).min(HISTORY_LEN as u8);
        }
        self.active = if present { self.active | error } else { self.active & !error };
    }

    /// 0x1001.
    pub fn register(&self, profile: &Profile) -> u8 {
        let errors = (0..32).map(|bit| 1 << bit).filter(|error| self.active & error != 0);
        errors.fold(0, |register, error| register | lookup(profile, error).1.register)
    }

    pub fn poll_transmit(&mut self, profile: &Profile) -> Option<Frame> {
        let changed = self.active ^ self.announced;
        let Some(id) = self.cob_id.id().filter(|_| changed != 0) else {
            self.announced = self.active;
            return None;
        };
        let error = changed & changed.wrapping_neg();
        self.announced ^= error;
        let [low, high] = if self.active & error == 0 { 0 } else { lookup(profile, error).0 }.to_le_bytes();
        Some(Frame::full(id, [low, high, self.register(profile), 0, 0, 0, 0, 0]))
    }
}

fn lookup(profile: &Profile, error: u32) -> (u16, Trace) {
    let bit = error.trailing_zeros() as usize;
    match profile.emergencies.get(bit.wrapping_sub(COMMUNICATION_CODES.len())) {
        Some(source) => (source.code, source.trace),
        None => (COMMUNICATION_CODES.get(bit).copied().unwrap_or(0), profile.communication_errors),
    }
}
