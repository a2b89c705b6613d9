//! Zeroing, taring and the other commands, whether they come from an input or from a bus.

use core::time::Duration;

use hbk_od::Instant;
use hbk_od::mp60::{self, Control, Input, ParameterSet, RemoteControl, Signal};

use super::{Mp60Model, Settings};
use crate::storage::Storage;

/// "About 3 minutes" (manual chapter 8).
const SHUNT_TIME: Duration = Duration::from_secs(180);

/// The input of each function as a mask over the inputs; 0 where it has none.
#[derive(Debug)]
pub(super) struct Remote {
    /// For the maximum, then the minimum memory.
    pub follow: [u8; 2],
    pub hold: [u8; 2],
    zero: u8,
    tare: u8,
    shunt: u8,
    set_bits: [u8; 2],
}

impl Remote {
    pub fn new(settings: &Settings) -> Self {
        let enabled = settings.get(mp60::remote_control()) == RemoteControl::Enabled;
        let mask = |object| match settings.get::<Input, _>(object).code().wrapping_sub(Input::Input1.code()) {
            bit @ 0..4 if enabled => 1 << bit,
            _ => 0,
        };
        Self {
            follow: [mp60::remote_follow_maximum(), mp60::remote_follow_minimum()].map(mask),
            hold: [mp60::remote_hold_maximum(), mp60::remote_hold_minimum()].map(mask),
            zero: mask(mp60::remote_zero()),
            tare: mask(mp60::remote_tare()),
            shunt: mask(mp60::remote_shunt()),
            set_bits: [mp60::remote_set_bit0(), mp60::remote_set_bit1()].map(mask),
        }
    }

    /// The inputs as the control word that does the same.
    fn control(&self, inputs: u8) -> Control {
        let [low, high] = self.set_bits;
        let bits = [(self.zero, 0), (self.tare, 1), (self.shunt, 2), (low, 8), (high, 9)];
        Control::from_bits_retain(bits.iter().map(|&(mask, bit)| u16::from(inputs & mask != 0) << bit).sum())
    }
}

pub(super) fn selected_set(control: Control) -> ParameterSet {
    ParameterSet::from_selection((control.bits() >> 8) as u8)
}

impl<S: Storage> Mp60Model<S> {
    pub(super) fn handle_remote(&mut self, inputs_before: u8) {
        let remote = &self.setup.remote;
        self.handle_control(remote.control(inputs_before), remote.control(self.hardware.inputs));
    }

    /// Acts on the changes of a control word: the parameter set first, so that the rest applies to the
    /// new set, and the peaks last, so that they start from the new zero.
    pub(super) fn handle_control(&mut self, before: Control, control: Control) {
        let rising = control - before;
        if selected_set(control) != selected_set(before) {
            self.select_set(selected_set(control));
        }
        if (control ^ before).contains(Control::SHUNT) {
            self.set_shunt(control.contains(Control::SHUNT));
        }
        if rising.contains(Control::ZERO) {
            self.zero();
        }
        if rising.contains(Control::TARE) {
            self.tare();
        }
        for (memory, clear) in [Control::CLEAR_MAXIMUM, Control::CLEAR_MINIMUM].into_iter().enumerate() {
            if rising.contains(clear) {
                self.clear_peak(memory);
            }
        }
    }

    /// Zeroing is also the manual's remedy for a counter overflow, so it resets the counter.
    pub(super) fn zero(&mut self) {
        self.reset_counter();
        self.set_offset(mp60::zero_value(), mp60::zero_storage(), self.scaled());
    }

    pub(super) fn tare(&mut self) {
        self.set_offset(mp60::tare_value(), mp60::tare_storage(), self.value(Signal::Gross));
    }

    pub(super) fn reset_counter(&mut self) {
        if self.setup.input.counts {
            self.state.input.reset_counter();
            self.state.chain.filter.preset(0.0);
        }
    }

    pub(super) fn clear_peak(&mut self, memory: usize) {
        if let Some(sources) = self.setup.peak_sources {
            let present = self.value(sources[memory]);
            self.state.chain.peaks[memory].clear(present);
        }
    }

    pub(super) fn set_shunt(&mut self, on: bool) {
        self.state.shunt_until = if on { self.now + SHUNT_TIME } else { Instant::ZERO };
    }

    #[inline]
    pub(super) fn is_shunt_on(&self) -> bool {
        self.now < self.state.shunt_until
    }
}
