//! digiCLIP

use hbk::digiclip::{Counter, Digiclip, Limit, LimitSwitch, Point, Scaling, Scope, Stream, Trigger};

use super::channel::{hbk_limit_switch, hbk_scaling, no_such_limit, no_such_point};
use super::convert::{code, number};
use super::device::hbk_device;
use super::mp60::hbk_values;
use crate::boundary::*;

/// What makes the device send its inputs.
pub const HBK_TRIGGER_POLL: u32 = 1;
pub const HBK_TRIGGER_STROBE: u32 = 2;
pub const HBK_TRIGGER_CYCLIC: u32 = 3;
pub const HBK_TRIGGER_CHANGE_OF_STATE: u32 = 4;

numbered! { Scope, "scope";
    /// The parameters that are saved or reset.
    HBK_SCOPE_ALL = 1 => Scope::All;
    HBK_SCOPE_COMMUNICATION = 2 => Scope::Communication;
    HBK_SCOPE_APPLICATION = 3 => Scope::Application;
}

/// An I/O connection to a digiCLIP, for one thread at a time.
pub struct hbk_stream(Stream);

impl In<hbk_device> {
    fn digiclip(&self) -> Result<Digiclip> {
        Ok(self.device()?.digiclip()?)
    }
}

fn counter(number: u8) -> Result<Counter> {
    or_invalid(Counter::new(number), "the counters are numbered from 1 to 14")
}

/// The present values and the detailed status. It fails, with the cause, if the device flags them as not valid.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_measure(device: In<hbk_device>, values: Mut<hbk_values>) -> hbk_status {
    values.answer_struct(|| {
        let found = device.digiclip()?.measure()?;
        let [gross, net, minimum, maximum] =
            [found.gross, found.net, found.minimum, found.maximum].map(f64::from);
        let detailed_status = number(found.status);
        Ok(hbk_values {
            detailed_status,
            gross,
            net,
            minimum,
            maximum,
            peak_to_peak: f64::NAN,
            ..Growable::zeroed()
        })
    })
}

/// Makes the gross value zero. It fails if the measured value is not valid.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_zero(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.digiclip()?.zero()?))
}

/// Makes the net value zero. It fails if the measured value is not valid.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_tare(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.digiclip()?.tare()?))
}

/// Clears both peak memories, and returns when the device has done it.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_clear_peaks(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.digiclip()?.clear_peaks()?))
}

/// Freezes or releases both peak memories.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_hold_peaks(device: In<hbk_device>, hold: u8) -> hbk_status {
    guard(|| Ok(device.digiclip()?.hold_peaks(hold != 0)?))
}

/// Sets the characteristic, whose signal is in mV/V. It fails if the device then reports a scaling error.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_set_scaling(device: In<hbk_device>, scaling: hbk_scaling) -> hbk_status {
    let zero = (scaling.zero_signal, scaling.zero_value);
    let end = (zero.0 + scaling.span_signal, zero.1 + scaling.span_value);
    guard(|| Ok(device.digiclip()?.set_scaling(Scaling::two_points(zero, end))?))
}

/// Takes the present signal as point 1 or 2 of the characteristic, with this value.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_measure_point(device: In<hbk_device>, point: u8, value: f32) -> hbk_status {
    guard(|| {
        Ok(device.digiclip()?.measure_point(Point::new(point).ok_or_else(|| no_such_point(point))?, value)?)
    })
}

/// Scales by the transducer's TEDS, converted into an `HBK_DIGICLIP_UNIT_*`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_scale_from_teds(device: In<hbk_device>, unit: u32) -> hbk_status {
    guard(|| Ok(device.digiclip()?.scale_from_teds(code(unit)?).map(drop)?))
}

/// Sets limit switch 1 to 4. NULL switches it off.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_set_limit_switch(
    device: In<hbk_device>,
    limit: u8,
    settings: In<hbk_limit_switch>,
) -> hbk_status {
    guard(|| {
        let mut switch = LimitSwitch::OFF;
        if !settings.is_null() {
            let given = settings.read_struct()?;
            switch = LimitSwitch::above(code(given.source)?, given.level).hysteresis(given.hysteresis);
            switch.mode = code(given.direction)?;
        }
        Ok(device.digiclip()?.set_limit_switch(no_such_limit(Limit::new(limit))?, switch)?)
    })
}

/// Counter 1 to 14 in the transducer.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_counter(device: In<hbk_device>, number: u8, count: Mut<u32>) -> hbk_status {
    count.answer(|| Ok(device.digiclip()?.counter(counter(number)?)?))
}

/// Adds to a counter. The device does not measure for about a second meanwhile, and the transducer's memory
/// lasts for about 50,000 writes.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_add_to_counter(
    device: In<hbk_device>,
    number: u8,
    increment: u32,
) -> hbk_status {
    guard(|| Ok(device.digiclip()?.add_to_counter(counter(number)?, increment)?))
}

/// Unlocks the counters and sets one.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_set_counter(device: In<hbk_device>, number: u8, count: u32) -> hbk_status {
    guard(|| Ok(device.digiclip()?.set_counter(counter(number)?, count)?))
}

/// Saves the parameters of an `HBK_SCOPE_*` in the EEPROM, from which every start loads them.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_save(device: In<hbk_device>, scope: u32) -> hbk_status {
    guard(|| Ok(device.digiclip()?.save(Scope::from_c(scope)?)?))
}

/// Returns the parameters of an `HBK_SCOPE_*` to their factory values.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_load_factory_settings(device: In<hbk_device>, scope: u32) -> hbk_status {
    guard(|| Ok(device.digiclip()?.load_factory_settings(Scope::from_c(scope)?)?))
}

/// Restarts the device, and waits until it runs again. On DeviceNet that takes more than two seconds.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_digiclip_restart(device: In<hbk_device>, timeout_ms: u32) -> hbk_status {
    guard(|| Ok(device.digiclip()?.restart(millis(timeout_ms))?))
}

/// Opens an I/O connection with an `HBK_TRIGGER_*` and an `HBK_DIGICLIP_INPUT_FORMAT_*`. The interval, from
/// 1 ms to 65 s, is that of the cyclic and change-of-state triggers.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_stream_open(
    device: In<hbk_device>,
    trigger: u32,
    interval_ms: u32,
    format: u32,
    stream: Mut<*mut hbk_stream>,
) -> hbk_status {
    stream.create(|| {
        let trigger = match trigger {
            HBK_TRIGGER_POLL => Trigger::Poll,
            HBK_TRIGGER_STROBE => Trigger::Strobe,
            HBK_TRIGGER_CYCLIC => Trigger::Cyclic(millis(interval_ms)),
            HBK_TRIGGER_CHANGE_OF_STATE => Trigger::ChangeOfState(millis(interval_ms)),
            _ => return Err(invalid(format_args!("{trigger} is no trigger"))),
        };
        Ok(hbk_stream(device.digiclip()?.stream(trigger, code(format)?)?))
    })
}

/// Sets the `HBK_DIGICLIP_CONTROL1_*` and `HBK_DIGICLIP_CONTROL2_*` flags that each poll carries from now on.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_stream_set_controls(
    mut stream: Mut<hbk_stream>,
    first: u32,
    second: u32,
) -> hbk_status {
    guard(|| Ok(stream.get()?.0.set_controls(code(first)?, code(second)?)?))
}

/// Asks for the next sample, or waits for it. Trust no value while `HBK_DIGICLIP_STATUS_INVALID` is set.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_stream_next(mut stream: Mut<hbk_stream>, values: Mut<hbk_values>) -> hbk_status {
    values.answer_struct(|| {
        let found = stream.get()?.0.next_sample()?;
        let [gross, net, minimum, maximum, peak_to_peak] =
            [found.gross, found.net, found.minimum, found.maximum, found.peak_to_peak]
                .map(|value| value.unwrap_or(f64::NAN));
        let (status, lines) = (number(found.status), found.digital.map_or(0, number));
        Ok(hbk_values {
            size: 0,
            status,
            detailed_status: 0,
            lines,
            gross,
            net,
            minimum,
            maximum,
            peak_to_peak,
        })
    })
}

/// Closes the connection, and puts back the formats that the device had.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_stream_close(stream: Mut<hbk_stream>) {
    stream.destroy();
}
