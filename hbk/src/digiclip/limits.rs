//! Limit switches, range monitoring and the digital lines that follow them.

use std::ops::RangeInclusive;

use hbk_od::digiclip as od;

use super::{
    Control1, Digiclip, Limit, LimitMode, LimitSource, LimitStates, Lines, Output, OutputSource, item,
};
use crate::{Error, Result};

/// The settings of a limit switch.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LimitSwitch {
    /// The value that it watches.
    pub source: LimitSource,
    /// On which side of the level it is on.
    pub mode: LimitMode,
    /// The level, in the device's unit.
    pub level: f32,
    /// How far the value must return before it switches off.
    pub hysteresis: f32,
}

impl LimitSwitch {
    /// A switch that is never on.
    pub const OFF: Self = Self { mode: LimitMode::Off, ..Self::above(LimitSource::Gross, 0.0) };

    /// On at or above a level.
    pub const fn above(source: LimitSource, level: f32) -> Self {
        Self { source, mode: LimitMode::Above, level, hysteresis: 0.0 }
    }

    /// On below a level.
    pub const fn below(source: LimitSource, level: f32) -> Self {
        Self { mode: LimitMode::Below, ..Self::above(source, level) }
    }

    /// With a hysteresis.
    #[must_use]
    pub const fn hysteresis(self, hysteresis: f32) -> Self {
        Self { hysteresis, ..self }
    }
}

impl Digiclip {
    /// Sets a limit switch. Its state is then that of the new level, whatever it was before.
    pub fn set_limit_switch(&self, limit: Limit, switch: LimitSwitch) -> Result<()> {
        self.write_all([
            item(od::limit_source(limit), switch.source),
            item(od::limit_level(limit), switch.level),
            item(od::limit_hysteresis(limit), switch.hysteresis),
            item(od::limit_mode(limit), switch.mode),
            item(od::limit_reset(limit), true),
        ])
    }

    /// The settings of a limit switch.
    pub fn limit_switch(&self, limit: Limit) -> Result<LimitSwitch> {
        self.device().exclusive(|| {
            Ok(LimitSwitch {
                source: self.read(od::limit_source(limit))?,
                mode: self.read(od::limit_mode(limit))?,
                level: self.read(od::limit_level(limit))?,
                hysteresis: self.read(od::limit_hysteresis(limit))?,
            })
        })
    }

    /// The switches that are on.
    pub fn limit_states(&self) -> Result<LimitStates> {
        self.read(od::limit_states())
    }

    /// Sets the range outside which the status flags the gross value.
    pub fn set_monitored_range(&self, range: RangeInclusive<f32>) -> Result<()> {
        if range.start() > range.end() {
            return Err(Error::invalid("the range ends below its start"));
        }
        self.write_all([item(od::range_lower(), *range.start()), item(od::range_upper(), *range.end())])
    }

    /// Sets what the digital input of a DF31DN does.
    pub fn assign_input(&self, actions: Control1) -> Result<()> {
        self.write(od::input_action(), actions)
    }

    /// Sets what switches a digital output of a DF31DN.
    pub fn assign_output(&self, output: Output, sources: OutputSource) -> Result<()> {
        self.write(od::output_source(output), sources)
    }

    /// The digital lines of a DF31DN that are active.
    pub fn active_lines(&self) -> Result<Lines> {
        self.read(od::digital_state())
    }
}
