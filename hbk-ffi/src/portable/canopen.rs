//! CANopen: NMT, SYNC, EMCY and PDOs

use hbk_can::Frame;
use hbk_can::canopen::emcy::Emergency;
use hbk_can::canopen::nmt::{Command, State};
use hbk_can::canopen::pdo::{MappedObject, Mapping, Pdo};
use hbk_can::canopen::{Monitor, NodeEvent, NodeId, Profile, Service, sync_frame};
use hbk_od::{DataType, Instant, Value};

use super::dictionary::{hbk_dictionary, index_and_sub};
use super::frame::{due_at, hbk_frame, to_send};
use crate::boundary::*;

numbered! { Command, "NMT command";
    /// The orders of the NMT master. Nodes do not confirm them.
    HBK_NMT_START = 1 => Command::Start;
    HBK_NMT_STOP = 2 => Command::Stop;
    HBK_NMT_ENTER_PRE_OPERATIONAL = 128 => Command::EnterPreOperational;
    HBK_NMT_RESET_NODE = 129 => Command::ResetNode;
    HBK_NMT_RESET_COMMUNICATION = 130 => Command::ResetCommunication;
}

numbered! { State, "NMT state";
    /// The states of a node. Only an operational one sends and takes PDOs.
    HBK_NODE_BOOT_UP = 0 => State::Initialising;
    HBK_NODE_STOPPED = 4 => State::Stopped;
    HBK_NODE_OPERATIONAL = 5 => State::Operational;
    HBK_NODE_PRE_OPERATIONAL = 127 => State::PreOperational;
}

/// In place of a state: the node has been silent for its life time.
pub const HBK_NODE_LOST: u32 = 255;

/// The services of the predefined connection set. Transmit and receive are as the node sees them.
pub const HBK_SERVICE_NMT: u32 = 1;
pub const HBK_SERVICE_SYNC: u32 = 2;
pub const HBK_SERVICE_EMERGENCY: u32 = 3;
pub const HBK_SERVICE_TRANSMIT_PDO: u32 = 4;
pub const HBK_SERVICE_RECEIVE_PDO: u32 = 5;
pub const HBK_SERVICE_SDO_REPLY: u32 = 6;
pub const HBK_SERVICE_SDO_REQUEST: u32 = 7;
pub const HBK_SERVICE_ERROR_CONTROL: u32 = 8;

/// The default PDOs and the emergencies of a kind of device. Profiles are static.
pub struct hbk_profile(pub &'static Profile);

/// What a frame is for.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_service {
    /// An `HBK_SERVICE_*`.
    pub kind: u32,
    /// The node that sends or receives it; 0 for NMT and SYNC.
    pub node: u8,
    /// PDO 1 to 4; 0 for the other services.
    pub pdo: u8,
    pub reserved: [u8; 2],
}

/// An emergency message.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct hbk_emergency {
    /// The error code; 0 says that an error has gone.
    pub code: u16,
    /// It is 0 when no error is left.
    pub error_register: u8,
    /// The manufacturer's own bytes.
    pub data: [u8; 5],
}

/// Watches that one node is alive. Pass every frame to `hbk_monitor_handle_frame`. At its deadline, send
/// what `hbk_monitor_poll_transmit` gives and call `hbk_monitor_poll_event`.
#[repr(C)]
pub struct hbk_monitor {
    opaque: [u64; 16],
}

storage!(hbk_monitor, Monitor, b"Moni");

pub fn node_id(number: u8) -> Result<NodeId> {
    or_invalid(NodeId::new(number), format_args!("a node id is from 1 to 127, not {number}"))
}

pub fn pdo_of(service: u32, number: u8) -> Result<Pdo> {
    let pdo = match service {
        HBK_SERVICE_TRANSMIT_PDO => Pdo::transmit(number),
        HBK_SERVICE_RECEIVE_PDO => Pdo::receive(number),
        _ => None,
    };
    or_invalid(pdo, "a PDO is HBK_SERVICE_TRANSMIT_PDO or HBK_SERVICE_RECEIVE_PDO, and from 1 to 4")
}

pub fn node_event(event: Option<NodeEvent>) -> Result<u32> {
    match event {
        Some(NodeEvent::BootUp) => Ok(HBK_NODE_BOOT_UP),
        Some(NodeEvent::State(state)) => Ok(state.to_c()),
        Some(NodeEvent::Lost) => Ok(HBK_NODE_LOST),
        _ => Err(HBK_NONE),
    }
}

impl From<Emergency> for hbk_emergency {
    fn from(emergency: Emergency) -> Self {
        Self { code: emergency.code, error_register: emergency.register, data: emergency.data }
    }
}

fn emergency_in(frame: &Frame) -> Result<Emergency> {
    match Service::of(frame) {
        Some(Service::Emergency(_)) => {
            Emergency::from_frame(frame).ok_or_else(|| malformed("the emergency is too short"))
        }
        _ => Err(HBK_NONE),
    }
}

fn mapping_of(entries: &[u32]) -> Result<Mapping> {
    let mut objects = [MappedObject::from_raw(0); 8];
    let objects = or_invalid(objects.get_mut(..entries.len()), "a PDO carries at most 8 objects")?;
    objects.iter_mut().zip(entries).for_each(|(object, &entry)| *object = MappedObject::from_raw(entry));
    Mapping::new(objects).map_err(invalid)
}

fn mapped_type(dictionary: &hbk_dictionary, object: MappedObject) -> Result<DataType> {
    let (index, sub) = index_and_sub(object.address());
    let entry = dictionary.entry(index, sub)?;
    let shorter_word = |bytes| match (entry.data_type(), bytes) {
        (DataType::U16 | DataType::U32, 1) => Some(DataType::U8),
        (DataType::U32, 2) => Some(DataType::U16),
        _ => None,
    };
    let bytes = usize::from(object.bits() / 8);
    let whole = Some(entry.data_type()).filter(|data_type| data_type.width() == Some(bytes));
    or_invalid(whole.or(shorter_word(bytes)), format_args!("{entry} is no number of {bytes} bytes"))
}

/// What a frame is for; `HBK_NONE` if its identifier is not a predefined one.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_service(frame: In<hbk_frame>, service: Mut<hbk_service>) -> hbk_status {
    service.answer(|| {
        let service = Service::of(&frame.frame()?).ok_or(HBK_NONE)?;
        let (kind, pdo) = match service {
            Service::Nmt => (HBK_SERVICE_NMT, 0),
            Service::Sync => (HBK_SERVICE_SYNC, 0),
            Service::Emergency(_) => (HBK_SERVICE_EMERGENCY, 0),
            Service::Pdo(_, pdo) if pdo.is_transmit() => (HBK_SERVICE_TRANSMIT_PDO, pdo.number()),
            Service::Pdo(_, pdo) => (HBK_SERVICE_RECEIVE_PDO, pdo.number()),
            Service::SdoReply(_) => (HBK_SERVICE_SDO_REPLY, 0),
            Service::SdoRequest(_) => (HBK_SERVICE_SDO_REQUEST, 0),
            Service::ErrorControl(_) => (HBK_SERVICE_ERROR_CONTROL, 0),
            _ => return Err(HBK_NONE),
        };
        Ok(hbk_service { kind, node: service.node().map_or(0, NodeId::get), pdo, reserved: [0; _] })
    })
}

/// The frame of an `HBK_NMT_*` command for one node, or with 0 for all.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_nmt_frame(command: u32, node: u8, frame: Mut<hbk_frame>) -> hbk_status {
    frame.answer(|| {
        Ok(Command::from_c(command)?.frame((node != 0).then(|| node_id(node)).transpose()?).into())
    })
}

/// The SYNC frame.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sync_frame(frame: Mut<hbk_frame>) -> hbk_status {
    frame.answer(|| Ok(sync_frame().into()))
}

/// The emergency in a frame; `HBK_NONE` if the frame is for another service.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_emergency_decode(frame: In<hbk_frame>, emergency: Mut<hbk_emergency>) -> hbk_status {
    emergency.answer(|| emergency_in(&frame.frame()?).map(Into::into))
}

/// The emergency in a frame in words, as a device of this profile means it.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_emergency_text(
    profile: In<hbk_profile>,
    frame: In<hbk_frame>,
    text: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| {
        Buffer::for_text(text, capacity, needed)?
            .put_text(profile.get()?.0.explain(&emergency_in(&frame.frame()?)?))
    })
}

/// The predefined identifier of a node's PDO 1 to 4. `service` is `HBK_SERVICE_TRANSMIT_PDO` or
/// `HBK_SERVICE_RECEIVE_PDO`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_pdo_id(service: u32, number: u8, node: u8, id: Mut<u32>) -> hbk_status {
    id.answer(|| Ok(pdo_of(service, number)?.predefined_id(node_id(node)?).into()))
}

/// Reads the `count` values of a PDO, as they are on the wire. `mapping` has the entries as in 0x1A00,
/// which `HBK_MAPPED(object, bits)` makes. The frame's identifier is not looked at.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_pdo_decode(
    dictionary: In<hbk_dictionary>,
    mapping: In<u32>,
    count: usize,
    frame: In<hbk_frame>,
    values: Mut<f64>,
) -> hbk_status {
    guard(|| {
        let (mapping, frame, mut numbers) = (mapping_of(mapping.slice(count)?)?, frame.frame()?, [0.0; 8]);
        let parts = mapping.split(frame.data()).filter(|_| frame.data().len() == mapping.data_len());
        let parts = parts.ok_or_else(|| malformed("the PDO is not as long as its mapping"))?;
        for ((object, bytes), number) in parts.zip(&mut numbers) {
            let value = Value::decode(mapped_type(dictionary.get()?, object)?, bytes).and_then(Value::as_f64);
            *number = value.ok_or_else(|| malformed("a value of the PDO does not fit its type"))?;
        }
        values.set_all(&numbers[..count])
    })
}

/// Makes a PDO with this identifier from `count` values; the reverse of `hbk_pdo_decode`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_pdo_encode(
    dictionary: In<hbk_dictionary>,
    mapping: In<u32>,
    count: usize,
    values: In<f64>,
    id: u32,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame.answer(|| {
        let mut frame = hbk_frame { id, ..Default::default() };
        for (&object, &number) in
            mapping_of(mapping.slice(count)?)?.objects().iter().zip(values.slice(count)?)
        {
            let value = match mapped_type(dictionary.get()?, object)? {
                DataType::F32 => Some(number as f32).filter(|float| float.is_finite()).map(Value::F32),
                integer => {
                    Value::from_integer(integer, number as i64).filter(|_| number as i64 as f64 == number)
                }
            };
            let bytes = value.and_then(|value| value.encode(frame.data.get_mut(frame.length.into()..)?));
            frame.length +=
                or_invalid(bytes, format_args!("{number} does not fit {}", object.address()))?.len() as u8;
        }
        frame.checked().map(|_| frame)
    })
}

/// Readies a monitor that asks the node every `guard_time_ms`. The node is lost after `factor` such times
/// without an answer.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_monitor_init_guarding(
    monitor: Mut<hbk_monitor>,
    now_us: u64,
    node: u8,
    guard_time_ms: u32,
    factor: u8,
) -> hbk_status {
    monitor.init(|| {
        Ok(Monitor::guarding(Instant::from_micros(now_us), node_id(node)?, millis(guard_time_ms), factor))
    })
}

/// Readies a monitor that only listens. The node is lost after `timeout_ms` without a heartbeat.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_monitor_init_heartbeat(
    monitor: Mut<hbk_monitor>,
    now_us: u64,
    node: u8,
    timeout_ms: u32,
) -> hbk_status {
    monitor.init(|| Ok(Monitor::heartbeat(Instant::from_micros(now_us), node_id(node)?, millis(timeout_ms))))
}

/// Takes any frame from the bus, and gives the node's new `HBK_NODE_*` state; `HBK_NONE` if it is unchanged.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_monitor_handle_frame(
    mut monitor: Mut<hbk_monitor>,
    now_us: u64,
    frame: In<hbk_frame>,
    state: Mut<u32>,
) -> hbk_status {
    state.answer(|| node_event(monitor.state()?.handle_frame(Instant::from_micros(now_us), &frame.frame()?)))
}

/// The next guarding request; `HBK_NONE` if none is due.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_monitor_poll_transmit(
    mut monitor: Mut<hbk_monitor>,
    now_us: u64,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame.answer(|| to_send(monitor.state()?.poll_transmit(Instant::from_micros(now_us))))
}

/// Gives `HBK_NODE_LOST` once each time that the life time runs out; `HBK_NONE` otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_monitor_poll_event(
    mut monitor: Mut<hbk_monitor>,
    now_us: u64,
    state: Mut<u32>,
) -> hbk_status {
    state.answer(|| node_event(monitor.state()?.poll_event(Instant::from_micros(now_us))))
}

/// When there is something to poll; `HBK_NONE` if only a frame can change anything.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_monitor_poll_deadline(monitor: In<hbk_monitor>, deadline_us: Mut<u64>) -> hbk_status {
    deadline_us.answer(|| due_at(monitor.state()?.poll_deadline()))
}
