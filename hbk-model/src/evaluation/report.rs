//! The results of an evaluation.

use hbk_od::mp85a::{WindowResult, WindowStatus};

use super::reason::Findings;
use super::{Corners, Extremes, Haptics, Position, Reason, Reference, Subject, SwitchingPoint, WINDOW_COUNT};

/// What one tolerance window made of a curve.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct WindowReport {
    /// The window, 1 to 9.
    pub number: u8,
    /// Whether it counts towards the verdict.
    pub counts: bool,
    /// The result word, as the device reports it.
    pub result: WindowResult,
    /// Where the curve ended up.
    pub status: WindowStatus,
    /// The first thing that went wrong; `None` if the window is OK.
    pub reason: Option<Reason>,
    /// Its corners as placed; `None` for a relative window whose reference was not found.
    pub corners: Option<Corners>,
    /// The outermost points of the pass that was judged; `None` if there was no pass.
    pub extremes: Option<Extremes>,
    /// The mean values of that pass.
    pub mean: Option<Position>,
    /// Where a switch window's switch changed state.
    pub switching: Option<SwitchingPoint>,
    /// The figures of a haptic window.
    pub haptics: Option<Haptics>,
}

impl WindowReport {
    pub(super) const fn new(number: u8, counts: bool) -> Self {
        Self {
            number,
            counts,
            result: WindowResult::empty(),
            status: WindowStatus::Outside,
            reason: None,
            corners: None,
            extremes: None,
            mean: None,
            switching: None,
            haptics: None,
        }
    }

    pub(super) fn concluded(mut self, findings: Findings) -> Self {
        let subject = Subject::Window(self.number);
        self.reason = findings.first.map(|(violation, point)| Reason::new(subject, violation, point));
        self.result = if self.reason.is_none() { WindowResult::OK } else { findings.flags };
        self
    }

    /// Whether the curve passed this window.
    pub const fn is_ok(&self) -> bool {
        self.result.contains(WindowResult::OK)
    }
}

/// The verdict on a curve, with everything that led to it.
#[derive(Debug, Clone, PartialEq)]
pub struct Evaluation {
    /// What cut the process short.
    pub(crate) interruption: Option<Reason>,
    pub(super) band: Option<Reason>,
    pub(super) windows: [Option<WindowReport>; WINDOW_COUNT],
    pub(super) extremes: Option<Extremes>,
    pub(super) mean: Option<Position>,
    pub(super) x_reference: Option<Reference>,
    pub(super) y_reference: Option<Reference>,
}

impl Evaluation {
    /// Whether the part passes.
    pub fn is_ok(&self) -> bool {
        self.reasons().next().is_none()
    }

    /// Why it does not: first what cut the process short, then each failed window that counts.
    pub fn reasons(&self) -> impl Iterator<Item = Reason> + '_ {
        let windows = self.windows().filter(|window| window.counts).filter_map(|window| window.reason);
        self.interruption.into_iter().chain(self.band).chain(windows)
    }

    /// The report of tolerance window 1 to 9, if it was active.
    pub fn window(&self, number: u8) -> Option<&WindowReport> {
        self.windows.get(usize::from(number).checked_sub(1)?)?.as_ref()
    }

    /// The reports of all active windows.
    pub fn windows(&self) -> impl Iterator<Item = &WindowReport> {
        self.windows.iter().flatten()
    }

    /// The outermost points of the whole curve.
    pub const fn extremes(&self) -> Option<Extremes> {
        self.extremes
    }

    /// Where the curve put the relative x axis, if a window uses it.
    pub const fn x_reference(&self) -> Option<Reference> {
        self.x_reference
    }

    /// Where the curve put the relative y axis, if a window uses it.
    pub const fn y_reference(&self) -> Option<Reference> {
        self.y_reference
    }
}
