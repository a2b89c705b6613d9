//! A real model that notes what a bus does to it, and the dice that decide on faults.

use std::time::Duration;

use fastrand::Rng;
use hbk::dp::dpv1::{RecordAddress, RecordError};
use hbk::dp::wire::StationStatus;
use hbk::dp::{DeviceDiagnosis, DpDevice, Payload, Rejected};
use hbk::model::DeviceModel;
use hbk::model::digiclip::DigiclipModel;
use hbk::model::mp85a::Mp85aModel;
use hbk::model::storage::MemoryStorage;
use hbk::od::{Description, MAX_TEXT_LEN, ObjectServer};
use hbk::{Address, Entry, Model, Refusal};

pub type Controller = Mp85aModel<MemoryStorage<8192>>;
pub type Amplifier = DigiclipModel<MemoryStorage<8192>>;

pub struct Witness<M> {
    model: Box<M>,
    switch_on: fn() -> M,
    random: Rng,
    /// Those that the operations use: short ones, and some that take many frames.
    pub objects: Vec<Entry>,
    watched: Option<Entry>,
    /// Every value that the watched object has had since its read began.
    pub held: Vec<Vec<u8>>,
    /// What the model has accepted, as it reads back.
    pub writes: Vec<(Entry, Vec<u8>)>,
    /// The frame being handled is the bus's copy of the one before.
    pub in_echo: bool,
    pub echoes: u32,
    pub restarts: u32,
    pub is_calm: bool,
}

pub fn controller(seed: u64) -> Witness<Controller> {
    let switch_on = || Mp85aModel::new(Model::Mp85aDp, MemoryStorage::new()).unwrap();
    Witness::new(seed, switch_on, &["process.max_time", "workpiece.name", "parameter_set.name"])
}

pub fn amplifier(seed: u64) -> Witness<Amplifier> {
    let switch_on = || DigiclipModel::new(Model::Df31dn, MemoryStorage::new()).unwrap();
    Witness::new(seed, switch_on, &["user_tag.u32", "limit1.level", "unit"])
}

impl<M: DeviceModel> Witness<M> {
    fn new(seed: u64, switch_on: fn() -> M, names: &[&str]) -> Self {
        let model = Box::new(switch_on());
        Self {
            objects: names.iter().map(|name| hbk::find_object(model.model(), *name).unwrap()).collect(),
            model,
            switch_on,
            random: Rng::with_seed(seed ^ 0xFA17),
            watched: None,
            held: Vec::new(),
            writes: Vec::new(),
            in_echo: false,
            echoes: 0,
            restarts: 0,
            is_calm: false,
        }
    }

    /// Whether a fault with this chance strikes now.
    pub fn strikes(&mut self, chance: f64) -> bool {
        !self.is_calm && self.random.f64() < chance
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.random.usize(..count)
    }

    /// Cuts the power with this chance. The caller then restarts its end of the bus too.
    pub fn restarts_by(&mut self, chance: f64) -> bool {
        let strikes = self.strikes(chance);
        if strikes {
            *self.model = (self.switch_on)();
            self.restarts += 1;
            self.look();
        }
        strikes
    }

    pub fn advance(&mut self, duration: Duration) {
        self.model.advance_to(self.model.now() + duration, &mut [0.5, 0.25]);
    }

    pub fn set_and_watch(&mut self, entry: Entry, value: &[u8]) {
        self.model.write(entry.address(), value).unwrap();
        (self.watched, self.held) = (Some(entry), vec![value.to_vec()]);
    }

    fn value(&mut self, entry: Entry) -> Vec<u8> {
        let mut buffer = [0; MAX_TEXT_LEN];
        let length = self.model.read(entry.address(), 0, &mut buffer).unwrap();
        buffer[..length].split(|byte| *byte == 0 && length > 4).next().unwrap().to_vec()
    }

    fn look(&mut self) {
        let value = self.watched.map(|entry| self.value(entry));
        self.held.extend(value);
    }

    fn note_write(&mut self, is_written: impl Fn(&Entry) -> bool) {
        if let Some(entry) = self.objects.iter().copied().find(is_written) {
            let write = (entry, self.value(entry));
            self.writes.extend((!self.in_echo).then_some(write));
            self.echoes += u32::from(self.in_echo);
            self.look();
        }
    }
}

impl<M: DeviceModel> ObjectServer for Witness<M> {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.model.describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.model.read(address, offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.model.write(address, data)?;
        self.note_write(|entry| entry.address() == address);
        Ok(())
    }
}

impl DpDevice for Witness<Controller> {
    fn write_record(&mut self, slot: u8, index: u8, data: &[u8]) -> Result<(), RecordError> {
        self.model.write_record(slot, index, data)?;
        let slots = crate::profibus::slots();
        self.note_write(|entry| slots.record_of(*entry) == Ok(RecordAddress { slot, index }));
        Ok(())
    }

    fn read_record(&mut self, slot: u8, index: u8, buffer: &mut [u8]) -> Result<usize, RecordError> {
        self.model.read_record(slot, index, buffer)
    }

    fn has_records(&self) -> bool {
        self.model.has_records()
    }

    fn ident(&self) -> u16 {
        self.model.ident()
    }

    fn handle_parameters(&mut self, parameters: &[u8]) -> Result<(), Rejected> {
        self.model.handle_parameters(parameters)
    }

    fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected> {
        self.model.handle_configuration(identifiers)
    }

    fn default_configuration(&self) -> Payload {
        self.model.default_configuration()
    }

    fn handle_outputs(&mut self, outputs: &[u8]) {
        self.model.handle_outputs(outputs);
    }

    fn handle_clear(&mut self) {
        self.model.handle_clear();
    }

    fn poll_inputs(&mut self, inputs: &mut [u8]) {
        self.model.poll_inputs(inputs);
    }

    fn poll_diagnosis(&mut self) -> DeviceDiagnosis {
        self.model.poll_diagnosis()
    }

    fn handle_status(&mut self, status: StationStatus) {
        self.model.handle_status(status);
    }
}
