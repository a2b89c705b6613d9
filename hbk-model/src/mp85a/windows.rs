//! Creating, deleting and applying windows, and handing the setup to the process.

use core::convert::Infallible;

use hbk_od::mp85a::{self as od, DICTIONARY, Window, WindowError, WindowMode};
use hbk_od::{Address, DataType, Entry, Object, Refusal, Role, Scalar, Value};

use super::controller::{Controller, Settings};
use crate::evaluation::Criteria;
use crate::process::ProcessSettings;

/// One more than the highest sub-index of a window.
const SUB_INDICES: usize = 62;

/// Each window's numbers as they were when it was last applied. A `u16` is exact in an `f32`.
pub(super) struct AppliedWindows([[f32; SUB_INDICES]; Window::ALL.len()]);

/// The objects of one window, on any variant.
pub(super) fn entries_of(window: Window) -> impl Iterator<Item = Entry> {
    let (index, _) = od::window_type(window).address().as_index().unwrap_or_default();
    (1..SUB_INDICES as u8).filter_map(move |sub| DICTIONARY.by_address(Address::index(index, sub)))
}

/// The position of the window that an address belongs to, and the sub-index.
pub(super) fn locate(address: Address) -> Option<(usize, usize)> {
    let ((first, _), (index, sub)) =
        (od::window_type(Window::Alarm).address().as_index()?, address.as_index()?);
    let position = usize::from(index.checked_sub(first)?);
    (position < Window::ALL.len() && usize::from(sub) < SUB_INDICES).then_some((position, sub.into()))
}

impl AppliedWindows {
    pub const NONE: Self = Self([[0.0; SUB_INDICES]; Window::ALL.len()]);

    pub fn apply(&mut self, settings: &Settings, window: Window) {
        for entry in entries_of(window) {
            if let (Some((position, sub)), Some(number)) =
                (locate(entry.address()), settings.value(entry).as_f64())
            {
                self.0[position][sub] = number as f32;
            }
        }
    }

    fn number(&self, address: Address) -> Option<f32> {
        locate(address).map(|(position, sub)| self.0[position][sub])
    }

    fn typed(&self, address: Address, data_type: DataType) -> Option<Value<'static>> {
        let number = self.number(address)?;
        if data_type == DataType::F32 {
            Some(number.into())
        } else {
            Value::from_integer(data_type, number as i64)
        }
    }

    /// The value in effect, if the entry is a window's numeric setting.
    pub fn value(&self, entry: Entry) -> Option<Value<'static>> {
        self.typed(entry.address(), entry.data_type()).filter(|_| entry.role() == Role::Setting)
    }

    pub fn get<T: Scalar + Default, A>(&self, object: Object<od::Mp85a, T, A>) -> T {
        self.typed(object.address(), T::DATA_TYPE).and_then(T::from_value).unwrap_or_default()
    }

    pub fn is_active(&self, window: Window) -> bool {
        self.get(od::window_mode(window)).contains(WindowMode::ACTIVE)
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) enum WindowCommand {
    Create,
    Delete,
    Apply,
}

impl Controller {
    /// The write succeeds whatever the outcome, which goes to `windows.error`.
    pub fn command_window(&mut self, command: WindowCommand, number: u16) -> Result<(), Refusal> {
        self.require_rest()?;
        let window = Window::from_device_number(number).ok_or(Refusal::InvalidValue)?;
        let (mode, permanent) = (od::window_mode(window), window.as_tolerance().is_none());
        // No object tells whether a window exists, and a backup must carry that, so its mode does.
        let exists = permanent || !(self.settings.get(mode) | self.windows.get(mode)).is_empty();
        let outcome = match command {
            WindowCommand::Create if exists => WindowError::AlreadyExists,
            WindowCommand::Create => {
                self.settings.set(mode, WindowMode::RECTANGULAR);
                WindowError::None
            }
            WindowCommand::Delete if permanent => WindowError::CannotDelete,
            WindowCommand::Delete | WindowCommand::Apply if !exists => WindowError::DoesNotExist,
            WindowCommand::Delete | WindowCommand::Apply => {
                if matches!(command, WindowCommand::Delete) {
                    for (entry, value) in
                        entries_of(window).filter_map(|entry| Some((entry, entry.factory()?)))
                    {
                        self.settings.set_value(entry, value);
                    }
                }
                self.windows.apply(&self.settings, window);
                self.cycle.settings_changed = true;
                WindowError::None
            }
        };
        self.settings.set(od::windows_error(), outcome);
        Ok(())
    }

    /// Hands changed settings to the process, unless it is running.
    #[inline]
    pub fn configure_process(&mut self) {
        if self.cycle.settings_changed && !self.in_process() {
            self.cycle.settings_changed = false;
            let number = |address| {
                let stored = || self.settings.value(DICTIONARY.by_address(address)?).as_f64();
                Ok::<_, Infallible>(
                    self.windows.number(address).map(f64::from).or_else(stored).unwrap_or(0.0),
                )
            };
            let (Ok(settings), Ok(criteria)) =
                (ProcessSettings::from_objects(number), Criteria::from_objects(number));
            self.process.configure(settings, &criteria);
        }
    }
}
