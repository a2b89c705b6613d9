//! `hbk backup`

use std::path::PathBuf;

use serde_json::json;

use crate::arguments::Connection;
use crate::exit::Outcome;
use crate::output::{Output, note};
use crate::progress::Progress;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
    /// The TOML file to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let device = args.connection.open()?;
    let backup = Progress::during("reading the settings", || hbk::setup::backup(&device))?;
    backup.setup.write(&args.output)?;
    let missing: Vec<String> = backup.missing.iter().map(|entry| entry.name().to_string()).collect();
    if !missing.is_empty() {
        note(format_args!("not saved, because the device or this bus lacks them: {}", missing.join(", ")));
    }
    let (count, model, path) = (backup.setup.iter().count(), device.model(), args.output.display());
    output.result(
        format_args!("saved {count} settings of the {model} to {path}"),
        || json!({"file": path.to_string(), "model": model.name(), "settings": count, "missing": missing}),
    )
}
