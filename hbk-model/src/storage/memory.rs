//! A storage in a fixed block of memory.

use core::fmt;
use core::ops::Range;

use super::{Area, Content, Space, Storage, StorageError, check_name};

/// Area (1 byte), length of the name (1), length of the data (4). Name and data follow.
const HEADER_LEN: usize = 6;

/// A [`Storage`] of `N` bytes that the three areas share, for tests and firmware.
///
/// An item takes six bytes more than its name and data. While it is replaced, both versions must fit.
#[derive(Clone)]
pub struct MemoryStorage<const N: usize> {
    bytes: [u8; N],
    used: usize,
}

struct Item<'a> {
    start: usize,
    area: u8,
    name: &'a [u8],
    data: Range<usize>,
}

impl<const N: usize> MemoryStorage<N> {
    /// An empty storage.
    pub const fn new() -> Self {
        Self { bytes: [0; N], used: 0 }
    }

    fn item_at(&self, start: usize) -> Option<Item<'_>> {
        let (&[area, name_len, length @ ..], rest) =
            self.bytes.get(start..self.used)?.split_first_chunk::<HEADER_LEN>()?;
        let name = rest.get(..usize::from(name_len))?;
        let first = start + HEADER_LEN + name.len();
        Some(Item { start, area, name, data: first..first + u32::from_le_bytes(length) as usize })
    }

    fn items(&self, area: Area) -> impl Iterator<Item = Item<'_>> {
        core::iter::successors(self.item_at(0), |item| self.item_at(item.data.end))
            .filter(move |item| item.area == area as u8)
    }

    /// The item's start, and where its data lies.
    fn find(&self, area: Area, name: &str) -> Result<Option<(usize, Range<usize>)>, StorageError> {
        check_name(name)?;
        Ok(self.items(area).find(|item| item.name == name.as_bytes()).map(|item| (item.start, item.data)))
    }

    /// Writes behind the items, where it does not count yet. Returns the end of what it wrote.
    fn stage(&mut self, prefix: &[&[u8]], content: Content<'_>) -> Result<usize, StorageError> {
        let mut end = self.used;
        let mut sink = |bytes: &[u8]| {
            self.bytes.get_mut(end..end + bytes.len()).ok_or(StorageError::Full)?.copy_from_slice(bytes);
            end += bytes.len();
            Ok(())
        };
        prefix.iter().try_for_each(|bytes| sink(bytes))?;
        content(&mut sink)?;
        Ok(end)
    }

    fn set_length(&mut self, start: usize, length: usize) {
        self.bytes[start + 2..start + HEADER_LEN].copy_from_slice(&(length as u32).to_le_bytes());
    }

    fn cut(&mut self, range: Range<usize>) {
        self.bytes.copy_within(range.end..self.used, range.start);
        self.used -= range.len();
    }
}

impl<const N: usize> Storage for MemoryStorage<N> {
    fn read(
        &mut self,
        area: Area,
        name: &str,
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, StorageError> {
        let (_, data) = self.find(area, name)?.ok_or(StorageError::NotFound)?;
        let rest = self.bytes[data.clone()].get(offset..).unwrap_or(&[]);
        let count = rest.len().min(buffer.len());
        buffer[..count].copy_from_slice(&rest[..count]);
        Ok(data.len())
    }

    fn replace(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError> {
        let old = self.find(area, name)?;
        let header = [area as u8, name.len() as u8, 0, 0, 0, 0];
        let end = self.stage(&[&header, name.as_bytes()], content)?;
        self.set_length(self.used, end - self.used - HEADER_LEN - name.len());
        self.used = end;
        if let Some((start, data)) = old {
            self.cut(start..data.end);
        }
        Ok(())
    }

    fn append(&mut self, area: Area, name: &str, content: Content<'_>) -> Result<(), StorageError> {
        let Some((start, data)) = self.find(area, name)? else {
            return self.replace(area, name, content);
        };
        let end = self.stage(&[], content)?;
        let added = end - self.used;
        self.bytes[data.end..end].rotate_right(added);
        self.set_length(start, data.len() + added);
        self.used = end;
        Ok(())
    }

    fn remove(&mut self, area: Area, name: &str) -> Result<(), StorageError> {
        let (start, data) = self.find(area, name)?.ok_or(StorageError::NotFound)?;
        self.cut(start..data.end);
        Ok(())
    }

    fn list(&mut self, area: Area, visit: &mut dyn FnMut(&str, usize)) -> Result<(), StorageError> {
        for item in self.items(area) {
            visit(core::str::from_utf8(item.name).map_err(|_| StorageError::Failed)?, item.data.len());
        }
        Ok(())
    }

    fn space(&self, _: Area) -> Space {
        Space { total: N as u64, free: (N - self.used) as u64 }
    }
}

impl<const N: usize> Default for MemoryStorage<N> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const N: usize> fmt::Debug for MemoryStorage<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "MemoryStorage({} of {N} bytes used)", self.used)
    }
}
