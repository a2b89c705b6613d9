//! The columns and rows that every format of results shares.

use std::collections::HashMap;
use std::fmt;

use hbk_od::mp85a::{self, Channel, ProcessStatus};
use hbk_od::{Address, DataType, Entry, Meaning, Value};

use crate::{DateTime, Header, Verdict};

/// One value of a row. A code or flag word is its number; [`Column::label`] gives the words.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// No value.
    #[default]
    Empty,
    /// A number.
    Number(f64),
    /// Text.
    Text(String),
}

impl Cell {
    /// The number, if it is one and is finite.
    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Number(number) if number.is_finite() => Some(number),
            _ => None,
        }
    }
}

impl From<Value<'_>> for Cell {
    fn from(value: Value<'_>) -> Self {
        match value {
            // By way of its digits, so that 0.1 does not become 0.10000000149.
            Value::F32(float) => float.to_string().parse().map_or(Self::Empty, Self::Number),
            _ => value.as_f64().map_or_else(|| Self::Text(value.to_string()), Self::Number),
        }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self, self.number()) {
            (Self::Text(text), _) => f.write_str(text),
            (_, Some(number)) if number.abs() >= 1e16 || number != 0.0 && number.abs() < 1e-9 => {
                write!(f, "{number:e}")
            }
            (_, Some(number)) => number.fmt(f),
            (_, None) => Ok(()),
        }
    }
}

/// One column: an object of the MP85A, or a Q-DAS characteristic.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Column {
    /// The object's name, or else the title. A reader makes it unique within its table.
    pub name: String,
    /// The title in the file.
    pub title: String,
    /// The object's address, if the file gives one.
    pub address: Option<Address>,
    /// The unit; may be empty.
    pub unit: String,
    /// The nominal value (Q-DAS K2101).
    pub nominal: Option<f64>,
    /// The lower limit (Q-DAS K2110).
    pub lower_limit: Option<f64>,
    /// The upper limit (Q-DAS K2111).
    pub upper_limit: Option<f64>,
}

impl Column {
    /// A column that is no object.
    pub fn named(name: impl Into<String>) -> Self {
        let name = name.into();
        Self { title: name.clone(), name, ..Self::default() }
    }

    /// The column of the MP85A object at an address, known to the dictionary or not.
    pub fn at(address: Address) -> Self {
        let entry = mp85a::DICTIONARY.by_address(address);
        let name = entry.map_or_else(|| address.to_string(), |entry| entry.name().to_string());
        Self { address: Some(address), ..Self::named(name) }
    }

    /// The object in the dictionary.
    pub fn entry(&self) -> Option<Entry> {
        mp85a::DICTIONARY.by_address(self.address?)
    }

    /// The label of a code, or the flags of a word joined by `|`.
    pub fn label(&self, cell: &Cell) -> Option<String> {
        let number = cell.number()? as i64;
        match self.entry()?.meaning() {
            Meaning::Codes(codes) => Some(codes.by_value(number)?.label().to_owned()),
            Meaning::Flags(flags) => {
                Some(flags.flags_in(number).map(|flag| flag.to_string()).collect::<Vec<_>>().join("|"))
            }
            _ => None,
        }
    }

    /// The channel in whose unit the object is, as its name tells: `window1.y_at_x_max` is a y value.
    pub fn channel(&self) -> Option<Channel> {
        let name = self.entry().filter(|entry| entry.data_type() == DataType::F32)?.name_pattern();
        let last = name.rsplit('.').next()?;
        [last.split('_').next()?, last.rsplit('_').next()?].into_iter().find_map(|word| match word {
            "x" => Some(Channel::X),
            "y" => Some(Channel::Y),
            _ => None,
        })
    }
}

/// What a Q-DAS file says about one value beyond its number, such as its batch or attribute.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Detail {
    /// The position of the value's column.
    pub column: usize,
    /// The number of the key: 6 for K0006.
    pub key: u32,
    /// Its content.
    pub text: String,
}

/// The results of one process.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// When the process started.
    pub start: Option<DateTime>,
    /// One cell for each column.
    pub cells: Vec<Cell>,
    /// What else a Q-DAS file says about the values.
    pub details: Vec<Detail>,
}

impl Row {
    /// A row with these cells.
    pub fn new(start: Option<DateTime>, cells: Vec<Cell>) -> Self {
        Self { start, cells, details: Vec::new() }
    }
}

/// What a file of results says apart from its rows.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Table {
    /// Where the results come from.
    pub header: Header,
    columns: Vec<Column>,
    positions: HashMap<Address, usize>,
}

impl Table {
    /// A table with these columns. Names that repeat get a number, as in `Diameter (2)`.
    pub fn new(header: Header, mut columns: Vec<Column>) -> Self {
        // Exports put these two in front.
        let mut counts = HashMap::from([("start".to_owned(), 1), ("verdict".to_owned(), 1)]);
        let mut positions = HashMap::new();
        for (position, column) in columns.iter_mut().enumerate() {
            while let Some(count) = counts.get_mut(&column.name) {
                *count += 1;
                column.name = format!("{} ({count})", column.name);
            }
            counts.insert(column.name.clone(), 1);
            if let Some(address) = column.address {
                positions.entry(address).or_insert(position);
            }
        }
        Self { header, columns, positions }
    }

    /// The columns.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The position of an object's column.
    pub fn position(&self, address: Address) -> Option<usize> {
        self.positions.get(&address).copied()
    }

    /// A row's value of an object, if it has one.
    pub fn cell<'a>(&self, row: &'a Row, address: Address) -> Option<&'a Cell> {
        row.cells.get(self.position(address)?).filter(|cell| **cell != Cell::Empty)
    }

    /// The verdict in a row's process status (manual, section 17.2.2).
    pub fn verdict(&self, row: &Row) -> Option<Verdict> {
        let word = self.cell(row, mp85a::process_status().address())?.number()?;
        match ProcessStatus::from_bits_retain(word as u16) {
            status if status.contains(ProcessStatus::NOK) => Some(Verdict::Nok),
            status => status.contains(ProcessStatus::OK).then_some(Verdict::Ok),
        }
    }

    /// The unit of a column in a row: its own, or that of its channel.
    pub fn unit(&self, row: &Row, column: &Column) -> String {
        let of_channel = || {
            let address = mp85a::unit(column.channel()?).address();
            let cell = self.cell(row, address)?;
            Some(Column::at(address).label(cell).unwrap_or_else(|| cell.to_string()))
        };
        if column.unit.is_empty() { of_channel().unwrap_or_default() } else { column.unit.clone() }
    }
}
