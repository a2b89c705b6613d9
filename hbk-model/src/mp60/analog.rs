//! The analog output (manual chapter 8).

use hbk_od::mp60::AnalogMode;

use super::Mp60Model;
use crate::signal::Coordinate;
use crate::storage::Storage;

const FULL_SCALE_VOLTS: f64 = 10.0;

/// What a meter at an MP60's analog output shows.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum AnalogOutput {
    /// In the ±10 V mode.
    Volts(f32),
    /// In the two current modes. 10 V of the settings are 20 mA, and 0 V are 0 or 4 mA.
    Milliamperes(f32),
}

impl<S: Storage> Mp60Model<S> {
    /// The signal at the analog output.
    pub fn analog_output(&self) -> AnalogOutput {
        let (volts, _) = self.analog_volts();
        match self.hardware.analog_mode {
            AnalogMode::Current => AnalogOutput::Milliamperes((volts * 2.0) as f32),
            AnalogMode::LiveZeroCurrent => AnalogOutput::Milliamperes((4.0 + volts * 1.6) as f32),
            _ => AnalogOutput::Volts(volts as f32),
        }
    }

    /// The volts, and whether they had to be clipped.
    pub(super) fn analog_volts(&self) -> (f64, bool) {
        let wanted = self.setup.analog.electrical(self.value(self.setup.analog_source));
        let lowest =
            if self.hardware.analog_mode == AnalogMode::LiveZeroCurrent { 0.0 } else { -FULL_SCALE_VOLTS };
        let volts = wanted.clamp(lowest, FULL_SCALE_VOLTS);
        (volts, volts != wanted)
    }

    /// The whole input range must give at least 0.5 V, and 1 % of it at most 10 V.
    pub(super) fn is_analog_scaling_usable(&self) -> bool {
        let [volts, physical] =
            [Coordinate::SpanElectrical, Coordinate::SpanPhysical].map(|span| self.setup.analog.get(span));
        let over_range = (self.setup.full_scale * self.slope() * volts / physical).abs();
        (0.5..=100.0 * FULL_SCALE_VOLTS as f32).contains(&(over_range as f32))
    }
}
