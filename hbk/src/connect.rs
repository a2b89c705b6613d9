//! From a URL to a [`Device`].

use std::time::Duration;

use hbk_od::Model;

use crate::transport::{self, Transport};
use crate::url::Url;
use crate::{Device, Error, Result};

/// Connects to a device with the default [`Connector`], and finds out its model.
///
/// | URL | Reaches |
/// |---|---|
/// | `tcp://HOST[:4020]` | An MP85A over Ethernet |
/// | `canopen+socketcan://can0?node=3` | CANopen on Linux |
/// | `canopen+slcan:///dev/ttyACM0?node=3&bitrate=1000000` | CANopen through a serial adapter (`COM3` too) |
/// | `canopen+slcan+tcp://HOST:PORT?node=3` | The same lines over TCP; the simulator's CAN bus |
/// | `devicenet+socketcan://can0?mac=5` | DeviceNet; the other two links as above |
/// | `dp:///dev/ttyUSB0?address=3&baud=19200` | PROFIBUS through an RS-485 adapter, as sole master |
/// | `sim://mp85a` | A model in this process |
///
/// `model=mp60` in the query names the model and skips its detection.
pub fn connect(url: &str) -> Result<Device> {
    Connector::new().connect(url)
}

/// Options for connecting.
#[derive(Debug, Clone)]
pub struct Connector {
    pub(crate) timeout: Duration,
    pub(crate) model: Option<Model>,
}

impl Connector {
    /// How long a device may take over one answer, unless [`timeout`](Self::timeout) says otherwise.
    pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(2);
    /// A longer timeout counts as this one, which keeps every deadline within the system clock's range.
    const LONGEST_TIMEOUT: Duration = Duration::from_secs(365 * 24 * 3600);

    /// The defaults.
    pub const fn new() -> Self {
        Self { timeout: Self::DEFAULT_TIMEOUT, model: None }
    }

    /// Sets how long the device may take over one answer.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.timeout = timeout.min(Self::LONGEST_TIMEOUT);
        self
    }

    /// Names the model and skips its detection, unless the URL names one.
    pub fn model(mut self, model: Model) -> Self {
        self.model = Some(model);
        self
    }

    /// Connects to a device; see [`connect`] for the URLs.
    pub fn connect(&self, url: &str) -> Result<Device> {
        let open = || {
            let parts = Url::parse(url)?;
            let options = Self { model: parts.option("model")?.or(self.model), ..self.clone() };
            options.check()?;
            options.finish(url, transport::open(&parts, &options)?)
        };
        open().map_err(|error| error.context(url.escape_debug()))
    }

    pub(crate) fn check(&self) -> Result<()> {
        if self.timeout.is_zero() {
            Err(Error::invalid("the timeout must be more than zero"))
        } else {
            Ok(())
        }
    }

    /// Makes a device of an open transport. `url` may be any description of it.
    pub(crate) fn finish(&self, url: &str, mut transport: Box<dyn Transport>) -> Result<Device> {
        let model = match self.model {
            Some(model) => model,
            None => transport.detect_model().map_err(|error| error.context("cannot tell the model"))?,
        };
        match transport.bus() {
            Some(bus) if !model.has_bus(bus) => {
                Err(Error::invalid(format_args!("the {model} has no {bus} interface")))
            }
            _ => Ok(Device::new(url, model, transport)),
        }
    }
}

impl Default for Connector {
    fn default() -> Self {
        Self::new()
    }
}
