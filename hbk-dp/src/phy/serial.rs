//! Serial ports and pseudo-terminals.

use core::fmt;
use core::time::Duration;
use std::boxed::Box;
use std::io::{self, ErrorKind};
use std::string::String;

use serialport::{ClearBuffer, DataBits, Parity, SerialPort, StopBits};

/// A telegram takes 0.3 s at the slowest rate; a port that takes no bytes for this long is stuck.
const SEND_TIMEOUT: Duration = Duration::from_secs(1);

/// An RS-485 adapter that switches its own driver, or a pseudo-terminal that stands in for one.
pub struct SerialLine {
    port: Box<dyn SerialPort>,
    path: String,
    /// The end of a pseudo-terminal that clients open. Holding it keeps the line up between them.
    far_end: Option<Box<dyn SerialPort>>,
}

impl SerialLine {
    /// Opens a port for this process alone, with eight data bits, even parity and one stop bit.
    pub fn open(path: &str, baud: u32) -> io::Result<Self> {
        let builder = serialport::new(path, baud)
            .data_bits(DataBits::Eight)
            .parity(Parity::Even)
            .stop_bits(StopBits::One);
        // macOS sets a rate with a call that its pseudo-terminals lack, and 0 leaves that call out.
        let pseudo = cfg!(target_os = "macos") && path.starts_with("/dev/ttys");
        let port = if pseudo { builder.baud_rate(0) } else { builder }.open()?;
        port.clear(ClearBuffer::Input)?;
        Ok(Self { port, path: path.into(), far_end: None })
    }

    /// Makes a pseudo-terminal. One client after another can open its [`path`](Self::path).
    #[cfg(unix)]
    pub fn pseudo_terminal() -> io::Result<Self> {
        let (near, far) = serialport::TTYPort::pair()?;
        let path = far.name().ok_or_else(|| io::Error::other("the pseudo-terminal has no name"))?;
        // Unlike the originals, the copies are closed in child processes.
        Ok(Self { port: near.try_clone()?, path, far_end: Some(far.try_clone()?) })
    }

    /// There are no pseudo-terminals on this platform, so this fails.
    #[cfg(not(unix))]
    pub fn pseudo_terminal() -> io::Result<Self> {
        Err(io::Error::new(
            ErrorKind::Unsupported,
            "this platform has no pseudo-terminals; name a serial port",
        ))
    }

    /// The port's name, or the path at which a client opens the pseudo-terminal.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// Sends a telegram.
    pub fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        /// Half of what a terminal buffers.
        const MAX_UNREAD: u32 = 2048;
        // As on a wire, what nobody listens to is lost, and does not block the sender.
        if let Some(far_end) = &self.far_end
            && far_end.bytes_to_read().is_ok_and(|unread| unread > MAX_UNREAD)
        {
            far_end.clear(ClearBuffer::Input)?;
        }
        self.port.set_timeout(SEND_TIMEOUT)?;
        self.port.write_all(bytes)
    }

    /// Waits up to `timeout` for bytes, and tells how many came.
    pub fn receive(&mut self, buffer: &mut [u8], timeout: Duration) -> io::Result<usize> {
        self.port.set_timeout(timeout)?;
        let received = self.port.read(buffer);
        if let Some(far_end) = &mut self.far_end {
            prepare_for_next_client(far_end.as_mut());
        }
        match received {
            Ok(0) if !buffer.is_empty() => Err(io::Error::new(ErrorKind::BrokenPipe, "the port has gone")),
            Err(error) if matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::Interrupted) => Ok(0),
            other => other,
        }
    }
}

/// Undoes what a client's opening leaves on a pseudo-terminal, and would keep the next one out.
fn prepare_for_next_client(far_end: &mut dyn SerialPort) {
    /// No PROFIBUS rate. A pseudo-terminal has no parity, and the C library fails a call whose only
    /// change is to ask for it; with this rate in place, every client changes the rate as well.
    const IDLE_BAUD: u32 = 38_400;
    if cfg!(target_os = "linux") && far_end.baud_rate().is_ok_and(|baud| baud != IDLE_BAUD) {
        // A failure here costs only the next client, who reports it.
        let _ = far_end.set_baud_rate(IDLE_BAUD);
        // Closing a copy ends the exclusive mode, which a client that is killed would leave on.
        drop(far_end.try_clone());
    }
}

impl fmt::Debug for SerialLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SerialLine").field("path", &self.path).finish_non_exhaustive()
    }
}
