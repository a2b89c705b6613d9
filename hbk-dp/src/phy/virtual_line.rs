//! A master and a slave joined in virtual time, by a line that fails on demand.

use hbk_od::Instant;

use crate::image::Direction;
use crate::wire::Encoded;
use crate::{DpDevice, Master, Slave};

/// What the line does to one telegram.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Injection<'a> {
    /// Delivers it.
    None,
    /// Loses it.
    Lose,
    /// Inverts one bit, counted from the lowest of the first byte and round again.
    FlipBit(usize),
    /// Delivers these bytes in front of it.
    Prefix(&'a [u8]),
    /// Delivers these bytes in its place.
    Replace(&'a [u8]),
    /// Holds it back until the next telegram goes the same way.
    Delay,
}

/// A [`Master`] and a [`Slave`] on one line, in virtual time.
///
/// ```
/// use hbk_dp::phy::VirtualLine;
/// use hbk_dp::{DpDevice, Master, MasterSettings, Payload, Rejected, Slave, SlaveSetup};
/// use hbk_od::Instant;
///
/// /// One byte in, which is always 42.
/// struct Constant;
///
/// impl DpDevice for Constant {
///     fn ident(&self) -> u16 { 0x1234 }
///     fn handle_parameters(&mut self, _: &[u8]) -> Result<(), Rejected> { Ok(()) }
///     fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected> {
///         if identifiers == [0x10] { Ok(()) } else { Err(Rejected("there is one input byte")) }
///     }
///     fn default_configuration(&self) -> Payload { Payload::from_iter([0x10]) }
///     fn handle_outputs(&mut self, _: &[u8]) {}
///     fn handle_clear(&mut self) {}
///     fn poll_inputs(&mut self, inputs: &mut [u8]) { inputs.fill(42) }
/// }
///
/// let mut master = Master::new(Instant::ZERO, MasterSettings::new(3))?;
/// master.configure(&SlaveSetup::new(0x1234, Payload::new(), Constant.default_configuration()))?;
/// let mut line = VirtualLine::new(master, Slave::new(3));
/// while line.master.inputs().is_none() {
///     line.step(&mut Constant);
/// }
/// assert_eq!(line.master.inputs(), Some(&[42][..]));
/// # Ok::<(), hbk_dp::UsageError>(())
/// ```
#[derive(Debug, Clone)]
pub struct VirtualLine {
    /// One end.
    pub master: Master,
    /// The other. Put a new one here to restart it.
    pub slave: Slave,
    now: Instant,
    late_request: Option<Encoded>,
    late_reply: Option<Encoded>,
}

impl VirtualLine {
    /// Joins the two at time zero.
    pub const fn new(master: Master, slave: Slave) -> Self {
        Self { master, slave, now: Instant::ZERO, late_request: None, late_reply: None }
    }

    /// The line's time.
    pub const fn now(&self) -> Instant {
        self.now
    }

    /// Goes on to the master's next deadline, and carries its request and the reply.
    pub fn step(&mut self, device: &mut dyn DpDevice) {
        self.step_with(device, |_, _| Injection::None);
    }

    /// As [`step`](Self::step), but `inject` sees each telegram and decides its fate. A request goes
    /// in the direction [`Direction::Output`].
    pub fn step_with<'a>(
        &mut self,
        device: &mut dyn DpDevice,
        mut inject: impl FnMut(Direction, &[u8]) -> Injection<'a>,
    ) {
        self.now = self.master.poll_deadline().map_or(self.now, |deadline| deadline.max(self.now));
        let Self { master, slave, now, late_request, late_reply } = self;
        if let Some(request) = master.poll_transmit(*now) {
            let injection = inject(Direction::Output, &request);
            carry(request, injection, late_request, |bytes| slave.handle_bytes(*now, bytes));
        }
        while let Some(reply) = slave.poll_transmit(*now, device) {
            let injection = inject(Direction::Input, &reply);
            carry(reply, injection, late_reply, |bytes| master.handle_bytes(*now, bytes));
        }
    }
}

fn carry(
    telegram: Encoded,
    injection: Injection<'_>,
    late: &mut Option<Encoded>,
    mut deliver: impl FnMut(&[u8]),
) {
    if let Some(earlier) = late.take() {
        deliver(&earlier);
    }
    match injection {
        Injection::None => deliver(&telegram),
        Injection::Lose => {}
        Injection::FlipBit(bit) => {
            let target = bit / 8 % telegram.len();
            for (position, byte) in telegram.iter().enumerate() {
                deliver(&[byte ^ u8::from(position == target) << (bit % 8)]);
            }
        }
        Injection::Prefix(bytes) => [bytes, &telegram].into_iter().for_each(deliver),
        Injection::Replace(bytes) => deliver(bytes),
        Injection::Delay => *late = Some(telegram),
    }
}
