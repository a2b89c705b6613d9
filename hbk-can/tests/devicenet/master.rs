//! The master, against a scripted slave.

use std::time::Duration;

use hbk_can::devicenet::{Choice, Error, ErrorResponse, NetworkState, Request};
use hbk_od::{Address, DataType, Refusal};

use crate::{Script, TIMEOUT};

const GROSS: Request = Request::Get(Address::path(101, 1, 1), DataType::I32);
const NAME: Request = Request::Get(Address::path(1, 1, 7), DataType::String);
const ADD: Request = Request::Set(Address::path(103, 2, 1), DataType::U32, &[1, 2, 3, 4]);
const ALLOCATE: &str = "42E#00.4B0301.01.00";

/// Its next request has the toggle bit set.
fn connected() -> Script {
    let mut script = Script::new();
    script.start(Request::Allocate(Choice::EXPLICIT), ALLOCATE).feed("42B#00.CB00", "");
    script
}

#[test]
fn it_checks_its_mac_id_before_it_asks_anything() {
    let mut script = Script::new();
    script.master.check_mac(script.now, Duration::from_secs(1));
    assert!(script.master.start(script.now, GROSS, TIMEOUT).is_err());
    script.wait(Duration::from_secs(2), &"407#00.0000.07000000 ".repeat(2));
    script.feed("407#00.8903.01000000", "407#80.0000.07000000");

    script.master.check_mac(script.now, Duration::from_secs(1));
    script.feed("407#80.8903.01000000", "407#00.0000.07000000");
    assert!(matches!(script.master.network_state(), NetworkState::Duplicate(_)));
    let error = script.master.start(script.now, GROSS, TIMEOUT).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the master's MAC ID 0 is taken by a node of vendor 905 with serial number 1"
    );
}

#[test]
fn it_says_who_owns_the_slave() {
    for (codes, error) in [("0C01", Error::Owned), ("0B02", Error::OwnedByNamesake)] {
        let mut script = Script::new();
        script.start(GROSS, ALLOCATE).feed(&format!("42B#00.94.{codes}"), "");
        assert_eq!((script.outcome(), script.master.allocated()), (Some(Err(error)), Choice::empty()));
    }
}

#[test]
fn a_slow_answer_does_not_make_a_namesakes_connection_ours() {
    let mut script = Script::new();
    script.start(GROSS, ALLOCATE).wait(TIMEOUT, "").start(GROSS, ALLOCATE).feed("42B#00.94.0B02", "");
    assert_eq!(script.outcome(), Some(Err(Error::OwnedByNamesake)));
}

#[test]
fn a_refusal_is_told_in_words() {
    let error = connected()
        .start(GROSS, "42C#40.0E.650101")
        .feed("42B#40.94.14FF", "")
        .outcome()
        .unwrap()
        .unwrap_err();
    assert_eq!(error.to_string(), "the slave refused: attribute not supported (0x14)");
    let vendor = ErrorResponse { general: 0x1F, additional: 7 };
    assert_eq!(vendor.to_string(), "vendor-specific error (0x1F, additional code 0x07)");
    assert_eq!((vendor.refusal(), vendor.wire_code().code()), (Refusal::Unspecified, 0x1F07));
}

#[test]
fn it_follows_the_message_format_that_the_slave_names() {
    for (format, path) in [(1, "65.0100.01"), (2, "6500.0100.01"), (3, "6500.01.01")] {
        Script::new()
            .start(GROSS, ALLOCATE)
            .feed(&format!("42B#00.CB0{format}"), &format!("42C#40.0E.{path}"));
    }
    let wide = Request::Get(Address::path(256, 1, 1), DataType::U8);
    assert!(matches!(connected().start(wide, "").outcome(), Some(Err(Error::Invalid(_)))));
}

/// Section 7.5.4.2.2 of the digiCLIP manual.
#[test]
fn a_long_request_waits_for_each_receipt_and_repeats_a_piece_once() {
    let mut script = connected();
    script
        .start(ADD, "42C#C0.00.10.670201.0102")
        .feed("42B#80.C0.00", "42C#C0.81.0304")
        .feed("42B#80.C0.00", "");
    script.wait(TIMEOUT / 2, "42C#C0.81.0304").feed("42B#C0.C1.00 42B#40.90", "");
    assert_eq!(script.outcome(), Some(Ok(vec![])));

    script.start(ADD, "42C#80.00.10.670201.0102").feed("42B#80.C0.01", "");
    assert!(
        matches!(script.outcome(), Some(Err(Error::Refused(response))) if response.refusal() == Refusal::TooLong)
    );
}

#[test]
fn a_string_loses_its_length_byte_or_is_malformed() {
    let mut script = connected();
    script.start(NAME, "42C#40.0E.010107").feed("42B#C0.00.8E.06.44463331", "42C#C0.C0.00");
    assert_eq!(script.feed("42B#C0.81.444E", "42C#C0.C1.00").outcome(), Some(Ok(b"DF31DN".to_vec())));
    script.start(NAME, "42C#00.0E.010107").feed("42B#00.8E.44463331", "");
    assert!(matches!(script.outcome(), Some(Err(Error::Malformed(_)))));
}

#[test]
fn a_write_that_times_out_is_not_sent_again() {
    let mut script = connected();
    script.start(Request::Set(Address::path(101, 4, 1), DataType::U8, &[1]), "42C#40.10.650401.01");
    assert_eq!(script.wait(TIMEOUT * 5, "").outcome(), Some(Err(Error::Timeout)));
}

#[test]
fn a_late_answer_is_never_taken_for_a_later_request() {
    let mut script = connected();
    script.start(GROSS, "42C#40.0E.650101").wait(TIMEOUT, "");
    script.start(GROSS, "42E#40.4B0301.01.00").wait(TIMEOUT, "");
    script.start(GROSS, "42E#40.4B0301.01.00").feed("42B#40.8E.01000000 42B#40.94.10FF", "");
    script.feed("42B#40.94.0B02", "42C#00.0E.650101").feed("42B#40.94.0B02 42B#01.8E.03000000", "");
    assert_eq!(script.outcome(), None);
    assert_eq!(script.feed("42B#00.8E.02000000", "").outcome(), Some(Ok(vec![2, 0, 0, 0])));
}

#[test]
fn the_head_of_one_poll_response_is_not_joined_to_the_tail_of_the_next() {
    let poll = Request::Poll { outputs: &[0], input_size: 9 };
    let mut script = connected();
    script.start(poll, "42D#00").feed("3C5#00.11111111111111", "").wait(TIMEOUT, "");
    script.start(poll, "42E#40.4B0301.01.00").feed("3C5#00.11111111111111 42B#40.94.0B02", "42D#00");
    assert_eq!(script.feed("3C5#81.2222", "").outcome(), None);
    script.feed("3C5#00.33333333333333 3C5#00.33333333333333 3C5#81.3333", "");
    assert_eq!(script.outcome(), Some(Ok(vec![0x33; 9])));
}

#[test]
fn a_strobe_carries_the_slaves_bit() {
    let mut script = connected();
    script.start(Request::Strobe(true), "400#2000000000000000").feed("386#09 385#0102", "");
    assert_eq!(script.outcome(), Some(Ok(vec![1, 2])));
}

#[test]
fn the_slaves_own_messages_are_acknowledged_unless_that_is_suppressed() {
    for (choice, acknowledge) in [(0x10, "42A#"), (0x60, "")] {
        let mut script = connected();
        script.feed("345#01", "");
        assert_eq!(script.master.poll_production(), None);
        script.start(
            Request::Allocate(Choice::from_bits_retain(choice)),
            &format!("42E#40.4B0301.{choice:02X}.00"),
        );
        script.feed("42B#40.CB00 345#010203", acknowledge);
        assert_eq!(script.master.poll_production(), Some(&[1, 2, 3][..]));
        assert_eq!(script.master.poll_production(), None);
    }
}
