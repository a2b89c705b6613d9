//! `hbk convert`, `backup`, `restore`, `diff` and `report`, as a user calls them.

use std::fs;
use std::process::Command;

use hbk::Model;
use hbk::sim::Simulator;
use tempfile::TempDir;

/// Runs the command in a folder, and gives its exit status, output and error output.
fn hbk(folder: &TempDir, line: &str) -> (i32, String, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_hbk")).args(line.split(' ')).current_dir(folder).output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), stdout, stderr)
}

fn folder_with(files: &[(&str, &str)]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, content)| fs::write(folder.path().join(name), content).unwrap());
    folder
}

#[test]
fn convert_asks_for_columns_that_are_not_plain() {
    let folder = folder_with(&[("in.csv", "a;b;c;d\n9;1,5;2;0\n")]);
    let (status, _, error) = hbk(&folder, "convert in.csv out.C85");
    assert!(status == 1 && error.contains("in.csv, line 1") && error.contains("--x"), "{error}");
    assert_eq!(hbk(&folder, "convert in.csv out.C85 --x b --y 3 --t d").1, "wrote 1 point to out.C85\n");
    assert_eq!(
        hbk(&folder, "--json convert out.C85 out.csv").1,
        "{\"file\":\"out.csv\",\"points\":1,\"left_out\":[]}\n"
    );
    assert_eq!(fs::read_to_string(folder.path().join("out.csv")).unwrap(), "x: b,y: c,t [s]\n1.5,2,0\n");
}

#[test]
fn a_setup_goes_to_a_device_and_back() {
    let simulator = Simulator::builder(Model::Mp85a).tcp("127.0.0.1:0").start().unwrap();
    let url = simulator.url();
    let head = "version = 1\nmodel = 'mp85a'\nunit.y = 'N'\n";
    let folder = folder_with(&[("new.toml", head), ("bad.toml", &format!("{head}filtre = 1"))]);
    let change = "unit.y: \"kN\" -> \"N\"\n";

    assert_eq!(hbk(&folder, &format!("backup {url} -o old.toml")).0, 0);
    let (status, _, error) = hbk(&folder, &format!("restore {url} bad.toml"));
    assert!(
        status == 1 && error.contains("bad.toml, line 4") && error.contains("did you mean filter?"),
        "{error}"
    );
    assert_eq!(hbk(&folder, &format!("restore {url} new.toml --dry-run")).1, change);
    assert_eq!(
        hbk(&folder, &format!("diff old.toml {url} --exit-code")),
        (0, String::new(), "no differences\n".into())
    );
    assert_eq!(hbk(&folder, &format!("restore {url} new.toml")).1, change);
    assert_eq!(hbk(&folder, &format!("diff old.toml {url}")), (0, change.into(), String::new()));
    assert_eq!(hbk(&folder, &format!("diff sim://mp85a {url} --exit-code")).0, 1);
}

#[test]
fn a_report_names_the_file_it_could_not_read() {
    let folder = folder_with(&[("1.csv", "x,y\n1,2\n"), ("2.C85", "[TYPE]\n")]);
    let (status, _, error) = hbk(&folder, "report . -o page.html");
    assert!(status == 1 && error.contains("2.C85, line 1: the file is cut short"), "{error}");
    assert!(fs::read_to_string(folder.path().join("page.html")).unwrap().contains("2.C85, line 1"));
    assert_eq!(hbk(&folder, "report 1.csv -o page.html").0, 0);
    assert_eq!(hbk(&folder, "report 1.csv -o 2.C85").0, 2);
}
