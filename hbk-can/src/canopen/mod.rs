//! CANopen (CiA 301), both ends. Nothing here knows a device: [`Profile`] brings the specifics.
//!
//! | Service | Device end | Host end |
//! |---|---|---|
//! | SDO | [`sdo::Server`] | [`sdo::Client`], [`sdo::BlockingClient`] |
//! | NMT, guarding, heartbeat | [`Node`] | [`nmt::Command`], [`Monitor`] |
//! | PDO, SYNC | [`Node`] | [`pdo::Settings`], [`pdo::Mapping`], [`sync_frame`] |
//! | EMCY | [`Node`] | [`emcy::Emergency`] |
//!
//! Not supported: block transfer (declined with an abort), 29-bit identifiers, LSS, TIME, dummy
//! entries, and mappings that are not whole bytes.

pub mod emcy;
mod monitor;
pub mod nmt;
mod node;
mod objects;
pub mod pdo;
mod profile;
pub mod sdo;
mod wire;

use hbk_od::{Address, Instant, ObjectServer};

pub use monitor::{Monitor, NodeEvent};
pub use node::Node;
pub use profile::Profile;
pub use wire::{NodeId, Service, sync_frame};

/// A deadline that never comes. Firmware compares it in less code than an `Option`.
const NEVER: Instant = Instant::from_micros(u64::MAX);

/// Avoids `Duration`, whose constructors link 64-bit division into firmware.
#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline)]
const fn after(now: Instant, micros: u64) -> Instant {
    Instant::from_micros(now.as_micros().saturating_add(micros))
}

fn unless_never(deadline: Instant) -> Option<Instant> {
    (deadline != NEVER).then_some(deadline)
}

/// An integer object of up to four bytes, without sign extension.
fn read_number(device: &mut dyn ObjectServer, address: Address) -> Option<u32> {
    let mut bytes = [0; 4];
    device.read(address, 0, &mut bytes).ok().map(|_| u32::from_le_bytes(bytes))
}

/// Copies as much as fits. Unlike `copy_from_slice` it cannot panic.
#[inline]
fn copy(target: &mut [u8], source: &[u8]) {
    target.iter_mut().zip(source).for_each(|(target, byte)| *target = *byte);
}
