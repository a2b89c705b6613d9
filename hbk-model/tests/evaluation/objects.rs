use std::collections::HashMap;

use hbk_model::evaluation::{
    Band, Criteria, HapticFigure, Limits, Position, Sequence, Sides, SwitchingDirection, Window,
    WindowReport, XReference, YReference,
};
use hbk_model::process::{Condition, Process, ProcessSettings, Trigger};
use hbk_od::mp85a::{DICTIONARY, EvaluationMode, ToleranceWindow};
use hbk_od::{Address, Instant, Model, Value};

use crate::{criteria, progress};

/// The factory values of `model`, with `written` on top.
fn device(
    model: Model,
    written: impl IntoIterator<Item = (Address, Value<'static>)>,
) -> impl Fn(Address) -> Result<f64, Address> {
    let written: HashMap<_, _> = written.into_iter().collect();
    for (address, value) in &written {
        let entry = DICTIONARY.served_by(model, *address).unwrap();
        assert_eq!(entry.data_type(), value.data_type(), "{entry}");
    }
    move |address| {
        let entry = DICTIONARY.served_by(model, address).map_err(|_| address)?;
        written.get(&address).copied().or(entry.factory()).and_then(Value::as_f64).ok_or(address)
    }
}

#[test]
fn new_settings_are_the_factory_settings() {
    assert_eq!(Criteria::from_objects(device(Model::Mp85a, [])), Ok(Criteria::new()));
    assert_eq!(ProcessSettings::from_objects(device(Model::Mp85a, [])), Ok(ProcessSettings::new()));
}

#[test]
fn a_window_is_written_as_section_16_2_28_says() {
    let mut objects: Vec<_> = progress().real_time().objects(ToleranceWindow::ALL[1]).collect();
    objects.sort_by_key(|(address, _)| *address);
    let corners = (3..).zip([2.0, 1.0, 6.0, 1.0, 2.0, 3.0, 6.0, 3.0].map(Value::F32));
    let words = (13..).zip([0x010B, 1, 2, 0, 0].map(Value::U16));
    let expected: Vec<_> =
        corners.chain(words).map(|(sub, value)| (Address::index(0x2944, sub), value)).collect();
    assert_eq!(objects, expected);
}

#[test]
fn a_haptic_window_is_written_as_section_16_2_29_says() {
    let window = progress()
        .switching(3, SwitchingDirection::On)
        .allow_chatter()
        .haptic_limits(HapticFigure::ActuationForce, 1.0..=2.0)
        .haptic_limits(HapticFigure::ClickRatio, 10.0..=50.0);
    let get = device(Model::Mp85aS, window.objects(ToleranceWindow::ALL[0]));
    let values = [13, 42, 43, 44, 51, 52, 53, 61].map(|sub| get(Address::index(0x2943, sub)).unwrap());
    assert_eq!(values, [0x1909.into(), 0x13.into(), 1.0, 2.0, 50.0, 10.0, 0x43.into(), 1.0]);
    assert_eq!(Window::from_objects(ToleranceWindow::ALL[0], get), Ok(Some(window)));
}

#[test]
fn settings_survive_their_objects() {
    let slanted =
        Window::slanted(1.0..=2.0, 3.0..=4.0, 5.0..=6.0).exit(Sides::TOP | Sides::RIGHT).relative_y();
    let mut criteria =
        criteria(&[progress().in_sequence().ignored(), slanted, progress().mean_x().relative_x()]);
    (criteria.alarm, criteria.range) =
        (Limits::new(-1.0..=9.0, -2.0..=8.0), Limits::new(0.0..=7.0, -1.0..=6.0));
    (criteria.sequence, criteria.x_target, criteria.y_reference) =
        (Sequence::AfterExit, 4.0, YReference::Mean);
    criteria.x_reference = XReference::RisingThrough(0.5);
    assert_eq!(Criteria::from_objects(device(Model::Mp85a, criteria.objects())).as_ref(), Ok(&criteria));

    let to_the_origin = Band::new([(-2.0, 1.0), (0.0, 1.0)], [(-2.0, -1.0), (0.0, 0.0)]).unwrap();
    for band in [crate::band::band(), to_the_origin] {
        (criteria.method, criteria.band) = (EvaluationMode::Envelope, band);
        assert_eq!(Criteria::from_objects(device(Model::Mp85a, criteria.objects())).as_ref(), Ok(&criteria));
    }

    let settings = ProcessSettings::new()
        .start_when(Condition::x_above(1.0).and(Condition::y_above(2.0)))
        .stop_when(Condition::x_below(3.0).and(Condition::y_below(4.0)), 5.0)
        .end_when(Condition::x_below(6.0).and(Condition::y_above(7.0)))
        .max_time(8.0)
        .increments(9.0, 10.0);
    let get = device(Model::Mp85a, settings.objects());
    let values = [36, 37, 11, 12, 13, 45, 46, 4, 14, 15].map(|sub| get(Address::index(0x2950, sub)).unwrap());
    assert_eq!(values, [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0]);
    assert_eq!(ProcessSettings::from_objects(get), Ok(settings));
}

#[test]
fn the_first_32_points_are_the_upper_line_and_zeros_are_unused() {
    let points = [(1, -4.0, 3.0), (2, -1.0, 4.0), (33, -4.0, 1.0), (34, -1.0, 2.0)];
    let written = points.into_iter().flat_map(|(sub, x, y)| {
        [(Address::index(0x294D, sub), Value::F32(x)), (Address::index(0x294E, sub), Value::F32(y))]
    });
    let expected = Band::new([(-4.0, 3.0), (-1.0, 4.0)], [(-4.0, 1.0), (-1.0, 2.0)]).unwrap();
    assert_eq!(Band::from_objects(device(Model::Mp85a, written)), Ok(expected));
}

#[test]
fn results_are_served_at_the_manuals_addresses() {
    let criteria = criteria(&[progress(), progress().haptic_limits(HapticFigure::ClickRatio, 0.0..=10.0)]);
    let mut process = Process::new();
    process.configure(ProcessSettings::new(), &criteria);
    process.handle_start(Instant::ZERO, Trigger::Command);
    let samples = [[1.0, 2.0], [2.5, 2.25], [3.5, 3.0], [4.5, 1.5], [5.5, 1.75], [7.0, 0.5]];
    for (number, sample) in (0..).zip(samples) {
        process.handle_sample(Instant::from_millis(2 * number), sample, if number < 3 { 0 } else { 2 }, true);
    }
    let value =
        |process: &Process, index, sub| process.value(Address::index(index, sub)).and_then(Value::as_f64);
    assert_eq!([1, 2, 3].map(|sub| value(&process, 0x2980, sub)), [3.0, 2.0, 2.0].map(Some));
    process.handle_stop();

    let values =
        |index, subs: &[u8]| subs.iter().map(|sub| value(&process, index, *sub).unwrap()).collect::<Vec<_>>();
    assert_eq!(values(0x2943, &[18, 19, 24, 25, 30, 31]), [2.0, 1.0, 6.0, 3.0, 32768.0, 4.0]);
    assert_eq!(
        values(0x2943, &[32, 33, 34, 35, 36, 37, 38, 39, 40, 41]),
        [4.0, 2.125, 1.5, 4.5, 3.0, 3.5, 2.5, 2.25, 5.5, 1.75]
    );
    assert_eq!(values(0x2944, &[30, 54, 55, 56, 57, 58, 59, 60]), [0.0, 3.0, 1.5, 1.5, 1.0, 1.5, 50.0, 32.0]);
    assert_eq!(values(0x2942, &[34, 36, 38, 40]), [0.5, 3.0, 1.0, 7.0]);
    assert_eq!(values(0x2950, &[5, 6, 16, 17, 32]), [0.0, 4.0, 7.0, 0.5, 1.0]);
    assert_eq!(values(0x2960, &[1, 2, 3, 4]), [4.5, 1.5, 2.0, 2.0]);
    assert_eq!(values(0x2970, &[0]), [1.0]);
    assert_eq!(
        [(0x2943, 3), (0x2950, 2), (0x3000, 1)].map(|(index, sub)| value(&process, index, sub)),
        [None; 3]
    );

    let results =
        DICTIONARY.entries().filter_map(|entry| Some((entry.address(), process.value(entry.address())?)));
    let get = device(Model::Mp85aS, criteria.objects().chain(results));
    let [first, second, third] =
        [0, 1, 2].map(|at| WindowReport::from_objects(ToleranceWindow::ALL[at], &get).unwrap());
    assert_eq!((first, third), (process.window(1), None));
    assert_eq!(first.unwrap().mean, Some(Position::new(4.0, 2.125)));
    assert_eq!(second.unwrap().reason.unwrap().to_string(), "window 2: click ratio outside its limits");
}
