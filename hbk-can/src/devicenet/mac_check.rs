//! The duplicate MAC ID check: a node asks twice whether its address is taken, and then defends it.

use core::time::Duration;

use hbk_od::Instant;

use super::wire::Kind;
use super::{Node, Outbox};

/// How long DeviceNet has a node wait after each of its two check requests.
pub const MAC_CHECK_WAIT: Duration = Duration::from_secs(1);

/// Whether a node may use the bus.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum NetworkState {
    /// It is checking its MAC ID, and sends nothing else.
    Checking,
    /// The MAC ID is its own.
    Online,
    /// This other node has the MAC ID. It stays silent until it checks again.
    Duplicate(Node),
}

#[derive(Debug, Clone)]
pub(super) struct MacCheck {
    pub node: Node,
    pub state: NetworkState,
    wait: Duration,
    deadline: Instant,
    asked_twice: bool,
}

impl MacCheck {
    pub const fn online(node: Node) -> Self {
        Self {
            node,
            state: NetworkState::Online,
            wait: MAC_CHECK_WAIT,
            deadline: Instant::ZERO,
            asked_twice: true,
        }
    }

    pub fn start(&mut self, now: Instant, wait: Duration, outbox: &mut Outbox) {
        (self.state, self.wait, self.deadline, self.asked_twice) =
            (NetworkState::Checking, wait, now + wait, false);
        self.send(false, outbox);
    }

    /// Takes a check message for this node's MAC ID.
    pub fn handle_message(&mut self, data: &[u8], outbox: &mut Outbox) {
        let Some((other, response)) = Node::parse_check(self.node.mac, data) else { return };
        // Some adapters echo what they send: requests during the check, and responses after it.
        if other == self.node && response == (self.state == NetworkState::Online) {
            return;
        }
        match self.state {
            NetworkState::Online if !response => self.send(true, outbox),
            _ => self.state = NetworkState::Duplicate(other),
        }
    }

    pub fn handle_timeout(&mut self, now: Instant, outbox: &mut Outbox) {
        if self.poll_deadline().is_none_or(|deadline| now < deadline) {
            return;
        }
        if self.asked_twice {
            self.state = NetworkState::Online;
        } else {
            (self.asked_twice, self.deadline) = (true, now + self.wait);
            self.send(false, outbox);
        }
    }

    pub fn poll_deadline(&self) -> Option<Instant> {
        (self.state == NetworkState::Checking).then_some(self.deadline)
    }

    fn send(&self, response: bool, outbox: &mut Outbox) {
        outbox.push(Kind::MacCheck.of(self.node.mac), &[self.node.check_frame(response).data()]);
    }
}
