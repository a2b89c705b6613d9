use hbk_model::DeviceModel;
use hbk_od::{Address, Instant, ObjectServer, Refusal};

use super::Bench;

fn peaks(bench: &mut Bench) -> [f64; 3] {
    ["maximum", "minimum", "peak_to_peak"].map(|name| bench.get(name))
}

#[test]
fn peak_memories_keep_clear_follow_and_hold() {
    let mut bench = Bench::with("tare_value=1 peak.minimum_source=net");
    assert_eq!(peaks(bench.run(9.0, 1).run(-2.0, 1).run(4.0, 1)), [9.0, -3.0, 12.0]);
    assert_eq!(peaks(bench.set("peak.clear_maximum=once").run(3.0, 1)), [4.0, -3.0, 7.0]);
    assert_eq!(peaks(bench.set("peak.clear_minimum=continuously").run(6.0, 1)), [6.0, 5.0, 1.0]);
    assert_eq!(
        peaks(bench.set("peak.clear_minimum=release peak.hold_maximum=1").run(8.0, 1)),
        [6.0, 5.0, 1.0]
    );
    assert_eq!(
        peaks(bench.set("peak.hold_maximum=0 peak.hold_minimum=1").run(0.0, 1).run(7.0, 1)),
        [7.0, 5.0, 2.0]
    );
    assert_eq!(peaks(bench.set("peak.enabled=off").run(7.0, 1)), [0.0; 3]);
}

#[test]
fn the_envelope_discharges_at_its_rate() {
    let mut bench = Bench::with("peak.discharge=30");
    assert_eq!(peaks(bench.run(100.0, 5).run(0.0, 2000)), [40.0, 0.0, 40.0]);
    assert_eq!(peaks(bench.run(0.0, 2000)), [0.0; 3]);
}

#[test]
fn each_limit_switch_has_hysteresis_delays_and_an_output() {
    for n in 1..=4 {
        let mut bench = Bench::with(&format!(
            "limit{n}.level=10 limit{n}.hysteresis=2 limit{n}.on_delay=50 limit{n}.off_delay=20 output{n}.function=limit{n}"
        ));
        let state = format!("limit{n}.state");
        assert_eq!(bench.run(11.0, 100).get(&state), 0.0);
        assert_eq!(bench.set(&format!("limit{n}.enabled=on")).run(11.0, 50).get(&state), 0.0);
        assert_eq!(bench.run(9.0, 1).run(9.0, 100).get(&state), 1.0);
        let bits = ["status", "detailed_status", "io_state"].map(|name| bench.get(name) as u32);
        assert_eq!(bits, [8 << n, 128 << n, 8 << n]);
        assert_eq!(bench.run(7.0, 19).get(&state), 1.0);
        assert_eq!(bench.run(7.0, 2).0.outputs(), 0);
        assert_eq!(bench.set(&format!("output{n}.mode=inverted")).0.outputs(), 1 << (n - 1));
    }
}

/// The manual gives codes 204 and 205 both ways round.
#[test]
fn code_204_is_the_maximum() {
    let mut bench = Bench::with(
        "limit1.enabled=on limit1.source=204 limit1.level=5 \
         limit2.enabled=on limit2.source=205 limit2.level=-5 limit2.direction=below",
    );
    assert_eq!(bench.run(6.0, 1).run(0.0, 1).get("status"), 16.0);
    assert_eq!(bench.run(-6.0, 1).run(0.0, 1).get("status"), 48.0);
}

#[test]
fn outputs_show_errors_standstill_and_direction() {
    let mut bench =
        Bench::with("output2.function=direction output3.function=error output4.function=standstill");
    assert_eq!(bench.run(-5.0, 999).0.outputs(), 0b0010);
    assert_eq!(bench.run(-5.05, 2).0.outputs(), 0b1010);
    assert_eq!(bench.run(200_000.0, 1).0.outputs(), 0b0100);
    assert_eq!(bench.write("output3.function", "f1"), Err(Refusal::InvalidValue));
    assert_eq!(bench.write("output1.function", "direction"), Err(Refusal::InvalidValue));
}

#[test]
fn frequency_outputs_are_in_quadrature() {
    let levels = |settings, hertz| {
        let mut bench = Bench::with(settings);
        [110, 360, 610, 860].map(|millis| {
            bench.0.advance_to(Instant::from_millis(millis), &mut [hertz, 0.0]);
            bench.0.outputs()
        })
    };
    assert_eq!(levels("output1.function=f1 output2.function=f2", 1.0), [0b01, 0b11, 0b10, 0b00]);
    assert_eq!(levels("output1.function=f1 output2.function=f2", -1.0), [0b00, 0b10, 0b11, 0b01]);
    assert_eq!(levels("output1.function=count_pulse quadrupling=on f2_enabled=off", 1.0), [1, 0, 1, 0]);
}

#[test]
fn remote_inputs_act_on_edges_or_levels() {
    let mut bench = Bench::with(
        "remote.zero=input1 remote.tare=input2 remote.hold_maximum=input3 remote.follow_minimum=input4",
    );
    bench.run(5.0, 1).0.set_inputs(0b0001);
    bench.run(8.0, 1).0.set_inputs(0b1111);
    bench.run(20.0, 1);
    let values = ["gross", "net", "maximum", "minimum", "io_state"].map(|name| bench.get(name));
    assert_eq!(values, [15.0, 12.0, 5.0, 15.0, 15.0]);

    bench.set("remote.shunt=input1 remote.control=disabled").0.set_inputs(0);
    bench.0.set_inputs(0b0111);
    assert_eq!(["gross", "maximum", "shunt"].map(|name| bench.run(20.0, 1).get(name)), [15.0, 15.0, 0.0]);
    bench.set("remote.control=enabled").0.set_inputs(0);
    bench.0.set_inputs(0b0001);
    assert_eq!(bench.get("shunt"), 1.0);
}

#[test]
fn the_can_control_word_acts_on_edges_and_may_be_one_byte() {
    let mut bench = Bench::with("");
    bench.run(5.0, 1).0.write(Address::index(0x2630, 1), &[0x02]).unwrap();
    bench.run(8.0, 1).set("control=tare|hold_maximum|shunt|parameter_set=1").run(9.0, 1);
    assert_eq!(["net", "maximum", "shunt", "0x2110:1"].map(|name| bench.get(name)), [4.0, 8.0, 0.0, 6601.0]);
    assert_eq!(peaks(bench.set("control=zero|clear_maximum|clear_minimum")), [0.0; 3]);
}
