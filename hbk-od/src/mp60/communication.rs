//! The CANopen communication profile (manual 9.4).
//!
//! Identifiers and mappings have no factory value here, as they follow from the node id.

use super::Mp60;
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
    pub struct MappingSlot: Step::Sub[1], 1..=2;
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
    /// Identifier of emergency messages, where the manual lists it.
    emergency_id_alias = "canopen.emergency_id_alias" @ 0x1012:0, u32, rw, interface, system,
        view_of(emergency_id().address());
    /// Identifier of emergency messages, where CANopen has it.
    emergency_id = "canopen.emergency_id" @ 0x1014:0, u32, rw, interface, system;
    /// The highest sub-index of the SDO server's parameters.
    sdo_entries = "canopen.sdo.entries" @ 0x1200:0, u8, ro, factory(2);
    /// Identifier of SDO requests.
    sdo_request_id = "canopen.sdo.request_id" @ 0x1200:1, u32, ro;
    /// Identifier of SDO replies.
    sdo_reply_id = "canopen.sdo.reply_id" @ 0x1200:2, u32, ro;

    /// The highest sub-index of the PDO's parameters.
    rpdo_entries(pdo: ReceivePdo) = "canopen.rpdo{}.entries" @ 0x1400:0, u8, ro, factory(2);
    /// Identifier of the PDO; bit 31 switches it off.
    rpdo_id(pdo: ReceivePdo) = "canopen.rpdo{}.id" @ 0x1400:1, u32, rw, interface, system;
    /// Transmission type of the PDO.
    rpdo_transmission(pdo: ReceivePdo) = "canopen.rpdo{}.transmission" @ 0x1400:2, u8, rw, interface, system;
    /// The number of objects in the PDO.
    rpdo_mapped(pdo: ReceivePdo) = "canopen.rpdo{}.mapped" @ 0x1600:0, u8, rw, interface, system;
    /// An object in the PDO: index, sub-index and length in bits.
    rpdo_mapping(pdo: ReceivePdo, slot: MappingSlot) = "canopen.rpdo{}.mapping{}" @ 0x1600:1, u32, rw,
        interface, system;

    /// The highest sub-index of the PDO's parameters.
    tpdo_entries(pdo: TransmitPdo) = "canopen.tpdo{}.entries" @ 0x1800:0, u8, ro, factory(3), assumed;
    /// Identifier of the PDO; bit 31 switches it off.
    tpdo_id(pdo: TransmitPdo) = "canopen.tpdo{}.id" @ 0x1800:1, u32, rw, interface, system;
    /// Transmission type of the PDO.
    tpdo_transmission(pdo: TransmitPdo) = "canopen.tpdo{}.transmission" @ 0x1800:2, u8, rw, interface, system;
    /// The least time between two of these PDOs, in tenths of a millisecond.
    tpdo_inhibit_time(pdo: TransmitPdo) = "canopen.tpdo{}.inhibit_time" @ 0x1800:3, u16, rw, interface, system;
    /// The number of objects in the first PDO.
    tpdo1_mapped = "canopen.tpdo1.mapped" @ 0x1A00:0, u8, ro;
    /// An object in the first PDO. It follows from the PDO content and format.
    tpdo1_mapping(slot: MappingSlot) = "canopen.tpdo1.mapping{}" @ 0x1A00:1, u32, ro;
    /// The number of objects in the second PDO.
    tpdo2_mapped = "canopen.tpdo2.mapped" @ 0x1A01:0, u8, rw, interface, system;
    /// An object in the second PDO: index, sub-index and length in bits.
    tpdo2_mapping(slot: MappingSlot) = "canopen.tpdo2.mapping{}" @ 0x1A01:1, u32, rw, interface, system;
}
