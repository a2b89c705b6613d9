//! `hbk objects`

use hbk::od::{Meaning, Range, RecordSlot};
use hbk::{Entry, Model};
use serde_json::{Value as Json, json};

use crate::exit::{Exit, Outcome};
use crate::output::{Output, json_float, json_value};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    /// mp85a, mp85a-s, mp85adp, mp85adp-s, mp60, mp60dp, df30dn or df31dn
    model: Model,
    /// Only objects whose name, address, group or description holds this text
    filter: Option<String>,
}

/// A list this short also shows valid and factory values.
const DETAILED: usize = 12;

pub(crate) fn run(Args { model, filter }: Args, output: &Output) -> Outcome {
    let filter = filter.unwrap_or_default();
    let entries = hbk::list_objects(model, &filter);
    if entries.is_empty() {
        return hbk::find_object(model, &filter).map_err(Exit::failed).and_then(|entry| {
            match entry.exists_on(model) {
                true => print(entry, 0, true, output),
                false => Err(Exit::failed(format_args!("the {model} does not have {entry}"))),
            }
        });
    }
    let width = entries.iter().map(|entry| entry.name().to_string().len()).max().unwrap_or(0);
    entries.iter().try_for_each(|&entry| print(entry, width, entries.len() <= DETAILED, output))
}

fn print(entry: Entry, width: usize, detailed: bool, output: &Output) -> Outcome {
    let (name, address) = (entry.name().to_string(), entry.address().to_string());
    let (data_type, access) = (entry.data_type(), entry.access().name());
    let line = format!("{name:width$}  {address:10} {data_type:6} {access}  {}", entry.description());
    output.result(line, || describe(entry))?;
    if detailed && (entry.access().is_writable() || entry.meaning() != Meaning::Plain) {
        output.text(format_args!("    values: {}", entry.valid_values()))?;
    }
    if let Some(factory) = entry.factory().filter(|_| detailed) {
        let label = entry.label(factory).map_or_else(|| factory.to_string(), str::to_owned);
        output.text(format_args!(
            "    factory: {label}{}",
            if entry.is_factory_assumed() { " (assumed)" } else { "" }
        ))?;
    }
    Ok(())
}

fn describe(entry: Entry) -> Json {
    let mut object = json!({
        "name": entry.name().to_string(),
        "address": entry.address().to_string(),
        "type": entry.data_type().name(),
        "access": entry.access().name(),
        "length": entry.max_len(),
        "role": entry.role().name(),
        "pdo": entry.is_mappable(),
        "system": entry.is_system(),
        "group": entry.group(),
        "description": entry.description(),
    });
    if let Some(factory) = entry.factory() {
        object["factory"] = json_value(factory);
        object["factory_assumed"] = json!(entry.is_factory_assumed());
    }
    match entry.range() {
        Some(Range::Integer(min, max)) => object["range"] = json!({"min": min, "max": max}),
        Some(Range::ZeroOrInteger(min, max)) => {
            object["range"] = json!({"min": min, "max": max, "or_zero": true})
        }
        Some(Range::Float(min, max)) => {
            object["range"] = json!({"min": json_float(min), "max": json_float(max)})
        }
        _ => {}
    }
    if let Meaning::Codes(symbols) | Meaning::Flags(symbols) = entry.meaning() {
        let key = if matches!(entry.meaning(), Meaning::Codes(_)) { "codes" } else { "flags" };
        object[key] = symbols.iter().map(|symbol| (symbol.label(), symbol.value())).collect();
    }
    if let Some(record) = entry.record() {
        let modules = if let RecordSlot::Modules(modules) = record.slot { modules } else { &[] };
        object["dpv1"] = json!({"modules": modules, "index": record.index});
    }
    object
}
