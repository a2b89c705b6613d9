//! The MP85A's windows, which have to be created, applied and removed (manual, section 16.2.28).

use hbk_od::mp85a::{self as od, Window, WindowError};
use hbk_od::{Entry, Model, Value};

use super::Setup;
use crate::{Device, Result};

/// The alarm, range or tolerance window that a setting belongs to.
pub(super) fn window_of(entry: Entry) -> Option<Window> {
    let (index, _) =
        entry.address().as_index().filter(|_| entry.dictionary() == Model::Mp85a.dictionary())?;
    let (first, _) = od::window_type(Window::Alarm).address().as_index()?;
    Window::ALL.get(usize::from(index.checked_sub(first)?)).copied()
}

/// The numbers of the device's tolerance windows. One exists while its mode is not 0.
pub(super) fn existing(device: &Device) -> Result<Vec<u8>> {
    let Ok(driver) = device.mp85a() else { return Ok(Vec::new()) };
    let mut numbers = Vec::new();
    for window in od::ToleranceWindow::ALL {
        if driver.window_number(od::window_mode(window.window()).address())? != 0.0 {
            numbers.push(window.number());
        }
    }
    Ok(numbers)
}

/// The mode that a setup states for a tolerance window.
pub(super) fn stated_mode(setup: &Setup, number: u8) -> Option<od::WindowMode> {
    let entry = od::DICTIONARY.by_address(od::window_mode(Window::tolerance(number)?).address())?;
    Some(od::WindowMode::from_bits_retain(setup.get(entry)?.as_integer()? as u16))
}

/// The setup without the windows whose mode it sets to 0, and the device's windows that it removes.
pub(super) fn without_removed(setup: &Setup, existing: &[u8]) -> (Setup, Vec<u8>) {
    let is_off = |number: u8| stated_mode(setup, number).is_some_and(|mode| mode.is_empty());
    let stated = setup.windows();
    let is_removed =
        |number: &u8| is_off(*number) || setup.clears_other_windows() && !stated.contains(number);
    let mut rest = setup.clone();
    rest.retain(|entry| !Setup::window_of(entry).is_some_and(is_off));
    (rest, existing.iter().copied().filter(is_removed).collect())
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Command {
    Create,
    Apply,
    Delete,
}

pub(super) fn command(device: &Device, command: Command, window: Window) -> Result<()> {
    let (object, harmless, verb) = match command {
        Command::Create => (od::windows_create(), WindowError::AlreadyExists, "creating"),
        Command::Apply => (od::windows_apply(), WindowError::None, "applying"),
        Command::Delete => (od::windows_delete(), WindowError::DoesNotExist, "removing"),
    };
    let outcome =
        device.mp85a()?.window_command((object.address(), Value::U16(window.device_number())), harmless);
    outcome.map_err(|error| error.context(format_args!("{verb} {}", window.label())))
}
