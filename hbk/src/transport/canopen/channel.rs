//! A node's one SDO channel, on a port of the shared link.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use hbk_can::Frame;
use hbk_can::canopen::sdo::{BlockingClient, Channel};
use hbk_can::canopen::{NodeId, Service};
use hbk_can::phy::{Hub, Link, Port};
use hbk_od::{Failure, Instant};
use parking_lot::{Mutex, MutexGuard};

use crate::transport::machine_time;
use crate::{Connector, interrupt};

#[derive(Clone)]
pub(crate) struct SharedClient(Arc<Mutex<BlockingClient<PortChannel>>>);

pub(super) struct PortChannel {
    port: Port,
    /// Asking for an interrupt can be slow, so it is not done for every frame.
    next_check: Instant,
}

impl SharedClient {
    pub fn new(hub: &Hub, node: NodeId) -> Self {
        // Requests too, to notice another client.
        let ours = [Some(Service::SdoReply(node)), Some(Service::SdoRequest(node))];
        let channel = PortChannel {
            port: hub.port(move |frame| ours.contains(&Service::of(frame))),
            next_check: Instant::ZERO,
        };
        Self(Arc::new(Mutex::new(BlockingClient::new(channel, node, Connector::DEFAULT_TIMEOUT))))
    }

    pub(super) fn take_turn(
        &self,
        timeout: Duration,
        strict: bool,
    ) -> Result<MutexGuard<'_, BlockingClient<PortChannel>>, Failure<io::Error>> {
        loop {
            if let Some(mut client) = self.0.try_lock().or_else(|| self.0.try_lock_for(interrupt::SLICE)) {
                client.client_mut().set_timeout(timeout);
                client.client_mut().set_strict(strict);
                let channel = client.channel_mut();
                channel.next_check = channel.now() + interrupt::SLICE;
                return Ok(client);
            }
            if interrupt::requested() {
                return Err(Failure::Interrupted);
            }
        }
    }
}

impl Channel for PortChannel {
    type Error = io::Error;

    fn now(&mut self) -> Instant {
        Instant::ZERO + machine_time()
    }

    fn send(&mut self, frame: &Frame, deadline: Instant) -> Result<(), Failure<io::Error>> {
        let timeout = deadline - self.now();
        self.port.send(frame, timeout).map_err(Failure::Link)
    }

    fn receive(&mut self, deadline: Instant) -> Result<Option<Frame>, Failure<io::Error>> {
        let now = self.now();
        if now >= self.next_check && now < deadline {
            self.next_check = now + interrupt::SLICE;
            if interrupt::requested() {
                return Err(Failure::Interrupted);
            }
        }
        self.port.receive((deadline - now).min(interrupt::SLICE)).map_err(Failure::Link)
    }
}
