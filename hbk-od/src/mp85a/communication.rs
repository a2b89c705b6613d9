//! The CANopen communication profile (manual 13.3, with CiA 301 where the manual departs from it).
//!
//! Identifiers that follow from the node id have no factory value here.

use super::Mp85a;
use crate::Value;
use crate::declaration::Step;
use crate::macros::{objects, parameter};

parameter! {
    /// One of the two PDOs in each direction.
    pub struct Pdo: Step::Index[1], 1..=2;
}

parameter! {
    /// A place in a PDO's mapping.
    pub struct MappingEntry: Step::Sub[1], 1..=8;
}

parameter! {
    /// A place in the error history; 1 is the newest.
    pub struct HistoryEntry: Step::Sub[1], 1..=7;
}

parameter! {
    /// The parameters that are stored or restored.
    pub enum ParameterGroup: Step::Sub[1] {
        All = "all",
        Communication = "communication",
        Application = "application",
    }
}

objects! {
    Mp85a, Communication, "CANopen communication";

    /// Device type: the CANopen profile, of which the device has none.
    canopen_device_type = "canopen.device_type" @ 0x1000:0, u32, ro, factory(0), assumed;
    /// Error register.
    canopen_error_register = "canopen.error_register" @ 0x1001:0, u8, ro;
    /// Number of errors in the history; writing 0 clears it.
    canopen_error_count = "canopen.error_count" @ 0x1003:0, u8, rw, state, range(0, 0);
    /// An error: its code in the low half, additional information in the high half.
    canopen_error(entry: HistoryEntry) = "canopen.error{}" @ 0x1003:1, u32, ro;
    /// Number of PDOs: receive in the high half, transmit in the low half.
    canopen_pdo_count = "canopen.pdo_count" @ 0x1004:0, u32, ro, factory(0x0002_0002), assumed;
    /// Number of PDOs that can be synchronous.
    canopen_sync_pdo_count = "canopen.sync_pdo_count" @ 0x1004:1, u32, ro, factory(0x0002_0002), assumed;
    /// Number of PDOs that can be asynchronous.
    canopen_async_pdo_count = "canopen.async_pdo_count" @ 0x1004:2, u32, ro, factory(0x0002_0002), assumed;
    /// Identifier of the SYNC message.
    canopen_sync_id = "canopen.sync_id" @ 0x1005:0, u32, rw, interface, factory(0x80), assumed;
    /// The manufacturer's name for the device.
    canopen_device_name = "canopen.device_name" @ 0x1008:0, str, ro, length(32);
    /// Hardware version.
    canopen_hardware_version = "canopen.hardware_version" @ 0x1009:0, str, ro, length(32);
    /// Firmware version.
    canopen_software_version = "canopen.software_version" @ 0x100A:0, str, ro, length(32);
    /// Node id.
    canopen_node_id = "canopen.node_id" @ 0x100B:0, u32, ro;
    /// Guard time, in milliseconds.
    canopen_guard_time = "canopen.guard_time" @ 0x100C:0, u16, rw, interface, factory(0), assumed;
    /// How many guard times may pass without a request.
    canopen_life_time_factor = "canopen.life_time_factor" @ 0x100D:0, u8, rw, interface, factory(0), assumed;
    /// Identifier of node guarding.
    canopen_guard_id = "canopen.guard_id" @ 0x100E:0, u32, rw, interface;
    /// Number of SDOs.
    canopen_sdo_count = "canopen.sdo_count" @ 0x100F:0, u32, ro, factory(1), assumed;
    /// Highest sub-index of `canopen.store`.
    canopen_store_entries = "canopen.store_entries" @ 0x1010:0, u8, ro, factory(3);
    /// Stores parameters when it gets the signature `save`.
    canopen_store(group: ParameterGroup) = "canopen.store.{}" @ 0x1010:1, u32, rw, command;
    /// Highest sub-index of `canopen.restore`.
    canopen_restore_entries = "canopen.restore_entries" @ 0x1011:0, u8, ro, factory(3);
    /// Restores the factory parameters when it gets the signature `load`.
    canopen_restore(group: ParameterGroup) = "canopen.restore.{}" @ 0x1011:1, u32, rw, command;
    /// Identifier of the time stamp message.
    canopen_time_id = "canopen.time_id" @ 0x1012:0, u32, rw, interface, factory(0x100), assumed;
    /// Identifier of the emergency message.
    canopen_emergency_id = "canopen.emergency_id" @ 0x1014:0, u32, rw, interface;

    /// Highest sub-index of the SDO server's parameters.
    sdo_entries = "sdo.entries" @ 0x1200:0, u8, ro, factory(2);
    /// Identifier of SDO requests.
    sdo_request_id = "sdo.request_id" @ 0x1200:1, u32, rw, interface;
    /// Identifier of SDO responses.
    sdo_response_id = "sdo.response_id" @ 0x1200:2, u32, rw, interface;

    /// Highest sub-index of the receive PDO's parameters.
    rpdo_entries(pdo: Pdo) = "rpdo{}.entries" @ 0x1400:0, u8, ro, factory(2);
    /// Identifier of the receive PDO; bit 31 switches it off.
    rpdo_id(pdo: Pdo) = "rpdo{}.id" @ 0x1400:1, u32, rw, interface;
    /// Transmission type of the receive PDO.
    rpdo_transmission(pdo: Pdo) = "rpdo{}.transmission" @ 0x1400:2, u8, rw, interface, factory(254), assumed;
    /// Number of objects in the receive PDO.
    rpdo_mapped(pdo: Pdo) = "rpdo{}.mapped" @ 0x1600:0, u8, rw, interface, range(0, 8),
        factory_each(|[pdo, _]| Value::U8((pdo == 0).into())), assumed;
    /// An object in the receive PDO: index, sub-index and length in bits.
    rpdo_mapping(pdo: Pdo, entry: MappingEntry) = "rpdo{}.mapping{}" @ 0x1600:1, u32, rw, interface,
        factory_each(|place| Value::U32(if place == [0, 0] { 0x2630_0008 } else { 0 })), assumed;
    /// Highest sub-index of the transmit PDO's parameters.
    tpdo_entries(pdo: Pdo) = "tpdo{}.entries" @ 0x1800:0, u8, ro, factory(3), assumed;
    /// Identifier of the transmit PDO; bit 31 switches it off.
    tpdo_id(pdo: Pdo) = "tpdo{}.id" @ 0x1800:1, u32, rw, interface;
    /// Transmission type of the transmit PDO.
    tpdo_transmission(pdo: Pdo) = "tpdo{}.transmission" @ 0x1800:2, u8, rw, interface, factory(254), assumed;
    /// The least time between two of these PDOs, in steps of 0.1 ms.
    tpdo_inhibit_time(pdo: Pdo) = "tpdo{}.inhibit_time" @ 0x1800:3, u16, rw, interface, factory(0), assumed;
    /// Number of objects in the transmit PDO.
    tpdo_mapped(pdo: Pdo) = "tpdo{}.mapped" @ 0x1A00:0, u8, rw, interface, range(0, 8), factory(2), assumed;
    /// An object in the transmit PDO: index, sub-index and length in bits.
    tpdo_mapping(pdo: Pdo, entry: MappingEntry) = "tpdo{}.mapping{}" @ 0x1A00:1, u32, rw, interface,
        factory_each(transmit_mapping), assumed;
}

/// Gross value and short status: channel x in the first PDO, channel y in the second.
fn transmit_mapping([pdo, entry]: [u8; 2]) -> Value<'static> {
    let sub_index = (u32::from(pdo) + 1) << 8;
    Value::U32(match entry {
        0 => 0x2000_0020 | sub_index,
        1 => 0x2010_0008 | sub_index,
        _ => 0,
    })
}
