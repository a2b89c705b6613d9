//! Statistics, classes and counters (manual 8.2, 9.1 and 16.2.26).

use hbk_od::Model;

use crate::bench::{Bench, run};

/// Level curves through a window from y = 0 to 10, whose classes are 2 high.
fn after_levels(levels: &[f32]) -> Bench {
    let mut bench =
        run("box window1 2 0 4 10; window1.side.top = statistics; apply window1; parameter_set.save = 2
        statistics.parameter_set = 2; statistics.window = 3; statistics.extreme = 1");
    for level in levels {
        bench.run(&format!("hold 0 {level}; start; move 6 {level}; stop"));
    }
    bench
}

fn figure(bench: &mut Bench, name: &str) -> f64 {
    bench.run(&format!("statistics.figure = {name}")).number("statistics.value")
}

#[test]
fn figures_follow_from_the_window_extremes() {
    // The last curve passes above the window.
    let mut bench = after_levels(&[1.0, 5.0, 5.0, 9.0, 12.0]);
    let figures = ["processes", "processes_ok", "window_ok", "window_nok", "mean", "extreme"];
    assert_eq!(figures.map(|name| figure(&mut bench, name)), [5.0, 4.0, 4.0, 1.0, 5.0, 9.0]);
    bench.run("statistics.text == 9");
    assert!((figure(&mut bench, "standard_deviation") - (32.0_f64 / 3.0).sqrt()).abs() < 1e-6);
    let classes: Vec<f64> =
        (1..=9).map(|class| figure(bench.run(&format!("statistics.class = {class}")), "class")).collect();
    assert_eq!(classes, [0.0, 0.0, 1.0, 0.0, 2.0, 0.0, 1.0, 0.0, 0.0]);
    assert_eq!(figure(bench.run("statistics.extreme = 0"), "mean"), 0.0, "no lower side is marked");
}

#[test]
fn only_flash_sets_count_and_only_while_processing_is_on() {
    after_levels(&[5.0]).run(
        "statistics.processing = off; stroke; counter.ok == 1; process.number == 2
        statistics.processing = on; card_set.save = 1; card_set.load = 1; wait 150; stroke; counter.ok == 2
        statistics.value == 1; parameter_set.load = 0; wait 150; stroke; stroke; statistics.value == 1
        statistics.parameter_set = 32; statistics.value == 2; statistics.clear = 1; statistics.value == 0
        counter.ok == 0; statistics.parameter_set = 2; statistics.value == 1; statistics.clear_all = 1
        statistics.value == 0; counter.ok = 999999; stroke; counter.ok == 0",
    );
}

#[test]
fn statistics_outlast_a_power_cut_once_saved() {
    let mut bench = after_levels(&[3.0, 7.0]);
    bench.run("statistics.save = 1; stroke; statistics.value == 3; statistics.load = 1; statistics.value == 2; stroke");
    let mut bench = bench.power_cycle();
    bench.run(
        "statistics.parameter_set = 2; statistics.window = 3; statistics.extreme = 1; statistics.value == 2",
    );
    assert_eq!(figure(&mut bench, "mean"), 5.0);
    for (seconds, saved) in [(590, 2), (610, 3)] {
        bench.run(&format!("statistics.auto_save = on; stroke; filter = 1 Hz; wait {seconds}000"));
        bench = bench.power_cycle();
        bench.run(&format!("statistics.parameter_set = 2; statistics.value == {saved}"));
    }
}

#[test]
fn a_switch_window_classifies_its_switching_point() {
    Bench::new(Model::Mp85aS).run("input.switch1 = input2; box window1 2 0 6 10; window1.switch.mode = input=2|switch_on
        window1.mode = active|rectangular|switch_test; apply window1; start; move 3 4; inputs 10; move 8 8; stop
        process.status has ok; statistics.parameter_set = 32; statistics.window = 3; statistics.figure = mean
        statistics.value ~ 3; statistics.extreme = 1; statistics.value ~ 4");
}
