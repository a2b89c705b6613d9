//! MP85A: channels and limit switches

use hbk::mp85a::{Channel, Limit, LimitSwitch, Scaling};

use super::convert::{code, number};
use super::device::hbk_device;
use crate::boundary::*;

numbered! { Channel, "channel";
    /// Usually displacement and force.
    HBK_CHANNEL_X = 1 => Channel::X;
    HBK_CHANNEL_Y = 2 => Channel::Y;
}

/// The straight line from a transducer's signal to the value. For 2 mV/V at 50 kN it is {0, 0, 2, 50}.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_scaling {
    /// The signal at the transducer's zero, and the value there.
    pub zero_signal: f32,
    pub zero_value: f32,
    /// How far the signal rises from there, and the value with it.
    pub span_signal: f32,
    pub span_value: f32,
}

/// A limit switch of any device. The codes are those of its family.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_limit_switch {
    pub size: u32,
    /// An `HBK_MP85A_LIMIT_DIRECTION_*`, `HBK_MP60_LIMIT_DIRECTION_*` or `HBK_DIGICLIP_LIMIT_MODE_*`.
    pub direction: u32,
    pub level: f32,
    pub hysteresis: f32,
    /// MP85A only: 1 makes a process NOK if the switch is triggered during it.
    pub in_verdict: u32,
    /// Not on the MP85A: an `HBK_MP60_SIGNAL_*` or `HBK_DIGICLIP_LIMIT_SOURCE_*`.
    pub source: u32,
    /// MP60 only.
    pub on_delay_ms: u32,
    pub off_delay_ms: u32,
}

growable!(hbk_limit_switch);

impl From<hbk_scaling> for Scaling {
    fn from(hbk_scaling { zero_signal, zero_value, span_signal, span_value }: hbk_scaling) -> Self {
        Self { zero_signal, zero_value, span_signal, span_value }
    }
}

impl From<Scaling> for hbk_scaling {
    fn from(Scaling { zero_signal, zero_value, span_signal, span_value }: Scaling) -> Self {
        Self { zero_signal, zero_value, span_signal, span_value }
    }
}

pub fn no_such_point(point: u8) -> hbk_status {
    invalid(format_args!("a scaling has the points 1 and 2, not {point}"))
}

pub fn no_such_limit<T>(limit: Option<T>) -> Result<T> {
    or_invalid(limit, "the limit switches are numbered from 1 to 4")
}

/// The present value of an `HBK_CHANNEL_*`. It fails, with the cause, if the device flags it as not valid.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_measure(device: In<hbk_device>, channel: u32, value: Mut<f32>) -> hbk_status {
    value.answer(|| Ok(device.mp85a()?.measure(Channel::from_c(channel)?)?))
}

/// Balances the zero, so that the channel now shows `reference`. Let the filter settle first.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_zero(device: In<hbk_device>, channel: u32, reference: f32) -> hbk_status {
    guard(|| Ok(device.mp85a()?.zero(Channel::from_c(channel)?, reference)?))
}

/// Scales a channel. It fails if the device then flags a scaling error; the scaling stays set.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_scaling(
    device: In<hbk_device>,
    channel: u32,
    scaling: hbk_scaling,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.set_scaling(Channel::from_c(channel)?, scaling.into())?))
}

/// How a channel is scaled.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_scaling(
    device: In<hbk_device>,
    channel: u32,
    scaling: Mut<hbk_scaling>,
) -> hbk_status {
    scaling.answer(|| Ok(device.mp85a()?.scaling(Channel::from_c(channel)?)?.into()))
}

/// Scales by a known load: the present signal is to show as `value`. Measure point 1, then point 2.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_measure_point(
    device: In<hbk_device>,
    channel: u32,
    point: u8,
    value: f32,
) -> hbk_status {
    guard(|| match point {
        1 => Ok(device.mp85a()?.measure_first_point(Channel::from_c(channel)?, value)?),
        2 => Ok(device.mp85a()?.measure_second_point(Channel::from_c(channel)?, value)?),
        _ => Err(no_such_point(point)),
    })
}

/// Scales a channel from its transducer's TEDS, or says why that cannot be done.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_scale_from_teds(
    device: In<hbk_device>,
    channel: u32,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.scale_from_teds(Channel::from_c(channel)?, millis(timeout_ms)).map(drop)?))
}

/// Takes the present value as the one that the transducer test expects, within `tolerance`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_teach_transducer_test(
    device: In<hbk_device>,
    channel: u32,
    tolerance: f32,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.teach_transducer_test(Channel::from_c(channel)?, tolerance)?))
}

/// Runs the transducer test. `passed` becomes 1 or 0.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_test_transducer(
    device: In<hbk_device>,
    channel: u32,
    passed: Mut<u8>,
) -> hbk_status {
    passed.answer(|| Ok(device.mp85a()?.test_transducer(Channel::from_c(channel)?)?.into()))
}

/// Sets a channel's limit switch 1 to 4 and switches it on. NULL takes it out of use.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_limit_switch(
    device: In<hbk_device>,
    channel: u32,
    limit: u8,
    settings: In<hbk_limit_switch>,
) -> hbk_status {
    guard(|| {
        let (press, limit, channel) =
            (device.mp85a()?, no_such_limit(Limit::new(limit))?, Channel::from_c(channel)?);
        if settings.is_null() {
            return Ok(press.clear_limit_switch(limit, channel)?);
        }
        let given = settings.read_struct()?;
        let mut switch = LimitSwitch::above(given.level).hysteresis(given.hysteresis);
        (switch.direction, switch.in_verdict) = (code(given.direction)?, given.in_verdict != 0);
        Ok(press.set_limit_switch(limit, channel, switch)?)
    })
}

/// A channel's limit switch 1 to 4; `HBK_NONE` if it is not in use.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_limit_switch(
    device: In<hbk_device>,
    channel: u32,
    limit: u8,
    settings: Mut<hbk_limit_switch>,
) -> hbk_status {
    settings.answer_struct(|| {
        let switch =
            device.mp85a()?.limit_switch(no_such_limit(Limit::new(limit))?, Channel::from_c(channel)?)?;
        let LimitSwitch { direction, level, hysteresis, in_verdict, .. } = switch.ok_or(HBK_NONE)?;
        Ok(hbk_limit_switch {
            direction: number(direction),
            level,
            hysteresis,
            in_verdict: in_verdict.into(),
            ..Growable::zeroed()
        })
    })
}
