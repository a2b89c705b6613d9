//! The value of each object. What is not worked out here is read as it is stored.

use hbk_od::digiclip::{
    self as od, AssembliesId, ConditioningId, ConnectionsId, ControlId, CountersId, DICTIONARY, DeviceState,
    DigitalId, Id, IdentityId, IdentityStatus, Key, LimitsId, Lines, MeasuredId, NetworkId, PeaksId, Product,
    Restart, SystemId, TedsId,
};
use hbk_od::{DataType, Entry, Model, Refusal, Value, fixed};

use super::assemblies::{Flow, assembly_at, member_paths};
use super::{DigiclipModel, memory};
use crate::storage::Storage;

/// Room for the longest domain: the paths of four members.
pub(super) type Scratch = heapless::Vec<u8, 24>;

/// Major and minor. The manual prints the pair as 0x0800, and DeviceNet has no major revision 0.
const REVISION: [u8; 2] = [8, 0];

/// The float of which an entry is the fixed-point twin.
pub(super) fn float_twin(entry: Entry) -> Option<Entry> {
    entry.view_of().filter(|_| entry.data_type() == DataType::I32)
}

fn flag(set: bool) -> Value<'static> {
    Value::U8(set.into())
}

impl<S: Storage> DigiclipModel<S> {
    pub(super) fn value<'a>(
        &'a mut self,
        entry: Entry,
        scratch: &'a mut Scratch,
    ) -> Result<Value<'a>, Refusal> {
        if let Some(float) = float_twin(entry) {
            let decimals = self.settings.get(od::decimals());
            let quantity = self.value(float, scratch)?.as_f64().unwrap_or(0.0);
            return Ok(Value::I32(fixed::saturating_from_float(quantity, decimals)));
        }
        let id = Id::of(entry).ok_or(Refusal::NoSuchObject)?;
        if entry.data_type() == DataType::Domain {
            self.domain(entry, id, scratch)?;
            return Ok(Value::Bytes(scratch));
        }
        let path_length =
            |connection, flow| Value::U16(if self.selected(connection, flow).is_some() { 6 } else { 0 });
        let (chain, settings) = (&self.chain, &self.settings);
        Ok(match id {
            Id::Identity(id) => return Ok(self.identity(id).unwrap_or_else(|| self.settings.value(entry))),
            Id::Network(NetworkId::MacIdChanged) => {
                flag(settings.get(od::mac_id()) != settings.get(od::mac_id_switch()))
            }
            Id::Network(NetworkId::BitRateChanged) => {
                flag(settings.get(od::bit_rate()) != self.active_bit_rate)
            }
            Id::Network(NetworkId::BitRateSwitch) => settings.get(od::bit_rate()).into(),
            Id::Connections(ConnectionsId::ProducedPathLength(connection)) => {
                path_length(connection, Flow::Produced)
            }
            Id::Connections(ConnectionsId::ConsumedPathLength(connection)) => {
                path_length(connection, Flow::Consumed)
            }
            Id::Assemblies(
                AssembliesId::OutputCount(_)
                | AssembliesId::PollCount(_)
                | AssembliesId::StrobeCount(_)
                | AssembliesId::ChangeCount(_),
            ) => Value::U8(assembly_at(entry.address())?.members().count() as u8),

            Id::Measured(MeasuredId::Gross) => chain.gross().into(),
            Id::Measured(MeasuredId::Net) => chain.net().into(),
            Id::Measured(MeasuredId::Peak(peak)) => chain.peak(peak).into(),
            Id::Measured(MeasuredId::PeakToPeak) => chain.peak_to_peak().into(),
            Id::Measured(MeasuredId::Status) => self.status().into(),
            Id::Measured(MeasuredId::DetailedStatus) => self.detailed_status().into(),
            Id::Control(ControlId::Control1) => self.control1.into(),
            Id::Peaks(PeaksId::PeakClear(peak)) => flag(chain.peaks[peak.position()].clearing),
            Id::Digital(DigitalId::DigitalState) => self.active_lines().into(),
            Id::Digital(DigitalId::DigitalLevels) => {
                ((Lines::INPUT | Lines::OUTPUT1 | Lines::OUTPUT2) - self.high_lines()).into()
            }
            // The ranges are coded as the excitations that give them.
            Id::Conditioning(ConditioningId::InputRange) => settings.get(od::excitation()).into(),
            Id::Conditioning(ConditioningId::FilterFrequency) => {
                settings.get(od::filter()).hertz().unwrap_or(0.0).into()
            }
            Id::Limits(LimitsId::LimitState(limit)) => chain.switches[limit.position()].is_on().into(),
            Id::Limits(LimitsId::LimitStates) => chain.switch_states().into(),
            Id::Limits(LimitsId::LimitAny) => (chain.switch_states() != 0).into(),

            Id::Teds(id) => return Ok(self.teds_value(id)?.unwrap_or_else(|| self.settings.value(entry))),
            Id::Counters(CountersId::Counter(counter) | CountersId::CounterAdd(counter)) => {
                self.counters()?[counter.position()].into()
            }
            Id::System(SystemId::Save(_) | SystemId::LoadFactory(_)) => Key::Ready.into(),
            Id::System(SystemId::CarrierMaster) => flag(true),
            Id::System(SystemId::Unsaved) => {
                flag(settings.checksum(memory::is_application) != self.saved_checksum)
            }
            Id::System(SystemId::Restart) if self.now < self.restart_ends => Restart::Restarting.into(),
            Id::System(SystemId::LifeCounter) => Value::U8((self.now.as_micros() / 1000) as u8),
            _ => self.settings.value(entry),
        })
    }

    fn identity(&self, id: IdentityId) -> Option<Value<'static>> {
        let (product, name) = match self.model {
            Model::Df31dn => (Product::Df31dn, "digiCLIP DF31DN"),
            _ => (Product::Df30dn, "digiCLIP DF30DN"),
        };
        Some(match id {
            IdentityId::ProductCode => product.into(),
            IdentityId::ProductName => Value::text(name),
            IdentityId::IdentityStatus => {
                let mut status = IdentityStatus::empty();
                status.set(IdentityStatus::OWNED, self.owned);
                // The checksum covers only what differs from the factory's.
                status.set(IdentityStatus::CONFIGURED, self.settings.checksum(memory::is_application) != 0);
                status.into()
            }
            IdentityId::DeviceState => DeviceState::Operational.into(),
            IdentityId::ConfigurationValue => Value::U16(self.saved_checksum as u16),
            _ => return None,
        })
    }

    fn teds_value(&self, id: TedsId) -> Result<Option<Value<'static>>, Refusal> {
        let days = |days: u16| Value::I16(days.try_into().unwrap_or(i16::MAX));
        let cut = |text: &'static str, address| {
            let most = DICTIONARY.by_address(address).map_or(0, Entry::max_len);
            Value::text(text.char_indices().nth(most).and_then(|(end, _)| text.get(..end)).unwrap_or(text))
        };
        Ok(Some(match id {
            TedsId::TedsRead => flag(self.teds.is_some()),
            TedsId::TedsInUse => flag(self.teds_in_use),
            TedsId::TedsCalibrationDate => days(self.teds()?.calibration_day),
            TedsId::TedsCalibrationPeriod => days(self.teds()?.calibration_period),
            TedsId::TedsInitials => cut(self.teds()?.calibration_initials, od::teds_initials().address()),
            TedsId::TedsComment => cut(self.teds()?.comment, od::teds_comment().address()),
            TedsId::TedsManufacturer => self.teds()?.manufacturer.into(),
            TedsId::TedsModel => self.teds()?.model.into(),
            TedsId::TedsVersionLetter => self.teds()?.version_letter.into(),
            TedsId::TedsVersionNumber => self.teds()?.version_number.into(),
            TedsId::TedsSerialNumber => self.teds()?.serial_number.into(),
            TedsId::TedsUnit | TedsId::TedsActivate | TedsId::TedsId | TedsId::TedsAlways => return Ok(None),
        }))
    }

    fn domain(&mut self, entry: Entry, id: Id, out: &mut Scratch) -> Result<(), Refusal> {
        let path = |connection, flow| self.selected(connection, flow).into_iter().flat_map(|it| it.path());
        match id {
            Id::Identity(IdentityId::Revision) => out.extend(REVISION),
            Id::Network(NetworkId::Allocation) => out.extend([0, 0xFF]),
            Id::Connections(ConnectionsId::ProducedPath(connection)) => {
                out.extend(path(connection, Flow::Produced))
            }
            Id::Connections(ConnectionsId::ConsumedPath(connection)) => {
                out.extend(path(connection, Flow::Consumed))
            }
            Id::Teds(TedsId::TedsId) => out.extend(self.teds()?.id),
            Id::Assemblies(
                AssembliesId::OutputMembers(_)
                | AssembliesId::PollMembers(_)
                | AssembliesId::StrobeMembers(_)
                | AssembliesId::ChangeMembers(_),
            ) => member_paths(assembly_at(entry.address())?, out),
            _ => self.assemble(assembly_at(entry.address())?, out)?,
        }
        Ok(())
    }
}
