use hbk_od::{Failure, Instant, Refusal};
use hbk_tcp::wire::UnknownCommand;
use hbk_tcp::{Client, SessionError, StartError};

use crate::device::{Device, answers, domain};

pub const READ: [u8; 10] = [0x01, 0x00, 0x30, 0x01, 0, 0, 4, 0, 0, 0];
pub const READ_REPLY: [u8; 14] = [0x01, 0x00, 0x30, 0x01, 0, 0, 4, 0, 0, 0, 0x00, 0x00, 0xC0, 0x3F];
const WRITE: [u8; 12] = [0x02, 0x12, 0x21, 0x00, 0, 0, 2, 0, 0, 0, 0x03, 0x00];
const WRITE_REPLY: [u8; 10] = [0x02, 0x12, 0x21, 0x00, 0, 0, 0, 0, 0, 0];
const DEADLINE: Instant = Instant::from_millis(1000);

fn reading() -> Client {
    let mut client = Client::new();
    assert_eq!(client.start_read(0x3000, 1, 4, DEADLINE), Ok(READ));
    client
}

fn answer(request: &[u8]) -> Result<Vec<u8>, SessionError> {
    answers(&mut Device::default(), [request])
}

#[test]
fn manual_12_4_1_reads_the_gross_value() {
    assert_eq!(answer(&READ).unwrap(), READ_REPLY);
    let (mut client, mut value) = (reading(), [0; 4]);
    assert_eq!(client.handle_input(&READ_REPLY, &mut value), Some(Ok(4)));
    assert_eq!(f32::from_le_bytes(value), 1.5);
    assert!(client.is_in_step());
}

#[test]
fn manual_12_4_2_loads_parameter_set_3() {
    let mut client = Client::new();
    assert_eq!(client.start_write(0x2112, 0, 2, DEADLINE).unwrap(), WRITE[..10]);
    let mut device = Device::default();
    assert_eq!(answers(&mut device, [&WRITE[..]]).unwrap(), WRITE_REPLY);
    assert_eq!(*device.writes.lock().unwrap(), [[3, 0]]);
    assert_eq!(client.handle_input(&WRITE_REPLY, &mut []), Some(Ok(0)));
    assert!(client.is_in_step());
}

#[test]
fn a_reply_holds_the_smaller_of_the_two_lengths() {
    assert_eq!(answer(&[1, 0, 0x30, 1, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF]).unwrap(), READ_REPLY);
    assert_eq!(
        answer(&[1, 0, 0x30, 1, 0, 0, 3, 0, 0, 0]).unwrap(),
        [1, 0, 0x30, 1, 0, 0, 3, 0, 0, 0, 0, 0, 0xC0]
    );
    assert_eq!(answer(&[1, 0, 0x30, 1, 0, 0, 0, 0, 0, 0]).unwrap(), [1, 0, 0x30, 1, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn a_refusal_is_status_1_with_no_data() {
    assert_eq!(answer(&[1, 0x99, 0x99, 7, 0, 0, 4, 0, 0, 0]).unwrap(), [1, 0x99, 0x99, 7, 1, 0, 0, 0, 0, 0]);
    let mut client = reading();
    let outcome = client.handle_input(&[1, 0, 0x30, 1, 1, 0, 0, 0, 0, 0], &mut [0; 4]);
    assert_eq!(outcome, Some(Err(Refusal::Unspecified.into())));
    assert!(client.is_in_step());
}

#[test]
fn a_curve_streams_through_a_short_buffer() {
    let request = [1, 0x30, 0x20, 3, 0, 0, 0x80, 0xBB, 0, 0];
    assert_eq!(answer(&request).unwrap(), [&request[..], &domain()].concat());
    let mut changing = Device { domain_changes: true, ..Device::default() };
    assert_eq!(answers(&mut changing, [&request[..]]), Err(SessionError::ObjectChanged));
}

#[test]
fn a_write_of_64_kib_is_refused_and_a_longer_one_closes() {
    let stream = [&[2, 0x12, 0x21, 0, 0, 0, 0, 0, 1, 0][..], &vec![7; 65_536], &READ].concat();
    assert_eq!(answer(&stream).unwrap(), [&[2, 0x12, 0x21, 0, 1, 0, 0, 0, 0, 0][..], &READ_REPLY].concat());
    assert_eq!(answer(&[2, 0x12, 0x21, 0, 0, 0, 1, 0, 1, 0]), Err(SessionError::WriteTooLong(65_537)));
    assert_eq!(
        answer(&[2, 0, 0, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF]),
        Err(SessionError::WriteTooLong(u32::MAX))
    );
    assert_eq!(Client::new().start_write(0x2112, 0, 65_537, DEADLINE), Err(StartError::TooLong));
}

#[test]
fn an_unknown_command_closes_at_its_first_byte() {
    assert_eq!(answer(b"G"), Err(UnknownCommand(b'G').into()));
}

#[test]
fn a_late_reply_is_nobodys_answer() {
    let mut client = reading();
    assert_eq!(client.start_read(0x3000, 1, 4, DEADLINE), Err(StartError::Busy));
    assert_eq!(client.poll_deadline(), Some(DEADLINE));
    assert_eq!(client.handle_timeout(Instant::from_millis(999)), None);
    assert_eq!(client.handle_timeout(DEADLINE), Some(Err(Failure::Timeout)));
    assert_eq!(client.start_read(0x3000, 1, 4, DEADLINE), Err(StartError::OutOfStep));
    assert_eq!(client.handle_input(&READ_REPLY, &mut [0; 4]), None);
}

#[test]
fn a_wrong_header_is_malformed_at_once() {
    for reply in [
        [1, 0, 0x30, 1, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF],
        [1, 0, 0x30, 1, 0, 0, 5, 0, 0, 0],
        [1, 0, 0x30, 2, 0, 0, 4, 0, 0, 0],
        [1, 1, 0x30, 1, 0, 0, 4, 0, 0, 0],
        [2, 0, 0x30, 1, 0, 0, 0, 0, 0, 0],
        [1, 0, 0x30, 1, 2, 0, 0, 0, 0, 0],
        [3, 0, 0x30, 1, 0, 0, 4, 0, 0, 0],
    ] {
        let mut client = reading();
        let outcome = client.handle_input(&reply, &mut [0; 4]);
        assert!(matches!(outcome, Some(Err(Failure::Malformed(_)))), "{reply:?}: {outcome:?}");
        assert!(!client.is_in_step());
    }
}

#[test]
fn every_reading_of_the_write_reply_is_taken_but_the_connection_is_not_trusted() {
    let announced = [2, 0x12, 0x21, 0, 0, 0, 2, 0, 0, 0];
    for reply in [&[&WRITE_REPLY[..], &[0, 0]].concat()[..], &announced, &[&announced[..], &[0, 0]].concat()]
    {
        let mut client = Client::new();
        client.start_write(0x2112, 0, 2, DEADLINE).unwrap();
        assert_eq!(client.handle_input(reply, &mut []), Some(Ok(0)));
        assert!(!client.is_in_step());
    }
}

#[test]
fn bytes_that_nobody_asked_for_spoil_the_connection() {
    let mut client = Client::new();
    assert_eq!(client.handle_input(&READ_REPLY, &mut [0; 4]), None);
    assert!(!client.is_in_step());
}
