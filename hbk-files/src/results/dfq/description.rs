//! The first pass over a Q-DAS file: its parts and characteristics, which may stand among the values.

use std::collections::BTreeMap;

use hbk_od::{Address, mp85a};

use super::key::{self, KeyLine};
use super::values::{Characteristic, Part, Rows};
use crate::limits::COLUMNS;
use crate::results::{Column, Table};
use crate::text::{Line, Lines, Numbers, excerpt, from_cell};
use crate::{Error, ErrorKind, Header, Result};

/// Longer content is no name, number or unit.
const LONGEST_CONTENT: usize = 1024;

/// Content and line by key.
type Keys = BTreeMap<u32, (String, u64)>;

#[derive(Default)]
struct Described {
    keys: Keys,
    part: usize,
    first_line: u64,
}

#[derive(Default)]
struct Survey {
    /// Both by their index; 0 holds what applies to all.
    parts: BTreeMap<usize, Keys>,
    characteristics: BTreeMap<usize, Described>,
    open_part: usize,
    announced: usize,
    /// The last line with a value or a key of one, by part; under 0, of any part.
    last_lines: BTreeMap<usize, u64>,
    has_workpieces: bool,
    numbers_values: bool,
}

pub(in crate::results) fn survey(
    lines: &mut Lines<'_>,
    progress: &mut dyn FnMut(u64),
) -> Result<(Table, Rows)> {
    let mut survey = Survey { open_part: 1, ..Survey::default() };
    while let Some(line) = lines.next_filled()? {
        progress(lines.bytes_read());
        match KeyLine::parse(&line) {
            Some(keyed) => survey.take(&keyed, &line)?,
            None => _ = survey.last_lines.insert(0, line.number),
        }
    }
    survey.finish().map_err(|error| error.at_line(lines.number()))
}

impl Survey {
    fn take(&mut self, keyed: &KeyLine<'_>, line: &Line) -> Result<()> {
        let &KeyLine { key, index, content, .. } = keyed;
        if index > COLUMNS && key < 3000 {
            let cause = format!("the index {index} is past the limit of {COLUMNS}");
            return Err(Error::new(ErrorKind::TooLarge, cause).at_line(line.number));
        }
        let keys = match key {
            _ if keyed.is_about_a_value() => {
                self.has_workpieces |= key == key::WORKPIECE;
                self.numbers_values |= keyed.value_number.is_some();
                let part =
                    self.characteristics.get(&index).filter(|_| index > 0).map_or(0, |known| known.part);
                self.last_lines.insert(part, line.number);
                return Ok(());
            }
            key::COUNT => {
                self.announced =
                    content.parse().map_err(|_| line.error("K0100 is not a count of characteristics"))?;
                return Ok(());
            }
            1000..2000 => {
                self.open_part = if index > 0 { index } else { self.open_part };
                self.parts.entry(index).or_default()
            }
            2000..3000 => {
                let new = Described { keys: Keys::new(), part: self.open_part, first_line: line.number };
                &mut self.characteristics.entry(index).or_insert(new).keys
            }
            _ => return Ok(()),
        };
        let content = from_cell(content);
        if let Some((first, first_line)) =
            keys.get(&key).filter(|(first, _)| key == key::NUMBER && first != content)
        {
            return Err(line.error(format!(
                "characteristic {index} is {} here but {} in line {first_line}; split the file where it starts anew",
                excerpt(content),
                excerpt(first)
            )));
        }
        if matches!(key, 1001 | 1002 | 2001..=2004 | 2101 | 2110..=2113 | 2142) && !content.is_empty() {
            keys.insert(key, (content.chars().take(LONGEST_CONTENT).collect(), line.number));
        }
        Ok(())
    }

    fn finish(mut self) -> Result<(Table, Rows)> {
        let for_all = self.characteristics.remove(&0).unwrap_or_default().keys;
        let (found, announced) = (self.characteristics.len(), self.announced);
        if found == 0 {
            return Err(Error::invalid(
                "the file describes no characteristic (K2001): it is cut short, or not Q-DAS",
            ));
        }
        if found < announced {
            return Err(Error::invalid(format!(
                "the file is cut short: it has {found} of {announced} characteristics"
            )));
        }
        let mut members: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for (position, described) in self.characteristics.values().enumerate() {
            members.entry(described.part).or_default().push(position);
        }
        let of_part = |part: usize, key: u32| {
            [part, 0].iter().find_map(|part| Some(self.parts.get(part)?.get(&key)?.0.clone()))
        };
        let (mut columns, mut characteristics) = (Vec::new(), Vec::new());
        for (&index, described) in &self.characteristics {
            let get = |key: u32| described.keys.get(&key).or_else(|| for_all.get(&key));
            let mut column = column(index, &get)?;
            if members.len() > 1 {
                let part =
                    of_part(described.part, key::PART_NUMBER).unwrap_or_else(|| described.part.to_string());
                column.name = format!("{part}/{}", column.name);
            }
            columns.push(column);
            let is_attributive =
                get(key::KIND).is_some_and(|(kind, _)| matches!(kind.as_str(), "1" | "5" | "6"));
            characteristics.push(Characteristic::new(index, described.first_line, is_attributive));
        }
        columns.extend(self.has_workpieces.then(|| Column::at(mp85a::workpiece_current().address())));

        let mut header = Header::default();
        for &part in members.keys() {
            let suffix = if members.len() > 1 { format!(" {part}") } else { String::new() };
            for (name, key) in [("Part Number", key::PART_NUMBER), ("Part Name", key::PART_NAME)] {
                header.other.extend(of_part(part, key).map(|text| (format!("{name}{suffix}"), text)));
            }
        }
        let last_line =
            |part: usize| [part, 0].iter().filter_map(|part| self.last_lines.get(part)).max().copied();
        let parts = members
            .into_iter()
            .map(|(part, members)| Part { members, last_line: last_line(part).unwrap_or(0) });
        let rows = Rows::new(characteristics, parts.collect(), self.has_workpieces, self.numbers_values);
        Ok((Table::new(header, columns), rows))
    }
}

fn column<'a>(index: usize, get: &dyn Fn(u32) -> Option<&'a (String, u64)>) -> Result<Column> {
    let text = |key| get(key).map(|(text, _)| text.clone());
    let number = |key| get(key).map(|(text, line)| read_number(text, *line)).transpose();
    let title =
        text(key::NAME).or_else(|| text(key::NUMBER)).unwrap_or_else(|| format!("characteristic {index}"));
    // Our own files give the object's address as the number, or its name as the name.
    let address = text(key::NUMBER)
        .and_then(|number| number.parse::<Address>().ok())
        .filter(|address| address.as_index().is_some());
    let address = address
        .or_else(|| Some(mp85a::DICTIONARY.by_name(&title).filter(|_| title.contains('.'))?.address()));
    let nominal = number(key::NOMINAL)?;
    // A limit may be given as an allowance from the nominal value, two keys further on.
    let limit = |key| {
        Ok::<_, Error>(
            number(key)?.or(nominal.zip(number(key + 2)?).map(|(nominal, allowance)| nominal + allowance)),
        )
    };
    Ok(Column {
        unit: text(key::UNIT).unwrap_or_default(),
        nominal,
        lower_limit: limit(key::LOWER_LIMIT)?,
        upper_limit: limit(key::UPPER_LIMIT)?,
        title: title.clone(),
        ..address.map_or_else(|| Column::named(title), Column::at)
    })
}

/// The format allows either decimal mark, number by number.
pub(super) fn read_number(text: &str, line: u64) -> Result<f64> {
    let number = Numbers::default().read::<f64>(text, line)?.filter(|number| number.is_finite());
    number.ok_or_else(|| Error::invalid(format!("{} is not a number", excerpt(text))).at_line(line))
}
