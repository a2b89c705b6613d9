//! The digiCLIP model against the tables and examples of its manual.

mod assemblies;
mod control;
mod dictionary;
mod memory;
mod scaling;
mod sensor;

use std::time::Duration;

use hbk_model::DeviceModel;
use hbk_model::digiclip::DigiclipModel;
use hbk_model::storage::MemoryStorage;
use hbk_od::digiclip::DICTIONARY;
use hbk_od::{Entry, Model, ObjectServer, Refusal};

struct Bench {
    model: DigiclipModel<MemoryStorage<4096>>,
}

#[track_caller]
fn entry(object: &str) -> Entry {
    DICTIONARY.find(object).expect(object)
}

impl Bench {
    fn new() -> Self {
        Self::of(Model::Df31dn)
    }

    fn of(model: Model) -> Self {
        Self { model: DigiclipModel::new(model, MemoryStorage::new()).unwrap() }
    }

    /// Holds a bridge signal until the factory's filter has settled.
    fn apply(&mut self, signal: f32) {
        self.run(signal, 100);
    }

    fn run(&mut self, signal: f32, milliseconds: u64) {
        let until = self.model.now() + Duration::from_millis(milliseconds);
        self.model.advance_to(until, &mut [signal, 0.0]);
    }

    #[track_caller]
    fn bytes(&mut self, object: &str) -> Result<Vec<u8>, Refusal> {
        let mut buffer = [0; 64];
        let length = self.model.read(entry(object).address(), 0, &mut buffer)?;
        Ok(buffer[..length].to_vec())
    }

    #[track_caller]
    fn number(&mut self, object: &str) -> f64 {
        entry(object).decode(&self.bytes(object).unwrap()).unwrap().as_f64().unwrap()
    }

    #[track_caller]
    fn text(&mut self, object: &str) -> String {
        entry(object).decode(&self.bytes(object).unwrap()).unwrap().to_string()
    }

    #[track_caller]
    fn send(&mut self, object: &str, data: &[u8]) -> Result<(), Refusal> {
        self.model.write(entry(object).address(), data)
    }

    #[track_caller]
    fn try_set(&mut self, object: &str, value: &str) -> Result<(), Refusal> {
        self.send(object, entry(object).parse(value).unwrap().encode(&mut [0; 64]).unwrap())
    }

    /// Writes `name=value` pairs, which spaces separate.
    #[track_caller]
    fn set(&mut self, pairs: &str) {
        for pair in pairs.split_whitespace() {
            let (object, value) = pair.split_once('=').unwrap();
            self.try_set(object, value).expect(pair);
        }
    }

    /// Checks `name=number` pairs to the precision of a float.
    #[track_caller]
    fn expect(&mut self, pairs: &str) {
        for pair in pairs.split_whitespace() {
            let (object, value) = pair.split_once('=').unwrap();
            let expected: f64 = value.strip_prefix("0x").map_or_else(
                || value.parse().unwrap(),
                |digits| u32::from_str_radix(digits, 16).unwrap().into(),
            );
            let found = self.number(object);
            let tolerance = if entry(object).data_type() == hbk_od::DataType::F32 { 1e-6 } else { 0.0 };
            assert!((found - expected).abs() <= expected.abs() * tolerance, "{pair}, but it is {found}");
        }
    }
}
