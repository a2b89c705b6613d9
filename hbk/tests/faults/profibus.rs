//! DPV1 records on a line that loses, holds back, doubles, cuts and garbles telegrams.

use std::sync::LazyLock;

use fastrand::Rng;
use hbk::Entry;
use hbk::dp::dpv1::{RecordAccess, RecordAddress, Request};
use hbk::dp::mp85adp::{IDENT, Layout, RecordClient, Slots};
use hbk::dp::phy::{Injection, VirtualLine};
use hbk::dp::{Fault, Master, MasterSettings, Payload, Slave, SlaveSetup};
use hbk::od::{Failure, Instant, MAX_TEXT_LEN, ObjectClient};

use crate::oracle::{Network, TIMEOUT, wait_for};
use crate::witness::{self, Controller, Witness};

const SLAVE: u8 = 3;

static LAYOUT: LazyLock<Layout> = LazyLock::new(|| Layout::new(&[11]).unwrap());

pub fn slots() -> Slots {
    Slots::class1(&LAYOUT)
}

pub struct Profibus(RecordClient<Line>);

struct Line {
    line: VirtualLine,
    witness: Witness<Controller>,
    random: Rng,
}

impl Line {
    fn ask(&mut self, request: Request<'_>) -> Result<Payload, Failure<Fault>> {
        let Self { line, witness, random } = self;
        line.master.start_record(line.now(), request).unwrap();
        wait_for(|| {
            if witness.restarts_by(0.002) {
                line.slave = Slave::new(SLAVE);
            }
            let mut is_spared = witness.is_calm;
            line.step_with(witness, |_, telegram| match random.u8(..100) {
                _ if is_spared => Injection::None,
                0..=1 => Injection::Lose,
                2..=4 => Injection::Delay,
                5 => Injection::FlipBit(random.usize(..2048)),
                6 => Injection::Replace(telegram[..random.usize(..telegram.len())].to_vec().leak()),
                7..=8 => {
                    // A copy's answer that also comes late is the documented exception.
                    is_spared = true;
                    Injection::Prefix(telegram.to_vec().leak())
                }
                _ => Injection::None,
            });
            line.master.poll_record()
        })
    }
}

impl RecordAccess for Line {
    type LinkError = Fault;

    fn read_record(&mut self, record: RecordAddress, buffer: &mut [u8]) -> Result<usize, Failure<Fault>> {
        let data = self.ask(Request::Read(record, buffer.len() as u8))?;
        buffer[..data.len()].copy_from_slice(&data);
        Ok(data.len())
    }

    fn write_record(&mut self, record: RecordAddress, data: &[u8]) -> Result<(), Failure<Fault>> {
        self.ask(Request::Write(record, data)).map(drop)
    }
}

impl Network for Profibus {
    type Model = Controller;
    const PATIENCE: u32 = 1;

    fn new(seed: u64) -> Self {
        let mut settings = MasterSettings::new(SLAVE);
        (settings.timeout, settings.baud) = (TIMEOUT, 93_750);
        let mut master = Master::new(Instant::ZERO, settings).unwrap();
        master.configure(&SlaveSetup::for_layout(IDENT, &*LAYOUT)).unwrap();
        let (line, random) = (VirtualLine::new(master, Slave::new(SLAVE)), Rng::with_seed(seed));
        Self(RecordClient::new(Line { line, witness: witness::controller(seed), random }, slots()))
    }

    fn read(&mut self, entry: Entry) -> Option<Vec<u8>> {
        let mut buffer = [0; MAX_TEXT_LEN];
        let length = self.0.read(entry.address(), entry.data_type(), &mut buffer).ok()?;
        Some(buffer[..length].to_vec())
    }

    fn write(&mut self, entry: Entry, data: &[u8]) -> Option<()> {
        self.0.write(entry.address(), entry.data_type(), data).ok()
    }

    fn now(&mut self) -> Instant {
        self.0.access_mut().line.now()
    }

    fn witness(&mut self) -> &mut Witness<Controller> {
        &mut self.0.access_mut().witness
    }
}
