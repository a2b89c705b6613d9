//! What only virtual time can pin down, and requests that go astray.

use std::time::Duration;

use hbk::mp85a::objects::{self, ControlWord};
use hbk::mp85a::{Condition, Limits, ParameterSet, ProcessSettings};
use hbk::sim::LinkFault;
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, assert_near, path};

#[test]
fn loading_a_set_is_waited_for_even_if_it_is_the_current_one() -> Result<()> {
    let Bench { press, .. } = Bench::in_virtual_time()?;
    let hurried = press.load_parameter_set(ParameterSet::Flash(0), Duration::from_millis(10));
    assert_fails(hurried, ErrorKind::Timeout, "the parameter set to load");
    assert_fails(press.start(), ErrorKind::State, "a parameter set is being loaded");
    press.wait_until_ready(PATIENCE)?;
    press.start().map(drop)
}

#[test]
fn a_line_of_strokes_is_followed_without_a_gap() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    let mut process = bench.press.next_process()?;
    bench.machine.order_strokes(5, Duration::ZERO);
    for number in 1..=5 {
        let result = bench.press.wait_for_result(process, PATIENCE)?;
        assert_eq!(result.number, number);
        process = result.next_process();
    }
    Ok(())
}

#[test]
fn a_reset_counter_does_not_make_an_old_result_new() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    let next = bench.stroke()?.next_process();
    bench.press.write(objects::control_word(), ControlWord::RESET_PROCESS_NUMBER)?;
    assert_fails(
        bench.press.wait_for_result(next, PATIENCE),
        ErrorKind::State,
        "the process counter is at 0",
    );
    Ok(())
}

#[test]
fn a_start_whose_reply_is_lost_is_not_repeated() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    // Three reads of status and counter come first.
    (0..3).for_each(|_| bench.machine.inject_link_fault(LinkFault::Delay(Duration::ZERO)));
    bench.machine.inject_link_fault(LinkFault::Drop);
    assert_fails(bench.press.start(), ErrorKind::Timeout, "process.start");
    let process = bench.press.next_process()?;
    bench.press.stop()?;
    assert_eq!(bench.press.wait_for_result(process, PATIENCE)?.number, 1);
    Ok(())
}

#[test]
fn a_timeout_names_the_condition_that_it_waited_for() -> Result<()> {
    let Bench { press, .. } = Bench::in_virtual_time()?;
    let wait = |process| press.wait_for_result(process, Duration::from_millis(1200));
    let process = press.start()?;
    assert_fails(wait(process), ErrorKind::Timeout, "it has no stop condition");
    press.stop()?;

    // 5 % of this range is 10 kN, and the ramp is never so far below 3 kN.
    press.set_range_window(Limits::new(-100.0..=100.0, -100.0..=100.0))?;
    let settings = ProcessSettings::new().stop_when(Condition::y_above(3.0), 0.0);
    press.set_process_settings(&settings.start_when(Condition::x_above(1.0)))?;
    assert_fails(wait(press.next_process()?), ErrorKind::Timeout, "1 % of the range window");
    assert_fails(wait(press.start()?), ErrorKind::Timeout, "5 % of the range window");
    Ok(())
}

#[test]
fn a_stop_condition_alone_is_enough_on_a_new_device() -> Result<()> {
    let Bench { press, .. } = Bench::in_virtual_time()?;
    press.write(objects::stop_y(), 3.0)?;
    press.write(objects::stop_condition(), objects::StopCondition::YAbove)?;
    assert_near(press.wait_for_result(press.start()?, PATIENCE)?.last_point.x, 6.0, 0.06);
    Ok(())
}

#[test]
fn the_factory_increments_fit_a_slow_key_stroke_in_grams() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    // 600 g of change in all, sampled so finely that each increment gives a point.
    bench.machine.set_source(path(&[[0.0, 0.0, 0.0], [4.0, 300.0, 10.0], [0.0, 0.0, 20.0]]));
    assert_eq!(bench.stroke()?.to_string(), "OK");
    Ok(())
}
