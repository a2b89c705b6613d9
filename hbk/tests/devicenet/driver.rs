//! The driver's methods, on the bus and without one.

use std::time::Duration;

use hbk::digiclip::{
    Control1, Counter, Digiclip, Filter, Limit, LimitSource, LimitStates, LimitSwitch, Lines, Output,
    OutputSource, Peak, Point, Scaling, Scope, Signal, Unit,
};
use hbk::od::mp85a::Channel;
use hbk::sim::{Fault, SimulatedDevice, Teds};
use hbk::{ErrorKind, Model};

use crate::{PATIENCE, connect, simulator};

fn on_both(test: impl Fn(&Digiclip, &SimulatedDevice)) {
    let simulator = simulator();
    test(&connect(simulator.url()).digiclip().unwrap(), simulator.device());
    let simulated = SimulatedDevice::new(Model::Df31dn).unwrap();
    load(&simulated, 0.5);
    test(&simulated.connect().digiclip().unwrap(), &simulated);
}

fn load(simulated: &SimulatedDevice, signal: f32) {
    simulated.hold(signal, 0.0).unwrap();
    simulated.advance(Duration::from_millis(100)).unwrap();
}

#[test]
fn it_scales_zeroes_and_tares() {
    on_both(|amplifier, simulated| {
        amplifier.set_scaling(Scaling::span(2.0, 100.0)).unwrap();
        amplifier.set_unit(Unit::Kilogram, 1).unwrap();
        amplifier.zero().unwrap();
        load(simulated, 1.0);
        amplifier.tare().unwrap();
        amplifier.set_peak_source(Peak::Minimum, Signal::Net).unwrap();
        load(simulated, 1.5);
        amplifier.clear_peaks().unwrap();
        amplifier.hold_peaks(true).unwrap();
        load(simulated, 2.0);
        let values = amplifier.measure().unwrap();
        assert_eq!((values.gross, values.net, values.maximum, values.minimum), (75.0, 50.0, 50.0, 25.0));
        assert_eq!(amplifier.device().read("gross_fixed").unwrap().number(), Some(750.0));

        amplifier.measure_point(Point::ALL[1], 8.0).unwrap();
        assert_eq!(amplifier.scaling().unwrap(), Scaling::span(2.0, 8.0));
    });
}

#[test]
fn a_bad_scaling_is_not_sent_or_is_reported() {
    on_both(|amplifier, _| {
        for scaling in [Scaling::span(0.0, 1.0), Scaling::two_points((3.0, 3.0), (4.0, f32::NAN))] {
            assert_eq!(amplifier.set_scaling(scaling).unwrap_err().kind(), ErrorKind::Invalid);
        }
        assert_eq!(amplifier.scaling().unwrap(), Scaling::span(1.0, 1.0));
        assert_eq!(amplifier.set_scaling(Scaling::span(1.0, 1e7)).unwrap_err().kind(), ErrorKind::State);
    });
}

#[test]
fn an_invalid_value_is_an_error_that_names_its_cause() {
    on_both(|amplifier, simulated| {
        simulated.set_fault(Fault::BrokenSensor(Channel::X), true).unwrap();
        assert!(amplifier.measure().unwrap_err().to_string().contains("terminal1"));
        assert_eq!(amplifier.zero().unwrap_err().kind(), ErrorKind::State);
        simulated.set_fault(Fault::BrokenSensor(Channel::X), false).unwrap();
        assert_eq!(amplifier.measure().unwrap().gross, 0.5);
    });
}

#[test]
fn limit_switches_reach_the_outputs_and_the_input_acts() {
    on_both(|amplifier, simulated| {
        let switch = LimitSwitch::above(LimitSource::Net, 0.25).hysteresis(0.125);
        amplifier.set_limit_switch(Limit::ALL[2], switch).unwrap();
        amplifier.assign_output(Output::ALL[1], OutputSource::LIMIT3).unwrap();
        amplifier.assign_input(Control1::TARE).unwrap();
        amplifier.set_monitored_range(0.0..=0.25).unwrap();
        assert_eq!(amplifier.limit_switch(Limit::ALL[2]).unwrap(), switch);
        assert_eq!(
            (amplifier.limit_states().unwrap(), simulated.outputs().unwrap()),
            (LimitStates::LIMIT3, 0b10)
        );
        simulated.set_inputs(1).unwrap();
        assert_eq!(
            (amplifier.active_lines().unwrap(), amplifier.status().unwrap().bits()),
            (Lines::INPUT, 8)
        );
    });
}

#[test]
fn it_reads_the_teds_and_keeps_the_counters() {
    on_both(|amplifier, simulated| {
        let mut teds = Teds::new("Nm", (0.1, 1.0), (1.5, 2500.0));
        (teds.comment, teds.serial_number) = ("a comment that fills all of its 45 characters", 4711);
        simulated.set_teds(Channel::X, Some(teds.clone())).unwrap();
        assert_eq!(
            amplifier.scale_from_teds(Unit::KilonewtonMetre).unwrap().points,
            [(0.1, 0.001), (1.5, 2.5)]
        );
        assert_eq!(amplifier.scale_from_teds(Unit::Newton).unwrap_err().kind(), ErrorKind::Refused);
        let info = amplifier.teds().unwrap().unwrap();
        assert_eq!((info.comment.as_str(), info.serial_number), (teds.comment, 4711));

        amplifier.set_counter(Counter::ALL[13], 40).unwrap();
        amplifier.add_to_counter(Counter::ALL[13], 2).unwrap();
        assert_eq!(amplifier.counter(Counter::ALL[13]).unwrap(), 42);
        simulated.set_teds(Channel::X, None).unwrap();
        assert_eq!(amplifier.teds().unwrap(), None);
    });
}

#[test]
fn a_restart_keeps_only_what_was_saved() {
    let simulator = simulator();
    let amplifier = hbk::connect(simulator.url()).unwrap().digiclip().unwrap();
    amplifier.set_filter(Filter::Hz10).unwrap();
    amplifier.save(Scope::Application).unwrap();
    amplifier.load_factory_settings(Scope::All).unwrap();
    assert!(amplifier.has_unsaved_changes().unwrap());
    let bus = crate::Raw::new(&simulator, &[0x42F]);
    amplifier.restart(PATIENCE).unwrap();
    bus.await_frame("42F#00890301000000");
    assert_eq!(amplifier.read(hbk::digiclip::objects::filter()).unwrap(), Filter::Hz10);
}

#[test]
fn the_built_in_press_loads_the_built_in_transducer() {
    let simulated = SimulatedDevice::new(Model::Df30dn).unwrap();
    let amplifier = simulated.connect().digiclip().unwrap();
    amplifier.scale_from_teds(Unit::Kilonewton).unwrap();
    simulated.run_stroke(PATIENCE).unwrap();
    let force = amplifier.measure().unwrap().maximum;
    assert!((4.0..12.0).contains(&force), "{force} kN");
}
