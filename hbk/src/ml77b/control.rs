//! Commands through the control words, each confirmed by the handshake (manual 9.1.5).

use std::time::Duration;

use hbk_dp::image::Direction;
use hbk_dp::ml77b::{Handshake, Kind, Module, Progress};
use hbk_od::Instant;
use hbk_od::ml77b::DeviceControl;

use super::{ChannelControl, Item, Ml77b, Point, locate};
use crate::{Error, ErrorKind, Result};

/// Who is to carry out a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// Every amplifier that has the command enabled, through the device control word.
    Rack,
    /// One slot's subchannel, through its own control word.
    Channel(u8, u8),
}

impl Target {
    fn point(self, item: Item) -> Point {
        match self {
            Self::Rack => Point::device(item),
            Self::Channel(slot, subchannel) => Point::new(slot, subchannel, item),
        }
    }

    /// The same commands in this target's word.
    fn bits(self, commands: ChannelControl) -> u16 {
        if self == Self::Rack { DeviceControl::from(commands).bits() } else { commands.bits() }
    }
}

const EDGES: ChannelControl = ChannelControl::TARE
    .union(ChannelControl::ZERO)
    .union(ChannelControl::CLEAR_PEAK1)
    .union(ChannelControl::CLEAR_PEAK2);

/// Each call returns when the rack has carried the command out, and needs `control` and `control_status`
/// of its target in the layout. After a timeout or a restart of the rack, the command may or may not have
/// been carried out; it is never given again.
impl Ml77b {
    /// Tares, zeroes or clears peak memories, once.
    pub fn trigger(&self, target: Target, commands: ChannelControl, timeout: Duration) -> Result<()> {
        if commands.is_empty() || !EDGES.contains(commands) {
            return Err(Error::invalid("only taring, zeroing and clearing a peak memory are triggered"));
        }
        self.require_enabled(target, commands)?;
        self.handshake(target, |word| word, target.bits(commands), timeout)
    }

    /// Switches holding or following a peak, automatic calibration or the calibration signal. They stay
    /// so until they are switched again or the connection ends.
    pub fn switch(
        &self,
        target: Target,
        functions: ChannelControl,
        on: bool,
        timeout: Duration,
    ) -> Result<()> {
        if functions.is_empty() || functions.intersects(EDGES | ChannelControl::PARAMETER_SET) {
            return Err(Error::invalid("only holding, following and the two calibration bits are switched"));
        }
        self.require_enabled(target, functions)?;
        let bits = target.bits(functions);
        self.handshake(target, |word| if on { word | bits } else { word & !bits }, 0, timeout)
    }

    /// Selects parameter set 1 to 16 in 1-channel modules. The rack acts on a change of the word, which
    /// starts at set 1, so check the channel's status if you select set 1 first.
    pub fn select_parameter_set(&self, target: Target, set: u8, timeout: Duration) -> Result<()> {
        if !(1..=16).contains(&set) {
            return Err(Error::invalid(format_args!("a parameter set is from 1 to 16, not {set}")));
        }
        self.require_enabled(target, ChannelControl::PARAMETER_SET)?;
        let (mask, bits) = (ChannelControl::PARAMETER_SET.bits(), u16::from(set - 1) << 8);
        self.handshake(target, |word| word & !mask | bits, 0, timeout)
    }

    /// Gives the program in a 32-channel module its 16 control bits.
    pub fn set_user_word(&self, slot: u8, word: u16, timeout: Duration) -> Result<()> {
        if self.layout.module(slot).map(Module::kind) != Some(Kind::ThirtyTwoChannel) {
            return Err(Error::unsupported(format_args!(
                "`modules=` has no 32-channel module in slot {slot}"
            )));
        }
        self.handshake(Target::Channel(slot, 1), |_| word, 0, timeout)
    }

    /// Starts the rack's printout.
    pub fn print(&self, timeout: Duration) -> Result<()> {
        self.handshake(Target::Rack, |word| word, DeviceControl::PRINT.bits(), timeout)
    }

    /// The rack reflects a bit that is not enabled too, so that would pass for a success.
    fn require_enabled(&self, target: Target, commands: ChannelControl) -> Result<()> {
        let obeys = |module: &Module| {
            module.kind() != Kind::ThirtyTwoChannel
                && ChannelControl::from_bits_retain(module.obeyed()).contains(commands)
        };
        let enabled = match target {
            Target::Rack => self.layout.modules().iter().any(obeys),
            Target::Channel(slot, _) => self.layout.module(slot).is_some_and(obeys),
        };
        enabled.then_some(()).ok_or_else(|| {
            let names =
                ChannelControl::SYMBOLS.iter().filter(|flag| flag.value() & i64::from(commands.bits()) != 0);
            let names: Vec<_> = names.map(|flag| flag.label()).collect();
            Error::unsupported(format_args!("`modules=` does not enable {} there", names.join(" and ")))
        })
    }

    fn handshake(
        &self,
        target: Target,
        levels: impl FnOnce(u16) -> u16,
        edges: u16,
        timeout: Duration,
    ) -> Result<()> {
        let (control, echo) = (target.point(Item::Control), target.point(Item::ControlStatus));
        locate(&self.layout, control, Direction::Output)?;
        locate(&self.layout, echo, Direction::Input)?;
        let now = || Ok::<_, Error>(Instant::ZERO + self.device.elapsed()?);
        self.device.exclusive(|| {
            let sent = self.cyclic.outputs()?.and_then(|outputs| self.layout.read(control, &outputs).ok());
            let levels = levels(sent.unwrap_or(0.0) as u16) & !edges;
            let mut handshake = Handshake::new(levels, edges, now()? + timeout);
            let mut written = None;
            let mut run = || loop {
                // A restart drops the outputs. Writing the same word again would be a second rising edge.
                let word = handshake.poll_control();
                if written.replace(word) != Some(word) {
                    self.write(&[(control, word.into())])?;
                }
                let status = self.read()?.value(echo)? as u16;
                if self.cyclic.outputs()?.is_none() {
                    let message =
                        "the rack left data exchange; the command may or may not have been carried out";
                    return Err(Error::new(ErrorKind::Link, message));
                }
                match handshake.handle_status(status, now()?) {
                    Progress::Waiting => self.device.pause(Duration::from_millis(1))?,
                    Progress::Done => return Ok(()),
                    Progress::TimedOut => {
                        let message = format_args!("the rack did not reflect {control} within {timeout:?}");
                        return Err(Error::new(ErrorKind::Timeout, message));
                    }
                }
            };
            let outcome = run();
            // An edge bit that stayed set could act later, when nobody expects it.
            if outcome.is_err() && self.cyclic.outputs().is_ok_and(|outputs| outputs.is_some()) {
                let _already_failed = self.write(&[(control, levels.into())]);
            }
            outcome
        })
    }
}
