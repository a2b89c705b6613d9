//! Process data objects: up to eight bytes of mapped values, sent without a request.

mod mapping;
mod settings;
mod slot;

use core::fmt;

pub use mapping::{MappedObject, Mapping};
pub use settings::{CobId, Settings, Transmission};
pub(super) use slot::Slot;

use super::NodeId;

/// One of a node's four transmit and four receive PDOs. Directions are as the node sees them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Pdo(u8);

impl Pdo {
    pub(super) const COUNT: usize = 8;

    /// Transmit PDO 1 to 4.
    pub const fn transmit(number: u8) -> Option<Self> {
        if matches!(number, 1..=4) { Some(Self(2 * number - 2)) } else { None }
    }

    /// Receive PDO 1 to 4.
    pub const fn receive(number: u8) -> Option<Self> {
        if matches!(number, 1..=4) { Some(Self(2 * number - 1)) } else { None }
    }

    /// All eight, in the order of their predefined identifiers.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT as u8).map(Self)
    }

    /// The PDO that an index from 0x1400 to 0x1A03 configures.
    pub const fn configured_by(index: u16) -> Option<Self> {
        match index & !0x0200 {
            0x1400..=0x1403 => Self::receive((index & 3) as u8 + 1),
            0x1800..=0x1803 => Self::transmit((index & 3) as u8 + 1),
            _ => None,
        }
    }

    /// Whether the node sends it.
    pub const fn is_transmit(self) -> bool {
        self.0 & 1 == 0
    }

    /// From 1 to 4.
    pub const fn number(self) -> u8 {
        self.0 / 2 + 1
    }

    /// The index of its communication parameters, such as 0x1800.
    pub const fn communication_index(self) -> u16 {
        (if self.is_transmit() { 0x1800 } else { 0x1400 }) + (self.0 / 2) as u16
    }

    /// The index of its mapping, such as 0x1A00.
    pub const fn mapping_index(self) -> u16 {
        self.communication_index() + 0x200
    }

    /// Its identifier in the predefined connection set.
    pub const fn predefined_id(self, node: NodeId) -> u16 {
        node.offset(0x180 + 0x80 * self.0 as u16)
    }

    pub(super) const fn position(self) -> usize {
        self.0 as usize % Self::COUNT
    }

    pub(super) const fn at(position: usize) -> Self {
        Self(position as u8)
    }
}

impl fmt::Display for Pdo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}PDO{}", if self.is_transmit() { 'T' } else { 'R' }, self.number())
    }
}
