//! A CAN bus that the devices of one process share.

mod reopening;
mod scan;
mod target;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Weak};
use std::time::Duration;

use hbk_can::canopen::NodeId;
use hbk_can::phy::{Hub, Link};
use parking_lot::Mutex;

use self::reopening::Reopening;
pub use self::scan::FoundNode;
pub(super) use self::scan::if_known;
use self::target::Target;
use super::canopen::SharedClient;
use super::devicenet::Sessions;
use crate::url::Url;
use crate::{Connector, Error, ErrorKind, Result};

/// The options of a URL that belong to the link.
pub(crate) const LINK_OPTIONS: [&str; 2] = ["bitrate", "baud"];

/// An open CAN link. Every device that this process reaches through the same link shares it, and it
/// closes with the last of them.
///
/// ```
/// use std::time::Duration;
/// use hbk::sim::Simulator;
///
/// let simulator = Simulator::builder(hbk::Model::Mp85a).slcan("0").count(2).start()?;
/// let bus = hbk::Connector::new().open_can(simulator.url())?;
/// for node in bus.scan(Duration::from_millis(200))? {
///     println!("{}: {:?}", node.address, node.model);
/// }
/// let device = hbk::Connector::new().connect_canopen(&bus, 4)?;
/// println!("{}", device.read("gross.x")?);
/// # Ok::<(), hbk::Error>(())
/// ```
#[derive(Clone)]
pub struct CanBus(Arc<Shared>);

struct Shared {
    hub: Hub,
    /// `None` for a caller's own link.
    target: Option<Target>,
    /// They outlive a device, because they know whether a late reply may still come.
    sdo_clients: Mutex<BTreeMap<NodeId, SharedClient>>,
    devicenet_sessions: Sessions,
}

impl Connector {
    /// Opens a CAN link: `socketcan://can0`, `slcan:///dev/ttyACM0?bitrate=1000000` or
    /// `slcan+tcp://HOST:PORT`. The URL of a device on that link will do too.
    pub fn open_can(&self, link: &str) -> Result<CanBus> {
        let open = || {
            self.check()?;
            let url = Url::parse(link)?;
            url.allow_only(&[&LINK_OPTIONS[..], &["node", "mac", "master", "mac_check"]].concat())?;
            CanBus::open(&url, self.timeout)
        };
        open().map_err(|error| error.context(link.escape_debug()))
    }
}

impl CanBus {
    /// A bus behind a link of your own. For a bus in memory, pass a port of [`Hub::in_memory`].
    pub fn from_link(link: impl Link + 'static) -> Result<Self> {
        Self::new(link, None)
    }

    /// For frames of your own on this bus.
    pub fn hub(&self) -> &Hub {
        &self.0.hub
    }

    /// The link that a URL names, whatever its protocol. The caller checks for unknown options.
    pub(crate) fn open(url: &Url, timeout: Duration) -> Result<Self> {
        type Place = Arc<Mutex<Weak<Shared>>>;
        static OPEN: Mutex<BTreeMap<String, Place>> = Mutex::new(BTreeMap::new());

        let target = Target::parse(url)?;
        let place = {
            let mut open = OPEN.lock();
            open.retain(|_, place| Arc::strong_count(place) > 1 || place.lock().strong_count() > 0);
            Arc::clone(open.entry(target.key()).or_default())
        };
        // Only those who want this very link wait while it is opened.
        let mut place = place.lock();
        if let Some(shared) = place.upgrade() {
            shared.target.iter().try_for_each(|open| open.check_serves(&target))?;
            return Ok(Self(shared));
        }
        let bus = Self::new(Reopening::open(target.clone(), timeout)?, Some(target))?;
        *place = Arc::downgrade(&bus.0);
        Ok(bus)
    }

    /// The URL of a device on this bus, such as `canopen` with `node=3`.
    pub(crate) fn url(&self, protocol: &str, address: fmt::Arguments<'_>) -> String {
        match &self.0.target {
            Some(target) => target.url(protocol, address),
            None => format!("{protocol}+custom://link?{address}"),
        }
    }

    /// The longest that a frame takes on the wire; zero if the bit rate is not known.
    pub(crate) fn frame_time(&self) -> Duration {
        const LONGEST_FRAME_BITS: u64 = 135;
        let bit_rate = self.0.target.as_ref().and_then(|target| target.bit_rate);
        bit_rate
            .and_then(|rate| Duration::from_secs(LONGEST_FRAME_BITS).checked_div(rate))
            .unwrap_or_default()
    }

    pub(crate) fn sdo_client(&self, node: NodeId) -> SharedClient {
        self.0.sdo_clients.lock().entry(node).or_insert_with(|| SharedClient::new(self.hub(), node)).clone()
    }

    pub(crate) fn devicenet_sessions(&self) -> &Sessions {
        &self.0.devicenet_sessions
    }

    fn new(link: impl Link + 'static, target: Option<Target>) -> Result<Self> {
        let hub = Hub::new(link).map_err(link_error)?;
        Ok(Self(Arc::new(Shared {
            hub,
            target,
            sdo_clients: Mutex::default(),
            devicenet_sessions: Sessions::default(),
        })))
    }
}

impl fmt::Debug for CanBus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "CanBus({})", self.0.target.as_ref().map_or_else(|| "custom".into(), Target::key))
    }
}

pub(crate) fn link_error(error: std::io::Error) -> Error {
    match error.kind() {
        std::io::ErrorKind::Unsupported => Error::new(ErrorKind::Unsupported, error),
        _ => hbk_od::Failure::Link(error).into(),
    }
}
