//! One measuring channel of an amplifier module.

use hbk_dp::ml77b::Item;
use hbk_od::Instant;
use hbk_od::ml77b::{ChannelControl, ChannelStatus};

use crate::signal::{Balance, Direction, Limit, LimitSwitch, PeakMemory, PeakMode};

/// An amplifier's parameter sets (manual 9.1.3).
const SETS: usize = 8;
/// Full scale is 7,680,000 in 24 bits, which leaves this much room above it.
const HEADROOM: f64 = 8_388_607.0 / 7_680_000.0;

const PEAK_BITS: [[ChannelControl; 3]; 2] = [
    [ChannelControl::CLEAR_PEAK1, ChannelControl::FOLLOW_PEAK1, ChannelControl::HOLD_PEAK1],
    [ChannelControl::CLEAR_PEAK2, ChannelControl::FOLLOW_PEAK2, ChannelControl::HOLD_PEAK2],
];

/// A measuring channel of a [`Ml77bModel`](super::Ml77bModel).
///
/// Peak memory 1 keeps the largest gross value and memory 2 the smallest; the software peak is their
/// difference. A limit switch is on while gross is above its level, and off until it has been sent one.
/// Each parameter set has its own zero and tare. The calibration signal is half of full scale.
#[derive(Debug, Clone)]
pub struct Channel {
    /// Its own signal, in place of the rack's sensors.
    pub signal: Option<f32>,
    /// The levels of its remote contacts.
    pub contacts: u16,
    /// Whether it reports an error, such as a failed calibration.
    pub error: bool,
    /// Whether its status word is in mode 1.
    pub status_mode1: bool,
    full_scale: f32,
    scaling_changed: bool,
    measured: f64,
    /// Zero and tare.
    offsets: [(f32, f32); SETS],
    set: usize,
    peaks: [PeakMemory; 2],
    limits: [(Option<f32>, LimitSwitch); 4],
    /// The control bits that are set, in its own word or the rack's.
    pub(super) levels: ChannelControl,
}

impl Default for Channel {
    fn default() -> Self {
        Self {
            signal: None,
            contacts: 0,
            error: false,
            status_mode1: false,
            full_scale: 10_000.0,
            scaling_changed: false,
            measured: 0.0,
            offsets: Default::default(),
            set: 0,
            peaks: [PeakMemory::MAXIMUM, PeakMemory::MINIMUM],
            limits: Default::default(),
            levels: ChannelControl::empty(),
        }
    }
}

impl Channel {
    /// The value that the raw formats' range stands for: 10,000 at first. 9 % above it is an overload.
    pub fn full_scale(&self) -> f32 {
        self.full_scale
    }

    /// Changes full scale, as an operator would. The status shows the change until a master's next
    /// start-up. Anything but a positive number is ignored.
    pub fn set_full_scale(&mut self, full_scale: f32) {
        if full_scale.is_normal() && full_scale > 0.0 {
            (self.full_scale, self.scaling_changed) = (full_scale, true);
        }
    }

    /// Whether the master has switched automatic calibration on. It does not change the model's values.
    pub fn is_autocalibrating(&self) -> bool {
        self.levels.contains(ChannelControl::AUTOCALIBRATION)
    }

    pub(super) fn forget_scaling_change(&mut self) {
        self.scaling_changed = false;
    }

    #[inline]
    pub(super) fn take_sample(&mut self, sensor: f32, now: Instant) {
        self.measured = match self.levels.contains(ChannelControl::CALIBRATION_SIGNAL) {
            true => self.full_scale / 2.0,
            false => self.signal.unwrap_or(sensor),
        }
        .into();
        let gross = self.gross();
        for (memory, [_, follow, hold]) in self.peaks.iter_mut().zip(PEAK_BITS) {
            memory.update(
                gross,
                PeakMode::from_controls(self.levels.contains(follow), self.levels.contains(hold)),
                0.0,
            );
        }
        for (level, switch) in &mut self.limits {
            if let Some(level) = *level {
                switch.update(&Limit::new(Direction::Above, level.into(), 0.0), gross, now);
            }
        }
    }

    /// Carries out the commands whose bits have risen.
    pub(super) fn handle_edges(&mut self, rising: ChannelControl) {
        if rising.contains(ChannelControl::ZERO) && self.measured.is_finite() {
            self.offsets[self.set].0 = self.measured as f32;
        }
        if rising.contains(ChannelControl::TARE) {
            self.set_value(Item::TareValue, self.gross());
        }
        let gross = self.gross();
        for (memory, [clear, ..]) in self.peaks.iter_mut().zip(PEAK_BITS) {
            if rising.contains(clear) {
                memory.clear(gross);
            }
        }
    }

    /// Whether there is such a set; 0 is set 1.
    pub(super) fn select_set(&mut self, set: usize) -> bool {
        if set < SETS {
            self.set = set;
        }
        set < SETS
    }

    /// Takes a level or the tare value, if it is finite.
    pub(super) fn set_value(&mut self, item: Item, value: f64) {
        let value = value as f32;
        match item {
            _ if !value.is_finite() => {}
            Item::Level1 => self.limits[0].0 = Some(value),
            Item::Level2 => self.limits[1].0 = Some(value),
            Item::Level3 => self.limits[2].0 = Some(value),
            Item::Level4 => self.limits[3].0 = Some(value),
            _ => self.offsets[self.set].1 = value,
        }
    }

    pub(super) fn value(&self, item: Item) -> f64 {
        let [maximum, minimum] = self.peaks.map(|memory| memory.value());
        match item {
            Item::Net => self.gross() - self.balance().tare,
            Item::Peak1 => maximum,
            Item::Peak2 => minimum,
            Item::SoftwarePeak => maximum - minimum,
            _ => self.gross(),
        }
    }

    /// `clipped` has the overload bits of the values that did not fit their format.
    pub(super) fn status(&self, clipped: ChannelStatus) -> ChannelStatus {
        let overloads = |value: f64| value.is_nan() || value.abs() > f64::from(self.full_scale) * HEADROOM;
        let mut status = ChannelStatus::from_bits_retain((self.set as u16) << 8);
        for ((_, switch), bit) in self.limits.iter().zip(0..) {
            status.set(ChannelStatus::from_bits_retain(1 << bit), switch.is_on());
        }
        status.set(ChannelStatus::SCALING_CHANGED, self.scaling_changed);
        let mut errors = ChannelStatus::empty();
        errors.set(ChannelStatus::ERROR, self.error);
        errors.set(ChannelStatus::GROSS_OVERLOAD, overloads(self.measured) || overloads(self.gross()));
        errors.set(ChannelStatus::NET_OVERLOAD, overloads(self.measured) || overloads(self.value(Item::Net)));
        match (self.status_mode1, errors | clipped) {
            (false, errors) => status | errors,
            (true, errors) if errors.is_empty() => status | ChannelStatus::MODE1,
            (true, _) => status | ChannelStatus::MODE1 | ChannelStatus::ERROR,
        }
    }

    fn balance(&self) -> Balance {
        let (zero, tare) = self.offsets[self.set];
        Balance::new(zero.into(), 0.0, tare.into())
    }

    /// Rounded as it is stored when taring, so that net is then exactly 0.
    #[inline]
    fn gross(&self) -> f64 {
        (self.balance().gross(self.measured) as f32).into()
    }
}
