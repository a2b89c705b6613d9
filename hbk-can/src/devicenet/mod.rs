//! DeviceNet's predefined master/slave connection set, both ends.
//!
//! A [`Slave`] is a Group 2 only server in front of any [`ObjectServer`](hbk_od::ObjectServer). A
//! [`Master`] owns one such slave. Neither knows a device.
//!
//! ```
//! use std::time::Duration;
//! use hbk_can::devicenet::{Choice, MacId, Master, Node, Request};
//! use hbk_od::Instant;
//!
//! let mut master = Master::new(Node::new(MacId::new(0).unwrap(), 0, 1), MacId::new(5).unwrap());
//! master.start(Instant::ZERO, Request::Allocate(Choice::EXPLICIT), Duration::from_secs(1))?;
//! assert_eq!(master.poll_transmit(), "42E#004B03010100".parse().ok());
//!
//! master.handle_frame(Instant::ZERO, &"42B#00CB00".parse().unwrap());
//! assert_eq!(master.poll_outcome(), Some(Ok(&[][..])));
//! # Ok::<(), hbk_can::devicenet::Error>(())
//! ```

mod error;
mod explicit;
mod io;
mod mac_check;
mod master;
mod slave;
pub mod wire;

pub use error::Error;
pub use mac_check::{MAC_CHECK_WAIT, NetworkState};
pub use master::{Master, Request};
pub use slave::Slave;
pub use wire::{Choice, ErrorResponse, MacId, Node};

/// The most bytes in the body of an explicit message, from its service code on.
pub const MAX_BODY_LEN: usize = 128;
/// The most bytes in an I/O message.
pub const MAX_IO_LEN: usize = 64;

/// Frames that wait for the link. The longest I/O message takes ten.
#[derive(Debug, Clone, Default)]
struct Outbox(heapless::Deque<crate::Frame, 16>);

impl Outbox {
    /// Queues one frame made of `parts`. A caller that never empties the queue loses frames, as on a bus.
    fn push(&mut self, identifier: wire::Identifier, parts: &[&[u8]]) {
        let frame =
            joined::<8>(parts).and_then(|data| crate::Frame::try_standard(identifier.to_can(), &data));
        if let Some(frame) = frame {
            let _ = self.0.push_back(frame);
        }
    }
}

/// `None` if the parts are longer than `N` together.
fn joined<const N: usize>(parts: &[&[u8]]) -> Option<heapless::Vec<u8, N>> {
    let mut whole = heapless::Vec::new();
    parts.iter().try_for_each(|part| whole.extend_from_slice(part).ok())?;
    Some(whole)
}
