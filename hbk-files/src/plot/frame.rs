//! The axes and grid of a plot, and the way from values to pixels.

use std::ops::Range;

use plotters::prelude::{ChartBuilder, IntoDrawingArea, IntoFont, RGBColor, SVGBackend, TRANSPARENT, WHITE};

use super::{Plot, Point};
use crate::text::one_line;
use crate::{Error, Result};

/// Room above the frame for the title and the legend, in pixels.
pub(super) const TOP: u32 = 32;
/// A window that reaches this many spans of the curves beyond them is open on that side.
const OPEN_SPANS: f64 = 8.0;

pub(super) type Pixel = (f64, f64);

/// The area inside the axes. Its pixels count from its own top left corner.
pub(super) struct Frame {
    pub origin: (i32, i32),
    pub width: f64,
    pub height: f64,
    x: Range<f64>,
    y: Range<f64>,
}

impl Frame {
    pub fn pixel(&self, (x, y): Point) -> Pixel {
        // Renderers lose precision far outside the picture.
        let share = |value: f32, range: &Range<f64>| {
            ((f64::from(value) - range.start) / (range.end - range.start)).clamp(-50.0, 50.0)
        };
        (share(x, &self.x) * self.width, (1.0 - share(y, &self.y)) * self.height)
    }
}

/// The SVG document up to its closing tag.
pub(super) fn draw(plot: &Plot) -> Result<(String, Frame)> {
    let failed = |error| Error::invalid(format!("the plot could not be drawn: {error}"));
    let (x, y) = (view(plot, |point| point.0), view(plot, |point| point.1));
    let mut svg = String::new();
    let (across, down) = {
        let root = SVGBackend::with_string(&mut svg, plot.size).into_drawing_area();
        root.fill(&WHITE).map_err(failed)?;
        let mut chart = ChartBuilder::on(&root)
            .margin_top(TOP)
            .margin_right(20)
            .margin_left(4)
            .margin_bottom(4)
            .x_label_area_size(42)
            .y_label_area_size(66)
            .build_cartesian_2d(x.clone(), y.clone())
            .map_err(failed)?;
        let ink = RGBColor(0x44, 0x4B, 0x54);
        chart
            .configure_mesh()
            .x_labels(plot.size.0 as usize / 70 + 2)
            .y_labels(plot.size.1 as usize / 55 + 2)
            .x_label_formatter(&|value| tick(*value, &x))
            .y_label_formatter(&|value| tick(*value, &y))
            .x_desc(one_line(&plot.x_title))
            .y_desc(one_line(&plot.y_title))
            .label_style(("sans-serif", 15).into_font().color(&ink))
            .axis_desc_style(("sans-serif", 16).into_font().color(&ink))
            .axis_style(ink)
            .bold_line_style(RGBColor(0xE4, 0xE7, 0xEB))
            .light_line_style(TRANSPARENT)
            .max_light_lines(0)
            .draw()
            .map_err(failed)?;
        root.present().map_err(failed)?;
        chart.plotting_area().get_pixel_range()
    };
    svg.truncate(svg.rfind("</svg>").unwrap_or(svg.len()));
    let length = |pixels: &Range<i32>| f64::from(pixels.end - pixels.start - 1);
    Ok((
        svg,
        Frame { origin: (across.start, down.start), width: length(&across), height: length(&down), x, y },
    ))
}

/// The values that one axis shows.
fn view(plot: &Plot, coordinate: fn(Point) -> f32) -> Range<f64> {
    fn bounds(values: impl Iterator<Item = f64>) -> Option<(f64, f64)> {
        values.map(|value| (value, value)).reduce(|(low, high), (value, _)| (low.min(value), high.max(value)))
    }
    let value = |point| f64::from(coordinate(point));
    let near = bounds(plot.measured().map(value)).filter(|(low, high)| low < high).map(|(low, high)| {
        let reach = (high - low) * OPEN_SPANS;
        low - reach..=high + reach
    });
    let in_view =
        plot.extent().map(value).filter(|value| near.as_ref().is_none_or(|near| near.contains(value)));
    let (low, high) = bounds(in_view).unwrap_or((0.0, 1.0));
    let margin = if low < high { (high - low) * 0.05 } else { low.abs().max(1.0) * 0.05 };
    let margin = margin.max(low.abs() * 1e-6).max(1e-9);
    low - margin..high + margin
}

/// A number with no more digits than the axis needs.
fn tick(value: f64, axis: &Range<f64>) -> String {
    let decimals = (2.0 - (axis.end - axis.start).log10().floor()).clamp(0.0, 12.0) as usize;
    match format!("{value:.decimals$}").parse::<f64>().unwrap_or(value) {
        0.0 => "0".into(),
        rounded if rounded.abs() >= 1e8 => format!("{rounded:.2e}"),
        rounded => rounded.to_string(),
    }
}
