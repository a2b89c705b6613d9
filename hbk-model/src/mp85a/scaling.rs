//! What changes a channel's settings as a whole: scaling, zero balance, transducer test and TEDS.

use hbk_od::mp85a::{
    self as od, Channel, InputRange, OnOff, TedsStatus, TransducerTestResult, TransducerType, Unit,
};
use hbk_od::{Object, ReadWrite, Refusal};

use super::channel::bridge_range;
use super::controller::{Controller, Settings};
use super::status::MEASUREMENT_ERRORS;
use crate::signal::{Characteristic, Coordinate, Teds, convert_unit};

const EXCITATION_VOLTS: f32 = 2.5;

/// The span view, then the two-point view.
fn coordinates(channel: Channel) -> [(Coordinate, Object<od::Mp85a, f32, ReadWrite>); 8] {
    [
        (Coordinate::ZeroElectrical, od::scaling_zero_signal(channel)),
        (Coordinate::ZeroPhysical, od::scaling_zero_value(channel)),
        (Coordinate::SpanElectrical, od::scaling_span_signal(channel)),
        (Coordinate::SpanPhysical, od::scaling_span_value(channel)),
        (Coordinate::Point1Electrical, od::scaling_point1_signal(channel)),
        (Coordinate::Point1Physical, od::scaling_point1_value(channel)),
        (Coordinate::Point2Electrical, od::scaling_point2_signal(channel)),
        (Coordinate::Point2Physical, od::scaling_point2_value(channel)),
    ]
}

pub(super) fn from_span(settings: &Settings, channel: Channel) -> Characteristic {
    let [zero_signal, zero, span_signal, span, ..] = coordinates(channel).map(|(_, object)| object);
    let number = |object| f64::from(settings.get::<f32, _>(object));
    Characteristic::from_span(number(zero_signal), number(zero), number(span_signal), number(span))
}

impl Controller {
    /// Changes one coordinate. The other three of its view stay exactly, and the other view follows.
    pub fn set_coordinate(
        &mut self,
        channel: Channel,
        coordinate: Coordinate,
        value: f32,
    ) -> Result<(), Refusal> {
        let all = coordinates(channel);
        let position = all.iter().position(|(each, _)| *each == coordinate).unwrap_or(0);
        let mut values = all.map(|(_, object)| f64::from(self.settings.get(object)));
        // Deriving the other view anew could move it by a rounding step, and spoil a restore.
        if core::mem::replace(&mut values[position], value.into()) == f64::from(value) {
            return Ok(());
        }
        let [zero_signal, zero, span_signal, span, signal1, value1, signal2, value2] = values;
        let line = match position {
            0..4 => Characteristic::from_span(zero_signal, zero, span_signal, span),
            _ => Characteristic::from_points((signal1, value1), (signal2, value2)),
        };
        // Only the signals, or only the values, are concerned.
        let follows = |each: usize| each / 4 != position / 4 && each % 2 == position % 2;
        let derived = |each: usize| if follows(each) { line.get(all[each].0) } else { values[each] };
        self.store_coordinates(channel, core::array::from_fn(derived))
    }

    fn store_coordinates(&mut self, channel: Channel, values: [f64; 8]) -> Result<(), Refusal> {
        if !values.iter().all(|&value| (value as f32).is_finite()) {
            return Err(Refusal::Incompatible);
        }
        for ((_, object), value) in coordinates(channel).into_iter().zip(values) {
            self.settings.set(object, value as f32);
        }
        self.configure_channels();
        Ok(())
    }

    /// Takes the present signal as that of a point.
    pub fn measure_point(&mut self, channel: Channel, coordinate: Coordinate) -> Result<(), Refusal> {
        self.require_signal(channel)?;
        self.set_coordinate(channel, coordinate, self.channels[channel.position()].signal as f32)
    }

    pub fn balance_zero(&mut self, channel: Channel) -> Result<(), Refusal> {
        self.require_signal(channel)?;
        self.settings.set(od::zero_value(channel), self.channels[channel.position()].scaled);
        self.configure_channels();
        Ok(())
    }

    pub fn teach_transducer_test(&mut self, channel: Channel) -> Result<(), Refusal> {
        self.require_signal(channel)?;
        self.settings.set(od::transducer_test_expected(channel), self.channels[channel.position()].gross);
        Ok(())
    }

    /// A signal at the converter's limit would give a false calibration.
    fn require_signal(&self, channel: Channel) -> Result<(), Refusal> {
        let faulty = od::ChannelStatus2::TRANSDUCER_ERROR | od::ChannelStatus2::ADC_OVERFLOW;
        if self.channel_status2(channel).intersects(faulty) { Err(Refusal::DeviceState) } else { Ok(()) }
    }

    pub fn test_transducer(&mut self, channel: Channel) {
        let deviation = self.channels[channel.position()].gross
            - self.settings.get(od::transducer_test_expected(channel));
        let passed = deviation.abs() <= self.settings.get(od::transducer_test_tolerance(channel)).abs()
            && !self.channel_status2(channel).intersects(MEASUREMENT_ERRORS);
        let result = if passed { TransducerTestResult::Passed } else { TransducerTestResult::Failed };
        self.settings.set(od::transducer_test_result(channel), result);
    }

    pub fn search_teds(&mut self, channel: Channel) {
        let amplifier = &self.channels[channel.position()];
        let kind = self.settings.get(od::transducer_type(channel));
        let readable = !amplifier.broken
            && !matches!(kind, TransducerType::Counter | TransducerType::Ssi | TransducerType::Time);
        let outcome = match amplifier.teds.clone().filter(|_| readable) {
            Some(teds) => {
                TedsStatus::FOUND | self.scale_from(channel, &teds).err().unwrap_or(TedsStatus::SCALED)
            }
            None => TedsStatus::empty(),
        };
        self.settings.set(od::teds_status(channel), outcome | TedsStatus::SEARCH_FINISHED);
    }

    /// Sets type, range, unit and scaling, or nothing. The templates are those of manual 5.6.1.
    fn scale_from(&mut self, channel: Channel, teds: &Teds) -> Result<(), TedsStatus> {
        let kind = match (teds.template, self.settings.get(od::transducer_type(channel))) {
            (33, kind @ (TransducerType::HalfBridge | TransducerType::Lvdt)) => kind,
            (33, _) => TransducerType::FullBridge,
            (11, _) => TransducerType::HalfBridge,
            (39, _) => TransducerType::Potentiometer,
            (30, _) => TransducerType::Voltage,
            _ => return Err(TedsStatus::TEMPLATE_NOT_SUPPORTED),
        };
        if kind != TransducerType::Voltage && !teds.excitation.contains(&EXCITATION_VOLTS) {
            return Err(TedsStatus::EXCITATION_NOT_POSSIBLE);
        }
        let own_unit = Unit::ALL.iter().copied().find(|unit| unit.symbol() == teds.unit);
        let unit = match self.settings.get(od::teds_use_unit(channel)) {
            OnOff::On => own_unit.ok_or(TedsStatus::UNKNOWN_UNIT)?,
            _ => self.settings.get(od::unit(channel)),
        };
        let line = match teds.characteristic_in(unit.symbol()) {
            _ if own_unit == Some(unit) => teds.characteristic(),
            Some(line) => line,
            None if own_unit.is_some() || convert_unit(1.0, teds.unit, teds.unit).is_some() => {
                return Err(TedsStatus::UNIT_NOT_CONVERTIBLE);
            }
            None => return Err(TedsStatus::UNKNOWN_UNIT),
        };
        let values = coordinates(channel).map(|(coordinate, _)| line.get(coordinate));
        if !line.is_valid() || self.store_coordinates(channel, values).is_err() {
            return Err(TedsStatus::DATA_NOT_READABLE);
        }
        let largest = teds.minimum.0.abs().max(teds.maximum.0.abs());
        let range = InputRange::ALL.iter().copied().find(|&range| bridge_range(range) >= largest);
        if kind != TransducerType::Voltage {
            self.settings.set(od::transducer_range(channel), range.unwrap_or(InputRange::MvPerV1000));
        }
        self.settings.set(od::transducer_type(channel), kind);
        self.settings.set(od::unit(channel), unit);
        self.configure_channels();
        Ok(())
    }
}
