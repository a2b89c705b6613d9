//! Addresses and model names as text.

use hbk_od::{Address, Model};
use proptest::prelude::*;

#[test]
fn the_index_is_hex_and_the_sub_index_decimal() {
    assert_eq!("0x2950:16".parse(), Ok(Address::index(0x2950, 16)));
    assert_eq!("0X291f".parse(), Ok(Address::index(0x291F, 0)));
    assert_eq!(Address::index(0x291F, 10).to_string(), "0x291F:10");
    assert_eq!(Address::path(101, 1, 2).to_string(), "101/1/2");
}

#[test]
fn doubtful_addresses_are_refused() {
    for text in [
        "",
        "2950:16",
        "0x",
        "0x2950:",
        "0x2950:0x10",
        "0x2950:256",
        "0x10000:0",
        "0x2950:-1",
        "0x+2950",
        "0x2950:1:1",
        " 0x2950",
        "101/1",
        "101/1/1/1",
        "101/1/256",
        "65536/1/1",
        "101//1",
    ] {
        assert!(text.parse::<Address>().is_err(), "{text:?}");
    }
}

#[test]
fn models_are_parsed_by_name_and_a_wrong_name_lists_them() {
    assert_eq!("MP85ADP-S".parse(), Ok(Model::Mp85aDpS));
    let error = "mp85".parse::<Model>().unwrap_err().to_string();
    assert!(error.ends_with("mp85a mp85a-s mp85adp mp85adp-s mp60 mp60dp df30dn df31dn ml77b"), "{error}");
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn any_address_survives_printing(major: u16, instance: u16, minor: u8) {
        for address in [Address::index(major, minor), Address::path(major, instance, minor)] {
            prop_assert_eq!(address.to_string().parse(), Ok(address));
        }
    }

    #[test]
    fn whatever_a_look_up_finds_has_that_name(text in "(window|limit|band.point|gross)[0-9.é]{0,4}(mode|level.x|x|y)") {
        if let Some(entry) = hbk_od::mp85a::DICTIONARY.find(&text) {
            prop_assert_eq!(entry.name().to_string().replace('0', ""), text.replace('0', ""));
        }
    }
}
