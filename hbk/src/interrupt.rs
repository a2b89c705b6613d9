//! Lets a caller end a blocking call, as on Ctrl-C.

use std::cell::Cell;
use std::time::{Duration, Instant};

use crate::{Error, ErrorKind, Result};

/// The longest that any wait goes without asking.
pub(crate) const SLICE: Duration = Duration::from_millis(25);

thread_local! {
    static CHECK: Cell<Option<fn() -> bool>> = const { Cell::new(None) };
}

/// Runs `work`. Whenever a call of this crate waits within it, on this thread, it asks `interrupted`
/// many times a second, and ends with [`ErrorKind::Interrupted`] once that returns `true`.
pub fn interruptible<T>(interrupted: fn() -> bool, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<fn() -> bool>);

    impl Drop for Restore {
        fn drop(&mut self) {
            CHECK.set(self.0);
        }
    }

    let _restore = Restore(CHECK.replace(Some(interrupted)));
    work()
}

pub(crate) fn requested() -> bool {
    CHECK.get().is_some_and(|interrupted| interrupted())
}

pub(crate) fn check() -> Result<()> {
    if requested() { Err(Error::new(ErrorKind::Interrupted, "interrupted")) } else { Ok(()) }
}

pub(crate) fn sleep(duration: Duration) -> Result<()> {
    let start = Instant::now();
    loop {
        check()?;
        match duration.saturating_sub(start.elapsed()) {
            Duration::ZERO => return Ok(()),
            left => std::thread::sleep(left.min(SLICE)),
        }
    }
}
