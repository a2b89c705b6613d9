use hbk_model::evaluation::{Criteria, Limits, Point, Sides, Window, XReference};
use hbk_model::process::{Process, ProcessSettings, Trigger};
use hbk_od::Instant;
use hbk_od::mp85a::WindowMode;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{criteria, curve, judge};

/// Whole numbers, so that points often fall on edges and shifts are exact.
fn coordinate() -> impl Strategy<Value = f32> {
    (0..8_u8).prop_map(f32::from)
}

fn points() -> impl Strategy<Value = Vec<(f32, f32)>> {
    vec((coordinate(), coordinate()), 0..12)
}

fn rectangle() -> impl Strategy<Value = Window> {
    (1..4_u8, 0..4_u8, 1..4_u8, 0..4_u8, 0..16_u8, 0..16_u8).prop_map(|(x, width, y, height, entry, exit)| {
        Window::rectangle(x.into()..=(x + width).into(), y.into()..=(y + height).into())
            .entry(Sides::from_bits_retain(entry))
            .exit(Sides::from_bits_retain(exit))
    })
}

fn any_window() -> impl Strategy<Value = Window> {
    (rectangle(), any::<u16>(), any::<u16>(), coordinate()).prop_map(|(mut window, some, others, lean)| {
        window.mode = WindowMode::from_bits_retain(some & (others | 0x001B)) | WindowMode::ACTIVE;
        window.corners.top_left.y += lean;
        window
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        max_global_rejects: 5000,
        rng_seed: RngSeed::Fixed(85),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_stored_curve_is_judged_as_it_was_live(windows in vec(any_window(), 1..4), samples in points(), top in 5..9_u8) {
        let mut criteria = criteria(&windows);
        criteria.alarm = Limits::new(0.0..=9.0, 0.0..=top.into());
        criteria.x_reference = XReference::RisingThrough(3.0);
        criteria.x_target = 3.0;
        let mut process = Process::new();
        process.configure(ProcessSettings::new().increments(2.0, 2.0), &criteria);
        process.handle_start(Instant::ZERO, Trigger::Command);
        let mut signalled = Vec::new();
        for (millis, (x, y)) in (0..).zip(samples) {
            process.handle_sample(Instant::from_millis(millis), [x, y], 0, true);
            signalled.extend((1..=3).filter_map(|number| Some((number, process.window(number)?.reason?))));
        }
        let online_ok = process.online_ok();
        process.handle_stop();

        let stored = criteria.evaluate(process.curve(), &[]);
        prop_assert_eq!(process.evaluation(), Some(&stored));
        prop_assert!(online_ok || !stored.is_ok());
        for (number, reason) in signalled {
            prop_assert_eq!(stored.window(number).unwrap().reason, Some(reason));
        }
    }

    #[test]
    fn a_rectangle_agrees_with_the_rule_written_out(window in rectangle(), points in points()) {
        let (low, high) = (window.corners.bottom_left, window.corners.top_right);
        prop_assume!(low.x < high.x && low.y < high.y);
        let side = |&(x, y): &(f32, f32)| {
            let tests = [(x < low.x, Sides::LEFT), (x > high.x, Sides::RIGHT), (y < low.y, Sides::BOTTOM), (y > high.y, Sides::TOP)];
            tests.into_iter().find(|(beyond, _)| *beyond).map(|(_, side)| side)
        };
        let allowed = |sides: Sides, side: Option<Sides>| side.map_or(sides.is_empty(), |side| sides.contains(side));
        let expected = points.iter().position(|point| side(point).is_none()).is_some_and(|first| {
            allowed(window.entry, points[..first].last().and_then(side))
                && allowed(window.exit, points[first..].iter().find_map(side))
        });
        prop_assert_eq!(judge(window, &points).is_ok(), expected);
    }

    #[test]
    fn shearing_curve_and_window_alike_changes_no_verdict(window in rectangle(), points in points()) {
        let (low, high) = (window.corners.bottom_left, window.corners.top_right);
        prop_assume!(low.x < high.x && low.y < high.y);
        let slanted = Window::slanted(low.x..=high.x, low.y + low.x..=high.y + low.x, low.y + high.x..=high.y + high.x);
        let sheared: Vec<_> = points.iter().map(|&(x, y)| (x, y + x)).collect();
        let (upright, leaning) = (judge(window, &points), judge(slanted.entry(window.entry).exit(window.exit), &sheared));
        prop_assert_eq!((upright.is_ok(), upright.status), (leaning.is_ok(), leaning.status));
    }

    #[test]
    fn moving_the_curve_changes_nothing_for_a_relative_window(window in rectangle(), points in points()) {
        let mut criteria = criteria(&[window.relative_x()]);
        (criteria.x_reference, criteria.x_target) = (XReference::End, 4.0);
        let moved: Vec<_> = points.iter().map(|&(x, y)| (x + 64.0, y)).collect();
        let result = |points| criteria.evaluate(&curve(points), &[]).window(1).unwrap().result;
        prop_assert_eq!(result(&points), result(&moved));
    }

    #[test]
    fn no_settings_and_no_samples_panic(numbers in vec(prop_oneof![proptest::num::f32::ANY, coordinate()], 61), words in vec(any::<u16>(), 7)) {
        let mut count = 0;
        let mut get = |address: hbk_od::Address| {
            count += 1;
            Ok::<f64, ()>(match address.as_index().unwrap() {
                (0x2904, _) => [2040, 2040, 2041, 2045][usize::from(words[0] % 4)].into(),
                (0x2950, 7 | 35 | 44) => (words[count % 7] % 12).into(),
                (0x2941 | 0x2942, 13) => (words[1] % 4 / 3).into(),
                (0x2943..=0x294B, 13..=17 | 42 | 53) => words[count % 7].into(),
                _ => numbers[count % 61].into(),
            })
        };
        let (criteria, settings) = (Criteria::from_objects(&mut get).unwrap(), ProcessSettings::from_objects(&mut get).unwrap());
        let mut process = Process::new();
        process.configure(settings, &criteria);
        process.handle_start(Instant::from_millis(3), Trigger::Signal);
        for (millis, pair) in (0..).zip(numbers.windows(2)) {
            process.handle_sample(Instant::from_millis(millis), [pair[0], pair[1]], millis as u8, true);
        }
        process.handle_stop();
        let points: Vec<_> = numbers.windows(2).map(|pair| Point::new(pair[0], pair[1], 0.0)).collect();
        let evaluation = criteria.evaluate(&points, process.switching_points());
        prop_assert!(evaluation.reasons().all(|reason| reason.to_string().contains(": ")));
        prop_assert!(!evaluation.is_ok() || numbers.iter().all(|number| number.is_finite()));
    }
}
