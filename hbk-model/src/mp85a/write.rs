//! Writing objects: the checks beyond the dictionary's, and what each write sets off.

use hbk_od::mp85a::{
    self as od, BusesId, Channel, CommunicationId, ConditioningId, DeviceId, DigitalId, Id, OnOff,
    ParameterGroup, ParameterSetsId, ProcessErrors, ProcessId, StatisticsId, StorageId, TransducerId,
    WindowMode, WindowsId,
};
use hbk_od::{Address, Bus, DataType, Entry, MAX_TEXT_LEN, Refusal, Role, Text, Value, fixed};

use super::calendar::{Calendar, DateTime};
use super::controller::Controller;
use super::sets::{CardSet, is_system};
use super::windows::WindowCommand;
use crate::process::Trigger;
use crate::signal::Coordinate;
use crate::storage::Storage;

impl Controller {
    pub fn write(&mut self, storage: &mut dyn Storage, address: Address, data: &[u8]) -> Result<(), Refusal> {
        let entry = self.entry(address)?;
        // The receive PDO carries only the lowest byte (manual 13.2).
        if let (true, &[byte]) = (address == od::control_word().address(), data) {
            self.handle_control_word(storage, byte.into(), 0xFF);
            return Ok(());
        }
        let (entry, value) = match (entry.accept_write(data)?, entry.view_of()) {
            (Value::I32(raw), Some(main)) if main.data_type() == DataType::F32 => {
                (main, Value::F32(fixed::to_float(raw, self.decimals_of(entry)) as f32))
            }
            (value, main) => (main.unwrap_or(entry), value),
        };
        self.apply(storage, entry, value)
    }

    /// Carries out a write that the dictionary allows.
    pub fn apply(
        &mut self,
        storage: &mut dyn Storage,
        entry: Entry,
        value: Value<'_>,
    ) -> Result<(), Refusal> {
        let id = Id::of(entry).ok_or(Refusal::NoSuchObject)?;
        let integer = value.as_integer().unwrap_or(0) as u32;
        self.check(id, entry, integer)?;
        self.sampler.wake();
        let mut scratch = [0; MAX_TEXT_LEN];
        let value = if has_name_rules(id) { cleaned(value, &mut scratch) } else { value };
        if let (Some((channel, coordinate)), Value::F32(float)) = (coordinate_of(id), value) {
            return self.set_coordinate(channel, coordinate, float);
        }
        if entry.role() == Role::Command && id != Id::Device(DeviceId::PasscodeDefine) {
            self.command(storage, id, value, integer)?;
            self.settings.set_value(entry, value);
        } else if id == Id::Process(ProcessId::ProcessErrors) {
            self.latched_errors = ProcessErrors::empty();
        } else if self.settings.value(entry) != value {
            self.store_value(storage, entry, value)?;
            self.follow(storage, id);
        }
        Ok(())
    }

    /// The refusals that depend on the variant or the state.
    fn check(&self, id: Id, entry: Entry, integer: u32) -> Result<(), Refusal> {
        let is_setup = matches!(entry.role(), Role::Setting | Role::Interface);
        if is_guarded(id, is_setup) && self.is_locked() {
            return Err(Refusal::Locked);
        }
        let switch_tests = u32::from((WindowMode::SWITCH_TEST | WindowMode::HAPTIC_TEST).bits());
        let last_octet = match id {
            Id::Buses(BusesId::EthernetAddress(octet) | BusesId::EthernetPcAddress(octet)) => {
                octet.number() == 4
            }
            Id::Buses(BusesId::EthernetGateway(octet)) => octet.number() == 4,
            _ => false,
        };
        match id {
            _ if last_octet && integer == 255 => Err(Refusal::TooHigh),
            Id::Buses(BusesId::CanPdoPeriod)
                if self.model.has_bus(Bus::Profibus) && (1..=100).contains(&integer) =>
            {
                Err(Refusal::TooLow)
            }
            Id::Storage(StorageId::TransferBlockLength) if integer == 0 => Err(Refusal::TooLow),
            Id::Windows(WindowsId::WindowMode(_))
                if integer & switch_tests != 0 && !self.model.has_switch_test() =>
            {
                Err(Refusal::InvalidValue)
            }
            Id::Windows(_) | Id::SwitchTest(_) if is_setup => self.require_rest(),
            _ => Ok(()),
        }
    }

    fn is_locked(&self) -> bool {
        self.settings.get(od::passcode_enabled()) == OnOff::On
            && self.entered_passcode != self.settings.get(od::passcode_define())
    }

    /// Stores a value, in flash too if it lives there. If that fails, the old one stays.
    fn store_value(
        &mut self,
        storage: &mut dyn Storage,
        entry: Entry,
        value: Value<'_>,
    ) -> Result<(), Refusal> {
        let mut scratch = [0; MAX_TEXT_LEN];
        let old = self
            .settings
            .value(entry)
            .encode(&mut scratch)
            .and_then(|bytes| Value::decode(entry.data_type(), bytes));
        self.settings.set_value(entry, value);
        let saved = match entry.role() {
            _ if is_system(entry) => self.save_system(storage),
            Role::State if entry.is_system() => self.save_counters(storage),
            _ => Ok(()),
        };
        if let (Err(_), Some(old)) = (saved, old) {
            self.settings.set_value(entry, old);
        }
        saved
    }

    /// Puts a changed value into effect. What is not named here is looked up when it is needed.
    fn follow(&mut self, storage: &mut dyn Storage, id: Id) {
        match id {
            Id::Transducer(_) | Id::Conditioning(_) => self.configure_channels(),
            Id::Limits(_) => {
                for (amplifier, channel) in self.channels.iter_mut().zip(Channel::ALL) {
                    amplifier.configure_limits(&self.settings, channel, self.now);
                }
            }
            Id::Digital(DigitalId::InputStartStop) => self.cycle.settings_changed = true,
            Id::Digital(_) => {
                self.digital.configure(&self.settings);
                self.handle_inputs(storage);
            }
            Id::Storage(_) => {
                self.recording.configure(&self.settings);
                self.store_unsaved(storage);
            }
            Id::Statistics(_) => self.schedule_auto_save(),
            Id::Process(_)
            | Id::Windows(
                WindowsId::EvaluationMode
                | WindowsId::WindowsSequence
                | WindowsId::BandX(_)
                | WindowsId::BandY(_),
            ) => {
                self.cycle.settings_changed = true;
            }
            // A window's own settings wait for `windows.apply`.
            Id::Windows(_) | Id::SwitchTest(_) => {}
            Id::Measured(_) | Id::Device(_) | Id::ParameterSets(_) | Id::Buses(_) | Id::Communication(_) => {}
        }
    }

    fn command(
        &mut self,
        storage: &mut dyn Storage,
        id: Id,
        value: Value<'_>,
        integer: u32,
    ) -> Result<(), Refusal> {
        let number = integer as u16;
        match id {
            Id::Device(DeviceId::ClockSet) => {
                let time = value.encode(&mut [0; MAX_TEXT_LEN]).and_then(DateTime::parse);
                self.calendar = Calendar::set_to(time.ok_or(Refusal::InvalidValue)?, self.now);
            }
            Id::Device(DeviceId::PasscodeEnter) => self.entered_passcode = number,
            Id::ParameterSets(id) => self.command_set(storage, id, integer)?,
            Id::Conditioning(ConditioningId::ZeroBalance(channel)) if number == 1 => {
                self.balance_zero(channel)?
            }
            Id::Transducer(TransducerId::TransducerTestRun(channel)) if number == 1 => {
                self.test_transducer(channel)
            }
            Id::Conditioning(ConditioningId::ZeroBalance(_))
            | Id::Transducer(TransducerId::TransducerTestRun(_)) => {}
            Id::Transducer(TransducerId::TransducerTestTeach(channel)) => {
                self.teach_transducer_test(channel)?
            }
            Id::Transducer(TransducerId::ScalingMeasurePoint1(channel)) => {
                self.measure_point(channel, Coordinate::Point1Electrical)?
            }
            Id::Transducer(TransducerId::ScalingMeasurePoint2(channel)) => {
                self.measure_point(channel, Coordinate::Point2Electrical)?
            }
            Id::Transducer(TransducerId::TedsSearch(channel)) => self.search_teds(channel),
            Id::Digital(DigitalId::ControlWord) => self.handle_control_word(storage, integer, u32::MAX),
            Id::Storage(StorageId::CardEject) => self.card.ejected = true,
            Id::Storage(StorageId::CardInitialize) => self.initialize_card(),
            Id::Statistics(StatisticsId::StatisticsLoad) => self.load_statistics(storage)?,
            Id::Statistics(StatisticsId::StatisticsSave) => self.save_statistics(storage)?,
            Id::Statistics(StatisticsId::StatisticsClear) => self.clear_statistics(storage, false),
            Id::Statistics(StatisticsId::StatisticsClearAll) => self.clear_statistics(storage, true),
            Id::Windows(WindowsId::WindowsCreate) => self.command_window(WindowCommand::Create, number)?,
            Id::Windows(WindowsId::WindowsDelete) => self.command_window(WindowCommand::Delete, number)?,
            Id::Windows(WindowsId::WindowsApply) => self.command_window(WindowCommand::Apply, number)?,
            Id::Process(ProcessId::ProcessStart) => self.start_process(storage, Trigger::Command)?,
            Id::Process(ProcessId::ProcessStop) => self.stop_process(storage),
            Id::Communication(id) => self.command_profile(storage, id, integer)?,
            _ => return Err(Refusal::UnsupportedAccess),
        }
        Ok(())
    }

    fn command_set(
        &mut self,
        storage: &mut dyn Storage,
        id: ParameterSetsId,
        integer: u32,
    ) -> Result<(), Refusal> {
        use ParameterSetsId::*;
        let number = integer as u16;
        match id {
            ParameterSetLoad | ParameterSetLoadAlias => self.load_flash_set(storage, number),
            ParameterSetSave => self.save_flash_set(storage, number),
            CardSetSaveXml => self.save_card_set(storage, CardSet::Xml(number)),
            CardSetLoadXml => self.load_card_set(storage, CardSet::Xml(number)),
            CardSetSave => self.save_card_set(storage, CardSet::Binary(number)),
            CardSetLoad => self.load_card_set(storage, CardSet::Binary(number)),
            JointSetSave => self.save_card_set(storage, CardSet::Joint(integer)),
            JointSetLoad => self.load_card_set(storage, CardSet::Joint(integer)),
            ParameterSetName | ParameterSetCurrent | CardSetCurrent | CardSetFormat | JointSetRequested
            | JointSetCurrent | JointSetCurrentAlias => Err(Refusal::UnsupportedAccess),
        }
    }

    /// CiA 301's store and restore, for the parameter set. The factory set cannot be saved, so set 1 is.
    fn command_profile(
        &mut self,
        storage: &mut dyn Storage,
        id: CommunicationId,
        signature: u32,
    ) -> Result<(), Refusal> {
        use CommunicationId::{CanopenRestore, CanopenStore};
        match (id, &signature.to_le_bytes()) {
            (CanopenStore(ParameterGroup::Communication), b"save")
            | (CanopenRestore(ParameterGroup::Communication), b"load") => Ok(()),
            (CanopenStore(_), b"save") => {
                self.save_flash_set(storage, self.settings.get(od::parameter_set_current()).max(1))
            }
            (CanopenRestore(_), b"load") => self.load_flash_set(storage, 0),
            _ => Err(Refusal::Storage),
        }
    }
}

/// Whether the passcode guards an object. A PLC can still run processes and switch sets.
fn is_guarded(id: Id, is_setup: bool) -> bool {
    use ParameterSetsId::{CardSetSave, CardSetSaveXml, JointSetSave, ParameterSetSave};
    use TransducerId::{ScalingMeasurePoint1, ScalingMeasurePoint2, TedsSearch, TransducerTestTeach};
    match id {
        Id::Device(DeviceId::PasscodeDefine | DeviceId::ClockSet)
        | Id::ParameterSets(ParameterSetSave | CardSetSave | CardSetSaveXml | JointSetSave)
        | Id::Transducer(
            ScalingMeasurePoint1(_) | ScalingMeasurePoint2(_) | TedsSearch(_) | TransducerTestTeach(_),
        )
        | Id::Windows(WindowsId::WindowsCreate | WindowsId::WindowsDelete | WindowsId::WindowsApply)
        | Id::Communication(CommunicationId::CanopenStore(_)) => true,
        Id::Communication(_) => false,
        _ => is_setup,
    }
}

fn has_name_rules(id: Id) -> bool {
    matches!(
        id,
        Id::Device(DeviceId::DeviceName | DeviceId::ChannelName(_))
            | Id::ParameterSets(ParameterSetsId::ParameterSetName)
            | Id::Storage(StorageId::WorkpieceName)
    )
}

/// Replaces all but letters and digits by `-` (manual 16.2.4).
fn cleaned<'a>(name: Value<'_>, scratch: &'a mut [u8; MAX_TEXT_LEN]) -> Value<'a> {
    let length = name.encode(scratch).map_or(0, <[u8]>::len);
    scratch[..length].iter_mut().filter(|byte| !byte.is_ascii_alphanumeric()).for_each(|byte| *byte = b'-');
    Value::Text(Text::from_wire(&scratch[..length]))
}

fn coordinate_of(id: Id) -> Option<(Channel, Coordinate)> {
    let Id::Transducer(id) = id else { return None };
    Some(match id {
        TransducerId::ScalingZeroSignal(channel) => (channel, Coordinate::ZeroElectrical),
        TransducerId::ScalingZeroValue(channel) => (channel, Coordinate::ZeroPhysical),
        TransducerId::ScalingSpanSignal(channel) => (channel, Coordinate::SpanElectrical),
        TransducerId::ScalingSpanValue(channel) => (channel, Coordinate::SpanPhysical),
        TransducerId::ScalingPoint1Signal(channel) => (channel, Coordinate::Point1Electrical),
        TransducerId::ScalingPoint1Value(channel) => (channel, Coordinate::Point1Physical),
        TransducerId::ScalingPoint2Signal(channel) => (channel, Coordinate::Point2Electrical),
        TransducerId::ScalingPoint2Value(channel) => (channel, Coordinate::Point2Physical),
        _ => return None,
    })
}
