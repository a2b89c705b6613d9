//! Result files, conversions and device descriptions

use hbk::Model;
use hbk::files::results::{Cell, Reader, Row};
use hbk::files::{Verdict, eds, gsd};

use super::convert::lines;
use super::curve::{hbk_columns, hbk_origin};
use super::general::hbk_data;
use crate::boundary::*;
use crate::portable::dictionary::index_and_sub;

/// The rows of an R85 or DFQ file, one process after another, for one thread at a time.
pub struct hbk_table {
    reader: Reader<'static>,
    row: Option<Row>,
}

/// A column of a table: an object of the MP85A, or a Q-DAS characteristic.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_column {
    pub size: u32,
    /// The object's address; 0 if the file gives none.
    pub index: u32,
    pub sub: u8,
    pub reserved: [u8; 7],
    /// NaN where the file gives none.
    pub nominal: f64,
    pub lower_limit: f64,
    pub upper_limit: f64,
    pub name: [c_char; 128],
    pub unit: [c_char; 32],
}

growable!(hbk_column);

impl hbk_table {
    fn cell(&self, column: usize) -> Result<&Cell> {
        let row =
            self.row.as_ref().ok_or_else(|| fail(HBK_ERROR_STATE, "hbk_table_next has given no row"))?;
        or_invalid(row.cells.get(column), format_args!("the table has no column {column}"))
    }
}

/// Opens an R85 or DFQ file.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_table_open(path: CText, table: Mut<*mut hbk_table>) -> hbk_status {
    table.create(|| Ok(hbk_table { reader: Reader::open(path.get()?)?, row: None }))
}

/// Lists the columns, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_table_column(
    table: In<hbk_table>,
    position: usize,
    column: Mut<hbk_column>,
) -> hbk_status {
    column.answer_struct(|| {
        let column = table.get()?.reader.table().columns().get(position).ok_or(HBK_NONE)?;
        let (index, sub) = column.address.map(index_and_sub).unwrap_or_default();
        let [nominal, lower_limit, upper_limit] =
            [column.nominal, column.lower_limit, column.upper_limit].map(|limit| limit.unwrap_or(f64::NAN));
        let (name, unit) = (fixed_text(&column.name), fixed_text(&column.unit));
        Ok(hbk_column {
            size: 0,
            index,
            sub,
            reserved: [0; _],
            nominal,
            lower_limit,
            upper_limit,
            name,
            unit,
        })
    })
}

/// Goes to the next row, and gives the file's origin with that row's verdict, start and process number;
/// `HBK_NONE` after the last.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_table_next(mut table: Mut<hbk_table>, origin: Mut<hbk_origin>) -> hbk_status {
    origin.answer_struct(|| {
        let hbk_table { reader, row } = table.get()?;
        *row = None;
        let row = row.insert(reader.next().ok_or(HBK_NONE)??);
        let table = reader.table();
        let number = table.cell(row, hbk::od::mp85a::process_number().address()).and_then(Cell::number);
        Ok(hbk_origin {
            verdict: table.verdict(row).map_or(0, Verdict::to_c),
            process_number: number.unwrap_or(0.0) as u32,
            start: row.start.into(),
            ..hbk_origin::new(&table.header, "", "")
        })
    })
}

/// The number in a column of the present row; `HBK_NONE` if the cell is empty or text.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_table_number(table: In<hbk_table>, column: usize, value: Mut<f64>) -> hbk_status {
    value.answer(|| table.get()?.cell(column)?.number().ok_or(HBK_NONE))
}

/// Any cell of the present row, as text.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_table_text(
    table: In<hbk_table>,
    column: usize,
    text: Mut<c_char>,
    capacity: usize,
    needed: Mut<usize>,
) -> hbk_status {
    guard(|| Buffer::for_text(text, capacity, needed)?.put_text(table.get()?.cell(column)?))
}

/// Closes the file.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_table_close(table: Mut<hbk_table>) {
    table.destroy();
}

/// Converts a curve or results to the format of the output's extension: C85, D85, R85, DFQ, CSV or JSON.
/// `left_out` gets the columns whose text has no place in a DFQ file, a line each. It and `columns` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_convert(
    input: CText,
    output: CText,
    columns: In<hbk_columns>,
    left_out: Mut<*mut hbk_data>,
) -> hbk_status {
    guard(|| {
        left_out.offer(lines(
            hbk::files::convert(input.get()?, output.get()?, &columns.columns()?, |_| ())?.left_out,
        ));
        Ok(())
    })
}

/// The EDS file of an `HBK_MODEL_*`, for its CAN protocol.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_export_eds(model: u32, text: Mut<*mut hbk_data>) -> hbk_status {
    text.create(|| Ok(hbk_data::new(eds::generate(Model::from_c(model)?)?)))
}

/// The GSD file of a reference model. It does not replace the vendor's file for a real device.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_export_gsd(model: u32, text: Mut<*mut hbk_data>) -> hbk_status {
    text.create(|| Ok(hbk_data::new(gsd::generate(Model::from_c(model)?)?)))
}
