//! Unit, decimal places, zero and filter (manual 16.2.8, 16.2.13 and 16.3.3).

use super::records::{channel_slot, either_channel_slot};
use super::{Channel, Mp85a, OnOff, Unit};
use crate::Value;
use crate::macros::{codes, objects};

objects! {
    Mp85a, Conditioning, "Signal conditioning";

    /// Decimal places of the display and of every `_fixed` object.
    decimals(channel: Channel) = "decimals.{}" @ 0x2120:1, u16, rw, range(0, 5), factory(3),
        dpv1(channel_slot, 0x20);
    /// Unit of the channel. Changing it converts nothing.
    unit(channel: Channel) = "unit.{}" @ 0x2122:1, Unit, rw,
        factory_each(|[channel, _]| Value::U16(if channel == 0 { 1620 } else { 1611 })), assumed,
        dpv1(channel_slot, 0x22);

    /// 1 sets the zero value so that the channel shows the zero reference.
    zero_balance(channel: Channel) = "zero.balance.{}" @ 0x2600:1, u8, rw, pdo, command, range(0, 1),
        dpv1(channel_slot, 0xA0);
    /// The scaled value at which the channel shows the zero reference.
    zero_value(channel: Channel) = "zero.value.{}" @ 0x3181:1, f32, rw, factory_float(0.0), assumed,
        dpv1(channel_slot, 0xF1);
    /// `zero.value` in the channel's decimal places.
    zero_value_fixed(channel: Channel) = "zero.value_fixed.{}" @ 0x2181:1, i32, rw,
        view_of(zero_value(Channel::X).address()), factory(0), assumed, dpv1(channel_slot, 0x81);
    /// What the channel shows after a zero balance.
    zero_reference(channel: Channel) = "zero.reference.{}" @ 0x3182:1, f32, rw, factory_float(0.0), assumed,
        dpv1(channel_slot, 0xF2);
    /// `zero.reference` in the channel's decimal places.
    zero_reference_fixed(channel: Channel) = "zero.reference_fixed.{}" @ 0x2182:1, i32, rw,
        view_of(zero_reference(Channel::X).address()), factory(0), assumed, dpv1(channel_slot, 0x82);
    /// Whether loading a parameter set leaves the zero values alone.
    zero_keep = "zero.keep" @ 0x2183:0, OnOff, rw, system, factory(0);

    /// Low-pass filter (-1 dB) of both channels. It also sets the data rate.
    filter = "filter" @ 0x2191:0, Filter, rw, factory(955), dpv1(either_channel_slot, 0x91);
    /// `filter` at the address that the example in manual 13.4 uses.
    filter_alias = "filter_alias" @ 0x2190:0, Filter, rw, view_of(filter().address()), factory(955);
}

codes! {
    /// The cut-off frequency of the low-pass filter.
    pub enum Filter: u16 {
        Hz0_05 = 908, "0.05 Hz";
        Hz0_1 = 914, "0.1 Hz";
        Hz0_2 = 917, "0.2 Hz";
        Hz0_5 = 921, "0.5 Hz";
        Hz1 = 927, "1 Hz";
        Hz2 = 931, "2 Hz";
        Hz5 = 935, "5 Hz";
        Hz10 = 941, "10 Hz";
        Hz20 = 945, "20 Hz";
        Hz50 = 949, "50 Hz";
        Hz100 = 955, "100 Hz";
        Hz200 = 958, "200 Hz";
        Hz500 = 962, "500 Hz";
        Hz1000 = 969, "1000 Hz";
    }
}
