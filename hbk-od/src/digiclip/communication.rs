//! The objects that DeviceNet itself defines (manual 7.2.3 to 7.2.12).

use super::{Connection, Digiclip};
use crate::macros::{codes, flags, objects};

objects! {
    Digiclip, Identity, "Identity";

    /// Revision of the identity class.
    identity_class_revision = "identity.class_revision" @ 1/0/1, u16, ro, factory(1);
    /// ODVA vendor ID; HBM is 905.
    vendor_id = "identity.vendor_id" @ 1/1/1, u16, ro, factory(0x389);
    /// Device profile; 0 is a generic device.
    device_type = "identity.device_type" @ 1/1/2, u16, ro, factory(0);
    /// Which digiCLIP this is.
    product_code = "identity.product_code" @ 1/1/3, Product, ro;
    /// Firmware revision: one byte major, one byte minor.
    revision = "identity.revision" @ 1/1/4, [u8], ro, length(2);
    /// Summary status of the module.
    identity_status = "identity.status" @ 1/1/5, IdentityStatus, ro;
    /// Serial number.
    serial_number = "identity.serial_number" @ 1/1/6, u32, ro;
    /// Name of the product.
    product_name = "identity.product_name" @ 1/1/7, str, ro, length(32);
    /// State of the module.
    device_state = "identity.state" @ 1/1/8, DeviceState, ro;
    /// A number that changes when the saved parameters do.
    configuration_value = "identity.configuration_value" @ 1/1/9, u16, ro;
    /// Seconds between heartbeat messages; 0 sends none.
    heartbeat_interval = "identity.heartbeat_interval" @ 1/1/10, u8, rw, interface, factory(0), assumed;
}

objects! {
    Digiclip, Network, "DeviceNet";

    /// Revision of the message router class.
    router_class_revision = "router.class_revision" @ 2/0/1, u16, ro, factory(1);
    /// Revision of the DeviceNet class.
    devicenet_class_revision = "devicenet.class_revision" @ 3/0/1, u16, ro, factory(2);
    /// Node address. Writing it ends all connections.
    mac_id = "devicenet.mac_id" @ 3/1/1, u8, rw, interface, range(0, 63), factory(63);
    /// Bit rate. It is saved at once and used from the next start.
    bit_rate = "devicenet.bit_rate" @ 3/1/2, BitRate, rw, interface, factory(0);
    /// Whether the module rejoins the bus by itself after bus-off.
    bus_off_interrupt = "devicenet.bus_off_interrupt" @ 3/1/3, bool, rw, interface, factory(0), assumed;
    /// How often the module went bus-off. Any write clears it.
    bus_off_counter = "devicenet.bus_off_counter" @ 3/1/4, u8, rw, state;
    /// The allocation choice byte, then the owning master's MAC ID (255 for none).
    allocation = "devicenet.allocation" @ 3/1/5, [u8], ro, length(2);
    /// Whether the address switches differ from the address in use.
    mac_id_changed = "devicenet.mac_id_changed" @ 3/1/6, u8, ro, range(0, 1);
    /// Whether the bit rate was changed since the start.
    bit_rate_changed = "devicenet.bit_rate_changed" @ 3/1/7, u8, ro, range(0, 1);
    /// Position of the address switches.
    mac_id_switch = "devicenet.mac_id_switch" @ 3/1/8, u8, ro;
    /// The bit rate that the next start will use.
    bit_rate_switch = "devicenet.bit_rate_switch" @ 3/1/9, BitRate, ro;
}

objects! {
    Digiclip, Connections, "Connections";

    /// Revision of the connection class.
    connection_class_revision = "connection.class_revision" @ 5/0/1, u16, ro, factory(1);
    /// State of the connection.
    connection_state(connection: Connection) = "connection.{}.state" @ 5/1/1, ConnectionState, ro;
    /// 0 for the explicit connection, 1 for I/O.
    connection_type(connection: Connection) = "connection.{}.type" @ 5/1/2, u8, ro;
    /// Direction, production trigger and transport class.
    transport_class(connection: Connection) = "connection.{}.transport_class" @ 5/1/3, u8, ro;
    /// CAN identifier that the module sends.
    produced_id(connection: Connection) = "connection.{}.produced_id" @ 5/1/4, u16, ro;
    /// CAN identifier that the module receives.
    consumed_id(connection: Connection) = "connection.{}.consumed_id" @ 5/1/5, u16, ro;
    /// The message groups in which the module sends and receives.
    characteristics(connection: Connection) = "connection.{}.characteristics" @ 5/1/6, u8, ro;
    /// Most bytes in a message from the module.
    produced_size(connection: Connection) = "connection.{}.produced_size" @ 5/1/7, u16, ro;
    /// Most bytes in a message to the module.
    consumed_size(connection: Connection) = "connection.{}.consumed_size" @ 5/1/8, u16, ro;
    /// Expected packet rate in milliseconds. Four times as much silence is a timeout; 0 switches that off.
    packet_rate(connection: Connection) = "connection.{}.packet_rate" @ 5/1/9, u16, rw, state;
    /// What a timeout does to the connection.
    timeout_action(connection: Connection) = "connection.{}.timeout_action" @ 5/1/12, TimeoutAction, rw, state;
    /// Length of the produced path in bytes.
    produced_path_length(connection: Connection) = "connection.{}.produced_path_length" @ 5/1/13, u16, ro;
    /// Path of the assembly that the module sends: 20 04 24, the instance, 30 03.
    produced_path(connection: Connection) = "connection.{}.produced_path" @ 5/1/14, [u8], rw, state, length(6);
    /// Length of the consumed path in bytes.
    consumed_path_length(connection: Connection) = "connection.{}.consumed_path_length" @ 5/1/15, u16, ro;
    /// Path of the assembly that the module receives: 20 04 24, the instance, 30 03.
    consumed_path(connection: Connection) = "connection.{}.consumed_path" @ 5/1/16, [u8], rw, state, length(6);
    /// Least time between two productions, in milliseconds.
    inhibit_time(connection: Connection) = "connection.{}.inhibit_time" @ 5/1/17, u16, ro;
    /// Milliseconds that the module waits for the acknowledgement of a change-of-state or cyclic message.
    acknowledge_timer = "acknowledge.timer" @ 43/1/1, u16, rw, state, range(1, 65535), factory(16), assumed;
    /// How often an unacknowledged message is sent again.
    acknowledge_retries = "acknowledge.retries" @ 43/1/2, u16, rw, state, range(0, 255), factory(1), assumed;
    /// The connection instance whose messages are acknowledged.
    acknowledge_connection = "acknowledge.connection" @ 43/1/3, u16, ro, factory(4), assumed;
}

codes! {
    /// A product code.
    pub enum Product: u16 {
        Df30dn = 0x0901, "DF30DN";
        Df31dn = 0x0902, "DF31DN";
    }

    /// The state of a DeviceNet module.
    pub enum DeviceState: u8 {
        NonExistent = 0, "non_existent";
        SelfTest = 1, "self_test";
        Standby = 2, "standby";
        Operational = 3, "operational";
        RecoverableFault = 4, "recoverable_fault";
        UnrecoverableFault = 5, "unrecoverable_fault";
    }

    /// A DeviceNet bit rate.
    pub enum BitRate: u8 {
        Kbit125 = 0, "125 kbit/s";
        Kbit250 = 1, "250 kbit/s";
        Kbit500 = 2, "500 kbit/s";
    }

    /// The state of a connection.
    pub enum ConnectionState: u8 {
        /// Not allocated.
        NonExistent = 0, "non_existent";
        /// Allocated; it waits for its expected packet rate.
        Configuring = 1, "configuring";
        WaitingForId = 2, "waiting_for_id";
        Established = 3, "established";
        TimedOut = 4, "timed_out";
        /// Timed out, but kept while an I/O connection is established.
        DeferredDelete = 5, "deferred_delete";
    }

    /// What a timeout does to a connection.
    pub enum TimeoutAction: u8 {
        /// It stays allocated and carries no data. For I/O connections.
        TimeOut = 0, "time_out";
        /// It is released.
        Delete = 1, "delete";
        /// It carries on. For I/O connections.
        Reset = 2, "reset";
        /// It is released once no I/O connection is established. For the explicit connection.
        DeferredDelete = 3, "deferred_delete";
    }
}

flags! {
    /// The status word of the identity object.
    pub struct IdentityStatus: u16 {
        /// A master has allocated the module.
        OWNED = 1 << 0;
        /// The parameters differ from the factory's.
        CONFIGURED = 1 << 2;
    }
}
