//! What the transducer holds: its data sheet and its counters.

use hbk_od::digiclip::{self as od, Key};

use super::{Counter, Digiclip, item};
use crate::Result;

/// What a transducer's TEDS says about it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct TedsInfo {
    /// The chip's unique number.
    pub id: Vec<u8>,
    /// The manufacturer's code.
    pub manufacturer: u16,
    /// The model number.
    pub model: u16,
    /// The version letter.
    pub version_letter: u8,
    /// The version number.
    pub version_number: u16,
    /// The serial number.
    pub serial_number: u32,
    /// The day of the last calibration, counted from 1 January 1998.
    pub calibration_day: i16,
    /// Days between calibrations.
    pub calibration_period: i16,
    /// The initials of who calibrated it.
    pub calibration_initials: String,
    /// A comment.
    pub comment: String,
}

impl Digiclip {
    /// The data sheet of the transducer; `None` if it has none.
    pub fn teds(&self) -> Result<Option<TedsInfo>> {
        self.device().exclusive(|| {
            if self.read(od::teds_read())? == 0 {
                return Ok(None);
            }
            Ok(Some(TedsInfo {
                id: self.read_domain(od::teds_id())?,
                manufacturer: self.read(od::teds_manufacturer())?,
                model: self.read(od::teds_model())?,
                version_letter: self.read(od::teds_version_letter())?,
                version_number: self.read(od::teds_version_number())?,
                serial_number: self.read(od::teds_serial_number())?,
                calibration_day: self.read(od::teds_calibration_date())?,
                calibration_period: self.read(od::teds_calibration_period())?,
                calibration_initials: self.read_text(od::teds_initials())?,
                comment: self.read_text(od::teds_comment())?,
            }))
        })
    }

    /// A counter in the transducer.
    pub fn counter(&self, counter: Counter) -> Result<u32> {
        self.read(od::counter(counter))
    }

    /// Adds to a counter, which stops at `u32::MAX`.
    ///
    /// The device does not measure for about a second meanwhile, and the transducer's memory lasts for about
    /// 50,000 writes. After a timeout, read the counter to learn whether it was done.
    pub fn add_to_counter(&self, counter: Counter, increment: u32) -> Result<()> {
        self.write(od::counter_add(counter), increment)
    }

    /// Unlocks the counters and sets one, after which they are locked again.
    pub fn set_counter(&self, counter: Counter, count: u32) -> Result<()> {
        self.write_all([item(od::counter_unlock(), Key::Unlock), item(od::counter(counter), count)])
    }
}
