//! Conditions on the measured values, and the hysteresis that arms them.

use crate::evaluation::Position;

/// The share of the range window by which a value must first be clear of a start condition.
pub(super) const START_HYSTERESIS: f32 = 0.01;
/// The same for stop and end conditions.
pub(super) const STOP_HYSTERESIS: f32 = 0.05;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Direction {
    Below,
    Above,
}

/// The directions for x and y in the order of the start, stop and end codes.
const COMBINATIONS: [[Option<Direction>; 2]; 8] = {
    use Direction::{Above, Below};
    [
        [Some(Below), None],
        [Some(Above), None],
        [None, Some(Below)],
        [None, Some(Above)],
        [Some(Below), Some(Below)],
        [Some(Below), Some(Above)],
        [Some(Above), Some(Below)],
        [Some(Above), Some(Above)],
    ]
};

/// A value of x, of y or of both that starts, stops or ends a process once it is passed.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Condition {
    directions: [Option<Direction>; 2],
    levels: [f32; 2],
}

impl Condition {
    /// x falls below this value.
    pub const fn x_below(x: f32) -> Self {
        Self { directions: [Some(Direction::Below), None], levels: [x, 0.0] }
    }

    /// x rises above this value.
    pub const fn x_above(x: f32) -> Self {
        Self { directions: [Some(Direction::Above), None], levels: [x, 0.0] }
    }

    /// y falls below this value.
    pub const fn y_below(y: f32) -> Self {
        Self { directions: [None, Some(Direction::Below)], levels: [0.0, y] }
    }

    /// y rises above this value.
    pub const fn y_above(y: f32) -> Self {
        Self { directions: [None, Some(Direction::Above)], levels: [0.0, y] }
    }

    /// Both hold at the same time. Where both name the same channel, `other` replaces this one.
    #[must_use]
    pub fn and(mut self, other: Self) -> Self {
        for axis in [0, 1] {
            if other.directions[axis].is_some() {
                (self.directions[axis], self.levels[axis]) = (other.directions[axis], other.levels[axis]);
            }
        }
        self
    }

    /// The condition behind a code, where `first_code` stands for "x below".
    pub(super) fn from_code(code: u16, first_code: u16, levels: Position) -> Option<Self> {
        let directions = *COMBINATIONS.get(usize::from(code.checked_sub(first_code)?))?;
        Some(Self { directions, levels: [levels.x, levels.y] })
    }

    pub(super) fn code(self, first_code: u16) -> u16 {
        (first_code..)
            .zip(COMBINATIONS)
            .find(|(_, known)| *known == self.directions)
            .map_or(0, |(code, _)| code)
    }

    pub(super) const fn levels(self) -> Position {
        Position::new(self.levels[0], self.levels[1])
    }
}

/// Watches a condition. It counts only once each of its channels has been on the other side of its
/// value by the hysteresis, so that noise around that value sets nothing off.
#[derive(Debug, Clone, Copy)]
pub(super) struct Watch {
    condition: Condition,
    hysteresis: [f32; 2],
    armed: [bool; 2],
}

impl Watch {
    pub fn new(condition: Condition, range_spans: [f32; 2], share: f32) -> Self {
        Self { condition, hysteresis: range_spans.map(|span| span * share), armed: [false; 2] }
    }

    /// Whether the condition is armed and met.
    #[inline]
    pub fn handle_sample(&mut self, values: [f32; 2]) -> bool {
        let mut met = true;
        for axis in [0, 1] {
            if let Some(past) = self.past(axis, values) {
                self.armed[axis] |= past <= -self.hysteresis[axis];
                met &= self.armed[axis] && past > 0.0;
            }
        }
        met
    }

    /// Whether a channel is back on the other side by the hysteresis.
    pub fn is_left(&self, values: [f32; 2]) -> bool {
        [0, 1]
            .into_iter()
            .any(|axis| self.past(axis, values).is_some_and(|past| past <= -self.hysteresis[axis]))
    }

    pub fn disarm(&mut self) {
        self.armed = [false; 2];
    }

    /// How far a channel has gone past its value, if the condition names it.
    #[inline]
    fn past(&self, axis: usize, values: [f32; 2]) -> Option<f32> {
        let difference = values[axis] - self.condition.levels[axis];
        Some(if self.condition.directions[axis]? == Direction::Above { difference } else { -difference })
    }
}
