//! Both ends on the standard library's blocking sockets.

use std::io;

mod client;
mod connection;
mod server;

pub use client::TcpClient;
pub use connection::ReplyFault;
pub use server::TcpServer;

/// Whether a socket call only ran out of time or met a signal. Platforms name that differently.
fn is_pause(error: &io::Error) -> bool {
    matches!(error.kind(), io::ErrorKind::WouldBlock | io::ErrorKind::TimedOut | io::ErrorKind::Interrupted)
}
