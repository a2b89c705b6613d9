use std::time::Duration;

use hbk::ErrorKind::{Invalid, Refused, State, Unsupported};
use hbk::mp60::{
    AnalogScaling, FilterCharacteristic, FilterFrequency, InputRange, InputSettings, LimitSwitch, Mp60,
    OutputFunction, ParameterSet, RemoteFunction, Scaling, Signal, Unit, objects,
};
use hbk::od::mp85a::Channel;
use hbk::sim::{AnalogOutput, Fault, LinkFault, SimulatedDevice, Simulator, Transducer};
use hbk::{Model, Result};

use super::{PATIENCE, connect, fails, hold};

/// Runs each test in virtual time and over CANopen.
macro_rules! on_each_bus {
    ($($test:ident),+) => {
        mod direct {
            $(#[test]
            fn $test() -> hbk::Result<()> {
                let machine = super::SimulatedDevice::new(super::Model::Mp60)?;
                super::$test(&machine.connect().mp60()?, &machine)
            })+
        }

        mod canopen {
            $(#[test]
            fn $test() -> hbk::Result<()> {
                let simulator = super::Simulator::builder(super::Model::Mp60).slcan("0").speed(20.0).start()?;
                super::$test(&super::connect(&simulator, "")?.mp60()?, simulator.device())
            })+
        }
    };
}

on_each_bus!(torque, speed, peaks_and_limits, inputs_and_sets, faults, wrong_calls);

/// The first example of manual 7.4, with its shunt calibration.
fn torque(mp60: &Mp60, machine: &SimulatedDevice) -> Result<()> {
    let mut flange = Transducer::default();
    flange.shunt = 2000.0;
    machine.set_transducer(flange)?;
    mp60.set_input(InputSettings::one_track(InputRange::Khz100))?;
    mp60.set_unit(Unit::KilonewtonMetre, 2)?;
    mp60.set_scaling(Scaling::two_points((10.0, 0.0), (15.0, 100.0)))?;
    mp60.set_analog_output(AnalogScaling { source: Signal::Gross, zero: (0.0, 0.0), end: (100.0, 10.0) })?;
    hold(machine, 12_500.0)?;
    assert_eq!((mp60.measure(Signal::Gross)?, machine.analog_output()?), (50.0, AnalogOutput::Volts(5.0)));

    hold(machine, 10_250.0)?;
    mp60.measure_first_point(0.0)?;
    fails(mp60.measure_second_point(41.0), Invalid, "must differ");
    mp60.set_shunt(true)?;
    hold(machine, 10_250.0)?;
    mp60.measure_second_point(41.0)?;
    assert_eq!(mp60.scaling()?, Scaling::two_points((10.25, 0.0), (12.25, 41.0)));
    Ok(())
}

/// The second example: 6000 rpm at 360 pulses, quadrupled, are 144 kHz.
fn speed(mp60: &Mp60, machine: &SimulatedDevice) -> Result<()> {
    let mut input = InputSettings::encoder(InputRange::Mhz1);
    (input.quadrupling, input.glitch_filter) = (true, true);
    mp60.set_input(input)?;
    mp60.set_scaling(Scaling::span(144.0, 6000.0))?;
    mp60.set_filter(FilterFrequency::Hz200, FilterCharacteristic::Butterworth)?;
    hold(machine, -36_000.0)?;
    assert_eq!((mp60.measure(Signal::Gross)?, mp60.input()?), (-6000.0, input));
    assert_eq!(mp60.device().read("0x2190:1")?.number(), Some(958.0));
    Ok(())
}

fn peaks_and_limits(mp60: &Mp60, machine: &SimulatedDevice) -> Result<()> {
    mp60.set_filter(FilterFrequency::Off, FilterCharacteristic::Bessel)?;
    mp60.set_peak_memories(Signal::Net, 0.0)?;
    let delay = Duration::from_millis(20);
    let switch = LimitSwitch::above(Signal::PeakToPeak, 25.0).hysteresis(1.0).delays(delay, 2 * delay);
    mp60.set_limit_switch(3, switch)?;
    mp60.assign_output(2, OutputFunction::Limit3, false)?;
    assert_eq!((mp60.limit_switch(3)?, mp60.limit_switch(1)?), (Some(switch), None));
    hold(machine, 100.0)?;
    mp60.zero()?;
    hold(machine, 110.0)?;
    mp60.tare()?;
    mp60.clear_peaks()?;
    hold(machine, 130.0)?;
    assert!(!mp60.is_limit_on(3)?);
    hold(machine, 104.0)?;
    mp60.hold_peaks(true)?;
    hold(machine, 200.0)?;
    let values = mp60.values()?;
    assert_eq!([values.gross, values.net, values.maximum, values.minimum], [100.0, 90.0, 20.0, -6.0]);
    assert_eq!((values.peak_to_peak, mp60.is_limit_on(3)?, machine.outputs()?), (26.0, true, 0b10));
    mp60.clear_limit_switch(3)?;
    hold(machine, 200.0)?;
    assert_eq!(machine.outputs()?, 0);
    Ok(())
}

fn inputs_and_sets(mp60: &Mp60, machine: &SimulatedDevice) -> Result<()> {
    mp60.assign_input(RemoteFunction::Tare, Some(4))?;
    mp60.save_parameter_set(ParameterSet::Set2)?;
    mp60.load_parameter_set(ParameterSet::Factory, PATIENCE)?;
    hold(machine, 50.0)?;
    machine.set_inputs(0b1000)?;
    assert_eq!(mp60.measure(Signal::Net)?, 50.0);
    mp60.load_parameter_set(ParameterSet::Set2, PATIENCE)?;
    machine.set_inputs(0)?;
    machine.set_inputs(0b1000)?;
    assert_eq!((mp60.measure(Signal::Net)?, mp60.current_parameter_set()?), (0.0, ParameterSet::Set2));
    Ok(())
}

fn faults(mp60: &Mp60, machine: &SimulatedDevice) -> Result<()> {
    hold(machine, 150_000.0)?;
    fails(mp60.measure(Signal::Gross), State, "input overflow, gross overflow");
    fails(mp60.measure_first_point(0.0), State, "input overflow");
    hold(machine, 5.0)?;
    assert_eq!(mp60.measure(Signal::Gross)?, 5.0);
    fails(mp60.measure(Signal::Maximum), State, "maximum overflow");

    machine.set_fault(Fault::Eeprom, true)?;
    fails(mp60.save_parameter_set(ParameterSet::Set1), Refused, "parameter_set.save");
    fails(mp60.measure(Signal::Gross), State, "EEPROM");
    mp60.write(objects::transducer_error_input(), true.into())?;
    machine.set_fault(Fault::BrokenSensor(Channel::X), true)?;
    fails(mp60.measure(Signal::Net), State, "transducer error");
    Ok(())
}

fn wrong_calls(mp60: &Mp60, _: &SimulatedDevice) -> Result<()> {
    let switch = LimitSwitch::below(Signal::Net, 1.0);
    fails(mp60.set_limit_switch(5, switch), Invalid, "no limit switch 5");
    fails(mp60.set_limit_switch(1, switch.hysteresis(-1.0)), Invalid, "too low");
    fails(
        mp60.set_limit_switch(1, switch.delays(Duration::from_micros(1500), Duration::ZERO)),
        Invalid,
        "whole",
    );
    assert_eq!(
        mp60.read(objects::limit_source(objects::LimitSwitch::ALL[0]))?,
        Signal::Gross,
        "nothing was sent"
    );
    fails(mp60.assign_output(3, OutputFunction::Direction, false), Invalid, "cannot show direction");
    fails(mp60.assign_input(RemoteFunction::Zero, Some(0)), Invalid, "no input 0");
    fails(mp60.set_scaling(Scaling::span(0.0, 1.0)), Invalid, "span");
    fails(mp60.save_parameter_set(ParameterSet::Factory), Invalid, "set1");
    fails(mp60.measure(Signal::Off), Invalid, "not a measured value");
    fails(mp60.device().ml77b(), Unsupported, "not the mp60");
    Ok(())
}

#[test]
fn an_overflow_that_ends_during_the_call_does_not_pass() -> Result<()> {
    let machine = SimulatedDevice::new(Model::Mp60)?;
    let mp60 = machine.connect().mp60()?;
    hold(&machine, 150_000.0)?;
    // The signal is back in range by the time that the first reply arrives.
    machine.hold(5.0, 0.0)?;
    machine.inject_link_fault(LinkFault::Delay(Duration::from_millis(200)));
    fails(mp60.measure(Signal::Gross), State, "input overflow");
    assert_eq!(mp60.measure(Signal::Gross)?, 5.0);
    Ok(())
}

#[test]
fn the_zero_index_restarts_the_count() -> Result<()> {
    let machine = SimulatedDevice::new(Model::Mp60)?;
    let mp60 = machine.connect().mp60()?;
    let mut input = InputSettings::encoder(InputRange::Pulses);
    input.zero_index = true;
    mp60.set_input(input)?;
    hold(&machine, 1000.0)?;
    machine.pass_zero_index()?;
    hold(&machine, 500.0)?;
    hold(&machine, 0.0)?;
    assert_eq!(mp60.read(objects::input())?, 100.0);
    Ok(())
}

#[test]
fn saved_sets_outlast_the_simulator() -> Result<()> {
    let folder = tempfile::tempdir().unwrap();
    let start = || Simulator::builder(Model::Mp60Dp).state(folder.path()).build_virtual()?.connect().mp60();
    let mp60 = start()?;
    mp60.set_scaling(Scaling::span(2.0, 3.0))?;
    mp60.save_parameter_set(ParameterSet::Set4)?;
    drop(mp60);
    assert_eq!(start()?.scaling()?, Scaling::span(2.0, 3.0));
    Ok(())
}
