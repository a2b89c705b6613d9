//! The master's one record access: a request, then polls until the response comes.

use core::time::Duration;

use hbk_od::{Failure, Instant};

use super::Fault;
use crate::Payload;
use crate::dpv1::{Request, Response};
use crate::wire::Status;

/// The pause between two polls that found the slave still at work.
const POLL_INTERVAL: Duration = Duration::from_millis(2);

/// The data that was read, empty after a write.
pub(super) type Outcome = Result<Payload, Failure<Fault>>;

#[derive(Debug, Clone)]
struct Wanted {
    pdu: Payload,
    deadline: Instant,
    /// The slave has turned it away unseen once.
    bounced: bool,
}

/// The request that the slave is working on.
#[derive(Debug, Clone, Copy)]
struct AtSlave {
    /// Its caller still waits for it. If not, its response is fetched and dropped, or the next
    /// request would get it.
    wanted: bool,
    acknowledged: bool,
    next_poll: Instant,
    sent: Instant,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Job {
    wanted: Option<Wanted>,
    at_slave: Option<AtSlave>,
    outcome: Option<Outcome>,
}

impl Job {
    pub const fn is_busy(&self) -> bool {
        self.wanted.is_some()
    }

    pub fn start(&mut self, pdu: Payload, deadline: Instant) {
        self.outcome = None;
        self.wanted = Some(Wanted { pdu, deadline, bounced: false });
    }

    pub const fn take_outcome(&mut self) -> Option<Outcome> {
        self.outcome.take()
    }

    /// When its caller stops waiting.
    pub fn deadline(&self) -> Option<Instant> {
        self.wanted.as_ref().map(|wanted| wanted.deadline)
    }

    /// When it next needs the line.
    pub fn due(&self) -> Option<Instant> {
        self.at_slave.map(|open| open.next_poll).or(self.wanted.as_ref().map(|_| Instant::ZERO))
    }

    /// Whether the slave has sat on an abandoned request for so long that only a start-up ends it.
    pub fn is_stuck(&self, now: Instant, patience: Duration) -> bool {
        self.at_slave.is_some_and(|open| !open.wanted && now - open.sent >= patience)
    }

    /// The data of its next frame: the request, or nothing for a poll.
    pub fn next_frame(&mut self, now: Instant) -> &[u8] {
        match (self.at_slave, &self.wanted) {
            (None, Some(wanted)) => {
                self.at_slave =
                    Some(AtSlave { wanted: true, acknowledged: false, next_poll: now, sent: now });
                &wanted.pdu
            }
            _ => &[],
        }
    }

    pub fn finish(&mut self, outcome: Outcome) {
        if self.wanted.take().is_some() {
            self.outcome = Some(outcome);
        }
        if let Some(open) = &mut self.at_slave {
            open.wanted = false;
        }
    }

    pub fn handle_data(&mut self, now: Instant, pdu: &[u8]) {
        let Some(open) = &mut self.at_slave else { return };
        if pdu.is_empty() {
            if core::mem::replace(&mut open.acknowledged, true) {
                open.next_poll = now + POLL_INTERVAL;
            }
        } else if self.at_slave.take().is_some_and(|open| open.wanted)
            && let Some(wanted) = &self.wanted
        {
            self.finish(interpret(&wanted.pdu, pdu));
        }
    }

    /// A negative reply to one of its frames.
    pub fn handle_negative(&mut self, now: Instant, status: Status, repeated: bool) {
        let Some(open) = &mut self.at_slave else { return };
        if open.acknowledged {
            open.next_poll = now + POLL_INTERVAL;
        } else if self.at_slave.take().is_some_and(|open| open.wanted)
            && let Some(wanted) = &mut self.wanted
            // A slave that has restarted turns the request away unseen, so it can wait for the start-up.
            && (status != Status::NO_SERVICE || repeated || core::mem::replace(&mut wanted.bounced, true))
        {
            self.finish(Err(Failure::Link(Fault::Negative(status))));
        }
    }

    /// The slave has forgotten its request, which may or may not have taken effect.
    pub fn handle_restart(&mut self, failure: Failure<Fault>) {
        if self.at_slave.take().is_some_and(|open| open.wanted) {
            self.finish(Err(failure));
        }
    }
}

fn interpret(request: &[u8], response: &[u8]) -> Outcome {
    let response = Response::parse(response).ok_or(Failure::Malformed("the reply is no DPV1 response"))?;
    if !Request::parse(request).is_ok_and(|request| request.is_answered_by(&response)) {
        return Err(Failure::Malformed("the DPV1 response is for another record, function or length"));
    }
    match response {
        Response::Read(_, data) => Ok(data.iter().copied().collect()),
        Response::Written(..) => Ok(Payload::new()),
        Response::Refused(_, error) => Err(error.into()),
    }
}
