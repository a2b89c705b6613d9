//! A whole CANopen device: it hands each frame to its service.

use hbk_od::{Instant, ObjectServer};

use super::emcy::{MASTER_LOST, SHORT_PDO};
use super::nmt::{Command, State};
use super::objects::{Communication, Overlay};
use super::pdo::{Pdo, Slot};
use super::{NodeId, Profile, after, sdo};
use crate::Frame;

/// How often the device's errors and PDO settings are looked at, besides after each write.
const WATCH_MICROS: u64 = 10_000;

/// Puts any [`ObjectServer`] on CANopen: SDO, NMT with guarding and heartbeats, SYNC, EMCY and PDOs.
///
/// After each `handle_frame`, and when `poll_deadline` has come, send what `poll_transmit` returns
/// until it returns `None`. The first frame is the boot-up message.
///
/// ```
/// use hbk_can::Frame;
/// use hbk_can::canopen::{Node, NodeId, Profile};
/// use hbk_od::{Access, Address, DataType, Description, Instant, ObjectServer, Refusal, Value};
///
/// struct Thermometer;
///
/// impl ObjectServer for Thermometer {
///     fn describe(&self, address: Address) -> Result<Description, Refusal> {
///         let description = Description::new(DataType::I16, Access::ReadOnly, 2).with_mappable(true);
///         if address == Address::index(0x2000, 0) { Ok(description) } else { Err(Refusal::NoSuchObject) }
///     }
///     fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
///         self.describe(address).and_then(|_| Value::I16(21).serve(offset, buffer))
///     }
///     fn write(&mut self, address: Address, _: &[u8]) -> Result<(), Refusal> {
///         self.describe(address).and(Err(Refusal::ReadOnly))
///     }
/// }
///
/// static PROFILE: Profile = Profile::new();
/// let (mut node, now) = (Node::new(NodeId::new(3).unwrap(), &PROFILE), Instant::ZERO);
/// assert_eq!(node.poll_transmit(now, &mut Thermometer), Some(Frame::standard(0x703, [0])));
///
/// node.handle_frame(now, &"603#4000200000000000".parse().unwrap(), &mut Thermometer);
/// assert_eq!(node.poll_transmit(now, &mut Thermometer), "583#4B00200015000000".parse().ok());
/// ```
#[derive(Debug, Clone)]
#[repr(C)] // Small fields first, where Thumb's short instructions reach them.
pub struct Node {
    restart: bool,
    reply: Option<sdo::Encoded>,
    communication: Communication,
    sdo: sdo::Server,
}

impl Node {
    /// A node that has just been switched on.
    pub const fn new(id: NodeId, profile: &'static Profile) -> Self {
        Self {
            restart: false,
            reply: None,
            communication: Communication::new(id, profile),
            sdo: sdo::Server::new(id),
        }
    }

    /// Its node id.
    pub const fn id(&self) -> NodeId {
        self.communication.id
    }

    /// Its NMT state.
    pub const fn state(&self) -> State {
        self.communication.nmt.state
    }

    /// The device's objects with the node's live communication objects in front, as SDO sees them.
    /// Serve the device's other buses through this, and poll the node after a write.
    pub fn objects<'a, S: ObjectServer>(&'a mut self, device: &'a mut S) -> impl ObjectServer + 'a {
        Overlay { communication: &mut self.communication, device }
    }

    /// Takes any frame from the bus.
    #[inline]
    pub fn handle_frame<S: ObjectServer>(&mut self, now: Instant, frame: &Frame, device: &mut S) {
        if !self.sdo.accepts(frame) {
            self.handle_other(now, frame, device);
        } else if self.state() != State::Stopped {
            let mut objects = Overlay { communication: &mut self.communication, device };
            self.reply = self.sdo.answer(now, frame, &mut objects);
        }
    }

    /// The next frame to send.
    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub fn poll_transmit<S: ObjectServer>(&mut self, now: Instant, device: &mut S) -> Option<Frame> {
        if self.reply.is_some() && self.state() != State::Initialising {
            return self.reply.take().map(|reply| self.sdo.frame(reply));
        }
        if now >= self.communication.quiet_until
            && let Some(frame) = self.poll_services(now, device)
        {
            return Some(frame);
        }
        self.sdo.poll_transmit(now)
    }

    /// When `poll_transmit` is due, at the latest. It is never more than 10 ms away, because the
    /// node looks for the device's errors.
    pub fn poll_deadline(&self) -> Instant {
        let services = if self.reply.is_some() { Instant::ZERO } else { self.communication.quiet_until };
        services.min(self.sdo.awaited_until())
    }

    /// Whether the master has ordered the whole device to restart since the last call. The node has
    /// then reset itself; the device is the caller's to restart.
    pub fn poll_restart(&mut self) -> bool {
        core::mem::take(&mut self.restart)
    }

    #[inline(never)]
    fn handle_other(&mut self, now: Instant, frame: &Frame, device: &mut dyn ObjectServer) {
        let Some(id) = frame.standard_id() else { return };
        if let Some((command, node)) = Command::from_frame(frame)
            && node.is_none_or(|node| node == self.id())
        {
            self.obey(command);
        }
        let communication = &mut self.communication;
        communication.quiet_until = Instant::ZERO;
        communication.nmt.handle_frame(now, id, frame);
        if communication.nmt.state != State::Operational {
            return;
        }
        // A SYNC may carry a counter.
        let sync = id == communication.sync_id as u16 && !frame.is_remote() && frame.data().len() <= 1;
        // Receive PDOs go first, so that what is sampled at a SYNC shows their effect.
        for &position in &[1u8, 3, 5, 7, 0, 2, 4, 6] {
            let pdo = Pdo::at(position.into());
            let slot = &mut communication.pdos[pdo.position()];
            let addressed = slot.id() == Some(id) && frame.is_remote() == pdo.is_transmit();
            match pdo.is_transmit() {
                true if sync => slot.handle_sync(device),
                true if addressed => slot.handle_request(device),
                false if sync => slot.apply(device),
                false if addressed => {
                    let complete = slot.handle_data(frame, device);
                    communication.emcy.set(communication.profile, SHORT_PDO, !complete);
                }
                _ => {}
            }
        }
    }

    fn obey(&mut self, command: Command) {
        let state = match command {
            Command::Start => State::Operational,
            Command::Stop => State::Stopped,
            Command::EnterPreOperational => State::PreOperational,
            Command::ResetNode | Command::ResetCommunication => {
                self.restart |= command == Command::ResetNode;
                self.communication.reset();
                State::Initialising
            }
        };
        if matches!(state, State::Initialising | State::Stopped) {
            self.sdo.reset(self.id());
            self.reply = None;
        }
        // Nothing comes before the boot-up message.
        if self.state() != state && self.state() != State::Initialising {
            self.communication.nmt.state = state;
            self.communication.pdos.iter_mut().for_each(Slot::restart);
            self.communication.wake();
        }
    }

    #[inline(never)]
    fn poll_services(&mut self, now: Instant, device: &mut dyn ObjectServer) -> Option<Frame> {
        let communication = &mut self.communication;
        if now >= communication.next_watch {
            communication.next_watch = after(now, WATCH_MICROS);
            communication.watch(device);
        }
        if let Some(frame) = communication.nmt.poll_transmit(now) {
            return Some(frame);
        }
        let state = communication.nmt.state;
        communication.emcy.set(communication.profile, MASTER_LOST, communication.nmt.master_lost);
        if state != State::Stopped
            && let Some(frame) = communication.emcy.poll_transmit(communication.profile)
        {
            return Some(frame);
        }
        let mut deadline = communication.next_watch.min(communication.nmt.deadline());
        if state == State::Operational {
            for [slot, _] in communication.pdos.as_chunks_mut().0 {
                if let Some(frame) = slot.poll_transmit(now, communication.send_rate, device) {
                    return Some(frame);
                }
                deadline = deadline.min(slot.deadline(communication.send_rate));
            }
        }
        communication.quiet_until = deadline;
        None
    }
}
