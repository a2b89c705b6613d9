//! File formats and their extensions.

use std::path::Path;

/// The format that a file's extension names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The MP85A's curve of an OK process.
    C85,
    /// The MP85A's curve of a NOK process.
    D85,
    /// The MP85A's results, one row for each process.
    R85,
    /// Results in the Q-DAS ASCII transfer format.
    Dfq,
    /// A curve or results as comma-separated values.
    Csv,
    /// A curve or results as JSON.
    Json,
}

impl Format {
    /// The format of a path's extension, in either letter case.
    pub fn of(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        [Self::C85, Self::D85, Self::R85, Self::Dfq, Self::Csv, Self::Json]
            .into_iter()
            .find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// The usual extension, without its dot.
    pub const fn extension(self) -> &'static str {
        match self {
            Self::C85 => "C85",
            Self::D85 => "D85",
            Self::R85 => "R85",
            Self::Dfq => "DFQ",
            Self::Csv => "csv",
            Self::Json => "json",
        }
    }
}
