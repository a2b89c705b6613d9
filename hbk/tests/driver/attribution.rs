//! What the device does not keep with a result: the part's name, its parameter set and sensor faults.

use std::time::Duration;

use hbk::mp85a::objects::{self, ControlWord};
use hbk::mp85a::{Channel, ParameterSet};
use hbk::sim::Fault;
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, path, progress_window};

#[test]
fn a_result_keeps_the_name_and_the_set_that_its_process_had() -> Result<()> {
    for top in [4.5, 2.05] {
        let bench = Bench::in_virtual_time()?;
        let press = &bench.press;
        press.define_window(1, &progress_window(top))?;
        press.save_parameter_set(ParameterSet::Flash(7))?;
        press.save_parameter_set(ParameterSet::Flash(2))?;
        press.set_workpiece_name("first")?;
        let process = press.start()?;
        bench.pass(1.2)?;
        press.stop()?;
        press.set_workpiece_name("second")?;
        press.load_parameter_set(ParameterSet::Flash(7), PATIENCE)?;

        let result = press.wait_for_result(process, PATIENCE)?;
        assert_eq!((&*result.workpiece, result.parameter_set), ("first", 2));
        let header = press.curve_of(&result)?.header;
        assert_eq!((header.workpiece.as_deref(), header.parameter_set), (Some("first"), Some(2)));
    }
    Ok(())
}

#[test]
fn a_curve_is_labelled_as_its_result_and_not_as_the_next_part() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    bench.press.set_workpiece_name("first")?;
    let result = bench.stroke()?;
    bench.press.set_workpiece_name("second")?;
    bench.press.set_unit(Channel::Y, result.x_unit, 3)?;
    let curve = bench.press.curve_of(&result)?;
    assert_eq!((curve.header.workpiece.as_deref(), &*curve.y_axis.to_string()), (Some("first"), "y [kN]"));
    Ok(())
}

#[test]
fn a_running_part_is_not_renamed() -> Result<()> {
    let Bench { press, .. } = Bench::in_virtual_time()?;
    press.start()?;
    assert_fails(press.set_workpiece_name("next"), ErrorKind::State, "while a process is running");
    Ok(())
}

#[test]
fn a_number_that_comes_again_does_not_give_another_parts_curve() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    let first = bench.stroke()?;
    bench.press.write(objects::control_word(), ControlWord::RESET_PROCESS_NUMBER)?;
    bench.machine.set_source(path(&[[0.0, 0.0, 0.0], [7.0, 1.0, 1.0]]));
    assert_eq!(bench.stroke()?.number, first.number);
    assert_fails(bench.press.curve_of(&first), ErrorKind::State, "no longer holds the curve");
    Ok(())
}

#[test]
fn a_sensor_fault_shows_beside_the_verdict() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    bench.machine.set_fault(Fault::BrokenSensor(Channel::Y), true)?;
    assert_eq!(bench.stroke()?.to_string(), "OK (warning: channel y: transducer error)");
    bench.machine.set_fault(Fault::BrokenSensor(Channel::Y), false)?;
    assert_eq!(bench.stroke()?.to_string(), "OK");
    Ok(())
}

#[test]
fn an_overflow_that_is_over_by_the_end_shows_too() -> Result<()> {
    let bench = Bench::in_virtual_time()?;
    // The force is beyond this range from 0.6 to 1.4 s.
    bench.press.write(objects::scaling_range_end(Channel::Y), 3.0)?;
    bench.machine.set_source(path(&[[0.0, 0.0, 0.0], [10.0, 5.0, 1.0], [10.0, 0.0, 2.0]]));
    let process = bench.press.next_process()?;
    bench.machine.order_strokes(1, Duration::ZERO);
    let result = bench.press.wait_for_result(process, PATIENCE)?;
    assert_eq!(result.to_string(), "OK (warning: channel y: gross overflow)");
    Ok(())
}
