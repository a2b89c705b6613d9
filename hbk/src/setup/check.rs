//! All that is checked and read before a restore's first write.

use hbk_files::setup::diff;
use hbk_model::evaluation::Criteria;
use hbk_od::mp85a::{EvaluationMode, WindowMode};
use hbk_od::{Entry, Role};

use super::read::{Backup, is_absence, read};
use super::{Difference, Options, Setup, order, windows};
use crate::{Device, Error, ErrorKind, Result};

/// What a restore is going to do.
pub(super) struct Plan {
    /// The values to bring about.
    pub wanted: Setup,
    /// The device's tolerance windows, and those of them to remove.
    pub existing: Vec<u8>,
    pub removed: Vec<u8>,
    pub changes: Vec<Difference>,
    pub notes: Vec<String>,
}

fn unfit(cause: impl std::fmt::Display) -> Error {
    Error::new(ErrorKind::File, cause)
}

pub(super) fn family(setup: &Setup, device: &Device) -> Result<()> {
    let (stated, found) = (setup.model(), device.model());
    if stated.dictionary() == found.dictionary() {
        Ok(())
    } else {
        Err(unfit(format_args!("the setup is for the {stated}, but the device is the {found}")))
    }
}

pub(super) fn names(entries: &[Entry]) -> String {
    entries.iter().map(|entry| entry.name().to_string()).collect::<Vec<_>>().join(", ")
}

pub(super) fn plan(device: &Device, setup: &Setup, options: &Options) -> Result<Plan> {
    family(setup, device)?;
    let existing = windows::existing(device)?;
    let (mut wanted, removed) = windows::without_removed(setup, &existing);
    one_view_of_the_scaling(&wanted)?;
    window_modes(&wanted, device, &existing)?;

    let Backup { setup: found, missing } = read(device, wanted.iter().map(|(entry, _)| entry), &existing)?;
    let is_left_alone = |entry: Entry| entry.role() == Role::Interface && !options.bus_settings;
    let mut notes = Vec::new();
    // A setting that is missing does no harm where the setup does not use it.
    let is_used = |entry: &Entry| !is_left_alone(*entry) && wanted.get(*entry) != entry.factory();
    let lacking: Vec<Entry> = missing.iter().copied().filter(is_used).collect();
    if !lacking.is_empty() {
        let cause = format!("the {} or its bus lacks {}", device.model(), names(&lacking));
        if !options.skip_missing {
            return Err(unfit(cause).hint("--skip-missing restores the rest"));
        }
        notes.push(format!("left out: {cause}"));
    }
    let differing = wanted
        .iter()
        .filter(|&(entry, value)| is_left_alone(entry) && found.get(entry).is_some_and(|old| old != value));
    let differing: Vec<Entry> = differing.map(|(entry, _)| entry).collect();
    if !differing.is_empty() {
        notes.push(format!(
            "left alone, although they differ: {}; --bus-settings writes them",
            names(&differing)
        ));
    }
    wanted.retain(|entry| !is_left_alone(entry) && !missing.contains(&entry));

    let is_locked = |setup: &Setup| {
        setup.iter().any(|(entry, value)| order::is_teds_lock(entry) && value.as_integer() == Some(1))
    };
    if is_locked(&wanted) {
        notes.push("teds.always is 1, so scaling, unit and excitation follow the transducer's TEDS".into());
        wanted.retain(|entry| !(is_locked(&found) && order::comes_from_teds(entry)));
    }

    let mut changes = diff(&found, &wanted)?;
    changes.retain(|change| change.right.is_some());
    changes.extend(removed.iter().map(|&number| Difference::of_window(number, true)));
    notes.extend(hopeless_criteria(&wanted, device, &existing)?);
    Ok(Plan { wanted, existing, removed, changes, notes })
}

fn one_view_of_the_scaling(setup: &Setup) -> Result<()> {
    let scaling: Vec<Entry> = setup
        .iter()
        .map(|(entry, _)| entry)
        .filter(|entry| entry.name_pattern().starts_with("scaling."))
        .collect();
    let mut pairs = scaling.iter().flat_map(|&span| scaling.iter().map(move |&point| (span, point)));
    match pairs.find(|&(span, point)| order::are_rival_views(span, point)) {
        Some((span, point)) => Err(unfit(format_args!(
            "{} and {} describe the same line; state either zero and span, or two points",
            span.name(),
            point.name()
        ))),
        None => Ok(()),
    }
}

fn window_modes(setup: &Setup, device: &Device, existing: &[u8]) -> Result<()> {
    let model = device.model();
    for number in setup.windows() {
        match windows::stated_mode(setup, number) {
            None if !existing.contains(&number) => {
                return Err(unfit(format_args!(
                    "window{number} is new to the device, so the setup has to state its mode"
                )));
            }
            Some(mode)
                if mode.intersects(WindowMode::SWITCH_TEST | WindowMode::HAPTIC_TEST)
                    && !model.has_switch_test() =>
            {
                return Err(unfit(format_args!(
                    "window{number} is a switch or haptic window, which the {model} cannot judge"
                )));
            }
            _ => {}
        }
    }
    Ok(())
}

/// Windows and bands that no curve can pass. They are restored all the same: a backup may hold one,
/// and they let no bad part through.
fn hopeless_criteria(wanted: &Setup, device: &Device, existing: &[u8]) -> Result<Vec<String>> {
    let Ok(driver) = device.mp85a() else { return Ok(Vec::new()) };
    let criteria = Criteria::from_objects(|address| {
        let entry = device.entry_at(address);
        let is_new = entry.and_then(Setup::window_of).is_some_and(|number| !existing.contains(&number));
        let stated_or_factory = wanted.number(address).unwrap_or(0.0);
        if is_new || entry.is_some_and(|entry| wanted.get(entry).is_some()) {
            return Ok(stated_or_factory);
        }
        driver
            .window_number(address)
            .or_else(|error| if is_absence(&error) { Ok(stated_or_factory) } else { Err(error) })
    })?;
    let note =
        |subject: &str, cause: &dyn std::fmt::Display| format!("{subject} rejects every curve: {cause}");
    if criteria.method != EvaluationMode::Windows {
        return Ok(Vec::from_iter(criteria.band.validate().err().map(|cause| note("the band", &cause))));
    }
    let stated = criteria.active_windows().filter(|(number, _)| wanted.windows().contains(number));
    Ok(stated
        .filter_map(|(number, window)| Some(note(&format!("window{number}"), &window.validate().err()?)))
        .collect())
}
