//! Digital inputs and outputs, and the control word (manual 10.1 and 14.2).

use core::time::Duration;

use hbk_od::mp85a::{
    self as od, Channel, ChannelStatus, ChannelStatus2, ControlWord, Input, Output, OutputFunction,
    OutputLogic, ProcessErrors, ProcessStatus, ProcessStatus2, SetBit, StorageMethod, Switch,
};
use hbk_od::{Bus, Object, ReadWrite, Scalar};

use super::controller::{Controller, Settings, Timer};
use crate::process::Trigger;
use crate::storage::Storage;

/// The shortest pulse that zeroes or tests, and the time after that until it is done (manual 10.3, 10.4).
const PULSE: Duration = Duration::from_millis(5);
const ZERO_TIME: Duration = Duration::from_millis(5);
const TEST_TIME: Duration = Duration::from_millis(10);

pub(super) struct Digital {
    /// Bit 0 is input 1, here and below.
    pub terminals: u8,
    /// Terminals and virtual inputs together.
    pub levels: u8,
    switch_inputs: u8,
}

impl Digital {
    pub const NEW: Self = Self { terminals: 0, levels: 0, switch_inputs: 0 };

    pub fn configure(&mut self, settings: &Settings) {
        self.switch_inputs =
            Switch::ALL.iter().fold(0, |all, &switch| all | line(settings, od::input_switch(switch)));
    }

    /// The levels of the inputs that have a switch under test.
    pub fn switches(&self) -> u8 {
        self.levels & self.switch_inputs
    }
}

/// The bit of the input to which a function is assigned, or 0.
fn line(settings: &Settings, function: Object<od::Mp85a, Input, ReadWrite>) -> u8 {
    settings.get(function).number().map_or(0, |number| 1 << (number - 1))
}

/// Neither an input nor the control word has anybody to refuse to, so what cannot be done is left out.
fn attempt<E>(_outcome: Result<(), E>) {}

impl Controller {
    pub fn set_terminals(&mut self, storage: &mut dyn Storage, levels: u8) {
        self.digital.terminals = levels & if self.model.has_bus(Bus::Profibus) { 0x01 } else { 0x1F };
        if self.on {
            self.handle_inputs(storage);
        } else {
            self.digital.levels = self.digital.terminals;
        }
    }

    /// Acts on the edges since the last call.
    pub fn handle_inputs(&mut self, storage: &mut dyn Storage) {
        let virtual_inputs = (self.settings.get(od::io_virtual_inputs()).bits() & 0x0F) as u8;
        let levels = self.digital.terminals | virtual_inputs << 1;
        let changed = levels ^ core::mem::replace(&mut self.digital.levels, levels);
        if changed == 0 {
            return;
        }
        self.sampler.wake();
        let edge = |this: &Self, function| {
            Some(line(&this.settings, function) & changed)
                .filter(|&bit| bit != 0)
                .map(|bit| levels & bit != 0)
        };
        // The end of one process may come with the choice of the next set.
        if edge(self, od::input_start_stop()) == Some(false) {
            self.stop_process(storage);
        }
        for channel in Channel::ALL {
            self.handle_pulse(
                edge(self, od::input_zero(channel)),
                Timer::ZERO[channel.position()],
                ZERO_TIME,
            );
            self.handle_pulse(
                edge(self, od::input_transducer_test(channel)),
                Timer::TEST[channel.position()],
                TEST_TIME,
            );
            if let Some(high) = edge(self, od::input_shunt(channel)) {
                self.switch_shunt(channel, high);
            }
        }
        if edge(self, od::input_save_statistics()) == Some(true) {
            attempt(self.save_statistics(storage));
        }
        for (function, all) in
            [(od::input_clear_statistics(), false), (od::input_clear_all_statistics(), true)]
        {
            if edge(self, function) == Some(true) {
                self.clear_statistics(storage, all);
            }
        }
        let set_lines = SetBit::ALL.map(|bit| line(&self.settings, od::input_parameter_set_bit(bit)));
        if set_lines.iter().any(|bit| bit & changed != 0) {
            let number = set_lines.iter().rfold(0, |number, bit| number << 1 | u16::from(levels & bit != 0));
            attempt(self.load_flash_set(storage, number));
        }
        if edge(self, od::input_start_stop()) == Some(true) {
            attempt(self.start_process(storage, Trigger::Signal));
        }
    }

    fn handle_pulse(&mut self, edge: Option<bool>, timer: Timer, then: Duration) {
        match (edge, self.deadline(timer)) {
            (Some(true), _) => self.start_timer(timer, PULSE + then),
            (Some(false), Some(due)) if due - self.now > then => self.stop_timer(timer),
            _ => {}
        }
    }

    fn switch_shunt(&mut self, channel: Channel, on: bool) {
        self.settings.set(od::transducer_shunt(channel), on.into());
        self.configure_channels();
    }

    pub fn handle_control_word(&mut self, storage: &mut dyn Storage, word: u32, enabled: u32) {
        let before = self.settings.get(od::control_word());
        let word = ControlWord::from_bits_retain(word & enabled | before.bits() & !enabled);
        if word == before || !self.on {
            return;
        }
        self.settings.set(od::control_word(), word);
        self.sampler.wake();
        let (changed, rose) = (word ^ before, word & !before);
        if (before & !word).contains(ControlWord::START) {
            self.stop_process(storage);
        }
        for channel in Channel::ALL {
            let of_channel =
                |x_bit: ControlWord| ControlWord::from_bits_retain(x_bit.bits() << channel.position());
            if rose.contains(of_channel(ControlWord::ZERO_X)) {
                attempt(self.balance_zero(channel));
            }
            if changed.contains(of_channel(ControlWord::SHUNT_X)) {
                self.switch_shunt(channel, word.contains(of_channel(ControlWord::SHUNT_X)));
            }
            if rose.contains(of_channel(ControlWord::TRANSDUCER_TEST_X)) {
                self.test_transducer(channel);
            }
        }
        if rose.intersects(ControlWord::CLEAR_STATISTICS | ControlWord::CLEAR_ALL_STATISTICS) {
            self.clear_statistics(storage, rose.contains(ControlWord::CLEAR_ALL_STATISTICS));
        }
        if rose.contains(ControlWord::RESET_PROCESS_NUMBER) {
            self.settings.set(od::process_number(), 0);
            attempt(self.save_counters(storage));
        }
        if changed.contains(ControlWord::PROCESS_OPTIMIZED) {
            let optimized = word.contains(ControlWord::PROCESS_OPTIMIZED);
            let method = if optimized { StorageMethod::ProcessOptimized } else { StorageMethod::NoDataLoss };
            attempt(
                self.entry(od::storage_method().address())
                    .and_then(|entry| self.apply(storage, entry, method.into_value())),
            );
        }
        // The top four bits are bits 0 to 3 of the data word.
        let (touched, levels) = ((changed.bits() >> 28) as u16, (word.bits() >> 28) as u16);
        self.settings
            .set(od::io_data_word(), self.settings.get(od::io_data_word()) & !touched | levels & touched);
        if changed.intersects(ControlWord::PARAMETER_SET) {
            attempt(self.load_flash_set(storage, ((word & ControlWord::PARAMETER_SET).bits() >> 16) as u16));
        }
        if rose.contains(ControlWord::START) {
            attempt(self.start_process(storage, Trigger::Signal));
        }
    }

    /// Bit 0 is output 1.
    pub fn outputs(&self) -> u8 {
        Output::ALL.iter().rfold(0, |levels, &output| {
            let inverted = self.settings.get(od::output_logic(output)) == OutputLogic::Negative;
            levels << 1 | u8::from(self.signal(self.settings.get(od::output_function(output))) != inverted)
        })
    }

    fn signal(&self, function: OutputFunction) -> bool {
        use OutputFunction as F;
        let limit = |channel: Channel, bit: u16| self.channels[channel.position()].limits_on >> bit & 1 == 1;
        let error = |channel| {
            self.channel_status(channel)
                .intersects(ChannelStatus::MEASUREMENT_ERROR | ChannelStatus::SCALING_ERROR)
        };
        let tested = |channel| self.channel_status2(channel).contains(ChannelStatus2::TRANSDUCER_TEST_OK);
        // For functions whose codes run in the order of a word's bits.
        let bit_of = |word: u16, first: F| word >> (function.code() - first.code()) & 1 == 1;
        let among = |first: F, last: F| (first.code()..=last.code()).contains(&function.code());
        match function {
            _ if among(F::Limit1X, F::Limit4X) => limit(Channel::X, function.code() - F::Limit1X.code()),
            F::Limit1Y => limit(Channel::Y, 0),
            F::Limit2Y => limit(Channel::Y, 1),
            F::Limit3Y => limit(Channel::Y, 2),
            F::Limit4Y => limit(Channel::Y, 3),
            F::ErrorX => error(Channel::X),
            F::ErrorY => error(Channel::Y),
            _ if among(F::DataBit0, F::DataBit7) => {
                bit_of(self.settings.get(od::io_data_word()), F::DataBit0)
            }
            F::TransducerTestOkX => tested(Channel::X),
            F::TransducerTestOkY => tested(Channel::Y),
            F::ResetPiezo => !self.in_process(),
            F::Alarm => self.process.alarm_reason().is_some(),
            F::ProcessOk => self.cycle.verdict == Some(true),
            // A real-time window must reach the press before the process has ended (manual 8.5).
            F::ProcessNok => self.process_status().intersects(ProcessStatus::NOK | ProcessStatus::ONLINE_NOK),
            F::ProcessStarted => self.in_process(),
            F::ProcessRunning => self.is_measuring(),
            F::ProcessFinished => self.is_ready(),
            F::ResultValid => self.cycle.verdict.is_some(),
            F::CardAlmostFull => self.process_errors().contains(ProcessErrors::CARD_ALMOST_FULL),
            F::TransferMemoryAlmostFull => self.transfer.is_almost_full(),
            F::Heartbeat => self.process_status2().contains(ProcessStatus2::HEARTBEAT),
            _ if among(F::Window1Ok, F::Window9Ok) => {
                let number = function.code() - F::Window1Ok.code() + 1;
                self.process.window(number as u8).is_some_and(|window| window.is_ok())
            }
            _ if among(F::ParameterSetBit0, F::ParameterSetBit4) => {
                bit_of(self.settings.get(od::parameter_set_current()), F::ParameterSetBit0)
            }
            F::LoadingParameterSet => self.is_running(Timer::Loading),
            _ => false,
        }
    }
}
