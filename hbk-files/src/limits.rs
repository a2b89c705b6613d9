//! The largest inputs that are read. A file past its limit is refused before its first line.

/// Bytes in a curve file. An MP85A's longest curve, 4,000 points, takes about 100 kB.
pub const CURVE_BYTES: u64 = 64 << 20;

/// Bytes in a result file. A million processes of 300 columns take about 2 GB.
pub const RESULT_BYTES: u64 = 16 << 30;

/// Bytes in a setup file. The backup of an MP85A takes less than 100 kB.
pub const SETUP_BYTES: u64 = 4 << 20;

/// The marks `=`, `,`, `.`, `[` and `{` in a setup file. Each can begin a value or a table, which
/// takes up to a kilobyte while it is parsed. The backup of an MP85A has a few thousand.
pub const SETUP_MARKS: usize = 100_000;

/// Bytes in a GSD file. A device with a hundred modules takes about 20 kB.
pub const GSD_BYTES: u64 = 4 << 20;

/// Bytes in one line of any file.
pub const LINE_BYTES: usize = 1 << 20;

/// Columns of a result file, or characteristics of a Q-DAS file.
pub const COLUMNS: usize = 20_000;

/// Lines above the data of a curve or R85 file.
pub const HEADER_LINES: u64 = 1_000;

/// Bytes in those lines.
pub const HEADER_BYTES: usize = 4 << 20;

/// Values of a Q-DAS file that wait for the rest of their row. Only a file that lists its values
/// one characteristic after the other has more than two rows waiting. A text that comes with a
/// value, such as its batch, counts as the values that would take the same memory.
pub const WAITING_VALUES: usize = 4_000_000;
