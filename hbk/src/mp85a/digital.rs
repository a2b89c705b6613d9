//! Digital inputs and outputs.

use hbk_od::mp85a::{self as od, Input, IoState, Output, OutputLogic, SetBit, Switch, VirtualInputs};

use super::{Channel, Mp85a, OutputFunction, item};
use crate::{Error, Result};

/// What a digital input can do.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputFunction {
    /// Starts a process as it rises, and ends it as it falls.
    StartStop,
    /// Balances a channel's zero.
    Zero(Channel),
    /// Switches a channel's shunt.
    Shunt(Channel),
    /// Runs a channel's transducer test.
    TransducerTest(Channel),
    /// Gives bit 0 to 4 of the number of the parameter set to load.
    ParameterSetBit(u8),
    /// Clears the statistics of the current parameter set.
    ClearStatistics,
    /// Clears the statistics of all parameter sets.
    ClearAllStatistics,
    /// Saves the statistics to flash.
    SaveStatistics,
    /// Carries the contact of switch 1 to 5 under test (-S variants).
    Switch(u8),
}

impl Mp85a {
    /// Gives a function to digital input 1 to 5, or with `None` to no input.
    pub fn assign_input(&self, function: InputFunction, input: Option<u8>) -> Result<()> {
        let input =
            input.map_or(Ok(Input::None), |number| numbered(Input::new, number, "input", "1 to 5"))?;
        let object = match function {
            InputFunction::StartStop => od::input_start_stop(),
            InputFunction::Zero(channel) => od::input_zero(channel),
            InputFunction::Shunt(channel) => od::input_shunt(channel),
            InputFunction::TransducerTest(channel) => od::input_transducer_test(channel),
            InputFunction::ParameterSetBit(bit) => {
                od::input_parameter_set_bit(numbered(SetBit::new, bit, "parameter set bit", "0 to 4")?)
            }
            InputFunction::ClearStatistics => od::input_clear_statistics(),
            InputFunction::ClearAllStatistics => od::input_clear_all_statistics(),
            InputFunction::SaveStatistics => od::input_save_statistics(),
            InputFunction::Switch(number) => {
                self.require_easyswitch("a switch test")?;
                od::input_switch(numbered(Switch::new, number, "switch", "1 to 5")?)
            }
        };
        self.write(object, input)
    }

    /// Says what switches digital output 1 to 8, and whether it is inverted.
    pub fn assign_output(&self, output: u8, function: OutputFunction, inverted: bool) -> Result<()> {
        let output = numbered(Output::new, output, "output", "1 to 8")?;
        let logic = if inverted { OutputLogic::Negative } else { OutputLogic::Positive };
        self.write_all([item(od::output_function(output), function), item(od::output_logic(output), logic)])
    }

    /// Switches the outputs whose function is [`OutputFunction::DataBit0`] to `DataBit7`.
    pub fn set_data_bits(&self, bits: u8) -> Result<()> {
        self.write(od::io_data_word(), bits.into())
    }

    /// Sets virtual input 2 to 5, which stands in for a terminal that the DP variants lack.
    pub fn set_virtual_input(&self, input: u8, high: bool) -> Result<()> {
        let flag =
            |input: u8| (2..=5).contains(&input).then(|| VirtualInputs::from_bits_retain(1 << (input - 2)));
        let flag = numbered(flag, input, "virtual input", "2 to 5")?;
        self.device().exclusive(|| {
            let mut inputs = self.read(od::io_virtual_inputs())?;
            inputs.set(flag, high);
            self.write(od::io_virtual_inputs(), inputs)
        })
    }

    /// The levels of all digital inputs and outputs.
    pub fn io_state(&self) -> Result<IoState> {
        self.read(od::io_state())
    }
}

fn numbered<T>(new: impl Fn(u8) -> Option<T>, number: u8, what: &str, valid: &str) -> Result<T> {
    new(number).ok_or_else(|| Error::invalid(format_args!("there is no {what} {number}; valid: {valid}")))
}
