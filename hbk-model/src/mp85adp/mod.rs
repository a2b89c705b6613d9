//! The MP85ADP's PROFIBUS side (manual, chapter 14). It reaches the rest of the device as a bus does.

use hbk_dp::dpv1::{RecordAddress, RecordError};
use hbk_dp::image::ImageLayout;
use hbk_dp::mp85adp::{self, ContainerServer, Layout, Slots};
use hbk_dp::wire::{StationFlags, StationStatus};
use hbk_dp::{DeviceDiagnosis, DpDevice, Payload, Rejected};
use hbk_od::mp85a::{self as od, Channel, ControlWord, DICTIONARY, DpState};
use hbk_od::{Address, Bus, ObjectServer, Refusal, Role, Scalar, Value};

use crate::DeviceModel;
use crate::mp85a::Mp85aModel;
use crate::storage::Storage;

/// What the device keeps of its master's start-up and of the last cycle.
pub(crate) struct DpSide {
    enabled: ControlWord,
    layout: Option<Layout>,
    container: Option<ContainerServer>,
    outputs: Payload,
    inputs: Payload,
    status: Option<StationStatus>,
}

impl DpSide {
    pub const NEW: Self = Self {
        enabled: ControlWord::empty(),
        layout: None,
        container: None,
        outputs: Payload::new(),
        inputs: Payload::new(),
        status: None,
    };

    fn status(&self) -> StationStatus {
        let flags = StationFlags::ALWAYS | StationFlags::NOT_READY | StationFlags::PARAMETERS_WANTED;
        self.status.unwrap_or(StationStatus { flags, master: None, ident: mp85adp::IDENT })
    }

    fn state(&self) -> DpState {
        match self.status().flags {
            flags if flags.intersects(StationFlags::PARAMETER_FAULT | StationFlags::CONFIGURATION_FAULT) => {
                DpState::Error
            }
            flags if flags.contains(StationFlags::PARAMETERS_WANTED) => DpState::WaitParameters,
            flags if flags.contains(StationFlags::NOT_READY) => DpState::WaitConfiguration,
            _ => DpState::DataExchange,
        }
    }
}

/// A cyclic output has nobody to refuse to, so what cannot be done is left out.
fn attempt<E>(_outcome: Result<(), E>) {}

impl<S: Storage> Mp85aModel<S> {
    /// Answers a read of the objects that show the slave (manual 16.2.23); `None` for all others.
    pub(crate) fn read_dp(
        &mut self,
        address: Address,
        offset: usize,
        buffer: &mut [u8],
    ) -> Option<Result<usize, Refusal>> {
        if !(od::dp_state().address()..=od::dp_diagnosis().address()).contains(&address)
            || self.describe(address).is_err()
        {
            return None;
        }
        let diagnosis = self.poll_diagnosis().encode(self.dp.status());
        let values = [
            (od::dp_state().address(), self.dp.state().into_value()),
            (
                od::dp_watchdog().address(),
                Value::U8(self.dp.status().flags.contains(StationFlags::WATCHDOG).into()),
            ),
            (od::dp_outputs().address(), Value::Bytes(&self.dp.outputs)),
            (od::dp_inputs().address(), Value::Bytes(&self.dp.inputs)),
            (od::dp_diagnosis().address(), Value::Bytes(&diagnosis)),
        ];
        values.into_iter().find(|(own, _)| *own == address).map(|(_, value)| value.serve(offset, buffer))
    }

    fn number_at<'b>(&mut self, address: Address, bytes: &'b mut [u8; 4]) -> Option<Value<'b>> {
        let length = self.read(address, 0, bytes).ok()?;
        DICTIONARY.by_address(address)?.decode(bytes.get(..length)?)
    }

    /// The set bits count against this master's last cycle. Against an earlier master's word, a new
    /// master's zeros would load the factory set.
    fn follow_control_word(&mut self, word: ControlWord, before: ControlWord) {
        let (mut enabled, set_bits) = (self.dp.enabled, ControlWord::PARAMETER_SET);
        if !(word ^ before).intersects(set_bits & enabled) {
            enabled -= set_bits;
        } else if self.get(od::control_word()).is_ok_and(|kept| !(word ^ kept).intersects(set_bits)) {
            attempt(self.set(od::parameter_set_load(), ((word & set_bits).bits() >> 16) as u16));
        }
        self.handle_control_word(word.bits(), enabled.bits());
    }

    fn slots(&self) -> Result<Slots, RecordError> {
        self.dp.layout.as_ref().map(Slots::class1).ok_or(RecordError::STATE_CONFLICT)
    }
}

/// Only the DP variants take a master's parameters.
impl<S: Storage> DpDevice for Mp85aModel<S> {
    fn ident(&self) -> u16 {
        mp85adp::IDENT
    }

    fn handle_parameters(&mut self, parameters: &[u8]) -> Result<(), Rejected> {
        if !self.model().has_bus(Bus::Profibus) {
            return Err(Rejected("this variant has no PROFIBUS interface"));
        }
        self.dp = DpSide {
            enabled: mp85adp::decode_parameters(parameters)?,
            status: self.dp.status,
            ..DpSide::NEW
        };
        Ok(())
    }

    fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected> {
        let layout = Layout::from_configuration(identifiers).map_err(|_| {
            Rejected("the modules are not those of the GSD file, or too many, or one is there twice")
        })?;
        self.dp.layout = Some(layout);
        Ok(())
    }

    fn default_configuration(&self) -> Payload {
        Layout::default().configuration()
    }

    fn handle_outputs(&mut self, outputs: &[u8]) {
        let Some(layout) = self.dp.layout.clone() else { return };
        let Ok(image) = layout.outputs(outputs) else { return };
        let earlier = core::mem::replace(&mut self.dp.outputs, outputs.iter().copied().collect());
        let (word, enabled) = (image.get(od::control_word()).ok(), self.dp.enabled);

        // A process ends before, and starts after, whatever else comes in the same cycle.
        if word.is_some_and(|word| !word.contains(ControlWord::START)) {
            self.handle_control_word(0, (enabled & ControlWord::START).bits());
        }
        let objects = image.objects().filter(|&address| address != od::control_word().address());
        for entry in objects.filter_map(|address| DICTIONARY.by_address(address)) {
            let (address, data_type) = (entry.address(), entry.data_type());
            let Ok(value) = image.value(address, data_type) else { continue };
            let is_new = if entry.role() == Role::Command {
                // A set is loaded when its number changes, and before the first cycle that was 0.
                let before = layout.outputs(&*earlier).and_then(|earlier| earlier.value(address, data_type));
                value.as_integer() != before.map_or(Some(0), Value::as_integer)
            } else {
                self.number_at(address, &mut [0; 4]) != Some(value)
            };
            if is_new && let Some(data) = value.encode(&mut [0; 4]) {
                attempt(self.write(address, data));
            }
        }
        if let Ok(query) = image.container() {
            let mut container = self.dp.container.take().unwrap_or_default();
            container.handle_query(query, self);
            self.dp.container = Some(container);
        }
        if let Some(word) = word {
            let before = layout.outputs(&*earlier).and_then(|earlier| earlier.get(od::control_word()));
            self.follow_control_word(word, before.unwrap_or_default());
        }
    }

    /// A running process stops, and shunts and outputs go off. What has been loaded or set stays.
    fn handle_clear(&mut self) {
        let lasting = ControlWord::PARAMETER_SET | ControlWord::PROCESS_OPTIMIZED;
        if self.dp.layout.as_ref().is_some_and(|layout| {
            layout.outputs(&*self.dp.outputs).is_ok_and(|outputs| outputs.get(od::control_word()).is_ok())
        }) {
            self.handle_control_word(0, (self.dp.enabled - lasting).bits());
        }
        self.dp.container = None;
    }

    fn poll_inputs(&mut self, inputs: &mut [u8]) {
        let Some(layout) = self.dp.layout.clone() else { return };
        let layout = layout
            .with_decimals(Channel::ALL.map(|channel| self.get(od::decimals(channel)).unwrap_or(0) as u8));
        let Ok(mut image) = layout.inputs(inputs) else { return };
        for address in image.objects() {
            if let Some(value) = self.number_at(address, &mut [0; 4]) {
                attempt(image.set_value(address, value));
            }
        }
        if let Some(container) = &self.dp.container {
            attempt(image.set_container(container.answer()));
        }
        self.dp.inputs = image.bytes().iter().copied().collect();
    }

    fn poll_diagnosis(&mut self) -> DeviceDiagnosis {
        mp85adp::diagnosis(Channel::ALL.map(|channel| self.get(od::status(channel)).unwrap_or_default()))
    }

    fn handle_status(&mut self, status: StationStatus) {
        self.dp.status = Some(status);
    }

    fn has_records(&self) -> bool {
        true
    }

    fn read_record(&mut self, slot: u8, index: u8, buffer: &mut [u8]) -> Result<usize, RecordError> {
        let (slots, record) = (self.slots()?, RecordAddress { slot, index });
        // Reading a file's block takes it away, so a block that would be cut is not read at all.
        if slots.object_at(record)?.address() == od::transfer_data().address()
            && self.get(od::transfer_block_length()).is_ok_and(|length| usize::from(length) > buffer.len())
        {
            return Err(RecordError::INVALID_RANGE);
        }
        slots.serve_read(self, record, buffer)
    }

    fn write_record(&mut self, slot: u8, index: u8, data: &[u8]) -> Result<(), RecordError> {
        self.slots()?.serve_write(self, RecordAddress { slot, index }, data)
    }
}
