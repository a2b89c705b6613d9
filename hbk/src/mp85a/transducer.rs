//! What is connected to a channel, and how its signal is scaled.

use std::time::Duration;

use hbk_od::mp85a::{
    self as od, ChannelStatus2, InputRange, OnOff, SsiBitRate, SsiCoding, SsiResolution, SsiType, TedsStatus,
    TransducerType,
};

use super::channel::COMMAND_TIME;
use super::{Channel, Mp85a, item, malformed, wrong_state};
use crate::{Error, Result};

/// What is connected to a channel.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transducer {
    /// A strain gauge or inductive full bridge.
    FullBridge(InputRange),
    /// A strain gauge or inductive half bridge.
    HalfBridge(InputRange),
    /// A differential transformer.
    Lvdt(InputRange),
    /// A potentiometer.
    Potentiometer(InputRange),
    /// A signal of up to 10 V.
    Voltage,
    /// An incremental encoder.
    Counter {
        /// Whether the count follows the direction of rotation.
        direction: bool,
        /// Whether the index pulse clears the count.
        zero_index: bool,
    },
    /// An absolute encoder.
    Ssi {
        /// Single-turn or multi-turn.
        kind: SsiType,
        /// The bits in a telegram.
        resolution: SsiResolution,
        /// Gray or binary.
        coding: SsiCoding,
        /// The clock rate, which both channels share.
        bit_rate: SsiBitRate,
    },
    /// Nothing: the channel counts time.
    Time,
}

/// The straight line from a transducer's signal (mV/V, V or pulses) to the channel's value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Scaling {
    /// The signal at the transducer's zero.
    pub zero_signal: f32,
    /// The value there.
    pub zero_value: f32,
    /// The sensitivity: how far the signal rises from there.
    pub span_signal: f32,
    /// How far the value rises with it.
    pub span_value: f32,
}

impl Scaling {
    /// From a data sheet: `span(2.0, 50.0)` for 2 mV/V at 50 kN.
    pub const fn span(sensitivity: f32, nominal_value: f32) -> Self {
        Self { zero_signal: 0.0, zero_value: 0.0, span_signal: sensitivity, span_value: nominal_value }
    }

    /// Through two points, each as signal and value.
    pub const fn two_points(first: (f32, f32), second: (f32, f32)) -> Self {
        Self {
            zero_signal: first.0,
            zero_value: first.1,
            span_signal: second.0 - first.0,
            span_value: second.1 - first.1,
        }
    }
}

impl Mp85a {
    /// Says what is connected to a channel.
    pub fn set_transducer(&self, channel: Channel, transducer: Transducer) -> Result<()> {
        let bridge = |kind, range| (kind, vec![item(od::transducer_range(channel), range)]);
        let (kind, options) = match transducer {
            Transducer::FullBridge(range) => bridge(TransducerType::FullBridge, range),
            Transducer::HalfBridge(range) => bridge(TransducerType::HalfBridge, range),
            Transducer::Lvdt(range) => bridge(TransducerType::Lvdt, range),
            Transducer::Potentiometer(range) => bridge(TransducerType::Potentiometer, range),
            Transducer::Voltage => (TransducerType::Voltage, Vec::new()),
            Transducer::Time => (TransducerType::Time, Vec::new()),
            Transducer::Counter { direction, zero_index } => (
                TransducerType::Counter,
                vec![
                    item(od::encoder_direction(channel), direction.into()),
                    item(od::encoder_zero_index(channel), zero_index.into()),
                ],
            ),
            Transducer::Ssi { kind, resolution, coding, bit_rate } => (
                TransducerType::Ssi,
                vec![
                    item(od::ssi_type(channel), kind),
                    item(od::ssi_resolution(channel), resolution),
                    item(od::ssi_coding(channel), coding),
                    item(od::ssi_bit_rate(), bit_rate),
                ],
            ),
        };
        let first =
            [item(od::transducer_type(channel), kind), item(od::transducer_enabled(channel), OnOff::On)];
        self.between_processes(|| self.write_all(first.into_iter().chain(options)))
    }

    /// What a channel is set up for.
    pub fn transducer(&self, channel: Channel) -> Result<Transducer> {
        let range = || self.read(od::transducer_range(channel));
        self.device().exclusive(|| {
            Ok(match self.read(od::transducer_type(channel))? {
                TransducerType::FullBridge => Transducer::FullBridge(range()?),
                TransducerType::HalfBridge => Transducer::HalfBridge(range()?),
                TransducerType::Lvdt => Transducer::Lvdt(range()?),
                TransducerType::Potentiometer => Transducer::Potentiometer(range()?),
                TransducerType::Voltage => Transducer::Voltage,
                TransducerType::Time => Transducer::Time,
                TransducerType::Counter => Transducer::Counter {
                    direction: self.read(od::encoder_direction(channel))? == OnOff::On,
                    zero_index: self.read(od::encoder_zero_index(channel))? == OnOff::On,
                },
                TransducerType::Ssi => Transducer::Ssi {
                    kind: self.read(od::ssi_type(channel))?,
                    resolution: self.read(od::ssi_resolution(channel))?,
                    coding: self.read(od::ssi_coding(channel))?,
                    bit_rate: self.read(od::ssi_bit_rate())?,
                },
                other => return Err(malformed(format_args!("the transducer type is unknown: {other}"))),
            })
        })
    }

    /// Scales a channel. It fails if the device then flags a scaling error, as it does beyond the
    /// resolutions of manual 20.14; the scaling stays set.
    pub fn set_scaling(&self, channel: Channel, scaling: Scaling) -> Result<()> {
        if scaling.span_signal == 0.0 || scaling.span_value == 0.0 {
            return Err(Error::invalid("a scaling needs two points that differ in both signal and value"));
        }
        self.between_processes(|| {
            self.write_all([
                item(od::scaling_zero_signal(channel), scaling.zero_signal),
                item(od::scaling_zero_value(channel), scaling.zero_value),
                item(od::scaling_span_signal(channel), scaling.span_signal),
                item(od::scaling_span_value(channel), scaling.span_value),
            ])
        })?;
        self.require_usable_scaling(channel)
    }

    /// How a channel is scaled.
    pub fn scaling(&self, channel: Channel) -> Result<Scaling> {
        self.device().exclusive(|| {
            Ok(Scaling {
                zero_signal: self.read(od::scaling_zero_signal(channel))?,
                zero_value: self.read(od::scaling_zero_value(channel))?,
                span_signal: self.read(od::scaling_span_signal(channel))?,
                span_value: self.read(od::scaling_span_value(channel))?,
            })
        })
    }

    /// Scales by a known load: the present signal is to show as `value`. This is the first of two points.
    pub fn measure_first_point(&self, channel: Channel, value: f32) -> Result<()> {
        let point =
            [item(od::scaling_point1_value(channel), value), item(od::scaling_measure_point1(channel), 1)];
        self.between_processes(|| self.write_all(point))
    }

    /// The second point; see [`measure_first_point`](Self::measure_first_point). It fails if the two
    /// give no usable scaling.
    pub fn measure_second_point(&self, channel: Channel, value: f32) -> Result<()> {
        let point =
            [item(od::scaling_point2_value(channel), value), item(od::scaling_measure_point2(channel), 1)];
        self.between_processes(|| self.write_all(point))?;
        self.require_usable_scaling(channel)
    }

    /// Scales a channel from its transducer's TEDS, or says why that cannot be done. Not over PROFIBUS.
    pub fn scale_from_teds(&self, channel: Channel, timeout: Duration) -> Result<Scaling> {
        self.between_processes(|| self.write(od::teds_search(channel), 1))?;
        // The flags of an earlier search must have had time to clear.
        self.device().pause(COMMAND_TIME)?;
        let status = self.device().wait_for("the search for a TEDS", timeout, || {
            Ok(Some(self.read(od::teds_status(channel))?)
                .filter(|it| it.contains(TedsStatus::SEARCH_FINISHED)))
        })?;
        if status.contains(TedsStatus::SCALED) {
            return self.scaling(channel);
        }
        let problems = status - TedsStatus::SEARCH_FINISHED - TedsStatus::FOUND;
        let cause =
            match TedsStatus::SYMBOLS.iter().find(|flag| flag.value() & i64::from(problems.bits()) != 0) {
                Some(problem) => problem.label().replace('_', " "),
                None if status.contains(TedsStatus::FOUND) => "no reason given".into(),
                None => "none was found".into(),
            };
        Err(wrong_state(format_args!("channel {} cannot be scaled from a TEDS: {cause}", channel.label())))
    }

    fn require_usable_scaling(&self, channel: Channel) -> Result<()> {
        self.device().pause(COMMAND_TIME)?;
        if self.read(od::status2(channel))?.contains(ChannelStatus2::SCALING_ERROR) {
            let error = wrong_state(format_args!(
                "the device cannot use this scaling of channel {}",
                channel.label()
            ));
            return Err(error.hint("check the sensitivity, the input range and the decimal places"));
        }
        Ok(())
    }
}
