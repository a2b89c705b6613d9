//! `tcp://HOST[:4020]`

use hbk_od::{Bus, Failure, Model};
use hbk_tcp::phy::TcpClient;

use super::{Transport, detect};
use crate::url::Url;
use crate::{Connector, Result, interrupt};

pub(super) fn open(url: &Url, options: &Connector) -> Result<Box<dyn Transport>> {
    url.allow_only(&[])?;
    let peer = url.host_and_port(Some(hbk_tcp::PORT))?;
    let mut client = TcpClient::new(peer, options.timeout).map_err(Failure::Link)?;
    client.set_interrupt(interrupt::requested);
    client.connect()?;
    Ok(Box::new(client))
}

impl Transport for TcpClient {
    fn bus(&self) -> Option<Bus> {
        Some(Bus::Ethernet)
    }

    fn detect_model(&mut self) -> Result<Model> {
        detect::mp85a_variant(self)
    }

    fn connection_count(&self) -> u64 {
        TcpClient::connection_count(self)
    }
}
