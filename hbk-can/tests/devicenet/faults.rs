//! Lost, repeated and late frames give the right data or an error, never a mixed value.

use std::time::Duration;

use hbk_can::devicenet::{Choice, Error, Master, Node, Request, Slave};
use hbk_can::phy::{Faults, FaultyBus};
use hbk_od::{Access, Address, DataType, Description, Instant, ObjectServer, Refusal};

use crate::mac;

const TIMEOUT: Duration = Duration::from_millis(300);
const INPUTS: Address = Address::path(4, 1, 3);
const OUTPUTS: Address = Address::path(4, 2, 3);
const RECORD: Address = Address::path(100, 1, 1);
const MASTER: usize = 0;
const SLAVE: usize = 1;

/// Each reading has a number of its own, repeated all through it, so that a mix of two shows.
struct Stamper {
    input_size: usize,
    readings: u16,
    writes: Vec<Vec<u8>>,
}

fn stamped(number: u16, size: usize) -> Vec<u8> {
    number.to_le_bytes().into_iter().cycle().take(size).collect()
}

impl ObjectServer for Stamper {
    fn describe(&self, _: Address) -> Result<Description, Refusal> {
        Ok(Description::new(DataType::Domain, Access::ReadWrite, 64))
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        self.readings += u16::from(address == INPUTS || address == RECORD);
        let data = match address.as_path() {
            Some((5, 2, 14)) => vec![0x20, 4, 0x24, 1, 0x30, 3],
            Some((5, 2, 16)) => vec![0x20, 4, 0x24, 2, 0x30, 3],
            _ if address == INPUTS => stamped(self.readings, self.input_size),
            _ if address == OUTPUTS => vec![0],
            _ if address == RECORD => stamped(self.readings, 45),
            _ => return Err(Refusal::NoSuchObject),
        };
        hbk_od::Value::Bytes(&data).serve(offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.writes.extend((address == RECORD).then(|| data.to_vec()));
        Ok(())
    }
}

struct Network {
    master: Master,
    slave: Slave,
    device: Stamper,
    bus: FaultyBus,
    now: Instant,
}

impl Network {
    fn new(seed: u64, faults: Faults, input_size: usize) -> Self {
        let mut device = Stamper { input_size, readings: 0, writes: Vec::new() };
        let mut network = Self {
            master: Master::new(Node::new(mac(62), 0, 1), mac(5)),
            slave: Slave::new(mac(5), &mut device),
            device,
            bus: FaultyBus::new(seed, Faults::default()),
            now: Instant::ZERO,
        };
        network.ask(Request::Allocate(Choice::EXPLICIT | Choice::POLL)).unwrap();
        for instance in [1, 2] {
            network.ask(Request::Set(Address::path(5, instance, 9), DataType::U16, &[0, 0])).unwrap();
        }
        network.bus.set_faults(faults);
        network
    }

    /// Moves on to the next event, unless that is after `limit`.
    fn step(&mut self, limit: Instant) -> bool {
        while let Some(frame) = self.master.poll_transmit() {
            self.bus.handle_frame(self.now, MASTER, frame);
        }
        while let Some(frame) = self.slave.poll_transmit() {
            self.bus.handle_frame(self.now, SLAVE, frame);
        }
        let deadlines = [self.bus.poll_deadline(), self.master.poll_deadline(), self.slave.poll_deadline()];
        let Some(next) = deadlines.into_iter().flatten().min().filter(|&next| next <= limit) else {
            return false;
        };
        self.now = self.now.max(next);
        match self.bus.poll_frame(self.now) {
            Some((MASTER, frame)) => self.slave.handle_frame(self.now, &frame, &mut self.device),
            Some((_, frame)) => self.master.handle_frame(self.now, &frame),
            None => {
                self.master.handle_timeout(self.now);
                self.slave.handle_timeout(self.now, &mut self.device);
            }
        }
        true
    }

    fn ask(&mut self, request: Request<'_>) -> Result<Vec<u8>, Error> {
        self.master.start(self.now, request, TIMEOUT)?;
        let limit = self.now + TIMEOUT;
        loop {
            if let Some(outcome) = self.master.poll_outcome() {
                return outcome.map(<[u8]>::to_vec);
            }
            assert!(self.step(limit), "the request outlasts its timeout");
        }
    }

    /// Reads, and says whether that worked. What comes must be one reading, made after the call.
    fn read(&mut self, request: Request<'_>, size: usize) -> bool {
        let before = self.device.readings;
        let Ok(data) = self.ask(request) else { return false };
        assert!(
            (before + 1..=self.device.readings).any(|number| data == stamped(number, size)),
            "{data:02X?} after {before}"
        );
        true
    }
}

fn lossy() -> Faults {
    Faults::default().dropping(0.08)
}

fn late(faults: Faults) -> Faults {
    faults.delaying(0.03, TIMEOUT * 3)
}

/// Both outcomes must be common, or the test would show nothing.
#[track_caller]
fn assert_both_occur(successes: usize, tries: usize) {
    assert!((tries / 10..tries * 49 / 50).contains(&successes), "{successes} of {tries}");
}

#[test]
fn explicit_messages_are_whole_and_a_write_happens_at_most_once() {
    for (seed, faults) in (0..).zip([lossy(), lossy().doubling(0.15), late(lossy().doubling(0.15))]) {
        let mut network = Network::new(seed, faults, 5);
        let (mut reads, mut confirmed) = (0, Vec::new());
        for number in 0..3000 {
            reads += usize::from(network.read(Request::Get(RECORD, DataType::Domain), 45));
            let value = stamped(number, [4, 13, 20][usize::from(number % 3)]);
            if network.ask(Request::Set(RECORD, DataType::Domain, &value)).is_ok() {
                assert_eq!(network.device.writes.last(), Some(&value));
                confirmed.push(value);
            }
        }
        let numbers: Vec<_> =
            network.device.writes.iter().map(|data| u16::from_le_bytes([data[0], data[1]])).collect();
        assert!(numbers.is_sorted_by(|earlier, later| earlier < later), "a write was repeated");
        for (data, number) in network.device.writes.iter().zip(numbers) {
            assert_eq!(*data, stamped(number, [4, 13, 20][usize::from(number % 3)]));
        }
        assert_both_occur(reads, 3000);
        assert_both_occur(confirmed.len(), 3000);
    }
}

#[test]
fn poll_responses_are_whole_and_fresh() {
    for (seed, size) in (0..).zip([5, 9, 13, 30]) {
        for faults in [lossy().doubling(0.15), late(lossy())] {
            let mut network = Network::new(seed, faults, size);
            let mut successes = 0;
            for _ in 0..3000 {
                successes +=
                    usize::from(network.read(Request::Poll { outputs: &[0], input_size: size }, size));
                // The answer to a doubled poll is over before the next scan.
                let next_scan = network.now + Duration::from_millis(5);
                while network.step(next_scan) {}
                network.now = next_scan;
            }
            assert_both_occur(successes, 3000);
        }
    }
}
