//! From one file format to another.

use std::path::Path;

use crate::results::{Reader, Writer, unwritable};
use crate::{AtomicFile, Columns, Error, ErrorKind, Existing, Format, Result, read_curve, write_curve};

/// What a conversion wrote.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Converted {
    /// Whether it was a curve, and not results.
    pub is_curve: bool,
    /// The points of the curve, or the rows of results.
    pub count: u64,
    /// The columns whose text has no place in a Q-DAS file.
    pub left_out: Vec<String>,
}

/// Converts a curve or results to the format of `output`'s extension, which is replaced only once
/// all of `input` has been read. `progress` is told the share that is done, from 0 to 1.
pub fn convert(
    input: impl AsRef<Path>,
    output: impl AsRef<Path>,
    columns: &Columns,
    mut progress: impl FnMut(f64),
) -> Result<Converted> {
    let (input, output) = (input.as_ref(), output.as_ref());
    let refuse = |cause| Err(Error::new(ErrorKind::Unsupported, cause).in_file(output));
    if input.canonicalize().is_ok_and(|input| output.canonicalize().is_ok_and(|output| input == output)) {
        return refuse("this is also the input; choose another name");
    }
    match (Format::of(input), Format::of(output)) {
        (Some(Format::Dfq), Some(Format::Dfq)) => {
            refuse("the input is Q-DAS already, and would lose keys; copy it instead")
        }
        (Some(Format::R85 | Format::Dfq), Some(format)) => {
            convert_results(input, output, format, &mut progress).map_err(|error| error.in_file(output))
        }
        (Some(Format::R85 | Format::Dfq), None) => Err(unwritable().in_file(output)),
        _ => {
            let curve = read_curve(input, columns)?;
            write_curve(output, &curve)?;
            progress(1.0);
            Ok(Converted { is_curve: true, count: curve.len() as u64, left_out: Vec::new() })
        }
    }
}

fn convert_results(
    input: &Path,
    output: &Path,
    format: Format,
    progress: &mut dyn FnMut(f64),
) -> Result<Converted> {
    /// About the share of the time that the first pass takes.
    const SURVEY: f64 = 0.1;
    let size = input.metadata().map_or(0, |about| about.len()).max(1);
    let share = |bytes: u64| (bytes as f64 / size as f64).min(1.0);
    let mut reader = Reader::open_with_progress(input, &mut |bytes| progress(SURVEY * share(bytes)))?;
    let mut writer =
        Writer::new(AtomicFile::create(output, Existing::Replace)?, format, reader.table().clone())?;
    let mut count = 0;
    while let Some(row) = reader.next() {
        writer.write(&row?)?;
        count += 1;
        progress(SURVEY + (1.0 - SURVEY) * share(reader.bytes_read()));
    }
    let left_out = writer.left_out().map(str::to_owned).collect();
    writer.finish()?.commit()?;
    Ok(Converted { is_curve: false, count, left_out })
}
