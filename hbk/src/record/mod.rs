//! Stores the curve and result of every process of many MP85As, in the background.
//!
//! A file has its final name only when it is whole and synced, and never replaces another. Each process
//! number is either stored or reported as [missed](EventKind::Missed), across kills and broken links.
//!
//! ```
//! use std::time::Duration;
//!
//! use hbk::record::{EventKind, Recorder};
//!
//! let simulator = hbk::sim::Simulator::builder(hbk::Model::Mp85a).speed(10.0).start()?;
//! let folder = tempfile::tempdir()?;
//! let recorder = Recorder::builder(folder.path()).device(simulator.url()).cycles(2).start()?;
//! while let Some(event) = recorder.next_event(Duration::from_secs(60))? {
//!     println!("{event}");
//!     if let EventKind::Connected { .. } = event.kind {
//!         simulator.device().order_strokes(2, Duration::from_secs(1));
//!     }
//! }
//! assert_eq!(recorder.stop().devices[0].stored, 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod builder;
mod event;
mod journal;
mod objects;
mod settings;
mod status;
mod store;
mod transfer;
mod worker;

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::thread::JoinHandle;
use std::time::Duration;

use parking_lot::Mutex;

use self::board::Board;
pub use self::builder::{Mode, RecorderBuilder};
pub use self::event::{Event, EventKind};
pub use self::status::{DeviceState, DeviceStatus, Status};
use crate::{Error, ErrorKind, Result};

/// A running recorder. Dropping it is [`stop`](Self::stop).
#[derive(Debug)]
pub struct Recorder {
    board: Arc<Board>,
    /// The devices' threads, and the file whose lock keeps other recorders out of the folder.
    running: Mutex<(Vec<JoinHandle<()>>, Option<File>)>,
}

impl Recorder {
    /// The options of a recorder that stores into this folder.
    pub fn builder(folder: impl Into<PathBuf>) -> RecorderBuilder {
        RecorderBuilder::new(folder.into())
    }

    /// How things stand now.
    pub fn status(&self) -> Status {
        self.board.status()
    }

    /// The oldest event not yet taken. `None` after `timeout`, or at once if the recorder
    /// [has finished](Self::is_finished) and none is left. The latest 10,000 are kept.
    pub fn next_event(&self, timeout: Duration) -> Result<Option<Event>> {
        self.board.next_event(timeout)
    }

    /// Whether every device has had its cycles, has failed or has been stopped.
    pub fn is_finished(&self) -> bool {
        self.board.is_finished()
    }

    /// Waits at most `timeout` for the recorder to finish, and tells whether it has.
    pub fn wait(&self, timeout: Duration) -> Result<bool> {
        self.board.wait_until_finished(timeout)
    }

    /// Changes [`RecorderBuilder::min_free`], as to use up a reserve.
    pub fn set_min_free(&self, bytes: u64) {
        self.board.min_free.store(bytes, Ordering::Relaxed);
    }

    /// Ends the recording, puts back the settings that it changed, and frees the folder. Events that
    /// are left can still be taken.
    pub fn stop(&self) -> Status {
        self.board.request_stop();
        let (threads, lock) = &mut *self.running.lock();
        for thread in threads.drain(..) {
            // A panic has been printed, and shows as a failed device.
            let _ = thread.join();
        }
        // A child process that is being started may share the handle for a moment.
        let _closing_unlocks_too = lock.take().map(|file| file.unlock());
        self.status()
    }
}

impl Drop for Recorder {
    fn drop(&mut self) {
        self.stop();
    }
}

/// Reads one of the recorder's own files, none of which is much longer than the longest from a device.
fn read_own_file(path: &Path) -> Result<Vec<u8>> {
    let (most, mut content) = (2 * transfer::LONGEST_FILE, Vec::new());
    match File::open(path).and_then(|file| file.take(most as u64).read_to_end(&mut content)) {
        Ok(length) if length < most => Ok(content),
        Ok(_) => Err(file_error(path, "it is too large to be the recorder's; move it away")),
        Err(error) => Err(file_error(path, error)),
    }
}

fn file_error(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::File, cause).context(path.display())
}
