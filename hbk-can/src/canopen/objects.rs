//! The communication objects that a node keeps itself, laid over the device's objects.

use hbk_od::{Access, Address, DataType, Description, Instant, ObjectServer, Refusal};

use super::emcy::{HISTORY_LEN, Producer};
use super::nmt::Slave;
use super::pdo::{Mapping, Pdo, Slot};
use super::wire::{SDO_REPLY, SDO_REQUEST, SYNC, is_configurable};
use super::{NEVER, NodeId, Profile, copy, read_number};

/// Stands for the profile's object for the node id; CiA 301 has no such sub-index.
const NEXT_NODE_ID: (u16, u8) = (0x100B, 0xFF);

/// Everything of a node but its SDO server, which reads and writes this.
#[derive(Debug, Clone)]
#[repr(C)] // Small fields first, and no padding before zeros, which would link `memcpy` into firmware.
pub(super) struct Communication {
    pub nmt: Slave,
    pub id: NodeId,
    next_id: NodeId,
    /// `watch` has yet to reset the PDOs. It runs before the boot-up message and any access to them.
    pdos_stale: bool,
    pub sync_id: u32,
    /// When the device is to be looked at again.
    pub next_watch: Instant,
    /// Nothing but SDO has work before this time.
    pub quiet_until: Instant,
    pub emcy: Producer,
    pub profile: &'static Profile,
    pub pdos: [Slot; Pdo::COUNT],
    /// In steps of 0.1 ms.
    pub send_rate: u32,
}

impl Communication {
    #[inline]
    pub const fn new(id: NodeId, profile: &'static Profile) -> Self {
        Self {
            profile,
            id,
            next_id: id,
            pdos_stale: true,
            sync_id: SYNC as u32,
            nmt: Slave::new(id),
            emcy: Producer::new(id),
            pdos: const { [Slot::ZERO; Pdo::COUNT] },
            send_rate: 0,
            next_watch: Instant::ZERO,
            quiet_until: Instant::ZERO,
        }
    }

    pub fn reset(&mut self) {
        self.id = self.next_id;
        (self.sync_id, self.nmt, self.emcy) = (SYNC.into(), Slave::new(self.id), Producer::new(self.id));
        self.pdos_stale = true;
        self.wake();
    }

    pub const fn wake(&mut self) {
        (self.next_watch, self.quiet_until) = (Instant::ZERO, Instant::ZERO);
    }

    /// Follows the device's errors and PDO settings, which any bus or a parameter set can change.
    pub fn watch(&mut self, device: &mut dyn ObjectServer) {
        let profile = self.profile;
        self.emcy.watch(profile, device);
        let rate = profile.send_rate.and_then(|object| read_number(device, object));
        self.send_rate = rate.filter(|rate| rate.cast_signed() > 0).unwrap_or(0);
        let stale = core::mem::take(&mut self.pdos_stale);
        let mut default = Mapping::EMPTY;
        for (position, slot) in self.pdos.iter_mut().enumerate() {
            let pdo = Pdo::at(position);
            if stale {
                slot.reset(pdo, self.id, !profile.predefined(pdo).is_empty());
            }
            profile.fill_default(&mut default, pdo, &mut |object| read_number(device, object));
            slot.follow(&default);
        }
    }

    /// The index and sub-index by which the node knows an address, if it may be one of its own.
    #[inline]
    fn locate(&self, address: Address) -> Option<(u16, u8)> {
        if Some(address) == self.profile.node_id {
            return Some(NEXT_NODE_ID);
        }
        address.as_index().filter(|place| matches!(place.0, 0x1001..=0x1BFF) && *place != NEXT_NODE_ID)?;
        self.profile
            .aliases
            .iter()
            .find(|(alias, _)| *alias == address)
            .map_or(address, |row| row.1)
            .as_index()
    }

    /// The value, type and access of one of the node's own objects.
    fn get(&self, (index, sub): (u16, u8)) -> Option<(u32, DataType, Access)> {
        use Access::{ReadOnly, ReadWrite};
        use DataType::{U8, U16, U32};
        let item = usize::from(sub).wrapping_sub(1);
        if let Some(pdo) = Pdo::configured_by(index) {
            let slot = &self.pdos[pdo.position()];
            let settings = &slot.settings;
            return Some(match (index == pdo.mapping_index(), sub) {
                (true, 0) => (settings.mapping.count.into(), U8, ReadWrite),
                (true, _) => (settings.mapping.entries.get(item)?.raw(), U32, ReadWrite),
                (false, 0) if !self.profile.declared_by_device => (5, U8, ReadOnly),
                (false, 1) => (settings.cob_id.raw(), U32, ReadWrite),
                (false, 2) => (settings.transmission.code().into(), U8, ReadWrite),
                (false, 3) => (settings.inhibit_time.into(), U16, ReadWrite),
                (false, 5) => (slot.event_timer.into(), U16, ReadWrite),
                _ => return None,
            });
        }
        Some(match (index, sub) {
            (0x1001, 0) => (self.emcy.register(self.profile).into(), U8, ReadOnly),
            (0x1003, 0) => (self.emcy.history_len.into(), U8, ReadWrite),
            (0x1003, _) => (*self.emcy.history.get(item)?, U32, ReadOnly),
            (0x1005, 0) => (self.sync_id, U32, ReadWrite),
            (0x100B, 0) => (self.id.get().into(), U32, ReadOnly),
            NEXT_NODE_ID => (self.next_id.get().into(), U8, ReadWrite),
            (0x100C, 0) => (self.nmt.guard_time.into(), U16, ReadWrite),
            (0x100D, 0) => (self.nmt.life_time_factor.into(), U8, ReadWrite),
            (0x100E, 0) => (self.nmt.guarding_id.into(), U32, ReadWrite),
            (0x1014, 0) => (self.emcy.cob_id.raw(), U32, ReadWrite),
            (0x1016, 0) => (1, U8, ReadOnly),
            (0x1016, 1) => (self.nmt.consumer, U32, ReadWrite),
            (0x1017, 0) => (self.nmt.heartbeat_time.into(), U16, ReadWrite),
            (0x1200, 0) => (2, U8, ReadOnly),
            (0x1200, 1) => (self.id.offset(SDO_REQUEST).into(), U32, ReadOnly),
            (0x1200, 2) => (self.id.offset(SDO_REPLY).into(), U32, ReadOnly),
            _ => return None,
        })
    }

    fn set(&mut self, (index, sub): (u16, u8), value: u32, device: &dyn ObjectServer) -> Result<(), Refusal> {
        if let Some(pdo) = Pdo::configured_by(index) {
            let slot = &mut self.pdos[pdo.position()];
            match sub {
                _ if index == pdo.mapping_index() => slot.set_mapping(pdo, sub, value, device)?,
                1 => slot.settings.cob_id.change_to(value)?,
                2 => slot.set_transmission(pdo, value as u8)?,
                3 => slot.settings.inhibit_time = value as u16,
                _ => slot.event_timer = value as u16,
            }
            slot.restart();
            return Ok(());
        }
        match (index, sub) {
            (0x1003, 0) if value == 0 => (self.emcy.history, self.emcy.history_len) = ([0; HISTORY_LEN], 0),
            // Bit 30 would make the node produce SYNC.
            (0x1005, _) if value & 1 << 30 == 0 && is_configurable(value) => self.sync_id = value,
            NEXT_NODE_ID => {
                self.next_id = u8::try_from(value).ok().and_then(NodeId::new).ok_or(Refusal::InvalidValue)?
            }
            (0x100C, _) => self.nmt.guard_time = value as u16,
            (0x100D, _) => self.nmt.life_time_factor = value as u8,
            (0x100E, _) if matches!(value, 0x701..=0x77F) || value < 0x800 && is_configurable(value) => {
                self.nmt.guarding_id = value as u16;
            }
            (0x1014, _) => self.emcy.cob_id.change_to(value)?,
            (0x1016, _) if value >> 16 <= 127 => self.nmt.consumer = value,
            (0x1017, _) => {
                self.nmt.heartbeat_time = value as u16;
                self.nmt.next_heartbeat = if value == 0 { NEVER } else { Instant::ZERO };
            }
            // The SDO channel stays where every client can find it.
            (0x1200, _) if self.get((index, sub)).is_some_and(|(present, ..)| present == value) => {}
            _ => return Err(Refusal::InvalidValue),
        }
        if matches!(index, 0x100C | 0x100D | 0x1016 | 0x1017) {
            self.nmt.stop_watching();
        }
        Ok(())
    }
}

/// A device with a node's objects in front of its own.
pub(super) struct Overlay<'a, S> {
    pub communication: &'a mut Communication,
    pub device: &'a mut S,
}

impl<S: ObjectServer> Overlay<'_, S> {
    /// The place of one of the node's own objects.
    #[inline]
    fn own(&self, address: Address) -> Option<(u16, u8)> {
        self.communication.locate(address).filter(|place| self.communication.get(*place).is_some())
    }

    fn read_own(
        &mut self,
        address: Address,
        place: (u16, u8),
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, Refusal> {
        let length = self.describe(address)?.max_len.min(4);
        self.communication.watch(self.device);
        self.communication.wake();
        let (value, ..) = self.communication.get(place).ok_or(Refusal::NoSuchObject)?;
        copy(buffer, value.to_le_bytes().get(offset..length).unwrap_or(&[]));
        Ok(length)
    }
}

impl<S: ObjectServer> ObjectServer for Overlay<'_, S> {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        match self.communication.locate(address).and_then(|place| self.communication.get(place)) {
            Some((_, data_type, access)) if !self.communication.profile.declared_by_device => {
                Ok(Description::new(data_type, access, data_type.width().unwrap_or(4)))
            }
            _ => self.device.describe(address),
        }
    }

    #[inline]
    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        match self.own(address) {
            Some(place) => self.read_own(address, place, offset, buffer),
            None => self.device.read(address, offset, buffer),
        }
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.communication.wake();
        let Some(place) = self.own(address) else { return self.device.write(address, data) };
        let description = self.describe(address)?;
        if !description.access.is_writable() {
            return Err(Refusal::ReadOnly);
        }
        if data.len() != description.max_len {
            return Err(if data.len() < description.max_len { Refusal::TooShort } else { Refusal::TooLong });
        }
        let mut value = [0; 4];
        copy(&mut value, data);
        if place == NEXT_NODE_ID && self.communication.profile.declared_by_device {
            // The device keeps it across a power cut.
            self.device.write(address, data)?;
        }
        self.communication.watch(self.device);
        self.communication.set(place, u32::from_le_bytes(value), self.device)
    }

    fn handle_connection(&mut self, connected: bool) {
        self.device.handle_connection(connected);
    }
}
