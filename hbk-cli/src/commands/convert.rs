//! `hbk convert`

use std::path::PathBuf;

use serde_json::json;

use crate::arguments::CurveColumns;
use crate::exit::Outcome;
use crate::output::{Output, note};
use crate::progress::Progress;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A curve (.C85, .D85, .csv) or results (.R85, .DFQ)
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// For a curve .C85, .D85, .csv or .json; for results .R85, .DFQ, .csv or .json
    #[arg(value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    columns: CurveColumns,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let progress = Progress::new("converting");
    let converted =
        hbk::files::convert(&args.input, &args.output, &args.columns.columns(), |share| progress.set(share))?;
    drop(progress);
    if !converted.left_out.is_empty() {
        note(format_args!(
            "Q-DAS holds numbers only; text was left out of {}",
            converted.left_out.join(", ")
        ));
    }
    let (count, unit, path) =
        (converted.count, if converted.is_curve { "point" } else { "row" }, args.output.display());
    output.result(
        format_args!("wrote {count} {unit}{} to {path}", if count == 1 { "" } else { "s" }),
        || json!({"file": path.to_string(), format!("{unit}s"): count, "left_out": converted.left_out}),
    )
}
