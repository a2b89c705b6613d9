//! The device settings that file transfer needs. What they were is noted on the disk before they
//! are changed, so that a later recorder can put them back after a kill.

use std::fs;
use std::path::{Path, PathBuf};

use hbk_files::{Existing, write_file};

use super::worker::Worker;
use super::{EventKind, file_error, read_own_file};
use crate::{Device, Reading, Result};

/// Objects and labels. The location is first, so that no file goes to the card in between.
const NEEDED: [(&str, &str); 3] =
    [("storage.location", "bus"), ("storage.curves", "all"), ("storage.results", "all")];

/// Lines of `object=code`.
fn note_in(folder: &Path) -> PathBuf {
    folder.join("former-settings.txt")
}

/// The former code of each of [`NEEDED`] that has been changed.
fn read_note(folder: &Path) -> Result<[Option<u16>; 3]> {
    let note = note_in(folder);
    let content = if note.exists() { read_own_file(&note)? } else { Vec::new() };
    let text = String::from_utf8_lossy(&content);
    let code =
        |object| text.lines().find_map(|line| line.strip_prefix(object)?.strip_prefix('=')?.parse().ok());
    Ok(NEEDED.map(|(object, _)| code(object)))
}

fn words(reading: &Reading) -> String {
    reading.label().map_or_else(|| reading.to_string(), str::to_owned)
}

impl Worker {
    /// Changes what is not as needed. Loading a parameter set can undo it at any time.
    pub fn apply_settings(&mut self, device: &Device) -> Result<()> {
        for (position, (object, needed)) in NEEDED.into_iter().enumerate() {
            let found = device.read(object)?;
            if found.label() == Some(needed) {
                continue;
            }
            self.on_disk(|store| {
                let mut former = read_note(store.folder())?;
                former[position] = found.number().map(|code| code as u16);
                let lines = NEEDED.iter().zip(former);
                let text: String =
                    lines.filter_map(|((object, _), code)| Some(format!("{object}={}\n", code?))).collect();
                Ok(write_file(note_in(store.folder()), text.as_bytes(), Existing::Replace)?)
            })?;
            device.write(object, needed)?;
            self.post(EventKind::Changed { object: object.into(), from: words(&found), to: needed.into() });
        }
        Ok(())
    }

    pub fn has_changed_settings(&self) -> bool {
        note_in(self.store.folder()).exists()
    }

    /// Puts back what a recorder changed, unless somebody has changed it again.
    pub fn restore_settings(&mut self, device: &Device) -> Result<()> {
        if !self.has_changed_settings() {
            return Ok(());
        }
        for ((object, needed), code) in NEEDED.into_iter().zip(read_note(self.store.folder())?).rev() {
            let found = device.read(object)?;
            if let Some(code) = code.filter(|_| found.label() == Some(needed)) {
                device.write_unchecked(found.address(), code.into())?;
                let to = words(&device.read(object)?);
                self.post(EventKind::Changed { object: object.into(), from: needed.into(), to });
            }
        }
        let note = note_in(self.store.folder());
        fs::remove_file(&note).map_err(|error| file_error(&note, error))
    }
}
