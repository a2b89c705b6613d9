//! Process images, cyclic data, the container, and records through a caller's master.

use std::time::Duration;

use hbk::dp::mp85adp::{Container, ContainerClient, ContainerServer};
use hbk::od::{Failure, Instant, Meaning};
use hbk::profibus::{
    Cyclic, CyclicSample, CyclicWatch, Diagnosis, Direction, Field, FieldValue, ProcessImage, RecordAddress,
    RecordError, RecordFunctions, Slots, list_modules, parse_hex,
};
use hbk::sim::SimulatedDevice;
use hbk::{Connector, Input};
use pyo3::prelude::*;

use crate::convert::{Bytes, Given, Ignored, Pairs, class, coded_value, field, wrong_value};
use crate::error::{Error, invalid};
use crate::gil::{self, Callback, Turns};
use crate::handle::{Held, held};

pub(crate) struct Functions;

operations!(Functions, |_| {
    image(model, modules: String, decimals: Option<(u8, u8)>) => {
        let image = ProcessImage::new(model, &modules)?;
        held(if let Some((x, y)) = decimals { image.with_decimals(x, y)? } else { image })
    };
    list_modules(model) => list_modules(model)?.into_iter().map(Module).collect::<Vec<_>>();
    parse_hex(dump: String) => Bytes(parse_hex(&dump)?);
    container_client(timeout) => held(Turns::new(ContainerClient::new(timeout)));
    container_server() => held(Turns::new(ContainerServer::default()));
    find_record(object: String, modules: Option<String>) => {
        let entry = hbk::find_object(hbk::Model::Mp85aDpS, &object)?;
        let record = slots(modules)?.record_of(entry).map_err(|cause| invalid(format_args!("{entry}: {cause}")))?;
        (record.slot, record.index)
    };
    connect_records(read: Callback, write: Callback, modules: Option<String>, options: Connector) => {
        let slots = slots(modules)?;
        let read = move |record: RecordAddress, buffer: &mut [u8]| {
            let Bytes(data) = read.call(&[&record.slot, &record.index, &buffer.len()]).map_err(record_failure)?;
            let place = buffer.get_mut(..data.len()).ok_or(Failure::Malformed("the record is too long"))?;
            place.copy_from_slice(&data);
            Ok(data.len())
        };
        let write = move |record: RecordAddress, data: &[u8]| {
            let outcome = write.call(&[&record.slot, &record.index, &Bytes(data.to_vec())]);
            outcome.map(|Ignored| ()).map_err(record_failure)
        };
        held(options.connect_records(RecordFunctions::new(read, write), slots)?)
    };
});

operations!(ProcessImage, |image| {
    size(direction) => image.size(direction);
    fields(direction) => image.fields(direction).collect::<Vec<_>>();
    setup() => image.setup();
    decode(direction, data: Bytes) => by_name(image.decode(direction, &data.0)?);
    encode(direction: Direction, values: Pairs<String, Given>, base: Option<Bytes>) => {
        let mut bytes = base.map_or_else(|| vec![0; image.size(direction)], |base| base.0);
        image.encode(direction, &inputs(&values), &mut bytes)?;
        Bytes(bytes)
    };
});

operations!(Cyclic, |cyclic| {
    image() => held(cyclic.image().clone());
    inputs() => Bytes(cyclic.inputs()?);
    outputs() => cyclic.outputs()?.map(Bytes);
    write_outputs(data: Bytes) => cyclic.write_outputs(&data.0)?;
    read(names: Vec<String>) => by_name(if names.is_empty() { cyclic.read_all()? } else { cyclic.read(&names)? });
    write(values: Pairs<String, Given>) => cyclic.write(&inputs(&values))?;
    watch(names: Vec<String>, interval) => held(Turns::new(cyclic.watch(&names, interval)?));
    diagnosis();
});

operations!(Turns<CyclicWatch>, |watch| {
    next() => watch.take()?.next_sample()?;
    is_streamed() => false;
});

operations!(Turns<ContainerClient>, |client| {
    start_write(now: Duration, name: String) => client.take()?.start_write(Instant::ZERO + now, &name).map_err(invalid)?;
    start_read(now: Duration) => client.take()?.start_read(Instant::ZERO + now).map_err(invalid)?;
    is_busy() => client.take()?.is_busy();
    step(now: Duration, answer) => client.take()?.step(Instant::ZERO + now, answer);
    poll_result() => {
        let result = client.take()?.poll_result().map(|result| result.map(|name| name.to_string()));
        result.transpose().map_err(|error| hbk::Error::new(hbk::ErrorKind::Timeout, error))?
    };
});

operations!(Turns<ContainerServer>, |server| {
    step(query, device: Held<SimulatedDevice>) => {
        let mut server = server.take()?;
        server.handle_query(query, &mut SimulatedDevice::clone(&device.0));
        server.answer()
    };
});

struct Module((u16, String, usize, usize));

words! {
    Direction { "input" => Direction::Input, "output" => Direction::Output }
}

results! {
    Module => "profibus.Module" |module| {
        number = module.0.0, name = module.0.1, input_bytes = module.0.2, output_bytes = module.0.3,
    }
    Field => "profibus.Field" |field| {
        name = field.name(), offset, size = field.coding.width(), type = field.coding.name(), module, decimals,
        address = field.object,
    }
    hbk::dp::SlaveSetup => "profibus.SlaveSetup" |setup| {
        ident, parameters = Bytes(setup.parameters.to_vec()), configuration = Bytes(setup.configuration.to_vec()),
    }
    Diagnosis => "profibus.Diagnosis" |diagnosis| { flags, device_block = Bytes(diagnosis.device_block.clone()) }
    CyclicSample => "streams.Sample" |sample| { time, values = by_name(sample.values.clone()) }
}

to_python! {
    hbk::dp::wire::StationFlags => |this, py| class(py, "profibus.StationFlags")?.call1((this.bits(),));
    Container => |this, py| Bytes(this.0.to_vec()).to_python(py);
    FieldValue => |this, py| match (this.field().meaning, this.field().decimals) {
        (meaning @ (Meaning::Codes(_) | Meaning::Flags(_)), _) => coded_value(py, meaning, &(this.raw() as i64)),
        _ if this.field().coding.name() == "f32" => (this.value() as f32).to_python(py),
        (_, None) if this.value().fract() == 0.0 => (this.value() as i64).to_python(py),
        _ => this.value().to_python(py),
    };
}

from_python! {
    Container => |object| {
        let bytes = Bytes::from_python(object)?.0.try_into();
        bytes.map(Self).map_err(|_| wrong_value("the container has five bytes"))
    };
}

/// Those of a class 1 master with these modules, or else those of a class 2 master.
fn slots(modules: Option<String>) -> Result<Slots, Error> {
    Ok(match modules {
        Some(modules) => Slots::class1(&modules.parse::<hbk::dp::mp85adp::Layout>().map_err(invalid)?),
        None => Slots::class2(),
    })
}

fn by_name(values: Vec<FieldValue>) -> Pairs<String, FieldValue> {
    Pairs(values.into_iter().map(|value| (value.name().to_owned(), value)).collect())
}

fn inputs(values: &Pairs<String, Given>) -> Vec<(&str, Input<'_>)> {
    values.0.iter().map(|(name, value)| (name.as_str(), value.input())).collect()
}

/// What a record function's exception says about who failed.
fn record_failure(error: Error) -> Failure<String> {
    let known = gil::attached(|py| {
        let Error::Python(exception) = &error else { return None };
        if exception.is_instance_of::<pyo3::exceptions::PyTimeoutError>(py) {
            return Some(Failure::Timeout);
        }
        let refusal = class(py, "profibus.RecordError").ok().filter(|class| exception.is_instance(py, class));
        let part = |name| field(exception.value(py), name).ok();
        refusal.and_then(|_| Some(RecordError::new(part("code")?, part("detail")?).into()))
    });
    known.flatten().unwrap_or_else(|| Failure::Link(gil::describe(error)))
}
