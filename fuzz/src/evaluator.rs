//! Any curve against any criteria. What cannot be judged must not be OK.

use std::convert::Infallible;

use hbk::model::evaluation::{
    Band, Criteria, HapticFigure, Limits, Point, Sequence, Sides, SwitchingDirection, SwitchingPoint, Window,
    XReference, YReference,
};
use hbk::od::mp85a::{EvaluationMode, WindowMode};

use crate::input::Input;

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    let criteria = criteria(&mut input);
    let (mut curve, mut switching) = (Vec::new(), Vec::new());
    for _ in 0..input.below(4) {
        let direction = input.pick(&[SwitchingDirection::On, SwitchingDirection::Off]);
        let position = (input.float(), input.float()).into();
        switching.push(SwitchingPoint::new(1 + input.byte() % 5, direction, position, input.below(40)));
    }
    while input.has_more() {
        curve.push(Point::new(input.float(), input.float(), curve.len() as f32));
    }

    let evaluation = criteria.evaluate(&curve, &switching);
    let reasons: Vec<_> = evaluation.reasons().map(|reason| reason.to_string()).collect();
    assert!(evaluation.is_ok() || !reasons.is_empty(), "a reject has a reason");
    if evaluation.is_ok() {
        assert!(
            !curve.is_empty() || criteria.method == EvaluationMode::Windows,
            "a band has passed no points"
        );
        for Limits { left, right, bottom, top } in [criteria.alarm, criteria.range] {
            let is_outside = |&Point { x, y, .. }: &Point| {
                !x.is_finite() || !y.is_finite() || x < left || x > right || y < bottom || y > top
            };
            assert_eq!(curve.iter().copied().find(is_outside), None);
        }
        assert!(evaluation.windows().all(|report| report.is_ok() || !report.counts));
    }
    for (number, window) in criteria.active_windows() {
        let report = evaluation.window(number).expect("each active window has a report");
        assert!(!report.is_ok() || window.validate().is_ok(), "window {number} is invalid and passed");
        let plain = WindowMode::ACTIVE | WindowMode::RECTANGULAR | WindowMode::CURVE;
        if report.is_ok() && (window.mode, window.entry, window.exit) == (plain, Sides::LEFT, Sides::RIGHT) {
            let xs = window.corners.outline().map(|corner| corner.x);
            let reaches = |beyond: fn(&f32, &f32) -> bool| {
                curve.iter().any(|point| xs.iter().any(|corner| beyond(&point.x, corner)))
            };
            assert!(reaches(f32::le) && reaches(f32::ge), "window {number} passed a curve that is beside it");
        }
    }

    // A device holds the criteria as objects, and must judge the same from them.
    let objects: std::collections::HashMap<_, _> = criteria.objects().collect();
    let number = |address: hbk::Address| {
        Ok::<_, Infallible>(objects.get(&address).and_then(|it| it.as_f64()).unwrap_or(0.0))
    };
    if criteria.active_windows().all(|(_, window)| window.validate().is_ok()) {
        let Ok(stored) = Criteria::from_objects(number);
        assert_eq!(
            stored.evaluate(&curve, &switching).is_ok(),
            evaluation.is_ok(),
            "{criteria:?} {stored:?}"
        );
    }
}

pub(crate) fn criteria(input: &mut Input) -> Criteria {
    use EvaluationMode::{Band as ByBand, Envelope, Windows};
    let mut criteria = Criteria::new();
    criteria.method = input.pick(&[Windows, Windows, ByBand, Envelope]);
    for limits in [&mut criteria.alarm, &mut criteria.range] {
        if input.below(4) == 3 {
            *limits = Limits::new(span(input), span(input));
        }
    }
    criteria.sequence = input.pick(&[Sequence::AfterEntry, Sequence::AfterExit]);
    let level = input.float();
    criteria.x_reference =
        input.pick(&[XReference::RisingThrough(level), XReference::FallingThrough(level), XReference::End]);
    criteria.x_target = input.float();
    criteria.y_reference = input.pick(&[YReference::Minimum, YReference::Maximum, YReference::Mean]);
    if criteria.method == Windows {
        (0..input.below(5)).for_each(|_| criteria.windows[input.pick(&[0, 1, 2, 8])] = Some(window(input)));
    } else {
        let [upper, lower] =
            [(); 2].map(|()| Vec::from_iter((0..input.below(6)).map(|_| (input.float(), input.float()))));
        criteria.band = Band::new(upper, lower).unwrap_or(criteria.band);
    }
    criteria
}

fn span(input: &mut Input) -> std::ops::RangeInclusive<f32> {
    let start = input.float();
    start..=start + input.float() + 4.0
}

fn window(input: &mut Input) -> Window {
    let mut window = match input.below(5) {
        0 | 1 => Window::rectangle(span(input), span(input)),
        2 => Window::slanted(span(input), span(input), span(input)),
        3 => Window::vertical_threshold(input.float(), span(input)),
        _ => Window::horizontal_threshold(span(input), input.float()),
    };
    let sides = |input: &mut Input| Sides::from_bits_truncate(input.byte());
    for _ in 0..input.below(6) {
        window = match input.below(14) {
            0 => window.entry(sides(input)),
            1 => window.exit(sides(input)),
            2 => window.entry(Sides::LEFT).exit(Sides::RIGHT),
            3 => window.real_time(),
            4 => window.in_sequence(),
            5 => window.relative_x(),
            6 => window.relative_y(),
            7 => window.mean_x(),
            8 => window.mean_y(),
            9 => window.ignored(),
            10 => window.switching(input.byte() % 7, SwitchingDirection::On),
            11 => window.allow_chatter(),
            12 => window.haptic(),
            _ => window.haptic_limits(input.pick(&HapticFigure::ALL), span(input)),
        };
    }
    window
}
