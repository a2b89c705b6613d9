//! A bus that misbehaves on purpose, under virtual time.

use core::time::Duration;
use std::collections::BTreeMap;

use hbk_od::Instant;

use crate::Frame;

/// How often a [`FaultyBus`] misbehaves. The default is never.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Faults {
    drop: f64,
    double: f64,
    delay: f64,
    longest_delay: Duration,
    reorder: bool,
}

impl Faults {
    /// Loses this share of the frames, from 0 to 1.
    pub const fn dropping(mut self, share: f64) -> Self {
        self.drop = share;
        self
    }

    /// Delivers this share of the frames twice in a row, as CAN does after an error in the last bit.
    pub const fn doubling(mut self, share: f64) -> Self {
        self.double = share;
        self
    }

    /// Holds this share of the frames back for up to `longest`. The sender's later frames wait behind.
    pub const fn delaying(mut self, share: f64, longest: Duration) -> Self {
        (self.delay, self.longest_delay) = (share, longest);
        self
    }

    /// Lets a sender's later frames overtake one that is held back.
    pub const fn reordering(mut self) -> Self {
        self.reorder = true;
        self
    }
}

/// Carries frames between state machines in a test. The same seed gives the same faults.
///
/// Give it frames with `handle_frame`, move the time to the earliest deadline of the bus and the
/// stations, and hand whatever `poll_frame` returns to every station but its sender.
#[derive(Debug, Clone)]
pub struct FaultyBus {
    faults: Faults,
    random: fastrand::Rng,
    /// By time of arrival, then by order of sending.
    in_flight: BTreeMap<(Instant, u64), (usize, Frame)>,
    sent: u64,
}

impl FaultyBus {
    /// The time that a frame takes without a fault: eight bytes at 1 Mbit/s.
    pub const FRAME_TIME: Duration = Duration::from_micros(125);

    /// An empty bus.
    pub fn new(seed: u64, faults: Faults) -> Self {
        Self { faults, random: fastrand::Rng::with_seed(seed), in_flight: BTreeMap::new(), sent: 0 }
    }

    /// Changes the faults for the frames to come.
    pub const fn set_faults(&mut self, faults: Faults) {
        self.faults = faults;
    }

    /// Takes a frame from the station that the caller numbers `sender`.
    pub fn handle_frame(&mut self, now: Instant, sender: usize, frame: Frame) {
        if self.random.f64() < self.faults.drop {
            return;
        }
        let mut arrival = now + Self::FRAME_TIME;
        if self.random.f64() < self.faults.delay {
            let longest = (Instant::ZERO + self.faults.longest_delay).as_micros();
            arrival += Duration::from_micros(self.random.u64(..=longest));
        }
        if !self.faults.reorder {
            let ahead = self.in_flight.iter().rev().find(|(_, (from, _))| *from == sender);
            arrival = ahead.map_or(arrival, |((time, _), _)| arrival.max(*time));
        }
        for _ in 0..=u8::from(self.random.f64() < self.faults.double) {
            self.in_flight.insert((arrival, self.sent), (sender, frame));
            self.sent += 1;
        }
    }

    /// The next frame that has arrived by `now`, with its sender.
    pub fn poll_frame(&mut self, now: Instant) -> Option<(usize, Frame)> {
        self.in_flight.first_entry().filter(|first| first.key().0 <= now).map(|first| first.remove())
    }

    /// When the next frame arrives.
    pub fn poll_deadline(&self) -> Option<Instant> {
        self.in_flight.keys().next().map(|(arrival, _)| *arrival)
    }
}
