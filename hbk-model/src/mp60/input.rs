//! The frequency input and the pulse counter.

use super::RATE;

/// The transducer at an MP60's input, apart from its frequency.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Transducer {
    /// The low and the high level of its signals: 0 and 5 V at first. The device sees nothing unless
    /// its trigger level lies between them.
    pub levels: (f32, f32),
    /// The hertz that its calibration shunt adds: 2500 at first.
    pub shunt: f32,
    /// Short interference pulses a second, which count unless the glitch filter is on: none at first.
    pub glitches: f32,
    /// Whether it signals an error.
    pub error: bool,
}

impl Default for Transducer {
    fn default() -> Self {
        Self { levels: (0.0, 5.0), shunt: 2500.0, glitches: 0.0, error: false }
    }
}

/// From here on a half period is no longer than the 3.2 µs that the glitch filter suppresses.
const GLITCH_FILTER_LIMIT: f64 = 156_250.0;

#[derive(Debug)]
pub(super) struct InputSetup {
    pub counts: bool,
    /// The end of the range, in hertz or pulses.
    pub end: f64,
    /// Counted edges in a period of F1.
    pub edges: f64,
    pub signed: bool,
    pub trigger_level: f32,
    pub glitch_filter: bool,
}

#[derive(Debug, Default)]
pub(super) struct FrequencyInput {
    /// Pulses times the sample rate. Summing whole hertz, and dividing later, loses no pulse.
    count: f64,
    /// The place within a period of F1, from 0 to 1.
    phase: f64,
    pub backwards: bool,
    pub overflow: bool,
}

impl FrequencyInput {
    /// Takes one sample of F1's frequency, and returns the hertz or pulses that the device measures.
    #[inline]
    pub fn sample(
        &mut self,
        frequency: f32,
        shunt: bool,
        transducer: &Transducer,
        setup: &InputSetup,
    ) -> f64 {
        let rate = f64::from(RATE);
        let frequency = f64::from(frequency) + if shunt { transducer.shunt.into() } else { 0.0 };
        let seen = match frequency.abs() {
            _ if !(transducer.levels.0 < setup.trigger_level
                && setup.trigger_level < transducer.levels.1) =>
            {
                0.0
            }
            GLITCH_FILTER_LIMIT.. if setup.glitch_filter => 0.0,
            hertz if setup.glitch_filter => hertz,
            hertz => hertz + f64::from(transducer.glitches),
        };
        let measurable = seen.is_finite();
        let seen = if measurable { seen } else { 0.0 };
        if seen != 0.0 {
            self.backwards = setup.signed && frequency < 0.0;
            self.phase = fraction(self.phase + seen.copysign(frequency) / rate);
        }
        let hertz = if self.backwards { 0.0 - seen * setup.edges } else { seen * setup.edges };
        if !setup.counts {
            self.overflow = !measurable || hertz.abs() > setup.end;
            return hertz;
        }
        // A counter that has overflowed has lost pulses, so it stands until it is reset.
        if !self.overflow {
            let (count, end) = (self.count + hertz, setup.end * rate);
            self.overflow = !measurable || count.abs() >= end + rate;
            self.count = if self.overflow { count.clamp(-end, end) } else { count };
        }
        // Adding zero turns -0 into 0.
        libm::trunc(self.count / rate) + 0.0
    }

    pub fn reset_counter(&mut self) {
        (self.count, self.overflow) = (0.0, false);
    }

    /// The level of a square wave with `periods` in one of F1, `delay` periods behind it.
    pub fn level(&self, periods: f64, delay: f64) -> bool {
        fraction(self.phase * periods - delay) < 0.5
    }
}

fn fraction(number: f64) -> f64 {
    number - libm::floor(number)
}
