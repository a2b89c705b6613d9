//! Zero, tare, shunt, peak memories and parameter sets, and the inputs and outputs that do the same.

use std::time::Duration;

use hbk_od::mp60::{Clear, Control, Input, Output, OutputMode};

use super::{Mp60, OutputFunction, ParameterSet, item, objects as od, one_of_four};
use crate::{Error, Result};

/// What a digital input can do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum RemoteFunction {
    /// A rising edge zeroes.
    Zero,
    /// A rising edge tares.
    Tare,
    /// Switches the shunt on.
    Shunt,
    /// The maximum memory follows the signal.
    FollowMaximum,
    /// The minimum memory follows the signal.
    FollowMinimum,
    /// Freezes the maximum memory.
    HoldMaximum,
    /// Freezes the minimum memory.
    HoldMinimum,
    /// The low bit of the parameter set's number.
    SetBit0,
    /// The high bit of the parameter set's number.
    SetBit1,
}

impl Mp60 {
    /// Balances the zero, so that gross shows the zero reference. In a pulse range the count starts anew.
    pub fn zero(&self) -> Result<()> {
        self.profibus()?.map_or_else(|| self.write(od::zero(), 1), |bus| bus.pulse(Control::ZERO))
    }

    /// Tares, so that net shows 0.
    pub fn tare(&self) -> Result<()> {
        self.profibus()?.map_or_else(|| self.write(od::tare(), 1), |bus| bus.pulse(Control::TARE))
    }

    /// Switches the transducer's calibration shunt. It goes off by itself after about three minutes.
    pub fn set_shunt(&self, on: bool) -> Result<()> {
        match self.profibus()? {
            Some(bus) => bus.set(Control::SHUNT, if on { Control::SHUNT } else { Control::empty() }),
            None => self.write(od::shunt(), on.into()),
        }
    }

    /// Clears both peak memories to the present value.
    pub fn clear_peaks(&self) -> Result<()> {
        match self.profibus()? {
            Some(bus) => bus.pulse(Control::CLEAR_MAXIMUM | Control::CLEAR_MINIMUM),
            None => self
                .write_all([od::clear_maximum(), od::clear_minimum()].map(|clear| item(clear, Clear::Once))),
        }
    }

    /// Freezes or releases both peak memories.
    pub fn hold_peaks(&self, hold: bool) -> Result<()> {
        let both = Control::HOLD_MAXIMUM | Control::HOLD_MINIMUM;
        match self.profibus()? {
            Some(bus) => bus.set(both, if hold { both } else { Control::empty() }),
            None => self
                .write_all([od::hold_maximum(), od::hold_minimum()].map(|object| item(object, hold.into()))),
        }
    }

    /// Loads a parameter set, which drops changes that were not saved, and waits until it is the active
    /// one. PROFIBUS cannot load the factory set, or reload the active one.
    pub fn load_parameter_set(&self, set: ParameterSet, timeout: Duration) -> Result<()> {
        match (self.profibus()?, set.selection()) {
            (Some(bus), Some(bits)) => {
                bus.status_word()?;
                bus.set(Control::PARAMETER_SET, Control::from_bits_retain(u16::from(bits) << 8))?;
            }
            (Some(_), None) => {
                return Err(Error::unsupported("PROFIBUS selects only the parameter sets 1 to 4"));
            }
            (None, _) => self.write(od::parameter_set(), set)?,
        }
        let is_active = || Ok((self.current_parameter_set()? == set).then_some(()));
        self.device().wait_for("the parameter set to become active", timeout, is_active)
    }

    /// Saves the settings as one of the four parameter sets.
    pub fn save_parameter_set(&self, set: ParameterSet) -> Result<()> {
        self.write(od::save_parameter_set(), set)
    }

    /// The active parameter set.
    pub fn current_parameter_set(&self) -> Result<ParameterSet> {
        match self.profibus()? {
            Some(bus) => Ok(bus.status_word()?.parameter_set()),
            None => self.read(od::parameter_set()),
        }
    }

    /// Gives a function to input 1 to 4, or to none.
    pub fn assign_input(&self, function: RemoteFunction, input: Option<u8>) -> Result<()> {
        let inputs = [Input::Input1, Input::Input2, Input::Input3, Input::Input4];
        let input = input.map_or(Ok(Input::None), |number| one_of_four(inputs, "input", number))?;
        let object = match function {
            RemoteFunction::Zero => od::remote_zero(),
            RemoteFunction::Tare => od::remote_tare(),
            RemoteFunction::Shunt => od::remote_shunt(),
            RemoteFunction::FollowMaximum => od::remote_follow_maximum(),
            RemoteFunction::FollowMinimum => od::remote_follow_minimum(),
            RemoteFunction::HoldMaximum => od::remote_hold_maximum(),
            RemoteFunction::HoldMinimum => od::remote_hold_minimum(),
            RemoteFunction::SetBit0 => od::remote_set_bit0(),
            RemoteFunction::SetBit1 => od::remote_set_bit1(),
        };
        self.write(object, input)
    }

    /// Says what output 1 to 4 shows.
    pub fn assign_output(&self, output: u8, function: OutputFunction, inverted: bool) -> Result<()> {
        let output = one_of_four(Output::ALL, "output", output)?;
        if !function.suits(output) {
            return Err(Error::invalid(format_args!("output {} cannot show {function}", output.number())));
        }
        let mode = if inverted { OutputMode::Inverted } else { OutputMode::Normal };
        self.write_all([item(od::output_function(output), function), item(od::output_mode(output), mode)])
    }
}
