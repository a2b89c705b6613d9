//! Verdicts, with their reasons and each window's report.

use hbk::evaluate::Judgement;
use hbk::model::evaluation::{
    Extremes, HapticFigure, Haptics, Reason, Subject, SwitchingPoint, Violation, WindowReport,
};
use hbk::mp85a::ProcessResult;
use pyo3::prelude::*;

use super::{Pairs, snake_case};
use crate::handle::held;

coded!(mp85a: ChannelStatus2, EndReason, WindowResult, WindowStatus, Unit);

/// A reason with its words, which have the units where those are known.
struct Explained(Reason, String);

results! {
    Extremes => "verdicts.Extremes" |extremes| { y_min, y_max, x_min, x_max }
    SwitchingPoint => "verdicts.SwitchingPoint" |point| { input, direction, position, index }
    Explained => "verdicts.Reason" |reason| {
        text = reason.1,
        subject = reason.0.subject.to_string(),
        violation = snake_case(&reason.0.violation),
        window = if let Subject::Window(number) = reason.0.subject { Some(number) } else { None },
        side = reason.0.violation.side().map(|side| side.label()),
        figure = if let Violation::Haptic(figure) = reason.0.violation { Some(figure) } else { None },
        point = reason.0.point,
    }
    WindowReport => "verdicts.WindowReport" |report| {
        number, counts, result, status, corners, extremes, mean, switching,
        ok = report.is_ok(),
        reason = report.reason.map(|reason| Explained(reason, reason.to_string())),
        haptics = report.haptics.as_ref().map(figures),
        click = report.haptics.and_then(|haptics| haptics.click()).map(|[peak, trough]| (peak, trough)),
    }
    Judgement => "verdicts.Judgement" |judgement| {
        verdict,
        reasons = explained(judgement.evaluation.reasons(), judgement.explanations.clone()),
        windows = by_number(judgement.evaluation.windows()),
        extremes = judgement.evaluation.extremes(),
        x_reference = judgement.evaluation.x_reference().map(|reference| reference.position),
        y_reference = judgement.evaluation.y_reference().map(|reference| reference.position),
    }
}

to_python! {
    ProcessResult => |this, py| {
        let result = make!(
            py,
            "verdicts.ProcessResult",
            verdict = this.verdict,
            reasons = explained(this.reasons.iter().copied(), this.explanations()),
            windows = by_number(this.windows.iter()),
            warnings = this.warnings(),
            channel_faults = this.channel_faults.to_vec(),
            number = this.number,
            end_reason = this.end_reason,
            last_point = this.last_point,
            switching_points = this.switching_points,
            workpiece = this.workpiece,
            parameter_set = this.parameter_set,
            x_unit = this.x_unit,
            y_unit = this.y_unit,
        )?;
        // Not a field, so that the dataclass stays plain data.
        result.getattr("__dict__")?.set_item("_handle", held(this.clone()).to_python(py)?)?;
        Ok(result)
    };
}

fn figures(haptics: &Haptics) -> Pairs<HapticFigure, f32> {
    Pairs(HapticFigure::ALL.map(|figure| (figure, haptics.get(figure))).to_vec())
}

fn explained(reasons: impl Iterator<Item = Reason>, texts: Vec<String>) -> Vec<Explained> {
    reasons.zip(texts).map(|(reason, text)| Explained(reason, text)).collect()
}

fn by_number<'a>(reports: impl Iterator<Item = &'a WindowReport>) -> Pairs<u8, &'a WindowReport> {
    Pairs(reports.map(|report| (report.number, report)).collect())
}
