//! The frequency input and its characteristic (manual 9.6 and 9.7).
//!
//! The manual gives no factory values. Ours show the input frequency in hertz, with its sign.

use super::{Mp60, OnOff};
use crate::macros::{codes, objects};

objects! {
    Mp60, Transducer, "Transducer";

    /// Physical unit. It is a label only: changing it converts nothing.
    unit = "unit" @ 0x2122:1, Unit, rw, factory(1641), assumed;
    /// Input range, which also chooses between measuring a frequency and counting pulses.
    input_range = "input_range" @ 0x2131:1, InputRange, rw, factory(534), assumed;
    /// Whether the second track, F2, is evaluated.
    f2_enabled = "f2_enabled" @ 0x2132:1, OnOff, rw, factory(1), assumed;
    /// Whether the zero index resets the counter.
    zero_index = "zero_index" @ 0x2133:1, OnOff, rw, factory(0), assumed;
    /// Whether every edge counts: four for a period with F2, two without.
    quadrupling = "quadrupling" @ 0x2134:1, OnOff, rw, factory(0), assumed;
    /// Whether the direction of rotation gives the sign. It needs F2.
    direction_detection = "direction_detection" @ 0x2135:1, OnOff, rw, factory(1), assumed;
    /// Switching threshold of the inputs, in volts.
    trigger_level = "trigger_level" @ 0x2136:1, f32, rw, float_range(-5.0, 5.0), factory_float(2.5), assumed;
    /// Whether pulses of up to 3.2 µs are suppressed.
    glitch_filter = "glitch_filter" @ 0x2137:1, OnOff, rw, factory(0), assumed;
    /// The transducer's calibration shunt. It switches itself off after about three minutes.
    shunt = "shunt" @ 0x2138:1, OnOff, rw, command, factory(0);
    /// Whether the transducer's error signal is watched.
    transducer_error_input = "transducer_error_input" @ 0x2139:1, OnOff, rw, factory(0), assumed;

    /// Input quantity at the transducer's zero.
    zero_electrical = "scaling.zero_electrical" @ 0x3140:1, f32, rw, factory_float(0.0), assumed;
    /// Physical value at the transducer's zero.
    zero_physical = "scaling.zero_physical" @ 0x3141:1, f32, rw, factory_float(0.0), assumed;
    /// Change of the input quantity from zero to nominal load.
    span_electrical = "scaling.span_electrical" @ 0x3142:1, f32, rw, factory_float(1.0), assumed;
    /// Change of the physical value from zero to nominal load.
    span_physical = "scaling.span_physical" @ 0x3143:1, f32, rw, factory_float(1000.0), assumed;
    /// Input quantity at point 1 of the characteristic.
    point1_electrical = "scaling.point1_electrical" @ 0x3150:1, f32, rw, factory_float(0.0), assumed;
    /// Input quantity at point 2 of the characteristic.
    point2_electrical = "scaling.point2_electrical" @ 0x3151:1, f32, rw, factory_float(1.0), assumed;
    /// Physical value at point 1 of the characteristic.
    point1_physical = "scaling.point1_physical" @ 0x3160:1, f32, rw, factory_float(0.0), assumed;
    /// Physical value at point 2 of the characteristic.
    point2_physical = "scaling.point2_physical" @ 0x3161:1, f32, rw, factory_float(1000.0), assumed;

    /// Input quantity at the transducer's zero, in the input range's decimal places.
    zero_electrical_fixed = "scaling.zero_electrical_fixed" @ 0x2140:1, i32, rw,
        view_of(zero_electrical().address());
    /// Physical value at the transducer's zero, in the display's decimal places.
    zero_physical_fixed = "scaling.zero_physical_fixed" @ 0x2141:1, i32, rw,
        view_of(zero_physical().address());
    /// Span of the input quantity, in the input range's decimal places.
    span_electrical_fixed = "scaling.span_electrical_fixed" @ 0x2142:1, i32, rw,
        view_of(span_electrical().address());
    /// Span of the physical value, in the display's decimal places.
    span_physical_fixed = "scaling.span_physical_fixed" @ 0x2143:1, i32, rw,
        view_of(span_physical().address());
    /// Input quantity at point 1, in the input range's decimal places.
    point1_electrical_fixed = "scaling.point1_electrical_fixed" @ 0x2150:1, i32, rw,
        view_of(point1_electrical().address());
    /// Input quantity at point 2, in the input range's decimal places.
    point2_electrical_fixed = "scaling.point2_electrical_fixed" @ 0x2151:1, i32, rw,
        view_of(point2_electrical().address());
    /// Physical value at point 1, in the display's decimal places.
    point1_physical_fixed = "scaling.point1_physical_fixed" @ 0x2160:1, i32, rw,
        view_of(point1_physical().address());
    /// Physical value at point 2, in the display's decimal places.
    point2_physical_fixed = "scaling.point2_physical_fixed" @ 0x2161:1, i32, rw,
        view_of(point2_physical().address());
}

codes! {
    /// A range of the input. The input quantity is in kHz, or else as stated.
    pub enum InputRange: u16 {
        Mhz1 = 533, "1 MHz";
        Khz100 = 534, "100 kHz";
        Khz20 = 531, "20 kHz";
        Khz10 = 535, "10 kHz";
        Khz1 = 536, "1 kHz";
        /// Counts up to five million pulses.
        Pulses = 1646, "5 MImp";
        /// Counts up to a thousand million pulses, in thousands.
        Kilopulses = 1647, "1 GImp";
    }

    /// A physical unit.
    pub enum Unit: u16 {
        Gram = 1603, "g";
        Kilogram = 1604, "kg";
        Tonne = 1605, "T";
        Kilotonne = 1606, "kT";
        Ton = 1607, "TON";
        Pound = 1608, "lb";
        Ounce = 1609, "oz";
        Newton = 1610, "N";
        Kilonewton = 1611, "kN";
        Micrometre = 1619, "um";
        Millimetre = 1620, "mm";
        Centimetre = 1621, "cm";
        Metre = 1622, "m";
        Inch = 1623, "inch";
        NewtonMetre = 1624, "Nm";
        KilonewtonMetre = 1625, "kNm";
        FootPound = 1626, "ftlb";
        InchPound = 1627, "inlb";
        MicrometrePerMetre = 1628, "um/m";
        MetrePerSecond = 1629, "m/s";
        MetrePerSecondSquared = 1630, "m/s2";
        Percent = 1631, "%";
        PerMille = 1632, "per_mille";
        PartsPerMillion = 1633, "ppm";
        Meganewton = 1636, "MN";
        None = 1637, "none";
        Hertz = 1641, "Hz";
        Kilohertz = 1642, "kHz";
        PerSecond = 1643, "1/s";
        Rpm = 1644, "rpm";
        /// Revolutions a minute, in German.
        RpmGerman = 1645, "U/min";
        Pulse = 1646, "Imp";
        Kilopulse = 1647, "kImp";
        Degree = 1648, "deg";
        Radian = 1649, "rad";
        RadianPerSecond = 1650, "rad/s";
        KilometrePerHour = 1651, "km/h";
        MilePerHour = 1652, "mph";
        FootPerSecond = 1653, "ft/s";
        InchOunce = 1654, "inoz";
        NewtonCentimetre = 1655, "Ncm";
        LitrePerHour = 1656, "l/h";
        LitrePerMinute = 1657, "l/min";
    }
}

impl InputRange {
    /// Whether the device counts pulses in this range.
    pub const fn counts_pulses(self) -> bool {
        matches!(self, Self::Pulses | Self::Kilopulses)
    }

    /// The end of the range, in the input quantity.
    pub const fn full_scale(self) -> Option<u32> {
        Some(match self {
            Self::Mhz1 => 1000,
            Self::Khz100 => 100,
            Self::Khz20 => 20,
            Self::Khz10 => 10,
            Self::Khz1 => 1,
            Self::Pulses => 5_000_000,
            Self::Kilopulses => 1_000_000,
            Self::Unknown(_) => return None,
        })
    }

    /// The decimal places of the input quantity as an integer. Those of 20 kHz are assumed.
    pub const fn decimals(self) -> Option<u8> {
        Some(match self {
            Self::Mhz1 => 2,
            Self::Khz100 => 3,
            Self::Khz20 | Self::Khz10 => 4,
            Self::Khz1 => 5,
            Self::Pulses | Self::Kilopulses => 0,
            Self::Unknown(_) => return None,
        })
    }
}
