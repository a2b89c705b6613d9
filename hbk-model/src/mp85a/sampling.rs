//! The passing of time: samples, timers, and the start and end of a process.

use core::time::Duration;

use hbk_od::mp85a::{self as od, Channel, Filter, Limit, LimitTriggers, YesNo};
use hbk_od::{Instant, Refusal};

use super::calendar::DateTime;
use super::controller::{Controller, Timer};
use crate::process::{Event, Trigger};
use crate::signal::{Attenuation, LowPass, Response, SampleClock};
use crate::storage::Storage;
use crate::{Moment, Sensors};

/// From the result to ready. It leaves room for the ten processes a second of manual 10.7.
const RECOVERY_TIME: Duration = Duration::from_millis(50);
/// Manual 20.8.
const SSI_MILLIHERTZ: u32 = 1_200_000;

/// The cut-off in hertz and the data rate in millihertz (manual 20.8).
fn cutoff_and_rate(filter: Filter) -> (f64, u32) {
    match filter {
        Filter::Hz0_05 => (0.05, 1_150),
        Filter::Hz0_1 => (0.1, 2_300),
        Filter::Hz0_2 => (0.2, 4_600),
        Filter::Hz0_5 => (0.5, 17_000),
        Filter::Hz1 => (1.0, 37_500),
        Filter::Hz2 => (2.0, 75_000),
        Filter::Hz5 => (5.0, 150_000),
        Filter::Hz10 => (10.0, 300_000),
        Filter::Hz20 => (20.0, 600_000),
        Filter::Hz50 => (50.0, 1_200_000),
        Filter::Hz200 => (200.0, 2_400_000),
        Filter::Hz500 => (500.0, 2_400_000),
        Filter::Hz1000 => (1000.0, 2_400_000),
        _ => (100.0, 2_400_000),
    }
}

pub(super) struct Sampler {
    clock: Option<SampleClock>,
    /// What the clock and the filters were made for.
    design: (f64, u32),
    last: [f32; 2],
    /// The same sensor values again would change nothing, so they need no work.
    at_rest: bool,
}

impl Sampler {
    pub const STOPPED: Self = Self { clock: None, design: (0.0, 0), last: [0.0; 2], at_rest: false };

    /// Call it after anything that the next sample could notice.
    pub fn wake(&mut self) {
        self.at_rest = false;
    }
}

/// The running or last process.
pub(super) struct Cycle {
    /// The process must be configured anew before it runs again.
    pub settings_changed: bool,
    /// The points of this curve that a client is reading.
    pub selected_points: Option<core::ops::Range<usize>>,
    pub started: Instant,
    pub started_on: DateTime,
    /// The limit switches that were on while measuring, for each channel.
    triggered: [u8; 2],
    pub verdict: Option<bool>,
}

impl Cycle {
    pub const NONE: Self = Self {
        settings_changed: false,
        selected_points: None,
        started: Instant::ZERO,
        started_on: DateTime::UNSET,
        triggered: [0; 2],
        verdict: None,
    };

    fn triggered_switches(&self) -> impl Iterator<Item = (Limit, Channel)> {
        let all = Limit::ALL.into_iter().flat_map(|limit| Channel::ALL.map(|channel| (limit, channel)));
        all.filter(|(limit, channel)| self.triggered[channel.position()] >> limit.position() & 1 == 1)
    }

    pub fn triggers(&self) -> LimitTriggers {
        self.triggered_switches().map(|(limit, channel)| LimitTriggers::of(limit, channel)).collect()
    }
}

impl Controller {
    pub fn configure_channels(&mut self) {
        for (amplifier, channel) in self.channels.iter_mut().zip(Channel::ALL) {
            amplifier.configure(&self.settings, channel, self.now);
        }
        let (cutoff, mut rate) = cutoff_and_rate(self.settings.get(od::filter()));
        if self.channels.iter().any(|amplifier| amplifier.is_ssi()) {
            rate = SSI_MILLIHERTZ;
        }
        if (cutoff, rate) != self.sampler.design {
            let clock = SampleClock::from_millihertz(rate, self.now);
            let filter = LowPass::new(Response::Bessel, Attenuation::OneDecibel, cutoff, clock.rate());
            self.channels.iter_mut().for_each(|amplifier| amplifier.filter.retune(filter));
            (self.sampler.clock, self.sampler.design) = (Some(clock), (cutoff, rate));
        }
        self.sampler.wake();
    }

    pub fn advance_to(&mut self, storage: &mut dyn Storage, until: Instant, sensors: &mut dyn Sensors) {
        while self.now <= until {
            let timer = self.next_timer().filter(|&(due, _)| due <= until);
            let stop = timer.map_or(until, |(due, _)| due);
            if let Some(event) = self.sample_until(stop, sensors) {
                // It may start a timer that ends before `stop`.
                self.handle_event(storage, event);
                self.handle_events(storage);
                continue;
            }
            self.now = stop;
            let Some((_, timer)) = timer else { return };
            self.handle_timer(storage, timer);
        }
    }

    /// Takes samples up to `stop`, or up to the first that makes something happen.
    fn sample_until(&mut self, stop: Instant, sensors: &mut dyn Sensors) -> Option<Event> {
        self.configure_process();
        let (ready, in_process, switches) = (self.is_ready(), self.in_process(), self.digital.switches());
        let started = in_process.then_some(self.cycle.started);
        while let Some(now) = self.sampler.clock.as_mut()?.poll_sample(stop) {
            let values = sensors.sample(Moment::new(now, in_process));
            let unchanged = values == self.sampler.last;
            if unchanged && self.sampler.at_rest {
                continue;
            }
            self.now = now;
            let measuring = self.is_measuring();
            let [x, y] = &mut self.channels;
            x.handle_sample(values[0], now, started);
            y.handle_sample(values[1], now, started);
            if measuring {
                self.cycle.triggered[0] |= x.limits_on;
                self.cycle.triggered[1] |= y.limits_on;
            }
            self.sampler.last = values;
            self.sampler.at_rest = unchanged && !in_process && x.settled && y.settled;
            self.process.handle_sample(now, [x.gross, y.gross], switches, ready);
            if let Some(event) = self.process.poll_event() {
                return Some(event);
            }
        }
        None
    }

    fn handle_timer(&mut self, storage: &mut dyn Storage, timer: Timer) {
        self.stop_timer(timer);
        self.sampler.wake();
        // A digital input has nobody to refuse to, and a failed save shows as a flash error.
        let _outcome = match timer {
            Timer::Recovery | Timer::Loading | Timer::CardSaving => Ok(()),
            Timer::CardInitializing => {
                self.card.measure(storage);
                self.store_unsaved(storage);
                Ok(())
            }
            Timer::AutoSave => {
                self.schedule_auto_save();
                self.save_statistics(storage)
            }
            Timer::ZeroX => self.balance_zero(Channel::X),
            Timer::ZeroY => self.balance_zero(Channel::Y),
            Timer::TestX | Timer::TestY => {
                self.test_transducer(if timer == Timer::TestX { Channel::X } else { Channel::Y });
                Ok(())
            }
        };
    }

    pub fn start_process(&mut self, storage: &mut dyn Storage, trigger: Trigger) -> Result<(), Refusal> {
        if !self.is_ready() {
            return Err(Refusal::DeviceState);
        }
        self.configure_process();
        self.process.handle_start(self.now, trigger);
        self.handle_events(storage);
        Ok(())
    }

    pub fn stop_process(&mut self, storage: &mut dyn Storage) {
        self.process.handle_stop();
        self.handle_events(storage);
    }

    fn handle_events(&mut self, storage: &mut dyn Storage) {
        while let Some(event) = self.process.poll_event() {
            self.handle_event(storage, event);
        }
    }

    fn handle_event(&mut self, storage: &mut dyn Storage, event: Event) {
        self.sampler.wake();
        if event == Event::Started {
            self.cycle = Cycle {
                settings_changed: self.cycle.settings_changed,
                selected_points: None,
                started: self.now,
                started_on: self.calendar.at(self.now),
                triggered: self.channels.each_ref().map(|amplifier| amplifier.limits_on),
                verdict: None,
            };
            self.count(od::process_number());
        } else if event == Event::Ended {
            let counts =
                |(limit, channel)| self.settings.get(od::limit_in_verdict(limit, channel)) == YesNo::Yes;
            let ok = self.process.evaluation().is_some_and(|evaluation| evaluation.is_ok())
                && !self.cycle.triggered_switches().any(counts);
            self.cycle.verdict = Some(ok);
            self.start_timer(Timer::Recovery, RECOVERY_TIME);
            self.add_to_statistics(ok);
            let _shown_as_flash_error = self.save_counters(storage);
            self.record(storage, ok);
        }
    }
}
