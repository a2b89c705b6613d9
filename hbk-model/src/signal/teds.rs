//! The electronic data sheet of a simulated transducer.

use core::ops::RangeInclusive;

use super::{Characteristic, convert_unit};

/// What a transducer's TEDS chip (IEEE 1451.4) holds. Start from [`Teds::new`] and set what you need.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Teds {
    /// The chip's unique number.
    pub id: [u8; 8],
    /// The manufacturer's code.
    pub manufacturer: u16,
    /// The model number.
    pub model: u16,
    /// The version letter, in ASCII.
    pub version_letter: u8,
    /// The version number.
    pub version_number: u16,
    /// The serial number.
    pub serial_number: u32,
    /// The template: 33 for a bridge, 39 for a potentiometer, 30 for a voltage output.
    pub template: u8,
    /// The symbol of the physical unit, as [`convert_unit`] takes it.
    pub unit: &'static str,
    /// The lower point of the characteristic: (electrical, physical).
    pub minimum: (f64, f64),
    /// The upper point of the characteristic: (electrical, physical).
    pub maximum: (f64, f64),
    /// The excitation that the transducer allows, in volts.
    pub excitation: RangeInclusive<f32>,
    /// The day of the last calibration, counted from 1 January 1998.
    pub calibration_day: u16,
    /// Days between calibrations.
    pub calibration_period: u16,
    /// The initials of who calibrated it: up to 3 characters.
    pub calibration_initials: &'static str,
    /// A comment of up to 45 characters.
    pub comment: &'static str,
}

impl Teds {
    /// A bridge transducer for 0.5 to 12 V, with two points, each (mV/V, physical value).
    pub const fn new(unit: &'static str, minimum: (f64, f64), maximum: (f64, f64)) -> Self {
        Self {
            id: [0; 8],
            manufacturer: 0,
            model: 0,
            version_letter: b'A',
            version_number: 1,
            serial_number: 0,
            template: 33,
            unit,
            minimum,
            maximum,
            excitation: 0.5..=12.0,
            calibration_day: 0,
            calibration_period: 365,
            calibration_initials: "",
            comment: "",
        }
    }

    /// The characteristic in the transducer's own unit.
    pub fn characteristic(&self) -> Characteristic {
        Characteristic::from_points(self.minimum, self.maximum)
    }

    /// The characteristic in another unit, or `None` if the transducer's cannot be converted to it.
    pub fn characteristic_in(&self, unit: &str) -> Option<Characteristic> {
        let convert = |(electrical, physical)| Some((electrical, convert_unit(physical, self.unit, unit)?));
        Some(Characteristic::from_points(convert(self.minimum)?, convert(self.maximum)?))
    }
}
