//! One link for many users.
//!
//! A thread that waits for a frame reads the link itself and sorts what it reads into every port's
//! queue, so a request and its reply need no second thread. A background thread reads only while
//! nobody else does, so that the system's small buffer never overflows.

use core::fmt;
use core::time::Duration;
use std::boxed::Box;
use std::collections::{BTreeMap, VecDeque};
use std::io;
use std::string::{String, ToString};
use std::sync::Arc;
use std::thread::{self, JoinHandle};
use std::time::Instant;

use parking_lot::{Condvar, Mutex, MutexGuard};

use super::{Countdown, Link};
use crate::Frame;

/// Frames that a port holds; about two seconds of a full bus at 1 Mbit/s.
const PORT_CAPACITY: usize = 16_384;
/// How long the background thread leaves the link to a caller who may come back for more.
const STANDBY: Duration = Duration::from_millis(5);
/// The longest single wait in the link, and so the longest that dropping a hub takes.
const SLICE: Duration = Duration::from_millis(100);

/// Shares one link among any number of [`Port`]s, or is a bus in memory. A frame that one port
/// sends also reaches the others. The link closes when the last clone and the last port are dropped.
///
/// ```
/// use std::time::Duration;
/// use hbk_can::Frame;
/// use hbk_can::phy::{Hub, Link};
///
/// let bus = Hub::in_memory();
/// let (master, node) = (bus.port(|_| true), bus.port(|frame| frame.standard_id() == Some(0x80)));
/// master.send(&Frame::standard(0x80, []), Duration::ZERO)?;
/// assert_eq!(node.receive(Duration::ZERO)?, Some(Frame::standard(0x80, [])));
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone)]
pub struct Hub(Arc<Owner>);

struct Owner {
    shared: Arc<Shared>,
    background: Option<JoinHandle<()>>,
}

struct Shared {
    link: Option<Box<dyn Link>>,
    state: Mutex<State>,
    /// A queue has grown, or the link is free to be read.
    changed: Condvar,
    closing: Condvar,
}

#[derive(Default)]
struct State {
    queues: BTreeMap<u64, Queue>,
    next_port: u64,
    reading: bool,
    /// Counts calls, so that the background thread sees whether any came.
    calls: u64,
    closed: bool,
}

struct Queue {
    accepts: Box<dyn Fn(&Frame) -> bool + Send>,
    frames: VecDeque<(Instant, Frame)>,
    lost: u64,
    failure: Option<(io::ErrorKind, String)>,
}

impl Hub {
    /// Shares `link`. Fails only if no thread can be started.
    pub fn new(link: impl Link + 'static) -> io::Result<Self> {
        let shared = Shared::new(Some(Box::new(link)));
        let reader = Arc::clone(&shared);
        let background = thread::Builder::new().name("hbk-can".into()).spawn(move || reader.stand_by())?;
        Ok(Self(Arc::new(Owner { shared, background: Some(background) })))
    }

    /// A bus that joins only its own ports.
    pub fn in_memory() -> Self {
        Self(Arc::new(Owner { shared: Shared::new(None), background: None }))
    }

    /// A new port that receives, from now on, the frames that `accepts` picks. The filter must not
    /// call the hub.
    pub fn port(&self, accepts: impl Fn(&Frame) -> bool + Send + 'static) -> Port {
        let mut state = self.0.shared.state.lock();
        let number = state.next_port;
        state.next_port += 1;
        let queue = Queue { accepts: Box::new(accepts), frames: VecDeque::new(), lost: 0, failure: None };
        state.queues.insert(number, queue);
        Port { hub: self.clone(), number }
    }
}

impl Shared {
    fn new(link: Option<Box<dyn Link>>) -> Arc<Self> {
        Arc::new(Self { link, state: Mutex::default(), changed: Condvar::new(), closing: Condvar::new() })
    }

    /// Reads one frame into the queues, and says whether there was one. A failure goes to every port.
    fn read(
        &self,
        link: &dyn Link,
        state: &mut MutexGuard<'_, State>,
        timeout: Duration,
    ) -> Result<bool, ()> {
        state.reading = true;
        let outcome = MutexGuard::unlocked(state, || link.receive(timeout.min(SLICE)));
        state.reading = false;
        self.changed.notify_all();
        match outcome {
            Ok(frame) => Ok(frame.inspect(|frame| state.deliver(frame, None)).is_some()),
            Err(error) => {
                for queue in state.queues.values_mut() {
                    queue.failure.get_or_insert_with(|| (error.kind(), error.to_string()));
                }
                Err(())
            }
        }
    }

    fn stand_by(&self) {
        let Some(link) = &self.link else { return };
        let mut state = self.state.lock();
        let mut pause = STANDBY;
        while !state.closed {
            let calls = state.calls;
            self.closing.wait_for(&mut state, pause);
            pause = if state.reading && state.calls == calls { 4 * STANDBY } else { STANDBY };
            while !state.closed && !state.reading && state.calls == calls {
                if self.read(link, &mut state, SLICE).is_err() {
                    pause = SLICE;
                    break;
                }
            }
        }
    }
}

impl State {
    fn deliver(&mut self, frame: &Frame, sender: Option<u64>) {
        let now = Instant::now();
        for (number, queue) in &mut self.queues {
            if Some(*number) != sender && (queue.accepts)(frame) {
                if queue.frames.len() == PORT_CAPACITY {
                    queue.frames.pop_front();
                    queue.lost += 1;
                }
                queue.frames.push_back((now, *frame));
            }
        }
    }
}

impl Drop for Owner {
    fn drop(&mut self) {
        self.shared.state.lock().closed = true;
        self.shared.closing.notify_all();
        // A serial port must be free again when this returns.
        if let Some(background) = self.background.take() {
            let _ = background.join();
        }
    }
}

impl fmt::Debug for Hub {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Hub").finish_non_exhaustive()
    }
}

/// One user's [`Link`] to a [`Hub`]. If it is not read, it keeps the newest 16,384 frames.
#[derive(Debug)]
pub struct Port {
    hub: Hub,
    number: u64,
}

impl Port {
    /// Like [`Link::receive`], with the time at which the frame reached this process.
    pub fn receive_stamped(&self, timeout: Duration) -> io::Result<Option<(Instant, Frame)>> {
        let shared = &self.hub.0.shared;
        let countdown = Countdown::new(timeout);
        let mut state = shared.state.lock();
        let mut expired = false;
        // Frames for other ports may be ahead of ours, but a flood of them must not hold us for ever.
        let mut late_reads = 0..PORT_CAPACITY;
        loop {
            if let Some(queue) = state.queues.get_mut(&self.number) {
                if let Some(stamped) = queue.frames.pop_front() {
                    return Ok(Some(stamped));
                }
                if let Some((kind, cause)) = queue.failure.take() {
                    return Err(io::Error::new(kind, cause));
                }
            }
            if expired {
                return Ok(None);
            }
            let left = countdown.left();
            state.calls += u64::from(!left.is_zero());
            expired = match &shared.link {
                Some(link) if !state.reading => {
                    let more = shared.read(link, &mut state, left) == Ok(true);
                    left.is_zero() && (!more || late_reads.next().is_none())
                }
                _ => left.is_zero() || shared.changed.wait_for(&mut state, left).timed_out(),
            };
        }
    }

    /// How many frames were discarded because the port was full.
    pub fn lost_frames(&self) -> u64 {
        self.hub.0.shared.state.lock().queues.get(&self.number).map_or(0, |queue| queue.lost)
    }

    /// The hub that it belongs to.
    pub const fn hub(&self) -> &Hub {
        &self.hub
    }
}

impl Link for Port {
    fn send(&self, frame: &Frame, timeout: Duration) -> io::Result<()> {
        let shared = &self.hub.0.shared;
        // The other ports come first, so that none of them sees a reply before its request.
        shared.state.lock().deliver(frame, Some(self.number));
        shared.changed.notify_all();
        shared.link.as_ref().map_or(Ok(()), |link| link.send(frame, timeout))
    }

    fn receive(&self, timeout: Duration) -> io::Result<Option<Frame>> {
        Ok(self.receive_stamped(timeout)?.map(|(_, frame)| frame))
    }
}

impl Drop for Port {
    fn drop(&mut self) {
        let queue = self.hub.0.shared.state.lock().queues.remove(&self.number);
        drop(queue);
    }
}
