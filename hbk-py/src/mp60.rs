//! The MP60 driver.

use hbk::mp60::{
    AnalogScaling, InputRange, InputSettings, LimitSwitch, Mp60, RemoteFunction, Signal, Values,
};

operations!(Mp60, |amplifier| {
    measure(signal);
    values();
    status();
    zero();
    tare();
    set_shunt(on);
    clear_peaks();
    hold_peaks(hold);
    set_peak_memories(source, discharge);
    load_parameter_set(set, timeout);
    save_parameter_set(set);
    current_parameter_set();
    assign_input(function, input);
    assign_output(output, function, inverted);
    set_limit_switch(number, switch);
    limit_switch(number);
    clear_limit_switch(number);
    is_limit_on(number);
    set_input(settings);
    input();
    set_unit(unit, decimals);
    set_scaling(scaling);
    scaling();
    measure_first_point(value);
    measure_second_point(value);
    set_filter(frequency, characteristic);
    set_analog_output(source, zero, end) => amplifier.set_analog_output(AnalogScaling { source, zero, end })?;
});

coded! {
    mp60: DetailedStatus, FilterCharacteristic, FilterFrequency, InputRange, OutputFunction,
    ParameterSet, Signal, Status, Unit,
}

words! {
    RemoteFunction {
        "zero" => RemoteFunction::Zero, "tare" => RemoteFunction::Tare, "shunt" => RemoteFunction::Shunt,
        "follow_maximum" => RemoteFunction::FollowMaximum, "follow_minimum" => RemoteFunction::FollowMinimum,
        "hold_maximum" => RemoteFunction::HoldMaximum, "hold_minimum" => RemoteFunction::HoldMinimum,
        "set_bit0" => RemoteFunction::SetBit0, "set_bit1" => RemoteFunction::SetBit1,
    }
}

settings! {
    LimitSwitch => "mp60.LimitSwitch" from LimitSwitch::above(Signal::Gross, 0.0); {
        source, direction, level, hysteresis, on_delay, off_delay,
    }
    InputSettings => "mp60.InputSettings" from InputSettings::one_track(InputRange::Khz20); {
        range, f2, direction, quadrupling, zero_index, trigger_level, glitch_filter, error_input,
    }
}

results! {
    Values => "mp60.Values" |values| { gross, net, maximum, minimum, peak_to_peak, status, detailed_status }
}
