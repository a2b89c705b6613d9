//! Parameter sets, statistics, the card, the clock and the passcode.

use std::time::Duration;

use hbk::mp85a::objects::{CardState, StoreCurves};
use hbk::mp85a::{DateTime, Filter, ParameterSet, Sides};
use hbk::sim::Fault;
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, assert_near, path, progress_window};

on_every_transport!(
    parameter_sets_bring_back_their_windows,
    statistics_and_counters_follow_the_processes,
    a_full_card_holds_the_press_until_there_is_room,
    the_card_is_ejected_and_taken_into_use,
    the_clock_is_set_and_runs,
    a_passcode_guards_the_settings,
);

fn parameter_sets_bring_back_their_windows(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let mut sets = vec![ParameterSet::Card(999), ParameterSet::Joint(12_345_678), ParameterSet::Flash(31)];
    sets.extend((!bench.is_profibus()).then_some(ParameterSet::CardXml(2)));
    for (top, set) in (1_u8..).zip(&sets) {
        press.define_window(1, &progress_window(top.into()))?;
        press.save_parameter_set(*set)?;
    }
    for (top, set) in (1_u8..).zip(&sets) {
        press.load_parameter_set(*set, PATIENCE)?;
        assert!(press.status()?.is_ready());
        assert_eq!(press.window(1)?, Some(progress_window(top.into())));
    }
    assert_eq!(press.current_parameter_set()?, 31);
    press.load_parameter_set(ParameterSet::Flash(0), PATIENCE)?;
    assert_eq!(press.window(1)?, None);

    assert_fails(press.save_parameter_set(ParameterSet::Flash(0)), ErrorKind::Invalid, "1 to 31");
    assert_fails(
        press.load_parameter_set(ParameterSet::Card(5), PATIENCE),
        ErrorKind::Refused,
        "error is: access",
    );
    bench.machine.set_fault(Fault::CardMissing, true)?;
    assert_fails(press.save_parameter_set(ParameterSet::Card(5)), ErrorKind::Refused, "the card is missing");
    Ok(())
}

fn statistics_and_counters_follow_the_processes(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let mut window = progress_window(5.5);
    window.statistics = Sides::TOP;
    press.define_window(4, &window)?;
    press.preset_counters(100, 10)?;
    // The last part stays below the window.
    for force in [1.0, 2.0, 3.0, 0.2] {
        bench.machine.set_source(path(&[[0.0, force, 0.0], [10.0, force, 0.2]]));
        bench.pass(0.1)?;
        bench.stroke()?;
    }
    let counters = press.counters()?;
    assert_eq!((counters.processes, counters.ok, counters.nok), (4, 103, 11));
    if bench.is_profibus() {
        assert_fails(press.window_statistics(0, 4), ErrorKind::Unsupported, "statistics.parameter_set");
        return Ok(());
    }

    let statistics = press.window_statistics(0, 4)?;
    assert_eq!((statistics.processes, statistics.processes_ok, statistics.ok, statistics.nok), (4, 3, 3, 1));
    assert_eq!(statistics.maxima.classes, [0, 0, 1, 1, 1, 0, 0, 0, 0]);
    assert_near(statistics.maxima.mean, 2.0, 1e-3);
    assert_near(statistics.maxima.standard_deviation, 1.0, 1e-3);
    assert_near(statistics.maxima.extreme, 3.0, 1e-3);

    press.save_statistics()?;
    press.clear_statistics()?;
    press.enable_statistics(false)?;
    bench.stroke()?;
    assert_eq!((press.window_statistics(0, 4)?.processes, press.counters()?.nok), (0, 0));
    press.load_statistics()?;
    assert_eq!(press.window_statistics(0, 4)?, statistics);
    press.clear_all_statistics()?;
    assert_eq!(press.window_statistics(0, 4)?.processes, 0);
    Ok(())
}

fn a_full_card_holds_the_press_until_there_is_room(bench: Bench) -> Result<()> {
    let press = &bench.press;
    let mut storage = press.storage()?;
    storage.curves = StoreCurves::All;
    press.set_storage(storage)?;
    assert_eq!(press.storage()?, storage);

    bench.machine.set_fault(Fault::CardFull, true)?;
    assert!(bench.stroke()?.is_ok());
    assert_fails(press.wait_until_ready(Duration::from_millis(100)), ErrorKind::Timeout, "card is full");
    assert_fails(press.start(), ErrorKind::State, "card is full");
    bench.machine.set_fault(Fault::CardFull, false)?;
    press.wait_until_ready(PATIENCE)?;
    assert_eq!(bench.machine.card_files()?.len(), 1);
    Ok(())
}

fn the_card_is_ejected_and_taken_into_use(bench: Bench) -> Result<()> {
    let press = &bench.press;
    press.eject_card(PATIENCE)?;
    assert_eq!(press.card()?.state, CardState::Stopped);
    press.initialize_card(PATIENCE)?;
    assert!(press.card()?.state == CardState::Unused && press.card()?.free_kilobytes > 0);
    bench.machine.set_fault(Fault::CardDefective, true)?;
    assert_fails(press.initialize_card(PATIENCE), ErrorKind::State, "it is defective");
    Ok(())
}

fn the_clock_is_set_and_runs(bench: Bench) -> Result<()> {
    assert_eq!(bench.press.identity()?.serial_number.len(), 12);
    assert_eq!(bench.press.clock()?, None);
    bench.press.set_clock(DateTime::new(2024, 2, 29, 23, 59, 59).unwrap())?;
    bench.pass(1.5)?;
    assert_eq!(bench.press.clock()?.unwrap().date(), (2024, 3, 1));
    Ok(())
}

fn a_passcode_guards_the_settings(bench: Bench) -> Result<()> {
    let press = &bench.press;
    assert_fails(press.set_passcode(Some(10_000)), ErrorKind::Invalid, "0 to 9999");
    press.set_passcode(Some(4711))?;
    press.enter_passcode(1)?;
    assert_fails(press.set_filter(Filter::Hz5), ErrorKind::Refused, "filter");
    assert_fails(press.clear_window(1), ErrorKind::Refused, "windows.delete");
    press.enter_passcode(4711)?;
    press.set_passcode(None)?;
    press.enter_passcode(1)?;
    press.set_filter(Filter::Hz5)
}
