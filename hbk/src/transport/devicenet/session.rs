//! A master with a thread of its own, which listens to the bus and keeps the connection alive.

use std::collections::VecDeque;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use hbk_can::devicenet::wire::{Identifier, Kind};
use hbk_can::devicenet::{self, Choice, MacId, Master, NetworkState, Node, Request};
use hbk_can::phy::{Link, Port};
use hbk_od::{DataType, Failure, Instant, digiclip};
use parking_lot::{Condvar, Mutex, MutexGuard};

use crate::transport::can::{CanBus, link_error};
use crate::transport::machine_time;
use crate::{Result, interrupt};

/// The digiCLIP manual says that 2.5 s of silence close the connection; DeviceNet makes it 10 s.
const KEEP_ALIVE: Duration = Duration::from_secs(1);
const KEEP_ALIVE_REQUEST: Request<'static> = Request::Get(digiclip::vendor_id().address(), DataType::U16);
/// The longest that a frame may wait for the link, and a release for its answer.
const PATIENCE: Duration = Duration::from_secs(1);
/// The newest change-of-state or cyclic messages that are kept for a slow reader.
const MOST_PRODUCTIONS: usize = 16_384;

type Outcome<T> = Result<T, Failure<io::Error>>;
type Answer = Result<Vec<u8>, devicenet::Error>;

/// Dropping it releases the slave.
pub(crate) struct Session {
    pub node: Node,
    pub slave: MacId,
    shared: Arc<Shared>,
    listener: Option<JoinHandle<()>>,
    /// Held for the whole of a request.
    turn: Mutex<()>,
    /// Counts the starts and the ends of writes that concern I/O data.
    io_setup: AtomicU64,
    /// The I/O connections that are in use.
    pub claimed: Mutex<Choice>,
    /// Keeps the bus known to the rest of the process.
    _bus: CanBus,
}

struct Shared {
    port: Port,
    state: Mutex<State>,
    changed: Condvar,
}

struct State {
    master: Master,
    /// The slave has accepted us at least once.
    connected: bool,
    /// A caller waits for the request under way. Otherwise it is the listener's.
    asking: bool,
    last_request: Instant,
    link_failure: Option<io::Error>,
    productions: VecDeque<Vec<u8>>,
    stopped: bool,
}

/// Marks the end of a write that concerns I/O data when it is dropped.
pub(super) struct Changing<'a>(&'a AtomicU64);

impl Drop for Changing<'_> {
    fn drop(&mut self) {
        self.0.fetch_add(1, Ordering::SeqCst);
    }
}

fn now() -> Instant {
    Instant::ZERO + machine_time()
}

impl Session {
    /// A session that is online as `node`, and has allocated nothing.
    pub(super) fn start(bus: &CanBus, node: Node, slave: MacId) -> Result<Self> {
        let port = bus.hub().port(move |frame| {
            Identifier::of(frame)
                .is_some_and(|id| id.mac == if id.kind == Kind::MacCheck { node.mac } else { slave })
        });
        let state = State {
            master: Master::new(node, slave),
            connected: false,
            asking: false,
            last_request: now(),
            link_failure: None,
            productions: VecDeque::new(),
            stopped: false,
        };
        let shared = Arc::new(Shared { port, state: Mutex::new(state), changed: Condvar::new() });
        let listening = Arc::clone(&shared);
        let listener = thread::Builder::new().name("hbk-devicenet".into()).spawn(move || listening.listen());
        Ok(Self {
            node,
            slave,
            shared,
            listener: Some(listener.map_err(link_error)?),
            turn: Mutex::default(),
            io_setup: AtomicU64::new(0),
            claimed: Mutex::default(),
            _bus: bus.clone(),
        })
    }

    pub(super) fn is_online(&self) -> bool {
        self.shared.state.lock().master.network_state() == NetworkState::Online
    }

    pub(super) fn is_connected(&self) -> bool {
        let state = self.shared.state.lock();
        state.connected && state.master.allocated().contains(Choice::EXPLICIT)
    }

    /// Checks our MAC ID, and gives the other node that has it.
    pub(super) fn check_mac(&self, wait: Duration) -> Outcome<Option<Node>> {
        let (_turn, mut state) = self.take_turn()?;
        state.master.check_mac(now(), wait);
        self.shared.drive(&mut state, |master| match master.network_state() {
            NetworkState::Checking => None,
            NetworkState::Duplicate(other) => Some(Some(other)),
            _ => Some(None),
        })
    }

    /// Makes a request and waits for its answer.
    pub fn ask(&self, request: Request<'_>, timeout: Duration) -> Outcome<Vec<u8>> {
        self.try_ask(request, timeout)?.map_err(|error| error.into_failure(io::Error::other))
    }

    /// The outer error is the link's or an interrupt, and the inner one DeviceNet's.
    pub(super) fn try_ask(&self, request: Request<'_>, timeout: Duration) -> Outcome<Answer> {
        let (turn, mut state) = self.take_turn()?;
        state.master.cancel();
        if let Err(error) = state.master.start(now(), request, timeout) {
            return Ok(Err(error));
        }
        // The explicit connection's watchdog does not see I/O messages.
        let is_io = matches!(request, Request::Poll { .. } | Request::Strobe(_));
        if !is_io {
            state.last_request = now();
        }
        let answer =
            self.shared.drive(&mut state, |master| Some(master.poll_outcome()?.map(<[u8]>::to_vec)))?;
        state.connected |= answer.is_ok() && !matches!(request, Request::Release(_));
        let keep_alive = is_io && answer.is_ok() && now() - state.last_request >= KEEP_ALIVE / 2;
        drop((state, turn));
        if keep_alive {
            // Polls back to back leave the listener no room for it. A failure shows in the next request.
            let _ = self.try_ask(KEEP_ALIVE_REQUEST, timeout.min(PATIENCE));
        }
        Ok(answer)
    }

    /// Releases connections one by one, since a slave refuses a release that names one it does not have.
    /// It is not interrupted, and stops if the slave does not answer.
    pub fn release_each(&self, choice: Choice, timeout: Duration) {
        let order = [Choice::POLL, Choice::STROBE, Choice::CHANGE_OF_STATE, Choice::CYCLIC, Choice::EXPLICIT];
        crate::interruptible(
            || false,
            || {
                for connection in order.into_iter().filter(|&connection| choice.contains(connection)) {
                    if !matches!(
                        self.ask(Request::Release(connection), timeout),
                        Ok(_) | Err(Failure::Refused(..))
                    ) {
                        break;
                    }
                }
            },
        );
    }

    /// The oldest change-of-state or cyclic message that has not been taken; `None` if none comes in time.
    pub fn next_production(&self, wait: Duration) -> Option<Vec<u8>> {
        let mut state = self.shared.state.lock();
        self.shared.changed.wait_while_for(&mut state, |state| state.productions.is_empty(), wait);
        state.productions.pop_front()
    }

    pub fn discard_productions(&self) {
        self.shared.state.lock().productions.clear();
    }

    /// It differs before and after a write that concerns I/O data.
    pub fn io_setup(&self) -> u64 {
        self.io_setup.load(Ordering::SeqCst)
    }

    pub(super) fn change_io_setup(&self) -> Changing<'_> {
        self.io_setup.fetch_add(1, Ordering::SeqCst);
        Changing(&self.io_setup)
    }

    fn take_turn(&self) -> Outcome<(MutexGuard<'_, ()>, MutexGuard<'_, State>)> {
        loop {
            match self.turn.try_lock_for(interrupt::SLICE) {
                Some(turn) => return Ok((turn, self.shared.state.lock())),
                None if interrupt::requested() => return Err(Failure::Interrupted),
                None => {}
            }
        }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        let mut state = self.shared.state.lock();
        state.connected = false;
        let allocated = state.master.allocated();
        drop(state);
        self.release_each(allocated, PATIENCE);
        self.shared.state.lock().stopped = true;
        drop(self.listener.take().map(JoinHandle::join));
    }
}

impl Shared {
    fn transmit(&self, state: &mut State) -> io::Result<()> {
        // After a failure the rest is dropped, so that no request goes out when its caller has given up.
        let frames: Vec<_> = std::iter::from_fn(|| state.master.poll_transmit()).collect();
        frames.iter().try_for_each(|frame| self.port.send(frame, PATIENCE))
    }

    /// Runs the master's timers until `done` gives something. The listener brings the frames.
    fn drive<T>(
        &self,
        state: &mut MutexGuard<'_, State>,
        mut done: impl FnMut(&mut Master) -> Option<T>,
    ) -> Outcome<T> {
        (state.asking, state.link_failure) = (true, None);
        let outcome = loop {
            if let Err(error) = self.transmit(state) {
                break Err(Failure::Link(error));
            }
            if let Some(result) = done(&mut state.master) {
                break Ok(result);
            }
            if let Some(error) = state.link_failure.take() {
                break Err(Failure::Link(error));
            }
            if interrupt::requested() {
                break Err(Failure::Interrupted);
            }
            let wait = state.master.poll_deadline().map_or(interrupt::SLICE, |deadline| deadline - now());
            self.changed.wait_for(state, wait.min(interrupt::SLICE));
            state.master.handle_timeout(now());
        };
        state.master.cancel();
        state.asking = false;
        outcome
    }

    fn listen(&self) {
        loop {
            let received = self.port.receive(interrupt::SLICE);
            let mut state = self.state.lock();
            if state.stopped {
                return;
            }
            let outcome = received.and_then(|frame| {
                if let Some(frame) = frame {
                    state.handle_frame(&frame);
                }
                state.keep_alive();
                self.transmit(&mut state)
            });
            self.changed.notify_all();
            if let Err(error) = outcome {
                state.link_failure = Some(error);
                drop(state);
                thread::sleep(interrupt::SLICE);
            }
        }
    }
}

impl State {
    fn handle_frame(&mut self, frame: &hbk_can::Frame) {
        self.master.handle_frame(now(), frame);
        if let Some(data) = self.master.poll_production() {
            if self.productions.len() == MOST_PRODUCTIONS {
                self.productions.pop_front();
            }
            self.productions.push_back(data.to_vec());
        }
    }

    /// Nobody takes its outcome. If the slave has lost the connection, it opens it again.
    fn keep_alive(&mut self) {
        if self.asking {
            return;
        }
        self.master.handle_timeout(now());
        let due = self.connected && now() - self.last_request >= KEEP_ALIVE;
        if due && self.master.start(now(), KEEP_ALIVE_REQUEST, KEEP_ALIVE).is_ok() {
            self.last_request = now();
        }
    }
}
