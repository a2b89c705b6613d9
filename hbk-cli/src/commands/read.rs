//! `hbk read`

use hbk::profibus::Direction;
use hbk::{Address, DataType};

use crate::arguments::{Connection, data_type};
use crate::exit::{Exit, Outcome};
use crate::output::{Output, json_field_value, json_reading};

#[derive(Debug, clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    connection: Connection,
    /// Names (gross.x) or addresses (0x2950:16, 101/1/1)
    #[arg(required = true, value_name = "OBJECT")]
    objects: Vec<String>,
    /// Read addresses as this type, whatever the dictionary says
    #[arg(long = "type", value_name = "TYPE", value_parser = data_type)]
    data_type: Option<DataType>,
}

pub(crate) fn run(args: Args, output: &Output) -> Outcome {
    let device = args.connection.open()?;
    if let Some(cyclic) = device.cyclic_for(Direction::Input, &args.objects) {
        let values = cyclic.read(&args.objects)?;
        return values.iter().try_for_each(|value| {
            output.result(format_args!("{} = {value}", value.name()), || json_field_value(value))
        });
    }
    // Every name is checked before the first read, so a wrong call prints no results.
    let address_of = |object: &String| {
        object.parse().or_else(|_| hbk::find_object(device.model(), object).map(hbk::Entry::address))
    };
    let addresses = args.objects.iter().map(address_of).collect::<hbk::Result<Vec<Address>>>()?;
    addresses.into_iter().try_for_each(|address| {
        let reading = args
            .data_type
            .map_or_else(|| device.read(address), |data_type| device.read_as(address, data_type));
        let reading = reading.map_err(Exit::from)?;
        output.result(format_args!("{} = {reading}", reading.name()), || json_reading(&reading))
    })
}
