//! Ctrl-C and SIGTERM, for commands that have something to finish or undo.

use std::sync::{Condvar, Mutex, MutexGuard, OnceLock, PoisonError};

use crate::exit::{Exit, Outcome};

static RECEIVED: Mutex<bool> = Mutex::new(false);
static CHANGED: Condvar = Condvar::new();

fn flag() -> MutexGuard<'static, bool> {
    RECEIVED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From now on a signal interrupts the library's waits. Only a second one ends the process.
pub(crate) fn catch() -> Outcome {
    static INSTALLED: OnceLock<Result<(), String>> = OnceLock::new();
    *flag() = false;
    let handler = || {
        if std::mem::replace(&mut *flag(), true) {
            std::process::exit(1);
        }
        CHANGED.notify_all();
    };
    let installed = INSTALLED.get_or_init(|| ctrlc::set_handler(handler).map_err(|error| error.to_string()));
    installed.as_ref().copied().map_err(|cause| Exit::failed(format_args!("cannot catch Ctrl-C: {cause}")))
}

pub(crate) fn received() -> bool {
    *flag()
}

pub(crate) fn wait() {
    drop(CHANGED.wait_while(flag(), |received| !*received));
}
