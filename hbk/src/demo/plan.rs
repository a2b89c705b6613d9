//! The windows of the demonstration: set for the built-in press, or laid along a measured curve.

use std::ops::RangeInclusive;

use hbk_files::{Axis, Curve};
use hbk_model::evaluation::{Criteria, Extremes, Limits, Point, Sequence, Sides, Window};
use hbk_model::process::{CURVE_CAPACITY, ProcessSettings};

use crate::evaluate::points_of;
use crate::{Error, ErrorKind, Result};

/// The points that a replay may take, with room left for the filter to settle.
const POINT_BUDGET: usize = CURVE_CAPACITY * 7 / 8;

#[derive(Debug)]
pub(super) struct Plan {
    pub criteria: Criteria,
    /// For windows 1, 2 and so on.
    pub names: Vec<&'static str>,
    pub settings: ProcessSettings,
    pub axes: [Axis; 2],
}

impl Plan {
    pub fn for_press() -> Self {
        let through = |window: Window| window.entry(Sides::LEFT).exit(Sides::RIGHT);
        let mut plan = Self::new(
            [
                ("thread-in", through(Window::rectangle(0.5..=3.0, -0.4..=1.9)).real_time()),
                ("progress", through(Window::slanted(3.5..=8.2, 0.8..=1.9, 2.7..=4.2))),
                ("block", Window::rectangle(9.6..=10.4, 8.0..=10.0).entry(Sides::BOTTOM)),
            ],
            ProcessSettings::new().increments(0.02, 0.1),
            [Axis::new("Travel", "mm"), Axis::new("Force", "kN")],
        );
        plan.criteria.alarm = Limits::new(-2.0..=13.0, -3.0..=14.0);
        plan
    }

    /// Three windows along the way out and, if the curve comes back, one on the way back.
    pub fn along(curve: &Curve) -> Result<Self> {
        let rows = points_of(curve);
        if !Criteria::new().evaluate(&rows, &[]).is_ok() {
            return Err(unfit("it has values beyond a million; give it in a larger unit"));
        }
        let stroke = Stroke::of(&rows).ok_or_else(|| unfit("its x does not move"))?;
        let (out, back) = rows.split_at(stroke.turn);
        let (out, ahead, behind) = (rows.get(..=out.len()).unwrap_or(out), stroke.ahead, stroke.behind);
        let outward = |share| stroke.edge(out, share, 1.0);
        let homeward = |share| stroke.edge(back, share, -1.0);
        let returns_to = |share| back.iter().any(|row| stroke.share(row) < share);

        let block_exit = if returns_to(0.9) { behind } else { Sides::empty() };
        let windows = [
            (
                "thread-in",
                stroke.window(out, [outward(0.05), outward(0.25)], behind, ahead).map(Window::real_time),
            ),
            ("progress", stroke.window(out, [outward(0.3), outward(0.6)], behind, ahead)),
            ("block", stroke.window(&rows, [outward(0.9), stroke.x_at(1.04)], behind, block_exit)),
            (
                "release",
                stroke
                    .window(back, [homeward(0.85), homeward(0.65)], ahead, behind)
                    .filter(|_| returns_to(0.6)),
            ),
        ];
        // The way back crosses the same x values as the way out, so only a sequence tells them apart.
        let has_release = matches!(windows, [_, _, (_, Some(_)), (_, Some(_))]);
        let windows = windows.into_iter().filter_map(|(name, window)| match name {
            "block" | "release" if has_release => Some((name, window?.in_sequence())),
            "release" => None,
            _ => Some((name, window?)),
        });
        let axes = [curve.x_axis.clone(), curve.y_axis.clone()];
        let plan = Self::new(windows, stroke.settings(&rows, curve.t().is_some()), axes);
        if plan.names.is_empty() { Err(unfit("it has too few points")) } else { Ok(plan) }
    }

    fn new(
        windows: impl IntoIterator<Item = (&'static str, Window)>,
        settings: ProcessSettings,
        axes: [Axis; 2],
    ) -> Self {
        let (mut criteria, mut names) = (Criteria::new(), Vec::new());
        criteria.sequence = Sequence::AfterExit;
        for (slot, (name, window)) in criteria.windows.iter_mut().zip(windows) {
            *slot = Some(window);
            names.push(name);
        }
        Self { criteria, names, settings, axes }
    }
}

fn unfit(cause: &str) -> Error {
    Error::new(ErrorKind::File, format_args!("cannot lay windows along this curve: {cause}"))
}

/// A curve's way from its first x to the one furthest from it, in either direction.
struct Stroke {
    start: f32,
    travel: f32,
    /// The index of the furthest row.
    turn: usize,
    /// The side of a window through which the way out leaves it, and the one through which it enters.
    ahead: Sides,
    behind: Sides,
    /// The room between a window's edge and the curve.
    margin: f32,
    y_span: f32,
}

impl Stroke {
    fn of(rows: &[Point]) -> Option<Self> {
        let start = rows.first()?.x;
        let distance = |row: &Point| (row.x - start).abs();
        let (turn, furthest) =
            rows.iter().enumerate().rev().max_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))?;
        let travel = Some(furthest.x - start).filter(|travel| travel.is_normal())?;
        let (ahead, behind) =
            if travel > 0.0 { (Sides::RIGHT, Sides::LEFT) } else { (Sides::LEFT, Sides::RIGHT) };
        let Extremes { y_min, y_max, .. } = Extremes::of(rows)?;
        let y_span = Some(y_max.y - y_min.y).filter(|span| span.is_normal()).unwrap_or(1.0);
        Some(Self { start, travel, turn, ahead, behind, margin: 0.04 * y_span, y_span })
    }

    fn share(&self, row: &Point) -> f32 {
        (row.x - self.start) / self.travel
    }

    fn x_at(&self, share: f32) -> f32 {
        self.start + share * self.travel
    }

    /// An x near `share` of the travel that `rows` cross once, between two of them, so that neither
    /// noise nor rounding decides on which side of an edge a row lies. `heading` is 1 on the way out.
    fn edge(&self, rows: &[Point], share: f32, heading: f32) -> f32 {
        let mut progress: Vec<_> = rows.iter().map(|row| heading * self.share(row)).collect();
        let mut least_to_come = progress.clone();
        progress.iter_mut().fold(f32::MIN, |most, value| {
            *value = value.max(most);
            *value
        });
        least_to_come.iter_mut().rfold(f32::MAX, |least, value| {
            *value = value.min(least);
            *value
        });
        let gaps = progress.iter().zip(least_to_come.iter().skip(1)).filter(|(reached, next)| reached < next);
        let mut middles = gaps.map(|(reached, next)| heading * reached.midpoint(*next));
        self.x_at(middles.find(|middle| (0.0..0.02).contains(&(heading * (middle - share)))).unwrap_or(share))
    }

    /// A window between two edges that `rows` pass. Where they waver at an edge, it judges their mean.
    fn window(&self, rows: &[Point], [from, to]: [f32; 2], entry: Sides, exit: Sides) -> Option<Window> {
        let x = from.min(to)..=from.max(to);
        let first = rows.iter().position(|row| x.contains(&row.x))?;
        let last = rows.iter().rposition(|row| x.contains(&row.x))?;
        // A replay by time runs along the lines to the rows on either side.
        let Extremes { y_min, y_max, .. } =
            Extremes::of(rows.get(first.saturating_sub(1)..rows.len().min(last + 2))?)?;
        let rectangle = Window::rectangle(x, self.widened(y_min.y, y_max.y));
        [rectangle.entry(entry).exit(exit), rectangle.mean_y()].into_iter().find(|window| {
            let mut criteria = Criteria::new();
            criteria.windows[0] = Some(*window);
            criteria.evaluate(rows, &[]).is_ok()
        })
    }

    /// With the margin, and out to round numbers.
    fn widened(&self, low: f32, high: f32) -> RangeInclusive<f32> {
        let step = 10_f64.powf(f64::from(self.margin / 2.0).log10().floor());
        let steps = |y: f32| f64::from(y) / step;
        (steps(low - self.margin).floor() * step) as f32..=(steps(high + self.margin).ceil() * step) as f32
    }

    /// As fine as the curve memory allows. Without times a row is a sample, so all of them may fit.
    fn settings(&self, rows: &[Point], timed: bool) -> ProcessSettings {
        let increment = |span: f32, value: fn(&Point) -> f32| {
            let path: f32 =
                rows.iter().zip(rows.iter().skip(1)).map(|(a, b)| (value(b) - value(a)).abs()).sum();
            let coarse = timed || rows.len() > POINT_BUDGET;
            (span * 1e-5).max(if coarse { 2.0 * path / POINT_BUDGET as f32 } else { 0.0 })
        };
        let (x, y) = (increment(self.travel.abs(), |row| row.x), increment(self.y_span, |row| row.y));
        ProcessSettings::new().increments(x, y).max_time(0.0)
    }
}
