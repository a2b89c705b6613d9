//! The MP85A process controller and its -S and DP variants.
//!
//! ```
//! use hbk_model::mp85a::Mp85aModel;
//! use hbk_model::storage::MemoryStorage;
//! use hbk_model::{DeviceModel, Moment};
//! use hbk_od::mp85a::{self as objects, Channel, ProcessStatus};
//! use hbk_od::{Instant, Model};
//!
//! let mut device = Mp85aModel::new(Model::Mp85a, MemoryStorage::<4096>::new())?;
//! device.set(objects::process_start(), 1)?;
//!
//! // 10 mm a second against a spring of 0.5 kN/mm
//! let mut press = |moment: Moment| {
//!     let travel = moment.time.as_micros() as f32 / 1e5;
//!     [travel, travel / 2.0]
//! };
//! device.advance_to(Instant::from_millis(1000), &mut press);
//! device.set(objects::process_stop(), 1)?;
//!
//! assert!((device.get(objects::gross(Channel::Y))? - 5.0).abs() < 0.02);
//! assert!(device.get(objects::process_status())?.contains(ProcessStatus::OK));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod calendar;
mod card;
mod channel;
mod controller;
mod digital;
mod faults;
mod files;
mod read;
mod recording;
mod sampling;
mod scaling;
mod sets;
mod statistics;
mod status;
mod transfer;
mod windows;
mod write;

use core::fmt;

use hbk_od::mp85a::{self as od, Channel, DICTIONARY};
use hbk_od::{
    Address, Description, Instant, Model, Object, ObjectServer, Readable, Refusal, Scalar, Writable,
};

use crate::mp85adp::DpSide;
use crate::signal::Teds;
use crate::storage::{LoadError, Storage};
use crate::{DeviceModel, Sensors};
use controller::Controller;
pub use faults::Fault;

/// An MP85A, MP85A-S, MP85ADP or MP85ADP-S whose flash, card and transfer memory are in `S`.
///
/// Objects, hooks and [`advance_to`](DeviceModel::advance_to) can be used in any order. For a power
/// cut, take [`into_storage`](Self::into_storage) and make a new device from it.
pub struct Mp85aModel<S> {
    controller: Controller,
    pub(crate) dp: DpSide,
    storage: S,
}

impl<S: Storage> Mp85aModel<S> {
    /// A device that has just been switched on. A `model` of another family gives a plain MP85A.
    ///
    /// It fails, and changes nothing, if the flash holds something damaged or newer.
    pub fn new(model: Model, storage: S) -> Result<Self, LoadError> {
        let mut device = Self::switched_off(model, storage);
        device.switch_on()?;
        Ok(device)
    }

    /// A device that refuses every access until [`switch_on`](Self::switch_on). Firmware puts it in
    /// a `static`, because about 100 kB do not fit on its stack.
    pub const fn switched_off(model: Model, storage: S) -> Self {
        Self { controller: Controller::switched_off(model), dp: DpSide::NEW, storage }
    }

    /// Loads the system parameters, counters, statistics and the last parameter set from flash. It
    /// does nothing to a device that is on.
    pub fn switch_on(&mut self) -> Result<(), LoadError> {
        self.controller.switch_on(&mut self.storage)
    }

    /// Switches the device off and on. A running process, the last result and what was not saved are
    /// lost. After an error it stays off.
    pub fn restart(&mut self) -> Result<(), LoadError> {
        self.controller.switch_off();
        self.switch_on()
    }

    /// Reads a number, code or flag word, as a bus would.
    pub fn get<T: Scalar, A: Readable>(&mut self, object: Object<od::Mp85a, T, A>) -> Result<T, Refusal> {
        let mut bytes = [0; 4];
        let length = self.read(object.address(), 0, &mut bytes)?;
        let value = bytes.get(..length).and_then(|bytes| hbk_od::Value::decode(T::DATA_TYPE, bytes));
        value.and_then(T::from_value).ok_or(Refusal::UnsupportedAccess)
    }

    /// Writes a number, code or flag word, as a bus would.
    pub fn set<T: Scalar, A: Writable>(
        &mut self,
        object: Object<od::Mp85a, T, A>,
        value: T,
    ) -> Result<(), Refusal> {
        self.write(object.address(), value.into_value().encode(&mut [0; 4]).ok_or(Refusal::InvalidValue)?)
    }

    /// Sets the levels at the input terminals; bit 0 is input 1. The DP variants have only that one.
    pub fn set_inputs(&mut self, levels: u8) {
        self.controller.set_terminals(&mut self.storage, levels);
    }

    /// The levels at the input terminals; bit 0 is input 1.
    pub fn inputs(&self) -> u8 {
        self.controller.digital.terminals
    }

    /// The levels of the digital outputs; bit 0 is output 1.
    pub fn outputs(&self) -> u8 {
        self.controller.outputs()
    }

    /// Takes a PLC's control word (manual 14.2) and acts on the bits that changed. Bits outside
    /// `enabled` keep their last level.
    pub fn handle_control_word(&mut self, word: u32, enabled: u32) {
        self.controller.handle_control_word(&mut self.storage, word, enabled);
    }

    /// Starts or ends a fault.
    pub fn set_fault(&mut self, fault: Fault, present: bool) {
        self.controller.set_fault(&mut self.storage, fault, present);
    }

    /// Gives a channel's transducer a TEDS, or takes it away. The device reads it at its next search.
    pub fn set_teds(&mut self, channel: Channel, teds: Option<Teds>) {
        self.controller.channels[channel.position()].teds = teds;
    }

    /// Sets the CAN address, which on a device only the keys can.
    pub fn set_can_address(&mut self, address: u8) {
        self.controller.can_address = address;
    }

    /// Sets the serial number, so that the devices of a line differ.
    pub fn set_serial_number(&mut self, number: u32) {
        self.controller.serial_number = number;
    }

    /// The storage, for instance to look at the files on the card.
    pub fn storage_mut(&mut self) -> &mut S {
        &mut self.storage
    }

    /// Cuts the power. What was not saved is lost.
    pub fn into_storage(self) -> S {
        self.storage
    }
}

impl<S: Storage> ObjectServer for Mp85aModel<S> {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        DICTIONARY.served_by(self.controller.model, address).map(|entry| entry.describe())
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.read_dp(address, offset, buffer)
            .unwrap_or_else(|| self.controller.read(&mut self.storage, address, offset, buffer))
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.controller.write(&mut self.storage, address, data)
    }

    fn handle_connection(&mut self, connected: bool) {
        self.controller.transfer.handle_connection(connected);
    }
}

impl<S: Storage> DeviceModel for Mp85aModel<S> {
    fn model(&self) -> Model {
        self.controller.model
    }

    fn now(&self) -> Instant {
        self.controller.now
    }

    fn advance_to(&mut self, until: Instant, sensors: &mut dyn Sensors) {
        self.controller.advance_to(&mut self.storage, until, sensors);
    }
}

impl<S> fmt::Debug for Mp85aModel<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Controller { model, now, .. } = &self.controller;
        f.debug_struct("Mp85aModel").field("model", model).field("now", now).finish_non_exhaustive()
    }
}
