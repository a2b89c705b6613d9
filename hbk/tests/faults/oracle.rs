//! Drives a network with reads and writes, and judges each by what the model has seen.

use std::time::Duration;

use fastrand::Rng;
use hbk::model::DeviceModel;
use hbk::od::Instant;
use hbk::{DataType, Entry, Value};

use crate::witness::Witness;

pub const TIMEOUT: Duration = Duration::from_millis(300);

/// A client and a model with a faulty link between them. An operation that fails gives `None`.
pub trait Network {
    type Model: DeviceModel;

    /// The most timeouts that one operation may last.
    const PATIENCE: u32;

    fn new(seed: u64) -> Self;
    fn read(&mut self, entry: Entry) -> Option<Vec<u8>>;
    fn write(&mut self, entry: Entry, data: &[u8]) -> Option<()>;
    fn now(&mut self) -> Instant;
    fn witness(&mut self) -> &mut Witness<Self::Model>;
}

#[derive(Clone, Copy, PartialEq)]
pub enum Habit {
    Careful,
    /// What the library must never do.
    Retrying,
}

#[derive(Debug, Default)]
pub struct Tally {
    pub operations: u32,
    pub failed: u32,
    /// Writes that were reported as failed, and took effect.
    pub failed_but_written: u32,
    /// Writes that the device carried out again because the bus doubled their frame.
    pub doubled_by_bus: u32,
    pub restarts: u32,
    pub virtual_time: Duration,
}

/// Guards a loop that waits for an outcome, in case its time stands still.
pub fn wait_for<T>(mut step: impl FnMut() -> Option<T>) -> T {
    (0..100_000).find_map(|_| step()).expect("hang: no outcome")
}

/// A value that no other operation has, of any length that the object takes.
fn stamped(entry: Entry, stamp: u32, random: &mut Rng) -> Vec<u8> {
    match entry.data_type() {
        DataType::F32 => (stamp as f32).to_le_bytes().to_vec(),
        DataType::U32 => stamp.to_le_bytes().to_vec(),
        _ => format!("{stamp:04X}").bytes().cycle().take(random.usize(4..=entry.max_len())).collect(),
    }
}

pub fn run<N: Network>(network: &mut N, seed: u64, count: u32, habit: Habit, tally: &mut Tally) {
    let (mut random, objects) = (Rng::with_seed(!seed), network.witness().objects.clone());
    // The writes that may still reach the model, oldest first.
    let mut open: Vec<(Entry, Vec<u8>)> = Vec::new();
    let mut failures_in_a_row = 0;
    for stamp in 1..=count {
        // The last operations meet no fault, so that the client must recover.
        network.witness().is_calm = stamp > count - 20;
        let entry = objects[random.usize(..objects.len())];
        let (value, started) = (stamped(entry, stamp, &mut random), network.now());
        let at = format!("{entry} in operation {stamp} of seed {seed}");
        let mut confirmed = None;
        let succeeded = if random.bool() {
            // The object changes just before, so that no earlier answer can pass.
            network.witness().set_and_watch(entry, &value);
            let reply = network.read(entry);
            let value: Option<Value> = reply.as_deref().and_then(|reply| entry.decode(reply));
            let held = &network.witness().held;
            value
                .inspect(|value| {
                    let was_held = held.iter().any(|held| entry.decode(held) == Some(*value));
                    assert!(was_held, "wrong value {value} for {at}, which held {held:?}");
                })
                .is_some()
        } else {
            open.push((entry, value.clone()));
            confirmed = network.write(entry, &value);
            if confirmed.is_none() && habit == Habit::Retrying {
                confirmed = network.write(entry, &value);
            }
            confirmed.is_some()
        };
        for write in std::mem::take(&mut network.witness().writes) {
            let place = open.iter().position(|asked| *asked == write);
            let place = place
                .unwrap_or_else(|| panic!("repeated write, or a mixed or overtaken one: {write:?}, {at}"));
            tally.failed_but_written += u32::from(confirmed.is_none() || place + 1 < open.len());
            open.drain(..=place);
        }
        assert!(confirmed.is_none() || open.is_empty(), "confirmed and not written: {at}");

        let elapsed = network.now() - started;
        assert!(elapsed <= TIMEOUT * N::PATIENCE, "hang: {at} took {elapsed:?}");
        network.witness().advance(elapsed);
        failures_in_a_row = if succeeded { 0 } else { failures_in_a_row + 1 };
        tally.failed += u32::from(!succeeded);
        tally.virtual_time += elapsed;
    }
    assert_eq!(failures_in_a_row, 0, "hang: no recovery with seed {seed}");
    tally.operations += count;
    tally.restarts += network.witness().restarts;
    tally.doubled_by_bus += network.witness().echoes;
}
