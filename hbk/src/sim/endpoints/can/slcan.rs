//! `--slcan`: to each TCP client, the bus looks like an slcan adapter of its own.

use std::io::{self, Read};
use std::net::{Ipv4Addr, Ipv6Addr, SocketAddr, TcpListener, TcpStream};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use hbk_can::phy::FaultyBus;
use hbk_can::wire::slcan::{Decoder, Line};

use super::bus::{Bus, Listener, Running};
use super::peer::Peer;
use super::spawn;
use crate::Result;
use crate::sim::endpoints::{Service, listen};
use crate::transport::can::link_error;

/// How far a client may run ahead of what a bus at 1 Mbit/s would carry.
const BURST: Duration = Duration::from_millis(50);
/// Each client costs two threads, a file and a backlog, which the other endpoints must not run out of.
const MOST_CLIENTS: usize = 128;

struct Server {
    address: SocketAddr,
    stop: Arc<AtomicBool>,
    acceptor: Option<JoinHandle<()>>,
    _running: Arc<Running>,
}

pub(super) fn start(address: &str, running: Arc<Running>) -> Result<Service> {
    let listener = listen(address, 0)?;
    let address = listener.local_addr().map_err(link_error)?;
    let (bus, stop) = (Arc::clone(&running.bus), Arc::<AtomicBool>::default());
    let urls = bus
        .locators()
        .iter()
        .map(|(protocol, query)| format!("{protocol}+slcan+tcp://{address}?{query}"))
        .collect();
    let stopped = Arc::clone(&stop);
    let acceptor = spawn(move || accept(&listener, &bus, &stopped)).map_err(link_error)?;
    Ok(Service::new(urls, Server { address, stop, acceptor: Some(acceptor), _running: running }))
}

fn accept(listener: &TcpListener, bus: &Arc<Bus>, stop: &AtomicBool) {
    let endpoint = bus.new_number();
    let mut clients: Vec<(Weak<Peer>, JoinHandle<()>)> = Vec::new();
    for stream in listener.incoming().take_while(|_| !stop.load(Ordering::Acquire)) {
        clients.retain(|(_, thread)| !thread.is_finished());
        if clients.len() >= MOST_CLIENTS {
            tracing::info!("closed a CAN client, because the bus has {MOST_CLIENTS} already");
            continue;
        }
        match stream.and_then(|stream| admit(stream, bus, endpoint)) {
            Ok(client) => clients.push(client),
            Err(error) => {
                // Out of files or threads, most likely; that takes a while to pass.
                tracing::warn!("cannot take a CAN client: {error}");
                thread::sleep(Duration::from_millis(100));
            }
        }
    }
    clients.iter().filter_map(|(peer, _)| peer.upgrade()).for_each(|peer| peer.close());
    clients.into_iter().for_each(|(_, thread)| drop(thread.join()));
}

fn admit(stream: TcpStream, bus: &Arc<Bus>, endpoint: u64) -> io::Result<(Weak<Peer>, JoinHandle<()>)> {
    stream.set_nodelay(true)?;
    let (peer, number) = (Arc::new(Peer::new(stream)), bus.new_number());
    // What happened before the client came is not for it. It joins here, so that it hears every
    // client that connects after it.
    bus.settle();
    bus.join(number, endpoint, Arc::clone(&peer) as _);
    let (handle, shared) = (Arc::downgrade(&peer), Arc::clone(bus));
    let serve = move || {
        let slow = Arc::clone(&peer);
        let writer = spawn(move || slow.write_slowly());
        if writer.is_ok() {
            read(&peer, &shared, number);
        }
        shared.leave(number);
        peer.close();
        drop(writer.map(JoinHandle::join));
    };
    Ok((handle, spawn(serve).inspect_err(|_| bus.leave(number))?))
}

/// Serves a client until it leaves.
fn read(peer: &Peer, bus: &Bus, number: u64) {
    let (mut decoder, mut buffer, mut frames) = (Decoder::new(), [0; 2048], Vec::new());
    let mut bus_free = Instant::now();
    while !peer.is_closed() {
        let length = match (&peer.stream).read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => return,
            Ok(length) => length,
        };
        frames.clear();
        for line in buffer.iter().take(length).filter_map(|byte| decoder.handle_byte(*byte)) {
            let answer: &[u8] = match line {
                Line::Frame(frame) => {
                    frames.push(frame);
                    continue;
                }
                Line::Command(b'V') => b"V0101\r",
                Line::Command(b'N') => b"NSIM0\r",
                Line::Command(b'F') => b"F00\r",
                Line::Command(_) => b"\r",
                Line::Malformed => b"\x07",
                _ => continue,
            };
            peer.push_line(answer, false);
        }
        let answered = !frames.is_empty() && bus.transmit(number, &frames);
        peer.flush();
        // A client that waits for each answer is never slowed; one that floods gets a real bus's pace.
        let unpaced = frames.len().max(length / 32).saturating_sub(answered.into());
        if unpaced > 0 {
            let now = Instant::now();
            bus_free = bus_free.max(now) + FaultyBus::FRAME_TIME * unpaced as u32;
            thread::sleep((bus_free - now).saturating_sub(BURST));
        }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Release);
        // Only a connection ends the wait in `accept`.
        match self.address {
            SocketAddr::V4(address) if address.ip().is_unspecified() => {
                self.address.set_ip(Ipv4Addr::LOCALHOST.into())
            }
            SocketAddr::V6(address) if address.ip().is_unspecified() => {
                self.address.set_ip(Ipv6Addr::LOCALHOST.into())
            }
            _ => {}
        }
        if TcpStream::connect_timeout(&self.address, Duration::from_secs(5)).is_ok() {
            drop(self.acceptor.take().map(JoinHandle::join));
        }
    }
}
