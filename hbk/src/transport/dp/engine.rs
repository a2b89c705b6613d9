//! Runs a master on a serial port.
//!
//! A caller that waits for something drives the line itself, so that its request goes out at once.
//! Between calls, a thread keeps the cycle and the slave's watchdog going.

use std::io;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use hbk_dp::dpv1::{RecordAccess, RecordAddress, Request};
use hbk_dp::phy::SerialLine;
use hbk_dp::{Fault, Master, MasterSettings, MasterState, Payload};
use hbk_od::{Failure, Instant};
use parking_lot::{Mutex, MutexGuard};

use super::is_pseudo_terminal;
use crate::transport::machine_time;
use crate::{Error, ErrorKind, Result, interrupt};

/// How long closing waits for the slave to confirm its release.
const RELEASE_TIME: Duration = Duration::from_millis(300);

type Outcome<T> = Result<T, Failure<io::Error>>;

fn now() -> Instant {
    Instant::ZERO + machine_time()
}

pub(super) struct Connection {
    engine: Arc<Mutex<Engine>>,
    keeper: Option<(mpsc::Sender<()>, JoinHandle<()>)>,
}

impl Connection {
    pub fn open(path: &str, settings: MasterSettings) -> Result<Self> {
        Master::new(now(), settings).map_err(Error::invalid)?;
        let cannot = |error| Error::new(ErrorKind::Link, format_args!("cannot open {path}: {error}"));
        let line = SerialLine::open(path, settings.baud).map_err(cannot)?;
        // Its time of listening counts from when the port is open.
        let master = Master::new(now(), settings).map_err(Error::invalid)?;
        let (path, line) = (path.to_owned(), Some(line));
        let engine =
            Arc::new(Mutex::new(Engine { master, settings, path, line, start_ups: 0, exchanging: false }));
        let ((stop, stopped), kept) = (mpsc::channel(), engine.clone());
        let thread = thread::Builder::new().name("hbk-dp-master".into()).spawn(move || {
            let mut pause = settings.cycle.min(interrupt::SLICE);
            while stopped.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
                let mut engine = kept.lock();
                pause = engine.keep_going();
                MutexGuard::unlock_fair(engine);
            }
        });
        Ok(Self { engine, keeper: Some((stop, thread.map_err(cannot)?)) })
    }

    pub fn engine(&self) -> MutexGuard<'_, Engine> {
        self.engine.lock()
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.keeper.take() {
            drop(stop);
            // It ends by itself or has panicked, which has been printed.
            let _ = thread.join();
        }
        let (mut engine, deadline) = (self.engine.lock(), now() + RELEASE_TIME);
        engine.master.release();
        // If this fails, the slave's watchdog frees it.
        while engine.master.state() != MasterState::Stopped && now() < deadline && engine.step(true).is_ok() {
        }
    }
}

pub(super) struct Engine {
    pub master: Master,
    pub start_ups: u64,
    settings: MasterSettings,
    path: String,
    /// `None` after it has failed.
    line: Option<SerialLine>,
    exchanging: bool,
}

impl Engine {
    /// Drives the line until `done` gives something, the timeout passes or the start-up fails.
    pub fn wait<T>(&mut self, mut done: impl FnMut(&mut Master) -> Option<T>) -> Outcome<T> {
        self.reopen()?;
        let (deadline, mut passing) = (now() + self.settings.timeout + self.settings.cycle, None);
        loop {
            if let Some(found) = done(&mut self.master) {
                return Ok(found);
            }
            match self.master.poll_fault() {
                Some(Fault::NoAnswer) => passing = None,
                Some(fault @ (Fault::NotReady | Fault::Negative(_))) => passing = Some(fault),
                Some(fault) => return Err(link_fault(fault)),
                None if now() >= deadline => return Err(passing.map_or(Failure::Timeout, link_fault)),
                None if interrupt::requested() => return Err(Failure::Interrupted),
                None => self.step(true).map_err(Failure::Link)?,
            }
        }
    }

    pub fn wait_for_exchange(&mut self) -> Outcome<()> {
        self.wait(|master| (master.state() == MasterState::Exchanging).then_some(()))
    }

    pub fn next_inputs(&mut self) -> Outcome<Payload> {
        // The answer to a request that is out already may be from before this call.
        let stale = self.master.cycles() + u64::from(self.master.is_waiting_for_reply());
        self.master.hurry();
        self.wait(|master| {
            Some(master.inputs().filter(|_| master.cycles() > stale)?.iter().copied().collect())
        })
    }

    pub fn send_outputs(&mut self, outputs: &[u8]) -> Outcome<()> {
        self.wait_for_exchange()?;
        self.master
            .set_outputs(outputs)
            .map_err(|_| Failure::Invalid("the outputs have the wrong length"))?;
        self.master.hurry();
        match self.wait(|master| {
            (master.outputs_confirmed() || master.outputs().is_none()).then(|| master.outputs_confirmed())
        })? {
            true => Ok(()),
            false => Err(match self.master.poll_fault() {
                None | Some(Fault::NoAnswer) => Failure::Timeout,
                Some(fault) => link_fault(fault),
            }),
        }
    }

    pub fn diagnosis(&mut self) -> Outcome<Payload> {
        self.wait_for_exchange()?;
        // A diagnosis goes before a cycle, so it has come by the time that fresh inputs have.
        self.master.request_diagnosis();
        self.next_inputs()?;
        Ok(self
            .master
            .diagnosis()
            .map(|diagnosis| diagnosis.bytes().iter().copied().collect())
            .unwrap_or_default())
    }

    fn access_record(&mut self, request: Request<'_>) -> Outcome<Payload> {
        self.reopen()?;
        self.master.start_record(now(), request).map_err(|error| Failure::Link(io::Error::other(error)))?;
        let outcome = self.wait(Master::poll_record);
        self.master.cancel_record();
        outcome?.map_err(|failure| failure.map_link(io::Error::other))
    }

    /// Does what is due without waiting, except for a reply, and tells how long nothing is due.
    fn keep_going(&mut self) -> Duration {
        if self.line.is_none() {
            return Duration::from_millis(200);
        }
        if let Err(error) = self.step(false) {
            tracing::info!("{}: {error}", self.path);
        }
        // A fault of the first start-up is left for the caller, who is about to ask.
        if let Some(fault) = (self.start_ups > 0).then(|| self.master.poll_fault()).flatten() {
            tracing::info!("{}, address {}: {fault}", self.path, self.settings.slave);
        }
        if self.master.is_waiting_for_reply() { Duration::ZERO } else { self.time_to_deadline() }
    }

    /// Sends what is due and takes what comes. With `idle` it also waits while no reply is expected.
    fn step(&mut self, idle: bool) -> io::Result<()> {
        let had_outputs = self.master.outputs().is_some();
        let outcome = self.transfer(idle);
        if outcome.is_err() {
            self.line = None;
        }
        if had_outputs && self.master.outputs().is_none() {
            tracing::warn!(
                "{}: the slave has left data exchange, and gets no outputs until they are written again",
                self.path
            );
        }
        let exchanging = self.master.state() == MasterState::Exchanging;
        self.start_ups += u64::from(exchanging && !self.exchanging);
        self.exchanging = exchanging;
        outcome
    }

    fn transfer(&mut self, idle: bool) -> io::Result<()> {
        // What has come meanwhile goes first, so that a late thread does not take it for silence.
        if self.receive(Duration::ZERO)?
            && !self.master.is_waiting_for_reply()
            && self.time_to_deadline() > Duration::ZERO
        {
            return Ok(());
        }
        if let Some(telegram) = self.master.poll_transmit(now()) {
            self.line()?.send(&telegram)?;
        }
        if idle || self.master.is_waiting_for_reply() {
            self.receive(self.time_to_deadline())?;
        }
        Ok(())
    }

    fn receive(&mut self, timeout: Duration) -> io::Result<bool> {
        let mut buffer = [0; 1024];
        let length = self.line()?.receive(&mut buffer, timeout)?;
        self.master.handle_bytes(now(), &buffer[..length]);
        Ok(length > 0)
    }

    fn time_to_deadline(&self) -> Duration {
        self.master
            .poll_deadline()
            .map_or(interrupt::SLICE, |deadline| (deadline - now()).min(interrupt::SLICE))
    }

    fn line(&mut self) -> io::Result<&mut SerialLine> {
        self.line.as_mut().ok_or_else(|| io::Error::new(io::ErrorKind::BrokenPipe, "the port has gone"))
    }

    /// An adapter may be plugged in again. A pseudo-terminal's name passes to somebody else's.
    fn reopen(&mut self) -> Outcome<()> {
        if self.line.is_none() && !is_pseudo_terminal(&self.path) {
            self.line = Some(SerialLine::open(&self.path, self.settings.baud).map_err(Failure::Link)?);
        }
        self.line().map(drop).map_err(Failure::Link)
    }
}

fn link_fault(fault: Fault) -> Failure<io::Error> {
    Failure::Link(io::Error::other(fault))
}

impl RecordAccess for &mut Engine {
    type LinkError = io::Error;

    fn read_record(&mut self, record: RecordAddress, buffer: &mut [u8]) -> Outcome<usize> {
        let data = self.access_record(Request::Read(record, buffer.len().try_into().unwrap_or(u8::MAX)))?;
        Ok(buffer.iter_mut().zip(&*data).map(|(target, byte)| *target = *byte).count())
    }

    fn write_record(&mut self, record: RecordAddress, data: &[u8]) -> Outcome<()> {
        self.access_record(Request::Write(record, data)).map(drop)
    }
}
