//! Arguments that several commands share.

use std::time::Duration;

use clap::Args;
use hbk::files::Columns;
use hbk::{Connector, DataType, Device};

/// The device that a command talks to.
#[derive(Debug, Args)]
pub(crate) struct Connection {
    /// The device, such as tcp://HOST, canopen+socketcan://can0?node=3 or sim://mp85a
    pub url: String,
    #[command(flatten)]
    pub timeout: Timeout,
}

impl Connection {
    pub fn open(&self) -> hbk::Result<Device> {
        self.timeout.connector().connect(&self.url)
    }
}

#[derive(Debug, Args)]
pub(crate) struct Timeout {
    /// How long the device may take over one answer
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "2")]
    pub timeout: Duration,
}

impl Timeout {
    pub fn connector(&self) -> Connector {
        Connector::new().timeout(self.timeout)
    }
}

/// The columns of a CSV curve, where its header does not make them plain.
#[derive(Debug, Args)]
pub(crate) struct CurveColumns {
    /// The CSV column of x, by title or number
    #[arg(long, value_name = "COLUMN")]
    x: Option<String>,
    /// The CSV column of y
    #[arg(long, value_name = "COLUMN")]
    y: Option<String>,
    /// The CSV column of time
    #[arg(long, value_name = "COLUMN")]
    t: Option<String>,
}

impl CurveColumns {
    pub fn columns(&self) -> Columns {
        Columns::new(self.x.clone(), self.y.clone(), self.t.clone())
    }
}

pub(crate) fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a number of seconds above zero")
}

pub(crate) fn data_type(name: &str) -> Result<DataType, String> {
    use DataType::{Bool, Domain, F32, I8, I16, I32, U8, U16, U32};
    let types = [U8, I8, U16, I16, U32, I32, F32, Bool, DataType::String, Domain];
    let known = || format!("the types are {}", types.map(DataType::name).join(" "));
    types.into_iter().find(|data_type| data_type.name() == name).ok_or_else(known)
}
