use std::time::Duration;

use hbk_model::signal::{Direction, Edges, Limit, LimitSwitch, PeakMemory, PeakMode};
use hbk_od::Instant;

/// The switch after each value, one a millisecond.
fn states(limit: Limit, values: &[f64]) -> String {
    let mut switch = LimitSwitch::default();
    let states =
        values.iter().zip(0..).map(|(&value, ms)| switch.update(&limit, value, Instant::from_millis(ms)));
    states.map(|on| if on { '1' } else { '0' }).collect()
}

#[test]
fn hysteresis_lies_on_the_way_back() {
    let values = [9.0, 10.0, 11.0, f64::NAN, 9.0, 8.0, 7.0, 9.0];
    assert_eq!(states(Limit::new(Direction::Above, 10.0, 2.0), &values), "00111000");
    assert_eq!(states(Limit::new(Direction::AtOrAbove, 10.0, -2.0), &values), "01111100");
    assert_eq!(states(Limit::new(Direction::Below, -10.0, 2.0), &values.map(|v| -v)), "00111000");
}

#[test]
fn a_change_must_outlast_its_delay() {
    let limit = Limit::new(Direction::Above, 0.5, 0.0)
        .with_delays(Duration::from_millis(2), Duration::from_millis(1));
    assert_eq!(states(limit, &[1.0, 1.0, 0.0, 1.0, 1.0, 1.0, 0.0, 1.0, 0.0, 0.0]), "0000011110");
}

#[test]
fn peak_memories_keep_follow_hold_and_discharge() {
    for (mut memory, sign) in [(PeakMemory::MAXIMUM, 1.0), (PeakMemory::MINIMUM, -1.0)] {
        let steps = [
            (-3.0, PeakMode::Peak, 0.0, -3.0),
            (5.0, PeakMode::Peak, 0.0, 5.0),
            (f64::INFINITY, PeakMode::Peak, 0.0, 5.0),
            (1.0, PeakMode::Peak, 0.0, 5.0),
            (9.0, PeakMode::from_controls(true, true), 1.0, 5.0),
            (1.0, PeakMode::Peak, 3.0, 2.0),
            (1.0, PeakMode::Peak, 3.0, 1.0),
            (0.5, PeakMode::from_controls(true, false), 0.0, 0.5),
        ];
        for (sample, mode, discharge, expected) in steps {
            memory.update(sign * sample, mode, discharge);
            assert_eq!(memory.value(), sign * expected);
        }
        memory.clear(-7.0);
        assert_eq!(memory.value(), -7.0);
    }
}

#[test]
fn an_edge_shows_once() {
    let mut edges = Edges::default();
    assert_eq!([0b01, 0b01, 0b10].map(|levels| edges.update(levels)), [0b01, 0, 0b10]);
    assert_eq!((edges.falling(), edges.levels()), (0b01, 0b10));
}
