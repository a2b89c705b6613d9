//! What is drawn inside and above a plot's frame. These need dashes, tooltips and fractions of a
//! pixel, so they are written as SVG directly.

use std::collections::HashSet;

use super::frame::{Frame, Pixel, TOP};
use super::labels::{Labels, shortened};
use super::thin::thin;
use super::{Passage, Plot, Shape};
use crate::{Verdict, escape_markup};

const OK: &str = "#1668B3";
const NOK: &str = "#D03A0F";
const UNJUDGED: &str = "#59636E";
const WINDOW: &str = "#1B7A4B";
const INK: &str = "#1F2328";
const VERDICTS: [Option<Verdict>; 3] = [None, Some(Verdict::Ok), Some(Verdict::Nok)];
/// Beyond this many violations, their labels are tooltips only.
const MOST_LABELS: usize = 6;

pub(super) fn draw(plot: &Plot, frame: &Frame, svg: &mut String) {
    let Frame { origin: (left, top), width, height, .. } = *frame;
    // An inner <svg> clips without an id, which would clash between the plots of one page.
    *svg += &format!(
        "<g font-family=\"sans-serif\" font-size=\"12\">\n\
         <svg x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\">\n"
    );
    let mut labels = Labels::new(frame);
    shapes(plot, frame, &mut labels, svg);
    for verdict in VERDICTS {
        lines(plot, frame, verdict, &mut labels, svg);
        values(plot, frame, verdict, svg);
    }
    for (_, point) in &plot.violations {
        labels.keep_clear(frame.pixel(*point));
    }
    let mut named = HashSet::new();
    for (label, shape) in plot.shapes.iter().filter(|(label, _)| named.insert(label)) {
        let (corner, colour) = match shape {
            Shape::Window(corners, _) => (Some(corners[3]), WINDOW),
            Shape::Limits([low, high]) => (Some((low.0, high.1)), UNJUDGED),
            _ => (shape.points().iter().copied().max_by(|one, other| one.1.total_cmp(&other.1)), WINDOW),
        };
        let is_limits = matches!(shape, Shape::Limits(_));
        if let Some((x, y)) = corner.map(|corner| frame.pixel(corner)).filter(|at| !is_limits || at.1 >= 0.0)
        {
            labels.place(label, (x, y), 0.0, colour, svg);
        }
    }
    for (label, point) in &plot.violations {
        let at = frame.pixel(*point);
        *svg += &violation(at, label, if plot.violations.len() > 40 { 3.5 } else { 6.0 });
        if plot.violations.len() <= MOST_LABELS {
            labels.place(label, at, 10.0, NOK, svg);
        }
    }
    *svg += "</svg>\n";
    heading(plot, frame, svg);
    *svg += "</g>\n";
}

/// Path data in steps of a tenth of a pixel, each relative to the last to keep the file small.
fn path(points: impl IntoIterator<Item = Pixel>) -> String {
    let (mut data, mut last) = (String::new(), (0.0, 0.0));
    for (x, y) in points {
        let tenths = ((x * 10.0).round(), (y * 10.0).round());
        let lead = if data.is_empty() { 'M' } else { 'l' };
        data += &format!("{lead}{} {}", (tenths.0 - last.0) / 10.0, (tenths.1 - last.1) / 10.0);
        last = tenths;
    }
    data
}

fn shapes(plot: &Plot, frame: &Frame, labels: &mut Labels<'_>, svg: &mut String) {
    for (label, shape) in &plot.shapes {
        let mut pixels: Vec<Pixel> = shape.points().iter().map(|&point| frame.pixel(point)).collect();
        // Relative windows lie somewhere else for each curve, and their fills would add up.
        let copies = plot.shapes.iter().filter(|(other, _)| other == label).count();
        let (fill, weight) = if copies > 1 { (0.0, 0.6) } else { (0.1, 1.6) };
        let style = match (shape, &pixels[..]) {
            (_, []) => continue,
            (Shape::Limits(_), &[low, high]) => {
                pixels = vec![low, (high.0, low.1), high, (low.0, high.1)];
                format!("fill=\"none\" stroke=\"{UNJUDGED}\" stroke-dasharray=\"10 3 2 3\"")
            }
            (Shape::Threshold(_), _) => format!("stroke=\"{WINDOW}\" stroke-width=\"{}\"", weight * 2.0),
            _ => format!(
                "fill=\"{WINDOW}\" fill-opacity=\"{fill}\" stroke=\"{WINDOW}\" stroke-width=\"{weight}\""
            ),
        };
        labels.avoid(&[&pixels[..], &pixels[..1]].concat());
        let outline = path(pixels.iter().copied());
        *svg += &format!("<path d=\"{outline}z\" {style}><title>{}</title></path>\n", escape_markup(label));
        if let Shape::Window(_, sides) = shape
            && copies == 1
        {
            let next = pixels.iter().cycle().skip(1);
            for ((&from, &to), &passage) in pixels.iter().zip(next).zip(sides) {
                arrows(from, to, passage, svg);
            }
        }
    }
}

/// Arrows across a side: into the window where a curve may enter, out of it where it may leave.
fn arrows(from: Pixel, to: Pixel, passage: Passage, svg: &mut String) {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    if length < 1.0 {
        return;
    }
    let along = ((to.0 - from.0) / length, (to.1 - from.1) / length);
    let both = if passage.entry && passage.exit { 6.0 } else { 0.0 };
    for (allowed, base, tip, shift) in [(passage.entry, 8.0, 0.0, -both), (passage.exit, 0.0, 8.0, both)] {
        let at = |sideways: f64, outwards: f64| {
            let middle = length / 2.0 + shift + sideways;
            (from.0 + along.0 * middle - along.1 * outwards, from.1 + along.1 * middle + along.0 * outwards)
        };
        if allowed {
            let outline = path([at(-4.5, base), at(0.0, tip), at(4.5, base)]);
            *svg += &format!("<path d=\"{outline}z\" fill=\"{WINDOW}\"/>\n");
        }
    }
}

fn stroke(verdict: Option<Verdict>) -> String {
    match verdict {
        Some(Verdict::Ok) => format!("stroke=\"{OK}\" stroke-width=\"1.3\""),
        Some(Verdict::Nok) => format!("stroke=\"{NOK}\" stroke-width=\"1.7\" stroke-dasharray=\"7 4\""),
        None => format!("stroke=\"{UNJUDGED}\" stroke-width=\"1\""),
    }
}

fn lines(plot: &Plot, frame: &Frame, verdict: Option<Verdict>, labels: &mut Labels<'_>, svg: &mut String) {
    let lines: Vec<_> = plot.lines.iter().filter(|line| line.1 == verdict && !line.0.is_empty()).collect();
    if lines.is_empty() {
        return;
    }
    // The more there are, the fainter each is, so that the usual path stands out.
    let opacity = (2.0 / (lines.len() as f64).sqrt()).clamp(0.15, 1.0);
    let style = format!(
        "fill=\"none\" stroke-linejoin=\"round\" stroke-opacity=\"{opacity:.2}\" {}",
        stroke(verdict)
    );
    *svg += &format!("<g {style}>\n");
    for (points, _) in lines {
        let pixels: Vec<Pixel> = points.iter().map(|&point| frame.pixel(point)).collect();
        let pixels = thin(&pixels);
        labels.avoid(&pixels);
        *svg += &match pixels[..] {
            [only] => marks([only], verdict),
            _ => format!("<path d=\"{}\"/>\n", path(pixels)),
        };
    }
    *svg += "</g>\n";
}

fn values(plot: &Plot, frame: &Frame, verdict: Option<Verdict>, svg: &mut String) {
    let pixels = plot.values.iter().filter(|value| value.1 == verdict).map(|value| frame.pixel(value.0));
    let mut covered = HashSet::new();
    *svg += &marks(pixels.filter(|(x, y)| covered.insert(((x / 2.0) as i32, (y / 2.0) as i32))), verdict);
}

/// Crosses for NOK, dots otherwise.
fn marks(pixels: impl IntoIterator<Item = Pixel>, verdict: Option<Verdict>) -> String {
    let (shape, colour, weight) = match verdict {
        Some(Verdict::Nok) => ("m-3-3l6 6m0-6l-6 6", NOK, 1.5),
        Some(Verdict::Ok) => ("h.1", OK, 4.0),
        None => ("h.1", UNJUDGED, 4.0),
    };
    let data: String = pixels.into_iter().map(|(x, y)| format!("M{x:.0} {y:.0}{shape}")).collect();
    if data.is_empty() {
        return data;
    }
    format!(
        "<path d=\"{data}\" stroke=\"{colour}\" stroke-width=\"{weight}\" stroke-linecap=\"round\" stroke-dasharray=\"none\"/>\n"
    )
}

fn violation((x, y): Pixel, label: &str, radius: f64) -> String {
    format!(
        "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{NOK}\" fill-opacity=\"0.35\" stroke=\"{INK}\" \
         stroke-width=\"{}\"><title>{}</title></circle>\n",
        radius / 4.0,
        escape_markup(label)
    )
}

/// The legend on the right, and the title in the room that it leaves.
fn heading(plot: &Plot, frame: &Frame, svg: &mut String) {
    let (left, middle) = (f64::from(frame.origin.0), f64::from(TOP) / 2.0);
    let mut right = left + frame.width;
    let mut key = |name: &str, sample: &dyn Fn(f64) -> String| {
        right -= name.len() as f64 * 8.0;
        *svg += &format!("<text x=\"{right}\" y=\"{}\" fill=\"{INK}\">{name}</text>\n", middle + 4.0);
        *svg += &sample(right - 10.0);
        right -= 44.0;
    };
    if !plot.violations.is_empty() {
        key("violation", &|x| violation((x, middle), "violation", 5.0));
    }
    for verdict in [Verdict::Nok, Verdict::Ok] {
        let drawn = Some(verdict);
        if plot.lines.iter().any(|line| line.1 == drawn) {
            key(verdict.name(), &|x| format!("<path d=\"M{} {middle}h-29\" {}/>\n", x + 5.0, stroke(drawn)));
        } else if plot.values.iter().any(|value| value.1 == drawn) {
            key(verdict.name(), &|x| marks([(x, middle)], drawn));
        }
    }
    let title = escape_markup(&shortened(&plot.title, (right - left) * 0.8));
    *svg += &format!(
        "<text x=\"{left}\" y=\"{}\" fill=\"{INK}\" font-size=\"14\" font-weight=\"bold\">{title}</text>\n",
        middle + 5.0
    );
}
