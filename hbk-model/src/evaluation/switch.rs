//! The EASYswitch test of where a switch changes state (manual 9.1).

use hbk_od::mp85a::{SwitchingDirection, WindowResult};

use super::geometry::Shape;
use super::reason::Findings;
use super::{Position, Violation};

/// Where a switch changed state.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct SwitchingPoint {
    /// The digital input, 1 to 5.
    pub input: u8,
    /// Which way it switched.
    pub direction: SwitchingDirection,
    /// The measured values at that moment.
    pub position: Position,
    /// The last point of the curve that was stored by then, from 0.
    pub index: usize,
}

impl SwitchingPoint {
    /// A switching point from its parts.
    pub const fn new(input: u8, direction: SwitchingDirection, position: Position, index: usize) -> Self {
        Self { input, direction, position, index }
    }
}

/// What a switch window expects.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct SwitchTest {
    /// The digital input, 1 to 5.
    pub input: u8,
    /// Which way it must switch.
    pub direction: SwitchingDirection,
    /// Whether it may switch more than once.
    pub allow_chatter: bool,
}

impl SwitchTest {
    pub(super) const NONE: Self = Self { input: 0, direction: SwitchingDirection::Off, allow_chatter: false };

    /// Judges the switching points from curve index `first` on, and returns the one expected.
    pub(super) fn judge(
        self,
        shape: &Shape,
        points: &[SwitchingPoint],
        first: usize,
        findings: &mut Findings,
    ) -> Option<SwitchingPoint> {
        let own = points.iter().filter(|point| point.input == self.input && point.index >= first);
        let inside = own.filter(|point| shape.beyond(point.position).is_empty());
        let mut expected = inside.clone().filter(|point| point.direction == self.direction);
        let mut opposite = inside.filter(|point| point.direction != self.direction);
        let (found, wrong) = (expected.next(), opposite.next());
        match (found, wrong) {
            (Some(_), _) => {}
            (None, Some(wrong)) => {
                findings.add(WindowResult::SWITCHING_ERROR, Violation::WrongSwitching, Some(wrong.position));
            }
            (None, None) => findings.add(WindowResult::SWITCHING_ERROR, Violation::NoSwitching, None),
        }
        if let Some(repeat) = expected.next().or(opposite.next()).filter(|_| !self.allow_chatter) {
            findings.add(WindowResult::CHATTER, Violation::Chatter, Some(repeat.position));
        }
        found.copied()
    }
}
