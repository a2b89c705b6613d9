//! A PDO's parameters, and how a host reads and changes them.

use hbk_od::{Address, DataType, Failure, ObjectClient, Refusal};

use super::{MappedObject, Mapping, Pdo};

const DISABLED: u32 = 1 << 31;
const NO_REMOTE: u32 = 1 << 30;
const EXTENDED: u32 = 1 << 29;

/// An identifier with its flags: bit 31 switches the service off, bit 30 forbids remote requests.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct CobId(u32);

impl CobId {
    /// From the object's value.
    pub const fn new(raw: u32) -> Self {
        Self(raw)
    }

    /// The object's value.
    pub const fn raw(self) -> u32 {
        self.0
    }

    /// The identifier in use; `None` if the service is off or its identifier has 29 bits.
    pub const fn id(self) -> Option<u16> {
        if self.0 & (DISABLED | EXTENDED) == 0 { Some(self.0 as u16 & 0x7FF) } else { None }
    }

    /// Whether the service is on.
    pub const fn is_enabled(self) -> bool {
        self.0 & DISABLED == 0
    }

    /// Switches the service on or off, and keeps every other bit.
    pub const fn enabled(self, enabled: bool) -> Self {
        Self(if enabled { self.0 & !DISABLED } else { self.0 | DISABLED })
    }

    /// Whether a remote frame may ask for the PDO.
    pub const fn allows_remote(self) -> bool {
        self.0 & NO_REMOTE == 0
    }

    /// As a node takes a write: an identifier in use cannot move, and a new one must be free.
    pub(in crate::canopen) fn change_to(&mut self, raw: u32) -> Result<(), Refusal> {
        let moves = self.is_enabled() && (self.0 ^ raw) & !NO_REMOTE != 0;
        if Self(raw).is_enabled() && (moves || !crate::canopen::wire::is_configurable(raw)) {
            return Err(Refusal::InvalidValue);
        }
        self.0 = raw;
        Ok(())
    }
}

/// When a PDO is sent, or when a received one takes effect.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Transmission(u8);

impl Transmission {
    /// At a SYNC, if the data has changed.
    pub const SYNC_ON_CHANGE: Self = Self(0);
    /// Sampled at a SYNC, sent on a remote request.
    pub const SYNC_ON_REQUEST: Self = Self(252);
    /// On a remote request.
    pub const ON_REQUEST: Self = Self(253);
    /// At the device's send rate.
    pub const TIMED: Self = Self(254);

    /// Any transmission type. From 1 to 240 it means every so many SYNCs; 255 acts as 254.
    pub const fn new(code: u8) -> Self {
        Self(code)
    }

    /// The object's value.
    pub const fn code(self) -> u8 {
        self.0
    }

    /// Whether it needs neither a SYNC nor a request.
    pub const fn is_timed(self) -> bool {
        self.0 >= 254
    }
}

/// The parameters of one PDO.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// Its identifier, and whether it is on.
    pub cob_id: CobId,
    /// When it is sent.
    pub transmission: Transmission,
    /// The least time between two timed PDOs, in steps of 0.1 ms.
    pub inhibit_time: u16,
    /// What it carries.
    pub mapping: Mapping,
}

impl Settings {
    /// A timed PDO without an inhibit time.
    pub const fn new(cob_id: CobId, mapping: Mapping) -> Self {
        Self { cob_id, transmission: Transmission::TIMED, inhibit_time: 0, mapping }
    }

    /// Reads them from a node. An inhibit time that the node does not have counts as 0.
    pub fn read<C: ObjectClient>(client: &mut C, pdo: Pdo) -> Result<Self, Failure<C::LinkError>> {
        let (parameters, objects) = (pdo.communication_index(), pdo.mapping_index());
        let cob_id = CobId(get(client, parameters, 1, DataType::U32)?);
        let transmission = Transmission(get(client, parameters, 2, DataType::U8)? as u8);
        let inhibit_time = match get(client, parameters, 3, DataType::U16) {
            Err(Failure::Refused(..)) => 0,
            other => other? as u16,
        };
        let unsupported = || Failure::Malformed("the PDO mapping is not up to eight whole bytes");
        let mut entries = Mapping::EMPTY.entries;
        let entries =
            entries.get_mut(..get(client, objects, 0, DataType::U8)? as usize).ok_or_else(unsupported)?;
        for (sub, entry) in (1..).zip(entries.iter_mut()) {
            *entry = MappedObject::from_raw(get(client, objects, sub, DataType::U32)?);
        }
        Ok(Self {
            cob_id,
            transmission,
            inhibit_time,
            mapping: Mapping::new(entries).map_err(|_| unsupported())?,
        })
    }

    /// Writes what differs from `present`, in the order of CiA 301: the PDO is switched off,
    /// changed, and switched on. After a failure it may be left off.
    pub fn write<C: ObjectClient>(
        &self,
        client: &mut C,
        pdo: Pdo,
        present: &Self,
    ) -> Result<(), Failure<C::LinkError>> {
        if self == present {
            return Ok(());
        }
        let (parameters, objects) = (pdo.communication_index(), pdo.mapping_index());
        let off = present.cob_id.enabled(false);
        if present.cob_id.is_enabled() {
            set(client, parameters, 1, DataType::U32, off.0)?;
        }
        if self.transmission != present.transmission {
            set(client, parameters, 2, DataType::U8, self.transmission.0.into())?;
        }
        if self.inhibit_time != present.inhibit_time {
            set(client, parameters, 3, DataType::U16, self.inhibit_time.into())?;
        }
        if self.mapping != present.mapping {
            set(client, objects, 0, DataType::U8, 0)?;
            for (sub, object) in (1..).zip(self.mapping.objects()) {
                set(client, objects, sub, DataType::U32, object.raw())?;
            }
            if self.mapping.count > 0 {
                set(client, objects, 0, DataType::U8, self.mapping.count.into())?;
            }
        }
        if self.cob_id == off { Ok(()) } else { set(client, parameters, 1, DataType::U32, self.cob_id.0) }
    }
}

fn get<C: ObjectClient>(
    client: &mut C,
    index: u16,
    sub: u8,
    data_type: DataType,
) -> Result<u32, Failure<C::LinkError>> {
    let mut bytes = [0; 4];
    if Some(client.read(Address::index(index, sub), data_type, &mut bytes)?) != data_type.width() {
        return Err(Failure::Malformed("a PDO parameter has the wrong length"));
    }
    Ok(u32::from_le_bytes(bytes))
}

fn set<C: ObjectClient>(
    client: &mut C,
    index: u16,
    sub: u8,
    data_type: DataType,
    value: u32,
) -> Result<(), Failure<C::LinkError>> {
    let bytes = value.to_le_bytes();
    client.write(
        Address::index(index, sub),
        data_type,
        bytes.get(..data_type.width().unwrap_or(4)).unwrap_or(&bytes),
    )
}
