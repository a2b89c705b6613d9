//! One device's folder. A file gets there in three steps, and a kill between any two loses nothing:
//!
//! 1. [`Store::hold`] syncs it under a waiting name, while the device still has it.
//! 2. The device drops it.
//! 3. [`Store::publish`] enters it in the journal and then renames it.
//!
//! So only a waiting file can be offered again, and a file with a final name is never compared with
//! another. Every method may be called again after it has failed.

use std::fs;
use std::path::{Path, PathBuf};

use hbk_files::results::Reader;
use hbk_files::{Columns, Curve, DateTime, Existing, Format, Verdict, write_file};
use hbk_od::mp85a as od;
use hbk_od::mp85a::COUNTER_WRAP;

use super::journal::{Journal, Kind, Line};
use super::{EventKind, file_error, read_own_file};
use crate::{Error, ErrorKind, Result};

const FORMATS: [Format; 4] = [Format::C85, Format::D85, Format::R85, Format::Dfq];
/// The last extension of a waiting file that is known to be whole, and of one that may go on.
const WHOLE: &str = "waiting";
const UNSURE: &str = "unsure";

#[derive(Debug)]
struct Held {
    /// Without the last extension, such as `01000384.C85`.
    name: String,
    path: PathBuf,
    content: Vec<u8>,
    is_whole: bool,
}

/// What a file says about itself.
struct Facts {
    kind: Kind,
    number: u32,
    verdict: Option<Verdict>,
    fingerprint: u64,
}

#[derive(Debug)]
pub(super) struct Store {
    folder: PathBuf,
    journal: Journal,
    held: Option<Held>,
    /// The curve that the journal's last line, a result, belongs to.
    curve: Option<PathBuf>,
    /// What has happened since the owner last emptied this.
    pub events: Vec<EventKind>,
}

impl Store {
    pub fn new(folder: &Path) -> Self {
        Self {
            folder: folder.into(),
            journal: Journal::new(folder),
            held: None,
            curve: None,
            events: Vec::new(),
        }
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// The journal's last line.
    pub fn last(&self) -> Option<&Line> {
        self.journal.last()
    }

    /// Picks up where the last recorder ended.
    pub fn load(&mut self) -> Result<()> {
        let failed = |error| file_error(&self.folder, error);
        fs::create_dir_all(&self.folder).map_err(failed)?;
        for entry in fs::read_dir(&self.folder).map_err(failed)? {
            let path = entry.map_err(failed)?.path();
            match path.file_name().and_then(|name| name.to_str()?.rsplit_once('.')) {
                Some((name, "tmp")) if name.starts_with(".hbk-") => fs::remove_file(&path).map_err(failed)?,
                Some((name, ending @ (WHOLE | UNSURE))) => {
                    let (name, is_whole) = (name.to_owned(), ending == WHOLE);
                    self.held = Some(Held { name, is_whole, content: read_own_file(&path)?, path });
                }
                _ => {}
            }
        }
        self.journal.load()
    }

    /// Fails while the disk has fewer than `min_free` bytes free.
    pub fn check_room(&self, min_free: u64) -> Result<()> {
        fs::create_dir_all(&self.folder).map_err(|error| file_error(&self.folder, error))?;
        // Where the free space cannot be told, a failed write still pauses the recording.
        match fs4::available_space(&self.folder) {
            Ok(free) if free < min_free => {
                let megabytes = min_free.div_ceil(1_000_000);
                Err(Error::new(ErrorKind::File, format_args!("the disk has less than {megabytes} MB free")))
            }
            _ => Ok(()),
        }
    }

    /// Syncs a file under a waiting name. `name` is the device's, and can be anything.
    pub fn hold(&mut self, name: &str, content: &[u8], is_whole: bool) -> Result<()> {
        match &self.held {
            Some(held) if content.starts_with(&held.content) || held.content.starts_with(content) => {
                self.discard()?;
            }
            _ => self.settle()?,
        }
        let name = crate::mp85a::safe_name(name);
        let path = self.folder.join(format!("{name}.{}", if is_whole { WHOLE } else { UNSURE }));
        write_file(&path, content, Existing::Replace)?;
        self.held = Some(Held { name, path, content: content.to_vec(), is_whole });
        Ok(())
    }

    /// Forgets the waiting file, because the device still has it.
    pub fn discard(&mut self) -> Result<()> {
        if let Some(held) = self.held.as_ref().filter(|held| held.path.exists()) {
            fs::remove_file(&held.path).map_err(|error| file_error(&held.path, error))?;
        }
        self.held = None;
        Ok(())
    }

    /// Deals with a waiting file that the device no longer has, though it never confirmed its end.
    pub fn settle(&mut self) -> Result<()> {
        match &self.held {
            Some(held) if !held.is_whole => self.set_aside("the device did not confirm its end"),
            _ => self.publish(),
        }
    }

    /// Gives the waiting file, which is whole, its final name.
    pub fn publish(&mut self) -> Result<()> {
        // Somebody who empties the folder can take it away, and then its number is reported.
        self.held.take_if(|held| held.path.try_exists().is_ok_and(|exists| !exists));
        let Some(held) = &self.held else { return Ok(()) };
        let (facts, name) = match facts_of(&held.name, &held.content) {
            Ok(facts) => (facts, held.name.clone()),
            Err(error) => return self.set_aside(error),
        };
        let is_entered = |line: &&Line| {
            (line.kind, line.last) == (facts.kind, facts.number)
                && is_within_folder(&line.text)
                && !self.is_taken(&line.text)
        };
        let place = match self.last().filter(is_entered) {
            Some(line) => line.text.clone(),
            None => self.enter(&name, &facts)?,
        };
        let path = self.move_held_to(&place)?;
        if facts.kind == Kind::Result {
            // After a kill between entry and renaming, the curve is known only by its name.
            let beside = [Format::C85, Format::D85].map(|format| path.with_extension(format.extension()));
            if let Some(curve) = self.curve.take().or_else(|| beside.into_iter().find(|it| it.exists())) {
                let Facts { number, verdict, .. } = facts;
                self.events.push(EventKind::Stored { number, verdict, curve, result: path });
            }
        }
        Ok(())
    }

    /// Records that the counter is at `number`, and that no more is to come of the processes up to it.
    pub fn reach(&mut self, number: u32) -> Result<()> {
        let begin = || vec![Line::new(Kind::Begin, number, number, "")];
        self.append(&self.last().map_or_else(begin, |last| last.gap_to(number, true)))
    }

    /// Enters a file and the gap before it, and returns the place that the file is to have.
    fn enter(&mut self, name: &str, facts: &Facts) -> Result<String> {
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        let Facts { kind, number, .. } = *facts;
        let same_number = self.last().filter(|last| last.last == number);
        let curve = same_number
            .filter(|last| (last.kind, kind) == (Kind::Curve, Kind::Result) && is_within_folder(&last.text));
        let mut lines = Vec::new();
        // A file that comes after its process was reported is late, and is no sign of a reset.
        if curve.is_none() && same_number.is_none_or(|last| last.kind != Kind::Missed) {
            lines.extend(self.last().map(|last| last.gap_to(number, false)).unwrap_or_default());
            if kind == Kind::Result {
                lines.push(Line::new(Kind::Missed, number, number, "only its result was received"));
            }
        }
        let beside = curve.and_then(|curve| Some(format!("{}.{extension}", curve.text.rsplit_once('.')?.0)));
        let place = beside.filter(|place| !self.is_taken(place));
        let place = place.unwrap_or_else(|| self.free_place(stem, extension));
        let fingerprint = curve.map_or(facts.fingerprint, |curve| curve.fingerprint);
        self.curve = curve.map(|curve| self.folder.join(&curve.text));
        lines.push(Line { fingerprint, ..Line::new(kind, number, number, &place) });
        self.append(&lines).map(|()| place)
    }

    fn append(&mut self, lines: &[Line]) -> Result<()> {
        self.journal.append(lines)?;
        self.events.extend(lines.iter().filter_map(|Line { kind, first, last, text, .. }| match kind {
            Kind::Missed => Some(EventKind::Missed { first: *first, last: *last, reason: text.clone() }),
            Kind::Reset => Some(EventKind::CounterReset { after: *first }),
            _ => None,
        }));
        Ok(())
    }

    /// Keeps a file that cannot be trusted under a name that no reader takes. Its number is then reported.
    fn set_aside(&mut self, why: impl std::fmt::Display) -> Result<()> {
        let Some(held) = &self.held else { return Ok(()) };
        let path = self.move_held_to(&self.free_place(&held.name, "damaged"))?;
        self.events.push(EventKind::Notice { text: format!("kept {} aside: {why}", path.display()) });
        Ok(())
    }

    /// A place in today's folder whose stem no other process has, whatever its verdict was.
    fn free_place(&self, stem: &str, extension: &str) -> String {
        let (year, month, day) = DateTime::now().date();
        let first = format!("{year:04}-{month:02}-{day:02}/{stem}");
        let extensions = || FORMATS.map(Format::extension).into_iter().chain([extension]);
        let is_free = |stem: &String| !extensions().any(|ending| self.is_taken(&format!("{stem}.{ending}")));
        let later = (2..u32::MAX).map(|count| format!("{first}~{count}"));
        let stem = [first.clone()].into_iter().chain(later).find(is_free).unwrap_or_default();
        format!("{stem}.{extension}")
    }

    fn is_taken(&self, place: &str) -> bool {
        self.folder.join(place).symlink_metadata().is_ok()
    }

    /// The renaming is not synced: if a power cut undoes it, the file waits again and is entered already.
    fn move_held_to(&mut self, place: &str) -> Result<PathBuf> {
        let path = self.folder.join(place);
        if let Some((held, day)) = self.held.as_ref().zip(path.parent()) {
            let moved = fs::create_dir_all(day).and_then(|()| fs::rename(&held.path, &path));
            moved.map_err(|error| file_error(&path, error))?;
        }
        self.held = None;
        Ok(path)
    }
}

/// The journal is a text file that anyone can edit.
fn is_within_folder(place: &str) -> bool {
    Path::new(place).components().all(|part| matches!(part, std::path::Component::Normal(_)))
}

/// Reads a file as `hbk report` will.
fn facts_of(name: &str, content: &[u8]) -> Result<Facts> {
    let (kind, number, verdict, fingerprint) = match Format::of(name) {
        Some(Format::C85 | Format::D85) => {
            let curve = Curve::from_bytes(content, name, &Columns::default())?;
            (Kind::Curve, curve.header.process_number, curve.header.verdict, fingerprint(&curve))
        }
        Some(Format::R85 | Format::Dfq) => {
            let mut reader = Reader::from_bytes(content, name)?;
            let rows = reader.by_ref().collect::<hbk_files::Result<Vec<_>>>()?;
            let row = rows.last().ok_or_else(|| Error::new(ErrorKind::File, "it has no row"))?;
            let cell = reader.table().cell(row, od::process_number().address());
            let number = cell.and_then(|cell| cell.number()).map(|number| number as u32);
            (Kind::Result, number, reader.table().verdict(row), 0)
        }
        _ => return Err(Error::new(ErrorKind::File, "its name is not that of a curve or a result")),
    };
    let in_name =
        || name.split_once('.').and_then(|(stem, _)| stem.get(stem.len().checked_sub(6)?..)?.parse().ok());
    match number.or_else(in_name).filter(|number| *number < COUNTER_WRAP) {
        Some(number) => Ok(Facts { kind, number, verdict, fingerprint }),
        None => Err(Error::new(ErrorKind::File, "it has no process number")),
    }
}

/// FNV-1a over x and y of each point. It tells two parts with one number apart.
pub(super) fn fingerprint(curve: &Curve) -> u64 {
    // Adding zero makes -0 and 0 the same, as a file may.
    let bytes = curve.points().flat_map(|(x, y)| [x, y]).flat_map(|value| (value + 0.0).to_le_bytes());
    bytes.fold(0xCBF2_9CE4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01B3))
}
