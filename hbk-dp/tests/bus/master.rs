//! The master, on a line that fails.

use std::time::Duration;

use hbk_dp::dpv1::{RecordAddress, RecordError, Request};
use hbk_dp::image::Direction::{self, Input, Output};
use hbk_dp::phy::{Injection, VirtualLine};
use hbk_dp::wire::{GlobalCommand, Status};
use hbk_dp::*;
use hbk_od::{Failure, Instant};

use crate::hex;
use crate::slave::START_UP;
use crate::toy::{IDENT, PARAMETERS, Toy};

pub const COUNTER: RecordAddress = RecordAddress { slot: 0, index: 1 };
pub const SINK: RecordAddress = RecordAddress { slot: 0, index: 2 };

pub struct Rig {
    pub line: VirtualLine,
    pub toy: Toy,
}

pub fn setup(ident: u16, parameters: &[u8], configuration: &[u8]) -> SlaveSetup {
    SlaveSetup::new(
        ident,
        Payload::from_slice(parameters).unwrap(),
        Payload::from_slice(configuration).unwrap(),
    )
}

fn clean(_: Direction, _: &[u8]) -> Injection<'static> {
    Injection::None
}

impl Rig {
    fn new(toy: Toy, setup: &SlaveSetup) -> Self {
        let mut settings = MasterSettings::new(8);
        (settings.master, settings.watchdog, settings.groups) = (2, Some(Duration::from_secs(20)), 1);
        let mut master = Master::new(Instant::ZERO, settings).unwrap();
        master.configure(setup).unwrap();
        Self { line: VirtualLine::new(master, Slave::new(8)), toy }
    }

    pub fn exchanging() -> Self {
        let mut rig = Self::new(Toy::new(), &setup(IDENT, &PARAMETERS, &[0xD1, 0xE0]));
        rig.until(clean, |master| master.inputs().map(drop));
        rig
    }

    pub fn until<'a, T>(
        &mut self,
        mut inject: impl FnMut(Direction, &[u8]) -> Injection<'a>,
        mut done: impl FnMut(&mut Master) -> Option<T>,
    ) -> T {
        let step = |_| {
            self.line.step_with(&mut self.toy, &mut inject);
            done(&mut self.line.master)
        };
        (0..5000).find_map(step).expect("the master gets nowhere")
    }

    pub fn record<'a>(
        &mut self,
        request: Request<'_>,
        inject: impl FnMut(Direction, &[u8]) -> Injection<'a>,
    ) -> Result<Vec<u8>, Failure<Fault>> {
        self.line.master.start_record(self.line.now(), request).unwrap();
        self.until(inject, Master::poll_record).map(|data| data.to_vec())
    }

    /// The next requests, whose first reply is replaced if one is given.
    fn requests(&mut self, count: usize, mut first_reply: Option<&[u8]>) -> Vec<Vec<u8>> {
        let mut requests = Vec::new();
        while requests.len() < count {
            self.line.step_with(&mut self.toy, |direction, bytes| match direction {
                Output => {
                    requests.push(bytes.to_vec());
                    Injection::None
                }
                Input => first_reply.take().map_or(Injection::None, Injection::Replace),
            });
        }
        requests
    }
}

fn is_record(bytes: &[u8]) -> bool {
    bytes.get(7..9) == Some(&[51, 51])
}

#[test]
fn starts_up_with_the_same_bytes_as_an_outside_master() {
    let mut settings = MasterSettings::new(8);
    (settings.master, settings.watchdog) = (2, Some(Duration::from_millis(300)));
    let mut master = Master::new(Instant::ZERO, settings).unwrap();
    master.configure(&setup(IDENT, &PARAMETERS, &[0xD1, 0xE0])).unwrap();
    master.set_outputs(&[0x12, 0x34]).unwrap();
    for (step, (request, reply)) in START_UP.into_iter().enumerate() {
        // That master had put the slave into group 1.
        let request =
            if step == 2 { request.replace("01 80 00 00 A9", "00 80 00 00 A8") } else { request.into() };
        let now = master.poll_deadline().unwrap();
        assert_eq!(*master.poll_transmit(now).unwrap(), hex(&request));
        master.handle_bytes(now, &hex(reply));
    }
    assert_eq!((master.inputs(), master.outputs_confirmed()), (Some(&hex("0D 0A 11 13")[..]), true));
    master.send_global_control(GlobalCommand::FREEZE, 1);
    let now = master.poll_deadline().unwrap();
    assert_eq!(*master.poll_transmit(now).unwrap(), hex("68 07 07 68 FF 82 46 3A 3E 08 01 48 16"));
}

#[test]
fn sends_no_outputs_until_it_is_given_some() {
    let mut rig = Rig::exchanging();
    rig.toy.inputs = vec![1, 2, 3, 4];
    rig.toy.diagnosis = DeviceDiagnosis::new(&[9], true);
    rig.until(clean, |master| (master.cycles() == 40).then_some(()));
    assert_eq!((rig.toy.outputs.len(), rig.line.master.inputs()), (0, Some(&[1, 2, 3, 4][..])));
    assert_eq!(rig.line.master.diagnosis().unwrap().device_block(), Some(&[9][..]));
    assert_eq!(rig.line.master.set_outputs(&[1]), Err(UsageError::OutputLength { expected: 2, found: 1 }));
    rig.line.master.set_outputs(&[5, 6]).unwrap();
    rig.until(clean, |master| master.outputs_confirmed().then_some(()));
    assert_eq!(rig.toy.outputs, [[5, 6]]);
}

#[test]
fn a_slave_that_restarts_is_parameterised_again_with_a_new_frame_count() {
    let mut rig = Rig::exchanging();
    rig.line.master.set_outputs(&[5, 6]).unwrap();
    rig.line.slave = Slave::new(8);
    let requests = rig.requests(5, None);
    let (codes, saps): (Vec<_>, Vec<_>) =
        requests[1..].iter().map(|request| (request[6], request[7])).unzip();
    assert_eq!((codes, saps), (hex("6D 5D 7D 5D"), vec![60, 61, 62, 60]));
    let fault = rig.line.master.poll_fault().unwrap();
    assert_eq!(fault.to_string(), "the slave answered RS (service not active)");
    rig.until(clean, |master| master.inputs().map(drop));
    assert_eq!(
        (rig.toy.start_ups, rig.toy.outputs.len(), rig.line.master.outputs()),
        (2, 0, None),
        "old outputs stay away"
    );
}

#[test]
fn a_slave_that_falls_silent_is_reported_and_found_again() {
    let mut rig = Rig::exchanging();
    let start = rig.line.now();
    assert_eq!(rig.until(|_, _| Injection::Lose, Master::poll_fault), Fault::NoAnswer);
    assert!((1000..1300).contains(&(rig.line.now() - start).as_millis()));
    assert_eq!(rig.line.master.inputs(), None);
    assert_eq!(rig.record(Request::Read(COUNTER, 1), |_, _| Injection::Lose), Err(Failure::Timeout));
    assert_eq!(rig.record(Request::Read(COUNTER, 1), clean), Ok(vec![1]));
}

#[test]
fn a_slave_without_inputs_answers_with_the_short_acknowledge() {
    let mut rig =
        Rig::new(Toy { configuration: vec![0xE0], ..Toy::default() }, &setup(IDENT, &PARAMETERS, &[0xE0]));
    rig.line.master.set_outputs(&[1, 2]).unwrap();
    let mut last_reply = Vec::new();
    let watch = |_, bytes: &[u8]| {
        last_reply = bytes.to_vec();
        Injection::None
    };
    rig.until(watch, |master| (master.cycles() == 3).then_some(()));
    assert_eq!((last_reply, rig.toy.outputs.len(), rig.line.master.poll_fault()), (vec![0xE5], 3, None));
    rig.toy.diagnosis = DeviceDiagnosis::new(&[9], true);
    rig.until(clean, |master| master.diagnosis()?.device_block().map(drop));
}

#[test]
fn rr_is_reported_by_name_and_needs_no_start_up() {
    let mut rig = Rig::exchanging();
    let requests = rig.requests(3, Some(&hex("10 02 08 02 0C 16")));
    assert_eq!(rig.line.master.poll_fault().unwrap().to_string(), "the slave answered RR (no resource)");
    assert_eq!(requests[1][6..8], [0x6D, 60], "a harmless request opens the new sequence");
    assert_eq!((rig.line.master.state(), rig.toy.start_ups), (MasterState::Exchanging, 1));
}

#[test]
fn inputs_of_another_length_are_not_passed_on() {
    for (reply, found) in [("E5", 0), ("68 04 04 68 02 08 08 01 13 16", 1)] {
        let mut rig = Rig::exchanging();
        rig.line.master.set_outputs(&[0, 0]).unwrap();
        rig.requests(1, Some(&hex(reply)));
        assert_eq!(
            (rig.line.master.poll_fault(), rig.line.master.inputs()),
            (Some(Fault::InputLength { expected: 4, found }), None)
        );
    }
}

#[test]
fn stray_bytes_and_its_own_echo_do_no_harm() {
    let mut rig = Rig::exchanging();
    let echo = hex("68 05 05 68 88 82 7D 33 33 ED 16");
    let noise =
        |direction, _: &[u8]| Injection::Prefix(if direction == Input { &[0x00, 0xFF][..] } else { &[0xFF] });
    assert_eq!(rig.record(Request::Read(COUNTER, 2), noise), Ok(vec![1, 1]));
    assert!(rig.line.master.skipped_bytes() >= 4);
    let echoing =
        |direction, _: &[u8]| if direction == Input { Injection::Prefix(&echo) } else { Injection::None };
    assert_eq!(rig.record(Request::Read(COUNTER, 1), echoing), Ok(vec![2]));
    assert_eq!(rig.line.master.poll_fault(), None);
}

#[test]
fn each_wrong_start_up_has_its_own_fault() {
    for (setup, fault) in [
        (setup(IDENT, &[0x80], &[0xD1, 0xE0]), Fault::WrongParameters),
        (setup(IDENT, &PARAMETERS, &[0xD1]), Fault::WrongConfiguration),
        (setup(0x1234, &PARAMETERS, &[0xD1, 0xE0]), Fault::WrongIdent { expected: 0x1234, found: IDENT }),
    ] {
        assert_eq!(Rig::new(Toy::new(), &setup).until(clean, Master::poll_fault), fault);
    }
}

#[test]
fn leaves_another_masters_slave_and_line_alone() {
    let mut rig = Rig::exchanging();
    rig.line.master = Master::new(rig.line.now(), MasterSettings::new(8)).unwrap();
    assert_eq!(rig.until(clean, Master::poll_fault), Fault::Locked(2));

    let mut master = Master::new(Instant::ZERO, MasterSettings::new(8)).unwrap();
    master.handle_bytes(Instant::from_millis(5), &hex("DC 07 07"));
    assert_eq!(master.poll_transmit(Instant::from_millis(100)), None);
    assert_eq!((master.poll_fault(), master.poll_deadline()), (Some(Fault::OtherMaster(7)), None));
}

#[test]
fn releases_its_slave() {
    let mut rig = Rig::exchanging();
    rig.line.master.release();
    rig.until(clean, |master| (master.state() == MasterState::Stopped).then_some(()));
    assert_eq!((rig.line.slave.state(), rig.toy.clears), (SlaveState::WaitingForParameters, 1));
}

#[test]
fn records_of_up_to_240_bytes_go_between_the_cycles() {
    let mut rig = Rig::exchanging();
    assert_eq!(rig.record(Request::Read(COUNTER, 240), clean), Ok(vec![1; 240]));
    assert_eq!(rig.record(Request::Write(SINK, &[7; 240]), clean), Ok(vec![]));
    assert_eq!(rig.record(Request::Write(COUNTER, &[7]), clean), Err(RecordError::ACCESS_DENIED.into()));
    assert_eq!(rig.toy.writes, [[7; 240]]);
    assert!(rig.line.master.cycles() > 1);
    let (now, master) = (rig.line.now(), &mut rig.line.master);
    assert_eq!(master.start_record(now, Request::Read(COUNTER, 241)), Err(UsageError::RecordTooLong));
    master.start_record(now, Request::Read(COUNTER, 1)).unwrap();
    assert_eq!(master.start_record(now, Request::Read(COUNTER, 1)), Err(UsageError::Busy));
}

#[test]
fn a_response_for_another_record_is_malformed() {
    let wrong = hex("68 0A 0A 68 82 88 08 33 33 5E 00 09 01 07 E7 16");
    let swap = |direction, bytes: &[u8]| {
        if direction == Input && is_record(bytes) { Injection::Replace(&wrong) } else { Injection::None }
    };
    assert!(matches!(Rig::exchanging().record(Request::Read(COUNTER, 1), swap), Err(Failure::Malformed(_))));
}

#[test]
fn an_abandoned_response_never_answers_the_next_request() {
    let mut rig = Rig::exchanging();
    rig.line.master.start_record(rig.line.now(), Request::Read(COUNTER, 1)).unwrap();
    while rig.toy.reads == 0 {
        rig.line.step(&mut rig.toy);
    }
    rig.line.master.cancel_record();
    assert_eq!(rig.record(Request::Read(COUNTER, 1), clean), Ok(vec![2]));
}

#[test]
fn a_record_that_is_never_answered_times_out_and_is_not_sent_again() {
    let mut rig = Rig::exchanging();
    let busy = |direction, bytes: &[u8]| {
        if direction == Input && is_record(bytes) { Injection::Replace(&[0xE5]) } else { Injection::None }
    };
    assert_eq!(rig.record(Request::Write(SINK, &[1]), busy), Err(Failure::Timeout));
    // Only a new start-up makes the slave forget it.
    rig.until(clean, Master::poll_fault);
    assert_eq!(rig.record(Request::Write(SINK, &[2]), clean), Ok(vec![]));
    assert_eq!(rig.toy.writes, [[1], [2]]);
}

#[test]
fn a_record_that_a_restarted_slave_turns_away_waits_for_the_start_up() {
    let mut rig = Rig::exchanging();
    rig.line.slave = Slave::new(8);
    assert_eq!(rig.record(Request::Write(SINK, &[1]), clean), Ok(vec![]));
    assert_eq!((rig.toy.writes.len(), rig.toy.start_ups), (1, 2));

    let mut without_dpv1 = Rig::new(Toy::new(), &setup(IDENT, &[0, 0, 0], &[0xD1, 0xE0]));
    assert_eq!(
        without_dpv1.record(Request::Read(COUNTER, 1), clean),
        Err(Failure::Link(Fault::Negative(Status::NO_SERVICE)))
    );
}

#[test]
fn refuses_settings_that_cannot_work() {
    let mut same = MasterSettings::new(3);
    same.master = 3;
    let mut hasty = MasterSettings::new(3);
    hasty.watchdog = Some(hasty.cycle);
    for (settings, error) in [
        (same, UsageError::Addresses),
        (MasterSettings::new(127), UsageError::Addresses),
        (hasty, UsageError::Watchdog),
    ] {
        assert_eq!(Master::new(Instant::ZERO, settings).err(), Some(error));
    }
}
