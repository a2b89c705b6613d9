use hbk_model::evaluation::SwitchingDirection::{Off, On};
use hbk_model::evaluation::{
    HapticFigure, InvalidWindow, Position, Sequence, Side, SwitchingDirection, SwitchingPoint, Violation,
    Window,
};
use hbk_model::process::{Phase, Process, ProcessSettings, Trigger};
use hbk_od::Instant;
use hbk_od::mp85a::{EndReason, WindowResult};

use crate::{criteria, curve, judge};

fn area() -> Window {
    Window::rectangle(1.0..=6.0, 0.0..=9.0)
}

/// Fa = 5 at 2 mm and Fr = 3 at 2.5 mm. The force at the right edge is higher than the peak.
const CLICK: [(f32, f32); 9] = [
    (0.0, 1.0),
    (1.0, 3.0),
    (1.2, 2.9),
    (2.0, 5.0),
    (2.2, 4.0),
    (2.5, 3.0),
    (4.0, 4.0),
    (6.0, 8.0),
    (7.0, 20.0),
];

#[test]
fn the_six_haptic_figures_follow_their_formulas() {
    let report = judge(area().haptic(), &CLICK);
    let haptics = report.haptics.unwrap();
    assert!(report.is_ok());
    assert_eq!(HapticFigure::ALL.map(|figure| haptics.get(figure)), [5.0, 3.0, 2.0, 0.5, 4.0, 40.0]);
}

#[test]
fn a_switch_without_a_click_gives_its_highest_force() {
    let linear = [(0.0, 1.0), (2.0, 4.0), (2.1, 3.9), (4.0, 6.0), (6.0, 8.0), (6.0, 7.9), (7.0, 9.0)];
    let haptics = judge(area().haptic(), &linear).haptics.unwrap();
    assert_eq!(HapticFigure::ALL.map(|figure| haptics.get(figure)), [8.0, 8.0, 0.0, 0.0, 0.0, 0.0]);

    let sheer = [(0.0, 1.0), (2.0, 5.0), (2.0, 3.0), (7.0, 4.0)];
    assert_eq!(judge(area().haptic(), &sheer).haptics.unwrap().get(HapticFigure::ForceTravelRatio), f32::MAX);
}

#[test]
fn one_checked_figure_outside_its_limits_fails_the_window() {
    let measured = HapticFigure::ALL.into_iter().zip([5.0, 3.0, 2.0, 0.5, 4.0, 40.0]);
    for (figure, value) in measured.filter(|(figure, _)| *figure != HapticFigure::ReturnForce) {
        assert!(judge(area().haptic_limits(figure, value..=value), &CLICK).is_ok());
        for limits in [0.0..=value - 0.1, value + 0.1..=99.0] {
            let report = judge(area().haptic_limits(figure, limits), &CLICK);
            assert_eq!(report.reason.unwrap().violation, Violation::Haptic(figure));
            let failed = HapticFigure::ALL.map(|other| report.haptics.unwrap().failed(other));
            assert_eq!(failed, HapticFigure::ALL.map(|other| other == figure));
        }
    }
}

#[test]
fn a_haptic_window_is_a_rectangle_crossed_at_its_sides() {
    let low = judge(Window::rectangle(1.0..=6.0, 0.0..=4.5).haptic(), &CLICK);
    assert_eq!(low.reason.unwrap().violation, Violation::Left(Side::Top));

    let high = judge(
        Window::rectangle(1.5..=6.0, 0.0..=9.0).haptic_limits(HapticFigure::ReturnForce, 3.5..=9.0),
        &CLICK,
    );
    assert!(!high.is_ok() && high.haptics.unwrap().failed(HapticFigure::ReturnForce));

    let slanted = Window::slanted(1.0..=6.0, 0.0..=9.0, 1.0..=10.0).haptic();
    assert_eq!(slanted.validate(), Err(InvalidWindow::SlantedHaptics));
    assert!(!judge(slanted, &CLICK).is_ok());
}

#[test]
fn a_switch_must_switch_once_in_its_window() {
    let result = |window: Window, events: &[(u8, SwitchingDirection, f32)]| {
        let points =
            events.iter().map(|&(input, way, x)| SwitchingPoint::new(input, way, Position::new(x, 4.0), 0));
        criteria(&[window]).evaluate(&curve(&CLICK), &points.collect::<Vec<_>>()).window(1).unwrap().result
    };
    let window = area().switching(2, On);
    assert_eq!(result(window, &[(2, On, 2.0)]), WindowResult::OK);
    assert_eq!(result(window, &[(2, On, 2.0), (1, On, 2.0), (2, Off, 1.5)]), WindowResult::OK);
    for events in [&[][..], &[(2, On, 6.5)], &[(2, Off, 2.0)], &[(1, On, 2.0)]] {
        assert_eq!(result(window, events), WindowResult::SWITCHING_ERROR);
    }
    let chatter = [(2, On, 2.0), (2, Off, 2.1), (2, On, 2.2)];
    assert_eq!(result(window, &chatter), WindowResult::CHATTER);
    assert_eq!(result(window.allow_chatter(), &chatter), WindowResult::OK);
    assert_eq!(area().switching(6, On).validate(), Err(InvalidWindow::SwitchInput));
}

#[test]
fn switch_windows_in_sequence_keep_making_before_breaking() {
    let stroke = curve(&[(0.0, 1.0), (3.0, 4.0), (7.0, 5.0), (3.0, 3.0), (0.0, 1.0)]);
    let mut criteria = criteria(&[
        area().switching(1, On).in_sequence(),
        Window::rectangle(1.0..=8.0, 0.0..=9.0).switching(1, Off).in_sequence(),
    ]);
    criteria.sequence = Sequence::AfterExit;
    let at = |direction, index| SwitchingPoint::new(1, direction, Position::new(3.0, 3.5), index);
    assert!(criteria.evaluate(&stroke, &[at(On, 1), at(Off, 3)]).is_ok());
    assert!(!criteria.evaluate(&stroke, &[at(Off, 0), at(On, 1)]).is_ok());
}

/// Takes a sample every 500 µs, at x = its number.
fn record(levels: impl IntoIterator<Item = u8>) -> Process {
    let mut process = Process::new();
    process.configure(ProcessSettings::new().increments(2.0, 1.0), &criteria(&[]));
    process.handle_start(Instant::ZERO, Trigger::Signal);
    for (number, level) in (0..).zip(levels) {
        process.handle_sample(Instant::from_micros(500 * number), [number as f32, 1.0], level, true);
    }
    process
}

#[test]
fn a_state_must_last_longer_than_a_millisecond() {
    assert_eq!(record([0, 1, 1, 0, 0, 0, 0]).switching_points(), []);
    assert_eq!(record([1, 1, 1, 1, 1]).switching_points(), [], "a switch that is closed from the start");
    let expected = [
        SwitchingPoint::new(5, On, Position::new(1.0, 1.0), 0),
        SwitchingPoint::new(5, Off, Position::new(4.0, 1.0), 2),
    ];
    assert_eq!(record([0, 16, 16, 16, 0, 0, 0, 0]).switching_points(), expected);
}

#[test]
fn the_seventeenth_switching_operation_ends_the_process() {
    let toggling = |operations: u8| record((0..=operations).flat_map(|number| [number % 2; 4]));
    assert_eq!((toggling(16).phase(), toggling(16).switching_points().len()), (Phase::Measuring, 16));
    let ended = toggling(17);
    assert_eq!((ended.phase(), ended.switching_points().len()), (Phase::Idle, 16));
    assert_eq!(ended.end_reason().map(EndReason::code), Some(9));
}
