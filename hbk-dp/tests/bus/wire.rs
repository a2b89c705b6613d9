//! The codecs, against bytes that are worked out by hand.

use std::time::Duration;

use hbk_dp::Payload;
use hbk_dp::dpv1::{RecordAddress, RecordError, Request, Response};
use hbk_dp::wire::*;
use hbk_od::Refusal;

use crate::hex;

#[test]
fn eight_data_bytes_come_in_either_form() {
    let (long, fixed) = (
        hex("68 0B 0B 68 82 88 08 3E 3C 02 05 00 FF 06 99 31 16"),
        hex("A2 82 88 08 3E 3C 02 05 00 FF 06 99 31 16"),
    );
    let (Telegram::Frame(frame), 14) = Telegram::parse(&fixed).unwrap() else { panic!() };
    assert_eq!(
        (frame.destination, frame.source, frame.destination_sap, frame.source_sap),
        (2, 8, Some(62), Some(60))
    );
    assert_eq!(frame.data, hex("02 05 00 FF 06 99"));
    assert_eq!(Telegram::parse(&long), Ok((Telegram::Frame(frame), 17)));
}

#[test]
fn a_frame_holds_244_bytes_beside_its_saps() {
    let frame = |data| Frame {
        destination: 8,
        source: 2,
        destination_sap: Some(61),
        source_sap: Some(62),
        control: Control(0x5D),
        data,
    };
    let longest = Telegram::Frame(frame(&[0; 244])).encode().unwrap();
    assert_eq!((longest.len(), longest[1]), (255, 249));
    assert!(Telegram::Frame(frame(&[0; 245])).encode().is_err());
}

#[test]
fn damage_is_told_from_a_telegram_that_is_not_complete() {
    for (bytes, error) in [
        ("10 08 02 49 53", TelegramError::Incomplete),
        ("68 05 05", TelegramError::Incomplete),
        ("10 08 02 49 54 16", TelegramError::Damaged(6)),
        ("10 88 02 49 D3 16", TelegramError::Damaged(6)),
        ("10 08 02 49 53 17", TelegramError::Framing),
        ("68 05 06 68", TelegramError::Framing),
        ("68 FA FA 68", TelegramError::Framing),
    ] {
        assert_eq!(Telegram::parse(&hex(bytes)), Err(error), "{bytes}");
    }
}

#[test]
fn data_of_a_broken_frame_is_not_taken_for_an_acknowledge() {
    let mut receiver = Receiver::default();
    receiver.handle_bytes(&hex("69 05 05 68 02 08 08 E5 E5 DC 16"));
    assert_eq!(receiver.poll_telegram(), None);
    receiver.handle_idle();
    receiver.handle_bytes(&hex("00 FF E5"));
    assert_eq!(receiver.poll_telegram(), Some(Telegram::ShortAcknowledge));
    assert_eq!(receiver.skipped(), 13);
}

#[test]
fn identifiers_give_their_lengths() {
    for (bytes, lengths) in [
        ("51", (4, 0)),
        ("D1 E0", (4, 2)),
        ("17 27", (8, 8)),
        ("33", (4, 4)),
        ("00", (0, 0)),
        // "Gross + Status Channel X" and "Process-Status" in figure 15.9 of the MP85A manual.
        ("42 85 04 05 41 81 06", (8, 0)),
        // The largest configuration in table 10.4 of the MP60 manual.
        ("C2 C8 CC 7F 1F", (26, 18)),
        ("4F 03", (4, 0)),
    ] {
        assert_eq!(image_lengths(&hex(bytes)), Ok(lengths), "{bytes}");
    }
    assert_eq!(image_lengths(&hex("C2 C8 CC 7F")), Err(IdentifierError::Truncated));
    assert_eq!(image_lengths(&hex("40 7F 40 7F")), Err(IdentifierError::TooLong));
    let too_large = Identifier::new(Area::words(65), Area::NONE, &[]);
    assert_eq!(too_large.append_to(&mut Payload::new()), Err(IdentifierError::SlotTooLarge));
}

#[test]
fn a_diagnosis_splits_into_blocks_and_ends_at_one_of_size_zero() {
    let bytes = hex("08 0C 00 02 06 99  C1  03 AA BB  42 05  81 43 26  00 01");
    let diagnosis = Diagnosis::parse(&bytes).unwrap();
    let flags = StationFlags::DEVICE_FAULT | StationFlags::ALWAYS | StationFlags::WATCHDOG;
    assert_eq!(diagnosis.status(), StationStatus { flags, master: Some(2), ident: 0x0699 });
    let expected = [
        DiagnosisBlock::Revision(1),
        DiagnosisBlock::Device(&[0xAA, 0xBB]),
        DiagnosisBlock::Modules(&[5]),
        DiagnosisBlock::Channel { module: 1, channel: 3, error: 6 },
        DiagnosisBlock::Malformed(&[0, 1]),
    ];
    assert_eq!(diagnosis.blocks().collect::<Vec<_>>(), expected);
    assert_eq!(Diagnosis::parse(&bytes[..5]), None);
}

#[test]
fn the_watchdog_is_never_shorter_than_asked() {
    assert_eq!(Parameters::watchdog_factors_for(Duration::from_millis(300)), [30, 1]);
    assert_eq!(Parameters::watchdog_factors_for(Duration::MAX), [255, 255]);
    for millis in (0..650_000).step_by(997) {
        let [first, second] = Parameters::watchdog_factors_for(Duration::from_millis(millis)).map(u64::from);
        assert!((millis..=millis + millis / 100 + 10).contains(&(10 * first * second)), "{millis}");
    }
}

#[test]
fn dpv1_pdus() {
    let record = RecordAddress { slot: 6, index: 0x7F };
    for (request, bytes) in
        [(Request::Read(record, 59), "5E 06 7F 3B"), (Request::Write(record, b"AB"), "5F 06 7F 02 41 42")]
    {
        assert_eq!(*request.encode().unwrap(), hex(bytes));
        assert_eq!(Request::parse(&hex(bytes)), Ok(request));
    }
    for (response, bytes) in [
        (Response::Read(record, b"AB"), "5E 06 7F 02 41 42"),
        (Response::Written(record, 2), "5F 06 7F 02"),
        (Response::Refused(0x5E, RecordError::INVALID_INDEX), "DE 80 B0 00"),
        (Response::Refused(0x5F, RecordError::new(0xB6, 7)), "DF 80 B6 07"),
    ] {
        assert_eq!(*response.encode().unwrap(), hex(bytes));
        assert_eq!(Response::parse(&hex(bytes)), Some(response));
    }
    assert_eq!(Response::parse(&hex("5E 06 7F 03 41 42")), None);
    assert!(
        Request::Write(record, &[0; 240]).encode().is_ok()
            && Request::Write(record, &[0; 241]).encode().is_err()
    );
}

#[test]
fn a_plc_status_gives_the_devices_reason() {
    let error = RecordError::from_status(0xDF80_B500).unwrap();
    assert_eq!(
        (error.refusal(), error.to_string().as_str()),
        (Refusal::DeviceState, "state conflict (DPV1 error 0xB500)")
    );
    assert_eq!(RecordError::from_status(0xDB81_0000), None);
    assert_eq!(RecordError::new(0xD1, 0).refusal(), Refusal::Unspecified);
}
