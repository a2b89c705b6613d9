//! `hbk export`

use hbk::Model;

use crate::exit::{Exit, Outcome};
use crate::output::Output;

#[derive(Debug, Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// For a CANopen or DeviceNet tool: any model with CAN
    Eds,
    /// For a PROFIBUS master: mp85adp, mp85adp-s, mp60dp or ml77b
    Gsd,
}

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// The kind of file
    kind: Kind,
    /// The model that it describes
    model: Model,
}

pub(crate) fn run(Args { kind, model }: Args, output: &Output) -> Outcome {
    let text = match kind {
        Kind::Eds => hbk::files::eds::generate(model),
        Kind::Gsd => hbk::files::gsd::generate(model),
    };
    let text = text.map_err(Exit::wrong_call)?;
    if output.is_json() {
        output.result("", || serde_json::json!({"model": model.name(), "text": text}))
    } else {
        output.raw(text.as_bytes())
    }
}
