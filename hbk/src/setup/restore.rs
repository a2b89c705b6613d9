//! Writing a setup to a device, and making sure that it arrived.

use hbk_od::mp85a::Window;
use hbk_od::{Entry, Value};

use super::check::{self, Plan};
use super::order::{Stage, stage};
use super::windows::{self, Command};
use super::{Difference, Options, Setup};
use crate::{Device, Error, ErrorKind, Result};

/// A float may come back this much off, where the device works it out from others.
const RELATIVE_TOLERANCE: f32 = 1e-6;

/// What a restore did, or with [`Options::dry_run`] would do.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Restored {
    /// The settings and windows that changed, from the old value to the new.
    pub changes: Vec<Difference>,
    /// What the user should know, such as the bus settings that were left alone.
    pub notes: Vec<String>,
}

/// Brings a device to a setup, and reads it back.
///
/// Nothing is written unless the whole setup suits the device and no process is running. Only values
/// that differ are written, each once, and the only commands are those for windows. The settings are
/// then in working memory; saving them to flash is up to the caller.
///
/// `on_change` hears of each change as soon as it is made, and an error lists those made until then.
pub fn restore(
    device: &Device,
    setup: &Setup,
    options: &Options,
    mut on_change: impl FnMut(&Difference),
) -> Result<Restored> {
    device.exclusive(|| {
        let untouched = |error: Error| error.hint("nothing was written");
        let plan = check::plan(device, setup, options).map_err(untouched)?;
        if options.dry_run {
            plan.changes.iter().for_each(on_change);
            return Ok(Restored { changes: plan.changes, notes: plan.notes });
        }
        require_rest(device).map_err(untouched)?;
        let done = Restored { changes: Vec::new(), notes: plan.notes.clone() };
        let mut run = Run { device, plan: &plan, done, on_change: &mut on_change };
        match run.all() {
            Ok(()) => Ok(run.done),
            Err(error) if run.done.changes.is_empty() => Err(error.hint("nothing was written before that")),
            Err(error) => {
                let written: Vec<&str> = run.done.changes.iter().map(|change| change.name.as_str()).collect();
                Err(error.hint(format_args!("the restore is not complete; written: {}", written.join(", "))))
            }
        }
    })
}

fn require_rest(device: &Device) -> Result<()> {
    device.mp85a().map_or(Ok(()), |driver| driver.between_processes(|| Ok(())))
}

struct Run<'a> {
    device: &'a Device,
    plan: &'a Plan,
    done: Restored,
    on_change: &'a mut dyn FnMut(&Difference),
}

impl Run<'_> {
    fn all(&mut self) -> Result<()> {
        for stage in [Stage::Unlock, Stage::Transducer, Stage::Format, Stage::Scaling, Stage::Values] {
            self.write_stage(stage)?;
        }
        for window in Window::ALL {
            self.write_window(window)?;
        }
        self.write_stage(Stage::Method)?;
        // Removing comes last, so that a broken link never leaves the device with nothing to judge by.
        for (&number, window) in
            self.plan.removed.iter().filter_map(|number| Some((number, Window::tolerance(*number)?)))
        {
            windows::command(self.device, Command::Delete, window)?;
            self.record(Difference::of_window(number, true));
        }
        self.read_back(|stage| stage < Stage::Lock)?;
        self.write_stage(Stage::Lock)?;
        self.read_back(|stage| stage == Stage::Lock)?;
        // The device may not be found again after these, so they are not read back.
        self.write_stage(Stage::Bus)?;
        self.write_stage(Stage::Address)
    }

    fn write_stage(&mut self, wanted: Stage) -> Result<()> {
        let mut values = self.plan.wanted.iter().filter(|&(entry, value)| stage(entry, value) == wanted);
        values.try_for_each(|(entry, value)| self.write(entry, value))
    }

    fn write_window(&mut self, window: Window) -> Result<()> {
        let values: Vec<_> =
            self.plan.wanted.iter().filter(|&(entry, _)| windows::window_of(entry) == Some(window)).collect();
        if values.is_empty() {
            return Ok(());
        }
        let number = window.as_tolerance().map(|window| window.number());
        if let Some(number) = number.filter(|number| !self.plan.existing.contains(number)) {
            require_rest(self.device)?;
            windows::command(self.device, Command::Create, window)?;
            self.record(Difference::of_window(number, false));
        }
        values.into_iter().try_for_each(|(entry, value)| self.write(entry, value))?;
        // Even if no value differed: an earlier restore may have stopped before this step.
        require_rest(self.device)?;
        windows::command(self.device, Command::Apply, window)
    }

    /// The old value is read anew, because an earlier write may have changed it.
    fn write(&mut self, entry: Entry, value: Value<'_>) -> Result<()> {
        let old = self.device.read(entry)?;
        let change = Difference::of_setting(entry, Some(old.value()), Some(value));
        if old.value() == value || change.left == change.right {
            return Ok(());
        }
        // A PLC can start a process at any time.
        require_rest(self.device)?;
        self.device.write_unchecked(entry.address(), value)?;
        self.record(change);
        Ok(())
    }

    fn record(&mut self, change: Difference) {
        (self.on_change)(&change);
        self.done.changes.push(change);
    }

    fn read_back(&mut self, is_due: fn(Stage) -> bool) -> Result<()> {
        let mut wrong = Vec::new();
        for (entry, wanted) in self.plan.wanted.iter().filter(|&(entry, value)| is_due(stage(entry, value))) {
            let found = self.device.read(entry)?;
            let difference = Difference::of_setting(entry, Some(wanted), Some(found.value()));
            match (wanted, found.value()) {
                _ if difference.left == difference.right => {}
                (Value::F32(wanted), Value::F32(found))
                    if (wanted - found).abs() <= wanted.abs() * RELATIVE_TOLERANCE => {}
                (Value::Text(wanted), Value::Text(found)) if is_cleaned(wanted.chars(), found.chars()) => {
                    self.done.notes.push(format!("the device replaced special characters in {difference}"));
                }
                _ => wrong.push(difference.to_string()),
            }
        }
        let existing = windows::existing(self.device)?;
        let remaining = self.plan.removed.iter().filter(|number| existing.contains(number));
        wrong.extend(remaining.map(|&number| Difference::of_window(number, false).to_string()));
        if wrong.is_empty() {
            return Ok(());
        }
        Err(Error::new(
            ErrorKind::State,
            format_args!("the device reads back other values: {}", wrong.join(", ")),
        ))
    }
}

/// The MP85A puts a `-` for all but letters and digits in its names (manual, section 16.2.4).
fn is_cleaned(wanted: impl Iterator<Item = char>, found: impl Iterator<Item = char>) -> bool {
    let cleaned = |letter: char| if letter.is_ascii_alphanumeric() { letter } else { '-' };
    wanted.map(cleaned).eq(found.map(cleaned))
}
