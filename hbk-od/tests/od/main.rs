//! The dictionaries and the core types on which they stand.

mod address;
mod client;
mod dictionaries;
mod dpv1;
mod mp85a;
mod reference;
#[cfg(feature = "serde")]
mod serde;
mod validate;
mod value;

use hbk_od::{Dictionary, Entry, Model};
use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(85), failure_persistence: None, ..Config::default() }
}

/// The dictionary of each family, once.
fn dictionaries() -> Vec<&'static Dictionary> {
    let mut all: Vec<_> = Model::ALL.iter().map(|model| model.dictionary()).collect();
    all.dedup();
    all
}

fn all_entries() -> impl Iterator<Item = Entry> {
    dictionaries().into_iter().flat_map(Dictionary::entries)
}

/// An entry of the MP85A.
#[track_caller]
fn entry(name_or_address: &str) -> Entry {
    hbk_od::mp85a::DICTIONARY.find(name_or_address).expect(name_or_address)
}
