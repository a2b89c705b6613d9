//! Measured values and their status (manual 9.5 to 9.7).

use super::{Mp60, ParameterSet};
use crate::macros::{codes, flags, objects};

objects! {
    Mp60, Measured, "Measured values";

    /// Gross value, in the physical unit.
    gross = "gross" @ 0x3000:1, f32, ro, pdo;
    /// Net value: gross less the tare value.
    net = "net" @ 0x3001:1, f32, ro, pdo;
    /// Content of the maximum memory.
    maximum = "maximum" @ 0x3002:1, f32, ro, pdo;
    /// Content of the minimum memory.
    minimum = "minimum" @ 0x3003:1, f32, ro, pdo;
    /// Maximum less minimum.
    peak_to_peak = "peak_to_peak" @ 0x3004:1, f32, ro, pdo;
    /// The input quantity before scaling: kHz or pulses.
    input = "input" @ 0x3005:1, f32, ro;
    /// Value of the analog output, in volts.
    analog_value = "analog.value" @ 0x3006:1, f32, ro;
    /// Gross value, in the display's decimal places. It is ±1000000 on overflow.
    gross_fixed = "gross_fixed" @ 0x2000:1, i32, ro, pdo, view_of(gross().address());
    /// Net value, in the display's decimal places. It is ±1000000 on overflow.
    net_fixed = "net_fixed" @ 0x2001:1, i32, ro, pdo, view_of(net().address());
    /// Content of the maximum memory, in the display's decimal places.
    maximum_fixed = "maximum_fixed" @ 0x2002:1, i32, ro, pdo, view_of(maximum().address());
    /// Content of the minimum memory, in the display's decimal places.
    minimum_fixed = "minimum_fixed" @ 0x2003:1, i32, ro, pdo, view_of(minimum().address());
    /// Maximum less minimum, in the display's decimal places.
    peak_to_peak_fixed = "peak_to_peak_fixed" @ 0x2004:1, i32, ro, pdo, view_of(peak_to_peak().address());
    /// The input quantity, in the input range's decimal places.
    input_fixed = "input_fixed" @ 0x2005:1, i32, ro, view_of(input().address());
    /// Value of the analog output, in millivolts.
    analog_value_fixed = "analog.value_fixed" @ 0x2006:1, i32, ro, view_of(analog_value().address());
    /// Short status of the measured value, as the first PDO carries it.
    status = "status" @ 0x2010:1, Status, ro, pdo;
    /// Status with one bit for each cause of an error.
    detailed_status = "detailed_status" @ 0x2011:1, DetailedStatus, ro, pdo;
    /// Levels of the digital inputs and outputs.
    io_state = "io_state" @ 0x2020:1, IoState, ro, pdo;
}

flags! {
    /// Short status of the measured value.
    pub struct Status: u8 {
        /// The counter, the input, gross or net has overflowed.
        OVERFLOW = 1 << 0;
        /// The analog output has overflowed.
        ANALOG_OVERFLOW = 1 << 1;
        /// A characteristic cannot be used.
        SCALING_ERROR = 1 << 2;
        /// A parameter set could not be stored or loaded.
        EEPROM_ERROR = 1 << 3;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 4;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 5;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 6;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 7;
    }

    /// The short status on PROFIBUS: "status 1" in the manual. Its low byte is a [`Status`].
    pub struct StatusWord: u16 {
        /// The counter, the input, gross or net has overflowed.
        OVERFLOW = 1 << 0;
        /// The analog output has overflowed.
        ANALOG_OVERFLOW = 1 << 1;
        /// A characteristic cannot be used.
        SCALING_ERROR = 1 << 2;
        /// A parameter set could not be stored or loaded.
        EEPROM_ERROR = 1 << 3;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 4;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 5;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 6;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 7;
        /// The active parameter set; 0 is set 1.
        PARAMETER_SET = 3 << 8;
        /// There is no overflow, scaling error or EEPROM error.
        VALUE_OK = 1 << 15;
    }

    /// Detailed status of the measured value: "status 2" in the manual.
    pub struct DetailedStatus: u32 {
        /// There were more pulses than the counter holds.
        COUNTER_OVERFLOW = 1 << 0;
        /// The frequency is above the input range.
        INPUT_OVERFLOW = 1 << 1;
        /// Gross does not fit the display.
        GROSS_OVERFLOW = 1 << 2;
        /// Net does not fit the display.
        NET_OVERFLOW = 1 << 3;
        /// The analog output is at the end of its range.
        ANALOG_OVERFLOW = 1 << 4;
        /// The maximum does not fit the display.
        MAXIMUM_OVERFLOW = 1 << 5;
        /// The minimum does not fit the display.
        MINIMUM_OVERFLOW = 1 << 6;
        /// The overflow is in the negative direction.
        NEGATIVE_OVERFLOW = 1 << 7;
        /// Limit switch 1 is on.
        LIMIT1 = 1 << 8;
        /// Limit switch 2 is on.
        LIMIT2 = 1 << 9;
        /// Limit switch 3 is on.
        LIMIT3 = 1 << 10;
        /// Limit switch 4 is on.
        LIMIT4 = 1 << 11;
        /// The input characteristic cannot be used.
        INPUT_SCALING_ERROR = 1 << 12;
        /// The analog output's characteristic cannot be used.
        OUTPUT_SCALING_ERROR = 1 << 13;
        /// The nominal value is exceeded. Only PROFIBUS reports it.
        NOMINAL_EXCEEDED = 1 << 14;
        /// The factory calibration is invalid.
        CALIBRATION_ERROR = 1 << 15;
        /// The transducer signals an error.
        TRANSDUCER_ERROR = 1 << 16;
        /// The CAN controller is bus-off. Only CAN reports it.
        CAN_BUS_OFF = 1 << 17;
        /// Nobody acknowledges the PDOs. Only CAN reports it.
        CAN_TRANSMIT_ERROR = 1 << 18;
    }

    /// Levels of the digital inputs and outputs; a set bit is 24 V.
    pub struct IoState: u8 {
        /// Input 1.
        INPUT1 = 1 << 0;
        /// Input 2.
        INPUT2 = 1 << 1;
        /// Input 3.
        INPUT3 = 1 << 2;
        /// Input 4.
        INPUT4 = 1 << 3;
        /// Output 1.
        OUTPUT1 = 1 << 4;
        /// Output 2.
        OUTPUT2 = 1 << 5;
        /// Output 3.
        OUTPUT3 = 1 << 6;
        /// Output 4.
        OUTPUT4 = 1 << 7;
    }
}

impl Status {
    /// Whether the value can be trusted: no overflow, scaling error or EEPROM error (manual, table 10.5).
    pub const fn is_valid(self) -> bool {
        !self.intersects(Self::OVERFLOW.union(Self::SCALING_ERROR).union(Self::EEPROM_ERROR))
    }
}

impl StatusWord {
    /// From its parts. The factory set has no number of its own here, and shows as set 1.
    pub fn new(status: Status, set: ParameterSet) -> Self {
        let word = Self::from_bits_retain(u16::from_be_bytes([set.selection().unwrap_or(0), status.bits()]));
        if status.is_valid() { word | Self::VALUE_OK } else { word }
    }

    /// The low byte.
    pub const fn status(self) -> Status {
        Status::from_bits_retain(self.bits() as u8)
    }

    /// The active parameter set.
    pub const fn parameter_set(self) -> ParameterSet {
        ParameterSet::from_selection((self.bits() >> 8) as u8)
    }
}

codes! {
    /// One of the measured values.
    pub enum Signal: u16 {
        /// No value. Only the PDO content takes it.
        Off = 200, "off";
        Maximum = 204, "maximum";
        Minimum = 205, "minimum";
        Gross = 214, "gross";
        Net = 215, "net";
        PeakToPeak = 218, "peak_to_peak";
    }

    /// The error code of a CANopen emergency message.
    pub enum Emergency: u16 {
        NoError = 0x0000, "no_error";
        CalibrationError = 0x1000, "calibration_error";
        TransducerError = 0x5030, "transducer_error";
        ScalingError = 0x6311, "scaling_error";
        AnalogScalingError = 0x6312, "analog_scaling_error";
        RangeOverflow = 0xF001, "range_overflow";
        AnalogOverflow = 0xF002, "analog_overflow";
        NetOverflow = 0xF020, "net_overflow";
        GrossOverflow = 0xFF03, "gross_overflow";
        MinimumOverflow = 0xFF06, "minimum_overflow";
        MaximumOverflow = 0xFF07, "maximum_overflow";
    }
}

impl DetailedStatus {
    /// The emergency codes of the errors that are set.
    pub fn emergencies(self) -> impl Iterator<Item = Emergency> + Clone {
        [
            (Self::CALIBRATION_ERROR, Emergency::CalibrationError),
            (Self::TRANSDUCER_ERROR, Emergency::TransducerError),
            (Self::INPUT_SCALING_ERROR, Emergency::ScalingError),
            (Self::OUTPUT_SCALING_ERROR, Emergency::AnalogScalingError),
            (Self::COUNTER_OVERFLOW.union(Self::INPUT_OVERFLOW), Emergency::RangeOverflow),
            (Self::ANALOG_OVERFLOW, Emergency::AnalogOverflow),
            (Self::NET_OVERFLOW, Emergency::NetOverflow),
            (Self::GROSS_OVERFLOW, Emergency::GrossOverflow),
            (Self::MINIMUM_OVERFLOW, Emergency::MinimumOverflow),
            (Self::MAXIMUM_OVERFLOW, Emergency::MaximumOverflow),
        ]
        .into_iter()
        .filter_map(move |(causes, code)| self.intersects(causes).then_some(code))
    }
}
