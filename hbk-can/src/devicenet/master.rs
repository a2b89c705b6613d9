//! The master of one slave.

use core::time::Duration;

use hbk_od::{Address, DataType, Instant};

use super::explicit::{Arrival, Body, Channel, RECEIPT_WAIT};
use super::mac_check::MacCheck;
use super::wire::{BodyFormat, Fragment, Header, Identifier, Kind, parse_short_string, service};
use super::{Choice, Error, ErrorResponse, MAX_IO_LEN, MacId, NetworkState, Node, Outbox, io, joined};
use crate::Frame;

/// What a [`Master`] can ask. Data has the form that [`hbk_od::ObjectServer`] describes: the master
/// adds and removes the length byte of a [`DataType::String`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request<'a> {
    /// Opens connections. An I/O connection works once its expected packet rate has been set.
    Allocate(Choice),
    /// Closes connections.
    Release(Choice),
    /// Reads an attribute.
    Get(Address, DataType),
    /// Writes an attribute, once.
    Set(Address, DataType, &'a [u8]),
    /// Sends outputs, and gets the inputs of a connection that produces `input_size` bytes.
    Poll {
        /// Empty outputs tell the slave that the master is idle.
        outputs: &'a [u8],
        /// It decides whether the inputs come in fragments.
        input_size: usize,
    },
    /// Sends a bit-strobe with the slave's bit set or clear, and gets its inputs.
    Strobe(bool),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Task {
    Allocate(Choice),
    Release(Choice),
    Get { address: Address, string: bool },
    Set { address: Address },
    Poll { input_size: usize },
    Strobe,
}

#[derive(Debug, Clone)]
struct Job {
    task: Task,
    /// The value to set, or the I/O data.
    bytes: Body,
    /// The job waits for the answer to an allocation that was sent ahead of it.
    probing: bool,
    deadline: Instant,
    receipt_wait: Duration,
}

/// The master of one Group 2 only slave. It makes one request at a time. For more slaves, make one for
/// each with the same [`Node`].
///
/// 1. [`check_mac`](Self::check_mac), unless the MAC ID is known to be free.
/// 2. [`start`](Self::start) a request.
/// 3. Send what [`poll_transmit`](Self::poll_transmit) gives. Pass each received frame to
///    [`handle_frame`](Self::handle_frame), and call [`handle_timeout`](Self::handle_timeout) at
///    [`poll_deadline`](Self::poll_deadline).
/// 4. Repeat step 3 until [`poll_outcome`](Self::poll_outcome) has the result. Carry on with step 3
///    between requests, so that the MAC ID is defended and the slave's own messages are acknowledged.
///
/// One toggle bit is all that ties a response to its request. So after a timeout, the next request first
/// asks to allocate the explicit connection. The answer to that looks like no other, and everything that
/// was late has come before it. The same step opens the connection at first, and after the slave lost it.
#[derive(Debug, Clone)]
pub struct Master {
    check: MacCheck,
    slave: MacId,
    format: BodyFormat,
    allocated: Choice,
    /// It changes only once a request has been answered.
    toggle: bool,
    /// An answer may still be on its way.
    doubtful: bool,
    job: Option<Job>,
    outcome: Option<Result<(), Error>>,
    answer: Body,
    channel: Channel,
    inputs: io::Receiver,
    production: io::Receiver,
    production_size: usize,
    produced: bool,
    outbox: Outbox,
}

impl Master {
    /// A master that is online as `node` and has allocated nothing.
    pub fn new(node: Node, slave: MacId) -> Self {
        Self {
            check: MacCheck::online(node),
            slave,
            format: BodyFormat::default(),
            allocated: Choice::empty(),
            toggle: false,
            doubtful: false,
            job: None,
            outcome: None,
            answer: Body::new(),
            channel: Channel::default(),
            inputs: io::Receiver::default(),
            production: io::Receiver::default(),
            production_size: 0,
            produced: false,
            outbox: Outbox::default(),
        }
    }

    /// Starts the duplicate MAC ID check, which takes twice `wait`; see [`MAC_CHECK_WAIT`](super::MAC_CHECK_WAIT).
    pub fn check_mac(&mut self, now: Instant, wait: Duration) {
        self.cancel();
        self.check.start(now, wait, &mut self.outbox);
    }

    /// Whether it may use the bus.
    pub const fn network_state(&self) -> NetworkState {
        self.check.state
    }

    /// The connections that it has allocated, and the I/O connections whose allocation went unanswered.
    pub const fn allocated(&self) -> Choice {
        self.allocated
    }

    /// Tells it the size of the change-of-state or cyclic inputs, which matters above eight bytes.
    pub const fn set_production_size(&mut self, size: usize) {
        self.production_size = size;
    }

    /// Starts a request that must be answered in whole within `timeout`.
    pub fn start(&mut self, now: Instant, request: Request<'_>, timeout: Duration) -> Result<(), Error> {
        match self.check.state {
            NetworkState::Duplicate(other) => return Err(Error::DuplicateMac(other)),
            NetworkState::Checking => return Err(Error::Invalid("the MAC ID check is still running")),
            NetworkState::Online if self.job.is_some() => {
                return Err(Error::Invalid("a request is under way"));
            }
            NetworkState::Online => {}
        }
        let (task, bytes) = self.encode(request)?;
        let unconnected = matches!(task, Task::Allocate(_) | Task::Release(_));
        let probing = self.doubtful || !(unconnected || self.allocated.contains(Choice::EXPLICIT));
        // A lost piece is repeated early enough for the request to succeed.
        let receipt_wait = RECEIPT_WAIT.min(timeout / 3);
        self.job = Some(Job { task, bytes, probing, deadline: now + timeout, receipt_wait });
        self.outcome = None;
        self.send(now);
        Ok(())
    }

    /// Stops waiting for the request under way, which may or may not take effect.
    pub fn cancel(&mut self) {
        let Some(job) = self.job.take() else { return };
        self.doubtful = true;
        self.channel = Channel::default();
        // The explicit connection counts only once it is confirmed, or a namesake's could pass for ours.
        if let Task::Allocate(choice) = job.task {
            self.allocated |= choice - Choice::EXPLICIT;
        }
    }

    /// Takes any frame from the bus.
    pub fn handle_frame(&mut self, now: Instant, frame: &Frame) {
        let Some(Identifier { kind, mac }) = Identifier::of(frame) else { return };
        let data = frame.data();
        // Masters of several slaves may be one node, and hear each other's checks.
        let is_own = |(node, _)| node == self.check.node;
        if kind == Kind::MacCheck
            && mac == self.check.node.mac
            && !Node::parse_check(mac, data).is_some_and(is_own)
        {
            self.check.handle_message(data, &mut self.outbox);
            if let (NetworkState::Duplicate(other), Some(_)) = (self.check.state, &self.job) {
                self.fail(Error::DuplicateMac(other));
            }
        }
        if mac != self.slave || self.check.state != NetworkState::Online {
            return;
        }
        let waiting = self.job.as_ref().filter(|job| !job.probing).map(|job| job.task);
        match (kind, waiting) {
            (Kind::Response, _) => self.handle_response_frame(now, data),
            (Kind::PollResponse, Some(Task::Poll { input_size })) => {
                self.handle_inputs(now, input_size, data)
            }
            (Kind::StrobeResponse, Some(Task::Strobe)) => self.handle_inputs(now, 0, data),
            (Kind::Production, _) if self.allocated.intersects(Choice::PRODUCING) => {
                self.produced = self.production.handle_data(now, self.production_size, data);
                if self.produced && !self.allocated.contains(Choice::UNACKNOWLEDGED) {
                    self.outbox.push(Kind::Acknowledge.of(self.slave), &[]);
                }
            }
            _ => {}
        }
    }

    /// Does what is due by `now`.
    pub fn handle_timeout(&mut self, now: Instant) {
        self.check.handle_timeout(now, &mut self.outbox);
        if self.job.as_ref().is_some_and(|job| job.deadline <= now) {
            self.fail(Error::Timeout);
        }
        self.channel.handle_timeout(now, &mut self.outbox);
    }

    /// The next frame to send.
    pub fn poll_transmit(&mut self) -> Option<Frame> {
        self.outbox.0.pop_front()
    }

    /// When [`handle_timeout`](Self::handle_timeout) is due.
    pub fn poll_deadline(&self) -> Option<Instant> {
        let job = self.job.as_ref().map(|job| job.deadline);
        [self.check.poll_deadline(), self.channel.poll_deadline(), job].into_iter().flatten().min()
    }

    /// The result of the request, once: the attribute, the inputs, or what the slave echoed to a set.
    pub fn poll_outcome(&mut self) -> Option<Result<&[u8], Error>> {
        Some(self.outcome.take()?.map(|()| self.answer.as_slice()))
    }

    /// The change-of-state or cyclic inputs that the last frame completed, once.
    pub fn poll_production(&mut self) -> Option<&[u8]> {
        core::mem::take(&mut self.produced).then(|| self.production.message())
    }

    fn encode(&self, request: Request<'_>) -> Result<(Task, Body), Error> {
        let (task, bytes) = match request {
            Request::Get(Address::Index { .. }, _) | Request::Set(Address::Index { .. }, ..) => {
                return Err(Error::Invalid("DeviceNet needs an address of class, instance and attribute"));
            }
            Request::Allocate(choice) => (Task::Allocate(choice), Some(Body::new())),
            Request::Release(choice) => (Task::Release(choice), Some(Body::new())),
            Request::Get(address, data_type) => {
                (Task::Get { address, string: data_type == DataType::String }, Some(Body::new()))
            }
            Request::Set(address, data_type, data) => {
                let length: &[u8] = if data_type == DataType::String { &[data.len() as u8] } else { &[] };
                (Task::Set { address }, joined(&[length, data]))
            }
            Request::Poll { outputs, input_size } => {
                (Task::Poll { input_size }, joined(&[outputs]).filter(|_| outputs.len() <= MAX_IO_LEN))
            }
            Request::Strobe(bit) => {
                (Task::Strobe, joined(&[&(u64::from(bit) << self.slave.get()).to_le_bytes()]))
            }
        };
        Ok((task, bytes.ok_or(Error::Invalid("the data is too long for a DeviceNet message"))?))
    }

    fn header(&self) -> Header {
        Header { fragmented: false, toggle: self.toggle, mac: self.check.node.mac }
    }

    fn send(&mut self, now: Instant) {
        let Some(job) = &self.job else { return };
        let (header, own) = (self.header(), self.check.node.mac);
        let unconnected = Kind::Unconnected.of(self.slave);
        self.inputs.reset();
        self.channel = Channel::default();
        match if job.probing { Task::Allocate(Choice::EXPLICIT) } else { job.task } {
            Task::Allocate(choice) => self
                .outbox
                .push(unconnected, &[&[header.to_byte(), service::ALLOCATE, 3, 1, choice.bits(), own.get()]]),
            Task::Release(choice) => {
                self.outbox.push(unconnected, &[&[header.to_byte(), service::RELEASE, 3, 1, choice.bits()]]);
            }
            Task::Poll { .. } => io::send(Kind::PollCommand.of(self.slave), &job.bytes, &mut self.outbox),
            Task::Strobe => self.outbox.push(Kind::StrobeCommand.of(own), &[&job.bytes]),
            Task::Get { address, .. } | Task::Set { address } => {
                let service = if matches!(job.task, Task::Set { .. }) { service::SET } else { service::GET };
                let route = (Kind::Request.of(self.slave), header);
                // The slave names its format only when it is allocated, so this cannot be checked earlier.
                match self.format.encode(address).and_then(|path| joined(&[&[service], &path, &job.bytes])) {
                    Some(body) => self.channel.send(now, route, &body, job.receipt_wait, &mut self.outbox),
                    None => self
                        .finish(Err(Error::Invalid("the address or the data is too large for this slave"))),
                }
            }
        }
    }

    fn handle_inputs(&mut self, now: Instant, size: usize, data: &[u8]) {
        if self.inputs.handle_data(now, size, data) {
            self.finish(Ok(joined(&[self.inputs.message()]).unwrap_or_default()));
        }
    }

    fn handle_response_frame(&mut self, now: Instant, data: &[u8]) {
        let Some((&header, rest)) = data.split_first() else { return };
        let header = Header::from_byte(header);
        // Section 7.5.4 of the digiCLIP manual prints receipts without the toggle bit. A stale one does no
        // harm, since the slave checks the sequence.
        let receipt = header.fragmented
            && rest
                .first()
                .is_some_and(|&byte| matches!(Fragment::from_byte(byte), Fragment::Acknowledge(_)));
        let Some(job) = &self.job else { return };
        let ours = header.mac == self.check.node.mac && (receipt || header.toggle == self.toggle);
        if !ours || job.probing && header.fragmented {
            return;
        }
        let (task, probing) = (job.task, job.probing);
        match self.channel.handle_frame(now, Kind::Request.of(self.slave), header, rest, &mut self.outbox) {
            Some(Arrival::Message) if probing => self.handle_probe_response(now),
            Some(Arrival::Message) => self.handle_response(task),
            Some(Arrival::TooLong) => self.fail(Error::Malformed("the response is too long")),
            Some(Arrival::Rejected) => self.fail(Error::Refused(hbk_od::Refusal::TooLong.into())),
            None => {}
        }
    }

    fn handle_probe_response(&mut self, now: Instant) {
        let result = match self.allocation_result(Choice::EXPLICIT) {
            Some(Err(Error::OwnedByNamesake)) if self.allocated.contains(Choice::EXPLICIT) => Ok(()),
            // The late answer to a get or set has no additional code.
            Some(Err(Error::Refused(ErrorResponse { additional: 0xFF, .. }))) if self.doubtful => return,
            Some(result) => result,
            None => return,
        };
        (self.toggle, self.doubtful) = (!self.toggle, false);
        match (result, &mut self.job) {
            (Err(error), _) => self.finish(Err(error)),
            // What was left to allocate has just been allocated.
            (Ok(()), Some(Job { task: Task::Allocate(Choice::EXPLICIT), .. })) => {
                self.finish(Ok(Body::new()))
            }
            (Ok(()), Some(job)) => {
                if let Task::Allocate(choice) = &mut job.task {
                    choice.remove(Choice::EXPLICIT);
                }
                job.probing = false;
                self.send(now);
            }
            (Ok(()), None) => {}
        }
    }

    /// Understands the message as the answer to an allocation; `None` if it cannot be one.
    fn allocation_result(&mut self, choice: Choice) -> Option<Result<(), Error>> {
        const ALLOCATED: u8 = service::ALLOCATE | service::RESPONSE;
        if let Some(response) = ErrorResponse::parse(self.channel.message()) {
            return Some(Err(match response {
                ErrorResponse { additional: 0x01, .. } => {
                    self.allocated = Choice::empty();
                    Error::Owned
                }
                ErrorResponse { general: 0x0B, .. } if choice.contains(Choice::EXPLICIT) => {
                    Error::OwnedByNamesake
                }
                _ => Error::Refused(response),
            }));
        }
        let &[ALLOCATED, format, ..] = self.channel.message() else { return None };
        self.allocated |= choice;
        let format =
            BodyFormat::from_code(format & 0x0F).ok_or(Error::Malformed("unknown message body format"));
        Some(format.map(|format| self.format = format))
    }

    fn handle_response(&mut self, task: Task) {
        const MISMATCH: Error = Error::Malformed("the response is to another service");
        let message = self.channel.message();
        let data = |service: u8| match (ErrorResponse::parse(message), message.split_first()) {
            (Some(response), _) => Err(Error::Refused(response)),
            (None, Some((&code, data))) if code == service | service::RESPONSE => Ok(data),
            (None, _) => Err(MISMATCH),
        };
        let result = match task {
            Task::Poll { .. } | Task::Strobe => return,
            Task::Get { string: false, .. } => data(service::GET),
            Task::Get { string: true, .. } => data(service::GET).and_then(|data| {
                parse_short_string(data).ok_or(Error::Malformed("the string does not start with its length"))
            }),
            Task::Set { .. } => data(service::SET),
            Task::Release(choice) => {
                self.allocated.remove(choice);
                if !self.allocated.intersects(Choice::PRODUCING) {
                    self.allocated.remove(Choice::UNACKNOWLEDGED);
                }
                data(service::RELEASE)
            }
            Task::Allocate(choice) => {
                self.allocation_result(choice).unwrap_or(Err(MISMATCH)).map(|()| &[][..])
            }
        };
        match result.map(|data| joined(&[data]).unwrap_or_default()) {
            Err(MISMATCH) => self.fail(MISMATCH),
            result => {
                self.toggle = !self.toggle;
                self.finish(result);
            }
        }
    }

    /// Ends the job without its answer.
    fn fail(&mut self, error: Error) {
        self.cancel();
        self.outcome = Some(Err(error));
    }

    fn finish(&mut self, result: Result<Body, Error>) {
        self.job = None;
        self.channel.stop_sending();
        self.outcome = Some(result.map(|answer| self.answer = answer));
    }
}
