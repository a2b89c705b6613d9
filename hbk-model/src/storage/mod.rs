//! Where a model keeps what outlasts a power cut or a process: flash, memory card, transfer memory.
//!
//! ```
//! use hbk_model::storage::{Area, MemoryStorage, Storage};
//!
//! let mut storage = MemoryStorage::<256>::new();
//! storage.replace(Area::Card, "NOTE.TXT", &mut |sink| sink.put(b"press 4"))?;
//!
//! let mut buffer = [0; 1];
//! assert_eq!(storage.read(Area::Card, "NOTE.TXT", 6, &mut buffer)?, 7);
//! assert_eq!(&buffer, b"4");
//! # Ok::<(), hbk_model::storage::StorageError>(())
//! ```

mod memory;
pub(crate) mod sealed;

use core::fmt;

pub use memory::MemoryStorage;
pub use sealed::{LoadError, LoadProblem};

/// No item's name is longer than this, in bytes.
pub const MAX_NAME_LEN: usize = 40;

/// One of a device's memories. Each has its own names.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Area {
    /// Parameter sets and system parameters.
    Flash,
    /// The memory card.
    Card,
    /// Files that wait for a client to fetch them. A power cut empties it.
    Transfer,
}

impl Area {
    /// All of them.
    pub const ALL: [Self; 3] = [Self::Flash, Self::Card, Self::Transfer];

    /// `flash`, `card` or `transfer`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Flash => "flash",
            Self::Card => "card",
            Self::Transfer => "transfer",
        }
    }
}

impl fmt::Display for Area {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Why a storage did not do what it was asked.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum StorageError {
    #[error("there is no such item")]
    NotFound,
    #[error("there is no room")]
    Full,
    #[error("a name has 1 to {MAX_NAME_LEN} letters, digits, `_`, `-` or inner dots")]
    InvalidName,
    #[error("the medium failed")]
    Failed,
}

/// The size of an area, in bytes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Space {
    /// What it holds when empty.
    pub total: u64,
    /// What still fits.
    pub free: u64,
}

/// Takes an item's bytes piece by piece, so that no buffer of its size is needed.
pub trait Sink {
    /// Adds the next bytes.
    fn put(&mut self, bytes: &[u8]) -> Result<(), StorageError>;
}

impl<F: FnMut(&[u8]) -> Result<(), StorageError>> Sink for F {
    fn put(&mut self, bytes: &[u8]) -> Result<(), StorageError> {
        self(bytes)
    }
}

/// Produces an item's bytes. A storage calls it at most once.
pub type Content<'a> = &'a mut dyn FnMut(&mut dyn Sink) -> Result<(), StorageError>;

/// Named items in three [`Area`]s. A call that fails changes nothing.
///
/// An implementation refuses every name that [`check_name`] refuses.
pub trait Storage {
    /// Copies the item's bytes from `offset` on into `buffer`, as many as fit, and returns the
    /// item's **whole** length.
    fn read(
        &mut self,
        area: Area,
        name: &str,
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, StorageError>;

    /// Creates or replaces an item. Whatever happens, it then has all its old or all its new bytes.
    fn replace(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError>;

    /// Adds to the end of an item, or creates it.
    fn append(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError>;

    /// Deletes an item.
    fn remove(&mut self, area: Area, name: &str) -> Result<(), StorageError>;

    /// Calls `visit` with the name and length of each item, in any order.
    fn list(&mut self, area: Area, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError>;

    /// How large the area is and how much of it is free.
    fn space(&self, area: Area) -> Space;
}

impl<S: Storage + ?Sized> Storage for &mut S {
    fn read(
        &mut self,
        area: Area,
        name: &str,
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, StorageError> {
        (**self).read(area, name, offset, buffer)
    }

    fn replace(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError> {
        (**self).replace(area, name, content)
    }

    fn append(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError> {
        (**self).append(area, name, content)
    }

    fn remove(&mut self, area: Area, name: &str) -> Result<(), StorageError> {
        (**self).remove(area, name)
    }

    fn list(&mut self, area: Area, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError> {
        (**self).list(area, visit)
    }

    fn space(&self, area: Area) -> Space {
        (**self).space(area)
    }
}

/// Accepts 1 to [`MAX_NAME_LEN`] ASCII letters, digits, `_`, `-` and dots, with no dot at either
/// end. Such a name cannot lead out of a folder.
pub fn check_name(name: &str) -> Result<(), StorageError> {
    let plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'.'));
    let fits = (1..=MAX_NAME_LEN).contains(&name.len()) && !name.starts_with('.') && !name.ends_with('.');
    if plain && fits { Ok(()) } else { Err(StorageError::InvalidName) }
}
