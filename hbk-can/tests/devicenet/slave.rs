//! The slave, against bytes worked out from sections 7.2 and 7.5 of the digiCLIP manual.

use hbk_can::Frame;
use hbk_can::devicenet::NetworkState;
use hbk_model::DeviceModel;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{Station, mac};

const CHECK: &str = "42F#00.8903.04030201";
const GET_GROSS: &str = "42C#00.0E.650101";
const GROSS: &str = "42B#00.8E.E8030000";

#[test]
fn it_checks_its_mac_id_twice_and_then_defends_it() {
    let mut station = Station::allocated(1);
    station.slave.restart(station.model.now(), &mut station.model);
    station.expect("42E#00.4B0301.01.00", CHECK);
    station.wait(1999, CHECK);
    assert_eq!((station.slave.network_state(), station.slave.owner()), (NetworkState::Checking, None));
    station.wait(1, "");
    station.expect("42F#00.0100.09000000", "42F#80.8903.04030201");
    station.expect("437#00.0100.09000000", "");
}

#[test]
fn it_stays_silent_if_its_mac_id_is_taken() {
    for answer in ["42F#80.0100.09000000", "42F#00.0100.09000000"] {
        let mut station = Station::new(0.0);
        station.slave.restart(station.model.now(), &mut station.model);
        station.expect(answer, CHECK);
        station.wait(5000, "");
        station.expect("42E#00.4B0301.01.00", "");
        assert!(
            matches!(station.slave.network_state(), NetworkState::Duplicate(node) if node.serial_number == 9)
        );
    }
}

#[test]
fn a_new_mac_id_is_checked_and_then_used() {
    let mut station = Station::allocated(1);
    station.expect("42C#00.10.030101.40", "42B#00.94.09FF");
    station.expect("42C#00.10.030101.06", "42B#00.90 437#00.8903.04030201");
    station.wait(2000, "437#00.8903.04030201");
    station.expect("42E#00.4B0301.01.00", "");
    station.expect(
        "436#00.4B0301.01.00 434#00.0E.030106 434#00.0E.030108",
        "433#00.CB00 433#00.8E01 433#00.8E05",
    );
}

#[test]
fn allocation_is_refused_with_its_cause() {
    let mut station = Station::new(0.0);
    for (choice, codes) in
        [("00", "0902"), ("02", "0902"), ("09", "0202"), ("81", "0202"), ("31", "0902"), ("41", "0902")]
    {
        station.expect(&format!("42E#0A.4B0301.{choice}.0A"), &format!("42B#0A.94.{codes}"));
    }
    station.expect("42E#0A.4C0301.01", "42B#0A.94.0B02");
    station.expect("42E#0A.0E.010101", "42B#0A.94.0203");
    station.expect("42C#0A.0E.010101", "");

    station.expect("42E#0A.4B0301.01.0A 42E#4A.4B0301.14.0A", "42B#0A.CB00 42B#4A.CB00");
    station.expect("42C#0A.0E.030105", "42B#0A.8E.150A");
    station.expect("42E#0A.4B0301.03.0A", "42B#0A.94.0B02");
    station.expect("42E#0B.4B0301.02.0B 42E#0B.4C0301.01", "42B#0B.94.0C01 42B#0B.94.0C01");
    station.expect("42C#0B.0E.010101", "");
    assert_eq!(station.slave.owner(), Some(mac(10)));
}

#[test]
fn get_and_set_are_refused_with_the_codes_of_the_manual() {
    let mut station = Station::allocated(1);
    for (request, code) in [
        ("0E.630101", "16"),
        ("0E.650109", "14"),
        ("0E.650501", "08"),
        ("0E.6501", "13"),
        ("0E.650101.00", "15"),
        ("10.650301.00", "0E"),
        ("10.660705.00", "09"),
        ("10.660705", "13"),
        ("10.660705.7800", "15"),
        ("10.050101.00", "0E"),
        ("10.050209.0000", "10"),
        ("10.050109.00", "13"),
        ("10.050411.0000", "0E"),
        ("10.660702.0541", "09"),
        ("01.0101", "08"),
    ] {
        station.expect(&format!("42C#40.{request}"), &format!("42B#40.94.{code}FF"));
    }
}

#[test]
fn a_long_response_waits_for_each_receipt() {
    let mut station = Station::allocated(1);
    // The length, then "digiCLIP DF31DN".
    station.expect("42C#40.0E.010107", "42B#C0.00.8E0F64696769");
    station.expect("42C#C0.C1.00", "");
    station.expect("42C#C0.C0.00", "42B#C0.41.434C49502044");
    station.wait(1000, "42B#C0.41.434C49502044");
    station.expect("42C#C0.C1.00", "42B#C0.82.463331444E");
    station.expect("42C#C0.C2.00", "");
    station.wait(3000, "");

    station.expect("42C#00.0E.010107", "42B#80.00.8E0F64696769");
    station.wait(3000, "42B#80.00.8E0F64696769");
    station.expect("42C#80.C0.00", "");
}

#[test]
fn a_repeated_piece_is_acknowledged_again_but_counts_once() {
    let mut station = Station::allocated(1);
    station.expect("42C#80.00.10.670201.0500", "42B#80.C0.00");
    station.expect("42C#80.00.10.670201.0500", "42B#80.C0.00");
    station.expect("42C#80.81.0000", "42B#80.C1.00 42B#00.90");
    station.expect("42C#80.81.0000", "42B#80.C1.00");
    station.expect("42C#40.0E.670201", "42B#40.8E.05000000");
}

#[test]
fn a_gap_or_another_toggle_discards_the_request() {
    let mut station = Station::allocated(1);
    station.expect("42C#80.00.10.670201.0500 42C#80.82.0000 42C#80.81.0000", "42B#80.C0.00");
    station.expect("42C#80.00.10.670201.0500 42C#C0.81.0000", "42B#80.C0.00");
    station.expect("42C#40.0E.670201", "42B#40.8E.00000000");
}

#[test]
fn a_request_that_outgrows_the_buffer_is_told_so() {
    let mut station = Station::allocated(1);
    station.expect("42C#80.00.10.660702.0000", "42B#80.C0.00");
    for count in 1..=21 {
        let status = u8::from(count == 21);
        station.expect(
            &format!("42C#80.{:02X}.000000000000", 0x40 + count),
            &format!("42B#80.{:02X}.0{status}", 0xC0 + count),
        );
    }
}

#[test]
fn polling_starts_with_the_packet_rate_and_fragments_above_eight_bytes() {
    let mut station = Station::allocated(3);
    station.expect("42D#00 42C#00.0E.050201", "42B#00.8E01");
    station.expect("42C#00.10.050209.6400 42D#00", "42B#00.90.6400 3C5#E8030000.00");
    station.expect("42D#0000", "");
    station.expect("42C#00.10.C70102.04 42D#", "42B#00.90 3C5#00.E8030000.E80300 3C5#81.00.E8030000.00");
    station.expect("42C#00.0E.050207", "42B#00.8E.0D00");

    station.expect("42C#80.00.10.05020E.2004 42C#80.81.2483.3003", "42B#80.C0.00 42B#80.C1.00 42B#00.90");
    station.expect("42D#00", "3C5#00.0000803F.000000 3C5#81.00.00");
    station.expect("42D#02", "3C5#00.00000000.000000 3C5#81.00.00");
}

#[test]
fn a_bit_strobe_is_answered_only_for_the_owner() {
    let mut station = Station::allocated(5);
    station.expect("42C#00.10.050309.0000 42C#00.10.C70103.01", "42B#00.90.0000 42B#00.90");
    station.expect("400#2000000000000000", "385#0000803F.00");
    station.expect("408#2000000000000000", "");
}

#[test]
fn a_change_is_sent_until_it_is_acknowledged_and_repeated_at_the_packet_rate() {
    let mut station = Station::allocated(0x11);
    station.expect("42C#00.10.050409.E803", "42B#00.90.E803 345#E8030000.00.00");
    station.wait(100, "345#E8030000.00.00");
    station.model.set_input(true);
    station.wait(10, "345#E8030000.00.01");
    station.expect("42A#", "");
    station.wait(980, "");
    station.wait(20, "345#E8030000.00.01");
}

#[test]
fn cyclic_inputs_come_at_the_packet_rate_whether_they_change_or_not() {
    let mut station = Station::allocated(0x61);
    station.expect("42C#00.10.050409.6400", "42B#00.90.6400 345#E8030000.00.00");
    station.model.set_input(true);
    station.wait(99, "");
    station.wait(901, &"345#E8030000.00.01 ".repeat(10));
    station.expect("42E#00.4C0301.20", "42B#00.CC");
    station.wait(500, "");
}

#[test]
fn four_packet_rates_of_silence_free_the_slave() {
    let mut station = Station::allocated(1);
    station.wait(9999, "");
    station.expect(GET_GROSS, GROSS);
    station.wait(10_000, "");
    station.expect(GET_GROSS, "");
    station.expect("42E#01.4B0301.01.01 42C#01.10.050109.0000", "42B#01.CB00 42B#01.90.0000");
    station.wait(60_000, "");
    assert_eq!(station.slave.owner(), Some(mac(1)));
}

#[test]
fn the_timeout_action_decides_what_becomes_of_a_poll_connection() {
    for (action, state, response) in [(0, 4, ""), (1, 0, ""), (2, 3, "3C5#E8030000.00")] {
        let mut station = Station::allocated(3);
        station
            .expect(&format!("42C#00.10.05020C.0{action} 42C#00.10.050209.6400"), "42B#00.90 42B#00.90.6400");
        // The first poll may take ten seconds.
        station.wait(9000, "");
        station.expect(&format!("42D#00 {GET_GROSS}"), &format!("3C5#E8030000.00 {GROSS}"));
        station.wait(400, "");
        station.expect("42C#00.0E.050201 42D#00", &format!("42B#00.8E0{state} {response}"));
    }
}

#[test]
fn deferred_delete_keeps_the_explicit_connection_while_polls_go_on() {
    let mut station = Station::allocated(3);
    station.expect("42C#00.10.05010C.03 42C#00.10.050209.0000", "42B#00.90 42B#00.90.0000");
    station.wait(11_000, "");
    station.expect(GET_GROSS, GROSS);
    station.wait(11_000, "");
    station.expect("42E#00.4C0301.02", "42B#00.CC");
    assert_eq!(station.slave.owner(), None);
}

#[test]
fn a_heartbeat_is_sent_at_its_interval() {
    let mut station = Station::allocated(1);
    station.expect("42C#00.10.01010A.02", "42B#00.90");
    station.wait(4000, &"42B#05.CD.0100.03.00.0000 ".repeat(2));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(7), failure_persistence: None, cases: 100, ..Default::default() })]

    #[test]
    fn no_frames_make_it_panic_or_spin(
        traffic in prop::collection::vec((0x42A..=0x42E_u16, prop::collection::vec(byte(), 0..=8), 0..30_u64), 150),
    ) {
        let mut station = Station::allocated(0x17);
        for (id, data, pause) in traffic {
            let now = station.model.now() + std::time::Duration::from_millis(pause);
            station.model.advance_to(now, &mut [1.0, 0.0]);
            station.slave.handle_frame(now, &Frame::try_standard(id, &data).unwrap(), &mut station.model);
            station.slave.handle_timeout(now, &mut station.model);
            prop_assert!(station.slave.poll_deadline().is_none_or(|deadline| deadline > now));
            station.sent();
        }
    }
}

/// Mostly bytes that mean something, so that requests get past the first checks.
fn byte() -> impl Strategy<Value = u8> {
    prop_oneof![5 => prop::sample::select(&[0, 0, 0, 1, 3, 4, 5, 9, 0x0E, 0x10, 0x4B, 0x80, 0x81, 0xC0][..]), 1 => any::<u8>()]
}
