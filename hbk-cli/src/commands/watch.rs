//! `hbk watch`

use std::time::Duration;

use hbk::{ErrorKind, Sample};
use serde_json::{Map, json};

use crate::arguments::{Connection, seconds};
use crate::exit::Outcome;
use crate::output::{Output, json_value, note};
use crate::signal;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
    /// Names or addresses; the measured values by default
    #[arg(value_name = "OBJECT")]
    objects: Vec<String>,
    /// The time between samples
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "0.2")]
    interval: Duration,
    /// Stop after this many samples, and not only on Ctrl-C
    #[arg(long, value_name = "N")]
    count: Option<u64>,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let device = args.connection.open()?;
    signal::catch()?;
    let mut watch = device.watch(&args.objects, args.interval)?;
    let (mut printed, mut link_is_down) = (0, false);
    while args.count.is_none_or(|count| printed < count) && !signal::received() {
        match watch.next_sample() {
            Ok(sample) => {
                print(&sample, output)?;
                (printed, link_is_down) = (printed + 1, false);
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => break,
            // An open-ended watch outlasts a restart of the device.
            Err(error)
                if printed > 0
                    && args.count.is_none()
                    && matches!(error.kind(), ErrorKind::Link | ErrorKind::Timeout) =>
            {
                if !std::mem::replace(&mut link_is_down, true) {
                    note(format_args!("{error}; trying again"));
                }
                std::thread::sleep(Duration::from_millis(100));
            }
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}

fn print(sample: &Sample, output: &Output) -> Outcome {
    let seconds = sample.time.as_micros() as f64 / 1e6;
    let columns: Vec<_> = sample
        .readings
        .iter()
        .map(|reading| format!("{} = {:12}", reading.name(), reading.to_string()))
        .collect();
    output.result(format_args!("{seconds:9.3} s  {}", columns.join("  ").trim_end()), || {
        let values: Map<_, _> =
            sample.readings.iter().map(|reading| (reading.name(), json_value(reading.value()))).collect();
        json!({"time": seconds, "values": values})
    })
}
