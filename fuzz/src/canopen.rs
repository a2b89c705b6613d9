//! A CANopen client, monitor and node on a bus where a third party sends anything.

use std::time::Duration;

use hbk::can::canopen::nmt::Command;
use hbk::can::canopen::sdo::{Client, Multiplexer};
use hbk::can::canopen::{Monitor, Node, NodeId};
use hbk::can::{Frame, profiles};
use hbk::od::Instant;
use hbk::{DataType, Model};

use crate::device::{self, Device, Memory};
use crate::input::Input;

/// Those of node 3.
pub(crate) const IDENTIFIERS: &[u16] =
    &[0x603, 0x583, 0x603, 0x583, 0, 0x80, 0x83, 0x183, 0x203, 0x283, 0x303, 0x703];
const NODE: NodeId = NodeId::new(3).unwrap();
const TIMEOUT: Duration = Duration::from_millis(100);

struct Bus<'a> {
    device: Box<dyn Device + 'a>,
    node: Node,
    client: Client,
    monitor: Monitor,
    now: Instant,
    /// What the client is writing.
    data: Vec<u8>,
    /// The bytes that it has read, and the most that it may.
    read: (usize, usize),
}

pub fn run(data: &[u8]) {
    let (mut input, mut memory) = (Input::new(data), Memory::new());
    let model = input.pick(&[Model::Mp85a, Model::Mp60]);
    let mut bus = Bus {
        device: device::build(model, &mut memory).unwrap(),
        node: Node::new(NODE, profiles::canopen(model).unwrap()),
        client: Client::new(NODE, TIMEOUT),
        monitor: match input.flag() {
            true => Monitor::heartbeat(Instant::ZERO, NODE, input.pause()),
            false => Monitor::guarding(Instant::ZERO, NODE, input.pause(), input.byte()),
        },
        now: Instant::ZERO,
        data: Vec::new(),
        read: (0, 0),
    };
    let communication: Vec<_> =
        model.entries().take_while(|it| it.address().as_index() < Some((0x2000, 0))).collect();
    while input.has_more() {
        match input.below(8) {
            choice @ 0..=2 => {
                let entry = if input.flag() { input.pick(&communication) } else { input.entry(model) };
                let (index, sub) = entry.address().as_index().unwrap();
                if choice == 0 {
                    bus.start_upload(Multiplexer::new(index, sub), entry.data_type(), input.below(80));
                } else {
                    (bus.data, bus.read) = (input.value(entry), (0, 0));
                    bus.client.start_download(Multiplexer::new(index, sub), bus.data.len());
                }
            }
            3 | 4 => bus.broadcast(&input.frame(IDENTIFIERS)),
            5 => bus.broadcast(&input.pick(&[Command::Start, Command::Stop, Command::ResetNode]).frame(None)),
            6 => bus.now += input.pause(),
            _ => device::act(&mut *bus.device, &mut input),
        }
        (0..input.below(8)).for_each(|_| _ = bus.step());
    }

    // Whatever has happened, a reset brings the node back.
    bus.broadcast(&Command::ResetCommunication.frame(None));
    bus.client = Client::new(bus.node.id(), TIMEOUT);
    bus.start_upload(Multiplexer::new(0x1000, 0), DataType::U32, 4);
    assert_eq!((0..4).find_map(|_| bus.step()), Some(true));
}

impl Bus<'_> {
    fn start_upload(&mut self, object: Multiplexer, data_type: DataType, limit: usize) {
        (self.data, self.read) = (Vec::new(), (0, limit));
        self.client.start_upload(object, data_type, limit);
    }

    fn broadcast(&mut self, frame: &Frame) {
        self.tell_host(frame);
        self.tell_node(Some(*frame));
    }

    fn tell_host(&mut self, frame: &Frame) {
        self.monitor.handle_frame(self.now, frame);
        self.read.0 += self.client.handle_frame(frame).map_or(0, |segment| segment.data().len());
        assert!(self.read.0 <= self.read.1, "the client took more than its limit");
    }

    fn tell_node(&mut self, frame: Option<Frame>) {
        if let Some(frame) = frame {
            self.node.handle_frame(self.now, &frame, &mut &mut *self.device);
        }
        self.node.poll_restart();
        for count in 0.. {
            let Some(frame) = self.node.poll_transmit(self.now, &mut &mut *self.device) else { break };
            assert!(count < 64, "the node does not stop sending");
            self.tell_host(&frame);
        }
        assert!(self.node.poll_deadline() > self.now, "the node would keep its caller spinning");
    }

    /// Whether the transfer went well, once it has ended.
    fn step(&mut self) -> Option<bool> {
        self.monitor.poll_event(self.now);
        for frame in [self.monitor.poll_transmit(self.now), self.client.poll_transmit(self.now, &self.data)] {
            self.tell_node(frame);
        }
        let outcome = self.client.poll_outcome(self.now)?;
        assert!(outcome.is_err() || outcome == Ok(self.read.0 + self.data.len()), "{outcome:?}");
        Some(outcome.is_ok())
    }
}
