//! With `serde`, addresses and models are text; codes and flags are their numbers on the wire.

use hbk_od::mp85a::{Filter, ProcessStatus};
use hbk_od::{Address, Model};

#[test]
fn values_go_to_json_and_back() {
    let json = r#"["0x2950:16","mp85a-s",955,7,132]"#;
    let status = ProcessStatus::from_bits_retain(132);
    let values = (Address::index(0x2950, 16), Model::Mp85aS, Filter::Hz100, Filter::Unknown(7), status);
    assert_eq!(serde_json::to_string(&values).unwrap(), json);
    assert_eq!(serde_json::from_str(json).ok(), Some(values));
}

#[test]
fn a_wrong_address_says_what_one_looks_like() {
    let error = serde_json::from_str::<Address>(r#""2950""#).unwrap_err();
    assert!(error.to_string().contains("0xINDEX:SUB"), "{error}");
}
