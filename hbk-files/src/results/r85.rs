//! The MP85A's result files (manual, section 17.2).

use std::collections::HashMap;
use std::io::{self, Write};

use hbk_od::{Address, DataType, Entry, Meaning, mp85a};

use super::{Cell, Column, Row, Table};
use crate::header::{Preamble, START, filled_cells, is_section};
use crate::limits::COLUMNS;
use crate::text::{self, Line, Lines, Numbers, excerpt, from_cell, to_cell, write_ansi_line};
use crate::{Error, ErrorKind, Format, Header, Result};

const OBJECTS: &str = "[CANOBJ]";

/// A header and its columns. Files that were joined have several.
struct Section {
    header: Header,
    delimiter: char,
    columns: Vec<Column>,
}

impl Section {
    fn read(lines: &mut Lines<'_>) -> Result<Self> {
        let Preamble { format, delimiter, lines: above } = Preamble::read(lines)?;
        if format != Format::R85 {
            return Err(Error::new(ErrorKind::Unsupported, "the file holds a curve, not results"));
        }
        let place = above.iter().position(|line| is_section(line, OBJECTS));
        let Some((header, [objects, below @ ..])) = place.map(|place| above.split_at(place)) else {
            return Err(
                Error::invalid(format!("there is no {OBJECTS} line above [DATA]")).at_line(lines.number())
            );
        };
        let numbers = filled_cells(objects, delimiter);
        let titles = below.last().map(|line| filled_cells(line, delimiter)).unwrap_or_default();
        let column = |position: usize| {
            let title = titles.get(position).map_or("", |title| from_cell(title));
            let column = match numbers.get(position).map_or("", AsRef::as_ref) {
                "" | "0" if title.is_empty() => Column::named(format!("column {}", position + 1)),
                "" | "0" => Column::named(title),
                number => Column::at(address(number).ok_or_else(|| {
                    objects.error(format!(
                        "{} in column {} is not an index and sub-index",
                        excerpt(number),
                        position + 1
                    ))
                })?),
            };
            Ok(Column { title: title.to_owned(), ..column })
        };
        let columns = (1..numbers.len().max(titles.len())).map(column).collect::<Result<_>>()?;
        Ok(Self { header: Header::parse(header, delimiter)?, delimiter, columns })
    }

    /// What tells each column from the others, in this section and the next.
    fn keys(&self) -> Vec<Key> {
        let mut counts = HashMap::new();
        let key = |column: &Column| {
            let count = counts.entry(column.name.clone()).or_insert(0);
            *count += 1;
            (column.name.clone(), *count)
        };
        self.columns.iter().map(key).collect()
    }
}

/// A column's name, and which of those with that name it is.
type Key = (String, usize);

/// The index is the high half of the number and the sub-index the low half (section 17.2.2).
fn address(number: &str) -> Option<Address> {
    let number = text::whole_number(number)?;
    Some(Address::index((number >> 16) as u16, u8::try_from(number & 0xFFFF).ok()?))
}

/// Finds the columns of all sections.
pub(super) fn survey(lines: &mut Lines<'_>, progress: &mut dyn FnMut(u64)) -> Result<(Table, Rows)> {
    let (mut header, mut columns, mut positions) = (None, Vec::new(), HashMap::new());
    while let Some(line) = lines.next_filled()? {
        progress(lines.bytes_read());
        if header.is_none() || Preamble::starts_with(&line) {
            lines.put_back(line);
            let section = Section::read(lines)?;
            for (key, column) in section.keys().into_iter().zip(section.columns) {
                positions.entry(key).or_insert_with(|| {
                    columns.push(column);
                    columns.len() - 1
                });
            }
            if columns.len() > COLUMNS {
                let cause = format!("the file has more columns than the limit of {COLUMNS}");
                return Err(Error::new(ErrorKind::TooLarge, cause).at_line(lines.number()));
            }
            header.get_or_insert(section.header);
        }
    }
    let rows = Rows { positions, fields: None, delimiter: ';', numbers: Numbers::default() };
    Ok((Table::new(header.unwrap_or_default(), columns), rows))
}

struct Field {
    position: usize,
    name: String,
    entry: Option<Entry>,
}

pub(super) struct Rows {
    positions: HashMap<Key, usize>,
    fields: Option<Vec<Field>>,
    delimiter: char,
    numbers: Numbers,
}

impl Rows {
    pub fn next(&mut self, lines: &mut Lines<'_>) -> Result<Option<Row>> {
        while let Some(line) = lines.next_filled()? {
            if self.fields.is_some() && !Preamble::starts_with(&line) {
                return self.row(&line).map(Some);
            }
            self.numbers.finish()?;
            lines.put_back(line);
            let section = Section::read(lines)?;
            let field = |(key, column): (Key, &Column)| {
                Some(Field { position: *self.positions.get(&key)?, name: key.0, entry: column.entry() })
            };
            let fields: Option<_> = section.keys().into_iter().zip(&section.columns).map(field).collect();
            self.fields = Some(fields.ok_or_else(|| Error::invalid("the file changed while it was read"))?);
            (self.delimiter, self.numbers) = (section.delimiter, Numbers::new(section.delimiter));
        }
        self.numbers.finish().map(|()| None)
    }

    fn row(&mut self, line: &Line) -> Result<Row> {
        let fields = self.fields.as_deref().unwrap_or_default();
        let cells = text::split(&line.text, self.delimiter);
        let (found, expected) = (cells.len(), fields.len() + 1);
        if found < expected {
            return Err(line.error(format!("the row is cut short: it has {found} of {expected} cells")));
        }
        if cells[expected..].iter().any(|cell| !cell.is_empty()) {
            return Err(line.error(format!("the row has {found} cells, but the header has {expected}")));
        }
        let start = Some(&cells[0]).filter(|start| !start.is_empty()).map(|start| start.parse()).transpose();
        let start = start.map_err(|error: Error| error.at_line(line.number))?;
        let mut row = Row::new(start, vec![Cell::Empty; self.positions.len()]);
        for (field, cell) in fields.iter().zip(&cells[1..]).filter(|(_, cell)| !cell.is_empty()) {
            row.cells[field.position] = field.read(cell, &mut self.numbers, line)?;
        }
        Ok(row)
    }
}

impl Field {
    fn read(&self, cell: &str, numbers: &mut Numbers, line: &Line) -> Result<Cell> {
        let as_text = || Cell::Text(from_cell(cell).to_owned());
        let refuse = |cause: &str| line.error(format!("{} is {}, which {cause}", self.name, excerpt(cell)));
        let data_type = self.entry.map(Entry::data_type);
        if matches!(data_type, Some(DataType::String | DataType::Domain)) {
            return Ok(as_text());
        }
        let Some(number) = numbers.read::<f64>(cell, line.number)? else {
            return match self.entry.map(Entry::meaning) {
                None => Ok(as_text()),
                // Units are spelled out, and perhaps not as we do.
                Some(Meaning::Codes(codes)) => {
                    Ok(codes.by_label(cell).map_or_else(as_text, |code| Cell::Number(code.value() as f64)))
                }
                _ if cell.parse::<f32>().is_ok_and(f32::is_nan) => Ok(Cell::Empty),
                _ => Err(refuse("is not a number")),
            };
        };
        let Some((min, max)) = data_type.and_then(DataType::integer_range) else {
            return if number.is_finite() { Ok(Cell::Number(number)) } else { Err(refuse("is too large")) };
        };
        // The device prints unsigned words with a sign (section 17.2.1).
        let span = (max + 1) as f64;
        let is_signed_form = min == 0 && max > 1 && (-span / 2.0..0.0).contains(&number);
        let number = if is_signed_form { number + span } else { number };
        if number.fract() != 0.0 || !(min as f64..=max as f64).contains(&number) {
            return Err(refuse(&format!("is not a whole number from {min} to {max}")));
        }
        Ok(Cell::Number(number))
    }
}

pub(super) fn write_head(out: &mut impl Write, table: &Table) -> io::Result<()> {
    table.header.write(out, Format::R85)?;
    let numbers = table.columns().iter().map(|column| match column.address.and_then(Address::as_index) {
        Some((index, sub)) => (u32::from(index) << 16 | u32::from(sub)).to_string(),
        None => "0".into(),
    });
    let titles = table.columns().iter().map(|column| {
        to_cell(if column.address.is_some() && !column.title.is_empty() {
            &column.title
        } else {
            &column.name
        })
    });
    write_ansi_line(out, &text::join([OBJECTS.to_owned()].into_iter().chain(numbers), ';'))?;
    write_ansi_line(out, "")?;
    write_ansi_line(out, &text::join([START.to_owned()].into_iter().chain(titles), ';'))?;
    write_ansi_line(out, "[DATA]")
}

pub(super) fn write_row(out: &mut impl Write, table: &Table, row: &Row) -> io::Result<()> {
    let units = [mp85a::Channel::X, mp85a::Channel::Y].map(|channel| Some(mp85a::unit(channel).address()));
    let cells = table.columns().iter().zip(&row.cells).map(|(column, cell)| match cell {
        Cell::Text(text) => to_cell(text),
        // As in figure 17.2.
        _ if units.contains(&column.address) => column.label(cell).unwrap_or_else(|| cell.to_string()),
        _ => cell.to_string(),
    });
    let start = row.start.map(|start| start.dotted() + "!").unwrap_or_default();
    write_ansi_line(out, &text::join([start].into_iter().chain(cells), ';'))
}
