//! From an object to its record's slot and index, and back (manual 14.3.2).

use hbk_od::mp85a::DICTIONARY;
use hbk_od::{Entry, RecordSlot};

use super::{Layout, Module};
use crate::dpv1::{RecordAddress, RecordError};

/// The slot of each module. Most records are found through the slot of a module that they belong to.
///
/// ```
/// use hbk_dp::dpv1::RecordAddress;
/// use hbk_dp::mp85adp::{Layout, Slots};
///
/// let name = hbk_od::mp85a::DICTIONARY.find("workpiece.name").unwrap();
/// let slots = Slots::class1(&Layout::new(&[1, 2, 11])?);
/// assert_eq!(slots.record_of(name), Ok(RecordAddress { slot: 3, index: 0x7F }));
/// assert_eq!(Slots::class2().record_of(name), Ok(RecordAddress { slot: 6, index: 0x7F }));
/// # Ok::<(), hbk_dp::mp85adp::LayoutError>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Slots {
    /// By module number; 0, the device's own slot, stands for none.
    slot_of: [u8; 256],
    class2: bool,
}

impl Slots {
    /// For the master that exchanges the cyclic data: the modules fill the slots from 1 on.
    pub fn class1(layout: &Layout) -> Self {
        Self::from_pairs(layout.modules().iter().map(|module| module.number()).zip(1..), false)
    }

    /// For a second master, such as a programming device, whose slots are fixed. The manual gives
    /// none for the windows.
    pub fn class2() -> Self {
        let limits = (221..=228).map(|module| (module, if module < 225 { 4 } else { 5 }));
        Self::from_pairs([(1, 1), (2, 2), (3, 3), (220, 3), (11, 6)].into_iter().chain(limits), true)
    }

    /// Moves a module to another slot, for a gateway that numbers them in its own way.
    pub const fn with_slot(mut self, module: Module, slot: u8) -> Self {
        self.slot_of[module.number() as usize] = slot;
        self
    }

    fn from_pairs(pairs: impl Iterator<Item = (u8, u8)>, class2: bool) -> Self {
        pairs.fold(Self { slot_of: [0; 256], class2 }, |slots, (module, slot)| {
            slots.with_slot(Module(module), slot)
        })
    }

    /// Where an object is, or why it cannot be reached.
    pub fn record_of(&self, entry: Entry) -> Result<RecordAddress, &'static str> {
        let record =
            entry.record().ok_or("the object has no DPV1 address; use Ethernet or CANopen for it")?;
        let slot = match record.slot {
            RecordSlot::Modules(modules) => {
                self.slots_of(modules).next().ok_or_else(|| self.missing(modules))?
            }
            _ => 0,
        };
        Ok(RecordAddress { slot, index: record.index })
    }

    /// The object at a record, or the error with which the device answers.
    pub fn object_at(&self, address: RecordAddress) -> Result<Entry, RecordError> {
        if address.slot != 0 && !self.slot_of.contains(&address.slot) {
            return Err(RecordError::INVALID_SLOT);
        }
        let is_there = |entry: &Entry| {
            entry.record().filter(|record| record.index == address.index).is_some_and(|record| {
                match record.slot {
                    RecordSlot::Modules(modules) => self.slots_of(modules).any(|slot| slot == address.slot),
                    _ => address.slot == 0,
                }
            })
        };
        DICTIONARY.entries().find(is_there).ok_or(RecordError::INVALID_INDEX)
    }

    fn slots_of(&self, modules: &'static [u8]) -> impl Iterator<Item = u8> {
        modules.iter().map(|&module| self.slot_of[usize::from(module)]).filter(|&slot| slot != 0)
    }

    fn missing(&self, modules: &[u8]) -> &'static str {
        macro_rules! by_module {
            ($($number:literal)+) => {
                match modules {
                    _ if self.class2 => "the manual gives a class 2 master no slot for the windows",
                    $([$number] => concat!("its record is in the slot of module ", $number, ", which the module list lacks"),)+
                    [1, ..] => "its record is in the slot of module 1 or 2, which the module list lacks",
                    [3, ..] => "its record is in the slot of module 3 or 220, which the module list lacks",
                    _ => "its record is in the slot of a window (module 30, 40 … 110), which the module list lacks",
                }
            };
        }
        by_module!(1 2 11 30 40 50 60 70 80 90 100 110 221 222 223 224 225 226 227 228)
    }
}
