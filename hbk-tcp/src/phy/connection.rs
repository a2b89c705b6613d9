//! Serves one accepted connection.

use std::io::{self, Read, Write};
use std::net::TcpStream;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use hbk_od::ObjectServer;
use socket2::{SockRef, TcpKeepalive};

use super::is_pause;
use crate::Session;
use crate::wire::HEADER_LEN;

/// A client that stops this long within a request or a reply loses its connection.
const STALL_LIMIT: Duration = Duration::from_secs(10);
/// Holds a whole curve, so that it is taken from the device in one piece.
const OUTPUT_LEN: usize = HEADER_LEN + 48_000;

/// What goes wrong with a reply, for testing clients. The request itself is carried out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReplyFault {
    /// It is sent late.
    Delay(Duration),
    /// It is never sent.
    Drop,
    /// The connection is closed in its place.
    Disconnect,
}

/// Returns when the client leaves, the socket is shut down, or `cancel` loses its sender in a delay.
pub(super) fn serve(
    mut stream: &TcpStream,
    device: &mut dyn ObjectServer,
    faults: &mut dyn FnMut() -> Option<ReplyFault>,
    cancel: &Receiver<()>,
) -> io::Result<()> {
    configure(stream)?;
    let mut session = Session::new();
    let mut input = [0; 1024];
    let mut output = std::vec![0; OUTPUT_LEN];
    let mut request_start = None;
    loop {
        let mut received = match stream.read(&mut input) {
            Ok(0) => return Ok(()),
            Ok(count) => &input[..count],
            Err(error) if is_pause(&error) => &[],
            Err(error) => return Err(error),
        };
        while !received.is_empty() {
            session.handle_input(&mut received).map_err(io::Error::other)?;
            let mut fault = None;
            while let Some(reply) = session.poll_output(device, &mut output).map_err(io::Error::other)? {
                request_start = None;
                match *fault.get_or_insert_with(&mut *faults) {
                    Some(ReplyFault::Drop) => {}
                    Some(ReplyFault::Disconnect) => return Ok(()),
                    Some(ReplyFault::Delay(delay))
                        if cancel.recv_timeout(delay) != Err(RecvTimeoutError::Timeout) =>
                    {
                        return Ok(());
                    }
                    _ => stream.write_all(reply)?,
                }
            }
        }
        if !session.is_idle() && request_start.get_or_insert_with(Instant::now).elapsed() >= STALL_LIMIT {
            return Err(io::Error::new(io::ErrorKind::TimedOut, "the client stopped within a request"));
        }
    }
}

fn configure(stream: &TcpStream) -> io::Result<()> {
    stream.set_nodelay(true)?;
    reset_read_timeout(stream)?;
    stream.set_write_timeout(Some(STALL_LIMIT))?;
    // A client whose cable was pulled sends no goodbye, and would hold the only seat for good.
    let keepalive = TcpKeepalive::new().with_time(STALL_LIMIT);
    #[cfg(any(target_os = "linux", target_os = "macos", windows))]
    let keepalive = keepalive.with_interval(Duration::from_secs(1));
    #[cfg(target_os = "linux")]
    SockRef::from(stream).set_tcp_user_timeout(Some(STALL_LIMIT * 2))?;
    SockRef::from(stream).set_tcp_keepalive(&keepalive)
}

fn reset_read_timeout(stream: &TcpStream) -> io::Result<()> {
    stream.set_read_timeout(Some(STALL_LIMIT))
}

/// Whether the client has hung up, even if the thread that serves it has not noticed yet. Without
/// this, a client that reconnects at once could find its own seat taken.
pub(super) fn has_hung_up(stream: &TcpStream) -> bool {
    let peeked = stream.set_read_timeout(Some(Duration::from_millis(1))).and_then(|()| stream.peek(&mut [0]));
    reset_read_timeout(stream).is_err() || peeked.map_or_else(|error| !is_pause(&error), |count| count == 0)
}
