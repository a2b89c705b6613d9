//! The part to copy: it sets up an MP85A and has it judge one stroke after another.

use core::fmt;

use hbk_od::mp85a::{
    self, Corner, Mp85a, ProcessStatus, Side, SideMode, Window, WindowError, WindowMode, WindowResult,
};
use hbk_od::{ObjectClient, ObjectError, TypedClient};

const WINDOW: Window = Window::Tolerance1;
/// A status is asked for this often at most. An answer takes at least 0.2 ms on the bus.
const MOST_POLLS: u32 = 10_000;

/// Why a part has no verdict. Such a part must not pass.
#[derive(Debug)]
pub enum Error<L> {
    Object(ObjectError<L>),
    Window(WindowError),
    /// The status never showed these flags.
    Awaiting(ProcessStatus),
    /// The result is that of another process, or neither OK nor NOK.
    NoVerdict,
}

impl<L> From<ObjectError<L>> for Error<L> {
    fn from(error: ObjectError<L>) -> Self {
        Self::Object(error)
    }
}

impl<L: fmt::Display> fmt::Display for Error<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Object(error) => error.fmt(f),
            Self::Window(error) => write!(f, "the window was not taken: error {}", error.code()),
            Self::Awaiting(flags) => write!(f, "the process status never had bits {:#06X}", flags.bits()),
            Self::NoVerdict => f.write_str("the device has no verdict for this process"),
        }
    }
}

/// What the device says about one part.
#[derive(Debug)]
pub struct Judgement {
    pub number: u32,
    pub ok: bool,
    pub window: WindowResult,
    /// The largest force in the window.
    pub peak: f32,
}

/// An MP85A on any bus.
pub struct Station<C> {
    device: TypedClient<Mp85a, C>,
}

impl<C: ObjectClient> Station<C> {
    pub const fn new(client: C) -> Self {
        Self { device: TypedClient::new(client) }
    }

    /// Demands that the force stays between `bottom` and `top` from travel `left` to `right`.
    pub fn set_window(
        &mut self,
        [left, right]: [f32; 2],
        [bottom, top]: [f32; 2],
    ) -> Result<(), Error<C::LinkError>> {
        let device = &mut self.device;
        for (corner, x, y) in [
            (Corner::BottomLeft, left, bottom),
            (Corner::BottomRight, right, bottom),
            (Corner::TopLeft, left, top),
            (Corner::TopRight, right, top),
        ] {
            device.write(mp85a::window_x(WINDOW, corner), x)?;
            device.write(mp85a::window_y(WINDOW, corner), y)?;
        }
        device.write(mp85a::window_side(WINDOW, Side::Left), SideMode::ENTRY)?;
        device.write(mp85a::window_side(WINDOW, Side::Right), SideMode::EXIT)?;
        device.write(
            mp85a::window_mode(WINDOW),
            WindowMode::ACTIVE | WindowMode::RECTANGULAR | WindowMode::CURVE,
        )?;
        device.write(mp85a::windows_apply(), WINDOW.device_number())?;
        match device.read(mp85a::windows_error())? {
            WindowError::None => Ok(()),
            error => Err(Error::Window(error)),
        }
    }

    /// Has the device record while `stroke` moves the ram, and fetches its verdict.
    pub fn press(
        &mut self,
        workpiece: &str,
        stroke: impl FnOnce(),
    ) -> Result<Judgement, Error<C::LinkError>> {
        self.await_status(ProcessStatus::READY)?;
        let previous = self.device.read(mp85a::process_number())?;
        self.device.write_text(mp85a::workpiece_name(), workpiece)?;
        self.device.write(mp85a::process_start(), 1)?;
        self.await_status(ProcessStatus::STARTED)?;
        stroke();
        self.device.write(mp85a::process_stop(), 1)?;

        let status = self.await_status(ProcessStatus::RESULT_VALID)?;
        let window = self.device.read(mp85a::window_result(WINDOW))?;
        let peak = self.device.read(mp85a::window_y_max(WINDOW))?;
        // Last, so that it vouches for all of the above. The counter has six digits.
        let number = self.device.read(mp85a::process_number())?;
        let ok = status.contains(ProcessStatus::OK);
        if number != previous.wrapping_add(1) % 1_000_000 || ok == status.contains(ProcessStatus::NOK) {
            return Err(Error::NoVerdict);
        }
        Ok(Judgement { number, ok, window, peak })
    }

    fn await_status(&mut self, flags: ProcessStatus) -> Result<ProcessStatus, Error<C::LinkError>> {
        for _ in 0..MOST_POLLS {
            let status = self.device.read(mp85a::process_status())?;
            if status.contains(flags) {
                return Ok(status);
            }
        }
        Err(Error::Awaiting(flags))
    }
}
