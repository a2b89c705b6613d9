//! MP60

use hbk::mp60::{LimitSwitch, Mp60};

use super::channel::{hbk_limit_switch, hbk_scaling, no_such_point};
use super::convert::{code, number};
use super::device::hbk_device;
use crate::boundary::*;

/// The measured values of an MP60 or a digiCLIP, in its unit. What is not there is NaN.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_values {
    pub size: u32,
    /// `HBK_MP60_STATUS_*` or `HBK_DIGICLIP_STATUS_*` flags.
    pub status: u32,
    /// `HBK_MP60_DETAILED_STATUS_*` or `HBK_DIGICLIP_DETAILED_STATUS_*` flags.
    pub detailed_status: u32,
    /// `HBK_DIGICLIP_LINES_*` flags, in a cyclic or change-of-state stream.
    pub lines: u32,
    pub gross: f64,
    pub net: f64,
    pub minimum: f64,
    pub maximum: f64,
    pub peak_to_peak: f64,
}

growable!(hbk_values);

impl In<hbk_device> {
    fn mp60(&self) -> Result<Mp60> {
        Ok(self.device()?.mp60()?)
    }
}

/// One `HBK_MP60_SIGNAL_*`. It fails, with the cause, if the device flags it as not valid.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_measure(device: In<hbk_device>, signal: u32, value: Mut<f32>) -> hbk_status {
    value.answer(|| Ok(device.mp60()?.measure(code(signal)?)?))
}

/// All values with both statuses, whether they are valid or not.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_values(device: In<hbk_device>, values: Mut<hbk_values>) -> hbk_status {
    values.answer_struct(|| {
        let found = device.mp60()?.values()?;
        let [gross, net, minimum, maximum, peak_to_peak] =
            [found.gross, found.net, found.minimum, found.maximum, found.peak_to_peak].map(f64::from);
        let (status, detailed_status) = (number(found.status), number(found.detailed_status));
        Ok(hbk_values {
            size: 0,
            status,
            detailed_status,
            lines: 0,
            gross,
            net,
            minimum,
            maximum,
            peak_to_peak,
        })
    })
}

/// Balances the zero, so that gross shows the zero reference.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_zero(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.mp60()?.zero()?))
}

/// Tares, so that net shows 0.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_tare(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.mp60()?.tare()?))
}

/// Switches the transducer's calibration shunt.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_set_shunt(device: In<hbk_device>, on: u8) -> hbk_status {
    guard(|| Ok(device.mp60()?.set_shunt(on != 0)?))
}

/// Clears both peak memories to the present value.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_clear_peaks(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.mp60()?.clear_peaks()?))
}

/// Freezes or releases both peak memories.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_hold_peaks(device: In<hbk_device>, hold: u8) -> hbk_status {
    guard(|| Ok(device.mp60()?.hold_peaks(hold != 0)?))
}

/// Sets the characteristic. Its signal is in kHz, or in pulses in the counting ranges.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_set_scaling(device: In<hbk_device>, scaling: hbk_scaling) -> hbk_status {
    guard(|| Ok(device.mp60()?.set_scaling(scaling.into())?))
}

/// The characteristic.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_scaling(device: In<hbk_device>, scaling: Mut<hbk_scaling>) -> hbk_status {
    scaling.answer(|| Ok(device.mp60()?.scaling()?.into()))
}

/// Takes the present signal as point 1 or 2 of the characteristic, with this value.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_measure_point(device: In<hbk_device>, point: u8, value: f32) -> hbk_status {
    guard(|| match point {
        1 => Ok(device.mp60()?.measure_first_point(value)?),
        2 => Ok(device.mp60()?.measure_second_point(value)?),
        _ => Err(no_such_point(point)),
    })
}

/// Sets limit switch 1 to 4 and switches it on. NULL takes it out of use.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_set_limit_switch(
    device: In<hbk_device>,
    limit: u8,
    settings: In<hbk_limit_switch>,
) -> hbk_status {
    guard(|| {
        if settings.is_null() {
            return Ok(device.mp60()?.clear_limit_switch(limit)?);
        }
        let given = settings.read_struct()?;
        let mut switch = LimitSwitch::above(code(given.source)?, given.level).hysteresis(given.hysteresis);
        switch.direction = code(given.direction)?;
        Ok(device
            .mp60()?
            .set_limit_switch(limit, switch.delays(millis(given.on_delay_ms), millis(given.off_delay_ms)))?)
    })
}

/// Loads an `HBK_MP60_PARAMETER_SET_*`, and waits until it is the active one.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_load_parameter_set(
    device: In<hbk_device>,
    set: u32,
    timeout_ms: u32,
) -> hbk_status {
    guard(|| Ok(device.mp60()?.load_parameter_set(code(set)?, millis(timeout_ms))?))
}

/// Saves the settings as an `HBK_MP60_PARAMETER_SET_*`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp60_save_parameter_set(device: In<hbk_device>, set: u32) -> hbk_status {
    guard(|| Ok(device.mp60()?.save_parameter_set(code(set)?)?))
}
