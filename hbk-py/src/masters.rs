//! The clients of CANopen and DeviceNet as state machines, for a caller who moves the frames.

use std::time::Duration;

use hbk::can::Frame;
use hbk::can::canopen::NodeId;
use hbk::can::canopen::sdo::{Client, Multiplexer};
use hbk::can::devicenet::{self, Choice, MacId, Master, Node, Request};
use hbk::od::Instant;
use hbk::{Address, DataType};

use crate::convert::Bytes;
use crate::error::{Error, Result, invalid};
use crate::gil::Turns;
use crate::handle::held;

/// More than any object of these devices holds.
const LONGEST_UPLOAD: usize = 1 << 20;

pub(crate) struct Functions;

operations!(Functions, |_| {
    sdo_client(node: u8, timeout: Duration) => {
        let node = NodeId::new(node).ok_or_else(|| invalid("node: it is from 1 to 127"))?;
        held(Turns::new(Sdo { client: Client::new(node, timeout), sent: Vec::new(), received: Vec::new() }))
    };
    devicenet_master(slave: u8, mac: u8, vendor: u16, serial_number: u32) => {
        let checked = |mac| MacId::new(mac).ok_or_else(|| invalid("a MAC ID is from 0 to 63"));
        held(Turns::new(Master::new(Node::new(checked(mac)?, vendor, serial_number), checked(slave)?)))
    };
});

/// The client has no buffers of its own.
struct Sdo {
    client: Client,
    sent: Vec<u8>,
    received: Vec<u8>,
}

operations!(Turns<Sdo>, |sdo| {
    start_read(address: Address, kind: DataType) => {
        let mut sdo = sdo.take()?;
        sdo.client.start_upload(multiplexer(address)?, kind, kind.width().unwrap_or(LONGEST_UPLOAD));
        sdo.sent.clear();
        sdo.received.clear()
    };
    start_write(address: Address, data: Bytes) => {
        let mut sdo = sdo.take()?;
        sdo.client.start_download(multiplexer(address)?, data.0.len());
        sdo.sent = data.0;
        sdo.received.clear()
    };
    poll_transmit(now: Duration) => {
        let mut turn = sdo.take()?;
        let sdo = &mut *turn;
        sdo.client.poll_transmit(Instant::ZERO + now, &sdo.sent)
    };
    handle_frame(frame: Frame) => {
        let mut sdo = sdo.take()?;
        if let Some(segment) = sdo.client.handle_frame(&frame) {
            sdo.received.extend_from_slice(segment.data());
        }
    };
    poll_outcome(now: Duration) => {
        let mut sdo = sdo.take()?;
        let outcome = sdo.client.poll_outcome(Instant::ZERO + now).transpose().map_err(hbk::Error::from)?;
        outcome.map(|_| Bytes(std::mem::take(&mut sdo.received)))
    };
});

operations!(Turns<Master>, |master| {
    start_allocate(now: Duration, choice: u8, timeout: Duration) =>
        start(master, now, Request::Allocate(Choice::from_bits_retain(choice)), timeout)?;
    start_release(now: Duration, choice: u8, timeout: Duration) =>
        start(master, now, Request::Release(Choice::from_bits_retain(choice)), timeout)?;
    start_read(now: Duration, address: Address, kind: DataType, timeout: Duration) =>
        start(master, now, Request::Get(address, kind), timeout)?;
    start_write(now: Duration, address: Address, kind: DataType, data: Bytes, timeout: Duration) =>
        start(master, now, Request::Set(address, kind, &data.0), timeout)?;
    start_poll(now: Duration, outputs: Bytes, input_size: usize, timeout: Duration) =>
        start(master, now, Request::Poll { outputs: &outputs.0, input_size }, timeout)?;
    handle_frame(now: Duration, frame: Frame) => master.take()?.handle_frame(Instant::ZERO + now, &frame);
    poll_transmit(now: Duration) => {
        let mut master = master.take()?;
        master.handle_timeout(Instant::ZERO + now);
        master.poll_transmit()
    };
    poll_outcome(now: Duration) => {
        let mut master = master.take()?;
        master.handle_timeout(Instant::ZERO + now);
        master.poll_outcome().transpose().map_err(failed)?.map(|data| Bytes(data.to_vec()))
    };
});

fn multiplexer(address: Address) -> Result<Multiplexer> {
    let (index, sub) =
        address.as_index().ok_or_else(|| invalid("address: CANopen needs index and sub-index"))?;
    Ok(Multiplexer::new(index, sub))
}

fn start(master: &Turns<Master>, now: Duration, request: Request<'_>, timeout: Duration) -> Result<()> {
    master.take()?.start(Instant::ZERO + now, request, timeout).map_err(failed)
}

fn failed(error: devicenet::Error) -> Error {
    hbk::Error::from(error.into_failure(|conflict| conflict.to_string())).into()
}
