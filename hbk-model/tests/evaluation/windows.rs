use hbk_model::evaluation::{
    Corners, InvalidWindow, Limits, Position, Reason, Sequence, Side, Sides, Subject, Violation, Window,
};
use hbk_od::mp85a::{WindowMode, WindowResult, WindowResults, WindowStatus};

use crate::{criteria, curve, judge, progress, words};

fn violation(window: Window, points: &[(f32, f32)]) -> Option<Violation> {
    judge(window, points).reason.map(|reason| reason.violation)
}

#[test]
fn figure_8_3_a_window_without_a_point_in_it_is_not_ok() {
    let coarse = judge(progress(), &[(1.0, 2.0), (7.0, 2.0)]);
    assert_eq!(coarse.result, WindowResult::ENTRY_ERROR | WindowResult::EXIT_ERROR);
    assert_eq!(coarse.status, WindowStatus::Outside);
    assert_eq!(coarse.reason.unwrap().violation, Violation::Skipped);
    assert_eq!(coarse.extremes, None);

    assert_eq!(judge(progress(), &[(1.0, 2.0), (4.0, 2.0), (7.0, 2.0)]).result, WindowResult::OK);
}

#[test]
fn figure_8_4_the_x_side_counts_for_a_point_beyond_two_sides() {
    // The line from (4, 1.5) to (7, 0) cuts the bottom at x = 5.
    assert!(judge(progress(), &[(1.0, 2.0), (4.0, 1.5), (7.0, 0.0)]).is_ok());

    let fine = judge(progress(), &[(1.0, 2.0), (4.0, 1.5), (5.5, 0.75), (7.0, 0.0)]);
    assert_eq!(fine.result, WindowResult::EXIT_ERROR | WindowResult::Y_TOO_SMALL);
    assert_eq!(fine.reason.unwrap().point, Some(Position::new(5.5, 0.75)));

    assert!(judge(progress(), &[(1.0, 0.0), (4.0, 2.0), (7.0, 2.0)]).is_ok(), "and so on entry");
}

#[test]
fn every_pair_of_sides_passes_only_its_own_path() {
    let outside = [(1.0, 2.0), (7.0, 2.0), (4.0, 0.0), (4.0, 4.0)];
    // Manual 16.2.28: bit 4 x too small, 5 x too big, 6 y too small, 7 y too big.
    let bit = |side: Side| 0x10 << side.position();
    let pairs = || Side::ALL.into_iter().flat_map(|entry| Side::ALL.map(|exit| (entry, exit)));
    for (entry, exit) in pairs() {
        for (from, to) in pairs() {
            let window = progress().entry(entry.into()).exit(exit.into());
            let path = [outside[from.position()], (4.0, 2.0), outside[to.position()]];
            let mut expected = 0;
            expected |= if from == entry { 0 } else { 0x0001 | bit(from) };
            expected |= if to == exit { 0 } else { 0x0002 | bit(to) };
            expected |= if from != entry && from == exit { 0x1000 } else { 0 };
            let expected = if expected == 0 { 0x8000 } else { expected };
            assert_eq!(judge(window, &path).result.bits(), expected, "{entry:?} {exit:?} {path:?}");
            assert!(judge(progress().entry(Sides::ANY).exit(Sides::ANY), &path).is_ok());
        }
    }
}

#[test]
fn edges_belong_to_the_window() {
    assert!(judge(progress(), &[(1.0, 2.0), (2.0, 1.0), (6.0, 3.0), (7.0, 2.0)]).is_ok());
    let above = [(1.0, 2.0), (2.0, 1.0), (6.0, 3.0_f32.next_up()), (7.0, 2.0)];
    assert_eq!(violation(progress(), &above), Some(Violation::Left(Side::Top)));
}

#[test]
fn a_block_window_must_not_be_left() {
    let block = Window::rectangle(9.0..=11.0, 8.0..=12.0).entry(Sides::BOTTOM);
    let seated = judge(block, &[(10.0, 5.0), (10.0, 9.0), (10.1, 11.0)]);
    assert_eq!((seated.result, seated.status), (WindowResult::OK, WindowStatus::Inside));
    assert_eq!(judge(block, &[(10.0, 5.0), (10.0, 9.0)]).status, WindowStatus::FirstEntry);
    assert_eq!(violation(block, &[(10.0, 5.0), (10.0, 9.0), (10.1, 13.0)]), Some(Violation::Left(Side::Top)));

    let weak = judge(block, &[(5.0, 2.0), (9.5, 5.0), (10.0, 7.0), (10.0, 6.0)]);
    assert_eq!(weak.result, WindowResult::ENTRY_ERROR | WindowResult::Y_TOO_SMALL);
    assert_eq!(weak.reason.unwrap().point, Some(Position::new(10.0, 7.0)));
}

#[test]
fn a_curve_begins_and_ends_inside_only_where_no_side_is_named() {
    let from_inside = [(3.0, 2.0), (7.0, 2.0)];
    assert!(judge(progress().entry(Sides::empty()), &from_inside).is_ok());
    assert_eq!(
        judge(progress(), &from_inside).result,
        WindowResult::ENTRY_ERROR | WindowResult::EXIT_BEFORE_ENTRY
    );
    assert_eq!(violation(progress().entry(Sides::ANY), &from_inside), Some(Violation::BeganInside));

    let to_inside = [(1.0, 2.0), (3.0, 2.0)];
    assert_eq!(judge(progress(), &to_inside).result, WindowResult::EXIT_ERROR);
    assert_eq!(violation(progress().exit(Sides::ANY), &to_inside), Some(Violation::EndedInside));
    let no_sides = Window::rectangle(2.0..=6.0, 1.0..=3.0);
    assert_eq!(violation(no_sides, &to_inside), Some(Violation::Entered(Side::Left)));
}

#[test]
fn only_the_first_pass_is_judged_and_measured() {
    let there_and_back = [(1.0, 2.0), (3.0, 2.5), (4.0, 1.5), (5.0, 2.0), (7.0, 2.0), (5.5, 1.1), (4.0, 0.0)];
    let report = judge(progress(), &there_and_back);
    assert_eq!((report.result, report.status), (WindowResult::OK, WindowStatus::Exited));
    let extremes = report.extremes.unwrap();
    let found = [extremes.y_min, extremes.y_max, extremes.x_min, extremes.x_max, report.mean.unwrap()];
    assert_eq!(found, [(4.0, 1.5), (3.0, 2.5), (3.0, 2.5), (5.0, 2.0), (4.0, 2.0)].map(Position::from));

    let out_and_in = [(1.0, 2.0), (3.0, 2.0), (4.0, 3.5), (5.0, 2.0), (7.0, 2.0)];
    assert_eq!(violation(progress(), &out_and_in), Some(Violation::Left(Side::Top)));
}

#[test]
fn a_miss_says_where_the_curve_went() {
    let missed =
        |points: &[(f32, f32)]| words(&criteria(&[progress()]).evaluate(&curve(points), &[])).concat();
    assert_eq!(
        missed(&[(1.0, 4.0), (3.0, 5.0), (5.0, 3.5), (7.0, 4.0)]),
        "window 1: missed, the curve ran above it (3.5 kN at 5 mm)"
    );
    assert_eq!(
        missed(&[(0.0, 0.0), (8.0, 0.5)]),
        "window 1: missed, the curve ran below it (0.125 kN at 2 mm)"
    );
    assert_eq!(
        missed(&[(0.0, 2.0), (1.5, 2.0), (1.0, 0.0)]),
        "window 1: missed, the curve stayed to its left (2 kN at 1.5 mm)"
    );
    assert_eq!(missed(&[]), "window 1: no point to judge");
}

#[test]
fn a_slanted_window_follows_its_edges() {
    // Bottom y = x, top y = x + 2.
    let window = Window::slanted(2.0..=6.0, 2.0..=4.0, 6.0..=8.0).entry(Sides::LEFT).exit(Sides::RIGHT);
    let through = |y| violation(window, &[(1.0, 2.0), (2.5, 3.5), (4.0, y), (5.5, 6.5), (7.0, 8.0)]);
    assert_eq!([through(4.0), through(6.0)], [None, None]);
    assert_eq!(through(6.01), Some(Violation::Left(Side::Top)));
    assert_eq!(through(3.99), Some(Violation::Left(Side::Bottom)));

    // Left x = y / 2, right x = y / 2 + 2.
    let [bottom_left, bottom_right, top_left, top_right] =
        [(0.0, 0.0), (2.0, 0.0), (2.0, 4.0), (4.0, 4.0)].map(Position::from);
    let leaning = Window::with_corners(Corners { bottom_left, bottom_right, top_left, top_right });
    let leaning = leaning.entry(Sides::BOTTOM).exit(Sides::TOP);
    assert_eq!(violation(leaning, &[(1.0, -1.0), (2.0, 2.0), (3.5, 5.0)]), None);
    assert_eq!(violation(leaning, &[(1.0, -1.0), (1.0, 1.0), (1.0, 3.0)]), Some(Violation::Left(Side::Left)));
}

#[test]
fn a_rectangle_needs_only_two_corners() {
    let mut window = progress();
    (window.corners.bottom_right, window.corners.top_left) = Default::default();
    let report = judge(window, &[(1.0, 2.0), (5.9, 1.1), (7.0, 2.0)]);
    assert!(report.is_ok());
    assert_eq!(report.corners, Some(progress().corners));
}

#[test]
fn a_threshold_is_judged_where_the_line_between_two_points_crosses_it() {
    let upright = Window::vertical_threshold(4.0, 1.0..=3.0);
    let crossed = judge(upright, &[(3.0, 0.0), (5.0, 4.0)]);
    assert!(crossed.is_ok());
    assert_eq!(crossed.extremes.unwrap().y_max, Position::new(4.0, 2.0));
    assert_eq!(violation(upright, &[(3.0, 2.0), (4.0, 2.0), (5.0, 2.0)]), None);
    assert_eq!(violation(upright, &[(3.0, 2.5), (5.0, 4.5)]), Some(Violation::Missed(Side::Top)));
    assert_eq!(violation(upright, &[(5.0, 2.0), (3.0, 2.0)]), Some(Violation::Entered(Side::Right)));

    let level = Window::horizontal_threshold(4.0..=5.0, 2.0);
    assert_eq!(violation(level, &[(3.5, 1.0), (5.5, 3.0)]), None);
    assert_eq!(violation(level, &[(1.0, 1.0), (2.0, 3.0), (6.0, 3.0)]), Some(Violation::Missed(Side::Left)));
}

#[test]
fn a_real_time_window_fails_once_the_curve_has_passed_it_by() {
    let second_try = [(1.0, 4.0), (7.0, 4.0), (1.0, 4.0), (1.0, 2.0), (4.0, 2.0), (7.0, 2.0)];
    assert_eq!(violation(progress(), &second_try), None);
    assert_eq!(violation(progress().real_time(), &second_try), Some(Violation::Missed(Side::Top)));
}

#[test]
fn a_mean_value_takes_in_the_points_beyond_the_limits() {
    let spiky = |peak| [(1.0, 9.0), (3.0, 1.0), (4.0, peak), (5.0, 1.0), (7.0, 9.0), (4.0, 50.0)];
    let mean_y = Window::rectangle(2.0..=6.0, 1.0..=3.0).mean_y();
    let report = judge(mean_y, &spiky(7.0));
    assert_eq!((report.result, report.mean), (WindowResult::OK, Some(Position::new(4.0, 3.0))));
    assert_eq!(report.extremes.unwrap().y_max.y, 7.0);
    assert_eq!(judge(mean_y, &spiky(10.0)).result, WindowResult::Y_TOO_BIG);
    assert_eq!(
        words(&criteria(&[mean_y]).evaluate(&curve(&spiky(10.0)), &[])),
        ["window 1: mean y too big (4 kN)"]
    );
    assert_eq!(violation(mean_y, &[(0.0, 2.0), (1.0, 2.0)]), Some(Violation::Missed(Side::Left)));
    assert!(!judge(progress().mean_y(), &spiky(7.0)).is_ok(), "sides that are named still count");

    let mean_x = Window::rectangle(2.0..=6.0, 1.0..=3.0).mean_x();
    assert!(judge(mean_x, &[(0.0, 0.0), (1.0, 1.0), (3.0, 3.0), (9.0, 4.0)]).is_ok());
    assert_eq!(judge(mean_x, &[(0.0, 1.0), (3.0, 3.0)]).result, WindowResult::X_TOO_SMALL);
}

#[test]
fn a_sequence_tells_the_return_stroke_from_the_forward_one() {
    let stroke = curve(&[(1.0, 2.0), (4.0, 2.0), (7.0, 2.0), (9.0, 2.0), (7.0, 1.5), (4.0, 1.5), (1.0, 1.5)]);
    let turn = Window::rectangle(8.0..=10.0, 1.0..=3.0).entry(Sides::LEFT).exit(Sides::LEFT);
    let back = progress().entry(Sides::RIGHT).exit(Sides::LEFT);
    assert!(!criteria(&[turn, back]).evaluate(&stroke, &[]).is_ok());

    let ordered = criteria(&[turn.in_sequence(), progress(), back.in_sequence()]);
    let evaluation = ordered.evaluate(&stroke, &[]);
    assert!(evaluation.is_ok());
    assert_eq!(evaluation.window(3).unwrap().mean, Some(Position::new(4.0, 1.5)));
    assert_eq!(
        words(&ordered.evaluate(&stroke[..3], &[]))[1],
        "window 3: its turn in the sequence never came"
    );
}

#[test]
fn a_sequence_moves_on_at_the_entry_or_at_the_exit() {
    let stroke = curve(&(0..10).map(|x| (x as f32, 2.0)).collect::<Vec<_>>());
    let passes = |left: f32, sequence| {
        let second = Window::rectangle(left..=8.0, 1.0..=3.0).entry(Sides::LEFT).exit(Sides::RIGHT);
        let mut criteria = criteria(&[progress().in_sequence(), second.in_sequence()]);
        criteria.sequence = sequence;
        criteria.evaluate(&stroke, &[]).is_ok()
    };
    assert!(passes(4.0, Sequence::AfterEntry));
    assert!(!passes(1.0, Sequence::AfterEntry));
    assert!(!passes(4.0, Sequence::AfterExit));
    assert!(passes(6.0, Sequence::AfterExit), "neighbours may share an edge");
}

#[test]
fn ignored_and_inactive_windows_leave_the_verdict_alone() {
    let missed = Window::rectangle(20.0..=21.0, 0.0..=1.0).entry(Sides::LEFT);
    let mut inactive = missed;
    inactive.mode -= WindowMode::ACTIVE;
    let stroke = curve(&[(1.0, 2.0), (4.0, 2.0), (7.0, 2.0)]);

    let evaluation = criteria(&[missed.ignored(), inactive, progress()]).evaluate(&stroke, &[]);
    assert_eq!(evaluation.window_results(), WindowResults::WINDOW3 | WindowResults::ALL_OK);
    assert!(evaluation.window(1).unwrap().reason.is_some() && evaluation.window(2).is_none());
    assert_eq!(
        criteria(&[missed, progress()]).evaluate(&stroke, &[]).window_results(),
        WindowResults::WINDOW2
    );
}

#[test]
fn what_cannot_be_judged_is_not_ok() {
    let good = [(1.0, 2.0), (4.0, 2.0), (7.0, 2.0)];
    let mut twisted = Window::slanted(2.0..=6.0, 1.0..=3.0, 3.0..=1.0);
    twisted.entry = Sides::LEFT;
    let shapes =
        [(6.0, 2.0, 1.0, 3.0), (2.0, 6.0, 3.0, 1.0), (4.0, 4.0, 2.0, 2.0), (f32::NAN, 6.0, 1.0, 3.0)];
    let rectangles = shapes.map(|(left, right, bottom, top)| Window::rectangle(left..=right, bottom..=top));
    for window in rectangles.into_iter().chain([twisted]) {
        assert_eq!(window.validate(), Err(InvalidWindow::Shape));
        assert_eq!(violation(window, &good), Some(Violation::InvalidShape));
    }

    let mut silent = progress();
    silent.mode = WindowMode::ACTIVE | WindowMode::RECTANGULAR;
    assert!(judge(silent, &good).is_ok() && !judge(silent, &good[..2]).is_ok());

    let broken = criteria(&[]).evaluate(&curve(&[(1.0, 2.0), (2.0, f32::NAN)]), &[]);
    assert_eq!(words(&broken), ["curve: a measured value is not a finite number"]);
}

#[test]
fn a_stored_curve_is_cut_where_the_alarm_would_have_ended_it() {
    let mut criteria = criteria(&[progress()]);
    criteria.alarm = Limits::new(0.0..=10.0, 0.0..=5.0);
    let evaluation = criteria.evaluate(&curve(&[(0.5, 5.25), (1.0, 2.0), (4.0, 2.0), (7.0, 2.0)]), &[]);
    assert_eq!(words(&evaluation)[0], "alarm window: y too big (5.25 kN at 0.5 mm)");
    assert!(!evaluation.window(1).unwrap().is_ok());
}

#[test]
fn reasons_read_well() {
    let reason = |violation, x, y| Reason::new(Subject::Window(2), violation, Some(Position::new(x, y)));
    let top = reason(Violation::Left(Side::Top), 4.100_03, 3.2);
    assert_eq!(top.with_units("mm", "kN").to_string(), "window 2: left through the top at 4.1 mm");
    assert_eq!(top.to_string(), "window 2: left through the top at x = 4.1");
    let side = |y| reason(Violation::Entered(Side::Right), 1.0, y).with_units("mm", "N").to_string();
    for (y, text) in [(12_345.6, "12346"), (250.374, "250.37"), (-0.001_234_56, "-0.001235"), (-0.0, "0")] {
        assert_eq!(side(y), format!("window 2: entered through the right side at {text} N"));
    }

    let from_device =
        |bits| Reason::from_result(3, WindowResult::from_bits_retain(bits)).map(|it| it.to_string());
    assert_eq!(from_device(0x8000), None);
    assert_eq!(from_device(0x0082).unwrap(), "window 3: left through the top");
    assert_eq!(from_device(0x0003).unwrap(), "window 3: not entered as required");
    assert_eq!(from_device(0x0100).unwrap(), "window 3: the switch chattered");
    assert_eq!(from_device(0).unwrap(), "window 3: not OK");
}
