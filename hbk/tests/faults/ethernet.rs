//! A TCP stream that stalls, is cut or comes in pieces, and a gateway that sends a reply twice.

use std::collections::VecDeque;
use std::time::Duration;

use hbk::Entry;
use hbk::od::{Instant, MAX_TEXT_LEN};
use hbk::tcp::{Client, Session};

use crate::oracle::{Network, TIMEOUT, wait_for};
use crate::witness::{self, Controller, Witness};

const LATENCY: Duration = Duration::from_micros(200);

pub struct Ethernet {
    witness: Witness<Controller>,
    connection: Connection,
    now: Instant,
}

#[derive(Default)]
struct Connection {
    client: Client,
    session: Session,
    /// What is on its way to the client, with its time of arrival. No bytes mean that the device has closed.
    replies: VecDeque<(Instant, Vec<u8>)>,
}

impl Ethernet {
    fn exchange(&mut self, entry: Entry, data: Option<&[u8]>) -> Option<Vec<u8>> {
        let Connection { client, replies, .. } = &mut self.connection;
        // As the blocking client does, it looks for what has come unasked, and otherwise trusts the state machine.
        if !client.is_in_step() || replies.front().is_some_and(|(arrival, _)| *arrival <= self.now) {
            self.connection = Connection::default();
        }
        let ((index, sub), deadline) = (entry.address().as_index().unwrap(), self.now + TIMEOUT);
        let header = match data {
            None => self.connection.client.start_read(index, sub, MAX_TEXT_LEN, deadline),
            Some(data) => self.connection.client.start_write(index, sub, data.len(), deadline),
        };
        self.serve([&header.unwrap(), data.unwrap_or_default()].concat());

        let mut buffer = [0; MAX_TEXT_LEN];
        let length = wait_for(|| {
            let Connection { client, replies, .. } = &mut self.connection;
            if replies.front().is_none_or(|(arrival, _)| *arrival > deadline) {
                self.now = client.poll_deadline().unwrap();
                return client.handle_timeout(self.now).map(Result::ok);
            }
            let (arrival, bytes) = replies.pop_front()?;
            self.now = self.now.max(arrival);
            if bytes.is_empty() {
                self.connection = Connection::default();
                return Some(None);
            }
            client.handle_input(&bytes, &mut buffer).map(Result::ok)
        });
        Some(buffer[..length?].to_vec())
    }

    fn serve(&mut self, mut request: Vec<u8>) {
        let (witness, Connection { session, replies, .. }) = (&mut self.witness, &mut self.connection);
        if witness.strikes(0.02) {
            request.truncate(witness.below(request.len()));
        }
        let (mut reply, mut buffer) = (Vec::new(), [0; Session::MIN_OUTPUT_LEN]);
        for mut piece in request.chunks(witness.below(80) + 1) {
            session.handle_input(&mut piece).unwrap();
            while let Some(part) = session.poll_output(witness, &mut buffer).unwrap() {
                reply.extend(part);
            }
        }
        if witness.strikes(0.02) {
            reply.extend_from_within(..);
        }
        let closes = witness.restarts_by(0.004) || witness.strikes(0.01);
        if closes || witness.strikes(0.02) {
            reply.truncate(witness.below(reply.len() + 1));
        }
        let mut arrival = replies.back().map_or(self.now, |(last, _)| self.now.max(*last)) + LATENCY;
        if witness.strikes(0.05) {
            arrival += TIMEOUT * witness.below(200) as u32 / 100;
        }
        replies.extend(reply.chunks(witness.below(80) + 1).map(|piece| (arrival, piece.to_vec())));
        replies.extend(closes.then_some((arrival, Vec::new())));
    }
}

impl Network for Ethernet {
    type Model = Controller;
    const PATIENCE: u32 = 2;

    fn new(seed: u64) -> Self {
        Self { witness: witness::controller(seed), connection: Connection::default(), now: Instant::ZERO }
    }

    fn read(&mut self, entry: Entry) -> Option<Vec<u8>> {
        self.exchange(entry, None)
    }

    fn write(&mut self, entry: Entry, data: &[u8]) -> Option<()> {
        self.exchange(entry, Some(data)).map(drop)
    }

    fn now(&mut self) -> Instant {
        self.now
    }

    fn witness(&mut self) -> &mut Witness<Controller> {
        &mut self.witness
    }
}
