//! A connected device's CANopen services

use hbk::canopen::{Command, EventKind, Events, RemoteNode, Transmission};

use super::convert::strings;
use super::device::hbk_device;
use crate::boundary::*;
use crate::portable::canopen::{HBK_SERVICE_RECEIVE_PDO, hbk_emergency, node_event, pdo_of};

/// The kinds of event.
pub const HBK_EVENT_PDO: u32 = 1;
pub const HBK_EVENT_EMERGENCY: u32 = 2;
pub const HBK_EVENT_STATE: u32 = 3;
pub const HBK_EVENT_COMMAND: u32 = 4;
pub const HBK_EVENT_OVERRUN: u32 = 5;

/// What a node sends by itself, in order, for one thread at a time.
pub struct hbk_events(Events);

/// Something that a node has sent or failed to send.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_event {
    pub size: u32,
    /// An `HBK_EVENT_*`. Pass over those that you do not know.
    pub kind: u32,
    /// The time since `hbk_events_open`.
    pub time_us: u64,
    /// By the kind: the PDO's number, the `HBK_NODE_*` state, the `HBK_NMT_*` command, or how many frames were lost.
    pub number: u32,
    /// How many values the PDO has.
    pub count: u32,
    pub values: [f64; 8],
    pub emergency: hbk_emergency,
    /// The emergency in words.
    pub meaning: [c_char; 128],
}

growable!(hbk_event);

impl In<hbk_device> {
    fn node(&self) -> Result<RemoteNode> {
        Ok(self.device()?.canopen()?)
    }
}

/// Sends an `HBK_NMT_*` command to the node.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_command(device: In<hbk_device>, command: u32) -> hbk_status {
    guard(|| Ok(device.node()?.command(Command::from_c(command)?)?))
}

/// Asks for its `HBK_NODE_*` state with a guarding request.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_state(device: In<hbk_device>, state: Mut<u32>) -> hbk_status {
    state.answer(|| Ok(device.node()?.state()?.to_c()))
}

/// Sends one SYNC, to every node on the bus.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_sync(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.node()?.sync()?))
}

/// Has PDO 1 to 4 of `HBK_SERVICE_TRANSMIT_PDO` or `HBK_SERVICE_RECEIVE_PDO` carry the named objects, and
/// switches it on; with none, switches it off.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_map_pdo(
    device: In<hbk_device>,
    service: u32,
    number: u8,
    names: In<CText>,
    count: usize,
) -> hbk_status {
    guard(|| Ok(device.node()?.map_pdo(pdo_of(service, number)?, strings(&names, count)?)?))
}

/// Sets a PDO's transmission type: 1 to 240 for every so many SYNCs, or 254 for the device's send rate.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_set_transmission(
    device: In<hbk_device>,
    service: u32,
    number: u8,
    transmission: u8,
) -> hbk_status {
    guard(|| {
        let (node, pdo) = (device.node()?, pdo_of(service, number)?);
        let mut settings = node.pdo(pdo)?;
        settings.transmission = Transmission::new(transmission);
        Ok(node.set_pdo(pdo, &settings)?)
    })
}

/// Sends receive PDO 1 to 4, after reading its settings. The node takes it only while it is operational.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_canopen_send_pdo(
    device: In<hbk_device>,
    number: u8,
    data: In<u8>,
    length: usize,
) -> hbk_status {
    guard(|| {
        let (node, data) = (device.node()?, data.slice(length)?);
        Ok(node.send_pdo(&node.pdo(pdo_of(HBK_SERVICE_RECEIVE_PDO, number)?)?, data)?)
    })
}

/// Reads the node's PDO settings, and from then on collects its events.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_events_open(device: In<hbk_device>, events: Mut<*mut hbk_events>) -> hbk_status {
    events.create(|| Ok(hbk_events(device.node()?.events()?)))
}

/// Asks for the node's state every `guard_time_ms`. It is `HBK_NODE_LOST` after `factor` such times without an answer.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_events_guard(
    mut events: Mut<hbk_events>,
    guard_time_ms: u32,
    factor: u8,
) -> hbk_status {
    guard(|| Ok(events.get()?.0.guard(millis(guard_time_ms), factor)?))
}

/// Ends guarding. The node is `HBK_NODE_LOST` after `timeout_ms` without a heartbeat.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_events_expect_heartbeat(mut events: Mut<hbk_events>, timeout_ms: u32) -> hbk_status {
    guard(|| events.get().map(|events| events.0.expect_heartbeat(millis(timeout_ms))))
}

/// The next event; `HBK_NONE` if there is none within `timeout_ms`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_events_next(
    mut events: Mut<hbk_events>,
    timeout_ms: u32,
    event: Mut<hbk_event>,
) -> hbk_status {
    event.answer_struct(|| {
        let next = events.get()?.0.next_event(millis(timeout_ms))?.ok_or(HBK_NONE)?;
        let mut event = hbk_event { time_us: next.time.as_micros() as u64, ..hbk_event::zeroed() };
        (event.kind, event.number) = match next.kind {
            EventKind::Pdo { pdo, readings, .. } => {
                for (value, reading) in event.values.iter_mut().zip(&readings) {
                    *value = reading.number().unwrap_or(f64::NAN);
                    event.count += 1;
                }
                (HBK_EVENT_PDO, pdo.number().into())
            }
            EventKind::Emergency { emergency, meaning, .. } => {
                (event.emergency, event.meaning) = (emergency.into(), fixed_text(meaning));
                (HBK_EVENT_EMERGENCY, 0)
            }
            EventKind::Node(change) => (HBK_EVENT_STATE, node_event(Some(change))?),
            EventKind::Command(command) => (HBK_EVENT_COMMAND, command.to_c()),
            EventKind::Overrun(frames) => (HBK_EVENT_OVERRUN, frames.try_into().unwrap_or(u32::MAX)),
            _ => (0, 0),
        };
        Ok(event)
    })
}

/// Stops collecting and guarding.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_events_close(events: Mut<hbk_events>) {
    events.destroy();
}
