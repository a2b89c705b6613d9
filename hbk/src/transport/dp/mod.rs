//! `dp:///dev/ttyUSB0?address=3&baud=19200`: the only master of a PROFIBUS line.

mod engine;
mod options;

use std::io;
use std::sync::Arc;

use hbk_dp::dpv1::MAX_RECORD_LEN;
use hbk_dp::image::{Direction, Field};
use hbk_dp::mp85adp::{RecordClient, Slots};
use hbk_dp::{Fault, MasterState, Payload};
use hbk_od::{Address, Bus, DataType, Dictionary, Failure, Model, ObjectClient, Role, Value};

use self::engine::{Connection, Engine};
use self::options::Options;
pub(crate) use self::options::{check_baud, is_pseudo_terminal};
use super::{Transport, detect};
use crate::profibus::{CyclicLink, Layout, ProcessImage, first_outputs};
use crate::url::Url;
use crate::{Connector, Error, ErrorKind, Result};

pub(super) fn open(url: &Url, connector: &Connector) -> Result<Box<dyn Transport>> {
    let options = Options::parse(url, connector)?;
    // With the model known, a wrong module list is reported before the line is touched.
    options.model.map(|model| options.image(model)).transpose()?;
    let connection = Connection::open(&url.target, options.settings)?;
    let found = connection.engine().wait(|master| {
        master
            .diagnosis()
            .filter(|_| master.state() == MasterState::Found)
            .map(|diagnosis| diagnosis.status().ident)
    });
    let ident = found.map_err(|failure| explain(failure, &options))?;
    let model = options.model_with(ident)?;
    let image = options.image(model)?;
    connection.engine().master.configure(&options.setup(&image, ident)?).map_err(Error::invalid)?;
    connection.engine().wait_for_exchange().map_err(|failure| explain(failure, &options))?;

    let records = match image.layout() {
        Layout::Mp85aDp(layout) => Some(Slots::class1(layout)),
        _ => None,
    };
    Ok(Box::new(Dp { connection, model, image: Arc::new(image), slots: records }))
}

/// Says what to do about a start-up that failed.
fn explain(failure: Failure<io::Error>, options: &Options) -> Error {
    let fault = match &failure {
        Failure::Link(error) => error.get_ref().and_then(|cause| cause.downcast_ref::<Fault>()),
        Failure::Timeout => {
            let (address, baud) = (options.settings.slave, options.settings.baud);
            return Error::new(
                ErrorKind::Timeout,
                format_args!("no slave answers at address {address} and {baud} baud"),
            );
        }
        _ => None,
    };
    match fault {
        Some(fault @ (Fault::WrongParameters | Fault::WrongConfiguration | Fault::NotSupported)) => {
            Error::new(ErrorKind::Refused, fault).hint(match options.gsd {
                Some(_) => "check that `modules=` and `gsd=` suit this device",
                None => "check `modules=`; a real MP85ADP also needs its vendor's GSD file in `gsd=`",
            })
        }
        Some(fault) => Error::new(ErrorKind::Link, fault),
        None => failure.into(),
    }
}

struct Dp {
    connection: Connection,
    model: Model,
    image: Arc<ProcessImage>,
    /// Only the MP85ADP has records.
    slots: Option<Slots>,
}

const NOT_CARRIED: &str =
    "on PROFIBUS this device has only its cyclic data, and no module in `modules=` carries the object";

impl Dp {
    fn dictionary(&self) -> &'static Dictionary {
        self.model.dictionary()
    }

    fn with_records<T>(
        &self,
        work: impl FnOnce(&mut RecordClient<&mut Engine>) -> Result<T, Failure<io::Error>>,
    ) -> Result<T, Failure<io::Error>> {
        let slots = self.slots.clone().ok_or(Failure::Unreachable(NOT_CARRIED))?;
        work(&mut RecordClient::new(&mut *self.connection.engine(), slots))
    }

    /// The field that carries an object, and whether it does so as the object's integer twin.
    fn carrier(&self, direction: Direction, address: Address) -> Option<(Field, bool)> {
        self.image.fields(direction).find_map(|field| {
            let object = field.object?;
            let twin =
                self.dictionary().by_address(object)?.view_of().is_some_and(|main| main.address() == address);
            (object == address || twin).then(|| (field.clone(), twin))
        })
    }

    fn read_input(
        &mut self,
        field: &Field,
        scaled: bool,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<io::Error>> {
        let inputs = self.next_inputs()?;
        let number = if scaled { field.value(&inputs) } else { field.decode(&inputs) };
        let value = number.ok().and_then(|number| match data_type {
            DataType::F32 => Some(Value::F32(number as f32)),
            _ => Value::from_integer(data_type, number as i64).filter(|_| number.fract() == 0.0),
        });
        let length = value.and_then(|value| value.encode(buffer)).map(<[u8]>::len);
        length.ok_or(Failure::Malformed("the cyclic value does not fit the object's type"))
    }

    fn write_output(
        &mut self,
        field: &Field,
        scaled: bool,
        value: Option<Value<'_>>,
    ) -> Result<(), Failure<io::Error>> {
        let image = self.image.clone();
        let mut outputs =
            self.outputs().map_or_else(|| first_outputs(self, &image, |other| other == field), Ok)?;
        let put = |number| {
            if scaled { field.set_value(number, &mut outputs) } else { field.encode(number, &mut outputs) }
                .ok()
        };
        value
            .and_then(Value::as_f64)
            .and_then(put)
            .ok_or(Failure::Invalid("the value does not fit its cyclic output"))?;
        self.send_outputs(&outputs)
    }

    /// The field that stands in for an object which has no record.
    fn stand_in(
        &self,
        direction: Direction,
        address: Address,
    ) -> Result<Option<(Field, bool)>, Failure<io::Error>> {
        let has_record = self.dictionary().by_address(address).is_some_and(|entry| entry.record().is_some());
        match self.carrier(direction, address).filter(|_| !has_record) {
            Some((field, true)) if field.decimals.is_none() => Err(Failure::Unreachable(
                "it is an integer on the wire; give its decimal places in `decimals=`",
            )),
            found => Ok(found),
        }
    }
}

impl ObjectClient for Dp {
    type LinkError = io::Error;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<io::Error>> {
        match self.stand_in(Direction::Input, address)? {
            Some((field, scaled)) => self.read_input(&field, scaled, data_type, buffer),
            None => self.with_records(|records| records.read(address, data_type, buffer)),
        }
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<io::Error>> {
        if let Some((field, scaled)) = self.stand_in(Direction::Output, address)? {
            return self.write_output(&field, scaled, Value::decode(data_type, data));
        }
        let is_command =
            self.dictionary().by_address(address).is_some_and(|entry| entry.role() == Role::Command);
        if !is_command && self.outputs().is_some() && self.carrier(Direction::Output, address).is_some() {
            return Err(Failure::Invalid(
                "the cyclic outputs set this object in every cycle; change it there",
            ));
        }
        self.with_records(|records| records.write(address, data_type, data))
    }
}

impl Transport for Dp {
    fn bus(&self) -> Option<Bus> {
        Some(Bus::Profibus)
    }

    fn detect_model(&mut self) -> Result<Model> {
        if self.slots.is_some() { detect::mp85a_variant(self) } else { Ok(self.model) }
    }

    fn max_read_len(&self) -> usize {
        MAX_RECORD_LEN
    }

    fn connection_count(&self) -> u64 {
        self.connection.engine().start_ups
    }

    fn cyclic(&mut self) -> Result<&mut dyn CyclicLink> {
        Ok(self)
    }
}

impl CyclicLink for Dp {
    fn image(&self) -> &Arc<ProcessImage> {
        &self.image
    }

    fn next_inputs(&mut self) -> Result<Payload, Failure<io::Error>> {
        self.connection.engine().next_inputs()
    }

    fn outputs(&self) -> Option<Vec<u8>> {
        self.connection.engine().master.outputs().map(<[u8]>::to_vec)
    }

    fn send_outputs(&mut self, outputs: &[u8]) -> Result<(), Failure<io::Error>> {
        self.connection.engine().send_outputs(outputs)
    }

    fn diagnosis(&mut self) -> Result<Payload, Failure<io::Error>> {
        self.connection.engine().diagnosis()
    }
}
