//! Change-of-state and cyclic messages, and their acknowledgement.

use core::time::Duration;

use hbk_od::Instant;

use super::IoData;
use super::connection::Connection;
use crate::devicenet::Choice;

/// How often the inputs are looked at for a change, in milliseconds.
const SCAN_PERIOD: u16 = 10;

#[derive(Debug, Clone)]
pub(super) struct Production {
    /// How long to wait for an acknowledgement, in milliseconds.
    pub acknowledge_timer: u16,
    pub retry_limit: u16,
    /// `None` before the first message.
    sent: Option<IoData>,
    /// When the inputs go out even if they are the same.
    repeat: Option<Instant>,
    scan: Option<Instant>,
    /// When the last message goes out again, and how often it still may.
    retry: Option<(Instant, u16)>,
}

impl Default for Production {
    fn default() -> Self {
        Self { acknowledge_timer: 16, retry_limit: 1, sent: None, repeat: None, scan: None, retry: None }
    }
}

impl Production {
    pub fn handle_acknowledge(&mut self) {
        self.retry = None;
    }

    /// Sends at once, and counts the packet rate from there.
    pub fn restart(&mut self) {
        self.sent = None;
    }

    /// The message that is due on an established connection.
    pub fn poll(
        &mut self,
        now: Instant,
        choice: Choice,
        connection: &Connection,
        inputs: impl FnOnce() -> IoData,
    ) -> Option<&[u8]> {
        let after = |start: Instant, milliseconds: u16| start + Duration::from_millis(milliseconds.into());
        let due = |time: Option<Instant>| time.filter(|&time| time <= now);
        let scan_in =
            |milliseconds| choice.contains(Choice::CHANGE_OF_STATE).then(|| after(now, milliseconds));
        let repeat = due(self.repeat);
        if self.sent.is_none() || repeat.is_some() || due(self.scan).is_some() {
            let inputs = inputs();
            self.scan = scan_in(SCAN_PERIOD);
            if repeat.is_some() || self.sent.as_ref() != Some(&inputs) {
                let rate = connection.packet_rate;
                // Counting from when it was due keeps a cyclic rate from drifting.
                let next = repeat.map(|time| after(time, rate)).filter(|&next| next > now);
                self.repeat = (rate > 0).then(|| next.unwrap_or(after(now, rate)));
                self.scan = scan_in(SCAN_PERIOD.max(connection.inhibit_time));
                self.retry = (!choice.contains(Choice::UNACKNOWLEDGED) && self.retry_limit > 0)
                    .then(|| (after(now, self.acknowledge_timer), self.retry_limit));
                return Some(self.sent.insert(inputs));
            }
        }
        let (_, left) = self.retry.take_if(|(time, _)| *time <= now)?;
        self.retry = (left > 1).then(|| (after(now, self.acknowledge_timer), left - 1));
        self.sent.as_deref()
    }

    pub fn poll_deadline(&self) -> Option<Instant> {
        [self.repeat, self.scan, self.retry.map(|(time, _)| time)].into_iter().flatten().min()
    }
}
