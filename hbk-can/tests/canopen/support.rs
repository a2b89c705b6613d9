//! A small device, a node on a bench, and a scripted peer for the client.

use std::collections::{BTreeMap, VecDeque};
use std::convert::Infallible;
use std::time::Duration;

use hbk_can::Frame;
use hbk_can::canopen::sdo::{BlockingClient, Channel};
use hbk_can::canopen::{Node, NodeId, Profile};
use hbk_can::profiles;
use hbk_model::DeviceModel;
use hbk_model::mp60::Mp60Model;
use hbk_model::mp85a::Mp85aModel;
use hbk_model::storage::MemoryStorage;
use hbk_od::{Access, Address, DataType, Description, Failure, Instant, Model, ObjectServer, Refusal, Value};

pub const NODE: NodeId = NodeId::new(3).unwrap();
pub const TIMEOUT: Duration = Duration::from_millis(100);
pub const BYTE: Address = Address::index(0x2000, 0);
pub const WORD: Address = Address::index(0x2001, 0);
pub const TEXT: Address = Address::index(0x2002, 0);
pub const CURVE: Address = Address::index(0x2003, 0);
pub static PLAIN: Profile = Profile::new();

pub type Storage = MemoryStorage<65_536>;

pub fn frame(text: &str) -> Frame {
    text.replace(' ', "").parse().unwrap()
}

pub fn pattern(length: usize) -> Vec<u8> {
    (0..length).map(|number| (number % 251) as u8).collect()
}

/// Objects that hold whatever is written to them.
pub struct Table {
    pub objects: BTreeMap<Address, (Description, Vec<u8>)>,
    pub reads: usize,
}

impl Table {
    pub fn new() -> Self {
        let object = |data_type, length| {
            Description::new(data_type, Access::ReadWrite, length).with_mappable(length <= 4)
        };
        let objects = [
            (BYTE, (object(DataType::U8, 1), vec![7])),
            (WORD, (object(DataType::U32, 4), vec![1, 2, 3, 4])),
            (TEXT, (object(DataType::String, 32), Vec::new())),
            (CURVE, (object(DataType::Domain, 48_000), pattern(48_000))),
        ];
        Self { objects: objects.into(), reads: 0 }
    }

    pub fn value(&mut self, address: Address) -> &mut Vec<u8> {
        &mut self.objects.get_mut(&address).unwrap().1
    }
}

impl ObjectServer for Table {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        self.objects.get(&address).map(|(description, _)| *description).ok_or(Refusal::NoSuchObject)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.describe(address)?;
        self.reads += 1;
        Value::Bytes(self.value(address)).serve(offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        if self.describe(address)?.data_type.width().is_some_and(|width| width != data.len()) {
            return Err(Refusal::TooLong);
        }
        *self.value(address) = data.to_vec();
        Ok(())
    }
}

/// A node that has booted, under virtual time.
pub struct Bench<S> {
    pub node: Node,
    pub device: S,
    pub now: Instant,
}

pub fn table() -> Bench<Table> {
    Bench::new(Table::new(), &PLAIN)
}

pub fn mp85a(sensors: [f32; 2]) -> Bench<Mp85aModel<Storage>> {
    Bench::measuring(Mp85aModel::new(Model::Mp85a, Storage::default()).unwrap(), sensors)
}

pub fn mp60(hertz: f32) -> Bench<Mp60Model<Storage>> {
    Bench::measuring(Mp60Model::new(Model::Mp60, Storage::default()).unwrap(), [hertz, 0.0])
}

impl<S: DeviceModel> Bench<S> {
    fn measuring(device: S, sensors: [f32; 2]) -> Self {
        let profile = profiles::canopen(device.model()).unwrap();
        let mut bench = Self::new(device, profile);
        bench.measure(sensors);
        bench
    }

    /// Lets the model settle on these values. The node's time stands still.
    pub fn measure(&mut self, mut sensors: [f32; 2]) {
        self.device.advance_to(self.device.now() + Duration::from_secs(1), &mut sensors);
    }
}

impl<S: ObjectServer> Bench<S> {
    pub fn new(device: S, profile: &'static Profile) -> Self {
        let mut bench = Self { node: Node::new(NODE, profile), device, now: Instant::ZERO };
        assert_eq!(bench.poll(), [frame("703#00")]);
        bench
    }

    pub fn poll(&mut self) -> Vec<Frame> {
        std::iter::from_fn(|| self.node.poll_transmit(self.now, &mut self.device)).collect()
    }

    pub fn send(&mut self, frame: &Frame) -> Vec<Frame> {
        self.node.handle_frame(self.now, frame, &mut self.device);
        self.poll()
    }

    /// Each line is a frame for the node, then after `>` all that it must send.
    #[track_caller]
    pub fn transcript(&mut self, lines: &[&str]) {
        for line in lines {
            let mut frames = line.split('>').map(frame);
            let answers = self.send(&frames.next().unwrap());
            assert_eq!(answers, frames.collect::<Vec<_>>(), "{line}");
        }
    }

    /// What the node sends by itself in this time, with the millisecond of each frame in it.
    pub fn wait(&mut self, millis: u64) -> Vec<(u128, Frame)> {
        let (start, mut sent) = (self.now, Vec::new());
        let end = start + Duration::from_millis(millis);
        while self.node.poll_deadline() <= end {
            self.now = self.now.max(self.node.poll_deadline());
            let time = (self.now - start).as_millis();
            sent.extend(self.poll().into_iter().map(|frame| (time, frame)));
            assert!(self.node.poll_deadline() > self.now, "the node would keep its caller spinning");
        }
        self.now = end;
        sent
    }

    /// Writes a number by SDO. The error is the abort code.
    pub fn set<const N: usize>(&mut self, index: u16, sub: u8, bytes: [u8; N]) -> Result<(), u32> {
        let [low, high] = index.to_le_bytes();
        let mut request = [0x23 | (4 - N as u8) << 2, low, high, sub, 0, 0, 0, 0];
        request[4..4 + N].copy_from_slice(&bytes);
        self.ask(request).map(drop)
    }

    pub fn get(&mut self, index: u16, sub: u8) -> Result<u32, u32> {
        let [low, high] = index.to_le_bytes();
        self.ask([0x40, low, high, sub, 0, 0, 0, 0])
    }

    fn ask(&mut self, request: [u8; 8]) -> Result<u32, u32> {
        let [command, _, _, _, word @ ..] = self.send(&Frame::standard(0x603, request))[0].padded();
        if command == 0x80 { Err(u32::from_le_bytes(word)) } else { Ok(u32::from_le_bytes(word)) }
    }
}

/// Plays a node. Each line is a frame that the client must send, then after `>` the answers to it.
pub struct Script {
    lines: VecDeque<Vec<Frame>>,
    pub inbox: VecDeque<Frame>,
    now: Instant,
}

pub fn scripted(lines: &[&str]) -> BlockingClient<Script> {
    let lines = lines.iter().map(|line| line.split('>').map(frame).collect()).collect();
    BlockingClient::new(Script { lines, inbox: VecDeque::new(), now: Instant::ZERO }, NODE, TIMEOUT)
}

impl Channel for Script {
    type Error = Infallible;

    fn now(&mut self) -> Instant {
        self.now
    }

    fn send(&mut self, frame: &Frame, _: Instant) -> Result<(), Failure<Infallible>> {
        let line = self.lines.pop_front().unwrap_or_else(|| panic!("{frame} is one frame too many"));
        assert_eq!(*frame, line[0]);
        self.inbox.extend(&line[1..]);
        Ok(())
    }

    fn receive(&mut self, deadline: Instant) -> Result<Option<Frame>, Failure<Infallible>> {
        // Each answer takes most of the timeout, which shows any timer that runs on.
        let next = self.inbox.pop_front();
        let slow = if self.inbox.is_empty() { self.now + TIMEOUT * 9 / 10 } else { self.now };
        self.now = if next.is_some() { slow } else { self.now.max(deadline) };
        Ok(next)
    }
}

impl Drop for Script {
    fn drop(&mut self) {
        assert!(std::thread::panicking() || self.lines.is_empty(), "never sent: {:?}", self.lines);
    }
}
