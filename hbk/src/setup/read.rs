//! Reading a device's settings, to keep them or to compare them.

use hbk_files::setup::diff;
use hbk_od::{Entry, Refusal, Role};

use super::{Difference, Options, Setup, order, windows};
use crate::{Device, Error, ErrorKind, Result};

/// A device's settings.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Backup {
    /// All that it gave, bus settings included.
    pub setup: Setup,
    /// The settings that its firmware lacks, or that this bus does not reach.
    pub missing: Vec<Entry>,
}

/// Reads every setting, and writes nothing.
pub fn backup(device: &Device) -> Result<Backup> {
    let model = device.model();
    if !model.entries().any(order::is_saved) {
        return Err(Error::unsupported(format_args!("the {model} offers no settings on its bus")));
    }
    device.exclusive(|| {
        let mut backup = read(
            device,
            model.entries().filter(|&entry| order::is_saved(entry)),
            &windows::existing(device)?,
        )?;
        if backup.setup.iter().next().is_none() {
            return Err(Error::unsupported("none of the device's settings can be read on this connection"));
        }
        backup.setup.set_clears_other_windows(device.mp85a().is_ok());
        Ok(backup)
    })
}

/// Reads these settings, apart from those of tolerance windows that are not among `windows`.
pub(super) fn read(device: &Device, entries: impl Iterator<Item = Entry>, windows: &[u8]) -> Result<Backup> {
    let mut backup = Backup { setup: Setup::new(device.model()), missing: Vec::new() };
    for entry in entries {
        if !entry.exists_on(device.model()) {
            backup.missing.push(entry);
        } else if Setup::window_of(entry).is_none_or(|number| windows.contains(&number)) {
            match device.read(entry) {
                Ok(reading) => backup.setup.set_unchecked(entry, reading.value())?,
                Err(error) if is_absence(&error) => backup.missing.push(entry),
                Err(error) => return Err(error),
            }
        }
    }
    Ok(backup)
}

pub(super) fn is_absence(error: &Error) -> bool {
    error.kind() == ErrorKind::Unsupported
        || matches!(error.refusal(), Some(Refusal::NoSuchObject | Refusal::NoSuchSubIndex))
}

/// One of the two things that [`compare`] takes.
#[derive(Debug, Clone, Copy)]
pub enum Side<'a> {
    /// A setup, usually from a file.
    Setup(&'a Setup),
    /// A device as it is now.
    Device(&'a Device),
}

impl<'a> From<&'a Setup> for Side<'a> {
    fn from(setup: &'a Setup) -> Self {
        Self::Setup(setup)
    }
}

impl<'a> From<&'a Device> for Side<'a> {
    fn from(device: &'a Device) -> Self {
        Self::Device(device)
    }
}

/// What differs between two setups or devices. A device is compared with a setup only in what that
/// states, so a partial setup matches a device that it has been restored to.
pub fn compare(left: Side<'_>, right: Side<'_>, options: &Options) -> Result<Vec<Difference>> {
    let (left, right) = match (left, right) {
        (Side::Setup(left), Side::Setup(right)) => (left.clone(), right.clone()),
        (Side::Device(left), Side::Device(right)) => (backup(left)?.setup, backup(right)?.setup),
        (Side::Setup(setup), Side::Device(device)) => with_counterpart(setup, device)?,
        (Side::Device(device), Side::Setup(setup)) => {
            with_counterpart(setup, device).map(|(stated, found)| (found, stated))?
        }
    };
    let mut differences = diff(&left, &right)?;
    differences.retain(|difference| {
        options.bus_settings || difference.entry.is_none_or(|entry| entry.role() != Role::Interface)
    });
    Ok(differences)
}

/// What the setup asks for, and what the device has in its place.
fn with_counterpart(setup: &Setup, device: &Device) -> Result<(Setup, Setup)> {
    super::check::family(setup, device)?;
    device.exclusive(|| {
        let existing = windows::existing(device)?;
        let (stated, removed) = windows::without_removed(setup, &existing);
        let is_surplus = |&entry: &Entry| {
            Setup::can_hold(entry) && Setup::window_of(entry).is_some_and(|number| removed.contains(&number))
        };
        let entries =
            stated.iter().map(|(entry, _)| entry).chain(device.model().entries().filter(is_surplus));
        let found = read(device, entries, &existing)?.setup;
        Ok((stated, found))
    })
}
