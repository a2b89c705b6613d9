//! The `hbk` command as a function, so that the Python package can offer it too.
//!
//! It only parses arguments and prints; the work is done in the `hbk` crate.

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]
// `println!` panics on a closed pipe; `Output` does not.
#![warn(clippy::print_stdout, clippy::print_stderr)]

use std::ffi::OsString;

use clap::{ArgAction, Parser};
use tracing::Level;

mod arguments;
mod commands;
mod exit;
mod output;
mod progress;
mod signal;

use exit::Exit;
use output::Output;

#[derive(Debug, Parser)]
#[command(name = "hbk", bin_name = "hbk", version, about = "Talk to HBK measuring devices, or simulate them")]
#[command(
    after_help = "Start with `hbk demo`, which needs no hardware.\nExit status: 0 done, 1 failed, 2 wrong call."
)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
    /// Print one JSON object a line
    #[arg(long, global = true)]
    json: bool,
    /// Log more to standard error; twice for much more
    #[arg(short, long, global = true, action = ArgAction::Count)]
    verbose: u8,
}

/// Runs the command with these arguments, the first being the program's name, and returns its exit
/// status: 0 done, 1 failed, 2 wrong call.
pub fn run(arguments: impl IntoIterator<Item: Into<OsString> + Clone>) -> u8 {
    let cli = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli,
        Err(error) => {
            // With the terminal gone there is nobody left to tell.
            let _ = error.print();
            return if error.use_stderr() { 2 } else { 0 };
        }
    };
    let level = [Level::WARN, Level::INFO].get(usize::from(cli.verbose)).copied().unwrap_or(Level::DEBUG);
    let logger = tracing_subscriber::fmt().with_writer(std::io::stderr).with_max_level(level);
    // A program that embeds the command may have its own logger, which then stays.
    let _ = logger.without_time().with_target(false).log_internal_errors(false).try_init();
    let outcome = hbk::interruptible(signal::received, || cli.command.run(&Output::new(cli.json)));
    outcome.map_or_else(Exit::report, |()| 0)
}
