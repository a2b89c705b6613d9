//! The manuals' worked examples, byte for byte, at both ends.

use hbk_od::mp60::{self, Mp60};
use hbk_od::mp85a::{self, Channel, Mp85a};
use hbk_od::{Address, DataType, ObjectClient, TypedClient};

use crate::support::{self, scripted};

/// Section 13.4, example 1. 1.5 is 0x3FC00000.
const MP85A_READ: &str = "603#40 00 30 01 00000000 > 583#43 00 30 01 0000C03F";
/// Section 13.4, example 2: 955 is 100 Hz.
const MP85A_WRITE: &str = "603#2B 90 21 00 BB03 0000 > 583#60 90 21 00 00000000";
/// Section 9.8, example 1. 250 is 0x437A0000.
const MP60_READ: &str = "603#40 01 30 01 00000000 > 583#43 01 30 01 00007A43";
/// Section 9.8, example 2. Its bytes are 955, although its text speaks of 958.
const MP60_WRITE: &str = "603#2B 90 21 01 BB03 0000 > 583#60 90 21 01 00000000";

#[test]
fn the_mp85a_model_answers_as_printed() {
    let mut bench = support::mp85a([1.5, 0.0]);
    bench.set(0x2191, 0, 949u16.to_le_bytes()).unwrap();
    bench.transcript(&[MP85A_READ, MP85A_WRITE]);
    assert_eq!(bench.get(0x2191, 0), Ok(955));
}

#[test]
fn the_mp60_model_answers_as_printed() {
    let mut bench = support::mp60(250.0);
    bench.transcript(&[MP60_READ, "603#2B 90 21 01 BE03 0000 > 583#60 90 21 01 00000000"]);
    assert_eq!(bench.get(0x2190, 1), Ok(958));
    bench.transcript(&[MP60_WRITE]);
    assert_eq!(bench.get(0x2190, 1), Ok(955));
}

#[test]
fn the_bytes_marked_dont_care_are_ignored() {
    support::mp85a([1.5, 0.0]).transcript(&[
        "603#40 00 30 01 DEADBEEF > 583#43 00 30 01 0000C03F",
        "603#2B 90 21 00 BB03 BEEF > 583#60 90 21 00 00000000",
    ]);
}

#[test]
fn the_client_asks_as_printed() {
    let mut client = TypedClient::<Mp85a, _>::new(scripted(&[MP85A_READ, MP85A_WRITE]));
    assert_eq!(client.read(mp85a::gross(Channel::X)), Ok(1.5));
    assert_eq!(
        client.client_mut().write(Address::index(0x2190, 0), DataType::U16, &955u16.to_le_bytes()),
        Ok(())
    );

    let mut client = TypedClient::<Mp60, _>::new(scripted(&[MP60_READ, MP60_WRITE]));
    assert_eq!(client.read(mp60::net()), Ok(250.0));
    assert_eq!(
        client.client_mut().write(Address::index(0x2190, 1), DataType::U16, &955u16.to_le_bytes()),
        Ok(())
    );
}
