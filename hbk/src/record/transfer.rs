//! [`Mode::Files`](super::Mode::Files): taking the device's files so that none is dropped before it is synced.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::{Duration, Instant};

use hbk_od::Bus;
use hbk_od::mp85a::{self as od, ProcessStatus2, TransferInfo};

use super::journal::Kind;
use super::store::Store;
use super::worker::{Session, Worker, number_before};
use crate::mp85a::{Mp85a, Status};
use crate::{Error, ErrorKind, Result, interrupt};

/// Most curves fit one such block, and then need one sync.
const ETHERNET_BLOCK: u16 = 32 * 1024;
const USUAL_BLOCK: u16 = 1024;
/// Many times the file of a full curve.
pub(super) const LONGEST_FILE: usize = 4 << 20;
/// How long after its result a process may take to offer its files, and how long if it says it is saving.
const GRACE: Duration = Duration::from_secs(1);
const GRACE_WHILE_SAVING: Duration = Duration::from_secs(30);

fn connection_count(press: &Mp85a) -> Result<u64> {
    press.device().with_link(|link| Ok(link.connection_count()))
}

/// Sets the longest block that suits the bus and that the device accepts.
pub(super) fn choose_block_length(press: &Mp85a) -> Result<usize> {
    let object = od::transfer_block_length();
    let room = press.device().with_link(|link| Ok(link.max_read_len()))?;
    let usual = u16::try_from(room).map_or(USUAL_BLOCK, |room| room.min(USUAL_BLOCK));
    let wanted = if press.device().bus() == Some(Bus::Ethernet) { ETHERNET_BLOCK } else { usual };
    match press.write(object, wanted) {
        Err(error) if error.kind() == ErrorKind::Refused => press.write(object, usual),
        other => other,
    }?;
    press.read(object).map(usize::from)
}

impl Worker {
    /// Takes every waiting file, and reports the processes up to `status` that have left none.
    pub fn take_files(&mut self, press: &Mp85a, session: &mut Session, status: &Status) -> Result<()> {
        let mut took_any = false;
        while !self.has_had_its_cycles() && self.take_file(press, session)? {
            took_any = true;
        }
        if took_any {
            // The status is older than the files, and may be behind the journal by now.
            session.overdue = None;
            return Ok(());
        }
        self.on_disk(Store::settle)?;
        let number = status.process_number;
        let saving = status.background.contains(ProcessStatus2::SAVING) && status.has_result();
        let Some(last) = self.store.last() else {
            let done = if status.is_running() || saving { number_before(number) } else { number };
            return self.on_disk(|store| store.reach(done));
        };
        let is_owed = last.last != number || last.kind == Kind::Curve;
        match session.overdue {
            Some((number, since)) if since.elapsed() >= if saving { GRACE_WHILE_SAVING } else { GRACE } => {
                session.overdue = None;
                self.on_disk(|store| store.reach(number))?;
            }
            None if is_owed && !status.is_running() => session.overdue = Some((number, Instant::now())),
            _ => {}
        }
        Ok(())
    }

    /// `false` if no file waits.
    fn take_file(&mut self, press: &Mp85a, session: &Session) -> Result<bool> {
        if self.store.last().is_none_or(|last| last.kind != Kind::Curve) {
            interrupt::check()?;
        }
        let name = to_the_end(|| press.read_text(od::transfer_file_name()))?;
        if name.is_empty() {
            return Ok(false);
        }
        self.wait_for_room()?;
        let mut content = Vec::new();
        loop {
            let block = to_the_end(|| press.read_domain(od::transfer_data()))?;
            session.check_connection(press)?;
            content.extend_from_slice(&block);
            // Asking whether a block was the last makes the device drop the file. So whatever can
            // be the whole file is synced first: a short block ends one, and a line end may.
            let is_short = block.len() < session.block_length;
            let ends_line = content.ends_with(b"\n");
            let is_held = is_short || ends_line;
            if is_held {
                self.check_is_new(&name, &content)?;
                self.on_disk(|store| store.hold(&name, &content, is_short && ends_line))?;
            }
            let info = to_the_end(|| press.read(od::transfer_info()))?;
            session.check_connection(press)?;
            if info == TransferInfo::LastBlock {
                if !is_held {
                    self.on_disk(|store| store.hold(&name, &content, true))?;
                }
                self.last_taken = Some(digest(&content));
                return self.on_disk(Store::publish).map(|()| true);
            }
            if is_held {
                self.on_disk(Store::discard)?;
            }
            if block.is_empty() || content.len() > LONGEST_FILE {
                let cause = format_args!("file {name:?} has no last block after {} bytes", content.len());
                return Err(not_as_assumed(cause));
            }
        }
    }

    /// A device that never drops its files would otherwise fill the disk with one of them.
    fn check_is_new(&self, name: &str, content: &[u8]) -> Result<()> {
        match self.last_taken == Some(digest(content)) {
            true => Err(not_as_assumed(format_args!("file {name:?} is offered again after its last block"))),
            false => Ok(()),
        }
    }
}

impl Session {
    pub fn start(press: &Mp85a) -> Result<Self> {
        Ok(Self { connection: connection_count(press)?, ..Self::default() })
    }

    /// A link may connect anew unasked. The device then starts its file again, or has even restarted.
    pub fn check_connection(&self, press: &Mp85a) -> Result<()> {
        match connection_count(press)? == self.connection {
            true => Ok(()),
            false => Err(Error::new(ErrorKind::Link, "the connection broke")),
        }
    }
}

/// A stop waits for the process that is being taken, because only Ethernet can start a file again.
fn to_the_end<T>(request: impl FnOnce() -> T) -> T {
    interrupt::interruptible(|| false, request)
}

fn digest(content: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    hasher.finish()
}

fn not_as_assumed(evidence: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::Malformed, evidence).hint("the mode `objects` does without file transfer")
}
