//! CANopen and DeviceNet on a bus that drops, doubles, delays and shortens frames.

use std::convert::Infallible;

use hbk::Entry;
use hbk::can::canopen::sdo::{BlockingClient, Channel};
use hbk::can::canopen::{Node, NodeId};
use hbk::can::devicenet::{self, Choice, MacId, Master, Request, Slave};
use hbk::can::phy::{Faults, FaultyBus};
use hbk::can::{Frame, profiles};
use hbk::model::DeviceModel;
use hbk::od::{Failure, Instant, MAX_TEXT_LEN, ObjectClient};

use crate::oracle::{Network, TIMEOUT, wait_for};
use crate::witness::{self, Amplifier, Controller, Witness};

const HOST: usize = 0;
const DEVICE: usize = 1;
const NODE: NodeId = NodeId::new(3).unwrap();
const SLAVE: MacId = MacId::new(5).unwrap();
/// For each frame that the device gets.
const RESTART_CHANCE: f64 = 0.001;

pub struct Wire<M> {
    bus: FaultyBus,
    witness: Witness<M>,
    now: Instant,
}

impl<M: DeviceModel> Wire<M> {
    fn new(seed: u64, witness: Witness<M>) -> Self {
        Self { bus: FaultyBus::new(seed, Faults::default()), witness, now: Instant::ZERO }
    }

    fn send(&mut self, sender: usize, mut frame: Frame) {
        let faults = Faults::default().dropping(0.01).doubling(0.03).delaying(0.02, TIMEOUT * 3);
        self.bus.set_faults(if self.witness.is_calm { Faults::default() } else { faults });
        if self.witness.strikes(0.005) {
            let kept = &frame.data()[..self.witness.below(frame.data().len() + 1)];
            frame = Frame::try_standard(frame.standard_id().unwrap(), kept).unwrap();
        }
        self.bus.handle_frame(self.now, sender, frame);
    }

    /// Goes on to the next frame, or to the first of these deadlines.
    fn next(&mut self, deadlines: [Option<Instant>; 2]) -> Option<(usize, Frame)> {
        let next = deadlines.into_iter().chain([self.bus.poll_deadline()]).flatten().min();
        self.now = self.now.max(next.expect("hang: nothing is due"));
        self.bus.poll_frame(self.now)
    }
}

pub struct CanOpen(BlockingClient<NodeEnd>);

struct NodeEnd {
    wire: Wire<Controller>,
    node: Node,
    /// The request that the node has just carried out a write for.
    last_written: Option<Frame>,
    /// The host's requests that start a write.
    writes_started: usize,
}

impl CanOpen {
    /// With the default, under which a doubled short read can answer the next one.
    pub fn lenient(mut self) -> Self {
        self.0.client_mut().set_strict(false);
        self
    }
}

impl Channel for NodeEnd {
    type Error = Infallible;

    fn now(&mut self) -> Instant {
        self.wire.now
    }

    fn send(&mut self, frame: &Frame, _: Instant) -> Result<(), Failure<Infallible>> {
        self.writes_started += usize::from(frame.data()[0] >> 5 == 1);
        self.wire.send(HOST, *frame);
        Ok(())
    }

    fn receive(&mut self, deadline: Instant) -> Result<Option<Frame>, Failure<Infallible>> {
        // The worst case: nothing that is stale has arrived before a request.
        if deadline == Instant::ZERO {
            return Ok(None);
        }
        let Self { wire, node, last_written, .. } = self;
        match wire.next([Some(deadline), Some(node.poll_deadline())]) {
            Some((DEVICE, frame)) => return Ok(Some(frame)),
            Some(_) if wire.witness.restarts_by(RESTART_CHANCE) => *node = Node::new(NODE, &profiles::MP85A),
            Some((_, frame)) => {
                // A node cannot tell the bus's copy from a request. That the host sends only one is counted apart.
                wire.witness.in_echo = *last_written == Some(frame);
                let before = wire.witness.writes.len();
                node.handle_frame(wire.now, &frame, &mut wire.witness);
                *last_written = (wire.witness.writes.len() > before).then_some(frame);
            }
            None => {}
        }
        while let Some(frame) = node.poll_transmit(wire.now, &mut wire.witness) {
            wire.send(DEVICE, frame);
        }
        Ok(None)
    }
}

impl Network for CanOpen {
    type Model = Controller;
    /// Each of nine segments, the start and two fences has its own timeout.
    const PATIENCE: u32 = 12;

    fn new(seed: u64) -> Self {
        let (wire, node) = (Wire::new(seed, witness::controller(seed)), Node::new(NODE, &profiles::MP85A));
        let mut client =
            BlockingClient::new(NodeEnd { wire, node, last_written: None, writes_started: 0 }, NODE, TIMEOUT);
        client.client_mut().set_strict(true);
        Self(client)
    }

    fn read(&mut self, entry: Entry) -> Option<Vec<u8>> {
        let mut buffer = [0; MAX_TEXT_LEN];
        let length = self.0.read(entry.address(), entry.data_type(), &mut buffer).ok()?;
        Some(buffer[..length].to_vec())
    }

    fn write(&mut self, entry: Entry, data: &[u8]) -> Option<()> {
        self.0.channel_mut().writes_started = 0;
        let outcome = self.0.write(entry.address(), entry.data_type(), data);
        assert!(self.0.channel_mut().writes_started <= 1, "repeated write of {entry}");
        outcome.ok()
    }

    fn now(&mut self) -> Instant {
        self.0.channel_mut().wire.now
    }

    fn witness(&mut self) -> &mut Witness<Controller> {
        &mut self.0.channel_mut().wire.witness
    }
}

pub struct DeviceNet {
    wire: Wire<Amplifier>,
    master: Master,
    slave: Slave,
}

impl DeviceNet {
    fn ask(&mut self, request: Request<'_>) -> Option<Vec<u8>> {
        let Self { wire, master, slave } = self;
        master.start(wire.now, request, TIMEOUT).unwrap();
        wait_for(|| {
            std::iter::from_fn(|| master.poll_transmit()).for_each(|frame| wire.send(HOST, frame));
            std::iter::from_fn(|| slave.poll_transmit()).for_each(|frame| wire.send(DEVICE, frame));
            if let Some(outcome) = master.poll_outcome() {
                return Some(outcome.ok().map(<[u8]>::to_vec));
            }
            match wire.next([master.poll_deadline(), slave.poll_deadline()]) {
                Some((DEVICE, frame)) => master.handle_frame(wire.now, &frame),
                Some(_) if wire.witness.restarts_by(RESTART_CHANCE) => {
                    slave.restart(wire.now, &mut wire.witness)
                }
                Some((_, frame)) => slave.handle_frame(wire.now, &frame, &mut wire.witness),
                None => {
                    master.handle_timeout(wire.now);
                    slave.handle_timeout(wire.now, &mut wire.witness);
                }
            }
            None
        })
    }
}

impl Network for DeviceNet {
    type Model = Amplifier;
    const PATIENCE: u32 = 1;

    fn new(seed: u64) -> Self {
        let mut wire = Wire::new(seed, witness::amplifier(seed));
        let master = Master::new(devicenet::Node::new(MacId::new(62).unwrap(), 0, 1), SLAVE);
        let mut network = Self { slave: Slave::new(SLAVE, &mut wire.witness), master, wire };
        // If the first allocation's answer is lost, the master takes the slave for a namesake's, and
        // it is for `connect` to take it over.
        network.wire.witness.is_calm = true;
        network.ask(Request::Allocate(Choice::EXPLICIT)).unwrap();
        network
    }

    fn read(&mut self, entry: Entry) -> Option<Vec<u8>> {
        self.ask(Request::Get(entry.address(), entry.data_type()))
    }

    fn write(&mut self, entry: Entry, data: &[u8]) -> Option<()> {
        self.ask(Request::Set(entry.address(), entry.data_type(), data)).map(drop)
    }

    fn now(&mut self) -> Instant {
        self.wire.now
    }

    fn witness(&mut self) -> &mut Witness<Amplifier> {
        &mut self.wire.witness
    }
}
