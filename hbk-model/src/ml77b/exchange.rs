//! The rack's side of start-up and cyclic data.

use hbk_dp::image::{Direction, Field, ImageLayout};
use hbk_dp::ml77b::{
    Diagnosis, IDENT, Item, Kind, Layout, Module, Parameters, Point, SLOTS, Scaling, TimeStamp,
};
use hbk_dp::{DeviceDiagnosis, DpDevice, Payload, Rejected};
use hbk_od::Instant;
use hbk_od::ml77b::{ChannelControl, ChannelStatus, DeviceControl, DeviceStatus, SubchannelStatus};

use super::{Channel, Ml77bModel};

/// A control word for each subchannel of each slot. The rack's own is the first of slot 0.
type Words = [[u16; 8]; SLOTS + 1];

#[derive(Debug, Default)]
pub(super) struct Exchange {
    parameters: Option<Parameters>,
    layout: Option<Layout>,
    /// As last received.
    pub control: Words,
    /// As of the last sample, which is the first to show their effect.
    pub reflected: Words,
    /// The last outputs, unless the exchange is just starting.
    outputs: Option<Payload>,
    /// Slots that have ignored the last selection of a parameter set.
    ignored: DeviceStatus,
}

fn word(words: &Words, slot: u8, subchannel: u8) -> u16 {
    let of_slot = words.get(usize::from(slot));
    of_slot.and_then(|words| words.get(usize::from(subchannel).wrapping_sub(1))).copied().unwrap_or(0)
}

fn slot_bit(slot: u8) -> DeviceStatus {
    DeviceStatus::from_bits_retain(1 << (slot - 1))
}

fn is_used(module: &Module) -> bool {
    module.selected().next().is_some()
}

/// The scaling of the raw formats.
fn raw_scaling(channel: &Channel) -> Scaling {
    Scaling { full_scale: channel.full_scale().into(), zero_offset: 0.0 }
}

impl Ml77bModel {
    /// Whether the module that the master expects in a slot is there and answers.
    fn answers(&self, slot: u8, module: &Module) -> bool {
        self.modules.kind(slot) == module.kind() && !self.silent.contains(slot_bit(slot))
    }

    fn diagnosis(&self) -> Diagnosis {
        let mut diagnosis = Diagnosis { outputs: self.exchange.ignored, ..Diagnosis::default() };
        for (module, slot) in self.exchange.layout.iter().flat_map(Layout::modules).zip(1..) {
            let answers = self.answers(slot, module);
            for (subchannel, item) in module.selected() {
                let faulty = |channel: &Channel| !channel.status(ChannelStatus::empty()).is_valid();
                match module.direction(item) {
                    Direction::Output if !answers => diagnosis.outputs |= slot_bit(slot),
                    Direction::Input if !answers || self.channel(slot, subchannel).is_some_and(faulty) => {
                        diagnosis.inputs |= slot_bit(slot);
                    }
                    _ => {}
                }
            }
        }
        diagnosis
    }

    /// Gives one module the commands of its own control words and of the rack's.
    fn command(&mut self, slot: u8, module: &Module, before: &Words) {
        let (control, obeyed) = (self.exchange.control, module.obeyed());
        if module.kind() == Kind::ThirtyTwoChannel {
            self.user_words[usize::from(slot - 1)] = word(&control, slot, 1) & obeyed;
            return;
        }
        for subchannel in 1..=module.kind().subchannels().min(8) {
            // What the rack's word and the channel's own say, now and before.
            let said = |words: &Words| {
                let broadcast = ChannelControl::from(DeviceControl::from_bits_retain(word(words, 0, 1)));
                [broadcast.bits(), word(words, slot, subchannel)]
                    .map(|bits| ChannelControl::from_bits_retain(bits & obeyed))
            };
            let mut selected = None;
            let (mut levels, mut rising) = (ChannelControl::empty(), ChannelControl::empty());
            for (now, before) in said(&control).into_iter().zip(said(before)) {
                (levels, rising) = (levels | now, rising | (now - before));
                let set = now & ChannelControl::PARAMETER_SET;
                if set != before & ChannelControl::PARAMETER_SET {
                    selected = Some(usize::from(set.bits() >> 8));
                }
            }
            let Some(channel) = self.channel_mut(slot, subchannel) else { return };
            let taken = selected.map(|set| channel.select_set(set));
            channel.levels = levels;
            channel.handle_edges(rising);
            if let Some(taken) = taken {
                self.exchange.ignored.set(slot_bit(slot), !taken);
            }
        }
    }

    /// Takes a level, a tare value or one of the ML77B's own signals.
    fn receive(&mut self, point: Point, module: &Module, number: f64) {
        if module.kind() == Kind::Ml77b {
            self.interface.receive(module.format(), point.subchannel, point.item, number);
        } else if let Some(channel) = self.channel_mut(point.slot, point.subchannel) {
            let value = raw_scaling(channel).physical(module.format(), number as i32).unwrap_or(number);
            channel.set_value(point.item, value);
        }
    }

    /// Puts a channel's value into the inputs, and returns its overload bit if it does not fit.
    fn send_value(
        channel: &Channel,
        item: Item,
        module: &Module,
        field: &Field,
        inputs: &mut [u8],
    ) -> ChannelStatus {
        let mut value = channel.value(item);
        if let Some(range) = module.format().range() {
            value = libm::round(value * f64::from(range) / f64::from(channel.full_scale()));
        }
        match (field.set_value_saturating(value, inputs), item) {
            (true, _) => ChannelStatus::empty(),
            (false, Item::Net) => ChannelStatus::NET_OVERLOAD,
            (false, _) => ChannelStatus::GROSS_OVERLOAD,
        }
    }
}

impl DpDevice for Ml77bModel {
    fn ident(&self) -> u16 {
        IDENT
    }

    fn handle_parameters(&mut self, parameters: &[u8]) -> Result<(), Rejected> {
        self.exchange.parameters = Some(Parameters::decode(parameters)?);
        self.exchange.layout = None;
        Ok(())
    }

    fn handle_configuration(&mut self, identifiers: &[u8]) -> Result<(), Rejected> {
        let parameters = self.exchange.parameters.as_ref().ok_or(Rejected("the parameters are missing"))?;
        let layout = Layout::decode(parameters, identifiers)?;
        for (module, slot) in layout.modules().iter().zip(1..).filter(|(module, _)| is_used(module)) {
            if !self.exchanges_despite_errors && !self.answers(slot, module) {
                return Err(Rejected("the rack does not have the configured modules"));
            }
            if module.kind() == Kind::Ml77b
                && module.selected().any(|(subchannel, _)| subchannel > self.modules.subchannels())
            {
                return Err(Rejected("the ML77B has fewer subchannels than are configured"));
            }
        }
        self.channels.iter_mut().for_each(Channel::forget_scaling_change);
        self.interface.clear();
        self.exchange.layout = Some(layout);
        (self.exchange.outputs, self.exchange.ignored) = (None, DeviceStatus::empty());
        Ok(())
    }

    fn default_configuration(&self) -> Payload {
        Layout::default().configuration()
    }

    fn handle_outputs(&mut self, outputs: &[u8]) {
        if self.exchange.outputs.as_deref() == Some(outputs) {
            return;
        }
        let Some(layout) = self.exchange.layout.clone() else { return };
        let before = self.exchange.control;
        let points = || {
            let fields = layout.points().filter(|(_, field)| field.direction == Direction::Output);
            fields.filter_map(|(point, field)| Some((point, field.value(outputs).ok()?, field)))
        };
        for (point, number, _) in points().filter(|(point, ..)| point.item == Item::Control) {
            self.exchange.control[usize::from(point.slot)][usize::from(point.subchannel - 1)] = number as u16;
        }
        if word(&self.exchange.control, 0, 1) & !word(&before, 0, 1) & DeviceControl::PRINT.bits() != 0 {
            self.prints = self.prints.wrapping_add(1);
        }
        for (module, slot) in layout.modules().iter().zip(1..) {
            if self.answers(slot, module) {
                self.command(slot, module, &before);
            }
        }
        // A value is passed on when it changes, or else a constant tare value would undo each taring.
        for (point, number, field) in points().filter(|(point, ..)| point.item != Item::Control) {
            let changed = self.exchange.outputs.as_ref().is_none_or(|last| field.value(last) != Ok(number));
            if let Some(module) =
                layout.module(point.slot).filter(|module| changed && self.answers(point.slot, module))
            {
                self.receive(point, module, number);
            }
        }
        self.exchange.outputs = Payload::from_slice(outputs).ok();
    }

    /// The control words count as 0, but parameter sets, levels and tare values stay.
    fn handle_clear(&mut self) {
        self.exchange.control = Words::default();
        self.channels.iter_mut().for_each(|channel| channel.levels = ChannelControl::empty());
        self.user_words = [0; SLOTS];
        self.interface.clear();
        self.exchange.outputs = None;
    }

    fn poll_inputs(&mut self, inputs: &mut [u8]) {
        let Some(layout) = &self.exchange.layout else { return };
        // The overloads of the subchannel at hand. Its values come before its status.
        let mut clipped = ((0, 0), ChannelStatus::empty());
        for (point, field) in layout.points().filter(|(_, field)| field.direction == Direction::Input) {
            let Point { slot, subchannel, item } = point;
            if clipped.0 != (slot, subchannel) {
                clipped = ((slot, subchannel), ChannelStatus::empty());
            }
            let module = layout.module(slot);
            let channel =
                module.filter(|module| self.answers(slot, module)).zip(self.channel(slot, subchannel));
            let number = match (item, channel) {
                (Item::Status, _) if slot == 0 => {
                    let Diagnosis { inputs, outputs } = self.diagnosis();
                    (inputs | outputs).bits().into()
                }
                (Item::ControlStatus, _) if slot == 0 || channel.is_some() => {
                    word(&self.exchange.reflected, slot, subchannel).into()
                }
                (Item::Status, None) => ChannelStatus::ERROR.bits().into(),
                (_, None) => 0,
                (Item::Status, Some((module, channel))) => match (module.kind(), channel.status(clipped.1)) {
                    (Kind::EightChannel, status) => SubchannelStatus::from(status).bits().into(),
                    (_, status) => status.bits().into(),
                },
                (Item::TimeStamp, _) => TimeStamp::after(self.sampled - Instant::ZERO).0,
                (Item::RemoteContacts, Some((_, channel))) => channel.contacts.into(),
                (_, Some((module, channel))) => {
                    clipped.1 |= Self::send_value(channel, item, module, &field, inputs);
                    continue;
                }
            };
            field.set_value_saturating(number.into(), inputs);
        }
    }

    fn poll_diagnosis(&mut self) -> DeviceDiagnosis {
        match self.exchange.layout.as_ref().map(Layout::diagnosed) {
            Some(slots) if !slots.is_empty() => {
                let Diagnosis { inputs, outputs } = self.diagnosis();
                Diagnosis { inputs: inputs & slots, outputs: outputs & slots }.into()
            }
            _ => DeviceDiagnosis::default(),
        }
    }
}
