//! The host end of node guarding and heartbeats.

use core::time::Duration;

use hbk_od::Instant;

use super::nmt::{State, TOGGLE, guarding_request};
use super::wire::ERROR_CONTROL;
use super::{NEVER, NodeId, unless_never};
use crate::Frame;

/// A change that a [`Monitor`] has noticed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum NodeEvent {
    /// The node has restarted, and is pre-operational with its default PDOs.
    BootUp,
    /// The node is seen for the first time, is back, or has changed its state.
    State(State),
    /// The node has been silent for its life time, or no longer alternates its toggle bit.
    Lost,
}

/// Watches that one node is alive.
///
/// Give every frame to `handle_frame`. When `poll_deadline` has come, send what `poll_transmit`
/// returns and call `poll_event`.
#[derive(Debug, Clone)]
pub struct Monitor {
    node: NodeId,
    /// `None` for heartbeats.
    guard_time: Option<Duration>,
    life_time: Duration,
    next_request: Instant,
    life_ends: Instant,
    last_toggle: Option<u8>,
    state: Option<State>,
}

impl Monitor {
    /// Asks the node every `guard_time`, at least 1 ms. It is lost after `life_time_factor` such
    /// times without a good answer, at least one.
    pub fn guarding(now: Instant, node: NodeId, guard_time: Duration, life_time_factor: u8) -> Self {
        let guard_time = guard_time.max(Duration::from_millis(1));
        // The half keeps the end from falling on the very moment of an answer.
        let life_time =
            guard_time.saturating_mul(life_time_factor.max(1).into()).saturating_add(guard_time / 2);
        Self { guard_time: Some(guard_time), next_request: now, ..Self::heartbeat(now, node, life_time) }
    }

    /// Only listens. The node is lost after `timeout` without a heartbeat.
    pub fn heartbeat(now: Instant, node: NodeId, timeout: Duration) -> Self {
        Self {
            node,
            guard_time: None,
            life_time: timeout,
            next_request: NEVER,
            life_ends: now + timeout,
            last_toggle: None,
            state: None,
        }
    }

    /// The node's last known state; `None` before its first sign of life and while it is lost.
    pub const fn state(&self) -> Option<State> {
        self.state
    }

    /// Takes any frame from the bus.
    pub fn handle_frame(&mut self, now: Instant, frame: &Frame) -> Option<NodeEvent> {
        let &byte =
            frame.data().first().filter(|_| frame.standard_id() == Some(self.node.offset(ERROR_CONTROL)))?;
        let state = State::from_byte(byte)?;
        if state == State::Initialising {
            (self.state, self.last_toggle) = (Some(State::PreOperational), None);
            self.life_ends = now + self.life_time;
            return Some(NodeEvent::BootUp);
        }
        if self.guard_time.is_some() && self.last_toggle.replace(byte & TOGGLE) == Some(byte & TOGGLE) {
            return None;
        }
        self.life_ends = now + self.life_time;
        (self.state.replace(state) != Some(state)).then_some(NodeEvent::State(state))
    }

    /// The next guarding request.
    pub fn poll_transmit(&mut self, now: Instant) -> Option<Frame> {
        let guard_time = self.guard_time.filter(|_| now >= self.next_request)?;
        self.next_request = now + guard_time;
        Some(guarding_request(self.node))
    }

    /// [`NodeEvent::Lost`], once each time that the life time runs out.
    pub fn poll_event(&mut self, now: Instant) -> Option<NodeEvent> {
        (now >= self.life_ends).then(|| {
            (self.life_ends, self.state) = (NEVER, None);
            NodeEvent::Lost
        })
    }

    /// When there is something to poll.
    pub fn poll_deadline(&self) -> Option<Instant> {
        unless_never(self.next_request.min(self.life_ends))
    }
}
