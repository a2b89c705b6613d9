//! Finds the nodes on a CAN bus.

use std::time::Duration;

use hbk_od::{Bus, Model};

use super::CanBus;
use crate::transport::canopen;
use crate::url::Url;
use crate::{Connector, Error, Result};

/// A node that answered a scan.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct FoundNode {
    /// The protocol that it speaks.
    pub bus: Bus,
    /// Its node id or MAC id.
    pub address: u8,
    /// Its model, if it is one that this library knows.
    pub model: Option<Model>,
    /// The name that it gives itself, if any.
    pub name: Option<String>,
    /// The URL for [`connect`](crate::connect).
    pub url: String,
}

impl CanBus {
    /// Lists the nodes that answer within `timeout`, by rising address. It changes nothing on them.
    pub fn scan(&self, timeout: Duration) -> Result<Vec<FoundNode>> {
        self.scan_for(Bus::CanOpen, timeout)
    }

    /// Like [`scan`](Self::scan), but sends the frames of one protocol only.
    pub fn scan_for(&self, protocol: Bus, timeout: Duration) -> Result<Vec<FoundNode>> {
        match protocol {
            Bus::CanOpen => canopen::scan(self, timeout),
            _ => Err(Error::unsupported(format_args!("{protocol} cannot be scanned on a CAN bus"))),
        }
    }
}

impl Connector {
    /// Opens a link as [`open_can`](Self::open_can) does and lists its nodes. A scheme that starts
    /// with `canopen+` or `devicenet+` keeps the scan to that protocol.
    pub fn scan(&self, link: &str) -> Result<Vec<FoundNode>> {
        let bus = self.open_can(link)?;
        match Url::parse(link)?.scheme.split_once('+') {
            Some(("canopen", _)) => bus.scan_for(Bus::CanOpen, self.timeout),
            Some(("devicenet", _)) => bus.scan_for(Bus::DeviceNet, self.timeout),
            _ => bus.scan(self.timeout),
        }
    }
}
