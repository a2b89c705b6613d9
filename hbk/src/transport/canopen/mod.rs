//! `canopen+LINK://…?node=N`

mod channel;
mod scan;

use std::io;
use std::time::Duration;

use hbk_can::canopen::NodeId;
use hbk_od::{Address, Bus, DataType, Entry, Failure, Model, ObjectClient, Text};

pub(crate) use self::channel::SharedClient;
pub(super) use self::scan::scan;
use super::can::{CanBus, LINK_OPTIONS};
use super::{Transport, detect};
use crate::url::Url;
use crate::watch::Subscription;
use crate::{Connector, Device, Error, ErrorKind, Result};

const DEVICE_NAME: Address = Address::index(0x1008, 0);

/// The way to one node's objects. Clones and other devices for the same node take turns.
#[derive(Clone)]
pub(crate) struct Sdo {
    pub bus: CanBus,
    pub node: NodeId,
    pub timeout: Duration,
    strict: bool,
    client: SharedClient,
}

pub(super) fn open(url: &Url, options: &Connector) -> Result<Box<dyn Transport>> {
    url.allow_only(&[&["node", "strict"], &LINK_OPTIONS[..]].concat())?;
    let node =
        url.option::<i64>("node")?.ok_or_else(|| Error::invalid("the node id is missing; add ?node=N"))?;
    let (node, strict) = (node_id(node)?, url.option("strict")?.unwrap_or(false));
    Ok(Box::new(Sdo { strict, ..Sdo::new(&CanBus::open(url, options.timeout)?, node, options.timeout) }))
}

pub(crate) fn node_id(number: i64) -> Result<NodeId> {
    let node = u8::try_from(number).ok().and_then(NodeId::new);
    node.ok_or_else(|| Error::invalid(format_args!("a CANopen node id is from 1 to 127, not {number}")))
}

impl Connector {
    /// Connects to a CANopen node on a bus that is already open, such as one behind your own link.
    pub fn connect_canopen(&self, bus: &CanBus, node: u8) -> Result<Device> {
        self.check()?;
        let url = bus.url("canopen", format_args!("node={node}"));
        let transport = Sdo::new(bus, node_id(node.into())?, self.timeout);
        self.finish(&url, Box::new(transport)).map_err(|error| error.context(&url))
    }
}

impl Sdo {
    fn new(bus: &CanBus, node: NodeId, timeout: Duration) -> Self {
        Self { bus: bus.clone(), node, timeout, strict: false, client: bus.sdo_client(node) }
    }

    /// `None` if the node has no name.
    fn device_name(&mut self) -> Result<Option<String>> {
        let mut name = [0; 256];
        match self.read(DEVICE_NAME, DataType::String, &mut name) {
            Ok(length) => {
                Ok(name.get(..length).map(|name| Text::from_wire(name).to_string().trim().to_owned()))
            }
            Err(Failure::Refused(..)) => Ok(None),
            Err(failure) => Err(Error::from(failure).about(DEVICE_NAME, None)),
        }
    }
}

impl ObjectClient for Sdo {
    type LinkError = io::Error;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<io::Error>> {
        self.client.take_turn(self.timeout, self.strict)?.read(address, data_type, buffer)
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<io::Error>> {
        self.client.take_turn(self.timeout, self.strict)?.write(address, data_type, data)
    }
}

impl Transport for Sdo {
    fn bus(&self) -> Option<Bus> {
        Some(Bus::CanOpen)
    }

    /// Only the MP85A has an object for its type; the MP60 is known by its name.
    fn detect_model(&mut self) -> Result<Model> {
        match detect::mp85a_variant(self) {
            Err(error) if error.kind() == ErrorKind::Refused => {}
            outcome => return outcome,
        }
        let name = self.device_name()?.unwrap_or_default();
        match name.to_ascii_uppercase().replace([' ', '-'], "") {
            plain if plain.contains("MP60DP") => Ok(Model::Mp60Dp),
            plain if plain.contains("MP60") => Ok(Model::Mp60),
            _ => Err(Error::unsupported(format_args!(
                "the node calls itself {name:?}, which is no MP85A or MP60; `model=` in the URL names a model"
            ))),
        }
    }

    fn subscribe(&mut self, entries: &[Entry], interval: Duration) -> Result<Option<Box<dyn Subscription>>> {
        crate::canopen::subscribe(self, entries, interval)
    }
}
