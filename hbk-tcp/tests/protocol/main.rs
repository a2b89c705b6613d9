//! The Ethernet protocol against the manual's bytes, hostile streams and real sockets.

mod device;
mod machines;
mod properties;
mod sockets;
