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
pub use server::Server;
pub use wire::{Content, Message, Multiplexer, Segment};
