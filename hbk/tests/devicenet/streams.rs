//! I/O data.

use std::time::Duration;

use hbk::digiclip::{Control1, Control2, InputFormat, Lines, Trigger};
use hbk::sim::SimulatedDevice;
use hbk::{ErrorKind, Model};

use crate::{Raw, connect, eventually, simulator};

const INTERVAL: Duration = Duration::from_millis(20);

#[test]
fn every_format_of_every_trigger_gives_the_same_values() {
    let simulator = simulator();
    for device in [connect(simulator.url()), simulator.device().connect()] {
        let amplifier = device.digiclip().unwrap();
        device.write("tare", 0.125).unwrap();
        for trigger in
            [Trigger::Poll, Trigger::Strobe, Trigger::Cyclic(INTERVAL), Trigger::ChangeOfState(INTERVAL)]
        {
            for &format in InputFormat::ALL {
                let stream = amplifier.stream(trigger, format);
                if trigger != Trigger::Poll && format.code() > 3 {
                    assert_eq!(stream.unwrap_err().kind(), ErrorKind::Invalid);
                    continue;
                }
                let has = |word: &str, value: f64| format.label().unwrap().contains(word).then_some(value);
                for sample in stream.unwrap().take(2).map(Result::unwrap) {
                    assert_eq!(
                        (sample.gross, sample.net),
                        (has("gross", 0.5), has("net", 0.375)),
                        "{format}"
                    );
                    assert_eq!((sample.minimum, sample.maximum), (has("min", 0.5), has("max", 0.5)));
                    assert_eq!(sample.peak_to_peak, has("peak_to_peak", 0.0));
                }
            }
        }
        for format in ["199/1/1", "199/1/2", "199/1/3", "199/1/4"] {
            assert_eq!(device.read(format).unwrap().number(), Some(0.0));
        }
    }
}

#[test]
fn a_poll_leaves_the_control_bytes_alone_until_it_is_given_some() {
    let simulator = simulator();
    let device = connect(simulator.url());
    let mut stream = device.digiclip().unwrap().stream(Trigger::Poll, InputFormat::Net).unwrap();
    device.write("control1", "hold_max").unwrap();
    assert_eq!(stream.next_sample().unwrap().net, Some(0.5));
    assert_eq!(device.read("control1").unwrap().number(), Some(64.0));
    stream.set_controls(Control1::TARE, Control2::empty()).unwrap();
    assert_eq!(stream.next_sample().unwrap().net, Some(0.0));
    assert!(stream.set_controls(Control1::empty(), Control2::TEDS | Control2::ZERO).is_err());
}

#[test]
fn a_write_of_the_format_or_the_decimal_places_never_falsifies_a_sample() {
    let simulator = simulator();
    let device = connect(simulator.url());
    let open = |trigger| device.digiclip().unwrap().stream(trigger, InputFormat::GrossFixed).unwrap();
    let mut streams =
        [open(Trigger::Poll), open(Trigger::Strobe), open(Trigger::Cyclic(Duration::from_millis(2)))];
    for (object, value) in [("decimals", 1), ("199/1/2", 1), ("199/1/3", 1), ("199/1/4", 1), ("decimals", 5)]
    {
        simulator.device().advance(Duration::from_millis(10)).unwrap();
        device.write(object, value).unwrap();
        for stream in &mut streams {
            assert!(stream.take(3).all(|sample| sample.unwrap().gross == Some(0.5)), "after {object}");
        }
    }
    let second = device.digiclip().unwrap().stream(Trigger::ChangeOfState(INTERVAL), InputFormat::Net);
    assert_eq!(second.unwrap_err().kind(), ErrorKind::State);
}

#[test]
fn a_change_comes_by_itself_and_is_acknowledged() {
    let simulator = simulator();
    let amplifier = connect(simulator.url()).digiclip().unwrap();
    let bus = Raw::new(&simulator, &[0x42A]);
    let mut stream =
        amplifier.stream(Trigger::ChangeOfState(Duration::from_secs(60)), InputFormat::Gross).unwrap();
    assert_eq!(stream.next_sample().unwrap().digital, Some(Lines::empty()));
    bus.await_frame("42A#");
    simulator.device().set_inputs(1).unwrap();
    eventually(|| stream.next_sample().unwrap().digital == Some(Lines::INPUT));
}

#[test]
fn a_stream_opens_again_when_the_slave_has_dropped_it() {
    let simulator = simulator();
    let amplifier = connect(simulator.url()).digiclip().unwrap();
    let mut stream = amplifier.stream(Trigger::Cyclic(INTERVAL), InputFormat::Gross).unwrap();
    // The session is idle, so it ignores the answer to this release in its name.
    Raw::new(&simulator, &[0x42B]).expect("42E#3E4C030120", "42B#3ECC");
    simulator.device().hold(1.0, 0.0).unwrap();
    eventually(|| stream.next_sample().is_ok_and(|sample| sample.gross == Some(1.0)));
}

#[test]
fn in_virtual_time_a_cyclic_stream_steps_the_model() {
    let simulated = SimulatedDevice::new(Model::Df30dn).unwrap();
    let amplifier = simulated.connect().digiclip().unwrap();
    let start = simulated.time();
    assert_eq!(
        amplifier.stream(Trigger::Cyclic(INTERVAL), InputFormat::Gross).unwrap().take(51).flatten().count(),
        51
    );
    assert_eq!(simulated.time() - start, Duration::from_secs(1));
    for interval in [Duration::ZERO, Duration::from_secs(66), Duration::MAX] {
        assert!(amplifier.stream(Trigger::Cyclic(interval), InputFormat::Gross).is_err());
    }
}
