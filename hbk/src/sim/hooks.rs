//! The wires and faults of a simulated device, for users' own tests.

use hbk_model::mp85a::Fault;
use hbk_model::signal::Teds;
use hbk_model::storage::{Area, Storage, StorageError};
use hbk_od::mp85a::Channel;

use super::SimulatedDevice;
use crate::{Error, ErrorKind, Result};

impl SimulatedDevice {
    /// Sets the levels at all input terminals at once; bit 0 is input 1.
    ///
    /// ```
    /// use hbk::sim::{Fault, SimulatedDevice};
    ///
    /// let simulated = SimulatedDevice::new(hbk::Model::Mp85a)?;
    /// let device = simulated.connect();
    /// device.write("input.start_stop", "input1")?;
    /// device.write("output1.function", "process_running")?;
    /// simulated.set_inputs(0b1)?;
    /// assert_eq!(simulated.outputs()?, 0b1);
    ///
    /// simulated.set_fault(Fault::CardMissing, true)?;
    /// assert_eq!(device.read("card.state")?.label(), Some("missing"));
    /// # Ok::<(), hbk::Error>(())
    /// ```
    pub fn set_inputs(&self, levels: u8) -> Result<()> {
        let model = &mut self.bench().model;
        let highest = u8::BITS - levels.leading_zeros();
        if highest > model.input_count().into() {
            return Err(self.lacks(format_args!("terminal for input {highest}")));
        }
        model.set_inputs(levels);
        Ok(())
    }

    /// The levels of the digital outputs; bit 0 is output 1.
    pub fn outputs(&self) -> Result<u8> {
        self.bench().model.outputs().ok_or_else(|| self.lacks("digital outputs"))
    }

    /// Starts or ends a fault. A device with one channel has only `Channel::X`.
    pub fn set_fault(&self, fault: Fault, present: bool) -> Result<()> {
        let known = self.bench().model.set_fault(fault, present);
        known.then_some(()).ok_or_else(|| self.lacks(format_args!("fault {fault:?}")))
    }

    /// Gives a channel's transducer a TEDS, or takes it away. The device reads it at its next search.
    pub fn set_teds(&self, channel: Channel, teds: Option<Teds>) -> Result<()> {
        let known = self.bench().model.set_teds(channel, teds);
        known.then_some(()).ok_or_else(|| self.lacks(format_args!("TEDS on channel {}", channel.label())))
    }

    /// The names of the files on the memory card, sorted.
    pub fn card_files(&self) -> Result<Vec<String>> {
        let mut names = Vec::new();
        self.with_card("the card", |card| card.list(Area::Card, &mut |name, _| names.push(name.to_owned())))?;
        names.sort();
        Ok(names)
    }

    /// The content of a file on the memory card.
    pub fn card_file(&self, name: &str) -> Result<Vec<u8>> {
        self.with_card(name, |card| {
            let mut bytes = vec![0; card.read(Area::Card, name, 0, &mut [])?];
            card.read(Area::Card, name, 0, &mut bytes).map(|_| bytes)
        })
    }

    fn with_card<T>(
        &self,
        subject: &str,
        work: impl FnOnce(&mut dyn Storage) -> Result<T, StorageError>,
    ) -> Result<T> {
        let outcome = work(self.bench().model.card().ok_or_else(|| self.lacks("memory card"))?);
        outcome.map_err(|error| Error::new(ErrorKind::File, format_args!("cannot read {subject:?}: {error}")))
    }

    fn lacks(&self, what: impl std::fmt::Display) -> Error {
        Error::unsupported(format_args!("the simulated {} has no {what}", self.model()))
    }
}
