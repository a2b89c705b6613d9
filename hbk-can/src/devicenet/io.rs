//! I/O messages. On a connection of more than eight bytes, each frame is a fragment byte and up to
//! seven bytes of data, with no receipts.

use core::time::Duration;

use hbk_od::Instant;

use super::Outbox;
use super::wire::{Fragment, Identifier, Progress, Reassembler};

/// Pieces carry nothing that ties them to their message, but they are sent back to back. One that comes
/// this much later may be the tail of another message whose head was lost.
const LONGEST_GAP: Duration = Duration::from_millis(250);

pub(super) const fn is_fragmented(connection_size: usize) -> bool {
    connection_size > 8
}

pub(super) fn send(identifier: Identifier, message: &[u8], outbox: &mut Outbox) {
    if !is_fragmented(message.len()) {
        return outbox.push(identifier, &[message]);
    }
    for (fragment, piece) in (0..).map_while(|index| Fragment::cut(message, 7, index)) {
        outbox.push(identifier, &[&[fragment.to_byte()], piece]);
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Receiver {
    pieces: Reassembler,
    last_piece: Instant,
}

impl Receiver {
    /// Takes a frame's data, and says whether [`Self::message`] is now whole.
    pub fn handle_data(&mut self, now: Instant, connection_size: usize, data: &[u8]) -> bool {
        if now - core::mem::replace(&mut self.last_piece, now) > LONGEST_GAP {
            self.pieces.reset();
        }
        let progress = match data.split_first().filter(|_| is_fragmented(connection_size)) {
            Some((&fragment, piece)) => self.pieces.push(Fragment::from_byte(fragment), piece),
            None => self.pieces.push_whole(data),
        };
        progress == Progress::Complete
    }

    pub fn message(&self) -> &[u8] {
        self.pieces.message()
    }

    pub fn reset(&mut self) {
        self.pieces.reset();
    }
}
