//! Digital inputs and outputs, and the control word (manual 14.4, 16.2.19 to 16.2.21).

use super::common::EASYSWITCH;
use super::records::{channel_slot, control_slot, output_slot};
use super::{Channel, Mp85a, Output, SetBit, Switch};
use crate::Model;
use crate::macros::{codes, flags, objects};

objects! {
    Mp85a, Digital, "Digital inputs and outputs";

    /// What switches the output.
    output_function(output: Output) = "output{}.function" @ 0x2310:0, OutputFunction, rw, factory(200),
        dpv1(output_slot, 0x10);
    /// Whether the output is inverted.
    output_logic(output: Output) = "output{}.logic" @ 0x2311:0, OutputLogic, rw, factory(135),
        dpv1(output_slot, 0x11);
    /// Bits 0 to 7 switch the outputs whose function is `data_bit0` to `data_bit7`.
    io_data_word = "io.data_word" @ 0x2320:0, u16, rw, state, dpv1(control_slot, 0x20);
    /// The levels of all outputs and inputs.
    io_state = "io.state" @ 0x2321:0, IoState, ro, pdo, dpv1(control_slot, 0x21);
    /// The levels of inputs 2 to 5, for which the DP variants have no terminals.
    io_virtual_inputs = "io.virtual_inputs" @ 0x2322:0, VirtualInputs, rw, state,
        only(&[Model::Mp85aS, Model::Mp85aDp, Model::Mp85aDpS]), dpv1(control_slot, 0x22);
    /// The control bits of a PLC. The receive PDO carries the lowest byte.
    control_word = "control_word" @ 0x2630:0, ControlWord, rw, pdo, command;

    /// The input that balances the zero.
    input_zero(channel: Channel) = "input.zero.{}" @ 0x2326:1, Input, rw, factory(100),
        dpv1(channel_slot, 0x96);
    /// The input that switches the shunt.
    input_shunt(channel: Channel) = "input.shunt.{}" @ 0x2329:1, Input, rw, factory(100),
        dpv1(channel_slot, 0x99);
    /// The input that starts and ends a process.
    input_start_stop = "input.start_stop" @ 0x232A:0, Input, rw, factory(100), dpv1(control_slot, 0x2A);
    /// The input that runs the transducer test.
    input_transducer_test(channel: Channel) = "input.transducer_test.{}" @ 0x232B:1, Input, rw, factory(100),
        dpv1(channel_slot, 0x9B);
    /// The input that clears the statistics of the current parameter set.
    input_clear_statistics = "input.clear_statistics" @ 0x232C:1, Input, rw, factory(100),
        dpv1(control_slot, 0x2C);
    /// The input that saves the statistics to flash.
    input_save_statistics = "input.save_statistics" @ 0x232D:1, Input, rw, system, factory(100),
        dpv1(control_slot, 0x2D);
    /// `input.save_statistics` at the sub-index that manual 16.2.1 gives.
    input_save_statistics_alias = "input.save_statistics_alias" @ 0x232D:0, Input, rw, system,
        view_of(input_save_statistics().address()), factory(100);
    /// The input that clears the statistics of all parameter sets.
    input_clear_all_statistics = "input.clear_all_statistics" @ 0x232E:1, Input, rw, factory(100),
        dpv1(control_slot, 0x2E);
    /// The input that gives this bit of the number of the parameter set to load.
    input_parameter_set_bit(bit: SetBit) = "input.parameter_set_bit{}" @ 0x2331:0, Input, rw, system,
        factory(100), assumed, dpv1(control_slot, 0x31);
    /// The input to which this switch under test is wired.
    input_switch(switch: Switch) = "input.switch{}" @ 0x2340:0, Input, rw, factory(100), only(EASYSWITCH),
        dpv1(control_slot, 0x40);
}

codes! {
    /// What switches a digital output.
    pub enum OutputFunction: u16 {
        None = 200, "none";
        Limit1X = 221, "limit1_x";
        Limit2X = 222, "limit2_x";
        Limit3X = 223, "limit3_x";
        Limit4X = 224, "limit4_x";
        Limit1Y = 241, "limit1_y";
        Limit2Y = 242, "limit2_y";
        Limit3Y = 247, "limit3_y";
        Limit4Y = 248, "limit4_y";
        ErrorX = 230, "error_x";
        ErrorY = 240, "error_y";
        DataBit0 = 249, "data_bit0";
        DataBit1 = 250, "data_bit1";
        DataBit2 = 251, "data_bit2";
        DataBit3 = 252, "data_bit3";
        DataBit4 = 253, "data_bit4";
        DataBit5 = 254, "data_bit5";
        DataBit6 = 255, "data_bit6";
        DataBit7 = 256, "data_bit7";
        TransducerTestOkX = 257, "transducer_test_ok_x";
        TransducerTestOkY = 258, "transducer_test_ok_y";
        ResetPiezo = 290, "reset_piezo";
        Alarm = 2001, "alarm";
        ProcessOk = 2002, "process_ok";
        ProcessNok = 2003, "process_nok";
        ProcessStarted = 2004, "process_started";
        ProcessRunning = 2005, "process_running";
        ProcessFinished = 2006, "process_finished";
        ResultValid = 2007, "result_valid";
        CardAlmostFull = 2008, "card_almost_full";
        TransferMemoryAlmostFull = 2009, "transfer_memory_almost_full";
        Heartbeat = 2010, "heartbeat";
        Window1Ok = 2011, "window1_ok";
        Window2Ok = 2012, "window2_ok";
        Window3Ok = 2013, "window3_ok";
        Window4Ok = 2014, "window4_ok";
        Window5Ok = 2015, "window5_ok";
        Window6Ok = 2016, "window6_ok";
        Window7Ok = 2017, "window7_ok";
        Window8Ok = 2018, "window8_ok";
        Window9Ok = 2019, "window9_ok";
        ParameterSetBit0 = 22000, "parameter_set_bit0";
        ParameterSetBit1 = 22001, "parameter_set_bit1";
        ParameterSetBit2 = 22002, "parameter_set_bit2";
        ParameterSetBit3 = 22003, "parameter_set_bit3";
        ParameterSetBit4 = 22004, "parameter_set_bit4";
        LoadingParameterSet = 22100, "loading_parameter_set";
    }

    /// Whether a digital output is inverted.
    pub enum OutputLogic: u16 {
        Positive = 135, "positive";
        Negative = 136, "negative";
    }

    /// The digital input that a function listens to.
    pub enum Input: u16 {
        None = 100, "none";
        Input1 = 101, "input1";
        Input2 = 102, "input2";
        Input3 = 103, "input3";
        Input4 = 104, "input4";
        Input5 = 105, "input5";
    }
}

impl Input {
    /// The input with this number, from 1 to 5.
    pub const fn new(number: u8) -> Option<Self> {
        if matches!(number, 1..=5) { Some(Self::from_code(100 + number as u16)) } else { None }
    }

    /// Its number, from 1 to 5; `None` if it is no input.
    pub const fn number(self) -> Option<u8> {
        match self.code() {
            code @ 101..=105 => Some((code - 100) as u8),
            _ => None,
        }
    }
}

flags! {
    /// The digital outputs and inputs that are high.
    pub struct IoState: u16 {
        /// Output 1.
        OUTPUT1 = 1 << 0;
        /// Output 2.
        OUTPUT2 = 1 << 1;
        /// Output 3.
        OUTPUT3 = 1 << 2;
        /// Output 4.
        OUTPUT4 = 1 << 3;
        /// Output 5.
        OUTPUT5 = 1 << 4;
        /// Output 6.
        OUTPUT6 = 1 << 5;
        /// Output 7.
        OUTPUT7 = 1 << 6;
        /// Output 8.
        OUTPUT8 = 1 << 7;
        /// Input 1.
        INPUT1 = 1 << 8;
        /// Input 2.
        INPUT2 = 1 << 9;
        /// Input 3.
        INPUT3 = 1 << 10;
        /// Input 4.
        INPUT4 = 1 << 11;
        /// Input 5.
        INPUT5 = 1 << 12;
    }

    /// The virtual inputs that are high.
    pub struct VirtualInputs: u16 {
        /// Input 2.
        INPUT2 = 1 << 0;
        /// Input 3.
        INPUT3 = 1 << 1;
        /// Input 4.
        INPUT4 = 1 << 2;
        /// Input 5.
        INPUT5 = 1 << 3;
    }

    /// The control bits of a PLC: control word 1 in the low half, control word 2 in the high half.
    pub struct ControlWord: u32 {
        /// Balances the zero of channel x.
        ZERO_X = 1 << 0;
        /// Balances the zero of channel y.
        ZERO_Y = 1 << 1;
        /// Switches on the shunt of channel x.
        SHUNT_X = 1 << 2;
        /// Switches on the shunt of channel y.
        SHUNT_Y = 1 << 3;
        /// Tests the transducer of channel x.
        TRANSDUCER_TEST_X = 1 << 4;
        /// Tests the transducer of channel y.
        TRANSDUCER_TEST_Y = 1 << 5;
        /// The flash set to load, from 1 to 31.
        PARAMETER_SET = 0x1F << 16;
        /// Starts a process as it rises and ends it as it falls.
        START = 1 << 21;
        /// Clears the statistics of the current parameter set.
        CLEAR_STATISTICS = 1 << 22;
        /// Clears the statistics of all parameter sets.
        CLEAR_ALL_STATISTICS = 1 << 23;
        /// Resets the process counter.
        RESET_PROCESS_NUMBER = 1 << 24;
        /// Selects process-optimised storage instead of storage without data loss.
        PROCESS_OPTIMIZED = 1 << 26;
        /// Switches digital output 1.
        OUTPUT1 = 1 << 28;
        /// Switches digital output 2.
        OUTPUT2 = 1 << 29;
        /// Switches digital output 3.
        OUTPUT3 = 1 << 30;
        /// Switches digital output 4.
        OUTPUT4 = 1 << 31;
    }
}
