//! `sim`, `objects`, `read`, `write`, `watch` and `curve`, run as a user runs them.

mod profibus;

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hbk"));
    command.args(arguments);
    command
}

/// The exit status, standard output and standard error.
fn hbk(arguments: &[&str]) -> (i32, String, String) {
    let output = command(arguments).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn json_lines(arguments: &[&str]) -> Vec<Value> {
    let (status, stdout, stderr) = hbk(&[arguments, &["--json"]].concat());
    assert_eq!(status, 0, "{stderr}");
    stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

struct Sim {
    child: Child,
    urls: Vec<String>,
}

impl Sim {
    fn start(arguments: &[&str]) -> Self {
        let mut child = command(&[&["sim"], arguments].concat()).stdout(Stdio::piped()).spawn().unwrap();
        let lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
        Self { urls: lines.take_while(|line| line != "ready").collect(), child }
    }
}

impl Drop for Sim {
    fn drop(&mut self) {
        let _ = self.child.kill();
        self.child.wait().unwrap();
    }
}

#[test]
fn what_is_written_is_read_back_over_ethernet() {
    let sim = Sim::start(&["mp85a", "--tcp", "127.0.0.1:0", "--hold", "-0.1,2.5"]);
    let url = &sim.urls[0];
    assert_eq!(hbk(&["write", url, "filter", "50Hz"]).1, "wrote 949 (50 Hz) to filter\n");
    assert_eq!(hbk(&["write", url, "start.x", "-2.5"]).0, 0);
    assert_eq!(hbk(&["write", url, "0x291F:0", "PART-17"]).0, 0);
    assert_eq!(
        json_lines(&["read", url, "gross.x", "0x2191", "start.x", "workpiece.name"]),
        [
            json!({"name": "gross.x", "address": "0x3000:1", "value": -0.1}),
            json!({"name": "filter", "address": "0x2191:0", "value": 949, "label": "50 Hz"}),
            json!({"name": "start.x", "address": "0x2950:36", "value": -2.5}),
            json!({"name": "workpiece.name", "address": "0x291F:0", "value": "PART-17"}),
        ]
    );
    let samples = json_lines(&["watch", url, "--count", "2", "--interval", "0.01"]);
    assert_eq!((samples.len(), &samples[1]["values"]), (2, &json!({"gross.x": -0.1, "gross.y": 2.5})));
}

#[test]
fn a_wrong_call_exits_with_2_and_a_failure_with_1() {
    for (arguments, status, words) in [
        (&["read", "sim://mp85a", "gross.x", "gros.y"][..], 2, "did you mean gross.y?"),
        (&["write", "sim://mp85a", "filter", "7 Hz"], 2, "valid: 0.05 Hz (908)"),
        (&["write", "sim://mp85a", "0x9999:0", "1"], 2, "--type"),
        (&["write", "sim://mp85a", "filter", "70000", "--type", "u16"], 2, "not a u16"),
        (&["read", "sim://mp85a", "gross.x", "--timeout", "0"], 2, "above zero"),
        (&["objects", "mp99"], 2, "the models are"),
        (&["sim", "mp85a", "--hold", "1", "--seed", "2"], 2, "cannot be used with"),
        (
            &["write", "sim://mp85a", "filter", "7", "--type", "u16"],
            1,
            "the device refused: the value is invalid",
        ),
        (&["read", "sim://mp85a", "0x9999:0"], 1, "0x9999:0: the device refused: no such object"),
        (&["sim", "mp85a", "--replay", "missing.csv"], 1, "missing.csv"),
        (&["objects", "mp85a", "grosss"], 1, "did you mean gross."),
    ] {
        let (code, stdout, stderr) = hbk(arguments);
        assert!(
            code == status && stdout.is_empty() && stderr.contains(words),
            "{arguments:?}: {code} {stdout}{stderr}"
        );
    }
}

#[test]
fn objects_are_listed_for_the_variant() {
    let found = json_lines(&["objects", "mp85a", "0x2950:16"]);
    let keys = ["address", "type", "access"].map(|key| found[0][key].clone());
    assert_eq!((found.len(), keys), (1, [json!("0x2950:16"), json!("f32"), json!("ro")]));
    let has_dp_address =
        |model| json_lines(&["objects", model]).iter().any(|object| object["address"] == "0x2500:0");
    assert_eq!((has_dp_address("mp85a"), has_dp_address("mp85adp")), (false, true));
}

#[test]
fn a_replayed_stroke_comes_back_as_a_curve() {
    let folder = tempfile::tempdir().unwrap();
    let (input, output) = (folder.path().join("in.csv"), folder.path().join("out.csv"));
    std::fs::write(&input, "a,b,c\n0,0,0\n5,2,0.5\n5,2,0.6\n").unwrap();
    let options = ["--x", "a", "--y", "b", "--t", "c", "--cycles", "1", "--speed", "50"];
    let sim = Sim::start(&[&["mp85a", "--replay", input.to_str().unwrap()], &options[..]].concat());
    assert!((0..2000).any(|_| hbk(&["curve", &sim.urls[0], "-o", output.to_str().unwrap()]).0 == 0));
    let text = std::fs::read_to_string(output).unwrap();
    let rows: Vec<Vec<f32>> =
        text.lines().skip(1).map(|row| row.split(',').map(|cell| cell.parse().unwrap()).collect()).collect();
    assert!(rows.len() > 50 && rows.iter().all(|row| (row[1] - row[0] * 0.4).abs() < 0.002), "{text}");
    let step = json_lines(&["read", &sim.urls[0], "reduction.x"])[0]["value"].as_f64().unwrap() as f32;
    assert!((rows[rows.len() - 1][0] - 5.0).abs() <= step);
}

#[cfg(unix)]
#[test]
fn the_simulator_stops_cleanly_on_either_signal() {
    for signal in ["-INT", "-TERM"] {
        let mut sim = Sim::start(&["mp85a", "--count", "2"]);
        assert_eq!(sim.urls.len(), 2);
        let kill = format!("kill {signal} {}", sim.child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        assert_eq!(sim.child.wait().unwrap().code(), Some(0));
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = command(&["objects", "mp85a", "--json"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}
