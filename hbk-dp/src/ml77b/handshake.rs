//! The master's side of the control word handshake (manual 9.1.5).

use hbk_od::Instant;

/// How far a [`Handshake`] has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    /// Go on for another cycle.
    Waiting,
    /// The rack has carried the command out.
    Done,
    /// The rack did not reflect the word in time. The command may or may not have been carried out.
    TimedOut,
}

/// Gives one command through a control word, and waits until the control word status reflects it.
///
/// In each cycle, send [`poll_control`](Self::poll_control), then pass the control word status that came
/// back to [`handle_status`](Self::handle_status). The word goes through three steps, each of which the
/// rack must reflect: the edge bits low, high and low again. So a command is given exactly once, and an
/// echo of an earlier one is not taken for it.
///
/// ```
/// use hbk_dp::ml77b::{Handshake, Progress};
/// use hbk_od::Instant;
/// use hbk_od::ml77b::ChannelControl;
///
/// let mut tare = Handshake::new(0, ChannelControl::TARE.bits(), Instant::from_millis(500));
/// let mut sent = Vec::new();
/// loop {
///     let word = tare.poll_control();
///     sent.push(word);
///     if tare.handle_status(word, Instant::ZERO) != Progress::Waiting {
///         break;
///     }
/// }
/// assert_eq!(sent, [0, 2, 0]);
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Handshake {
    levels: u16,
    edges: u16,
    deadline: Instant,
    reflected: u8,
    progress: Progress,
}

impl Handshake {
    /// `levels` are the bits that stay set, such as a hold or a parameter set; `edges` are pulsed.
    pub const fn new(levels: u16, edges: u16, deadline: Instant) -> Self {
        Self { levels: levels & !edges, edges, deadline, reflected: 0, progress: Progress::Waiting }
    }

    /// The control word to send. After the end, in time or not, it is the levels alone.
    pub fn poll_control(&self) -> u16 {
        let raised = self.reflected == 1 && self.progress == Progress::Waiting;
        if raised { self.levels | self.edges } else { self.levels }
    }

    /// Takes a cycle's control word status.
    pub fn handle_status(&mut self, status: u16, now: Instant) -> Progress {
        if self.progress == Progress::Waiting {
            self.reflected += u8::from(status == self.poll_control());
            if self.reflected == if self.edges == 0 { 1 } else { 3 } {
                self.progress = Progress::Done;
            } else if now >= self.deadline {
                self.progress = Progress::TimedOut;
            }
        }
        self.progress
    }
}
