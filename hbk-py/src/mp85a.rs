//! The MP85A driver.

use std::time::Duration;

use hbk::model::evaluation::{Band, Criteria, Position, Window};
use hbk::mp85a::objects::StopCondition;
use hbk::mp85a::{
    Card, Channel, Condition, Counters, Distribution, Identity, InputFunction, Limit, LimitSwitch, Mark,
    Mp85a, ParameterSet, ProcessFile, ProcessResult, ProcessSettings, Scaling, Status, Transducer,
    WindowStatistics,
};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::convert::{Bytes, Object, ToPython, choose, class, field, wrong_value};
use crate::error::malformed;
use crate::handle::{Held, held};

operations!(Mp85a, |press| {
    identity();
    clock();
    set_clock(time);
    set_passcode(passcode);
    enter_passcode(passcode);

    measure(channel);
    set_unit(channel, unit, decimals);
    set_filter(frequency);
    zero(channel, reference);
    clear_zero(channel);
    set_shunt(channel, on);
    teach_transducer_test(channel, tolerance);
    test_transducer(channel);
    set_transducer(channel, transducer);
    transducer(channel);
    set_scaling(channel, scaling);
    scaling(channel);
    measure_first_point(channel, value);
    measure_second_point(channel, value);
    scale_from_teds(channel, timeout);

    define_window(number, window: Window) => press.define_window(number, &window)?;
    window(number);
    clear_window(number);
    clear_windows();
    set_alarm_window(limits);
    alarm_window();
    set_range_window(limits);
    range_window();
    use_band(band: Band) => press.use_band(&band)?;
    use_envelope(envelope: Band) => press.use_envelope(&envelope)?;
    use_windows();
    criteria();
    set_criteria(criteria: Criteria) => press.set_criteria(&criteria)?;

    status();
    process_settings();
    set_process_settings(settings: ProcessSettings) => press.set_process_settings(&settings)?;
    set_workpiece_name(name: String) => press.set_workpiece_name(&name)?;
    wait_until_ready(timeout);
    start() => held(press.start()?);
    stop();
    next_process(after: Option<Held<ProcessResult>>) =>
        held(after.map_or_else(|| press.next_process(), |result| Ok(result.0.next_process()))?);
    wait_for_result(process: Held<Mark>, timeout: Duration) => press.wait_for_result(*process.0, timeout)?;
    last_result();
    curve(result: Option<Held<ProcessResult>>) =>
        result.map_or_else(|| press.curve(), |result| press.curve_of(&result.0))?;

    set_limit_switch(number, channel, switch);
    limit_switch(number, channel);
    clear_limit_switch(number, channel);
    is_limit_on(number, channel);
    assign_input(function, input);
    assign_output(output, function, inverted);
    set_data_bits(bits);
    set_virtual_input(input, high);
    io_state();

    load_parameter_set(set, timeout);
    save_parameter_set(set);
    current_parameter_set();
    counters();
    preset_counters(ok, nok);
    enable_statistics(enabled);
    window_statistics(parameter_set, window);
    clear_statistics();
    clear_all_statistics();
    save_statistics();
    load_statistics();

    storage();
    set_storage(location: Option<_>, method: Option<_>, curves: Option<_>, results: Option<_>, retention: Option<_>, format: Option<_>) => {
        let mut storage = press.storage()?;
        storage.location = location.unwrap_or(storage.location);
        storage.method = method.unwrap_or(storage.method);
        storage.curves = curves.unwrap_or(storage.curves);
        storage.results = results.unwrap_or(storage.results);
        storage.retention = retention.unwrap_or(storage.retention);
        storage.format = format.unwrap_or(storage.format);
        press.set_storage(storage)?
    };
    card();
    eject_card(timeout);
    initialize_card(timeout);
    take_file();
});

operations!(Mark, |mark| {
    describe() => format!("{mark:?}");
});

operations!(ProcessResult, |result| {
    describe() => result.to_string();
});

coded! {
    mp85a: CardError, CardState, FileFormat, Filter, InputRange, IoState, LimitDirection, OutputFunction,
    ProcessErrors, ProcessStatus, ProcessStatus2, Retention, SsiBitRate, SsiCoding, SsiResolution, SsiType,
    StorageLocation, StorageMethod, StoreCurves, StoreResults,
}

words! {
    Channel { "x" => Channel::X, "y" => Channel::Y }
    InputFunction {
        "start_stop" => InputFunction::StartStop,
        "zero_x" => InputFunction::Zero(Channel::X), "zero_y" => InputFunction::Zero(Channel::Y),
        "shunt_x" => InputFunction::Shunt(Channel::X), "shunt_y" => InputFunction::Shunt(Channel::Y),
        "transducer_test_x" => InputFunction::TransducerTest(Channel::X),
        "transducer_test_y" => InputFunction::TransducerTest(Channel::Y),
        "parameter_set_bit0" => InputFunction::ParameterSetBit(0),
        "parameter_set_bit1" => InputFunction::ParameterSetBit(1),
        "parameter_set_bit2" => InputFunction::ParameterSetBit(2),
        "parameter_set_bit3" => InputFunction::ParameterSetBit(3),
        "parameter_set_bit4" => InputFunction::ParameterSetBit(4),
        "clear_statistics" => InputFunction::ClearStatistics,
        "clear_all_statistics" => InputFunction::ClearAllStatistics,
        "save_statistics" => InputFunction::SaveStatistics,
        "switch1" => InputFunction::Switch(1), "switch2" => InputFunction::Switch(2),
        "switch3" => InputFunction::Switch(3), "switch4" => InputFunction::Switch(4),
        "switch5" => InputFunction::Switch(5),
    }
}

settings! {
    Scaling => "mp85a.Scaling" from Scaling::span(1.0, 1.0); { zero_signal, zero_value, span_signal, span_value }
    LimitSwitch => "mp85a.LimitSwitch" from LimitSwitch::above(0.0); { direction, level, hysteresis, in_verdict }
}

results! {
    Identity => "mp85a.Identity" |identity| { name, serial_number }
    Status => "mp85a.Status" |status| {
        process_number, process, background, errors,
        ready = status.is_ready(), running = status.is_running(), has_result = status.has_result(),
    }
    Counters => "mp85a.Counters" |counters| { processes, ok, nok }
    Distribution => "mp85a.Distribution" |spread| { mean, standard_deviation, extreme, classes = &spread.classes[..] }
    WindowStatistics => "mp85a.WindowStatistics" |statistics| { processes, processes_ok, ok, nok, minima, maxima }
    hbk::mp85a::StorageSettings => "mp85a.StorageSettings" |it| { location, method, curves, results, retention, format }
    Card => "mp85a.Card" |card| { state, error, free_kilobytes }
    ProcessFile => "mp85a.ProcessFile" |file| {
        name, attach, safe_name = file.safe_name(), content = Bytes(file.content.clone()),
    }
}

to_python! {
    Transducer => |this, py| {
        let kind = crate::convert::snake_case(this);
        match *this {
            Self::FullBridge(range) | Self::HalfBridge(range) | Self::Lvdt(range) | Self::Potentiometer(range) => {
                make!(py, "mp85a.Transducer", kind = kind, range = range)
            }
            Self::Counter { direction, zero_index } => {
                make!(py, "mp85a.Transducer", kind = kind, direction = direction, zero_index = zero_index)
            }
            Self::Ssi { kind: ssi_type, resolution, coding, bit_rate } => make!(
                py, "mp85a.Transducer",
                kind = kind, ssi_type = ssi_type, resolution = resolution, coding = coding, bit_rate = bit_rate,
            ),
            _ => make!(py, "mp85a.Transducer", kind = kind),
        }
    };
    ProcessSettings => |this, py| make!(
        py,
        "mp85a.ProcessSettings",
        start = condition(py, this.start.label(), this.start_at)?.unbind(),
        stop = condition(py, this.stop.label(), this.stop_at)?.unbind(),
        end = condition(py, this.end.label(), this.end_at)?.unbind(),
        overshoot_time = this.overshoot_time,
        standstill_time = this.standstill_time,
        max_time = this.max_time,
        increments = this.increments,
    );
}

from_python! {
    Limit => |object| Self::new(u8::from_python(object)?).ok_or_else(|| wrong_value("limit switches are 1 to 4"));
    ParameterSet => |object| {
        let (number, place) = (object.get_item(0)?, object.get_item(1)?);
        let short = || u16::from_python(&number);
        match choose(&place, &["flash", "card", "card_xml", "joint"].map(|word| (word, word)))? {
            "flash" => short().map(Self::Flash),
            "card" => short().map(Self::Card),
            "card_xml" => short().map(Self::CardXml),
            _ => u32::from_python(&number).map(Self::Joint),
        }
    };
    Transducer => |object| Ok(match field::<String>(object, "kind")?.as_str() {
        "full_bridge" => Self::FullBridge(field(object, "range")?),
        "half_bridge" => Self::HalfBridge(field(object, "range")?),
        "lvdt" => Self::Lvdt(field(object, "range")?),
        "potentiometer" => Self::Potentiometer(field(object, "range")?),
        "voltage" => Self::Voltage,
        "time" => Self::Time,
        "counter" => Self::Counter { direction: field(object, "direction")?, zero_index: field(object, "zero_index")? },
        "ssi" => Self::Ssi {
            kind: field(object, "ssi_type")?,
            resolution: field(object, "resolution")?,
            coding: field(object, "coding")?,
            bit_rate: field(object, "bit_rate")?,
        },
        other => return Err(wrong_value(format_args!("{other:?} is no kind of transducer"))),
    });
    Condition => |object| {
        let mut parts = Vec::new();
        for (below, above) in [("x_below", "x_above"), ("y_below", "y_above")] {
            let on_x = below.starts_with('x');
            parts.extend(match (field(object, below)?, field(object, above)?) {
                (None, None) => None,
                (Some(level), None) => Some(if on_x { Self::x_below(level) } else { Self::y_below(level) }),
                (None, Some(level)) => Some(if on_x { Self::x_above(level) } else { Self::y_above(level) }),
                _ => return Err(wrong_value(format_args!("a condition cannot have both {below} and {above}"))),
            });
        }
        parts.into_iter().reduce(Self::and).ok_or_else(|| wrong_value("a condition needs a level"))
    };
    ProcessSettings => |object| {
        let mut settings = Self::new();
        if let Some(start) = field(object, "start")? {
            settings = settings.start_when(start);
        }
        let stop = object.getattr("stop")?;
        if stop.is_instance_of::<PyString>() {
            let words = [("standstill", StopCondition::Standstill), ("x_returning", StopCondition::XReturning)];
            settings.stop = choose(&stop, &words)?;
        } else if let Some(stop) = field(object, "stop")? {
            settings = settings.stop_when(stop, 0.0);
        }
        if let Some(end) = field(object, "end")? {
            settings = settings.end_when(end);
        }
        settings.overshoot_time = field(object, "overshoot_time")?;
        settings.standstill_time = field(object, "standstill_time")?;
        settings.max_time = field(object, "max_time")?;
        settings.increments = field(object, "increments")?;
        Ok(settings)
    };
}

/// From a code's label, such as `x_below_y_above`, and the levels that go with it.
fn condition<'py>(py: Python<'py>, label: Option<&str>, at: Position) -> Object<'py> {
    let label = label
        .ok_or_else(|| malformed("the device has a condition that the manual does not list").raise(py))?;
    let levels = [("x_below", at.x), ("x_above", at.x), ("y_below", at.y), ("y_above", at.y)];
    let levels: Vec<(&str, &dyn ToPython)> = levels
        .iter()
        .filter(|(part, _)| label.contains(part))
        .map(|(part, level)| (*part, level as _))
        .collect();
    match label {
        "external" => ().to_python(py),
        _ if levels.is_empty() => label.to_python(py),
        _ => crate::convert::construct(&class(py, "mp85a.Condition")?, &levels),
    }
}
