//! Our blocking client and our node.

use std::convert::Infallible;
use std::hint::black_box;
use std::time::{self, Duration};

use hbk::can::Frame;
use hbk::can::canopen::sdo::{BlockingClient, Channel};
use hbk::can::canopen::{Node, NodeId, Profile};
use hbk::model::mp85a::Mp85aModel;
use hbk::model::storage::MemoryStorage;
use hbk::od::{Access, Description, Failure, Instant, ObjectClient, ObjectServer, mp85a};
use hbk::{Address, DataType, Model, Refusal, Value};

use super::{BLOCK, BLOCK_INDEX, EXCHANGE_MICROS, NODE, NUMBER, NUMBER_INDEX, Pair};
use crate::Outcome;

const NUMBER_ADDRESS: Address = Address::index(NUMBER_INDEX, 0);
const BLOCK_ADDRESS: Address = Address::index(BLOCK_INDEX, 0);

pub fn two_objects() -> impl Pair {
    static PROFILE: Profile = Profile::new();
    Ours::new(TwoObjects { number: black_box(NUMBER), block: &BLOCK }, &PROFILE, NUMBER_ADDRESS)
}

/// It has the number among its own objects, and no block.
pub fn mp85a() -> Outcome<impl Pair> {
    let mut device = Mp85aModel::new(Model::Mp85a, MemoryStorage::<4096>::new())?;
    device.set(mp85a::plc_info_to(), NUMBER).map_err(|refusal| refusal.to_string())?;
    Ok(Ours::new(device, &hbk::can::profiles::MP85A, mp85a::plc_info_to().address()))
}

struct TwoObjects {
    number: u32,
    block: &'static [u8],
}

impl ObjectServer for TwoObjects {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        match address {
            NUMBER_ADDRESS => Ok(Description::new(DataType::U32, Access::ReadOnly, 4)),
            BLOCK_ADDRESS => Ok(Description::new(DataType::Domain, Access::ReadOnly, self.block.len())),
            _ => Err(Refusal::NoSuchObject),
        }
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        match address {
            NUMBER_ADDRESS => Value::U32(self.number).serve(offset, buffer),
            BLOCK_ADDRESS => Value::Bytes(self.block).serve(offset, buffer),
            _ => Err(Refusal::NoSuchObject),
        }
    }

    fn write(&mut self, address: Address, _: &[u8]) -> Result<(), Refusal> {
        self.describe(address).and(Err(Refusal::ReadOnly))
    }
}

struct Wire<S> {
    node: Node,
    device: S,
    requests: u64,
    origin: time::Instant,
}

impl<S> Wire<S> {
    fn node_time(&self) -> Instant {
        Instant::from_micros(self.requests * EXCHANGE_MICROS)
    }
}

impl<S: ObjectServer> Channel for Wire<S> {
    type Error = Infallible;

    fn now(&mut self) -> Instant {
        Instant::ZERO + self.origin.elapsed()
    }

    #[inline]
    fn send(&mut self, frame: &Frame, _: Instant) -> Result<(), Failure<Infallible>> {
        self.requests += 1;
        // The compiler must not see through the bus, and so skip coding and decoding.
        self.node.handle_frame(self.node_time(), black_box(frame), &mut self.device);
        Ok(())
    }

    #[inline]
    fn receive(&mut self, _: Instant) -> Result<Option<Frame>, Failure<Infallible>> {
        let now = self.node_time();
        Ok(black_box(&mut self.node).poll_transmit(now, &mut self.device))
    }
}

struct Ours<S> {
    client: BlockingClient<Wire<S>>,
    number: Address,
}

impl<S: ObjectServer> Ours<S> {
    fn new(device: S, profile: &'static Profile, number: Address) -> Self {
        let id = NodeId::new(NODE).expect("a node id");
        let wire = Wire { node: Node::new(id, profile), device, requests: 0, origin: time::Instant::now() };
        Self { client: BlockingClient::new(wire, id, Duration::from_secs(10)), number }
    }
}

impl<S: ObjectServer> Pair for Ours<S> {
    fn read_number(&mut self) -> u32 {
        let mut bytes = [0; 4];
        assert_eq!(self.client.read(self.number, DataType::U32, &mut bytes), Ok(4));
        u32::from_le_bytes(bytes)
    }

    fn read_block(&mut self) -> Vec<u8> {
        let mut block = vec![0; BLOCK.len()];
        let length = self.client.read(BLOCK_ADDRESS, DataType::Domain, &mut block).expect("an upload");
        block.truncate(length);
        block
    }

    fn requests(&mut self) -> u64 {
        self.client.channel_mut().requests
    }
}
