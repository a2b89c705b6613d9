//! Scan, decode, the data sheet, the check and setups.

use std::time::Duration;

use hbk::decode::Decoder;
use hbk::sim::Simulator;
use hbk::{Bus, Connector, Model};

use crate::Raw;

#[test]
fn a_scan_finds_free_and_owned_slaves_and_leaves_them_so() {
    let simulator = Simulator::builder(Model::Df31dn).address(5).count(2).start().unwrap();
    let plc = Raw::new(&simulator, &[0x42B, 0x433]);
    plc.expect("42E#004B03010100", "42B#00CB00");
    plc.expect("42C#00100501090000", "42B#00900000");
    let link = simulator.url().replace("devicenet+", "").replace("?mac=5", "");
    let nodes = Connector::new().timeout(Duration::from_secs(1)).scan(&link).unwrap();
    let found: Vec<_> =
        nodes.iter().map(|it| (it.bus, it.address, it.model, it.name.as_deref(), it.owned)).collect();
    let free = (Bus::DeviceNet, 6, Some(Model::Df31dn), Some("digiCLIP DF31DN"), false);
    assert_eq!(found, [(Bus::DeviceNet, 5, None, None, true), free]);
    assert_eq!(nodes[0].url, simulator.url());
    plc.expect("42C#400E030105", "42B#408E0100");
    plc.expect("436#004B03010100", "433#00CB00");
}

#[test]
fn a_log_is_told_in_words() {
    let mut decoder = Decoder::new(Model::Df30dn).unwrap();
    for (frame, text) in [
        ("42F#00890304030201", "MAC ID 5 checked by vendor 905, serial number 16909060"),
        ("42E#004B03010300", "allocate explicit, poll for master 0"),
        ("42B#00CB00", "allocated"),
        ("42C#400E650101", "read gross_fixed (101/1/1)"),
        ("42B#408E295E2400", "gross_fixed (101/1/1) = 2383401"),
        ("42B#408E295E2400", "response 0x0E to a request that is not in the log"),
        ("42C#001066070578", "write filter (102/7/5) = 120 (100 Hz)"),
        ("42B#009409FF", "filter (102/7/5) refused: invalid attribute value (0x09)"),
        ("3C5#1AC4FFFF0500", "gross_fixed = -15334, status = "),
        ("3C5#000000803F000000", "fragment 0"),
        ("3C5#814000", "0000803F0000004000, in a format that the log does not show"),
        ("42C#C0001005020E2004", "fragment 0"),
        ("42B#C0C000", "fragment 0 acknowledged"),
        ("42C#C081247F3003", "write connection.poll.produced_path (5/2/14) = 2004247F3003"),
        ("42B#4090", "connection.poll.produced_path (5/2/14) written"),
        ("3C5#000000803F000000", "fragment 0"),
        ("3C5#814000", "gross = 1, peak_to_peak = 2, status ="),
        ("42D#02", "control1 = "),
        ("3C5#814000", "fragment 1, out of sequence"),
        ("42C#000E660702", "read unit (102/7/2)"),
        ("42B#008E026B4E", "unit (102/7/2) = \"kN\""),
        ("42E#014B03010101", "allocate explicit for master 1"),
        ("42B#01940C01", "refused, since another master owns the slave"),
        ("42B#", "too short"),
    ] {
        let decoded = decoder.decode(&frame.parse().unwrap());
        assert!(decoded.text.starts_with(text) && decoded.node == Some(5), "{frame}: {decoded:?}");
    }
}

/// The entries of a section, each split into its fields.
fn section(sheet: &str, name: &str) -> Vec<(String, Vec<String>)> {
    let body = sheet.split_once(&format!("[{name}]\n")).unwrap().1.split("\n[").next().unwrap();
    let (mut entries, mut fields, mut quoted) = (Vec::new(), vec![String::new()], false);
    for letter in body.chars() {
        match letter {
            '"' => quoted = !quoted,
            '=' | ',' if !quoted => fields.push(String::new()),
            ';' if !quoted => {
                entries.push((fields.remove(0), std::mem::replace(&mut fields, vec![String::new()])))
            }
            _ if quoted || !letter.is_whitespace() => fields.last_mut().unwrap().push(letter),
            _ => {}
        }
    }
    assert_eq!((fields, quoted), (vec![String::new()], false), "an entry of [{name}] does not end");
    entries
}

#[test]
fn the_data_sheet_has_the_identity_the_assemblies_and_no_commands() {
    for (model, code) in [(Model::Df30dn, "2305"), (Model::Df31dn, "2306")] {
        let sheet = hbk::files::eds::generate(model).unwrap();
        assert!(sheet.is_ascii() && sheet.contains("does not replace the vendor's"));
        let fields = |name, key: &str| section(&sheet, name).into_iter().find(|(it, _)| it == key).unwrap().1;
        assert_eq!([fields("Device", "VendCode"), fields("Device", "ProdCode")], [["905"], [code]]);

        let io = section(&sheet, "IO_Info");
        assert_eq!(io.iter().filter(|(key, _)| key.contains("put")).count(), 23);
        assert_eq!(
            fields("IO_Info", "Input5")[..6],
            ["13", "0", "0x0001", "Assembly 124", "6", "20 04 24 7C 30 03"]
        );
        assert_eq!(
            fields("IO_Info", &format!("Input{}", fields("IO_Info", "COSInfo")[1]))[3],
            "Assembly 160"
        );

        let parameters = section(&sheet, "Params");
        assert_eq!(fields("ParamClass", "MaxInst"), [parameters.len().to_string()]);
        assert!(parameters.iter().all(|(_, fields)| fields.len() == 21));
        let named = |name: &str| parameters.iter().find(|(_, fields)| fields[6] == name);
        let (key, filter) = named("filter").unwrap();
        assert_eq!(
            [&filter[2..6], &filter[9..12]].concat(),
            ["20 66 24 07 30 05", "0x0002", "0xC6", "1", "110", "120", "120"]
        );
        assert_eq!(fields("EnumPar", key).len(), 11);
        assert_eq!((named("counter1.add"), named("save.all")), (None, None));
        assert_eq!(named("input.action").is_some(), model == Model::Df31dn);
    }
}

#[test]
fn a_check_agrees_with_the_model_and_leaves_the_counters_alone() {
    let simulator = crate::simulator();
    let device = crate::connect(simulator.url());
    device.write("scaling.zero.physical", 2).unwrap();
    let report = hbk::check::check(&device, |_, _| {}).unwrap();
    assert!(report.agrees() && report.assumptions.iter().all(|it| it.holds == Some(true)), "{report}");
    assert_eq!(report.skipped.iter().filter(|(_, skip)| *skip == hbk::check::Skip::Disturbing).count(), 14);
}

#[test]
fn a_restore_makes_a_spare_measure_alike_and_commands_nothing() {
    let simulator =
        Simulator::builder(Model::Df31dn).count(2).source("0.5".parse().unwrap()).start().unwrap();
    let [old, spare] = ["mac=3", "mac=4"].map(|mac| crate::connect(&simulator.url().replace("mac=3", mac)));
    for (object, value) in [
        ("scaling.zero.electrical", "0.1"),
        ("scaling.span.electrical", "2"),
        ("scaling.span.physical_fixed", "50000"),
        ("unit_code", "0x03210000"),
        ("unit", "kN (press)"),
        ("decimals", "1"),
        ("filter_frequency", "30"),
        ("limit4.mode", "above"),
        ("control2_mask", "0xFB"),
        ("control1", "tare"),
        ("counter3.add", "9"),
    ] {
        old.write(object, value).unwrap();
    }
    let backup = hbk::setup::backup(&old).unwrap();
    hbk::setup::restore(&spare, &backup.setup, &Default::default(), |_| {}).unwrap();
    for object in ["gross_fixed", "net", "unit", "unit_code", "filter", "status", "control2_mask"] {
        assert_eq!(spare.read(object).unwrap(), old.read(object).unwrap());
    }
    for (object, value) in
        [("gross_fixed", 100.0), ("counter3", 0.0), ("control1", 0.0), ("devicenet.mac_id", 4.0)]
    {
        assert_eq!(spare.read(object).unwrap().number(), Some(value), "{object}");
    }
}

#[test]
fn a_restore_of_the_bus_settings_writes_the_mac_id_last() {
    let source = hbk::connect("sim://df31dn").unwrap();
    source.write("format.poll_input", "net").unwrap();
    let mut options = hbk::setup::Options::default();
    options.bus_settings = true;
    let simulator = crate::simulator();
    let setup = hbk::setup::backup(&source).unwrap().setup;
    hbk::setup::restore(&crate::connect(simulator.url()), &setup, &options, |_| {}).unwrap();
    let moved = crate::connect(&simulator.url().replace("mac=5", "mac=3"));
    assert_eq!(moved.read("format.poll_input").unwrap().label(), Some("net"));
}
