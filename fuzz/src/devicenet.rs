//! A DeviceNet master and slave on a bus that loses frames, and where a third party sends anything.

use std::time::Duration;

use hbk::can::Frame;
use hbk::can::devicenet::wire::Identifier;
use hbk::can::devicenet::{Choice, MAX_BODY_LEN, MacId, Master, Node, Request, Slave};
use hbk::od::Instant;
use hbk::{Address, DataType, Model};

use crate::device::{self, Memory};
use crate::input::Input;

/// Those of slave 5 and master 0.
pub(crate) const IDENTIFIERS: &[u16] =
    &[0x42C, 0x42B, 0x42C, 0x42B, 0x42E, 0x42D, 0x42A, 0x42F, 0x400, 0x407, 0x345, 0x385, 0x3C5];
const SLAVE: MacId = MacId::new(5).unwrap();
const TIMEOUT: Duration = Duration::from_millis(300);

pub fn run(data: &[u8]) {
    let (mut input, mut memory) = (Input::new(data), Memory::new());
    let model = input.pick(&[Model::Df31dn, Model::Df30dn]);
    let mut device = device::build(model, &mut memory).unwrap();
    let mut slave = Slave::new(SLAVE, &mut *device);
    let mut master = Master::new(Node::new(MacId::new(0).unwrap(), 0, 1), SLAVE);
    let (mut now, mut ends) = (Instant::ZERO, None);
    while input.has_more() {
        match input.below(16) {
            0..=8 => {
                let mut value = Vec::new();
                if master.start(now, request(model, &mut input, &mut value), TIMEOUT).is_ok() {
                    ends = Some(now + TIMEOUT);
                }
            }
            9..=11 => {
                let frame = input.frame(IDENTIFIERS);
                master.handle_frame(now, &frame);
                slave.handle_frame(now, &frame, &mut *device);
            }
            12 | 13 => now += input.pause(),
            14 => device::act(&mut *device, &mut input),
            _ => match input.below(8) {
                0 => slave.restart(now, &mut *device),
                1 => {
                    master.check_mac(now, input.pause());
                    ends = None;
                }
                _ => master.set_production_size(input.below(80)),
            },
        }
        master.handle_timeout(now);
        slave.handle_timeout(now, &mut *device);
        let lost = input.below(64);
        for round in 0.. {
            let requests: Vec<Frame> = std::iter::from_fn(|| master.poll_transmit()).collect();
            let responses: Vec<Frame> = std::iter::from_fn(|| slave.poll_transmit()).collect();
            if requests.is_empty() && responses.is_empty() || round == lost {
                break;
            }
            assert!(round < 60, "the two do not stop answering each other");
            assert!(responses.iter().all(|frame| Identifier::of(frame).is_some()));
            requests.iter().for_each(|frame| slave.handle_frame(now, frame, &mut *device));
            responses.iter().for_each(|frame| master.handle_frame(now, frame));
        }
        master.poll_production();
        if let Some(outcome) = master.poll_outcome() {
            assert!(outcome.is_err() || outcome.is_ok_and(|data| data.len() <= MAX_BODY_LEN));
            assert!(ends.take().is_some(), "an outcome without a request");
        }
        assert!(ends.is_none_or(|ends| now < ends), "the request outlasts its timeout");
        // Whoever calls at each deadline must get on in time.
        let settles = (0..8).any(|_| {
            slave.handle_timeout(now, &mut *device);
            slave.poll_deadline().is_none_or(|deadline| deadline > now)
        });
        assert!(settles, "the slave would keep its caller spinning");
    }
}

fn request<'a>(model: Model, input: &mut Input, value: &'a mut Vec<u8>) -> Request<'a> {
    match input.below(10) {
        0 => Request::Allocate(Choice::from_bits_retain(input.byte())),
        1 => Request::Release(Choice::from_bits_retain(input.byte())),
        2 => Request::Strobe(input.flag()),
        3 => {
            value.extend(input.bytes(12));
            Request::Poll { outputs: value, input_size: input.below(70) }
        }
        // The expected packet rate, without which no I/O connection works.
        4 => {
            value.extend(input.word().to_le_bytes());
            Request::Set(Address::path(5, input.pick(&[1, 2, 3, 4]), 9), DataType::U16, value)
        }
        5 => {
            value.extend([0x20, 4, 0x24, 100 + input.byte() % 64, 0x30, 3]);
            Request::Set(
                Address::path(5, input.pick(&[2, 3, 4]), input.pick(&[14, 16])),
                DataType::Domain,
                value,
            )
        }
        choice => {
            let entry = input.entry(model);
            if choice < 8 {
                return Request::Get(entry.address(), entry.data_type());
            }
            *value = input.value(entry);
            Request::Set(entry.address(), entry.data_type(), value)
        }
    }
}
