//! Progress of a long job, on standard error while that is a terminal.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const STEPS: u64 = 1000;

/// A bar that disappears when it is dropped.
pub(crate) struct Progress(ProgressBar);

impl Progress {
    pub fn new(job: &'static str) -> Self {
        let bar = ProgressBar::new(STEPS).with_message(job).with_finish(ProgressFinish::AndClear);
        if let Ok(style) = ProgressStyle::with_template("{msg} {wide_bar} {percent} % {eta}") {
            bar.set_style(style);
        }
        Self(bar)
    }

    /// `share` runs from 0 to 1.
    pub fn set(&self, share: f64) {
        self.0.set_position((share * STEPS as f64) as u64);
    }

    /// Shows a spinner during a job whose length is not known.
    pub fn during<T>(job: &'static str, work: impl FnOnce() -> T) -> T {
        let spinner = ProgressBar::new_spinner().with_message(job).with_finish(ProgressFinish::AndClear);
        spinner.enable_steady_tick(Duration::from_millis(120));
        work()
    }
}
