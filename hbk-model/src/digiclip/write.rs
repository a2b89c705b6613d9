//! What a write does beyond being stored. The signal chain takes up the stored settings afterwards.

use core::time::Duration;

use hbk_od::digiclip::{
    self as od, AssembliesId, ConditioningId, ConnectionsId, ControlId, CountersId, Filter, Id, LimitsId,
    NetworkId, PeaksId, Point, ScalingId, SystemId, TedsId,
};
use hbk_od::{Address, Entry, Refusal, Scalar, Value, fixed};

use super::assemblies::{Flow, assembly_at};
use super::read::float_twin;
use super::{DigiclipModel, control, scaling};
use crate::signal::LimitSwitch;
use crate::storage::Storage;

/// How long the restart object says that the module is restarting.
const RESTART_TIME: Duration = Duration::from_millis(200);

fn typed<T: Scalar>(value: Value<'_>) -> Result<T, Refusal> {
    T::from_value(value).ok_or(Refusal::InvalidValue)
}

impl<S: Storage> DigiclipModel<S> {
    /// Takes a value that the dictionary has accepted.
    pub(super) fn apply(&mut self, entry: Entry, value: Value<'_>) -> Result<(), Refusal> {
        if let Some(float) = float_twin(entry) {
            let quantity = fixed::to_float(typed(value)?, self.settings.get(od::decimals()));
            return self.apply(float, Value::F32(quantity as f32));
        }
        let on = value.as_integer() == Some(1);
        let bytes = if let Value::Bytes(bytes) = value { bytes } else { &[] };
        match Id::of(entry).ok_or(Refusal::NoSuchObject)? {
            Id::Network(NetworkId::BitRate) => self.save_bit_rate(typed(value)?)?,
            // The model never goes bus-off, so the counter that a write clears is always 0.
            Id::Network(NetworkId::BusOffCounter) => {}
            Id::Connections(ConnectionsId::ProducedPath(connection)) => {
                self.select(connection, Flow::Produced, bytes)?
            }
            Id::Connections(ConnectionsId::ConsumedPath(connection)) => {
                self.select(connection, Flow::Consumed, bytes)?
            }
            Id::Assemblies(AssembliesId::OutputData(_)) => {
                self.take_outputs(assembly_at(entry.address())?, bytes)?
            }

            Id::Control(ControlId::Control1) => self.set_control1(typed(value)?),
            Id::Control(ControlId::Control2) => {
                control::check_control2(typed(value)?)?;
                self.settings.set_value(entry, value);
            }
            Id::Control(ControlId::Autocalibrate) => self.chain.calibrate(self.now),
            Id::Control(ControlId::SetZero) => self.set_zero(),
            Id::Control(ControlId::SetTare) => self.set_tare(),
            Id::Peaks(PeaksId::PeakClear(peak)) if on => self.chain.clear_peak(peak),
            Id::Limits(LimitsId::LimitReset(limit)) if on => self.chain.switches[limit.position()].reset(),
            Id::Limits(LimitsId::LimitResetAll) if on => {
                self.chain.switches.iter_mut().for_each(LimitSwitch::reset)
            }

            Id::Scaling(ScalingId::Decimals) => self.settings.set_value(entry, value),
            Id::Scaling(ScalingId::MeasurePoint1) => self.measure(Point::ALL[0])?,
            Id::Scaling(ScalingId::MeasurePoint2) => self.measure(Point::ALL[1])?,
            Id::Scaling(_) => self.scale_by_hand(entry.address(), typed(value)?)?,
            Id::Conditioning(ConditioningId::UnitCode) => self.set_unit_code(typed(value)?),
            Id::Conditioning(ConditioningId::FilterFrequency) => {
                let wanted: f32 = typed(value)?;
                let next =
                    Filter::ALL.iter().find(|filter| filter.hertz().is_some_and(|hertz| hertz >= wanted));
                self.settings.set(od::filter(), *next.ok_or(Refusal::TooHigh)?);
            }

            Id::Teds(TedsId::TedsRead) if on => _ = self.teds()?,
            Id::Teds(TedsId::TedsActivate) => self.scale_from_teds()?,
            Id::Teds(TedsId::TedsUnit | TedsId::TedsAlways) => {
                self.settings.set_value(entry, value);
                self.follow_teds();
            }
            Id::Counters(CountersId::CounterAdd(counter)) => {
                let increment = typed(value)?;
                self.change_counter(counter, |count| count.saturating_add(increment))?;
            }
            Id::Counters(CountersId::Counter(_)) if !self.counters_unlocked => return Err(Refusal::Locked),
            Id::Counters(CountersId::Counter(counter)) => {
                let count = typed(value)?;
                self.change_counter(counter, |_| count)?;
                self.counters_unlocked = false;
            }
            Id::Counters(CountersId::CounterUnlock) => self.counters_unlocked = true,

            Id::System(SystemId::Save(scope)) => self.save(scope)?,
            Id::System(SystemId::LoadFactory(scope)) => self.load_factory(scope)?,
            Id::System(SystemId::Restart) => {
                self.power_cycle().map_err(|_| Refusal::Storage)?;
                self.restart_ends = self.now + RESTART_TIME;
            }
            // The manual does not give the password.
            Id::System(SystemId::CalibrationDate) => return Err(Refusal::Locked),
            _ => self.settings.set_value(entry, value),
        }
        Ok(())
    }

    fn measure(&mut self, point: Point) -> Result<(), Refusal> {
        self.scale_by_hand(od::point_electrical(point).address(), self.chain.electrical)
    }

    fn scale_by_hand(&mut self, address: Address, value: f32) -> Result<(), Refusal> {
        if self.is_teds_enforced() {
            return Err(Refusal::Locked);
        }
        scaling::set_coordinate(&mut self.settings, address, value)?;
        self.teds_in_use = false;
        Ok(())
    }
}
