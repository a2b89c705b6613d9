//! Connecting, access by name, watching, and the dictionaries.

use std::time::Duration;

use hbk::check::{self, Assumption};
use hbk::profibus::{Direction, FieldValue};
use hbk::{Connector, Device, Model, Reading, Sample, Watch, find_object};
use pyo3::prelude::*;

use crate::convert::{Given, Ignored, Pairs, ToPython, named_values, snake_case};
use crate::error::Result;
use crate::gil::{Callback, Turns};
use crate::handle::held;

pub(crate) struct Functions;

operations!(Functions, |_| {
    connect(url: String, options: Connector) => held(options.connect(&url)?);
    models() => Model::ALL;
    list_objects(model, filter: String) => hbk::list_objects(model, &filter);
    find_object(model, object: String) => find_object(model, &object)?;
    declarations(model: Model) => {
        let declare = |it: hbk::Entry| (((it.name().to_string(), it.data_type()), it.description()), it.meaning());
        model.dictionary().entries().map(declare).collect::<Vec<_>>()
    };
    enums(model) => crate::convert::enums(model);
});

operations!(Device, |device| {
    describe() => (device.url(), (device.model(), device.bus()));
    read(object: String) => read(device, &object)?;
    read_many(objects: Vec<String>) => {
        let mut values = Ok(Vec::new());
        device.exclusive(|| {
            values = objects.into_iter().map(|name| read(device, &name).map(|value| (name, value))).collect();
            Ok(())
        })?;
        Pairs(values?)
    };
    read_as(object: String, kind) => device.read_as(address_of(device, &object)?, kind)?;
    write(object: String, value: Given) => match find_object(device.model(), &object) {
        Ok(entry) => device.write(entry, value.input_for(entry)?)?,
        Err(error) => device.cyclic_for(Direction::Output, &[&object]).ok_or(error)?.write(&[(&object, value.input())])?,
    };
    write_as(object: String, value: Given, kind) =>
        device.write_unchecked(address_of(device, &object)?, value.value_as(kind)?)?;
    exclusive(function: Callback) => device.exclusive(|| Ok(function.call::<Py<PyAny>>(&[])))??;
    pause(seconds);
    close() => device.close();
    watch(objects: Vec<String>, interval: Duration) => match device.cyclic_for(Direction::Input, &objects) {
        Some(cyclic) => Either::Second(held(Turns::new(cyclic.watch(&objects, interval)?))),
        None => Either::First(held(Turns::new(device.watch(&objects, interval)?))),
    };
    check(progress: Option<Callback>) => check::check(device, |done, total| {
        progress.as_ref().and_then(|progress| progress.call_or_defer::<Ignored>(&[&done, &total]));
    })?;
    mp85a() => held(device.mp85a()?);
    mp60() => held(device.mp60()?);
    digiclip() => held(device.digiclip()?);
    ml77b() => held(device.ml77b()?);
    canopen() => held(device.canopen()?);
    cyclic() => held(device.cyclic()?);
    simulated() => device.simulated().map(held);
});

operations!(Turns<Watch>, |watch| {
    next() => watch.take()?.next_sample()?;
    is_streamed() => watch.take()?.is_streamed();
});

results! {
    Sample => "streams.Sample" |sample| { time, values = named_values(&sample.readings) }
    Assumption => "checking.Assumption" |assumption| { topic, holds, evidence }
    check::Difference => "checking.Finding" |found| { entry, kind = snake_case(&found.finding), detail }
    check::Report => "checking.CheckReport" |report| {
        agrees = report.agrees(), model, bus, matching, findings = report.differences, assumptions, cut_short,
        skipped = Pairs(report.skipped.iter().map(|(entry, why)| (entry.name().to_string(), why.to_string())).collect()),
        text = report.to_string(),
    }
}

from_python! {
    Connector => |object| {
        let connector = Self::new().timeout(crate::convert::field(object, "timeout")?);
        Ok(match crate::convert::field(object, "model")? {
            Some(model) => connector.model(model),
            None => connector,
        })
    };
}

enum Either<A, B> {
    First(A),
    Second(B),
}

impl<A: ToPython, B: ToPython> ToPython for Either<A, B> {
    fn to_python<'py>(&self, py: Python<'py>) -> crate::convert::Object<'py> {
        match self {
            Self::First(first) => first.to_python(py),
            Self::Second(second) => second.to_python(py),
        }
    }
}

/// An object or, as on the command line, a field of the cyclic inputs.
fn read(device: &Device, name: &str) -> Result<Either<Reading, Option<FieldValue>>> {
    match device.read(name) {
        Err(error) if error.kind() == hbk::ErrorKind::Invalid => {
            let cyclic = device.cyclic_for(Direction::Input, &[name]).ok_or(error)?;
            Ok(Either::Second(cyclic.read(&[name])?.pop()))
        }
        reading => Ok(Either::First(reading?)),
    }
}

fn address_of(device: &Device, object: &str) -> hbk::Result<hbk::Address> {
    object.parse().or_else(|_| find_object(device.model(), object).map(|entry| entry.address()))
}
