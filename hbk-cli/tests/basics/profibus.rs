//! `image`, `export gsd`, and the other commands on cyclic data.

use serde_json::json;

use crate::{hbk, json_lines};

#[test]
fn image_gives_offsets_and_decodes_a_dump() {
    let fields = json_lines(&["image", "mp85adp", "1,220", "11"]);
    let places: Vec<_> =
        fields.iter().map(|field| json!([field["direction"], field["offset"], field["name"]])).collect();
    let expected = json!([
        ["input", 0, "gross.x"],
        ["input", 4, "status.x"],
        ["input", 6, "process.status"],
        ["output", 0, "control_word"]
    ]);
    assert_eq!(json!(places), expected);

    // 21514 is the status of an OK part in the manual's result file.
    let (_, text, _) = hbk(&["image", "mp85adp", "14,11", "--decimals", "3,2", "--inputs", "FFFFFB1E 540A"]);
    assert!(
        text.contains("= -12.5\n")
            && text.contains("= 21514 (initialized | stopped | result_valid | ok | online_ok)"),
        "{text}"
    );
    assert_eq!(json_lines(&["image", "mp60dp", "f32,net", "--inputs", "3D CC CC CD"])[0]["value"], 0.1);
    assert_eq!(
        json_lines(&["image", "ml77b", "device,status/1ch:i16:2,gross", "--inputs", "0000 04D2"])[1]["value"],
        12.34
    );
    assert_eq!(json_lines(&["image", "mp85adp", "--list"]).len(), 103);
}

#[test]
fn a_wrong_list_dump_or_model_is_a_wrong_call() {
    for (arguments, words) in [
        (&["image", "mp85adp", "220-229"][..], "at most 9"),
        (&["image", "mp85adp", "11", "--inputs", "00"], "2 bytes of inputs, not 1"),
        (&["image", "df30dn"], "no PROFIBUS"),
        (&["export", "gsd", "mp85a"], "no PROFIBUS"),
        (&["read", "sim://ml77b", "gross"], "ch1.1.gross"),
    ] {
        let (status, stdout, stderr) = hbk(arguments);
        assert_eq!((status, stdout.as_str(), stderr.contains(words)), (2, "", true), "{stderr}");
    }
}

#[cfg(unix)]
#[test]
fn an_ml77b_is_read_watched_and_written_by_field() {
    let sim = crate::Sim::start(&["ml77b", "--hold", "1.5"]);
    let url = format!("{}&modules=device,status/1ch:f32,gross,net,control", sim.urls[0]);
    let ask = |arguments: &[&str]| json_lines(&[arguments, &["--timeout", "60"]].concat());
    assert_eq!(ask(&["read", &url, "ch1.1.net"]), [json!({"name": "ch1.1.net", "value": 1.5})]);
    assert_eq!(ask(&["write", &url, "ch1.1.control", "tare"])[0]["flags"], json!(["tare"]));
    let values = &ask(&["watch", &url, "--count", "1"])[0]["values"];
    assert_eq!((&values["ch1.1.gross"], &values["ch1.1.net"]), (&json!(1.5), &json!(0)));
}
