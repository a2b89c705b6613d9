//! The signal chain (manual 5.6, 16.2.8 to 16.2.18, 20.8 and 20.14).

use std::f32::consts::TAU;
use std::time::Duration;

use hbk_model::signal::Teds;
use hbk_model::{DeviceModel, Moment};
use hbk_od::mp85a::Channel;

use crate::bench::run;

#[test]
fn the_factory_scaling_shows_the_sensor_values() {
    run("hold 1.234 -987.5; gross.x == 1.234; gross.y == -987.5; gross_fixed.x == 1234; gross_fixed.y == -987500
        status.x == none; status2.y == none; decimals.x = 1; gross_fixed.x == 12; gross_fixed.y == -987500");
}

#[test]
fn span_and_two_point_scaling_describe_one_line() {
    // 5000 is 1 mV/V.
    run("hold 0 5000; scaling.span_value.y = 50; gross.y == 25; scaling.point2_value.y == 50
        scaling.zero_signal.y = 0.5; gross.y == 12.5; scaling.point1_signal.y == 0.5; scaling.point2_signal.y == 2.5
        scaling.point2_signal.y = 1.5; scaling.span_signal.y == 1; gross.y == 25
        scaling.point1_value_fixed.y = 10000; scaling.zero_value.y == 10; scaling.span_value_fixed.y == 40000
        gross.y == 30; scaling.span_value.x == 10000");
    run("hold 1000 0; scaling.measure_point1.x = 1; hold 3000 0; scaling.measure_point2.x = 1
        scaling.point1_value.x = 2; scaling.point2_value.x = 12; hold 2000 0; gross.x ~ 7; scaling.span_signal.x ~ 0.4
        scaling.span_value.x = 3e38; scaling.zero_value.x = 3e38 -> Incompatible; scaling.zero_value.x == 2");
}

#[test]
fn scaling_errors_follow_the_limits_of_20_14() {
    // 30 million to 10 digits over 4 mV/V, with three decimal places.
    run("scaling.span_value.x = 15000; status.x == none; scaling.span_value.x = 15001; status.x == scaling_error
        scaling.span_value.x = 0.005; status2.x == none; scaling.span_value.x = 0.004; status2.x == scaling_error
        scaling.span_value.x = 1; scaling.span_signal.x = 0; status.x == scaling_error; status.y == none");
    // 20 digits a pulse to 10,000 pulses a digit.
    run("transducer.type.x = counter; scaling.span_signal.x = 1; scaling.span_value.x = 0.02; status.x == none
        scaling.span_value.x = 0.021; status.x == scaling_error; scaling.span_value.x = 0.001
        scaling.span_signal.x = 10000; status.x == none; scaling.span_signal.x = 10001; status.x == scaling_error");
}

#[test]
fn overflows_and_faults_show_in_the_status() {
    run("hold 25000 0; gross.x == 20000; status2.x == adc_overflow; status.x == measurement_error
        zero.balance.x = 1 -> DeviceState; transducer.range.x = 100 mV/V; scaling.span_value.x = 100; wait 60
        gross.x == 250; status2.x == none; scaling.range_end.x = 200; status2.x == gross_overflow
        fault sensor_y; wait 60; status2.y == transducer_error; gross.y == 20000
        transducer.enabled.y = off; wait 1; status2.y == none; gross.y == 0
        fault calibration; status.y == measurement_error; device.calibration_error == yes; mend calibration
        fault eeprom; status.y == memory_error; device.eeprom_error == on; process.errors has eeprom_error
        fault bus_off; fault transmit; status2.y == eeprom_error|can_bus_off|can_transmit_fault");
    run("hold NaN 0; status2.x == transducer_error; hold 1 0; gross.x == 1; status2.x == none");
}

#[test]
fn zeroing_shows_the_reference() {
    run("hold 3.3 0; zero.balance.x = 0; gross.x == 3.3; zero.balance.x = 1; gross.x == 0; zero.value.x == 3.3
        zero.reference_fixed.x = 2000; gross.x == 2; hold 4.3 0; gross.x ~ 3; zero.balance.x == 0");
}

#[test]
fn the_shunt_unbalances_a_bridge_only() {
    run("scaling.span_value.y = 50; transducer.shunt.y = on; wait 60; gross.y == 25
        transducer.type.y = voltage; wait 60; gross.y == 0; hold 0 60000; gross.y == 250; status2.y == adc_overflow");
}

#[test]
fn the_transducer_test_compares_with_the_taught_value() {
    run("transducer_test.result.x == none; hold 5 0; transducer_test.teach.x = 1; transducer_test.tolerance.x = 0.5
        hold 5.5 0; transducer_test.run.x = 1; transducer_test.result.x == 3; status2.x == transducer_test_ok
        hold 4.4 0; transducer_test.run.x = 1; transducer_test.result.x == 2; status2.x == none");
}

#[test]
fn encoders_count_pulses() {
    let pulses = "scaling.span_signal.x = 1; scaling.span_value.x = 1; decimals.x = 0";
    run(pulses).run("hold 1 0; transducer.type.x = counter; wait 1; gross.x == 0; move 3 0; move 2 0; gross.x == 3000
        encoder.direction.x = on; move 1 0; gross.x == 2000; encoder.zero_index.x = on; move -0.5 0; gross.x == -500");
    run(pulses).run("transducer.type.x = ssi; hold 9 0; gross.x == 9000; ssi.type.x = single_turn; wait 60
        gross.x == 808; ssi.resolution.x = 13 bits; hold 5 0; gross.x == 5000; hold -0.001 0; gross.x == 8191");
}

#[test]
fn a_time_channel_counts_from_the_start() {
    run(
        "transducer.type.x = time; hold 7 0; gross.x == 0; start; wait 499; gross.x ~ 0.5; stop; wait 1; gross.x == 0",
    );
}

#[test]
fn data_rates_are_those_of_20_8() {
    let table = [
        ("filter = 0.05 Hz", 23),
        ("filter = 0.1 Hz", 46),
        ("filter = 0.2 Hz", 92),
        ("filter = 0.5 Hz", 340),
        ("filter = 1 Hz", 750),
        ("filter = 2 Hz", 1500),
        ("filter = 5 Hz", 3000),
        ("filter = 10 Hz", 6000),
        ("filter = 20 Hz", 12_000),
        ("filter = 50 Hz", 24_000),
        ("filter = 100 Hz", 48_000),
        ("filter = 1000 Hz", 48_000),
        ("filter = 1 Hz; transducer.type.y = ssi", 24_000),
    ];
    for (setup, in_20_seconds) in table {
        let (mut device, mut samples) = (run(setup).device, 0);
        device.advance_to(device.now() + Duration::from_secs(20), &mut |_: Moment| {
            samples += 1;
            [0.0; 2]
        });
        assert_eq!(samples, in_20_seconds, "{setup}");
    }
}

#[test]
fn the_filter_takes_one_decibel_at_its_cut_off() {
    let mut bench = run("filter = 10 Hz");
    let mut sine = |moment: Moment| [(TAU * 10.0 * moment.time.as_micros() as f32 / 1e6).sin(); 2];
    let mut power = 0.0;
    for step in 0..600 {
        bench.device.advance_to(bench.device.now() + Duration::from_micros(3334), &mut sine);
        power += if step >= 300 { bench.number("gross.y").powi(2) / 150.0 } else { 0.0 };
    }
    assert!((10.0 * power.log10() + 1.0).abs() < 0.05, "{power}");
}

#[test]
fn limit_switches_have_direction_and_hysteresis() {
    run("limit2.level_fixed.y = 5000; limit2.level.y == 5; limit2.hysteresis.y = 1; move 0 6; limit2.state.y == no
        limit2.enabled.y = on; limit2.state.y == yes; status.y == 32; status2.y == 512; status.x == none
        move 0 4.2; limit2.state.y == yes; move 0 3.8; limit2.state.y == no; move 0 4.8; limit2.state.y == no
        limit2.direction.y = below; move 0 5.8; limit2.state.y == yes; move 0 6.2; limit2.state.y == no
        decimals.y = 1; limit2.level_fixed.y == 50");
}

#[test]
fn a_teds_scales_the_channel() {
    let load_cell = Teds::new("N", (0.0, 0.0), (2.0, 500.0));
    let mut bench = run("hold 0 5000; teds.search.y = 1; teds.status.y == search_finished");
    bench.device.set_teds(Channel::Y, Some(load_cell.clone()));
    bench.run("teds.use_unit.y = off; teds.search.y = 1; teds.status.y == found|scaled|search_finished
        unit.y == kN; gross.y == 0.25; teds.use_unit.y = on; teds.search.y = 1; unit.y == N; gross.y == 250
        teds.use_unit.y = off; unit.y = Nm; teds.search.y = 1; teds.status.y == found|unit_not_convertible|search_finished
        transducer.type.y = counter; teds.search.y = 1; teds.status.y == search_finished; transducer.type.y = full_bridge");
    type Spoil = fn(&mut Teds);
    let spoiled: [(Spoil, &str); 4] = [
        (|teds| teds.template = 25, "template_not_supported"),
        (|teds| teds.excitation = 5.0..=10.0, "excitation_not_possible"),
        (|teds| teds.unit = "furlong", "unknown_unit"),
        (|teds| teds.maximum = teds.minimum, "data_not_readable"),
    ];
    for (spoil, flag) in spoiled {
        let mut teds = load_cell.clone();
        spoil(&mut teds);
        bench.device.set_teds(Channel::Y, Some(teds));
        bench.run(&format!(
            "teds.use_unit.y = on; teds.search.y = 1; teds.status.y == found|search_finished|{flag}"
        ));
        bench.run("scaling.span_value.y == 500");
    }
}

#[test]
fn a_teds_is_read_at_a_restart_and_after_a_change_of_transducer() {
    let mut potentiometer = Teds::new("mm", (0.0, 0.0), (1000.0, 50.0));
    potentiometer.template = 39;
    let storage = run("teds.auto_search.x = on_restart; parameter_set.save = 1").device.into_storage();
    let mut bench = run("teds.auto_search.x = on_error; fault sensor_x");
    bench.device.set_teds(Channel::X, Some(potentiometer.clone()));
    let scaled =
        "transducer.type.x == potentiometer; transducer.range.x == 1000 mV/V; scaling.span_value.x == 50";
    bench.run("mend sensor_x").run(scaled);

    *bench.device = hbk_model::mp85a::Mp85aModel::switched_off(hbk_od::Model::Mp85a, storage);
    bench.device.set_teds(Channel::X, Some(potentiometer));
    bench.device.switch_on().unwrap();
    bench.run(scaled);
}
