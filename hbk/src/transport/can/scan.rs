//! Finds the nodes on a CAN bus.

use std::time::Duration;

use hbk_od::{Bus, Model};

use super::CanBus;
use crate::transport::{canopen, devicenet};
use crate::url::Url;
use crate::{Connector, Error, ErrorKind, Result};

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
    /// Whether another DeviceNet master has it, so that its model and name cannot be asked.
    pub owned: bool,
    /// The URL for [`connect`](crate::connect).
    pub url: String,
}

impl CanBus {
    /// Lists the nodes that answer within `timeout`, by rising address. It changes nothing on them.
    ///
    /// DeviceNet is tried only if no CANopen node answers, since its identifiers would be PDOs to those.
    pub fn scan(&self, timeout: Duration) -> Result<Vec<FoundNode>> {
        let nodes = self.scan_for(Bus::CanOpen, timeout)?;
        if nodes.is_empty() { self.scan_for(Bus::DeviceNet, timeout) } else { Ok(nodes) }
    }

    /// Like [`scan`](Self::scan), but sends the frames of one protocol only.
    pub fn scan_for(&self, protocol: Bus, timeout: Duration) -> Result<Vec<FoundNode>> {
        match protocol {
            Bus::CanOpen => canopen::scan(self, timeout),
            Bus::DeviceNet => devicenet::scan(self, timeout),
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

/// One odd node must not end the scan.
pub(in crate::transport) fn if_known<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(error) if matches!(error.kind(), ErrorKind::Link | ErrorKind::Interrupted) => Err(error),
        outcome => Ok(outcome.ok()),
    }
}
