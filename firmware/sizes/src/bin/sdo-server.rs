//! A whole CANopen node with any profile: SDO server, PDOs, SYNC, NMT, guarding, heartbeats and EMCY.

#![no_std]
#![no_main]

use core::hint::black_box;

use hbk_can::canopen::{Node, Profile};
use sizes::{Objects, frame, keep, node_id, now};

static PROFILE: Profile = Profile::new();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut node = Node::new(node_id(), black_box(&PROFILE));
    loop {
        if let Some(frame) = frame() {
            node.handle_frame(now(), &frame, &mut Objects);
        }
        keep(node.poll_transmit(now(), &mut Objects));
        keep(node.poll_deadline());
        keep(node.poll_restart());
    }
}
