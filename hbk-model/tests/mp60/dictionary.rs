use hbk_od::mp60::{DICTIONARY, Output, OutputFunction};
use hbk_od::{Address, DataType, Entry, Meaning, Model, ObjectServer, Refusal, Role, Value};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::Bench;

/// The writable objects that the model only stores, by their group or the start of their names, and why.
const STORED_ONLY: [(&str, &str); 7] = [
    ("language", "the model has no display"),
    ("password", "it guards only the keyboard"),
    ("menu_locks", "they guard only the keyboard"),
    ("unit", "it is a label"),
    ("CANopen communication", "the CANopen node serves these in the model's place"),
    ("pdo.", "the CANopen node reads these"),
    ("can.bit_rate", "the link sets the bit rate"),
];

/// Settings under which every other one matters.
fn prepared() -> Bench {
    let mut bench =
        Bench::with("filter=50Hz analog.end=5000 tare_value=3 remote.tare=input4 output1.function=limit1");
    for n in 1..=4 {
        bench.set(&format!("limit{n}.enabled=on limit{n}.level=100 output{n}.function=limit{n}"));
    }
    bench.set("parameter_set.save=set1");
    bench.0.enter_edit_mode();
    bench.0.transducer_mut().glitches = 1.0;
    bench
}

/// All that can be seen of a device through a fixed run, apart from `written` and its twin.
fn behaviour(mut bench: Bench, written: Entry) -> Vec<Vec<u8>> {
    const WATCHED: [&str; 13] = [
        "gross",
        "net",
        "gross_fixed",
        "maximum",
        "minimum",
        "analog.value",
        "detailed_status",
        "io_state",
        "edit_mode",
        "restarted",
        "0x100B:0",
        "0x2110:1",
        "zero_value",
    ];
    let mut seen = Vec::new();
    let mut look = |bench: &mut Bench| {
        let others = WATCHED.iter().filter(|name| {
            written.role() != Role::Setting
                || DICTIONARY.find(name) != Some(written.view_of().unwrap_or(written))
        });
        seen.extend(others.map(|name| bench.bytes(name)));
    };
    for (hertz, inputs) in
        [(-300.0, 0), (95.0, 0), (1500.0, 0b0001), (95.0, 0b0001), (-1900.0, 0b1001), (50.0, 0)]
    {
        bench.0.set_inputs(inputs);
        look(bench.run(hertz, 5));
        look(bench.run(hertz, 25));
    }
    bench.0.transducer_mut().error = true;
    look(bench.set("zero=1").run(20.0, 30).set("tare=1 input_range=5MImp").run(500.0, 30));
    bench.0.handle_zero_index();
    look(&mut bench);
    look(bench.set("zero_value=77 parameter_set.load=set1"));
    look(bench.set("parameter_set.load=set2"));
    seen
}

fn candidates(entry: Entry) -> Vec<Value<'static>> {
    let numbers = match entry.meaning() {
        Meaning::Codes(codes) => codes.iter().map(|code| code.value() as f64).collect(),
        _ => vec![1.0, 20.0, 4000.0, 2.0, -1.0],
    };
    numbers.into_iter().filter_map(|number| entry.value_from_number(number).ok()).collect()
}

fn write(bench: &mut Bench, entry: Entry, value: Value<'_>) -> Result<(), Refusal> {
    bench.0.write(entry.address(), value.encode(&mut [0; 4]).unwrap())
}

#[test]
fn every_writable_object_has_an_effect_or_a_reason_for_none() {
    let mut wrong = Vec::new();
    for entry in Model::Mp60Dp.entries().filter(|entry| entry.access().is_writable()) {
        let start = || {
            let mut bench = prepared();
            bench.run(900.0, 30).run(-950.0, 30).run(40.0, 30);
            bench
        };
        let plain = behaviour(start(), entry);
        let has_effect = candidates(entry).into_iter().any(|value| {
            let mut bench = start();
            write(&mut bench, entry, value).is_ok() && behaviour(bench, entry) != plain
        });
        let listed = STORED_ONLY
            .iter()
            .any(|(name, _)| entry.group() == *name || entry.name().to_string().starts_with(name));
        if has_effect == listed {
            wrong.push(entry);
        }
    }
    assert_eq!(wrong, []);
}

#[test]
fn every_object_reads_as_its_type_and_every_setting_reads_back() {
    for entry in Model::Mp60Dp.entries() {
        let (mut bench, name) = (Bench::with(""), entry.name().to_string());
        if !entry.access().is_readable() {
            assert_eq!(bench.0.read(entry.address(), 0, &mut [0; 4]), Err(Refusal::WriteOnly));
            continue;
        }
        let bytes = bench.bytes(&name);
        assert!(entry.decode(&bytes).is_some() && bytes.len() <= entry.max_len(), "{entry}");
        if !entry.access().is_writable() {
            assert_eq!(bench.0.write(entry.address(), &bytes), Err(Refusal::ReadOnly));
        } else if matches!(entry.role(), Role::Setting | Role::Interface) {
            for value in candidates(entry) {
                if write(&mut bench, entry, value).is_ok() {
                    assert_eq!(entry.decode(&bench.bytes(&name)), Some(value), "{entry}");
                } else {
                    let function = OutputFunction::from_code(value.as_integer().unwrap() as u16);
                    assert!(
                        name.ends_with(".function") && !function.suits(Output::ALL[3]),
                        "{entry} {value}"
                    );
                }
            }
        }
    }
}

#[test]
fn identity_and_refusals_are_the_manuals() {
    let mut bench = Bench::with("");
    bench.0.set_serial_number(42);
    assert_eq!([bench.bytes("0x1008:0"), bench.bytes("0x2082:0")], [&b"MP60DP"[..], b"000000000042"]);
    let refusals: [(u16, u8, &[u8], Refusal); 6] = [
        (0x2190, 0, &[0xBE, 0x03], Refusal::NoSuchSubIndex),
        (0x2950, 1, &[0], Refusal::NoSuchObject),
        (0x2190, 1, &[0xBF, 0x03], Refusal::InvalidValue),
        (0x2190, 1, &[0xBE], Refusal::TooShort),
        (0x2120, 1, &[6, 0], Refusal::TooHigh),
        (0x2111, 1, &[0xC8, 0x19], Refusal::TooLow),
    ];
    for (index, sub, data, refusal) in refusals {
        assert_eq!(bench.0.write(Address::index(index, sub), data), Err(refusal));
    }
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(60), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_writes_or_signals_give_a_value_that_is_not_finite(steps in vec(any::<(usize, u32, u32)>(), 40)) {
        let floats: Vec<Entry> = Model::Mp60.entries().filter(|entry| entry.data_type() == DataType::F32).collect();
        let mut bench = prepared();
        for (choice, bits, hertz) in steps {
            let _maybe_refused = write(&mut bench, floats[choice % floats.len()], Value::F32(f32::from_bits(bits)));
            bench.set(["", "zero=1", "tare=1", "input_range=5MImp", "input_range=1kHz"][choice % 5]);
            bench.run(f32::from_bits(hertz), 1).get("detailed_status");
        }
        for entry in floats {
            prop_assert!(bench.get(&entry.name().to_string()).is_finite(), "{}", entry);
        }
    }
}
