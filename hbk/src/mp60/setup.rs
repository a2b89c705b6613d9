//! The input, its characteristic, the filter, the peak memories and the analog output.

use hbk_od::mp60::{Mp60 as Family, OnOff};
use hbk_od::{Object, ReadWrite};

use super::values::{INPUT_FAULTS, require_none};
use super::{
    FilterCharacteristic, FilterFrequency, InputRange, Mp60, Scaling, Signal, Unit, item, objects as od,
};
use crate::{Error, Result};

/// How the input evaluates its signals.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct InputSettings {
    /// The frequency range, or the range of the pulse counter.
    pub range: InputRange,
    /// Whether the second track, F2, is evaluated.
    pub f2: bool,
    /// Whether the direction of rotation gives the sign. It needs F2.
    pub direction: bool,
    /// Whether every edge counts. That multiplies the signal by 4 with F2 and by 2 without, so the
    /// scaling must change with it.
    pub quadrupling: bool,
    /// Whether the zero index is evaluated.
    pub zero_index: bool,
    /// The switching threshold, from -5 to 5 V.
    pub trigger_level: f32,
    /// Whether pulses of up to 3.2 µs are suppressed.
    pub glitch_filter: bool,
    /// Whether the transducer's error signal is watched.
    pub error_input: bool,
}

impl InputSettings {
    /// One track with a threshold of 2.5 V, as from a torque flange.
    pub const fn one_track(range: InputRange) -> Self {
        Self {
            range,
            f2: false,
            direction: false,
            quadrupling: false,
            zero_index: false,
            trigger_level: 2.5,
            glitch_filter: false,
            error_input: false,
        }
    }

    /// An incremental encoder with two tracks, whose direction gives the sign.
    pub const fn encoder(range: InputRange) -> Self {
        Self { f2: true, direction: true, ..Self::one_track(range) }
    }
}

/// What the analog output shows.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct AnalogScaling {
    /// The measured value.
    pub source: Signal,
    /// A physical value and its volts.
    pub zero: (f32, f32),
    /// Another physical value and its volts.
    pub end: (f32, f32),
}

impl Mp60 {
    /// Sets how the input evaluates its signals. The scaling's numbers stay as they are.
    pub fn set_input(&self, input: InputSettings) -> Result<()> {
        if input.direction && !input.f2 {
            return Err(Error::invalid("the direction of rotation needs F2"));
        }
        self.write_all([
            item(od::input_range(), input.range),
            item(od::f2_enabled(), input.f2.into()),
            item(od::direction_detection(), input.direction.into()),
            item(od::quadrupling(), input.quadrupling.into()),
            item(od::zero_index(), input.zero_index.into()),
            item(od::trigger_level(), input.trigger_level),
            item(od::glitch_filter(), input.glitch_filter.into()),
            item(od::transducer_error_input(), input.error_input.into()),
        ])
    }

    /// How the input evaluates its signals.
    pub fn input(&self) -> Result<InputSettings> {
        let on = |object| self.read::<OnOff, _>(object).map(|state| state == OnOff::On);
        self.device().exclusive(|| {
            Ok(InputSettings {
                range: self.read(od::input_range())?,
                f2: on(od::f2_enabled())?,
                direction: on(od::direction_detection())?,
                quadrupling: on(od::quadrupling())?,
                zero_index: on(od::zero_index())?,
                trigger_level: self.read(od::trigger_level())?,
                glitch_filter: on(od::glitch_filter())?,
                error_input: on(od::transducer_error_input())?,
            })
        })
    }

    /// Sets the unit and its 0 to 5 decimal places. No value is converted.
    pub fn set_unit(&self, unit: Unit, decimals: u8) -> Result<()> {
        self.write_all([item(od::unit(), unit), item(od::decimals(), decimals.into())])
    }

    /// Sets the characteristic. Its signal is in kHz, or in pulses in the counting ranges.
    pub fn set_scaling(&self, scaling: Scaling) -> Result<()> {
        if scaling.span_signal == 0.0 || scaling.span_value == 0.0 {
            return Err(Error::invalid("the span of a scaling must not be zero"));
        }
        self.write_all([
            item(od::zero_electrical(), scaling.zero_signal),
            item(od::zero_physical(), scaling.zero_value),
            item(od::span_electrical(), scaling.span_signal),
            item(od::span_physical(), scaling.span_value),
        ])
    }

    /// The characteristic.
    pub fn scaling(&self) -> Result<Scaling> {
        self.device().exclusive(|| {
            Ok(Scaling {
                zero_signal: self.read(od::zero_electrical())?,
                zero_value: self.read(od::zero_physical())?,
                span_signal: self.read(od::span_electrical())?,
                span_value: self.read(od::span_physical())?,
            })
        })
    }

    /// Takes the present signal as point 1 of the characteristic, with this physical value. Let the
    /// filter settle first.
    pub fn measure_first_point(&self, value: f32) -> Result<()> {
        self.measure_point([od::point1_electrical(), od::point1_physical()], value, None)
    }

    /// Takes the present signal as point 2, under a known load or with the shunt on.
    pub fn measure_second_point(&self, value: f32) -> Result<()> {
        let first = (self.read(od::point1_electrical())?, self.read(od::point1_physical())?);
        self.measure_point([od::point2_electrical(), od::point2_physical()], value, Some(first))
    }

    fn measure_point(
        &self,
        [electrical, physical]: [Object<Family, f32, ReadWrite>; 2],
        value: f32,
        other: Option<(f32, f32)>,
    ) -> Result<()> {
        self.device().exclusive(|| {
            let (signal, status) = self.read_with_status(od::input())?;
            require_none(status & INPUT_FAULTS)?;
            if other.is_some_and(|other| other.0 == signal || other.1 == value) {
                return Err(Error::invalid("point 2 must differ from point 1 in both signal and value"));
            }
            self.write_all([item(electrical, signal), item(physical, value)])
        })
    }

    /// Sets the low-pass filter.
    pub fn set_filter(&self, frequency: FilterFrequency, characteristic: FilterCharacteristic) -> Result<()> {
        self.write_all([item(od::filter(), frequency), item(od::filter_characteristic(), characteristic)])
    }

    /// Switches both peak memories on, for gross or net. With a `discharge` above 0, in physical units a
    /// second, they fall back to the signal and so show its envelope.
    pub fn set_peak_memories(&self, source: Signal, discharge: f32) -> Result<()> {
        self.write_all([
            item(od::maximum_source(), source),
            item(od::minimum_source(), source),
            item(od::discharge(), discharge),
            item(od::peaks_enabled(), OnOff::On),
        ])
    }

    /// Sets the analog output's source and characteristic.
    pub fn set_analog_output(&self, scaling: AnalogScaling) -> Result<()> {
        let AnalogScaling { source, zero, end } = scaling;
        if zero.0 == end.0 || zero.1 == end.1 {
            return Err(Error::invalid("the analog output's two points must differ in both value and volts"));
        }
        self.write_all([
            item(od::analog_source(), source),
            item(od::analog_zero(), zero.0),
            item(od::analog_zero_volts(), zero.1),
            item(od::analog_end(), end.0),
            item(od::analog_end_volts(), end.1),
        ])
    }
}
