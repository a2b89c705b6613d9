//! The simulator's CAN endpoints.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::Duration;

use hbk::Model;
use hbk::canopen::Command;
use hbk::sim::Simulator;

use crate::{PATIENCE, address, connect, number, start};

fn exchange(client: &mut TcpStream, request: &str, answer: &str) {
    client.set_read_timeout(Some(PATIENCE)).unwrap();
    client.write_all(request.as_bytes()).unwrap();
    let mut found = vec![0; answer.len()];
    client.read_exact(&mut found).unwrap();
    assert_eq!(String::from_utf8(found).unwrap(), answer);
}

#[test]
fn clients_hear_each_other_and_the_device_but_not_themselves() {
    let simulator = Simulator::start(Model::Mp60).unwrap();
    let [mut listener, mut talker] = [(); 2].map(|()| TcpStream::connect(address(&simulator)).unwrap());
    exchange(&mut talker, "\rC\rS8\rO\rt60Z\r", "\r\r\r\x07");
    exchange(&mut talker, "r7031\r", "t70317F\r");
    exchange(&mut listener, "", "r7031\rt70317F\r");
}

#[test]
fn one_device_answers_on_ethernet_and_can_at_once() {
    let simulator = Simulator::builder(Model::Mp85a).tcp("0").slcan("0").address(9).start().unwrap();
    let [ethernet, can] = [0, 1].map(|place| connect(simulator.urls().nth(place).unwrap()));
    ethernet.write("filter", 949.0).unwrap();
    can.write("canopen.guard_time", 250.0).unwrap();
    assert_eq!((number(&can, "filter"), number(&ethernet, "canopen.guard_time")), (949.0, 250.0));
    assert_eq!((number(&ethernet, "tpdo1.id"), number(&ethernet, "can.address")), (f64::from(0x189), 9.0));
    assert_eq!(ethernet.canopen().unwrap_err().kind(), hbk::ErrorKind::Unsupported);
}

#[test]
fn a_stalled_and_a_flooding_client_hold_up_nobody() {
    let (simulator, device) = start(Model::Mp85a);
    let _stalled = TcpStream::connect(address(&simulator)).unwrap();
    let mut flooding = TcpStream::connect(address(&simulator)).unwrap();
    let flood = std::thread::spawn(move || {
        while flooding.write_all("t12381122334455667788\r".repeat(500).as_bytes()).is_ok() {}
    });
    let node = device.canopen().unwrap();
    node.set_send_period(Duration::from_millis(1)).unwrap();
    node.command(Command::Start).unwrap();
    (0..500).for_each(|_| assert_eq!(number(&device, "gross.y"), 2.5));
    drop(simulator);
    flood.join().unwrap();
}

#[test]
fn a_simulator_joins_another_bus() {
    let host = Simulator::start(Model::Mp60).unwrap();
    let link = format!("slcan+tcp://{}", address(&host));
    let guest = Simulator::builder(Model::Mp85a).can(&link).address(4).start().unwrap();
    assert_eq!(guest.url(), format!("canopen+{link}?node=4"));
    // Another spelling of the host gives a link of its own, so the frames really cross the bus.
    let remote = connect(&guest.url().replace("127.0.0.1", "localhost"));
    assert_eq!([remote.model(), connect(guest.url()).model()], [Model::Mp85a; 2]);
}

#[test]
fn resetting_an_mp85a_drops_what_was_not_saved() {
    let (_simulator, device) = start(Model::Mp85a);
    device.write("start.x", 3.0).unwrap();
    device.canopen().unwrap().command(Command::ResetNode).unwrap();
    assert_eq!(number(&device, "start.x"), 0.0);
}

#[test]
fn resetting_an_mp60_drops_what_was_not_saved() {
    let (_simulator, device) = start(Model::Mp60);
    device.write("decimals", 3.0).unwrap();
    device.canopen().unwrap().command(Command::ResetNode).unwrap();
    assert_eq!(number(&device, "decimals"), 1.0);
}
