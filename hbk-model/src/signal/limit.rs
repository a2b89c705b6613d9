//! Limit switches.

use core::time::Duration;

use hbk_od::Instant;

/// The side of its level on which a limit switch is on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Direction {
    /// On above the level.
    Above,
    /// On at the level and above it.
    AtOrAbove,
    /// On below the level.
    Below,
}

/// The settings of a [`LimitSwitch`].
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Limit {
    direction: Direction,
    level: f64,
    hysteresis: f64,
    on_delay: Duration,
    off_delay: Duration,
}

impl Limit {
    /// A limit without delays. The switch goes on at `level`, and off once the value has come back by
    /// `hysteresis`, whose sign is ignored.
    pub const fn new(direction: Direction, level: f64, hysteresis: f64) -> Self {
        let hysteresis = hysteresis.abs();
        Self { direction, level, hysteresis, on_delay: Duration::ZERO, off_delay: Duration::ZERO }
    }

    /// Adds the times for which a change must last before the switch follows it.
    #[must_use]
    pub const fn with_delays(self, on_delay: Duration, off_delay: Duration) -> Self {
        Self { on_delay, off_delay, ..self }
    }
}

/// The state of a limit switch. It starts off.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct LimitSwitch {
    tripped: bool,
    /// When `tripped` last changed.
    since: Instant,
    on: bool,
}

impl LimitSwitch {
    pub(crate) const OFF: Self = Self { tripped: false, since: Instant::ZERO, on: false };

    /// Takes a sample and returns whether the switch is on. NaN changes nothing.
    ///
    /// Pass the value as the device shows it, rounded to `f32`, or else a value that reads the same as
    /// the level may count as beyond it.
    #[inline]
    pub fn update(&mut self, limit: &Limit, value: f64, now: Instant) -> bool {
        if value.is_nan() {
            return self.on;
        }
        let margin = if self.tripped { limit.hysteresis } else { 0.0 };
        let tripped = match limit.direction {
            Direction::Above => value > limit.level - margin,
            Direction::AtOrAbove => value >= limit.level - margin,
            Direction::Below => value < limit.level + margin,
        };
        if tripped != self.tripped {
            (self.tripped, self.since) = (tripped, now);
        }
        if tripped != self.on && now - self.since >= if tripped { limit.on_delay } else { limit.off_delay } {
            self.on = tripped;
        }
        self.on
    }

    /// Whether the switch is on.
    #[inline]
    pub fn is_on(&self) -> bool {
        self.on
    }

    /// Switches off at once, and forgets the hysteresis state and a running delay.
    pub fn reset(&mut self) {
        *self = Self::default();
    }
}
