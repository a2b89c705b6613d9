//! One I/O connection on DeviceNet: it selects its formats, and opens again whenever they may have changed.

use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use hbk_can::devicenet::{Choice, Request};
use hbk_od::digiclip::{self as od, Assembly, DICTIONARY, OutputFormat};
use hbk_od::{Address, DataType};

use super::{Control1, Control2, Trigger};
use crate::transport::devicenet::{Explicit, Session};
use crate::{Device, Error, ErrorKind, Result, interrupt};

/// The expected packet rate of polls and strobes, in milliseconds. Without one, a program that is killed
/// would keep the device for good.
const PACKET_RATE: u16 = 2500;
/// After this long a pause the device's watchdog may have ended the connection.
const LONGEST_PAUSE: Duration = Duration::from_millis(2000);
/// How late a message of the device's own may be before the connection is taken to have timed out.
const LATE: Duration = Duration::from_millis(500);

pub(super) struct IoConnection {
    /// Weak, so that closing the device releases it.
    session: Weak<Session>,
    timeout: Duration,
    choice: Choice,
    packet_rate: u16,
    assembly: Assembly,
    /// The attributes of class 199 that were changed, with the codes they had.
    replaced: Vec<(Address, u8)>,
    /// `None` if the connection must be opened.
    open: Option<Open>,
}

#[derive(Clone, Copy)]
struct Open {
    io_setup: u64,
    decimals: u8,
    controls: [u8; 2],
    last_used: Instant,
}

impl IoConnection {
    pub fn open(link: &Explicit, trigger: Trigger, assembly: Assembly) -> Result<Self> {
        let (choice, packet_rate) = match trigger {
            Trigger::Poll => (Choice::POLL, PACKET_RATE),
            Trigger::Strobe => (Choice::STROBE, PACKET_RATE),
            Trigger::Cyclic(interval) => (Choice::CYCLIC, interval.as_millis() as u16),
            Trigger::ChangeOfState(interval) => (Choice::CHANGE_OF_STATE, interval.as_millis() as u16),
        };
        let mut claimed = link.session.claimed.lock();
        if claimed.intersects(if is_asked(choice) {
            choice
        } else {
            Choice::CYCLIC | Choice::CHANGE_OF_STATE
        }) {
            return Err(Error::new(ErrorKind::State, "another stream has this connection open"));
        }
        *claimed |= choice;
        drop(claimed);
        let session = Arc::downgrade(&link.session);
        let mut connection = Self {
            session,
            timeout: link.timeout,
            choice,
            packet_rate,
            assembly,
            replaced: Vec::new(),
            open: None,
        };
        connection.open = Some(connection.establish(&link.session)?);
        Ok(connection)
    }

    /// The next inputs, and the decimal places that hold for them.
    pub fn receive(
        &mut self,
        device: &Device,
        controls: Option<(Control1, Control2)>,
    ) -> Result<(Vec<u8>, u8)> {
        let mut waiting_since = Instant::now();
        let mut reopened = false;
        loop {
            interrupt::check()?;
            let session = self.session.upgrade().filter(|_| !device.is_closed());
            let session = session.ok_or_else(|| Error::new(ErrorKind::Closed, "the connection is closed"))?;
            let usable = |open: &Open| {
                open.io_setup == session.io_setup()
                    && !(is_asked(self.choice) && open.last_used.elapsed() > LONGEST_PAUSE)
            };
            // It stays taken if anything below fails, so that the next call opens it anew.
            let open = match self.open.take().filter(usable) {
                Some(open) => open,
                None => device
                    .exclusive(|| self.establish(&session))
                    .inspect(|_| waiting_since = Instant::now())?,
            };
            let outputs = controls.map_or(open.controls, |(first, second)| [first.bits(), second.bits()]);
            let data = match self.choice {
                Choice::POLL => {
                    let poll = Request::Poll { outputs: &outputs, input_size: self.assembly.size() };
                    Some(device.exclusive(|| Ok(session.ask(poll, self.timeout)?))?)
                }
                Choice::STROBE => {
                    Some(device.exclusive(|| Ok(session.ask(Request::Strobe(true), self.timeout)?))?)
                }
                _ => session.next_production(interrupt::SLICE),
            };
            self.open = Some(Open { last_used: Instant::now(), ..open });
            let patience =
                Duration::from_millis(self.packet_rate.into()) + if reopened { self.timeout } else { LATE };
            match data {
                Some(data) if open.io_setup == session.io_setup() => return Ok((data, open.decimals)),
                None if waiting_since.elapsed() > patience => {
                    self.open = None;
                    if std::mem::replace(&mut reopened, true) {
                        return Err(Error::new(ErrorKind::Timeout, "the device sends no inputs"));
                    }
                }
                _ => {}
            }
        }
    }

    fn establish(&mut self, session: &Session) -> Result<Open> {
        let io_setup = session.io_setup();
        session.release_each(self.choice, self.timeout);
        if !is_asked(self.choice) {
            session.discard_productions();
        }
        self.select(session, self.assembly.selection())?;
        let mut controls = [0; 2];
        if self.choice == Choice::POLL {
            self.select(session, (od::poll_output().address(), OutputFormat::Both.code()))?;
            controls =
                [self.get(session, od::control1().address())?, self.get(session, od::control2().address())?];
        }
        let decimals = self.get(session, od::decimals().address())?;
        session
            .ask(Request::Allocate(self.choice), self.timeout)
            .map_err(|failure| Error::from(failure).context("cannot open the I/O connection"))?;
        let packet_rate = od::packet_rate(self.assembly.connection()).address();
        self.set(session, packet_rate, &self.packet_rate.to_le_bytes())?;
        Ok(Open { io_setup, decimals, controls, last_used: Instant::now() })
    }

    fn select(&mut self, session: &Session, (address, code): (Address, u8)) -> Result<()> {
        let before = self.get(session, address)?;
        if before == code {
            return Ok(());
        }
        self.replaced.retain(|(known, _)| *known != address);
        self.replaced.push((address, before));
        self.set(session, address, &[code])
    }

    fn get(&self, session: &Session, address: Address) -> Result<u8> {
        match self.ask(session, address, Request::Get(address, DataType::U8))?.as_slice() {
            &[byte] => Ok(byte),
            _ => Err(Error::new(ErrorKind::Malformed, "malformed reply: it is not one byte")
                .about(address, DICTIONARY.by_address(address))),
        }
    }

    fn set(&self, session: &Session, address: Address, data: &[u8]) -> Result<()> {
        self.ask(session, address, Request::Set(address, DataType::Domain, data)).map(drop)
    }

    fn ask(&self, session: &Session, address: Address, request: Request<'_>) -> Result<Vec<u8>> {
        let answer = session.ask(request, self.timeout);
        answer.map_err(|failure| Error::from(failure).about(address, DICTIONARY.by_address(address)))
    }
}

/// Whether the master asks for each message.
fn is_asked(choice: Choice) -> bool {
    choice.intersects(Choice::POLL | Choice::STROBE)
}

impl Drop for IoConnection {
    fn drop(&mut self) {
        let Some(session) = self.session.upgrade() else { return };
        // Nothing can interrupt a drop, so it must not wait long for a device that is gone.
        self.timeout = self.timeout.min(crate::Connector::DEFAULT_TIMEOUT);
        session.release_each(self.choice, self.timeout);
        let restore =
            || self.replaced.iter().try_for_each(|&(address, code)| self.set(&session, address, &[code]));
        if let Err(error) = crate::interruptible(|| false, restore) {
            tracing::warn!("the I/O format was not put back: {error}");
        }
        session.claimed.lock().remove(self.choice);
    }
}
