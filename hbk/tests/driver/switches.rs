//! Digital inputs and outputs, and the switch and haptic tests.

use hbk::mp85a::objects::IoState;
use hbk::mp85a::{HapticFigure, InputFunction, OutputFunction, SwitchingDirection, Violation, Window};
use hbk::sim::SimulatedDevice;
use hbk::{ErrorKind, Model, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, assert_near, path};

on_every_transport!(
    outputs_follow_their_functions,
    an_input_runs_a_process,
    a_switch_window_wants_its_switch_to_close,
    a_haptic_window_measures_the_click,
);

fn outputs_follow_their_functions(bench: Bench) -> Result<()> {
    let press = &bench.press;
    press.assign_output(1, OutputFunction::DataBit2, false)?;
    press.assign_output(4, OutputFunction::DataBit0, true)?;
    press.set_data_bits(0b100)?;
    press.set_virtual_input(3, true)?;
    press.set_virtual_input(5, true)?;
    assert_eq!(press.io_state()?, IoState::OUTPUT1 | IoState::OUTPUT4 | IoState::INPUT3 | IoState::INPUT5);
    assert_fails(press.assign_output(9, OutputFunction::None, false), ErrorKind::Invalid, "no output 9");
    assert_fails(press.set_virtual_input(1, true), ErrorKind::Invalid, "valid: 2 to 5");
    assert_fails(press.assign_input(InputFunction::StartStop, Some(6)), ErrorKind::Invalid, "no input 6");
    Ok(())
}

fn an_input_runs_a_process(bench: Bench) -> Result<()> {
    bench.press.assign_input(InputFunction::StartStop, Some(1))?;
    let process = bench.press.next_process()?;
    bench.machine.set_inputs(1)?;
    bench.pass(1.2)?;
    bench.machine.set_inputs(0)?;
    assert_near(bench.press.wait_for_result(process, PATIENCE)?.last_point.y, 5.0, 0.03);
    Ok(())
}

fn a_switch_window_wants_its_switch_to_close(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let window = Window::rectangle(9.0..=11.0, 4.0..=6.0).switching(2, SwitchingDirection::On);
    press.assign_input(InputFunction::Switch(2), Some(2))?;
    press.define_window(1, &window)?;
    assert_eq!(press.window(1)?, Some(window));
    assert_eq!(bench.stroke()?.to_string(), "NOK: window 1: the switch did not switch");

    press.wait_until_ready(PATIENCE)?;
    let process = press.start()?;
    bench.pass(1.2)?;
    press.set_virtual_input(2, true)?;
    bench.pass(0.1)?;
    press.stop()?;
    let result = press.wait_for_result(process, PATIENCE)?;
    assert!(result.is_ok(), "{result}");
    let points: Vec<_> =
        result.switching_points.iter().map(|it| (it.input, it.direction, it.position.x.round())).collect();
    let expected = [(2, SwitchingDirection::On, 10.0)];
    assert_eq!(points, if bench.is_profibus() { &[][..] } else { &expected });
    Ok(())
}

fn a_haptic_window_measures_the_click(bench: Bench) -> Result<()> {
    bench.machine.set_source(path(&[[0.0, 0.0, 0.0], [3.0, 4.0, 1.0], [5.0, 2.0, 2.0], [8.0, 3.5, 3.0]]));
    let window = Window::rectangle(1.0..=7.0, 0.0..=6.0).haptic_limits(HapticFigure::ClickRatio, 60.0..=80.0);
    bench.press.define_window(1, &window)?;
    let result = bench.stroke()?;
    assert_eq!(result.reasons[0].violation, Violation::Haptic(HapticFigure::ClickRatio));
    let haptics = result.window(1).unwrap().haptics.unwrap();
    assert_near(haptics.get(HapticFigure::ActuationForce), 4.0, 0.06);
    assert_near(haptics.get(HapticFigure::TravelDifference), 2.0, 0.1);
    assert_near(haptics.get(HapticFigure::ClickRatio), 50.0, 2.0);
    Ok(())
}

#[test]
fn a_plain_mp85a_has_no_switch_test() -> Result<()> {
    let press = SimulatedDevice::new(Model::Mp85a)?.connect().mp85a()?;
    let window = Window::rectangle(1.0..=7.0, 0.0..=6.0).haptic();
    assert_fails(press.define_window(1, &window), ErrorKind::Unsupported, "needs an -S variant");
    assert_eq!(press.window(1)?, None);
    Ok(())
}
