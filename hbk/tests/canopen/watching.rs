//! `Device::watch` on PDOs.

use std::time::Duration;

use hbk::canopen::{Command, Pdo, Settings, State};
use hbk::{Device, Model, Watch};

use crate::{number, start};

const INTERVAL: Duration = Duration::from_millis(20);

fn sample(watch: &mut Watch) -> (bool, Vec<f64>) {
    let readings = watch.next_sample().unwrap().readings;
    (watch.is_streamed(), readings.iter().map(|reading| reading.number().unwrap()).collect())
}

fn snapshot(device: &Device) -> (State, f64, Vec<Settings>) {
    let node = device.canopen().unwrap();
    let rate = if device.model() == Model::Mp60 { "0x2411:1" } else { "0x2411:0" };
    let pdos = (1..=2).map(|number| node.pdo(Pdo::transmit(number).unwrap()).unwrap()).collect();
    (node.state().unwrap(), number(device, rate), pdos)
}

#[test]
fn a_free_nodes_pdos_are_borrowed_and_given_back() {
    for (model, objects, values) in [
        (Model::Mp85a, &["gross.y", "status.x", "gross.x", "gross.y"][..], &[2.5, 0.0, 1.5, 2.5][..]),
        (Model::Mp60, &[], &[1.5, 1.5]),
    ] {
        let (_simulator, device) = start(model);
        let before = snapshot(&device);
        let mut watch = device.watch(objects.iter().copied(), INTERVAL).unwrap();
        (0..3).for_each(|_| assert_eq!(sample(&mut watch), (true, values.to_vec())));
        let (state, _, pdos) = snapshot(&device);
        assert_eq!((state, pdos[1].cob_id.id()), (State::Operational, Some(0x483)));
        hbk::interruptible(|| true, || drop(watch));
        assert_eq!(snapshot(&device), before);
    }
}

#[test]
fn a_running_node_is_only_listened_to() {
    let (_simulator, device) = start(Model::Mp85a);
    let node = device.canopen().unwrap();
    device.write("can.pdo_format", "float").unwrap();
    node.set_send_period(Duration::from_millis(5)).unwrap();
    node.command(Command::Start).unwrap();
    let before = snapshot(&device);
    for (objects, streamed) in [(["gross.x", "status.y"], true), (["gross.x", "status2.y"], false)] {
        let mut watch = device.watch(objects, INTERVAL).unwrap();
        assert_eq!(sample(&mut watch), (streamed, vec![1.5, 0.0]));
        assert_eq!(snapshot(&device), before);
    }
    assert_eq!(snapshot(&device), before);
}

#[test]
fn a_controller_that_takes_over_gets_its_pdos_and_keeps_its_state() {
    for samples_afterwards in [true, false] {
        let (_simulator, device) = start(Model::Mp85a);
        let (_, rate, pdos) = snapshot(&device);
        let mut watch = device.watch(["gross.x"], INTERVAL).unwrap();
        device.canopen().unwrap().command(Command::Start).unwrap();
        if samples_afterwards {
            assert_eq!(sample(&mut watch), (false, vec![1.5]));
        }
        drop(watch);
        assert_eq!(snapshot(&device), (State::Operational, rate, pdos));
    }
}

#[test]
fn what_pdos_cannot_do_is_polled() {
    let (_simulator, device) = start(Model::Mp85aDp);
    let before = snapshot(&device);
    // The DP variants refuse a period of 10 ms or less, and no variant takes 7 s.
    for (object, millis) in [("filter", 20), ("gross.x", 5), ("gross.x", 7000)] {
        assert!(!sample(&mut device.watch([object], Duration::from_millis(millis)).unwrap()).0);
    }
    assert_eq!(snapshot(&device), before);
    device.write("canopen.guard_time", 100.0).unwrap();
    assert_eq!(sample(&mut device.watch(["gross.x"], INTERVAL).unwrap()), (false, vec![1.5]));
}
