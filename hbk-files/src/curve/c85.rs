//! The MP85A's curve files (manual, section 17.1).

use std::io::{self, Write};

use super::{Axis, Curve, not_a_curve};
use crate::header::{Preamble, filled_cells};
use crate::text::{self, Line, Lines, Numbers, from_cell, plain_f32, to_cell, write_ansi_line};
use crate::{Error, Format, Header, Result, Verdict};

/// The decimals that the device gives every time.
const TIME_DECIMALS: usize = 3;
/// The most points that the device stores.
const USUAL_POINTS: usize = 4000;

pub(super) fn read(lines: &mut Lines<'_>, named: Option<Format>) -> Result<Curve> {
    let Preamble { format, delimiter, lines: mut above } = Preamble::read(lines)?;
    if format == Format::R85 {
        return Err(not_a_curve());
    }
    let no_titles = || Error::invalid("the line above [DATA] must name the channels x, y and time");
    let title_line = above.pop().ok_or_else(|| no_titles().at_line(lines.number()))?;
    let titles = filled_cells(&title_line, delimiter);
    let ([x, y] | [x, y, _]) = &titles[..] else { return Err(no_titles().at_line(title_line.number)) };

    let mut header = Header::parse(&above, delimiter)?;
    // Any sign of a reject counts, so that renaming a file cannot pass a bad part.
    let marks = [Some(format), named, header.file_name.as_ref().and_then(Format::of)];
    header.verdict = Some(if marks.contains(&Some(Format::D85)) { Verdict::Nok } else { Verdict::Ok });

    let mut rows = Rows {
        columns: std::array::from_fn(|_| Vec::with_capacity(USUAL_POINTS)),
        width: titles.len(),
        delimiter,
        numbers: Numbers::new(delimiter),
        fewest_time_decimals: usize::MAX,
    };
    while let Some(line) = lines.next_filled()? {
        rows.push(&line)?;
        rows.take_plain(lines);
    }
    rows.numbers.finish()?;
    rows.columns.iter_mut().for_each(Vec::shrink_to_fit);
    let [x_axis, y_axis] = [x, y].map(|title| Axis::from_title(from_cell(title)));
    let [x, y, t] = rows.columns;
    Ok(Curve { header, x_axis, y_axis, x, y, t: (rows.width == 3).then_some(t) })
}

struct Rows {
    columns: [Vec<f32>; 3],
    width: usize,
    delimiter: char,
    numbers: Numbers,
    /// Where the times have a fixed form, a shorter one in the last line shows a cut.
    fewest_time_decimals: usize,
}

impl Rows {
    fn push(&mut self, line: &Line) -> Result<()> {
        let cells = filled_cells(line, self.delimiter);
        let decimals =
            cells.get(2).map(|time| time.rsplit_once(['.', ',']).map_or(0, |(_, digits)| digits.len()));
        let short_time = self.fewest_time_decimals >= TIME_DECIMALS
            && decimals.is_some_and(|count| count < self.fewest_time_decimals);
        if !line.ended && (cells.len() < self.width || short_time && !self.columns[2].is_empty()) {
            return Err(line.error("the file is cut short in the middle of a point"));
        }
        if cells.len() != self.width {
            return Err(line.error(format!(
                "a point has {} values, but this has {}",
                self.width,
                cells.len()
            )));
        }
        self.fewest_time_decimals = self.fewest_time_decimals.min(decimals.unwrap_or(0));
        for ((column, cell), name) in self.columns.iter_mut().zip(&cells).zip(["x", "y", "the time"]) {
            column.push(self.numbers.float(cell, name, line.number)?);
        }
        Ok(())
    }

    /// Takes rows for as long as they look as the device writes them.
    fn take_plain(&mut self, lines: &mut Lines<'_>) {
        let Some(mark) = self.numbers.mark().filter(|&mark| self.width == 3 && mark != self.delimiter) else {
            return;
        };
        let (mark, delimiter) = (mark as u8, [self.delimiter as u8]);
        let [xs, ys, ts] = &mut self.columns;
        lines.take_plain(|bytes| {
            let (x, _, rest) = plain_f32(bytes, mark)?;
            let (y, _, rest) = plain_f32(rest.strip_prefix(&delimiter)?, mark)?;
            let (t, decimals, rest) = plain_f32(rest.strip_prefix(&delimiter)?, mark)?;
            let ([b'\r', b'\n', rest @ ..] | [b'\n', rest @ ..]) = rest else { return None };
            self.fewest_time_decimals = self.fewest_time_decimals.min(decimals);
            xs.push(x);
            ys.push(y);
            ts.push(t);
            Some(rest)
        });
    }
}

pub(super) fn write(curve: &Curve, out: &mut impl Write, format: Format) -> io::Result<()> {
    curve.header.write(out, format)?;
    let title = |axis: &Axis, letter: &str| {
        let name = if axis.name.trim().is_empty() { letter } else { axis.name.trim_start_matches('[') };
        to_cell(&Axis::new(name, &axis.unit).title())
    };
    let titles = [title(&curve.x_axis, "x"), title(&curve.y_axis, "y")];
    let time_title = curve.t().map(|_| "Time offset [s]".to_owned());
    write_ansi_line(out, &text::join(titles.into_iter().chain(time_title), ';'))?;
    write_ansi_line(out, "[DATA]")?;
    for (point, (x, y)) in curve.points().enumerate() {
        write!(out, "{x};{y}")?;
        if let Some(time) = curve.t().and_then(|times| times.get(point)) {
            // More decimals than the device writes only where they would be lost otherwise.
            let fixed = format!("{time:.TIME_DECIMALS$}");
            write!(out, ";{:>6}", if fixed.parse() == Ok(*time) { fixed } else { format!(" {time}") })?;
        }
        out.write_all(b"\r\n")?;
    }
    Ok(())
}
