//! Values from process to process, and the share of rejects.

use hbk_files::plot::Plot;
use hbk_files::{Axis, Curve, Verdict};
use hbk_model::evaluation::Evaluation;

use super::gather::Process;
use crate::Result;

/// Enough for the end of the curve and both extremes of nine windows.
const MOST_TRENDS: usize = 24;
/// The share of rejects is worked out for about this many batches, of at least `SMALLEST_BATCH`.
const BATCHES: usize = 40;
const SMALLEST_BATCH: usize = 20;
const SIZE: (u32, u32) = (560, 250);

#[derive(Default)]
pub(super) struct Trends {
    /// What is plotted, with its lower and upper limit.
    known: Vec<(Axis, [Option<f64>; 2])>,
    pub some_left_out: bool,
}

/// A plot and the line below it.
pub(super) struct Trend {
    pub svg: String,
    pub caption: String,
}

impl Trends {
    pub fn place(&mut self, axis: Axis, limits: [Option<f64>; 2]) -> Option<usize> {
        let trend = (axis, limits);
        let place = self.known.iter().position(|known| *known == trend).unwrap_or(self.known.len());
        if place == MOST_TRENDS {
            self.some_left_out = true;
            return None;
        }
        if place == self.known.len() {
            self.known.push(trend);
        }
        Some(place)
    }

    /// A curve's values, under the names of the device's objects for them.
    pub fn values_of(&mut self, curve: &Curve, evaluation: Option<&Evaluation>) -> Vec<(usize, f32)> {
        let (x_unit, y_unit) = (&curve.x_axis.unit, &curve.y_axis.unit);
        let mut values = vec![
            (Axis::new("curve.y_max", y_unit), curve.y().iter().copied().reduce(f32::max)),
            (Axis::new("curve.x_max", x_unit), curve.x().iter().copied().reduce(f32::max)),
        ];
        for window in evaluation.into_iter().flat_map(Evaluation::windows) {
            let axis = |name| Axis::new(format!("window{}.{name}", window.number), y_unit);
            values.push((axis("y_min"), window.extremes.map(|extremes| extremes.y_min.y)));
            values.push((axis("y_max"), window.extremes.map(|extremes| extremes.y_max.y)));
        }
        values.into_iter().filter_map(|(axis, value)| self.place(axis, [None; 2]).zip(value)).collect()
    }

    pub fn draw(&self, processes: &[Process]) -> Result<Vec<Trend>> {
        let mut trends = Vec::from_iter(reject_share(processes)?);
        for (place, (axis, limits)) in self.known.iter().enumerate() {
            let mut plot = new_plot(&axis.name, &axis.unit);
            let mut values = Vec::new();
            for (process, position) in processes.iter().zip(1..) {
                if let Some(&(_, value)) = process.values.iter().find(|value| value.0 == place) {
                    plot.value((position as f32, value), process.verdict());
                    values.push(f64::from(value));
                }
            }
            for (label, limit) in ["lower limit", "upper limit"].into_iter().zip(*limits) {
                if let Some(limit) = limit.map(|limit| limit as f32) {
                    plot.threshold(label, (1.0, limit), (processes.len() as f32, limit));
                }
            }
            if values.len() > 1 {
                trends.push(Trend { svg: plot.to_svg()?, caption: summary(&values, &axis.unit) });
            }
        }
        Ok(trends)
    }
}

fn new_plot(name: &str, unit: &str) -> Plot {
    let y_axis = if unit.is_empty() { "value" } else { unit };
    let mut plot = Plot::new(name, &Axis::new("processes in order", ""), &Axis::new(y_axis, ""));
    plot.size(SIZE.0, SIZE.1);
    plot
}

fn reject_share(processes: &[Process]) -> Result<Option<Trend>> {
    let batch = processes.len().div_ceil(BATCHES).max(SMALLEST_BATCH);
    let mut steps = Vec::new();
    for (number, processes) in processes.chunks(batch).enumerate() {
        let count =
            |verdict| processes.iter().filter(|process| process.verdict() == Some(verdict)).count() as f32;
        let percent = 100.0 * count(Verdict::Nok) / (count(Verdict::Ok) + count(Verdict::Nok));
        if percent.is_finite() {
            steps.extend([0, processes.len()].map(|offset| ((number * batch + offset) as f32, percent)));
        }
    }
    if steps.len() <= 2 {
        return Ok(None);
    }
    let svg = new_plot("rejects", "%").line(steps, None).to_svg()?;
    Ok(Some(Trend { svg, caption: format!("Share of NOK in each {batch} processes") }))
}

fn summary(values: &[f64], unit: &str) -> String {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let deviation = (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt();
    // Two digits of the deviation are all that mean anything.
    let decimals =
        if deviation > 0.0 { (1.0 - deviation.log10().floor()).clamp(0.0, 6.0) as usize } else { 3 };
    let [mean, deviation] =
        [mean, deviation].map(|value| format!("{value:.decimals$} {unit}").trim_end().to_owned());
    format!("Mean {mean}, standard deviation {deviation}, {count} values")
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_deviation_is_that_of_a_sample() {
        assert_eq!(
            super::summary(&[1.0, 2.0, 3.0], "kN"),
            "Mean 2.0 kN, standard deviation 1.0 kN, 3 values"
        );
    }
}
