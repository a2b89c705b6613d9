//! Running a process through the objects (manual 10.2, 16.2.28 to 16.2.33 and 17.2.2).

use hbk_od::{ObjectServer, Refusal};

use crate::bench::{entry, run};

#[test]
fn the_status_has_the_values_that_the_manual_prints() {
    run("process.status == initialized|ready; box window1 2 0 4 6; start; process.number == 1
        process.status == started|initialized|online_ok; process.start = 1 -> DeviceState; move 10 10; stop
        process.status == 21514; process.end_reason == 4; process.start = 1 -> DeviceState
        wait 49; process.status lacks ready; wait 1; process.status has ready|result_valid|ok
        box window1 2 0 8 6; stroke; process.status == 25610; window1.result has y_too_big
        counter.ok == 1; counter.nok == 1; process.number == 2");
}

#[test]
fn window_edits_wait_for_apply_and_for_the_end_of_the_process() {
    run("box window3 2 0 4 6; window3.top_left.y = 3; window3.top_right.y = 3; stroke; process.status has ok
        windows.result == window3|all_ok; window3.y_max ~ 3.97; window3.top_left.y == 3
        apply window3; process.status has ok; stroke; process.status has nok; hold 0 0; start
        window3.top_left.y = 9 -> DeviceState; windows.apply = 5 -> DeviceState; windows.delete = 5 -> DeviceState
        band.point1.x = 1 -> DeviceState; parameter_set.load = 1 -> DeviceState; parameter_set.save = 1 -> DeviceState
        stop; windows.delete = 5; window3.top_left.y == 0; stroke; process.status has ok");
}

#[test]
fn window_commands_report_their_outcome() {
    run("windows.apply = 3; windows.error == 4; windows.delete = 3; windows.error == 4
        windows.create = 3; windows.error == 0; windows.create = 3; windows.error == 3; stroke; process.status has ok
        windows.delete = 1; windows.error == 5; windows.create = 2; windows.error == 3
        windows.delete = 3; windows.error == 0; windows.create = 12 -> TooHigh");
}

#[test]
fn conditions_run_a_process_without_commands() {
    run("box range_window -5 -5 15 15; start.x = 1; start.condition = x_above; stop.y = 8; stop.condition = y_above
        stop.overshoot_time = 0.3; wait 1; move 0.5 0; process.status lacks started; move 9 9
        process.status has started|overshoot; process.status2 has overshoot; wait 300
        process.status has started|stopped; process.status lacks result_valid|ready; process.end_reason == 3
        move 0 0; process.status has result_valid|ok|ready; process.last_y ~ 8.97");
}

#[test]
fn leaving_the_alarm_window_ends_the_process() {
    run("box alarm_window -1 -1 20 5; output1.function = alarm; hold 0 0; start; move 10 10
        process.alarm_reason == 13; process.end_reason == 13; process.status has nok|online_nok|result_valid
        io.state == output1; hold 0 0; start; io.state == none");
}

#[test]
fn a_limit_switch_that_triggers_while_measuring_can_spoil_the_verdict() {
    run("limit3.level.y = 8; limit3.enabled.y = on; stroke; limits.triggered == 32; process.status has ok
        limit3.in_verdict.y = yes; hold 0 0; start; limits.triggered == none; move 5 9; move 10 0; stop
        limit3.state.y == no; limits.triggered == limit3_y; process.status has nok; windows.result lacks all_ok
        hold 0 9; hold 0 0; start; move 5 5; stop; process.status has ok; windows.result has all_ok");
}

#[test]
fn a_broken_sensor_spoils_the_verdict_only_through_a_window() {
    run("fault sensor_y; stroke; process.status has ok; box window1 2 0 4 6; stroke; process.status has nok");
}

#[test]
fn a_start_condition_works_with_the_factory_windows() {
    run(
        "start.y = 1; start.condition = y_above; wait 1; move 2 2; process.status has started; move 0 0; counter.ok == 1",
    );
}

#[test]
fn the_curve_is_read_in_blocks_of_points() {
    let mut bench =
        run("reduction.x = 1; reduction.y = 100; hold 0 3; start; move 10.5 3; stop; curve.points == 11
        curve.first_point = 9; curve.block_points = 5");
    let bytes = bench.bytes("curve.data").unwrap();
    let floats: Vec<f32> = bytes.as_chunks().0.iter().copied().map(f32::from_le_bytes).collect();
    let [x9, y9, t9, x10, y10, t10] = floats[..] else { panic!("{floats:?}") };
    assert_eq!([y9, y10, x10], [3.0, 3.0, bench.number("process.last_x") as f32]);
    // 105 mm a second, sampled every 0.044 mm.
    assert!((1.0..1.05).contains(&(x10 - x9)) && ((x10 - x9) / (t10 - t9) - 105.0).abs() < 1.0, "{floats:?}");

    let (address, mut piece) = (entry("curve.data").address(), [0; 7]);
    assert_eq!(bench.device.read(address, 14, &mut piece), Ok(24));
    assert_eq!(piece, bytes[14..21]);
    bench.run("hold 0 0; start; move 20 0");
    assert_eq!(bench.device.read(address, 14, &mut piece), Err(Refusal::DeviceState));
    assert_eq!(bench.run("curve.first_point = 60000").bytes("curve.data"), Ok(vec![]));
}

#[test]
fn a_restart_keeps_the_flash_and_the_sensors_and_nothing_else() {
    let mut bench = run(
        "reduction.x = 2; parameter_set.save = 4; reduction.x = 3; stroke; fault sensor_x; hold 0 5; start",
    );
    bench.device.restart().unwrap();
    bench.run(
        "process.status == initialized|ready; curve.points == 0; process.number == 1; counter.ok == 1
        reduction.x == 2; wait 60; gross.y ~ 5; status2.x has transducer_error",
    );
}
