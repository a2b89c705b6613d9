//! A DP-V0 slave with DPV1 records for its class 1 master.
//!
//! This file finds the slave's requests and applies the retry rule; `station` carries them out.

mod station;

use core::time::Duration;

use hbk_od::Instant;

use self::station::{Answer, Station};
use crate::DpDevice;
use crate::wire::{
    BROADCAST, Control, Encoded, Frame, FrameCount, Function, Receiver, Status, Telegram, bit_times, sap,
};

/// A pause this long ends an unfinished telegram. It is far above the standard's 33 bit times,
/// because USB adapters deliver bytes in bursts.
const IDLE_TIME: Duration = Duration::from_millis(50);

/// How far a slave's start-up has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SlaveState {
    /// It has no master.
    WaitingForParameters,
    /// It has a master and parameters.
    WaitingForConfiguration,
    /// It exchanges inputs and outputs.
    Exchanging,
}

/// The last request that took part in the retry rule.
#[derive(Debug, Clone)]
struct Answered {
    master: u8,
    bit: bool,
    reply: Encoded,
}

/// A DP slave in front of a [`DpDevice`].
///
/// Give it what the line delivers with [`handle_bytes`](Self::handle_bytes), at most
/// [`Encoded::CAPACITY`] bytes at a time. Then call [`poll_transmit`](Self::poll_transmit) until it
/// gives `None`, and send each reply after [`response_delay`](Self::response_delay). Call
/// `poll_transmit` at [`poll_deadline`](Self::poll_deadline) too, for the watchdog.
#[derive(Debug, Clone)]
pub struct Slave {
    address: u8,
    receiver: Receiver,
    last_heard: Instant,
    answered: Option<Answered>,
    station: Station,
}

impl Slave {
    /// A slave that has just been switched on. Above address 126 it never answers.
    pub fn new(address: u8) -> Self {
        let (receiver, station) = Default::default();
        Self { address, receiver, last_heard: Instant::ZERO, answered: None, station }
    }

    /// Its station address.
    pub const fn address(&self) -> u8 {
        self.address
    }

    /// How far its start-up has come.
    pub fn state(&self) -> SlaveState {
        self.station.state()
    }

    /// How many bytes it has skipped because they were no telegram.
    pub const fn skipped_bytes(&self) -> u64 {
        self.receiver.skipped()
    }

    /// How long a reply must wait after the request, so that the master's driver is off the line.
    pub fn response_delay(&self, baud: u32) -> Duration {
        bit_times(self.station.response_delay().into(), baud)
    }

    /// Takes bytes from the line.
    pub fn handle_bytes(&mut self, now: Instant, bytes: &[u8]) {
        if bytes.is_empty() {
            return;
        }
        if now - core::mem::replace(&mut self.last_heard, now) >= IDLE_TIME {
            self.receiver.handle_idle();
        }
        self.receiver.handle_bytes(bytes);
    }

    /// Runs the watchdog, carries out the requests that have come, and gives the next reply.
    pub fn poll_transmit(&mut self, now: Instant, device: &mut dyn DpDevice) -> Option<Encoded> {
        self.station.handle_time(now, device);
        let mut reply = None;
        while reply.is_none()
            && let Some(telegram) = self.receiver.poll_telegram()
        {
            let Telegram::Frame(frame) = telegram else { continue };
            let Some((function, count)) = frame.control.as_request() else { continue };
            let to_all = frame.destination == BROADCAST;
            if frame.source == BROADCAST || !(to_all || frame.destination == self.address) {
                continue;
            }
            self.station.handle_contact(now, frame.source);
            reply = match function {
                Function::Send => {
                    if frame.destination_sap == Some(sap::GLOBAL_CONTROL) {
                        self.station.handle_global_control(&frame, device);
                    }
                    None
                }
                _ if to_all => None,
                Function::FdlStatus => encode(&frame, &Answer::Status(Status::OK)),
                Function::Other(_) => encode(&frame, &Answer::Status(Status::NO_SERVICE)),
                Function::SendAndRequest => once(&mut self.answered, frame.source, count, || {
                    encode(&frame, &self.station.handle_request(now, &frame, device))
                }),
            };
        }
        self.station.report_status(device);
        reply
    }

    /// When the watchdog runs out, if it runs.
    pub fn poll_deadline(&self) -> Option<Instant> {
        self.station.deadline()
    }
}

/// The retry rule: a request that repeats its sender's frame count bit gets the same reply again.
fn once(
    answered: &mut Option<Answered>,
    master: u8,
    count: FrameCount,
    execute: impl FnOnce() -> Option<Encoded>,
) -> Option<Encoded> {
    let bit = match (count, &*answered) {
        (FrameCount::Unused, _) => return execute(),
        (FrameCount::Bit(bit), Some(last)) if (last.master, last.bit) == (master, bit) => {
            return Some(last.reply.clone());
        }
        (FrameCount::Bit(bit), _) => bit,
        (FrameCount::First, _) => true,
    };
    let reply = execute()?;
    *answered = Some(Answered { master, bit, reply: reply.clone() });
    Some(reply)
}

fn encode(request: &Frame<'_>, answer: &Answer) -> Option<Encoded> {
    let telegram = match answer {
        Answer::Data(Status::DATA, data) if data.is_empty() => Telegram::ShortAcknowledge,
        Answer::Data(status, data) => Telegram::Frame(request.reply(Control::response(*status), data)),
        Answer::Status(status) => {
            let reply = request.reply(Control::response(*status), &[]);
            Telegram::Frame(Frame { destination_sap: None, source_sap: None, ..reply })
        }
    };
    telegram.encode().ok()
}
