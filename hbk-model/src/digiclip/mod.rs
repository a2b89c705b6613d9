//! The digiCLIP DF30DN and DF31DN: a strain-gauge amplifier on DeviceNet.
//!
//! ```
//! use hbk_model::DeviceModel;
//! use hbk_model::digiclip::DigiclipModel;
//! use hbk_model::storage::MemoryStorage;
//! use hbk_od::{Direct, Instant, Model, TypedClient, digiclip};
//!
//! let mut model = DigiclipModel::new(Model::Df30dn, MemoryStorage::<1024>::new())?;
//! model.advance_to(Instant::from_millis(10), &mut [0.5, 0.0]); // mV/V
//!
//! let mut client = TypedClient::new(Direct(&mut model));
//! client.write(digiclip::span_physical(), 10.0)?; // 1 mV/V is 10 kN
//! assert_eq!(client.read(digiclip::gross())?, 5.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assemblies;
mod chain;
mod control;
mod memory;
mod read;
mod scaling;
mod sensor;
mod write;

use hbk_od::digiclip::{
    self as od, BitRate, Control1, DICTIONARY, DetailedStatus, Digiclip, ENTRY_COUNT, Lines,
};
use hbk_od::{Address, Description, Instant, Model, ObjectServer, Refusal};

use crate::signal::{Edges, SampleClock, Teds};
use crate::storage::{LoadError, Storage};
use crate::{DeviceModel, Moment, Sensors};
use chain::Chain;

/// The one string that can be written is the unit.
type Settings = crate::settings::Settings<Digiclip, ENTRY_COUNT, 12>;

/// A DF30DN or DF31DN. Its sensor value is the bridge signal in mV/V.
///
/// It starts with a TEDS force transducer of 10 kN at 1 mV/V. The objects of the connections
/// belong to the DeviceNet slave in front of it; without one, they read as not allocated.
#[derive(Debug)]
pub struct DigiclipModel<S> {
    model: Model,
    storage: S,
    settings: Settings,
    now: Instant,
    clock: SampleClock,
    chain: Chain,

    control1: Control1,
    /// Control byte 1, control byte 2 and the digital input's actions, a byte each.
    edges: Edges,
    input_high: bool,

    teds: Option<Teds>,
    teds_in_use: bool,
    counters_unlocked: bool,

    saved_checksum: u32,
    active_bit_rate: BitRate,
    owned: bool,
    bus_error: bool,
    faults: DetailedStatus,
    restarts: u32,
    restart_ends: Instant,
}

impl<S: Storage> DigiclipModel<S> {
    /// A device that has just been switched on, with the parameters saved in `storage`. Any model other
    /// than [`Model::Df31dn`] gives a DF30DN.
    pub fn new(model: Model, storage: S) -> Result<Self, LoadError> {
        let mut device = Self {
            model: if model == Model::Df31dn { model } else { Model::Df30dn },
            storage,
            settings: Settings::new(),
            now: Instant::ZERO,
            clock: SampleClock::from_hertz(chain::SAMPLE_RATE, Instant::ZERO),
            chain: Chain::new(),
            control1: Control1::empty(),
            edges: Edges::default(),
            input_high: false,
            teds: Some(sensor::built_in()),
            teds_in_use: false,
            counters_unlocked: false,
            saved_checksum: 0,
            active_bit_rate: BitRate::Kbit125,
            owned: false,
            bus_error: false,
            faults: DetailedStatus::empty(),
            restarts: 0,
            restart_ends: Instant::ZERO,
        };
        device.set_identity(63, 1);
        device.start()?;
        Ok(device)
    }

    /// Sets the address switches, of which 0 to 63 are usable, and the serial number.
    pub fn set_identity(&mut self, mac_id: u8, serial_number: u32) {
        self.settings.set(od::mac_id(), mac_id);
        self.settings.set(od::mac_id_switch(), mac_id);
        self.settings.set(od::serial_number(), serial_number);
    }

    /// Switches it off and on: all that was not saved is lost. If the storage cannot be read, it
    /// carries on as it was.
    pub fn power_cycle(&mut self) -> Result<(), LoadError> {
        self.start()?;
        self.restarts = self.restarts.wrapping_add(1);
        Ok(())
    }

    /// How often it has restarted. When this changes, restart the slave in front of it.
    pub const fn restart_count(&self) -> u32 {
        self.restarts
    }

    /// Connects another transducer, with a TEDS or without. Each TEDS `id` has its own counters.
    pub fn set_teds(&mut self, teds: Option<Teds>) {
        (self.teds, self.teds_in_use, self.counters_unlocked) = (teds, false, false);
        self.follow_teds();
        self.reconfigure();
    }

    /// Applies 24 V to the digital input, or takes it away. A DF30DN has none and ignores this.
    pub fn set_input(&mut self, high: bool) {
        self.input_high = high && self.model == Model::Df31dn;
        self.reconfigure();
    }

    /// Whether each digital output is at 24 V. Those of a DF30DN never are.
    pub fn outputs(&self) -> [bool; 2] {
        [Lines::OUTPUT1, Lines::OUTPUT2].map(|line| self.high_lines().contains(line))
    }

    /// Sets the wire and hardware faults that are present. Flags that the model works out by itself, such
    /// as overload, are ignored.
    pub fn set_faults(&mut self, faults: DetailedStatus) {
        self.faults = faults & control::INJECTABLE;
    }

    /// The faults that were set.
    pub const fn faults(&self) -> DetailedStatus {
        self.faults
    }

    /// Sets the status flag for a DeviceNet error or warning.
    pub fn set_bus_error(&mut self, present: bool) {
        self.bus_error = present;
    }

    /// The storage, for a new model that is to find the same parameters.
    pub fn into_storage(self) -> S {
        self.storage
    }
}

impl<S: Storage> ObjectServer for DigiclipModel<S> {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        Ok(DICTIONARY.served_by(self.model, address)?.describe())
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let entry = DICTIONARY.served_by(self.model, address)?;
        if !entry.access().is_readable() {
            return Err(Refusal::WriteOnly);
        }
        self.value(entry, &mut read::Scratch::new())?.serve(offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        let entry = DICTIONARY.served_by(self.model, address)?;
        self.apply(entry, entry.accept_write(data)?)?;
        self.reconfigure();
        Ok(())
    }

    fn handle_connection(&mut self, connected: bool) {
        self.owned = connected;
    }
}

impl<S: Storage> DeviceModel for DigiclipModel<S> {
    fn model(&self) -> Model {
        self.model
    }

    fn now(&self) -> Instant {
        self.now
    }

    fn advance_to(&mut self, until: Instant, sensors: &mut dyn Sensors) {
        while let Some(time) = self.clock.poll_sample(until) {
            let [signal, _] = sensors.sample(Moment::new(time, false));
            self.chain.sample(signal, time);
        }
        self.now = self.now.max(until);
    }
}
