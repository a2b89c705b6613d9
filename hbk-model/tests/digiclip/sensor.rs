//! Manual 6.2, 7.3.9 and 8.

use hbk_model::signal::Teds;
use hbk_od::Refusal;
use hbk_od::digiclip::Unit;

use crate::Bench;

fn with(teds: Teds) -> Bench {
    let mut bench = Bench::new();
    bench.model.set_teds(Some(teds));
    bench
}

#[test]
fn teds_example_1_is_a_torque_in_kilonewton_metres() {
    let mut bench = with(Teds::new("Nm", (0.1, 1.0), (1.5, 2500.0)));
    bench.set("103/1/2=0x03560000 103/1/3=0x73646574");
    bench.expect("102/6/2=0.001 102/6/1=0.1 102/6/4=2.5 102/6/3=1.5 103/1/10=1 102/7/3=0x03560000");
    assert_eq!(bench.text("102/7/2"), "kNm");
}

#[test]
fn teds_example_2_is_a_force_in_pounds() {
    let mut bench = with(Teds::new("N", (-0.1, 1.0), (4.0, 1000.0)));
    bench.set("103/1/2=0x00EF0001 103/1/3=0x73646574");
    // The manual rounds to three and two decimal places.
    bench.expect("102/5/2=225 102/6/1=-0.1 102/6/3=4");
    bench.set("decimals=2");
    bench.expect("102/5/4=22481");
    assert_eq!(bench.text("102/7/2"), "lb");
}

#[test]
fn every_unit_of_the_manual_can_be_reached_from_its_quantity() {
    for unit in &Unit::ALL[1..] {
        let reached = ["N", "Nm", "Pa", "m", "m/s", "m/s²", "%"].into_iter().filter(|base| {
            let mut bench = with(Teds::new(base, (0.0, 0.0), (1.0, 1.0)));
            bench.set(&format!("teds.unit={}", unit.code()));
            bench.try_set("teds.activate", "teds").is_ok() && !bench.text("unit").is_empty()
        });
        assert_eq!(reached.count(), 1, "{unit}");
    }
}

#[test]
fn a_unit_of_another_quantity_is_refused_and_changes_nothing() {
    let mut bench = with(Teds::new("Nm", (0.1, 1.0), (1.5, 2500.0)));
    bench.set("teds.unit=N");
    assert_eq!(bench.try_set("teds.activate", "teds"), Err(Refusal::Incompatible));
    bench.expect("102/6/4=1 teds.in_use=0");
    bench.set("teds.unit=auto control2=teds");
    bench.expect("102/6/4=2500 unit_code=0x00560000 teds.in_use=1");
    bench.set("102/6/4=7");
    bench.expect("teds.in_use=0");
}

#[test]
fn the_excitation_is_lowered_for_a_transducer_that_needs_it() {
    let mut teds = Teds::new("N", (0.0, 0.0), (2.0, 5.0));
    teds.excitation = 0.5..=2.0;
    let mut bench = with(teds);
    bench.set("teds.activate=teds");
    bench.expect("excitation=1");
}

#[test]
fn a_teds_that_is_always_used_is_watched_and_locks_the_scaling() {
    let mut bench = Bench::new();
    bench.set("teds.unit=kN teds.always=1 save.all=save");
    bench.expect("102/6/4=10");
    assert_eq!(bench.try_set("102/2/4", "5"), Err(Refusal::Locked));
    assert_eq!(bench.try_set("102/4/1", "set1"), Err(Refusal::Locked));

    bench.model.set_teds(None);
    bench.expect("101/3/2=0x8001 103/1/1=0");
    assert_eq!(bench.try_set("103/1/1", "1"), Err(Refusal::NoData));
    assert_eq!(bench.bytes("103/1/16"), Err(Refusal::NoData));

    bench.model.set_teds(Some(Teds::new("N", (0.0, 0.0), (2.0, 500.0))));
    bench.expect("101/3/2=0 102/6/4=0.5");
    bench.model.power_cycle().unwrap();
    bench.expect("102/6/4=0.5 teds.in_use=1");
}

#[test]
fn a_counter_adds_without_a_lock_and_stops_at_its_highest_value() {
    let mut bench = Bench::new();
    bench.set("103/2/14=5 103/2/14=7");
    bench.expect("103/2/14=12 103/3/14=12 103/3/13=0");
    bench.set("103/2/14=0xFFFFFFF8");
    bench.expect("103/3/14=0xFFFFFFFF");
}

#[test]
fn each_unlock_allows_one_counter_to_be_set() {
    let mut bench = Bench::new();
    assert_eq!(bench.try_set("103/3/1", "9"), Err(Refusal::Locked));
    assert!(bench.send("103/4/1", b"ulcK").is_err());
    bench.set("103/4/1=0x6B636C75 103/2/2=1 103/3/1=9");
    assert_eq!(bench.try_set("103/3/2", "9"), Err(Refusal::Locked));
    bench.expect("103/3/1=9 103/3/2=1");
}

#[test]
fn counters_stay_with_their_transducer() {
    let mut first = Teds::new("N", (0.0, 0.0), (1.0, 1.0));
    first.id[0] = 1;
    let mut bench = with(first.clone());
    bench.set("counter1.add=41 load_factory.all=load restart=boot");
    bench.expect("counter1=41");
    bench.model.set_teds(None);
    assert_eq!(bench.try_set("counter1.add", "1"), Err(Refusal::NoData));
    bench.model.set_teds(Some(Teds::new("N", (0.0, 0.0), (1.0, 1.0))));
    bench.expect("counter1=0");
    bench.model.set_teds(Some(first));
    bench.expect("counter1=41");
}
