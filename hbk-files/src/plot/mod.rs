//! SVG plots of curves over their windows.
//!
//! Colour is never the only sign: OK curves are solid and NOK curves dashed, OK values are dots
//! and NOK values crosses.

mod frame;
mod labels;
mod layers;
mod thin;

use crate::{Axis, Curve, Result, Verdict};

/// A point as x and y, in the units of the axes.
pub type Point = (f32, f32);

/// How a curve may pass one side of a window. The plot marks it with arrows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Passage {
    /// The curve may enter here.
    pub entry: bool,
    /// The curve may leave here.
    pub exit: bool,
}

#[derive(Debug, Clone, PartialEq)]
enum Shape {
    Window([Point; 4], [Passage; 4]),
    Threshold([Point; 2]),
    Band(Vec<Point>),
    Limits([Point; 2]),
}

/// A picture being put together. Points that are not finite are left out.
///
/// ```
/// use hbk_files::plot::Plot;
/// use hbk_files::{Axis, Verdict};
///
/// let mut plot = Plot::new("Bearing", &Axis::new("Travel", "mm"), &Axis::new("Force", "kN"));
/// plot.window("1", [(1.0, 1.0), (2.0, 1.0), (2.0, 3.0), (1.0, 3.0)], Default::default());
/// plot.line([(0.0, 0.0), (1.5, 3.5), (3.0, 4.0)], Some(Verdict::Nok));
/// plot.violation("y too high", (1.5, 3.5));
/// assert!(plot.to_svg()?.contains("y too high"));
/// # Ok::<(), hbk_files::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Plot {
    title: String,
    x_title: String,
    y_title: String,
    size: (u32, u32),
    shapes: Vec<(String, Shape)>,
    lines: Vec<(Vec<Point>, Option<Verdict>)>,
    values: Vec<(Point, Option<Verdict>)>,
    violations: Vec<(String, Point)>,
}

fn is_finite(point: &Point) -> bool {
    point.0.is_finite() && point.1.is_finite()
}

impl Plot {
    /// An empty plot of 900 by 520 pixels. The title may be empty.
    pub fn new(title: &str, x_axis: &Axis, y_axis: &Axis) -> Self {
        let title_of = |axis: &Axis, letter| match axis.name.as_str() {
            "" => Axis::new(letter, &axis.unit).to_string(),
            _ => axis.to_string(),
        };
        Self {
            title: title.to_owned(),
            x_title: title_of(x_axis, "x"),
            y_title: title_of(y_axis, "y"),
            size: (900, 520),
            shapes: Vec::new(),
            lines: Vec::new(),
            values: Vec::new(),
            violations: Vec::new(),
        }
    }

    /// Sets the size in pixels, each from 200 to 10,000.
    pub fn size(&mut self, width: u32, height: u32) -> &mut Self {
        self.size = (width.clamp(200, 10_000), height.clamp(200, 10_000));
        self
    }

    /// Adds a curve, drawn by the verdict in its header.
    pub fn curve(&mut self, curve: &Curve) -> &mut Self {
        self.line(curve.points(), curve.header.verdict)
    }

    /// Adds a curve from its points.
    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, verdict: Option<Verdict>) -> &mut Self {
        self.lines.push((points.into_iter().filter(is_finite).collect(), verdict));
        self
    }

    /// Adds one value of a trend.
    pub fn value(&mut self, point: Point, verdict: Option<Verdict>) -> &mut Self {
        self.values.extend(is_finite(&point).then_some((point, verdict)));
        self
    }

    /// Adds a window, which may be slanted. Its corners are bottom left, bottom right, top right
    /// and top left; its sides are bottom, right, top and left.
    pub fn window(&mut self, label: &str, corners: [Point; 4], sides: [Passage; 4]) -> &mut Self {
        self.shape(label, Shape::Window(corners, sides))
    }

    /// Adds a line that the curve has to cross.
    pub fn threshold(&mut self, label: &str, from: Point, to: Point) -> &mut Self {
        self.shape(label, Shape::Threshold([from, to]))
    }

    /// Adds a tolerance band or envelope: the area inside this outline.
    pub fn band(&mut self, label: &str, outline: impl IntoIterator<Item = Point>) -> &mut Self {
        self.shape(label, Shape::Band(outline.into_iter().collect()))
    }

    /// Adds an alarm or range window by its bottom left and top right corner. It may be wide open,
    /// so it shows only where the rest of the plot comes near it.
    pub fn limits(&mut self, label: &str, low: Point, high: Point) -> &mut Self {
        self.shape(label, Shape::Limits([low, high]))
    }

    /// Marks where a curve broke a rule. The label stands beside it while there are few.
    pub fn violation(&mut self, label: &str, point: Point) -> &mut Self {
        self.violations.extend(is_finite(&point).then(|| (label.to_owned(), point)));
        self
    }

    /// The picture as an SVG document, which can also stand inside an HTML page.
    pub fn to_svg(&self) -> Result<String> {
        let (mut svg, frame) = frame::draw(self)?;
        layers::draw(self, &frame, &mut svg);
        svg.push_str("</svg>\n");
        Ok(svg)
    }

    fn shape(&mut self, label: &str, shape: Shape) -> &mut Self {
        let shape = (label.to_owned(), shape);
        // Many curves bring the same windows.
        if shape.1.points().iter().all(is_finite) && !self.shapes.contains(&shape) {
            self.shapes.push(shape);
        }
        self
    }

    /// The points that have to be in view.
    fn extent(&self) -> impl Iterator<Item = Point> {
        let shapes = self.shapes.iter().filter(|(_, shape)| !matches!(shape, Shape::Limits(_)));
        let outlines = shapes.flat_map(|(_, shape)| shape.points());
        self.measured().chain(outlines.copied())
    }

    fn measured(&self) -> impl Iterator<Item = Point> {
        let marks = self.values.iter().map(|value| value.0).chain(self.violations.iter().map(|mark| mark.1));
        self.lines.iter().flat_map(|line| line.0.iter().copied()).chain(marks)
    }
}

impl Shape {
    fn points(&self) -> &[Point] {
        match self {
            Self::Window(corners, _) => corners,
            Self::Threshold(ends) | Self::Limits(ends) => ends,
            Self::Band(outline) => outline,
        }
    }
}
