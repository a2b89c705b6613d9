//! The state of the device. The other modules each add one part of its behaviour.

use core::time::Duration;

use hbk_od::mp85a::{self as od, Channel, DICTIONARY, ProcessErrors, TedsSearch};
use hbk_od::{Address, Entry, Instant, Model, Refusal};

use super::calendar::{Calendar, DateTime};
use super::card::Card;
use super::channel::Amplifier;
use super::digital::Digital;
use super::faults::Faults;
use super::recording::Recording;
use super::sampling::{Cycle, Sampler};
use super::statistics::Statistics;
use super::transfer::Transfer;
use super::windows::AppliedWindows;
use crate::process::{Phase, Process};
use crate::storage::{LoadError, Storage};

pub(super) type Settings = crate::settings::Settings<od::Mp85a, { od::ENTRY_COUNT }, 400>;

/// Something that takes time.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Timer {
    Recovery,
    Loading,
    CardSaving,
    CardInitializing,
    AutoSave,
    ZeroX,
    ZeroY,
    TestX,
    TestY,
}

impl Timer {
    pub const ZERO: [Self; 2] = [Self::ZeroX, Self::ZeroY];
    pub const TEST: [Self; 2] = [Self::TestX, Self::TestY];
    const ALL: [Self; 9] = [
        Self::Recovery,
        Self::Loading,
        Self::CardSaving,
        Self::CardInitializing,
        Self::AutoSave,
        Self::ZeroX,
        Self::ZeroY,
        Self::TestX,
        Self::TestY,
    ];
}

/// Everything but the storage, so that this code is compiled once, whatever the storage's type.
pub(super) struct Controller {
    pub model: Model,
    pub now: Instant,
    pub on: bool,
    pub serial_number: u32,
    pub can_address: u8,
    pub settings: Settings,
    pub entered_passcode: u16,
    /// Statistics are kept only for the sets in flash (manual 8.2).
    pub on_flash_set: bool,
    /// Errors that stay until `process.errors` is written.
    pub latched_errors: ProcessErrors,
    pub faults: Faults,
    pub calendar: Calendar,
    pub sampler: Sampler,
    pub channels: [Amplifier; 2],
    pub digital: Digital,
    pub windows: AppliedWindows,
    pub process: Process,
    pub cycle: Cycle,
    pub statistics: Statistics,
    pub recording: Recording,
    pub card: Card,
    pub transfer: Transfer,
    timers: [Option<Instant>; Timer::ALL.len()],
}

impl Controller {
    pub const fn switched_off(model: Model) -> Self {
        Self {
            model: match model {
                Model::Mp85aS | Model::Mp85aDp | Model::Mp85aDpS => model,
                _ => Model::Mp85a,
            },
            now: Instant::ZERO,
            on: false,
            serial_number: 1,
            can_address: 3,
            settings: Settings::BLANK,
            entered_passcode: 0,
            on_flash_set: true,
            latched_errors: ProcessErrors::empty(),
            faults: Faults::NONE,
            calendar: Calendar::UNSET,
            sampler: Sampler::STOPPED,
            channels: [Amplifier::NEW, Amplifier::NEW],
            digital: Digital::NEW,
            windows: AppliedWindows::NONE,
            process: Process::new(),
            cycle: Cycle::NONE,
            statistics: Statistics::EMPTY,
            recording: Recording::NEW,
            card: Card::NEW,
            transfer: Transfer::NEW,
            timers: [None; Timer::ALL.len()],
        }
    }

    pub fn switch_on(&mut self, storage: &mut dyn Storage) -> Result<(), LoadError> {
        if self.on {
            return Ok(());
        }
        self.settings.initialize();
        self.load_flash(storage)?;
        self.on = true;
        self.settings.set(od::transfer_block_length(), super::transfer::FACTORY_BLOCK_LENGTH);
        self.transfer.clear(storage);
        self.card.measure(storage);
        self.adopt_settings();
        for channel in Channel::ALL {
            let search = self.settings.get(od::teds_auto_search(channel));
            if matches!(search, TedsSearch::OnRestart | TedsSearch::OnRestartOrError) {
                self.search_teds(channel);
            }
        }
        Ok(())
    }

    /// Forgets all but what is outside the device: time, wiring, sensors and faults.
    pub fn switch_off(&mut self) {
        let Self { model, now, serial_number, can_address, faults, .. } = *self;
        let sensors = self.channels.each_mut().map(|amplifier| (amplifier.teds.take(), amplifier.broken));
        let (terminals, connected) = (self.digital.terminals, self.transfer.connected);
        *self = Self::switched_off(model);
        (self.now, self.serial_number, self.can_address, self.faults) =
            (now, serial_number, can_address, faults);
        self.calendar = Calendar::set_to(DateTime::UNSET, now);
        (self.digital.terminals, self.digital.levels, self.transfer.connected) =
            (terminals, terminals, connected);
        for (amplifier, sensor) in self.channels.iter_mut().zip(sensors) {
            (amplifier.teds, amplifier.broken) = sensor;
        }
    }

    /// Puts all settings into effect, as after loading a parameter set.
    pub fn adopt_settings(&mut self) {
        od::Window::ALL.into_iter().for_each(|window| self.windows.apply(&self.settings, window));
        self.cycle.settings_changed = true;
        self.configure_channels();
        self.digital.configure(&self.settings);
        self.recording.configure(&self.settings);
        self.schedule_auto_save();
    }

    pub fn entry(&self, address: Address) -> Result<Entry, Refusal> {
        if self.on { DICTIONARY.served_by(self.model, address) } else { Err(Refusal::DeviceState) }
    }

    #[inline]
    pub fn in_process(&self) -> bool {
        self.process.phase() != Phase::Idle
    }

    #[inline]
    pub fn is_measuring(&self) -> bool {
        matches!(self.process.phase(), Phase::Measuring | Phase::Overshoot)
    }

    /// Refuses while a process runs, or while its files, which describe the setup, are still to be written.
    pub fn require_rest(&self) -> Result<(), Refusal> {
        if self.in_process() || self.recording.has_unsaved() { Err(Refusal::DeviceState) } else { Ok(()) }
    }

    pub fn start_timer(&mut self, timer: Timer, duration: Duration) {
        self.timers[timer as usize] = Some(self.now + duration);
    }

    pub fn stop_timer(&mut self, timer: Timer) {
        self.timers[timer as usize] = None;
    }

    #[inline]
    pub fn deadline(&self, timer: Timer) -> Option<Instant> {
        self.timers[timer as usize]
    }

    #[inline]
    pub fn is_running(&self, timer: Timer) -> bool {
        self.deadline(timer).is_some()
    }

    pub fn next_timer(&self) -> Option<(Instant, Timer)> {
        Timer::ALL
            .into_iter()
            .filter_map(|timer| Some((self.deadline(timer)?, timer)))
            .min_by_key(|due| due.0)
    }
}
