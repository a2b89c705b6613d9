//! The transfer memory, from which a client fetches files through 0x281A.
//!
//! An item's name is its place in the queue (10 digits), `N` for a new file or `A` for results to
//! attach to the last, and the file's name.

use core::ops::Range;

use hbk_od::Refusal;
use hbk_od::mp85a::TransferInfo;

use crate::storage::{Area, Content, MAX_NAME_LEN, Storage, StorageError};

pub(super) const FACTORY_BLOCK_LENGTH: u16 = 1024;
const ALMOST_FULL: u64 = 16 * 1024;
const PLACE_LEN: usize = 10;

type ItemName = heapless::String<MAX_NAME_LEN>;

pub(super) struct Transfer {
    pub connected: bool,
    pub free: u64,
    queued: u32,
    /// The oldest item and its length.
    waiting: Option<(ItemName, usize)>,
    /// The block of it that was read last.
    block: Option<Range<usize>>,
    /// The last thing that the client did was to finish a file.
    finished: bool,
}

impl Transfer {
    pub const NEW: Self =
        Self { connected: false, free: 0, queued: 0, waiting: None, block: None, finished: false };

    /// Empties the memory, as a power cut does.
    pub fn clear(&mut self, storage: &mut dyn Storage) {
        self.look(storage);
        while self.drop_waiting(storage) {}
    }

    pub fn handle_connection(&mut self, connected: bool) {
        (self.connected, self.block, self.finished) = (connected, None, false);
    }

    pub fn has_file(&self) -> bool {
        self.waiting.is_some()
    }

    pub fn is_almost_full(&self) -> bool {
        self.free < ALMOST_FULL
    }

    /// Stores a file; [`Self::handle_added`] must follow.
    pub fn add(
        &self,
        storage: &mut dyn Storage,
        file: &str,
        attach: bool,
        content: Content<'_>,
    ) -> Result<(), StorageError> {
        let name: ItemName = heapless::format!("{:010}{}{file}", self.queued, if attach { 'A' } else { 'N' })
            .map_err(|_| StorageError::InvalidName)?;
        storage.replace(Area::Transfer, &name, content)
    }

    pub fn handle_added(&mut self, storage: &mut dyn Storage) {
        self.queued = self.queued.saturating_add(1);
        self.look(storage);
    }

    fn look(&mut self, storage: &mut dyn Storage) {
        let mut oldest: Option<(ItemName, usize)> = None;
        let _nothing_waits = storage.list(Area::Transfer, &mut |name, length| {
            if oldest.as_ref().is_none_or(|(first, _)| name < first.as_str()) {
                oldest = name.try_into().ok().map(|name| (name, length));
            }
        });
        (self.waiting, self.free) = (oldest, storage.space(Area::Transfer).free);
    }

    fn drop_waiting(&mut self, storage: &mut dyn Storage) -> bool {
        let dropped =
            self.waiting.as_ref().is_some_and(|(name, _)| storage.remove(Area::Transfer, name).is_ok());
        self.block = None;
        self.look(storage);
        dropped
    }

    /// Call it when the client reads /2, /3 or /4. That shows that the last block has arrived, and only
    /// then is its file dropped; the result tells whether one was. `moves_on` is false for /3.
    pub fn handle_request(&mut self, storage: &mut dyn Storage, moves_on: bool) -> bool {
        let done =
            matches!((&self.block, &self.waiting), (Some(block), Some((_, length))) if block.end >= *length);
        self.finished = (self.finished || done) && !moves_on;
        done && self.drop_waiting(storage)
    }

    pub fn file_name(&self) -> &str {
        self.waiting.as_ref().and_then(|(name, _)| name.get(PLACE_LEN + 1..)).unwrap_or("")
    }

    pub fn info(&self) -> TransferInfo {
        match &self.waiting {
            _ if self.finished => TransferInfo::LastBlock,
            None => TransferInfo::None,
            Some((name, _)) if self.block.is_none() && name.as_bytes().get(PLACE_LEN) == Some(&b'A') => {
                TransferInfo::Append
            }
            Some(_) => TransferInfo::Opened,
        }
    }

    /// Serves /2: offset 0 takes the next block, and later offsets go on in it.
    pub fn read_block(
        &mut self,
        storage: &mut dyn Storage,
        block_length: usize,
        offset: usize,
        buffer: &mut [u8],
    ) -> Result<usize, Refusal> {
        let (name, length) = self.waiting.as_ref().ok_or(Refusal::NoData)?;
        let block = if offset == 0 {
            let start = self.block.as_ref().map_or(0, |block| block.end);
            start..(start + block_length).min(*length)
        } else {
            self.block.clone().ok_or(Refusal::DeviceState)?
        };
        let count = block.len().saturating_sub(offset).min(buffer.len());
        let first = block.start.saturating_add(offset);
        storage.read(Area::Transfer, name, first, &mut buffer[..count]).map_err(|_| Refusal::Storage)?;
        Ok(self.block.insert(block).len())
    }
}
