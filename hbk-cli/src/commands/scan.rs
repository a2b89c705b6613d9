//! `hbk scan`

use std::time::Duration;

use hbk::{Connector, Model};
use serde_json::json;

use crate::arguments::seconds;
use crate::exit::Outcome;
use crate::output::{Output, note};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// socketcan://can0, slcan:///dev/ttyACM0?bitrate=1000000 or slcan+tcp://HOST:PORT; canopen+ or
    /// devicenet+ in front keeps the scan to that protocol
    link: String,
    /// How long a node may take over one answer
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "1")]
    timeout: Duration,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let nodes = Connector::new().timeout(args.timeout).scan(&args.link)?;
    if nodes.is_empty() {
        note("no node answered; check the bit rate, the wiring and the termination");
    }
    nodes.iter().try_for_each(|node| {
        let (bus, model) = (node.bus.to_string(), node.model.map(Model::name));
        let name = node.name.as_deref().unwrap_or(if node.owned { "(another master owns it)" } else { "-" });
        let text = format!("{:3}  {bus:9}  {:9}  {name:12}  {}", node.address, model.unwrap_or("-"), node.url);
        output.result(text, || {
            json!({"node": node.address, "protocol": bus.to_lowercase(), "model": model, "name": node.name, "owned": node.owned, "url": node.url})
        })
    })
}
