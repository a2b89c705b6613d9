use hbk_model::evaluation::{Limits, Sides, Window, XReference, YReference};

use crate::{criteria, curve, progress, words};

/// Touches at 2 mm, climbs to 4 kN at 6 mm, and drops at 8 mm; all moved by `shift`.
fn stroke(shift: f32) -> Vec<(f32, f32)> {
    let forces = [0.0, 0.0, 0.5, 1.0, 2.0, 3.0, 4.0, 4.0, 0.25];
    (0..).zip(forces).map(|(x, y)| (x as f32 + shift, y)).collect()
}

#[test]
fn relative_x_hides_the_height_of_the_holder() {
    let cases = [
        (XReference::RisingThrough(0.5), 0.0, 2.0),
        (XReference::FallingThrough(0.5), 0.0, 8.0),
        (XReference::End, 0.0, 8.0),
        (XReference::End, 20.0, 8.0),
    ];
    for (reference, target, position) in cases {
        // From 2.5 to 5.5 mm when nothing is shifted.
        let x = 2.5 - position + target..=5.5 - position + target;
        let window = Window::rectangle(x, 0.0..=3.5).entry(Sides::LEFT).exit(Sides::RIGHT);
        let mut criteria = criteria(&[window.relative_x()]);
        (criteria.x_reference, criteria.x_target) = (reference, target);
        for shift in [0.0, 30.0] {
            let evaluation = criteria.evaluate(&curve(&stroke(shift)), &[]);
            assert!(evaluation.is_ok(), "{reference:?}");
            let found = evaluation.x_reference().unwrap();
            assert_eq!((found.position, found.offset), (position + shift, position + shift - target));
            let placed = Limits::new(2.5 + shift..=5.5 + shift, 0.0..=3.5).corners();
            assert_eq!(evaluation.window(1).unwrap().corners, Some(placed));
        }
    }
}

#[test]
fn relative_y_counts_from_window_2() {
    // Window 2 holds 1, 2 and 3 kN.
    let second = Window::rectangle(2.5..=5.5, 0.0..=3.5).entry(Sides::LEFT).exit(Sides::RIGHT);
    let plateau = Window::rectangle(5.5..=7.5, 1.5..=2.5).entry(Sides::LEFT).exit(Sides::RIGHT).relative_y();
    for (reference, y) in [(YReference::Minimum, 1.0), (YReference::Mean, 2.0), (YReference::Maximum, 3.0)] {
        let mut criteria = criteria(&[plateau, second, plateau]);
        criteria.y_reference = reference;
        let evaluation = criteria.evaluate(&curve(&stroke(0.0)), &[]);
        assert_eq!(evaluation.y_reference().unwrap().offset, y);
        for number in [1, 3] {
            let report = evaluation.window(number).unwrap();
            assert_eq!(report.corners.unwrap().bottom_left.y, 1.5 + y);
            assert_eq!(report.is_ok(), reference == YReference::Mean);
        }
    }
}

#[test]
fn a_window_without_its_reference_is_not_ok() {
    let mut criteria = criteria(&[progress().relative_x(), progress().relative_y()]);
    criteria.x_reference = XReference::RisingThrough(9.0);
    let evaluation = criteria.evaluate(&curve(&stroke(0.0)), &[]);
    let expected = [
        "window 1: the curve has no reference for relative x",
        "window 2: window 2 gave no reference for relative y",
    ];
    assert_eq!(words(&evaluation), expected);
    assert_eq!(evaluation.window(1).unwrap().corners, None);
}
