//! The signal chain of one channel: transducer, converter, filter, scaling, zero and limit switches.

use hbk_od::Instant;
use hbk_od::mp85a::{
    self as od, Channel, ChannelStatus2, InputRange, LimitDirection, OnOff, SsiResolution, SsiType,
    TransducerType,
};

use super::controller::Settings;
use crate::signal::{Balance, Characteristic, Direction, Limit, LimitSwitch, LowPass, Teds};

/// A sensor value of 10,000 is 2 mV/V, or 2 V, so that the factory scaling shows it as it is.
const SIGNAL_PER_UNIT: f64 = 2.0 / 10_000.0;
/// An encoder gives a pulse for each thousandth of the sensor value.
const PULSES_PER_UNIT: f64 = 1000.0;
/// How far the shunt resistor unbalances a bridge, in mV/V.
const SHUNT_SIGNAL: f64 = 1.0;

/// How a sensor value becomes a signal.
#[derive(Debug, Clone, Copy, PartialEq)]
enum Input {
    Off,
    Analog { range: f64, shunt: f64 },
    Counter { directional: bool, zero_index: bool },
    Ssi { positions: i64 },
    Time,
}

impl Input {
    fn of(settings: &Settings, channel: Channel) -> Self {
        let is_on = |option| settings.get(option) == OnOff::On;
        let range = bridge_range(settings.get(od::transducer_range(channel)));
        match settings.get(od::transducer_type(channel)) {
            _ if !is_on(od::transducer_enabled(channel)) => Self::Off,
            TransducerType::FullBridge | TransducerType::HalfBridge => Self::Analog {
                range,
                shunt: if is_on(od::transducer_shunt(channel)) { SHUNT_SIGNAL } else { 0.0 },
            },
            TransducerType::Voltage => Self::Analog { range: 10.0, shunt: 0.0 },
            TransducerType::Counter => Self::Counter {
                directional: is_on(od::encoder_direction(channel)),
                zero_index: is_on(od::encoder_zero_index(channel)),
            },
            TransducerType::Ssi => {
                let single_turn = settings.get(od::ssi_type(channel)) == SsiType::SingleTurn;
                // Of 24 or 25 bits, the upper 12 count the turns.
                let bits = match (settings.get(od::ssi_resolution(channel)), single_turn) {
                    (SsiResolution::Bits12, _) | (SsiResolution::Bits24, true) => 12,
                    (SsiResolution::Bits13, _) | (_, true) => 13,
                    (SsiResolution::Bits24, false) => 24,
                    _ => 25,
                };
                Self::Ssi { positions: 1 << bits }
            }
            TransducerType::Time => Self::Time,
            _ => Self::Analog { range, shunt: 0.0 },
        }
    }
}

/// In mV/V.
pub(super) fn bridge_range(range: InputRange) -> f64 {
    match range {
        InputRange::MvPerV100 => 100.0,
        InputRange::MvPerV1000 => 1000.0,
        _ => 4.0,
    }
}

pub(super) struct Amplifier {
    pub teds: Option<Teds>,
    pub broken: bool,
    pub filter: LowPass,
    input: Input,
    characteristic: Characteristic,
    balance: Balance,
    limits: [Option<Limit>; 4],
    switches: [LimitSwitch; 4],
    decimals: u8,
    measuring_range: [f32; 2],
    /// An encoder's last position, and the pulses that it has given.
    position: Option<i64>,
    count: i64,
    input_errors: ChannelStatus2,
    sampled: bool,
    /// Whether the same sensor value would change nothing.
    pub settled: bool,
    /// After the filter, in mV/V, V, pulses or seconds.
    pub signal: f64,
    /// Before the zero balance.
    pub scaled: f32,
    pub gross: f32,
    /// Bit 0 is limit switch 1.
    pub limits_on: u8,
}

impl Amplifier {
    pub const NEW: Self = Self {
        teds: None,
        broken: false,
        filter: LowPass::OFF,
        input: Input::Off,
        characteristic: Characteristic::from_span(0.0, 0.0, 1.0, 1.0),
        balance: Balance::new(0.0, 0.0, 0.0),
        limits: [None; 4],
        switches: [LimitSwitch::OFF; 4],
        decimals: 0,
        measuring_range: [0.0; 2],
        position: None,
        count: 0,
        input_errors: ChannelStatus2::empty(),
        sampled: false,
        settled: false,
        signal: 0.0,
        scaled: 0.0,
        gross: 0.0,
        limits_on: 0,
    };

    /// Takes the channel's settings, and shows the last signal through them.
    pub fn configure(&mut self, settings: &Settings, channel: Channel, now: Instant) {
        let input = Input::of(settings, channel);
        if core::mem::discriminant(&input) != core::mem::discriminant(&self.input) {
            self.filter.reset();
            (self.position, self.count, self.signal, self.sampled) = (None, 0, 0.0, false);
        }
        self.input = input;
        let number = |object| f64::from(settings.get::<f32, _>(object));
        (self.characteristic, self.balance) = match input {
            Input::Off | Input::Time => (Self::NEW.characteristic, Self::NEW.balance),
            _ => (
                super::scaling::from_span(settings, channel),
                Balance::new(number(od::zero_value(channel)), number(od::zero_reference(channel)), 0.0),
            ),
        };
        self.decimals = settings.get(od::decimals(channel)).min(5) as u8;
        self.measuring_range =
            [od::scaling_range_start(channel), od::scaling_range_end(channel)].map(|end| settings.get(end));
        self.configure_limits(settings, channel, now);
    }

    pub fn configure_limits(&mut self, settings: &Settings, channel: Channel, now: Instant) {
        self.limits = od::Limit::ALL.map(|limit| {
            (settings.get(od::limit_enabled(limit, channel)) == OnOff::On).then(|| {
                let below = settings.get(od::limit_direction(limit, channel)) == LimitDirection::Below;
                Limit::new(
                    if below { Direction::Below } else { Direction::Above },
                    settings.get(od::limit_level(limit, channel)).into(),
                    settings.get(od::limit_hysteresis(limit, channel)).into(),
                )
            })
        });
        for (position, (limit, switch)) in self.limits.iter().zip(&mut self.switches).enumerate() {
            if limit.is_none() {
                switch.reset();
                self.limits_on &= !(1 << position);
            }
        }
        if self.sampled {
            self.show(now);
        }
    }

    /// Takes a sample. `process_start` is for a channel that measures time.
    #[inline]
    pub fn handle_sample(&mut self, value: f32, now: Instant, process_start: Option<Instant>) {
        let broken = self.broken || !value.is_finite();
        self.input_errors = ChannelStatus2::empty();
        let signal = match self.input {
            Input::Off => 0.0,
            Input::Time => process_start.map_or(0.0, |start| (now - start).as_secs_f64()),
            Input::Analog { range, .. } if broken => {
                self.input_errors = ChannelStatus2::TRANSDUCER_ERROR;
                range
            }
            Input::Analog { range, shunt } => {
                let signal = f64::from(value) * SIGNAL_PER_UNIT + shunt;
                self.input_errors.set(ChannelStatus2::ADC_OVERFLOW, signal.abs() > range);
                signal.clamp(-range, range)
            }
            Input::Counter { .. } | Input::Ssi { .. } => {
                self.input_errors.set(ChannelStatus2::TRANSDUCER_ERROR, broken);
                self.count_pulses((!broken).then(|| libm::round(f64::from(value) * PULSES_PER_UNIT) as i32));
                self.count as f64
            }
        };
        self.signal = if matches!(self.input, Input::Time) { signal } else { self.filter.process(signal) };
        self.settled = self.signal == signal;
        self.sampled = true;
        self.show(now);
    }

    fn count_pulses(&mut self, position: Option<i32>) {
        let position = position.map(i64::from);
        let before = core::mem::replace(&mut self.position, position);
        let Some(position) = position else { return };
        let before = before.unwrap_or(position);
        match self.input {
            Input::Ssi { positions } => self.count = position.rem_euclid(positions),
            Input::Counter { directional, zero_index } => {
                // The index mark is at position 0.
                let at_index = zero_index && position.signum() != before.signum();
                let (count, step) = if at_index { (0, position) } else { (self.count, position - before) };
                self.count = count.wrapping_add(if directional { step } else { step.abs() });
            }
            _ => {}
        }
    }

    #[inline]
    fn show(&mut self, now: Instant) {
        let finite = |value: f64| (value as f32).clamp(f32::MIN, f32::MAX);
        // Rounded before the zero is taken off, so that a balanced channel shows exactly 0.
        self.scaled = finite(self.characteristic.physical(self.signal));
        self.gross = finite(self.balance.gross(self.scaled.into()));
        self.limits_on = 0;
        for (position, (limit, switch)) in self.limits.iter().zip(&mut self.switches).enumerate() {
            if let Some(limit) = limit {
                self.limits_on |= u8::from(switch.update(limit, self.gross.into(), now)) << position;
            }
        }
    }

    pub fn is_ssi(&self) -> bool {
        matches!(self.input, Input::Ssi { .. })
    }

    pub fn decimals(&self) -> u8 {
        self.decimals
    }

    /// The channel's own errors and its limit switches.
    pub fn status(&self) -> ChannelStatus2 {
        let mut status = self.input_errors | ChannelStatus2::from_bits_retain(u32::from(self.limits_on) << 8);
        let [start, end] = self.measuring_range;
        let shown = (start.min(end)..=start.max(end)).contains(&self.gross)
            && hbk_od::fixed::from_float(self.gross.into(), self.decimals).is_some();
        status.set(ChannelStatus2::GROSS_OVERFLOW, !shown && self.input != Input::Off);
        status.set(ChannelStatus2::SCALING_ERROR, !self.is_scaling_usable());
        status
    }

    /// The bounds are those of manual 20.14, widened by the rounding of the settings.
    pub fn is_scaling_usable(&self) -> bool {
        let (signal, fewest, most) = match self.input {
            Input::Off | Input::Time => return true,
            Input::Analog { range, .. } => (range, 10.0, 30e6),
            Input::Counter { .. } | Input::Ssi { .. } => (1.0, 1e-4, 20.0),
        };
        let change = self.characteristic.physical(signal) - self.characteristic.physical(0.0);
        let digits = change.abs() / hbk_od::fixed::to_float(1, self.decimals);
        self.characteristic.is_valid() && (fewest * (1.0 - 1e-6)..=most * (1.0 + 1e-6)).contains(&digits)
    }
}
