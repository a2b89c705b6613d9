//! What is on its way to one TCP client. A client that stalls loses frames and holds up nobody.

use std::io::Write;
use std::net::{Shutdown, TcpStream};

use hbk_can::Frame;
use hbk_can::wire::slcan::encode;
use parking_lot::{Condvar, Mutex, MutexGuard};

use super::bus::Listener;

/// Bytes that may wait for a client. Other clients' frames get half, so that a flood of them leaves
/// room for the devices' answers.
const BACKLOG: usize = 128 << 10;

pub(super) struct Peer {
    pub stream: TcpStream,
    outbox: Mutex<Outbox>,
    handed_over: Condvar,
}

#[derive(Default)]
struct Outbox {
    bytes: Vec<u8>,
    /// The socket was full, so the writer thread sends until all is out.
    slow: bool,
    closed: bool,
}

impl Peer {
    pub fn new(stream: TcpStream) -> Self {
        Self { stream, outbox: Mutex::default(), handed_over: Condvar::new() }
    }

    /// Adds a whole line, or nothing.
    pub fn push_line(&self, line: &[u8], urgent: bool) {
        let mut outbox = self.outbox.lock();
        if outbox.bytes.len() < if urgent { BACKLOG } else { BACKLOG / 2 } {
            outbox.bytes.extend(line);
        }
    }

    /// The writer thread's work, until the peer is closed.
    pub fn write_slowly(&self) {
        let mut outbox = self.outbox.lock();
        while !outbox.closed {
            outbox.slow &= !outbox.bytes.is_empty();
            if !outbox.slow {
                self.handed_over.wait(&mut outbox);
                continue;
            }
            let bytes = std::mem::take(&mut outbox.bytes);
            if MutexGuard::unlocked(&mut outbox, || (&self.stream).write_all(&bytes)).is_err() {
                return;
            }
        }
    }

    pub fn is_closed(&self) -> bool {
        self.outbox.lock().closed
    }

    /// Ends its reader and its writer.
    pub fn close(&self) {
        self.outbox.lock().closed = true;
        self.handed_over.notify_one();
        let _ = self.stream.shutdown(Shutdown::Both);
    }
}

impl Listener for Peer {
    fn push(&self, frame: &Frame, from_station: bool) {
        self.push_line(encode(frame).as_bytes(), from_station);
    }

    fn flush(&self) {
        let mut outbox = self.outbox.lock();
        if outbox.slow || outbox.bytes.is_empty() {
            return;
        }
        let sent = send_now(&self.stream, &outbox.bytes);
        outbox.bytes.drain(..sent);
        if !outbox.bytes.is_empty() {
            outbox.slow = true;
            self.handed_over.notify_one();
        }
    }
}

/// As many bytes as the socket takes without waiting. An error is left for the writer thread to meet.
#[cfg(target_os = "linux")]
fn send_now(stream: &TcpStream, bytes: &[u8]) -> usize {
    use rustix::net::{SendFlags, send};
    send(stream, bytes, SendFlags::DONTWAIT | SendFlags::NOSIGNAL).unwrap_or(0)
}

/// Other systems have no single call that is sure not to wait.
#[cfg(not(target_os = "linux"))]
fn send_now(_: &TcpStream, _: &[u8]) -> usize {
    0
}
