//! Items that tell whether they are whole and which version wrote them.
//!
//! | Bytes | Content |
//! |---|---|
//! | 4 | `HBKS` |
//! | 1 | Format version |
//! | 1 + n | Length and text of the kind, such as a family's name |
//! | any | Payload |
//! | 4 | CRC-32 (as in zip files) of all before it, little-endian |

use core::fmt;

use hbk_od::Address;

use super::{Area, Content, MAX_NAME_LEN, Sink, Storage, StorageError};

const MAGIC: [u8; 4] = *b"HBKS";
const VERSION: u8 = 1;
const CHECKSUM_LEN: usize = 4;
/// Far more than any item takes. Summing a file of gigabytes would hold the device up for hours.
const LONGEST_ITEM: u64 = 1 << 20;

/// What is wrong with a stored item.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum LoadProblem {
    #[error("cannot be read: {0}")]
    Storage(#[from] StorageError),
    #[error("is damaged")]
    Damaged,
    #[error("has format version {0}, and this program reads up to version {VERSION}")]
    Newer(u8),
    #[error("belongs to another kind of device")]
    OtherDevice,
    #[error("holds the object {0}, which only a newer program knows")]
    UnknownObject(Address),
}

/// A stored item that cannot be used. It has been left as it was.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LoadError {
    area: Area,
    name: heapless::String<MAX_NAME_LEN, u8>,
    problem: LoadProblem,
}

impl LoadError {
    pub(crate) fn new(area: Area, name: &str, problem: LoadProblem) -> Self {
        Self { area, name: name.try_into().unwrap_or_default(), problem }
    }

    /// Where the item is.
    pub const fn area(&self) -> Area {
        self.area
    }

    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// What is wrong with it.
    pub const fn problem(&self) -> LoadProblem {
        self.problem
    }
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{} {}", self.area, self.name, self.problem)
    }
}

impl core::error::Error for LoadError {}

/// Stores `payload` with a header and a checksum.
pub(crate) fn write(
    storage: &mut dyn Storage,
    area: Area,
    name: &str,
    kind: &str,
    payload: Content<'_>,
) -> Result<(), StorageError> {
    storage.replace(area, name, &mut |sink| {
        let mut checksum = 0;
        let mut summing = |bytes: &[u8]| {
            checksum = crc32(checksum, bytes);
            sink.put(bytes)
        };
        summing.put(&MAGIC)?;
        summing.put(&[VERSION, kind.len() as u8])?;
        summing.put(kind.as_bytes())?;
        payload(&mut summing)?;
        sink.put(&checksum.to_le_bytes())
    })
}

/// Checks an item and then lets `parse` read its payload. Gives `None` if there is no such item.
pub(crate) fn read<T>(
    storage: &mut dyn Storage,
    area: Area,
    name: &str,
    kind: &str,
    parse: impl FnOnce(&mut Reader<'_>) -> Result<T, LoadProblem>,
) -> Result<Option<T>, LoadError> {
    let outcome = match storage.read(area, name, 0, &mut []) {
        Err(StorageError::NotFound) => return Ok(None),
        Err(error) => Err(error.into()),
        Ok(end) => {
            let mut reader =
                Reader { storage, area, name, position: 0, end, buffer: [0; 256], buffered: 0..0 };
            reader.open(kind).and_then(|()| parse(&mut reader))
        }
    };
    outcome.map(Some).map_err(|problem| LoadError::new(area, name, problem))
}

/// Reads an item from front to back through a small buffer.
pub(crate) struct Reader<'a> {
    storage: &'a mut dyn Storage,
    area: Area,
    name: &'a str,
    /// The offset of the next byte. Setting it back reads a part again.
    pub position: usize,
    end: usize,
    buffer: [u8; 256],
    buffered: core::ops::Range<usize>,
}

impl Reader<'_> {
    fn open(&mut self, kind: &str) -> Result<(), LoadProblem> {
        let [magic @ .., version, kind_len] = self.array::<6>()?;
        if magic != MAGIC {
            return Err(LoadProblem::Damaged);
        }
        if version > VERSION {
            return Err(LoadProblem::Newer(version));
        }
        if self.end as u64 > LONGEST_ITEM {
            return Err(LoadProblem::Damaged);
        }
        let after_header = core::mem::replace(&mut self.position, 0);
        let mut checksum = 0;
        while let left @ 1.. = (self.end - self.position).saturating_sub(CHECKSUM_LEN) {
            checksum = crc32(checksum, self.take(left.min(128))?);
        }
        if self.array()? != checksum.to_le_bytes() {
            return Err(LoadProblem::Damaged);
        }
        (self.position, self.end) = (after_header, self.end - CHECKSUM_LEN);
        if self.take(kind_len.into())? == kind.as_bytes() { Ok(()) } else { Err(LoadProblem::OtherDevice) }
    }

    pub fn is_at_end(&self) -> bool {
        self.position >= self.end
    }

    /// The next `count` bytes, at most 256.
    pub fn take(&mut self, count: usize) -> Result<&[u8], LoadProblem> {
        let wanted = self.position..self.position + count;
        if wanted.end > self.end {
            return Err(LoadProblem::Damaged);
        }
        if wanted.start < self.buffered.start || wanted.end > self.buffered.end {
            self.storage.read(self.area, self.name, wanted.start, &mut self.buffer)?;
            self.buffered = wanted.start..wanted.start + self.buffer.len();
        }
        self.position = wanted.end;
        let first = wanted.start - self.buffered.start;
        self.buffer.get(first..first + count).ok_or(LoadProblem::Damaged)
    }

    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], LoadProblem> {
        self.take(N)?.try_into().map_err(|_| LoadProblem::Damaged)
    }
}

/// Continues a CRC-32 that starts at 0. It goes bit by bit: items are small, and a table costs flash.
pub(crate) fn crc32(checksum: u32, bytes: &[u8]) -> u32 {
    !bytes.iter().fold(!checksum, |register, &byte| {
        (0..8).fold(register ^ u32::from(byte), |bits, _| (bits >> 1) ^ ((bits & 1) * 0xEDB8_8320))
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn checksum_has_the_standard_check_value() {
        assert_eq!(super::crc32(super::crc32(0, b"1234"), b"56789"), 0xCBF4_3926);
    }
}
