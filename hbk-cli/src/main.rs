//! The `hbk` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    hbk_cli::run(std::env::args_os()).into()
}
