//! Finds DeviceNet nodes by the duplicate MAC ID check, which they answer whoever owns them.

use std::collections::BTreeMap;
use std::time::Duration;

use hbk_can::devicenet::wire::{Identifier, Kind};
use hbk_can::devicenet::{MacId, Node};
use hbk_can::phy::Link;
use hbk_od::{Bus, MAX_TEXT_LEN, TypedClient, digiclip};

use super::HBM;
use super::joining::{Joining, NO_VENDOR};
use crate::transport::Transport;
use crate::transport::can::{CanBus, FoundNode, if_known, link_error};
use crate::{Result, interrupt};

/// A request and its response at 125 kbit/s.
const PAUSE: Duration = Duration::from_millis(2);

pub(in crate::transport) fn scan(bus: &CanBus, timeout: Duration) -> Result<Vec<FoundNode>> {
    let answer = |frame: &hbk_can::Frame| {
        let identifier = Identifier::of(frame).filter(|identifier| identifier.kind == Kind::MacCheck)?;
        let (node, response) = Node::parse_check(identifier.mac, frame.data())?;
        (response && node.vendor != NO_VENDOR).then_some(node)
    };
    let port = bus.hub().port(move |frame| answer(frame).is_some());
    let serial_number = fastrand::u32(..);
    for mac in MacId::all() {
        port.send(&Node::new(mac, NO_VENDOR, serial_number).check_frame(false), timeout)
            .map_err(link_error)?;
        interrupt::sleep(PAUSE)?;
    }
    interrupt::sleep(timeout)?;
    let mut nodes = BTreeMap::new();
    // Bounded, so that a flood cannot hold up the scan.
    for _ in 0..4096 {
        let Some(frame) = port.receive(Duration::ZERO).map_err(link_error)? else { break };
        nodes.extend(answer(&frame).map(|node| (node.mac, node)));
    }
    let mut connections = Vec::new();
    let identify = |node: Node| {
        let url = bus.url("devicenet", format_args!("mac={}", node.mac));
        let address = node.mac.get();
        let mut found =
            FoundNode { bus: Bus::DeviceNet, address, model: None, name: None, owned: false, url };
        // Other vendors' nodes are left alone: while we hold a slave, its own master cannot have it.
        match if node.vendor == HBM { if_known(Joining::new(node.mac, timeout).try_join(bus))? } else { None }
        {
            Some(Ok(mut link)) => {
                found.model = if_known(link.detect_model())?;
                let mut name = [0; MAX_TEXT_LEN];
                let name = TypedClient::new(&mut link).read_text(digiclip::product_name(), &mut name);
                found.name = name.ok().map(|name| name.to_string());
                // Keeping the last one keeps our MAC ID, and saves checking it again.
                connections = vec![link];
            }
            Some(Err(_)) => found.owned = true,
            None => {}
        }
        Ok(found)
    };
    nodes.into_values().map(identify).collect()
}
