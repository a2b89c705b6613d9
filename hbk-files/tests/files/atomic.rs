use std::fs;
use std::io::{self, Write};

use hbk_files::{AtomicFile, ErrorKind, Existing, safe_file_name, write_file};

#[test]
fn a_file_appears_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.C85");
    write_file(&path, b"old", Existing::Keep).unwrap();

    let mut abandoned = AtomicFile::create(&path, Existing::Replace).unwrap();
    abandoned.write_all(b"half").unwrap();
    abandoned.flush().unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"old");
    drop(abandoned);

    let error = write_file(&path, b"new", Existing::Keep).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io(io::ErrorKind::AlreadyExists));
    assert_eq!(fs::read(&path).unwrap(), b"old");

    write_file(&path, b"new", Existing::Replace).unwrap();
    assert_eq!(fs::read(&path).unwrap(), b"new");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_file_has_the_permissions_of_any_other() {
    let folder = tempfile::tempdir().unwrap();
    let [ours, usual] = ["ours", "usual"].map(|name| folder.path().join(name));
    write_file(&ours, b"", Existing::Keep).unwrap();
    fs::write(&usual, b"").unwrap();
    assert_eq!(ours.metadata().unwrap().permissions(), usual.metadata().unwrap().permissions());
}

#[test]
fn a_name_from_a_device_stays_one_plain_name() {
    let cases = [
        ("../../etc", "______etc"),
        ("C:\\a", "C__a"),
        ("", "_"),
        ("nul", "nul_"),
        ("COM1", "COM1_"),
        ("-rf", "_rf"),
        ("Feder-8", "Feder-8"),
    ];
    for (text, name) in cases {
        assert_eq!(safe_file_name(text), name);
    }
    assert!(safe_file_name(&"ä".repeat(500)).len() <= 100);
}
