//! `hbk decode`

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::PathBuf;

use hbk::decode::{Log, LogLine};
use hbk::{ErrorKind, Model};
use serde_json::json;

use crate::exit::{Exit, Outcome};
use crate::output::{Output, json_reading, note};

/// Bad lines beyond these are only counted.
const MOST_NOTES: u64 = 10;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A log of `candump -L`, or - for standard input
    file: PathBuf,
    /// The model of the devices on the bus, which also gives the protocol
    #[arg(long, value_name = "MODEL")]
    device: Model,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let name = args.file.display();
    let input: Box<dyn BufRead> = match args.file.to_str() {
        Some("-") => Box::new(io::stdin().lock()),
        _ => Box::new(BufReader::new(
            File::open(&args.file).map_err(|error| Exit::failed(format_args!("{name}: {error}")))?,
        )),
    };
    let mut bad_lines = 0;
    for line in Log::new(input, args.device)? {
        match line {
            Ok(line) => print(&line, output)?,
            Err(error) => {
                bad_lines += u64::from(error.kind() != ErrorKind::Unsupported);
                if bad_lines <= MOST_NOTES {
                    note(format_args!("{name}: {error}"));
                }
            }
        }
    }
    match bad_lines {
        0 => Ok(()),
        _ => Err(Exit::failed(format_args!("{name}: lines that could not be read: {bad_lines}"))),
    }
}

fn print(LogLine { time, interface, frame, decoded, .. }: &LogLine, output: &Output) -> Outcome {
    let (frame, node) =
        (frame.to_string(), decoded.node.map(|node| format!("node {node}")).unwrap_or_default());
    let (seconds, micros) = (time.as_secs(), time.subsec_micros());
    let text = format!(
        "{seconds}.{micros:06} {interface} {frame:20}  {node:8} {:8} {}",
        decoded.service, decoded.text
    );
    output.result(text.trim_end(), || {
        json!({
            "time": time.as_micros() as f64 / 1e6,
            "interface": interface,
            "frame": frame,
            "node": decoded.node,
            "service": decoded.service,
            "address": decoded.address.map(|address| address.to_string()),
            "values": decoded.readings.iter().map(json_reading).collect::<Vec<_>>(),
            "text": decoded.text,
        })
    })
}
