//! Faults that a test can inject.

use hbk_od::mp85a::{self as od, Channel, TedsSearch, TransducerType};

use super::controller::Controller;
use crate::storage::Storage;

/// Something that can go wrong with a device.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fault {
    /// The transducer or its cable is broken. An analog channel goes to the end of its range.
    BrokenSensor(Channel),
    /// The memory card is taken out.
    CardMissing,
    /// The memory card has no room.
    CardFull,
    /// The memory card cannot be read or written.
    CardDefective,
    /// The flash cannot be read or written.
    Flash,
    /// The EEPROM reports an error.
    Eeprom,
    /// The factory calibration is invalid.
    Calibration,
    /// The CAN controller reports that it has left the bus.
    CanBusOff,
    /// The CAN controller reports that it could not send a PDO.
    CanTransmit,
}

impl Fault {
    const fn mask(self) -> u16 {
        1 << match self {
            Self::BrokenSensor(channel) => channel.position(),
            Self::CardMissing => 2,
            Self::CardFull => 3,
            Self::CardDefective => 4,
            Self::Flash => 5,
            Self::Eeprom => 6,
            Self::Calibration => 7,
            Self::CanBusOff => 8,
            Self::CanTransmit => 9,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Faults(u16);

impl Faults {
    pub const NONE: Self = Self(0);

    pub fn has(self, fault: Fault) -> bool {
        self.0 & fault.mask() != 0
    }
}

impl Controller {
    pub fn set_fault(&mut self, storage: &mut dyn Storage, fault: Fault, present: bool) {
        if self.faults.has(fault) == present {
            return;
        }
        self.faults.0 ^= fault.mask();
        if let Fault::BrokenSensor(channel) = fault {
            self.channels[channel.position()].broken = present;
        }
        self.sampler.wake();
        match fault {
            _ if present || !self.on => {}
            Fault::BrokenSensor(channel) => self.handle_new_transducer(channel),
            Fault::CardMissing => self.initialize_card(),
            Fault::CardFull | Fault::CardDefective => self.store_unsaved(storage),
            _ => {}
        }
    }

    /// Only the sense leads can tell that a transducer was changed (manual 16.2.9).
    fn handle_new_transducer(&mut self, channel: Channel) {
        use TransducerType::{FullBridge, HalfBridge, Lvdt, Potentiometer};
        let search = self.settings.get(od::teds_auto_search(channel));
        if matches!(search, TedsSearch::OnError | TedsSearch::OnRestartOrError)
            && matches!(
                self.settings.get(od::transducer_type(channel)),
                FullBridge | HalfBridge | Lvdt | Potentiometer
            )
        {
            self.search_teds(channel);
        }
    }
}
