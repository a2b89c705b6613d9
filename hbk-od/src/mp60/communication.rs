//! The CANopen communication profile (manual 9.4).
//!
//! Identifiers have no factory value here, as they follow from the node id.

use super::Mp60;
use crate::Value;
use crate::declaration::Step;
use crate::macros::{objects, parameter};

parameter! {
    /// One of the four receive PDOs.
    pub struct ReceivePdo: Step::Index[1], 1..=4;
}

parameter! {
    /// One of the two transmit PDOs.
    pub struct TransmitPdo: Step::Index[1], 1..=2;
}

parameter! {
    /// A place in a PDO's mapping.
    pub struct MappingSlot: Step::Sub[1], 1..=8;
}

parameter! {
    /// A place in the error history; 1 is the newest.
    pub struct ErrorSlot: Step::Sub[1], 1..=7;
}

objects! {
    Mp60, Communication, "CANopen communication";

    /// The device profile; 0 is none.
    device_type = "canopen.device_type" @ 0x1000:0, u32, ro, factory(0), assumed;
    /// Bit 0: fatal error. Bit 4: communication error. Bit 7: an error of the device's own.
    error_register = "canopen.error_register" @ 0x1001:0, u8, ro;
    /// The number of errors in the history. Writing 0 clears it.
    error_count = "canopen.error_count" @ 0x1003:0, u8, rw, state, range(0, 0);
    /// A past error: its code in the low word and more about it in the high word.
    error_history(slot: ErrorSlot) = "canopen.error{}" @ 0x1003:1, u32, ro;
    /// Identifier of the SYNC message.
    sync_id = "canopen.sync_id" @ 0x1005:0, u32, rw, interface, system, factory(0x80), assumed;
    /// The manufacturer's name for the device.
    device_name = "canopen.device_name" @ 0x1008:0, str, ro, length(8), factory_text("MP60"), assumed;
    /// Hardware version.
    hardware_version = "canopen.hardware_version" @ 0x1009:0, str, ro, length(8), factory_text("model"), assumed;
    /// Software version.
    software_version = "canopen.software_version" @ 0x100A:0, str, ro, length(15), factory_text("hbk model"),
        assumed;
    /// The node id in use.
    node_id = "canopen.node_id" @ 0x100B:0, u32, ro;
    /// Guard time, in milliseconds.
    guard_time = "canopen.guard_time" @ 0x100C:0, u16, rw, interface, system, factory(0), assumed;
    /// How many guard times may pass without a request.
    life_time_factor = "canopen.life_time_factor" @ 0x100D:0, u8, rw, interface, system, factory(0), assumed;
    /// Identifier of emergency messages, where the manual lists it.
    emergency_id_alias = "canopen.emergency_id_alias" @ 0x1012:0, u32, rw, interface, system,
        view_of(emergency_id().address());
    /// Identifier of emergency messages, where CANopen has it.
    emergency_id = "canopen.emergency_id" @ 0x1014:0, u32, rw, interface, system;
    /// The highest sub-index of the SDO server's parameters.
    sdo_entries = "sdo.entries" @ 0x1200:0, u8, ro, factory(2);
    /// Identifier of SDO requests.
    sdo_request_id = "sdo.request_id" @ 0x1200:1, u32, ro;
    /// Identifier of SDO replies.
    sdo_response_id = "sdo.response_id" @ 0x1200:2, u32, ro;

    /// The highest sub-index of the PDO's parameters.
    rpdo_entries(pdo: ReceivePdo) = "rpdo{}.entries" @ 0x1400:0, u8, ro, factory(2);
    /// Identifier of the PDO; bit 31 switches it off.
    rpdo_id(pdo: ReceivePdo) = "rpdo{}.id" @ 0x1400:1, u32, rw, interface, system;
    /// Transmission type of the PDO.
    rpdo_transmission(pdo: ReceivePdo) = "rpdo{}.transmission" @ 0x1400:2, u8, rw, interface, system,
        factory(254), assumed;
    /// The number of objects in the PDO.
    rpdo_mapped(pdo: ReceivePdo) = "rpdo{}.mapped" @ 0x1600:0, u8, rw, interface, system, range(0, 8),
        factory_each(|[pdo, _]| Value::U8((pdo == 0).into()));
    /// An object in the PDO: index, sub-index and length in bits.
    rpdo_mapping(pdo: ReceivePdo, slot: MappingSlot) = "rpdo{}.mapping{}" @ 0x1600:1, u32, rw,
        interface, system, factory_each(|place| Value::U32(if place == [0, 0] { 0x2630_0108 } else { 0 }));

    /// The highest sub-index of the PDO's parameters.
    tpdo_entries(pdo: TransmitPdo) = "tpdo{}.entries" @ 0x1800:0, u8, ro, factory(3), assumed;
    /// Identifier of the PDO; bit 31 switches it off.
    tpdo_id(pdo: TransmitPdo) = "tpdo{}.id" @ 0x1800:1, u32, rw, interface, system;
    /// Transmission type of the PDO.
    tpdo_transmission(pdo: TransmitPdo) = "tpdo{}.transmission" @ 0x1800:2, u8, rw, interface, system,
        factory(254), assumed;
    /// The least time between two of these PDOs, in tenths of a millisecond.
    tpdo_inhibit_time(pdo: TransmitPdo) = "tpdo{}.inhibit_time" @ 0x1800:3, u16, rw, interface, system,
        factory(0), assumed;
    /// The number of objects in the first PDO.
    tpdo1_mapped = "tpdo1.mapped" @ 0x1A00:0, u8, ro, factory(2);
    /// An object in the first PDO. It follows from the PDO content and format.
    tpdo1_mapping(slot: MappingSlot) = "tpdo1.mapping{}" @ 0x1A00:1, u32, ro,
        factory_each(|[slot, _]| Value::U32(gross_and_status(slot))), assumed;
    /// The number of objects in the second PDO.
    tpdo2_mapped = "tpdo2.mapped" @ 0x1A01:0, u8, rw, interface, system, range(0, 8), factory(0), assumed;
    /// An object in the second PDO: index, sub-index and length in bits.
    tpdo2_mapping(slot: MappingSlot) = "tpdo2.mapping{}" @ 0x1A01:1, u32, rw, interface, system, factory(0),
        assumed;
}

fn gross_and_status(slot: u8) -> u32 {
    [0x2000_0120, 0x2010_0108].get(usize::from(slot)).copied().unwrap_or(0)
}
