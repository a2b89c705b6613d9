//! DeviceNet against the digiCLIP manual's bytes, and under faults. All of it runs in virtual time.

mod faults;
mod master;
mod slave;
mod transcripts;

use std::time::Duration;

use hbk_can::Frame;
use hbk_can::devicenet::{Error, MacId, Master, Node, Request, Slave};
use hbk_model::DeviceModel;
use hbk_model::digiclip::DigiclipModel;
use hbk_model::storage::MemoryStorage;
use hbk_od::{Instant, Model};

const TIMEOUT: Duration = Duration::from_secs(2);

fn mac(number: u8) -> MacId {
    MacId::new(number).unwrap()
}

/// Frames in the form of `cansend`, which spaces separate. Dots may group the bytes.
#[track_caller]
fn frames(text: &str) -> Vec<Frame> {
    text.split_whitespace().map(|frame| frame.replace('.', "").parse().unwrap()).collect()
}

/// A DF31DN with serial number 0x01020304 behind a slave at MAC ID 5.
struct Station {
    model: DigiclipModel<MemoryStorage<2048>>,
    slave: Slave,
    /// In mV/V.
    signal: f32,
}

impl Station {
    fn new(signal: f32) -> Self {
        let mut model = DigiclipModel::new(Model::Df31dn, MemoryStorage::new()).unwrap();
        model.set_identity(5, 0x0102_0304);
        model.advance_to(Instant::from_millis(1), &mut [signal, 0.0]);
        Self { slave: Slave::new(mac(5), &mut model), model, signal }
    }

    /// Allocated by master 0.
    fn allocated(choice: u8) -> Self {
        let mut station = Self::new(1.0);
        station.expect(&format!("42E#00.4B0301.{choice:02X}.00"), "42B#00.CB00");
        station
    }

    fn sent(&mut self) -> Vec<Frame> {
        std::iter::from_fn(|| self.slave.poll_transmit()).collect()
    }

    #[track_caller]
    fn expect(&mut self, requests: &str, responses: &str) {
        for frame in frames(requests) {
            self.slave.handle_frame(self.model.now(), &frame, &mut self.model);
        }
        assert_eq!(self.sent(), frames(responses), "after {requests}");
    }

    /// Lets time pass, and checks what the slave sends meanwhile.
    #[track_caller]
    fn wait(&mut self, milliseconds: u64, expected: &str) {
        let until = self.model.now() + Duration::from_millis(milliseconds);
        let mut sent = Vec::new();
        while let Some(deadline) = self.slave.poll_deadline().filter(|&deadline| deadline <= until) {
            self.model.advance_to(deadline, &mut [self.signal, 0.0]);
            self.slave.handle_timeout(deadline, &mut self.model);
            sent.extend(self.sent());
        }
        self.model.advance_to(until, &mut [self.signal, 0.0]);
        assert_eq!(sent, frames(expected), "within {milliseconds} ms");
    }
}

/// Master 0 of slave 5, with the test in the slave's place.
struct Script {
    master: Master,
    now: Instant,
}

impl Script {
    fn new() -> Self {
        Self { master: Master::new(Node::new(mac(0), 0, 7), mac(5)), now: Instant::ZERO }
    }

    fn sent(&mut self) -> Vec<Frame> {
        std::iter::from_fn(|| self.master.poll_transmit()).collect()
    }

    #[track_caller]
    fn start(&mut self, request: Request<'_>, expected: &str) -> &mut Self {
        self.master.start(self.now, request, TIMEOUT).unwrap();
        assert_eq!(self.sent(), frames(expected));
        self
    }

    #[track_caller]
    fn feed(&mut self, responses: &str, expected: &str) -> &mut Self {
        frames(responses).iter().for_each(|frame| self.master.handle_frame(self.now, frame));
        assert_eq!(self.sent(), frames(expected), "after {responses}");
        self
    }

    #[track_caller]
    fn wait(&mut self, duration: Duration, expected: &str) -> &mut Self {
        self.now += duration;
        while let Some(deadline) = self.master.poll_deadline().filter(|&deadline| deadline <= self.now) {
            self.master.handle_timeout(deadline);
        }
        assert_eq!(self.sent(), frames(expected));
        self
    }

    fn outcome(&mut self) -> Option<Result<Vec<u8>, Error>> {
        self.master.poll_outcome().map(|outcome| outcome.map(<[u8]>::to_vec))
    }
}
