//! A server that, like the device, has one seat.

use std::boxed::Box;
use std::io;
use std::net::{Ipv4Addr, Ipv6Addr, Shutdown, SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use hbk_od::ObjectServer;

use super::connection::{self, ReplyFault};

/// Serves a device on threads of its own until it is dropped.
///
/// A second client is closed at once, and the first is untouched.
#[derive(Debug)]
pub struct TcpServer {
    address: SocketAddr,
    stopping: Arc<AtomicBool>,
    thread: Option<JoinHandle<()>>,
}

struct Served {
    device: Box<dyn ObjectServer + Send>,
    faults: Box<dyn FnMut() -> Option<ReplyFault> + Send>,
}

impl TcpServer {
    /// Starts serving `device` to the clients of `listener`.
    pub fn start(listener: TcpListener, device: impl ObjectServer + Send + 'static) -> io::Result<Self> {
        Self::start_with_faults(listener, device, || None)
    }

    /// As [`start`](Self::start), and asks `faults` before each reply.
    pub fn start_with_faults(
        listener: TcpListener,
        device: impl ObjectServer + Send + 'static,
        faults: impl FnMut() -> Option<ReplyFault> + Send + 'static,
    ) -> io::Result<Self> {
        let address = listener.local_addr()?;
        let stopping = Arc::new(AtomicBool::new(false));
        let served = Arc::new(Mutex::new(Served { device: Box::new(device), faults: Box::new(faults) }));
        let thread = thread::Builder::new().name("hbk-tcp-accept".into()).spawn({
            let stopping = stopping.clone();
            move || accept(&listener, &served, &stopping)
        })?;
        Ok(Self { address, stopping, thread: Some(thread) })
    }

    /// Where a client on this machine reaches it: loopback, if it listens on every interface.
    pub fn address(&self) -> SocketAddr {
        match self.address {
            SocketAddr::V4(any) if any.ip().is_unspecified() => (Ipv4Addr::LOCALHOST, any.port()).into(),
            SocketAddr::V6(any) if any.ip().is_unspecified() => (Ipv6Addr::LOCALHOST, any.port()).into(),
            address => address,
        }
    }
}

impl Drop for TcpServer {
    fn drop(&mut self) {
        self.stopping.store(true, Ordering::SeqCst);
        // Only a connection wakes a blocked `accept` on every platform.
        if TcpStream::connect_timeout(&self.address(), Duration::from_secs(5)).is_ok() {
            self.thread.take().map(JoinHandle::join);
        }
    }
}

fn accept(listener: &TcpListener, served: &Arc<Mutex<Served>>, stopping: &AtomicBool) {
    let mut seat: Option<Seat> = None;
    for stream in listener.incoming().take_while(|_| !stopping.load(Ordering::SeqCst)) {
        let outcome = stream.and_then(|stream| {
            seat.take_if(|seat| seat.is_vacated());
            match seat {
                Some(_) => tracing::info!("closed a second Ethernet client"),
                None => seat = Some(Seat::take(stream, served.clone())?),
            }
            Ok(())
        });
        if let Err(error) = outcome {
            tracing::warn!("cannot accept an Ethernet client: {error}");
            // A lack of file descriptors would otherwise spin.
            thread::sleep(Duration::from_millis(100));
        }
    }
}

/// The connection being served. Dropping it ends that connection and waits for its thread.
struct Seat {
    stream: Arc<TcpStream>,
    cancel: Option<mpsc::Sender<()>>,
    thread: Option<JoinHandle<()>>,
}

impl Seat {
    fn take(stream: TcpStream, served: Arc<Mutex<Served>>) -> io::Result<Self> {
        let stream = Arc::new(stream);
        let (cancel, cancelled) = mpsc::channel();
        let thread = thread::Builder::new().name("hbk-tcp-serve".into()).spawn({
            let stream = stream.clone();
            move || {
                let Served { device, faults } = &mut *served.lock().unwrap_or_else(PoisonError::into_inner);
                device.handle_connection(true);
                if let Err(error) = connection::serve(&stream, &mut **device, faults, &cancelled) {
                    tracing::info!("closed an Ethernet client: {error}");
                }
                device.handle_connection(false);
                hang_up(&stream);
            }
        })?;
        Ok(Self { stream, cancel: Some(cancel), thread: Some(thread) })
    }

    fn is_vacated(&self) -> bool {
        // A goodbye hides behind a last request until the serving thread has read that.
        (0..5).any(|attempt| {
            thread::sleep(Duration::from_millis(attempt));
            self.thread.as_ref().is_none_or(JoinHandle::is_finished) || connection::has_hung_up(&self.stream)
        })
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        self.cancel = None;
        hang_up(&self.stream);
        self.thread.take().map(JoinHandle::join);
    }
}

fn hang_up(stream: &TcpStream) {
    // This fails only where the peer has gone already.
    let _ = stream.shutdown(Shutdown::Both);
}
