//! Everything that decides whether a curve passes, and the order in which it is applied.

use hbk_od::mp85a::{EvaluationMode, WindowMode};

use super::judge::Judge;
use super::measure::mean;
use super::{
    Band, Evaluation, Extremes, Limits, Point, Reason, Reference, Subject, SwitchingPoint, Violation, Window,
    XReference, YReference,
};

/// The number of tolerance windows.
pub const WINDOW_COUNT: usize = 9;

/// When a sequence window hands over to the one with the next higher number.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sequence {
    /// Once the curve has entered it.
    AfterEntry,
    /// Once the curve has left it.
    AfterExit,
}

/// The evaluation settings of a parameter set.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Criteria {
    /// Whether the windows or the band judge the curve.
    pub method: EvaluationMode,
    /// A value outside it ends the process as not OK. A device checks every sample against it.
    pub alarm: Limits,
    /// A stored point outside it ends the process as not OK. Its size sets the hysteresis of the
    /// start, stop and end conditions.
    pub range: Limits,
    /// The tolerance windows; window 1 is the first.
    pub windows: [Option<Window>; WINDOW_COUNT],
    /// When a sequence moves on.
    pub sequence: Sequence,
    /// From where relative x values count.
    pub x_reference: XReference,
    /// The coordinate that this reference has on the relative axis.
    pub x_target: f32,
    /// From where relative y values count.
    pub y_reference: YReference,
    /// The tolerance band or envelope.
    pub band: Band,
}

impl Default for Criteria {
    fn default() -> Self {
        Self::new()
    }
}

impl Criteria {
    /// The factory state: no tolerance windows, and the alarm and range windows wide open.
    pub const fn new() -> Self {
        Self {
            method: EvaluationMode::Windows,
            alarm: Limits::OPEN,
            range: Limits::OPEN,
            windows: [None; WINDOW_COUNT],
            sequence: Sequence::AfterEntry,
            x_reference: XReference::FallingThrough(0.0),
            x_target: 0.0,
            y_reference: YReference::Minimum,
            band: Band::EMPTY,
        }
    }

    /// The windows that judge a curve, with their numbers. With a band or envelope there are none.
    pub fn active_windows(&self) -> impl Iterator<Item = (u8, &Window)> {
        let numbered =
            (1..).zip(&self.windows).filter_map(|(number, window)| Some((number, window.as_ref()?)));
        numbered.filter(|(_, window)| self.method == EvaluationMode::Windows && window.is(WindowMode::ACTIVE))
    }

    /// Judges a stored curve. `switching` matters to switch windows only.
    ///
    /// A point outside the alarm or range window would have ended the process, so the points after
    /// it are left out.
    pub fn evaluate(&self, curve: &[Point], switching: &[SwitchingPoint]) -> Evaluation {
        let (curve, interruption) = self.cut(curve);
        let band = match self.method {
            EvaluationMode::Windows => Ok(()),
            EvaluationMode::Band => self.band.judge_band(curve).map_err(|failure| (Subject::Band, failure)),
            EvaluationMode::Envelope => {
                self.band.judge_envelope(curve).map_err(|failure| (Subject::Envelope, failure))
            }
            _ => Err((Subject::Curve, (Violation::UnknownMethod, None))),
        };
        let mut evaluation = Evaluation {
            interruption,
            band: band.err().map(|(subject, (violation, point))| Reason::new(subject, violation, point)),
            windows: [None; WINDOW_COUNT],
            extremes: Extremes::of(curve),
            mean: mean(curve),
            x_reference: None,
            y_reference: None,
        };
        self.judge_windows(curve, switching, &mut evaluation);
        evaluation
    }

    /// The points up to the first that ends a process, and why it does.
    fn cut<'a>(&self, curve: &'a [Point]) -> (&'a [Point], Option<Reason>) {
        for (index, point) in curve.iter().enumerate() {
            let position = point.position();
            if !position.is_finite() {
                return (
                    curve.split_at(index).0,
                    Some(Reason::new(Subject::Curve, Violation::NotFinite, None)),
                );
            }
            for (subject, limits) in [(Subject::Alarm, &self.alarm), (Subject::Range, &self.range)] {
                if let Some(side) = limits.beyond(position).first() {
                    let reason = Reason::new(subject, Violation::Outside(side), Some(position));
                    return (curve.split_at(index + 1).0, Some(reason));
                }
            }
        }
        (curve, None)
    }

    fn judge_windows(&self, curve: &[Point], switching: &[SwitchingPoint], evaluation: &mut Evaluation) {
        let uses = |mode| self.active_windows().any(|(_, window)| window.is(mode));
        if uses(WindowMode::X_RELATIVE) {
            evaluation.x_reference = self.x_reference.find(curve).map(|x| Reference::new(x, self.x_target));
        }
        let mut judge = Judge::new(self, curve, switching, evaluation.x_reference);
        // Window 1 waits for the reference from window 2, unless window 2 waits for it.
        let postponed = match &self.windows {
            [Some(first), Some(second), ..] => {
                first.is(WindowMode::Y_RELATIVE)
                    && !(first.is(WindowMode::SEQUENCE) && second.is(WindowMode::SEQUENCE))
            }
            _ => false,
        };
        let second_first = self.active_windows().filter(|(number, _)| postponed && *number == 2);
        let others = self.active_windows().filter(|(number, _)| !postponed || *number != 2);
        for (number, window) in second_first.chain(others) {
            let report = judge.window(number, window, evaluation.y_reference);
            if number == 2 && uses(WindowMode::Y_RELATIVE) {
                evaluation.y_reference = self.y_reference.find(&report).map(|y| Reference::new(y, 0.0));
            }
            if let Some(slot) = evaluation.windows.get_mut(usize::from(number) - 1) {
                *slot = Some(report);
            }
        }
    }
}
