//! The Ethernet protocol of the HBK MP85A, both ends.
//!
//! | Layer | Job |
//! |---|---|
//! | [`wire`] | The 10-byte header, and a decoder for a stream that arrives in any pieces |
//! | [`Client`], [`Session`] | State machines of the two ends: no I/O, no clock, no allocation |
//! | `phy` | A blocking client and a server on the standard library's sockets (feature `std`) |
//!
//! ```
//! use hbk_od::Instant;
//! use hbk_tcp::Client;
//!
//! let mut client = Client::new();
//! let request = client.start_read(0x3000, 1, 4, Instant::from_millis(1000))?;
//! assert_eq!(request, [0x01, 0x00, 0x30, 0x01, 0, 0, 4, 0, 0, 0]);
//!
//! let reply = [0x01, 0x00, 0x30, 0x01, 0, 0, 4, 0, 0, 0, 0x00, 0x00, 0xC0, 0x3F];
//! let mut value = [0; 4];
//! assert_eq!(client.handle_input(&reply, &mut value), Some(Ok(4)));
//! assert_eq!(f32::from_le_bytes(value), 1.5);
//! # Ok::<(), hbk_tcp::StartError>(())
//! ```
//!
//! No bytes from the peer make any of it panic or allocate.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

#[cfg(feature = "std")]
extern crate std;

mod client;
#[cfg(feature = "std")]
pub mod phy;
mod session;
pub mod wire;

pub use client::{Client, Outcome, StartError};
pub use session::{Session, SessionError};

/// The TCP port on which a device listens.
pub const PORT: u16 = 4020;
