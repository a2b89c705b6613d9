//! The byte streams that carry slcan lines, with a timeout for each call.

use core::time::Duration;
use std::io::{self, Read, Write};
use std::net::TcpStream;

/// A read or write that finds nothing to do in time fails with a transient error.
pub(super) trait Stream: Send {
    fn read_within(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize>;
    fn write_within(&mut self, bytes: &[u8], timeout: Duration) -> io::Result<usize>;
}

/// One direction of a connection.
pub(super) struct Tcp {
    stream: TcpStream,
    /// The socket's timeout for this direction.
    timeout: Option<Duration>,
}

impl Tcp {
    pub fn new(stream: TcpStream) -> Self {
        Self { stream, timeout: None }
    }

    /// Callers wait again if time is left, so any timeout a little below theirs will do. That
    /// saves a system call for each frame.
    fn limit(
        &mut self,
        wanted: Duration,
        set: fn(&TcpStream, Option<Duration>) -> io::Result<()>,
    ) -> io::Result<()> {
        let wanted = wanted.clamp(Duration::from_micros(2), Duration::from_secs(60));
        if !self.timeout.is_some_and(|timeout| (wanted / 2..=wanted).contains(&timeout)) {
            let timeout = Some(wanted - wanted / 4);
            set(&self.stream, timeout)?;
            self.timeout = timeout;
        }
        Ok(())
    }

    #[cfg(unix)]
    fn read_now(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(rustix::net::recv(&self.stream, buffer, rustix::net::RecvFlags::DONTWAIT)?.0)
    }

    /// A write that falls between these calls may find the socket non-blocking, and tries again.
    #[cfg(not(unix))]
    fn read_now(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.stream.set_nonblocking(true)?;
        let outcome = self.stream.read(buffer);
        self.stream.set_nonblocking(false).and(outcome)
    }
}

impl Stream for Tcp {
    fn read_within(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize> {
        if timeout.is_zero() {
            return self.read_now(buffer);
        }
        self.limit(timeout, TcpStream::set_read_timeout)?;
        self.stream.read(buffer)
    }

    fn write_within(&mut self, bytes: &[u8], timeout: Duration) -> io::Result<usize> {
        self.limit(timeout, TcpStream::set_write_timeout)?;
        self.stream.write(bytes)
    }
}

#[cfg(feature = "serial")]
impl Stream for std::boxed::Box<dyn serialport::SerialPort> {
    fn read_within(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize> {
        // Windows runs one call at a time on a port, so a long read would hold up every write.
        let longest = if cfg!(windows) { Duration::from_millis(1) } else { Duration::from_secs(60) };
        self.set_timeout(timeout.min(longest))?;
        self.read(buffer)
    }

    fn write_within(&mut self, bytes: &[u8], timeout: Duration) -> io::Result<usize> {
        self.set_timeout(timeout.clamp(Duration::from_millis(1), Duration::from_secs(60)))?;
        self.write(bytes)
    }
}
