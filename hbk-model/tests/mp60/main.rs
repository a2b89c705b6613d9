//! The MP60 model, against its manual and arithmetic.

mod dictionary;
mod measuring;
mod profibus;
mod sets;
mod switching;

use std::time::Duration;

use hbk_model::DeviceModel;
use hbk_model::mp60::Mp60Model;
use hbk_model::storage::MemoryStorage;
use hbk_od::mp60::DICTIONARY;
use hbk_od::{Model, ObjectServer, Refusal};

type Device = Mp60Model<MemoryStorage<8192>>;

/// A device that is driven by object names.
struct Bench(Device);

impl Bench {
    /// An MP60DP without a filter, after these writes.
    fn with(settings: &str) -> Self {
        let mut bench = Self(Device::new(Model::Mp60Dp, MemoryStorage::new()).unwrap());
        bench.set("filter=off").set(settings);
        bench
    }

    fn write(&mut self, name: &str, text: &str) -> Result<(), Refusal> {
        let entry = DICTIONARY.find(name).expect(name);
        self.0.write(entry.address(), entry.parse(text).unwrap().encode(&mut [0; 4]).unwrap())
    }

    /// Writes `name=value name=value`.
    fn set(&mut self, settings: &str) -> &mut Self {
        for (name, text) in settings.split_whitespace().map(|pair| pair.split_once('=').unwrap()) {
            self.write(name, text).expect(name);
        }
        self
    }

    fn bytes(&mut self, name: &str) -> Vec<u8> {
        let mut buffer = [0; 64];
        let length = self.0.read(DICTIONARY.find(name).expect(name).address(), 0, &mut buffer).unwrap();
        buffer[..length].to_vec()
    }

    fn get(&mut self, name: &str) -> f64 {
        DICTIONARY.find(name).expect(name).decode(&self.bytes(name)).unwrap().as_f64().unwrap()
    }

    fn run(&mut self, hertz: f32, millis: u64) -> &mut Self {
        self.0.advance_to(self.0.now() + Duration::from_millis(millis), &mut [hertz, 0.0]);
        self
    }

    fn emergencies(&self) -> Vec<u16> {
        self.0.detailed_status().emergencies().map(|emergency| emergency.code()).collect()
    }
}
