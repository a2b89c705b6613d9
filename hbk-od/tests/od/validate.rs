//! What people type, and what devices accept.

use hbk_od::{Meaning, Refusal, Value};
use proptest::prelude::*;

use crate::entry;

#[test]
fn numbers_labels_and_flags_are_understood() {
    for (name, input, value) in [
        ("filter", "955", Value::U16(955)),
        ("filter", "0x3BB", Value::U16(955)),
        ("filter", " 100hz ", Value::U16(955)),
        ("unit.y", "kn", Value::U16(1611)),
        ("unit.y", "s", Value::U16(1661)),
        ("unit.y", "S", Value::U16(1634)),
        ("window1.mode", "active | curve,bit2", Value::U16(0x0105)),
        ("window1.mode", "none", Value::U16(0)),
        ("window1.switch.mode", "input=3|switch_on", Value::U16(0x13)),
        ("limit1.level.y", "-1.5e2", Value::F32(-150.0)),
        ("can.pdo_period", "0", Value::U16(0)),
        ("workpiece.name", " 17 ", Value::text(" 17 ")),
    ] {
        assert_eq!(entry(name).parse(input), Ok(value), "{name} {input}");
    }
}

#[test]
fn a_wrong_value_gets_its_cause_and_the_valid_ones() {
    for (name, input, message) in [
        ("decimals.x", "6", "the value is too high; valid: 0 to 5"),
        ("decimals.x", "-1", "the value is too low; valid: 0 to 5"),
        ("decimals.x", "65539", "the value is too high; valid: 0 to 5"),
        ("decimals.x", "1.5", "the value is not a whole number; valid: 0 to 5"),
        ("can.pdo_period", "8", "the value is too low; valid: 0, or 9 to 65535"),
        ("process.max_time", "-1", "the value is too low; valid: 0 or more"),
        ("zero.value.x", "nan", "the value is not a finite number; valid: any finite number"),
        ("zero.value.x", "1e39", "the value is too high; valid: any finite number"),
        ("output1.logic", "137", "the value is not a known code; valid: positive (135), negative (136)"),
        (
            "window1.side.top",
            "in",
            "the value is not understood; valid: none, or any of entry | exit | statistics",
        ),
        ("device.name", "123456789012345678", "the value is too long; valid: up to 17 Latin-1 characters"),
        ("device.name", "€", "the device cannot hold the character '€'; valid: up to 17 Latin-1 characters"),
    ] {
        assert_eq!(entry(name).parse(input).unwrap_err().to_string(), message);
    }
}

#[test]
fn milli_is_not_taken_for_mega_nor_a_field_overfilled() {
    assert!(entry("unit.y").parse("mN").is_err());
    assert!(entry("unit.y").parse("mPa").is_err());
    assert!(entry("window1.switch.mode").parse("input=16").is_err());
    assert!(entry("window1.mode").parse("bit16").is_err());
}

#[test]
fn a_write_is_checked_for_access_then_length_then_value() {
    for (name, data, expected) in [
        ("gross.x", &[0][..], Err(Refusal::ReadOnly)),
        ("decimals.x", &[9], Err(Refusal::TooShort)),
        ("decimals.x", &[9, 0, 0], Err(Refusal::TooLong)),
        ("decimals.x", &[9, 0], Err(Refusal::TooHigh)),
        ("decimals.x", &[5, 0], Ok(Value::U16(5))),
        ("filter", &[0, 0], Err(Refusal::InvalidValue)),
        ("device.name", b"12345678901234567\0", Ok(Value::text("12345678901234567"))),
        ("device.name", b"123456789012345678", Err(Refusal::TooLong)),
    ] {
        assert_eq!(entry(name).accept_write(data), expected, "{name} {data:?}");
    }
    assert!(entry("decimals.x").check(Value::U8(1)).is_err());
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn whatever_is_parsed_a_device_accepts(
        entry in prop::sample::select(crate::all_entries().filter(|it| it.access().is_writable()).collect::<Vec<_>>()),
        input in "-?[0-9]{1,4}|0x[0-9a-f]{1,9}|[0-9.e+-]{1,6}|\\PC{0,20}",
    ) {
        if let Ok(value) = entry.parse(&input) {
            let mut buffer = [0; 64];
            prop_assert_eq!(entry.accept_write(value.encode(&mut buffer).unwrap()), Ok(value));
        }
    }

    #[test]
    fn any_flag_word_is_parsed_as_it_is_printed(word in 1..=u32::MAX) {
        let control = entry("control_word");
        let Meaning::Flags(flags) = control.meaning() else { panic!("{control} has flags") };
        let printed: Vec<_> = flags.flags_in(word.into()).map(|flag| flag.to_string()).collect();
        let printed = printed.join(" | ");
        prop_assert_eq!(control.parse(&printed), Ok(Value::U32(word)));
    }
}
