//! The commands, one module each with its `Args` and `run`.

use crate::exit::Outcome;
use crate::output::Output;

macro_rules! commands {
    ($($(#[$help:meta])+ $variant:ident => $module:ident,)+) => {
        #[derive(Debug, clap::Subcommand)]
        pub(crate) enum Command {
            $($(#[$help])+ $variant(Box<$module::Args>),)+
        }

        impl Command {
            pub fn run(self, output: &Output) -> Outcome {
                match self {
                    $(Self::$variant(args) => $module::run(*args, output),)+
                }
            }
        }
    };
}

mod backup;
mod check;
mod convert;
mod curve;
mod decode;
mod demo;
mod diff;
mod evaluate;
mod export;
mod image;
mod objects;
mod read;
mod record;
mod report;
mod restore;
mod scan;
mod sim;
mod watch;
mod write;

commands! {
    /// Monitor a simulated press from end to end; needs no hardware
    Demo => demo,
    /// Serve a simulated device
    Sim => sim,
    /// List a model's objects
    Objects => objects,
    /// Read objects
    Read => read,
    /// Check a value and write it
    Write => write,
    /// Show live values
    Watch => watch,
    /// List the nodes on a CAN bus
    Scan => scan,
    /// Put a candump log into words
    Decode => decode,
    /// Fetch the last curve of an MP85A
    Curve => curve,
    /// Store the curve and result of every process of many MP85As
    Record => record,
    /// Print a device description file
    Export => export,
    /// Show where a PROFIBUS module list has its values, or decode a hex dump of them
    Image => image,
    /// Judge stored curves by a setup
    Evaluate => evaluate,
    /// Compare a device with the dictionary, by reading alone
    Check => check,
    /// Save a device's settings as a TOML setup
    Backup => backup,
    /// Check a setup, write it to a device and read it back
    Restore => restore,
    /// Compare two setups or devices
    Diff => diff,
    /// Convert a curve or results to another format
    Convert => convert,
    /// Make an HTML page of stored processes
    Report => report,
}
