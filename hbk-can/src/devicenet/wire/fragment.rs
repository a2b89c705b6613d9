//! The fragment byte, and putting fragments together.

use crate::devicenet::MAX_BODY_LEN;

/// The byte before each piece of a long message: its type in bits 7 and 6, then a count.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fragment {
    /// The first piece. Its count is 0, or 63 if it is also the last.
    First(u8),
    /// A piece that is neither first nor last.
    Middle(u8),
    /// The last piece.
    Last(u8),
    /// The receipt for a piece of an explicit message.
    Acknowledge(u8),
}

const COUNT: u8 = 0x3F;

impl Fragment {
    /// Any byte is a fragment byte.
    pub const fn from_byte(byte: u8) -> Self {
        let count = byte & COUNT;
        match byte >> 6 {
            0 => Self::First(count),
            1 => Self::Middle(count),
            2 => Self::Last(count),
            _ => Self::Acknowledge(count),
        }
    }

    /// The byte on the wire.
    pub const fn to_byte(self) -> u8 {
        self.count()
            | match self {
                Self::First(_) => 0x00,
                Self::Middle(_) => 0x40,
                Self::Last(_) => 0x80,
                Self::Acknowledge(_) => 0xC0,
            }
    }

    /// The count, from 0 to 63.
    pub const fn count(self) -> u8 {
        let (Self::First(count) | Self::Middle(count) | Self::Last(count) | Self::Acknowledge(count)) = self;
        count & COUNT
    }

    /// Piece `index` of a message that is cut every `size` bytes. An empty message is one empty piece.
    pub(crate) fn cut(message: &[u8], size: usize, index: usize) -> Option<(Self, &[u8])> {
        let piece = message.chunks(size).nth(index).or((index == 0).then_some(&[]))?;
        let count = index as u8 & COUNT;
        let fragment = match (index, (index + 1) * size >= message.len()) {
            (0, true) => Self::First(COUNT),
            (0, false) => Self::First(0),
            (_, true) => Self::Last(count),
            (_, false) => Self::Middle(count),
        };
        Some((fragment, piece))
    }
}

/// What a piece did to a [`Reassembler`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// It was added, and more must come.
    Incomplete,
    /// It was the last; the message is whole.
    Complete,
    /// It is the same as the one before, and changed nothing.
    Repeated,
    /// It is out of sequence. What had been collected is gone.
    Discarded,
    /// The message is longer than [`MAX_BODY_LEN`], and is gone.
    TooLong,
}

/// Collects the pieces of one message. A gap discards the message; a first piece starts a new one.
#[derive(Debug, Clone, Default)]
pub struct Reassembler {
    message: heapless::Vec<u8, MAX_BODY_LEN>,
    /// The last piece that was added, and where it starts.
    previous: Option<(Fragment, usize)>,
}

impl Reassembler {
    /// Takes the next piece.
    pub fn push(&mut self, fragment: Fragment, piece: &[u8]) -> Progress {
        match (fragment, self.previous) {
            (Fragment::First(0 | COUNT), _) => self.reset(),
            (_, Some((previous, start)))
                if previous == fragment && self.message.get(start..) == Some(piece) =>
            {
                return Progress::Repeated;
            }
            (
                Fragment::Middle(count) | Fragment::Last(count),
                Some((previous @ (Fragment::First(0) | Fragment::Middle(_)), _)),
            ) if count == (previous.count() + 1) & COUNT => {}
            _ => {
                self.reset();
                return Progress::Discarded;
            }
        }
        self.previous = Some((fragment, self.message.len()));
        if self.message.extend_from_slice(piece).is_err() {
            self.reset();
            return Progress::TooLong;
        }
        match fragment {
            Fragment::Last(_) | Fragment::First(COUNT) => Progress::Complete,
            _ => Progress::Incomplete,
        }
    }

    /// Takes a message that came in one frame, without a fragment byte.
    pub fn push_whole(&mut self, message: &[u8]) -> Progress {
        self.push(Fragment::First(COUNT), message)
    }

    /// The message, after [`Progress::Complete`].
    pub fn message(&self) -> &[u8] {
        &self.message
    }

    /// Forgets what has been collected.
    pub fn reset(&mut self) {
        self.message.clear();
        self.previous = None;
    }
}
