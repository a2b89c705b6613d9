//! `sim://MODEL`: a connection to a model in this process.

use std::io;
use std::time::Duration;

use hbk_od::{Address, Bus, DataType, Direct, Failure, Model, ObjectClient, ObjectServer};

use super::cycle::DirectCycle;
use super::{LinkFault, SimulatedDevice, Simulator, Source};
use crate::profibus::CyclicLink;
use crate::transport::{Transport, machine_time};
use crate::url::Url;
use crate::{Connector, Error, Result};

pub(crate) fn open(url: &Url, options: &Connector) -> Result<Box<dyn Transport>> {
    url.allow_only(&["speed", "seed", "hold", "rack", "modules"])?;
    let model: Model = url.target.parse().map_err(Error::invalid)?;
    if options.model.is_some_and(|named| named != model) {
        return Err(Error::invalid("it names two different models"));
    }
    let mut builder = Simulator::builder(model).speed(url.option("speed")?.unwrap_or(1.0));
    if let Some(seed) = url.option("seed")? {
        builder = builder.seed(seed);
    }
    if let Some(source) = url.option::<Source>("hold")? {
        builder = builder.source(source);
    }
    if let Some(modules) = url.option("rack")? {
        builder = builder.rack(modules);
    }
    let simulator = builder.start_without_endpoints()?;
    let mut link = ModelLink::new(simulator.device().clone());
    if let Some(modules) = url.option::<String>("modules")? {
        link.cycle = Some(DirectCycle::start(&link.device, &modules)?);
    }
    (link.timeout, link.simulator) = (options.timeout, Some(simulator));
    Ok(Box::new(link))
}

pub(super) struct ModelLink {
    device: SimulatedDevice,
    timeout: Duration,
    connection_count: u64,
    /// Started when it is first asked for.
    pub cycle: Option<DirectCycle>,
    /// Keeps a model that nobody else owns running.
    simulator: Option<Simulator>,
}

impl ModelLink {
    pub fn new(mut device: SimulatedDevice) -> Self {
        device.handle_connection(true);
        Self {
            device,
            timeout: Connector::DEFAULT_TIMEOUT,
            connection_count: 1,
            cycle: None,
            simulator: None,
        }
    }

    fn deliver<T>(
        &mut self,
        reply: Result<T, Failure<std::convert::Infallible>>,
    ) -> Result<T, Failure<io::Error>> {
        let reply = reply.map_err(|failure| failure.map_link(|never| match never {}));
        let (wait, outcome) = match self.device.take_link_fault() {
            None => return reply,
            Some(LinkFault::Delay(delay)) if delay < self.timeout => (delay, reply),
            Some(LinkFault::Delay(_) | LinkFault::Drop) => (self.timeout, Err(Failure::Timeout)),
            Some(LinkFault::Disconnect) => {
                self.device.handle_connection(false);
                self.device.handle_connection(true);
                self.connection_count += 1;
                return Err(Failure::Link(io::ErrorKind::ConnectionReset.into()));
            }
        };
        let waited =
            if self.device.is_virtual() { self.device.advance(wait) } else { crate::interrupt::sleep(wait) };
        waited.map_or(Err(Failure::Interrupted), |()| outcome)
    }
}

impl Drop for ModelLink {
    fn drop(&mut self) {
        self.device.handle_connection(false);
    }
}

impl ObjectClient for ModelLink {
    type LinkError = io::Error;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<io::Error>> {
        let reply = Direct(&mut self.device).read(address, data_type, buffer);
        self.deliver(reply)
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<io::Error>> {
        let reply = Direct(&mut self.device).write(address, data_type, data);
        self.deliver(reply)
    }
}

impl Transport for ModelLink {
    fn bus(&self) -> Option<Bus> {
        None
    }

    fn detect_model(&mut self) -> Result<Model> {
        Ok(self.device.model())
    }

    fn connection_count(&self) -> u64 {
        self.connection_count
    }

    fn cyclic(&mut self) -> Result<&mut dyn CyclicLink> {
        let cycle = self.cycle.take().map_or_else(|| DirectCycle::start(&self.device, ""), Ok)?;
        Ok(self.cycle.insert(cycle))
    }

    fn step_virtual_time(&mut self, duration: Duration) -> bool {
        // An interrupted step reports `false`, and the sleep that follows meets the same interrupt.
        self.device.is_virtual() && self.device.advance(duration.max(Duration::from_micros(1))).is_ok()
    }

    fn elapsed(&self) -> Duration {
        if self.device.is_virtual() { self.device.time() } else { machine_time() }
    }
}

impl crate::Device {
    /// The machine's side of a `sim://` device; `None` on a real bus.
    pub fn simulated(&self) -> Option<SimulatedDevice> {
        self.with_transport(|link: &mut ModelLink| Ok(link.device.clone())).ok().flatten()
    }
}
