//! Process results as a table with one row for each process: R85 and Q-DAS files, read and written
//! row by row, so that memory does not grow with their length.

mod dfq;
mod export;
mod r85;
mod reader;
mod table;
mod writer;

pub use reader::Reader;
pub use table::{Cell, Column, Detail, Row, Table};
pub use writer::Writer;
pub(crate) use writer::unwritable;
