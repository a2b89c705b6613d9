//! Identity, the EEPROM and the restart.

use std::time::Duration;

use hbk_od::digiclip::{self as od, Key, Restart};

use super::{Digiclip, Scope};
use crate::{ErrorKind, Result};

/// Which digiCLIP this is.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The name that it gives itself.
    pub name: String,
    /// Its serial number.
    pub serial_number: u32,
    /// Its firmware revision, such as `8.0`.
    pub revision: String,
}

impl Digiclip {
    /// Name, serial number and firmware revision.
    pub fn identity(&self) -> Result<Identity> {
        let revision: Vec<_> = self.read_domain(od::revision())?.iter().map(u8::to_string).collect();
        Ok(Identity {
            name: self.read_text(od::product_name())?,
            serial_number: self.read(od::serial_number())?,
            revision: revision.join("."),
        })
    }

    /// Saves parameters in the EEPROM, from which every start loads them.
    pub fn save(&self, scope: Scope) -> Result<()> {
        self.write(od::save(scope), Key::Save)
    }

    /// Whether the application parameters differ from the saved ones.
    pub fn has_unsaved_changes(&self) -> Result<bool> {
        Ok(self.read(od::unsaved())? != 0)
    }

    /// Returns parameters to their factory values. Those of the communication include 125 kbit/s, which
    /// the device uses from its next start.
    pub fn load_factory_settings(&self, scope: Scope) -> Result<()> {
        self.write(od::load_factory(scope), Key::Load)
    }

    /// Restarts the device and waits until it runs again. On DeviceNet that takes more than two seconds.
    pub fn restart(&self, timeout: Duration) -> Result<()> {
        self.write(od::restart(), Restart::Boot)?;
        self.device().wait_for("the device to restart", timeout, || match self.read(od::restart()) {
            Err(error) if error.kind() == ErrorKind::Timeout => Ok(None),
            state => Ok((state? == Restart::Running).then_some(())),
        })
    }
}
