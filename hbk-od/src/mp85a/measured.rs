//! Measured values, their status and the curve memory (manual 16.2.2, 16.2.3 and 16.3.1).

use super::records::{channel_slot, device_slot};
use super::{Channel, Mp85a};
use crate::macros::{flags, objects};

/// The process counter and the OK and NOK counters return to 0 at this number (manual 16.2.26).
pub const COUNTER_WRAP: u32 = 1_000_000;

/// The most points that a curve holds.
pub const CURVE_CAPACITY: usize = 4000;

/// The bytes of one point in [`curve_data`]: x, y and seconds as little-endian floats.
pub const CURVE_POINT_LEN: usize = 12;

objects! {
    Mp85a, Measured, "Measured values and curve";

    /// Gross value, in the channel's unit.
    gross(channel: Channel) = "gross.{}" @ 0x3000:1, f32, ro, pdo, dpv1(channel_slot, 0xB0);
    /// Gross value, in the channel's decimal places.
    gross_fixed(channel: Channel) = "gross_fixed.{}" @ 0x2000:1, i32, ro, pdo,
        view_of(gross(Channel::X).address()), dpv1(channel_slot, 0x00);
    /// Short status of the measured value, as the first PDO carries it.
    status(channel: Channel) = "status.{}" @ 0x2010:1, ChannelStatus, ro, pdo, dpv1(channel_slot, 0x10);
    /// Detailed status of the measured value.
    status2(channel: Channel) = "status2.{}" @ 0x2011:1, ChannelStatus2, ro, pdo, dpv1(channel_slot, 0x11);

    /// How many points a read of `curve.data` gives.
    curve_block_points = "curve.block_points" @ 0x2030:1, u16, rw, state, dpv1(device_slot, 0x10);
    /// The first point that a read of `curve.data` gives, from 0.
    curve_first_point = "curve.first_point" @ 0x2030:2, u16, rw, state, dpv1(device_slot, 0x11);
    /// The selected points of the last curve: x, y and seconds as three floats each.
    curve_data = "curve.data" @ 0x2030:3, [u8], ro, length((CURVE_CAPACITY * CURVE_POINT_LEN) as u32),
        dpv1(device_slot, 0x12);
    /// Number of points in the last curve.
    curve_points = "curve.points" @ 0x2030:4, u16, ro, dpv1(device_slot, 0x13);
    /// Number of points that the curve memory holds, at most 4000.
    curve_capacity = "curve.capacity" @ 0x2030:5, u16, ro, factory(CURVE_CAPACITY as i64),
        dpv1(device_slot, 0x14);
}

flags! {
    /// Short status of a measured value.
    pub struct ChannelStatus: u8 {
        /// Transducer error, an overflow or a faulty factory calibration.
        MEASUREMENT_ERROR = 1 << 0;
        /// The scaling cannot be used.
        SCALING_ERROR = 1 << 2;
        /// The flash or the EEPROM is faulty.
        MEMORY_ERROR = 1 << 3;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 4;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 5;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 6;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 7;
    }

    /// Detailed status of a measured value.
    pub struct ChannelStatus2: u32 {
        /// The transducer or its cable is faulty.
        TRANSDUCER_ERROR = 1 << 0;
        /// The signal is beyond the converter's range.
        ADC_OVERFLOW = 1 << 1;
        /// The gross value is beyond the measuring range.
        GROSS_OVERFLOW = 1 << 2;
        /// The last transducer test passed.
        TRANSDUCER_TEST_OK = 1 << 3;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 8;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 9;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 10;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 11;
        /// The scaling cannot be used.
        SCALING_ERROR = 1 << 12;
        /// The EEPROM could not be read.
        EEPROM_ERROR = 1 << 13;
        /// The flash could not be read.
        FLASH_ERROR = 1 << 14;
        /// The factory calibration is faulty.
        CALIBRATION_ERROR = 1 << 15;
        /// The CAN controller has left the bus.
        CAN_BUS_OFF = 1 << 16;
        /// A PDO could not be sent.
        CAN_TRANSMIT_FAULT = 1 << 17;
    }
}
