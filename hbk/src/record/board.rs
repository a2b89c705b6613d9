//! What the devices' threads share with the recorder's owner: status, events and the wish to stop.

use std::cell::OnceCell;
use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::time::{Duration, Instant};

use hbk_files::{DateTime, Verdict, printable};
use parking_lot::{Condvar, Mutex};

use super::{DeviceState, DeviceStatus, Event, EventKind, Status};
use crate::{Result, interrupt};

const MOST_EVENTS: usize = 10_000;
/// How often a waiting owner looks for an interrupt.
const WAIT_SLICE: Duration = Duration::from_millis(100);

thread_local! {
    /// The board of a device's thread. An interrupt check is a plain function, and finds it here.
    static OWN: OnceCell<Arc<Board>> = const { OnceCell::new() };
}

#[derive(Debug, Default)]
pub(super) struct Board {
    pub min_free: AtomicU64,
    notes: Mutex<Notes>,
    posted: Condvar,
    stopping: AtomicBool,
    sleepers: (Mutex<()>, Condvar),
}

#[derive(Debug, Default)]
struct Notes {
    status: Status,
    events: VecDeque<Event>,
}

impl Notes {
    fn is_finished(&self) -> bool {
        self.status.devices.iter().all(|device| device.state.is_final())
    }
}

impl Board {
    pub fn new(devices: Vec<DeviceStatus>, min_free: u64) -> Self {
        let notes = Notes { status: Status { devices, dropped_events: 0 }, events: VecDeque::new() };
        Self { min_free: min_free.into(), notes: notes.into(), ..Self::default() }
    }

    pub fn status(&self) -> Status {
        self.notes.lock().status.clone()
    }

    pub fn is_finished(&self) -> bool {
        self.notes.lock().is_finished()
    }

    /// Queues an event of the device at `place`, and brings its status into line with it.
    pub fn post(&self, place: usize, kind: EventKind) {
        let time = DateTime::now();
        let Notes { status, events } = &mut *self.notes.lock();
        let Some(device) = status.devices.get_mut(place) else { return };
        apply(&kind, device);
        if events.len() == MOST_EVENTS {
            events.pop_front();
            status.dropped_events += 1;
        }
        events.push_back(Event { time, device: device.name.clone(), url: device.url.clone(), kind });
        self.posted.notify_all();
    }

    pub fn next_event(&self, timeout: Duration) -> Result<Option<Event>> {
        let next = |notes: &mut Notes| match notes.events.pop_front() {
            None => notes.is_finished().then_some(None),
            event => Some(event),
        };
        self.wait_for(timeout, next).map(Option::flatten)
    }

    pub fn wait_until_finished(&self, timeout: Duration) -> Result<bool> {
        self.wait_for(timeout, |notes| notes.is_finished().then_some(())).map(|found| found.is_some())
    }

    fn wait_for<T>(&self, timeout: Duration, find: impl Fn(&mut Notes) -> Option<T>) -> Result<Option<T>> {
        let start = Instant::now();
        loop {
            let mut notes = self.notes.lock();
            let (found, left) = (find(&mut notes), timeout.saturating_sub(start.elapsed()));
            if found.is_some() || left.is_zero() {
                return Ok(found);
            }
            self.posted.wait_for(&mut notes, left.min(WAIT_SLICE));
            // The check is the caller's code, which may well ask for the status.
            drop(notes);
            interrupt::check()?;
        }
    }

    pub fn request_stop(&self) {
        let _turn = self.sleepers.0.lock();
        self.stopping.store(true, Ordering::Relaxed);
        self.sleepers.1.notify_all();
    }

    /// Runs `work` so that its waits end with `Interrupted` once the recorder is to stop.
    pub fn until_stopped<T>(self: &Arc<Self>, work: impl FnOnce() -> T) -> T {
        OWN.with(|own| drop(own.set(self.clone())));
        let is_stopping = || OWN.with(|own| own.get().is_some_and(|it| it.stopping.load(Ordering::Relaxed)));
        interrupt::interruptible(is_stopping, work)
    }

    /// Sleeps without waking in between, which keeps hundreds of idle devices cheap.
    pub fn sleep(&self, duration: Duration) -> Result<()> {
        let mut turn = self.sleepers.0.lock();
        if !self.stopping.load(Ordering::Relaxed) {
            self.sleepers.1.wait_for(&mut turn, duration);
        }
        drop(turn);
        interrupt::check()
    }
}

fn apply(event: &EventKind, device: &mut DeviceStatus) {
    let (state, problem) = match event {
        EventKind::Stored { number, verdict, .. } => {
            device.stored += 1;
            device.nok += u64::from(*verdict == Some(Verdict::Nok));
            return device.last_number = Some(*number);
        }
        EventKind::Missed { first, last, .. } => return device.missed += u64::from(last - first) + 1,
        EventKind::Changed { .. } | EventKind::CounterReset { .. } | EventKind::Notice { .. } => return,
        EventKind::Connected { .. } | EventKind::Resumed => (DeviceState::Recording, None),
        EventKind::Offline { reason } => (DeviceState::Offline, Some(reason)),
        EventKind::Paused { reason } => (DeviceState::Paused, Some(reason)),
        EventKind::Failed { reason, .. } => (DeviceState::Failed, Some(reason)),
        EventKind::Finished => (DeviceState::Finished, None),
    };
    (device.state, device.problem) = (state, problem.map(|problem| printable(problem).into_owned()));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn events_that_nobody_takes_are_counted_and_do_not_pile_up() {
        let board = Board::new(vec![DeviceStatus::default()], 0);
        (0..10_003).for_each(|after| board.post(0, EventKind::CounterReset { after }));
        assert_eq!(board.status().dropped_events, 3);
        let oldest = board.next_event(Duration::MAX).unwrap().unwrap();
        assert_eq!(oldest.kind, EventKind::CounterReset { after: 3 });
    }
}
