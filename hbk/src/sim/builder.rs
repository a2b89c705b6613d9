//! The options of a simulator, and how they become running devices.

use std::path::PathBuf;
use std::time::Duration;

use hbk_od::{Instant, Model};

use super::bench::Bench;
use super::clock::WallClock;
use super::endpoints::{self, Endpoint};
use super::{Modules, SimulatedDevice, Simulator, Source, models};
use crate::{Error, Result};

/// Sets up a [`Simulator`], or a [`SimulatedDevice`] in virtual time.
#[derive(Debug, Clone)]
#[must_use]
pub struct SimulatorBuilder {
    pub(super) model: Model,
    pub(super) endpoints: Vec<Endpoint>,
    pub(super) address: u8,
    pub(super) state: Option<PathBuf>,
    pub(super) count: u8,
    pub(super) rack: Option<Modules>,
    source: Option<Source>,
    seed: u64,
    cycles: Option<(u64, Duration)>,
    speed: f64,
}

impl SimulatorBuilder {
    pub(super) fn new(model: Model) -> Self {
        Self {
            model,
            endpoints: Vec::new(),
            address: 3,
            state: None,
            count: 1,
            rack: None,
            source: None,
            seed: Source::DEFAULT_SEED,
            cycles: None,
            speed: 1.0,
        }
    }

    /// Serves Ethernet at `HOST:PORT`, or at `PORT` on loopback. Port 0 picks a free one; otherwise
    /// further devices take the ports that follow.
    pub fn tcp(self, address: &str) -> Self {
        self.endpoint(Endpoint::Tcp(address.to_owned()))
    }

    /// Serves a CAN bus as slcan lines over TCP, which up to 128 clients share.
    pub fn slcan(self, address: &str) -> Self {
        self.endpoint(Endpoint::Slcan(address.to_owned()))
    }

    /// Joins a real CAN bus, such as `socketcan://vcan0`.
    pub fn can(self, link: &str) -> Self {
        self.endpoint(Endpoint::Can(link.to_owned()))
    }

    /// Serves PROFIBUS on a serial port, or on a new pseudo-terminal for `pty`.
    pub fn dp(self, port: &str) -> Self {
        self.endpoint(Endpoint::Dp(port.to_owned()))
    }

    /// The node id, MAC id or station address; 3 by default. Further devices take those that follow.
    pub fn address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// Keeps flash and memory card in this folder across restarts. Several devices get a subfolder each.
    pub fn state(mut self, folder: impl Into<PathBuf>) -> Self {
        self.state = Some(folder.into());
        self
    }

    /// The modules of an ML77B's rack; two 1-channel modules, an 8- and a 32-channel one by default.
    pub fn rack(mut self, modules: Modules) -> Self {
        self.rack = Some(modules);
        self
    }

    /// Where the sensor values come from; the built-in press by default.
    pub fn source(mut self, source: Source) -> Self {
        self.source = Some(source);
        self
    }

    /// The seed of the built-in press. Further devices take those that follow.
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Runs `count` strokes by itself, `period` apart and the first after one period; see
    /// [`SimulatedDevice::order_strokes`].
    pub fn cycles(mut self, count: u64, period: Duration) -> Self {
        self.cycles = Some((count, period));
        self
    }

    /// Model time runs this many times as fast as the clock: 0.001 to 10,000, as far as the machine keeps up.
    pub fn speed(mut self, speed: f64) -> Self {
        self.speed = speed;
        self
    }

    /// Simulates 1 to 254 independent devices, for a whole line.
    pub fn count(mut self, count: u8) -> Self {
        self.count = count;
        self
    }

    /// Starts the devices and their endpoints. With none given, the model's usual bus is served on loopback.
    pub fn start(&self) -> Result<Simulator> {
        let usual = [Endpoint::usual(self.model)];
        let chosen = if self.endpoints.is_empty() { &usual[..] } else { &self.endpoints };
        chosen.iter().try_for_each(|endpoint| endpoint.check(self.model))?;
        let mut simulator = self.start_without_endpoints()?;
        let services = endpoints::start(chosen, simulator.devices(), self.address)?;
        simulator.attach(services);
        Ok(simulator)
    }

    /// One device in virtual time. It has no endpoints, and `speed` and `count` do not apply.
    pub fn build_virtual(&self) -> Result<SimulatedDevice> {
        self.clone().count(1).build_device(0, None)
    }

    pub(super) fn start_without_endpoints(&self) -> Result<Simulator> {
        if !(1..=254).contains(&self.count) {
            return Err(Error::invalid(format_args!("the count must be from 1 to 254, not {}", self.count)));
        }
        let clock = WallClock::new(self.speed)?;
        let devices = (0..self.count).map(|number| self.build_device(number, Some(clock)));
        Simulator::run(devices.collect::<Result<_>>()?, clock.tick())
    }

    fn endpoint(mut self, endpoint: Endpoint) -> Self {
        self.endpoints.push(endpoint);
        self
    }

    fn build_device(&self, number: u8, clock: Option<WallClock>) -> Result<SimulatedDevice> {
        let source = self
            .source
            .clone()
            .unwrap_or_else(|| Source::press_for(self.model, self.seed.wrapping_add(number.into())));
        let mut bench = Bench::new(models::build(self, number)?, source, None);
        bench.set_address(self.address.saturating_add(number));
        // A device that has been on for a moment shows its sensors at the first read.
        bench.advance_to(Instant::ZERO + WARM_UP);
        if let Some((count, period)) = self.cycles {
            bench.plc.order(count, period, bench.model.now() + period);
        }
        bench.clock = clock.map(|clock| clock.resumed_at(bench.model.now()));
        Ok(SimulatedDevice::from_bench(bench))
    }
}

const WARM_UP: Duration = Duration::from_millis(100);
