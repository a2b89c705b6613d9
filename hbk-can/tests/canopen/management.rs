//! NMT, guarding, heartbeats and emergencies.

use std::time::Duration;

use hbk_can::canopen::nmt::State;
use hbk_can::canopen::{Monitor, NodeEvent};
use hbk_model::mp85a::Fault;
use hbk_od::mp60::DetailedStatus;
use hbk_od::mp85a::Channel;
use hbk_od::{Address, Instant, ObjectServer};

use crate::support::{self, NODE, frame, table};

const fn at(millis: u64) -> Instant {
    Instant::from_millis(millis)
}

#[test]
fn commands_change_the_state_that_guarding_tells() {
    table().transcript(&[
        "703#R > 703#7F",
        "703#R > 703#FF",
        "000#0104",
        "000#01",
        "703#R > 703#7F",
        "000#0100",
        "703#R > 703#85",
        "000#0203",
        "603#40 002000 00000000",
        "703#R > 703#04",
        "000#8203 > 703#00",
        "703#R > 703#7F",
    ]);
}

#[test]
fn a_reset_restores_the_communication_objects() {
    let mut bench = table();
    bench.set(0x100C, 0, 100u16.to_le_bytes()).unwrap();
    bench.transcript(&["000#8203 > 703#00"]);
    assert_eq!((bench.get(0x100C, 0), bench.node.poll_restart()), (Ok(0), false));
    bench.transcript(&["000#8103 > 703#00"]);
    assert_eq!([bench.node.poll_restart(), bench.node.poll_restart()], [true, false]);
}

#[test]
fn a_new_node_id_takes_effect_at_the_next_reset() {
    let mut bench = support::mp60(0.0);
    assert!(bench.set(0x2405, 0, [128]).is_err());
    bench.set(0x2405, 0, [9]).unwrap();
    assert_eq!((bench.get(0x2405, 0), bench.get(0x100B, 0)), (Ok(9), Ok(3)));
    bench.transcript(&["000#8203 > 709#00", "609#40 001801 00000000 > 589#43 001801 89010000"]);
}

#[test]
fn life_guarding_starts_with_the_first_request() {
    let mut bench = support::mp60(0.0);
    bench.set(0x100C, 0, 100u16.to_le_bytes()).unwrap();
    bench.set(0x100D, 0, [3]).unwrap();
    bench.transcript(&["000#0103"]);
    assert_eq!(bench.wait(1000), []);
    bench.transcript(&["703#R > 703#05"]);
    assert_eq!(bench.wait(299), []);
    bench.transcript(&["703#R > 703#85"]);
    assert_eq!(bench.wait(1000), [(300, frame("083#3081 10 0000000000"))]);
    bench.transcript(&["703#R > 703#7F > 083#0000 00 0000000000"]);
    assert_eq!(bench.get(0x1003, 1), Ok(0x0001_8100));
}

#[test]
fn a_node_produces_and_consumes_heartbeats() {
    let mut bench = table();
    bench.set(0x1017, 0, 100u16.to_le_bytes()).unwrap();
    assert_eq!(bench.wait(250), [(100, frame("703#7F")), (200, frame("703#7F"))]);
    bench.set(0x1017, 0, [0, 0]).unwrap();

    bench.set(0x1016, 1, 0x0001_0032_u32.to_le_bytes()).unwrap();
    bench.transcript(&["000#0103", "702#05", "701#00"]);
    assert_eq!(bench.wait(1000), []);
    bench.transcript(&["701#05"]);
    assert_eq!(bench.wait(1000), [(50, frame("083#3081 11 0000000000"))]);
    assert_eq!((bench.node.state(), bench.get(0x1003, 1)), (State::PreOperational, Ok(0x8130)));
}

#[test]
fn a_guarding_reply_of_ff_is_pre_operational() {
    let mut monitor = Monitor::guarding(at(0), NODE, Duration::from_millis(100), 2);
    assert_eq!([monitor.poll_transmit(at(0)), monitor.poll_transmit(at(99))], [Some(frame("703#R1")), None]);
    assert_eq!(monitor.handle_frame(at(1), &frame("703#FF")), Some(NodeEvent::State(State::PreOperational)));
    assert_eq!(monitor.handle_frame(at(101), &frame("703#7F")), None);
    // The toggle bit sticks from here on.
    assert_eq!(monitor.handle_frame(at(201), &frame("703#05")), None);
    assert_eq!(
        [at(350), at(351), at(999)].map(|now| monitor.poll_event(now)),
        [None, Some(NodeEvent::Lost), None]
    );
    assert_eq!(monitor.handle_frame(at(1000), &frame("703#00")), Some(NodeEvent::BootUp));
}

#[test]
fn a_monitor_notices_when_heartbeats_stop_and_return() {
    let mut monitor = Monitor::heartbeat(at(0), NODE, Duration::from_millis(150));
    let operational = Some(NodeEvent::State(State::Operational));
    assert_eq!(monitor.handle_frame(at(100), &frame("703#05")), operational);
    assert_eq!(monitor.handle_frame(at(200), &frame("703#05")), None);
    assert_eq!(monitor.handle_frame(at(300), &frame("704#05")), None);
    assert_eq!((monitor.poll_transmit(at(300)), monitor.poll_deadline()), (None, Some(at(350))));
    assert_eq!((monitor.poll_event(at(350)), monitor.state()), (Some(NodeEvent::Lost), None));
    assert_eq!(monitor.handle_frame(at(900), &frame("703#05")), operational);
}

/// The codes are those of the MP60 manual, section 9.5.
#[test]
fn each_error_is_announced_once_and_kept_in_the_history() {
    let mut bench = support::mp60(0.0);
    bench.device.set_faults(DetailedStatus::CALIBRATION_ERROR);
    assert_eq!(bench.wait(100), [(10, frame("083#0010 01 0000000000"))]);
    bench.device.transducer_mut().error = true;
    bench.set(0x2139, 1, [1, 0]).unwrap();
    bench.device.transducer_mut().error = false;
    bench.measure([0.0; 2]);
    bench.wait(100);
    bench.set(0x1003, 0, [0]).unwrap();

    for _ in 0..9 {
        bench.device.transducer_mut().error = true;
        bench.measure([0.0; 2]);
        assert_eq!(bench.wait(100), [(10, frame("083#3050 81 0000000000"))]);
        bench.device.transducer_mut().error = false;
        bench.measure([0.0; 2]);
        assert_eq!(bench.wait(100), [(10, frame("083#0000 01 0000000000"))]);
    }
    assert_eq!(
        [bench.get(0x1001, 0), bench.get(0x1003, 0), bench.get(0x1003, 7)],
        [Ok(1), Ok(7), Ok(0x000B_FF00)]
    );
    assert_eq!([bench.set(0x1003, 0, [1]), bench.set(0x1003, 0, [0])], [Err(0x0609_0030), Ok(())]);
    assert_eq!([bench.get(0x1003, 0), bench.get(0x1003, 1)], [Ok(0), Ok(0)]);
}

#[test]
fn an_mp85a_uses_the_same_codes_and_holds_them_while_stopped() {
    let mut bench = support::mp85a([0.0; 2]);
    bench.transcript(&["000#0203"]);
    bench.device.set_fault(Fault::BrokenSensor(Channel::Y), true);
    bench.measure([0.0; 2]);
    assert_eq!(bench.wait(100), []);
    assert_eq!(bench.send(&frame("000#8003"))[0], frame("083#3050 80 0000000000"));
}

#[test]
fn the_mp60_has_its_emergency_identifier_at_both_indices() {
    let mut bench = support::mp60(0.0);
    assert_eq!(bench.set(0x1012, 0, 0x90_u32.to_le_bytes()), Err(0x0609_0030));
    bench.set(0x1012, 0, 0x8000_0083_u32.to_le_bytes()).unwrap();
    bench.set(0x1014, 0, 0x90_u32.to_le_bytes()).unwrap();
    bench.device.set_faults(DetailedStatus::CALIBRATION_ERROR);
    assert_eq!(bench.wait(10), [(10, frame("090#0010 01 0000000000"))]);

    let mut seen_by_another_bus = [0; 4];
    bench
        .node
        .objects(&mut bench.device)
        .read(Address::index(0x1012, 0), 0, &mut seen_by_another_bus)
        .unwrap();
    assert_eq!(seen_by_another_bus, [0x90, 0, 0, 0]);
}
