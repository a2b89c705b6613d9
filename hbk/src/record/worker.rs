//! The thread of one device: it connects, watches for processes, and outlasts broken links and full disks.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use hbk_files::DateTime;
use hbk_od::mp85a::{self as od, StorageLocation, StorageMethod};

use super::board::Board;
use super::store::Store;
use super::{DeviceStatus, EventKind, Mode, transfer};
use crate::mp85a::{Identity, Mp85a, Status};
use crate::{Connector, Error, ErrorKind, Result};

/// The pause before connecting again doubles from the first of these to the second.
const RECONNECT: [Duration; 2] = [Duration::from_millis(25), Duration::from_secs(2)];
const DISK_RETRY: Duration = Duration::from_millis(500);
/// A device that shows no change gets a full look this often all the same.
const FULL_LOOK: Duration = Duration::from_secs(10);

#[derive(Debug, Clone, Default)]
pub(super) struct Options {
    pub mode: Mode,
    pub cycles: Option<u64>,
    pub keep_settings: bool,
    pub connector: Connector,
}

/// What holds for one connection only.
#[derive(Debug, Default)]
pub(super) struct Session {
    pub connection: u64,
    pub block_length: usize,
    /// A process that has ended and offered no files, and since when.
    pub overdue: Option<(u32, Instant)>,
    /// The number of the result that has been dealt with.
    pub examined: Option<u32>,
    /// When the process was first seen running.
    pub started: Option<DateTime>,
}

pub(super) struct Worker {
    board: Arc<Board>,
    place: usize,
    url: String,
    options: Options,
    /// The shortest and the longest pause between two looks at the device.
    pauses: [Duration; 2],
    stored: u64,
    /// The reason that was last given for being offline.
    offline: Option<String>,
    is_introduced: bool,
    pub store: Store,
    /// A digest of the file that the device confirmed last.
    pub last_taken: Option<u64>,
}

pub(super) fn number_before(number: u32) -> u32 {
    number.checked_sub(1).unwrap_or(hbk_od::mp85a::COUNTER_WRAP - 1)
}

impl Worker {
    pub fn new(
        board: Arc<Board>,
        place: usize,
        device: &DeviceStatus,
        options: Options,
        count: usize,
    ) -> Self {
        // All devices together get at most 5,000 looks a second, and 500 when they are idle.
        let count = count.min(1000) as u32;
        let shortest = (Duration::from_micros(200) * count).max(Duration::from_millis(5));
        Self {
            board,
            place,
            url: device.url.clone(),
            options,
            pauses: [shortest, (shortest * 10).max(Duration::from_millis(100))],
            stored: 0,
            offline: None,
            is_introduced: false,
            store: Store::new(&device.folder),
            last_taken: None,
        }
    }

    pub fn run(mut self) {
        let (board, mut press) = (self.board.clone(), None);
        let outcome = catch_unwind(AssertUnwindSafe(|| board.until_stopped(|| self.record(&mut press))));
        let outcome = outcome.unwrap_or_else(|_| Err(Error::new(ErrorKind::State, "a bug ended its thread")));
        self.leave(press);
        self.post(match outcome {
            Err(error) if error.kind() != ErrorKind::Interrupted => {
                EventKind::Failed { kind: error.kind(), reason: error.to_string() }
            }
            _ => EventKind::Finished,
        });
    }

    pub fn post(&self, event: EventKind) {
        self.board.post(self.place, event);
    }

    pub fn has_had_its_cycles(&self) -> bool {
        self.options.cycles.is_some_and(|cycles| self.stored >= cycles)
    }

    /// Repeats `work` until the disk allows it. Nothing is asked of the device meanwhile, so it keeps its files.
    pub fn on_disk(&mut self, mut work: impl FnMut(&mut Store) -> Result<()>) -> Result<()> {
        let mut is_paused = false;
        loop {
            let outcome = work(&mut self.store);
            match (&outcome, is_paused) {
                (Ok(()), true) => self.post(EventKind::Resumed),
                (Err(error), false) => self.post(EventKind::Paused { reason: error.to_string() }),
                _ => {}
            }
            for event in std::mem::take(&mut self.store.events) {
                self.stored += u64::from(matches!(event, EventKind::Stored { .. }));
                self.post(event);
            }
            if outcome.is_ok() {
                return Ok(());
            }
            is_paused = true;
            self.board.sleep(DISK_RETRY)?;
        }
    }

    pub fn has_room(&self) -> bool {
        self.store.check_room(self.board.min_free.load(Ordering::Relaxed)).is_ok()
    }

    pub fn wait_for_room(&mut self) -> Result<()> {
        let board = self.board.clone();
        self.on_disk(|store| store.check_room(board.min_free.load(Ordering::Relaxed)))
    }

    fn connect(&self) -> Result<Mp85a> {
        self.options.connector.connect(&self.url)?.mp85a()
    }

    /// Leaves the open connection, if there is one, in `link`.
    fn record(&mut self, link: &mut Option<Mp85a>) -> Result<()> {
        self.on_disk(Store::load)?;
        let mut pause = RECONNECT[0];
        loop {
            let Err(error) = self.connect().and_then(|press| self.follow(link.insert(press))) else {
                return Ok(());
            };
            // What has worked once is worth trying again, whatever the error.
            let is_hopeless = matches!(error.kind(), ErrorKind::Invalid | ErrorKind::Unsupported);
            if error.kind() == ErrorKind::Interrupted || is_hopeless && !self.is_introduced {
                return Err(error);
            }
            // Only a new connection makes the device offer a file from its start.
            *link = None;
            let reason = error.to_string();
            pause = if self.offline.is_some() { (pause * 2).min(RECONNECT[1]) } else { RECONNECT[0] };
            if self.offline.replace(reason.clone()).as_ref() != Some(&reason) {
                self.post(EventKind::Offline { reason });
            }
            self.board.sleep(pause)?;
        }
    }

    /// Records over one connection.
    fn follow(&mut self, press: &Mp85a) -> Result<()> {
        let mut session = Session::start(press)?;
        let Identity { name, serial_number } = press.identity()?;
        match self.options.mode {
            Mode::Files => session.block_length = transfer::choose_block_length(press)?,
            Mode::Objects => self.restore_settings(press.device())?,
        }
        let mut status = self.look(press, &mut session)?;
        self.offline = None;
        self.post(EventKind::Connected { name, serial_number });
        if !self.is_introduced {
            self.introduce(press)?;
        }
        let (mut changed, mut looked) = (Instant::now(), Instant::now());
        while !self.has_had_its_cycles() {
            let [shortest, longest] = self.pauses;
            let longest = match (status.is_running(), self.options.mode) {
                (true, Mode::Objects) => shortest * 2,
                (true, Mode::Files) => longest / 4,
                (false, _) => longest,
            };
            self.board.sleep((changed.elapsed() / 16).clamp(shortest, longest))?;
            // One request tells whether a process has ended, or another has begun.
            let has_changed = match status.is_running() {
                true => press.read(od::process_status())? != status.process,
                false => press.read(od::process_number())? != status.process_number,
            };
            session.check_connection(press)?;
            // A long pause can hide the end of one process and the start of the next.
            let patience = if status.is_running() { FULL_LOOK / 40 } else { FULL_LOOK };
            if has_changed || looked.elapsed() >= patience || self.expects_more(&session, &status) {
                let before = std::mem::replace(&mut status, self.look(press, &mut session)?);
                looked = Instant::now();
                if has_changed || before.process_number != status.process_number {
                    changed = looked;
                }
            }
        }
        Ok(())
    }

    /// Whether a process has ended that is not yet accounted for.
    fn expects_more(&self, session: &Session, status: &Status) -> bool {
        let is_stored = self.store.last().is_some_and(|last| {
            last.last == status.process_number && last.kind != super::journal::Kind::Curve
        });
        !status.is_running()
            && match self.options.mode {
                Mode::Files => !is_stored,
                Mode::Objects => status.has_result() && session.examined != Some(status.process_number),
            }
    }

    fn look(&mut self, press: &Mp85a, session: &mut Session) -> Result<Status> {
        if self.options.mode == Mode::Files {
            self.apply_settings(press.device())?;
        }
        let status = press.status()?;
        if status.process_number >= hbk_od::mp85a::COUNTER_WRAP {
            let cause = format_args!("the process counter is at {}, beyond its range", status.process_number);
            return Err(Error::new(ErrorKind::Malformed, cause));
        }
        match self.options.mode {
            Mode::Files => self.take_files(press, session, &status),
            Mode::Objects => self.take_objects(press, session, &status),
        }?;
        Ok(status)
    }

    /// Says what the device's own storage method means for the press.
    fn introduce(&mut self, press: &Mp85a) -> Result<()> {
        let storage = press.storage()?;
        let text = match (self.options.mode, storage.method == StorageMethod::NoDataLoss) {
            (Mode::Files, true) => {
                Some("storage.method is no_data_loss: the press stands still while its files are not taken")
            }
            (Mode::Files, false) => {
                Some("storage.method is process_optimized: files are lost once its transfer memory is full")
            }
            (Mode::Objects, _) => (storage.location == StorageLocation::Bus).then_some(
                "storage.location is bus, but this mode takes no files; they can hold up the press",
            ),
        };
        text.into_iter().for_each(|text| self.post(EventKind::Notice { text: text.into() }));
        self.is_introduced = true;
        Ok(())
    }

    /// Puts the settings back, so that the press does not wait for a recorder that has gone.
    fn leave(&mut self, link: Option<Mp85a>) {
        if self.options.keep_settings || !self.has_changed_settings() {
            return;
        }
        let press = link.map_or_else(|| self.connect(), Ok);
        if let Err(error) = press.and_then(|press| self.restore_settings(press.device())) {
            let text = format!("cannot put the storage settings back, which can hold up the press: {error}");
            self.post(EventKind::Notice { text });
        }
    }
}
