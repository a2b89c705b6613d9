//! What the EEPROM holds: four parameter sets, and the device's own settings with the active set.

use hbk_od::mp60::{self, Mp60, OnOff, ParameterSet, StorageMode};
use hbk_od::{Entry, Object, ReadWrite, Refusal};

use super::{Mp60Model, Settings};
use crate::settings::{in_parameter_set, inspect, is_system_setting};
use crate::storage::{Area, LoadError, Storage};

const SYSTEM: &str = "system";
const SETS: [&str; 4] = ["set1", "set2", "set3", "set4"];

fn item(set: ParameterSet) -> Option<&'static str> {
    SETS.get(usize::from(set.selection()?)).copied()
}

/// CANopen's own parameters are not kept: the manual has no object that stores them.
pub(super) fn is_kept_at_once(entry: Entry) -> bool {
    let own = entry.address().as_index().is_some_and(|(index, _)| index >= 0x2000);
    (own && is_system_setting(entry)) || entry.address() == mp60::parameter_set().address()
}

fn load(settings: &mut Settings, storage: &mut dyn Storage, set: ParameterSet) -> Result<(), LoadError> {
    match item(set) {
        Some(name) => settings.load(storage, Area::Flash, name, in_parameter_set).map(drop),
        None => {
            settings.reset(in_parameter_set);
            Ok(())
        }
    }
}

/// The settings of a device that has just been switched on. Every stored set must be sound.
pub(super) fn stored_settings(storage: &mut dyn Storage) -> Result<Settings, LoadError> {
    for name in SETS {
        inspect::<Mp60>(storage, Area::Flash, name, &mut |_, _| {})?;
    }
    let mut settings = Settings::new();
    settings.load(storage, Area::Flash, SYSTEM, is_kept_at_once)?;
    let active = settings.get(mp60::parameter_set());
    load(&mut settings, storage, active).map(|()| settings)
}

impl<S: Storage> Mp60Model<S> {
    pub(super) fn active_set(&self) -> ParameterSet {
        self.settings.get(mp60::parameter_set())
    }

    pub(super) fn load_set(&mut self, set: ParameterSet) -> Result<(), Refusal> {
        let mut settings = self.settings.clone();
        self.with_eeprom(|storage, _| load(&mut settings, storage, set).ok())?;
        if settings.get(mp60::load_zero()) != OnOff::On {
            settings.set(mp60::zero_value(), self.settings.get(mp60::zero_value()));
        }
        settings.set(mp60::parameter_set(), set);
        self.keep(settings)
    }

    /// For an input or a control word, which cannot be refused: a failure shows in the status.
    pub(super) fn select_set(&mut self, set: ParameterSet) {
        let _in_the_status = self.load_set(set);
    }

    pub(super) fn save_set(&mut self, set: ParameterSet) -> Result<(), Refusal> {
        let name = item(set).ok_or(Refusal::InvalidValue)?;
        self.with_eeprom(|storage, settings| {
            settings.save(storage, Area::Flash, name, in_parameter_set).ok()
        })?;
        let mut settings = self.settings.clone();
        settings.set(mp60::parameter_set(), set);
        settings.set(mp60::save_parameter_set(), set);
        self.keep(settings)
    }

    /// Changes to these settings, once the device's own among them are stored.
    pub(super) fn keep(&mut self, settings: Settings) -> Result<(), Refusal> {
        if settings.checksum(is_kept_at_once) != self.settings.checksum(is_kept_at_once) {
            self.with_eeprom(|storage, _| settings.save(storage, Area::Flash, SYSTEM, is_kept_at_once).ok())?;
        }
        self.settings = settings;
        self.apply_settings();
        Ok(())
    }

    /// Sets the zero or tare value. If it is to be permanent, it goes into the stored active set as well,
    /// without any other change that has not been saved.
    pub(super) fn set_offset(
        &mut self,
        offset: Object<Mp60, f32, ReadWrite>,
        mode: Object<Mp60, StorageMode, ReadWrite>,
        value: f64,
    ) {
        self.settings.set(offset, value as f32);
        self.apply_settings();
        if let (StorageMode::Permanent, Some(name)) = (self.settings.get(mode), item(self.active_set())) {
            let _in_the_status = self.with_eeprom(|storage, _| {
                let mut stored = Settings::new();
                stored.load(storage, Area::Flash, name, in_parameter_set).ok()?;
                stored.set(offset, value as f32);
                stored.save(storage, Area::Flash, name, in_parameter_set).ok()
            });
        }
    }

    /// The status shows whether the last access to the EEPROM failed.
    fn with_eeprom(
        &mut self,
        access: impl FnOnce(&mut dyn Storage, &Settings) -> Option<()>,
    ) -> Result<(), Refusal> {
        self.state.eeprom_error =
            self.hardware.eeprom_broken || access(&mut self.storage, &self.settings).is_none();
        if self.state.eeprom_error { Err(Refusal::Storage) } else { Ok(()) }
    }
}
