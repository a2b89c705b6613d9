//! PROFIBUS: a pseudo-terminal for each device, or one serial port for them all.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use hbk_dp::Slave;
use hbk_dp::phy::SerialLine;
use hbk_dp::wire::{Encoded, MAX_ADDRESS};
use hbk_od::{Instant, ObjectServer, mp85a};

use super::Service;
use crate::sim::{LinkFault, SimulatedDevice};
use crate::transport::dp::{check_baud, is_pseudo_terminal};
use crate::transport::machine_time;
use crate::url::Url;
use crate::{Error, ErrorKind, Result};

/// How often an idle line looks whether it is to stop.
const IDLE_WAIT: Duration = Duration::from_millis(100);

/// `port` is `pty`, or a serial port with an optional `?baud=N`.
pub(super) fn start(port: &str, devices: &[SimulatedDevice], address: u8) -> Result<Service> {
    let url = Url::parse(&format!("dp://{port}"))?;
    url.allow_only(&["baud"])?;
    let baud = check_baud(url.option("baud")?.unwrap_or(19_200))?;
    let stations =
        (usize::from(address)..).zip(devices).map(|(address, device)| Station::new(address, device));
    let stations = stations.collect::<Result<Vec<_>>>()?;
    let cannot =
        |error| Error::new(ErrorKind::Link, format_args!("cannot serve PROFIBUS on {}: {error}", url.target));

    // A master has its port to itself, so that each device needs its own to be reached at once.
    let on_pty = url.target == "pty";
    let (mut urls, mut running) = (Vec::new(), Running::default());
    for stations in stations.chunks(if on_pty { 1 } else { stations.len().max(1) }) {
        let line = if on_pty { SerialLine::pseudo_terminal() } else { SerialLine::open(&url.target, baud) }
            .map_err(cannot)?;
        let rate = if on_pty { String::new() } else { format!("&baud={baud}") };
        urls.extend(
            stations
                .iter()
                .map(|station| format!("dp://{}?address={}{rate}", line.path(), station.slave.address())),
        );
        let baud = (!is_pseudo_terminal(line.path())).then_some(baud);
        let mut server = Server { line, baud, stations: stations.to_vec(), stop: running.stop.clone() };
        let thread = thread::Builder::new().name("hbk-sim-dp".into()).spawn(move || {
            if let Err(error) = server.run() {
                tracing::error!("PROFIBUS on {} has stopped: {error}", server.line.path());
            }
        });
        running.threads.push(thread.map_err(cannot)?);
    }
    Ok(Service::new(urls, running))
}

#[derive(Default)]
struct Running {
    stop: Arc<AtomicBool>,
    threads: Vec<JoinHandle<()>>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        for thread in self.threads.drain(..) {
            thread.thread().unpark();
            // Only a panic in a user's own sensors ends it early, and that has been printed.
            let _ = thread.join();
        }
    }
}

#[derive(Clone)]
struct Station {
    slave: Slave,
    device: SimulatedDevice,
}

impl Station {
    fn new(address: usize, device: &SimulatedDevice) -> Result<Self> {
        let (mut device, setting) = (device.clone(), mp85a::dp_address().address());
        let is_mp85a = device.model().dictionary() == &mp85a::DICTIONARY;
        let lowest = if is_mp85a { 3 } else { 0 };
        let address = u8::try_from(address)
            .ok()
            .filter(|address| (lowest..=MAX_ADDRESS).contains(address))
            .ok_or_else(|| {
            Error::invalid(format_args!(
                "the station address must be from {lowest} to {MAX_ADDRESS}, not {address}"
            ))
        })?;
        if is_mp85a {
            device
                .write(setting, &u16::from(address).to_le_bytes())
                .map_err(|refusal| Error::invalid(refusal).about(setting, None))?;
        }
        Ok(Self { slave: Slave::new(address), device })
    }

    fn poll_transmit(&mut self, now: Instant) -> Option<Encoded> {
        self.slave.poll_transmit(now, self.device.bench().model.dp_device()?)
    }
}

struct Server {
    line: SerialLine,
    /// `None` on a pseudo-terminal, which has no driver to wait for.
    baud: Option<u32>,
    stations: Vec<Station>,
    stop: Arc<AtomicBool>,
}

impl Server {
    fn run(&mut self) -> io::Result<()> {
        let mut buffer = [0; Encoded::CAPACITY];
        // The bus keeps the machine's time, whatever the speed of the model.
        let now = || Instant::ZERO + machine_time();
        while !self.stop.load(Ordering::Relaxed) {
            let watchdogs = self.stations.iter().filter_map(|station| station.slave.poll_deadline());
            let wait = watchdogs.map(|deadline| deadline - now()).fold(IDLE_WAIT, Duration::min);
            let length = self.line.receive(&mut buffer, wait)?;
            let now = now();
            for station in &mut self.stations {
                if length == 0 && station.slave.poll_deadline().is_none_or(|deadline| now < deadline) {
                    continue;
                }
                station.slave.handle_bytes(now, &buffer[..length]);
                while let Some(reply) = station.poll_transmit(now) {
                    match station.device.take_link_fault() {
                        Some(LinkFault::Delay(delay)) => thread::park_timeout(delay),
                        Some(_) => continue,
                        None => thread::sleep(
                            self.baud.map_or(Duration::ZERO, |baud| station.slave.response_delay(baud)),
                        ),
                    }
                    self.line.send(&reply)?;
                }
            }
        }
        Ok(())
    }
}
