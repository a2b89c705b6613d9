//! The SDO server, frame by frame.

use hbk_can::Frame;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::{self, BYTE, CURVE, TEXT, frame, table};

const START_TEN_BYTES: &str = "603#21 022000 0A000000 > 583#60 022000 00000000";
const FIRST_SEGMENT: &str = "603#00 30313233343536 > 583#20 00000000000000";
const START_CURVE: &str = "603#40 032000 00000000 > 583#41 032000 80BB0000";

#[test]
fn a_write_without_a_size_takes_the_objects_width() {
    let mut bench = table();
    bench.transcript(&["603#22 002000 01000000 > 583#60 002000 00000000"]);
    assert_eq!(bench.device.value(BYTE), &[1]);
}

#[test]
fn short_requests_are_taken_if_nothing_is_missing_and_replies_have_eight_bytes() {
    table().transcript(&[
        "603#2F 002000 05 > 583#60 002000 00000000",
        "603#40 002000 > 583#4F 002000 05000000",
        "603#23 012000 05 > 583#80 012000 10000706",
        "603#",
        "603#R8",
        "604#40 002000 00000000",
    ]);
}

#[test]
fn texts_go_in_segments_even_when_empty() {
    table().transcript(&[
        START_TEN_BYTES,
        FIRST_SEGMENT,
        "603#19 373839 00000000 > 583#30 00000000000000",
        "603#40 022000 00000000 > 583#41 022000 0A000000",
        "603#60 00000000000000 > 583#00 30313233343536",
        "603#70 00000000000000 > 583#19 373839 00000000",
        "603#21 022000 00000000 > 583#60 022000 00000000",
        "603#0F 00000000000000 > 583#20 00000000000000",
        "603#40 022000 00000000 > 583#41 022000 00000000",
        "603#60 00000000000000 > 583#0F 00000000000000",
    ]);
}

#[test]
fn a_broken_download_writes_nothing() {
    let mut bench = table();
    for ending in [
        "603#09 373839 00000000 > 583#80 022000 00000305",
        "603#1B 3738 0000000000 > 583#80 022000 13000706",
        "603#11 37383940414243 > 583#80 022000 12000706",
        "603#70 00000000000000 > 583#80 022000 01000405",
        "603#80 022000 00000008",
    ] {
        bench.transcript(&[
            START_TEN_BYTES,
            FIRST_SEGMENT,
            ending,
            "603#19 373839 00000000 > 583#80 022000 01000405",
        ]);
    }
    bench.transcript(&["603#21 022000 FFFFFFFF > 583#80 022000 12000706"]);
    assert_eq!(bench.device.value(TEXT), &[]);
}

#[test]
fn a_wrong_toggle_bit_ends_an_upload() {
    table().transcript(&[START_CURVE, "603#70 00000000000000 > 583#80 032000 00000305"]);
}

#[test]
fn a_block_request_is_declined_and_the_plain_one_works() {
    table().transcript(&[
        "603#A4 032000 7F000000 > 583#80 032000 01000405",
        "603#C6 022000 0A000000 > 583#80 022000 01000405",
        START_CURVE,
    ]);
}

#[test]
fn a_domain_that_changes_its_length_is_aborted() {
    let mut bench = table();
    bench.transcript(&[START_CURVE]);
    bench.device.value(CURVE).truncate(1000);
    let mut replies =
        (0..40).flat_map(|number| bench.send(&Frame::standard(0x603, [0x60 | (number % 2) << 4])));
    assert_eq!(replies.find(|reply| reply.data()[0] == 0x80), Some(frame("583#80 032000 22000008")));
}

#[test]
fn only_an_abandoned_transfer_times_out() {
    let mut bench = table();
    bench.transcript(&[START_TEN_BYTES, FIRST_SEGMENT]);
    assert_eq!(bench.wait(1999), []);
    bench.transcript(&["603#19 373839 00000000 > 583#30 00000000000000", START_CURVE]);
    assert_eq!(bench.wait(10_000), [(2000, frame("583#80 032000 00000405"))]);
}

/// Mostly requests about communication objects, where a node has its own state to damage.
fn any_frame() -> impl Strategy<Value = Frame> {
    let index = prop::sample::select(vec![
        0x1003_u16, 0x1005, 0x100C, 0x100D, 0x1014, 0x1400, 0x1600, 0x1800, 0x1801, 0x1A01, 0x2411,
    ]);
    let value = prop_oneof![0..9_u32, any::<u32>(), Just(0x3000_0120), Just(0x8000_0283), Just(0x283)];
    let write = (prop::sample::select(vec![0x22_u8, 0x40]), index, 0..4_u8, value).prop_map(
        |(command, index, sub, value)| {
            Frame::try_standard(
                0x603,
                &[&[command][..], &index.to_le_bytes(), &[sub], &value.to_le_bytes()].concat(),
            )
            .unwrap()
        },
    );
    let noise =
        (prop::sample::select(vec![0_u16, 0x80, 0x203, 0x603]), prop::collection::vec(any::<u8>(), 0..=8))
            .prop_map(|(id, data)| Frame::try_standard(id, &data).unwrap());
    let fixed = prop::sample::select(["000#0103", "000#8003", "080#", "703#R", "183#R"].map(frame).to_vec());
    prop_oneof![write, noise, fixed]
}

proptest! {
    #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(301), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_traffic_leaves_a_node_unable_to_answer(frames in prop::collection::vec(any_frame(), 200)) {
        let mut bench = support::mp60(250.0);
        for frame in &frames {
            bench.send(frame);
            bench.wait(1);
        }
        bench.send(&frame("000#8200"));
        prop_assert_eq!(bench.get(0x1008, 0), Ok(u32::from_le_bytes(*b"MP60")));
    }
}
