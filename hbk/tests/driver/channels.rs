//! Transducers, scaling and zero. The machine's values are what the factory scaling of 5000 per mV/V shows.

use hbk::model::signal::Teds;
use hbk::mp85a::objects::{self, SsiBitRate, SsiCoding, SsiResolution, SsiType};
use hbk::mp85a::{Channel::Y, Filter, InputRange, Scaling, Transducer, Unit};
use hbk::sim::Fault;
use hbk::{ErrorKind, Result};

use crate::bench::{Bench, PATIENCE, assert_fails, assert_near};

on_every_transport!(
    transducers_are_read_as_they_were_set,
    a_channel_is_scaled_from_its_data_sheet_or_by_loads,
    zero_shunt_and_filter_change_the_value,
    the_transducer_test_notices_a_changed_signal,
    a_teds_scales_its_channel,
);

fn transducers_are_read_as_they_were_set(bench: Bench) -> Result<()> {
    let ssi = Transducer::Ssi {
        kind: SsiType::SingleTurn,
        resolution: SsiResolution::Bits13,
        coding: SsiCoding::Binary,
        bit_rate: SsiBitRate::Kbit500,
    };
    for transducer in [
        Transducer::HalfBridge(InputRange::MvPerV100),
        Transducer::Lvdt(InputRange::MvPerV1000),
        Transducer::Potentiometer(InputRange::MvPerV1000),
        Transducer::Voltage,
        Transducer::Counter { direction: true, zero_index: false },
        ssi,
        Transducer::Time,
        Transducer::FullBridge(InputRange::MvPerV4),
    ] {
        bench.press.set_transducer(Y, transducer)?;
        assert_eq!(bench.press.transducer(Y)?, transducer);
    }
    Ok(())
}

fn a_channel_is_scaled_from_its_data_sheet_or_by_loads(bench: Bench) -> Result<()> {
    let press = &bench.press;
    bench.hold(0.0, 5000.0)?;
    press.set_unit(Y, Unit::Newton, 2)?;
    press.set_scaling(Y, Scaling::span(2.0, 50.0))?;
    assert_near(press.measure(Y)?, 25.0, 1e-3);
    assert_eq!(press.read(objects::gross_fixed(Y))?, 2500);

    press.set_scaling(Y, Scaling::two_points((0.5, 10.0), (2.5, 90.0)))?;
    assert_near(press.measure(Y)?, 30.0, 1e-3);

    press.measure_first_point(Y, 100.0)?;
    bench.hold(0.0, 10_000.0)?;
    press.measure_second_point(Y, 300.0)?;
    assert_eq!(press.scaling(Y)?, Scaling::two_points((1.0, 100.0), (2.0, 300.0)));

    assert_fails(
        press.set_scaling(Y, Scaling::span(0.0, 50.0)),
        ErrorKind::Invalid,
        "two points that differ",
    );
    assert_fails(
        press.set_scaling(Y, Scaling::span(0.001, 1e6)),
        ErrorKind::State,
        "cannot use this scaling",
    );
    assert_fails(press.measure(Y), ErrorKind::State, "scaling error");
    Ok(())
}

fn zero_shunt_and_filter_change_the_value(bench: Bench) -> Result<()> {
    let press = &bench.press;
    bench.hold(0.0, 3.0)?;
    press.zero(Y, 1.0)?;
    bench.hold(0.0, 5.0)?;
    assert_near(press.measure(Y)?, 3.0, 1e-3);
    press.clear_zero(Y)?;
    bench.pass(0.1)?;
    assert_near(press.measure(Y)?, 5.0, 1e-3);

    press.set_shunt(Y, true)?;
    bench.pass(0.1)?;
    assert!(press.measure(Y)? > 100.0);
    press.set_filter(Filter::Hz5)?;
    assert_eq!(press.device().read("0x2191")?.number(), Some(935.0));
    Ok(())
}

fn the_transducer_test_notices_a_changed_signal(bench: Bench) -> Result<()> {
    let press = &bench.press;
    bench.hold(0.0, 2.0)?;
    press.teach_transducer_test(Y, 0.5)?;
    for (value, passes) in [(2.4, true), (2.6, false)] {
        bench.hold(0.0, value)?;
        assert_eq!(press.test_transducer(Y)?, passes);
    }
    bench.machine.set_fault(Fault::BrokenSensor(Y), true)?;
    bench.pass(0.1)?;
    assert_fails(press.measure(Y), ErrorKind::State, "channel y has no valid value: transducer error");
    Ok(())
}

fn a_teds_scales_its_channel(bench: Bench) -> Result<()> {
    let without = bench.press.scale_from_teds(Y, PATIENCE);
    if bench.is_profibus() {
        assert_fails(without, ErrorKind::Unsupported, "teds.search.y");
        return Ok(());
    }
    assert_fails(without, ErrorKind::State, "none was found");
    bench.machine.set_teds(Y, Some(Teds::new("N", (0.0, 0.0), (0.002, 500.0))))?;
    assert_near(bench.press.scale_from_teds(Y, PATIENCE)?.span_value, 500.0, 1e-3);
    assert_eq!(bench.press.read(objects::unit(Y))?, Unit::Newton);
    Ok(())
}
