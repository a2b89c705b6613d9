//! What happens to each sample: filter, scaling, zero and tare, peak memories and limit switches.

use core::time::Duration;

use hbk_od::Instant;
use hbk_od::digiclip::{
    self as od, AmplifierInput, Control1, Excitation, LimitMode, LimitSource, Peak, Signal,
};

use super::{Settings, scaling};
use crate::signal::{
    Attenuation, Characteristic, Direction, Limit, LimitSwitch, LowPass, PeakMemory, PeakMode, Response,
};

/// Samples a second.
pub(super) const SAMPLE_RATE: u32 = 1000;
/// The internal calibration signal, in mV/V.
const CALIBRATION_SIGNAL: f32 = 1.0;
/// How long an automatic calibration holds the measured value.
const CALIBRATION_TIME: Duration = Duration::from_millis(100);

#[derive(Debug, Clone)]
pub(super) struct PeakChannel {
    memory: PeakMemory,
    source: Signal,
    mode: PeakMode,
    /// The next sample replaces the content, even while it is held.
    pub clearing: bool,
}

/// The settings are copied here, so that a sample needs no look-up.
#[derive(Debug, Clone)]
pub(super) struct Chain {
    input: AmplifierInput,
    /// In mV/V, as are the next two.
    input_range: f32,
    raw: f32,
    pub electrical: f32,
    cutoff: f32,
    filter: LowPass,
    characteristic: Characteristic,
    zero: f32,
    tare: f32,
    pub peaks: [PeakChannel; 2],
    limits: [Option<(LimitSource, Limit)>; 4],
    pub switches: [LimitSwitch; 4],
    calibration_ends: Instant,
    /// There has been a sample since the start.
    measuring: bool,
}

impl Chain {
    pub fn new() -> Self {
        let channel =
            |memory| PeakChannel { memory, source: Signal::Gross, mode: PeakMode::Peak, clearing: false };
        Self {
            input: AmplifierInput::Transducer,
            input_range: 0.0,
            raw: 0.0,
            electrical: 0.0,
            cutoff: 0.0,
            filter: LowPass::OFF,
            characteristic: Characteristic::from_span(0.0, 0.0, 1.0, 1.0),
            zero: 0.0,
            tare: 0.0,
            peaks: [channel(PeakMemory::MAXIMUM), channel(PeakMemory::MINIMUM)],
            limits: [None; 4],
            switches: Default::default(),
            calibration_ends: Instant::ZERO,
            measuring: false,
        }
    }

    /// Forgets all but the signal at its input.
    pub fn restart(&mut self) {
        *self = Self { raw: self.raw, electrical: self.electrical, ..Self::new() };
    }

    /// `controls` are the functions that control byte 1 and the digital input hold active.
    pub fn configure(&mut self, settings: &Settings, controls: Control1) {
        self.input = settings.get(od::amplifier_input());
        self.input_range = if settings.get(od::excitation()) == Excitation::Volts1 { 10.0 } else { 4.0 };
        let cutoff = settings.get(od::filter()).hertz().unwrap_or(0.0);
        if core::mem::replace(&mut self.cutoff, cutoff) != cutoff {
            let (cutoff, rate) = (cutoff.into(), SAMPLE_RATE.into());
            self.filter.retune(LowPass::new(Response::Bessel, Attenuation::OneDecibel, cutoff, rate));
        }
        self.characteristic = scaling::characteristic(settings);
        (self.zero, self.tare) = (settings.get(od::zero()), settings.get(od::tare()));

        let bits = [(Control1::FOLLOW_MAX, Control1::HOLD_MAX), (Control1::FOLLOW_MIN, Control1::HOLD_MIN)];
        for ((peak, channel), (follow, hold)) in Peak::ALL.into_iter().zip(&mut self.peaks).zip(bits) {
            channel.source = settings.get(od::peak_source(peak));
            channel.mode = if controls.contains(follow) || settings.get(od::peak_follow(peak)) == 1 {
                PeakMode::Instantaneous
            } else if controls.contains(hold) || settings.get(od::peak_hold(peak)) == 1 {
                PeakMode::Hold
            } else {
                PeakMode::Peak
            };
        }
        self.limits = od::Limit::ALL.map(|limit| {
            let direction = match settings.get(od::limit_mode(limit)) {
                LimitMode::Above => Direction::AtOrAbove,
                LimitMode::Below => Direction::Below,
                _ => return None,
            };
            let (level, hysteresis) =
                (settings.get(od::limit_level(limit)), settings.get(od::limit_hysteresis(limit)));
            Some((
                settings.get(od::limit_source(limit)),
                Limit::new(direction, level.into(), hysteresis.into()),
            ))
        });
    }

    pub fn sample(&mut self, signal: f32, time: Instant) {
        if time < self.calibration_ends {
            return;
        }
        self.raw = match self.input {
            AmplifierInput::InternalZero => 0.0,
            AmplifierInput::InternalCalibration => CALIBRATION_SIGNAL,
            _ => signal,
        };
        if self.raw.is_finite() {
            self.electrical = self.filter.process(self.raw.into()) as f32;
        }
        let (gross, net) = (self.gross(), self.net());
        for channel in &mut self.peaks {
            let mode =
                if core::mem::take(&mut channel.clearing) { PeakMode::Instantaneous } else { channel.mode };
            channel.memory.update(if channel.source == Signal::Net { net } else { gross }.into(), mode, 0.0);
        }
        self.measuring = true;
        self.compare(time);
    }

    /// Brings the limit switches up to date.
    pub fn compare(&mut self, time: Instant) {
        let values = self.limits.map(|limit| limit.map(|(source, limit)| (self.watched(source), limit)));
        for (switch, watched) in self.switches.iter_mut().zip(values) {
            match watched.filter(|_| self.measuring) {
                Some((value, limit)) => _ = switch.update(&limit, value.into(), time),
                None => switch.reset(),
            }
        }
    }

    pub fn calibrate(&mut self, now: Instant) {
        self.calibration_ends = now + CALIBRATION_TIME;
    }

    pub fn clear_peak(&mut self, peak: Peak) {
        let (gross, net) = (self.gross(), self.net());
        let channel = &mut self.peaks[peak.position()];
        channel.memory.clear(if channel.source == Signal::Net { net } else { gross }.into());
        channel.clearing = true;
    }

    /// Each stage is rounded as the device shows it, so that zero and tare leave exactly 0.
    pub fn scaled(&self) -> f32 {
        self.characteristic.physical(self.electrical.into()) as f32
    }

    pub fn gross(&self) -> f32 {
        self.scaled() - self.zero
    }

    pub fn net(&self) -> f32 {
        self.gross() - self.tare
    }

    pub fn peak(&self, peak: Peak) -> f32 {
        self.peaks[peak.position()].memory.value() as f32
    }

    pub fn peak_to_peak(&self) -> f32 {
        self.peak(Peak::Maximum) - self.peak(Peak::Minimum)
    }

    /// Whether the input is overloaded upwards, and downwards. A signal that is no number is both.
    pub fn overload(&self) -> (bool, bool) {
        (self.raw.is_nan() || self.raw > self.input_range, self.raw.is_nan() || self.raw < -self.input_range)
    }

    /// One bit for each switch that is on.
    pub fn switch_states(&self) -> u8 {
        self.switches.iter().rev().fold(0, |bits, switch| bits << 1 | u8::from(switch.is_on()))
    }

    fn watched(&self, source: LimitSource) -> f32 {
        match source {
            LimitSource::Net | LimitSource::NetFixed => self.net(),
            LimitSource::Maximum | LimitSource::MaximumFixed => self.peak(Peak::Maximum),
            LimitSource::Minimum | LimitSource::MinimumFixed => self.peak(Peak::Minimum),
            LimitSource::PeakToPeak | LimitSource::PeakToPeakFixed => self.peak_to_peak(),
            _ => self.gross(),
        }
    }
}
