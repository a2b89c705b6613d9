//! `hbk evaluate`

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use hbk::evaluate::{CurveFiles, Judge, Judgement};
use hbk::files::setup::Setup;
use hbk::files::{Columns, Verdict, printable, read_curve};
use hbk::model::evaluation::{HapticFigure, Position, Reason, WindowReport};
use indicatif::ProgressBar;
use serde_json::{Value as Json, json};

use crate::arguments::CurveColumns;
use crate::exit::{Exit, Outcome};
use crate::output::{Output, json_float, note};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// C85, D85 or CSV files, or folders of them
    #[arg(required = true, value_name = "CURVE")]
    curves: Vec<PathBuf>,
    /// An MP85A's setup, as `hbk backup` writes it
    #[arg(long, value_name = "FILE")]
    setup: PathBuf,
    #[command(flatten)]
    columns: CurveColumns,
}

#[derive(Debug, Default)]
struct Tally {
    ok: u64,
    nok: u64,
    changed: u64,
    unreadable: u64,
    rejects: BTreeMap<String, u64>,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let judge = Judge::new(&Setup::read(&args.setup)?)
        .map_err(|error| Exit::failed(format_args!("{}: {error}", args.setup.display())))?;
    judge.not_judged().iter().for_each(|part| note(format_args!("not judged: {part}")));
    if !judge.can_reject() {
        note("warning: this setup has no window, band or envelope in use, so every curve is OK");
    }

    let files = CurveFiles::new(args.curves);
    let progress = ProgressBar::no_length();
    if !progress.is_hidden() {
        progress.set_length(files.clone().count() as u64);
    }
    let (columns, mut tally) = (args.columns.columns(), Tally::default());
    for path in files {
        match path
            .map_err(|error| error.to_string())
            .and_then(|path| Ok((judge_file(&judge, &path, &columns)?, path)))
        {
            Ok(((judgement, recorded), path)) => {
                tally.add(&judgement, recorded);
                beside(&progress, || print(output, &judge, &path, &judgement, recorded))?;
            }
            Err(cause) => {
                tally.unreadable += 1;
                progress.suspend(|| note(format_args!("error: {cause}")));
            }
        }
        progress.inc(1);
    }
    progress.finish_and_clear();
    tally.report()
}

/// Redrawing the bar for every line is needed only where both share a terminal.
fn beside<T>(progress: &ProgressBar, print: impl FnOnce() -> T) -> T {
    if std::io::IsTerminal::is_terminal(&std::io::stdout()) { progress.suspend(print) } else { print() }
}

/// The new verdict, and the one in the file.
fn judge_file(judge: &Judge, path: &Path, columns: &Columns) -> Result<(Judgement, Option<Verdict>), String> {
    let curve = read_curve(path, columns).map_err(|error| error.to_string())?;
    let judgement = judge.explain(&curve).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok((judgement, curve.header.verdict))
}

fn print(
    output: &Output,
    judge: &Judge,
    path: &Path,
    judgement: &Judgement,
    recorded: Option<Verdict>,
) -> Outcome {
    let Judgement { verdict, explanations, evaluation, .. } = judgement;
    let file = path.to_string_lossy();
    let mut line = format!("{:<3}  {}", verdict.name(), printable(&file));
    if let Some(recorded) = recorded.filter(|recorded| recorded != verdict) {
        line += &format!("  (was {recorded})");
    }
    if !explanations.is_empty() {
        line += &format!("  {}", explanations.join("; "));
    }
    output.result(line, || {
        json!({
            "file": file,
            "verdict": verdict.name(),
            "recorded_verdict": recorded.map(Verdict::name),
            "reasons": explanations,
            "violations": evaluation.reasons().map(json_reason).collect::<Json>(),
            "windows": evaluation.windows().map(json_window).collect::<Json>(),
            "not_judged": judge.not_judged(),
        })
    })
}

impl Tally {
    fn add(&mut self, judgement: &Judgement, recorded: Option<Verdict>) {
        *(if judgement.verdict == Verdict::Ok { &mut self.ok } else { &mut self.nok }) += 1;
        self.changed += u64::from(recorded.is_some_and(|recorded| recorded != judgement.verdict));
        for reason in judgement.evaluation.reasons() {
            *self.rejects.entry(format!("{}: {}", reason.subject, reason.violation)).or_default() += 1;
        }
    }

    fn report(self) -> Outcome {
        let Self { ok, nok, changed, unreadable, rejects } = self;
        if ok + nok > 1 {
            note(format_args!(
                "{} curves: {ok} OK, {nok} NOK; {changed} judged otherwise than in their files",
                ok + nok
            ));
            rejects.iter().for_each(|(reason, count)| note(format_args!("{count:>8}  {reason}")));
        }
        match (ok + nok, unreadable) {
            (0, 0) => Err(Exit::failed("there is no C85, D85 or CSV file in these folders")),
            (_, 0) => Ok(()),
            (judged, _) => {
                Err(Exit::failed(format_args!("{unreadable} of {} could not be judged", judged + unreadable)))
            }
        }
    }
}

fn json_position(position: Position) -> Json {
    json!({ "x": json_float(position.x), "y": json_float(position.y) })
}

fn json_reason(reason: Reason) -> Json {
    json!({
        "subject": reason.subject.to_string(),
        "violation": reason.violation.to_string(),
        "point": reason.point.map(json_position),
    })
}

pub(super) fn json_window(report: &WindowReport) -> Json {
    let mut object = json!({
        "number": report.number,
        "ok": report.is_ok(),
        "counts": report.counts,
        "result": report.result.bits(),
        "corners": report.corners.map(|corners| corners.outline().map(json_position)),
        "mean": report.mean.map(json_position),
        "y_min": report.extremes.map(|extremes| json_position(extremes.y_min)),
        "y_max": report.extremes.map(|extremes| json_position(extremes.y_max)),
        "x_min": report.extremes.map(|extremes| json_position(extremes.x_min)),
        "x_max": report.extremes.map(|extremes| json_position(extremes.x_max)),
    });
    if let Some(haptics) = report.haptics {
        let figure = |figure: HapticFigure| {
            (figure.to_string().replace([' ', '/'], "_"), json_float(haptics.get(figure)))
        };
        object["haptics"] = Json::Object(HapticFigure::ALL.into_iter().map(figure).collect());
    }
    object
}
