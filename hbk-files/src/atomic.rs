//! Files that appear under their name only when they are whole and on the disk.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::{Error, Result};

/// What becomes of a file that already has the name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Existing {
    /// It is replaced in one step.
    Replace,
    /// It stays, and the write fails with [`io::ErrorKind::AlreadyExists`].
    Keep,
}

/// Writes a whole file through an [`AtomicFile`].
///
/// ```
/// use hbk_files::{Existing, write_file};
///
/// let folder = tempfile::tempdir()?;
/// let path = folder.path().join("note.txt");
/// write_file(&path, b"first", Existing::Keep)?;
/// assert!(write_file(&path, b"second", Existing::Keep).is_err());
/// assert_eq!(std::fs::read(&path)?, b"first");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn write_file(path: impl AsRef<Path>, content: &[u8], existing: Existing) -> Result<()> {
    let mut file = AtomicFile::create(&path, existing)?;
    file.write_all(content).map_err(|error| Error::from(error).in_file(path))?;
    file.commit()
}

/// A file being written. Until [`commit`](Self::commit) it is `.hbk-*.tmp` in the same folder,
/// and dropping it leaves nothing behind.
#[derive(Debug)]
pub struct AtomicFile {
    temporary: BufWriter<NamedTempFile>,
    path: PathBuf,
    existing: Existing,
}

impl AtomicFile {
    /// Starts a file in a folder that exists.
    pub fn create(path: impl AsRef<Path>, existing: Existing) -> Result<Self> {
        Self::open(path.as_ref(), existing).map_err(|error| Error::from(error).in_file(path))
    }

    fn open(path: &Path, existing: Existing) -> io::Result<Self> {
        let mut builder = tempfile::Builder::new();
        builder.prefix(".hbk-").suffix(".tmp");
        // A temporary file is private by default; this leaves the choice to the umask.
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
        let replaced = fs::metadata(path).ok().filter(|_| existing == Existing::Replace);
        let path = match &replaced {
            Some(old) if !old.is_file() => return Err(io::Error::other("this is not a regular file")),
            Some(_) if path.is_symlink() => fs::canonicalize(path)?,
            _ => path.to_owned(),
        };
        if !folder_of(&path).is_dir() {
            return Err(io::Error::new(io::ErrorKind::NotFound, "its folder does not exist"));
        }
        let temporary = builder.tempfile_in(folder_of(&path))?;
        if let Some(old) = replaced {
            // Some file systems have no permissions to set.
            let _ = temporary.as_file().set_permissions(old.permissions());
        }
        Ok(Self { temporary: BufWriter::with_capacity(1 << 16, temporary), path, existing })
    }

    /// Syncs the content, gives the file its name, and syncs the folder.
    pub fn commit(self) -> Result<()> {
        let path = self.path.clone();
        self.sync_and_rename().map_err(|error| Error::from(error).in_file(path))
    }

    fn sync_and_rename(self) -> io::Result<()> {
        let temporary = self.temporary.into_inner().map_err(io::IntoInnerError::into_error)?;
        temporary.as_file().sync_all()?;
        match self.existing {
            Existing::Replace => temporary.persist(&self.path)?,
            Existing::Keep => temporary.persist_noclobber(&self.path)?,
        };
        #[cfg(unix)]
        if let Err(error) = fs::File::open(folder_of(&self.path)).and_then(|folder| folder.sync_all()) {
            // Network shares and write-only folders cannot be synced.
            use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
            if !matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) {
                return Err(error);
            }
        }
        Ok(())
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.temporary.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.temporary.flush()
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}
