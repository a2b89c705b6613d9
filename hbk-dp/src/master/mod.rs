//! The only master of a line, with one slave.

mod job;
mod link;
mod progress;
mod settings;

use core::time::Duration;

use hbk_od::{Failure, Instant};

use self::job::Job;
use self::link::Link;
use self::progress::Phase;
pub use self::settings::{Fault, MasterSettings, SlaveSetup, UsageError};
use crate::Payload;
use crate::dpv1::Request;
use crate::wire::{
    Diagnosis, Encoded, GlobalCommand, MAX_ADDRESS, ParameterFlags, Parameters, image_lengths,
};

/// How long a new master listens for another before it sends.
const LISTENING_TIME: Duration = Duration::from_millis(30);
const MAX_WATCHDOG: Duration = Duration::from_secs(650);

/// What a master is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum MasterState {
    /// It looks for the slave, or starts it up.
    Starting,
    /// It has the slave's diagnosis, and waits for [`Master::configure`].
    Found,
    /// The slave is in data exchange.
    Exchanging,
    /// It sends no more: it has released the slave, or heard another master.
    Stopped,
}

/// A [`SlaveSetup`] as it goes on the wire.
#[derive(Debug, Clone)]
struct Startup {
    ident: u16,
    parameters: Payload,
    configuration: Payload,
    input_len: usize,
    output_len: usize,
}

/// How far the newest outputs have come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Delivery {
    Waiting,
    Sent,
    Confirmed,
}

/// A DP master of class 1 that has the line to itself and one slave.
///
/// Call [`poll_transmit`](Self::poll_transmit) and send what it gives. Then wait for bytes, at most
/// until [`poll_deadline`](Self::poll_deadline), give them to [`handle_bytes`](Self::handle_bytes),
/// and begin again. Between these calls, use the rest as you like.
///
/// It sends no outputs that its user has not given. Until [`set_outputs`](Self::set_outputs), and
/// again after each new start-up, it only reads the inputs. A slave that is lost or restarts is
/// started up again.
///
/// [`VirtualLine`](crate::phy::VirtualLine) has an example.
#[derive(Debug, Clone)]
pub struct Master {
    settings: MasterSettings,
    link: Link,
    phase: Phase,
    startup: Option<Startup>,
    job: Job,
    fault: Option<Fault>,
    diagnosis: Payload,
    diagnosis_wanted: bool,
    global_control: Option<[u8; 2]>,
    inputs: Option<Payload>,
    outputs: Option<(Payload, Delivery)>,
    cycles: u64,
    next_cycle: Instant,
    /// The last request was cyclic, so that a record goes first even if the next cycle is due.
    cycled_last: bool,
}

impl Master {
    /// A master that listens briefly and then looks for its slave.
    pub fn new(now: Instant, settings: MasterSettings) -> Result<Self, UsageError> {
        if settings.master == settings.slave || settings.master.max(settings.slave) > MAX_ADDRESS {
            return Err(UsageError::Addresses);
        }
        if settings.watchdog.is_some_and(|watchdog| watchdog <= settings.cycle || watchdog > MAX_WATCHDOG) {
            return Err(UsageError::Watchdog);
        }
        Ok(Self {
            settings,
            link: Link::new(settings, now + LISTENING_TIME),
            phase: Phase::Listening,
            startup: None,
            job: Job::default(),
            fault: None,
            diagnosis: Payload::new(),
            diagnosis_wanted: false,
            global_control: None,
            inputs: None,
            outputs: None,
            cycles: 0,
            next_cycle: now,
            cycled_last: false,
        })
    }

    /// Starts the slave up with this setup, now or as soon as it is found.
    pub fn configure(&mut self, setup: &SlaveSetup) -> Result<(), UsageError> {
        let (input_len, output_len) = image_lengths(&setup.configuration)?;
        let mut flags = ParameterFlags::LOCK;
        flags.set(ParameterFlags::WATCHDOG, self.settings.watchdog.is_some());
        flags.set(ParameterFlags::SYNC | ParameterFlags::FREEZE, self.settings.groups != 0);
        let parameters = Parameters {
            flags,
            watchdog_factors: Parameters::watchdog_factors_for(self.settings.watchdog.unwrap_or_default()),
            min_response_delay: 0,
            ident: setup.ident,
            groups: self.settings.groups,
            user: &setup.parameters,
        };
        let parameters = parameters.encode().map_err(|_| UsageError::ParametersTooLong)?;
        let configuration = setup.configuration.clone();
        self.startup = Some(Startup { ident: setup.ident, parameters, configuration, input_len, output_len });
        if !matches!(self.phase, Phase::Listening | Phase::Stopped) {
            self.leave_exchange(Phase::Inspecting, Failure::Interrupted);
        }
        Ok(())
    }

    /// Frees the slave for other masters, and stops.
    pub fn release(&mut self) {
        let owns_slave =
            !matches!(self.phase, Phase::Listening | Phase::Inspecting | Phase::Found | Phase::Stopped);
        self.leave_exchange(if owns_slave { Phase::Releasing } else { Phase::Stopped }, Failure::Interrupted);
        self.cancel_record();
    }

    /// What it is doing.
    pub const fn state(&self) -> MasterState {
        match self.phase {
            Phase::Found => MasterState::Found,
            Phase::Exchanging => MasterState::Exchanging,
            Phase::Stopped => MasterState::Stopped,
            _ => MasterState::Starting,
        }
    }

    /// The slave's last diagnosis. The master reads it again whenever the slave announces a new one.
    pub fn diagnosis(&self) -> Option<Diagnosis<'_>> {
        Diagnosis::parse(&self.diagnosis)
    }

    /// Reads the diagnosis again before the next cycle.
    pub const fn request_diagnosis(&mut self) {
        self.diagnosis_wanted = true;
    }

    /// Makes the next cycle due at once.
    pub const fn hurry(&mut self) {
        self.next_cycle = Instant::ZERO;
    }

    /// Whether a request is out, so that bytes are about to come.
    pub const fn is_waiting_for_reply(&self) -> bool {
        self.link.is_open() && !matches!(self.phase, Phase::Stopped)
    }

    /// The newest inputs; `None` unless the slave is in data exchange and has sent some.
    pub fn inputs(&self) -> Option<&[u8]> {
        self.inputs.as_deref()
    }

    /// How many times the slave has sent inputs.
    pub const fn cycles(&self) -> u64 {
        self.cycles
    }

    /// The outputs that go out in every cycle, if there are any.
    pub fn outputs(&self) -> Option<&[u8]> {
        self.outputs.as_ref().map(|(outputs, _)| &**outputs)
    }

    /// Whether the slave has answered a cycle that carried the newest outputs.
    pub const fn outputs_confirmed(&self) -> bool {
        matches!(self.outputs, Some((_, Delivery::Confirmed)))
    }

    /// Sends these outputs in every cycle from the next on, until the slave is started up again.
    pub fn set_outputs(&mut self, outputs: &[u8]) -> Result<(), UsageError> {
        let expected = self.startup.as_ref().map_or(0, |startup| startup.output_len);
        if outputs.len() != expected {
            return Err(UsageError::OutputLength { expected, found: outputs.len() });
        }
        self.outputs = Some((outputs.iter().copied().collect(), Delivery::Waiting));
        Ok(())
    }

    /// Sends Global_Control once, to the slaves of these groups; 0 means all.
    pub const fn send_global_control(&mut self, command: GlobalCommand, groups: u8) {
        self.global_control = Some([command.bits(), groups]);
    }

    /// Begins to read or write a record. [`poll_record`](Self::poll_record) gives the outcome.
    pub fn start_record(&mut self, now: Instant, request: Request<'_>) -> Result<(), UsageError> {
        if self.job.is_busy() {
            return Err(UsageError::Busy);
        }
        self.job.start(request.encode().map_err(|_| UsageError::RecordTooLong)?, now + self.settings.timeout);
        Ok(())
    }

    /// Gives up the record access. A write may still take effect; its answer is dropped.
    pub fn cancel_record(&mut self) {
        self.job.finish(Err(Failure::Interrupted));
    }

    /// The outcome of the record access, once: the data that was read, or none after a write.
    pub const fn poll_record(&mut self) -> Option<Result<Payload, Failure<Fault>>> {
        self.job.take_outcome()
    }

    /// The newest fault, once.
    pub const fn poll_fault(&mut self) -> Option<Fault> {
        self.fault.take()
    }

    /// How many bytes it has skipped because they were no telegram.
    pub const fn skipped_bytes(&self) -> u64 {
        self.link.skipped_bytes()
    }

    /// Takes bytes from the line.
    pub fn handle_bytes(&mut self, now: Instant, bytes: &[u8]) {
        for part in bytes.chunks(Encoded::CAPACITY) {
            if let Some(reply) = self.link.handle_bytes(now, part) {
                self.handle_reply(now, reply);
            }
        }
    }

    /// The telegram to send now, if one is due.
    pub fn poll_transmit(&mut self, now: Instant) -> Option<Encoded> {
        if self.job.deadline().is_some_and(|deadline| now >= deadline) {
            self.job.finish(Err(Failure::Timeout));
        }
        self.next_telegram(now)
    }

    /// When to call [`poll_transmit`](Self::poll_transmit) next; `None` if there is nothing to do.
    pub fn poll_deadline(&self) -> Option<Instant> {
        let line = if self.phase == Phase::Stopped { None } else { self.link.deadline(self.next_due()) };
        line.into_iter().chain(self.job.deadline()).min()
    }
}
