//! Service data objects: reading and writing one object, with confirmation.

mod abort;
mod blocking;
mod client;
mod fields;
mod server;
mod wire;

pub use abort::AbortCode;
pub use blocking::{BlockingClient, Channel, Polled};
pub use client::Client;
pub(super) use fields::Encoded;
pub use server::Server;
pub use wire::{Content, Message, Multiplexer, Segment};

/// Short cuts that change no result. On a microcontroller they would cost more flash than they are worth.
const SHORT_CUTS: bool = cfg!(not(target_os = "none"));
