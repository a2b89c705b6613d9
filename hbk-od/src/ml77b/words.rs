//! The bits of each word (manual 9.1 and 9.2).

use crate::macros::flags;

flags! {
    /// One bit for each slot of the rack, set while it has an error.
    pub struct DeviceStatus: u16 {
        /// Slot 1.
        SLOT1 = 1 << 0;
        /// Slot 2.
        SLOT2 = 1 << 1;
        /// Slot 3.
        SLOT3 = 1 << 2;
        /// Slot 4.
        SLOT4 = 1 << 3;
        /// Slot 5.
        SLOT5 = 1 << 4;
        /// Slot 6.
        SLOT6 = 1 << 5;
        /// Slot 7.
        SLOT7 = 1 << 6;
        /// Slot 8.
        SLOT8 = 1 << 7;
        /// Slot 9.
        SLOT9 = 1 << 8;
        /// Slot 10.
        SLOT10 = 1 << 9;
        /// Slot 11.
        SLOT11 = 1 << 10;
        /// Slot 12.
        SLOT12 = 1 << 11;
        /// Slot 13.
        SLOT13 = 1 << 12;
        /// Slot 14.
        SLOT14 = 1 << 13;
        /// Slot 15.
        SLOT15 = 1 << 14;
        /// Slot 16.
        SLOT16 = 1 << 15;
    }

    /// The status of a 1-channel module, or of a subchannel of a 32-channel module.
    pub struct ChannelStatus: u16 {
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 0;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 1;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 2;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 3;
        /// Gross is overloaded. Only in mode 0.
        GROSS_OVERLOAD = 1 << 4;
        /// Net is overloaded. Only in mode 0.
        NET_OVERLOAD = 1 << 5;
        /// The channel has an error. In mode 1 this is the only error bit.
        ERROR = 1 << 6;
        /// The scaling has changed.
        SCALING_CHANGED = 1 << 7;
        /// The active parameter set; 0 is set 1.
        PARAMETER_SET = 15 << 8;
        /// The word is in mode 1.
        MODE1 = 1 << 15;
    }

    /// The status of a subchannel of an 8-channel module, whose overload bits are the other way round.
    pub struct SubchannelStatus: u16 {
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 0;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 1;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 2;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 3;
        /// Net is overloaded. Only in mode 0.
        NET_OVERLOAD = 1 << 4;
        /// Gross is overloaded. Only in mode 0.
        GROSS_OVERLOAD = 1 << 5;
        /// The channel has an error. In mode 1 this is the only error bit.
        ERROR = 1 << 6;
        /// The scaling has changed.
        SCALING_CHANGED = 1 << 7;
        /// The word is in mode 1.
        MODE1 = 1 << 15;
    }

    /// The control word for the whole rack. Each module obeys the bits that its parameters enable.
    pub struct DeviceControl: u16 {
        /// A rising edge prints.
        PRINT = 1 << 0;
        /// Switches automatic calibration on.
        AUTOCALIBRATION = 1 << 1;
        /// A rising edge tares.
        TARE = 1 << 2;
        /// A rising edge zeroes.
        ZERO = 1 << 3;
        /// A rising edge clears peak memory 1.
        CLEAR_PEAK1 = 1 << 4;
        /// A rising edge clears peak memory 2.
        CLEAR_PEAK2 = 1 << 5;
        /// Freezes peak memory 1.
        HOLD_PEAK1 = 1 << 6;
        /// Freezes peak memory 2.
        HOLD_PEAK2 = 1 << 7;
        /// A change selects a parameter set; 0 is set 1.
        PARAMETER_SET = 15 << 8;
        /// Switches the calibration signal on.
        CALIBRATION_SIGNAL = 1 << 12;
        /// Peak memory 1 follows the signal.
        FOLLOW_PEAK1 = 1 << 14;
        /// Peak memory 2 follows the signal.
        FOLLOW_PEAK2 = 1 << 15;
    }

    /// The control word of a 1-channel module, or of a subchannel of an 8-channel module.
    pub struct ChannelControl: u16 {
        /// Switches automatic calibration on.
        AUTOCALIBRATION = 1 << 0;
        /// A rising edge tares.
        TARE = 1 << 1;
        /// A rising edge zeroes.
        ZERO = 1 << 2;
        /// A rising edge clears peak memory 1.
        CLEAR_PEAK1 = 1 << 3;
        /// A rising edge clears peak memory 2.
        CLEAR_PEAK2 = 1 << 4;
        /// Freezes peak memory 1.
        HOLD_PEAK1 = 1 << 5;
        /// Freezes peak memory 2.
        HOLD_PEAK2 = 1 << 6;
        /// Switches the calibration signal on.
        CALIBRATION_SIGNAL = 1 << 7;
        /// A change selects a parameter set; 0 is set 1. Only on a 1-channel module.
        PARAMETER_SET = 15 << 8;
        /// Peak memory 1 follows the signal.
        FOLLOW_PEAK1 = 1 << 14;
        /// Peak memory 2 follows the signal.
        FOLLOW_PEAK2 = 1 << 15;
    }
}

impl ChannelStatus {
    /// Whether the channel's values can be trusted. The manual is unsure which overload bit is which, so
    /// either counts against both values.
    pub const fn is_valid(self) -> bool {
        let overloaded = self.intersects(Self::GROSS_OVERLOAD.union(Self::NET_OVERLOAD));
        !self.contains(Self::ERROR) && (self.contains(Self::MODE1) || !overloaded)
    }
}

const fn swap_overloads(bits: u16) -> u16 {
    bits & !0x30 | (bits & 0x10) << 1 | (bits & 0x20) >> 1
}

impl From<SubchannelStatus> for ChannelStatus {
    fn from(status: SubchannelStatus) -> Self {
        Self::from_bits_retain(swap_overloads(status.bits()))
    }
}

impl From<ChannelStatus> for SubchannelStatus {
    fn from(status: ChannelStatus) -> Self {
        Self::from_bits_retain(swap_overloads(status.difference(ChannelStatus::PARAMETER_SET).bits()))
    }
}

/// The bits that both words have in the same place.
const SHARED: u16 = 0xCF00;

/// The same commands, for one channel.
impl From<DeviceControl> for ChannelControl {
    fn from(control: DeviceControl) -> Self {
        let bits = control.bits();
        Self::from_bits_retain(bits & SHARED | (bits & 0x00FE) >> 1 | (bits & 0x1000) >> 5)
    }
}

/// The same commands, for the whole rack.
impl From<ChannelControl> for DeviceControl {
    fn from(control: ChannelControl) -> Self {
        let bits = control.bits();
        Self::from_bits_retain(bits & SHARED | (bits & 0x007F) << 1 | (bits & 0x0080) << 5)
    }
}
