//! A Group 2 only slave.

mod allocation;
mod attributes;
mod connection;
mod production;

use core::time::Duration;

use hbk_od::{Address, Instant, ObjectServer, Refusal};

use super::explicit::{Arrival, Body, Channel, RECEIPT_WAIT};
use super::mac_check::MacCheck;
use super::wire::{BodyFormat, Header, Identifier, Kind, RequestBody, parse_path, service};
use super::{
    Choice, ErrorResponse, MAC_CHECK_WAIT, MAX_IO_LEN, MacId, NetworkState, Node, Outbox, io, joined,
};
use crate::Frame;
use connection::{Connections, Instance, State};
use production::Production;

const VENDOR: Address = Address::path(1, 1, 1);
const SERIAL_NUMBER: Address = Address::path(1, 1, 6);
const DEVICE_STATE: Address = Address::path(1, 1, 8);
const CONFIGURATION_VALUE: Address = Address::path(1, 1, 9);
const HEARTBEAT_INTERVAL: Address = Address::path(1, 1, 10);

/// CAN sends a frame again at once after an error in its last bit. That takes this long at 125 kbit/s.
const DOUBLING_TIME: Duration = Duration::from_millis(1);

type IoData = heapless::Vec<u8, MAX_IO_LEN>;

/// A Group 2 only slave with the 8/8 message format, in front of any [`ObjectServer`].
///
/// The slave answers for what belongs to the bus: its MAC ID and owner in class 3, the connections of
/// class 5 and the acknowledge handler. Everything else is the device's, and so are the connections'
/// paths (attributes 14 and 16), which tell the slave what to read and write as I/O data.
///
/// 1. [`restart`](Self::restart) on a real bus, to check the MAC ID.
/// 2. Pass each received frame to [`handle_frame`](Self::handle_frame), and call
///    [`handle_timeout`](Self::handle_timeout) at [`poll_deadline`](Self::poll_deadline).
/// 3. After either, send all that [`poll_transmit`](Self::poll_transmit) gives.
#[derive(Debug, Clone)]
pub struct Slave {
    check: MacCheck,
    /// The address that it starts with, as set on a device's switches.
    switches: MacId,
    /// An address that was written, and is taken once the response is out.
    new_mac: Option<MacId>,
    owner: Option<MacId>,
    choice: Choice,
    connections: Connections,
    production: Production,
    channel: Channel,
    last_request: Option<Frame>,
    outputs: io::Receiver,
    /// When the inputs were last read for a poll, the outputs of that poll, and the inputs.
    last_poll: Option<(Instant, IoData, IoData)>,
    /// The interval in seconds, and when the next one is due.
    heartbeat: Option<(u8, Instant)>,
    outbox: Outbox,
}

impl Slave {
    /// A slave that is online at once. It takes vendor and serial number from the device's identity object.
    pub fn new(mac: MacId, device: &mut dyn ObjectServer) -> Self {
        let vendor = u16::from_le_bytes(read_array(device, VENDOR));
        let serial_number = u32::from_le_bytes(read_array(device, SERIAL_NUMBER));
        Self {
            check: MacCheck::online(Node::new(mac, vendor, serial_number)),
            switches: mac,
            new_mac: None,
            owner: None,
            choice: Choice::empty(),
            connections: Connections::default(),
            production: Production::default(),
            channel: Channel::default(),
            last_request: None,
            outputs: io::Receiver::default(),
            last_poll: None,
            heartbeat: None,
            outbox: Outbox::default(),
        }
    }

    /// Starts as after power-on: without connections, at its first MAC ID, which it checks for two seconds.
    pub fn restart(&mut self, now: Instant, device: &mut dyn ObjectServer) {
        self.rejoin(now, self.switches, device);
    }

    /// The address in use.
    pub const fn mac(&self) -> MacId {
        self.check.node.mac
    }

    /// Whether it may use the bus.
    pub const fn network_state(&self) -> NetworkState {
        self.check.state
    }

    /// The master that has allocated it.
    pub const fn owner(&self) -> Option<MacId> {
        self.owner
    }

    /// Takes any frame from the bus.
    pub fn handle_frame(&mut self, now: Instant, frame: &Frame, device: &mut dyn ObjectServer) {
        let Some(Identifier { kind, mac }) = Identifier::of(frame) else { return };
        if Some(mac) != if kind == Kind::StrobeCommand { self.owner } else { Some(self.mac()) } {
            return;
        }
        self.check.handle_timeout(now, &mut self.outbox);
        self.expire_connections(now, device);
        match kind {
            Kind::MacCheck => self.check.handle_message(frame.data(), &mut self.outbox),
            _ if self.check.state != NetworkState::Online => {}
            Kind::Unconnected => self.handle_unconnected(now, frame.data(), device),
            Kind::Request => self.handle_request_frame(now, frame, device),
            Kind::PollCommand => self.handle_poll(now, frame.data(), device),
            Kind::StrobeCommand if self.connections[Instance::Strobe].handle_traffic(now) => {
                let inputs = io_data(device, Instance::Strobe.produced_path());
                self.outbox.push(Kind::StrobeResponse.of(self.mac()), &[&inputs]);
            }
            Kind::Acknowledge if self.connections[Instance::Change].handle_traffic(now) => {
                self.production.handle_acknowledge();
            }
            _ => {}
        }
        if let Some(mac) = self.new_mac.take() {
            self.rejoin(now, mac, device);
        }
        self.produce(now, device);
    }

    /// Does what is due by `now`.
    pub fn handle_timeout(&mut self, now: Instant, device: &mut dyn ObjectServer) {
        self.check.handle_timeout(now, &mut self.outbox);
        self.expire_connections(now, device);
        if self.check.state == NetworkState::Online {
            self.channel.handle_timeout(now, &mut self.outbox);
        }
        self.produce(now, device);
    }

    /// The next frame to send.
    pub fn poll_transmit(&mut self) -> Option<Frame> {
        self.outbox.0.pop_front()
    }

    /// When [`handle_timeout`](Self::handle_timeout) is due.
    pub fn poll_deadline(&self) -> Option<Instant> {
        if self.check.state != NetworkState::Online {
            return self.check.poll_deadline();
        }
        let production = self.is_producing().then(|| self.production.poll_deadline()).flatten();
        let heartbeat = self.heartbeat.map(|(_, due)| due);
        [self.channel.poll_deadline(), self.connections.poll_deadline(), production, heartbeat]
            .into_iter()
            .flatten()
            .min()
    }

    fn rejoin(&mut self, now: Instant, mac: MacId, device: &mut dyn ObjectServer) {
        self.close(self.choice, device);
        (self.check.node.mac, self.heartbeat) = (mac, None);
        self.check.start(now, MAC_CHECK_WAIT, &mut self.outbox);
    }

    fn handle_request_frame(&mut self, now: Instant, frame: &Frame, device: &mut dyn ObjectServer) {
        let Some((&header, data)) = frame.data().split_first() else { return };
        let header = Header::from_byte(header);
        if Some(header.mac) != self.owner || !self.connections[Instance::Explicit].handle_traffic(now) {
            return;
        }
        let identifier = Kind::Response.of(self.mac());
        let repeated = self.last_request.replace(*frame) == Some(*frame);
        if self.channel.handle_frame(now, identifier, header, data, &mut self.outbox)
            != Some(Arrival::Message)
        {
            return;
        }
        // If CAN doubles a request and one first piece is lost, a second reading would mix with the first.
        let response = match self.channel.unacknowledged().filter(|_| repeated) {
            Some(response) => response.clone(),
            None => {
                let body: Body = joined(&[self.channel.message()]).unwrap_or_default();
                self.respond(now, header.mac, &body, true, device)
            }
        };
        self.channel.send(now, (identifier, header), &response, RECEIPT_WAIT, &mut self.outbox);
    }

    fn handle_unconnected(&mut self, now: Instant, data: &[u8], device: &mut dyn ObjectServer) {
        let Some((&byte, body)) = data.split_first() else { return };
        let header = Header::from_byte(byte);
        if header.fragmented || body.is_empty() {
            return;
        }
        if Some(header.mac) == self.owner {
            // The master has given up on what was under way.
            self.channel = Channel::default();
        }
        let response = self.respond(now, header.mac, body, false, device);
        self.outbox.push(Kind::Response.of(self.mac()), &[&[byte], &response]);
    }

    fn respond(
        &mut self,
        now: Instant,
        sender: MacId,
        body: &[u8],
        connected: bool,
        device: &mut dyn ObjectServer,
    ) -> Body {
        self.last_poll = None;
        let mut serve = || {
            let request = RequestBody::parse(body, BodyFormat::default()).ok_or(Refusal::TooShort)?;
            let data = match request.service {
                service::ALLOCATE | service::RELEASE => {
                    self.handle_allocation(now, sender, request, device)?
                }
                _ if !connected => return Err(ErrorResponse::NOT_UNCONNECTED),
                service::GET | service::SET => self.handle_attribute(now, request, device)?,
                _ => return Err(Refusal::UnsupportedAccess.into()),
            };
            joined(&[&[request.service | service::RESPONSE], &data]).ok_or(ErrorResponse::REPLY_TOO_LARGE)
        };
        serve().unwrap_or_else(|ErrorResponse { general, additional }| {
            Body::from_array([service::ERROR | service::RESPONSE, general, additional])
        })
    }

    fn handle_poll(&mut self, now: Instant, data: &[u8], device: &mut dyn ObjectServer) {
        let path = Instance::Poll.consumed_path();
        let size = io_data(device, path).len();
        if self.connections[Instance::Poll].state != State::Established
            || !self.outputs.handle_data(now, size, data)
        {
            return;
        }
        match (self.outputs.message(), target(device, path)) {
            // An idle master sends no outputs.
            ([], _) => {}
            (outputs, Some(target)) if outputs.len() == size => {
                // A poll response has no way to tell of a refusal.
                let _ = device.write(target, outputs);
            }
            _ => return,
        }
        self.connections[Instance::Poll].handle_traffic(now);
        let (identifier, outputs) = (Kind::PollResponse.of(self.mac()), self.outputs.message());
        // A doubled poll gets the same inputs twice, or two lost pieces would leave a mix of two readings.
        let doubled = self.last_poll.take().filter(|(time, before, inputs)| {
            now - *time < DOUBLING_TIME && before == outputs && io::is_fragmented(inputs.len())
        });
        let (.., inputs) = self.last_poll.insert(doubled.unwrap_or_else(|| {
            (now, joined(&[outputs]).unwrap_or_default(), io_data(device, Instance::Poll.produced_path()))
        }));
        io::send(identifier, inputs, &mut self.outbox);
    }

    fn is_producing(&self) -> bool {
        self.connections[Instance::Change].state == State::Established
    }

    /// Sends what the slave sends unasked.
    fn produce(&mut self, now: Instant, device: &mut dyn ObjectServer) {
        if self.check.state != NetworkState::Online {
            return;
        }
        let identifier = Kind::Production.of(self.mac());
        if self.is_producing() {
            let inputs = || io_data(device, Instance::Change.produced_path());
            if let Some(data) =
                self.production.poll(now, self.choice, &self.connections[Instance::Change], inputs)
            {
                io::send(identifier, data, &mut self.outbox);
            }
        }
        self.send_heartbeat(now, device);
    }

    /// `MAC ID, CD, identity instance (2), device state, fault flags, configuration value (2)`.
    fn send_heartbeat(&mut self, now: Instant, device: &mut dyn ObjectServer) {
        let [interval] = read_array(device, HEARTBEAT_INTERVAL);
        match self.heartbeat {
            Some((known, due)) if known == interval && now < due => return,
            Some((known, _)) if known == interval => {
                let head = [self.mac().get(), service::HEARTBEAT | service::RESPONSE, 1, 0];
                let [state] = read_array(device, DEVICE_STATE);
                let configuration = read_array::<2>(device, CONFIGURATION_VALUE);
                self.outbox.push(Kind::Response.of(self.mac()), &[&head, &[state, 0], &configuration]);
            }
            _ => {}
        }
        self.heartbeat = (interval > 0).then(|| (interval, now + Duration::from_secs(interval.into())));
    }
}

/// An attribute of a known size; zeros if the device lacks it.
fn read_array<const N: usize>(device: &mut dyn ObjectServer, address: Address) -> [u8; N] {
    let mut bytes = [0; N];
    if device.read(address, 0, &mut bytes) == Ok(N) { bytes } else { [0; N] }
}

/// The attribute that a connection's path names.
fn target(device: &mut dyn ObjectServer, path: Address) -> Option<Address> {
    parse_path(&read_array::<6>(device, path))
}

/// The data that a connection's path names; empty if there is none.
fn io_data(device: &mut dyn ObjectServer, path: Address) -> IoData {
    let mut buffer = [0; MAX_IO_LEN];
    let length = target(device, path).and_then(|target| device.read(target, 0, &mut buffer).ok());
    length.and_then(|length| joined(&[buffer.get(..length)?])).unwrap_or_default()
}
