//! What sets one kind of device apart on CANopen.

use hbk_od::Address;

use super::emcy::{Emergency, MAX_SOURCES, Source, Trace};
use super::pdo::{MappedObject, Mapping, Pdo};

/// The CANopen side of one kind of device, for a [`Node`](super::Node). Build it in a `static`;
/// [`crate::profiles`] has those of the HBK devices.
#[derive(Debug, Clone, Copy)]
pub struct Profile {
    transmit: &'static [&'static [MappedObject]],
    receive: &'static [&'static [MappedObject]],
    pub(super) send_rate: Option<Address>,
    content: Option<(Address, &'static [(u16, u16)])>,
    format: Option<(Address, u16, u16)>,
    pub(super) emergencies: &'static [Source],
    pub(super) communication_errors: Trace,
    pub(super) aliases: &'static [(Address, Address)],
    pub(super) node_id: Option<Address>,
    pub(super) declared_by_device: bool,
}

impl Default for Profile {
    fn default() -> Self {
        Self::new()
    }
}

impl Profile {
    /// A node whose PDOs are empty and off, and which has no errors of its own.
    pub const fn new() -> Self {
        Self {
            transmit: &[],
            receive: &[],
            send_rate: None,
            content: None,
            format: None,
            emergencies: &[],
            communication_errors: Trace { register: 0x11, history: None },
            aliases: &[],
            node_id: None,
            declared_by_device: false,
        }
    }

    /// The default mappings, from PDO 1 on. These PDOs start switched on. One that
    /// [`Mapping::new`] refuses stays empty. Only a default may carry less than a whole object, whose
    /// device must then take a write of that length.
    pub const fn with_pdos(
        mut self,
        transmit: &'static [&'static [MappedObject]],
        receive: &'static [&'static [MappedObject]],
    ) -> Self {
        (self.transmit, self.receive) = (transmit, receive);
        self
    }

    /// The object that holds the period of timed PDOs, in steps of 0.1 ms. At 0 or less none is sent.
    pub const fn with_send_rate(mut self, object: Address) -> Self {
        self.send_rate = Some(object);
        self
    }

    /// The object that chooses the first value of each default transmit PDO, and the index for each
    /// of its codes. Any other code empties the PDO.
    pub const fn with_content(mut self, object: Address, indices: &'static [(u16, u16)]) -> Self {
        self.content = Some((object, indices));
        self
    }

    /// While `object` holds `code`, the first value of each default transmit PDO comes from an
    /// index that is higher by `offset`.
    pub const fn with_float_format(mut self, object: Address, code: u16, offset: u16) -> Self {
        self.format = Some((object, code, offset));
        self
    }

    /// The device's errors. Only the first 30 count.
    pub const fn with_emergencies(mut self, sources: &'static [Source]) -> Self {
        self.emergencies = match sources.split_at_checked(MAX_SOURCES) {
            Some((first, _)) => first,
            None => sources,
        };
        self
    }

    /// What the node's own errors leave in the error register and the history.
    pub const fn with_communication_errors(mut self, register: u8, history: u32) -> Self {
        self.communication_errors = Trace { register, history: Some(history) };
        self
    }

    /// Second addresses of communication objects, each with the address that CiA 301 gives it.
    pub const fn with_aliases(mut self, aliases: &'static [(Address, Address)]) -> Self {
        self.aliases = aliases;
        self
    }

    /// The device's object for the node id. A new id takes effect at the next NMT reset.
    pub const fn with_node_id(mut self, object: Address) -> Self {
        self.node_id = Some(object);
        self
    }

    /// Lets the device's `describe` decide which communication objects exist, and their type and
    /// access. Otherwise the node has all that it knows.
    pub const fn declared_by_device(mut self) -> Self {
        self.declared_by_device = true;
        self
    }

    /// The object that holds the period of timed PDOs, in steps of 0.1 ms.
    pub const fn send_rate(&self) -> Option<Address> {
        self.send_rate
    }

    /// An emergency in words.
    pub fn explain(&self, emergency: &Emergency) -> &'static str {
        let source = self.emergencies.iter().find(|source| source.code == emergency.code);
        source.map_or(emergency.meaning(), |source| source.meaning)
    }

    /// What a PDO carries unless it is remapped. `setting` gives the value of the content or format
    /// object, or `None` for that of a new device.
    pub fn default_mapping(&self, pdo: Pdo, setting: &mut dyn FnMut(Address) -> Option<u32>) -> Mapping {
        let mut mapping = Mapping::EMPTY;
        self.fill_default(&mut mapping, pdo, setting);
        mapping
    }

    #[inline]
    pub(super) fn fill_default(
        &self,
        mapping: &mut Mapping,
        pdo: Pdo,
        setting: &mut dyn FnMut(Address) -> Option<u32>,
    ) {
        let objects = self.predefined(pdo);
        mapping.count = 0;
        if let [first, ..] = objects
            && Mapping::check(objects).is_ok()
            && let Some(first) = if pdo.is_transmit() { self.chosen(*first, setting) } else { Some(*first) }
        {
            mapping.assign(objects);
            mapping.entries[0] = first;
        }
    }

    /// What content and format make of the first value of a transmit PDO; `None` empties the PDO.
    fn chosen(
        &self,
        first: MappedObject,
        setting: &mut dyn FnMut(Address) -> Option<u32>,
    ) -> Option<MappedObject> {
        let mut index = (first.raw() >> 16) as u16;
        if let Some((object, indices)) = self.content
            && let Some(content) = setting(object)
        {
            index = indices.iter().find(|(code, _)| u32::from(*code) == content)?.1;
        }
        if let Some((object, code, offset)) = self.format
            && setting(object) == Some(code.into())
        {
            index = index.wrapping_add(offset);
        }
        Some(first.with_index(index))
    }

    pub(super) fn predefined(&self, pdo: Pdo) -> &'static [MappedObject] {
        let mappings = if pdo.is_transmit() { self.transmit } else { self.receive };
        mappings.get(usize::from(pdo.number()) - 1).copied().unwrap_or(&[])
    }
}
