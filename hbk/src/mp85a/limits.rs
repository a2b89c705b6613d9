//! The four limit switches of each channel.

use hbk_model::evaluation::Point;
use hbk_od::mp85a::{self as od, LimitDirection, LimitTriggers, OnOff, YesNo};

use super::{Channel, Limit, Mp85a, Position, Subject, item};
use crate::{Error, Result};

/// The settings of a limit switch.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LimitSwitch {
    /// On which side of the level it is on.
    pub direction: LimitDirection,
    /// The level, in the channel's unit.
    pub level: f32,
    /// How far the value must come back from the level before it switches off.
    pub hysteresis: f32,
    /// Whether it counts towards the verdict.
    pub in_verdict: bool,
}

impl LimitSwitch {
    /// On above `level`.
    pub const fn above(level: f32) -> Self {
        Self { direction: LimitDirection::Above, level, hysteresis: 0.0, in_verdict: false }
    }

    /// On below `level`.
    pub const fn below(level: f32) -> Self {
        Self { direction: LimitDirection::Below, ..Self::above(level) }
    }

    /// Stays on until the value has come back this far from the level.
    #[must_use]
    pub const fn hysteresis(self, hysteresis: f32) -> Self {
        Self { hysteresis, ..self }
    }

    /// Makes a process NOK if it is triggered during it.
    #[must_use]
    pub const fn in_verdict(self) -> Self {
        Self { in_verdict: true, ..self }
    }
}

impl Mp85a {
    /// Sets a limit switch and switches it on.
    pub fn set_limit_switch(&self, limit: Limit, channel: Channel, switch: LimitSwitch) -> Result<()> {
        if switch.hysteresis < 0.0 {
            return Err(Error::invalid("the hysteresis must not be negative"));
        }
        self.write_all([
            item(od::limit_level(limit, channel), switch.level),
            item(od::limit_hysteresis(limit, channel), switch.hysteresis),
            item(od::limit_direction(limit, channel), switch.direction),
            item(od::limit_in_verdict(limit, channel), switch.in_verdict.into()),
            item(od::limit_enabled(limit, channel), OnOff::On),
        ])
    }

    /// The settings of a limit switch; `None` if it is not in use.
    pub fn limit_switch(&self, limit: Limit, channel: Channel) -> Result<Option<LimitSwitch>> {
        let settings = || {
            Ok(LimitSwitch {
                direction: self.read(od::limit_direction(limit, channel))?,
                level: self.read(od::limit_level(limit, channel))?,
                hysteresis: self.read(od::limit_hysteresis(limit, channel))?,
                in_verdict: self.read(od::limit_in_verdict(limit, channel))? == YesNo::Yes,
            })
        };
        self.device().exclusive(|| {
            (self.read(od::limit_enabled(limit, channel))? == OnOff::On).then(settings).transpose()
        })
    }

    /// Takes a limit switch out of use, and out of the verdict.
    pub fn clear_limit_switch(&self, limit: Limit, channel: Channel) -> Result<()> {
        self.write_all([
            item(od::limit_in_verdict(limit, channel), YesNo::No),
            item(od::limit_enabled(limit, channel), OnOff::Off),
        ])
    }

    /// Whether a limit switch is on now.
    pub fn is_limit_on(&self, limit: Limit, channel: Channel) -> Result<bool> {
        Ok(self.read(od::limit_state(limit, channel))? == YesNo::Yes)
    }

    /// The limit switches that count towards the verdict and were triggered in the last process.
    pub(super) fn triggered_limits(&self) -> Result<Vec<(Limit, Channel)>> {
        let triggered = self.read(od::limits_triggered())?;
        let mut switches = self.limits_in_verdict()?;
        switches.retain(|&(limit, channel)| triggered.contains(LimitTriggers::of(limit, channel)));
        Ok(switches)
    }

    /// The first point of `curve` beyond each limit switch that counts towards the verdict.
    pub(super) fn limit_crossings(&self, curve: &[Point]) -> Result<Vec<(Subject, Position)>> {
        let mut crossings = Vec::new();
        for (limit, channel) in self.limits_in_verdict()? {
            let Some(LimitSwitch { direction, level, .. }) = self.limit_switch(limit, channel)? else {
                continue;
            };
            let beyond = curve.iter().find(|point| {
                let value = if channel == Channel::X { point.x } else { point.y };
                if direction == LimitDirection::Below { value < level } else { value > level }
            });
            crossings.extend(beyond.map(|point| (Subject::Limit(limit, channel), point.position())));
        }
        Ok(crossings)
    }

    fn limits_in_verdict(&self) -> Result<Vec<(Limit, Channel)>> {
        let mut switches = Vec::new();
        for (limit, channel) in
            Limit::ALL.into_iter().flat_map(|limit| Channel::ALL.map(|channel| (limit, channel)))
        {
            if self.read(od::limit_in_verdict(limit, channel))? == YesNo::Yes {
                switches.push((limit, channel));
            }
        }
        Ok(switches)
    }
}
