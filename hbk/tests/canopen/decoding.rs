//! CANopen logs in words.

use hbk::decode::{Decoder, Log};
use hbk::{ErrorKind, Model};

#[track_caller]
fn check(model: Model, lines: &[(&str, &str)]) {
    let mut decoder = Decoder::new(model).unwrap();
    for (frame, words) in lines {
        let decoded = decoder.decode(&frame.parse().unwrap());
        assert_eq!(format!("{} {}", decoded.service, decoded.text), *words, "{frame}");
    }
}

#[test]
fn transfers_are_named_and_joined() {
    check(
        Model::Mp85a,
        &[
            ("603#2B912100BB030000", "SDO write filter (0x2191:0) = 955 (100 Hz)"),
            ("583#6091210000000000", "SDO filter (0x2191:0) written"),
            ("603#401F290000000000", "SDO read workpiece.name (0x291F:0)"),
            ("583#411F290009000000", "SDO workpiece.name (0x291F:0): 0 of 9 bytes"),
            ("583#00504152542D3137", "SDO workpiece.name (0x291F:0): 7 of 9 bytes"),
            ("583#1B2D410000000000", "SDO workpiece.name (0x291F:0) = \"PART-17-A\""),
            ("583#00504152542D3137", "SDO segment of a transfer whose start is not in the log"),
            ("603#4055550100000000", "SDO read 0x5555:1"),
            ("583#8000000000000206", "SDO 0x5555:1 refused: no such object (0x06020000)"),
            ("583#4B00300100000000", "SDO gross.x (0x3000:1): 2 bytes do not fit its type, f32"),
        ],
    );
}

#[test]
fn pdos_follow_the_confirmed_writes_in_the_log() {
    check(
        Model::Mp60,
        &[
            ("183#C409000011", "TPDO1 gross_fixed = 2500, status = 17 (overflow | limit1)"),
            ("203#02", "RPDO1 control = 2 (tare)"),
            ("603#2B102401D7000000", "SDO write pdo.content (0x2410:1) = 215 (net)"),
            (
                "583#8010240122000008",
                "SDO pdo.content (0x2410:1) refused: not possible in the device's present state (0x08000022)",
            ),
            ("603#2B122401E9040000", "SDO write pdo.format (0x2412:1) = 1257 (float)"),
            ("583#6012240100000000", "SDO pdo.format (0x2412:1) written"),
            ("183#00007A4300", "TPDO1 gross = 250, status = 0"),
            ("184#C409000000", "TPDO1 gross_fixed = 2500, status = 0"),
            ("183#00007A4300007A43", "TPDO1 its mapping is not in the log"),
        ],
    );
}

#[test]
fn management_frames_have_words() {
    check(
        Model::Mp60,
        &[
            ("000#0100", "NMT start, all nodes"),
            ("703#00", "NMT boot-up"),
            ("703#R", "guarding request"),
            ("703#FF", "state pre-operational"),
            ("083#03FF800000000000", "EMCY 0xFF03 gross overflow, error register 0x80"),
            ("7E5#00", "unknown "),
        ],
    );
}

#[test]
fn a_bad_line_is_named_and_the_rest_is_read() {
    let log = b"\xEF\xBB\xBF(1.0) can0 080#\r\n\n\xFF\n(2.0) can0 123##100\n(3.0) can1 080#";
    let lines: Vec<_> = Log::new(&log[..], Model::Mp85a)
        .unwrap()
        .map(|line| line.map(|line| line.number).map_err(|error| error.kind()))
        .collect();
    assert_eq!(lines, [Ok(1), Err(ErrorKind::File), Err(ErrorKind::Unsupported), Ok(5)]);

    let endless = std::io::BufReader::new(std::io::repeat(b'x'));
    let errors: Vec<_> =
        Log::new(endless, Model::Mp85a).unwrap().map(|line| line.unwrap_err().to_string()).collect();
    assert_eq!(errors, ["line 1: the line is too long for a candump log"]);
    assert_eq!(Decoder::new(Model::Ml77b).unwrap_err().kind(), ErrorKind::Invalid);
}
