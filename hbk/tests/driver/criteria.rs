//! Windows, bands and limit switches, and the verdicts that they give on the ramp.

use hbk::mp85a::{
    Band, Channel, Criteria, EndReason, Limit, LimitSwitch, Limits, Sides, Subject, Verdict, Violation,
    Window,
};
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, assert_fails, assert_near, progress_window};

on_every_transport!(
    windows_are_defined_replaced_and_cleared,
    invalid_criteria_change_nothing,
    a_good_part_has_its_extremes_and_no_reasons,
    a_bad_part_says_where_it_left_the_window,
    the_alarm_and_range_windows_end_a_process,
    a_band_and_an_envelope_judge_the_curve,
    a_limit_switch_in_the_verdict_is_a_reason,
);

fn windows_are_defined_replaced_and_cleared(bench: Bench) -> Result<()> {
    let press = &bench.press;
    assert_eq!(press.window(9)?, None);
    let slanted =
        Window::slanted(1.0..=4.0, 0.0..=1.0, 1.5..=2.5).entry(Sides::LEFT).real_time().relative_x();
    for window in [progress_window(4.5), slanted] {
        press.define_window(9, &window)?;
        assert_eq!(press.window(9)?, Some(window));
    }

    let mut criteria = Criteria::new();
    criteria.windows[0] = Some(progress_window(4.5));
    criteria.alarm = Limits::new(-1.0..=20.0, -2.0..=30.0);
    press.set_criteria(&criteria)?;
    assert_eq!(press.criteria()?, criteria);
    assert_eq!((press.alarm_window()?, press.range_window()?), (criteria.alarm, Limits::OPEN));

    press.clear_window(2)?;
    press.clear_windows()?;
    assert_eq!(press.window(1)?, None);
    Ok(())
}

fn invalid_criteria_change_nothing(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let before = press.criteria()?;
    assert_fails(press.define_window(0, &progress_window(4.5)), ErrorKind::Invalid, "windows are 1 to 9");
    assert_fails(
        press.define_window(1, &progress_window(f32::NAN)),
        ErrorKind::Invalid,
        "window 1: its corners",
    );
    assert_fails(
        press.set_range_window(Limits::new(5.0..=1.0, 0.0..=1.0)),
        ErrorKind::Invalid,
        "left must be",
    );
    assert_fails(
        press.set_alarm_window(Limits::new(0.0..=f32::NAN, 0.0..=1.0)),
        ErrorKind::Invalid,
        "finite",
    );

    let mut criteria = Criteria::new();
    criteria.windows[0] = Some(progress_window(4.5));
    criteria.windows[8] = Some(progress_window(0.0));
    assert_fails(press.set_criteria(&criteria), ErrorKind::Invalid, "window 9");
    assert_eq!(press.criteria()?, before);
    Ok(())
}

fn a_good_part_has_its_extremes_and_no_reasons(bench: Bench) -> Result<()> {
    bench.press.define_window(1, &progress_window(4.5))?;
    bench.press.define_window(3, &progress_window(2.05).ignored())?;
    let result = bench.stroke()?;
    assert_eq!((result.to_string(), &result.reasons[..]), ("OK".into(), &[][..]));
    assert_eq!(
        result.windows.iter().map(|it| (it.number, it.is_ok())).collect::<Vec<_>>(),
        [(1, true), (3, false)]
    );
    let extremes = result.window(1).unwrap().extremes.unwrap();
    assert_near(extremes.y_min.y, 1.0, 0.03);
    assert_near(extremes.y_max.y, 4.0, 0.03);
    Ok(())
}

fn a_bad_part_says_where_it_left_the_window(bench: Bench) -> Result<()> {
    bench.press.define_window(1, &progress_window(4.5))?;
    bench.press.define_window(2, &progress_window(2.05))?;
    let result = bench.stroke()?;
    // The ramp meets the top at 4.1 mm, and a point is stored every 0.05 mm.
    let x = result.reasons[0].point.unwrap().x;
    assert_near(x, 4.13, 0.03);
    assert!(result.to_string().starts_with("NOK: window 2: left through the top at 4.1"), "{result}");
    assert!(result.to_string().ends_with(" mm"), "{result}");
    assert_eq!(bench.press.curve_of(&result)?.header.verdict, Some(Verdict::Nok));
    Ok(())
}

fn the_alarm_and_range_windows_end_a_process(bench: Bench) -> Result<()> {
    bench.press.set_alarm_window(Limits::new(-1.0..=20.0, -1.0..=3.0))?;
    let result = bench.stroke()?;
    assert_eq!(result.end_reason, EndReason::YTooBig);
    assert!(result.to_string().starts_with("NOK: alarm window: y too big (3"), "{result}");
    assert_near(result.reasons[0].point.unwrap().x, 6.0, 0.01);

    bench.press.set_range_window(Limits::new(-1.0..=5.0, -1.0..=9.0))?;
    let result = bench.stroke()?;
    assert_eq!(result.end_reason, EndReason::LeftRange);
    assert!(result.to_string().starts_with("NOK: range window: x too big"), "{result}");
    Ok(())
}

fn a_band_and_an_envelope_judge_the_curve(bench: Bench) -> Result<()> {
    let press = &bench.press;
    press.define_window(1, &progress_window(2.05))?;
    press.use_band(&Band::new([(-1.0, 0.0), (11.0, 6.0)], [(-1.0, -1.0), (11.0, 5.0)]).unwrap())?;
    let result = bench.stroke()?;
    assert!(result.is_ok() && result.windows.is_empty(), "{result}");

    press.use_envelope(&Band::new([(1.0, 3.0), (9.0, 3.0)], [(1.0, 0.0), (9.0, 0.0)]).unwrap())?;
    let reasons = bench.stroke()?.reasons;
    assert_eq!(reasons.iter().map(|reason| reason.subject).collect::<Vec<_>>(), [Subject::Envelope]);
    assert_near(reasons[0].point.unwrap().x, 6.0, 0.06);

    press.use_windows()?;
    assert_eq!(bench.stroke()?.reasons[0].subject, Subject::Window(1));
    Ok(())
}

fn a_limit_switch_in_the_verdict_is_a_reason(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let switch = LimitSwitch::above(4.0).hysteresis(0.25).in_verdict();
    press.set_limit_switch(Limit::Three, Channel::Y, switch)?;
    press.set_limit_switch(Limit::One, Channel::X, LimitSwitch::below(1.0))?;
    assert_eq!(press.limit_switch(Limit::Three, Channel::Y)?, Some(switch));
    bench.pass(0.1)?;
    assert!(press.is_limit_on(Limit::One, Channel::X)? && !press.is_limit_on(Limit::Three, Channel::Y)?);

    let result = bench.stroke()?;
    let [reason] = result.reasons[..] else { panic!("{result}") };
    assert_eq!(
        (reason.subject, reason.violation),
        (Subject::Limit(Limit::Three, Channel::Y), Violation::Triggered)
    );
    assert_near(reason.point.unwrap().x, 8.0, 0.06);
    assert!(result.to_string().starts_with("NOK: limit switch 3 of y: triggered at 8"), "{result}");

    press.clear_limit_switch(Limit::Three, Channel::Y)?;
    assert_eq!(press.limit_switch(Limit::Three, Channel::Y)?, None);
    assert!(bench.stroke()?.is_ok());
    Ok(())
}
