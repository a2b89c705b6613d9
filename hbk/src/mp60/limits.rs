//! The four limit switches.

use std::time::Duration;

use hbk_od::mp60::OnOff;

use super::{LimitDirection, Mp60, Signal, Status, item, objects as od, one_of_four};
use crate::{Error, ErrorKind, Result};

/// The settings of a limit switch.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct LimitSwitch {
    /// The value that it watches.
    pub source: Signal,
    /// On which side of the level it is on.
    pub direction: LimitDirection,
    /// The level, in the physical unit.
    pub level: f32,
    /// How far the value must come back from the level before it switches off.
    pub hysteresis: f32,
    /// How long the value must be beyond the level before it switches on, in whole milliseconds.
    pub on_delay: Duration,
    /// How long the value must be back before it switches off, in whole milliseconds.
    pub off_delay: Duration,
}

impl LimitSwitch {
    /// On while `source` is above `level`.
    pub const fn above(source: Signal, level: f32) -> Self {
        let (on_delay, off_delay) = (Duration::ZERO, Duration::ZERO);
        Self { source, direction: LimitDirection::Above, level, hysteresis: 0.0, on_delay, off_delay }
    }

    /// On while `source` is below `level`.
    pub const fn below(source: Signal, level: f32) -> Self {
        Self { direction: LimitDirection::Below, ..Self::above(source, level) }
    }

    /// Stays on until the value has come back this far from the level.
    #[must_use]
    pub const fn hysteresis(self, hysteresis: f32) -> Self {
        Self { hysteresis, ..self }
    }

    /// Follows a change only once it has lasted this long.
    #[must_use]
    pub const fn delays(self, on_delay: Duration, off_delay: Duration) -> Self {
        Self { on_delay, off_delay, ..self }
    }
}

fn limit(number: u8) -> Result<od::LimitSwitch> {
    one_of_four(od::LimitSwitch::ALL, "limit switch", number)
}

impl Mp60 {
    /// Sets limit switch 1 to 4 and switches it on.
    pub fn set_limit_switch(&self, number: u8, switch: LimitSwitch) -> Result<()> {
        let limit = limit(number)?;
        let millis = |delay: Duration| {
            let whole = i32::try_from(delay.as_millis())
                .ok()
                .filter(|_| delay.subsec_nanos().is_multiple_of(1_000_000));
            whole.ok_or_else(|| {
                Error::invalid(format_args!("a delay is whole milliseconds up to 24 days, not {delay:?}"))
            })
        };
        self.write_all([
            item(od::limit_source(limit), switch.source),
            item(od::limit_direction(limit), switch.direction),
            item(od::limit_level(limit), switch.level),
            item(od::limit_hysteresis(limit), switch.hysteresis),
            item(od::limit_on_delay(limit), millis(switch.on_delay)?),
            item(od::limit_off_delay(limit), millis(switch.off_delay)?),
            item(od::limit_enabled(limit), OnOff::On),
        ])
    }

    /// The settings of a limit switch; `None` if it is not in use.
    pub fn limit_switch(&self, number: u8) -> Result<Option<LimitSwitch>> {
        let limit = limit(number)?;
        let delay = |object| {
            let millis = u64::try_from(self.read::<i32, _>(object)?);
            millis
                .map(Duration::from_millis)
                .map_err(|_| Error::new(ErrorKind::Malformed, "a delay is negative"))
        };
        self.device().exclusive(|| {
            if self.read(od::limit_enabled(limit))? != OnOff::On {
                return Ok(None);
            }
            Ok(Some(LimitSwitch {
                source: self.read(od::limit_source(limit))?,
                direction: self.read(od::limit_direction(limit))?,
                level: self.read(od::limit_level(limit))?,
                hysteresis: self.read(od::limit_hysteresis(limit))?,
                on_delay: delay(od::limit_on_delay(limit))?,
                off_delay: delay(od::limit_off_delay(limit))?,
            }))
        })
    }

    /// Takes a limit switch out of use.
    pub fn clear_limit_switch(&self, number: u8) -> Result<()> {
        self.write(od::limit_enabled(limit(number)?), OnOff::Off)
    }

    /// Whether a limit switch is on now.
    pub fn is_limit_on(&self, number: u8) -> Result<bool> {
        let bits = [Status::LIMIT1, Status::LIMIT2, Status::LIMIT3, Status::LIMIT4];
        let bit = one_of_four(bits, "limit switch", number)?;
        Ok(self.status()?.contains(bit))
    }
}
