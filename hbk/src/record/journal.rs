//! A device's `journal.txt`: what became of each process number. Its last line is where a recorder resumes.
//!
//! A line is time, kind, first number, last number, fingerprint and text, with tabs between them.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use hbk_files::DateTime;

use super::file_error;
use hbk_od::mp85a::COUNTER_WRAP;

use crate::Result;

/// A lower number is a wrap if it is at most this far ahead, and otherwise a reset.
const LONGEST_WRAP: u32 = 10_000;
/// Several times the longest line.
const TAIL: u64 = 4096;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// The counter when the recording began.
    Begin,
    Curve,
    Result,
    Missed,
    /// The counter went back from `first` to 0.
    Reset,
}

const KINDS: [(Kind, &str); 5] = [
    (Kind::Begin, "begin"),
    (Kind::Curve, "curve"),
    (Kind::Result, "result"),
    (Kind::Missed, "missed"),
    (Kind::Reset, "reset"),
];

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Line {
    pub kind: Kind,
    pub first: u32,
    /// Everything up to this number is accounted for, but for the result after a `Curve`.
    pub last: u32,
    /// Of the process's curve; 0 without one.
    pub fingerprint: u64,
    /// A file's path within the device's folder, or what was missed.
    pub text: String,
}

impl Line {
    pub fn new(kind: Kind, first: u32, last: u32, text: &str) -> Self {
        Self { kind, first, last, fingerprint: 0, text: text.to_owned() }
    }

    fn parse(line: &str) -> Option<Self> {
        let [_, kind, first, last, fingerprint, text] = line.split('\t').collect::<Vec<_>>()[..] else {
            return None;
        };
        let number = |text: &str| text.parse().ok().filter(|number| *number < COUNTER_WRAP);
        Some(Self {
            kind: KINDS.iter().find(|(_, name)| *name == kind)?.0,
            first: number(first)?,
            last: number(last)?,
            fingerprint: u64::from_str_radix(fingerprint, 16).ok()?,
            text: text.to_owned(),
        })
    }

    fn print(&self, time: DateTime) -> String {
        let Self { first, last, fingerprint, text, .. } = self;
        let kind = KINDS.iter().find(|(kind, _)| *kind == self.kind).map_or("", |(_, name)| name);
        format!("{time}\t{kind}\t{first}\t{last}\t{fingerprint:016x}\t{text}\n")
    }

    /// Whether the counter has counted on from this line to `number`, and has not been reset.
    pub fn leads_to(&self, number: u32) -> bool {
        number > self.last || number + COUNTER_WRAP - self.last <= LONGEST_WRAP
    }

    /// The lines that account for everything between this one and process `number`, which is
    /// either about to be stored or, with `inclusive`, is the counter's value and has left nothing.
    pub fn gap_to(&self, number: u32, inclusive: bool) -> Vec<Self> {
        let missed = |first: u32, end: u32| {
            (first < end)
                .then(|| Self::new(Kind::Missed, first, end - 1, "neither curve nor result was received"))
        };
        let (mut lines, end) = (Vec::new(), number + u32::from(inclusive));
        if self.kind == Kind::Curve {
            lines.push(Self::new(Kind::Missed, self.last, self.last, "only its curve was received"));
        }
        if number > self.last || inclusive && number == self.last {
            lines.extend(missed(self.last + 1, end));
        } else if self.leads_to(number) {
            lines.extend(missed(self.last + 1, COUNTER_WRAP).into_iter().chain(missed(0, end)));
        } else {
            lines.push(Self::new(Kind::Reset, self.last, 0, ""));
            lines.extend(missed(1, end));
        }
        lines
    }
}

#[derive(Debug)]
pub(super) struct Journal {
    path: PathBuf,
    last: Option<Line>,
}

impl Journal {
    pub fn new(folder: &Path) -> Self {
        Self { path: folder.join("journal.txt"), last: None }
    }

    pub fn last(&self) -> Option<&Line> {
        self.last.as_ref()
    }

    /// Finds the last line, and cuts off half a one that a power cut has left after it.
    pub fn load(&mut self) -> Result<()> {
        let read = || {
            let mut file =
                File::options().read(true).write(true).create(true).truncate(false).open(&self.path)?;
            let start = file.metadata()?.len().saturating_sub(TAIL);
            let mut tail = Vec::new();
            file.seek(SeekFrom::Start(start))?;
            (&file).take(TAIL).read_to_end(&mut tail)?;
            let whole = tail.iter().rposition(|byte| *byte == b'\n').map_or(0, |end| end + 1);
            if whole == 0 && start > 0 {
                return Err(io::Error::other("its end is damaged; move it away to begin a new one"));
            }
            if whole < tail.len() {
                file.set_len(start + whole as u64)?;
            }
            let text = String::from_utf8_lossy(&tail[..whole]);
            let damaged = || io::Error::other("its last line is damaged; remove that line");
            text.lines()
                .rfind(|line| !line.is_empty())
                .map(|line| Line::parse(line).ok_or_else(damaged))
                .transpose()
        };
        self.last = read().map_err(|error| file_error(&self.path, error))?;
        Ok(())
    }

    /// Adds all the lines and syncs them, or adds none.
    pub fn append(&mut self, lines: &[Line]) -> Result<()> {
        let Some(last) = lines.last() else { return Ok(()) };
        let time = DateTime::now();
        let text: String = lines.iter().map(|line| line.print(time)).collect();
        let write = || {
            let mut file = File::options().write(true).create(true).truncate(false).open(&self.path)?;
            let length = file.seek(SeekFrom::End(0))?;
            let written = file.write_all(text.as_bytes()).and_then(|()| file.sync_data());
            written.or_else(|error| file.set_len(length).and(Err(error)))
        };
        write().map_err(|error| file_error(&self.path, error))?;
        self.last = Some(last.clone());
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Kind::{Curve, Missed, Reset};
    use super::*;

    fn gap(kind: Kind, last: u32, number: u32, inclusive: bool) -> Vec<(Kind, u32, u32)> {
        let lines = Line::new(kind, last, last, "").gap_to(number, inclusive);
        lines.iter().map(|line| (line.kind, line.first, line.last)).collect()
    }

    #[test]
    fn every_number_between_two_processes_is_accounted_for() {
        let done = Kind::Result;
        assert_eq!(gap(done, 7, 8, false), []);
        assert_eq!(gap(done, 7, 7, true), []);
        assert_eq!(gap(done, 7, 10, false), [(Missed, 8, 9)]);
        assert_eq!(gap(done, 7, 10, true), [(Missed, 8, 10)]);
        assert_eq!(gap(Curve, 7, 7, true), [(Missed, 7, 7)]);
        assert_eq!(gap(Curve, 7, 9, false), [(Missed, 7, 7), (Missed, 8, 8)]);
    }

    #[test]
    fn a_wrap_is_told_from_a_reset() {
        let done = Kind::Result;
        assert_eq!(gap(done, 999_999, 0, false), []);
        assert_eq!(gap(done, 999_997, 2, false), [(Missed, 999_998, 999_999), (Missed, 0, 1)]);
        assert_eq!(gap(done, 500, 1, false), [(Reset, 500, 0)]);
        assert_eq!(gap(done, 500, 0, true), [(Reset, 500, 0)]);
        assert_eq!(gap(done, 3, 3, false), [(Reset, 3, 0), (Missed, 1, 2)]);
    }
}
