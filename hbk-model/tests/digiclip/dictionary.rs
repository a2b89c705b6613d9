//! What must hold for every object.

use hbk_model::{DeviceModel, Moment};
use hbk_od::{Access, DataType, Entry, Instant, Meaning, Model, ObjectServer, Range, Role, Value};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::Bench;

/// The writable objects that change nothing but themselves, by name pattern, and why.
const STORED_ONLY: &[(&str, &str)] = &[
    ("user_tag.u8", "the manual gives it no effect"),
    ("user_tag.u16", "the manual gives it no effect"),
    ("user_tag.u32", "the manual gives it no effect"),
    ("unit", "the manual says that it is only stored"),
    ("calibration_date", "it needs a password that the manual does not give"),
    ("teds.read", "the model has read a TEDS as soon as it is connected"),
    ("devicenet.bus_off_interrupt", "the model never goes bus-off"),
    ("devicenet.bus_off_counter", "the model never goes bus-off"),
    ("identity.heartbeat_interval", "the DeviceNet slave acts on it"),
    ("connection.{}.packet_rate", "the DeviceNet slave acts on it"),
    ("connection.{}.timeout_action", "the DeviceNet slave acts on it"),
    ("acknowledge.timer", "the DeviceNet slave acts on it"),
    ("acknowledge.retries", "the DeviceNet slave acts on it"),
    ("connection.explicit.produced_path", "it is empty"),
    ("connection.explicit.consumed_path", "it is empty"),
    ("connection.strobe.consumed_path", "it is empty"),
    ("connection.change.consumed_path", "it is empty"),
];

/// A device on which every function is in use, with its limit switches held on by their hysteresis.
fn prepared() -> Bench {
    let mut bench = Bench::new();
    bench.set("user_tag.u8=1 format.change_input=1 input.action=hold_min output1.source=limit1 output2.source=limit2");
    for limit in 1..=4 {
        bench.set(&format!("limit{limit}.level=1 limit{limit}.hysteresis=0.8 limit{limit}.mode=above"));
    }
    bench.set("tare=0.3 counter.unlock=unlock");
    for signal in [-2.5, 4.5, 0.5] {
        bench.run(signal, 30);
    }
    bench
}

/// All that can be seen of the device during a fixed sequence, except the object itself and its twins.
fn observe(mut bench: Bench, subject: Entry) -> Vec<Result<Vec<u8>, hbk_od::Refusal>> {
    let root = |entry: Entry| std::iter::successors(Some(entry), |it| it.view_of()).last();
    let bookkeeping = ["unsaved", "identity.status", "identity.configuration_value"];
    let watched: Vec<_> = (Model::Df31dn.entries())
        .filter(|it| it.access().is_readable() && root(*it) != root(subject))
        .filter(|it| !bookkeeping.contains(&it.name_pattern()) && !it.name_pattern().contains("_assembly"))
        .collect();
    let steps: [&dyn Fn(&mut Bench); 7] = [
        &|bench| bench.run(0.6, 10),
        &|bench| bench.run(-3.0, 30),
        &|bench| bench.model.set_input(true),
        &|bench| bench.run(5.0, 30),
        &|bench| bench.set("control1=tare control2=zero"),
        &|bench| {
            _ = ["counter1=7", "teds.activate=teds"]
                .map(|pair| pair.split_once('=').map(|(o, v)| bench.try_set(o, v)))
        },
        &|bench| bench.model.power_cycle().unwrap(),
    ];
    let mut seen = Vec::new();
    for step in steps {
        step(&mut bench);
        for entry in &watched {
            let mut buffer = [0; 48];
            seen.push(
                bench.model.read(entry.address(), 0, &mut buffer).map(|length| buffer[..length].to_vec()),
            );
        }
    }
    seen
}

fn candidates(entry: Entry) -> Vec<Vec<u8>> {
    let numbers: Vec<f64> = match (entry.meaning(), entry.range()) {
        (Meaning::Codes(codes), _) => codes.iter().rev().map(|code| code.value() as f64).collect(),
        (_, Some(Range::Integer(min, max))) => vec![max as f64, min as f64],
        _ => vec![2.0, 0.0, 1.0, 17.0, 255.0, f64::from(0x0321_0000)],
    };
    match entry.data_type() {
        DataType::String => vec![b"kN".to_vec()],
        DataType::Domain => {
            let paths = [101, 121, 141, 163].map(|instance| vec![0x20, 4, 0x24, instance, 0x30, 3]);
            [vec![2], vec![2, 2]].into_iter().chain(paths).collect()
        }
        _ => (numbers.into_iter().filter_map(|number| entry.value_from_number(number).ok()))
            .map(|value| value.encode(&mut [0; 4]).unwrap().to_vec())
            .collect(),
    }
}

#[test]
fn each_writable_object_has_an_effect_or_a_reason_to_have_none() {
    let mut wrong = Vec::new();
    for entry in Model::Df31dn.entries().filter(|entry| entry.access().is_writable()) {
        let start = || {
            let mut bench = prepared();
            if entry.name_pattern() == "counter.unlock" {
                bench.set("counter2=0");
            }
            bench
        };
        let untouched = observe(start(), entry);
        let has_effect = candidates(entry).iter().any(|data| {
            let mut bench = start();
            bench.model.write(entry.address(), data).is_ok() && observe(bench, entry) != untouched
        });
        let name = entry.name().to_string();
        if has_effect
            == STORED_ONLY.iter().any(|(listed, _)| *listed == entry.name_pattern() || *listed == name)
        {
            wrong.push((name, has_effect));
        }
    }
    assert_eq!(wrong, []);
}

#[test]
fn each_object_reads_as_its_type_and_starts_at_its_factory_value() {
    for model in [Model::Df30dn, Model::Df31dn] {
        let mut bench = Bench::of(model);
        for entry in model.entries().filter(|entry| entry.access().is_readable()) {
            let bytes = bench.bytes(&entry.address().to_string()).unwrap();
            let value = entry.decode(&bytes).unwrap();
            assert!(entry.factory().is_none_or(|factory| factory == value), "{entry} is {value}");
            assert!(entry.role() == Role::Command || entry.check(value).is_ok(), "{entry} is {value}");
        }
    }
}

#[test]
fn the_result_does_not_depend_on_how_time_is_cut() {
    let run = |step: u64| {
        let mut bench = prepared();
        let mut ramp = |moment: Moment| [(moment.time.as_micros() % 70_000) as f32 / 20_000.0, 0.0];
        for micros in (0..400_000).step_by(step as usize).chain([400_000]) {
            bench.model.advance_to(Instant::from_micros(micros), &mut ramp);
        }
        bench.bytes("4/125/3")
    };
    assert_eq!(run(377), run(400_000));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(31), failure_persistence: None, cases: 48, ..Default::default() })]

    #[test]
    fn no_write_panics_and_a_refused_one_changes_no_setting(
        writes in prop::collection::vec((any::<prop::sample::Index>(), any::<[u8; 6]>(), any::<bool>(), any::<f32>()), 60),
    ) {
        let writable: Vec<_> = Model::Df31dn.entries().filter(|entry| entry.access().is_writable()).collect();
        let mut bench = Bench::new();
        let settings = |bench: &mut Bench| -> Vec<_> {
            let stored = writable.iter().filter(|it| it.role() == Role::Setting && it.access() == Access::ReadWrite);
            stored.map(|it| { let mut word = [0; 12]; (bench.model.read(it.address(), 0, &mut word), word) }).collect()
        };
        for (index, bytes, small, signal) in writes {
            let entry = *index.get(&writable);
            let modest = entry.value_from_number((bytes[0] % 4).into()).unwrap_or(Value::U8(0));
            let mut buffer = [0; 4];
            let data = if small { modest.encode(&mut buffer).unwrap() } else { &bytes[..entry.max_len().min(6)] };
            let before = settings(&mut bench);
            if bench.model.write(entry.address(), data).is_err() {
                prop_assert_eq!(settings(&mut bench), before);
            }
            bench.run(signal, 2);
            prop_assert!(bench.bytes("4/128/3").is_ok());
        }
    }
}
