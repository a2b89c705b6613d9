//! `hbk watch`

use std::time::Duration;

use hbk::profibus::{Direction, FieldValue};
use hbk::{Device, ErrorKind, Reading};
use serde_json::{Map, Value as Json, json};

use crate::arguments::{Connection, seconds};
use crate::exit::Outcome;
use crate::output::{Output, json_number, json_value, note};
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
    let mut next_sample = sampler(&device, &args)?;
    let (mut printed, mut link_is_down) = (0, false);
    while args.count.is_none_or(|count| printed < count) && !signal::received() {
        match next_sample() {
            Ok((time, columns)) => {
                print(time, columns, output)?;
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

/// One value of a sample: its name, its text and its JSON.
type Column = (String, String, Json);

type Sampler = Box<dyn FnMut() -> hbk::Result<(Duration, Vec<Column>)>>;

/// Watches objects or, on PROFIBUS, the fields of the inputs.
fn sampler(device: &Device, args: &Args) -> hbk::Result<Sampler> {
    if let Some(cyclic) = device.cyclic_for(Direction::Input, &args.objects) {
        let mut watch = cyclic.watch(&args.objects, args.interval)?;
        let column =
            |value: &FieldValue| (value.name().to_owned(), value.to_string(), json_number(value.value()));
        return Ok(Box::new(move || {
            watch.next_sample().map(|sample| (sample.time, sample.values.iter().map(column).collect()))
        }));
    }
    let mut watch = device.watch(&args.objects, args.interval)?;
    let column = |reading: &Reading| (reading.name(), reading.to_string(), json_value(reading.value()));
    Ok(Box::new(move || {
        watch.next_sample().map(|sample| (sample.time, sample.readings.iter().map(column).collect()))
    }))
}

fn print(time: Duration, columns: Vec<Column>, output: &Output) -> Outcome {
    let seconds = time.as_micros() as f64 / 1e6;
    let texts: Vec<_> = columns.iter().map(|(name, text, _)| format!("{name} = {text:12}")).collect();
    output.result(format_args!("{seconds:9.3} s  {}", texts.join("  ").trim_end()), || {
        let values: Map<_, _> = columns.into_iter().map(|(name, _, value)| (name, value)).collect();
        json!({"time": seconds, "values": values})
    })
}
