//! Follows a curve through one window, point by point. Live and stored evaluation share it.

use core::ops::Range;

use hbk_od::mp85a::{WindowResult, WindowStatus};

use super::geometry::{Shape, opposite};
use super::reason::Findings;
use super::{Point, Position, Side, Sides, Violation};

/// The curve's first pass through a window. Later passes are not judged.
///
/// Call [`advance`](Self::advance) whenever the curve has grown, then [`finish`](Self::finish).
#[derive(Debug, Clone, Copy)]
pub(super) struct Passage {
    shape: Shape,
    entry: Sides,
    exit: Sides,
    /// Passing the window by, from this side to the opposite one, fails it at once.
    watched: Option<Side>,
    approached: bool,
    first: usize,
    next: usize,
    /// The sides beyond which the point before `next` lies.
    before: Sides,
    entry_unmet: bool,
    /// The index of the first point inside.
    pub entered: Option<usize>,
    /// The index of the first point outside after that.
    pub left: Option<usize>,
    /// Where the curve stepped over a threshold, with no point on it.
    pub crossing: Option<Position>,
    pub findings: Findings,
}

impl Passage {
    pub fn new(shape: Shape, entry: Sides, exit: Sides, real_time: bool) -> Self {
        let watched = entry
            .first()
            .filter(|side| real_time && entry == Sides::from(*side) && exit.has(opposite(*side)));
        Self {
            shape,
            entry,
            exit,
            watched,
            approached: false,
            first: 0,
            next: 0,
            before: Sides::empty(),
            entry_unmet: false,
            entered: None,
            left: None,
            crossing: None,
            findings: Findings::default(),
        }
    }

    /// Leaves out the points before `index`, except to tell from which side the curve comes.
    pub fn skip_to(&mut self, index: usize, curve: &[Point]) {
        (self.first, self.next) = (index, index);
        if let Some(point) = index.checked_sub(1).and_then(|before| curve.get(before)) {
            self.before = self.shape.beyond(point.position());
        }
    }

    #[inline]
    pub fn advance(&mut self, curve: &[Point]) {
        while self.left.is_none()
            && let Some(point) = curve.get(self.next)
        {
            let beyond = self.shape.beyond(point.position());
            if beyond != self.before || self.next == self.first {
                self.handle_change(curve, point.position(), beyond);
            }
            self.before = beyond;
            self.next += 1;
        }
    }

    fn handle_change(&mut self, curve: &[Point], position: Position, beyond: Sides) {
        if self.entered.is_some() {
            self.leave(beyond, position);
        } else if beyond.is_empty() {
            self.enter(position);
        } else if let Some(crossing) = self.threshold_crossing(curve, position, beyond) {
            self.crossing = Some(crossing);
            self.enter(crossing);
            self.leave(beyond, crossing);
        } else if let Some(side) = self.watched {
            self.approached |= beyond.has(side) || self.before.has(side);
            if self.approached && beyond.has(opposite(side)) {
                self.watched = None;
                self.note_miss(curve.get(..=self.next).unwrap_or(curve));
            }
        }
    }

    /// No point need lie on a threshold, so the line between two points decides.
    fn threshold_crossing(&self, curve: &[Point], position: Position, beyond: Sides) -> Option<Position> {
        if !(self.before | beyond).contains(self.shape.threshold_sides()?) {
            return None;
        }
        self.shape.meets(curve.get(self.next.checked_sub(1)?)?.position(), position)
    }

    fn side_that_counts(&self, beyond: Sides) -> Option<Side> {
        self.shape.threshold_sides().and_then(|sides| (beyond & sides).first()).or(beyond.first())
    }

    fn enter(&mut self, position: Position) {
        self.entered = Some(self.next);
        match self.side_that_counts(self.before) {
            Some(side) if !self.entry.has(side) => {
                self.entry_unmet = self.exit.has(side);
                self.findings.add(WindowResult::ENTRY_ERROR, Violation::Entered(side), Some(position));
            }
            None if !self.entry.is_empty() => {
                self.entry_unmet = true;
                self.findings.add(WindowResult::ENTRY_ERROR, Violation::BeganInside, Some(position));
            }
            _ => {}
        }
    }

    fn leave(&mut self, beyond: Sides, position: Position) {
        self.left = Some(self.next);
        if self.entry_unmet {
            self.findings.flags |= WindowResult::EXIT_BEFORE_ENTRY;
        }
        if let Some(side) = self.side_that_counts(beyond).filter(|side| !self.exit.has(*side)) {
            self.findings.add(WindowResult::EXIT_ERROR, Violation::Left(side), Some(position));
        }
    }

    /// Judges what only the end of the curve can show.
    pub fn finish(&mut self, curve: &[Point]) {
        self.advance(curve);
        if self.entered.is_none() {
            self.note_miss(curve);
        } else if self.left.is_none() && !self.exit.is_empty() {
            let last = curve.last().map(|point| point.position());
            self.findings.add(WindowResult::EXIT_ERROR, Violation::EndedInside, last);
        }
    }

    fn note_miss(&mut self, curve: &[Point]) {
        let (violation, position) = explain_miss(&self.shape, curve.get(self.first..).unwrap_or(&[]));
        let mut flags = WindowResult::ENTRY_ERROR;
        flags.set(WindowResult::EXIT_ERROR, !self.exit.is_empty());
        self.findings.add(flags, violation, position);
    }

    /// The indices of the points inside.
    pub fn inside(&self) -> Range<usize> {
        self.entered.map_or(0..0, |entered| entered..self.left.unwrap_or(self.next))
    }

    pub fn status(&self) -> WindowStatus {
        match (self.entered, self.left) {
            (None, _) => WindowStatus::Outside,
            (Some(_), Some(_)) => WindowStatus::Exited,
            (Some(entered), None) if entered + 1 == self.next => WindowStatus::FirstEntry,
            (Some(_), None) => WindowStatus::Inside,
        }
    }
}

/// How a curve with no point in `shape` went past it, and where it came closest.
pub(super) fn explain_miss(shape: &Shape, curve: &[Point]) -> (Violation, Option<Position>) {
    let positions = || curve.iter().map(|point| point.position());
    let closest = |side: Side, run: &mut dyn Iterator<Item = Position>| {
        let excess = |position: &Position| shape.excess(*position)[side as usize];
        (Violation::Missed(side), run.min_by(|a, b| excess(a).total_cmp(&excess(b))))
    };
    let Some(mut previous) = positions().next() else { return (Violation::NoPoints, None) };
    for (index, position) in positions().enumerate() {
        let (before, beyond) = (shape.beyond(previous), shape.beyond(position));
        if !before.intersects(beyond)
            && let Some(meeting) = shape.meets(previous, position)
        {
            return (Violation::Skipped, Some(meeting));
        }
        if shape.threshold_sides() == Some(Sides::Y) && (before | beyond).contains(Sides::Y) {
            return missed_at(shape, shape.crossing(Side::Top, previous, position), Sides::X);
        }
        if (before | beyond).contains(Sides::X) && !(before & beyond).intersects(Sides::X) {
            return missed_at(shape, shape.crossing(Side::Left, previous, position), Sides::Y);
        }
        if let Some(side @ (Side::Bottom | Side::Top)) = beyond.first() {
            let mut run = positions().skip(index).take_while(|position| shape.beyond(*position) == beyond);
            return closest(side, &mut run);
        }
        previous = position;
    }
    closest(shape.beyond(previous).first().unwrap_or(Side::Left), &mut positions())
}

fn missed_at(shape: &Shape, position: Position, among: Sides) -> (Violation, Option<Position>) {
    ((shape.beyond(position) & among).first().map_or(Violation::Skipped, Violation::Missed), Some(position))
}
