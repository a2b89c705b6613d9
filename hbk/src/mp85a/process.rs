//! Starting and stopping processes, and knowing which process a result belongs to.

use std::time::Duration;

use hbk_od::mp85a::{
    self as od, CardState, ProcessErrors, ProcessStatus, ProcessStatus2, StartCondition, StopCondition,
};

use super::observation::Observation;
use super::{Mp85a, ProcessResult, ProcessSettings, if_reachable, wrong_state};
use crate::{Error, ErrorKind, Result};

/// What the device is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The process counter.
    pub process_number: u32,
    /// State and verdict of the process.
    pub process: ProcessStatus,
    /// Storing, loading and the state of the card.
    pub background: ProcessStatus2,
    /// Faults of memory, card and network.
    pub errors: ProcessErrors,
}

impl Status {
    /// Whether a process can start.
    pub fn is_ready(&self) -> bool {
        self.process.contains(ProcessStatus::READY)
    }

    /// Whether a process has started and has no result yet.
    pub fn is_running(&self) -> bool {
        Phase::of(self.process) == Phase::Running
    }

    /// Whether the result and curve of the last process can be read.
    pub fn has_result(&self) -> bool {
        Phase::of(self.process) == Phase::Finished
    }

    fn obstacle(&self) -> &'static str {
        let saving = self.background.contains(ProcessStatus2::SAVING);
        match self.background.card_state() {
            _ if self.is_running() => "a process is running",
            _ if self.background.contains(ProcessStatus2::LOADING) => "a parameter set is being loaded",
            _ if self.errors.contains(ProcessErrors::TRANSFER_MEMORY_ALMOST_FULL) => {
                "files wait to be fetched from its transfer memory"
            }
            CardState::Full => "its memory card is full",
            CardState::Defective => "its memory card is defective",
            CardState::Missing | CardState::Stopped if saving => "it has data to store and no memory card",
            _ if saving => "it is storing the last process",
            _ => "it gives no reason",
        }
    }
}

/// Stands for one process, so that [`Mp85a::wait_for_result`] returns its result and no other.
///
/// [`Mp85a::start`] gives the mark of the process that it starts, [`Mp85a::next_process`] that of one
/// that a PLC or a start condition starts, and [`ProcessResult::next_process`] that of a result's successor.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Mark {
    /// The process counter before the process.
    number: u32,
    /// The counter when the process was first seen running. The next result is then its own.
    running: Option<u32>,
    /// Whether a command started it, so that it needs a command to end.
    commanded: bool,
    seen: Observation,
}

impl Mark {
    pub(super) const fn after(number: u32) -> Self {
        Self { number, running: None, commanded: false, seen: Observation::NONE }
    }

    /// The counter that the process leaves behind.
    const fn expected_number(self) -> u32 {
        self.number.wrapping_add(1) % od::COUNTER_WRAP
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    /// There is no result, as after power-up.
    Idle,
    Running,
    Finished,
}

impl Phase {
    pub fn of(status: ProcessStatus) -> Self {
        if status.intersects(ProcessStatus::STARTED | ProcessStatus::CALCULATING | ProcessStatus::OVERSHOOT) {
            Self::Running
        } else if status.contains(ProcessStatus::RESULT_VALID) {
            Self::Finished
        } else if status.contains(ProcessStatus::STOPPED) && !status.contains(ProcessStatus::READY) {
            Self::Running
        } else {
            Self::Idle
        }
    }
}

/// The process status and the counter, known to belong together.
#[derive(Debug, Clone, Copy)]
pub(super) struct Snapshot {
    pub status: ProcessStatus,
    pub number: u32,
    phase: Phase,
}

impl Snapshot {
    fn running_number(self) -> Option<u32> {
        (self.phase == Phase::Running).then_some(self.number)
    }
}

impl Mp85a {
    /// What the device is doing.
    pub fn status(&self) -> Result<Status> {
        self.device().exclusive(|| {
            let Snapshot { status, number, .. } = self.snapshot()?;
            Ok(Status {
                process_number: number,
                process: status,
                background: self.read(od::process_status2())?,
                errors: self.read(od::process_errors())?,
            })
        })
    }

    /// The start, stop and end conditions, the longest time and the data reduction.
    pub fn process_settings(&self) -> Result<ProcessSettings> {
        self.device().exclusive(|| ProcessSettings::from_objects(|address| self.number(address)))
    }

    /// Sets the start, stop and end conditions, the longest time and the data reduction.
    pub fn set_process_settings(&self, settings: &ProcessSettings) -> Result<()> {
        self.between_processes(|| self.write_all(settings.objects()))
    }

    /// Names the workpieces from now on, in up to 59 characters. Returns the name as the device
    /// keeps it, with `-` for anything but letters and digits.
    ///
    /// It fails during a process, whose files would get the next part's name.
    pub fn set_workpiece_name(&self, name: &str) -> Result<String> {
        self.device().exclusive(|| {
            if if_reachable(self.read(od::process_status()))?.map(Phase::of) == Some(Phase::Running) {
                return Err(wrong_state("a workpiece cannot be named while a process is running"));
            }
            self.write_text(od::workpiece_name(), name)?;
            self.read_text(od::workpiece_name())
        })
    }

    /// Waits until a process can start. A timeout says what holds the device back.
    pub fn wait_until_ready(&self, timeout: Duration) -> Result<()> {
        let is_ready = || Ok(self.read(od::process_status())?.contains(ProcessStatus::READY).then_some(()));
        self.wait_explained("the device to be ready", timeout, is_ready, |status| Ok(status.obstacle()))
    }

    /// Starts a process at once, or fails if the device is not ready.
    pub fn start(&self) -> Result<Mark> {
        self.device().exclusive(|| {
            let before = self.snapshot()?;
            if !before.status.contains(ProcessStatus::READY) {
                return Err(wrong_state("the device is not ready to start").hint(self.status()?.obstacle()));
            }
            self.write(od::process_start(), 1)?;
            self.snapshot()
                .and_then(|after| {
                    self.observed(Mark { commanded: true, ..Mark::after(before.number) }, after)
                })
                .map_err(|error| error.hint("the process has been started"))
        })
    }

    /// Ends the running process.
    pub fn stop(&self) -> Result<()> {
        self.write(od::process_stop(), 1)
    }

    /// Marks the process that is running or, if none is, the one that starts next.
    pub fn next_process(&self) -> Result<Mark> {
        self.device().exclusive(|| {
            let now = self.snapshot()?;
            // We take a running process to be counted already. If it is not, the wait fails.
            let counted =
                now.running_number().map(|number| number.checked_sub(1).unwrap_or(od::COUNTER_WRAP - 1));
            self.observed(Mark::after(counted.unwrap_or(now.number)), now)
        })
    }

    /// A new mark, with what there is to see if its process is running.
    fn observed(&self, mut process: Mark, now: Snapshot) -> Result<Mark> {
        process.running = now.running_number();
        if process.running.is_some() {
            self.observe(&mut process.seen)?;
        }
        Ok(process)
    }

    /// Waits for a process to end, and reads its result.
    ///
    /// A process that [`start`](Self::start) began does not end by a condition (manual 20.10), so this
    /// ends it once a stop condition has stopped the measurement. After a timeout the mark is still
    /// good. If a later process has replaced the result, the error is [`ErrorKind::State`].
    pub fn wait_for_result(&self, mut process: Mark, timeout: Duration) -> Result<ProcessResult> {
        let poll = || self.device().exclusive(|| self.poll_result(&mut process));
        self.wait_explained("the result", timeout, poll, |status| self.awaited_event(status))
    }

    /// What must happen before there is a result. A condition that is never armed gives no other sign.
    fn awaited_event(&self, status: &Status) -> Result<&'static str> {
        Ok(if !status.is_running() {
            match self.read(od::start_condition())? {
                StartCondition::External => "no process has started",
                _ => {
                    "no process has started; the start condition counts only once the value has been clear of it by 1 % of the range window"
                }
            }
        } else if status.process.contains(ProcessStatus::STOPPED) {
            "the process is still running: the measurement has stopped, and the end condition or signal has not come"
        } else {
            match self.read(od::stop_condition())? {
                StopCondition::External => "the process is still running: it has no stop condition",
                StopCondition::Standstill => {
                    "the process is still running: x has not moved and then stood still"
                }
                StopCondition::XReturning => {
                    "the process is still running: x has not fallen back by 5 % of the range window"
                }
                _ if status.process.contains(ProcessStatus::OVERSHOOT) => {
                    "the process is still running: its overshoot time is not over"
                }
                _ => {
                    "the process is still running; the stop condition counts only once the value has been clear of it by 5 % of the range window"
                }
            }
        })
    }

    /// The result of the last process, however old; `None` during a process and before the first.
    pub fn last_result(&self) -> Result<Option<ProcessResult>> {
        self.device().exclusive(|| {
            let now = self.snapshot()?;
            (now.phase == Phase::Finished).then(|| self.read_result(now, &Observation::NONE)).transpose()
        })
    }

    fn poll_result(&self, process: &mut Mark) -> Result<Option<ProcessResult>> {
        let now = self.snapshot()?;
        let counted = now.number == process.expected_number();
        if !counted && now.number != process.number {
            return Err(wrong_state(format_args!(
                "the result of process {} is gone: the process counter is at {}",
                process.expected_number(),
                now.number
            )));
        }
        match now.phase {
            Phase::Finished if counted || process.running.is_some() => {
                return self.read_result(now, &process.seen).map(Some);
            }
            Phase::Running if now.status.contains(ProcessStatus::CALCULATING) => {}
            Phase::Running => {
                if *process.running.get_or_insert(now.number) != now.number {
                    return Err(wrong_state("the awaited result is gone: another process is running"));
                }
                self.observe(&mut process.seen)?;
                if now.status.contains(ProcessStatus::STOPPED) && std::mem::take(&mut process.commanded) {
                    self.stop()?;
                }
            }
            // After a restart the next part may get the same number.
            Phase::Idle if process.running.is_some() && now.status.contains(ProcessStatus::READY) => {
                return Err(wrong_state("the awaited process left no result; the device may have restarted"));
            }
            Phase::Idle | Phase::Finished => {}
        }
        Ok(None)
    }

    /// The status is read on both sides of the counter, because either can change between two requests.
    fn snapshot(&self) -> Result<Snapshot> {
        let mut status = self.read(od::process_status())?;
        for _ in 0..8 {
            let number = self.read(od::process_number())?;
            let before = std::mem::replace(&mut status, self.read(od::process_status())?);
            if Phase::of(before) == Phase::of(status) {
                return Ok(Snapshot { status, number, phase: Phase::of(status) });
            }
        }
        Err(wrong_state("processes follow each other faster than this link can read their status"))
    }

    /// The last process, or why there is none to read.
    pub(super) fn finished_process(&self) -> Result<Snapshot> {
        let now = self.snapshot()?;
        match now.phase {
            Phase::Finished => Ok(now),
            Phase::Running => Err(wrong_state("a process is running; wait for its result first")),
            Phase::Idle => Err(wrong_state("the device holds no finished process")),
        }
    }

    /// Runs `read`, and discards what it gives unless `process` is still the last one afterwards.
    pub(super) fn while_last<T>(&self, process: Snapshot, read: impl FnOnce() -> Result<T>) -> Result<T> {
        let outcome = read();
        // A new process also explains a refusal, and data that do not fit together.
        if outcome
            .as_ref()
            .is_err_and(|error| !matches!(error.kind(), ErrorKind::Refused | ErrorKind::Malformed))
        {
            return outcome;
        }
        let now = self.snapshot()?;
        let verdict = |status| status & (ProcessStatus::OK | ProcessStatus::NOK);
        if (now.phase, now.number, verdict(now.status))
            != (Phase::Finished, process.number, verdict(process.status))
        {
            return Err(wrong_state(format_args!(
                "a new process started while process {} was read",
                process.number
            )));
        }
        outcome
    }

    /// Runs `change` unless a process is running. A device would refuse, but over Ethernet without a reason.
    pub(crate) fn between_processes<T>(&self, change: impl FnOnce() -> Result<T>) -> Result<T> {
        self.device().exclusive(|| match Phase::of(self.read(od::process_status())?) {
            Phase::Running => Err(wrong_state("this cannot be done while a process is running")),
            Phase::Idle | Phase::Finished => change(),
        })
    }

    /// Waits, and adds to a timeout what the status says about it.
    fn wait_explained<T>(
        &self,
        what: &str,
        timeout: Duration,
        poll: impl FnMut() -> Result<Option<T>>,
        explain: impl FnOnce(&Status) -> Result<&'static str>,
    ) -> Result<T> {
        self.device().wait_for(what, timeout, poll).map_err(|error: Error| {
            let waited_in_vain = error.kind() == ErrorKind::Timeout && error.address().is_none();
            match waited_in_vain.then(|| explain(&self.status()?)) {
                Some(Ok(explanation)) => error.hint(explanation),
                _ => error,
            }
        })
    }
}
