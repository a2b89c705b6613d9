//! The settings in the form in which each sample needs them.

use core::time::Duration;

use hbk_od::mp60::{
    self, Control, FilterCharacteristic, FilterFrequency, InputRange, LimitDirection, LimitSwitch, OnOff,
    Output, OutputFunction, OutputMode, Signal,
};
use hbk_od::{Object, ReadWrite, fixed};

use super::input::InputSetup;
use super::{RATE, Settings};
use crate::signal::{Balance, Characteristic, Direction, Limit};

#[derive(Debug)]
pub(super) struct Setup {
    pub input: InputSetup,
    pub zero_index: bool,
    pub watches_transducer: bool,
    /// Hertz or pulses in one unit of the input quantity.
    pub input_unit: f64,
    /// The end of the input range, in the input quantity.
    pub full_scale: f64,
    pub input_decimals: u8,
    pub filter: (FilterFrequency, FilterCharacteristic),
    pub scaling: Characteristic,
    pub balance: Balance,
    pub decimals: u8,
    /// The display's last digit, in the physical unit.
    pub digit: f64,
    pub step: u16,
    /// The sources of the maximum and the minimum memory, if they are enabled.
    pub peak_sources: Option<[Signal; 2]>,
    /// For one sample.
    pub discharge: f64,
    /// The memories that the CAN objects hold.
    pub held: Control,
    pub limits: [Option<(Signal, Limit)>; 4],
    /// Each with whether it is inverted.
    pub outputs: [(OutputFunction, bool); 4],
    pub remote: super::control::Remote,
    pub analog_source: Signal,
    /// Its "electrical" side is volts.
    pub analog: Characteristic,
}

impl Setup {
    pub fn new(settings: &Settings) -> Self {
        let on = |object: Object<_, _, ReadWrite>| OnOff::On == settings.get(object);
        let number = |object: Object<_, f32, ReadWrite>| f64::from(settings.get(object));
        let range = settings.get(mp60::input_range());
        let input_unit = if range == InputRange::Pulses { 1.0 } else { 1000.0 };
        let full_scale = f64::from(range.full_scale().unwrap_or(1));
        let decimals = settings.get(mp60::decimals()) as u8;
        let mut held = settings.get(mp60::control());
        for (object, bit) in
            [(mp60::hold_maximum(), Control::HOLD_MAXIMUM), (mp60::hold_minimum(), Control::HOLD_MINIMUM)]
        {
            held.set(bit, held.contains(bit) || settings.get(object) == 1);
        }
        Self {
            input: InputSetup {
                counts: range.counts_pulses(),
                end: full_scale * input_unit,
                // The table in manual 7.4.
                edges: match (on(mp60::quadrupling()), on(mp60::f2_enabled())) {
                    (false, _) => 1.0,
                    (true, false) => 2.0,
                    (true, true) => 4.0,
                },
                signed: on(mp60::f2_enabled()) && on(mp60::direction_detection()),
                trigger_level: settings.get(mp60::trigger_level()),
                glitch_filter: on(mp60::glitch_filter()),
            },
            zero_index: on(mp60::zero_index()),
            watches_transducer: on(mp60::transducer_error_input()),
            input_unit,
            full_scale,
            input_decimals: range.decimals().unwrap_or(0),
            filter: (settings.get(mp60::filter()), settings.get(mp60::filter_characteristic())),
            scaling: Characteristic::from_span(
                number(mp60::zero_electrical()),
                number(mp60::zero_physical()),
                number(mp60::span_electrical()),
                number(mp60::span_physical()),
            ),
            balance: Balance::new(
                number(mp60::zero_value()),
                number(mp60::zero_reference()),
                number(mp60::tare_value()),
            ),
            decimals,
            digit: fixed::to_float(1, decimals),
            step: settings.get(mp60::display_step()).digits().unwrap_or(1),
            peak_sources: on(mp60::peaks_enabled())
                .then(|| [mp60::maximum_source(), mp60::minimum_source()].map(|source| settings.get(source))),
            discharge: number(mp60::discharge()) / f64::from(RATE),
            held,
            limits: LimitSwitch::ALL.map(|switch| {
                on(mp60::limit_enabled(switch))
                    .then(|| (settings.get(mp60::limit_source(switch)), limit(settings, switch)))
            }),
            outputs: Output::ALL.map(|output| {
                let inverted = settings.get(mp60::output_mode(output)) == OutputMode::Inverted;
                (settings.get(mp60::output_function(output)), inverted)
            }),
            remote: super::control::Remote::new(settings),
            analog_source: settings.get(mp60::analog_source()),
            analog: Characteristic::from_points(
                (number(mp60::analog_zero_volts()), number(mp60::analog_zero())),
                (number(mp60::analog_end_volts()), number(mp60::analog_end())),
            ),
        }
    }
}

fn limit(settings: &Settings, switch: LimitSwitch) -> Limit {
    let direction = match settings.get(mp60::limit_direction(switch)) {
        LimitDirection::Below => Direction::Below,
        _ => Direction::Above,
    };
    let [level, hysteresis] =
        [mp60::limit_level(switch), mp60::limit_hysteresis(switch)].map(|object| settings.get(object).into());
    let [on_delay, off_delay] = [mp60::limit_on_delay(switch), mp60::limit_off_delay(switch)]
        .map(|object| Duration::from_millis(settings.get(object).unsigned_abs().into()));
    Limit::new(direction, level, hysteresis).with_delays(on_delay, off_delay)
}
