//! A blocking client that reconnects by itself.

use std::io::{self, Read, Write};
use std::net::{SocketAddr, TcpStream, ToSocketAddrs};
use std::time::{self, Duration};
use std::vec::Vec;

use hbk_od::{Address, DataType, Failure, Instant, ObjectClient};

use super::is_pause;
use crate::Client;

/// How often a wait looks at the clock and at the caller's wish to stop.
const WAIT_SLICE: Duration = Duration::from_millis(25);
/// The same for a connection attempt, which starts again after each slice.
const CONNECT_SLICE: Duration = Duration::from_secs(1);
/// After a pause this long, the connection is checked before use. In a burst it has just been proven.
const IDLE_CHECK: Duration = Duration::from_millis(1);
const INPUT_LEN: usize = 16 * 1024;

type Error = Failure<io::Error>;

/// A connection to one device.
///
/// After a timeout, a broken link or a malformed reply it drops the connection, and the next call
/// opens a new one. It never sends a request twice.
#[derive(Debug)]
pub struct TcpClient {
    peers: Vec<SocketAddr>,
    timeout: Duration,
    interrupted: fn() -> bool,
    origin: time::Instant,
    connection: Option<Connection>,
    connection_count: u64,
    scratch: Vec<u8>,
}

#[derive(Debug)]
struct Connection {
    stream: TcpStream,
    client: Client,
    last_used: Instant,
}

impl TcpClient {
    /// A client that connects at its first request. `timeout` bounds each request as a whole,
    /// connecting included. Only looking up the name can fail here.
    pub fn new(peer: impl ToSocketAddrs, timeout: Duration) -> io::Result<Self> {
        Ok(Self {
            peers: peer.to_socket_addrs()?.collect(),
            timeout,
            interrupted: || false,
            origin: time::Instant::now(),
            connection: None,
            connection_count: 0,
            scratch: std::vec![0; INPUT_LEN],
        })
    }

    /// Connects now, unless there is a connection.
    pub fn connect(&mut self) -> Result<(), Error> {
        let now = self.now();
        self.connection = Some(self.take_connection(now)?);
        Ok(())
    }

    /// Sets a function that a waiting call asks many times a second. Once it returns `true`, the
    /// call ends with [`Failure::Interrupted`].
    pub fn set_interrupt(&mut self, interrupted: fn() -> bool) {
        self.interrupted = interrupted;
    }

    /// How many connections it has opened. A device restarts a file transfer on each.
    pub fn connection_count(&self) -> u64 {
        self.connection_count
    }

    fn now(&self) -> Instant {
        Instant::ZERO + self.origin.elapsed()
    }

    fn take_connection(&mut self, now: Instant) -> Result<Connection, Error> {
        let usable = |open: &Connection| now < open.last_used + IDLE_CHECK || is_quiet(&open.stream);
        if let Some(connection) = self.connection.take().filter(usable) {
            return Ok(connection);
        }
        let stream = self.dial(now + self.timeout)?;
        stream.set_nodelay(true).map_err(Failure::Link)?;
        stream.set_read_timeout(Some(WAIT_SLICE)).map_err(Failure::Link)?;
        stream.set_write_timeout(Some(WAIT_SLICE)).map_err(Failure::Link)?;
        self.connection_count += 1;
        Ok(Connection { stream, client: Client::new(), last_used: now })
    }

    fn dial(&self, deadline: Instant) -> Result<TcpStream, Error> {
        loop {
            let mut last_error = io::Error::new(io::ErrorKind::NotFound, "the host name has no address");
            let mut worth_retrying = false;
            for peer in &self.peers {
                self.check_wait(deadline)?;
                let slice = (deadline - self.now()).clamp(Duration::from_millis(1), CONNECT_SLICE);
                match TcpStream::connect_timeout(peer, slice) {
                    Ok(stream) => return Ok(stream),
                    Err(error) if is_pause(&error) => worth_retrying = true,
                    Err(error) => last_error = error,
                }
            }
            if !worth_retrying {
                return Err(Failure::Link(last_error));
            }
        }
    }

    fn check_wait(&self, deadline: Instant) -> Result<(), Error> {
        if (self.interrupted)() {
            Err(Failure::Interrupted)
        } else if self.now() >= deadline {
            Err(Failure::Timeout)
        } else {
            Ok(())
        }
    }

    /// The connection is out of `self` meanwhile, so that every early return drops it.
    fn exchange(&mut self, address: Address, data: Option<&[u8]>, buffer: &mut [u8]) -> Result<usize, Error> {
        let (index, sub) =
            address.as_index().ok_or(Failure::Unreachable("Ethernet needs an index and sub-index"))?;
        let now = self.now();
        let deadline = now + self.timeout;
        let mut connection = self.take_connection(now)?;
        let header = match data {
            None => connection.client.start_read(index, sub, buffer.len(), deadline),
            Some(data) => connection.client.start_write(index, sub, data.len(), deadline),
        }
        .map_err(|_| Failure::Invalid("a write carries at most 64 KiB"))?;
        match data {
            None => self.send(&mut connection.stream, &header, deadline)?,
            // One segment, in case a device reads a request with one call.
            Some(data) => self.send(&mut connection.stream, &[&header, data].concat(), deadline)?,
        }
        let outcome = loop {
            match connection.stream.read(&mut self.scratch) {
                Ok(0) => return Err(closed_by_device(io::ErrorKind::UnexpectedEof)),
                Ok(count) => {
                    if let Some(outcome) = connection.client.handle_input(&self.scratch[..count], buffer) {
                        break outcome;
                    }
                }
                Err(error) if is_pause(&error) => {}
                Err(error) => return Err(link_error(error)),
            }
            self.check_wait(deadline)?;
        };
        connection.last_used = now;
        self.connection = Some(connection).filter(|connection| connection.client.is_in_step());
        outcome.map_err(|failure| failure.map_link(|never| match never {}))
    }

    fn send(&self, stream: &mut TcpStream, mut bytes: &[u8], deadline: Instant) -> Result<(), Error> {
        loop {
            match stream.write(bytes) {
                Ok(count) if count >= bytes.len() => return Ok(()),
                Ok(count) => bytes = &bytes[count..],
                Err(error) if is_pause(&error) => {}
                Err(error) => return Err(link_error(error)),
            }
            self.check_wait(deadline)?;
        }
    }
}

impl ObjectClient for TcpClient {
    type LinkError = io::Error;

    fn read(&mut self, address: Address, _: DataType, buffer: &mut [u8]) -> Result<usize, Error> {
        self.exchange(address, None, buffer)
    }

    fn write(&mut self, address: Address, _: DataType, data: &[u8]) -> Result<(), Error> {
        self.exchange(address, Some(data), &mut []).map(|_| ())
    }
}

/// Whether the peer has neither closed nor sent anything unasked.
fn is_quiet(stream: &TcpStream) -> bool {
    stream.set_nonblocking(true).is_ok()
        && stream.peek(&mut [0]).is_err_and(|error| error.kind() == io::ErrorKind::WouldBlock)
        && stream.set_nonblocking(false).is_ok()
}

fn link_error(error: io::Error) -> Error {
    use io::ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset};
    match error.kind() {
        kind @ (BrokenPipe | ConnectionAborted | ConnectionReset) => closed_by_device(kind),
        _ => Failure::Link(error),
    }
}

fn closed_by_device(kind: io::ErrorKind) -> Error {
    Failure::Link(io::Error::new(kind, "the device closed the connection (it serves one client at a time)"))
}
