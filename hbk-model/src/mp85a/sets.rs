//! What the flash and the card hold: parameter sets, system parameters and counters (manual 8.6, 10.6).

use core::time::Duration;

use hbk_od::mp85a::{self as od, CardError, Channel, OnOff, ProcessErrors, SetFormat};
use hbk_od::{Entry, MAX_TEXT_LEN, Object, Refusal, Role, Value};

use super::Fault;
use super::controller::{Controller, Timer};
use crate::settings::{self, in_parameter_set, is_setting};
use crate::storage::{Area, LoadError, Storage, StorageError, sealed};

/// "Typically less than 200 ms" (manual 10.6).
const LOADING_TIME: Duration = Duration::from_millis(150);
const LAST_FLASH_SET: u16 = 31;
const SYSTEM: &str = "system";
const COUNTERS: &str = "counters";

/// A set on the card.
#[derive(Debug, Clone, Copy)]
pub(super) enum CardSet {
    Xml(u16),
    Binary(u16),
    Joint(u32),
}

type Name = heapless::String<16>;

impl CardSet {
    fn name(self) -> Name {
        match self {
            Self::Xml(number) => heapless::format!("xml-set-{number:02}"),
            Self::Binary(number) => heapless::format!("set-{number:03}"),
            Self::Joint(number) => heapless::format!("joint-{number:08}"),
        }
        .unwrap_or_default()
    }
}

fn flash_name(number: u16) -> Name {
    heapless::format!("set-{number:02}").unwrap_or_default()
}

/// What loading a set replaces.
fn is_loaded(entry: Entry) -> bool {
    entry.role() == Role::Setting && in_parameter_set(entry)
}

/// A set also carries the device's name (manual 10.1).
fn is_saved(entry: Entry) -> bool {
    is_loaded(entry) || entry.address() == od::device_name().address()
}

/// What goes to flash as soon as it is written.
pub(super) fn is_system(entry: Entry) -> bool {
    (is_setting(entry) && entry.is_system() && entry.access().is_writable())
        || [od::passcode_define().address(), od::parameter_set_current().address()].contains(&entry.address())
}

impl Controller {
    /// Checks all that the flash holds, and loads what a device starts with.
    pub fn load_flash(&mut self, storage: &mut dyn Storage) -> Result<(), LoadError> {
        for number in 1..=LAST_FLASH_SET {
            settings::inspect::<od::Mp85a>(storage, Area::Flash, &flash_name(number), &mut |_, _| {})?;
        }
        self.settings.load(storage, Area::Flash, SYSTEM, is_system)?;
        let current = self.settings.get(od::parameter_set_current());
        self.settings.load(storage, Area::Flash, &flash_name(current), is_loaded)?;
        let counters = sealed::read(storage, Area::Flash, COUNTERS, COUNTERS, |reader| {
            Ok([reader.array()?, reader.array()?, reader.array()?].map(u32::from_le_bytes))
        })?;
        for (address, count) in counter_addresses().into_iter().zip(counters.unwrap_or_default()) {
            self.settings.set_at(address, count.into());
        }
        self.statistics.load(storage)
    }

    /// Writes to the flash, and shows a failure in the status words.
    pub fn write_flash(
        &mut self,
        write: impl FnOnce(&Self) -> Result<(), StorageError>,
    ) -> Result<(), Refusal> {
        if self.faults.has(Fault::Flash) {
            return Err(Refusal::Storage);
        }
        write(self).map_err(|_| self.flash_failed())
    }

    pub fn flash_failed(&mut self) -> Refusal {
        self.latched_errors |= ProcessErrors::FLASH_ERROR;
        Refusal::Storage
    }

    pub fn save_system(&mut self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        self.write_flash(|this| this.settings.save(storage, Area::Flash, SYSTEM, is_system))
    }

    /// The payload is the process number and the OK and NOK counters, four bytes each.
    pub fn save_counters(&mut self, storage: &mut dyn Storage) -> Result<(), Refusal> {
        self.write_flash(|this| {
            sealed::write(storage, Area::Flash, COUNTERS, COUNTERS, &mut |sink| {
                let count = |address| this.settings.get(Object::<_, u32, ()>::new(address));
                counter_addresses()
                    .into_iter()
                    .try_for_each(|address| sink.put(&count(address).to_le_bytes()))
            })
        })
    }

    /// Counts up to 999,999, then from 0.
    pub fn count<A>(&mut self, counter: Object<od::Mp85a, u32, A>) {
        self.settings.set(counter, self.settings.get(counter).wrapping_add(1) % od::COUNTER_WRAP);
    }

    pub fn save_flash_set(&mut self, storage: &mut dyn Storage, number: u16) -> Result<(), Refusal> {
        self.require_rest()?;
        self.write_flash(|this| this.settings.save(storage, Area::Flash, &flash_name(number), is_saved))?;
        self.make_current(storage, number);
        Ok(())
    }

    pub fn load_flash_set(&mut self, storage: &mut dyn Storage, number: u16) -> Result<(), Refusal> {
        self.require_rest()?;
        if number != 0 && self.faults.has(Fault::Flash) {
            return Err(Refusal::Storage);
        }
        // Set 0 is never saved, so like an unused set it gives the factory values.
        self.load_set(storage, Area::Flash, &flash_name(number)).map_err(|_| self.flash_failed())?;
        self.make_current(storage, number);
        Ok(())
    }

    fn make_current(&mut self, storage: &mut dyn Storage, number: u16) {
        self.on_flash_set = true;
        if self.settings.get(od::parameter_set_current()) != number {
            self.settings.set(od::parameter_set_current(), number);
            let _shown_as_flash_error = self.save_system(storage);
        }
    }

    pub fn save_card_set(&mut self, storage: &mut dyn Storage, set: CardSet) -> Result<(), Refusal> {
        self.require_rest()?;
        self.write_card(storage, |this, storage| {
            this.settings.save(storage, Area::Card, &set.name(), is_saved)
        })
    }

    pub fn load_card_set(&mut self, storage: &mut dyn Storage, set: CardSet) -> Result<(), Refusal> {
        self.require_rest()?;
        if let CardSet::Joint(number) = set {
            // A PLC compares this with the current number to see that the load failed (manual 16.2.7).
            self.settings.set(od::joint_set_requested(), number);
        }
        self.require_card()?;
        let name = set.name();
        if storage.read(Area::Card, &name, 0, &mut []) == Err(StorageError::NotFound) {
            self.card_failed(CardError::Access);
            return Err(Refusal::NoData);
        }
        if self.load_set(storage, Area::Card, &name).is_err() {
            if matches!(set, CardSet::Xml(_)) {
                self.latched_errors |= ProcessErrors::XML_LENGTH_ERROR;
            }
            return Err(self.card_failed(CardError::Access));
        }
        self.on_flash_set = false;
        self.card.operation = od::CardOperation::Read;
        match set {
            CardSet::Xml(_) => {}
            CardSet::Binary(number) => self.settings.set(od::card_set_current(), number),
            CardSet::Joint(number) => self.settings.set(od::joint_set_current(), number),
        }
        let format = if matches!(set, CardSet::Xml(_)) { SetFormat::Xml } else { SetFormat::Binary };
        self.settings.set(od::card_set_format(), format);
        Ok(())
    }

    fn load_set(&mut self, storage: &mut dyn Storage, area: Area, name: &str) -> Result<(), LoadError> {
        let (mut device_name, mut length) = ([0; MAX_TEXT_LEN], None);
        settings::inspect::<od::Mp85a>(storage, area, name, &mut |entry, value| {
            if entry.address() == od::device_name().address() {
                length = value.encode(&mut device_name).map(<[u8]>::len);
            }
        })?;
        let zeros = Channel::ALL.map(|channel| self.settings.get(od::zero_value(channel)));
        self.settings.load(storage, area, name, is_loaded)?;
        if self.settings.get(od::zero_keep()) == OnOff::On {
            Channel::ALL
                .into_iter()
                .zip(zeros)
                .for_each(|(channel, zero)| self.settings.set(od::zero_value(channel), zero));
        }
        let device_name = length.map(|length| hbk_od::Text::from_wire(&device_name[..length]));
        if let Some(text) = device_name.filter(|&text| text != self.settings.text(od::device_name()))
            && self.settings.get(od::device_keep_name()) == OnOff::Off
        {
            self.settings.set_at(od::device_name().address(), Value::Text(text));
            let _shown_as_flash_error = self.save_system(storage);
        }
        self.adopt_settings();
        self.start_timer(Timer::Loading, LOADING_TIME);
        Ok(())
    }
}

fn counter_addresses() -> [hbk_od::Address; 3] {
    [od::process_number().address(), od::counter_ok().address(), od::counter_nok().address()]
}
