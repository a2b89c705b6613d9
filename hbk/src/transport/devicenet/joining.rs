//! Becoming a slave's master: a MAC ID of our own, and then the allocation.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use hbk_can::devicenet::{self, Choice, MAC_CHECK_WAIT, MacId, Node, Request};
use hbk_od::Failure;
use parking_lot::Mutex;

use super::{Explicit, Session};
use crate::transport::can::CanBus;
use crate::{Error, ErrorKind, Result};

/// No vendor has this ID, and this library is no vendor's product.
pub(super) const NO_VENDOR: u16 = 0;
/// Nodes answer a check at once, so the standard's second would only slow every command down.
const CHECK_WAIT: Duration = Duration::from_millis(50);
/// By custom 63 is for a new device, 62 for a tool, and the PLC has one of the lowest.
const FIRST_CHOICE: u8 = 62;
/// A slave that has just been switched on is deaf for two seconds, so it is asked again this often.
const ASK_AGAIN: Duration = Duration::from_millis(250);

/// The sessions of this process on one bus. They share one MAC ID, unless a URL names another.
#[derive(Default)]
pub(crate) struct Sessions(Mutex<Vec<Weak<Session>>>);

pub(super) struct Joining {
    pub slave: MacId,
    /// `None` takes a free one.
    pub master: Option<MacId>,
    pub check_wait: Duration,
    timeout: Duration,
}

impl Joining {
    pub const fn new(slave: MacId, timeout: Duration) -> Self {
        Self { slave, master: None, check_wait: CHECK_WAIT, timeout }
    }

    pub fn join(&self, bus: &CanBus) -> Result<Explicit> {
        self.try_join(bus)?.map_err(|conflict| Error::new(ErrorKind::State, conflict))
    }

    /// The inner error says that another master has the slave, or our MAC ID.
    pub fn try_join(&self, bus: &CanBus) -> Result<Result<Explicit, devicenet::Error>> {
        let session = match self.session(bus)? {
            Ok(session) => session,
            Err(taken) => return Ok(Err(taken)),
        };
        let mut outcome = self.allocate(&session)?;
        // A program that was killed has left its connections behind. That it is gone is sure only after
        // the full check. A MAC ID that the user chose may be that of a controller which answers no checks.
        if outcome == Err(devicenet::Error::OwnedByNamesake) && self.master.is_none() {
            outcome = match session.check_mac(MAC_CHECK_WAIT)? {
                Some(_) => Err(devicenet::Error::Owned),
                None => {
                    session.release_each(Choice::all(), self.timeout);
                    self.allocate(&session)?
                }
            };
        }
        Ok(outcome.map(|()| Explicit { session, timeout: self.timeout }))
    }

    fn session(&self, bus: &CanBus) -> Result<Result<Arc<Session>, devicenet::Error>> {
        let mut sessions = bus.devicenet_sessions().0.lock();
        sessions.retain(|session| session.strong_count() > 0);
        let suits = |session: &Arc<Session>| {
            session.is_online()
                && self.master.map_or(session.node.mac != self.slave, |mac| mac == session.node.mac)
        };
        let ours: Vec<_> = sessions.iter().filter_map(Weak::upgrade).filter(suits).collect();
        let session = match (ours.iter().find(|session| session.slave == self.slave), ours.first()) {
            (Some(same), _) => return Ok(Ok(Arc::clone(same))),
            (None, Some(sibling)) => Ok(Session::start(bus, sibling.node, self.slave)?),
            (None, None) => self.first_session(bus)?,
        };
        Ok(session.map(Arc::new).inspect(|session| sessions.push(Arc::downgrade(session))))
    }

    fn first_session(&self, bus: &CanBus) -> Result<Result<Session, devicenet::Error>> {
        let mut others: Vec<_> = MacId::all().filter(|mac| mac.get() < FIRST_CHOICE).rev().collect();
        // Two programs that start together must not step down in unison.
        others.get_mut(..8).map(fastrand::shuffle);
        let candidates = match self.master {
            Some(mac) => vec![mac],
            None => {
                MacId::new(FIRST_CHOICE).into_iter().chain(others).filter(|&mac| mac != self.slave).collect()
            }
        };
        let mut taken = devicenet::Error::Invalid("no MAC ID is free");
        for mac in candidates {
            let session = Session::start(bus, Node::new(mac, NO_VENDOR, fastrand::u32(..)), self.slave)?;
            match session.check_mac(self.check_wait)? {
                None => return Ok(Ok(session)),
                Some(other) => taken = devicenet::Error::DuplicateMac(other),
            }
        }
        Ok(Err(taken))
    }

    fn allocate(&self, session: &Session) -> Result<Result<(), devicenet::Error>> {
        let start = Instant::now();
        while !session.is_connected() {
            let left = self.timeout.saturating_sub(start.elapsed());
            match session.try_ask(Request::Allocate(Choice::EXPLICIT), left.min(ASK_AGAIN))? {
                Ok(_) => break,
                Err(devicenet::Error::Timeout) if left > ASK_AGAIN => {}
                Err(devicenet::Error::Timeout) => {
                    return Err(Error::from(Failure::<std::io::Error>::Timeout)
                        .hint("check the MAC ID and the bit rate"));
                }
                // Another thread has been quicker.
                Err(devicenet::Error::OwnedByNamesake) if session.is_connected() => {}
                Err(error) => {
                    return match error.into_failure(|conflict| conflict) {
                        Failure::Link(conflict) => Ok(Err(conflict)),
                        failure => Err(failure.into()),
                    };
                }
            }
        }
        Ok(Ok(()))
    }
}
