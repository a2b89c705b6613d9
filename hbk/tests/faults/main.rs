//! Each bus's client against a real model, under virtual time and seeded faults.
//!
//! `HBK_FAULT_OPERATIONS` sets the number of reads and writes, which the four buses share.

mod can;
mod ethernet;
mod oracle;
mod profibus;
mod witness;

use can::{CanOpen, DeviceNet};
use ethernet::Ethernet;
use oracle::{Habit, Network, Tally, run};
use profibus::Profibus;

/// The operations of one seed.
const RUN_LENGTH: u32 = 1000;

fn simulate<N: Network>(name: &str) {
    let total = std::env::var("HBK_FAULT_OPERATIONS").map_or(16_000, |text| text.parse::<u32>().unwrap());
    let mut tally = Tally::default();
    for seed in 0..total.div_ceil(4 * RUN_LENGTH).max(1) {
        run(&mut N::new(seed.into()), seed.into(), RUN_LENGTH, Habit::Careful, &mut tally);
    }
    println!("{name}: {tally:?}");
    // Otherwise the run would show nothing.
    let share = |count| f64::from(count) / f64::from(tally.operations);
    assert!((0.002..0.5).contains(&share(tally.failed)) && tally.restarts > 0, "{tally:?}");
}

#[test]
fn ethernet() {
    simulate::<Ethernet>("Ethernet");
}

#[test]
fn canopen() {
    simulate::<CanOpen>("CANopen");
}

#[test]
fn devicenet() {
    simulate::<DeviceNet>("DeviceNet");
}

#[test]
fn dpv1() {
    simulate::<Profibus>("DPV1");
}

#[test]
#[should_panic(expected = "wrong value")]
fn the_oracle_catches_canopen_without_strict_fences() {
    run(&mut CanOpen::new(1).lenient(), 1, 20_000, Habit::Careful, &mut Tally::default());
}

#[test]
#[should_panic(expected = "repeated write")]
fn the_oracle_catches_a_host_that_writes_again_after_a_failure() {
    run(&mut Ethernet::new(1), 1, RUN_LENGTH, Habit::Retrying, &mut Tally::default());
}
