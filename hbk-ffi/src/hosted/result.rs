//! MP85A: results

use hbk::evaluate::Judgement;
use hbk::mp85a::{HapticFigure, ProcessResult, Reason, Sides, Subject, Verdict, Violation, WindowReport};

use super::convert::number;
use super::criteria::hbk_position;
use crate::boundary::*;

/// The criteria that a part can fail.
pub const HBK_SUBJECT_CURVE: u32 = 1;
pub const HBK_SUBJECT_ALARM_WINDOW: u32 = 2;
pub const HBK_SUBJECT_RANGE_WINDOW: u32 = 3;
pub const HBK_SUBJECT_WINDOW: u32 = 4;
pub const HBK_SUBJECT_BAND: u32 = 5;
pub const HBK_SUBJECT_ENVELOPE: u32 = 6;
pub const HBK_SUBJECT_LIMIT_X: u32 = 7;
pub const HBK_SUBJECT_LIMIT_Y: u32 = 8;

/// What a process, or a stored curve, was judged to be. Threads may share it.
pub struct hbk_result {
    verdict: Verdict,
    /// With its zero.
    text: String,
    reasons: Vec<(Reason, String)>,
    windows: Vec<WindowReport>,
    process: Option<ProcessResult>,
}

/// The main facts of a result. A judged curve has only the first two.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_summary {
    pub size: u32,
    /// An `HBK_VERDICT_*`.
    pub verdict: u32,
    /// At least one if the verdict is NOK, and none if it is OK.
    pub reason_count: u32,
    pub process_number: u32,
    /// The flash set that was loaded last.
    pub parameter_set: u32,
    /// An `HBK_MP85A_END_REASON_*`.
    pub end_reason: u32,
    /// Each an `HBK_MP85A_UNIT_*`.
    pub x_unit: u32,
    pub y_unit: u32,
    pub last_point: hbk_position,
    pub workpiece: [c_char; 136],
    /// For x and y, the `HBK_MP85A_CHANNEL_STATUS2_*` faults that make its values meaningless. The verdict
    /// need not reflect them.
    pub channel_faults: [u32; 2],
}

/// One reason for a reject.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_reason {
    pub size: u32,
    /// An `HBK_SUBJECT_*`.
    pub subject: u32,
    /// The number of the tolerance window or limit switch; 0 for the other subjects.
    pub number: u32,
    /// The `HBK_SIDE_*` concerned; 0 for none.
    pub side: u32,
    /// The point of violation; for a window that was missed, where the curve came closest.
    pub point: hbk_position,
    /// What went wrong, without measured values, so that rejects can be counted by it.
    pub violation: [c_char; 128],
    /// All of it, such as `window 2: left through the top at 4.1 mm`.
    pub text: [c_char; 256],
}

/// What one tolerance window made of a curve. A figure that was not found is NaN.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_window_report {
    pub size: u32,
    /// An `HBK_VERDICT_*` for this window alone.
    pub verdict: u32,
    /// 1 if it counts towards the verdict of the part.
    pub counts: u32,
    /// `HBK_MP85A_WINDOW_RESULT_*` flags.
    pub flags: u32,
    /// The outermost points of the pass that was judged, and its mean values.
    pub y_min: hbk_position,
    pub y_max: hbk_position,
    pub x_min: hbk_position,
    pub x_max: hbk_position,
    pub mean: hbk_position,
    /// Where a switch window's switch changed state.
    pub switching: hbk_position,
    /// By `HBK_HAPTIC_*`.
    pub haptics: [f32; 6],
}

/// Where a switch under test changed state.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_switching_point {
    pub size: u32,
    /// The digital input, 1 to 5.
    pub input: u32,
    /// An `HBK_MP85A_SWITCHING_DIRECTION_*`.
    pub direction: u32,
    pub position: hbk_position,
}

growable!(hbk_summary, hbk_reason, hbk_window_report, hbk_switching_point);

impl hbk_result {
    pub fn process(&self) -> Result<&ProcessResult> {
        or_invalid(self.process.as_ref(), "the result is that of a stored curve, not of a process")
    }
}

impl From<ProcessResult> for hbk_result {
    fn from(result: ProcessResult) -> Self {
        let reasons = result.reasons.iter().copied().zip(result.explanations()).collect();
        Self {
            verdict: result.verdict,
            text: format!("{result}\0"),
            reasons,
            windows: result.windows.clone(),
            process: Some(result),
        }
    }
}

impl From<Judgement> for hbk_result {
    fn from(judgement: Judgement) -> Self {
        let (text, windows) = (format!("{judgement}\0"), judgement.evaluation.windows().cloned().collect());
        let reasons = judgement.evaluation.reasons().zip(judgement.explanations).collect();
        Self { verdict: judgement.verdict, text, reasons, windows, process: None }
    }
}

/// The verdict, and which process it is for.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_summary(result: In<hbk_result>, summary: Mut<hbk_summary>) -> hbk_status {
    summary.answer_struct(|| {
        let result = result.get()?;
        let judged = hbk_summary {
            verdict: result.verdict.to_c(),
            reason_count: result.reasons.len() as u32,
            ..hbk_summary::zeroed()
        };
        Ok(result.process.as_ref().map_or(judged, |process| hbk_summary {
            process_number: process.number,
            parameter_set: process.parameter_set.into(),
            end_reason: number(process.end_reason),
            x_unit: number(process.x_unit),
            y_unit: number(process.y_unit),
            last_point: Some(process.last_point).into(),
            workpiece: fixed_text(&process.workpiece),
            channel_faults: process.channel_faults.map(|faults| faults.bits()),
            ..judged
        }))
    })
}

/// The result in one line, such as `NOK: window 2: left through the top at 4.1 mm`. It lasts as long as the
/// result does. NULL gives an empty string.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_text(result: In<hbk_result>) -> *const c_char {
    result.optional().map_or(c"".as_ptr(), |result| result.text.as_ptr().cast())
}

/// Lists the reasons for a reject, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_reason(
    result: In<hbk_result>,
    position: usize,
    reason: Mut<hbk_reason>,
) -> hbk_status {
    reason.answer_struct(|| {
        let (reason, text) = result.get()?.reasons.get(position).ok_or(HBK_NONE)?;
        let (subject, number) = match reason.subject {
            Subject::Curve => (HBK_SUBJECT_CURVE, 0),
            Subject::Alarm => (HBK_SUBJECT_ALARM_WINDOW, 0),
            Subject::Range => (HBK_SUBJECT_RANGE_WINDOW, 0),
            Subject::Window(number) => (HBK_SUBJECT_WINDOW, number),
            Subject::Band => (HBK_SUBJECT_BAND, 0),
            Subject::Envelope => (HBK_SUBJECT_ENVELOPE, 0),
            Subject::Limit(limit, channel) => {
                ([HBK_SUBJECT_LIMIT_X, HBK_SUBJECT_LIMIT_Y][channel.position()], limit.number())
            }
            _ => (0, 0),
        };
        let side = match reason.violation {
            Violation::Entered(side)
            | Violation::Left(side)
            | Violation::Missed(side)
            | Violation::Outside(side)
            | Violation::Mean(side) => Sides::from(side),
            _ => Sides::empty(),
        };
        Ok(hbk_reason {
            size: 0,
            subject,
            number: number.into(),
            side: side.bits().into(),
            point: reason.point.into(),
            violation: fixed_text(reason.violation),
            text: fixed_text(text),
        })
    })
}

/// The report of tolerance window 1 to 9; `HBK_NONE` if it was not in use.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_window(
    result: In<hbk_result>,
    window: u8,
    report: Mut<hbk_window_report>,
) -> hbk_status {
    report.answer_struct(|| {
        let report = result.get()?.windows.iter().find(|report| report.number == window).ok_or(HBK_NONE)?;
        Ok(hbk_window_report {
            size: 0,
            verdict: if report.is_ok() { Verdict::Ok } else { Verdict::Nok }.to_c(),
            counts: report.counts.into(),
            flags: number(report.result),
            y_min: report.extremes.map(|extremes| extremes.y_min).into(),
            y_max: report.extremes.map(|extremes| extremes.y_max).into(),
            x_min: report.extremes.map(|extremes| extremes.x_min).into(),
            x_max: report.extremes.map(|extremes| extremes.x_max).into(),
            mean: report.mean.into(),
            switching: report.switching.map(|point| point.position).into(),
            haptics: HapticFigure::ALL
                .map(|figure| report.haptics.map_or(f32::NAN, |haptics| haptics.get(figure))),
        })
    })
}

/// Lists the switching points of a process (-S variants), from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_switching_point(
    result: In<hbk_result>,
    position: usize,
    point: Mut<hbk_switching_point>,
) -> hbk_status {
    point.answer_struct(|| {
        let point = result.get()?.process()?.switching_points.get(position).ok_or(HBK_NONE)?;
        Ok(hbk_switching_point {
            size: 0,
            input: point.input.into(),
            direction: number(point.direction),
            position: Some(point.position).into(),
        })
    })
}

/// Frees the result.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_result_free(result: Mut<hbk_result>) {
    result.destroy();
}
