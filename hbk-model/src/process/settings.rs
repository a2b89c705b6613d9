//! When a process starts, stops and ends, and how finely it is recorded.

use hbk_od::mp85a::{EndCondition, StartCondition, StopCondition};

use super::Condition;
use crate::evaluation::Position;

// The code of "x below" in each list; the other seven combinations follow in the same order.
const FIRST_START_CODE: u16 = 1;
const FIRST_STOP_CODE: u16 = 2;
const FIRST_END_CODE: u16 = 1;

/// The control settings of a parameter set. Recording *stops* first; the process *ends*, and is
/// judged, at the same time or later.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct ProcessSettings {
    /// What starts a process, besides the start signal and the start command.
    pub start: StartCondition,
    /// The values of the start condition.
    pub start_at: Position,
    /// What stops the recording.
    pub stop: StopCondition,
    /// The values of the stop condition.
    pub stop_at: Position,
    /// Seconds for which recording goes on after those values are passed.
    pub overshoot_time: f32,
    /// Seconds for which x must stay within its increment to count as standing still.
    pub standstill_time: f32,
    /// What ends the process, besides the start signal's fall and the stop command.
    pub end: EndCondition,
    /// The values of the end condition.
    pub end_at: Position,
    /// Whether a digital input carries the start signal. If so, leaving the start condition does not
    /// end a process.
    pub has_signal: bool,
    /// Seconds after which a process that is still recording ends; 0 for no limit.
    pub max_time: f32,
    /// A point is stored when x or y has changed by this much.
    pub increments: Position,
}

impl Default for ProcessSettings {
    fn default() -> Self {
        Self::new()
    }
}

impl ProcessSettings {
    /// The factory state: started and ended from outside, or after 600 s, with increments of 0.05 and 0.2.
    pub const fn new() -> Self {
        const ZERO: Position = Position::new(0.0, 0.0);
        Self {
            start: StartCondition::External,
            start_at: ZERO,
            stop: StopCondition::External,
            stop_at: ZERO,
            overshoot_time: 0.0,
            standstill_time: 0.5,
            end: EndCondition::External,
            end_at: ZERO,
            has_signal: false,
            max_time: 600.0,
            increments: Position::new(0.05, 0.2),
        }
    }

    /// Starts by itself. Unless told otherwise it ends when the condition is left again.
    #[must_use]
    pub fn start_when(self, condition: Condition) -> Self {
        let start = StartCondition::from_code(condition.code(FIRST_START_CODE));
        Self { start, start_at: condition.levels(), ..self }
    }

    /// Stops recording `overshoot_time` seconds after the condition is met.
    #[must_use]
    pub fn stop_when(self, condition: Condition, overshoot_time: f32) -> Self {
        let stop = StopCondition::from_code(condition.code(FIRST_STOP_CODE));
        Self { stop, stop_at: condition.levels(), overshoot_time, ..self }
    }

    /// Stops recording when x has moved and then stood still for this many seconds.
    #[must_use]
    pub const fn stop_at_standstill(self, standstill_time: f32) -> Self {
        Self { stop: StopCondition::Standstill, standstill_time, ..self }
    }

    /// Stops recording when x has fallen back by 5 % of the range window.
    #[must_use]
    pub const fn stop_on_return(self) -> Self {
        Self { stop: StopCondition::XReturning, ..self }
    }

    /// Ends by itself.
    #[must_use]
    pub fn end_when(self, condition: Condition) -> Self {
        Self {
            end: EndCondition::from_code(condition.code(FIRST_END_CODE)),
            end_at: condition.levels(),
            ..self
        }
    }

    /// Ends after recording for this many seconds.
    #[must_use]
    pub const fn max_time(self, max_time: f32) -> Self {
        Self { max_time, ..self }
    }

    /// Stores a point whenever x or y has changed by this much. Aim at 200 to 4,000 points.
    #[must_use]
    pub const fn increments(self, x: f32, y: f32) -> Self {
        Self { increments: Position::new(x, y), ..self }
    }

    pub(super) fn start_condition(&self) -> Option<Condition> {
        Condition::from_code(self.start.code(), FIRST_START_CODE, self.start_at)
    }

    pub(super) fn stop_condition(&self) -> Option<Condition> {
        Condition::from_code(self.stop.code(), FIRST_STOP_CODE, self.stop_at)
    }

    pub(super) fn end_condition(&self) -> Option<Condition> {
        Condition::from_code(self.end.code(), FIRST_END_CODE, self.end_at)
    }
}

/// A time setting in microseconds. What is negative or not a number counts as zero.
pub(super) fn micros(seconds: f32) -> u64 {
    (f64::from(seconds) * 1e6 + 0.5) as u64
}

/// Whether a channel has moved by its increment. One that has not changed never has.
#[inline]
pub(super) fn has_moved(from: f32, to: f32, increment: f32) -> bool {
    to != from && (to - from).abs() >= increment.max(0.0)
}
