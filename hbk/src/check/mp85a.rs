//! The MP85A's assumptions that reading can test. Each topic is a row of `docs/assumptions.md`.

use hbk_model::evaluation::{Criteria, HapticFigure, WindowReport};
use hbk_od::mp85a::{self as od, Channel, EvaluationMode, ProcessStatus, ToleranceWindow, WindowMode};
use hbk_od::{Address, Bus, DataType};

use super::answers::{Answer, Answers};
use super::assumptions::{Outcome, undecided};
use crate::Result;

/// No edition of the manual lists this object.
const UNLISTED: Address = Address::index(0x9999, 0);

type Probe = fn(&Answers<'_>) -> Option<Outcome>;

/// The topics that the last process can tell about, and what it takes.
const RESULTS: [(&str, Probe, &str); 5] = [
    ("When a result is final", final_status, "the status cannot be read"),
    ("Alarm", alarm, "the last process raised no alarm"),
    ("Extremes of the range window", range_extremes, "the curve's extremes cannot be read"),
    ("Offset of a relative axis", offsets, "no window is relative"),
    ("Haptic figures", haptics, "no haptic window measured a click"),
];

pub(super) fn test(answers: &mut Answers<'_>) -> Result<Vec<(&'static str, Outcome)>> {
    let mut outcomes = Vec::new();
    if answers.bus() == Some(Bus::Ethernet) {
        outcomes.extend(ethernet(answers)?);
    }
    outcomes
        .push(("Scaling", scaling(answers).unwrap_or_else(|| undecided("its objects could not be read"))));
    outcomes.push(("Lines of a band or envelope", band(answers)));
    let settled = is_settled(answers)?;
    for (topic, probe, lack) in RESULTS {
        let outcome = if settled {
            probe(answers)
        } else {
            Some(undecided("needs a finished process, and none starting"))
        };
        outcomes.push((topic, outcome.unwrap_or_else(|| undecided(lack))));
    }
    Ok(outcomes)
}

fn ethernet(answers: &mut Answers<'_>) -> Result<[(&'static str, Outcome); 3]> {
    let refusal = match answers.ask_as(UNLISTED, DataType::U32)? {
        Answer::Refused(..) => (Some(true), format!("{UNLISTED} is refused")),
        Answer::Unusable(cause) => (Some(false), format!("{UNLISTED}: {cause}")),
        _ => (Some(false), format!("{UNLISTED} is answered")),
    };
    let length = answers.data(od::device_type()).map(|data| {
        (Some(data.len() == 2), format!("asked for 4 bytes of a 2-byte object, it gave {}", data.len()))
    });
    // The manual fixes this value, and its two bytes differ.
    let order = answers.number(od::curve_capacity()).map(|points| {
        (Some(points == od::CURVE_CAPACITY as f64), format!("curve.capacity reads as {points}"))
    });
    let or_undecided =
        |outcome: Option<Outcome>| outcome.unwrap_or_else(|| undecided("its object could not be read"));
    Ok([
        ("Length of a read", or_undecided(length)),
        ("Refusal", refusal),
        ("Byte order", or_undecided(order)),
    ])
}

/// Whether all the results that were read belong to one finished process.
fn is_settled(answers: &mut Answers<'_>) -> Result<bool> {
    let state = |answers: &Answers<'_>| {
        answers.number(od::process_number()).zip(answers.number(od::process_status()))
    };
    let before = state(answers);
    answers.ask_as(od::process_number().address(), DataType::U32)?;
    answers.ask_as(od::process_status().address(), DataType::U16)?;
    let is_valid = |(_, status): (f64, f64)| {
        ProcessStatus::from_bits_retain(status as u16).contains(ProcessStatus::RESULT_VALID)
    };
    Ok(before == state(answers) && before.is_some_and(is_valid))
}

fn source<'a>(answers: &'a Answers<'_>) -> impl Fn(Address) -> std::result::Result<f64, ()> + 'a {
    // A device may refuse to describe a window that does not exist.
    let is_mode = |address| {
        ToleranceWindow::ALL.iter().any(|window| od::window_mode(window.window()).address() == address)
    };
    move |address| answers.number(address).or(is_mode(address).then_some(0.0)).ok_or(())
}

fn is_close(one: f32, other: f32) -> bool {
    (one - other).abs() <= 1e-3 * one.abs().max(other.abs()).max(1.0)
}

fn scaling(answers: &Answers<'_>) -> Option<Outcome> {
    for channel in Channel::ALL {
        for objects in [
            [
                od::scaling_zero_signal,
                od::scaling_span_signal,
                od::scaling_point1_signal,
                od::scaling_point2_signal,
            ],
            [
                od::scaling_zero_value,
                od::scaling_span_value,
                od::scaling_point1_value,
                od::scaling_point2_value,
            ],
        ] {
            let [zero, span, first, second] =
                objects.map(|object| answers.number(object(channel)).map(|value| value as f32));
            let (zero, span, first, second) = (zero?, span?, first?, second?);
            if !is_close(first, zero) || !is_close(second, zero + span) {
                return Some((
                    Some(false),
                    format!("zero {zero} and span {span}, but points {first} and {second}"),
                ));
            }
        }
    }
    Some((Some(true), "point 1 is the zero, and point 2 is zero plus span".into()))
}

fn final_status(answers: &Answers<'_>) -> Option<Outcome> {
    let status = ProcessStatus::from_bits_retain(answers.number(od::process_status())? as u16);
    let busy =
        status.intersects(ProcessStatus::STARTED | ProcessStatus::CALCULATING | ProcessStatus::OVERSHOOT);
    let holds = !busy && status.contains(ProcessStatus::OK) != status.contains(ProcessStatus::NOK);
    Some((Some(holds), format!("the status is {}", status.bits())))
}

fn band(answers: &Answers<'_>) -> Outcome {
    match Criteria::from_objects(source(answers)) {
        Ok(criteria) if criteria.method != EvaluationMode::Windows => match criteria.band.validate() {
            Ok(()) => (Some(true), "points 1 to 32 make an upper line, and the others a lower one".into()),
            Err(error) => {
                let table = od::BandPoint::ALL.map(|point| {
                    [od::band_x(point), od::band_y(point)]
                        .map(|object| answers.number(object).unwrap_or(f64::NAN) as f32)
                });
                (Some(false), format!("{error}: {table:?}"))
            }
        },
        _ => undecided("no band or envelope is in use"),
    }
}

fn alarm(answers: &Answers<'_>) -> Option<Outcome> {
    let alarm = answers.number(od::process_alarm_reason()).filter(|code| *code != 0.0)?;
    let (end, status) = (answers.number(od::process_end_reason())?, answers.number(od::process_status())?);
    let rejected = ProcessStatus::from_bits_retain(status as u16).contains(ProcessStatus::NOK);
    Some((Some(end == alarm && rejected), format!("alarm reason {alarm}, end reason {end}, status {status}")))
}

/// The range window's extremes are taken to cover the whole curve, and so its last point.
fn range_extremes(answers: &Answers<'_>) -> Option<Outcome> {
    let (range, number) = (od::Window::Range, |object| answers.number(object).map(|value| value as f32));
    let (x, y) = (number(od::process_last_x())?, number(od::process_last_y())?);
    let x_range = number(od::window_x_min(range))?..=number(od::window_x_max(range))?;
    let y_range = number(od::window_y_min(range))?..=number(od::window_y_max(range))?;
    let evidence = format!("last point ({x}, {y}); extremes x {x_range:?}, y {y_range:?}");
    Some((Some(x_range.contains(&x) && y_range.contains(&y)), evidence))
}

fn offsets(answers: &Answers<'_>) -> Option<Outcome> {
    let criteria = Criteria::from_objects(source(answers)).ok()?;
    let relative = WindowMode::X_RELATIVE | WindowMode::Y_RELATIVE;
    let (number, window) = criteria.active_windows().find(|(_, window)| window.mode.intersects(relative))?;
    let placed = WindowReport::from_objects(ToleranceWindow::new(number)?, source(answers))
        .ok()??
        .corners?
        .bottom_left;
    let (axis, moved, offset, position, target) = if window.mode.contains(WindowMode::X_RELATIVE) {
        (
            "x",
            placed.x - window.corners.bottom_left.x,
            od::relative_offset_x(),
            od::relative_x(),
            criteria.x_target,
        )
    } else {
        ("y", placed.y - window.corners.bottom_left.y, od::relative_offset_y(), od::relative_y(), 0.0)
    };
    let (offset, position) = (answers.number(offset)? as f32, answers.number(position)? as f32);
    let evidence = format!(
        "window {number} moved by {moved} in {axis}; offset {offset}, position {position}, target {target}"
    );
    Some((Some(is_close(moved, offset) && is_close(offset, position - target)), evidence))
}

fn haptics(answers: &Answers<'_>) -> Option<Outcome> {
    let reports = ToleranceWindow::ALL
        .into_iter()
        .filter_map(|number| WindowReport::from_objects(number, source(answers)).ok()?);
    let mut measured = reports.filter_map(|report| Some((report.haptics?, report.extremes?)));
    let (haptics, extremes) =
        measured.find(|(haptics, _)| haptics.get(HapticFigure::ForceDifference) != 0.0)?;
    let figures @ [peak, trough, force, travel, ratio, click] =
        HapticFigure::ALL.map(|figure| haptics.get(figure));
    let holds = extremes.y_min.y <= trough
        && peak <= extremes.y_max.y
        && is_close(force, peak - trough)
        && (travel == 0.0 || is_close(ratio, force / travel))
        && (peak == 0.0 || is_close(click, 100.0 * force / peak));
    Some((Some(holds), format!("figures {figures:?}; y from {} to {}", extremes.y_min.y, extremes.y_max.y)))
}
