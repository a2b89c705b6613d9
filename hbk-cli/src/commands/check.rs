//! `hbk check`

use hbk::check::{Assumption, Difference, check};
use indicatif::ProgressBar;
use serde_json::{Value as Json, json};

use crate::arguments::Connection;
use crate::exit::{Exit, Outcome};
use crate::output::{Output, note};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let device = args.connection.open()?;
    let progress = ProgressBar::no_length();
    let report = check(&device, |done, total| {
        progress.set_length(total as u64);
        progress.set_position(done as u64);
    });
    progress.finish_and_clear();
    let report = report?;
    output.result(&report, || {
        json!({
            "version": env!("CARGO_PKG_VERSION"),
            "model": report.model.to_string(),
            "bus": report.bus.map(|bus| bus.to_string()),
            "agrees": report.agrees(),
            "matching": report.matching,
            "not_compared": report.skipped.len(),
            "differences": report.differences.iter().map(json_difference).collect::<Json>(),
            "assumptions": report.assumptions.iter().map(json_assumption).collect::<Json>(),
            "cut_short": report.cut_short,
        })
    })?;
    if report.cut_short.is_some() {
        return Err(Exit::failed("the device stopped answering, so the report is incomplete"));
    }
    if report.bus.is_some() {
        note("If this is a physical device, please send us the report, with the firmware version.");
    }
    Ok(())
}

fn json_difference(Difference { entry, finding, detail, .. }: &Difference) -> Json {
    json!({
        "name": entry.name().to_string(),
        "address": entry.address().to_string(),
        "finding": finding.to_string(),
        "detail": detail,
    })
}

fn json_assumption(Assumption { topic, holds, evidence, .. }: &Assumption) -> Json {
    json!({ "topic": topic, "holds": holds, "evidence": evidence })
}
