//! Starting, stopping, the device's settings, and what the stored files are good for.

use std::fs;
use std::net::TcpListener;

use hbk::evaluate::Judge;
use hbk::files::{Columns, Verdict, read_curve};
use hbk::mp85a::{Sides, Window};
use hbk::record::{DeviceState, EventKind, Mode};
use hbk::report::{Options, Report};
use hbk::sim::Simulator;
use hbk::{ErrorKind, Model, Result};

use crate::line::{Line, MODES, PATIENCE, account, builder, connected, until};

#[test]
fn stored_files_hold_the_devices_curves_and_feed_the_other_commands() -> Result<()> {
    for mode in MODES {
        let line = Line::new();
        let press = line.machine().connect().mp85a()?;
        press.define_window(
            1,
            &Window::rectangle(3.0..=9.0, 0.8..=3.85).entry(Sides::LEFT).exit(Sides::RIGHT),
        )?;
        press.set_workpiece_name("PART-17")?;
        let judge = Judge::new(&hbk::setup::backup(press.device())?.setup)?;
        let (recorder, mut rejects) = (line.record(mode), 0);
        for _ in 0..12 {
            line.stroke();
            let Some(EventKind::Stored { verdict, curve, result, .. }) = until(&recorder, "stored").pop()
            else {
                unreachable!()
            };
            let (stored, held) = (read_curve(&curve, &Columns::default())?, press.curve()?);
            assert_eq!((stored.x(), stored.y(), verdict), (held.x(), held.y(), held.header.verdict));
            assert_eq!(
                (stored.header.verdict, stored.header.workpiece.as_deref()),
                (verdict, Some("PART-17"))
            );
            assert_eq!(Some(judge.explain(&stored)?.verdict), verdict);
            assert_eq!(curve.with_extension("R85"), result);
            assert_eq!(hbk::files::results::Reader::open(&result)?.count(), 1);
            rejects += usize::from(verdict == Some(Verdict::Nok));
        }
        let status = recorder.stop();
        assert_eq!((status.stored(), status.missed(), status.devices[0].nok), (12, 0, rejects as u64));
        let report = Report::new([line.out.path()], &Options::default(), |_| {})?;
        assert_eq!((report.processes, report.nok, &report.problems[..]), (12, rejects, &[][..]));
        assert!((1..12).contains(&rejects), "{rejects}");
        assert!(
            report.reasons.iter().all(|(reason, _)| reason.starts_with("window 1: ")),
            "{:?}",
            report.reasons
        );
        assert!(report.html.contains("<title>window 1</title>"), "{mode:?} leaves out the windows");
    }
    Ok(())
}

#[test]
fn qdas_results_are_stored_too() -> Result<()> {
    let line = Line::new();
    line.machine().connect().write("storage.format", "qdas")?;
    let recorder = line.record(Mode::Files);
    line.stroke();
    assert_eq!(account(&until(&recorder, "stored")), ["stored 1"]);
    assert_eq!(line.files(), ["00000001.C85", "00000001.DFQ"]);
    Ok(())
}

fn changes(events: &[EventKind]) -> Vec<String> {
    events.iter().filter(|event| event.name() == "changed").map(EventKind::to_string).collect()
}

#[test]
fn it_says_what_it_changes_and_puts_it_back() -> Result<()> {
    let line = Line::new();
    line.machine().connect().write("storage.curves", "nok")?;
    let recorder = line.builder(Mode::Files).start()?;
    let made = [
        "changed storage.location from card to bus",
        "changed storage.curves from nok to all",
        "changed storage.results from none to all",
    ];
    assert_eq!(changes(&until(&recorder, "connected")), made);
    assert!(until(&recorder, "notice")[0].to_string().contains("the press stands still"));
    assert_eq!(recorder.stop().devices[0].state, DeviceState::Finished);
    assert_eq!(changes(&until(&recorder, "finished")).len(), 3);
    let labels = ["storage.location", "storage.curves", "storage.results"].map(|object| line.label(object));
    assert_eq!(labels, ["card", "nok", "none"]);
    Ok(())
}

#[test]
fn kept_settings_lose_nothing_between_two_runs_and_the_second_puts_them_back() -> Result<()> {
    let line = Line::new();
    drop(connected(line.builder(Mode::Files).keep_settings(true)));
    line.stroke();
    let recorder = line.builder(Mode::Files).cycles(1).start()?;
    assert!(recorder.wait(PATIENCE)?);
    assert_eq!(account(&until(&recorder, "finished")), ["stored 1"]);
    assert_eq!(line.label("storage.location"), "card");
    Ok(())
}

#[test]
fn a_parameter_set_that_switches_storage_off_is_noticed() -> Result<()> {
    let line = Line::new();
    let recorder = line.record(Mode::Files);
    {
        let wire = line.wire.lock().unwrap();
        wire.machine.connect().write("parameter_set.load", 0)?;
        wire.machine.run_stroke(PATIENCE)?;
    }
    let events = until(&recorder, "missed");
    assert_eq!((changes(&events).len(), account(&events)), (3, vec!["missed 1-1".to_owned()]));
    line.stroke();
    assert_eq!(account(&until(&recorder, "stored")), ["stored 2"]);
    Ok(())
}

#[test]
fn the_mode_objects_changes_no_setting_and_needs_no_file_transfer() -> Result<()> {
    let line = Line::new();
    let before = hbk::setup::backup(&line.machine().connect())?.setup;
    line.tamper(|address, _, _| address.as_index().unwrap().0 == 0x281A);
    let recorder = line.record(Mode::Objects);
    line.stroke();
    assert_eq!(until(&recorder, "stored").len(), 1);
    assert_eq!(hbk::setup::backup(&line.machine().connect())?.setup, before);
    Ok(())
}

#[test]
fn a_device_that_is_off_or_of_another_kind_holds_up_no_other() -> Result<()> {
    let line = Line::new();
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let recorder = builder(line.out.path())
        .device(&format!("tcp://{}", silent.local_addr().unwrap()))
        .device("sim://mp60")
        .device(&line.url())
        .start()?;
    let mut names = Vec::new();
    while !(names.contains(&"connected") && names.contains(&"failed")) {
        names.push(recorder.next_event(PATIENCE)?.unwrap().kind.name());
    }
    line.stroke();
    until(&recorder, "stored");
    let states: Vec<_> = recorder.status().devices.iter().map(|device| device.state).collect();
    assert_eq!(states, [DeviceState::Connecting, DeviceState::Failed, DeviceState::Recording]);
    Ok(())
}

#[test]
fn a_device_that_is_taken_at_first_is_recorded_once_it_is_free() -> Result<()> {
    let (simulator, out) = (Simulator::start(Model::Mp85a)?, tempfile::tempdir().unwrap());
    let other = hbk::Connector::new().timeout(PATIENCE).connect(simulator.url())?;
    let recorder = builder(out.path()).device(simulator.url()).start()?;
    assert!(until(&recorder, "offline")[0].to_string().contains("one client at a time"));
    assert_eq!(recorder.status().devices[0].state, DeviceState::Offline);
    drop(other);
    until(&recorder, "connected");
    Ok(())
}

#[test]
fn a_folder_has_one_recorder_and_a_known_format() {
    let out = tempfile::tempdir().unwrap();
    let start = || builder(out.path()).device("sim://mp85a").start();
    let first = start().unwrap();
    assert!(start().unwrap_err().to_string().ends_with("another recorder is using this folder"));
    first.stop();
    drop(start().unwrap());
    fs::write(out.path().join("hbk-recorder.txt"), "hbk recorder folder\nformat 2\n").unwrap();
    assert!(start().unwrap_err().to_string().contains("not format 1"));
}

#[test]
fn wrong_calls_are_refused_before_the_folder_is_made() {
    let out = tempfile::tempdir().unwrap();
    let folder = out.path().join("new");
    for (urls, words) in [
        (&[][..], "needs a device"),
        (&["press1"], "not a URL"),
        (&["a=tcp://127.0.0.1", "b=tcp://127.0.0.1:4020?model=mp85a"], "given twice"),
        (&["a=sim://mp85a", "A=sim://mp85a"], "would share the folder"),
    ] {
        let error =
            urls.iter().fold(builder(&folder), |builder, url| builder.device(url)).start().unwrap_err();
        assert!(error.kind() == ErrorKind::Invalid && error.to_string().contains(words), "{error:?}");
    }
    assert!(!folder.exists());
}
