//! The EEPROM: saving, factory values and what a start loads (manual 7.3.2).

use hbk_od::digiclip::{self as od, BitRate, DetailedStatus, Scope};
use hbk_od::{Entry, Refusal, Role};

use super::{DigiclipModel, Settings, scaling};
use crate::settings::{self, is_setting};
use crate::storage::{Area, LoadError, Storage};

const APPLICATION: (&str, settings::Scope) = ("application", is_application);
const COMMUNICATION: (&str, settings::Scope) = ("communication", is_communication);

pub(super) fn is_application(entry: Entry) -> bool {
    let address = entry.address();
    entry.role() == Role::Setting && is_setting(entry)
        || scaling::is_span(address)
        || address == od::control1().address()
}

/// The address comes from the switches at every start.
fn is_communication(entry: Entry) -> bool {
    entry.role() == Role::Interface && entry.address() != od::mac_id().address()
}

fn items(scope: Scope) -> &'static [(&'static str, settings::Scope)] {
    match scope {
        Scope::All => &[APPLICATION, COMMUNICATION],
        Scope::Communication => &[COMMUNICATION],
        Scope::Application => &[APPLICATION],
    }
}

impl<S: Storage> DigiclipModel<S> {
    pub(super) fn start(&mut self) -> Result<(), LoadError> {
        let mut settings = Settings::new();
        for &(name, scope) in items(Scope::All) {
            settings.load(&mut self.storage, Area::Flash, name, scope)?;
        }
        let identity = (self.settings.get(od::mac_id_switch()), self.settings.get(od::serial_number()));
        self.settings = settings;
        self.set_identity(identity.0, identity.1);
        self.saved_checksum = self.settings.checksum(is_application);
        self.active_bit_rate = self.settings.get(od::bit_rate());
        self.counters_unlocked = false;
        self.chain.restart();
        self.take_up_application();
        Ok(())
    }

    /// Starts to work by application parameters that were replaced as a whole.
    fn take_up_application(&mut self) {
        self.control1 = self.settings.get(od::control1());
        self.teds_in_use = false;
        self.follow_teds();
        // What is already active is no edge.
        self.edges.update(self.requests());
        self.reconfigure();
    }

    pub(super) fn save(&mut self, scope: Scope) -> Result<(), Refusal> {
        self.check_eeprom()?;
        for &(name, members) in items(scope) {
            self.settings
                .save(&mut self.storage, Area::Flash, name, members)
                .map_err(|_| Refusal::Storage)?;
            if name == APPLICATION.0 {
                self.saved_checksum = self.settings.checksum(is_application);
            }
        }
        Ok(())
    }

    /// The EEPROM keeps what it has until the next save, except for the bit rate.
    pub(super) fn load_factory(&mut self, scope: Scope) -> Result<(), Refusal> {
        if scope != Scope::Application {
            self.save_bit_rate(BitRate::Kbit125)?;
            self.settings.reset(is_communication);
        }
        if scope != Scope::Communication {
            self.settings.reset(is_application);
            self.take_up_application();
        }
        Ok(())
    }

    /// Saves the bit rate and nothing else (manual 4.7).
    pub(super) fn save_bit_rate(&mut self, bit_rate: BitRate) -> Result<(), Refusal> {
        self.check_eeprom()?;
        let (name, members) = COMMUNICATION;
        let mut saved = Settings::new();
        saved.load(&mut self.storage, Area::Flash, name, members).map_err(|_| Refusal::Storage)?;
        saved.set(od::bit_rate(), bit_rate);
        saved.save(&mut self.storage, Area::Flash, name, members).map_err(|_| Refusal::Storage)?;
        self.settings.set(od::bit_rate(), bit_rate);
        Ok(())
    }

    fn check_eeprom(&self) -> Result<(), Refusal> {
        if self.faults.contains(DetailedStatus::EEPROM_ERROR) { Err(Refusal::Storage) } else { Ok(()) }
    }
}
