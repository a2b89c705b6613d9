use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use hbk_model::signal::Attenuation::{OneDecibel, ThreeDecibels};
use hbk_model::signal::Response::{Bessel, Butterworth};
use hbk_model::signal::{LowPass, SampleClock};
use hbk_od::Instant;

#[test]
fn the_clock_is_exact_however_time_is_stepped() {
    for millihertz in [1_150, 37_500, 1_000_000, 2_400_000] {
        for step in [333, 1000, 1_234_567] {
            let mut clock = SampleClock::from_millihertz(millihertz, Instant::from_micros(7));
            let mut count = 0;
            for until in (0..20_000_000).step_by(step).chain([20_000_007]) {
                while let Some(time) = clock.poll_sample(Instant::from_micros(until)) {
                    count += 1;
                    assert_eq!(time.as_micros(), 7 + (count * 1_000_000_000_u64).div_ceil(millihertz.into()));
                }
            }
            assert_eq!(count, u64::from(millihertz) / 50);
        }
    }
}

#[test]
fn the_clock_stops_at_the_end_of_time() {
    let mut clock = SampleClock::from_hertz(1000, Instant::from_micros(u64::MAX - 2500));
    assert_eq!(std::iter::from_fn(|| clock.poll_sample(Instant::from_micros(u64::MAX))).count(), 2);
}

/// Filters a sine and a cosine, whose outputs are the two sides of the amplitude.
fn gain(filter: LowPass, ratio: f64) -> f64 {
    let (mut sine, mut cosine) = (filter, filter);
    for sample in 0..(10.0 / ratio) as u32 + 200 {
        let angle = TAU * ratio * f64::from(sample);
        sine.process(angle.sin());
        cosine.process(angle.cos());
    }
    sine.output().hypot(cosine.output())
}

#[test]
fn the_attenuation_at_the_cutoff_is_as_stated() {
    for response in [Bessel, Butterworth] {
        for (attenuation, expected) in [(OneDecibel, 10_f64.powf(-0.05)), (ThreeDecibels, FRAC_1_SQRT_2)] {
            for cutoff in [0.05, 5.0, 100.0, 200.0, 500.0, 1000.0] {
                let gain = gain(LowPass::new(response, attenuation, cutoff, 2400.0), cutoff / 2400.0);
                assert!((gain - expected).abs() < 1e-4, "{response:?} {attenuation:?} {cutoff}: {gain}");
            }
        }
    }
}

#[test]
fn butterworth_follows_the_fourth_order_formula() {
    for multiple in [0.5_f64, 2.0, 4.0] {
        let gain = gain(LowPass::new(Butterworth, ThreeDecibels, 2.0, 2400.0), 2.0 * multiple / 2400.0);
        assert!((gain - (1.0 + multiple.powi(8)).powf(-0.5)).abs() < 1e-3, "{multiple}: {gain}");
    }
}

/// The MP60 manual, chapter 8: under 1 % for Bessel and about 10 % for Butterworth.
#[test]
fn a_step_overshoots_as_the_manual_says() {
    for (response, range) in [(Bessel, 1.0..1.01), (Butterworth, 1.1..1.12)] {
        for cutoff in [1.0, 100.0] {
            let mut filter = LowPass::new(response, OneDecibel, cutoff, 2400.0);
            filter.preset(0.0);
            let peak = (0..5000).map(|_| filter.process(1.0)).fold(0.0, f64::max);
            assert!(range.contains(&peak), "{response:?} {cutoff}: {peak}");
        }
    }
}

#[test]
fn a_constant_input_is_reached_exactly_and_without_denormals() {
    for response in [Bessel, Butterworth] {
        for cutoff in [0.05, 100.0, 1000.0] {
            let mut filter = LowPass::new(response, ThreeDecibels, cutoff, 2400.0);
            assert_eq!(filter.process(-5.0), -5.0);
            for target in [1234.567, 0.0] {
                for _ in 0..(20.0 * 2400.0 / cutoff) as u32 + 200 {
                    assert!(!filter.process(target).is_subnormal());
                }
                assert_eq!(filter.output(), target, "{response:?} {cutoff}");
            }
        }
    }
}

#[test]
fn retuning_keeps_the_output_and_bad_samples_do_not_stick() {
    let mut filter = LowPass::OFF;
    assert_eq!([filter.process(1e20), filter.process(0.1)], [1e20, 0.1]);
    filter.retune(LowPass::new(Bessel, OneDecibel, 1.0, 2400.0));
    assert!((filter.process(10.0) - 0.1).abs() < 1e-6);
    assert!(filter.process(f64::NAN).is_nan());
    assert_eq!(filter.process(3.0), 3.0);
    filter.reset();
    assert_eq!(filter.process(4.0), 4.0);
    for cutoff in [0.0, -1.0, 1200.0, f64::NAN] {
        assert_eq!(LowPass::new(Bessel, OneDecibel, cutoff, 2400.0), LowPass::OFF);
    }
}
