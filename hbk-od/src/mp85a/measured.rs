//! Measured values and their status (manual 16.2.2 and 16.3.1).

use super::records::channel_slot;
use super::{Channel, Mp85a};
use crate::macros::{codes, flags, objects};

objects! {
    Mp85a, Measured, "Measured values";

    /// Gross value, in the channel's unit.
    gross(channel: Channel) = "gross.{}" @ 0x3000:1, f32, ro, pdo, dpv1(channel_slot, 0xB0);
    /// Gross value, in the channel's decimal places.
    gross_fixed(channel: Channel) = "gross_fixed.{}" @ 0x2000:1, i32, ro, pdo,
        view_of(gross(Channel::X).address()), dpv1(channel_slot, 0x00);
    /// Short status of the measured value, as the first PDO carries it.
    status(channel: Channel) = "status.{}" @ 0x2010:1, ChannelStatus, ro, pdo, dpv1(channel_slot, 0x10);
    /// Language of the display.
    language = "language" @ 0x2101:0, Language, rw, factory(1500);
    /// Name of the device.
    device_name = "device_name" @ 0x291A:0, str, rw, system, length(17), factory_text("MP85A"), assumed;
}

flags! {
    /// Short status of a measured value.
    pub struct ChannelStatus: u8 {
        /// The value is not valid.
        MEASUREMENT_ERROR = 1 << 0;
        /// The scaling cannot be used.
        SCALING_ERROR = 1 << 2;
    }
}

codes! {
    /// A language of the display.
    pub enum Language: u16 {
        German = 1500, "german";
        English = 1501, "english";
        French = 1502, "french";
    }
}
