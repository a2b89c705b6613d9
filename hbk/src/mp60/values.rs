//! Measured values, with their validity.

use hbk_od::mp60::Mp60 as Family;
use hbk_od::{Object, ReadOnly};

use super::{DetailedStatus, Mp60, Signal, Status, objects as od};
use crate::{Error, ErrorKind, Result};

/// All measured values, in the physical unit, whether they are valid or not.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Values {
    /// The gross value.
    pub gross: f32,
    /// The net value.
    pub net: f32,
    /// The maximum memory.
    pub maximum: f32,
    /// The minimum memory.
    pub minimum: f32,
    /// Maximum less minimum.
    pub peak_to_peak: f32,
    /// The short status, with the limit switches.
    pub status: Status,
    /// The cause of each error.
    pub detailed_status: DetailedStatus,
}

/// The errors that make a signal meaningless. The analog output's do not.
fn faults_of(signal: Signal) -> DetailedStatus {
    let own = match signal {
        Signal::Net => DetailedStatus::NET_OVERFLOW,
        Signal::Maximum => DetailedStatus::MAXIMUM_OVERFLOW,
        Signal::Minimum => DetailedStatus::MINIMUM_OVERFLOW,
        Signal::PeakToPeak => DetailedStatus::MAXIMUM_OVERFLOW | DetailedStatus::MINIMUM_OVERFLOW,
        _ => DetailedStatus::empty(),
    };
    own | INPUT_FAULTS | DetailedStatus::GROSS_OVERFLOW | DetailedStatus::INPUT_SCALING_ERROR
}

/// The errors that make even the unscaled input meaningless.
pub(super) const INPUT_FAULTS: DetailedStatus = DetailedStatus::COUNTER_OVERFLOW
    .union(DetailedStatus::INPUT_OVERFLOW)
    .union(DetailedStatus::CALIBRATION_ERROR)
    .union(DetailedStatus::TRANSDUCER_ERROR);

/// Fails with the names of the faults, if there are any.
pub(super) fn require_none(faults: DetailedStatus) -> Result<()> {
    let names: Vec<_> =
        DetailedStatus::SYMBOLS.flags_in(faults.bits().into()).map(|flag| flag.to_string()).collect();
    if names.is_empty() { Ok(()) } else { Err(not_valid(&names.join(", ").replace('_', " "))) }
}

fn not_valid(cause: &str) -> Error {
    Error::new(ErrorKind::State, format_args!("the measured value is not valid: {cause}"))
}

impl Mp60 {
    /// One value, in the physical unit. It fails, with the cause, if the device flags it as not valid.
    pub fn measure(&self, signal: Signal) -> Result<f32> {
        let object = match signal {
            Signal::Gross => od::gross(),
            Signal::Net => od::net(),
            Signal::Maximum => od::maximum(),
            Signal::Minimum => od::minimum(),
            Signal::PeakToPeak => od::peak_to_peak(),
            _ => return Err(Error::invalid(format_args!("{signal} is not a measured value"))),
        };
        let (value, status, detailed) = match self.profibus()? {
            Some(bus) => bus.measure(signal)?,
            None => self.device().exclusive(|| {
                let (value, detailed) = self.read_with_status(object)?;
                Ok((value, self.read(od::status())?, detailed))
            })?,
        };
        require_none(detailed & faults_of(signal))?;
        // An EEPROM error may mean that the wrong parameter set is at work.
        if status.contains(Status::EEPROM_ERROR) { Err(not_valid("EEPROM error")) } else { Ok(value) }
    }

    /// A value, and every flag that was set before or after it was read. One look at the status would
    /// miss a fault that ends or begins between the two replies.
    pub(super) fn read_with_status(
        &self,
        object: Object<Family, f32, ReadOnly>,
    ) -> Result<(f32, DetailedStatus)> {
        let before = self.read(od::detailed_status())?;
        Ok((self.read(object)?, before | self.read(od::detailed_status())?))
    }

    /// All values with their status. Over CANopen they are read one after another.
    pub fn values(&self) -> Result<Values> {
        if let Some(bus) = self.profibus()? {
            return bus.values();
        }
        self.device().exclusive(|| {
            Ok(Values {
                gross: self.read(od::gross())?,
                net: self.read(od::net())?,
                maximum: self.read(od::maximum())?,
                minimum: self.read(od::minimum())?,
                peak_to_peak: self.read(od::peak_to_peak())?,
                status: self.read(od::status())?,
                detailed_status: self.read(od::detailed_status())?,
            })
        })
    }

    /// The short status, with the limit switches.
    pub fn status(&self) -> Result<Status> {
        match self.profibus()? {
            Some(bus) => Ok(bus.status_word()?.status()),
            None => self.read(od::status()),
        }
    }
}
