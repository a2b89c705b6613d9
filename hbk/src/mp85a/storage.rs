//! The memory card, and which curves and results the device stores.

use std::time::Duration;

use hbk_od::mp85a::{
    self as od, CardError, CardState, FileFormat, Retention, StorageLocation, StorageMethod, StoreCurves,
    StoreResults,
};

use super::channel::COMMAND_TIME;
use super::{Mp85a, item, wrong_state};
use crate::{Error, ErrorKind, Result};

/// What the device stores of each process. Read it, change it and write it back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct StorageSettings {
    /// To the card, or to a PC that fetches the files.
    pub location: StorageLocation,
    /// Whether the next process waits until the last is stored.
    pub method: StorageMethod,
    /// Which curves.
    pub curves: StoreCurves,
    /// Which results.
    pub results: StoreResults,
    /// How many curves the card keeps.
    pub retention: Retention,
    /// The format of the files.
    pub format: FileFormat,
}

/// The memory card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Card {
    /// Its state.
    pub state: CardState,
    /// Its last error.
    pub error: CardError,
    /// Its free space.
    pub free_kilobytes: u32,
}

impl Mp85a {
    /// What the device stores of each process.
    pub fn storage(&self) -> Result<StorageSettings> {
        self.device().exclusive(|| {
            Ok(StorageSettings {
                location: self.read(od::storage_location())?,
                method: self.read(od::storage_method())?,
                curves: self.read(od::storage_curves())?,
                results: self.read(od::storage_results())?,
                retention: self.read(od::storage_retention())?,
                format: self.read(od::storage_format())?,
            })
        })
    }

    /// Sets what the device stores. With [`StorageMethod::NoDataLoss`] it is not ready, and **the
    /// press stands still**, for as long as a file cannot be stored or has not been fetched.
    pub fn set_storage(&self, settings: StorageSettings) -> Result<()> {
        self.write_all([
            item(od::storage_location(), settings.location),
            item(od::storage_method(), settings.method),
            item(od::storage_retention(), settings.retention),
            item(od::storage_format(), settings.format),
            item(od::storage_curves(), settings.curves),
            item(od::storage_results(), settings.results),
        ])
    }

    /// The state of the memory card.
    pub fn card(&self) -> Result<Card> {
        self.device().exclusive(|| {
            Ok(Card {
                state: self.read(od::process_status2())?.card_state(),
                error: self.read(od::card_error())?,
                free_kilobytes: self.read(od::card_free())?,
            })
        })
    }

    /// Stops using the card, and waits until it can be taken out.
    pub fn eject_card(&self, timeout: Duration) -> Result<()> {
        self.write(od::card_eject(), 1)?;
        let is_safe = |state| matches!(state, CardState::Stopped | CardState::Missing | CardState::Defective);
        self.wait_for_card("the card to stop", timeout, is_safe).map(drop)
    }

    /// Takes the card into use, and waits until that is done.
    pub fn initialize_card(&self, timeout: Duration) -> Result<()> {
        self.write(od::card_initialize(), 1).map_err(|error| self.blame_card(error))?;
        self.device().pause(COMMAND_TIME)?;
        match self
            .wait_for_card("the card to be initialised", timeout, |state| state != CardState::Initializing)?
        {
            CardState::Unused | CardState::Saving => Ok(()),
            state => Err(wrong_state(format_args!("the card cannot be used: it is {state}"))),
        }
    }

    /// Adds the card's state to a refusal, for which Ethernet gives no reason.
    pub(super) fn blame_card(&self, error: Error) -> Error {
        match (error.kind() == ErrorKind::Refused).then(|| self.card()) {
            Some(Ok(Card { state: CardState::Unused | CardState::Saving, error: cause, .. })) => {
                match cause {
                    CardError::None => error,
                    _ => error.hint(format_args!("the card's last error is: {cause}")),
                }
            }
            Some(Ok(card)) => error.hint(format_args!("the card is {}", card.state)),
            _ => error,
        }
    }

    fn wait_for_card(
        &self,
        what: &str,
        timeout: Duration,
        is_done: fn(CardState) -> bool,
    ) -> Result<CardState> {
        self.device().wait_for(what, timeout, || {
            Ok(Some(self.read(od::process_status2())?.card_state()).filter(|state| is_done(*state)))
        })
    }
}
