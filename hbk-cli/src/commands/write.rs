//! `hbk write`

use hbk::profibus::Direction;
use hbk::{DataType, Entry, Value};
use serde_json::json;

use crate::arguments::{Connection, data_type};
use crate::exit::{Exit, Outcome};
use crate::output::{Output, json_field_value, json_value};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
    /// A name (window1.mode) or an address (0x2943:13, 101/1/1)
    object: String,
    /// A number, a code's label, flags joined by `|` or `,`, text, or hex for a domain
    #[arg(allow_negative_numbers = true)]
    value: String,
    /// Send the value as this type with no other check, for an object or code that the dictionary lacks
    #[arg(long = "type", value_name = "TYPE", value_parser = data_type)]
    data_type: Option<DataType>,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let device = args.connection.open()?;
    if let Some(cyclic) = device.cyclic_for(Direction::Output, &[&args.object]) {
        let value = cyclic.write_one(&args.object, &args.value)?;
        return output.result(format_args!("wrote {value} to {}", value.name()), || json_field_value(&value));
    }
    let entry = hbk::find_object(device.model(), &args.object);
    let (address, name, value, label) = match (args.data_type, entry) {
        (None, Ok(entry)) => {
            device.write(entry, &args.value)?;
            let value = match entry.data_type() {
                DataType::Domain => Value::text(&args.value),
                _ => entry.parse(&args.value).map_err(hbk::Error::from)?,
            };
            (entry.address(), entry.name().to_string(), value, entry.label(value))
        }
        (None, Err(error)) if error.address().is_some() => {
            return Err(Exit::wrong_call(format_args!("{error}; --type writes it all the same")));
        }
        (None, Err(error)) => return Err(error.into()),
        (Some(data_type), entry) => {
            let address = args.object.parse().or_else(|_| entry.map(Entry::address))?;
            let value = parse_as(data_type, &args.value)
                .ok_or_else(|| Exit::wrong_call(format_args!("{:?} is not a {data_type}", args.value)))?;
            device.write_unchecked(address, value)?;
            (address, args.object, value, None)
        }
    };
    let shown = label.map_or_else(|| value.to_string(), |label| format!("{value} ({label})"));
    output.result(format_args!("wrote {shown} to {name}"), || {
        let mut object = json!({"name": name, "address": address.to_string(), "value": json_value(value)});
        label.inspect(|label| object["label"] = json!(label));
        object
    })
}

fn parse_as(data_type: DataType, text: &str) -> Option<Value<'_>> {
    match (data_type, text.strip_prefix("0x")) {
        (DataType::String, _) => Some(Value::text(text)),
        (DataType::F32, _) => text.parse().ok().filter(|float: &f32| float.is_finite()).map(Value::F32),
        (_, Some(hex)) => Value::from_integer(data_type, i64::from_str_radix(hex, 16).ok()?),
        (_, None) => Value::from_integer(data_type, text.parse().ok()?),
    }
}
