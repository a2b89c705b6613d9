//! `hbk report`

use std::path::PathBuf;

use hbk::files::Format;
use hbk::files::setup::Setup;
use hbk::report::{Options, Report};
use serde_json::json;

use crate::arguments::CurveColumns;
use crate::exit::{Exit, Outcome};
use crate::output::{Output, note};
use crate::progress::Progress;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// Curves (C85, D85, CSV), results (R85, DFQ), or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The page to write
    #[arg(short, long, value_name = "FILE.html")]
    output: PathBuf,
    /// Draw and judge by this setup's windows, not by those in the result files
    #[arg(long, value_name = "FILE")]
    setup: Option<PathBuf>,
    /// The page's heading
    #[arg(long)]
    title: Option<String>,
    #[command(flatten)]
    columns: CurveColumns,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    // `-o *.C85` would otherwise replace the first curve.
    if Format::of(&args.output).is_some() || args.setup.as_ref() == Some(&args.output) {
        return Err(Exit::wrong_call("a report is an HTML page; give -o a name that ends in .html"));
    }
    let mut options = Options::default();
    options.setup = args.setup.map(Setup::read).transpose()?;
    (options.columns, options.title) = (args.columns.columns(), args.title);
    let progress = Progress::new("reading");
    let report = Report::new(args.paths, &options, |share| progress.set(share))?;
    drop(progress);
    report.write(&args.output)?;

    let Report { processes, ok, nok, reasons, problems, .. } = report;
    problems.iter().for_each(|problem| note(hbk::files::printable(problem)));
    let path = args.output.display();
    output.result(format_args!("wrote {path}; processes: {processes}, OK: {ok}, NOK: {nok}"), || {
        let reasons: serde_json::Map<_, _> = reasons.into_iter().map(|(reason, count)| (reason, json!(count))).collect();
        json!({"file": path.to_string(), "processes": processes, "ok": ok, "nok": nok, "reasons": reasons, "problems": problems})
    })?;
    match problems.len() {
        0 => Ok(()),
        count => Err(Exit::failed(format_args!(
            "the report is not complete; files that could not be used: {count}"
        ))),
    }
}
