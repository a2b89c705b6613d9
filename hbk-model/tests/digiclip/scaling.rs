//! Manual 7.3.8, 7.3.10 and 7.3.11.

use hbk_od::Refusal;

use crate::Bench;

#[test]
fn span_and_points_describe_one_line() {
    let mut bench = Bench::new();
    bench.set("102/3/1=0.1 102/3/2=5 102/3/3=2 102/3/4=50");
    bench.expect("102/6/1=0.1 102/6/2=5 102/6/3=2.1 102/6/4=55 102/5/3=2100 102/5/4=55000");
    assert_eq!(bench.number("102/3/3"), 2.0);
    bench.apply(1.1);
    bench.expect("101/2/1=30 101/1/1=30000");

    bench.set("102/5/2=15000");
    bench.expect("102/6/4=55 102/3/2=15 102/3/4=40 102/2/4=40000 101/2/1=35");
    assert_eq!(bench.number("102/3/3"), 2.0);
}

#[test]
fn points_can_be_measured() {
    let mut bench = Bench::new();
    bench.apply(0.25);
    bench.send("102/4/1", b"set1").unwrap();
    bench.apply(1.75);
    bench.send("102/4/2", b"set2").unwrap();
    bench.set("102/6/4=300");
    bench.apply(1.0);
    bench.expect("102/3/3=1.5 gross=150");
    assert!(bench.send("102/4/1", b"set2").is_err());
}

#[test]
fn integers_follow_the_decimal_places() {
    let mut bench = Bench::new();
    bench.apply(-1.2345);
    bench.set("decimals=1 zero_fixed=-20");
    bench.expect("zero=-2 gross_fixed=8 102/2/3=10 106/11/1=-2147483648 106/11/2=2147483647");
}

#[test]
fn an_unusable_scaling_makes_the_value_invalid_until_it_is_mended() {
    let mut bench = Bench::new();
    bench.apply(0.5);
    bench.set("scaling.span.electrical=0");
    bench.expect("101/3/2=0x21 101/3/1=1");
    bench.set("scaling.span.electrical=2 scaling.span.physical=3e6");
    bench.expect("101/3/2=0x21");
    bench.set("decimals=2");
    bench.expect("101/3/2=0 gross_fixed=75000000");

    bench.set("scaling.span.physical=3e38");
    assert_eq!(bench.try_set("scaling.zero.physical", "3e38"), Err(Refusal::Incompatible));
    bench.expect("scaling.zero.physical=0");
}

/// The table of section 6.1.
#[test]
fn zero_moves_gross_and_net_and_tare_only_net() {
    let mut bench = Bench::new();
    bench.set("scaling.span.physical=100");
    bench.apply(0.35);
    bench.expect("gross=35 net=35");
    bench.send("101/5/2", &0x7A65_726F_u32.to_le_bytes()).unwrap();
    bench.expect("gross=0 net=0 zero=35");
    bench.apply(0.43);
    bench.expect("gross=8 net=8");
    bench.send("101/5/3", &0x7461_7261_u32.to_le_bytes()).unwrap();
    bench.expect("gross=8 net=0 tare=8");

    bench.apply(0.5);
    bench.send("101/5/2", b"zero").unwrap();
    bench.send("101/5/3", b"tara").unwrap();
    bench.expect("gross=0 net=0");
}

#[test]
fn a_frequency_selects_the_next_filter_at_or_above_it() {
    let mut bench = Bench::new();
    bench.set("102/7/4=3");
    bench.expect("102/7/4=5 102/7/5=116");
    bench.set("102/7/4=0.05");
    bench.expect("102/7/5=110");
    assert_eq!(bench.send("102/7/4", &101_f32.to_le_bytes()), Err(Refusal::TooHigh));
    bench.expect("102/7/4=0.05");
}

#[test]
fn the_filter_takes_one_decibel_at_its_frequency() {
    use hbk_model::{DeviceModel, Moment};
    let mut bench = Bench::new();
    bench.set("filter=114");
    let mut sine =
        |moment: Moment| [(moment.time.as_micros() as f32 * 1e-6 * std::f32::consts::TAU).sin(), 0.0];
    bench.model.advance_to(hbk_od::Instant::from_millis(5000), &mut sine);
    bench.set("max.clear=1");
    bench.model.advance_to(hbk_od::Instant::from_millis(7000), &mut sine);
    assert!((bench.number("max") - 10_f64.powf(-0.05)).abs() < 1e-3);
}

#[test]
fn the_excitation_sets_the_input_range() {
    let mut bench = Bench::new();
    bench.apply(4.5);
    bench.expect("102/1/2=0 101/3/1=3 101/3/2=3");
    bench.set("102/1/1=1");
    bench.expect("102/1/2=1 101/3/1=0");
    bench.apply(-10.5);
    bench.expect("101/3/1=5 101/3/2=5");
    bench.apply(f32::NAN);
    bench.expect("101/3/1=7 gross=-10.5");
}

#[test]
fn internal_signals_replace_the_transducer_until_a_restart() {
    let mut bench = Bench::new();
    for (choice, value) in [(1, 0), (2, 1)] {
        bench.set(&format!("107/3/1={choice} save.all=save"));
        bench.apply(3.0);
        bench.expect(&format!("gross={value}"));
    }
    bench.model.power_cycle().unwrap();
    bench.apply(3.0);
    bench.expect("107/3/1=0 gross=3");
}

#[test]
fn a_unit_code_sets_the_text_but_not_the_other_way_round() {
    let mut bench = Bench::new();
    bench.set("unit_code=0xFA010000");
    assert_eq!(bench.bytes("unit").unwrap(), b"\xB5m");
    bench.set("unit=bags");
    bench.expect("unit_code=0xFA010000");
    bench.set("unit_code=0x12345600");
    assert_eq!(bench.text("unit"), "bags");
}
