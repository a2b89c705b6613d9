use hbk_model::storage::{Area, MemoryStorage, Storage};
use hbk_od::{Model, Refusal};

use super::{Bench, Device};

#[test]
fn four_sets_are_saved_and_loaded_and_the_active_one_outlasts_a_restart() {
    let mut bench = Bench::with("language=english can.address=9");
    for n in 1..=3 {
        bench.set(&format!("limit1.level={n} parameter_set.save=set{n}"));
    }
    assert_eq!(bench.get("0x2110:1"), 6603.0);
    for (set, level) in [("set1", 1.0), ("set4", 0.0), ("set3", 3.0), ("factory", 0.0), ("set2", 2.0)] {
        assert_eq!(bench.set(&format!("limit1.level=7 parameter_set.load={set}")).get("limit1.level"), level);
    }
    assert_eq!(bench.set("limit1.level=7 restarted=0").get("restarted"), 0.0);

    let mut bench = Bench(Device::new(Model::Mp60, bench.0.into_storage()).unwrap());
    let values =
        ["0x2110:1", "limit1.level", "language", "can.address", "restarted"].map(|name| bench.get(name));
    assert_eq!(values, [6602.0, 2.0, 1501.0, 9.0, 1.0]);
}

#[test]
fn the_zero_value_is_loaded_only_if_that_is_switched_on() {
    let mut bench =
        Bench::with("zero_value=3 parameter_set.save=set1 zero_value=4 parameter_set.load_zero=off");
    assert_eq!(bench.set("parameter_set.load=set1").get("zero_value"), 4.0);
    assert_eq!(bench.set("parameter_set.load_zero=on parameter_set.load=set1").get("zero_value"), 3.0);
}

#[test]
fn permanent_zero_and_tare_are_stored_but_nothing_else_with_them() {
    for (mode, expected) in [("zero", [5.0, 0.0, 1.0]), ("tare", [0.0, 2.0, 1.0])] {
        let mut bench = Bench::with(&format!("{mode}_storage=permanent decimals=2"));
        bench.run(5.0, 1).set("zero=1").run(7.0, 1).set("tare=1").0.restart().unwrap();
        assert_eq!(["zero_value", "tare_value", "decimals"].map(|name| bench.get(name)), expected);
    }
}

/// The table in manual chapter 8.
#[test]
fn two_inputs_select_the_set() {
    let mut bench = Bench::with("remote.set_bit0=input3 remote.set_bit1=input1");
    for n in (1..=4).rev() {
        bench.set(&format!("tare_value={n} parameter_set.save=set{n}"));
    }
    for (inputs, set) in [(0b100, 2.0), (0b001, 3.0), (0b101, 4.0), (0b000, 1.0)] {
        bench.0.set_inputs(inputs);
        assert_eq!([bench.get("tare_value"), bench.get("0x2110:1")], [set, 6600.0 + set]);
    }
}

#[test]
fn a_broken_eeprom_refuses_shows_in_the_status_and_changes_nothing() {
    let mut bench = Bench::with("tare_value=3");
    bench.0.set_eeprom_broken(true);
    for (name, value) in
        [("parameter_set.save", "set2"), ("parameter_set.load", "set2"), ("language", "english")]
    {
        assert_eq!(bench.write(name, value), Err(Refusal::Storage));
    }
    assert_eq!(
        ["status", "tare_value", "0x2110:1", "language"].map(|name| bench.get(name)),
        [8.0, 3.0, 6601.0, 1500.0]
    );
    bench.0.set_eeprom_broken(false);
    assert_eq!(bench.set("parameter_set.save=set2").get("status"), 0.0);
}

#[test]
fn a_damaged_set_stops_the_start_and_is_named() {
    let mut storage = MemoryStorage::new();
    storage.replace(Area::Flash, "set3", &mut |sink| sink.put(b"not a parameter set")).unwrap();
    assert_eq!(Device::new(Model::Mp60, storage).unwrap_err().name(), "set3");
}
