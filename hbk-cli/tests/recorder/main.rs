//! `hbk record`, run and killed as a real process.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use fastrand::Rng;
use hbk::Model;
use hbk::files::results::Reader;
use hbk::files::{Columns, read_curve};
use hbk::sim::{LinkFault, SimulatedDevice, Simulator};
use serde_json::{Value, json};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

/// A running `hbk record --json`, which is killed when it is dropped.
struct Record {
    child: Child,
    events: Receiver<Value>,
}

fn command(url: &str, out: &Path, options: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hbk"));
    command.args(["record", url, "--min-free", "0", "--timeout", "60"]).args(options).arg("--out").arg(out);
    command
}

impl Record {
    fn start(url: &str, out: &Path, options: &[&str]) -> Self {
        let mut child = command(url, out, options).arg("--json").stdout(Stdio::piped()).spawn().unwrap();
        let (lines, (send, events)) = (BufReader::new(child.stdout.take().unwrap()).lines(), mpsc::channel());
        std::thread::spawn(move || {
            lines.map_while(|line| serde_json::from_str(&line.ok()?).ok()).try_for_each(|it| send.send(it))
        });
        Self { child, events }
    }

    /// The next event that has one of these names.
    #[track_caller]
    fn next(&self, names: &[&str]) -> Value {
        loop {
            let event: Value = self.events.recv_timeout(PATIENCE).unwrap();
            if names.iter().any(|name| event["event"] == *name) {
                return event;
            }
        }
    }
}

impl Drop for Record {
    fn drop(&mut self) {
        let _may_have_ended = self.child.kill();
        self.child.wait().unwrap();
    }
}

#[test]
fn it_stores_the_cycles_asked_for_and_tells_what_it_does() {
    let simulator = Simulator::builder(Model::Mp85a).speed(20.0).start().unwrap();
    let out = tempfile::tempdir().unwrap();
    let mut record = Record::start(&format!("press4={}", simulator.url()), out.path(), &["--cycles", "2"]);
    let changed = record.next(&["changed"]);
    assert_eq!(
        json!([changed["object"], changed["from"], changed["to"]]),
        json!(["storage.location", "card", "bus"])
    );
    record.next(&["connected"]);

    let second = command("sim://mp85a", out.path(), &[]).output().unwrap();
    assert_eq!(second.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&second.stderr).contains("another recorder"));

    simulator.device().order_strokes(2, Duration::ZERO);
    for number in 1..=2 {
        let stored = record.next(&["stored"]);
        assert_eq!(
            json!([stored["device"], stored["number"], stored["verdict"]]),
            json!(["press4", number, "OK"])
        );
        for file in ["curve", "result"].map(|key| stored[key].as_str().unwrap()) {
            let converted = Command::new(env!("CARGO_BIN_EXE_hbk"))
                .args(["convert", file])
                .arg(out.path().join("a.json"))
                .output();
            assert!(converted.unwrap().status.success());
        }
    }
    let summary = json!({"event": "summary", "stored": 2, "missed": 0, "dropped_events": 0});
    assert_eq!(record.next(&["summary"]), summary);
    assert!(record.child.wait().unwrap().success());
}

#[test]
fn the_exit_status_tells_a_wrong_call_from_a_failure() {
    let out = tempfile::tempdir().unwrap();
    for (url, status) in [("press4", 2), ("tpc://127.0.0.1", 2), ("sim://mp60", 1)] {
        assert_eq!(command(url, out.path(), &[]).output().unwrap().status.code(), Some(status), "{url}");
    }
}

#[test]
#[cfg(unix)]
fn a_signal_ends_it_and_frees_the_press() {
    let (simulator, out) = (Simulator::start(Model::Mp85a).unwrap(), tempfile::tempdir().unwrap());
    let mut record = Record::start(simulator.url(), out.path(), &[]);
    record.next(&["connected"]);
    assert!(
        Command::new("sh").args(["-c", &format!("kill {}", record.child.id())]).status().unwrap().success()
    );
    assert!(record.child.wait().unwrap().success());
    assert_eq!(simulator.device().connect().read("storage.location").unwrap().label(), Some("card"));
}

fn paths_below(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { paths_below(&path) } else { vec![path] }).collect()
}

/// Kills the recorder again and again while the press runs. Returns how many processes ran and were missed.
fn torment(mode: &str, over_can: bool, seed: u64) -> (u32, usize) {
    let builder =
        Simulator::builder(Model::Mp85a).seed(seed).speed(if mode == "files" { 40.0 } else { 20.0 });
    let simulator = if over_can { builder.slcan("0") } else { builder.tcp("0") }.start().unwrap();
    let (machine, out, mut random) = (simulator.device(), tempfile::tempdir().unwrap(), Rng::with_seed(seed));
    let start = || Record::start(&format!("press={}", simulator.url()), out.path(), &["--mode", mode]);
    // The recording begins before the first stroke. Each round then has a new recorder to wait for.
    start().next(&["connected"]);
    let mut record = start();
    for _ in 0..if over_can { 10 } else { 40 } {
        // A lost reply on CAN would only make the test wait for its timeout.
        if !over_can && random.bool() {
            let replies = random.u32(..if mode == "files" { 40 } else { 200 });
            (0..replies).for_each(|_| machine.inject_link_fault(LinkFault::Delay(Duration::ZERO)));
            machine.inject_link_fault(LinkFault::Disconnect);
        }
        // This keeps the kills among the work, however slow the machine is.
        if random.bool() {
            record.next(&["connected", "stored", "missed"]);
        }
        // Without files nothing holds the press back, so it must leave pauses in which to read.
        let strokes: u64 = if mode == "files" { 2 } else { random.u64(..2) };
        machine.order_strokes(strokes.saturating_sub(machine.pending_strokes()), Duration::ZERO);
        std::thread::sleep(Duration::from_micros(random.u64(..100_000)));
        drop(record);
        record = start();
    }
    // One more process, undisturbed, settles all before it.
    while machine.pending_strokes() > 0 {
        machine.advance(Duration::from_millis(100)).unwrap();
    }
    machine.run_stroke(PATIENCE * 40).unwrap();
    let total = machine.completed_strokes() as u32;
    while record.next(&["stored"])["number"] != total {}
    drop(record);
    let missed = audit(&out.path().join("press"), total, seed, over_can);
    println!("{total} processes, {missed} missed");
    (total, missed)
}

/// Checks the folder against a second press with the same seed, and returns how many processes were missed.
fn audit(folder: &Path, total: u32, seed: u64, may_set_aside: bool) -> usize {
    let mut missed = BTreeSet::new();
    for line in fs::read_to_string(folder.join("journal.txt")).unwrap().lines() {
        let fields: Vec<_> = line.split('\t').collect();
        assert_ne!(fields[1], "reset");
        for number in
            (fields[2].parse::<u32>().unwrap()..=fields[3].parse().unwrap()).filter(|_| fields[1] == "missed")
        {
            assert!(missed.insert(number), "process {number} is reported twice");
        }
    }
    let (mut curves, mut results) = (BTreeMap::new(), BTreeSet::new());
    for path in paths_below(folder) {
        match path.extension().unwrap().to_str().unwrap() {
            "C85" | "D85" => {
                let curve = read_curve(&path, &Columns::default()).unwrap();
                assert!(
                    curves.insert(curve.header.process_number.unwrap(), curve).is_none(),
                    "{path:?} is a duplicate"
                );
            }
            "R85" => {
                let mut reader = Reader::open(&path).unwrap();
                let row = reader.next().unwrap().unwrap();
                assert!(results.insert(row.cells[2].number().unwrap() as u32), "{path:?} is a duplicate");
            }
            "damaged" if may_set_aside => {}
            other => assert_eq!(other, "txt", "{path:?} is left over"),
        }
    }
    let twin: SimulatedDevice = Simulator::builder(Model::Mp85a).seed(seed).build_virtual().unwrap();
    for number in 1..=total {
        let is_stored = curves.contains_key(&number) && results.contains(&number);
        assert_ne!(is_stored, missed.contains(&number), "process {number}");
        twin.run_stroke(PATIENCE).unwrap();
        if let Some(curve) = curves.get(&number) {
            let expected = twin.connect().mp85a().unwrap().curve().unwrap();
            let is_near = |(a, b): (&f32, &f32)| (a - b).abs() < 1e-3;
            assert!(
                curve.len() == expected.len() && curve.y().iter().zip(expected.y()).all(is_near),
                "process {number}"
            );
        }
    }
    missed.len()
}

#[test]
fn kills_and_cuts_lose_no_file_over_ethernet() {
    let (total, missed) = torment("files", false, 1);
    assert_eq!(missed, 0, "of {total}");
}

#[test]
fn kills_and_cuts_leave_each_process_stored_or_reported_with_objects() {
    torment("objects", false, 2);
}

#[test]
fn kills_leave_each_process_stored_or_reported_over_can() {
    torment("files", true, 3);
}
