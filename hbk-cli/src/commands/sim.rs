//! `hbk sim`

use std::path::PathBuf;
use std::time::Duration;

use hbk::Model;
use hbk::sim::{Modules, Simulator, SimulatorBuilder, Source};
use serde_json::json;

use crate::arguments::{CurveColumns, seconds};
use crate::exit::{Exit, Outcome};
use crate::output::Output;
use crate::signal;

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// mp85a, mp85a-s, mp85adp, mp85adp-s, mp60, mp60dp, df30dn, df31dn or ml77b
    model: Model,
    /// Serve Ethernet at HOST:PORT, or at PORT on loopback; port 0 picks a free one
    #[arg(long, value_name = "ADDR")]
    tcp: Vec<String>,
    /// Serve a CAN bus over TCP that up to 128 clients share
    #[arg(long, value_name = "ADDR")]
    slcan: Vec<String>,
    /// Join a real CAN bus, such as socketcan://vcan0
    #[arg(long, value_name = "LINK")]
    can: Vec<String>,
    /// Serve PROFIBUS on a serial port, or on a new pseudo-terminal with `pty`
    #[arg(long, value_name = "PORT")]
    dp: Vec<String>,
    /// The node id, MAC id or station address
    #[arg(long, value_name = "N", default_value_t = 3)]
    address: u8,
    /// Keep flash and memory card in this folder across restarts
    #[arg(long, value_name = "DIR")]
    state: Option<PathBuf>,
    /// The modules of an ml77b's rack from the left: 1ch, 8ch, 32ch, empty, ml77b[:SUBCHANNELS]
    #[arg(long, value_name = "LIST")]
    rack: Option<Modules>,
    /// Constant sensor values, in place of the built-in press
    #[arg(long, value_name = "X[,Y]", allow_hyphen_values = true, group = "source")]
    hold: Option<Source>,
    /// Sensor values from a curve file, played once for each process
    #[arg(long, value_name = "FILE", group = "source")]
    replay: Option<PathBuf>,
    #[command(flatten)]
    columns: CurveColumns,
    /// The seed of the built-in press's scatter
    #[arg(long, value_name = "N", group = "source")]
    seed: Option<u64>,
    /// Run this many strokes by itself, as a PLC would
    #[arg(long, value_name = "N")]
    cycles: Option<u64>,
    /// Seconds of model time from one stroke to the next
    #[arg(long, value_name = "S", value_parser = seconds, default_value = "1", requires = "cycles")]
    period: Duration,
    /// Model time runs this many times as fast as the clock
    #[arg(long, value_name = "F", default_value_t = 1.0)]
    speed: f64,
    /// This many independent devices, on the ports and addresses that follow the first
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: u8,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    signal::catch()?;
    let simulator = builder(args)?.start()?;
    for url in simulator.urls() {
        output.result(url, || json!({"url": url}))?;
    }
    output.result("ready", || json!({"ready": true}))?;
    signal::wait();
    Ok(())
}

fn builder(args: Args) -> Outcome<SimulatorBuilder> {
    let mut builder =
        Simulator::builder(args.model).address(args.address).speed(args.speed).count(args.count);
    if let Some(path) = &args.replay {
        let source = Source::replay(&hbk::files::read_curve(path, &args.columns.columns())?);
        builder = builder
            .source(source.map_err(|error| Exit::failed(format_args!("{}: {error}", path.display())))?);
    }
    builder = args.tcp.iter().fold(builder, |builder, address| builder.tcp(address));
    builder = args.slcan.iter().fold(builder, |builder, address| builder.slcan(address));
    builder = args.can.iter().fold(builder, |builder, link| builder.can(link));
    builder = args.dp.iter().fold(builder, |builder, port| builder.dp(port));
    builder = args.state.into_iter().fold(builder, SimulatorBuilder::state);
    builder = args.rack.into_iter().fold(builder, SimulatorBuilder::rack);
    builder = args.hold.into_iter().fold(builder, SimulatorBuilder::source);
    builder = args.seed.into_iter().fold(builder, SimulatorBuilder::seed);
    Ok(args.cycles.into_iter().fold(builder, |builder, count| builder.cycles(count, args.period)))
}
