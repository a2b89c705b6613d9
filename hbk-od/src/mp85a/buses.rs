//! The Ethernet, CAN and PROFIBUS interfaces (manual 16.2.4, 16.2.22, 16.2.23 and 16.2.34).

use super::common::PROFIBUS;
use super::records::device_slot;
use super::{GatewayOctet, Mp85a, Octet};
use crate::Value;
use crate::macros::{codes, objects};

fn octet(address: [u8; 4], position: u8) -> Value<'static> {
    Value::U8(address[usize::from(position) % 4])
}

objects! {
    Mp85a, Buses, "Interfaces";

    /// An octet of the IP address. The last is at most 254.
    ethernet_address(octet: Octet) = "ethernet.address{}" @ 0x2F01:1, u8, rw, interface, system,
        factory_each(|[position, _]| octet([192, 168, 169, 67], position));
    /// An octet of the subnet mask.
    ethernet_mask(octet: Octet) = "ethernet.mask{}" @ 0x2F02:1, u8, rw, interface, system,
        factory_each(|[position, _]| octet([255, 255, 0, 0], position));
    /// The IP address as text.
    ethernet_address_text = "ethernet.address_text" @ 0x2F03:0, str, ro, length(15),
        factory_text("192.168.169.67");
    /// The subnet mask as text.
    ethernet_mask_text = "ethernet.mask_text" @ 0x2F04:0, str, ro, length(15), factory_text("255.255.0.0");
    /// The TCP port.
    ethernet_port = "ethernet.port" @ 0x2F05:0, u16, ro, factory(4020), assumed;
    /// An octet of the PC's IP address. The last is at most 254.
    ethernet_pc_address(octet: Octet) = "ethernet.pc_address{}" @ 0x2F06:1, u8, rw, interface, system,
        factory(0), assumed;
    /// An octet of the gateway's IP address. The last is at most 254.
    ethernet_gateway(octet: GatewayOctet) = "ethernet.gateway{}" @ 0x2F07:0, u8, rw, interface, system,
        factory_each(|[position, _]| octet([192, 168, 169, 1], position));

    /// Bit rate of the CAN bus.
    can_bit_rate = "can.bit_rate" @ 0x2400:0, CanBitRate, rw, interface, system, factory(1424),
        dpv1(device_slot, 0x70);
    /// CANopen node id.
    can_address = "can.address" @ 0x2405:0, u16, ro, interface, system, range(1, 127), factory(3), assumed,
        dpv1(device_slot, 0x75);
    /// Time between PDOs in steps of 0.1 ms; 0 sends none. The DP variants need more than 100.
    can_pdo_period = "can.pdo_period" @ 0x2411:0, u16, rw, zero_or_range(9, 65_535), factory(0),
        dpv1(device_slot, 0x7A);
    /// How PDOs carry the measured values of both channels.
    can_pdo_format = "can.pdo_format" @ 0x2413:0, PdoFormat, rw, factory(1253), dpv1(device_slot, 0x7B);

    /// PROFIBUS station address.
    dp_address = "dp.address" @ 0x2500:0, u16, rw, interface, system, range(3, 126), factory(3), assumed,
        only(PROFIBUS), dpv1(device_slot, 0x80);
    /// State of the DP slave.
    dp_state = "dp.state" @ 0x2501:0, DpState, ro, only(PROFIBUS), dpv1(device_slot, 0x81);
    /// State of the DP watchdog. The manual gives no codes.
    dp_watchdog = "dp.watchdog" @ 0x2502:0, u8, ro, only(PROFIBUS), dpv1(device_slot, 0x82);
    /// DP reset. The manual gives no meaning.
    dp_reset = "dp.reset" @ 0x2503:0, u8, ro, only(PROFIBUS), dpv1(device_slot, 0x83);
    /// The cyclic data from the master.
    dp_outputs = "dp.outputs" @ 0x2504:0, [u8], ro, length(40), only(PROFIBUS), dpv1(device_slot, 0x84);
    /// The cyclic data to the master.
    dp_inputs = "dp.inputs" @ 0x2505:0, [u8], ro, length(142), only(PROFIBUS), dpv1(device_slot, 0x85);
    /// The slave's diagnosis.
    dp_diagnosis = "dp.diagnosis" @ 0x2506:0, [u8], ro, length(240), only(PROFIBUS), dpv1(device_slot, 0x86);
    /// Four bytes of your own, which the PLC reads in its inputs.
    plc_info_to = "plc.info_to" @ 0x233E:0, u32, rw, state;
    /// Four bytes of your own, which the PLC sends in its outputs.
    plc_info_from = "plc.info_from" @ 0x233F:0, u32, rw, state;
}

codes! {
    /// A bit rate of the CAN bus.
    pub enum CanBitRate: u16 {
        Kbit10 = 1409, "10 kbit/s";
        Kbit20 = 1411, "20 kbit/s";
        Kbit50 = 1413, "50 kbit/s";
        Kbit100 = 1427, "100 kbit/s";
        Kbit125 = 1417, "125 kbit/s";
        Kbit250 = 1419, "250 kbit/s";
        Kbit500 = 1421, "500 kbit/s";
        Kbit1000 = 1424, "1000 kbit/s";
    }

    /// How a PDO carries a measured value.
    pub enum PdoFormat: u16 {
        /// 32 bits, in the channel's decimal places.
        Integer = 1253, "integer";
        Float = 1257, "float";
    }

    /// The state of the DP slave.
    pub enum DpState: u8 {
        WaitParameters = 0, "wait_parameters";
        WaitConfiguration = 1, "wait_configuration";
        DataExchange = 2, "data_exchange";
        Error = 3, "error";
    }
}
