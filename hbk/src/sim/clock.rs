//! Ties a model's time to the machine's.

use std::time::{self, Duration};

use hbk_od::Instant;

use crate::{Error, Result};

/// The most model time that is made up in one go. A machine that was asleep, or is too slow for the
/// speed asked of it, loses the rest and keeps answering.
const LONGEST_CATCH_UP: Duration = Duration::from_secs(30);

#[derive(Debug, Clone, Copy)]
pub(super) struct WallClock {
    origin: time::Instant,
    speed: f64,
    offset_micros: f64,
}

impl WallClock {
    pub fn new(speed: f64) -> Result<Self> {
        if !(0.001..=10_000.0).contains(&speed) {
            return Err(Error::invalid(format_args!("the speed must be from 0.001 to 10000, not {speed}")));
        }
        Ok(Self { origin: time::Instant::now(), speed, offset_micros: 0.0 })
    }

    /// The same speed, for a model whose time is `reached` now.
    pub fn resumed_at(self, reached: Instant) -> Self {
        Self { origin: time::Instant::now(), offset_micros: reached.as_micros() as f64, ..self }
    }

    /// The time that a model which has reached `reached` should have by now.
    pub fn target(&mut self, reached: Instant) -> Instant {
        let due = (self.origin.elapsed().as_secs_f64() * self.speed * 1e6 + self.offset_micros) as u64;
        let target = due.min((reached + LONGEST_CATCH_UP).as_micros());
        self.offset_micros -= (due - target) as f64;
        Instant::from_micros(target)
    }

    /// How often a model that nobody talks to must be stepped. Every access steps it too.
    pub fn tick(self) -> Duration {
        Duration::from_secs(5).div_f64(self.speed).clamp(Duration::from_millis(2), Duration::from_millis(200))
    }
}
