//! The real-time windows of a process that is still running.

use hbk_od::mp85a::WindowMode;

use super::geometry::Shape;
use super::judge::place;
use super::passage::Passage;
use super::{Criteria, Point, Reference, WINDOW_COUNT, WindowReport};

/// Call [`start`](Self::start), then [`handle_point`](Self::handle_point) for every stored point.
#[derive(Debug, Clone)]
pub(crate) struct LiveWindows {
    windows: [Option<(Passage, WindowReport)>; WINDOW_COUNT],
    awaits_reference: bool,
    ok: bool,
}

impl LiveWindows {
    pub const fn new() -> Self {
        Self { windows: [None; WINDOW_COUNT], awaits_reference: false, ok: true }
    }

    pub fn start(&mut self, criteria: &Criteria) {
        *self = Self::new();
        self.awaits_reference = criteria
            .active_windows()
            .any(|(_, window)| window.is_real_time() && window.is(WindowMode::X_RELATIVE));
        self.place(criteria, None);
    }

    fn place(&mut self, criteria: &Criteria, x_reference: Option<Reference>) {
        for (number, window) in criteria.active_windows().filter(|(_, window)| window.is_real_time()) {
            if let (Some(slot @ None), Ok(corners), Some((entry, exit))) = (
                self.windows.get_mut(usize::from(number) - 1),
                place(window, x_reference, None),
                window.judged_sides(),
            ) {
                let mut report = WindowReport::new(number, !window.is(WindowMode::NOT_IN_VERDICT));
                report.corners = Some(corners);
                *slot = Some((Passage::new(Shape::new(corners), entry, exit, true), report));
            }
        }
    }

    /// `curve` ends with the new point. A window placed only now catches up on the earlier ones.
    #[inline]
    pub fn handle_point(&mut self, criteria: &Criteria, curve: &[Point]) {
        if self.awaits_reference
            && let [.., before, after] = curve
            && let Some(x) = criteria.x_reference.between(*before, *after)
        {
            self.awaits_reference = false;
            self.place(criteria, Some(Reference::new(x, criteria.x_target)));
        }
        for (passage, report) in self.windows.iter_mut().flatten() {
            passage.advance(curve);
            self.ok &= !report.counts || passage.findings.first.is_none();
        }
    }

    /// Whether no real-time window that counts has been violated.
    pub const fn is_ok(&self) -> bool {
        self.ok
    }

    /// A real-time window so far. It is OK until it is violated.
    pub fn report(&self, number: u8) -> Option<WindowReport> {
        let (passage, mut report) = (*self.windows.get(usize::from(number).checked_sub(1)?)?)?;
        report.status = passage.status();
        Some(report.concluded(passage.findings))
    }
}
