//! What a node sends by itself: PDOs, emergencies and signs of life.

use std::collections::VecDeque;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{fmt, thread};

use hbk_can::Frame;
use hbk_can::canopen::sdo::{Content, Message, Multiplexer, Segment};
use hbk_can::canopen::{Monitor, NodeId, Profile, Service, nmt};
use hbk_can::phy::{Link, Port};
use hbk_od::{Address, DataType, Entry, Model};

use super::node::{profile, read_if_present, read_settings};
use super::{Command, Emergency, Layout, NodeEvent, Pdo};
use crate::transport::can::link_error;
use crate::transport::canopen::Sdo;
use crate::{Error, ErrorKind, Reading, Result, interrupt};

/// Something that a node has sent or failed to send.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Event {
    /// When it reached this process, counted from [`RemoteNode::events`](super::RemoteNode::events).
    pub time: Duration,
    /// What it is.
    pub kind: EventKind,
}

/// The kinds of [`Event`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum EventKind {
    /// A transmit PDO.
    #[non_exhaustive]
    Pdo {
        /// Which one.
        pdo: Pdo,
        /// Its objects, in the order of its mapping.
        readings: Vec<Reading>,
    },
    /// An error has come or gone.
    #[non_exhaustive]
    Emergency {
        /// The message.
        emergency: Emergency,
        /// Its code in words.
        meaning: &'static str,
    },
    /// The node has restarted, changed its state or fallen silent.
    Node(NodeEvent),
    /// Somebody has sent an NMT command that concerns the node.
    Command(Command),
    /// This many frames were discarded, because events were not taken in time.
    Overrun(u64),
}

/// The events of one node, in order. SDO calls can go on meanwhile, on any thread.
///
/// It follows every change of the PDOs that is made over CAN. A change over Ethernet, at the keys or
/// by a digital input is not seen; ask for new events after one.
pub struct Events {
    port: Port,
    sdo: Sdo,
    model: Model,
    profile: &'static Profile,
    layout: Layout,
    /// The layout must be read again before another PDO is trusted.
    outdated: bool,
    /// A write that awaits the node's answer.
    write: Option<(Multiplexer, Option<Segment>)>,
    monitor: Monitor,
    /// Dropping it ends the thread that sends guarding requests.
    guard: Option<mpsc::Sender<()>>,
    start: Instant,
    lost_frames: u64,
    ready: VecDeque<Event>,
}

impl Events {
    pub(super) fn open(sdo: &mut Sdo, model: Model) -> Result<Self> {
        let (node, profile) = (sdo.node, profile(model)?);
        let mut events = Self {
            port: sdo.bus.hub().port(move |frame| may_concern(node, frame)),
            sdo: sdo.clone(),
            model,
            profile,
            layout: Layout::new(node, profile, model.dictionary()),
            outdated: true,
            write: None,
            monitor: Monitor::heartbeat(hbk_od::Instant::ZERO, node, Duration::MAX),
            guard: None,
            start: Instant::now(),
            lost_frames: 0,
            ready: VecDeque::new(),
        };
        events.read_layout()?;
        Ok(events)
    }

    /// Asks the node for its state every `guard_time`, in the background, until this is dropped. It is
    /// [`NodeEvent::Lost`] after `factor` such times without an answer.
    pub fn guard(&mut self, guard_time: Duration, factor: u8) -> Result<()> {
        if guard_time < Duration::from_millis(1) || factor == 0 {
            return Err(Error::invalid(
                "guarding needs a guard time of at least 1 ms and a factor of at least 1",
            ));
        }
        let (stop, stopped) = mpsc::channel();
        let (port, request) = (self.port.hub().port(|_| false), nmt::guarding_request(self.sdo.node));
        let ask = move || {
            // A request that cannot be sent shows as a lost node.
            let _ = port.send(&request, guard_time);
            stopped.recv_timeout(guard_time) == Err(RecvTimeoutError::Timeout)
        };
        self.monitor = Monitor::guarding(self.now(), self.sdo.node, guard_time, factor);
        thread::Builder::new().name("hbk-guard".into()).spawn(move || while ask() {}).map_err(link_error)?;
        self.guard = Some(stop);
        Ok(())
    }

    /// Ends guarding and expects heartbeats: the node is [`NodeEvent::Lost`] after `timeout` without one.
    pub fn expect_heartbeat(&mut self, timeout: Duration) {
        (self.guard, self.monitor) = (None, Monitor::heartbeat(self.now(), self.sdo.node, timeout));
    }

    /// The next event, or `None` if there is none within `timeout`. After an error it can go on.
    pub fn next_event(&mut self, timeout: Duration) -> Result<Option<Event>> {
        let asked = Instant::now();
        let mut checked = asked;
        while self.ready.is_empty() {
            let left = timeout.saturating_sub(asked.elapsed());
            let received = self.port.receive_stamped(left.min(interrupt::SLICE));
            let received = received.map_err(link_error).inspect_err(|_| self.outdated = true)?;
            let arrival = received.map_or_else(Instant::now, |(arrival, _)| arrival);
            let time = arrival.saturating_duration_since(self.start);
            self.note_losses(time);
            if let Some((_, frame)) = received {
                self.handle_frame(time, &frame)?;
            }
            // Frames that came before the call are all looked at, however short the timeout.
            if left.is_zero() && arrival >= asked {
                break;
            }
            if self.ready.is_empty() && checked.elapsed() >= interrupt::SLICE {
                checked = Instant::now();
                interrupt::check()?;
            }
        }
        Ok(self.ready.pop_front())
    }

    /// Sends a frame that does not come back as an event.
    pub(super) fn send_unseen(&mut self, frame: &Frame) -> Result<()> {
        self.port.send(frame, self.sdo.timeout).map_err(link_error)
    }

    /// Takes all waiting events, and says whether an NMT command was among them.
    pub(super) fn saw_command(&mut self) -> bool {
        let asked = Instant::now();
        while let Ok(Some((arrival, frame))) = self.port.receive_stamped(Duration::ZERO) {
            self.handle_service(Duration::ZERO, &frame);
            if arrival >= asked {
                break;
            }
        }
        self.ready.drain(..).any(|event| matches!(event.kind, EventKind::Command(_)))
    }

    fn now(&self) -> hbk_od::Instant {
        hbk_od::Instant::ZERO + self.start.elapsed()
    }

    /// Queued PDOs may be older than the settings just read, so they are dropped.
    fn read_layout(&mut self) -> Result<()> {
        let dictionary = self.model.dictionary();
        for address in self.layout.other_objects() {
            let data_type = dictionary.by_address(address).map_or(DataType::U32, Entry::data_type);
            if let Some(data) = read_if_present(&mut self.sdo, address, data_type)? {
                self.layout.note(address, &data);
            }
        }
        let declared =
            |pdo: &Pdo| dictionary.by_address(Address::index(pdo.communication_index(), 1)).is_some();
        for pdo in Pdo::all().filter(|pdo| pdo.is_transmit()).filter(declared) {
            match read_settings(&mut self.sdo, pdo) {
                Ok(settings) => self.layout.set(pdo, &settings),
                Err(error) if error.kind() == ErrorKind::Refused => self.layout.forget(pdo),
                Err(error) => return Err(error),
            }
        }
        let read = Instant::now();
        (self.outdated, self.write) = (false, None);
        while let Some((arrival, frame)) = self.port.receive_stamped(Duration::ZERO).map_err(link_error)? {
            let time = arrival.saturating_duration_since(self.start);
            if self.transmit_pdo(&frame).is_none() {
                self.handle_service(time, &frame);
            }
            if arrival >= read {
                break;
            }
        }
        Ok(())
    }

    fn note_losses(&mut self, time: Duration) {
        let lost = self.port.lost_frames() - self.lost_frames;
        if lost > 0 {
            (self.lost_frames, self.outdated) = (self.lost_frames + lost, true);
            self.ready.push_back(Event { time, kind: EventKind::Overrun(lost) });
        }
        let silence = self.monitor.poll_event(hbk_od::Instant::ZERO + time);
        self.ready.extend(silence.map(|event| Event { time, kind: EventKind::Node(event) }));
    }

    fn transmit_pdo(&self, frame: &Frame) -> Option<Pdo> {
        self.layout.pdo_on(frame.standard_id()?).filter(|pdo| pdo.is_transmit() && !frame.is_remote())
    }

    fn handle_frame(&mut self, time: Duration, frame: &Frame) -> Result<()> {
        // A PDO between a write and its confirmation may have either layout.
        let changing = self.write.is_some_and(|(object, _)| self.layout.depends_on(object.address()));
        match self.transmit_pdo(frame) {
            None => self.handle_service(time, frame),
            Some(_) if self.outdated || changing => self.read_layout()?,
            Some(pdo) => {
                let readings = self.layout.readings(pdo, frame.data()).ok_or_else(|| {
                    self.outdated = true;
                    Error::new(ErrorKind::Malformed, format_args!("{pdo}: {frame} does not fit its mapping"))
                })?;
                self.ready.push_back(Event { time, kind: EventKind::Pdo { pdo, readings } });
            }
        }
        Ok(())
    }

    fn handle_service(&mut self, time: Duration, frame: &Frame) {
        let kind = match Service::of(frame) {
            _ if frame.standard_id() == self.layout.emergency_id.id() => {
                Emergency::from_frame(frame).map(|emergency| EventKind::Emergency {
                    meaning: self.profile.explain(&emergency),
                    emergency,
                })
            }
            Some(Service::Nmt) => Command::from_frame(frame)
                .filter(|(_, node)| node.is_none_or(|node| node == self.sdo.node))
                .map(|(command, _)| EventKind::Command(command)),
            Some(Service::SdoRequest(_) | Service::SdoReply(_)) => return self.follow_write(frame),
            _ => self.monitor.handle_frame(hbk_od::Instant::ZERO + time, frame).map(EventKind::Node),
        };
        if kind == Some(EventKind::Node(NodeEvent::BootUp)) {
            self.layout.reset();
            // A restart of the whole device also loads its stored format.
            self.outdated = true;
        }
        self.ready.extend(kind.map(|kind| Event { time, kind }));
    }

    fn follow_write(&mut self, frame: &Frame) {
        if matches!(Service::of(frame), Some(Service::SdoRequest(_))) {
            self.write = match Message::from_request(frame) {
                Some(Message::Download(object, Content::Expedited(data))) => Some((object, Some(data))),
                Some(Message::Download(object, _)) => Some((object, None)),
                _ => None,
            };
        } else if let Some(Message::Downloading(confirmed)) = Message::from_reply(frame) {
            let address = confirmed.address();
            match self.write.take() {
                Some((object, Some(data))) if object == confirmed => self.layout.note(address, data.data()),
                _ => self.outdated |= self.layout.depends_on(address),
            }
            // Loading a parameter set, or the factory settings, may change the format.
            let name = self.model.dictionary().by_address(address).map_or("", Entry::name_pattern);
            self.outdated |= ["parameter_set", "restore", "factory"].iter().any(|word| name.contains(word));
        }
    }
}

/// Of all SDO traffic only the node's own writes are kept, so that a curve does not fill the queue.
fn may_concern(node: NodeId, frame: &Frame) -> bool {
    match Service::of(frame) {
        Some(Service::SdoRequest(to)) => {
            to == node && matches!(Message::from_request(frame), Some(Message::Download(..)))
        }
        Some(Service::SdoReply(from)) => {
            from == node && matches!(Message::from_reply(frame), Some(Message::Downloading(_)))
        }
        _ => frame.standard_id().is_some(),
    }
}

impl fmt::Debug for Events {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Events").field("node", &self.sdo.node).finish_non_exhaustive()
    }
}
