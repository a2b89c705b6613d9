//! slcan over a serial port or TCP.

use core::fmt;
use core::sync::atomic::{AtomicU64, Ordering};
use core::time::Duration;
use std::boxed::Box;
use std::collections::VecDeque;
use std::net::{TcpStream, ToSocketAddrs};
use std::{format, io};

use parking_lot::Mutex;

use super::stream::{Stream, Tcp};
use super::{Countdown, Link, is_transient, retry_while_full};
use crate::Frame;
use crate::wire::slcan::{BIT_RATES, Decoder, Line, encode};

/// An slcan adapter. It is opened at once, and closed when this is dropped.
pub struct Slcan {
    reader: Mutex<Reader>,
    writer: Mutex<Writer>,
    malformed: AtomicU64,
}

struct Reader {
    stream: Box<dyn Stream>,
    decoder: Decoder,
    frames: VecDeque<Frame>,
    buffer: [u8; 4096],
}

struct Writer {
    stream: Box<dyn Stream>,
    /// A timeout cut the last line short.
    torn: bool,
}

impl Slcan {
    /// Connects to an adapter behind a TCP port, or to the simulator's bus. Without a bit rate the
    /// adapter keeps its own.
    pub fn connect(
        address: impl ToSocketAddrs,
        bit_rate: Option<u32>,
        timeout: Duration,
    ) -> io::Result<Self> {
        let set_bit_rate = bit_rate.map(bit_rate_command).transpose()?;
        let countdown = Countdown::new(timeout);
        let mut outcome = Err(io::Error::new(io::ErrorKind::NotFound, "the host has no address"));
        for address in address.to_socket_addrs()? {
            let left = countdown.left().clamp(Duration::from_millis(1), Duration::from_secs(3600));
            outcome = outcome.or_else(|_| TcpStream::connect_timeout(&address, left));
        }
        let stream = outcome?;
        stream.set_nodelay(true)?;
        Self::start(Box::new(Tcp::new(stream.try_clone()?)), Box::new(Tcp::new(stream)), set_bit_rate)
    }

    /// Opens an adapter on a serial port such as `/dev/ttyACM0` or `COM3`. `baud` is the speed of
    /// that port, which USB adapters ignore. Without a bit rate the adapter keeps its own.
    #[cfg(feature = "serial")]
    pub fn open(path: &str, baud: u32, bit_rate: Option<u32>) -> io::Result<Self> {
        let set_bit_rate = bit_rate.map(bit_rate_command).transpose()?;
        let port = serialport::new(path, baud).open().map_err(|error| {
            let error = io::Error::from(error);
            io::Error::new(error.kind(), format!("cannot open the serial port {path:?}: {error}"))
        })?;
        port.clear(serialport::ClearBuffer::Input)?;
        Self::start(Box::new(port.try_clone()?), Box::new(port), set_bit_rate)
    }

    /// How many lines were dropped because they could not be understood.
    pub fn malformed_lines(&self) -> u64 {
        self.malformed.load(Ordering::Relaxed)
    }

    /// Adapters differ in whether they answer commands, so no answer is awaited.
    fn start(
        input: Box<dyn Stream>,
        output: Box<dyn Stream>,
        set_bit_rate: Option<[u8; 3]>,
    ) -> io::Result<Self> {
        let mut writer = Writer { stream: output, torn: false };
        // The empty line ends whatever an earlier program left unfinished.
        let commands =
            [&b"\rC\r"[..], set_bit_rate.as_ref().map_or(&[][..], |command| command), b"O\r"].concat();
        writer.write(&commands, Countdown::new(Duration::from_secs(1)))?;
        let reader =
            Reader { stream: input, decoder: Decoder::new(), frames: VecDeque::new(), buffer: [0; _] };
        Ok(Self { reader: Mutex::new(reader), writer: Mutex::new(writer), malformed: AtomicU64::new(0) })
    }
}

fn bit_rate_command(bit_rate: u32) -> io::Result<[u8; 3]> {
    let code = BIT_RATES.iter().position(|known| *known == bit_rate).ok_or_else(|| {
        let cause = format!("slcan has no bit rate of {bit_rate}; it has {BIT_RATES:?}");
        io::Error::new(io::ErrorKind::InvalidInput, cause)
    })?;
    Ok([b'S', b'0' + code as u8, b'\r'])
}

impl Writer {
    fn write(&mut self, mut bytes: &[u8], countdown: Countdown) -> io::Result<()> {
        if self.torn {
            // A bare CR could complete the line, and so send a frame that was reported as failed.
            self.torn = false;
            self.write(b"!\r", countdown).inspect_err(|_| self.torn = true)?;
        }
        while !bytes.is_empty() {
            let attempt = || self.stream.write_within(bytes, countdown.left());
            match retry_while_full(countdown, is_transient, attempt)? {
                0 => return Err(io::ErrorKind::WriteZero.into()),
                written => bytes = bytes.get(written..).unwrap_or(&[]),
            }
            self.torn = !bytes.is_empty();
        }
        Ok(())
    }
}

impl Reader {
    /// Reads once, and says whether the buffer was filled, so that more may be waiting.
    fn fill(&mut self, timeout: Duration, malformed: &AtomicU64) -> io::Result<bool> {
        let length = match self.stream.read_within(&mut self.buffer, timeout) {
            Ok(0) => {
                return Err(io::Error::new(io::ErrorKind::UnexpectedEof, "the other end closed the link"));
            }
            Ok(length) => length,
            Err(error) if is_transient(&error) => 0,
            Err(error) => return Err(error),
        };
        for byte in self.buffer.iter().take(length) {
            match self.decoder.handle_byte(*byte) {
                Some(Line::Frame(frame)) => self.frames.push_back(frame),
                Some(Line::Malformed) => {
                    let count = malformed.fetch_add(1, Ordering::Relaxed) + 1;
                    tracing::debug!(count, "dropped a malformed slcan line");
                }
                Some(Line::Refused) => tracing::debug!("the slcan adapter refused a line"),
                _ => {}
            }
        }
        Ok(length == self.buffer.len())
    }
}

impl Link for Slcan {
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
        let countdown = Countdown::new(timeout);
        let mut writer = self.writer.try_lock_for(timeout).ok_or(io::ErrorKind::TimedOut)?;
        writer.write(encode(frame).as_bytes(), countdown)
    }

    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
        /// Ends the call even if the other end sends nothing but noise.
        const READS_AFTER_TIMEOUT: u32 = 16;
        let countdown = Countdown::new(timeout);
        let Some(mut reader) = self.reader.try_lock_for(timeout) else { return Ok(None) };
        let mut late_reads = 0;
        while reader.frames.is_empty() && late_reads < READS_AFTER_TIMEOUT {
            let left = countdown.left();
            let more = reader.fill(left, &self.malformed)?;
            if left.is_zero() && !more {
                break;
            }
            late_reads += u32::from(left.is_zero());
        }
        Ok(reader.frames.pop_front())
    }
}

impl Drop for Slcan {
    fn drop(&mut self) {
        let _ = self.writer.get_mut().write(b"C\r", Countdown::new(Duration::from_millis(100)));
        // Closing a socket with unread input resets it, which can discard the last frames sent.
        let _ = self.reader.get_mut().fill(Duration::ZERO, &self.malformed);
    }
}

impl fmt::Debug for Slcan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Slcan").field("malformed", &self.malformed).finish_non_exhaustive()
    }
}
