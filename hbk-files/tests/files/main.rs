//! Process files, setups and plots through the public interface.

mod atomic;
mod curves;
mod dfq;
mod gsd;
mod plots;
mod results;
mod robustness;
mod saved;
mod setups;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(85), failure_persistence: None, ..Config::default() }
}

/// Checks the line of an error and a part of its cause.
#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: hbk_files::Result<T>, line: u64, cause: &str) {
    let error = outcome.unwrap_err();
    assert!(error.line() == Some(line) && error.cause().contains(cause) && error.path().is_some(), "{error}");
}
