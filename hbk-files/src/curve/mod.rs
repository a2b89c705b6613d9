//! Process curves, and the files that hold one.

mod c85;
mod columns;
mod csv;

use std::fmt;
use std::io::{self, Write};
use std::path::Path;

pub use columns::Columns;

use crate::header::Preamble;
use crate::limits::CURVE_BYTES;
use crate::text::Lines;
use crate::{Error, ErrorKind, Existing, Format, Header, Result, Verdict, write_file};

/// The name and unit of a channel. Either may be empty. It prints as `Kraft [kN]`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Axis {
    /// What is measured.
    pub name: String,
    /// The unit of its values.
    pub unit: String,
}

impl Axis {
    /// An axis with this name and unit.
    pub fn new(name: impl Into<String>, unit: impl Into<String>) -> Self {
        Self { name: name.into(), unit: unit.into() }
    }

    /// Takes `Kraft [ kg]`, `Travel (mm)` or a bare name.
    pub(crate) fn from_title(title: &str) -> Self {
        let within = |(open, close)| title.strip_suffix(close)?.rsplit_once(open);
        let (name, unit) =
            [('[', ']'), ('(', ')'), ('（', '）')].into_iter().find_map(within).unwrap_or((title, ""));
        Self::new(name.trim(), if unit.trim() == "-" { "" } else { unit.trim() })
    }

    /// What [`Self::from_title`] reads back, even if the name ends in a bracket.
    pub(crate) fn title(&self) -> String {
        if self.unit.is_empty() && self.name.ends_with([')', ']', '）']) {
            format!("{self} []")
        } else {
            self.to_string()
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.name.as_str(), self.unit.as_str()) {
            (name, "") => f.write_str(name),
            ("", unit) => write!(f, "[{unit}]"),
            (name, unit) => write!(f, "{name} [{unit}]"),
        }
    }
}

/// The points of one process. Its columns are equally long and hold only finite numbers.
///
/// ```
/// use hbk_files::{Axis, Columns, Curve, read_curve, write_curve};
///
/// let mut curve = Curve::new(vec![0.0, 1.5], vec![0.0, 2.25], Some(vec![0.0, 0.1]))?;
/// curve.y_axis = Axis::new("Force", "kN");
/// curve.header.workpiece = Some("PART-17".into());
///
/// let folder = tempfile::tempdir()?;
/// write_curve(folder.path().join("part.C85"), &curve)?;
/// let stored = read_curve(folder.path().join("part.C85"), &Columns::default())?;
/// assert_eq!(stored.y(), [0.0, 2.25]);
/// assert_eq!(stored.y_axis.unit, "kN");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Curve {
    /// Workpiece, process number, verdict and the like.
    pub header: Header,
    /// Name and unit of channel x.
    pub x_axis: Axis,
    /// Name and unit of channel y.
    pub y_axis: Axis,
    x: Vec<f32>,
    y: Vec<f32>,
    t: Option<Vec<f32>>,
}

impl Curve {
    /// A curve from its columns; `t` is in seconds. Fails if they differ in length or hold a
    /// value that is not finite.
    pub fn new(x: Vec<f32>, y: Vec<f32>, t: Option<Vec<f32>>) -> Result<Self> {
        for (name, column) in [("x", &x), ("y", &y), ("t", t.as_ref().unwrap_or(&x))] {
            if column.len() != x.len() {
                return Err(Error::invalid(format!(
                    "x has {} values, but {name} has {}",
                    x.len(),
                    column.len()
                )));
            }
            if let Some(point) = column.iter().position(|value| !value.is_finite()) {
                return Err(Error::invalid(format!("{name} of point {point} is not a finite number")));
            }
        }
        Ok(Self { x, y, t, ..Self::default() })
    }

    /// The values of channel x.
    pub fn x(&self) -> &[f32] {
        &self.x
    }

    /// The values of channel y.
    pub fn y(&self) -> &[f32] {
        &self.y
    }

    /// The time of each point in seconds, if it is known.
    pub fn t(&self) -> Option<&[f32]> {
        self.t.as_deref()
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        self.x.len()
    }

    /// Whether it has no points.
    pub fn is_empty(&self) -> bool {
        self.x.is_empty()
    }

    /// Each point as x and y.
    pub fn points(&self) -> impl ExactSizeIterator<Item = (f32, f32)> + Clone {
        self.x.iter().copied().zip(self.y.iter().copied())
    }

    /// Reads the content of a curve file, as [`read_curve`] does. `name` stands in errors, and its
    /// extension counts as a file's does.
    pub fn from_bytes(content: &[u8], name: impl AsRef<Path>, columns: &Columns) -> Result<Self> {
        let name = name.as_ref();
        Lines::of_bytes(content, CURVE_BYTES)
            .and_then(|lines| read(lines, Format::of(name), columns))
            .map_err(|error| error.in_file(name))
    }

    /// The content of a C85, D85, CSV or JSON file. A curve that has a verdict keeps it in the
    /// `[TYPE]` line, whichever of C85 and D85 is asked for.
    pub fn to_bytes(&self, format: Format) -> Result<Vec<u8>> {
        if self.is_empty() {
            return Err(Error::invalid("the curve has no points"));
        }
        let mut content = Vec::new();
        match (format, self.header.verdict) {
            (Format::C85 | Format::D85, Some(Verdict::Nok)) => c85::write(self, &mut content, Format::D85)?,
            (Format::C85 | Format::D85, Some(Verdict::Ok)) => c85::write(self, &mut content, Format::C85)?,
            (Format::C85 | Format::D85, None) => c85::write(self, &mut content, format)?,
            (Format::Csv, _) => csv::write(self, &mut content)?,
            (Format::Json, _) => self.write_json(&mut content)?,
            (Format::R85 | Format::Dfq, _) => return Err(unwritable()),
        }
        Ok(content)
    }

    fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        // Not a `serde_json::Value`, which would print the floats with the digits of an f64.
        #[derive(serde::Serialize)]
        struct Document<'a> {
            #[serde(flatten)]
            about: serde_json::Map<String, serde_json::Value>,
            x: &'a [f32],
            y: &'a [f32],
            t: Option<&'a [f32]>,
        }
        let mut about = self.header.to_json();
        for (key, axis) in [("x", &self.x_axis), ("y", &self.y_axis)] {
            about.insert(format!("{key}_name"), axis.name.as_str().into());
            about.insert(format!("{key}_unit"), axis.unit.as_str().into());
        }
        serde_json::to_writer(&mut *out, &Document { about, x: &self.x, y: &self.y, t: self.t() })?;
        writeln!(out)
    }
}

/// Reads a C85, D85 or CSV file. `columns` matters only for CSV; its default goes by the header.
pub fn read_curve(path: impl AsRef<Path>, columns: &Columns) -> Result<Curve> {
    let path = path.as_ref();
    Lines::open(path, CURVE_BYTES)
        .and_then(|lines| read(lines, Format::of(path), columns))
        .map_err(|error| error.in_file(path))
}

/// Writes a curve as C85, D85, CSV or JSON, by the extension. A file of that name is replaced
/// once the new one is whole.
pub fn write_curve(path: impl AsRef<Path>, curve: &Curve) -> Result<()> {
    let content = Format::of(&path).ok_or_else(unwritable).and_then(|format| curve.to_bytes(format));
    write_file(&path, &content.map_err(|error| error.in_file(&path))?, Existing::Replace)
}

fn unwritable() -> Error {
    Error::new(ErrorKind::Unsupported, "a curve is written as .C85, .D85, .csv or .json")
}

fn not_a_curve() -> Error {
    Error::new(ErrorKind::Unsupported, "a curve is read from C85, D85 or CSV, and this file is none of them")
}

fn read(mut lines: Lines<'_>, named: Option<Format>, columns: &Columns) -> Result<Curve> {
    let first = lines.next_filled()?.ok_or_else(|| Error::invalid("the file is empty"))?;
    let from_device = Preamble::starts_with(&first);
    lines.put_back(first);
    let curve = match named {
        Some(Format::R85 | Format::Dfq | Format::Json) => return Err(not_a_curve()),
        Some(Format::Csv) | None if !from_device => csv::read(&mut lines, columns)?,
        _ => c85::read(&mut lines, named)?,
    };
    if curve.is_empty() {
        return Err(Error::invalid("the file is cut short: it has no points").at_line(lines.number()));
    }
    Ok(curve)
}
