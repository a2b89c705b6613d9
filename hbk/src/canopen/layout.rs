//! Follows what a node's PDOs carry, from the SDO traffic that passes by.

use std::collections::BTreeMap;

use hbk_can::canopen::{NodeId, Profile};
use hbk_od::{Address, Dictionary, Value};

use super::{CobId, MappedObject, Mapping, Pdo, Settings};
use crate::Reading;

const EMERGENCY_ID: Address = Address::index(0x1014, 0);

#[derive(Debug, Clone)]
pub(crate) struct Layout {
    node: NodeId,
    profile: &'static Profile,
    dictionary: &'static Dictionary,
    pdos: BTreeMap<Pdo, Slot>,
    pub emergency_id: CobId,
    /// The content and format objects, with their values where known.
    selectors: BTreeMap<Address, Option<u32>>,
}

#[derive(Debug, Clone, Copy)]
struct Slot {
    cob_id: CobId,
    count: usize,
    entries: [MappedObject; 8],
}

impl Slot {
    fn new(cob_id: CobId, mapping: &Mapping) -> Self {
        let entries = std::array::from_fn(|place| {
            mapping.objects().get(place).copied().unwrap_or(MappedObject::from_raw(0))
        });
        Self { cob_id, count: mapping.objects().len(), entries }
    }

    fn mapping(&self) -> Option<Mapping> {
        Mapping::new(self.entries.get(..self.count)?).ok()
    }
}

impl Layout {
    /// As on a new device.
    pub fn new(node: NodeId, profile: &'static Profile, dictionary: &'static Dictionary) -> Self {
        let mut selectors = BTreeMap::new();
        for pdo in Pdo::all() {
            profile.default_mapping(pdo, &mut |address| *selectors.entry(address).or_default());
        }
        let mut layout =
            Self { node, profile, dictionary, pdos: BTreeMap::new(), emergency_id: CobId::new(0), selectors };
        layout.reset();
        layout
    }

    /// The node has restarted its communication.
    pub fn reset(&mut self) {
        self.emergency_id = CobId::new(0x80 + u32::from(self.node.get()));
        for pdo in Pdo::all() {
            let enabled = self.profile.default_mapping(pdo, &mut |_| None) != Mapping::EMPTY;
            let cob_id = CobId::new(pdo.predefined_id(self.node).into()).enabled(enabled);
            self.pdos.insert(pdo, Slot::new(cob_id, &self.default_mapping(pdo)));
        }
    }

    /// The objects outside the PDOs' own parameters whose values it needs.
    pub fn other_objects(&self) -> Vec<Address> {
        self.selectors.keys().copied().chain([EMERGENCY_ID]).collect()
    }

    pub fn set(&mut self, pdo: Pdo, settings: &Settings) {
        self.pdos.insert(pdo, Slot::new(settings.cob_id, &settings.mapping));
    }

    /// The node does not have this PDO.
    pub fn forget(&mut self, pdo: Pdo) {
        self.pdos.remove(&pdo);
    }

    pub fn depends_on(&self, address: Address) -> bool {
        let configures_pdo = address.as_index().is_some_and(|(index, _)| Pdo::configured_by(index).is_some());
        configures_pdo || self.other_objects().contains(&address)
    }

    /// The node has confirmed or reported that an object holds these bytes.
    pub fn note(&mut self, address: Address, data: &[u8]) {
        let value = data.iter().take(4).rev().fold(0, |value, byte| value << 8 | u32::from(*byte));
        let main_form = self.dictionary.by_address(address).and_then(|entry| entry.view_of());
        if main_form.map_or(address, |entry| entry.address()) == EMERGENCY_ID {
            self.emergency_id = CobId::new(value);
        } else if self.selectors.contains_key(&address) {
            let following: Vec<_> =
                Pdo::all().filter(|pdo| self.mapping(*pdo) == Some(self.default_mapping(*pdo))).collect();
            self.selectors.insert(address, Some(value));
            for pdo in following {
                let mapping = self.default_mapping(pdo);
                self.pdos.entry(pdo).and_modify(|slot| *slot = Slot::new(slot.cob_id, &mapping));
            }
        } else if let Some((index, sub)) = address.as_index()
            && let Some(pdo) = Pdo::configured_by(index)
            && let Some(slot) = self.pdos.get_mut(&pdo)
        {
            match (index == pdo.mapping_index(), sub) {
                (false, 1) => slot.cob_id = CobId::new(value),
                (true, 0) => slot.count = value as usize,
                (true, 1..=8) => slot.entries[usize::from(sub) - 1] = MappedObject::from_raw(value),
                _ => {}
            }
        }
    }

    pub fn pdo_on(&self, id: u16) -> Option<Pdo> {
        self.pdos.iter().find(|(_, slot)| slot.cob_id.id() == Some(id)).map(|(pdo, _)| *pdo)
    }

    pub fn mapping(&self, pdo: Pdo) -> Option<Mapping> {
        self.pdos.get(&pdo)?.mapping()
    }

    /// The values in a PDO; `None` if its length shows that it is mapped otherwise. A node ignores
    /// extra bytes in what it receives.
    pub fn readings(&self, pdo: Pdo, data: &[u8]) -> Option<Vec<Reading>> {
        let mapping =
            self.mapping(pdo).filter(|mapping| !pdo.is_transmit() || mapping.data_len() == data.len())?;
        Some(mapping.split(data)?.map(|(object, bytes)| self.reading(object.address(), bytes)).collect())
    }

    fn reading(&self, address: Address, bytes: &[u8]) -> Reading {
        // A control word travels as its low byte.
        let known = self.dictionary.by_address(address).and_then(|entry| {
            let unsigned = entry.data_type().integer_range().is_some_and(|(least, _)| least == 0);
            let widened = match bytes {
                [low] if unsigned => Value::from_integer(entry.data_type(), (*low).into()),
                _ => None,
            };
            Some(Reading::new(address, Some(entry), entry.decode(bytes).or(widened)?))
        });
        known.unwrap_or_else(|| Reading::new(address, None, Value::Bytes(bytes)))
    }

    fn default_mapping(&self, pdo: Pdo) -> Mapping {
        self.profile.default_mapping(pdo, &mut |address| self.selectors.get(&address).copied().flatten())
    }
}
