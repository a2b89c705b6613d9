//! The state folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use hbk::sim::{SimulatedDevice, Simulator};
use hbk::{ErrorKind, Model, Refusal};

use crate::{number, stroke, write_all};

fn open(folder: &Path, model: Model) -> hbk::Result<SimulatedDevice> {
    Simulator::builder(model).state(folder).build_virtual()
}

fn used_folder() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let simulated = open(folder.path(), Model::Mp85a).unwrap();
    write_all(&simulated, &[("storage.results", "all"), ("decimals.x", "1"), ("parameter_set.save", "3")]);
    write_all(&simulated, &[("decimals.x", "2"), ("card_set.save", "7"), ("device.name", "Press4")]);
    stroke(&simulated);
    stroke(&simulated);
    folder
}

fn contents(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(|path| {
            if path.is_dir() { contents(&path) } else { [(path.clone(), fs::read(path).unwrap())].into() }
        })
        .collect()
}

/// The message, once it is clear that nothing was changed.
fn refusal(folder: &Path, model: Model) -> String {
    let before = contents(folder);
    let error = open(folder, model).unwrap_err();
    assert_eq!((error.kind(), contents(folder)), (ErrorKind::File, before));
    error.to_string().split_once("\": ").unwrap().1.to_owned()
}

#[test]
fn flash_and_card_outlast_a_restart() {
    let folder = used_folder();
    fs::write(folder.path().join("flash/.incoming"), "left by a kill").unwrap();
    let simulated = open(folder.path(), Model::Mp85a).unwrap();
    let read = |name| number(&simulated, name);
    assert_eq!(["parameter_set.current", "decimals.x", "process.number"].map(read), [3.0, 1.0, 2.0]);
    assert_eq!(simulated.connect().read("device.name").unwrap().text(), Some("Press4"));
    write_all(&simulated, &[("card_set.load", "7"), ("parameter_set.save", "4")]);
    assert_eq!(read("decimals.x"), 2.0);
    assert_eq!(simulated.card_files().unwrap(), ["03000001.R85", "set-007"]);
    let results = fs::read_to_string(folder.path().join("card/03000001.R85")).unwrap();
    assert_eq!(results.split_once("[DATA]\r\n").unwrap().1.lines().count(), 2);
}

#[test]
fn a_folder_serves_one_simulator_and_one_model() {
    let folder = used_folder();
    assert_eq!(refusal(folder.path(), Model::Mp85aS), "it belongs to the model \"mp85a\", not \"mp85a-s\"");
    let first = open(folder.path(), Model::Mp85a).unwrap();
    let error = open(folder.path(), Model::Mp85a).unwrap_err();
    assert!(error.to_string().ends_with("another simulator is using it"), "{error}");
    drop(first);
    open(folder.path(), Model::Mp85a).unwrap();
}

#[test]
fn a_damaged_newer_or_foreign_folder_is_refused_and_left_alone() {
    let folder = used_folder();
    let (root, manifest) = (folder.path(), folder.path().join("hbk-state.txt"));
    let set = fs::read(root.join("flash/set-03")).unwrap();
    fs::write(root.join("flash/set-03"), &set[..set.len() - 1]).unwrap();
    assert_eq!(refusal(root, Model::Mp85a), "flash/set-03 is damaged");
    fs::write(&manifest, "hbk simulator state\nformat 2\nanything").unwrap();
    assert_eq!(refusal(root, Model::Mp85a), "it has format 2, and this program reads up to format 1");
    fs::write(&manifest, b"\xFF\0").unwrap();
    assert_eq!(refusal(root, Model::Mp85a), "its hbk-state.txt file is damaged");
    fs::remove_file(&manifest).unwrap();
    assert!(refusal(root, Model::Mp85a).starts_with("it is not empty"));
}

#[test]
fn a_damaged_set_on_the_card_is_refused_when_it_is_loaded() {
    let folder = used_folder();
    fs::write(folder.path().join("card/set-007"), "HBKS").unwrap();
    let simulated = open(folder.path(), Model::Mp85a).unwrap();
    assert_eq!(
        simulated.connect().write("card_set.load", "7").unwrap_err().refusal(),
        Some(Refusal::Storage)
    );
    assert_eq!(number(&simulated, "decimals.x"), 1.0);
}

#[test]
fn names_stay_in_the_card_folder() {
    let folder = used_folder();
    let simulated = open(folder.path(), Model::Mp85a).unwrap();
    assert!(simulated.card_file("../hbk-state.txt").unwrap_err().to_string().contains("a name has"));
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../hbk-state.txt", folder.path().join("card/link")).unwrap();
        assert!(simulated.card_file("link").is_err());
    }
}

#[test]
fn each_device_of_a_line_has_a_folder_and_a_serial_number() {
    let folder = tempfile::tempdir().unwrap();
    let simulator = Simulator::builder(Model::Mp85a).tcp("0").count(2).state(folder.path()).start().unwrap();
    let second = &simulator.devices()[1];
    write_all(second, &[("parameter_set.save", "1")]);
    assert_eq!(second.connect().read("device.serial_number").unwrap().text(), Some("000000000002"));
    let saved =
        ["device-1", "device-2"].map(|device| folder.path().join(device).join("flash/set-01").exists());
    assert_eq!(saved, [false, true]);
}
