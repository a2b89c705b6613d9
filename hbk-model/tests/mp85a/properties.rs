//! What holds for any use: no panic, and the same results however time is cut into steps.

use std::time::Duration;

use hbk_model::mp85a::Mp85aModel;
use hbk_model::{DeviceModel, Moment};
use hbk_od::mp85a::DICTIONARY;
use hbk_od::{DataType, Entry, Meaning, Model, ObjectServer};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::bench::{Bench, FAULTS};

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(85),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

#[derive(Debug, Clone)]
enum Action {
    Write(Entry, Vec<u8>),
    Read(Entry, usize, usize),
    Wait(u64, [f32; 2]),
    Inputs(u8),
    Fault(usize, bool),
    Process(bool),
}

/// Each declaration is as likely as any other, however many instances it has.
fn any_entry() -> impl Strategy<Value = Entry> {
    let mut declarations = std::collections::BTreeMap::<_, Vec<Entry>>::new();
    DICTIONARY.entries().for_each(|entry| declarations.entry(entry.name_pattern()).or_default().push(entry));
    let declarations: Vec<_> = declarations.into_values().collect();
    (0..declarations.len(), 0..64usize).prop_map(move |(declaration, instance)| {
        declarations[declaration][instance % declarations[declaration].len()]
    })
}

fn any_float() -> impl Strategy<Value = f32> {
    prop_oneof![4 => -10.0..10.0f32, 1 => any::<u32>().prop_map(f32::from_bits), 1 => prop::sample::select(vec![0.0, f32::MAX, f32::MIN, f32::NAN])]
}

fn any_action() -> impl Strategy<Value = Action> {
    let plausible =
        (any_entry(), any_float(), prop_oneof![0..12u32, any::<u32>()]).prop_map(|(entry, float, word)| {
            let word = match (entry.data_type(), entry.meaning()) {
                (DataType::F32, _) => float.to_bits(),
                (_, Meaning::Codes(codes)) => {
                    codes.iter().cycle().nth(word as usize % 64).unwrap().value() as u32
                }
                _ => word,
            };
            Action::Write(entry, word.to_le_bytes()[..entry.max_len().min(4)].to_vec())
        });
    prop_oneof![
        12 => plausible,
        1 => (any_entry(), prop::collection::vec(any::<u8>(), 0..70)).prop_map(|(entry, data)| Action::Write(entry, data)),
        3 => (any_entry(), prop_oneof![0..3usize, Just(usize::MAX)], 0..70usize).prop_map(|(entry, offset, room)| Action::Read(entry, offset, room)),
        3 => (0..80_000u64, any_float(), any_float()).prop_map(|(micros, x, y)| Action::Wait(micros, [x, y])),
        1 => any::<u8>().prop_map(Action::Inputs),
        1 => (0..FAULTS.len(), prop::bool::weighted(0.2)).prop_map(|(fault, present)| Action::Fault(fault, present)),
        2 => any::<bool>().prop_map(Action::Process),
    ]
}

/// Everything that could be seen, with time advancing `step` microseconds at a time.
fn transcript(actions: &[Action], step: u64) -> (Vec<String>, Bench) {
    let mut bench = Bench::new(Model::Mp85aS);
    bench.run("storage.results = all; storage.curves = nok; storage.method = process_optimized; box window1 -2 -9 4 9");
    let mut seen = Vec::new();
    for action in actions {
        let device = &mut bench.device;
        match *action {
            Action::Write(entry, ref data) => seen.push(format!("{:?}", device.write(entry.address(), data))),
            Action::Read(entry, offset, room) => {
                let mut buffer = vec![0; room];
                seen.push(format!("{:?} {buffer:?}", device.read(entry.address(), offset, &mut buffer)));
            }
            Action::Wait(micros, values) => {
                let until = device.now() + Duration::from_micros(micros);
                while device.now() < until {
                    device.advance_to(
                        until.min(device.now() + Duration::from_micros(step)),
                        &mut |_: Moment| values,
                    );
                }
            }
            Action::Inputs(levels) => device.set_inputs(levels),
            Action::Fault(fault, present) => device.set_fault(FAULTS[fault].1, present),
            Action::Process(start) => seen.push(format!(
                "{:?}",
                bench.write(if start { "process.start" } else { "process.stop" }, "1")
            )),
        }
    }
    for entry in DICTIONARY.entries() {
        let mut buffer = [0; 64];
        let length = bench.device.read(entry.address(), 0, &mut buffer);
        seen.push(format!("{entry} {:?}", length.map(|length| &buffer[..length.min(64)])));
    }
    seen.extend(bench.card().iter().map(|name| bench.card_file(name)).collect::<Vec<_>>());
    (seen, bench)
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn no_use_panics_or_depends_on_the_steps_or_spoils_the_flash(
        actions in prop::collection::vec(any_action(), 100..400),
        step in 300..9000u64,
    ) {
        let ((whole, bench), (cut, _)) = (transcript(&actions, u64::MAX), transcript(&actions, step));
        prop_assert_eq!(whole.iter().zip(&cut).find(|(one, other)| one != other), None);
        prop_assert!(Mp85aModel::new(Model::Mp85aS, bench.device.into_storage()).is_ok());
    }
}
