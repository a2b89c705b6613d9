//! One end of the explicit connection, with acknowledged fragmentation. Master and slave share it.
//!
//! | Frame | Bytes |
//! |---|---|
//! | Whole message | header, up to 7 bytes of body |
//! | Piece | header with bit 7, fragment byte, up to 6 bytes of body |
//! | Receipt | header with bit 7, `C0` + count, 0 for good or 1 for too much data |

use core::time::Duration;

use hbk_od::Instant;

use super::wire::{Fragment, Header, Identifier, Progress, Reassembler};
use super::{MAX_BODY_LEN, Outbox};

/// How long DeviceNet has a sender wait for a receipt before it repeats the piece, once.
pub(super) const RECEIPT_WAIT: Duration = Duration::from_secs(1);
const PIECE_LEN: usize = 6;

pub(super) type Body = heapless::Vec<u8, MAX_BODY_LEN>;

/// What a frame has brought.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Arrival {
    /// [`Channel::message`] is whole.
    Message,
    /// The other end's message does not fit the buffer.
    TooLong,
    /// The other end has no room for ours.
    Rejected,
}

#[derive(Debug, Clone)]
struct Transfer {
    identifier: Identifier,
    header: Header,
    body: Body,
    /// The piece that waits for its receipt.
    index: usize,
    wait: Duration,
    deadline: Instant,
    repeated: bool,
}

impl Transfer {
    /// Sends the present piece; `false` if there is none.
    fn send(&mut self, now: Instant, outbox: &mut Outbox) -> bool {
        self.deadline = now + self.wait;
        Fragment::cut(&self.body, PIECE_LEN, self.index)
            .map(|(fragment, piece)| {
                outbox.push(self.identifier, &[&[self.header.to_byte(), fragment.to_byte()], piece]);
            })
            .is_some()
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Channel {
    transfer: Option<Transfer>,
    incoming: Reassembler,
    /// The header of what `incoming` holds. Pieces under another one belong to another message.
    incoming_header: Option<Header>,
}

impl Channel {
    /// Starts to send a message, in place of one that is under way.
    pub fn send(
        &mut self,
        now: Instant,
        (identifier, header): (Identifier, Header),
        body: &Body,
        wait: Duration,
        outbox: &mut Outbox,
    ) {
        let header = Header { fragmented: body.len() > PIECE_LEN + 1, ..header };
        self.transfer = None;
        if header.fragmented {
            let body = body.clone();
            let transfer =
                Transfer { identifier, header, body, index: 0, wait, deadline: now, repeated: false };
            self.transfer.insert(transfer).send(now, outbox);
        } else {
            outbox.push(identifier, &[&[header.to_byte()], body]);
        }
    }

    /// Takes the bytes after a frame's header. Receipts go out under `identifier`.
    pub fn handle_frame(
        &mut self,
        now: Instant,
        identifier: Identifier,
        header: Header,
        data: &[u8],
        outbox: &mut Outbox,
    ) -> Option<Arrival> {
        if !header.fragmented {
            self.incoming.push_whole(data);
            self.incoming_header = None;
            return Some(Arrival::Message);
        }
        let (&fragment, piece) = data.split_first()?;
        let fragment = Fragment::from_byte(fragment);
        if let Fragment::Acknowledge(count) = fragment {
            return self.handle_receipt(now, count, *piece.first()?, outbox);
        }
        if self.incoming_header.replace(header) != Some(header) {
            self.incoming.reset();
        }
        let (status, arrival) = match self.incoming.push(fragment, piece) {
            Progress::Discarded => return None,
            Progress::Incomplete | Progress::Repeated => (0, None),
            Progress::Complete => (0, Some(Arrival::Message)),
            Progress::TooLong => (1, Some(Arrival::TooLong)),
        };
        let receipt = Fragment::Acknowledge(fragment.count());
        outbox.push(identifier, &[&[header.to_byte(), receipt.to_byte(), status]]);
        arrival
    }

    fn handle_receipt(
        &mut self,
        now: Instant,
        count: u8,
        status: u8,
        outbox: &mut Outbox,
    ) -> Option<Arrival> {
        let transfer = self.transfer.as_mut().filter(|transfer| transfer.index == usize::from(count))?;
        (transfer.index, transfer.repeated) = (transfer.index + 1, false);
        if status != 0 || !transfer.send(now, outbox) {
            self.transfer = None;
        }
        (status != 0).then_some(Arrival::Rejected)
    }

    /// Repeats an unacknowledged piece once, and then gives up. The receiver acts on it only once.
    pub fn handle_timeout(&mut self, now: Instant, outbox: &mut Outbox) {
        match &mut self.transfer {
            Some(transfer) if now < transfer.deadline => {}
            Some(transfer) if !transfer.repeated => transfer.repeated = transfer.send(now, outbox),
            _ => self.transfer = None,
        }
    }

    pub fn poll_deadline(&self) -> Option<Instant> {
        self.transfer.as_ref().map(|transfer| transfer.deadline)
    }

    /// The body that has arrived.
    pub fn message(&self) -> &[u8] {
        self.incoming.message()
    }

    /// The message whose first piece is still unacknowledged.
    pub fn unacknowledged(&self) -> Option<&Body> {
        self.transfer.as_ref().filter(|transfer| transfer.index == 0).map(|transfer| &transfer.body)
    }

    pub fn stop_sending(&mut self) {
        self.transfer = None;
    }
}
