//! `devicenet+LINK://…?mac=N`

mod joining;
mod scan;
mod session;

use std::io;
use std::sync::Arc;
use std::time::Duration;

use hbk_can::devicenet::{MacId, Request};
use hbk_od::digiclip::{self as od, Product};
use hbk_od::{Address, Bus, DataType, Failure, Model, ObjectClient, TypedClient};

use self::joining::Joining;
pub(crate) use self::joining::Sessions;
pub(super) use self::scan::scan;
pub(crate) use self::session::Session;
use super::Transport;
use super::can::{CanBus, LINK_OPTIONS};
use crate::url::Url;
use crate::{Connector, Device, Error, Result};

/// HBM's ODVA vendor ID.
const HBM: u16 = 905;
/// A digiCLIP may take three seconds over the memory in its sensor (manual 8).
const SENSOR_MEMORY_TIME: Duration = Duration::from_millis(3500);

/// The explicit connection to one slave. Devices for the same slave share it, and take turns.
pub(crate) struct Explicit {
    pub session: Arc<Session>,
    pub timeout: Duration,
}

pub(super) fn open(url: &Url, options: &Connector) -> Result<Box<dyn Transport>> {
    url.allow_only(&[&["mac", "master", "mac_check"], &LINK_OPTIONS[..]].concat())?;
    let slave = url.option("mac")?.ok_or_else(|| Error::invalid("the MAC ID is missing; add ?mac=N"))?;
    let mut joining = Joining::new(mac_id(slave)?, options.timeout);
    joining.master = url.option("master")?.map(mac_id).transpose()?;
    if joining.master == Some(joining.slave) {
        return Err(Error::invalid("`master` is this program's own MAC ID, and must differ from `mac`"));
    }
    if let Some(milliseconds) = url.option::<u16>("mac_check")? {
        joining.check_wait = Duration::from_millis(milliseconds.into());
    }
    Ok(Box::new(joining.join(&CanBus::open(url, options.timeout)?)?))
}

pub(crate) fn mac_id(number: i64) -> Result<MacId> {
    let mac = u8::try_from(number).ok().and_then(MacId::new);
    mac.ok_or_else(|| Error::invalid(format_args!("a DeviceNet MAC ID is from 0 to 63, not {number}")))
}

impl Connector {
    /// Connects to a DeviceNet slave on a bus that is already open, such as one behind your own link.
    pub fn connect_devicenet(&self, bus: &CanBus, mac: u8) -> Result<Device> {
        let url = bus.url("devicenet", format_args!("mac={mac}"));
        let open = || {
            self.check()?;
            self.finish(&url, Box::new(Joining::new(mac_id(mac.into())?, self.timeout).join(bus)?))
        };
        open().map_err(|error| error.context(&url))
    }
}

impl Explicit {
    fn timeout_for(&self, address: Address) -> Duration {
        match address.as_path() {
            Some((103, 2 | 3, _) | (103, 1, 1 | 3)) => self.timeout.max(SENSOR_MEMORY_TIME),
            _ => self.timeout,
        }
    }
}

/// Whether a write can change the meaning of I/O data, or the control bytes that a poll repeats.
fn concerns_io(address: Address) -> bool {
    matches!(address.as_path(), Some((4 | 5 | 100 | 199, ..) | (101, 4, _) | (102, 7, 1) | (107, 2, 1)))
}

impl ObjectClient for Explicit {
    type LinkError = io::Error;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<io::Error>> {
        let data = self.session.ask(Request::Get(address, data_type), self.timeout_for(address))?;
        let target =
            buffer.get_mut(..data.len()).ok_or(Failure::Malformed("the object is longer than expected"))?;
        target.copy_from_slice(&data);
        Ok(data.len())
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<io::Error>> {
        let _changing = concerns_io(address).then(|| self.session.change_io_setup());
        self.session.ask(Request::Set(address, data_type, data), self.timeout_for(address)).map(drop)
    }
}

impl Transport for Explicit {
    fn bus(&self) -> Option<Bus> {
        Some(Bus::DeviceNet)
    }

    fn detect_model(&mut self) -> Result<Model> {
        let mut client = TypedClient::new(self);
        let identity =
            client.read(od::vendor_id()).and_then(|vendor| Ok((vendor, client.read(od::product_code())?)));
        match identity.map_err(|error| Error::from(error.failure).about(error.address, None))? {
            (HBM, Product::Df30dn) => Ok(Model::Df30dn),
            (HBM, Product::Df31dn) => Ok(Model::Df31dn),
            (vendor, product) => Err(Error::unsupported(format_args!(
                "product {} of vendor {vendor} is no digiCLIP; `model=` in the URL names a model",
                product.code()
            ))),
        }
    }
}
