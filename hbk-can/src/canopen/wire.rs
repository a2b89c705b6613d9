//! Node ids and the predefined identifiers.

use core::fmt;

use super::pdo::Pdo;
use crate::Frame;

pub(super) const NMT: u16 = 0x000;
pub(super) const SYNC: u16 = 0x080;
pub(super) const EMERGENCY: u16 = 0x080;
pub(super) const SDO_REPLY: u16 = 0x580;
pub(super) const SDO_REQUEST: u16 = 0x600;
pub(super) const ERROR_CONTROL: u16 = 0x700;

/// The address of a node, from 1 to 127.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(u8);

impl NodeId {
    /// `None` unless `id` is from 1 to 127.
    pub const fn new(id: u8) -> Option<Self> {
        if matches!(id, 1..=127) { Some(Self(id)) } else { None }
    }

    /// All of them, rising.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (1..=127).map(Self)
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }

    #[inline]
    pub(super) const fn offset(self, base: u16) -> u16 {
        base + self.0 as u16
    }
}

impl fmt::Display for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// What an identifier means in the predefined connection set.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Service {
    /// 0x000.
    Nmt,
    /// 0x080.
    Sync,
    /// 0x080 + node.
    Emergency(NodeId),
    /// 0x180 to 0x500 + node.
    Pdo(NodeId, Pdo),
    /// 0x580 + node.
    SdoReply(NodeId),
    /// 0x600 + node.
    SdoRequest(NodeId),
    /// 0x700 + node: boot-up, guarding and heartbeat.
    ErrorControl(NodeId),
}

impl Service {
    /// The service of a frame, if its identifier is a predefined one.
    pub fn of(frame: &Frame) -> Option<Self> {
        let id = frame.standard_id()?;
        let node = NodeId::new((id & 0x7F) as u8);
        Some(match (id & !0x7F, node) {
            (NMT, None) => Self::Nmt,
            (SYNC, None) => Self::Sync,
            (EMERGENCY, Some(node)) => Self::Emergency(node),
            (SDO_REPLY, Some(node)) => Self::SdoReply(node),
            (SDO_REQUEST, Some(node)) => Self::SdoRequest(node),
            (ERROR_CONTROL, Some(node)) => Self::ErrorControl(node),
            (_, node) => {
                let node = node?;
                Self::Pdo(node, Pdo::all().find(|pdo| pdo.predefined_id(node) == id)?)
            }
        })
    }

    /// The node that sends or receives it; `None` for NMT and SYNC.
    pub const fn node(self) -> Option<NodeId> {
        match self {
            Self::Nmt | Self::Sync => None,
            Self::Emergency(node)
            | Self::Pdo(node, _)
            | Self::SdoReply(node)
            | Self::SdoRequest(node)
            | Self::ErrorControl(node) => Some(node),
        }
    }
}

/// The SYNC message, on its predefined identifier.
pub fn sync_frame() -> Frame {
    Frame::standard(SYNC, [])
}

/// Whether a COB-ID has 11 bits and avoids those that CiA 301 keeps from configurable services.
pub(super) const fn is_configurable(cob_id: u32) -> bool {
    matches!(cob_id & 0x3FFF_FFFF, 0x080..=0x100 | 0x181..=0x580 | 0x600 | 0x680..=0x6DF | 0x700)
}
