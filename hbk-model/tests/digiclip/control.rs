//! Manual 7.3.4 to 7.3.7, 7.3.13, 7.3.14 and 9.

use hbk_od::digiclip::DetailedStatus;
use hbk_od::{Model, Refusal};

use crate::Bench;

/// The filter overshoots a step by less than 1 %.
#[track_caller]
fn assert_near(found: f64, expected: f64) {
    assert!((found - expected).abs() < 0.03, "{found} is not near {expected}");
}

/// Chapter 9: a transducer of 10 kN at 1 mV/V; a good part needs 6 kN and must stay below 8 kN.
#[test]
fn the_press_example_tells_good_parts_from_bad() {
    let mut bench = Bench::new();
    bench.set("scaling.span.physical=10 max.source=net input.action=clear_max");
    bench.set("limit1.source=max limit1.level=6 limit1.mode=above");
    // Its table has switch 2 on for a good part, so it is on below the machine's limit.
    bench.set("limit2.source=gross limit2.level=8 limit2.mode=below");
    bench.set("limit3.source=gross limit3.level=0.5 limit3.mode=below output1.source=limit1");

    for (force, verdict) in
        [(7.0, (true, true)), (5.0, (false, true)), (9.0, (true, false)), (6.5, (true, true))]
    {
        bench.apply(0.0);
        bench.model.set_input(true);
        bench.model.set_input(false);
        let mut within_machine_limit = true;
        let mut status = 0;
        for step in (0..=50).chain((0..50).rev()) {
            bench.run(force / 10.0 * step as f32 / 50.0, 10);
            status = bench.bytes("4/120/3").unwrap()[4];
            within_machine_limit &= status & 0x20 != 0;
            assert!(step < 25 || status & 0x40 == 0, "the press is down");
        }
        assert!(status & 0x40 != 0, "the press is back");
        assert_eq!((status & 0x10 != 0, within_machine_limit), verdict, "{force} kN");
        assert_eq!(bench.model.outputs()[0], verdict.0);
        assert_near(bench.number("max"), force.into());
    }
}

#[test]
fn following_beats_clearing_and_clearing_beats_holding() {
    let mut bench = Bench::new();
    bench.apply(2.0);
    bench.apply(1.0);
    bench.expect("max=2");
    assert_near(bench.number("peak_to_peak"), 1.0);

    bench.set("max.hold=1");
    bench.apply(3.0);
    bench.expect("max=2");
    bench.set("max.clear=1");
    bench.expect("max.clear=1");
    bench.apply(3.0);
    bench.apply(3.5);
    bench.expect("max=3 max.clear=0");
    bench.set("control1=follow_max|hold_max|hold_min");
    bench.apply(-1.0);
    bench.expect("max=-1");
    assert_near(bench.number("min"), 1.0);
}

#[test]
fn control_bits_act_when_they_rise_and_only_if_unmasked() {
    let mut bench = Bench::new();
    bench.apply(1.0);
    bench.set("101/4/1=0x13");
    bench.expect("zero=1 tare=0 max=0");
    bench.apply(1.5);
    bench.set("101/4/1=0x13");
    bench.expect("gross=0.5");
    bench.set("101/4/1=0 101/4/2=0xFE 101/4/1=3");
    bench.expect("gross=0.5 net=0");

    bench.apply(2.0);
    bench.set("101/4/4=0xFB 101/4/3=6");
    bench.expect("zero=2 tare=0.5");
    assert_eq!(bench.try_set("101/4/3", "0x81"), Err(Refusal::InvalidValue));
}

#[test]
fn a_calibration_holds_the_value_for_a_moment() {
    let mut bench = Bench::new();
    bench.apply(1.0);
    bench.send("101/5/1", b"cali").unwrap();
    bench.run(2.0, 90);
    bench.expect("gross=1");
    bench.apply(2.0);
    bench.expect("gross=2");
}

#[test]
fn a_limit_switch_has_a_hysteresis_that_can_be_reset() {
    let mut bench = Bench::new();
    bench.apply(1.0);
    bench.set("106/4/7=2 106/4/8=0.5 106/4/2=2");
    bench.expect("106/10/2=0");
    bench.set("zero=-1");
    bench.expect("106/4/3=1 106/10/1=8 106/10/2=1 101/3/1=0x80 101/3/2=0x800");
    bench.set("zero=-0.6");
    bench.expect("106/4/3=1");
    bench.set("106/4/4=1");
    bench.expect("106/4/3=0");
    bench.set("zero=-1 zero=-0.6 106/10/3=1");
    bench.expect("106/4/3=0");
    bench.set("106/4/2=3");
    bench.expect("106/4/3=1");
}

#[test]
fn leaving_the_monitored_range_is_no_error() {
    let mut bench = Bench::new();
    bench.set("106/12/1=-1 106/11/2=2000");
    for (signal, short, detailed) in [(2.0, 0, 0), (2.1, 2, 8), (-1.1, 4, 16)] {
        bench.apply(signal);
        bench.expect(&format!("101/3/1={short} 101/3/2={detailed}"));
    }
}

#[test]
fn digital_lines_have_a_polarity() {
    let mut bench = Bench::new();
    bench.apply(1.0);
    bench.expect("105/3/1=0x31 105/3/2=0");
    bench.set("105/1/1=tare 105/1/2=above_range|limit2 105/1/3=invalid range.upper=0.5");
    bench.model.set_input(true);
    bench.expect("net=0 105/3/2=0x11 105/3/1=0x20");
    assert_eq!(bench.model.outputs(), [true, false]);

    bench.set("105/2/1=0x31");
    bench.expect("105/3/2=0x10 105/3/1=0x10");
    assert_eq!(bench.model.outputs(), [false, true]);
    bench.model.set_faults(DetailedStatus::TERMINAL3 | DetailedStatus::LIMIT1);
    bench.expect("101/3/2=0x40009 105/3/2=0x30");
    bench.model.set_bus_error(true);
    bench.expect("101/3/1=0x0B");
}

#[test]
fn a_df30dn_has_no_digital_lines() {
    let mut bench = Bench::of(Model::Df30dn);
    bench.model.set_input(true);
    assert_eq!(bench.bytes("105/3/2"), Err(Refusal::NoSuchObject));
    assert_eq!(bench.try_set("105/1/1", "1"), Err(Refusal::NoSuchObject));
    assert_eq!(bench.bytes("4/160/3").unwrap(), [0; 6]);
    bench.expect("1/1/3=0x0901");
}
