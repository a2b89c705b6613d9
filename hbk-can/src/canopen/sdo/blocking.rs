//! An SDO client that waits for its answers.

use core::time::Duration;

use embedded_can::nb::Can;
use hbk_od::{Address, DataType, Failure, Instant, ObjectClient};

use super::{Client, Multiplexer, SHORT_CUTS};
use crate::Frame;
use crate::canopen::{NodeId, after, copy};

/// Frames that are discarded before a request, at most, so that a busy bus cannot hold it up.
const LONGEST_BACKLOG: u32 = 1 << 16;

/// A bus and a clock, for [`BlockingClient`]. [`Polled`] makes one from any `embedded-can` driver.
pub trait Channel {
    /// The bus's own error.
    type Error;

    /// The time.
    fn now(&mut self) -> Instant;

    /// Queues a frame, or fails with [`Failure::Timeout`] at `deadline`.
    fn send(&mut self, frame: &Frame, deadline: Instant) -> Result<(), Failure<Self::Error>>;

    /// The next frame. It may wait until `deadline` or return `None` sooner; a deadline that has
    /// passed asks only for what is already there.
    fn receive(&mut self, deadline: Instant) -> Result<Option<Frame>, Failure<Self::Error>>;
}

/// An `embedded-can` driver and a function that tells the time. It waits by polling.
#[derive(Debug)]
pub struct Polled<C, K> {
    can: C,
    clock: K,
}

impl<C: Can, K: FnMut() -> Instant> Polled<C, K> {
    /// Joins the two.
    pub const fn new(can: C, clock: K) -> Self {
        Self { can, clock }
    }

    /// The driver, for other traffic between transfers.
    pub const fn can_mut(&mut self) -> &mut C {
        &mut self.can
    }

    /// Gives the driver back.
    pub fn into_can(self) -> C {
        self.can
    }
}

impl<C: Can, K: FnMut() -> Instant> Channel for Polled<C, K> {
    type Error = C::Error;

    #[inline]
    fn now(&mut self) -> Instant {
        (self.clock)()
    }

    #[inline]
    fn send(&mut self, frame: &Frame, deadline: Instant) -> Result<(), Failure<C::Error>> {
        let Some(frame) = &mut frame.to_embedded::<C::Frame>() else {
            return Err(Failure::Invalid("the driver cannot send the frame"));
        };
        loop {
            match self.can.transmit(frame) {
                Ok(None) => return Ok(()),
                // Ours took the mailbox of a less urgent frame, which must not be lost.
                Ok(Some(displaced)) => *frame = displaced,
                Err(nb::Error::WouldBlock) => {}
                Err(nb::Error::Other(error)) => return Err(Failure::Link(error)),
            }
            if self.now() >= deadline {
                return Err(Failure::Timeout);
            }
        }
    }

    #[inline]
    fn receive(&mut self, _: Instant) -> Result<Option<Frame>, Failure<C::Error>> {
        match self.can.receive() {
            Ok(frame) => Ok(Frame::from_embedded(&frame)),
            Err(nb::Error::WouldBlock) => Ok(None),
            Err(nb::Error::Other(error)) => Err(Failure::Link(error)),
        }
    }
}

/// An [`ObjectClient`] for one node, without a heap. Frames of other services that arrive during a
/// transfer are dropped; to keep them, take them out in your own [`Channel`].
///
/// ```
/// use core::time::Duration;
/// use hbk_can::canopen::NodeId;
/// use hbk_can::canopen::sdo::{BlockingClient, Polled};
/// use hbk_od::mp85a::{self, Channel};
/// use hbk_od::{Instant, TypedClient};
///
/// fn force(can: impl embedded_can::nb::Can, clock: fn() -> Instant) -> Option<f32> {
///     let sdo = BlockingClient::new(Polled::new(can, clock), NodeId::new(3)?, Duration::from_millis(100));
///     TypedClient::new(sdo).read(mp85a::gross(Channel::Y)).ok()
/// }
/// ```
#[derive(Debug)]
#[repr(C)] // The client first, so that a large driver does not push it out of short reach.
pub struct BlockingClient<C> {
    client: Client,
    channel: C,
}

impl<C: Channel> BlockingClient<C> {
    /// A client that waits up to `timeout` for each reply of `node`.
    pub fn new(channel: C, node: NodeId, timeout: Duration) -> Self {
        Self { channel, client: Client::new(node, timeout) }
    }

    /// The state machine, for its settings.
    pub const fn client_mut(&mut self) -> &mut Client {
        &mut self.client
    }

    /// The channel.
    pub const fn channel_mut(&mut self) -> &mut C {
        &mut self.channel
    }

    /// Gives the channel back.
    pub fn into_channel(self) -> C {
        self.channel
    }

    /// Reads an object of at most `limit` bytes piece by piece, and returns its length. The pieces
    /// count only if it succeeds.
    pub fn read_streaming(
        &mut self,
        address: Address,
        data_type: DataType,
        limit: usize,
        mut sink: impl FnMut(&[u8]),
    ) -> Result<usize, Failure<C::Error>> {
        self.client.start_upload(multiplexer(address)?, data_type, limit);
        self.run(&[], &mut sink)
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn run(&mut self, data: &[u8], sink: &mut dyn FnMut(&[u8])) -> Result<usize, Failure<C::Error>> {
        let outcome = self.exchange(data, sink);
        if outcome.is_err() {
            self.client.cancel();
            let now = self.channel.now();
            // After a link failure there is nobody to tell. The first failure is the one to report.
            if let Some(abort) = self.client.poll_transmit(now, data)
                && !matches!(outcome, Err(Failure::Link(_)))
            {
                let _ = self.channel.send(&abort, after(now, 10_000));
            }
        }
        outcome
    }

    #[cfg_attr(target_os = "none", inline)]
    #[cfg_attr(not(target_os = "none"), inline(always))]
    fn exchange(&mut self, data: &[u8], sink: &mut dyn FnMut(&[u8])) -> Result<usize, Failure<C::Error>> {
        // What came before the request cannot be its answer. A broken link shows again below.
        for _ in 0..LONGEST_BACKLOG {
            if !matches!(self.channel.receive(Instant::ZERO), Ok(Some(_))) {
                break;
            }
        }
        loop {
            // A PC's clock takes longer to read than all the rest, and a finished transfer needs none.
            let finished = SHORT_CUTS && self.client.is_idle();
            let now = if finished { Instant::ZERO } else { self.channel.now() };
            if let Some(outcome) = self.client.poll_outcome(now) {
                return outcome.map_err(|failure| failure.map_link(|never| match never {}));
            }
            let request = self.client.poll_transmit(now, data);
            let deadline = self.client.deadline;
            if let Some(request) = &request {
                self.channel.send(request, deadline)?;
            }
            match self.channel.receive(deadline) {
                Ok(Some(ref frame)) => {
                    if let Some(piece) = self.client.take_frame(frame) {
                        sink(piece);
                    }
                }
                Ok(None) => {}
                Err(failure) => return Err(failure),
            }
        }
    }
}

#[inline]
fn multiplexer<L>(address: Address) -> Result<Multiplexer, Failure<L>> {
    let (index, sub) =
        address.as_index().ok_or(Failure::Unreachable("CANopen needs an index and sub-index"))?;
    Ok(Multiplexer::new(index, sub))
}

impl<C: Channel> ObjectClient for BlockingClient<C> {
    type LinkError = C::Error;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<C::Error>> {
        let mut filled = 0;
        self.read_streaming(address, data_type, buffer.len(), |piece| {
            let rest = buffer.get_mut(filled..).unwrap_or(&mut []);
            match (rest.first_chunk_mut::<7>(), piece.first_chunk()) {
                // A whole segment at once is faster, but firmware is better off without the code.
                (Some(target), Some(full)) if cfg!(not(target_os = "none")) => *target = *full,
                _ => copy(rest, piece),
            }
            filled += piece.len();
        })
    }

    fn write(&mut self, address: Address, _: DataType, data: &[u8]) -> Result<(), Failure<C::Error>> {
        self.client.start_download(multiplexer(address)?, data.len());
        self.run(data, &mut |_| {}).map(drop)
    }
}
