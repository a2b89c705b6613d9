//! The machine in front of the sensors: at rest, or in a stroke.

use std::time::Duration;

use hbk_files::Curve;
use hbk_model::{Moment, Sensors};
use hbk_od::Instant;

use super::press::Press;
use super::replay::{Replay, between};
use crate::{Error, Result};

/// How long the ram takes to travel back when a PLC withdraws it.
const RETURN_TIME: Duration = Duration::from_millis(150);

/// Where a simulated device's sensor values come from. They are what the factory scaling displays.
///
/// A press or a replay rests at its first values. A process start, or a stroke that the simulator
/// runs, plays it once; its last values are then held until the process ends.
#[derive(Debug, Clone)]
pub struct Source(Motion);

#[derive(Debug, Clone)]
enum Motion {
    Hold([f32; 2]),
    Press(Press),
    /// The press's force at a transducer of 10 kN at 1 mV/V, on the first channel.
    Bridge(Press),
    Replay(Replay),
}

impl Source {
    /// The seed of the press that a simulator has unless it is given another source. Its parts 2, 6,
    /// 9 and 10 each show one of the four defects.
    pub const DEFAULT_SEED: u64 = 54;

    /// Constant values. A device with one channel takes `x`.
    pub fn hold(x: f32, y: f32) -> Result<Self> {
        match x.is_finite() && y.is_finite() {
            true => Ok(Self(Motion::Hold([x, y]))),
            false => Err(Error::invalid("a sensor value must be a finite number")),
        }
    }

    /// A press that drives a bush 10 mm into a bore in 0.65 s, ending at about 9 kN. About one part
    /// in five has a defect. The same seed gives the same parts.
    pub fn press(seed: u64) -> Self {
        Self(Motion::Press(Press::new(seed)))
    }

    /// A measured curve, played by its times with linear interpolation, or else one row
    /// a sample.
    pub fn replay(curve: &Curve) -> Result<Self> {
        Replay::new(curve).map(|replay| Self(Motion::Replay(replay)))
    }

    /// The press as a model sees it. Its travel would overload a bridge amplifier, which gets the force.
    pub(super) fn press_for(model: hbk_od::Model, seed: u64) -> Self {
        match model {
            hbk_od::Model::Df30dn | hbk_od::Model::Df31dn => Self(Motion::Bridge(Press::new(seed))),
            _ => Self::press(seed),
        }
    }

    fn rest(&self) -> [f32; 2] {
        match &self.0 {
            Motion::Hold(values) => *values,
            Motion::Press(_) | Motion::Bridge(_) => [0.0; 2],
            Motion::Replay(replay) => replay.first(),
        }
    }

    fn begin_stroke(&mut self) {
        match &mut self.0 {
            Motion::Hold(_) => {}
            Motion::Press(press) | Motion::Bridge(press) => press.load_next_part(),
            Motion::Replay(replay) => replay.rewind(),
        }
    }

    fn at(&mut self, elapsed: Duration) -> Option<[f32; 2]> {
        match &mut self.0 {
            Motion::Hold(values) => (elapsed < Duration::from_millis(100)).then_some(*values),
            Motion::Press(press) => press.at(elapsed.as_secs_f32()),
            Motion::Bridge(press) => press.at(elapsed.as_secs_f32()).map(|[_, force]| [force / 10.0, 0.0]),
            Motion::Replay(replay) => replay.at(elapsed.as_secs_f64()),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
enum Phase {
    Resting,
    /// The stroke starts with the next sample.
    Due,
    Playing(Instant),
    Holding,
    Returning(Instant),
}

#[derive(Debug)]
pub(super) struct Rig {
    source: Source,
    phase: Phase,
    /// Whether the PLC runs this stroke. Otherwise it lasts as long as the process that set it off.
    driven: bool,
    in_process: bool,
    last: [f32; 2],
}

impl Rig {
    pub fn new(source: Source) -> Self {
        Self { last: source.rest(), source, phase: Phase::Resting, driven: false, in_process: false }
    }

    /// Takes another source, and comes to rest on it.
    pub fn set_source(&mut self, source: Source) {
        *self = Self { in_process: self.in_process, ..Self::new(source) };
    }

    pub fn drive_stroke(&mut self) {
        (self.phase, self.driven) = (Phase::Due, true);
    }

    pub fn withdraw(&mut self, now: Instant) {
        self.phase = Phase::Returning(now);
    }

    pub fn is_resting(&self) -> bool {
        self.phase == Phase::Resting
    }

    pub fn is_holding(&self) -> bool {
        self.phase == Phase::Holding
    }

    pub fn is_in_process(&self) -> bool {
        self.in_process
    }
}

impl Sensors for Rig {
    fn sample(&mut self, Moment { time, in_process, .. }: Moment) -> [f32; 2] {
        if in_process && !self.in_process && self.is_resting() {
            (self.phase, self.driven) = (Phase::Due, false);
        }
        self.in_process = in_process;
        if !in_process && (!self.driven || self.is_holding()) {
            self.phase = Phase::Resting;
        }
        if self.phase == Phase::Due {
            self.source.begin_stroke();
            self.phase = Phase::Playing(time);
        }
        match self.phase {
            Phase::Playing(start) => match self.source.at(time - start) {
                Some(values) => self.last = values,
                None => self.phase = Phase::Holding,
            },
            Phase::Returning(start) if time - start < RETURN_TIME => {
                return between(self.last, self.source.rest(), (time - start).div_duration_f32(RETURN_TIME));
            }
            Phase::Holding => {}
            _ => (self.phase, self.last) = (Phase::Resting, self.source.rest()),
        }
        self.last
    }
}

/// `X` or `X,Y`: constant values, with y at 0 unless it is given.
impl std::str::FromStr for Source {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (x, y) = text.split_once(',').unwrap_or((text, "0"));
        match (x.trim().parse(), y.trim().parse()) {
            (Ok(x), Ok(y)) => Self::hold(x, y),
            _ => Err(Error::invalid("expected X or X,Y, with a point for decimals")),
        }
    }
}
