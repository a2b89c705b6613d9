//! One area's items on the heap, up to a limit.

use std::collections::BTreeMap;
use std::fmt;

use hbk_model::storage::{Space, StorageError};

use super::Medium;

pub(super) struct Heap {
    items: BTreeMap<String, Vec<u8>>,
    used: u64,
    total: u64,
}

impl Heap {
    pub fn new(total: u64) -> Self {
        Self { items: BTreeMap::new(), used: 0, total }
    }
}

impl Medium for Heap {
    fn read(&mut self, name: &str, offset: usize, buffer: &mut [u8]) -> Result<usize, StorageError> {
        let item = self.items.get(name).ok_or(StorageError::NotFound)?;
        let rest = item.get(offset..).unwrap_or(&[]);
        let count = rest.len().min(buffer.len());
        buffer[..count].copy_from_slice(&rest[..count]);
        Ok(item.len())
    }

    fn replace(&mut self, name: &str, mut bytes: Vec<u8>) -> Result<(), StorageError> {
        bytes.shrink_to_fit();
        self.used += bytes.len() as u64;
        self.used -= self.items.insert(name.to_owned(), bytes).map_or(0, |old| old.len() as u64);
        Ok(())
    }

    fn append(&mut self, name: &str, bytes: Vec<u8>) -> Result<(), StorageError> {
        self.used += bytes.len() as u64;
        self.items.entry(name.to_owned()).or_default().extend(bytes);
        Ok(())
    }

    fn remove(&mut self, name: &str) -> Result<(), StorageError> {
        self.used -= self.items.remove(name).ok_or(StorageError::NotFound)?.len() as u64;
        Ok(())
    }

    fn list(&mut self, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError> {
        self.items.iter().for_each(|(name, item)| visit(name, item.len()));
        Ok(())
    }

    fn space(&self) -> Space {
        Space { total: self.total, free: self.total.saturating_sub(self.used) }
    }
}

impl fmt::Debug for Heap {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Heap({} items, {} of {} bytes)", self.items.len(), self.used, self.total)
    }
}
