//! What users stored in format 1 opens whole. The files in `format1/` are never written again: a change
//! that fails here, such as another factory value, needs a migration.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use hbk::record::{EventKind, Recorder};
use hbk::setup::{Options, Setup, Side, compare, restore};
use hbk::sim::{SimulatedDevice, Simulator};
use hbk::{Connector, Device, Model};
use tempfile::TempDir;

const PATIENCE: Duration = Duration::from_secs(120);

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/process_data/format1").join(name)
}

fn copy_of(name: &str) -> TempDir {
    fn copy(from: &Path, to: &Path) {
        fs::create_dir_all(to).unwrap();
        for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
            match entry.path().is_dir() {
                true => copy(&entry.path(), &to.join(entry.file_name())),
                false => drop(fs::copy(entry.path(), to.join(entry.file_name())).unwrap()),
            }
        }
    }
    let folder = tempfile::tempdir().unwrap();
    copy(&fixture(name), folder.path());
    folder
}

fn number(device: &Device, name: &str) -> f64 {
    device.read(name).unwrap().number().unwrap()
}

#[test]
fn a_state_and_a_backup_hold_every_setting_that_they_held() {
    for (model, name, level) in [
        (Model::Mp85aDpS, "limit1.level.y", 12.5),
        (Model::Mp60, "limit1.level", 250.0),
        (Model::Df31dn, "limit1.level", 0.75),
    ] {
        let setup = Setup::read(fixture(&format!("{model}.toml"))).unwrap();
        let state = copy_of(model.name());
        let reopened = Simulator::builder(model).state(state.path()).build_virtual().unwrap().connect();
        let restored = SimulatedDevice::new(model).unwrap().connect();
        restore(&restored, &setup, &Options::default(), |_| ()).unwrap();
        for device in [reopened, restored] {
            assert_eq!(number(&device, name), level);
            assert_eq!(compare(Side::Setup(&setup), Side::Device(&device), &Options::default()).unwrap(), []);
        }
    }
}

#[test]
fn an_mp85a_keeps_its_counters_statistics_and_card() {
    let state = copy_of("mp85adp-s");
    let simulated = Simulator::builder(Model::Mp85aDpS).state(state.path()).build_virtual().unwrap();
    let device = simulated.connect();
    assert_eq!(["parameter_set.current", "process.number"].map(|name| number(&device, name)), [3.0, 2.0]);
    assert_eq!(device.read("device.name").unwrap().text(), Some("Press4"));
    let counters = device.mp85a().unwrap().counters().unwrap();
    assert_eq!((counters.ok, counters.nok), (1, 1));
    assert!(simulated.card_files().unwrap().contains(&"set-007".to_owned()));
    device.write("card_set.load", 7).unwrap();
    simulated.advance(Duration::from_secs(5)).unwrap();
    assert_eq!(number(&device, "limit1.level.y"), 7.0);
}

#[test]
fn a_recording_is_read_and_resumed() {
    let folder = copy_of("recording");
    let curve =
        hbk::files::read_curve(folder.path().join("press/2026-12-20/00000002.C85"), &Default::default());
    assert_eq!(curve.unwrap().header.process_number, Some(2));

    let simulator = Simulator::builder(Model::Mp85a).speed(100.0).start().unwrap();
    (0..4).for_each(|_| simulator.device().run_stroke(PATIENCE).unwrap());
    let recorder = Recorder::builder(folder.path()).min_free(0).connector(Connector::new().timeout(PATIENCE));
    let recorder = recorder.device(&format!("press={}", simulator.url())).start().unwrap();
    let gap =
        std::iter::from_fn(|| recorder.next_event(PATIENCE).unwrap()).find_map(|event| match event.kind {
            EventKind::Missed { first, last, .. } => Some((first, last)),
            _ => None,
        });
    assert_eq!(gap, Some((3, 4)));
}
