//! The result of a process: the device's verdict, and the reasons for it.

use std::fmt;

use hbk_model::evaluation::{Evaluation, Point};
use hbk_od::mp85a::{
    self as od, AlarmReason, Channel, ChannelStatus2, EvaluationMode, ProcessStatus, Side, ToleranceWindow,
    Unit, WindowStatus,
};

use super::channel::describe_faults;
use super::observation::Observation;
use super::process::Snapshot;
use super::{
    Curve, EndReason, Mark, Mp85a, Position, Reason, Subject, SwitchingPoint, Verdict, Violation,
    WindowReport, if_reachable, malformed, wrong_state,
};
use crate::{ErrorKind, Result};

/// What the device made of one process. It prints as `NOK: window 2: left through the top at 4.1 mm`.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct ProcessResult {
    /// The process counter.
    pub number: u32,
    /// The device's verdict.
    pub verdict: Verdict,
    /// Why the verdict is NOK: at least one reason then, and none if it is OK.
    pub reasons: Vec<Reason>,
    /// The device's report of each tolerance window in use.
    pub windows: Vec<WindowReport>,
    /// Why the measurement ended.
    pub end_reason: EndReason,
    /// The last point of the curve.
    pub last_point: Position,
    /// Where switches changed state (-S variants). PROFIBUS cannot read them.
    pub switching_points: Vec<SwitchingPoint>,
    /// The faults that make the values of x and of y meaningless, as seen while the measurement was
    /// awaited and when the result was read. The verdict need not reflect them.
    pub channel_faults: [ChannelStatus2; 2],
    /// The name of the workpiece, as last seen during the process, or else when the result was read.
    pub workpiece: String,
    /// The flash parameter set that was loaded last, noted likewise; 0 is the factory set.
    pub parameter_set: u16,
    /// The unit of x.
    pub x_unit: Unit,
    /// The unit of y.
    pub y_unit: Unit,
    /// Kept if it was fetched to find the points of violation.
    pub(super) curve: Option<Curve>,
}

impl ProcessResult {
    /// Whether the device passed the part. Trust that only if there are no [`warnings`](Self::warnings).
    pub fn is_ok(&self) -> bool {
        self.verdict == Verdict::Ok
    }

    /// Each reason in words, with the channels' units.
    pub fn explanations(&self) -> Vec<String> {
        let worded =
            |reason: &Reason| reason.with_units(self.x_unit.symbol(), self.y_unit.symbol()).to_string();
        self.reasons.iter().map(worded).collect()
    }

    /// Each channel's faults in words, such as `channel y: transducer error`.
    pub fn warnings(&self) -> Vec<String> {
        let worded = |(channel, faults): (Channel, _)| {
            Some(format!("channel {}: {}", channel.label(), describe_faults(faults)?))
        };
        Channel::ALL.into_iter().zip(self.channel_faults).filter_map(worded).collect()
    }

    /// The report of tolerance window 1 to 9, if it was in use.
    pub fn window(&self, number: u8) -> Option<&WindowReport> {
        self.windows.iter().find(|window| window.number == number)
    }

    /// Marks the process after this one. Waiting for it skips no process without saying so.
    pub fn next_process(&self) -> Mark {
        Mark::after(self.number)
    }

    /// Takes from our own evaluation what the device does not tell, wherever the two agree.
    fn refine(&mut self, ours: &Evaluation) {
        for window in &mut self.windows {
            if let Some(own) = ours.window(window.number).filter(|own| own.result == window.result) {
                (window.reason, window.switching) = (own.reason, own.switching);
            }
        }
        for reason in &mut self.reasons {
            let refined = match reason.subject {
                Subject::Window(number) => {
                    self.windows.iter().find(|it| it.number == number).and_then(|it| it.reason)
                }
                subject => ours.reasons().find(|own| {
                    own.subject == subject
                        && [own.violation, Violation::Unexplained].contains(&reason.violation)
                }),
            };
            *reason = refined.unwrap_or(*reason);
        }
        // The device has no object for the band's result, so only our evaluation can name it.
        self.reasons
            .extend(ours.reasons().filter(|own| matches!(own.subject, Subject::Band | Subject::Envelope)));
    }
}

impl fmt::Display for ProcessResult {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.explanations().join("; ") {
            reasons if reasons.is_empty() => self.verdict.fmt(f)?,
            reasons => write!(f, "{}: {reasons}", self.verdict)?,
        }
        match self.warnings().join("; ") {
            warnings if warnings.is_empty() => Ok(()),
            warnings => write!(f, " (warning: {warnings})"),
        }
    }
}

impl Mp85a {
    pub(super) fn read_result(&self, process: Snapshot, seen: &Observation) -> Result<ProcessResult> {
        let mut result = self.while_last(process, || self.read_result_objects(process, seen))?;
        if result.is_ok() {
            return Ok(result);
        }
        // The verdict stands even if the points of violation cannot be found.
        match self.locate_violations(process, &mut result) {
            Err(error) if error.kind() == ErrorKind::Interrupted => return Err(error),
            Err(error) => {
                tracing::warn!("cannot locate the violations of process {}: {error}", result.number)
            }
            Ok(()) => {}
        }
        if result.reasons.is_empty() {
            result.reasons.push(Reason::new(Subject::Curve, Violation::Unexplained, None));
        }
        Ok(result)
    }

    fn read_result_objects(&self, process: Snapshot, seen: &Observation) -> Result<ProcessResult> {
        let mut result = ProcessResult {
            number: process.number,
            verdict: verdict_of(process.status)?,
            // These first, because a PLC soon moves on to the next part.
            workpiece: seen.workpiece().map_or_else(|| self.read_text(od::workpiece_current()), Ok)?,
            parameter_set: seen.parameter_set.map_or_else(|| self.read(od::parameter_set_current()), Ok)?,
            x_unit: self.read(od::unit(Channel::X))?,
            y_unit: self.read(od::unit(Channel::Y))?,
            channel_faults: self.add_channel_faults(seen.channel_faults)?,
            reasons: Vec::new(),
            windows: self.window_reports()?,
            end_reason: self.read(od::process_end_reason())?,
            last_point: Position::new(self.read(od::process_last_x())?, self.read(od::process_last_y())?),
            switching_points: if_reachable(self.switching_points())?.unwrap_or_default(),
            curve: None,
        };
        if !result.is_ok() {
            result.reasons.extend(interruption(self.read(od::process_alarm_reason())?, result.end_reason));
            result.reasons.extend(result.windows.iter().filter(|it| it.counts).filter_map(|it| it.reason));
            for (limit, channel) in if_reachable(self.triggered_limits())?.unwrap_or_default() {
                result.reasons.push(Reason::new(Subject::Limit(limit, channel), Violation::Triggered, None));
            }
        }
        Ok(result)
    }

    fn window_reports(&self) -> Result<Vec<WindowReport>> {
        let mut reports = Vec::new();
        if self.read(od::evaluation_mode())? == EvaluationMode::Windows {
            for number in ToleranceWindow::ALL {
                reports.extend(WindowReport::from_objects(number, |address| self.window_number(address))?);
            }
        }
        // A window that was defined after the process has no result.
        reports.retain(|report| report.status != WindowStatus::None || !report.result.is_empty());
        Ok(reports)
    }

    fn switching_points(&self) -> Result<Vec<SwitchingPoint>> {
        let count =
            if self.device().model().has_switch_test() { self.read(od::switching_count())? } else { 0 };
        let read = |point| {
            Ok(SwitchingPoint::new(
                self.read(od::switching_input(point))?.try_into().unwrap_or(u8::MAX),
                self.read(od::switching_direction(point))?,
                Position::new(self.read(od::switching_x(point))?, self.read(od::switching_y(point))?),
                self.read(od::switching_live_point(point))?.into(),
            ))
        };
        od::SwitchingPoint::ALL.into_iter().take(count.into()).map(read).collect()
    }

    fn locate_violations(&self, process: Snapshot, result: &mut ProcessResult) -> Result<()> {
        // The curve first: the next process takes it away, but leaves the criteria.
        let curve = result.curve.insert(self.read_curve(process)?);
        let times = curve.t().unwrap_or_default();
        let points: Vec<_> = curve.points().zip(times).map(|((x, y), &t)| Point::new(x, y, t)).collect();
        let criteria = self.criteria()?;
        if self.read(od::parameter_set_current())? != result.parameter_set {
            return Err(wrong_state("another parameter set has been loaded since"));
        }
        result.refine(&criteria.evaluate(&points, &result.switching_points));
        // PROFIBUS cannot read which limit switches were triggered, so there the curve alone tells.
        let reported = if_reachable(self.read(od::limits_triggered()))?.is_some();
        for (subject, point) in self.limit_crossings(&points)? {
            match result.reasons.iter_mut().find(|reason| reason.subject == subject) {
                Some(reason) => reason.point = Some(point),
                None if reported => {}
                None => result.reasons.push(Reason::new(subject, Violation::Triggered, Some(point))),
            }
        }
        Ok(())
    }
}

pub(super) fn verdict_of(status: ProcessStatus) -> Result<Verdict> {
    match (status.contains(ProcessStatus::OK), status.contains(ProcessStatus::NOK)) {
        (true, false) => Ok(Verdict::Ok),
        (false, true) => Ok(Verdict::Nok),
        _ => Err(malformed(format_args!(
            "process status {:#06X} has a result but no clear verdict",
            status.bits()
        ))),
    }
}

/// What cut the process short.
fn interruption(alarm: AlarmReason, end: EndReason) -> Option<Reason> {
    let outside = |side| (Subject::Alarm, Violation::Outside(side));
    let (subject, violation) = match (alarm, end) {
        (AlarmReason::XTooSmall, _) => outside(Side::Left),
        (AlarmReason::XTooBig, _) => outside(Side::Right),
        (AlarmReason::YTooSmall, _) => outside(Side::Bottom),
        (AlarmReason::YTooBig, _) => outside(Side::Top),
        (_, EndReason::LeftRange) => (Subject::Range, Violation::Unexplained),
        (_, EndReason::BufferOverflow) => (Subject::Curve, Violation::Overflow),
        _ => return None,
    };
    Some(Reason::new(subject, violation, None))
}
