//! The SDO client against a scripted node.

use std::collections::VecDeque;
use std::convert::Infallible;

use hbk_can::Frame;
use hbk_can::canopen::sdo::{AbortCode, BlockingClient, Polled};
use hbk_od::mp85a::{self, Mp85a};
use hbk_od::{Address, DataType, Failure, Instant, ObjectClient, Refusal, TypedClient};

use crate::support::{self, BYTE, Bench, CURVE, NODE, TEXT, TIMEOUT, Table, WORD, frame, pattern, scripted};

const READ_BYTE: &str = "603#40 002000 00000000";
const READ_TEXT: &str = "603#40 022000 00000000";
const FIRST_FENCE: &str = "603#40 001000 00000000";

fn read<C: ObjectClient>(
    client: &mut C,
    address: Address,
    data_type: DataType,
) -> Result<Vec<u8>, Failure<C::LinkError>> {
    let mut buffer = [0; 16];
    client.read(address, data_type, &mut buffer).map(|length| buffer[..length].to_vec())
}

fn read_text(lines: &[&str]) -> Result<Vec<u8>, Failure<Infallible>> {
    read(&mut scripted(lines), TEXT, DataType::String)
}

#[test]
fn a_byte_is_read_whatever_form_its_reply_has() {
    for reply in ["42 002000 07AABBCC", "4F 002000 07", "4F 002000 07AABBCC", "42 002000 07"] {
        let mut client = scripted(&[&format!("{READ_BYTE} > 583#{reply}")]);
        assert_eq!(read(&mut client, BYTE, DataType::U8), Ok(vec![7]), "{reply}");
    }
}

#[test]
fn a_reply_that_lacks_its_data_is_no_zero() {
    let mut client = scripted(&[&format!("{READ_BYTE} > 583#43 002000 07"), "603#80 002000 01000405"]);
    assert!(matches!(read(&mut client, BYTE, DataType::U32), Err(Failure::Malformed(_))));
}

#[test]
fn an_upload_without_a_size_ends_at_its_last_segment() {
    let start = format!("{READ_TEXT} > 583#40 022000 00000000");
    let first = "603#60 00000000000000 > 583#00 41424344454647";
    assert_eq!(
        read_text(&[&start, first, "603#70 00000000000000 > 583#1B 4849 0000000000"]),
        Ok(b"ABCDEFGHI".to_vec())
    );

    let second = "603#70 00000000000000 > 583#10 41424344454647";
    let endless = read_text(&[&start, first, second, first, "603#80 022000 05000405"]);
    assert_eq!(endless, Err(Failure::Malformed("the object is longer than expected")));
}

#[test]
fn an_upload_must_be_as_long_as_announced() {
    let length_abort = "603#80 022000 10000706";
    for (size, segment) in
        [("09", "01 41424344454647"), ("05", "01 41424344454647"), ("09", "0E 00000000000000")]
    {
        let start = format!("{READ_TEXT} > 583#41 022000 {size}000000");
        let outcome = read_text(&[&start, &format!("603#60 00000000000000 > 583#{segment}"), length_abort]);
        assert_eq!(outcome, Err(Failure::Malformed("the data is not as long as announced")));
    }
    let huge = read_text(&[&format!("{READ_TEXT} > 583#41 022000 FFFFFFFF"), "603#80 022000 05000405"]);
    assert_eq!(huge, Err(Failure::Malformed("the object is longer than expected")));
}

#[test]
fn an_empty_string_is_one_empty_segment() {
    let mut client = scripted(&[
        "603#21 022000 00000000 > 583#60 022000 00000000",
        "603#0F 00000000000000 > 583#20 00000000000000",
        &format!("{READ_TEXT} > 583#41 022000 00000000"),
        "603#60 00000000000000 > 583#0F 00000000000000",
    ]);
    assert_eq!(client.write(TEXT, DataType::String, b""), Ok(()));
    assert_eq!(read(&mut client, TEXT, DataType::String), Ok(Vec::new()));
}

#[test]
fn the_second_segment_of_ten_bytes_starts_with_19() {
    let mut client = scripted(&[
        "603#21 022000 0A000000 > 583#60 022000 00000000",
        "603#00 30313233343536 > 583#20 00000000000000",
        "603#19 373839 00000000 > 583#30 00000000000000",
    ]);
    assert_eq!(client.write(TEXT, DataType::String, b"0123456789"), Ok(()));
}

#[test]
fn a_wrong_toggle_bit_is_aborted() {
    let (abort, failure) =
        ("603#80 022000 00000305", Failure::Malformed("the SDO toggle bit did not alternate"));
    let start = format!("{READ_TEXT} > 583#41 022000 07000000");
    assert_eq!(read_text(&[&start, "603#60 00000000000000 > 583#11 41424344454647", abort]), Err(failure));

    let start = "603#21 022000 05000000 > 583#60 022000 00000000";
    let mut client = scripted(&[start, "603#05 3031323334 0000 > 583#30 00000000000000", abort]);
    assert_eq!(client.write(TEXT, DataType::String, b"01234"), Err(failure));
}

#[test]
fn a_string_ends_at_its_first_zero() {
    let mut client =
        TypedClient::<Mp85a, _>::new(scripted(&["603#40 081000 00000000 > 583#43 081000 4F4B00FF"]));
    assert_eq!(client.read_text(mp85a::canopen_device_name(), &mut [0; 64]).unwrap().to_string(), "OK");
}

#[test]
fn an_abort_with_index_0_ends_the_transfer_and_names_our_object() {
    let mut client =
        TypedClient::<Mp85a, _>::new(scripted(&["603#40 003001 00000000 > 583#80 000000 11000906"]));
    let error = client.read(mp85a::gross(mp85a::Channel::X)).unwrap_err();
    let words = "0x3000:1: the device refused: no such sub-index or attribute (SDO abort code 0x06090011)";
    assert_eq!(error.to_string(), words);
}

#[test]
fn the_timer_of_one_transfer_has_no_effect_on_the_next() {
    let line = format!("{READ_BYTE} > 583#4F 002000 07000000");
    let mut client = scripted(&[line.as_str(); 3]);
    assert!((0..3).all(|_| read(&mut client, BYTE, DataType::U8) == Ok(vec![7])));
}

#[test]
fn a_slow_write_is_not_sent_again() {
    let mut client = scripted(&["603#2F 002000 01000000", "603#80 002000 00000405"]);
    assert_eq!(client.write(BYTE, DataType::U8, &[1]), Err(Failure::Timeout));
}

#[test]
fn a_late_reply_is_not_the_next_answer_even_for_the_same_object() {
    let timeout = "603#80 002000 00000405";
    let mut client = scripted(&[
        READ_BYTE,
        timeout,
        // The first fence times out too, and is answered together with the second.
        FIRST_FENCE,
        &format!("{FIRST_FENCE} > 583#4F 002000 01000000 > 583#43 001000 00000000"),
        READ_BYTE,
        timeout,
        "603#40 011000 00000000 > 583#43 001000 00000000 > 583#4F 002000 02000000 > 583#4F 011000 00000000",
        &format!("{READ_BYTE} > 583#4F 002000 03000000"),
    ]);
    let outcomes = [(); 4].map(|()| read(&mut client, BYTE, DataType::U8));
    assert_eq!(outcomes, [Err(Failure::Timeout), Err(Failure::Timeout), Err(Failure::Timeout), Ok(vec![3])]);
}

#[test]
fn a_doubled_confirmation_does_not_confirm_the_next_write() {
    let mut client = scripted(&[
        "603#2F 002000 01000000 > 583#60 002000 00000000",
        &format!("{FIRST_FENCE} > 583#60 002000 00000000 > 583#43 001000 00000000"),
        "603#2F 002000 09000000 > 583#80 002000 31000906",
    ]);
    assert_eq!(client.write(BYTE, DataType::U8, &[1]), Ok(()));
    assert!(matches!(client.write(BYTE, DataType::U8, &[9]), Err(Failure::Refused(Refusal::TooHigh, _))));
}

#[test]
fn frames_that_are_not_the_answer_are_passed_over() {
    let others = "584#4F 002000 01000000 > 583#4F 002001 02000000 > 00000583#4F 002000 03000000 > 583#R8";
    let mut client = scripted(&[&format!("{READ_BYTE} > {others} > 583#4F 002000 07000000")]);
    client.channel_mut().inbox.push_back(frame("583#4F 002000 04000000"));
    assert_eq!(read(&mut client, BYTE, DataType::U8), Ok(vec![7]));
}

#[test]
fn another_clients_answer_is_not_taken() {
    let mut client =
        scripted(&[&format!("{READ_BYTE} > {READ_BYTE} > 583#4F 002000 01000000 > 583#4F 002000 02000000")]);
    assert_eq!(read(&mut client, BYTE, DataType::U8), Ok(vec![2]));

    let start = format!("{READ_TEXT} > 583#41 022000 07000000");
    let rival = "603#60 00000000000000 > 603#40 081000 00000000 > 583#01 41424344454647";
    assert_eq!(read_text(&[&start, rival]), Err(Failure::Malformed("another SDO client is using the node")));
}

#[test]
fn abort_codes_have_words() {
    for (code, refusal, words) in [
        (0x0503_0000, Refusal::Unspecified, "the toggle bit did not alternate (0x05030000)"),
        (0x0601_0002, Refusal::ReadOnly, "the object is read-only (0x06010002)"),
        (0x0607_0010, Refusal::Unspecified, "the length does not match the data type (0x06070010)"),
        (0x0800_0022, Refusal::DeviceState, "not possible in the device's present state (0x08000022)"),
        // Put together from the manuals' three tables.
        (0x0603_0031, Refusal::TooHigh, "the value is too high (0x06030031)"),
        (0x0604_0010, Refusal::InvalidValue, "the value is invalid (0x06040010)"),
        (0x1234_5600, Refusal::Unspecified, "unknown reason (0x12345600)"),
    ] {
        assert_eq!(
            (AbortCode::new(code).refusal(), AbortCode::new(code).to_string().as_str()),
            (refusal, words)
        );
    }
}

/// A controller with a node behind it, which is busy on every other call.
struct Controller(Bench<Table>, VecDeque<Frame>, bool);

impl embedded_can::nb::Can for Controller {
    type Frame = Frame;
    type Error = Infallible;

    fn transmit(&mut self, frame: &Frame) -> nb::Result<Option<Frame>, Infallible> {
        self.2 = !self.2;
        if self.2 {
            return Err(nb::Error::WouldBlock);
        }
        self.1.extend(self.0.send(frame));
        Ok(None)
    }

    fn receive(&mut self) -> nb::Result<Frame, Infallible> {
        self.1.pop_front().ok_or(nb::Error::WouldBlock)
    }
}

#[test]
fn a_curve_streams_over_embedded_can_without_a_buffer_at_either_end() {
    let can = Controller(support::table(), VecDeque::new(), false);
    let mut client = BlockingClient::new(Polled::new(can, || Instant::ZERO), NODE, TIMEOUT);
    let mut curve = Vec::new();
    assert_eq!(
        client.read_streaming(CURVE, DataType::Domain, usize::MAX, |piece| curve.extend_from_slice(piece)),
        Ok(48_000)
    );
    assert_eq!(curve, pattern(48_000));
    assert_eq!(client.channel_mut().can_mut().0.device.reads, 48_000_usize.div_ceil(252));
    assert_eq!(read(&mut client, WORD, DataType::U32), Ok(vec![1, 2, 3, 4]));
    assert!(size_of::<hbk_can::canopen::Node>() < 2048);
}
