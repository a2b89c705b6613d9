use hbk_model::evaluation::{Criteria, Limits, Position, Sides, Window, XReference};
use hbk_model::process::{Condition, Event, Phase, Process, ProcessSettings, Trigger};
use hbk_od::mp85a::{self as od, EndCondition, EndReason, StartCondition, StopCondition, WindowStatus};
use hbk_od::{Instant, Value};

use crate::{criteria, progress, words};

/// A process that takes a sample every millisecond.
struct Bench {
    process: Process,
    millis: u64,
    ready: bool,
}

impl Bench {
    /// The range window is 100 wide and 200 high: 1 % is 1 and 2, and 5 % is 5 and 10.
    fn new(settings: ProcessSettings) -> Self {
        let mut criteria = Criteria::new();
        criteria.range = Limits::new(-50.0..=50.0, -100.0..=100.0);
        Self::with(settings, &criteria)
    }

    fn with(settings: ProcessSettings, criteria: &Criteria) -> Self {
        let mut process = Process::new();
        assert!(process.configure(settings, criteria));
        Self { process, millis: 0, ready: true }
    }

    fn started(mut self, trigger: Trigger) -> Self {
        assert!(self.process.handle_start(Instant::from_millis(self.millis), trigger));
        self
    }

    fn feed(&mut self, samples: &[(f32, f32)]) -> Phase {
        for &(x, y) in samples {
            self.millis += 1;
            self.process.handle_sample(Instant::from_millis(self.millis), [x, y], 0, self.ready);
        }
        self.process.phase()
    }

    fn feed_x(&mut self, samples: &[f32]) -> Phase {
        self.feed(&samples.iter().map(|&x| (x, 0.0)).collect::<Vec<_>>())
    }

    fn end_code(&self) -> Option<u16> {
        self.process.end_reason().map(EndReason::code)
    }

    fn reasons(&self) -> Vec<String> {
        words(self.process.evaluation().unwrap())
    }
}

fn plain() -> ProcessSettings {
    ProcessSettings::new()
}

#[test]
fn an_external_process_stops_and_ends_at_once() {
    let mut bench = Bench::new(plain());
    assert_eq!(bench.feed_x(&[0.0, 9.0]), Phase::Idle);
    let mut bench = bench.started(Trigger::Signal);
    assert!(!bench.process.handle_start(Instant::ZERO, Trigger::Command));
    assert!(!bench.process.configure(plain(), &Criteria::new()));
    assert_eq!(bench.feed_x(&[1.0, 2.0]), Phase::Measuring);
    assert!(bench.process.evaluation().is_none());
    bench.process.handle_stop();
    bench.process.handle_stop();

    let events: Vec<_> = std::iter::from_fn(|| bench.process.poll_event()).collect();
    assert_eq!(events, [Event::Started, Event::Stopped, Event::Ended]);
    assert_eq!((bench.end_code(), bench.reasons().len()), (Some(4), 0));
    assert_eq!(bench.process.curve().iter().map(|point| point.t).collect::<Vec<_>>(), [0.001, 0.002]);
    let bench = bench.started(Trigger::Signal);
    assert!(
        bench.process.curve().is_empty()
            && bench.process.evaluation().is_none()
            && bench.end_code().is_none()
    );
}

#[test]
fn every_code_means_its_combination_of_levels() {
    // Manual 16.2.32, in the order of the codes: -1 is below the value, 1 is above it.
    let combinations = [(-1, 0), (1, 0), (0, -1), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1)];
    for (code, (wanted_x, wanted_y)) in (1..).zip(combinations) {
        for (x, y) in [(-1, -1), (-1, 1), (1, -1), (1, 1)] {
            let met = wanted_x * x >= 0 && wanted_y * y >= 0;
            let at = |x: i32, y: i32| (10.0 + 20.0 * x as f32, 30.0 + 20.0 * y as f32);
            let samples = [at(-wanted_x, -wanted_y), at(x, y)];
            let levels = Position::new(10.0, 30.0);
            let (mut start, mut stop, mut end) = (plain(), plain(), plain());
            (start.start, start.start_at) = (StartCondition::from_code(code), levels);
            (stop.stop, stop.stop_at) = (StopCondition::from_code(code + 1), levels);
            (end.end, end.end_at) = (EndCondition::from_code(code), levels);
            assert_eq!(Bench::new(start).feed(&samples) == Phase::Measuring, met);
            assert_eq!(Bench::new(stop).started(Trigger::Signal).feed(&samples) == Phase::Stopped, met);
            assert_eq!(Bench::new(end).started(Trigger::Signal).feed(&samples) == Phase::Idle, met);
        }
    }
    let both = Condition::x_above(1.0).and(Condition::y_below(2.0));
    let settings = plain().start_when(both).stop_when(both, 0.0).end_when(both);
    assert_eq!((settings.start.code(), settings.stop.code(), settings.end.code()), (7, 8, 7));
}

#[test]
fn a_start_condition_is_armed_one_per_cent_away() {
    let mut bench = Bench::new(plain().start_when(Condition::x_above(10.0)));
    assert_eq!(bench.feed_x(&[11.0, 9.1, 11.0]), Phase::Idle);
    assert_eq!(bench.feed_x(&[8.9, 10.0]), Phase::Idle);
    assert_eq!(bench.feed_x(&[10.1]), Phase::Measuring);
    assert_eq!((bench.process.curve()[0].x, bench.process.curve()[0].t), (10.1, 0.0));

    let mut bench = Bench::new(plain().start_when(Condition::y_below(10.0)));
    assert_eq!(bench.feed(&[(0.0, 11.9), (0.0, 9.0)]), Phase::Idle);
    assert_eq!(bench.feed(&[(0.0, 12.1), (0.0, 9.0)]), Phase::Measuring);
}

#[test]
fn stop_and_end_conditions_are_armed_five_per_cent_away() {
    let settings = plain().stop_when(Condition::y_below(20.0), 0.0).end_when(Condition::x_below(10.0));
    let mut bench = Bench::new(settings).started(Trigger::Signal);
    assert_eq!(bench.feed(&[(0.0, 0.0), (14.9, 29.9), (9.0, 19.0)]), Phase::Measuring);
    assert_eq!(bench.feed(&[(15.1, 30.1), (15.0, 19.0)]), Phase::Stopped);
    assert_eq!(bench.feed(&[(12.0, 0.0), (10.0, 0.0)]), Phase::Stopped);
    assert_eq!(bench.feed(&[(9.9, 0.0)]), Phase::Idle);
    assert_eq!((bench.end_code(), bench.process.curve().len()), (Some(3), 5));
}

#[test]
fn a_wide_open_range_window_gives_no_hysteresis() {
    let mut bench = Bench::with(plain().start_when(Condition::x_above(1.0)), &Criteria::new());
    assert_eq!(bench.feed_x(&[0.99, 1.01]), Phase::Measuring);
}

#[test]
fn leaving_the_start_condition_ends_a_process_unless_a_signal_does() {
    let mut settings = plain().start_when(Condition::x_above(10.0)).stop_when(Condition::x_above(20.0), 0.0);
    let mut bench = Bench::new(settings);
    assert_eq!(bench.feed_x(&[0.0, 11.0, 21.0, 9.1]), Phase::Stopped);
    assert_eq!(bench.feed_x(&[8.9]), Phase::Idle);
    assert_eq!(bench.feed_x(&[11.0]), Phase::Measuring, "the next stroke");
    assert_eq!(
        (bench.feed_x(&[15.0, 8.0]), bench.end_code()),
        (Phase::Idle, Some(4)),
        "one that falls short"
    );

    settings.has_signal = true;
    assert_eq!(Bench::new(settings).feed_x(&[0.0, 11.0, 21.0, 0.0]), Phase::Stopped);
}

#[test]
fn no_condition_ends_a_process_that_a_command_started() {
    let settings = plain().stop_when(Condition::x_above(20.0), 0.0).end_when(Condition::x_below(10.0));
    let mut bench = Bench::new(settings).started(Trigger::Command);
    assert_eq!(bench.feed_x(&[0.0, 21.0, 0.0]), Phase::Stopped);
    bench.process.handle_stop();
    assert_eq!((bench.process.phase(), bench.end_code()), (Phase::Idle, Some(3)));
}

#[test]
fn a_stroke_that_began_while_not_ready_is_not_joined() {
    let mut bench = Bench::new(plain().start_when(Condition::x_above(10.0)));
    bench.ready = false;
    assert_eq!(bench.feed_x(&[0.0, 11.0]), Phase::Idle);
    bench.ready = true;
    assert_eq!(bench.feed_x(&[12.0, 13.0]), Phase::Idle);
    assert_eq!(bench.feed_x(&[0.0, 11.0]), Phase::Measuring);
}

#[test]
fn recording_goes_on_for_the_overshoot_time() {
    let mut bench = Bench::new(plain().stop_when(Condition::x_above(10.0), 0.003)).started(Trigger::Signal);
    assert_eq!(bench.feed_x(&[0.0, 11.0, 9.0, 13.0]), Phase::Overshoot);
    assert_eq!(bench.feed(&[(14.0, 7.0), (15.0, 8.0)]), Phase::Stopped);
    assert_eq!((bench.end_code(), bench.process.curve().len()), (Some(3), 5));
    assert_eq!(bench.process.value(od::process_overshoot_x().address()), Some(Value::F32(14.0)));
    assert_eq!(bench.process.value(od::process_overshoot_y().address()), Some(Value::F32(7.0)));
}

#[test]
fn a_standstill_follows_a_movement() {
    let mut bench =
        Bench::new(plain().increments(0.5, 1.0).stop_at_standstill(0.003)).started(Trigger::Signal);
    assert_eq!(bench.feed_x(&[0.0; 10]), Phase::Measuring);
    assert_eq!(bench.feed_x(&[1.0, 1.0, 1.0, 2.0, 2.4, 1.6]), Phase::Measuring);
    assert_eq!((bench.feed_x(&[2.25]), bench.end_code()), (Phase::Stopped, Some(6)));
    assert_eq!(bench.process.value(od::stop_standstill_x().address()), Some(Value::F32(2.25)));
}

#[test]
fn x_returns_when_it_has_fallen_back_five_per_cent() {
    let mut bench = Bench::new(plain().stop_on_return()).started(Trigger::Signal);
    assert_eq!(bench.feed_x(&[0.0, 20.0, 15.1, 30.0, 25.1]), Phase::Measuring);
    assert_eq!((bench.feed_x(&[24.9]), bench.end_code()), (Phase::Stopped, Some(8)));
}

#[test]
fn the_maximum_time_ends_a_recording_and_leaves_the_verdict_to_the_windows() {
    let mut bench = Bench::new(plain().max_time(0.005)).started(Trigger::Command);
    assert_eq!(bench.feed_x(&[0.0; 4]), Phase::Measuring);
    assert_eq!((bench.feed_x(&[0.0]), bench.end_code(), bench.reasons().len()), (Phase::Idle, Some(2), 0));
    assert_eq!(
        Bench::new(plain().max_time(0.0)).started(Trigger::Command).feed_x(&[0.0; 9]),
        Phase::Measuring
    );
}

#[test]
fn a_point_is_stored_when_either_channel_has_moved_by_its_increment() {
    let stored = |x, y, samples: &[(f32, f32)]| {
        let mut bench = Bench::new(plain().increments(x, y)).started(Trigger::Signal);
        bench.feed(samples);
        bench.process.handle_stop();
        bench.process.curve().iter().map(|point| (point.x, point.y)).collect::<Vec<_>>()
    };
    let samples = [(0.0, 0.0), (0.5, 1.0), (1.0, 1.5), (1.5, 3.0), (1.5, 3.5), (0.5, 3.5), (0.75, 3.0)];
    assert_eq!(stored(1.0, 2.0, &samples), [(0.0, 0.0), (1.0, 1.5), (1.5, 3.5), (0.5, 3.5)]);
    assert_eq!(stored(0.0, 0.0, &[(0.0, 0.0), (0.0, 0.0), (0.0, 1e-6)]), [(0.0, 0.0), (0.0, 1e-6)]);
}

#[test]
fn the_memory_holds_4000_points_and_one_more_is_not_ok() {
    let mut bench = Bench::new(plain()).started(Trigger::Signal);
    assert_eq!(bench.feed_x(&[0.0, 1.0].repeat(2000)), Phase::Measuring);
    assert_eq!(bench.feed_x(&[1.0]), Phase::Measuring);
    assert_eq!((bench.feed_x(&[0.0]), bench.end_code()), (Phase::Idle, Some(7)));
    assert_eq!(bench.process.curve().len(), 4000);
    assert_eq!(bench.reasons(), ["curve: more than 4000 points at 1 mm, 0 kN"]);
}

#[test]
fn the_alarm_window_sees_every_sample_and_the_range_window_the_stored_ones() {
    let limits = Limits::new(-1.0..=1.0, -1.0..=1.0);
    let (mut alarm, mut range) = (Criteria::new(), Criteria::new());
    (alarm.alarm, range.range) = (limits, limits);
    let coarse = plain().increments(5.0, 5.0);
    for (sample, code) in [((2.0, 0.0), 11), ((-2.0, 0.0), 12), ((0.0, 2.0), 13), ((0.0, -2.0), 14)] {
        let mut bench = Bench::with(coarse, &alarm).started(Trigger::Command);
        assert_eq!((bench.feed(&[(1.0, 1.0), sample]), bench.end_code()), (Phase::Idle, Some(code)));
        assert_eq!(bench.process.alarm_reason().map(|reason| reason.code()), Some(code));
        assert_eq!(bench.process.curve()[1].position(), sample.into());
        assert!(!bench.process.online_ok() && bench.reasons()[0].starts_with("alarm window"));

        assert_eq!(
            Bench::with(coarse, &range).started(Trigger::Command).feed(&[(0.0, 0.0), sample]),
            Phase::Measuring
        );
    }
    let mut bench = Bench::with(coarse, &range).started(Trigger::Command);
    assert_eq!((bench.feed_x(&[0.0, 5.0]), bench.end_code()), (Phase::Idle, Some(15)));
    assert_eq!(
        (bench.process.alarm_reason(), bench.reasons().concat().as_str()),
        (None, "range window: x too big (0 kN at 5 mm)")
    );
}

#[test]
fn an_alarm_with_the_memory_full_or_a_sample_that_is_no_number_is_not_ok() {
    let mut bench = Bench::new(plain()).started(Trigger::Signal);
    bench.feed_x(&[0.0, 1.0].repeat(2000));
    bench.feed_x(&[2e6]);
    assert_eq!(bench.reasons(), ["alarm window: x too big (0 kN at 2000000 mm)"]);

    let mut bench = Bench::new(plain()).started(Trigger::Signal);
    assert_eq!(bench.feed(&[(0.0, 0.0), (0.0, f32::NAN)]), Phase::Idle);
    assert_eq!(bench.reasons(), ["curve: a measured value is not a finite number"]);
}

#[test]
fn only_a_real_time_window_that_counts_signals_during_the_process() {
    let mut relative =
        criteria(&[Window::rectangle(-2.0..=2.0, 1.0..=3.0).entry(Sides::LEFT).real_time().relative_x()]);
    relative.x_reference = XReference::RisingThrough(2.5);
    let cases = [
        (criteria(&[progress().real_time()]), false),
        (relative, false),
        (criteria(&[progress()]), true),
        (criteria(&[progress().real_time().ignored()]), true),
        (criteria(&[progress().real_time().in_sequence()]), true),
    ];
    for (criteria, online_ok) in cases {
        let mut bench = Bench::with(plain(), &criteria).started(Trigger::Signal);
        bench.feed(&[(1.0, 2.0), (3.0, 2.0), (4.0, 2.5)]);
        assert!(bench.process.online_ok());
        assert_eq!(bench.feed(&[(4.5, 3.5)]), Phase::Measuring);
        assert_eq!(bench.process.online_ok(), online_ok, "{:?}", criteria.windows[0]);
    }
}

#[test]
fn a_real_time_window_shows_its_status_as_the_curve_goes() {
    let mut bench = Bench::with(plain(), &criteria(&[progress().real_time()])).started(Trigger::Signal);
    let statuses = [1.0, 3.0, 4.0, 7.0].map(|x| {
        bench.feed(&[(x, 2.0)]);
        bench.process.window(1).unwrap().status
    });
    assert_eq!(statuses.map(WindowStatus::code), [2, 1, 3, 4]);
}
