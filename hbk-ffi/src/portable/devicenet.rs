//! DeviceNet
//!
//! Numbers in the data are little-endian. Strings are Latin-1, without their length byte or a zero.

use hbk_can::devicenet::wire::{Identifier, Kind};
use hbk_can::devicenet::{
    Choice, MAC_CHECK_WAIT, MAX_BODY_LEN, MacId, Master, NetworkState, Node, Request, Slave,
};
use hbk_od::{DataType, Instant};

use super::dictionary::address;
use super::frame::{due_at, hbk_frame, to_send};
use super::objects::hbk_objects;
use super::status::hbk_refusal;
use crate::boundary::*;

/// The size of a buffer for any answer of a slave.
pub const HBK_DEVICENET_MAX_DATA: usize = 128;
const _: () = assert!(HBK_DEVICENET_MAX_DATA == MAX_BODY_LEN);

/// The connections that a master allocates. One for I/O works once its expected packet rate is set.
pub const HBK_CONNECTION_EXPLICIT: u8 = 0x01;
pub const HBK_CONNECTION_POLL: u8 = 0x02;
pub const HBK_CONNECTION_STROBE: u8 = 0x04;
pub const HBK_CONNECTION_CHANGE_OF_STATE: u8 = 0x10;
pub const HBK_CONNECTION_CYCLIC: u8 = 0x20;
pub const HBK_CONNECTION_UNACKNOWLEDGED: u8 = 0x40;
const _: () = assert!(
    HBK_CONNECTION_EXPLICIT == Choice::EXPLICIT.bits()
        && HBK_CONNECTION_POLL == Choice::POLL.bits()
        && HBK_CONNECTION_STROBE == Choice::STROBE.bits()
        && HBK_CONNECTION_CHANGE_OF_STATE == Choice::CHANGE_OF_STATE.bits()
        && HBK_CONNECTION_CYCLIC == Choice::CYCLIC.bits()
        && HBK_CONNECTION_UNACKNOWLEDGED == Choice::UNACKNOWLEDGED.bits()
);

numbered! { Kind, "kind of DeviceNet message";
    /// The messages of the predefined master/slave connection set.
    HBK_DEVICENET_PRODUCTION = 1 => Kind::Production;
    HBK_DEVICENET_STROBE_RESPONSE = 2 => Kind::StrobeResponse;
    HBK_DEVICENET_POLL_RESPONSE = 3 => Kind::PollResponse;
    HBK_DEVICENET_STROBE_COMMAND = 4 => Kind::StrobeCommand;
    HBK_DEVICENET_ACKNOWLEDGE = 5 => Kind::Acknowledge;
    HBK_DEVICENET_RESPONSE = 6 => Kind::Response;
    HBK_DEVICENET_REQUEST = 7 => Kind::Request;
    HBK_DEVICENET_POLL_COMMAND = 8 => Kind::PollCommand;
    HBK_DEVICENET_UNCONNECTED = 9 => Kind::Unconnected;
    HBK_DEVICENET_MAC_CHECK = 10 => Kind::MacCheck;
}

/// The master of one slave; it makes one request at a time, and opens the explicit connection by itself.
/// Start a request. Then, until `hbk_devicenet_master_poll_outcome` gives something other than `HBK_NONE`:
/// send what `hbk_devicenet_master_poll_transmit` gives, and pass each received frame to
/// `hbk_devicenet_master_handle_frame`. Keep both going between requests too.
#[repr(C)]
pub struct hbk_devicenet_master {
    opaque: [u64; 288],
}

/// Puts your objects on DeviceNet as a Group 2 only slave. After each `hbk_devicenet_slave_handle_frame`,
/// and at its deadline, send what `hbk_devicenet_slave_poll_transmit` gives until `HBK_NONE`.
#[repr(C)]
pub struct hbk_devicenet_slave {
    opaque: [u64; 288],
}

pub struct MasterState {
    master: Master,
    timeout_ms: u32,
    refusal: hbk_refusal,
}

storage!(hbk_devicenet_master, MasterState, b"DnMa");
storage!(hbk_devicenet_slave, Slave, b"DnSl");

fn mac_id(number: u8) -> Result<MacId> {
    or_invalid(MacId::new(number), format_args!("a MAC id is from 0 to 63, not {number}"))
}

fn choice(bits: u8) -> Result<Choice> {
    or_invalid(Choice::from_bits(bits), format_args!("0x{bits:02X} are no connections"))
}

impl Mut<hbk_devicenet_master> {
    fn start(&mut self, now_us: u64, request: Request<'_>) -> Result {
        let state = self.state()?;
        let started = state.master.start(Instant::from_micros(now_us), request, millis(state.timeout_ms));
        Ok(started.map_err(|error| error.into_failure(|conflict| conflict))?)
    }
}

/// Which `HBK_DEVICENET_*` message a frame is, and the MAC id in its identifier; `HBK_NONE` for any other frame.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_message(frame: In<hbk_frame>, message: Mut<u32>, mac: Mut<u8>) -> hbk_status {
    message.answer(|| {
        mac.address()?;
        let identifier = Identifier::of(&frame.frame()?).ok_or(HBK_NONE)?;
        mac.set(identifier.mac.get());
        Ok(identifier.kind.to_c())
    })
}

/// The CAN identifier of an `HBK_DEVICENET_*` message with this MAC id.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_id(message: u32, mac: u8, id: Mut<u32>) -> hbk_status {
    id.answer(|| Ok(Kind::from_c(message)?.of(mac_id(mac)?).to_can().into()))
}

/// Readies a master that has `mac` for its own MAC id, and gives the slave `timeout_ms` for each request.
/// No other node may have both its vendor id and its serial number.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_init(
    master: Mut<hbk_devicenet_master>,
    mac: u8,
    vendor: u16,
    serial_number: u32,
    slave_mac: u8,
    timeout_ms: u32,
) -> hbk_status {
    master.init(|| {
        or_invalid((mac != slave_mac).then_some(()), "master and slave cannot share a MAC id")?;
        let master = Master::new(Node::new(mac_id(mac)?, vendor, serial_number), mac_id(slave_mac)?);
        Ok(MasterState { master, timeout_ms, refusal: hbk_refusal::default() })
    })
}

/// Starts the duplicate MAC id check, which takes two seconds. Leave it out only if the id is known to be free.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_check_mac(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
) -> hbk_status {
    guard(|| master.state().map(|state| state.master.check_mac(Instant::from_micros(now_us), MAC_CHECK_WAIT)))
}

/// `HBK_OK` if the master may use the bus, `HBK_NONE` during the check, and `HBK_ERROR_LINK` if its MAC id is taken.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_online(master: In<hbk_devicenet_master>) -> hbk_status {
    guard(|| match master.state()?.master.network_state() {
        NetworkState::Online => Ok(()),
        NetworkState::Checking => Err(HBK_NONE),
        _ => Err(fail(HBK_ERROR_LINK, "another node has the master's MAC id")),
    })
}

/// Starts to open the `HBK_CONNECTION_*` connections. `production_size` is the size of change-of-state or
/// cyclic inputs, and is ignored for the others.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_start_allocate(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    connections: u8,
    production_size: usize,
) -> hbk_status {
    guard(|| {
        master.start(now_us, Request::Allocate(choice(connections)?))?;
        if connections & (HBK_CONNECTION_CHANGE_OF_STATE | HBK_CONNECTION_CYCLIC) != 0 {
            master.state()?.master.set_production_size(production_size);
        }
        Ok(())
    })
}

/// Starts to close the `HBK_CONNECTION_*` connections.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_start_release(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    connections: u8,
) -> hbk_status {
    guard(|| master.start(now_us, Request::Release(choice(connections)?)))
}

/// Starts to read an attribute of an `HBK_TYPE_*`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_start_read(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    index: u32,
    sub: u8,
    data_type: u32,
) -> hbk_status {
    guard(|| master.start(now_us, Request::Get(address(index, sub), DataType::from_c(data_type)?)))
}

/// Starts to write an attribute of an `HBK_TYPE_*`, once. The data is copied.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_start_write(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    index: u32,
    sub: u8,
    data_type: u32,
    data: In<u8>,
    length: usize,
) -> hbk_status {
    guard(|| {
        master.start(
            now_us,
            Request::Set(address(index, sub), DataType::from_c(data_type)?, data.slice(length)?),
        )
    })
}

/// Starts a poll that sends these outputs and gets `input_size` bytes. No outputs say that the master is idle.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_start_poll(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    outputs: In<u8>,
    length: usize,
    input_size: usize,
) -> hbk_status {
    guard(|| master.start(now_us, Request::Poll { outputs: outputs.slice(length)?, input_size }))
}

/// Starts a bit-strobe with the slave's bit set or clear, which gets its inputs.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_start_strobe(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    bit: u8,
) -> hbk_status {
    guard(|| master.start(now_us, Request::Strobe(bit != 0)))
}

/// Takes any frame from the bus.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_handle_frame(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    frame: In<hbk_frame>,
) -> hbk_status {
    guard(|| {
        master.state()?.master.handle_frame(Instant::from_micros(now_us), &frame.frame()?);
        Ok(())
    })
}

/// Does what is due by now, and gives the next frame to send; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_poll_transmit(
    mut master: Mut<hbk_devicenet_master>,
    now_us: u64,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame.answer(|| {
        let master = &mut master.state()?.master;
        master.handle_timeout(Instant::from_micros(now_us));
        to_send(master.poll_transmit())
    })
}

/// When `hbk_devicenet_master_poll_transmit` is due; `HBK_NONE` if nothing is awaited.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_poll_deadline(
    master: In<hbk_devicenet_master>,
    deadline_us: Mut<u64>,
) -> hbk_status {
    deadline_us.answer(|| due_at(master.state()?.master.poll_deadline()))
}

/// How the request ended, once, with the attribute or the inputs; `HBK_NONE` until then. The buffer needs
/// `HBK_DEVICENET_MAX_DATA` bytes. `HBK_ERROR_LINK` says that another master has the slave or the MAC id.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_poll_outcome(
    mut master: Mut<hbk_devicenet_master>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let (state, buffer) = (master.state()?, Buffer::for_bytes(data, capacity, length)?);
        buffer.require(MAX_BODY_LEN)?;
        let outcome = state.master.poll_outcome().ok_or(HBK_NONE)?;
        let outcome = outcome.map_err(|error| error.into_failure(|conflict| conflict));
        state.refusal = outcome.as_ref().err().map(hbk_refusal::of).unwrap_or_default();
        buffer.put_bytes(outcome?)
    })
}

/// The change-of-state or cyclic inputs that the last frame completed, once; `HBK_NONE` otherwise. The
/// buffer needs `HBK_DEVICENET_MAX_DATA` bytes.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_poll_production(
    mut master: Mut<hbk_devicenet_master>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let buffer = Buffer::for_bytes(data, capacity, length)?;
        buffer.require(MAX_BODY_LEN)?;
        buffer.put_bytes(master.state()?.master.poll_production().ok_or(HBK_NONE)?)
    })
}

/// The reason, if the last outcome was `HBK_ERROR_REFUSED`, with the general code in the high byte of its
/// code and the additional one in the low byte; zeros otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_master_refusal(
    master: In<hbk_devicenet_master>,
    refusal: Mut<hbk_refusal>,
) -> hbk_status {
    refusal.answer(|| Ok(master.state()?.refusal))
}

/// Readies a slave that is online, with a MAC id from 0 to 63.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_slave_init(
    slave: Mut<hbk_devicenet_slave>,
    mac: u8,
    objects: In<hbk_objects>,
) -> hbk_status {
    slave.init(|| Ok(Slave::new(mac_id(mac)?, &mut objects.server()?)))
}

/// Drops the connections and checks the MAC id, as a device does when it is switched on.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_slave_restart(
    mut slave: Mut<hbk_devicenet_slave>,
    now_us: u64,
    objects: In<hbk_objects>,
) -> hbk_status {
    guard(|| {
        slave.state()?.restart(Instant::from_micros(now_us), &mut objects.server()?);
        Ok(())
    })
}

/// Takes any frame from the bus.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_slave_handle_frame(
    mut slave: Mut<hbk_devicenet_slave>,
    now_us: u64,
    frame: In<hbk_frame>,
    objects: In<hbk_objects>,
) -> hbk_status {
    guard(|| {
        slave.state()?.handle_frame(Instant::from_micros(now_us), &frame.frame()?, &mut objects.server()?);
        Ok(())
    })
}

/// Does what is due by now, and gives the next frame to send; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_slave_poll_transmit(
    mut slave: Mut<hbk_devicenet_slave>,
    now_us: u64,
    objects: In<hbk_objects>,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame.answer(|| {
        let slave = slave.state()?;
        slave.handle_timeout(Instant::from_micros(now_us), &mut objects.server()?);
        to_send(slave.poll_transmit())
    })
}

/// When `hbk_devicenet_slave_poll_transmit` is due; `HBK_NONE` if only a frame can change anything.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_devicenet_slave_poll_deadline(
    slave: In<hbk_devicenet_slave>,
    deadline_us: Mut<u64>,
) -> hbk_status {
    deadline_us.answer(|| due_at(slave.state()?.poll_deadline()))
}
