//! Curves as CSV: ours, and those that spreadsheets and other instruments save.

use std::borrow::Cow;
use std::io::{self, Write};

use super::columns::{Positions, units_per_second, without_letter};
use super::{Axis, Columns, Curve};
use crate::header::filled_cells;
use crate::limits::{HEADER_LINES, LINE_BYTES};
use crate::text::{self, DELIMITERS, Line, Lines, Numbers, excerpt, is_number, one_line};
use crate::{Error, Result};

/// A time column that starts later than this is a clock, too large for a 32-bit float to resolve.
const LATEST_START_SECONDS: f64 = 3600.0;
/// The most lines that a quoted cell spans.
const CELL_LINES: usize = 50;

struct Layout {
    delimiter: char,
    titles: Vec<Axis>,
    positions: Positions,
}

pub(super) fn read(lines: &mut Lines<'_>, columns: &Columns) -> Result<Curve> {
    let Layout { delimiter, titles, positions } = find_layout(lines, columns)?;
    let title = |position: usize| titles.get(position).cloned().unwrap_or_default();
    let mut curve = Curve {
        x_axis: without_letter(&title(positions.x), "x"),
        y_axis: without_letter(&title(positions.y), "y"),
        ..Curve::default()
    };
    let mut numbers = Numbers::new(delimiter);
    let mut clock = None;
    while let Some(line) = next_row(lines, &[delimiter])? {
        let cells = text::split(&line.text, delimiter);
        if !line.ended && cells.len() < titles.len() {
            return Err(line.error("the file is cut short in the middle of a row"));
        }
        if cells.iter().skip(titles.len()).any(|cell| !cell.is_empty()) {
            let hint = if delimiter == ',' {
                "; decimal commas need quotes, or semicolons between cells"
            } else {
                ""
            };
            return Err(
                line.error(format!("the row has more cells than the header's {}{hint}", titles.len()))
            );
        }
        let cell = |position: usize| cells.get(position).map_or("", Cow::as_ref);
        if curve.is_empty() {
            // A column that only looked like the time may hold dates.
            let position = positions.t.filter(|&position| columns.t.is_some() || is_number(cell(position)));
            clock = position.map(|position| Clock::new(position, &title(position), &line)).transpose()?;
        }
        curve.x.push(numbers.float(cell(positions.x), "x", line.number)?);
        curve.y.push(numbers.float(cell(positions.y), "y", line.number)?);
        if let Some(clock) = &mut clock {
            let time = clock.seconds(cell(clock.position), &mut numbers, &line)?;
            curve.t.get_or_insert_default().push(time);
        }
    }
    numbers.finish()?;
    Ok(curve)
}

struct Clock {
    position: usize,
    units_per_second: f64,
    origin: Option<f64>,
}

impl Clock {
    fn new(position: usize, title: &Axis, line: &Line) -> Result<Self> {
        let unknown =
            || line.error(format!("the time is in {}; s, ms, µs and min are known", excerpt(&title.unit)));
        Ok(Self { position, units_per_second: units_per_second(title).ok_or_else(unknown)?, origin: None })
    }

    fn seconds(&mut self, cell: &str, numbers: &mut Numbers, line: &Line) -> Result<f32> {
        let narrow = numbers.float(cell, "the time", line.number)?;
        let wide = numbers.read(cell, line.number)?.unwrap_or(f64::from(narrow)) / self.units_per_second;
        let origin = *self.origin.get_or_insert(if wide > LATEST_START_SECONDS { wide } else { 0.0 });
        let seconds =
            if origin == 0.0 && self.units_per_second == 1.0 { narrow } else { (wide - origin) as f32 };
        if seconds.is_finite() { Ok(seconds) } else { Err(line.error("the time is too large")) }
    }
}

/// The next row that is not empty, joined with the lines that a quoted cell runs on into.
fn next_row(lines: &mut Lines<'_>, delimiters: &[char]) -> Result<Option<Line>> {
    let Some(mut row) = lines.next_filled()? else { return Ok(None) };
    let is_open =
        |text: &str| text.contains('"') && delimiters.iter().any(|&mark| !text::split_closed(text, mark).1);
    let mut joined = 0;
    while row.text.matches('"').count() % 2 == 1 && is_open(&row.text) {
        joined += 1;
        let more = lines.next()?.filter(|_| joined < CELL_LINES && row.text.len() < LINE_BYTES);
        let more = more.ok_or_else(|| row.error("a quote is never closed, or the file is cut short"))?;
        row.text.extend([" ", &more.text]);
        row.ended = more.ended;
    }
    Ok(Some(row))
}

/// Reads up to the first row of numbers. The header is the last row above it that names the columns.
fn find_layout(lines: &mut Lines<'_>, columns: &Columns) -> Result<Layout> {
    let mut above: Vec<Line> = Vec::new();
    let mut first_failure = None;
    while let Some(line) = next_row(lines, &DELIMITERS)?.filter(|line| line.number <= HEADER_LINES) {
        let is_data =
            |&mark: &char| text::split(&line.text, mark).iter().filter(|cell| is_number(cell)).count() > 1;
        if let Some(delimiter) = DELIMITERS.into_iter().find(is_data) {
            match layout_above(&line, &above, delimiter, columns) {
                Ok(layout) => {
                    lines.put_back(line);
                    return Ok(layout);
                }
                // It may be a title with numbers in it, and the header still to come.
                Err(failure) => _ = first_failure.get_or_insert(failure),
            }
            above.clear();
        } else {
            above.push(line);
        }
    }
    Err(first_failure.unwrap_or_else(|| {
        let cause = "no row of numbers was found; cells are divided by commas, semicolons or tabs";
        Error::invalid(cause).at_line(lines.number())
    }))
}

fn layout_above(data: &Line, above: &[Line], delimiter: char, columns: &Columns) -> Result<Layout> {
    let titles_of = |line: &Line| -> Vec<Axis> {
        let cells = filled_cells(line, delimiter);
        cells.iter().map(|cell| Axis::from_title(cell.trim_start_matches(['#', ' ']))).collect()
    };
    let mut rows =
        above.iter().rev().map(|line| (line, titles_of(line))).filter(|(_, titles)| titles.len() > 1);
    let (nearest, second) = (rows.next(), rows.next());
    let mut candidates = Vec::new();
    if let (Some((_, units)), Some((line, names))) = (&nearest, second) {
        // A row of units may stand between the names and the numbers.
        let unit_of = |cell: &Axis| format!("{}{}", cell.name.trim_matches('-'), cell.unit);
        let is_unit = |cell: &Axis| unit_of(cell).chars().count() <= 5 && !is_number(&cell.name);
        let is_header = columns.x.is_none() && columns.locate(units).is_ok();
        if units.len() <= names.len() && units.iter().all(is_unit) && !is_header {
            let mut titles = names;
            for (title, unit) in titles.iter_mut().zip(units).filter(|(title, _)| title.unit.is_empty()) {
                title.unit = unit_of(unit);
            }
            candidates.push((line, titles));
        }
    }
    candidates.extend(nearest);
    if candidates.is_empty() {
        candidates.push((data, vec![Axis::default(); filled_cells(data, delimiter).len()]));
    }
    let mut failure = Error::invalid("the file has no header");
    for (line, titles) in candidates {
        // A row of data with a flaw must not pass for a title.
        let next =
            above.iter().filter(|skipped| skipped.number > line.number).chain([line]).find(|skipped| {
                let cells = text::split(&skipped.text, delimiter);
                skipped.number != data.number && cells.iter().any(|cell| is_number(cell))
            });
        if let Some(flawed) = next {
            return Err(
                flawed.error("the row is neither a header nor a point: it needs two numbers, x and y")
            );
        }
        match columns.locate(&titles) {
            Ok(positions) => return Ok(Layout { delimiter, titles, positions }),
            Err(cause) => {
                let list = titles
                    .iter()
                    .zip(1..)
                    .take(20)
                    .map(|(title, number)| format!("{number} {}", excerpt(&title.to_string())));
                let list = list.collect::<Vec<_>>().join(", ");
                let known = if line.number == data.number {
                    "the file has no header".into()
                } else {
                    format!("the columns are {list}")
                };
                failure =
                    line.error(format!("{cause}; {known}; choose with --x, --y and --t, by title or number"));
            }
        }
    }
    Err(failure)
}

pub(super) fn write(curve: &Curve, out: &mut impl Write) -> io::Result<()> {
    // The letter in front makes the columns plain to any reader, and no title can start a formula.
    let title = |letter: &str, axis: &Axis| {
        let name = if axis.name.is_empty() || axis.name == letter {
            letter.to_owned()
        } else {
            format!("{letter}: {}", axis.name)
        };
        one_line(&Axis::new(name, &axis.unit).title())
    };
    let titles = [title("x", &curve.x_axis), title("y", &curve.y_axis)];
    writeln!(out, "{}", text::join(titles.into_iter().chain(curve.t().map(|_| "t [s]".to_owned())), ','))?;
    for (point, (x, y)) in curve.points().enumerate() {
        match curve.t().and_then(|times| times.get(point)) {
            Some(time) => writeln!(out, "{x},{y},{time}")?,
            None => writeln!(out, "{x},{y}")?,
        }
    }
    Ok(())
}
