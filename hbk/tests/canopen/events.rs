//! PDOs, emergencies and guarding, while SDO calls go on.

use std::time::Duration;

use hbk::canopen::{Command, EventKind, Events, MappedObject, Mapping, NodeEvent, Pdo, State, Transmission};
use hbk::sim::Fault;
use hbk::{ErrorKind, Model, Refusal};

use crate::{PATIENCE, number, start};

const FIRST: Pdo = Pdo::transmit(1).unwrap();
const SECOND: Pdo = Pdo::transmit(2).unwrap();

fn next<T>(events: &mut Events, pick: impl Fn(EventKind) -> Option<T>) -> T {
    (0..100_000).find_map(|_| pick(events.next_event(PATIENCE).unwrap().unwrap().kind)).unwrap()
}

fn next_pdo(events: &mut Events, wanted: Pdo) -> Vec<String> {
    next(events, |kind| match kind {
        EventKind::Pdo { pdo, readings, .. } if pdo == wanted => {
            Some(readings.iter().map(|reading| format!("{} = {reading}", reading.name())).collect())
        }
        _ => None,
    })
}

fn next_node_event(events: &mut Events) -> NodeEvent {
    next(events, |kind| if let EventKind::Node(event) = kind { Some(event) } else { None })
}

#[test]
fn values_and_emergencies_stream_while_another_thread_reads() {
    let (simulator, device) = start(Model::Mp85a);
    let node = device.canopen().unwrap();
    node.map_pdo(FIRST, ["gross.x", "status.x"]).unwrap();
    node.set_send_period(Duration::from_millis(2)).unwrap();
    let mut events = node.events().unwrap();
    node.command(Command::Start).unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            (0..300).for_each(|_| assert_eq!(device.read("0x1008").unwrap().text(), Some("MP85A")))
        });
        (0..20).for_each(|_| assert_eq!(next_pdo(&mut events, FIRST), ["gross.x = 1.5", "status.x = 0"]));
        simulator.device().set_fault(Fault::Calibration, true).unwrap();
        let emergency = next(&mut events, |kind| match kind {
            EventKind::Emergency { emergency, meaning, .. } => Some((emergency.code, meaning)),
            _ => None,
        });
        assert_eq!(emergency, (0x1000, "factory calibration error"));
    });
    assert_eq!(node.error_history().unwrap()[0], 0x0002_1000);
}

#[test]
fn events_follow_a_change_of_format_or_mapping_in_order() {
    let (_simulator, device) = start(Model::Mp85a);
    let node = device.canopen().unwrap();
    device.write("decimals.y", 2.0).unwrap();
    let mut settings = node.pdo(SECOND).unwrap();
    settings.transmission = Transmission::new(1);
    node.set_pdo(SECOND, &settings).unwrap();
    let mut events = node.events().unwrap();
    node.command(Command::Start).unwrap();
    // The answer to a read shows that the PDO before it has come.
    let sync = || node.sync().and_then(|()| device.read("filter")).unwrap();
    sync();
    device.write("can.pdo_format", "float").unwrap();
    sync();
    node.map_pdo(SECOND, ["gross.x", "status.y"]).unwrap();
    sync();
    let firsts = [(); 3].map(|()| next_pdo(&mut events, SECOND).remove(0));
    assert_eq!(firsts, ["gross_fixed.y = 250", "gross.y = 2.5", "gross.x = 1.5"]);
    assert_eq!(events.next_event(Duration::ZERO).unwrap(), None);
}

#[test]
fn a_refused_mapping_leaves_the_pdo_as_it_was() {
    let (_simulator, device) = start(Model::Mp85a);
    let node = device.canopen().unwrap();
    let before = node.pdo(FIRST).unwrap();
    for objects in [&["filter"][..], &["gross.x", "gross.y", "status.x"]] {
        assert_eq!(node.map_pdo(FIRST, objects.iter().copied()).unwrap_err().kind(), ErrorKind::Invalid);
    }
    let mut wanted = before;
    wanted.mapping =
        Mapping::new(&[MappedObject::new(0x3000, 2, 32), MappedObject::new(0x2191, 0, 16)]).unwrap();
    assert_eq!(node.set_pdo(FIRST, &wanted).unwrap_err().refusal(), Some(Refusal::NotMappable));
    assert_eq!(node.pdo(FIRST).unwrap(), before);
}

#[test]
fn the_control_word_tares_an_mp60() {
    let (_simulator, device) = start(Model::Mp60);
    let node = device.canopen().unwrap();
    let control = node.pdo(Pdo::receive(1).unwrap()).unwrap();
    node.command(Command::Start).unwrap();
    assert_eq!(node.send_pdo(&control, &[2, 0]).unwrap_err().kind(), ErrorKind::Invalid);
    node.send_pdo(&control, &[2]).unwrap();
    assert_eq!((number(&device, "0x3180:1"), node.state().unwrap()), (1.5, State::Operational));
}

#[test]
fn guarding_follows_a_node_and_the_node_notices_when_it_ends() {
    let (_simulator, device) = start(Model::Mp60);
    let node = device.canopen().unwrap();
    let mut events = node.events().unwrap();
    events.guard(Duration::from_millis(100), 255).unwrap();
    assert_eq!(next_node_event(&mut events), NodeEvent::State(State::PreOperational));
    node.command(Command::ResetCommunication).unwrap();
    assert_eq!(next_node_event(&mut events), NodeEvent::BootUp);
    node.command(Command::Start).unwrap();
    assert_eq!(next_node_event(&mut events), NodeEvent::State(State::Operational));

    events.expect_heartbeat(Duration::from_millis(1));
    while next_node_event(&mut events) != NodeEvent::Lost {}
    node.set_life_guarding(Duration::from_millis(5), 2).unwrap();
    node.state().unwrap();
    let code = next(&mut events, |kind| {
        if let EventKind::Emergency { emergency, .. } = kind { Some(emergency.code) } else { None }
    });
    assert_eq!(code, 0x8130);
}
