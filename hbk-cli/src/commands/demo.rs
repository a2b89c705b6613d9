//! `hbk demo`

use std::path::PathBuf;

use hbk::demo::{Demo, Stroke};
use hbk::files::{Axis, printable, read_curve};
use hbk::model::evaluation::{Evaluation, Side, Sides, Window, WindowReport};
use hbk::od::mp85a::WindowMode;
use serde_json::{Value as Json, json};

use super::evaluate::json_window;
use crate::arguments::CurveColumns;
use crate::exit::{Exit, Outcome};
use crate::output::Output;

const STROKES: usize = 10;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Play this measured curve (C85, D85 or CSV) instead of the built-in press
    #[arg(long, value_name = "FILE")]
    replay: Option<PathBuf>,
    /// The folder for the curves, the plot and the setup
    #[arg(long, value_name = "DIR", default_value = "hbk-demo")]
    out: PathBuf,
    #[command(flatten)]
    columns: CurveColumns,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let (mut demo, job) = match &args.replay {
        None if args.columns.columns() != Default::default() => {
            return Err(Exit::wrong_call("--x, --y and --t name the columns of a --replay file"));
        }
        None => (Demo::press(&args.out)?, "monitors a press that drives bushes into a bore".to_owned()),
        Some(path) => {
            let curve = read_curve(path, &args.columns.columns())?;
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let demo = Demo::replay(&curve, &name, &args.out).map_err(Exit::failed)?;
            (demo, format!("replays {} ({} rows)", printable(&name), curve.len()))
        }
    };
    output.text(format_args!("A simulated MP85A at {} {job}.\n\nWindows", demo.url()))?;
    let rows = demo.windows().map(|(number, name, window)| {
        let (x, y) = extent(window, demo.axes());
        [format!("{number} {name}"), x, y, rule(window)]
    });
    output.text(table(rows.collect()))?;

    output.text("\nStrokes")?;
    let strokes = (0..STROKES).map(|_| {
        let stroke = demo.run_stroke()?;
        print_stroke(output, &stroke, demo.axes()).map(|()| stroke)
    });
    let strokes = strokes.collect::<Outcome<Vec<_>>>()?;
    if let (Some(in_file), Some(last)) = (demo.in_file(), strokes.last()) {
        output.text(format_args!(
            "\nExtremes of the first pass through each window (the device filters at 1 kHz)\n{}",
            extremes(&demo, last, in_file)
        ))?;
    }

    let (plot, setup) = (demo.write_plot()?, demo.write_setup()?);
    let good = strokes.iter().filter(|stroke| stroke.result.is_ok()).count();
    let (folder, plot, setup) = (args.out.display(), plot.display(), setup.display());
    output.text(format_args!(
        "\n{good} OK, {} NOK. The curves are in {folder}, and {plot} shows them over their windows.\n\
         Move a window in {setup} and judge them again:\n  hbk evaluate {folder} --setup {setup}",
        STROKES - good
    ))
}

fn print_stroke(output: &Output, Stroke { result, curve, file, .. }: &Stroke, [x, y]: &[Axis; 2]) -> Outcome {
    let reasons: Vec<_> =
        result.reasons.iter().map(|reason| reason.with_units(&x.unit, &y.unit).to_string()).collect();
    let start = format!("  {}  {:<3}  ", result.workpiece, result.verdict.name());
    let remark = match reasons.join(&format!("\n{:1$}", "", start.len())) {
        none if none.is_empty() => {
            let peak = curve.points().max_by(|a, b| a.1.abs().total_cmp(&b.1.abs())).unwrap_or_default();
            format!("{} points, peak {} at {}", curve.len(), quantity(peak.1, y), quantity(peak.0, x))
        }
        reasons => reasons,
    };
    output.result(format_args!("{start}{remark}"), || {
        json!({
            "process": result.number,
            "workpiece": result.workpiece,
            "verdict": result.verdict.name(),
            "reasons": reasons,
            "points": curve.len(),
            "file": file.to_string_lossy(),
            "windows": result.windows.iter().map(json_window).collect::<Json>(),
        })
    })
}

/// Four significant digits.
fn number(value: f32) -> f32 {
    format!("{value:.3e}").parse().unwrap_or(value) + 0.0
}

fn quantity(value: f32, axis: &Axis) -> String {
    format!("{} {}", number(value), axis.unit).trim_end().to_owned()
}

fn extent(window: &Window, [x, y]: &[Axis; 2]) -> (String, String) {
    let (low, high) = (window.corners.bottom_left, window.corners.top_right);
    let span = |letter, from, to, axis| format!("{letter} {} to {}", number(from), quantity(to, axis));
    (span('x', low.x, high.x, x), span('y', low.y, high.y, y))
}

fn rule(window: &Window) -> String {
    let side = |sides: Sides| Side::ALL.into_iter().find(|side| sides.has(*side)).map(Side::label);
    let mut rule = match (side(window.entry), side(window.exit)) {
        (Some(entry), Some(exit)) => format!("in at the {entry}, out at the {exit}"),
        (Some(entry), None) => format!("in at the {entry}, and stay"),
        (None, _) => "mean y inside".to_owned(),
    };
    for (applies, remark) in [
        (!window.mode.contains(WindowMode::RECTANGULAR), "; slanted"),
        (window.mode.contains(WindowMode::REAL_TIME), "; in real time"),
        (window.mode.contains(WindowMode::SEQUENCE), "; in sequence"),
    ] {
        rule += if applies { remark } else { "" };
    }
    rule
}

fn extremes(demo: &Demo, stroke: &Stroke, in_file: &Evaluation) -> String {
    let [x, y] = demo.axes();
    let cells = |report: Option<&WindowReport>| match report.and_then(|report| report.extremes) {
        Some(found) => {
            [found.y_min, found.y_max].map(|at| format!("{} at {}", quantity(at.y, y), quantity(at.x, x)))
        }
        None => ["none", "none"].map(String::from),
    };
    let mut rows =
        vec![["", "y min, device", "y min, file", "y max, device", "y max, file"].map(String::from)];
    for (number, name, _) in demo.windows() {
        let ([min, max], [file_min, file_max]) =
            (cells(stroke.result.window(number)), cells(in_file.window(number)));
        rows.push([format!("{number} {name}"), min, file_min, max, file_max]);
    }
    table(rows)
}

fn table<const N: usize>(rows: Vec<[String; N]>) -> String {
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells: Vec<_> = row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}")).collect();
        format!("  {}", cells.join("   ").trim_end())
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}
