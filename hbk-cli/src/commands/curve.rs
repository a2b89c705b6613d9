//! `hbk curve`

use std::path::PathBuf;

use hbk::files::{Format, Verdict, write_curve};
use serde_json::json;

use crate::arguments::Connection;
use crate::exit::Outcome;
use crate::output::Output;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
    /// Where to write it: .C85, .D85, .csv or .json
    #[arg(short, long, value_name = "FILE", value_parser = curve_file)]
    output: PathBuf,
}

fn curve_file(path: &str) -> Result<PathBuf, &'static str> {
    match Format::of(path) {
        Some(Format::C85 | Format::D85 | Format::Csv | Format::Json) => Ok(path.into()),
        _ => Err("expected a name that ends in .C85, .D85, .csv or .json"),
    }
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let curve = args.connection.open()?.mp85a()?.curve()?;
    write_curve(&args.output, &curve).map_err(hbk::Error::from)?;
    let (file, points) = (args.output.display().to_string(), curve.len());
    let (number, verdict) =
        (curve.header.process_number.unwrap_or(0), curve.header.verdict.map_or("", Verdict::name));
    output.result(
        format_args!("{file}: process {number}, {verdict}, {points} points"),
        || json!({ "file": file, "process_number": number, "verdict": verdict, "points": points }),
    )
}
