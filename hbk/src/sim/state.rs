//! What a simulated device remembers: on the heap, or in a folder across restarts.

mod folder;
mod heap;

use std::io;
use std::path::Path;

use hbk_model::storage::{Area, Content, Space, Storage, StorageError, check_name};
use hbk_od::Model;

use crate::{Error, ErrorKind};
use folder::Folder;
use heap::Heap;

const KIB: u64 = 1024;
const MIB: u64 = 1024 * KIB;

/// The flash memory, memory card and transfer memory of one simulated device.
#[derive(Debug)]
pub(super) struct State {
    flash: Box<dyn Medium>,
    card: Box<dyn Medium>,
    transfer: Heap,
    /// Holds the folder's lock.
    _lock: Option<std::fs::File>,
}

/// The items of one area. Names are checked before they get here.
trait Medium: std::fmt::Debug + Send {
    fn read(&mut self, name: &str, offset: usize, buffer: &mut [u8]) -> Result<usize, StorageError>;
    fn replace(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), StorageError>;
    fn append(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), StorageError>;
    fn remove(&mut self, name: &str) -> Result<(), StorageError>;
    fn list(&mut self, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError>;
    fn space(&self) -> Space;
}

impl State {
    /// A new device whose memory ends with the program. It takes only the memory that it fills: at
    /// most 1 MiB of flash, 16 MiB of card and 512 KiB of transfer memory.
    pub fn in_memory() -> Self {
        Self {
            flash: Box::new(Heap::new(MIB)),
            card: Box::new(Heap::new(16 * MIB)),
            transfer: Heap::new(512 * KIB),
            _lock: None,
        }
    }

    /// Keeps flash and a 2 GiB card in a folder, which stays locked until the value is dropped. A
    /// missing or empty folder becomes a new device. A folder that is refused is left as it was.
    pub fn open(root: &Path, model: Model) -> Result<Self, Error> {
        let open = || {
            let lock = folder::claim(root, model)?;
            Ok(Self {
                flash: Box::new(Folder::open(root.join(Area::Flash.name()), MIB)?),
                card: Box::new(Folder::open(root.join(Area::Card.name()), 2048 * MIB)?),
                _lock: Some(lock),
                ..Self::in_memory()
            })
        };
        open().map_err(|problem: Problem| unusable(root, problem))
    }

    fn medium(&mut self, area: Area) -> &mut dyn Medium {
        match area {
            Area::Flash => &mut *self.flash,
            Area::Card => &mut *self.card,
            Area::Transfer => &mut self.transfer,
        }
    }

    /// The content's bytes, unless they outgrow the area's free space.
    fn collect(&self, area: Area, name: &str, content: Content<'_>) -> Result<Vec<u8>, StorageError> {
        check_name(name)?;
        let free = self.space(area).free;
        let mut bytes = Vec::new();
        content(&mut |piece: &[u8]| {
            if (bytes.len() + piece.len()) as u64 > free {
                return Err(StorageError::Full);
            }
            bytes.extend_from_slice(piece);
            Ok(())
        })?;
        Ok(bytes)
    }
}

impl Storage for State {
    fn read(
        &mut self,
        area: Area,
        name: &str,
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, StorageError> {
        check_name(name)?;
        self.medium(area).read(name, offset, buffer)
    }

    fn replace(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError> {
        let bytes = self.collect(area, name, content)?;
        self.medium(area).replace(name, bytes)
    }

    fn append(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError> {
        let bytes = self.collect(area, name, content)?;
        self.medium(area).append(name, bytes)
    }

    fn remove(&mut self, area: Area, name: &str) -> Result<(), StorageError> {
        check_name(name)?;
        self.medium(area).remove(name)
    }

    fn list(&mut self, area: Area, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError> {
        self.medium(area).list(visit)
    }

    fn space(&self, area: Area) -> Space {
        match area {
            Area::Flash => self.flash.space(),
            Area::Card => self.card.space(),
            Area::Transfer => self.transfer.space(),
        }
    }
}

/// The error for a state folder that is refused.
pub(super) fn unusable(folder: &Path, problem: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::File, format_args!("cannot use the state folder {folder:?}: {problem}"))
}

#[derive(Debug, thiserror::Error)]
enum Problem {
    #[error("{0}")]
    Io(#[from] io::Error),
    #[error("another simulator is using it")]
    InUse,
    #[error("it is not empty and has no {} file; name a new or empty folder", folder::MANIFEST)]
    Foreign,
    #[error("its {} file is damaged", folder::MANIFEST)]
    Damaged,
    #[error("it has format {0}, and this program reads up to format {known}", known = folder::FORMAT)]
    Newer(u32),
    #[error("it belongs to the model {found:?}, not {wanted:?}")]
    OtherModel { found: String, wanted: &'static str },
}
