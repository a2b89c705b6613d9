//! Lists curve files in the order of their names, in memory that does not grow with their number.

use std::collections::BinaryHeap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{fs, io, vec};

use hbk_files::Format;

use crate::{Error, ErrorKind, Result};

/// A folder is read again for each batch of this many names.
const BATCH: usize = 20_000;

/// The paths that were named, with each folder replaced by the C85, D85 and CSV files in and below
/// it. Links to folders are followed only where they were named, so there is no loop.
#[derive(Debug, Clone)]
pub struct CurveFiles {
    named: vec::IntoIter<PathBuf>,
    open: Vec<Folder>,
    batch: usize,
    is_wanted: fn(&Path) -> bool,
}

#[derive(Debug, Clone)]
struct Folder {
    path: PathBuf,
    /// Names, and whether each is a folder; the next one is last.
    waiting: Vec<(OsString, bool)>,
    /// The last name of the batch before; `None` once a batch was the last.
    after: Option<OsString>,
}

impl CurveFiles {
    /// Nothing is read until the first path is asked for.
    pub fn new(paths: impl IntoIterator<Item: Into<PathBuf>>) -> Self {
        let named: Vec<_> = paths.into_iter().map(Into::into).collect();
        Self { named: named.into_iter(), open: Vec::new(), batch: BATCH, is_wanted: is_curve }
    }

    /// Lists the R85 and DFQ files of the folders too.
    pub(crate) fn with_results(self) -> Self {
        Self {
            is_wanted: |name| is_curve(name) || matches!(Format::of(name), Some(Format::R85 | Format::Dfq)),
            ..self
        }
    }
}

impl Folder {
    fn read_batch(&mut self, after: &OsString, batch: usize, is_wanted: fn(&Path) -> bool) -> io::Result<()> {
        let mut smallest = BinaryHeap::new();
        for entry in fs::read_dir(&self.path)? {
            let entry = entry?;
            let (name, is_folder) = (entry.file_name(), entry.file_type()?.is_dir());
            if name > *after && (is_folder || is_wanted(Path::new(&name))) {
                smallest.push((name, is_folder));
                if smallest.len() > batch {
                    smallest.pop();
                }
            }
        }
        self.after = smallest.peek().filter(|_| smallest.len() == batch).map(|(name, _)| name.clone());
        self.waiting = smallest.into_sorted_vec();
        self.waiting.reverse();
        Ok(())
    }
}

fn is_curve(name: &Path) -> bool {
    matches!(Format::of(name), Some(Format::C85 | Format::D85 | Format::Csv))
}

impl Iterator for CurveFiles {
    /// An error stands for a folder that cannot be read; the other paths still follow.
    type Item = Result<PathBuf>;

    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (path, is_folder) = match self.open.last_mut() {
                None => self
                    .named
                    .next()
                    .map(|path| (path.is_dir(), path))
                    .map(|(is_folder, path)| (path, is_folder))?,
                Some(folder) => match (folder.waiting.pop(), &folder.after) {
                    (Some((name, is_folder)), _) => (folder.path.join(name), is_folder),
                    (None, None) => {
                        self.open.pop();
                        continue;
                    }
                    (None, Some(_)) => {
                        let after = folder.after.take()?;
                        match folder.read_batch(&after, self.batch, self.is_wanted) {
                            Ok(()) => continue,
                            Err(error) => {
                                return Some(Err(
                                    Error::new(ErrorKind::File, error).context(folder.path.display())
                                ));
                            }
                        }
                    }
                },
            };
            if !is_folder {
                return Some(Ok(path));
            }
            self.open.push(Folder { path, waiting: Vec::new(), after: Some(OsString::new()) });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn batches_of_any_size_give_every_curve_once_and_in_order() {
        let root = tempfile::tempdir().unwrap();
        let curves = ["1.C85", "2.d85", "3/1.csv", "3/2.C85", "4.CSV"].map(|name| root.path().join(name));
        fs::create_dir(root.path().join("3")).unwrap();
        for path in curves.iter().rev().chain(&[root.path().join("0.R85")]) {
            fs::write(path, "").unwrap();
        }
        for batch in 1..=6 {
            let found: Result<Vec<_>> = CurveFiles { batch, ..CurveFiles::new([root.path()]) }.collect();
            assert_eq!(found.unwrap(), curves);
        }
    }
}
