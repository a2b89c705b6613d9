//! Runs strokes by itself, as a press's controller would.

use std::time::Duration;

use hbk_od::Instant;

use super::models::Simulated;
use super::rig::Rig;

/// The controller acts at whole multiples of this many microseconds of model time.
const SCAN_MICROS: u64 = 5_000;
/// The time at rest before the next stroke, in which the filter settles.
const REST: Duration = Duration::from_millis(100);
/// How long the ram stays down for a process that the device is to end by its own conditions.
const DWELL: Duration = Duration::from_millis(100);

/// What a device says to a controller that wants to run a stroke.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Clearance {
    NotReady,
    /// It has started a process, which the controller must stop.
    Started,
    /// It starts by its own conditions, or knows no processes.
    Watching,
}

#[derive(Debug, Clone, Copy)]
enum Step {
    Waiting,
    Stroke(Clearance),
    Dwelling(Instant),
    Withdrawing,
}

#[derive(Debug)]
pub(super) struct Plc {
    step: Step,
    remaining: u64,
    completed: u64,
    period: Duration,
    earliest_start: Instant,
}

impl Plc {
    pub fn new() -> Self {
        Self {
            step: Step::Waiting,
            remaining: 0,
            completed: 0,
            period: Duration::ZERO,
            earliest_start: Instant::ZERO,
        }
    }

    /// Orders more strokes, `period` from one start to the next.
    pub fn order(&mut self, count: u64, period: Duration, not_before: Instant) {
        if self.remaining == 0 {
            self.earliest_start = self.earliest_start.max(not_before);
        }
        self.remaining = self.remaining.saturating_add(count);
        self.period = period;
    }

    pub fn remaining(&self) -> u64 {
        self.remaining
    }

    pub fn completed(&self) -> u64 {
        self.completed
    }

    /// When [`scan`](Self::scan) is next due, if there is work.
    pub fn next_scan(&self, now: Instant) -> Option<Instant> {
        let after = if let Step::Waiting = self.step { self.earliest_start.as_micros() } else { 0 };
        let scans = after.max(now.as_micros().saturating_add(1)).div_ceil(SCAN_MICROS);
        scans.checked_mul(SCAN_MICROS).filter(|_| self.remaining > 0).map(Instant::from_micros)
    }

    pub fn scan(&mut self, now: Instant, model: &mut dyn Simulated, rig: &mut Rig) {
        match self.step {
            Step::Waiting if rig.is_resting() => {
                let clearance = model.request_stroke();
                if clearance != Clearance::NotReady {
                    rig.drive_stroke();
                    self.earliest_start = now + self.period;
                    self.step = Step::Stroke(clearance);
                }
            }
            Step::Waiting => {}
            Step::Stroke(Clearance::Started) if rig.is_holding() => self.finish(now, model, rig),
            _ if rig.is_resting() => self.finish(now, model, rig),
            Step::Stroke(_) if rig.is_holding() => self.step = Step::Dwelling(now + DWELL),
            Step::Dwelling(until) if now >= until => {
                rig.withdraw(now);
                self.step = Step::Withdrawing;
            }
            _ => {}
        }
    }

    fn finish(&mut self, now: Instant, model: &mut dyn Simulated, rig: &Rig) {
        if rig.is_in_process() || matches!(self.step, Step::Stroke(Clearance::Started)) {
            model.end_stroke();
        }
        self.step = Step::Waiting;
        self.remaining -= 1;
        self.completed += 1;
        self.earliest_start = self.earliest_start.max(now + REST);
    }
}
