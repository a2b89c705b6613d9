//! PROFIBUS telegrams, DPV1, and a master and slave on a line that carries anything.

use std::time::Duration;

use hbk::dp::dpv1::{RecordAddress, Request, Response};
use hbk::dp::image::Direction;
use hbk::dp::phy::{Injection, VirtualLine};
use hbk::dp::wire::{Control, Diagnosis, Frame, GlobalCommand, Parameters, Receiver, Telegram};
use hbk::dp::{Master, MasterSettings, Slave};
use hbk::od::Instant;

use crate::device::{self, Memory};
use crate::images::usual_image;
use crate::input::Input;

const SLAVE: u8 = 3;
const MASTER: u8 = 1;

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    if input.below(4) == 0 { parse(input.rest()) } else { exchange(input) }
}

fn parse(bytes: &[u8]) {
    if let Ok((telegram, length)) = Telegram::parse(bytes) {
        assert!(length <= bytes.len());
        if let Ok(encoded) = telegram.encode() {
            assert_eq!(Telegram::parse(&encoded), Ok((telegram, encoded.len())));
        }
    }
    if let Ok(request) = Request::parse(bytes) {
        assert_eq!(Request::parse(&request.encode().unwrap()), Ok(request));
    }
    if let Some(response) = Response::parse(bytes) {
        assert_eq!(Response::parse(&response.encode().unwrap()), Some(response));
    }
    if let Some(Ok(encoded)) = Parameters::parse(bytes).map(|parameters| parameters.encode()) {
        assert_eq!(encoded.len(), bytes.len());
    }
    assert!(Diagnosis::parse(bytes).is_none_or(|diagnosis| diagnosis.blocks().count() <= bytes.len()));
    let mut receiver = Receiver::default();
    for piece in bytes.chunks(bytes.len() % 300 + 1) {
        receiver.handle_bytes(piece);
        assert!((0..1000).any(|_| receiver.poll_telegram().is_none()));
    }
    assert!(receiver.skipped() <= bytes.len() as u64);
}

fn exchange(mut input: Input) {
    let ((model, image), mut memory) = (usual_image(&mut input), Memory::new());
    let mut device = device::build(model, &mut memory).unwrap();
    let mut settings = MasterSettings::new(SLAVE);
    settings.groups = input.byte();
    let mut line = VirtualLine::new(Master::new(Instant::ZERO, settings).unwrap(), Slave::new(SLAVE));
    line.master.configure(&image.setup()).unwrap();
    (0..input.below(16)).for_each(|_| line.step(device.dp()));
    let mut ends = None;
    while input.has_more() {
        let record = RecordAddress { slot: input.byte() % 24, index: input.byte() };
        match input.below(12) {
            choice @ 0..=3 => {
                let request = match choice {
                    0 | 1 => Request::Read(record, input.byte()),
                    _ => Request::Write(record, input.bytes(5)),
                };
                if line.master.start_record(line.now(), request).is_ok() {
                    ends = Some(line.now() + settings.timeout + Duration::from_secs(1));
                }
            }
            4 | 5 => {
                let outputs: Vec<_> = (0..image.size(Direction::Output)).map(|_| input.byte()).collect();
                line.master.set_outputs(&outputs).unwrap();
            }
            6 => line.master.send_global_control(GlobalCommand::from_bits_retain(input.byte()), input.byte()),
            7 => line.master.request_diagnosis(),
            8 if input.below(4) == 0 => line.slave = Slave::new(SLAVE),
            _ => device::act(&mut *device, &mut input),
        }
        for _ in 0..=input.below(4) {
            let (choice, way) = (input.below(16), input.pick(&[Direction::Input, Direction::Output]));
            let bytes = if choice < 14 { telegram(&mut input, way) } else { input.bytes(20).to_vec() };
            line.step_with(device.dp(), |direction, sent| {
                assert_eq!(Telegram::parse(sent).map(|(_, length)| length), Ok(sent.len()));
                match choice {
                    _ if direction != way => Injection::None,
                    9 => Injection::Lose,
                    10 => Injection::Delay,
                    11 | 12 | 14 => Injection::Replace(&bytes),
                    13 | 15 => Injection::Prefix(&bytes),
                    _ => Injection::None,
                }
            });
            if line.master.poll_record().is_some() {
                assert!(ends.take().is_some(), "an outcome without a request");
            }
            assert!(ends.is_none_or(|ends| line.now() < ends), "the request outlasts its timeout");
            assert!(line.master.inputs().is_none_or(|inputs| inputs.len() == image.size(Direction::Input)));
        }
    }
}

/// A telegram with sound framing between the two stations.
fn telegram(input: &mut Input, way: Direction) -> Vec<u8> {
    let sap = Some(50 + input.byte() % 14).filter(|sap| *sap > 50);
    let saps = (sap, sap.map(|sap| if sap == 51 { sap } else { 62 }));
    let (control, data) = (Control(input.byte()), input.bytes(24));
    let (destination_sap, source_sap) = saps;
    let request = Frame { destination: SLAVE, source: MASTER, destination_sap, source_sap, control, data };
    let frame = if way == Direction::Output { request } else { request.reply(control, data) };
    Telegram::Frame(frame).encode().unwrap().to_vec()
}
