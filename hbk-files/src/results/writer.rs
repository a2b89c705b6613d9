//! Writing results, whatever their format.

use std::io::Write;

use super::{Cell, Row, Table, dfq, export, r85};
use crate::{Error, ErrorKind, Format, Result};

/// Writes rows as R85, DFQ, CSV or JSON. Call [`write`](Self::write) for each row, then
/// [`finish`](Self::finish). With an [`AtomicFile`](crate::AtomicFile) no reader sees half a file.
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    format: Format,
    table: Table,
    rows: u64,
    /// For each column, whether text in it had no place in the format.
    left_out: Vec<bool>,
}

impl<W: Write> Writer<W> {
    /// Nothing is written before the first row, which may tell the units.
    pub fn new(out: W, format: Format, table: Table) -> Result<Self> {
        match format {
            Format::C85 | Format::D85 => Err(unwritable()),
            _ => Ok(Self { out, format, left_out: vec![false; table.columns().len()], table, rows: 0 }),
        }
    }

    /// Writes one row, which has a cell for each column.
    pub fn write(&mut self, row: &Row) -> Result<()> {
        let (cells, columns) = (row.cells.len(), self.table.columns().len());
        if cells != columns {
            return Err(Error::invalid(format!(
                "the row has {cells} cells, but the table has {columns} columns"
            )));
        }
        if self.rows == 0 {
            self.begin(row)?;
        }
        let (out, table) = (&mut self.out, &self.table);
        match self.format {
            Format::Dfq => {
                for ((left_out, cell), column) in
                    self.left_out.iter_mut().zip(&row.cells).zip(table.columns())
                {
                    *left_out |= matches!(cell, Cell::Text(_)) && !dfq::is_workpiece(column);
                }
                dfq::write_row(out, table, row)
            }
            Format::Csv => export::csv_row(out, table, row),
            Format::Json => export::json_row(out, table, row, self.rows == 0),
            _ => r85::write_row(out, table, row),
        }?;
        self.rows += 1;
        Ok(())
    }

    /// The columns whose text was left out so far, because a Q-DAS characteristic holds only numbers.
    pub fn left_out(&self) -> impl Iterator<Item = &str> {
        let columns = self.table.columns().iter().zip(&self.left_out);
        columns.filter(|(_, left_out)| **left_out).map(|(column, _)| column.name.as_str())
    }

    /// Ends the file and gives the output back.
    pub fn finish(mut self) -> Result<W> {
        if self.rows == 0 {
            self.begin(&Row::default())?;
        }
        if self.format == Format::Json {
            self.out.write_all(b"\n]}\n")?;
        }
        self.out.flush()?;
        Ok(self.out)
    }

    fn begin(&mut self, first: &Row) -> Result<()> {
        let (out, table) = (&mut self.out, &self.table);
        match self.format {
            Format::Dfq => dfq::write_head(out, table, first),
            Format::Csv => Ok(export::csv_head(out, table)?),
            Format::Json => Ok(export::json_head(out, table, first)?),
            _ => Ok(r85::write_head(out, table)?),
        }
    }
}

pub(crate) fn unwritable() -> Error {
    Error::new(ErrorKind::Unsupported, "results are written as .R85, .DFQ, .csv or .json")
}
