//! Look-up of a family's objects by name or address.

use core::fmt;

use crate::declaration::{Declaration, Positions};
use crate::{Address, Entry, Model, Refusal};

#[derive(Debug)]
pub(crate) struct Group {
    pub title: &'static str,
    pub declarations: &'static [Declaration],
}

/// One instance of a declaration.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Slot {
    pub address: Address,
    pub group: u8,
    pub declaration: u8,
    pub positions: Positions,
}

/// All objects of one device family, for tools that learn at run time which one they need.
pub struct Dictionary {
    name: &'static str,
    groups: &'static [Group],
    /// Sorted by address.
    slots: &'static [Slot],
}

impl Dictionary {
    pub(crate) const fn new(name: &'static str, groups: &'static [Group], slots: &'static [Slot]) -> Self {
        Self { name, groups, slots }
    }

    /// The name of the family, such as `MP85A`.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// Every entry of every model of the family, in the order of their addresses.
    pub fn entries(&'static self) -> impl Iterator<Item = Entry> + Clone {
        (0..self.slots.len()).filter_map(|number| self.entry(number))
    }

    /// The titles of the groups that the entries fall into, in the manual's order.
    pub fn groups(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.groups.iter().map(|group| group.title)
    }

    /// The entry at an address.
    #[inline]
    pub fn by_address(&'static self, address: Address) -> Option<Entry> {
        self.entry(self.slots.binary_search_by_key(&address.key(), |slot| slot.address.key()).ok()?)
    }

    /// The entry with a name, such as `gross.x`.
    pub fn by_name(&'static self, name: &str) -> Option<Entry> {
        // The first letter rules out most, at a fraction of the cost of matching a pattern.
        let may_match = |declaration: &&Declaration| {
            declaration
                .name
                .bytes()
                .next()
                .is_some_and(|first| first == b'{' || Some(first) == name.bytes().next())
        };
        self.groups.iter().flat_map(|group| group.declarations).filter(may_match).find_map(|declaration| {
            self.by_address(declaration.shift(declaration.address, declaration.match_name(name)?))
        })
    }

    /// The entry with a name, or at an address given as text.
    pub fn find(&'static self, name_or_address: &str) -> Option<Entry> {
        match name_or_address.parse() {
            Ok(address) => self.by_address(address),
            Err(_) => self.by_name(name_or_address),
        }
    }

    /// The entry that `model` serves at an address, or what it answers if it has none.
    #[inline]
    pub fn served_by(&'static self, model: Model, address: Address) -> Result<Entry, Refusal> {
        match self.by_address(address) {
            Some(entry) if entry.exists_on(model) => Ok(entry),
            _ => Err(self.absence(model, address)),
        }
    }

    fn absence(&'static self, model: Model, address: Address) -> Refusal {
        let parent = address.key() >> 8;
        let first = self.slots.partition_point(|slot| slot.address.key() >> 8 < parent);
        let mut siblings = (first..)
            .map_while(|number| self.entry(number))
            .take_while(|entry| entry.address().key() >> 8 == parent);
        if siblings.any(|entry| entry.exists_on(model)) {
            Refusal::NoSuchSubIndex
        } else {
            Refusal::NoSuchObject
        }
    }

    #[inline]
    fn entry(&'static self, number: usize) -> Option<Entry> {
        let slot = self.slots.get(number)?;
        let declaration = self.group(slot)?.declarations.get(usize::from(slot.declaration))?;
        Some(Entry { dictionary: self, declaration, slot, number })
    }

    #[inline]
    pub(crate) fn group(&self, slot: &Slot) -> Option<&'static Group> {
        self.groups.get(usize::from(slot.group))
    }
}

impl PartialEq for Dictionary {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

impl Eq for Dictionary {}

impl fmt::Debug for Dictionary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Dictionary({}, {} entries)", self.name, self.slots.len())
    }
}

pub(crate) const fn count(mut groups: &[Group]) -> usize {
    let mut total = 0;
    while let [group, later_groups @ ..] = groups {
        let mut declarations = group.declarations;
        while let [declaration, later @ ..] = declarations {
            total += declaration.instance_count();
            declarations = later;
        }
        groups = later_groups;
    }
    total
}

/// Runs at compile time only, so a failed assertion is a build error.
pub(crate) const fn sorted_slots<const N: usize>(groups: &[Group]) -> [Slot; N] {
    let mut slots = [Slot { address: Address::index(0, 0), group: 0, declaration: 0, positions: [0; 2] }; N];
    let (mut filled, mut group) = (0, 0);
    while group < groups.len() {
        let mut number = 0;
        while number < groups[group].declarations.len() {
            let declaration = &groups[group].declarations[number];
            assert!(number < 256 && declaration.axes.len() <= 2, "a slot cannot describe this declaration");
            assert!(declaration.max_len > 0, "a string or domain needs its length");
            let mut instance = 0;
            while instance < declaration.instance_count() {
                let positions = declaration.positions_of(instance);
                let address = declaration.shift(declaration.address, positions);
                slots[filled] = Slot { address, group: group as u8, declaration: number as u8, positions };
                filled += 1;
                instance += 1;
            }
            number += 1;
        }
        group += 1;
    }
    shell_sort(&mut slots);
    while filled > 1 {
        filled -= 1;
        assert!(
            slots[filled - 1].address.key() < slots[filled].address.key(),
            "an address is declared twice"
        );
    }
    slots
}

/// The standard library's sorts are not `const`.
const fn shell_sort(slots: &mut [Slot]) {
    let mut gap = slots.len();
    while gap > 1 {
        gap = gap.div_ceil(3);
        let mut next = gap;
        while next < slots.len() {
            let mut at = next;
            while at >= gap && slots[at - gap].address.key() > slots[at].address.key() {
                slots.swap(at - gap, at);
                at -= gap;
            }
            next += 1;
        }
    }
}
