//! `hbk image`

use hbk::Model;
use hbk::profibus::{Direction, Field, FieldValue, ProcessImage, list_modules, parse_hex};
use serde_json::{Value as Json, json};

use crate::exit::Outcome;
use crate::output::{Output, json_field_value};

#[derive(Debug, clap::Args)]
#[command(after_help = "Examples:
  hbk image mp85adp 1,2,11,30-36,220
  hbk image mp85adp 2,11 --decimals 3,2 --inputs '00 00 04 E2 80 00 54 0A'
  hbk image mp60dp i32:3,gross,net,status1,control
  hbk image ml77b device,status/1ch:f32,gross,status/8ch:i32:3,1-4.gross")]
pub(crate) struct Args {
    /// mp85adp, mp85adp-s, mp60dp or ml77b
    model: Model,
    /// The modules in the order of their slots; the main inputs by default
    modules: Vec<String>,
    /// Decode this hex dump of the inputs, which the device sends
    #[arg(long, value_name = "HEX")]
    inputs: Option<String>,
    /// Decode this hex dump of the outputs, which the PLC sends
    #[arg(long, value_name = "HEX")]
    outputs: Option<String>,
    /// The device's decimal places, to show integers in their unit
    #[arg(long, value_name = "X[,Y]")]
    decimals: Option<String>,
    /// List the modules of the model's GSD file
    #[arg(long, conflicts_with_all = ["modules", "inputs", "outputs", "decimals"])]
    list: bool,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    if args.list {
        return list(args.model, output);
    }
    let mut image = ProcessImage::new(args.model, &args.modules.join(","))?;
    if let Some(decimals) = &args.decimals {
        image = image.with_decimals_text(decimals)?;
    }
    let decode = |direction, dump: &Option<String>| {
        dump.as_ref().map(|dump| image.decode(direction, &parse_hex(dump)?)).transpose()
    };
    let dumps = [decode(Direction::Input, &args.inputs)?, decode(Direction::Output, &args.outputs)?];
    let decoding = dumps.iter().any(Option::is_some);
    for (direction, values) in [Direction::Input, Direction::Output].into_iter().zip(&dumps) {
        if values.is_some() || !decoding {
            print_image(&image, direction, values.as_deref().unwrap_or_default(), output)?;
        }
    }
    Ok(())
}

fn list(model: Model, output: &Output) -> Outcome {
    let modules = list_modules(model)?;
    output.text("module  inputs  outputs  name")?;
    modules.into_iter().try_for_each(|(number, name, inputs, outputs)| {
        output.result(
            format_args!("{number:6}  {inputs:6}  {outputs:7}  {name}"),
            || json!({"module": number, "name": name, "inputs": inputs, "outputs": outputs}),
        )
    })
}

fn print_image(
    image: &ProcessImage,
    direction: Direction,
    values: &[FieldValue],
    output: &Output,
) -> Outcome {
    let title =
        if direction == Direction::Input { "Inputs, from the device" } else { "Outputs, to the device" };
    output.text(format_args!("{title}: {} bytes", image.size(direction)))?;
    let Some(width) = image.fields(direction).map(|field| field.name().len()).max() else { return Ok(()) };
    let type_width = image.fields(direction).map(|field| field.coding.name().len()).fold(4, usize::max);
    output.text(format_args!("  offset  {:type_width$}  module  name", "type"))?;
    for (position, field) in image.fields(direction).enumerate() {
        let (offset, coding, module, name) = (field.offset, field.coding.name(), field.module, field.name());
        let value = values.get(position);
        let shown = value.map(|value| format!(" = {value}")).unwrap_or_default();
        let line = format!("  {offset:6}  {coding:type_width$}  {module:6}  {name:width$}{shown}");
        output.result(line.trim_end(), || describe(field, value))?;
    }
    Ok(())
}

fn describe(field: &Field, value: Option<&FieldValue>) -> Json {
    let mut object = value.map_or_else(|| json!({"name": field.name()}), json_field_value);
    object["direction"] = json!(field.direction.to_string());
    object["offset"] = json!(field.offset);
    object["length"] = json!(field.coding.width());
    object["type"] = json!(field.coding.name());
    object["module"] = json!(field.module);
    if let Some(address) = field.object {
        object["address"] = json!(address.to_string());
    }
    if let Some(decimals) = field.decimals {
        object["decimals"] = json!(decimals);
    }
    object
}
