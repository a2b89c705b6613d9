//! From the input to the measured values, their status and the digital outputs.

use core::time::Duration;

use hbk_od::mp60::{Control, DetailedStatus, FilterCharacteristic, OutputFunction, Signal, Status};
use hbk_od::{Instant, fixed};

use super::setup::Setup;
use super::{Mp60Model, RATE};
use crate::signal::{Attenuation, Coordinate, LimitSwitch, LowPass, PeakMemory, PeakMode, Response};
use crate::storage::Storage;

/// What the display cannot show, and what the bus then gets (manual chapter 11).
const OVERFLOW_DIGITS: i32 = 1_000_000;
/// Standstill is this long with gross within one step of the display.
const STANDSTILL_TIME: Duration = Duration::from_secs(1);
const LIMIT_BITS: DetailedStatus = DetailedStatus::from_bits_retain(0x0F00);

#[derive(Debug)]
pub(super) struct Chain {
    /// In hertz or pulses.
    pub filter: LowPass,
    /// The maximum, then the minimum.
    pub peaks: [PeakMemory; 2],
    pub limits: [LimitSwitch; 4],
    /// The gross value to which the signal has kept, and since when.
    resting: (f64, Instant),
}

impl Default for Chain {
    fn default() -> Self {
        Self {
            filter: LowPass::OFF,
            peaks: [PeakMemory::MAXIMUM, PeakMemory::MINIMUM],
            limits: Default::default(),
            resting: (0.0, Instant::ZERO),
        }
    }
}

impl Chain {
    pub fn retune(&mut self, setup: &Setup) {
        let (frequency, characteristic) = setup.filter;
        let response = match characteristic {
            FilterCharacteristic::Butterworth => Response::Butterworth,
            _ => Response::Bessel,
        };
        self.filter.retune(frequency.hertz().map_or(LowPass::OFF, |cutoff| {
            LowPass::new(response, Attenuation::OneDecibel, cutoff.into(), RATE.into())
        }));
    }
}

/// The device works in `f32`, so zeroing gives exactly 0 and a limit compares what a client reads.
#[inline]
pub(super) fn shown(value: f64) -> f64 {
    (value as f32).clamp(f32::MIN, f32::MAX).into()
}

impl<S: Storage> Mp60Model<S> {
    pub(super) fn take_sample(&mut self, frequency: f32) {
        let shunt = self.is_shunt_on();
        let measured =
            self.state.input.sample(frequency, shunt, &self.hardware.transducer, &self.setup.input);
        self.state.chain.filter.process(measured);

        let gross = self.value(Signal::Gross);
        if (gross - self.state.chain.resting.0).abs() > self.setup.digit * f64::from(self.setup.step) {
            self.state.chain.resting = (gross, self.now);
        }

        let held = self.setup.held | self.state.profibus.control;
        for (memory, hold) in [Control::HOLD_MAXIMUM, Control::HOLD_MINIMUM].into_iter().enumerate() {
            let Some(sources) = self.setup.peak_sources else {
                self.state.chain.peaks[memory].reset();
                continue;
            };
            let (remote, inputs) = (&self.setup.remote, self.hardware.inputs);
            let mode = PeakMode::from_controls(
                self.state.clearing[memory] || inputs & remote.follow[memory] != 0,
                held.contains(hold) || inputs & remote.hold[memory] != 0,
            );
            let value = self.value(sources[memory]);
            self.state.chain.peaks[memory].update(value, mode, self.setup.discharge);
        }

        for number in 0..self.setup.limits.len() {
            match &self.setup.limits[number] {
                Some((source, limit)) => {
                    let value = self.value(*source);
                    self.state.chain.limits[number].update(limit, value, self.now);
                }
                None => self.state.chain.limits[number].reset(),
            }
        }
    }

    /// In kHz, pulses or thousands of pulses.
    #[inline]
    pub(super) fn input_quantity(&self) -> f64 {
        self.state.chain.filter.output() / self.setup.input_unit
    }

    /// Before zero and tare.
    #[inline]
    pub(super) fn scaled(&self) -> f64 {
        shown(self.setup.scaling.physical(self.input_quantity()))
    }

    #[inline]
    pub(super) fn value(&self, signal: Signal) -> f64 {
        let [maximum, minimum] = &self.state.chain.peaks;
        let gross = || shown(self.setup.balance.gross(self.scaled()));
        shown(match signal {
            Signal::Net => gross() - self.setup.balance.tare,
            Signal::Maximum => maximum.value(),
            Signal::Minimum => minimum.value(),
            Signal::PeakToPeak => maximum.value() - minimum.value(),
            _ => gross(),
        })
    }

    /// The value in the display's decimal places and step.
    pub(super) fn digits(&self, signal: Signal) -> i32 {
        let step = i32::from(self.setup.step);
        let steps = fixed::saturating_from_float(self.value(signal) / f64::from(step), self.setup.decimals);
        steps.saturating_mul(step).clamp(-OVERFLOW_DIGITS, OVERFLOW_DIGITS)
    }

    /// The detailed status as CAN reports it. [`DetailedStatus::emergencies`] gives its emergency codes.
    pub fn detailed_status(&self) -> DetailedStatus {
        let Self { setup, hardware, state, .. } = self;
        let mut status = DetailedStatus::empty();
        let mut overflow = |flag, overflows: bool, value: f64| {
            if overflows {
                status |= if value < 0.0 { flag | DetailedStatus::NEGATIVE_OVERFLOW } else { flag };
            }
        };
        let input = if setup.input.counts {
            DetailedStatus::COUNTER_OVERFLOW
        } else {
            DetailedStatus::INPUT_OVERFLOW
        };
        overflow(input, state.input.overflow, self.input_quantity());
        for (flag, signal) in [
            (DetailedStatus::GROSS_OVERFLOW, Signal::Gross),
            (DetailedStatus::NET_OVERFLOW, Signal::Net),
            (DetailedStatus::MAXIMUM_OVERFLOW, Signal::Maximum),
            (DetailedStatus::MINIMUM_OVERFLOW, Signal::Minimum),
        ] {
            overflow(flag, self.digits(signal).abs() == OVERFLOW_DIGITS, self.value(signal));
        }
        let (volts, clipped) = self.analog_volts();
        overflow(DetailedStatus::ANALOG_OVERFLOW, clipped, volts);

        for (switch, bit) in state.chain.limits.iter().zip(8..) {
            status.set(DetailedStatus::from_bits_retain(1 << bit), switch.is_on());
        }
        status.set(DetailedStatus::INPUT_SCALING_ERROR, !self.is_scaling_usable());
        status.set(DetailedStatus::OUTPUT_SCALING_ERROR, !self.is_analog_scaling_usable());
        status.set(DetailedStatus::TRANSDUCER_ERROR, setup.watches_transducer && hardware.transducer.error);
        status | hardware.faults
    }

    pub(super) fn status(&self) -> Status {
        let detailed = self.detailed_status();
        let overflows = DetailedStatus::COUNTER_OVERFLOW
            | DetailedStatus::INPUT_OVERFLOW
            | DetailedStatus::GROSS_OVERFLOW
            | DetailedStatus::NET_OVERFLOW;
        let scalings = DetailedStatus::INPUT_SCALING_ERROR | DetailedStatus::OUTPUT_SCALING_ERROR;
        let mut status = Status::from_bits_retain(((detailed & LIMIT_BITS).bits() >> 4) as u8);
        status.set(Status::OVERFLOW, detailed.intersects(overflows));
        status.set(Status::ANALOG_OVERFLOW, detailed.contains(DetailedStatus::ANALOG_OVERFLOW));
        status.set(Status::SCALING_ERROR, detailed.intersects(scalings));
        status.set(Status::EEPROM_ERROR, self.state.eeprom_error);
        status
    }

    /// The change of the physical value over one unit of the input quantity.
    pub(super) fn slope(&self) -> f64 {
        let [physical, electrical] =
            [Coordinate::SpanPhysical, Coordinate::SpanElectrical].map(|span| self.setup.scaling.get(span));
        (physical / electrical).abs()
    }

    /// "Too steep" is taken to mean that the input's last digit alone overflows the display.
    fn is_scaling_usable(&self) -> bool {
        let last_digit = self.slope() * fixed::to_float(1, self.setup.input_decimals);
        self.setup.scaling.is_valid() && last_digit < self.setup.digit * f64::from(OVERFLOW_DIGITS)
    }

    pub(super) fn output_levels(&self) -> u8 {
        let (input, limits) = (&self.state.input, &self.state.chain.limits);
        self.setup.outputs.iter().zip(0..).fold(0, |levels, (&(function, inverted), bit)| {
            let active = match function {
                OutputFunction::Limit1 => limits[0].is_on(),
                OutputFunction::Limit2 => limits[1].is_on(),
                OutputFunction::Limit3 => limits[2].is_on(),
                OutputFunction::Limit4 => limits[3].is_on(),
                OutputFunction::Error => {
                    self.state.eeprom_error || !(self.detailed_status() - LIMIT_BITS).is_empty()
                }
                OutputFunction::Standstill => self.now - self.state.chain.resting.1 >= STANDSTILL_TIME,
                OutputFunction::Frequency1 => input.level(1.0, 0.0),
                OutputFunction::Frequency2 => input.level(1.0, 0.25),
                OutputFunction::CountPulse => input.level(self.setup.input.edges, 0.0),
                OutputFunction::Direction => input.backwards,
                _ => false,
            };
            levels | u8::from(active != inverted) << bit
        })
    }
}
