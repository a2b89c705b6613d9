//! What only virtual time can pin down, and requests that go astray.

use std::time::Duration;

use hbk::mp85a::ParameterSet;
use hbk::mp85a::objects::{self, ControlWord};
use hbk::sim::LinkFault;
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails};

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
