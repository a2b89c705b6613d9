//! The digiCLIP driver.

use hbk::digiclip::{
    Counter, Digiclip, Identity, IoSample, Limit, LimitSwitch, Measurement, Output, Peak, Point, Scaling,
    Scope, Stream, TedsInfo, Trigger,
};

use crate::convert::{Bytes, FromPython, choose, wrong_value};
use crate::gil::Turns;
use crate::handle::held;
use pyo3::prelude::*;

operations!(Digiclip, |amplifier| {
    measure();
    status();
    zero();
    tare();
    autocalibrate();
    set_filter(frequency);
    set_peak_source(peak, source);
    hold_peaks(hold);
    clear_peaks();
    set_limit_switch(number, switch);
    limit_switch(number);
    limit_states();
    set_monitored_range(range);
    assign_input(actions);
    assign_output(output, sources);
    active_lines();
    scaling() => amplifier.scaling()?.points.to_vec();
    set_scaling(first, second) => amplifier.set_scaling(Scaling::two_points(first, second))?;
    measure_point(point, value);
    scale_from_teds(unit) => amplifier.scale_from_teds(unit)?.points.to_vec();
    set_unit(unit, decimals);
    teds();
    counter(number);
    add_to_counter(number, increment);
    set_counter(number, count);
    identity();
    save(scope);
    has_unsaved_changes();
    load_factory_settings(scope);
    restart(timeout);
    stream(trigger, format) => held(Turns::new(amplifier.stream(trigger, format)?));
});

operations!(Turns<Stream>, |stream| {
    next() => stream.take()?.next_sample()?;
    set_controls(first, second) => stream.take()?.set_controls(first, second)?;
});

coded! {
    digiclip: Control1, Control2, DetailedStatus, Filter, InputFormat, LimitMode, LimitSource, LimitStates, Lines,
    OutputSource, Signal, Status, Unit,
}

words! {
    Peak { "maximum" => Peak::Maximum, "minimum" => Peak::Minimum }
    Scope { "all" => Scope::All, "communication" => Scope::Communication, "application" => Scope::Application }
}

settings! {
    LimitSwitch => "digiclip.LimitSwitch" from LimitSwitch::above(hbk::digiclip::LimitSource::Gross, 0.0); {
        source, mode, level, hysteresis,
    }
}

results! {
    Measurement => "digiclip.Measurement" |values| { gross, net, minimum, maximum, status }
    IoSample => "digiclip.IoSample" |sample| { gross, net, minimum, maximum, peak_to_peak, status, digital }
    Identity => "digiclip.Identity" |identity| { name, serial_number, revision }
    TedsInfo => "digiclip.TedsInfo" |teds| {
        id = Bytes(teds.id.clone()), manufacturer, model, version_letter, version_number, serial_number,
        calibration_day, calibration_period, calibration_initials, comment,
    }
}

macro_rules! numbered {
    ($($type:ty),+) => {$(
        from_python!($type => |object| {
            let number = u8::from_python(object)?;
            Self::new(number).ok_or_else(|| wrong_value(format_args!("{number} is not from 1 to {}", Self::ALL.len())))
        };);
    )+};
}

numbered!(Limit, Output, Point, Counter);

from_python! {
    Trigger => |object| {
        let period = FromPython::from_python(&object.get_item(1)?)?;
        let triggers = [
            ("poll", Self::Poll),
            ("strobe", Self::Strobe),
            ("cyclic", Self::Cyclic(period)),
            ("change_of_state", Self::ChangeOfState(period)),
        ];
        choose(&object.get_item(0)?, &triggers)
    };
}
