//! The second pass over a Q-DAS file: values wait in a queue for each characteristic until their
//! row is complete. In a file that is written process by process, that is one line later.

use std::collections::VecDeque;

use super::description::read_number;
use super::key::{self, KeyLine, NEXT_CHARACTERISTIC, NEXT_FIELD};
use crate::limits::WAITING_VALUES;
use crate::results::{Cell, Detail, Row};
use crate::text::{Line, Lines, excerpt, from_cell};
use crate::{DateTime, Error, ErrorKind, Result};

/// The keys of the fields in a line without keys.
const MEASURED_FIELDS: &[u32] = &[1, 2, 4, 5, 6, 7, 8, 10, 11, 12];
/// The same for an attributive characteristic, whose third field is unused.
const ATTRIBUTIVE_FIELDS: &[u32] = &[20, 21, 0, 2, 4, 5, 6, 7, 8, 10, 11, 12];

#[derive(Default)]
struct Waiting {
    number: Option<f64>,
    time: Option<DateTime>,
    is_void: bool,
    others: Vec<(u32, String)>,
}

impl Waiting {
    /// The memory that it takes, in bare values.
    fn weight(&self) -> usize {
        1 + self.others.iter().map(|(_, text)| 3 + text.len() / size_of::<Self>()).sum::<usize>()
    }

    /// `waiting` is the weight of all values that wait.
    fn set(&mut self, key: u32, content: &str, line: u64, waiting: &mut usize) -> Result<()> {
        match (key, content.trim()) {
            // Zero is how these fields say that they have nothing.
            (0, _) | (_, "") | (6, "#") | (2 | 5 | 7 | 8 | 10 | 12, "0") => {}
            (key::VALUE | key::DEFECTS, number) => self.number = Some(read_number(number, line)?),
            (key::TIME, time) => {
                self.time = Some(DateTime::parse(time, true).map_err(|error| error.at_line(line))?)
            }
            (key::ATTRIBUTE, key::EMPTY | "256") => self.is_void = true,
            (key, text) => {
                let text = text.strip_prefix('#').filter(|_| key == 6).unwrap_or(text);
                *waiting -= self.weight();
                self.others.retain(|(other, _)| *other != key);
                self.others.push((key, from_cell(text).chars().take(255).collect()));
                add_weight(waiting, self.weight(), line)?;
            }
        }
        Ok(())
    }
}

fn add_weight(waiting: &mut usize, weight: usize, line: u64) -> Result<()> {
    *waiting += weight;
    if *waiting > WAITING_VALUES {
        let cause = format!(
            "more than {WAITING_VALUES} values are not in the order of their rows, which is the limit"
        );
        return Err(Error::new(ErrorKind::TooLarge, cause).at_line(line));
    }
    Ok(())
}

pub(super) struct Characteristic {
    index: usize,
    first_line: u64,
    is_attributive: bool,
    queue: VecDeque<Waiting>,
}

impl Characteristic {
    pub fn new(index: usize, first_line: u64, is_attributive: bool) -> Self {
        Self { index, first_line, is_attributive, queue: VecDeque::new() }
    }
}

pub(super) struct Part {
    /// The positions of its characteristics.
    pub members: Vec<usize>,
    /// After this line nothing more is said about its values.
    pub last_line: u64,
}

pub(in crate::results) struct Rows {
    characteristics: Vec<Characteristic>,
    parts: Vec<Part>,
    has_workpieces: bool,
    /// Keys with a value number can reach back to any value, so all have to wait for the end.
    holds_all: bool,
    waiting: usize,
    /// The characteristics that got a value last, which is what a key with index 0 is about.
    latest: Vec<usize>,
}

impl Rows {
    pub(super) fn new(
        characteristics: Vec<Characteristic>,
        parts: Vec<Part>,
        has_workpieces: bool,
        holds_all: bool,
    ) -> Self {
        Self { characteristics, parts, has_workpieces, holds_all, waiting: 0, latest: Vec::new() }
    }

    pub fn next(&mut self, lines: &mut Lines<'_>) -> Result<Option<Row>> {
        loop {
            if let Some(part) = self.complete_part(lines.number()) {
                return Ok(Some(self.row(part)));
            }
            let Some(line) = lines.next_filled()? else {
                return Ok(self.complete_part(u64::MAX).map(|part| self.row(part)));
            };
            match KeyLine::parse(&line) {
                Some(keyed) if keyed.is_about_a_value() => self.take_keyed(&keyed, &line)?,
                Some(_) => {}
                None => self.take_unkeyed(&line)?,
            }
        }
    }

    /// A part whose next row cannot change any more.
    fn complete_part(&self, line: u64) -> Option<usize> {
        self.parts.iter().position(|part| {
            let mut lengths =
                part.members.iter().rev().map(|&member| self.characteristics[member].queue.len());
            if line >= part.last_line {
                lengths.any(|length| length > 0)
            } else {
                !self.holds_all && lengths.all(|length| length > 1)
            }
        })
    }

    fn row(&mut self, part: usize) -> Row {
        let width = self.characteristics.len();
        let mut row = Row::new(None, vec![Cell::Empty; width + usize::from(self.has_workpieces)]);
        for &column in &self.parts[part].members {
            let Some(value) = self.characteristics[column].queue.pop_front() else { continue };
            self.waiting -= value.weight();
            row.cells[column] = value.number.filter(|_| !value.is_void).map_or(Cell::Empty, Cell::Number);
            row.start = row.start.or(value.time);
            let own_time =
                value.time.filter(|&time| Some(time) != row.start).map(|time| (key::TIME, time.to_string()));
            for (key, text) in own_time.into_iter().chain(value.others) {
                match row.cells.get_mut(width).filter(|_| key == key::WORKPIECE) {
                    Some(workpiece @ Cell::Empty) => *workpiece = Cell::Text(text),
                    Some(Cell::Text(workpiece)) if *workpiece == text => {}
                    _ => row.details.push(Detail { column, key, text }),
                }
            }
        }
        row
    }

    fn open(&mut self, position: usize, line: &Line) -> Result<()> {
        add_weight(&mut self.waiting, 1, line.number)?;
        self.characteristics[position].queue.push_back(Waiting::default());
        Ok(())
    }

    fn take_keyed(&mut self, keyed: &KeyLine<'_>, line: &Line) -> Result<()> {
        let &KeyLine { key, index, value_number, content } = keyed;
        let positions = match self.characteristics.binary_search_by_key(&index, |known| known.index) {
            Ok(position) => vec![position],
            Err(_) if index == 0 && value_number.is_some() => (0..self.characteristics.len()).collect(),
            Err(_) if index == 0 && !keyed.opens_a_value() => self.latest.clone(),
            Err(_) => return Err(line.error(format!("there is no characteristic {index} for this value"))),
        };
        for position in positions {
            let opens = key
                == if self.characteristics[position].is_attributive { key::SAMPLE_SIZE } else { key::VALUE };
            let length = self.characteristics[position].queue.len();
            let number = value_number.unwrap_or(length + usize::from(opens));
            for _ in (length..number).take_while(|_| opens) {
                self.open(position, line)?;
            }
            if opens && !self.latest.contains(&position) {
                self.latest.push(position);
            } else if opens {
                self.latest = vec![position];
            }
            match number.checked_sub(1).and_then(|place| self.characteristics[position].queue.get_mut(place))
            {
                Some(value) => value.set(key, content, line.number, &mut self.waiting)?,
                None if index == 0 => {}
                None => return Err(line.error(format!("K{key:04} stands before the value that it is about"))),
            }
        }
        Ok(())
    }

    fn take_unkeyed(&mut self, line: &Line) -> Result<()> {
        let text = line.text.trim_start();
        if !text.starts_with(|first: char| first.is_ascii_digit() || "+-.,\x0F\x14".contains(first)) {
            return Err(line.error(format!("{} is neither a key nor values", excerpt(text))));
        }
        let portions: Vec<&str> = text.split(NEXT_CHARACTERISTIC).collect();
        let is_described = |position: &usize| self.characteristics[*position].first_line < line.number;
        let described: Vec<usize> = (0..self.characteristics.len()).filter(is_described).collect();
        let last_part =
            self.parts.iter().rfind(|part| part.members.iter().any(is_described)).map(|part| &part.members);
        let (found, expected) = (portions.len(), described.len());
        let found = if found > expected && text.ends_with(NEXT_CHARACTERISTIC) { found - 1 } else { found };
        self.latest = match last_part {
            _ if found == expected => described,
            Some(members) if found == members.len() => members.clone(),
            _ if found < expected && !line.ended => {
                return Err(line.error("the file is cut short in the middle of a row"));
            }
            Some(members) if found < expected && members.len() == expected => described,
            _ => {
                return Err(line.error(format!("the line has {found} values for {expected} characteristics")));
            }
        };
        for place in 0..self.latest.len() {
            let position = self.latest[place];
            self.open(position, line)?;
            let Characteristic { is_attributive, queue, .. } = &mut self.characteristics[position];
            let keys = if *is_attributive { ATTRIBUTIVE_FIELDS } else { MEASURED_FIELDS };
            let fields = portions.get(place).into_iter().flat_map(|portion| portion.split(NEXT_FIELD));
            if let Some(value) = queue.back_mut() {
                keys.iter()
                    .zip(fields)
                    .try_for_each(|(&key, field)| value.set(key, field, line.number, &mut self.waiting))?;
            }
        }
        Ok(())
    }
}
