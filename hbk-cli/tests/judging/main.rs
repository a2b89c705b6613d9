//! `hbk demo`, `evaluate` and `check`, as a user runs them.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

/// The exit status, standard output and standard error.
fn hbk(folder: &Path, arguments: &str) -> (i32, String, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_hbk")).current_dir(folder).args(arguments.split(' ')).output();
    let output = output.unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn objects(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_demos_files_are_judged_as_the_device_judged_its_parts() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("hbk-demo");
    fs::create_dir(&out).unwrap();
    for name in ["demo-01.C85", "demo-01.D85", "notes.txt"] {
        fs::write(out.join(name), "from before").unwrap();
    }
    let (status, live, _) = hbk(folder.path(), "demo --json");
    let (_, stored, _) = hbk(folder.path(), "evaluate hbk-demo --setup hbk-demo/demo.toml --json");
    let (live, stored) = (objects(&live), objects(&stored));
    assert_eq!((status, live.len(), stored.len()), (0, 10, 10));
    for (live, stored) in live.iter().zip(&stored) {
        for key in ["file", "verdict", "reasons"] {
            assert_eq!(live[key], stored[key]);
        }
        assert_eq!(live["verdict"] == "OK", live["file"].as_str().unwrap().ends_with(".C85"));
    }
    let good = live.iter().filter(|stroke| stroke["verdict"] == "OK").count();
    assert!((6..10).contains(&good), "{good} parts are good");
    assert!(fs::read_to_string(out.join("demo.svg")).unwrap().contains("3 block"));
    assert_eq!(fs::read_to_string(out.join("notes.txt")).unwrap(), "from before");
}

#[test]
fn evaluate_goes_on_after_a_file_that_it_cannot_read() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("empty")).unwrap();
    for (name, content) in [
        ("setup.toml", "version = 1\nmodel = 'mp85a'\nrange_window.top_right.y = 5"),
        ("a.csv", "p,q\n1,2\n2,6\n"),
        ("b.C85", "[TYPE]\n"),
        ("c.csv", "p,q\n1,2\n6,2\n"),
    ] {
        fs::write(folder.path().join(name), content).unwrap();
    }
    let (status, results, notes) =
        hbk(folder.path(), "evaluate a.csv b.C85 c.csv --setup setup.toml --x p --y q");
    assert_eq!(results, "NOK  a.csv  range window: y too big (y = 6 at x = 2)\nOK   c.csv\n");
    assert!(
        status == 1 && notes.contains("b.C85") && notes.contains("1 of 3 could not be judged"),
        "{notes}"
    );

    assert_eq!(
        hbk(folder.path(), "evaluate a.csv --setup setup.toml --x p --y q").0,
        0,
        "a reject is no failure"
    );
    assert_eq!(hbk(folder.path(), "evaluate empty --setup setup.toml").0, 1);
    assert_eq!(hbk(folder.path(), "evaluate a.csv").0, 2);
}

#[test]
fn check_prints_one_report() {
    let (status, report, _) = hbk(&std::env::temp_dir(), "check sim://mp85a --json");
    let report = objects(&report);
    assert_eq!((status, report.len(), &report[0]["agrees"]), (0, 1, &Value::Bool(true)));
}
