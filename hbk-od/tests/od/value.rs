//! Values, text, fixed-point numbers and time.

use std::time::Duration;

use hbk_od::{DataType, Instant, Text, Value, fixed};
use proptest::prelude::*;

const INTEGERS: [DataType; 7] =
    [DataType::U8, DataType::I8, DataType::U16, DataType::I16, DataType::U32, DataType::I32, DataType::Bool];

#[test]
fn numbers_are_little_endian() {
    for (value, bytes) in [
        (Value::U16(955), &[0xBB, 0x03][..]),
        (Value::I8(-2), &[0xFE]),
        (Value::I16(-2), &[0xFE, 0xFF]),
        (Value::I32(-256), &[0x00, 0xFF, 0xFF, 0xFF]),
        (Value::F32(1.5), &[0x00, 0x00, 0xC0, 0x3F]),
    ] {
        assert_eq!(value.encode(&mut [0; 4]), Some(bytes));
        assert_eq!(Value::decode(value.data_type(), bytes), Some(value));
        assert_eq!(value.encode(&mut vec![0; bytes.len() - 1]), None);
    }
}

#[test]
fn bytes_of_another_width_are_no_value() {
    assert_eq!(Value::decode(DataType::U16, &[1]), None);
    assert_eq!(Value::decode(DataType::U16, &[1, 0, 0, 0]), None);
    assert_eq!(Value::decode(DataType::Bool, &[2]), None);
}

#[test]
fn text_is_latin_1_up_to_the_first_zero() {
    assert_eq!(Text::from_wire(b"OK\0\xFF"), "OK");
    assert_eq!(Text::from_wire(b"T\xFCr").to_string(), "Tür");
    assert_eq!(Value::text("Tür").encode(&mut [0; 3]), Some(&b"T\xFCr"[..]));
    assert_eq!(Value::text("5 €").encode(&mut [0; 8]), None);
    assert_eq!(Text::new("a\0b").unencodable(), Some('\0'));
}

#[test]
fn fixed_point_rounds_halves_outwards_and_never_wraps() {
    assert_eq!([2.5, -2.5, 2.49].map(|value| fixed::from_float(value, 0)), [Some(3), Some(-3), Some(2)]);
    assert_eq!(fixed::from_float(2_147_483.647, 3), Some(i32::MAX));
    assert_eq!(fixed::from_float(-2_147_483.648, 3), Some(i32::MIN));
    for beyond in [2_147_483.648, -2_147_483.649, f64::NAN, f64::INFINITY] {
        assert_eq!(fixed::from_float(beyond, 3), None, "{beyond}");
    }
    assert_eq!(
        [1e12, -1e12, f64::NAN].map(|value| fixed::saturating_from_float(value, 0)),
        [i32::MAX, i32::MIN, 0]
    );
}

#[test]
fn time_saturates() {
    assert_eq!(Instant::from_millis(2) + Duration::from_micros(5), Instant::from_micros(2005));
    assert_eq!((Instant::from_millis(2) + Duration::MAX).as_micros(), u64::MAX);
    assert_eq!(Instant::ZERO - Instant::from_millis(1), Duration::ZERO);
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn an_integer_fits_exactly_within_its_types_range(bits: i64, shift in 30..64_u32) {
        let integer = bits >> shift;
        for data_type in INTEGERS {
            let (min, max) = data_type.integer_range().unwrap();
            let value = Value::from_integer(data_type, integer);
            prop_assert_eq!(value.and_then(Value::as_integer), (min..=max).contains(&integer).then_some(integer));
        }
    }

    #[test]
    fn decoded_bytes_encode_to_themselves(bytes in prop::collection::vec(1..=255_u8, 0..6)) {
        for data_type in INTEGERS.into_iter().chain([DataType::F32, DataType::String, DataType::Domain]) {
            if let Some(value) = Value::decode(data_type, &bytes) {
                let mut buffer = [0; 6];
                prop_assert_eq!(value.encode(&mut buffer), Some(&bytes[..]));
            }
        }
    }

    #[test]
    fn fixed_point_survives_a_float(raw: i32, decimals in 0..=9_u8) {
        prop_assert_eq!(fixed::from_float(fixed::to_float(raw, decimals), decimals), Some(raw));
    }
}
