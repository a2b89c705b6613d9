//! The process and its evaluation. Expected values come from the MP85A manual or from geometry.

mod band;
mod easyswitch;
mod objects;
mod process;
mod properties;
mod relative;
mod windows;

use hbk_model::evaluation::{Criteria, Evaluation, Point, Sides, Window, WindowReport};

fn curve(points: &[(f32, f32)]) -> Vec<Point> {
    points.iter().map(|&(x, y)| Point::new(x, y, 0.0)).collect()
}

fn criteria(windows: &[Window]) -> Criteria {
    let mut criteria = Criteria::new();
    for (slot, window) in criteria.windows.iter_mut().zip(windows) {
        *slot = Some(*window);
    }
    criteria
}

fn judge(window: Window, points: &[(f32, f32)]) -> WindowReport {
    *criteria(&[window]).evaluate(&curve(points), &[]).window(1).unwrap()
}

fn words(evaluation: &Evaluation) -> Vec<String> {
    evaluation.reasons().map(|reason| reason.with_units("mm", "kN").to_string()).collect()
}

/// From 2 to 6 mm and 1 to 3 kN, left to right.
fn progress() -> Window {
    Window::rectangle(2.0..=6.0, 1.0..=3.0).entry(Sides::LEFT).exit(Sides::RIGHT)
}
