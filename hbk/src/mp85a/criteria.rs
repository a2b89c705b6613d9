//! What a curve is judged by: windows, the tolerance band and the envelope.

use hbk_od::Address;
use hbk_od::mp85a::{self as od, EvaluationMode, ToleranceWindow, WindowError, WindowMode};

use super::{Band, Criteria, Item, Limits, Mp85a, Window, item, wrong_state};
use crate::{Error, ErrorKind, Result};

impl Mp85a {
    /// Creates or replaces tolerance window 1 to 9, and puts it into effect.
    pub fn define_window(&self, number: u8, window: &Window) -> Result<()> {
        let number = tolerance_window(number)?;
        let items = self.window_items(number, window)?;
        self.between_processes(|| self.send_window(number.window(), items))
    }

    /// Tolerance window 1 to 9; `None` if it is not in use.
    pub fn window(&self, number: u8) -> Result<Option<Window>> {
        let number = tolerance_window(number)?;
        self.device().exclusive(|| Window::from_objects(number, |address| self.window_number(address)))
    }

    /// Removes tolerance window 1 to 9, if there is one.
    pub fn clear_window(&self, number: u8) -> Result<()> {
        let number = tolerance_window(number)?;
        self.between_processes(|| self.delete_window(number))
    }

    /// Removes all tolerance windows.
    pub fn clear_windows(&self) -> Result<()> {
        self.between_processes(|| {
            ToleranceWindow::ALL.into_iter().try_for_each(|number| self.delete_window(number))
        })
    }

    /// Sets the alarm window. A sample outside it ends the process as NOK.
    pub fn set_alarm_window(&self, limits: Limits) -> Result<()> {
        let items = self.limits_items(od::Window::Alarm, limits)?;
        self.between_processes(|| self.send_window(od::Window::Alarm, items))
    }

    /// The alarm window.
    pub fn alarm_window(&self) -> Result<Limits> {
        self.limits(od::Window::Alarm)
    }

    /// Sets the range window. Its size sets the hysteresis of the start, stop and end conditions, so
    /// fit it to the stroke: one that is much too large keeps them from firing.
    pub fn set_range_window(&self, limits: Limits) -> Result<()> {
        let items = self.limits_items(od::Window::Range, limits)?;
        self.between_processes(|| self.send_window(od::Window::Range, items))
    }

    /// The range window.
    pub fn range_window(&self) -> Result<Limits> {
        self.limits(od::Window::Range)
    }

    /// Judges by a tolerance band, in which the whole curve must lie.
    pub fn use_band(&self, band: &Band) -> Result<()> {
        self.use_lines(EvaluationMode::Band, band)
    }

    /// Judges by an envelope, which the curve must enter at one end and leave at the other.
    pub fn use_envelope(&self, envelope: &Band) -> Result<()> {
        self.use_lines(EvaluationMode::Envelope, envelope)
    }

    /// Judges by the tolerance windows again, as a new device does.
    pub fn use_windows(&self) -> Result<()> {
        self.between_processes(|| self.write(od::evaluation_mode(), EvaluationMode::Windows))
    }

    /// Everything that a curve is judged by. It can judge stored curves too.
    pub fn criteria(&self) -> Result<Criteria> {
        self.device().exclusive(|| Criteria::from_objects(|address| self.window_number(address)))
    }

    /// Replaces everything that a curve is judged by. Windows that `criteria` lacks are removed.
    pub fn set_criteria(&self, criteria: &Criteria) -> Result<()> {
        if criteria.method != EvaluationMode::Windows {
            criteria.band.validate().map_err(Error::invalid)?;
        }
        let options: Vec<_> = criteria.option_objects().collect();
        self.check_all(&options)?;
        let mut defined = Vec::new();
        for (window, limits) in [(od::Window::Alarm, criteria.alarm), (od::Window::Range, criteria.range)] {
            defined.push((window, self.limits_items(window, limits)?));
        }
        let mut unused = Vec::new();
        for (number, window) in ToleranceWindow::ALL.into_iter().zip(&criteria.windows) {
            match window {
                Some(window) => defined.push((number.window(), self.window_items(number, window)?)),
                None => unused.push(number),
            }
        }
        // Removing comes last, so that a broken link never leaves the device with nothing to judge by.
        self.between_processes(|| {
            defined.into_iter().try_for_each(|(window, items)| self.send_window(window, items))?;
            self.write_all(options)?;
            unused.into_iter().try_for_each(|number| self.delete_window(number))
        })
    }

    /// As [`Self::number`], but a tolerance window that does not exist has mode 0 even on a device
    /// that refuses to tell.
    pub(crate) fn window_number(&self, address: Address) -> Result<f64> {
        let is_mode = |number: &ToleranceWindow| od::window_mode(number.window()).address() == address;
        match self.number(address) {
            Err(error) if error.kind() == ErrorKind::Refused && ToleranceWindow::ALL.iter().any(is_mode) => {
                Ok(0.0)
            }
            other => other,
        }
    }

    fn is_active(&self, window: od::Window) -> Result<bool> {
        let mode = self.window_number(od::window_mode(window).address())?;
        Ok(WindowMode::from_bits_retain(mode as u16).contains(WindowMode::ACTIVE))
    }

    fn limits(&self, window: od::Window) -> Result<Limits> {
        self.device().exclusive(|| Limits::from_objects(window, |address| self.number(address)))
    }

    fn use_lines(&self, mode: EvaluationMode, band: &Band) -> Result<()> {
        band.validate().map_err(Error::invalid)?;
        self.between_processes(|| self.write_all(band.objects().chain([item(od::evaluation_mode(), mode)])))
    }

    fn window_items(&self, number: ToleranceWindow, window: &Window) -> Result<Vec<Item<'static>>> {
        window
            .validate()
            .map_err(|error| Error::invalid(error).context(format_args!("window {}", number.number())))?;
        if window.mode.intersects(WindowMode::SWITCH_TEST | WindowMode::HAPTIC_TEST) {
            self.require_easyswitch("a switch or haptic window")?;
        }
        let items: Vec<_> = window.objects(number).collect();
        self.check_all(&items).map(|()| items)
    }

    fn limits_items(&self, window: od::Window, limits: Limits) -> Result<Vec<Item<'static>>> {
        let items: Vec<_> = limits.objects(window).collect();
        self.check_all(&items)?;
        if limits.left >= limits.right || limits.bottom >= limits.top {
            return Err(
                Error::invalid("left must be before right, and bottom below top").context(window.label())
            );
        }
        Ok(items)
    }

    fn send_window(&self, window: od::Window, items: Vec<Item<'_>>) -> Result<()> {
        if window.as_tolerance().is_some() && !self.is_active(window)? {
            self.window_command(
                item(od::windows_create(), window.device_number()),
                WindowError::AlreadyExists,
            )?;
        }
        self.write_all(items)?;
        self.window_command(item(od::windows_apply(), window.device_number()), WindowError::None)
    }

    fn delete_window(&self, number: ToleranceWindow) -> Result<()> {
        self.window_command(
            item(od::windows_delete(), number.window().device_number()),
            WindowError::DoesNotExist,
        )
    }

    /// A device may report a failed command by refusing it, in `windows.error`, or both.
    pub(crate) fn window_command(&self, command: Item<'_>, harmless: WindowError) -> Result<()> {
        let refusal = match self.write_all([command]) {
            Err(error) if error.kind() != ErrorKind::Refused => return Err(error),
            outcome => outcome.err(),
        };
        let (address, _) = command;
        match (self.read(od::windows_error())?, refusal) {
            (WindowError::None, refusal) => refusal.map_or(Ok(()), Err),
            (reported, _) if reported == harmless => Ok(()),
            (reported, refusal) => Err(refusal
                .unwrap_or_else(|| {
                    wrong_state("the command failed").about(address, self.device().entry_at(address))
                })
                .hint(format_args!("the device reports {reported}"))),
        }
    }
}

pub(super) fn tolerance_window(number: u8) -> Result<ToleranceWindow> {
    ToleranceWindow::new(number).ok_or_else(|| {
        Error::invalid(format_args!("there is no window {number}; the tolerance windows are 1 to 9"))
    })
}
