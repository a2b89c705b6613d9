//! The states and watchdogs of the four connections.

use core::ops::{Index, IndexMut};
use core::time::Duration;

use hbk_od::{Address, Instant, Refusal};

use crate::devicenet::Choice;

/// The explicit connection's expected packet rate until one is set, in milliseconds.
const EXPLICIT_PACKET_RATE: u16 = 2500;
/// The least time that a master has for its first I/O message.
const FIRST_MESSAGE: Duration = Duration::from_secs(10);

/// An instance of class 5.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Instance {
    Explicit = 1,
    Poll,
    Strobe,
    Change,
}

impl Instance {
    pub const ALL: [Self; 4] = [Self::Explicit, Self::Poll, Self::Strobe, Self::Change];

    pub fn from_number(number: u16) -> Option<Self> {
        Self::ALL.into_iter().find(|&instance| instance as u16 == number)
    }

    pub fn within(choice: Choice) -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(move |instance| instance.choice().intersects(choice))
    }

    /// The bits of the allocation choice that concern it.
    pub const fn choice(self) -> Choice {
        match self {
            Self::Explicit => Choice::EXPLICIT,
            Self::Poll => Choice::POLL,
            Self::Strobe => Choice::STROBE,
            Self::Change => Choice::PRODUCING.union(Choice::UNACKNOWLEDGED),
        }
    }

    pub const fn produced_path(self) -> Address {
        Address::path(5, self as u16, 14)
    }

    pub const fn consumed_path(self) -> Address {
        Address::path(5, self as u16, 16)
    }
}

/// Attribute 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum State {
    #[default]
    NonExistent = 0,
    Configuring = 1,
    Established = 3,
    TimedOut = 4,
    DeferredDelete = 5,
}

/// Attribute 12.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Action {
    #[default]
    TimeOut = 0,
    Delete = 1,
    Reset = 2,
    DeferredDelete = 3,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Connection {
    pub state: State,
    pub action: Action,
    /// In milliseconds.
    pub packet_rate: u16,
    /// In milliseconds.
    pub inhibit_time: u16,
    /// The master sends nothing on it, so it has no watchdog.
    silent: bool,
    deadline: Option<Instant>,
}

impl Connection {
    pub fn allocated(instance: Instance, now: Instant, silent: bool) -> Self {
        let mut connection = Self { state: State::Configuring, silent, ..Self::default() };
        if instance == Instance::Explicit {
            (connection.action, connection.packet_rate) = (Action::Delete, EXPLICIT_PACKET_RATE);
            connection.establish(now, Duration::ZERO);
        }
        connection
    }

    /// Restarts the watchdog, and says whether the connection takes messages.
    pub fn handle_traffic(&mut self, now: Instant) -> bool {
        let open = matches!(self.state, State::Established | State::DeferredDelete);
        if open {
            self.establish(now, Duration::ZERO);
        }
        open
    }

    pub fn set_packet_rate(&mut self, now: Instant, milliseconds: u16) -> Result<(), Refusal> {
        let least = match self.state {
            State::NonExistent | State::TimedOut => return Err(Refusal::DeviceState),
            State::Configuring => FIRST_MESSAGE,
            State::Established | State::DeferredDelete => Duration::ZERO,
        };
        self.packet_rate = milliseconds;
        self.establish(now, least);
        Ok(())
    }

    pub fn set_action(&mut self, instance: Instance, code: u16) -> Result<(), Refusal> {
        self.action = match (code, instance == Instance::Explicit) {
            _ if self.state == State::NonExistent => return Err(Refusal::DeviceState),
            (0, false) => Action::TimeOut,
            (1, _) => Action::Delete,
            (2, false) => Action::Reset,
            (3, true) => Action::DeferredDelete,
            _ => return Err(Refusal::InvalidValue),
        };
        Ok(())
    }

    fn establish(&mut self, now: Instant, least: Duration) {
        let silence = Duration::from_millis(4 * u64::from(self.packet_rate));
        self.state = State::Established;
        self.deadline = (self.packet_rate > 0 && !self.silent).then(|| now + silence.max(least));
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Connections([Connection; 4]);

impl Connections {
    /// Runs the watchdogs, and returns the connections that are to be deleted.
    pub fn handle_timeout(&mut self, now: Instant) -> Choice {
        let mut deleted = Choice::empty();
        for instance in Instance::ALL {
            let connection = &mut self[instance];
            if connection.deadline.take_if(|deadline| *deadline <= now).is_some() {
                match connection.action {
                    Action::TimeOut => connection.state = State::TimedOut,
                    Action::Delete => deleted |= instance.choice(),
                    Action::Reset => connection.establish(now, Duration::ZERO),
                    Action::DeferredDelete => connection.state = State::DeferredDelete,
                }
            }
        }
        deleted
    }

    pub fn poll_deadline(&self) -> Option<Instant> {
        self.0.iter().filter_map(|connection| connection.deadline).min()
    }

    /// Whether no connection is established.
    pub fn is_abandoned(&self) -> bool {
        self.0.iter().all(|connection| connection.state != State::Established)
    }
}

impl Index<Instance> for Connections {
    type Output = Connection;

    fn index(&self, instance: Instance) -> &Connection {
        &self.0[instance as usize - 1]
    }
}

impl IndexMut<Instance> for Connections {
    fn index_mut(&mut self, instance: Instance) -> &mut Connection {
        &mut self.0[instance as usize - 1]
    }
}
