//! When samples are due.

use hbk_od::Instant;

/// The period in microseconds at a rate of 1 mHz.
const SLOWEST_PERIOD: u32 = 1_000_000_000;

/// A sample clock that does not drift, however time is cut into steps.
///
/// Sample *k*, counted from 1, is due at `start + k / rate`, rounded up to a microsecond.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct SampleClock {
    millihertz: u32,
    /// The period is `whole + fraction / millihertz` microseconds.
    whole: u32,
    fraction: u32,
    /// `None` once time has run out.
    next: Option<Instant>,
    /// How late `next` is through rounding, in the unit of `fraction`.
    late: u32,
}

impl SampleClock {
    /// A clock with a whole number of samples a second.
    pub fn from_hertz(hertz: u32, start: Instant) -> Self {
        Self::from_millihertz(hertz.saturating_mul(1000), start)
    }

    /// A clock for a rate such as 37.5 samples a second, held between 1 mHz and 1 MHz.
    pub fn from_millihertz(millihertz: u32, start: Instant) -> Self {
        let millihertz = millihertz.clamp(1, SLOWEST_PERIOD);
        let (whole, fraction) = (SLOWEST_PERIOD / millihertz, SLOWEST_PERIOD % millihertz);
        let mut clock = Self { millihertz, whole, fraction, next: None, late: 0 };
        clock.schedule_after(start);
        clock
    }

    /// Samples a second.
    pub fn rate(&self) -> f64 {
        f64::from(self.millihertz) / 1000.0
    }

    /// The time of the next sample, if it is due by `until`. Call it until it returns `None`.
    #[inline]
    pub fn poll_sample(&mut self, until: Instant) -> Option<Instant> {
        let time = self.next.filter(|&time| time <= until)?;
        self.schedule_after(time);
        Some(time)
    }

    #[inline]
    fn schedule_after(&mut self, time: Instant) {
        let mut step = self.whole;
        if self.late < self.fraction {
            self.late += self.millihertz;
            step += 1;
        }
        self.late -= self.fraction;
        self.next = time.as_micros().checked_add(step.into()).map(Instant::from_micros);
    }
}
