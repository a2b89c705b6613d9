//! The state machine of a process, and its curve memory.

use hbk_od::Instant;
use hbk_od::mp85a::{AlarmReason, EndReason};

use super::ProcessSettings;
use super::condition::{START_HYSTERESIS, STOP_HYSTERESIS, Watch};
use super::settings::{has_moved, micros};
use super::stop::Stop;
use super::switches::Switches;
use crate::evaluation::{
    Criteria, Evaluation, LiveWindows, Point, Position, Reason, Side, Subject, SwitchingPoint, Violation,
    WindowReport,
};

/// The most points that a curve has.
pub const CURVE_CAPACITY: usize = 4000;

/// How far a process has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Phase {
    /// None is running. The results are those of the last one.
    Idle,
    /// Points are being stored.
    Measuring,
    /// The stop condition is met, and points are stored for the overshoot time.
    Overshoot,
    /// The curve is complete, and the process waits for its end.
    Stopped,
}

/// What started a process from outside.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Trigger {
    /// The rising edge of the start signal.
    Signal,
    /// The start command. No end condition applies to such a process (manual 20.10).
    Command,
}

/// A step in a process. Every process gives all three, in this order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Event {
    /// The last results are gone, and recording has begun.
    Started,
    /// Recording is over.
    Stopped,
    /// The process is over and has been judged.
    Ended,
}

/// What ends the running process, besides [`Process::handle_stop`].
#[derive(Debug, Clone, Copy)]
enum End {
    External,
    StartLeft,
    Level(Watch),
}

/// Starts, records, stops and judges processes, one after another.
///
/// [`configure`](Self::configure) it, then give it every sample, between processes too, and the
/// start and stop signals as they come. After each `handle_*` call, take the events from
/// [`poll_event`](Self::poll_event). It holds the curve, which makes it about 52 kB.
#[derive(Debug, Clone)]
pub struct Process {
    settings: ProcessSettings,
    criteria: Criteria,
    start: Option<Watch>,
    stop: Stop,
    end: End,
    /// Microseconds.
    max_time: u64,
    phase: Phase,
    started_at: Instant,
    events: heapless::Deque<Event, 6>,
    curve: heapless::Vec<Point, CURVE_CAPACITY>,
    switches: Switches,
    live: LiveWindows,
    end_reason: Option<EndReason>,
    /// The measured values when a stop condition stopped the recording.
    pub(super) stopped_at: Position,
    evaluation: Option<Evaluation>,
}

impl Default for Process {
    fn default() -> Self {
        Self::new()
    }
}

impl Process {
    /// Idle, with [`ProcessSettings::new`] and [`Criteria::new`].
    pub const fn new() -> Self {
        Self {
            settings: ProcessSettings::new(),
            criteria: Criteria::new(),
            start: None,
            stop: Stop::External,
            end: End::External,
            max_time: 0,
            phase: Phase::Idle,
            started_at: Instant::ZERO,
            events: heapless::Deque::new(),
            curve: heapless::Vec::new(),
            switches: Switches::new(),
            live: LiveWindows::new(),
            end_reason: None,
            stopped_at: Position::new(0.0, 0.0),
            evaluation: None,
        }
    }

    /// Takes the settings for the processes to come, and keeps the last results. Returns `false`,
    /// and changes nothing, while a process runs.
    pub fn configure(&mut self, settings: ProcessSettings, criteria: &Criteria) -> bool {
        if self.phase != Phase::Idle {
            return false;
        }
        // Other edits leave the start condition armed.
        if (settings.start_condition(), criteria.range)
            != (self.settings.start_condition(), self.criteria.range)
        {
            let spans = criteria.range.spans();
            self.start =
                settings.start_condition().map(|condition| Watch::new(condition, spans, START_HYSTERESIS));
        }
        self.settings = settings;
        self.criteria.clone_from(criteria);
        true
    }

    /// Starts a process. Returns `false` if one is running.
    pub fn handle_start(&mut self, now: Instant, trigger: Trigger) -> bool {
        let idle = self.phase == Phase::Idle;
        if idle {
            self.begin(now, Some(trigger));
        }
        idle
    }

    /// The start signal fell, or the stop command came: a running process ends at once.
    pub fn handle_stop(&mut self) {
        if self.phase != Phase::Idle {
            self.finish(EndReason::ExternalStop);
        }
    }

    /// Takes one sample of x and y. `switches` has the level of input 1 in bit 0, and so on, for
    /// the inputs under test. The start condition starts a process only while `ready`.
    #[inline]
    pub fn handle_sample(&mut self, now: Instant, values: [f32; 2], switches: u8, ready: bool) {
        let start_met = self.start.as_mut().is_some_and(|start| start.handle_sample(values));
        if start_met {
            if self.phase == Phase::Idle && ready {
                self.begin(now, None);
            }
            // A stroke that was missed is not joined halfway.
            self.start.iter_mut().for_each(Watch::disarm);
        }
        if matches!(self.phase, Phase::Measuring | Phase::Overshoot) {
            self.record(now.as_micros().saturating_sub(self.started_at.as_micros()), values, switches);
        }
        if self.phase != Phase::Idle {
            let ended = match &mut self.end {
                End::External => false,
                End::StartLeft => self.start.is_some_and(|start| start.is_left(values)),
                End::Level(watch) => watch.handle_sample(values),
            };
            if ended {
                self.finish(EndReason::ExternalStop);
            }
        }
    }

    /// The next thing that has happened.
    #[inline]
    pub fn poll_event(&mut self) -> Option<Event> {
        self.events.pop_front()
    }

    fn begin(&mut self, now: Instant, trigger: Option<Trigger>) {
        let spans = self.criteria.range.spans();
        self.stop = Stop::new(&self.settings, spans);
        self.end = match (trigger, self.settings.end_condition()) {
            (Some(Trigger::Command), _) => End::External,
            (_, Some(condition)) => End::Level(Watch::new(condition, spans, STOP_HYSTERESIS)),
            (None, None) if !self.settings.has_signal => End::StartLeft,
            (_, None) => End::External,
        };
        self.max_time = Some(micros(self.settings.max_time)).filter(|time| *time > 0).unwrap_or(u64::MAX);
        self.started_at = now;
        self.curve.clear();
        self.switches = Switches::new();
        self.live.start(&self.criteria);
        (self.end_reason, self.stopped_at, self.evaluation) = (None, Position::default(), None);
        self.enter(Phase::Measuring, Event::Started);
    }

    #[inline]
    fn record(&mut self, elapsed: u64, values: [f32; 2], switches: u8) {
        let position = Position::new(values[0], values[1]);
        if let Err(reason) = self.store(elapsed, position) {
            return self.finish(reason);
        }
        if self
            .switches
            .handle_sample(elapsed, switches, position, self.curve.len().saturating_sub(1))
            .is_err()
        {
            return self.finish(EndReason::TooManySwitchings);
        }
        if let Some(reason) = self.stop.handle_sample(elapsed, values) {
            self.stopped_at = position;
            self.stop_recording(reason);
        } else if elapsed >= self.max_time {
            self.finish(EndReason::MaxTime);
        } else if matches!(self.stop, Stop::Overshoot { .. }) {
            self.phase = Phase::Overshoot;
        }
    }

    /// Data reduction. The sample that raises an alarm is stored too, so that the curve shows it.
    #[inline]
    fn store(&mut self, elapsed: u64, position: Position) -> Result<(), EndReason> {
        let alarm = self.criteria.alarm.beyond(position);
        let increments = self.settings.increments;
        let is_new = |last: &Point| {
            has_moved(last.x, position.x, increments.x) || has_moved(last.y, position.y, increments.y)
        };
        if alarm.is_empty() && !self.curve.last().is_none_or(is_new) {
            return Ok(());
        }
        let point = Point::new(position.x, position.y, (elapsed as f64 * 1e-6) as f32);
        let stored = self.curve.push(point).is_ok();
        if stored && position.is_finite() {
            self.live.handle_point(&self.criteria, &self.curve);
        }
        match alarm.first() {
            Some(side) => {
                self.stopped_at = position;
                Err(ALARMS[side as usize].1)
            }
            None if !stored => Err(EndReason::BufferOverflow),
            None if !self.criteria.range.beyond(position).is_empty() => Err(EndReason::LeftRange),
            None => Ok(()),
        }
    }

    fn stop_recording(&mut self, reason: EndReason) {
        self.end_reason = Some(reason);
        self.enter(Phase::Stopped, Event::Stopped);
    }

    fn finish(&mut self, reason: EndReason) {
        if self.phase != Phase::Stopped {
            self.stop_recording(reason);
        }
        let mut evaluation = self.criteria.evaluate(&self.curve, &self.switches.points);
        // With the memory full, the curve cannot show what ended it.
        if let (None, Some(side)) = (evaluation.interruption, self.alarm_side()) {
            evaluation.interruption =
                Some(Reason::new(Subject::Alarm, Violation::Outside(side), Some(self.stopped_at)));
        } else if reason == EndReason::BufferOverflow {
            let last = self.curve.last().map(|point| point.position());
            evaluation.interruption = Some(Reason::new(Subject::Curve, Violation::Overflow, last));
        }
        self.evaluation = Some(evaluation);
        self.enter(Phase::Idle, Event::Ended);
    }

    fn enter(&mut self, phase: Phase, event: Event) {
        self.phase = phase;
        // A caller that never polls loses the oldest events only.
        if let Err(event) = self.events.push_back(event) {
            self.events.pop_front();
            self.events.push_back(event).ok();
        }
    }

    /// How far the process has come.
    #[inline]
    pub const fn phase(&self) -> Phase {
        self.phase
    }

    /// The control settings in force.
    pub const fn settings(&self) -> &ProcessSettings {
        &self.settings
    }

    /// The criteria in force.
    pub const fn criteria(&self) -> &Criteria {
        &self.criteria
    }

    /// The points stored so far, or the last process's curve.
    #[inline]
    pub fn curve(&self) -> &[Point] {
        &self.curve
    }

    /// The switching points recorded so far, or those of the last process.
    pub fn switching_points(&self) -> &[SwitchingPoint] {
        &self.switches.points
    }

    /// Whether neither a real-time window that counts nor the alarm window has been violated.
    #[inline]
    pub fn online_ok(&self) -> bool {
        self.live.is_ok() && self.alarm_side().is_none()
    }

    /// Why the recording stopped, once it has.
    pub const fn end_reason(&self) -> Option<EndReason> {
        self.end_reason
    }

    /// How the alarm window was left, if it was.
    pub fn alarm_reason(&self) -> Option<AlarmReason> {
        self.alarm_side().map(|side| ALARMS[side as usize].0)
    }

    fn alarm_side(&self) -> Option<Side> {
        let reason = self.end_reason?;
        Side::ALL.into_iter().find(|side| ALARMS[*side as usize].1 == reason)
    }

    /// The verdict on the last process, until the next one starts.
    #[inline]
    pub const fn evaluation(&self) -> Option<&Evaluation> {
        self.evaluation.as_ref()
    }

    /// The report of tolerance window 1 to 9. During a process only real-time windows have one,
    /// without extremes, and it is OK until the window is violated.
    pub fn window(&self, number: u8) -> Option<WindowReport> {
        match &self.evaluation {
            Some(evaluation) => evaluation.window(number).copied(),
            None => self.live.report(number),
        }
    }
}

/// For each of [`Side::ALL`].
const ALARMS: [(AlarmReason, EndReason); 4] = [
    (AlarmReason::XTooSmall, EndReason::XTooSmall),
    (AlarmReason::XTooBig, EndReason::XTooBig),
    (AlarmReason::YTooSmall, EndReason::YTooSmall),
    (AlarmReason::YTooBig, EndReason::YTooBig),
];
