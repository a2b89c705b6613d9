//! Carries frames between the stations and whoever has joined them.
//!
//! The thread that brings a frame also runs the stations and passes on their answers. One more thread
//! steps them when their timers are due.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::thread::JoinHandle;
use std::time::Duration;

use hbk_can::Frame;
use hbk_od::Instant;
use parking_lot::{Condvar, Mutex};

use super::{Station, spawn};
use crate::Result;
use crate::sim::{LinkFault, SimulatedDevice};
use crate::transport::can::link_error;
use crate::transport::machine_time;

/// How seldom the stations are stepped while nobody could hear them.
const IDLE_TICK: Duration = Duration::from_millis(250);
/// Stations can be set up to answer each other for ever; one frame sets off no more than this many.
const LONGEST_CHAIN: usize = 4096;
/// Replies that wait behind a delayed one.
const MOST_HELD: usize = 1024;

/// Somebody who has joined the bus. Neither call may block; what does not fit is lost, as in a
/// controller that overruns.
pub(super) trait Listener: Send + Sync {
    fn push(&self, frame: &Frame, from_station: bool);
    fn flush(&self) {}
}

pub(super) struct Bus {
    state: Mutex<State>,
    timer: Condvar,
}

/// A bus with its timer thread, which ends when this is dropped.
pub(super) struct Running {
    pub bus: Arc<Bus>,
    timer: Option<JoinHandle<()>>,
}

#[derive(Default)]
struct State {
    seats: Vec<Seat>,
    /// With the number of the endpoint through which each came.
    listeners: BTreeMap<u64, (u64, Arc<dyn Listener>)>,
    numbers: u64,
    /// Frames that stations have sent, each with its seat, and that the others have yet to see.
    sent: VecDeque<(usize, Frame)>,
    scratch: Vec<Frame>,
    timer_wakes: Option<Instant>,
    stopped: bool,
}

struct Seat {
    device: SimulatedDevice,
    station: Box<dyn Station>,
    deadline: Option<Instant>,
    held: VecDeque<(Instant, Frame)>,
}

fn now() -> Instant {
    Instant::ZERO + machine_time()
}

impl Bus {
    pub fn start(stations: Vec<(SimulatedDevice, Box<dyn Station>)>) -> Result<Running> {
        let seat = |(device, station)| Seat {
            device,
            station,
            deadline: Some(Instant::ZERO),
            held: VecDeque::new(),
        };
        let state = State { seats: stations.into_iter().map(seat).collect(), ..State::default() };
        let bus = Arc::new(Self { state: Mutex::new(state), timer: Condvar::new() });
        let timed = Arc::clone(&bus);
        Ok(Running { bus, timer: Some(spawn(move || timed.keep_time()).map_err(link_error)?) })
    }

    /// The protocol and query of each station's URL.
    pub fn locators(&self) -> Vec<(&'static str, String)> {
        self.state.lock().seats.iter().map(|seat| seat.station.locator()).collect()
    }

    /// A number that no other endpoint or listener has.
    pub fn new_number(&self) -> u64 {
        let mut state = self.state.lock();
        state.numbers += 1;
        state.numbers
    }

    /// Brings the stations up to the present; what they send goes to those who have joined so far.
    pub fn settle(&self) {
        self.state.lock().step_due(now());
    }

    /// Has the stations check their addresses, and waits until they are done.
    pub fn go_online(&self) -> Result<()> {
        for seat in &mut self.state.lock().seats {
            seat.station.check_address();
            seat.deadline = Some(Instant::ZERO);
        }
        self.timer.notify_one();
        let all_online = || {
            self.state
                .lock()
                .seats
                .iter()
                .try_fold(true, |all, seat| seat.station.is_online().map(|it| all && it))
        };
        while !all_online()? {
            crate::interrupt::sleep(crate::interrupt::SLICE)?;
        }
        Ok(())
    }

    pub fn join(&self, number: u64, endpoint: u64, listener: Arc<dyn Listener>) {
        self.state.lock().listeners.insert(number, (endpoint, listener));
        self.timer.notify_one();
    }

    pub fn leave(&self, number: u64) {
        self.state.lock().listeners.remove(&number);
    }

    /// Takes frames from a listener, and says whether any station answered.
    pub fn transmit(&self, sender: u64, frames: &[Frame]) -> bool {
        let mut state = self.state.lock();
        let (now, mut answered) = (now(), false);
        let endpoint = state.listeners.get(&sender).map(|(endpoint, _)| *endpoint);
        for frame in frames {
            let others = state
                .listeners
                .iter()
                .filter(|(number, (of, _))| **number != sender && Some(*of) == endpoint);
            others.for_each(|(_, (_, listener))| listener.push(frame, false));
            state.offer(now, frame, None);
            answered |= !state.sent.is_empty();
            state.pass_on(now);
        }
        state.flush();
        if state.deadline().is_some_and(|deadline| state.timer_wakes.is_none_or(|wakes| deadline < wakes)) {
            self.timer.notify_one();
        }
        answered
    }

    fn keep_time(&self) {
        let mut state = self.state.lock();
        while !state.stopped {
            let earliest =
                now() + if state.listeners.is_empty() { IDLE_TICK } else { Duration::from_micros(50) };
            state.timer_wakes = state.deadline().map(|deadline| deadline.max(earliest));
            match state.timer_wakes {
                Some(wakes) => drop(self.timer.wait_for(&mut state, wakes - now())),
                None => self.timer.wait(&mut state),
            }
            state.step_due(now());
        }
    }
}

impl State {
    fn deadline(&self) -> Option<Instant> {
        self.seats
            .iter()
            .flat_map(|seat| [seat.deadline, seat.held.front().map(|(due, _)| *due)])
            .flatten()
            .min()
    }

    fn step_due(&mut self, now: Instant) {
        for (number, seat) in self.seats.iter_mut().enumerate() {
            if seat.deadline.is_some_and(|deadline| deadline <= now) {
                seat.step(now, None, &mut self.scratch);
            }
            while let Some(&(_, frame)) = seat.held.front().filter(|(due, _)| *due <= now) {
                seat.held.pop_front();
                self.scratch.push(frame);
            }
            self.sent.extend(self.scratch.drain(..).map(|frame| (number, frame)));
        }
        self.pass_on(now);
        self.flush();
    }

    fn offer(&mut self, now: Instant, frame: &Frame, sender: Option<usize>) {
        for (number, seat) in self.seats.iter_mut().enumerate() {
            if Some(number) != sender && seat.station.listens_to(frame) {
                seat.step(now, Some(frame), &mut self.scratch);
                self.sent.extend(self.scratch.drain(..).map(|frame| (number, frame)));
            }
        }
    }

    fn pass_on(&mut self, now: Instant) {
        for _ in 0..LONGEST_CHAIN {
            let Some((sender, frame)) = self.sent.pop_front() else { return };
            self.listeners.values().for_each(|(_, listener)| listener.push(&frame, true));
            self.offer(now, &frame, Some(sender));
        }
        self.sent.clear();
    }

    fn flush(&self) {
        self.listeners.values().for_each(|(_, listener)| listener.flush());
    }
}

impl Seat {
    /// Steps the station, and keeps back those of its replies that a link fault strikes.
    fn step(&mut self, now: Instant, frame: Option<&Frame>, output: &mut Vec<Frame>) {
        self.deadline = self.station.step(now, frame, output);
        output.retain(|frame| {
            if !self.station.is_reply(frame) {
                return true;
            }
            let delay = match self.device.take_link_fault() {
                None if self.held.is_empty() => return true,
                None => Duration::ZERO,
                Some(LinkFault::Delay(delay)) => delay,
                Some(LinkFault::Drop | LinkFault::Disconnect) => return false,
            };
            if self.held.len() < MOST_HELD {
                self.held.push_back((now + delay, *frame));
            }
            false
        });
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.bus.state.lock().stopped = true;
        self.bus.timer.notify_one();
        if let Some(timer) = self.timer.take() {
            // Only a panic in a user's own sensors ends that thread early, and it has been printed.
            let _ = timer.join();
        }
    }
}
