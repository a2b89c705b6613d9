//! slcan and candump lines.

use embedded_can::{ExtendedId, Frame as _};
use hbk_can::Frame;
use hbk_can::wire::candump::{ParseError, Record};
use hbk_can::wire::slcan::{Decoder, Line, encode};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn lines(bytes: &[u8]) -> Vec<Line> {
    let mut decoder = Decoder::new();
    bytes.iter().filter_map(|byte| decoder.handle_byte(*byte)).collect()
}

#[test]
fn each_kind_of_frame_has_its_lines() {
    let extended = ExtendedId::new(0x1234_ABCD).unwrap();
    for (frame, slcan, candump) in [
        (Frame::standard(0x80, []), "t0800\r", "080#"),
        (Frame::standard(0x7FF, [0x0A, 0xF0]), "t7FF20AF0\r", "7FF#0AF0"),
        (Frame::remote(0x703, 1), "r7031\r", "703#R1"),
        (Frame::new(extended, &[1; 8]).unwrap(), "T1234ABCD80101010101010101\r", "1234ABCD#0101010101010101"),
        (Frame::new_remote(extended, 0).unwrap(), "R1234ABCD0\r", "1234ABCD#R"),
    ] {
        assert_eq!((encode(&frame).as_bytes(), frame.to_string().as_str()), (slcan.as_bytes(), candump));
        assert_eq!((lines(slcan.as_bytes()), candump.parse()), (vec![Line::Frame(frame)], Ok(frame)));
    }
}

#[test]
fn a_bad_slcan_line_costs_only_itself() {
    let good = Line::Frame(Frame::standard(0x703, [0x7F]));
    for bad in ["t70317G", "t7032FF", "t70317F0", "t8001FF", "t7039", "t+031FF", "\u{E4}", &"t".repeat(500)] {
        assert_eq!(lines(format!("{bad}\rt70317f\r").as_bytes()), [Line::Malformed, good], "{bad}");
    }
    let adapter = lines(b"\r\x07z\rt70317FEA5F\r\nV1013\r");
    assert_eq!(adapter, [Line::Accepted, Line::Refused, Line::Accepted, good, Line::Command(b'V')]);
}

#[test]
fn a_log_line_is_read_or_its_fault_named() {
    let line = "(1700000000.000250) vcan0 603#4000300100000000";
    assert_eq!(Record::parse(&format!("{line} R\r")).unwrap().to_string(), line);
    for (line, error) in [
        ("can0 603 [1] 40", ParseError::Layout),
        ("(99999999999999999999.0) can0 603#", ParseError::Layout),
        ("(1.0) can0 603#400", ParseError::Frame),
        ("(1.0) can0 603#400030010000000000", ParseError::Frame),
        ("(1.0) can0 803#", ParseError::Frame),
        ("(1.0) can0 603##140", ParseError::FlexibleDataRate),
        ("(1.0) can0 20000004#0004000000000000", ParseError::ErrorFrame),
    ] {
        assert_eq!(Record::parse(line), Err(error), "{line}");
    }
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(11_898), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_frame_is_found_after_any_noise(noise: Vec<u8>, id in 0..0x800_u16, data in prop::collection::vec(any::<u8>(), 0..=8)) {
        let frame = Frame::try_standard(id, &data).unwrap();
        let found = lines(&[&noise, &b"\r"[..], encode(&frame).as_bytes()].concat());
        prop_assert_eq!(found.last(), Some(&Line::Frame(frame)));
    }
}
