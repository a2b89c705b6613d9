//! The device itself: who it is, its clock and its passcode.

use hbk_od::Value;
use hbk_od::mp85a::{self as od, OnOff};

use super::{DateTime, Mp85a, item, malformed};
use crate::Result;

/// What tells one device from another.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The name that its owner gave it.
    pub name: String,
    /// Its serial number.
    pub serial_number: String,
}

impl Mp85a {
    /// The device's name and serial number.
    pub fn identity(&self) -> Result<Identity> {
        Ok(Identity {
            name: self.read_text(od::device_name())?,
            serial_number: self.read_text(od::device_serial_number())?,
        })
    }

    /// The device's local time; `None` if it flags its clock as wrong.
    pub fn clock(&self) -> Result<Option<DateTime>> {
        let text = self.read_text(od::clock_time())?;
        if text.contains('?') {
            return Ok(None);
        }
        text.trim_end_matches(['!', '_', ' '])
            .parse()
            .map(Some)
            .map_err(|error| malformed(error).context("the device's clock"))
    }

    /// Sets the clock, usually to [`DateTime::now`].
    pub fn set_clock(&self, time: DateTime) -> Result<()> {
        let ((year, month, day), (hour, minute, second)) = (time.date(), time.time());
        let text = format!("{day:02}.{month:02}.{year:04}/{hour:02}:{minute:02}:{second:02}");
        self.write_all([(od::clock_set().address(), Value::text(&text))])
    }

    /// Sets a passcode from 0 to 9999 and has the device ask for it, or with `None` stops that. It
    /// counts as entered, until another is.
    pub fn set_passcode(&self, passcode: Option<u16>) -> Result<()> {
        let Some(passcode) = passcode else { return self.write(od::passcode_enabled(), OnOff::Off) };
        self.write_all([
            item(od::passcode_define(), passcode),
            item(od::passcode_enter(), passcode),
            item(od::passcode_enabled(), OnOff::On),
        ])
    }

    /// Enters a passcode. The device does not tell whether it is the right one; a wrong one locks it.
    pub fn enter_passcode(&self, passcode: u16) -> Result<()> {
        self.write(od::passcode_enter(), passcode)
    }
}
