//! The memory card and its states (manual 16.2.24).

use core::time::Duration;

use hbk_od::Refusal;
use hbk_od::mp85a::{CardError, CardOperation, CardState, ProcessErrors};

use super::Fault;
use super::controller::{Controller, Timer};
use crate::storage::{Area, Storage, StorageError};

const ALMOST_FULL: u64 = 5 * 1024 * 1024;
const INITIALIZING_TIME: Duration = Duration::from_millis(500);

pub(super) struct Card {
    pub ejected: bool,
    /// The last thing that was written did not fit.
    full: bool,
    free: u64,
    pub operation: CardOperation,
    error: CardError,
}

impl Card {
    pub const NEW: Self =
        Self { ejected: false, full: false, free: 0, operation: CardOperation::None, error: CardError::None };

    /// Looks at the card anew: files may have been taken off it.
    pub fn measure(&mut self, storage: &mut dyn Storage) {
        if storage.list(Area::Card, &mut |_, _| {}).is_err() {
            self.error = CardError::Access;
        }
        self.free = storage.space(Area::Card).free;
    }
}

impl Controller {
    pub fn card_state(&self) -> CardState {
        let saving = self.is_running(Timer::CardSaving);
        match () {
            () if self.faults.has(Fault::CardMissing) => CardState::Missing,
            () if self.faults.has(Fault::CardDefective) => CardState::Defective,
            () if self.card.ejected && saving => CardState::Stopping,
            () if self.card.ejected => CardState::Stopped,
            () if self.is_running(Timer::CardInitializing) => CardState::Initializing,
            () if self.faults.has(Fault::CardFull) || self.card.full => CardState::Full,
            () if saving => CardState::Saving,
            () => CardState::Unused,
        }
    }

    pub fn card_operation(&self) -> CardOperation {
        if self.is_running(Timer::CardSaving) { CardOperation::Write } else { self.card.operation }
    }

    pub fn card_error(&self) -> CardError {
        match self.card_state() {
            CardState::Missing => CardError::Missing,
            CardState::Defective => CardError::Defective,
            _ => self.card.error,
        }
    }

    /// In bytes.
    pub fn card_free(&self) -> u64 {
        let unusable = matches!(self.card_state(), CardState::Missing | CardState::Defective);
        if unusable || self.faults.has(Fault::CardFull) { 0 } else { self.card.free }
    }

    pub fn is_card_almost_full(&self) -> bool {
        !matches!(self.card_state(), CardState::Missing | CardState::Defective)
            && self.card_free() < ALMOST_FULL
    }

    /// Takes the card into use. Its files stay.
    pub fn initialize_card(&mut self) {
        self.card = Card { free: self.card.free, ..Card::NEW };
        self.latched_errors -= ProcessErrors::CARD_ACCESS_ERROR;
        self.recording.close_result_file();
        self.start_timer(Timer::CardInitializing, INITIALIZING_TIME);
    }

    pub fn require_card(&self) -> Result<(), Refusal> {
        match self.card_state() {
            CardState::Unused | CardState::Saving | CardState::Full => Ok(()),
            CardState::Missing | CardState::Defective => Err(Refusal::Storage),
            _ => Err(Refusal::DeviceState),
        }
    }

    pub fn card_failed(&mut self, error: CardError) -> Refusal {
        self.card.error = error;
        self.latched_errors |= ProcessErrors::CARD_ACCESS_ERROR;
        Refusal::Storage
    }

    /// Writes to the card, and shows the outcome in its state.
    pub fn write_card(
        &mut self,
        storage: &mut dyn Storage,
        write: impl FnOnce(&Self, &mut dyn Storage) -> Result<(), StorageError>,
    ) -> Result<(), Refusal> {
        self.require_card()?;
        if self.faults.has(Fault::CardFull) {
            return Err(Refusal::Storage);
        }
        let outcome = write(self, storage);
        self.card.free = storage.space(Area::Card).free;
        self.card.full = outcome == Err(StorageError::Full);
        self.card.operation = CardOperation::Close;
        outcome
            .map_err(|_| if self.card.full { Refusal::Storage } else { self.card_failed(CardError::Access) })
    }
}
