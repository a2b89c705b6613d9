//! Linux's SocketCAN.

use core::time::Duration;
use std::{format, io};

use socketcan::{CanFrame, CanSocket, Socket};

use super::{Countdown, Link, is_transient, retry_while_full};
use crate::Frame;

/// Holds about a second of a full bus, where the system's limit allows it.
const RECEIVE_BUFFER: usize = 4 << 20;

/// A Linux CAN interface. Its bit rate is set outside, with `ip link`.
#[derive(Debug)]
pub struct SocketCan(CanSocket);

impl SocketCan {
    /// Opens an interface such as `can0`.
    pub fn open(interface: &str) -> io::Result<Self> {
        let socket = CanSocket::open(interface).map_err(|error| {
            io::Error::new(error.kind(), format!("cannot open the CAN interface {interface:?}: {error}"))
        })?;
        socket.set_nonblocking(true)?;
        socket.as_raw_socket().set_recv_buffer_size(RECEIVE_BUFFER)?;
        Ok(Self(socket))
    }
}

impl Link for SocketCan {
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
        let frame: CanFrame = frame.to_embedded().ok_or(io::ErrorKind::InvalidInput)?;
        let no_buffer = Some(rustix::io::Errno::NOBUFS.raw_os_error());
        let is_full = |error: &io::Error| is_transient(error) || error.raw_os_error() == no_buffer;
        retry_while_full(Countdown::new(timeout), is_full, || self.0.write_frame(&frame))
    }

    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
        let countdown = Countdown::new(timeout);
        loop {
            let outcome = match countdown.left() {
                Duration::ZERO => self.0.read_frame(),
                // `poll` counts whole milliseconds, and rounding down would spin.
                left => self.0.read_frame_timeout(left.saturating_add(Duration::from_micros(999))),
            };
            match outcome {
                Ok(CanFrame::Error(frame)) => tracing::debug!(?frame, "CAN error frame"),
                Ok(frame) => return Ok(Frame::from_embedded(&frame)),
                Err(error) if is_transient(&error) => {}
                Err(error) => return Err(error),
            }
            if countdown.left().is_zero() {
                return Ok(None);
            }
        }
    }
}
