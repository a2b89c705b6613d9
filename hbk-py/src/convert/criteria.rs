//! What a curve is judged by: windows, limits, bands.

use std::ops::RangeInclusive;

use hbk::model::evaluation::{
    Band, Corners, Criteria, HapticFigure, Limits, Position, Sequence, Sides, Window, XReference, YReference,
};
use hbk::od::mp85a::{SwitchingDirection, WindowMode};
use pyo3::prelude::*;

use super::{Object, Pairs, choose, class, field, wrong_value};

type Span = RangeInclusive<f32>;

coded!(mp85a: EvaluationMode, SwitchingDirection);

words! {
    HapticFigure {
        "actuation_force" => HapticFigure::ActuationForce, "return_force" => HapticFigure::ReturnForce,
        "force_difference" => HapticFigure::ForceDifference, "travel_difference" => HapticFigure::TravelDifference,
        "force_travel_ratio" => HapticFigure::ForceTravelRatio, "click_ratio" => HapticFigure::ClickRatio,
    }
    Sequence { "after_entry" => Sequence::AfterEntry, "after_exit" => Sequence::AfterExit }
    YReference { "minimum" => YReference::Minimum, "maximum" => YReference::Maximum, "mean" => YReference::Mean }
}

settings! {
    Corners => "criteria.Corners" from Corners::default(); { bottom_left, bottom_right, top_right, top_left }
}

results! {
    Position => "criteria.Position" |position| { x, y }
    Limits => "criteria.Limits" |limits| { x = (limits.left, limits.right), y = (limits.bottom, limits.top) }
    Band => "criteria.Band" |band| { upper = band.upper(), lower = band.lower() }
    Criteria => "criteria.Criteria" |criteria| {
        windows = Pairs((1_u8..).zip(&criteria.windows).filter_map(|(number, it)| Some((number, it.as_ref()?))).collect()),
        method, alarm, range, sequence, x_target, y_reference,
        band = Some(&criteria.band).filter(|band| **band != Band::default()),
        x_reference = x_reference(criteria.x_reference).0,
        x_reference_level = x_reference(criteria.x_reference).1,
    }
}

to_python! {
    Sides => |this, py| class(py, "criteria.Sides")?.call1((this.bits(),));
    Window => |this, py| window_to_python(py, this);
}

from_python! {
    Position => |object| <(f32, f32)>::from_python(object).map(Self::from);
    Limits => |object| Ok(Self::new(field(object, "x")?, field(object, "y")?));
    Band => |object| {
        let line = |name| field::<Vec<Position>>(object, name);
        Self::new(line("upper")?, line("lower")?).map_err(wrong_value)
    };
    Sides => |object| Self::from_bits(u8::from_python(object)?).ok_or_else(|| wrong_value("there is no such side"));
    Window => |object| window_from_python(object);
    Criteria => |object| {
        let mut criteria = Self::new();
        for (number, window) in field::<Pairs<usize, Window>>(object, "windows")?.0 {
            let place = number.checked_sub(1).and_then(|place| criteria.windows.get_mut(place));
            *place.ok_or_else(|| wrong_value(format_args!("there is no window {number}, only 1 to 9")))? = Some(window);
        }
        criteria.method = field(object, "method")?;
        criteria.alarm = field(object, "alarm")?;
        criteria.range = field(object, "range")?;
        criteria.band = field::<Option<Band>>(object, "band")?.unwrap_or_default();
        criteria.sequence = field(object, "sequence")?;
        criteria.x_target = field(object, "x_target")?;
        criteria.y_reference = field(object, "y_reference")?;
        let level = field(object, "x_reference_level")?;
        let references = [XReference::RisingThrough(level), XReference::FallingThrough(level), XReference::End];
        criteria.x_reference = choose(&object.getattr("x_reference")?, &references.map(|it| (x_reference(it).0, it)))?;
        Ok(criteria)
    };
}

fn x_reference(reference: XReference) -> (&'static str, f32) {
    match reference {
        XReference::RisingThrough(level) => ("rising", level),
        XReference::FallingThrough(level) => ("falling", level),
        _ => ("end", 0.0),
    }
}

/// Whether the library's builder would have a window judge its sides.
fn judges_sides_unasked(window: &Window) -> bool {
    !(window.entry | window.exit).is_empty()
        || !window.mode.intersects(WindowMode::X_MEAN | WindowMode::Y_MEAN | WindowMode::SWITCH_TEST)
}

fn window_to_python<'py>(py: Python<'py>, window: &Window) -> Object<'py> {
    let Corners { bottom_left, bottom_right, top_left, top_right } = window.corners;
    let is = |mode| window.mode.contains(mode);
    let rectangular = is(WindowMode::RECTANGULAR);
    let upright = rectangular || (bottom_left.x == top_left.x && bottom_right.x == top_right.x);
    let y = bottom_left.y..=if rectangular { top_right.y } else { top_left.y };
    let checked = HapticFigure::ALL.into_iter().filter(|figure| window.haptics.checks(*figure));
    let haptics = checked.map(|figure| (figure, window.haptics.get(figure).unwrap_or(y.clone()))).collect();
    make!(
        py,
        "criteria.Window",
        x = upright.then_some(bottom_left.x..=top_right.x),
        y = upright.then_some(y),
        right_y = (upright && !rectangular).then_some(bottom_right.y..=top_right.y),
        corners = (!upright).then_some(window.corners),
        entry = window.entry,
        exit = window.exit,
        statistics = window.statistics,
        real_time = is(WindowMode::REAL_TIME),
        in_sequence = is(WindowMode::SEQUENCE),
        relative_x = is(WindowMode::X_RELATIVE),
        relative_y = is(WindowMode::Y_RELATIVE),
        mean_x = is(WindowMode::X_MEAN),
        mean_y = is(WindowMode::Y_MEAN),
        ignored = is(WindowMode::NOT_IN_VERDICT),
        judge_sides = Some(is(WindowMode::CURVE)).filter(|judges| *judges != judges_sides_unasked(window)),
        switch = is(WindowMode::SWITCH_TEST).then_some((window.switch.input, window.switch.direction)),
        allow_chatter = window.switch.allow_chatter,
        haptics = is(WindowMode::HAPTIC_TEST).then_some(Pairs(haptics)),
    )
}

fn window_from_python(object: &Bound<'_, PyAny>) -> PyResult<Window> {
    let span = |name| field::<Option<Span>>(object, name);
    let mut window = match (span("x")?, span("y")?, span("right_y")?, field(object, "corners")?) {
        (Some(x), Some(y), None, None) => Window::rectangle(x, y),
        (Some(x), Some(y), Some(right_y), None) => Window::slanted(x, y, right_y),
        (None, None, None, Some(corners)) => Window::with_corners(corners),
        _ => return Err(wrong_value("a window needs either x and y, or corners")),
    };
    window.entry = field(object, "entry")?;
    window.exit = field(object, "exit")?;
    window.statistics = field(object, "statistics")?;
    for (name, mode) in [
        ("real_time", WindowMode::REAL_TIME),
        ("in_sequence", WindowMode::SEQUENCE),
        ("relative_x", WindowMode::X_RELATIVE),
        ("relative_y", WindowMode::Y_RELATIVE),
        ("mean_x", WindowMode::X_MEAN),
        ("mean_y", WindowMode::Y_MEAN),
        ("ignored", WindowMode::NOT_IN_VERDICT),
    ] {
        window.mode.set(mode, field(object, name)?);
    }
    if let Some((input, direction)) = field::<Option<(u8, SwitchingDirection)>>(object, "switch")? {
        window = window.switching(input, direction);
    }
    window.switch.allow_chatter = field(object, "allow_chatter")?;
    if let Some(Pairs(limits)) = field::<Option<Pairs<HapticFigure, Span>>>(object, "haptics")? {
        window =
            limits.into_iter().fold(window.haptic(), |it, (figure, span)| it.haptic_limits(figure, span));
    }
    let judges_sides = field::<Option<bool>>(object, "judge_sides")?.unwrap_or(judges_sides_unasked(&window));
    window.mode.set(WindowMode::CURVE, judges_sides);
    Ok(window)
}
