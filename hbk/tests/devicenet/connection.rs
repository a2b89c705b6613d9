//! Opening, keeping and releasing the connection.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use hbk::can::devicenet::{MacId, Slave};
use hbk::can::phy::{Hub, Link};
use hbk::model::DeviceModel;
use hbk::model::digiclip::DigiclipModel;
use hbk::model::storage::MemoryStorage;
use hbk::od::{Address, Description, Instant, ObjectServer};
use hbk::sim::{LinkFault, Simulator};
use hbk::{Bus, CanBus, Connector, ErrorKind, Model, Refusal};

use crate::{PATIENCE, Raw, connect, simulator};

#[test]
fn both_models_are_detected_and_give_every_object() {
    for model in [Model::Df30dn, Model::Df31dn] {
        let simulator = Simulator::builder(model).start().unwrap();
        let device = connect(simulator.url());
        assert_eq!((device.model(), device.bus()), (model, Some(Bus::DeviceNet)));
        for entry in model.entries().filter(|entry| entry.access().is_readable()) {
            entry
                .check(device.read(entry).unwrap().value())
                .or_else(|error| match entry.role() {
                    hbk::od::Role::Command => Ok(()),
                    _ => Err(error),
                })
                .unwrap();
        }
    }
}

#[test]
fn text_and_numbers_go_both_ways_and_a_refusal_has_its_code() {
    let simulator = simulator();
    let device = connect(simulator.url());
    for text in ["", "µm", "twelve chars"] {
        device.write("unit", text).unwrap();
        assert_eq!(device.read("unit").unwrap().text(), Some(text));
    }
    device.write("5/2/14", "20 04 24 7C 30 03").unwrap();
    assert_eq!(device.read("199/1/2").unwrap().number(), Some(4.0));
    for bad in ["20 04 24 7C 30 03 00", "2", "path"] {
        assert_eq!(device.write("5/2/14", bad).unwrap_err().kind(), ErrorKind::Invalid);
    }
    device.write("102/9/2", 0.125).unwrap();
    assert_eq!(device.read("net_fixed").unwrap().number(), Some(375.0));

    let error = device.write("counter1", 5).unwrap_err();
    assert_eq!(
        (error.refusal(), error.wire_code().map(|code| code.code())),
        (Some(Refusal::Locked), Some(0x0FFF))
    );
    assert!(error.to_string().contains("privilege violation"), "{error}");
    assert_eq!(device.read("0x3000:1").unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn closing_or_dropping_releases_the_slave() {
    let simulator = simulator();
    let plc = Raw::new(&simulator, &[0x42B]);
    let device = connect(simulator.url());
    let mut stream = device
        .digiclip()
        .unwrap()
        .stream(hbk::digiclip::Trigger::Poll, hbk::digiclip::InputFormat::Net)
        .unwrap();
    plc.expect("42E#004B03010100", "42B#00940C01");
    device.close();
    assert_eq!(stream.next_sample().unwrap_err().kind(), ErrorKind::Closed);
    plc.expect("42E#004B03010100", "42B#00CB00");
    plc.expect("42E#004C030101", "42B#00CC");

    drop(connect(simulator.url()));
    plc.expect("42E#004B03010100", "42B#00CB00");
}

#[test]
fn another_masters_slave_is_left_to_it() {
    let simulator = simulator();
    let plc = Raw::new(&simulator, &[0x42B]);
    plc.expect("42E#004B03010100", "42B#00CB00");
    plc.expect("42C#00100501090000", "42B#00900000");
    for (option, cause) in
        [("", "another master owns the slave"), ("&master=0", "another master with the same MAC ID")]
    {
        let error =
            Connector::new().timeout(PATIENCE).connect(&format!("{}{option}", simulator.url())).unwrap_err();
        assert!(error.kind() == ErrorKind::State && error.to_string().contains(cause), "{error}");
    }
    plc.expect("42C#400E030105", "42B#408E0100");
}

#[test]
fn what_a_killed_client_left_behind_is_released() {
    let simulator = simulator();
    let killed = Raw::new(&simulator, &[0x42B]);
    killed.expect("42E#3E4B0301033E", "42B#3ECB00");
    killed.expect("42C#3E100501090000", "42B#3E900000");
    assert_eq!(connect(simulator.url()).read("devicenet.allocation").unwrap().to_string(), "013E");
}

#[test]
fn a_mac_id_that_is_taken_is_avoided_or_reported() {
    let simulator = Simulator::builder(Model::Df30dn).address(61).count(2).start().unwrap();
    let url = format!("{}&mac_check=1000", simulator.url());
    let error = hbk::connect(&format!("{url}&master=62")).unwrap_err();
    assert!(error.to_string().contains("MAC ID 62 is taken by a node of vendor 905"), "{error}");
    assert_ne!(connect(&url).read("devicenet.allocation").unwrap().to_string(), "013E");
}

#[test]
fn devices_of_one_process_share_a_mac_id_and_a_connection() {
    let simulator = Simulator::builder(Model::Df30dn).count(2).start().unwrap();
    let url = |mac| simulator.url().replace("mac=3", &format!("mac={mac}"));
    let devices = [connect(&url(3)), connect(&url(4)), connect(&url(3))];
    devices[0].close();
    for (device, serial_number) in devices[1..].iter().zip([2.0, 1.0]) {
        assert_eq!(device.read("devicenet.allocation").unwrap().to_string(), "013E");
        assert_eq!(device.read("identity.serial_number").unwrap().number(), Some(serial_number));
    }
}

#[test]
fn an_idle_connection_is_kept_alive() {
    let simulator = simulator();
    let _device = connect(simulator.url());
    let listener = Raw::new(&simulator, &[0x42C]);
    for _ in 0..2 {
        let request = listener.0.receive(PATIENCE).unwrap().unwrap();
        assert_eq!(request.data()[1..], [0x0E, 1, 1, 1]);
    }
}

#[test]
fn a_write_whose_answer_is_lost_happens_once_and_the_next_request_works() {
    let simulator = simulator();
    let device = Connector::new().timeout(Duration::from_secs(2)).connect(simulator.url()).unwrap();
    let bus = Raw::new(&simulator, &[0x42C]);
    device.read("gross").unwrap();
    simulator.device().inject_link_fault(LinkFault::Delay(Duration::from_millis(2500)));
    assert_eq!(device.write("user_tag.u8", 7).unwrap_err().kind(), ErrorKind::Timeout);
    crate::eventually(|| device.read("user_tag.u8").is_ok_and(|reading| reading.number() == Some(7.0)));
    let sent = std::iter::from_fn(|| bus.0.receive(Duration::ZERO).unwrap());
    assert_eq!(sent.filter(|frame| frame.data()[1] == 0x10).count(), 1);
}

#[test]
fn a_bad_url_or_a_silent_mac_id_is_explained() {
    let simulator = simulator();
    for (query, cause) in [
        ("mac=64", "from 0 to 63"),
        ("master=1", "add ?mac=N"),
        ("mac=5&master=5", "must differ"),
        ("mac=5&node=5", "unknown option"),
        ("mac=6", "check the MAC ID"),
    ] {
        let connector =
            Connector::new().timeout(Duration::from_millis(if query == "mac=6" { 500 } else { 30_000 }));
        let error = connector.connect(&simulator.url().replace("mac=5", query)).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
    assert!(Simulator::builder(Model::Df30dn).address(63).count(2).start().is_err());
}

/// A digiCLIP that takes the zero key only in the byte order of the other keys.
struct Reversed(DigiclipModel<MemoryStorage<512>>);

impl ObjectServer for Reversed {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.0.describe(address)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.0.read(address, offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        if data == b"orez" { Err(Refusal::InvalidValue) } else { self.0.write(address, data) }
    }
}

#[test]
fn a_link_of_the_callers_own_reaches_a_slave_that_wants_the_reversed_key() {
    let (hub, stop) = (Hub::in_memory(), Arc::new(AtomicBool::new(false)));
    let (port, stopped) = (hub.port(|_| true), Arc::clone(&stop));
    let firmware = std::thread::spawn(move || {
        let mut device = Reversed(DigiclipModel::new(Model::Df30dn, MemoryStorage::new()).unwrap());
        device.0.advance_to(Instant::from_millis(1), &mut [2.0, 0.0]);
        let mut slave = Slave::new(MacId::new(9).unwrap(), &mut device);
        while !stopped.load(Ordering::Relaxed) {
            if let Some(frame) = port.receive(Duration::from_millis(10)).unwrap() {
                slave.handle_frame(Instant::ZERO, &frame, &mut device);
            }
            std::iter::from_fn(|| slave.poll_transmit())
                .for_each(|frame| port.send(&frame, PATIENCE).unwrap());
        }
        slave.owner()
    });
    let bus = CanBus::from_link(hub.port(|_| true)).unwrap();
    let amplifier =
        Connector::new().timeout(PATIENCE).connect_devicenet(&bus, 9).unwrap().digiclip().unwrap();
    assert_eq!(amplifier.identity().unwrap().name, "digiCLIP DF30DN");
    amplifier.zero().unwrap();
    assert_eq!(amplifier.device().read("zero").unwrap().number(), Some(2.0));
    drop(amplifier);
    stop.store(true, Ordering::Relaxed);
    assert_eq!(firmware.join().unwrap(), None);
}

#[test]
fn a_simulator_checks_its_mac_id_on_a_bus_that_it_joins() {
    let first = simulator();
    let link = first.url().replace("devicenet+", "").replace("?mac=5", "");
    let error = Simulator::builder(Model::Df30dn).address(5).can(&link).start().unwrap_err();
    assert!(error.to_string().contains("another node on the bus has MAC ID 5"), "{error}");
    let second = Simulator::builder(Model::Df30dn).address(6).can(&link).start().unwrap();
    assert_eq!(connect(second.url()).model(), Model::Df30dn);
}
