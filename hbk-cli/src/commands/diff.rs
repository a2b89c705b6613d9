//! `hbk diff`

use hbk::Device;
use hbk::setup::{Difference, Options, Setup, Side};
use serde_json::json;

use crate::arguments::Timeout;
use crate::exit::{Exit, Outcome};
use crate::output::{Output, note};
use crate::progress::Progress;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// A setup file or a device's URL
    a: String,
    /// Another one
    b: String,
    /// Also compare bus addresses and bit rates
    #[arg(long)]
    bus_settings: bool,
    /// Fail if anything differs
    #[arg(long)]
    exit_code: bool,
    #[command(flatten)]
    timeout: Timeout,
}

enum Source {
    File(Setup),
    Device(Device),
}

impl Source {
    fn open(name: &str, timeout: &Timeout) -> Outcome<Self> {
        Ok(if name.contains("://") {
            Self::Device(timeout.connector().connect(name)?)
        } else {
            Self::File(Setup::read(name)?)
        })
    }

    fn side(&self) -> Side<'_> {
        match self {
            Self::File(setup) => setup.into(),
            Self::Device(device) => device.into(),
        }
    }
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let (a, b) = (Source::open(&args.a, &args.timeout)?, Source::open(&args.b, &args.timeout)?);
    let mut options = Options::default();
    options.bus_settings = args.bus_settings;
    let differences = Progress::during("comparing", || hbk::setup::compare(a.side(), b.side(), &options))?;
    differences.iter().try_for_each(|difference| print(difference, output))?;
    match differences.len() {
        0 => note("no differences"),
        count if args.exit_code => return Err(Exit::failed(format_args!("differences: {count}"))),
        _ => {}
    }
    Ok(())
}

pub(super) fn print(difference: &Difference, output: &Output) -> Outcome {
    output.result(difference, || {
        let address = difference.entry.map(|entry| entry.address().to_string());
        json!({"name": difference.name, "address": address, "from": difference.left, "to": difference.right})
    })
}
