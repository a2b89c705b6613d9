//! The low-pass filter.

use core::f64::consts::TAU;

use libm::{cos, exp, expm1, sin, sqrt};

/// The filter characteristic.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Response {
    /// A step overshoots by less than 1 %.
    Bessel,
    /// The flattest pass band. A step overshoots by about 11 %.
    Butterworth,
}

impl Response {
    /// The pole pairs of the fourth-order analog filter with -3 dB at 1 rad/s: (-real, imaginary).
    fn poles(self) -> [(f64, f64); 2] {
        match self {
            Self::Bessel => [(1.370_067_83, 0.410_249_72), (0.995_208_76, 1.257_105_74)],
            Self::Butterworth => [(0.923_879_53, 0.382_683_43), (0.382_683_43, 0.923_879_53)],
        }
    }
}

/// How far the amplitude has dropped at the cut-off frequency.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attenuation {
    /// To 89.1 %.
    OneDecibel,
    /// To 70.7 %.
    ThreeDecibels,
}

impl Attenuation {
    fn power_gain(self) -> f64 {
        match self {
            Self::OneDecibel => 0.794_328_234_724_281_5,
            Self::ThreeDecibels => 0.5,
        }
    }
}

/// One pole pair. It integrates the difference between input and output, so its gain at DC is 1
/// however the coefficients are rounded.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Section {
    drive: f64,
    carry: f64,
    output: f64,
    slope: f64,
}

impl Section {
    const TRANSPARENT: Self = Self { drive: 1.0, carry: 0.0, output: 0.0, slope: 0.0 };

    /// Places the poles at `exp(pole * scale)`. The bilinear transform would make a Bessel filter ring
    /// when its cut-off is near half the sample rate, and so falsify peak values.
    fn new((decay, frequency): (f64, f64), scale: f64) -> Self {
        let radius = exp(-decay * scale);
        let (gap, sine) = (expm1(-decay * scale), sin(frequency * scale / 2.0));
        Self { drive: gap * gap + 4.0 * radius * sine * sine, carry: radius * radius, ..Self::TRANSPARENT }
    }

    /// The squared gain at `angle` radians a sample.
    fn power_gain(&self, angle: f64) -> f64 {
        let real = self.drive - (1.0 + self.carry) * (1.0 - cos(angle));
        let imaginary = (1.0 - self.carry) * sin(angle);
        self.drive * self.drive / (real * real + imaginary * imaginary)
    }

    #[inline]
    fn process(&mut self, input: f64) -> f64 {
        self.slope = self.carry * self.slope + self.drive * (input - self.output);
        self.output += self.slope;
        self.output
    }

    #[inline]
    fn rests_at(&self, input: f64, tolerance: f64) -> bool {
        (input - self.output).abs() <= tolerance
            && self.slope * self.slope <= tolerance * tolerance * self.drive
    }
}

/// A fourth-order low-pass filter.
///
/// A new filter takes its first sample as its state, like a device that has been on for a while. A
/// constant input is reached exactly, in finite time.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LowPass {
    sections: [Section; 2],
    primed: bool,
}

impl LowPass {
    /// No filter: the output is the input.
    pub const OFF: Self = Self { sections: [Section::TRANSPARENT; 2], primed: false };

    /// A filter with `cutoff` in hertz, for `rate` samples a second. It is [`OFF`](Self::OFF) unless
    /// the cut-off lies between zero and half the rate.
    pub fn new(response: Response, attenuation: Attenuation, cutoff: f64, rate: f64) -> Self {
        let ratio = cutoff / rate;
        if !(ratio > 1e-9 && ratio < 0.5) {
            return Self::OFF;
        }
        let angle = TAU * ratio;
        let design = |scale| response.poles().map(|pole| Section::new(pole, scale));
        // Sampling bends the response, so search for the poles that give the stated attenuation.
        // Above 2.45 the outer Bessel pole would pass half the sample rate.
        let (mut low, mut high) = (angle / 4.0, (angle * 4.0).min(2.45));
        for _ in 0..30 {
            let middle = sqrt(low * high);
            let gain: f64 = design(middle).iter().map(|section| section.power_gain(angle)).product();
            *(if gain < attenuation.power_gain() { &mut low } else { &mut high }) = middle;
        }
        Self { sections: design(high), primed: false }
    }

    /// Changes to the coefficients of `other`, and goes on from the present output.
    pub fn retune(&mut self, other: Self) {
        let output = self.primed.then(|| self.output());
        *self = Self { primed: false, ..other };
        if let Some(output) = output {
            self.preset(output);
        }
    }

    /// Sets the state as if the input had always been `value`.
    #[inline]
    pub fn preset(&mut self, value: f64) {
        self.primed = value.is_finite();
        for section in &mut self.sections {
            (section.output, section.slope) = (value, 0.0);
        }
    }

    /// Forgets the past: the next sample presets the filter.
    pub fn reset(&mut self) {
        self.primed = false;
    }

    /// The last output.
    #[inline]
    pub fn output(&self) -> f64 {
        self.sections[1].output
    }

    /// Filters one sample. One that is not finite passes through, and the filter starts anew after it.
    #[inline]
    pub fn process(&mut self, input: f64) -> f64 {
        // Far below the resolution of an `f32`. Without the floor, a decay to zero ends in denormals.
        let tolerance = input.abs() * 1e-9 + 1e-12;
        let [first, second] = &mut self.sections;
        let output = second.process(first.process(input));
        let at_rest = second.rests_at(input, tolerance) && first.rests_at(input, tolerance);
        if at_rest || !self.primed || !output.is_finite() || first.carry == 0.0 {
            self.preset(input);
            return input;
        }
        output
    }
}
