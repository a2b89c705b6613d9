//! Gaps, wraps, resets and restarts of the process counter.

use std::fs;

use hbk::record::Mode;
use hbk::{Address, Result};

use crate::line::{Line, MODES, account, new_machine, paths_below, until};

#[test]
fn processes_that_ran_while_no_recorder_did_are_reported() -> Result<()> {
    for (mode, expected) in [(Mode::Files, &["missed 3-5"][..]), (Mode::Objects, &["missed 3-4", "stored 5"])]
    {
        let line = Line::new();
        // What ran before the first recording is no gap.
        line.stroke();
        let recorder = line.record(mode);
        line.stroke();
        assert_eq!(account(&until(&recorder, "stored")), ["stored 2"]);
        drop(recorder);
        (0..3).for_each(|_| line.stroke());
        let recorder = line.builder(mode).start()?;
        assert_eq!(account(&until(&recorder, &expected[expected.len() - 1][..6])), expected);
    }
    Ok(())
}

#[test]
fn the_process_that_a_device_still_holds_is_not_stored_twice() -> Result<()> {
    for modes in [[Mode::Objects; 2], [Mode::Files, Mode::Objects], [Mode::Objects, Mode::Files]] {
        let line = Line::new();
        for (mode, expected) in modes.into_iter().zip(["stored 1", "stored 2"]) {
            let recorder = line.builder(mode).start()?;
            assert_eq!(account(&until(&recorder, "connected")), [""; 0]);
            line.stroke();
            assert_eq!(account(&until(&recorder, "stored")), [expected]);
        }
        assert_eq!(line.files().len(), 4);
    }
    Ok(())
}

#[test]
fn a_number_that_comes_again_is_another_part() -> Result<()> {
    // With the same seed, the restarted device's files are the earlier ones byte for byte.
    for (mode, seed) in [(Mode::Files, 1), (Mode::Files, 2), (Mode::Objects, 2)] {
        let line = Line::new();
        let recorder = line.record(mode);
        line.stroke();
        until(&recorder, "stored");
        drop(recorder);
        let is_curve = |path: &std::path::PathBuf| path.extension().unwrap() == "C85";
        let first = paths_below(line.out.path()).into_iter().find(is_curve).unwrap();
        let content = fs::read(&first).unwrap();

        let restarted = new_machine(seed);
        if mode == Mode::Files {
            let device = restarted.connect();
            device.write("storage.location", "bus")?;
            ["storage.curves", "storage.results"].into_iter().try_for_each(|it| device.write(it, "all"))?;
        }
        line.wire.lock().unwrap().machine = restarted;
        line.stroke();
        let recorder = line.builder(mode).start()?;
        assert_eq!(account(&until(&recorder, "stored")), ["reset 1", "stored 1"]);
        assert_eq!(line.files().len(), 4);
        assert_eq!(fs::read(&first).unwrap(), content);
    }
    Ok(())
}

#[test]
fn a_restart_under_a_running_recorder_is_a_reset() {
    for mode in MODES {
        let line = Line::new();
        let recorder = line.record(mode);
        line.stroke();
        until(&recorder, "stored");
        line.wire.lock().unwrap().machine = new_machine(2);
        assert_eq!(account(&until(&recorder, "counter_reset")), ["reset 1"]);
        line.stroke();
        assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
    }
}

fn count_from(line: &Line, start: u32) {
    line.tamper(move |address, reply, _| {
        if address == Address::index(0x2950, 1) {
            let number = u32::from_le_bytes(reply[..].try_into().unwrap());
            *reply = ((number + start) % 1_000_000).to_le_bytes().into();
        }
        false
    });
}

#[test]
fn the_counter_wraps_without_a_gap() {
    let line = Line::new();
    count_from(&line, 999_998);
    let recorder = line.record(Mode::Objects);
    for expected in ["stored 999999", "stored 0", "stored 1"] {
        line.stroke();
        assert_eq!(account(&until(&recorder, "stored")), [expected]);
    }
}

#[test]
fn the_result_that_a_reset_leaves_standing_is_no_new_part() {
    let line = Line::new();
    let recorder = line.record(Mode::Objects);
    line.stroke();
    until(&recorder, "stored");
    count_from(&line, 999_999);
    assert_eq!(account(&until(&recorder, "counter_reset")), ["reset 1"]);
    line.stroke();
    assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
    assert_eq!(line.files().len(), 4);
}

#[test]
fn a_journal_of_format_1_is_resumed_even_with_half_a_last_line() {
    let line = Line::new();
    let journal = line.out.path().join("press/journal.txt");
    let whole = "2026-03-02T06:00:00\tbegin\t37\t37\t0000000000000000\t\n\
        2026-03-02T06:00:09\tcurve\t38\t38\t5f3a9c0b7d1e2f40\t2026-03-02/01000038.C85\n";
    fs::create_dir(journal.parent().unwrap()).unwrap();
    fs::write(&journal, format!("{whole}2026-03-02T06:00:09\tresu")).unwrap();
    count_from(&line, 40);
    let recorder = line.builder(Mode::Objects).start().unwrap();
    assert_eq!(account(&until(&recorder, "connected")), ["missed 38-38", "missed 39-40"]);
    let text = fs::read_to_string(&journal).unwrap();
    let added: Vec<_> = text.strip_prefix(whole).unwrap().lines().map(|line| &line[19..32]).collect();
    assert_eq!(added, ["\tmissed\t38\t38", "\tmissed\t39\t40"]);
}
