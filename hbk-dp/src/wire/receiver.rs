//! Finds telegrams in a stream of bytes.

use super::{Encoded, Telegram, TelegramError};

/// Collects bytes and gives whole telegrams. What is no telegram is skipped and counted.
///
/// After each [`handle_bytes`](Self::handle_bytes) of up to [`Encoded::CAPACITY`] bytes, call
/// [`poll_telegram`](Self::poll_telegram) until it gives `None`.
#[derive(Debug, Clone, Default)]
pub struct Receiver {
    buffer: heapless::Vec<u8, { 2 * Encoded::CAPACITY + 2 }>,
    /// The bytes before this are dealt with.
    start: usize,
    skipped: u64,
    /// In the remains of a broken telegram, where `E5` and `DC` are data.
    in_debris: bool,
}

impl Receiver {
    /// Takes bytes from the line. If there is no room, the oldest go.
    pub fn handle_bytes(&mut self, bytes: &[u8]) {
        let excess = (self.waiting().len() + bytes.len()).saturating_sub(self.buffer.capacity());
        let from_buffer = excess.min(self.waiting().len());
        if excess > 0 {
            self.skip(from_buffer);
            self.skipped += (excess - from_buffer) as u64;
            self.in_debris = true;
        }
        self.buffer.drain(..core::mem::take(&mut self.start));
        self.buffer.extend(bytes.iter().copied().skip(excess - from_buffer));
    }

    /// The line has been idle, so that what is unfinished will never be finished.
    pub fn handle_idle(&mut self) {
        self.skip(self.waiting().len());
        self.in_debris = false;
    }

    /// The next whole telegram.
    pub fn poll_telegram(&mut self) -> Option<Telegram<'_>> {
        let length = loop {
            let (skip, debris) = match Telegram::parse(self.waiting()) {
                Ok((Telegram::Frame(_), length)) => break length,
                Ok((_, length)) if !self.in_debris => break length,
                Err(TelegramError::Incomplete) => return None,
                Err(TelegramError::Damaged(length)) => (length, true),
                // A driver that switches on or off makes a stray 00 or FF.
                _ => (1, !matches!(self.waiting(), [0x00 | 0xFF, ..])),
            };
            self.skip(skip);
            self.in_debris |= debris;
        };
        self.in_debris = false;
        self.start += length;
        Some(Telegram::parse(self.buffer.get(self.start - length..)?).ok()?.0)
    }

    /// How many bytes have been skipped so far.
    pub const fn skipped(&self) -> u64 {
        self.skipped
    }

    fn waiting(&self) -> &[u8] {
        self.buffer.get(self.start..).unwrap_or_default()
    }

    fn skip(&mut self, count: usize) {
        #[cfg(feature = "std")]
        if let Some(bytes @ [_, ..]) = self.waiting().get(..count) {
            tracing::debug!("skipped {bytes:02X?}, which is no telegram");
        }
        self.start += count;
        self.skipped += count as u64;
    }
}
