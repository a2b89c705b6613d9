//! Writes one part, with a characteristic for each column of numbers and a line for each process.

use std::io::{self, Write};

use hbk_od::{DataType, mp85a};

use super::key::{self, NEXT_CHARACTERISTIC, NEXT_FIELD};
use crate::results::{Cell, Column, Row, Table};
use crate::text::{to_cell, write_ansi_line};
use crate::{Error, Result};

pub(in crate::results) fn is_workpiece(column: &Column) -> bool {
    column.address == Some(mp85a::workpiece_current().address())
}

fn is_characteristic(column: &Column) -> bool {
    column.entry().is_none_or(|entry| entry.data_type() != DataType::String)
}

fn write_key(out: &mut impl Write, key: u32, index: usize, content: &str) -> io::Result<()> {
    if content.is_empty() { Ok(()) } else { write_ansi_line(out, &format!("K{key:04}/{index} {content}")) }
}

/// Text of no more than the format's length for its key.
fn limited(text: &str, length: usize) -> String {
    to_cell(text).chars().take(length).collect()
}

pub(in crate::results) fn write_head(out: &mut impl Write, table: &Table, first: &Row) -> Result<()> {
    let columns: Vec<&Column> = table.columns().iter().filter(|column| is_characteristic(column)).collect();
    if columns.is_empty() {
        return Err(Error::invalid("a Q-DAS file needs at least one column of numbers"));
    }
    let header = &table.header;
    // Both keys are mandatory.
    let first_of = |names: [&Option<String>; 2], length| {
        names
            .into_iter()
            .flatten()
            .map(|name| limited(name, length))
            .find(|name| !name.is_empty())
            .unwrap_or_else(|| "MP85A".into())
    };
    write_ansi_line(out, &format!("K{:04} {}", key::COUNT, columns.len()))?;
    write_key(out, key::PART_NUMBER, 1, &first_of([&header.project, &header.parameter_set_name], 30))?;
    write_key(out, key::PART_NAME, 1, &first_of([&header.parameter_set_name, &header.project], 80))?;
    for (column, index) in columns.into_iter().zip(1..) {
        let number = column.address.map_or_else(|| index.to_string(), |address| address.to_string());
        write_key(out, key::NUMBER, index, &number)?;
        write_key(out, key::NAME, index, &limited(&column.name, 80))?;
        write_key(out, key::KIND, index, "0")?;
        let limits = [
            (key::NOMINAL, column.nominal),
            (key::LOWER_LIMIT, column.lower_limit),
            (key::UPPER_LIMIT, column.upper_limit),
        ];
        for (key, limit) in limits {
            write_key(out, key, index, &limit.map_or(Cell::Empty, Cell::Number).to_string())?;
        }
        write_key(out, key::UNIT, index, &limited(&table.unit(first, column), 20))?;
    }
    Ok(())
}

pub(in crate::results) fn write_row(out: &mut impl Write, table: &Table, row: &Row) -> io::Result<()> {
    // The year goes first, because some readers take 11.05.2011 for November.
    let time = row.start.map(|start| format!("{NEXT_FIELD}{start}").replace('T', "/")).unwrap_or_default();
    let (mut line, mut workpiece) = (String::new(), String::new());
    for (column, cell) in table.columns().iter().zip(&row.cells) {
        if is_characteristic(column) {
            line += &match cell.number() {
                Some(_) => format!("{cell}{NEXT_FIELD}0{time}{NEXT_CHARACTERISTIC}"),
                None => format!("0{NEXT_FIELD}{}{time}{NEXT_CHARACTERISTIC}", key::EMPTY),
            };
        } else if is_workpiece(column) {
            // Not cut to the format's 40 characters: its end may be the serial number.
            workpiece = to_cell(&cell.to_string());
        }
    }
    line.pop();
    write_ansi_line(out, &line)?;
    write_key(out, key::WORKPIECE, 0, &workpiece)
}
