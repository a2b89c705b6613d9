use std::time::Duration;

use hbk::files::Curve;
use hbk::model::Moment;
use hbk::sim::{LinkFault, Simulator, Source};
use hbk::{Connector, Device, ErrorKind, Model};

use crate::{assert_fails, virtual_mp85a};

const MINUTE: Duration = Duration::from_secs(60);

fn number(device: &Device, name: &str) -> f64 {
    device.read(name).unwrap().number().unwrap()
}

#[track_caller]
fn assert_near(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not {expected}");
}

#[test]
fn a_replay_rests_plays_by_its_times_and_holds() {
    let (simulated, device) = virtual_mp85a();
    let curve = Curve::new(vec![1.0, 3.0, 3.0], vec![0.0, 8.0, 2.0], Some(vec![10.0, 12.0, 13.0])).unwrap();
    simulated.set_source(Source::replay(&curve).unwrap());
    let x_and_y_after = |millis| {
        simulated.advance(Duration::from_millis(millis)).unwrap();
        (number(&device, "gross.x"), number(&device, "gross.y"))
    };
    assert_eq!(x_and_y_after(5000), (1.0, 0.0));
    device.mp85a().unwrap().start().unwrap();
    // The filter lags by a few milliseconds.
    let (x, y) = x_and_y_after(500);
    assert_near(x, 1.5, 0.01);
    assert_near(y, 2.0, 0.04);
    assert_near(x_and_y_after(2000).1, 5.0, 0.06);
    assert_eq!(x_and_y_after(3000), (3.0, 2.0));
    device.mp85a().unwrap().stop().unwrap();
    assert_eq!(x_and_y_after(1000), (1.0, 0.0));
}

#[test]
fn a_replay_without_times_takes_one_row_a_sample() {
    let (simulated, device) = virtual_mp85a();
    let ramp: Vec<f32> = (0..4800).map(|row| row as f32 / 1000.0).collect();
    simulated.set_source(Source::replay(&Curve::new(ramp.clone(), ramp, None).unwrap()).unwrap());
    device.mp85a().unwrap().start().unwrap();
    simulated.advance(Duration::from_secs(1)).unwrap();
    assert_near(number(&device, "gross.x"), 2.4, 0.02);
}

#[test]
fn a_curve_that_cannot_be_replayed_is_refused() {
    let backwards = Curve::new(vec![0.0; 3], vec![0.0; 3], Some(vec![0.0, 2.0, 1.0])).unwrap();
    assert_fails(Source::replay(&backwards), ErrorKind::Invalid, "point 3");
    assert_fails(Source::replay(&Curve::new(vec![], vec![], None).unwrap()), ErrorKind::Invalid, "no points");
    assert_fails(Source::hold(f32::NAN, 0.0), ErrorKind::Invalid, "finite");
}

#[test]
fn cycles_keep_their_period_however_time_is_stepped() {
    let last_curve = |step: Duration| {
        let simulated =
            Simulator::builder(Model::Mp85a).cycles(5, Duration::from_secs(2)).build_virtual().unwrap();
        let run_for = |seconds| {
            (0..Duration::from_secs(seconds).as_micros() / step.as_micros())
                .for_each(|_| simulated.advance(step).unwrap())
        };
        run_for(7);
        assert_eq!((simulated.completed_strokes(), simulated.pending_strokes()), (3, 2));
        run_for(21);
        assert_eq!(number(&simulated.connect(), "process.number"), 5.0);
        simulated.connect().mp85a().unwrap().curve().unwrap().points().collect::<Vec<_>>()
    };
    assert_eq!(last_curve(Duration::from_secs(7)), last_curve(Duration::from_micros(1750)));
}

#[test]
fn a_stroke_leaves_start_and_end_to_the_devices_own_conditions() {
    let (simulated, device) = virtual_mp85a();
    // Start above x = 0.5; leaving that condition on the way back is the end.
    device.write("start.condition", 2).unwrap();
    device.write("start.x", 0.5).unwrap();
    for expected in [1.0, 2.0, 3.0] {
        simulated.run_stroke(MINUTE).unwrap();
        simulated.advance(Duration::from_millis(200)).unwrap();
        assert_eq!(number(&device, "process.number"), expected);
        assert_near(device.mp85a().unwrap().curve().unwrap().x()[0].into(), 0.5, 0.02);
    }
}

#[test]
fn the_press_makes_mostly_full_strokes_and_the_same_for_the_same_seed() {
    let ends = |seed| {
        let simulated = Simulator::builder(Model::Mp85a).seed(seed).build_virtual().unwrap();
        let mp85a = simulated.connect().mp85a().unwrap();
        let stroke = |_| {
            simulated.run_stroke(MINUTE).unwrap();
            mp85a.wait_until_ready(MINUTE).unwrap();
            number(mp85a.device(), "process.last_x")
        };
        (0..20).map(stroke).collect::<Vec<_>>()
    };
    let seven = ends(7);
    assert!(seven.iter().filter(|end| (*end - 10.0).abs() < 0.1).count() >= 15, "{seven:?}");
    assert_eq!(seven, ends(7));
    assert_ne!(seven, ends(8));
}

#[test]
fn a_users_sensors_are_asked_for_each_sample() {
    let (simulated, device) = virtual_mp85a();
    let mut samples = 0.0;
    simulated.set_sensors(move |_: Moment| {
        samples += 1.0;
        [samples / 1000.0, 0.0]
    });
    simulated.advance(Duration::from_secs(2)).unwrap();
    assert_near(number(&device, "gross.x"), 4.8, 0.02);
}

#[test]
fn link_faults_cost_virtual_time_and_spare_the_write() {
    let (simulated, device) = virtual_mp85a();
    let start = simulated.time();
    simulated.inject_link_fault(LinkFault::Delay(Duration::from_millis(300)));
    simulated.inject_link_fault(LinkFault::Drop);
    device.read("gross.x").unwrap();
    assert_fails(device.write("start.x", 4), ErrorKind::Timeout, "start.x");
    assert_eq!(simulated.time() - start, Duration::from_millis(300) + Connector::DEFAULT_TIMEOUT);
    assert_eq!(number(&device, "start.x"), 4.0);
}

#[test]
fn the_devices_of_a_line_are_independent_and_reconnected_after_a_cut() {
    let simulator = Simulator::builder(Model::Mp85a).count(3).start().unwrap();
    let connector = Connector::new().timeout(MINUTE);
    let devices: Vec<_> = simulator.urls().map(|url| connector.connect(url).unwrap()).collect();
    devices[1].write("start.x", 7).unwrap();
    simulator.devices()[1].inject_link_fault(LinkFault::Disconnect);
    assert_fails(devices[1].read("start.x"), ErrorKind::Link, "closed the connection");
    assert_eq!(devices.iter().map(|device| number(device, "start.x")).collect::<Vec<_>>(), [0.0, 7.0, 0.0]);
}

#[test]
fn wrong_options_are_named() {
    let mp85a = || Simulator::builder(Model::Mp85a);
    assert_fails(mp85a().dp("pty").start(), ErrorKind::Invalid, "no PROFIBUS interface");
    assert_fails(
        Simulator::builder(Model::Mp60).tcp("0").start(),
        ErrorKind::Invalid,
        "no Ethernet interface",
    );
    assert_fails(mp85a().count(0).start(), ErrorKind::Invalid, "1 to 254");
    assert_fails(mp85a().tcp("127.0.0.1").start(), ErrorKind::Invalid, "HOST:PORT");
    let running = mp85a().start().unwrap();
    assert_fails(
        mp85a().tcp(&running.url()["tcp://".len()..]).start(),
        ErrorKind::Link,
        "cannot listen on 127.0.0.1",
    );
}
