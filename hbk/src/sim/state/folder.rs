//! The state folder: a manifest that is also the lock, and one file for each item.

use std::fs::{self, File, TryLockError};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use hbk_model::storage::{Space, StorageError, check_name};
use hbk_od::Model;

use super::{Medium, Problem};

pub(super) const MANIFEST: &str = "hbk-state.txt";
pub(super) const FORMAT: u32 = 1;
const TITLE: &str = "hbk simulator state";
/// Where an item grows before it takes its name. No item's name starts with a dot.
const INCOMING: &str = ".incoming";

/// Checks or creates the manifest, and returns it locked.
pub(super) fn claim(root: &Path, model: Model) -> Result<File, Problem> {
    let path = root.join(MANIFEST);
    if !path.try_exists()? {
        create(root, &path, model)?;
    }
    if !path.is_file() {
        return Err(Problem::Damaged);
    }
    let file = File::open(path)?;
    file.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => Problem::InUse,
        TryLockError::Error(error) => Problem::Io(error),
    })?;
    let mut bytes = Vec::new();
    (&file).take(4096).read_to_end(&mut bytes)?;
    check_manifest(&String::from_utf8_lossy(&bytes), model)?;
    Ok(file)
}

fn create(root: &Path, manifest: &Path, model: Model) -> Result<(), Problem> {
    fs::create_dir_all(root)?;
    for entry in fs::read_dir(root)? {
        let name = entry?.file_name();
        // File managers and a start that was cut short leave hidden files.
        if !name.as_encoded_bytes().starts_with(b".") && !manifest.exists() {
            return Err(Problem::Foreign);
        }
    }
    // Unlike a plain temporary file, it gets the same permissions as the items.
    let mut file = tempfile::Builder::new().make_in(root, |path| File::create_new(path))?;
    write!(file, "{TITLE}\nformat {FORMAT}\nmodel {model}\n")?;
    file.as_file().sync_all()?;
    match file.persist_noclobber(manifest) {
        // If another simulator was faster, the lock decides.
        Err(failure) if failure.error.kind() != ErrorKind::AlreadyExists => Err(failure.error.into()),
        _ => Ok(sync_folder(root)?),
    }
}

fn check_manifest(text: &str, model: Model) -> Result<(), Problem> {
    let mut lines = text.lines();
    let mut field = |key| lines.next().and_then(|line| line.strip_prefix(key)).ok_or(Problem::Damaged);
    field(TITLE)?;
    match field("format ")?.parse() {
        Ok(FORMAT) => {}
        Ok(newer) if newer > FORMAT => return Err(Problem::Newer(newer)),
        _ => return Err(Problem::Damaged),
    }
    match field("model ")? {
        found if found == model.name() => Ok(()),
        found => Err(Problem::OtherModel { found: found.to_owned(), wanted: model.name() }),
    }
}

/// Makes a new or removed name outlast a power cut. Only Unix can open a folder for this.
fn sync_folder(folder: &Path) -> io::Result<()> {
    if cfg!(unix) { File::open(folder)?.sync_all() } else { Ok(()) }
}

/// One area's items. The folder is made when the first item is stored.
#[derive(Debug)]
pub(super) struct Folder {
    path: PathBuf,
    used: u64,
    total: u64,
}

impl Folder {
    pub fn open(path: PathBuf, total: u64) -> io::Result<Self> {
        let mut folder = Self { path, used: 0, total };
        folder.scan(&mut |_, _| {})?;
        Ok(folder)
    }

    /// Also counts the used space again, since users may take files off the card.
    fn scan(&mut self, visit: &mut dyn FnMut(&str, usize)) -> io::Result<()> {
        self.used = 0;
        let entries = match fs::read_dir(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(()),
            entries => entries?,
        };
        for entry in entries {
            let entry = entry?;
            if let Some(name) = entry.file_name().to_str().filter(|name| check_name(name).is_ok())
                && let Ok(metadata) = entry.metadata()
                && metadata.is_file()
            {
                self.used = self.used.saturating_add(metadata.len());
                visit(name, metadata.len() as usize);
            }
        }
        Ok(())
    }

    /// An item's length. Links and other special files are no items: they could lead anywhere.
    fn length(&self, name: &str) -> io::Result<u64> {
        let metadata = fs::symlink_metadata(self.path.join(name))?;
        if metadata.is_file() { Ok(metadata.len()) } else { Err(io::Error::other("not a regular file")) }
    }

    fn attempt<T>(
        &mut self,
        name: &str,
        action: impl FnOnce(&mut Self, &Path) -> io::Result<T>,
    ) -> Result<T, StorageError> {
        let path = self.path.join(name);
        action(self, &path).map_err(|error| match error.kind() {
            ErrorKind::NotFound => StorageError::NotFound,
            kind => {
                tracing::warn!("cannot use {path:?}: {error}");
                let full = matches!(kind, ErrorKind::StorageFull | ErrorKind::QuotaExceeded);
                if full { StorageError::Full } else { StorageError::Failed }
            }
        })
    }
}

impl Medium for Folder {
    fn read(&mut self, name: &str, offset: usize, buffer: &mut [u8]) -> Result<usize, StorageError> {
        self.attempt(name, |folder, path| {
            let length = folder.length(name)? as usize;
            let count = length.saturating_sub(offset).min(buffer.len());
            if count > 0 {
                let mut file = File::open(path)?;
                file.seek(SeekFrom::Start(offset as u64))?;
                file.read_exact(&mut buffer[..count])?;
            }
            Ok(length)
        })
    }

    fn replace(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), StorageError> {
        self.attempt(name, |folder, path| {
            if !folder.path.is_dir() {
                fs::create_dir(&folder.path)?;
                folder.path.parent().map_or(Ok(()), sync_folder)?;
            }
            let old_length = folder.length(name).unwrap_or(0);
            let incoming = folder.path.join(INCOMING);
            let _absent = fs::remove_file(&incoming);
            let written = File::create_new(&incoming)
                .and_then(|mut file| file.write_all(&bytes).and_then(|()| file.sync_all()))
                .and_then(|()| fs::rename(&incoming, path));
            written.inspect_err(|_| drop(fs::remove_file(&incoming)))?;
            folder.used = folder.used.saturating_sub(old_length) + bytes.len() as u64;
            sync_folder(&folder.path)
        })
    }

    fn append(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), StorageError> {
        let length = match self.attempt(name, |folder, _| folder.length(name)) {
            Err(StorageError::NotFound) => return self.replace(name, bytes),
            length => length?,
        };
        self.attempt(name, |folder, path| {
            let mut file = File::options().write(true).open(path)?;
            file.seek(SeekFrom::End(0))?;
            file.write_all(&bytes)
                .and_then(|()| file.sync_all())
                .inspect_err(|_| drop(file.set_len(length)))?;
            folder.used += bytes.len() as u64;
            Ok(())
        })
    }

    fn remove(&mut self, name: &str) -> Result<(), StorageError> {
        self.attempt(name, |folder, path| {
            let length = folder.length(name)?;
            fs::remove_file(path)?;
            folder.used = folder.used.saturating_sub(length);
            sync_folder(&folder.path)
        })
    }

    fn list(&mut self, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError> {
        self.attempt("", |folder, _| folder.scan(visit))
    }

    fn space(&self) -> Space {
        Space { total: self.total, free: self.total.saturating_sub(self.used) }
    }
}
