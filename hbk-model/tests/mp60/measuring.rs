use hbk_model::DeviceModel;
use hbk_model::Moment;
use hbk_model::mp60::AnalogOutput::{Milliamperes, Volts};
use hbk_od::mp60::{AnalogMode, DetailedStatus, Synchronization};
use hbk_od::{Instant, Refusal};

use super::Bench;

/// The torque flange of manual 7.4.
const TORQUE: &str = "scaling.zero_electrical=10 scaling.span_electrical=5 scaling.span_physical=100 \
                      decimals=3 analog.end=100";

#[test]
fn the_factory_settings_show_hertz_with_no_error() {
    let mut bench = Bench::with("filter=100Hz");
    bench.run(-1234.5, 1);
    assert_eq!(
        ["gross", "net_fixed", "input_fixed"].map(|name| bench.get(name)),
        [-1234.5, -12345.0, -1235.0]
    );
    assert_eq!((bench.get("status"), bench.get("detailed_status")), (0.0, 0.0));
}

#[test]
fn torque_is_measured_and_calibrated_by_shunt_as_in_7_4() {
    let mut bench = Bench::with(TORQUE);
    assert_eq!(bench.run(12_500.0, 1).get("gross_fixed"), 50_000.0);
    assert_eq!(["0x3151:1", "0x2151:1", "0x2161:1"].map(|name| bench.get(name)), [15.0, 15_000.0, 100_000.0]);

    assert_eq!(bench.set("shunt=on").run(10_000.0, 1).get("input"), 12.5);
    bench.set("scaling.point2_electrical=12.5 scaling.point2_physical=51");
    assert_eq!(["gross", "0x3142:1", "0x3143:1"].map(|name| bench.get(name)), [51.0, 2.5, 51.0]);
    assert_eq!(bench.run(10_000.0, 179_998).get("shunt"), 1.0);
    assert_eq!((bench.run(10_000.0, 2).get("shunt"), bench.get("gross")), (0.0, 0.0));
}

/// The table in manual 7.4; 36 kHz are 6000 rpm.
#[test]
fn f2_and_quadrupling_give_the_manuals_factors() {
    for (f2, quadrupling, kilohertz) in
        [("off", "off", 36.0), ("on", "off", -36.0), ("off", "on", 72.0), ("on", "on", -144.0)]
    {
        let mut bench = Bench::with(&format!("input_range=1MHz f2_enabled={f2} quadrupling={quadrupling}"));
        assert_eq!(bench.run(-36_000.0, 1).get("input"), kilohertz);
        assert_eq!(bench.set("direction_detection=off").run(-36_000.0, 1).get("input"), kilohertz.abs());
    }
}

#[test]
fn the_input_integer_has_its_ranges_decimal_places() {
    for (range, digits) in [("1MHz", 50.0), ("100kHz", 500.0), ("20kHz", 5e3), ("10kHz", 5e3), ("1kHz", 5e4)]
    {
        assert_eq!(Bench::with(&format!("input_range={range}")).run(500.0, 1).get("input_fixed"), digits);
    }
}

#[test]
fn trigger_level_and_glitch_filter_decide_what_is_seen() {
    let mut bench = Bench::with("input_range=1MHz");
    bench.0.transducer_mut().glitches = 7.0;
    assert_eq!(bench.run(100.0, 1).get("gross"), 107.0);
    assert_eq!(bench.set("glitch_filter=on").run(156_000.0, 1).get("gross"), 156_000.0);
    assert_eq!(bench.run(157_000.0, 1).get("gross"), 0.0);
    assert_eq!(bench.set("trigger_level=-1").run(100.0, 1).get("gross"), 0.0);
}

#[test]
fn pulses_are_counted_exactly_both_ways_until_the_counter_overflows() {
    let mut bench = Bench::with("input_range=5MImp scaling.span_physical=0.01");
    assert_eq!(bench.run(777.0, 10_000).get("input_fixed"), 7770.0);
    assert_eq!(bench.run(-70.0, 1000).get("input"), 7700.0);
    bench.0.handle_zero_index();
    assert_eq!(bench.set("zero_index=on").get("input"), 7700.0);
    bench.0.handle_zero_index();
    assert_eq!(bench.run(1e6, 5000).get("input"), 5e6);
    assert_eq!(bench.emergencies(), []);
    assert_eq!(bench.run(1e6, 1).run(-1e6, 100).get("detailed_status"), 1.0);
    assert_eq!(bench.set("zero=1").run(1000.0, 1000).get("input"), 1000.0);
    assert_eq!(bench.emergencies(), []);
    assert_eq!(bench.set("input_range=1GImp").run(1e6, 9000).get("input"), 9001.0);
}

#[test]
fn zero_moves_gross_and_net_and_tare_only_net() {
    let mut bench = Bench::with("zero_reference=1000");
    bench.run(33.3, 1).set("zero=0 tare=0");
    assert_eq!(bench.get("zero_value") + bench.get("tare_value"), 0.0);
    assert_eq!(bench.set("zero=1").get("gross"), 1000.0);
    assert_eq!((bench.set("tare=1").get("net"), bench.get("gross")), (0.0, 1000.0));
    bench.set("zero_value_fixed=100 tare_value=4").run(30.0, 1);
    assert_eq!((bench.get("gross"), bench.get("net")), (1020.0, 1016.0));
}

#[test]
fn the_filter_passes_its_cutoff_at_minus_one_decibel() {
    for characteristic in ["bessel", "butterworth"] {
        let mut bench = Bench::with(&format!("filter=10Hz filter_characteristic={characteristic}"));
        let mut wave = |moment: Moment| {
            [1000.0 * (std::f64::consts::TAU * 1e-5 * moment.time.as_micros() as f64).sin() as f32, 0.0]
        };
        bench.0.advance_to(Instant::from_millis(2000), &mut wave);
        bench.set("peak.clear_maximum=once").0.advance_to(Instant::from_millis(3000), &mut wave);
        assert!((bench.get("maximum") - 891.25).abs() < 0.2, "{}", bench.get("maximum"));
    }
}

#[test]
fn the_size_of_time_steps_changes_nothing() {
    let outcome = |step: usize| {
        let mut bench = Bench::with("filter=5Hz peak.discharge=3");
        for until in (0..=700_000).step_by(step) {
            let mut ramp = |moment: Moment| [(moment.time.as_micros() % 9973) as f32, 0.0];
            bench.0.advance_to(Instant::from_micros(until), &mut ramp);
        }
        ["gross", "maximum", "minimum"].map(|name| bench.get(name))
    };
    assert_eq!(outcome(700_000), outcome(70));
}

#[test]
fn integers_follow_the_decimal_places_and_the_step() {
    let mut bench = Bench::with("limit1.level_fixed=125 decimals=2 display_step=step20");
    assert_eq!((bench.get("limit1.level"), bench.get("limit1.level_fixed")), (12.5, 1250.0));
    assert_eq!(bench.run(1.31, 1).get("gross_fixed"), 140.0);
}

/// Manual 9.5 and chapter 11.
#[test]
fn each_error_has_its_bit_and_its_emergency_code() {
    let cases: [(&str, f32, u8, u32, &[u16]); 7] = [
        ("input_range=10kHz analog.end=10000 analog.end_volts=5", 10_001.0, 0x01, 0x0002, &[0xF001]),
        ("decimals=3", -1000.0, 0x01, 0x00EC, &[0xF020, 0xFF03, 0xFF06, 0xFF07]),
        ("tare_value=-100000", 0.0, 0x01, 0x0008, &[0xF020]),
        ("analog.end=1000", 1001.0, 0x02, 0x0010, &[0xF002]),
        ("analog.end=999", 0.0, 0x04, 0x2000, &[0x6312]),
        ("analog.end_volts=0.49", 0.0, 0x04, 0x2000, &[0x6312]),
        ("scaling.span_electrical=0", 0.0, 0x04, 0x3000, &[0x6311, 0x6312]),
    ];
    for (settings, hertz, status, detailed, codes) in cases {
        let mut bench = Bench::with(settings);
        bench.run(hertz, 1);
        assert_eq!(
            [bench.get("status"), bench.get("detailed_status")],
            [status.into(), detailed.into()],
            "{settings}"
        );
        assert_eq!(bench.emergencies(), codes, "{settings}");
    }
    assert_eq!(Bench::with("decimals=3").run(-5000.0, 1).get("gross_fixed"), -1e6);
    assert_eq!(Bench::with("scaling.span_physical=2e8 analog.end=2e10").emergencies(), [0x6311]);
    assert_eq!(Bench::with("").run(f32::NAN, 1).emergencies(), [0xF001]);

    let mut bench = Bench::with("");
    bench.0.transducer_mut().error = true;
    bench.0.set_faults(DetailedStatus::CALIBRATION_ERROR);
    assert_eq!(bench.emergencies(), [0x1000]);
    assert_eq!(bench.set("transducer_error_input=on").emergencies(), [0x1000, 0x5030]);
}

#[test]
fn a_characteristic_beyond_a_float_is_refused_and_changes_nothing() {
    let mut bench = Bench::with("scaling.span_physical=3e38");
    assert_eq!(bench.write("scaling.zero_physical", "3e38"), Err(Refusal::Incompatible));
    assert_eq!(bench.get("scaling.zero_physical"), 0.0);
    assert_eq!(bench.run(1e5, 1).get("gross"), f32::MAX.into());
}

#[test]
fn the_analog_output_follows_its_characteristic_and_mode() {
    let mut bench = Bench::with(&format!(
        "{TORQUE} analog.source=net tare_value=10 analog.zero_volts=1 analog.end_volts=9"
    ));
    assert_eq!(bench.run(13_000.0, 1).0.analog_output(), Volts(5.0));
    assert_eq!(bench.get("analog.value_fixed"), 5000.0);
    bench.0.set_switches(AnalogMode::Current, Synchronization::Slave);
    assert_eq!(
        (bench.0.analog_output(), bench.get("0x21C0:1"), bench.get("0x2271:0")),
        (Milliamperes(10.0), 291.0, 6701.0)
    );
    assert_eq!(bench.run(30_000.0, 1).0.analog_output(), Milliamperes(20.0));
    bench.0.set_switches(AnalogMode::LiveZeroCurrent, Synchronization::Master);
    assert_eq!(bench.run(13_000.0, 1).0.analog_output(), Milliamperes(12.0));
    assert_eq!(
        (bench.run(5000.0, 1).0.analog_output(), bench.emergencies()),
        (Milliamperes(4.0), vec![0xF002])
    );
}
