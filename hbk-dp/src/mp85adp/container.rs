//! The container: the workpiece name through cyclic data, a character at a time (manual 14.5).
//!
//! | Step | Query (module 234) | Answer (module 8) |
//! |---|---|---|
//! | Rest | `0 0 0 0 0` | `0 0 0 0 0` |
//! | Write | `129 position character 0 0` | the same |
//! | Read | `65 position 0 0 0` | `65 position character 0 0` |
//! | Release | `1`, the rest as before | `1 0 0 0 0` |

use core::time::Duration;

use hbk_od::mp85a::workpiece_name;
use hbk_od::{Instant, MAX_TEXT_LEN, ObjectServer, Text};

const READ: u8 = 0x40;
const WRITE: u8 = 0x80;
const NAME: u8 = 1;
const READ_NAME: u8 = NAME | READ;
const WRITE_NAME: u8 = NAME | WRITE;
/// Positions run from 0 to 58.
const MAX_NAME_LEN: usize = 59;

/// The five bytes of a query or an answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Container(pub [u8; 5]);

impl Container {
    /// No request.
    pub const REST: Self = Self([0; 5]);

    /// The query for one character of the workpiece name.
    pub const fn read_character(position: u8) -> Self {
        Self([READ_NAME, position, 0, 0, 0])
    }

    /// The query that sets one character of the workpiece name, and ends the name after it.
    pub const fn write_character(position: u8, character: u8) -> Self {
        Self([WRITE_NAME, position, character, 0, 0])
    }

    /// The function code, from 1 to 63; 0 is none.
    pub const fn function(self) -> u8 {
        self.0[0] & !(READ | WRITE)
    }

    /// Whether the read or the write bit is set.
    pub const fn is_request(self) -> bool {
        self.0[0] & (READ | WRITE) != 0
    }

    /// The same query with both request bits cleared.
    pub const fn released(mut self) -> Self {
        self.0[0] = self.function();
        self
    }
}

/// The device's side of the container.
#[derive(Debug, Clone, Default)]
pub struct ContainerServer {
    last_query: Container,
    answer: Container,
}

impl ContainerServer {
    /// Takes one cycle's query, and carries it out on `device` if a request bit has risen. What is
    /// unknown or refused is not confirmed.
    pub fn handle_query(&mut self, query: Container, device: &mut dyn ObjectServer) {
        let risen = query.0[0] & !core::mem::replace(&mut self.last_query, query).0[0] & (READ | WRITE) != 0;
        let answer = match query.0 {
            [function @ (0 | NAME), ..] => Some(Container([function, 0, 0, 0, 0])),
            [READ_NAME | WRITE_NAME, ..] if risen => access_name(query, device),
            _ => None,
        };
        self.answer = answer.unwrap_or(self.answer);
    }

    /// The answer for the inputs.
    pub const fn answer(&self) -> Container {
        self.answer
    }
}

fn access_name(query: Container, device: &mut dyn ObjectServer) -> Option<Container> {
    let [function, position, character, ..] = query.0;
    let (address, place) = (workpiece_name().address(), usize::from(position));
    let mut name = [0; MAX_TEXT_LEN];
    let length = device.read(address, 0, &mut name).ok().filter(|_| place < MAX_NAME_LEN)?;
    if function == READ_NAME {
        return Some(Container([function, position, *name.get(place)?, 0, 0]));
    }
    *name.get_mut(place).filter(|_| place <= length)? = character;
    device.write(address, name.get(..place + usize::from(character != 0))?).ok().map(|()| query)
}

/// A transfer through the container has failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ContainerError {
    /// Nothing was sent.
    #[error("a workpiece name has at most 59 Latin-1 characters")]
    InvalidName,
    /// Nothing was sent.
    #[error("the container is busy with another transfer")]
    Busy,
    /// After a write, the device may hold the name up to this position.
    #[error("the device did not confirm position {0} of the workpiece name in time")]
    Timeout(u8),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Step {
    Idle,
    /// An answer that is left over from an earlier transfer must go before it can be mistaken.
    Opening,
    Asking,
    Releasing,
    Closing,
}

/// The PLC's side of the container.
///
/// Begin with [`start_write`](Self::start_write) or [`start_read`](Self::start_read). Then, once in
/// every cycle, give [`step`](Self::step) the answer from the inputs and put its query into the
/// outputs, until [`poll_result`](Self::poll_result) gives something.
///
/// ```
/// use core::time::Duration;
/// use hbk_dp::mp85adp::{Container, ContainerClient};
/// use hbk_od::Instant;
///
/// let mut client = ContainerClient::new(Duration::from_millis(500));
/// client.start_write(Instant::ZERO, "AB")?;
/// assert_eq!(client.step(Instant::ZERO, Container::REST), Container([129, 0, b'A', 0, 0]));
/// # Ok::<(), hbk_dp::mp85adp::ContainerError>(())
/// ```
#[derive(Debug, Clone)]
pub struct ContainerClient {
    timeout: Duration,
    step: Step,
    deadline: Instant,
    writing: bool,
    /// With zeros after its end.
    name: [u8; MAX_NAME_LEN],
    position: u8,
    result: Option<Result<(), ContainerError>>,
}

impl ContainerClient {
    /// `timeout` is how long the device may take over each single answer.
    pub const fn new(timeout: Duration) -> Self {
        let (step, name) = (Step::Idle, [0; MAX_NAME_LEN]);
        Self { timeout, step, deadline: Instant::ZERO, writing: false, name, position: 0, result: None }
    }

    /// Begins to write the workpiece name.
    pub fn start_write(&mut self, now: Instant, name: &str) -> Result<(), ContainerError> {
        let mut bytes = [0; MAX_NAME_LEN];
        hbk_od::Value::text(name)
            .encode(&mut bytes)
            .filter(|bytes| !bytes.contains(&0))
            .ok_or(ContainerError::InvalidName)?;
        self.start(now, true, bytes)
    }

    /// Begins to read the workpiece name.
    pub fn start_read(&mut self, now: Instant) -> Result<(), ContainerError> {
        self.start(now, false, [0; MAX_NAME_LEN])
    }

    /// Whether a transfer is under way.
    pub fn is_busy(&self) -> bool {
        self.step != Step::Idle
    }

    /// Takes this cycle's answer, and gives the next query.
    pub fn step(&mut self, now: Instant, answer: Container) -> Container {
        if let Some(next) = self.step_after(answer) {
            (self.step, self.deadline) = (next, now + self.timeout);
        } else if self.is_busy() && now >= self.deadline {
            (self.step, self.result) = (Step::Idle, Some(Err(ContainerError::Timeout(self.position))));
        }
        match self.step {
            Step::Asking => self.request(),
            Step::Releasing => self.request().released(),
            Step::Idle | Step::Opening | Step::Closing => Container::REST,
        }
    }

    /// The end of the transfer, once: the name that was read or written.
    pub fn poll_result(&mut self) -> Option<Result<Text<'_>, ContainerError>> {
        Some(self.result.take()?.map(|()| Text::from_wire(&self.name)))
    }

    fn start(&mut self, now: Instant, writing: bool, name: [u8; MAX_NAME_LEN]) -> Result<(), ContainerError> {
        if self.is_busy() {
            return Err(ContainerError::Busy);
        }
        *self = Self {
            step: Step::Opening,
            deadline: now + self.timeout,
            writing,
            name,
            ..Self::new(self.timeout)
        };
        Ok(())
    }

    fn character(&self, position: u8) -> Option<u8> {
        self.name.get(usize::from(position)).copied()
    }

    fn request(&self) -> Container {
        match self.character(self.position).filter(|_| self.writing) {
            Some(character) => Container::write_character(self.position, character),
            None => Container::read_character(self.position),
        }
    }

    fn step_after(&mut self, answer: Container) -> Option<Step> {
        match (self.step, answer.0) {
            (Step::Opening, [0, ..]) => Some(Step::Asking),
            (Step::Asking, [READ_NAME, position, character, ..])
                if !self.writing && position == self.position =>
            {
                *self.name.get_mut(usize::from(position))? = character;
                Some(Step::Releasing)
            }
            (Step::Asking, _) if answer == self.request() => Some(Step::Releasing),
            (Step::Releasing, [NAME, ..]) => {
                // A read ends on the zero; a write ends before it, because the device appends it.
                let more =
                    self.character(self.position + u8::from(self.writing)).is_some_and(|next| next != 0)
                        && usize::from(self.position) + 1 < MAX_NAME_LEN;
                self.position += u8::from(more);
                Some(if more { Step::Asking } else { Step::Closing })
            }
            (Step::Closing, [0, ..]) => {
                self.result = Some(Ok(()));
                Some(Step::Idle)
            }
            _ => None,
        }
    }
}
