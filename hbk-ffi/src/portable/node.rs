//! CANopen: a whole node

use hbk_can::canopen::{Node, Profile};
use hbk_can::profiles;
use hbk_od::Instant;

use super::canopen::{hbk_profile, node_id};
use super::frame::{hbk_frame, to_send};
use super::objects::hbk_objects;
use crate::boundary::*;

/// Puts your objects on CANopen: SDO, NMT with guarding and heartbeats, SYNC, EMCY and PDOs. After each
/// `hbk_node_handle_frame`, and at its deadline, send what `hbk_node_poll_transmit` gives until `HBK_NONE`.
/// The first frame is the boot-up message.
#[repr(C)]
pub struct hbk_node {
    opaque: [u64; 320],
}

storage!(hbk_node, Node, b"Node");

/// The profile of the MP85A and its variants.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_profile() -> *const hbk_profile {
    static PROFILE: hbk_profile = hbk_profile(&profiles::MP85A);
    &PROFILE
}

/// The profile of the MP60 and MP60DP.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_profile() -> *const hbk_profile {
    static PROFILE: hbk_profile = hbk_profile(&profiles::MP60);
    &PROFILE
}

/// The profile of a device whose PDOs start empty and off, for its master to map.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_plain_profile() -> *const hbk_profile {
    static PROFILE: hbk_profile = hbk_profile(&Profile::new());
    &PROFILE
}

/// Switches on a node with an id from 1 to 127.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_node_init(node: Mut<hbk_node>, id: u8, profile: In<hbk_profile>) -> hbk_status {
    node.init(|| Ok(Node::new(node_id(id)?, profile.get()?.0)))
}

/// Takes any frame from the bus.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_node_handle_frame(
    mut node: Mut<hbk_node>,
    now_us: u64,
    frame: In<hbk_frame>,
    objects: In<hbk_objects>,
) -> hbk_status {
    guard(|| {
        node.state()?.handle_frame(Instant::from_micros(now_us), &frame.frame()?, &mut objects.server()?);
        Ok(())
    })
}

/// The next frame to send; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_node_poll_transmit(
    mut node: Mut<hbk_node>,
    now_us: u64,
    objects: In<hbk_objects>,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame
        .answer(|| to_send(node.state()?.poll_transmit(Instant::from_micros(now_us), &mut objects.server()?)))
}

/// When `hbk_node_poll_transmit` is due at the latest, which is never more than 10 ms away.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_node_poll_deadline(node: In<hbk_node>, deadline_us: Mut<u64>) -> hbk_status {
    deadline_us.answer(|| Ok(node.state()?.poll_deadline().as_micros()))
}

/// `HBK_OK`, once, if the master has ordered the device to restart; `HBK_NONE` otherwise. The node has
/// reset itself, and the rest is yours to do.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_node_poll_restart(mut node: Mut<hbk_node>) -> hbk_status {
    guard(|| if node.state()?.poll_restart() { Ok(()) } else { Err(HBK_NONE) })
}

/// Its `HBK_NODE_*` state.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_node_state(node: In<hbk_node>, state: Mut<u32>) -> hbk_status {
    state.answer(|| Ok(node.state()?.state().to_c()))
}
