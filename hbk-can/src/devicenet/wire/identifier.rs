//! CAN identifiers of the predefined master/slave connection set.
//!
//! | Group | Identifier |
//! |---|---|
//! | 1 | message × 64 + MAC ID |
//! | 2 | 0x400 + MAC ID × 8 + message |

use core::fmt;

use crate::Frame;

/// A node's address, from 0 to 63.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct MacId(u8);

impl MacId {
    /// `None` above 63.
    pub const fn new(number: u8) -> Option<Self> {
        if number < 64 { Some(Self(number)) } else { None }
    }

    /// All of them, from 0 up.
    pub fn all() -> impl DoubleEndedIterator<Item = Self> + Clone {
        (0..64).map(Self)
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }

    pub(crate) const fn from_low_bits(bits: u16) -> Self {
        Self(bits as u8 & 0x3F)
    }
}

impl fmt::Display for MacId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What a frame is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// The slave's change-of-state or cyclic data.
    Production,
    /// The slave's answer to a bit-strobe.
    StrobeResponse,
    /// The slave's answer to a poll.
    PollResponse,
    /// The master's bit-strobe. Its identifier holds the master's MAC ID.
    StrobeCommand,
    /// The master's acknowledgement of change-of-state or cyclic data.
    Acknowledge,
    /// The slave's answer to an explicit or unconnected request.
    Response,
    /// The master's explicit request.
    Request,
    /// The master's poll.
    PollCommand,
    /// The master's request to allocate or release.
    Unconnected,
    /// The duplicate MAC ID check.
    MacCheck,
}

impl Kind {
    const ALL: [Self; 10] = [
        Self::Production,
        Self::StrobeResponse,
        Self::PollResponse,
        Self::StrobeCommand,
        Self::Acknowledge,
        Self::Response,
        Self::Request,
        Self::PollCommand,
        Self::Unconnected,
        Self::MacCheck,
    ];

    /// The identifier for MAC ID 0.
    const fn base(self) -> u16 {
        match self {
            Self::Production => 0x340,
            Self::StrobeResponse => 0x380,
            Self::PollResponse => 0x3C0,
            Self::StrobeCommand => 0x400,
            Self::Acknowledge => 0x402,
            Self::Response => 0x403,
            Self::Request => 0x404,
            Self::PollCommand => 0x405,
            Self::Unconnected => 0x406,
            Self::MacCheck => 0x407,
        }
    }

    /// This kind of frame for a node.
    pub const fn of(self, mac: MacId) -> Identifier {
        Identifier { kind: self, mac }
    }
}

/// The meaning of a CAN identifier.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Identifier {
    /// What the frame is for.
    pub kind: Kind,
    /// The slave, except in a [`Kind::StrobeCommand`] or [`Kind::MacCheck`].
    pub mac: MacId,
}

impl Identifier {
    /// `None` for a frame outside the predefined set, and for remote and extended frames.
    pub fn of(frame: &Frame) -> Option<Self> {
        let id = frame.standard_id().filter(|_| !frame.is_remote())?;
        let mac = MacId::from_low_bits(if id < 0x400 { id } else { id >> 3 });
        Kind::ALL.into_iter().map(|kind| kind.of(mac)).find(|identifier| identifier.to_can() == id)
    }

    /// The 11 bits on the bus.
    pub const fn to_can(self) -> u16 {
        let base = self.kind.base();
        base + self.mac.0 as u16 * if base < 0x400 { 1 } else { 8 }
    }
}
