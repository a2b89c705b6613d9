//! One self-contained HTML page about stored processes: curves over their windows, the points of
//! violation, rejects by reason, and trends. The page has no script and loads nothing.
//!
//! ```
//! use hbk::files::{Curve, write_curve};
//! use hbk::report::{Options, Report};
//!
//! let folder = tempfile::tempdir()?;
//! write_curve(folder.path().join("1.D85"), &Curve::new(vec![0.0, 4.0], vec![0.0, 2.5], None)?)?;
//!
//! let report = Report::new([folder.path()], &Options::default(), |_| {})?;
//! assert_eq!((report.ok, report.nok), (0, 1));
//! report.write(folder.path().join("report.html"))?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod figures;
mod gather;
mod page;
mod row;
mod trends;

use std::path::{Path, PathBuf};

use hbk_files::setup::Setup;
use hbk_files::{Columns, Existing, Verdict, write_file};

use crate::evaluate::Judge;
use crate::{Error, ErrorKind, Result};

/// What a report is made with.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// The windows to draw and judge by. Without it, those in the result files are used.
    pub setup: Option<Setup>,
    /// The columns of CSV curves.
    pub columns: Columns,
    /// The page's heading.
    pub title: Option<String>,
}

/// A finished page, with its main figures.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The page.
    pub html: String,
    /// How many processes it covers. A curve and the row of results with the same process number and
    /// start are one process.
    pub processes: usize,
    /// How many were OK: by the device's verdict, or by the setup's where none was recorded.
    pub ok: usize,
    /// How many were NOK.
    pub nok: usize,
    /// Each reason for rejects and how many had it, the most frequent first.
    pub reasons: Vec<(String, usize)>,
    /// The files that could not be read or judged in full, each with the cause. The page lists them too.
    pub problems: Vec<String>,
}

impl Report {
    /// Reads curves (C85, D85, CSV) and results (R85, DFQ) from files, and from folders and all below
    /// them. `progress` is told the share that is done, from 0 to 1. Fails if there is no process.
    pub fn new(
        paths: impl IntoIterator<Item: Into<PathBuf>>,
        options: &Options,
        mut progress: impl FnMut(f64),
    ) -> Result<Self> {
        let judge = options.setup.as_ref().map(Judge::new).transpose()?;
        let paths = paths.into_iter().map(Into::into).collect();
        let mut stock = gather::gather(paths, judge, &options.columns, &mut |share| progress(0.8 * share))?;
        if stock.processes.is_empty() {
            let cause =
                stock.problems.first().map_or("no C85, D85, CSV, R85 or DFQ file holds one", String::as_str);
            return Err(Error::new(
                ErrorKind::File,
                format_args!("there is no process to report on: {cause}"),
            ));
        }
        let figures = figures::draw(&mut stock, &options.columns, &mut |share| progress(0.8 + 0.2 * share))?;
        let reasons = stock.reasons();
        Ok(Self {
            html: page::render(
                options.title.as_deref().unwrap_or("Process report"),
                &stock,
                &reasons,
                &figures,
            )?,
            processes: stock.processes.len(),
            ok: stock.count(Verdict::Ok),
            nok: stock.count(Verdict::Nok),
            reasons,
            problems: stock.problems,
        })
    }

    /// Writes the page. A file of that name is replaced once the new one is whole.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<()> {
        Ok(write_file(path, self.html.as_bytes(), Existing::Replace)?)
    }
}
