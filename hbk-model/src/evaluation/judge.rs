//! Judges one tolerance window after another on a finished curve.

use hbk_od::mp85a::{WindowMode, WindowResult};

use super::geometry::Shape;
use super::measure::mean;
use super::passage::{Passage, explain_miss};
use super::reason::Findings;
use super::{
    Corners, Criteria, Extremes, HapticFigure, Haptics, InvalidWindow, Point, Position, Reference, Sequence,
    Side, Sides, SwitchingPoint, Violation, Window, WindowReport,
};

pub(super) struct Judge<'a> {
    curve: &'a [Point],
    switching: &'a [SwitchingPoint],
    sequence: Sequence,
    x_reference: Option<Reference>,
    /// The index from which the next sequence window is active; `None` if it never is.
    turn: Option<usize>,
}

impl<'a> Judge<'a> {
    pub fn new(
        criteria: &Criteria,
        curve: &'a [Point],
        switching: &'a [SwitchingPoint],
        x_reference: Option<Reference>,
    ) -> Self {
        Self { curve, switching, sequence: criteria.sequence, x_reference, turn: Some(0) }
    }

    /// Sequence windows must come in their order.
    pub fn window(&mut self, number: u8, window: &Window, y_reference: Option<Reference>) -> WindowReport {
        let mut report = WindowReport::new(number, !window.is(WindowMode::NOT_IN_VERDICT));
        let first = if window.is(WindowMode::SEQUENCE) { self.turn.take() } else { Some(0) };
        let placed = place(window, self.x_reference, y_reference);
        report.corners = placed.ok();
        let findings = match (placed, first) {
            (Ok(corners), Some(first)) => self.measure(window, &Shape::new(corners), first, &mut report),
            (placed, _) => {
                let mut findings = Findings::default();
                findings.add(
                    WindowResult::ENTRY_ERROR,
                    placed.err().unwrap_or(Violation::NotActivated),
                    None,
                );
                findings
            }
        };
        report.concluded(findings)
    }

    fn measure(
        &mut self,
        window: &Window,
        shape: &Shape,
        first: usize,
        report: &mut WindowReport,
    ) -> Findings {
        let sides = window.judged_sides();
        let (entry, exit) = sides.unwrap_or((Sides::ANY, Sides::ANY));
        let mut passage = Passage::new(*shape, entry, exit, window.is_real_time());
        passage.skip_to(first, self.curve);
        passage.finish(self.curve);
        if window.is(WindowMode::SEQUENCE) {
            self.turn = match self.sequence {
                Sequence::AfterEntry => passage.entered,
                // The last point inside may lie on an edge that the next window shares.
                Sequence::AfterExit => {
                    passage.left.map(|left| left.saturating_sub(1).max(passage.inside().start))
                }
            };
        }

        let inside = self.curve.get(passage.inside()).unwrap_or(&[]);
        let mut findings = if sides.is_some() { passage.findings } else { Findings::default() };
        report.status = passage.status();
        report.extremes = Extremes::of(inside).or(passage.crossing.map(Extremes::at));
        report.mean = mean(inside).or(passage.crossing);

        let active = self.curve.get(first..).unwrap_or(&[]);
        let [across, along] =
            [(WindowMode::X_MEAN, Sides::Y), (WindowMode::Y_MEAN, Sides::X)].map(|(mode, ends)| {
                window.is(mode).then(|| judge_mean(shape, active, ends, &mut findings)).flatten()
            });
        if let (Some((for_x, _)), Some((for_y, run))) = (across.or(along), along.or(across)) {
            report.mean = Some(Position::new(for_x.x, for_y.y));
            report.extremes = Extremes::of(run);
        }
        if window.is(WindowMode::HAPTIC_TEST) {
            let after = passage.left.and_then(|left| self.curve.get(left));
            let fell_out =
                after.is_some_and(|point| shape.beyond(point.position()).first() == Some(Side::Bottom));
            report.haptics = Haptics::of(inside).map(|haptics| haptics.judged(&window.haptics, fell_out));
            judge_haptics(report.haptics, &mut findings);
        }
        if window.is(WindowMode::SWITCH_TEST) {
            report.switching = window.switch.judge(shape, self.switching, first, &mut findings);
        }
        findings
    }
}

/// The window's corners in absolute coordinates.
pub(super) fn place(
    window: &Window,
    x_reference: Option<Reference>,
    y_reference: Option<Reference>,
) -> Result<Corners, Violation> {
    // The other faults show in the test that they spoil.
    if let Err(InvalidWindow::Shape | InvalidWindow::SlantedHaptics) = window.validate() {
        return Err(Violation::InvalidShape);
    }
    let offset = |mode, reference: Option<Reference>, missing| {
        if window.is(mode) { reference.map(|reference| reference.offset).ok_or(missing) } else { Ok(0.0) }
    };
    Ok(window.effective_corners().shifted(Position::new(
        offset(WindowMode::X_RELATIVE, x_reference, Violation::NoXReference)?,
        offset(WindowMode::Y_RELATIVE, y_reference, Violation::NoYReference)?,
    )))
}

/// Takes the first run of points between the two `ends`, whether or not they are inside.
fn judge_mean<'a>(
    shape: &Shape,
    curve: &'a [Point],
    ends: Sides,
    findings: &mut Findings,
) -> Option<(Position, &'a [Point])> {
    let is_outside = |point: &Point| shape.beyond(point.position()).intersects(ends);
    let run = curve.split(is_outside).find(|run| !run.is_empty()).unwrap_or(&[]);
    let Some(mean) = mean(run) else {
        let (violation, position) = explain_miss(shape, curve);
        findings.add(WindowResult::ENTRY_ERROR, violation, position);
        return None;
    };
    if let Some(side) = (shape.beyond(mean) - ends).first() {
        findings.add(WindowResult::empty(), Violation::Mean(side), Some(mean));
    }
    Some((mean, run))
}

fn judge_haptics(haptics: Option<Haptics>, findings: &mut Findings) {
    let Some(haptics) = haptics else {
        return findings.add(WindowResult::empty(), Violation::NoPoints, None);
    };
    if let Some(figure) = HapticFigure::ALL.into_iter().find(|figure| haptics.failed(*figure)) {
        findings.add(WindowResult::empty(), Violation::Haptic(figure), haptics.click.map(|[peak, _]| peak));
    }
}
