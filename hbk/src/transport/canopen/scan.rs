//! Finds CANopen nodes by asking every node id for its device type.

use std::collections::BTreeMap;
use std::time::Duration;

use hbk_can::canopen::sdo::{Message, Multiplexer};
use hbk_can::canopen::{NodeId, Service, nmt};
use hbk_can::phy::{Link, Port};
use hbk_od::Bus;

use super::Sdo;
use crate::transport::Transport;
use crate::transport::can::{CanBus, FoundNode, if_known, link_error};
use crate::{Result, interrupt};

const DEVICE_TYPE: Multiplexer = Multiplexer::new(0x1000, 0);
/// Serial adapters drop what their few mailboxes cannot hold. This suits 125 kbit/s and more; below
/// that the bit rate in the URL slows it down.
const LEAST_PAUSE: Duration = Duration::from_millis(1);
/// Taken at one go, so that a flood cannot hold up the scan.
const MOST_FRAMES: u32 = 1 << 15;

pub(in crate::transport) fn scan(bus: &CanBus, timeout: Duration) -> Result<Vec<FoundNode>> {
    let port = bus
        .hub()
        .port(|frame| matches!(Service::of(frame), Some(Service::SdoReply(_) | Service::ErrorControl(_))));
    let pause = bus.frame_time().max(LEAST_PAUSE);
    // With whether it answers SDO: a stopped node only sends its heartbeat.
    let mut heard = BTreeMap::new();
    for node in NodeId::all() {
        port.send(&DEVICE_TYPE.upload_request(node), timeout).map_err(link_error)?;
        listen(&port, pause, &mut heard)?;
    }
    listen(&port, timeout, &mut heard)?;
    heard.into_iter().map(|(node, answers)| identify(bus, node, answers, timeout)).collect()
}

fn listen(port: &Port, duration: Duration, heard: &mut BTreeMap<NodeId, bool>) -> Result<()> {
    // The hub keeps reading meanwhile. A socket's own timeout is too coarse for the short pauses.
    interrupt::sleep(duration)?;
    for _ in 0..MOST_FRAMES {
        let Some(frame) = port.receive(Duration::ZERO).map_err(link_error)? else { break };
        match (Service::of(&frame), Message::from_reply(&frame), frame.data()) {
            (Some(Service::SdoReply(node)), Some(Message::Uploading(..) | Message::Abort(..)), _) => {
                heard.insert(node, true);
            }
            (Some(Service::ErrorControl(node)), _, &[state]) if nmt::State::from_byte(state).is_some() => {
                heard.entry(node).or_insert(false);
            }
            _ => {}
        }
    }
    Ok(())
}

fn identify(bus: &CanBus, node: NodeId, answers: bool, timeout: Duration) -> Result<FoundNode> {
    let mut sdo = Sdo::new(bus, node, timeout);
    let (model, name) = match answers {
        true => (if_known(sdo.detect_model())?, if_known(sdo.device_name())?.flatten()),
        false => (None, None),
    };
    let url = bus.url("canopen", format_args!("node={node}"));
    Ok(FoundNode { bus: Bus::CanOpen, address: node.get(), model, name, owned: false, url })
}
