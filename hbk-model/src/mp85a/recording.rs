//! Which files a process leaves, where they go, and what happens if they cannot (manual 10.2, 20.20).

use core::time::Duration;

use hbk_od::mp85a::{
    self as od, FileFormat, ProcessErrors, Retention, StorageLocation, StorageMethod, StoreCurves,
    StoreResults, YesNo,
};
use hbk_od::{Refusal, Value};

use super::controller::{Controller, Settings, Timer};
use super::files::{FileName, Kind, Layout};
use crate::storage::{Area, Sink, Storage, StorageError};

/// The faster end of "2 to 8 kB per second" (manual 10.7).
const CARD_MICROS_PER_BYTE: u64 = 125;
const RING_LENGTH: usize = 1000;

pub(super) struct Recording {
    pub lossless: bool,
    pub to_bus: bool,
    unsaved_curve: bool,
    unsaved_result: bool,
    /// The process as it ended. A PLC may move on while its files wait.
    pub number: u32,
    pub workpiece: [u8; 59],
    /// The result file that takes further rows, and what they must fit.
    result_file: Option<(FileName, Layout, bool)>,
}

impl Recording {
    pub const NEW: Self = Self {
        lossless: true,
        to_bus: false,
        unsaved_curve: false,
        unsaved_result: false,
        number: 0,
        workpiece: [0; 59],
        result_file: None,
    };

    pub fn configure(&mut self, settings: &Settings) {
        self.lossless = settings.get(od::storage_method()) == StorageMethod::NoDataLoss;
        self.to_bus = settings.get(od::storage_location()) == StorageLocation::Bus;
    }

    pub fn has_unsaved(&self) -> bool {
        self.unsaved_curve || self.unsaved_result
    }

    pub fn close_result_file(&mut self) {
        self.result_file = None;
    }
}

impl Controller {
    /// Stores the files of the process that has just ended.
    pub fn record(&mut self, storage: &mut dyn Storage, ok: bool) {
        (self.recording.unsaved_curve, self.recording.unsaved_result) = self.wanted_files(ok);
        self.recording.number = self.settings.get(od::process_number());
        self.recording.workpiece.fill(0);
        Value::Text(self.settings.text(od::workpiece_name())).encode(&mut self.recording.workpiece);
        self.store_unsaved(storage);
    }

    /// Whether the curve and the result are to be stored.
    fn wanted_files(&self, ok: bool) -> (bool, bool) {
        let (curves, results) =
            (self.settings.get(od::storage_curves()), self.settings.get(od::storage_results()));
        (
            matches!(
                (curves, ok),
                (StoreCurves::All, _) | (StoreCurves::Ok, true) | (StoreCurves::Nok, false)
            ),
            matches!(
                (results, ok),
                (StoreResults::All, _) | (StoreResults::Ok, true) | (StoreResults::Nok, false)
            ),
        )
    }

    /// Tries to store what is still owed. Call it whenever that may have become possible.
    pub fn store_unsaved(&mut self, storage: &mut dyn Storage) {
        let Some(ok) = self.cycle.verdict.filter(|_| self.recording.has_unsaved()) else { return };
        self.sampler.wake();
        let (curve, result) = self.wanted_files(ok);
        let card_busy =
            !self.recording.to_bus && !self.recording.lossless && self.is_running(Timer::CardSaving);
        let curve_kind = if ok { Kind::GoodCurve } else { Kind::BadCurve };
        let qdas = self.settings.get(od::storage_format()) == FileFormat::Qdas;
        let result_kind = if qdas { Kind::Qdas } else { Kind::Results };
        // The result comes last, so a client that has it has the whole process.
        let curve =
            curve && self.recording.unsaved_curve && (card_busy || self.store(storage, curve_kind).is_err());
        let result = result
            && self.recording.unsaved_result
            && (curve || card_busy || self.store(storage, result_kind).is_err());
        if (curve || result) && (self.recording.to_bus || !self.recording.lossless) {
            self.latched_errors |= ProcessErrors::ALLOCATION_ERROR;
        }
        let keep = self.recording.lossless;
        (self.recording.unsaved_curve, self.recording.unsaved_result) = (curve && keep, result && keep);
    }

    fn store(&mut self, storage: &mut dyn Storage, kind: Kind) -> Result<(), Refusal> {
        let (name, layout, to_bus) = (self.file_name(kind), self.layout(kind), self.recording.to_bus);
        let continues = !kind.is_curve() && self.settings.get(od::storage_file_per_process()) == YesNo::No;
        let open = self
            .recording
            .result_file
            .clone()
            .filter(|open| continues && (open.1, open.2) == (layout, to_bus));
        let mut open = open.map(|(name, ..)| name);
        if to_bus {
            let mut content = |sink: &mut dyn Sink| self.write_file(sink, kind, Some(&name));
            self.transfer.add(storage, &name, open.is_some(), &mut content).map_err(|_| Refusal::Storage)?;
            self.transfer.handle_added(storage);
        } else {
            // The file may have been taken off the card.
            open.take_if(|open| storage.read(Area::Card, open, 0, &mut []).is_err());
            self.store_on_card(storage, kind, &name, open.as_deref())?;
        }
        if !kind.is_curve() {
            self.recording.result_file = continues.then(|| (open.unwrap_or(name), layout, to_bus));
        }
        Ok(())
    }

    fn store_on_card(
        &mut self,
        storage: &mut dyn Storage,
        kind: Kind,
        name: &str,
        open: Option<&str>,
    ) -> Result<(), Refusal> {
        let mut length = 0;
        self.write_card(storage, |this, storage| {
            let mut content = |sink: &mut dyn Sink| {
                let mut counting = |bytes: &[u8]| {
                    length += bytes.len() as u64;
                    sink.put(bytes)
                };
                this.write_file(&mut counting, kind, open.is_none().then_some(name))
            };
            match open {
                Some(open) => storage.append(Area::Card, open, &mut content),
                None => {
                    this.make_room_in_ring(storage, kind)?;
                    storage.replace(Area::Card, name, &mut content)
                }
            }
        })?;
        let busy = self.deadline(Timer::CardSaving).map_or(Duration::ZERO, |end| end - self.now);
        self.start_timer(Timer::CardSaving, busy + Duration::from_micros(length * CARD_MICROS_PER_BYTE));
        Ok(())
    }

    /// Deletes the oldest curves, or the oldest result files, until one more fits the ring (manual 10.8).
    fn make_room_in_ring(&self, storage: &mut dyn Storage, kind: Kind) -> Result<(), StorageError> {
        if self.settings.get(od::storage_retention()) == Retention::All {
            return Ok(());
        }
        loop {
            let (mut count, mut oldest) = (0, (0, FileName::new()));
            storage.list(Area::Card, &mut |name, _| {
                if let Some((number, _)) =
                    Kind::parse(name).filter(|(_, other)| other.is_curve() == kind.is_curve())
                {
                    count += 1;
                    let age = (self.recording.number + od::COUNTER_WRAP - number) % od::COUNTER_WRAP;
                    if age >= oldest.0 {
                        oldest = (age, name.try_into().unwrap_or_default());
                    }
                }
            })?;
            if count < RING_LENGTH {
                return Ok(());
            }
            storage.remove(Area::Card, &oldest.1)?;
        }
    }
}
