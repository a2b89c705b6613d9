//! The MP60DP's and the ML77B's telegrams, against their manuals' tables.

mod ml77b;
mod ml77b_values;
mod mp60dp;

use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config { cases: 400, rng_seed: RngSeed::Fixed(60), failure_persistence: None, ..Config::default() }
}
