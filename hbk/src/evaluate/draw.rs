//! Puts criteria, as a curve placed them, into a plot.

use hbk_files::plot::{Passage, Plot};
use hbk_model::evaluation::{Criteria, Evaluation, Limits, Position, Side, Subject, Violation, Window};
use hbk_od::mp85a::EvaluationMode;

fn pair(position: Position) -> (f32, f32) {
    (position.x, position.y)
}

/// Adds the windows or band as they lay for one curve, and that curve's points of violation.
/// `name` gives a tolerance window's label from its number.
pub fn draw(plot: &mut Plot, criteria: &Criteria, evaluation: &Evaluation, name: impl Fn(u8) -> String) {
    for (subject, limits) in [(Subject::Alarm, criteria.alarm), (Subject::Range, criteria.range)] {
        if limits != Limits::OPEN {
            plot.limits(&subject.to_string(), (limits.left, limits.bottom), (limits.right, limits.top));
        }
    }
    if criteria.method != EvaluationMode::Windows {
        let subject = if criteria.method == EvaluationMode::Band { Subject::Band } else { Subject::Envelope };
        let outline = criteria.band.lower().iter().chain(criteria.band.upper().iter().rev());
        plot.band(&subject.to_string(), outline.copied().map(pair));
    }
    for (number, window) in criteria.active_windows() {
        if let Some(corners) = evaluation.window(number).and_then(|report| report.corners) {
            draw_window(plot, &name(number), window, corners.outline().map(pair));
        }
    }
    for reason in evaluation.reasons() {
        if let Some(point) = reason.point {
            // The picture shows which window and how, so a few words do.
            let brief = reason.violation.side().map_or(reason.violation, Violation::Outside);
            plot.violation(&brief.to_string(), pair(point));
        }
    }
}

fn draw_window(plot: &mut Plot, label: &str, window: &Window, outline: [(f32, f32); 4]) {
    let [bottom_left, _, top_right, _] = outline;
    if outline.iter().all(|corner| [bottom_left, top_right].contains(corner)) {
        plot.threshold(label, bottom_left, top_right);
    } else {
        let passage = |side| Passage { entry: window.entry.has(side), exit: window.exit.has(side) };
        plot.window(label, outline, [Side::Bottom, Side::Right, Side::Top, Side::Left].map(passage));
    }
}
