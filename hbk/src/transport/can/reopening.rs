//! A link that is opened again after it broke.

use std::io;
use std::sync::Arc;
use std::time::{Duration, Instant};

use hbk_can::Frame;
use hbk_can::phy::Link;
use parking_lot::{Condvar, Mutex};

use super::link_error;
use super::target::Target;
use crate::Result;

/// How often a link that is only listened to is tried again.
const RETRY_INTERVAL: Duration = Duration::from_millis(500);

/// A failure is reported once. The next frame to be sent opens the link anew; none is sent twice.
pub(super) struct Reopening {
    target: Target,
    state: Mutex<State>,
    reopened: Condvar,
}

enum State {
    Open(Arc<dyn Link>),
    /// With the time of the last attempt.
    Broken(Instant),
}

impl Reopening {
    pub fn open(target: Target, timeout: Duration) -> Result<Self> {
        let link = target.open(timeout).map_err(link_error)?;
        Ok(Self { target, state: Mutex::new(State::Open(link)), reopened: Condvar::new() })
    }

    fn link(&self, state: &mut State, timeout: Duration) -> io::Result<Arc<dyn Link>> {
        if let State::Open(link) = state {
            return Ok(Arc::clone(link));
        }
        let link = self.target.open(timeout).inspect_err(|_| *state = State::Broken(Instant::now()))?;
        *state = State::Open(Arc::clone(&link));
        self.reopened.notify_all();
        Ok(link)
    }

    /// Says whether `link` was still the one in use.
    fn give_up(&self, link: &Arc<dyn Link>) -> bool {
        let mut state = self.state.lock();
        let current = matches!(&*state, State::Open(open) if Arc::ptr_eq(open, link));
        if current {
            *state = State::Broken(Instant::now());
        }
        current
    }
}

impl Link for Reopening {
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
        let link = self.link(&mut self.state.lock(), timeout)?;
        let outcome = link.send(frame, timeout);
        if outcome.as_ref().is_err_and(|error| error.kind() != io::ErrorKind::TimedOut) {
            self.give_up(&link);
        }
        outcome
    }

    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
        let mut state = self.state.lock();
        let resting =
            matches!(*state, State::Broken(tried) if timeout.is_zero() || tried.elapsed() < RETRY_INTERVAL);
        let Some(Ok(link)) = (!resting).then(|| self.link(&mut state, timeout)) else {
            self.reopened.wait_for(&mut state, timeout);
            return Ok(None);
        };
        drop(state);
        link.receive(timeout).or_else(|error| if self.give_up(&link) { Err(error) } else { Ok(None) })
    }
}
