//! Ethernet: one port for each device.

use hbk_tcp::phy::{ReplyFault, TcpServer};

use super::{Service, listen};
use crate::sim::{LinkFault, SimulatedDevice};
use crate::{Error, ErrorKind, Result};

pub(super) fn start(address: &str, devices: &[SimulatedDevice]) -> Result<Service> {
    let serve = |(offset, device): (u16, &SimulatedDevice)| {
        let faulty = device.clone();
        let faults = move || {
            faulty.take_link_fault().map(|fault| match fault {
                LinkFault::Delay(delay) => ReplyFault::Delay(delay),
                LinkFault::Drop => ReplyFault::Drop,
                LinkFault::Disconnect => ReplyFault::Disconnect,
            })
        };
        TcpServer::start_with_faults(listen(address, offset)?, device.clone(), faults)
            .map_err(|error| Error::new(ErrorKind::Link, error).context("cannot serve Ethernet"))
    };
    let servers = (0..).zip(devices).map(serve).collect::<Result<Vec<_>>>()?;
    Ok(Service::new(servers.iter().map(|server| format!("tcp://{}", server.address())).collect(), servers))
}
