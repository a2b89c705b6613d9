//! Reading results, whatever their format.

use std::fmt;
use std::path::{Path, PathBuf};

use super::{Row, Table, dfq, r85};
use crate::header::Preamble;
use crate::limits::RESULT_BYTES;
use crate::text::Lines;
use crate::{Error, ErrorKind, Format, Result};

enum Rows {
    R85(r85::Rows),
    Dfq(dfq::Rows),
}

/// The rows of an R85 or DFQ file. It ends after the first error.
///
/// The file is gone through twice, first for its columns: more can appear anywhere in it.
///
/// ```
/// use hbk_files::Verdict;
/// use hbk_files::results::Reader;
///
/// let file = "[TYPE]\nR85\n[CANOBJ];693108738\nStart;Status\n[DATA]\n11.05.2011/09:23:32!;25610\n";
/// let mut reader = Reader::from_bytes(file.as_bytes(), "press.R85")?;
/// let row = reader.next().unwrap()?;
/// assert_eq!(reader.table().columns()[0].name, "process.status");
/// assert_eq!(reader.table().verdict(&row), Some(Verdict::Nok));
/// # Ok::<(), hbk_files::Error>(())
/// ```
pub struct Reader<'a> {
    lines: Lines<'a>,
    rows: Option<Rows>,
    table: Table,
    path: PathBuf,
}

impl<'a> Reader<'a> {
    /// Opens a file. Its content decides on the format.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_with_progress(path.as_ref(), &mut |_| {})
    }

    /// Reads the content of a file. `name` stands in errors.
    pub fn from_bytes(content: &'a [u8], name: impl AsRef<Path>) -> Result<Self> {
        Self::new(&|| Lines::of_bytes(content, RESULT_BYTES), name.as_ref(), &mut |_| {})
    }

    /// `progress` learns how many bytes the first pass has read.
    pub(crate) fn open_with_progress(path: &Path, progress: &mut dyn FnMut(u64)) -> Result<Self> {
        if path.metadata().is_ok_and(|about| !about.is_file()) {
            return Err(
                Error::new(ErrorKind::Unsupported, "results are read from a regular file").in_file(path)
            );
        }
        Self::new(&|| Lines::open(path, RESULT_BYTES), path, progress)
    }

    fn new(open: &dyn Fn() -> Result<Lines<'a>>, path: &Path, progress: &mut dyn FnMut(u64)) -> Result<Self> {
        let mut survey = || {
            let mut lines = open()?;
            let first = lines.next_filled()?.ok_or_else(|| Error::invalid("the file is empty"))?;
            let is_dfq = dfq::is_key_line(&first)
                || Format::of(path) == Some(Format::Dfq) && !Preamble::starts_with(&first);
            lines.put_back(first);
            let (table, rows) = if is_dfq {
                dfq::survey(&mut lines, progress).map(|(table, rows)| (table, Rows::Dfq(rows)))?
            } else {
                r85::survey(&mut lines, progress).map(|(table, rows)| (table, Rows::R85(rows)))?
            };
            // What a device appends from here on may have columns that the table lacks.
            let lines = open()?.up_to(lines.number());
            Ok(Self { lines, rows: Some(rows), table, path: path.to_owned() })
        };
        survey().map_err(|error: Error| error.in_file(path))
    }

    /// The header and the columns.
    pub fn table(&self) -> &Table {
        &self.table
    }

    pub(crate) fn bytes_read(&self) -> u64 {
        self.lines.bytes_read()
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Row>;

    fn next(&mut self) -> Option<Result<Row>> {
        let row = match self.rows.as_mut()? {
            Rows::R85(rows) => rows.next(&mut self.lines),
            Rows::Dfq(rows) => rows.next(&mut self.lines),
        };
        if !matches!(row, Ok(Some(_))) {
            self.rows = None;
        }
        row.map_err(|error| error.in_file(&self.path)).transpose()
    }
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader")
            .field("path", &self.path)
            .field("line", &self.lines.number())
            .finish_non_exhaustive()
    }
}
