//! Starting, stopping and waiting, and whose result and curve it is.

use std::time::Duration;

use hbk::mp85a::{Condition, EndReason, Limits, ParameterSet, ProcessSettings, Violation};
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, assert_near, path, progress_window};

on_every_transport!(
    a_commanded_process_gives_its_curve,
    a_stop_condition_is_enough_for_a_commanded_process,
    conditions_run_a_process_without_commands,
    the_last_result_is_never_taken_for_the_next,
    a_replaced_result_is_an_error,
    a_running_process_blocks_edits_and_the_curve,
    a_full_curve_memory_is_fetched_whole,
);

fn a_commanded_process_gives_its_curve(bench: Bench) -> Result<()> {
    let press = &bench.press;
    assert_eq!(press.set_workpiece_name("lot 7/17")?, "lot-7-17");
    assert_eq!(press.last_result()?, None);
    assert_fails(press.curve(), ErrorKind::State, "no finished process");

    let process = press.start()?;
    bench.pass(1.2)?;
    press.stop()?;
    let result = press.wait_for_result(process, PATIENCE)?;
    assert_eq!(
        (result.number, result.end_reason, &*result.workpiece),
        (1, EndReason::ExternalStop, "lot-7-17")
    );
    assert_near(result.last_point.x, 10.0, 0.06);
    assert_eq!(press.last_result()?.as_ref(), Some(&result));

    // 10 mm in steps of 0.05 mm, each rounded up to whole samples of 1/240 mm.
    let curve = press.curve_of(&result)?;
    assert!((184..=201).contains(&curve.len()), "{}", curve.len());
    for ((x, y), t) in curve.points().zip(curve.t().unwrap()) {
        assert_near(y, x / 2.0, 1e-3);
        assert_near(*t, x / 10.0, 0.01);
    }
    assert_eq!((curve.x_axis.to_string(), curve.y_axis.to_string()), ("x [mm]".into(), "y [kN]".into()));
    assert_eq!((curve.header.process_number, curve.header.workpiece), (Some(1), Some("lot-7-17".into())));
    Ok(())
}

fn a_stop_condition_is_enough_for_a_commanded_process(bench: Bench) -> Result<()> {
    let press = &bench.press;
    press.set_range_window(Limits::new(-1.0..=12.0, -1.0..=6.0))?;
    press.set_process_settings(&ProcessSettings::new().stop_when(Condition::y_above(3.0), 0.1))?;
    let result = press.wait_for_result(press.start()?, PATIENCE)?;
    assert_eq!(result.end_reason, EndReason::OvershootTime);
    assert_near(result.last_point.x, 7.0, 0.06);
    Ok(())
}

fn conditions_run_a_process_without_commands(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let settings = ProcessSettings::new()
        .start_when(Condition::x_above(2.0))
        .stop_when(Condition::x_above(9.0), 0.0)
        .end_when(Condition::x_below(1.0))
        .max_time(30.0)
        .increments(0.5, 0.5);
    press.set_range_window(Limits::new(-1.0..=12.0, -1.0..=6.0))?;
    press.set_process_settings(&settings)?;
    assert_eq!(press.process_settings()?, settings);
    bench.pass(0.1)?;
    let curve = press.curve_of(&bench.stroke()?)?;
    assert_near(curve.x()[0], 2.0, 0.01);
    assert_near(curve.x()[curve.len() - 1], 8.75, 0.26);
    Ok(())
}

fn the_last_result_is_never_taken_for_the_next(bench: Bench) -> Result<()> {
    let next = bench.stroke()?.next_process();
    let waited = bench.press.wait_for_result(next, Duration::from_millis(20));
    assert_fails(waited, ErrorKind::Timeout, "no process has started");

    bench.press.define_window(1, &progress_window(2.05))?;
    assert_eq!(bench.press.last_result()?.unwrap().windows, []);
    bench.machine.run_stroke(PATIENCE)?;
    let result = bench.press.wait_for_result(next, PATIENCE)?;
    assert_eq!((result.number, result.is_ok()), (2, false));
    Ok(())
}

fn a_replaced_result_is_an_error(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let before = press.next_process()?;
    let started = press.start()?;
    let during = press.next_process()?;
    press.stop()?;
    let first = press.wait_for_result(during, PATIENCE)?;
    bench.machine.run_stroke(PATIENCE)?;
    for mark in [before, started, during] {
        assert_fails(press.wait_for_result(mark, PATIENCE), ErrorKind::State, "result of process 1 is gone");
    }
    assert_fails(press.curve_of(&first), ErrorKind::State, "no longer holds the curve of process 1");
    Ok(())
}

fn a_running_process_blocks_edits_and_the_curve(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let process = press.start()?;
    assert!(press.status()?.is_running() && !press.status()?.is_ready());
    assert_fails(press.start(), ErrorKind::State, "a process is running");
    assert_fails(press.curve(), ErrorKind::State, "a process is running");
    assert_fails(press.define_window(1, &progress_window(4.5)), ErrorKind::State, "a process is running");
    assert_fails(press.load_parameter_set(ParameterSet::Flash(1), PATIENCE), ErrorKind::State, "is running");
    assert_fails(press.wait_for_result(process, Duration::ZERO), ErrorKind::Timeout, "still running");

    press.stop()?;
    assert_eq!(press.wait_for_result(process, PATIENCE)?.number, 1);
    press.wait_until_ready(PATIENCE)?;
    assert!(press.status()?.has_result() && press.status()?.is_ready());
    Ok(())
}

fn a_full_curve_memory_is_fetched_whole(bench: Bench) -> Result<()> {
    // Each of the 2400 samples a second moves x by 0.01 mm.
    bench.machine.set_source(path(&[[0.0, 0.0, 0.0], [48.0, 0.0, 2.0]]));
    bench.press.set_process_settings(&ProcessSettings::new().increments(0.005, 1.0))?;
    let result = bench.stroke()?;
    assert_eq!(
        (result.end_reason, result.reasons[0].violation),
        (EndReason::BufferOverflow, Violation::Overflow)
    );
    let curve = bench.press.curve_of(&result)?;
    assert_eq!(curve.len(), 4000);
    curve.x()[50..].windows(2).for_each(|pair| assert_near(pair[1] - pair[0], 0.01, 1e-3));
    Ok(())
}
