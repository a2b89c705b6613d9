//! `hbk restore`

use std::path::PathBuf;

use hbk::setup::{Options, Setup};

use super::diff::print;
use crate::arguments::Connection;
use crate::exit::Outcome;
use crate::output::{Output, note};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
    /// A setup, from `hbk backup` or written by hand
    file: PathBuf,
    /// Check the file and list what would change, but write nothing
    #[arg(long)]
    dry_run: bool,
    /// Also write bus addresses and bit rates, which can cut the link
    #[arg(long)]
    bus_settings: bool,
    /// Restore the rest even if the device lacks a setting that the file changes
    #[arg(long)]
    skip_missing: bool,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let setup = Setup::read(&args.file)?;
    let mut options = Options::default();
    (options.dry_run, options.bus_settings, options.skip_missing) =
        (args.dry_run, args.bus_settings, args.skip_missing);
    // A closed output must not leave the device half restored.
    let mut printed = Ok(());
    let restored = hbk::setup::restore(&args.connection.open()?, &setup, &options, |change| {
        if printed.is_ok() {
            printed = print(change, output);
        }
    })?;
    restored.notes.iter().for_each(note);
    match (restored.changes.len(), args.dry_run) {
        (0, _) => note("the device already has this setup"),
        (count, true) => note(format_args!("dry run, nothing written; changes to make: {count}")),
        (count, false) => note(format_args!(
            "restored and read back; changes: {count}. To keep them over a restart, save the parameter set"
        )),
    }
    printed
}
