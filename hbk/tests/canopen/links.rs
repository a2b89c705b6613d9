//! URLs, detection, shared links and link failures.

use std::time::Duration;

use hbk::can::Frame;
use hbk::can::canopen::{Node, NodeId};
use hbk::can::phy::{Hub, Link};
use hbk::can::profiles;
use hbk::od::Instant;
use hbk::sim::{LinkFault, SimulatedDevice, Simulator};
use hbk::{Bus, CanBus, Connector, ErrorKind, Model};

use crate::{PATIENCE, address, connect, number, start};

#[test]
fn every_model_is_detected() {
    for &model in Model::ALL.iter().filter(|model| model.has_bus(Bus::CanOpen)) {
        let (_simulator, device) = start(model);
        assert_eq!((device.model(), device.bus()), (model, Some(Bus::CanOpen)));
    }
}

#[test]
fn a_wrong_url_is_explained_before_anything_is_opened() {
    for (url, words) in [
        ("canopen+slcan:///nowhere", "add ?node=N"),
        ("canopen+slcan:///nowhere?node=128", "from 1 to 127, not 128"),
        ("canopen+slcan:///nowhere?node=3&bitrate=7", "slcan has only"),
        ("canopen+slcan:///nowhere?node=3&mac=3", "unknown option"),
        ("canopen+socketcan://nowhere?node=3&bitrate=500000", "ip link set"),
        ("canopen+slcan+tcp://127.0.0.1?node=3", "expected HOST:PORT"),
        ("canopen+usb://nowhere?node=3", "unknown CAN link"),
    ] {
        let error = hbk::connect(url).unwrap_err();
        assert!(error.kind() == ErrorKind::Invalid && error.to_string().contains(words), "{error}");
    }
    let too_many = Simulator::builder(Model::Mp60).address(127).count(2).start().unwrap_err();
    assert!(too_many.to_string().contains("not 128"), "{too_many}");
}

#[test]
fn devices_and_threads_share_one_link() {
    let simulator = Simulator::builder(Model::Mp85a).slcan("0").count(3).start().unwrap();
    let urls: Vec<_> = simulator.urls().collect();
    for url in &urls {
        connect(url)
            .write("workpiece.name", format!("the-part-on-node-{}", &url[url.len() - 1..]).as_str())
            .unwrap();
    }
    let first = connect(urls[0]);
    std::thread::scope(|scope| {
        for url in urls.iter().cycle().take(6) {
            scope.spawn(move || {
                let (device, name) = (connect(url), format!("the-part-on-node-{}", &url[url.len() - 1..]));
                (0..50).for_each(|_| {
                    assert_eq!(device.read("workpiece.name").unwrap().text(), Some(name.as_str()))
                });
            });
        }
    });
    let other_rate = hbk::connect(&format!("{}&bitrate=125000", first.url())).unwrap_err();
    assert!(other_rate.to_string().contains("already has the link open"), "{other_rate}");
}

#[test]
fn a_scan_lists_each_node_with_a_url_that_works() {
    let simulator = Simulator::builder(Model::Mp60Dp).slcan("0").address(126).count(2).start().unwrap();
    let link = format!("canopen+slcan+tcp://{}", address(&simulator));
    let found = Connector::new().timeout(Duration::from_secs(2)).scan(&link).unwrap();
    let rows: Vec<_> = found.iter().map(|node| (node.address, node.model, node.name.as_deref())).collect();
    assert_eq!(rows, [126, 127].map(|id| (id, Some(Model::Mp60Dp), Some("MP60DP"))));
    assert!(found.iter().map(|node| node.url.as_str()).eq(simulator.urls()));
}

#[test]
fn a_callers_own_link_reaches_a_node() {
    let hub = Hub::in_memory();
    let port = hub.port(|_| true);
    let serve = std::thread::spawn(move || {
        let mut device = SimulatedDevice::new(Model::Mp60).unwrap();
        let mut node = Node::new(NodeId::new(3).unwrap(), &profiles::MP60);
        while let Some(frame) = port.receive(PATIENCE).unwrap().filter(|frame| !frame.data().is_empty()) {
            node.handle_frame(Instant::ZERO, &frame, &mut device);
            while let Some(frame) = node.poll_transmit(Instant::ZERO, &mut device) {
                port.send(&frame, PATIENCE).unwrap();
            }
        }
    });
    let bus = CanBus::from_link(hub.port(|_| true)).unwrap();
    let device = Connector::new().timeout(PATIENCE).connect_canopen(&bus, 3).unwrap();
    assert_eq!((device.model(), number(&device, "canopen.node_id")), (Model::Mp60, 3.0));
    bus.hub().port(|_| false).send(&Frame::standard(1, []), PATIENCE).unwrap();
    serve.join().unwrap();
}

#[test]
fn a_late_reply_is_not_the_next_answer_even_for_a_new_device() {
    let (simulator, patient) = start(Model::Mp85a);
    let hasty = Connector::new()
        .timeout(Duration::from_millis(20))
        .model(Model::Mp85a)
        .connect(simulator.url())
        .unwrap();
    simulator.device().inject_link_fault(LinkFault::Delay(Duration::from_millis(1500)));
    assert_eq!(hasty.read("gross.x").unwrap_err().kind(), ErrorKind::Timeout);
    simulator.device().hold(4.0, 0.0).unwrap();
    simulator.device().advance(Duration::from_millis(200)).unwrap();
    assert_eq!(number(&patient, "gross.x"), 4.0);
}

#[test]
fn a_broken_link_is_an_error_and_the_next_call_opens_it_again() {
    let (simulator, device) = start(Model::Mp85a);
    let address = address(&simulator).to_owned();
    drop(simulator);
    assert_eq!(device.read("gross.x").unwrap_err().kind(), ErrorKind::Link);
    let _restarted = Simulator::builder(Model::Mp85a).slcan(&address).start().unwrap();
    assert_eq!(number(&device, "canopen.node_id"), 3.0);
}

#[test]
fn a_wait_for_a_silent_node_can_be_interrupted() {
    let (simulator, device) = start(Model::Mp85a);
    simulator.device().inject_link_fault(LinkFault::Drop);
    assert_eq!(
        hbk::interruptible(|| true, || device.read("gross.x")).unwrap_err().kind(),
        ErrorKind::Interrupted
    );
    assert_eq!(number(&device, "gross.x"), 1.5);
}

/// A pseudo-terminal stands in for the adapter's port, and its other end is joined to the simulator.
#[cfg(all(target_os = "linux", feature = "serial"))]
#[test]
fn a_serial_adapter_reaches_a_node() {
    use serialport::{SerialPort, TTYPort};

    let simulator = Simulator::start(Model::Mp60).unwrap();
    let (mut adapter, port) = TTYPort::pair().unwrap();
    adapter.set_timeout(PATIENCE).unwrap();
    let mut bus = std::net::TcpStream::connect(address(&simulator)).unwrap();
    bus.set_nodelay(true).unwrap();
    let (mut to_adapter, mut from_bus) = (adapter.try_clone_native().unwrap(), bus.try_clone().unwrap());
    let url = format!("canopen+slcan://{}?node=3&bitrate=1000000", port.name().unwrap());
    let (first, second) = {
        std::thread::spawn(move || std::io::copy(&mut adapter, &mut bus));
        std::thread::spawn(move || std::io::copy(&mut from_bus, &mut to_adapter));
        (connect(&url), connect(&url))
    };
    first.write("tare_value", 2.0).unwrap();
    assert_eq!((second.model(), number(&second, "tare_value")), (Model::Mp60, 2.0));
}
