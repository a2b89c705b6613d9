//! Network management, and the device end of guarding and heartbeats.
//!
//! | Frame | Identifier | Data |
//! |---|---|---|
//! | Command | 0x000 | command, node (0 for all) |
//! | Boot-up | 0x700 + node | `00` |
//! | Guarding | 0x700 + node, asked for by a remote frame | toggle in bit 7, state |
//! | Heartbeat | 0x700 + node | state |

use core::fmt;

use hbk_od::Instant;

use super::wire::{ERROR_CONTROL, NMT};
use super::{NEVER, NodeId, after};
use crate::Frame;

pub(super) const TOGGLE: u8 = 0x80;

/// What a node takes part in.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum State {
    /// It has just started. This is the state in a boot-up message.
    Initialising = 0,
    /// Only NMT and error control.
    Stopped = 4,
    /// Everything.
    Operational = 5,
    /// Everything but PDOs.
    PreOperational = 127,
}

impl State {
    /// The state in a boot-up, guarding or heartbeat message. The toggle in bit 7 is ignored.
    pub const fn from_byte(byte: u8) -> Option<Self> {
        Some(match byte & !TOGGLE {
            0 => Self::Initialising,
            4 => Self::Stopped,
            5 => Self::Operational,
            127 => Self::PreOperational,
            _ => return None,
        })
    }

    /// Its name, such as `pre-operational`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Initialising => "initialising",
            Self::Stopped => "stopped",
            Self::Operational => "operational",
            Self::PreOperational => "pre-operational",
        }
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// An order of the NMT master. Nodes do not confirm it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Command {
    /// Become operational.
    Start = 0x01,
    /// Stop.
    Stop = 0x02,
    /// Become pre-operational.
    EnterPreOperational = 0x80,
    /// Restart the whole device.
    ResetNode = 0x81,
    /// Restart with the communication objects at their defaults.
    ResetCommunication = 0x82,
}

impl Command {
    /// The frame for one node, or for all if `node` is `None`.
    pub fn frame(self, node: Option<NodeId>) -> Frame {
        Frame::standard(NMT, [self as u8, node.map_or(0, NodeId::get)])
    }

    /// The command in a frame, and its node; `None` in that place means all.
    pub fn from_frame(frame: &Frame) -> Option<(Self, Option<NodeId>)> {
        let (Some(NMT), &[command, node @ 0..=127]) = (frame.standard_id(), frame.data()) else {
            return None;
        };
        let command = match command {
            0x01 => Self::Start,
            0x02 => Self::Stop,
            0x80 => Self::EnterPreOperational,
            0x81 => Self::ResetNode,
            0x82 => Self::ResetCommunication,
            _ => return None,
        };
        Some((command, NodeId::new(node)))
    }

    /// Its name, such as `reset-node`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Stop => "stop",
            Self::EnterPreOperational => "enter-pre-operational",
            Self::ResetNode => "reset-node",
            Self::ResetCommunication => "reset-communication",
        }
    }
}

/// The remote frame that asks a node for its state.
pub fn guarding_request(node: NodeId) -> Frame {
    Frame::remote(node.offset(ERROR_CONTROL), 1)
}

/// A node's state, and its watch on the master.
#[derive(Debug, Clone)]
pub(super) struct Slave {
    pub state: State,
    /// 0x100C, in milliseconds.
    pub guard_time: u16,
    /// 0x100D.
    pub life_time_factor: u8,
    /// 0x100E.
    pub guarding_id: u16,
    /// 0x1016:1: a node in bits 16 to 23, milliseconds below.
    pub consumer: u32,
    /// 0x1017, in milliseconds.
    pub heartbeat_time: u16,
    /// Whether guarding requests or the awaited heartbeat have stayed away.
    pub master_lost: bool,
    /// Runs from the first guarding request or heartbeat on.
    pub life_ends: Instant,
    pub next_heartbeat: Instant,
    toggle: u8,
    asked: bool,
}

impl Slave {
    pub const fn new(node: NodeId) -> Self {
        Self {
            state: State::Initialising,
            guard_time: 0,
            life_time_factor: 0,
            guarding_id: node.offset(ERROR_CONTROL),
            consumer: 0,
            heartbeat_time: 0,
            master_lost: false,
            life_ends: NEVER,
            next_heartbeat: NEVER,
            toggle: 0,
            asked: false,
        }
    }

    pub fn handle_frame(&mut self, now: Instant, id: u16, frame: &Frame) {
        let producer = (self.consumer >> 16) as u8;
        let life_millis = if frame.is_remote() && id == self.guarding_id && self.heartbeat_time == 0 {
            self.asked = true;
            u32::from(self.guard_time) * u32::from(self.life_time_factor)
        } else if matches!(frame.data(), [1..=0xFF]) && id == ERROR_CONTROL + u16::from(producer) {
            self.consumer & 0xFFFF
        } else {
            0
        };
        if life_millis > 0 {
            (self.life_ends, self.master_lost) = (after(now, u64::from(life_millis) * 1000), false);
        }
    }

    /// A changed time takes effect with the next request or heartbeat.
    pub const fn stop_watching(&mut self) {
        (self.life_ends, self.master_lost) = (NEVER, false);
    }

    pub fn poll_transmit(&mut self, now: Instant) -> Option<Frame> {
        if now >= self.life_ends {
            (self.life_ends, self.master_lost) = (NEVER, true);
            if self.state == State::Operational {
                self.state = State::PreOperational;
            }
        }
        let mut byte = self.state as u8;
        if self.state == State::Initialising {
            self.state = State::PreOperational;
        } else if core::mem::take(&mut self.asked) {
            byte |= self.toggle;
            self.toggle ^= TOGGLE;
        } else if now >= self.next_heartbeat {
            self.next_heartbeat = after(now, u64::from(self.heartbeat_time) * 1000);
        } else {
            return None;
        }
        Some(Frame::standard(self.guarding_id, [byte]))
    }

    pub fn deadline(&self) -> Instant {
        self.life_ends.min(self.next_heartbeat)
    }
}
