use std::fs;

use hbk::Model;
use hbk::files::{Axis, Curve, Format, Verdict};
use hbk::report::{Options, Report};

use crate::cards;
use crate::setups::{WINDOW, setup};

fn report(files: &[(String, Vec<u8>)], options: &Options) -> hbk::Result<Report> {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, content)| fs::write(folder.path().join(name), content).unwrap());
    Report::new([folder.path(), folder.path()], options, |_| {})
}

/// A line from (0, 2) through x = 1.5 at this height to (3, 2).
fn curve(height: f32) -> Curve {
    Curve::new(vec![0.0, 1.2, 1.5, 1.8, 3.0], vec![2.0, 2.0, height, 2.0, 2.0], None).unwrap()
}

fn file(number: usize, format: Format, curve: &Curve) -> (String, Vec<u8>) {
    (format!("{number:04}.{}", format.extension()), curve.to_bytes(format).unwrap())
}

fn with_window() -> Options {
    let mut options = Options::default();
    options.setup = Some(setup(Model::Mp85a, &format!("[window1]\n{WINDOW}")));
    options
}

#[test]
fn result_files_give_the_windows_and_the_reasons() {
    let run = cards::run(25, "ascii");
    let rejects = (0..25).filter(|&process| run.verdict(process) == Verdict::Nok).count();
    assert!(rejects > 0);
    let whole = report(&run.files, &Options::default()).unwrap();
    assert_eq!((whole.processes, whole.nok, &whole.problems[..]), (25, rejects, &[][..]));
    assert!(whole.reasons.iter().all(|(reason, _)| reason.starts_with("window 1: ")), "{:?}", whole.reasons);
    assert!(whole.html.contains("<title>window 1</title>") && whole.html.contains("<title>y too "));

    let (results, curves): (Vec<_>, Vec<_>) =
        run.files.into_iter().partition(|(name, _)| name.ends_with("R85"));
    let without_curves = report(&results, &Options::default()).unwrap();
    assert_eq!(without_curves.reasons.iter().map(|reason| reason.1).sum::<usize>(), rejects);
    assert_eq!(report(&curves, &Options::default()).unwrap().reasons, [("reason not known".into(), rejects)]);
}

#[test]
fn a_setup_judges_but_does_not_overrule_the_device() {
    let files = [
        (Format::Csv, 2.5),
        (Format::Csv, 4.0),
        (Format::D85, 4.0),
        (Format::D85, 0.5),
        (Format::C85, 4.0),
        (Format::D85, 2.0),
    ];
    let files: Vec<_> = files
        .into_iter()
        .enumerate()
        .map(|(number, (format, height))| file(number, format, &curve(height)))
        .collect();
    let report = report(&files, &with_window()).unwrap();
    assert_eq!((report.ok, report.nok), (2, 4));
    let reasons = [
        ("window 1: left through the top", 2),
        ("reason not known", 1),
        ("window 1: left through the bottom", 1),
    ];
    assert_eq!(report.reasons, reasons.map(|(reason, count)| (reason.to_owned(), count)));
    assert!(report.html.contains(">2</b> judged otherwise by the setup"));
}

#[test]
fn the_number_of_plots_is_bounded_and_a_rare_reason_is_among_them() {
    let files: Vec<_> = (0..400)
        .map(|number| file(number, Format::D85, &curve(if number == 0 { 0.5 } else { 4.0 })))
        .collect();
    let html = report(&files, &with_window()).unwrap().html;
    assert_eq!(html.matches("<figure id=").count(), 100);
    assert!(html.contains("<figure id=\"p0\"") && html.contains("100 of 400"));
}

#[test]
fn limits_judge_the_rows_of_a_foreign_file() {
    let file = ("a.dfq".into(), b"K0100 1\nK2002/1 Bore\nK2110/1 1\nK2111/1 2\n1\n2\n2.5\n".into());
    assert_eq!(
        report(&[file], &Options::default()).unwrap().reasons,
        [("Bore: above its upper limit".into(), 1)]
    );
    assert!(report(&[], &Options::default()).unwrap_err().to_string().contains("no process"));
}

#[test]
fn text_does_not_become_markup() {
    let text = "\"><img src=x>";
    let mut marked = curve(4.0);
    (marked.header.workpiece, marked.y_axis) = (Some(text.into()), Axis::new(text, text));
    let qdas = format!("K2002/1 {text}\nK2142/1 {text}\nK2111/1 0\n1\n2\n");
    let files = [
        file(1, Format::D85, &marked),
        file(2, Format::C85, &marked),
        ("&.C85".into(), text.into()),
        ("a.dfq".into(), qdas.into()),
    ];
    let mut options = with_window();
    options.title = Some(text.into());
    let html = report(&files, &options).unwrap().html;
    assert!(
        html.contains("&lt;img")
            && html.contains("&amp;.C85")
            && !html.contains("<img")
            && !html.contains("<script")
    );
}
