//! MP85A: windows, band and envelope

use hbk::model::evaluation::Corners;
use hbk::mp85a::objects::WindowMode;
use hbk::mp85a::{Band, HapticFigure, Limits, Mp85a, Position, Sides, Window};

use super::convert::{code, narrow, number};
use super::device::hbk_device;
use crate::boundary::*;

/// The sides of a window.
pub const HBK_SIDE_LEFT: u32 = 0x1;
pub const HBK_SIDE_RIGHT: u32 = 0x2;
pub const HBK_SIDE_BOTTOM: u32 = 0x4;
pub const HBK_SIDE_TOP: u32 = 0x8;
pub const HBK_SIDE_ANY: u32 = 0xF;
const _: () = assert!(
    HBK_SIDE_LEFT == Sides::LEFT.bits() as u32
        && HBK_SIDE_RIGHT == Sides::RIGHT.bits() as u32
        && HBK_SIDE_BOTTOM == Sides::BOTTOM.bits() as u32
        && HBK_SIDE_TOP == Sides::TOP.bits() as u32
        && HBK_SIDE_ANY == Sides::ANY.bits() as u32
);

numbered! { HapticFigure, "haptic figure";
    /// The figures of a haptic test (-S variants), as places in an array.
    HBK_HAPTIC_ACTUATION_FORCE = 0 => HapticFigure::ActuationForce;
    HBK_HAPTIC_RETURN_FORCE = 1 => HapticFigure::ReturnForce;
    HBK_HAPTIC_FORCE_DIFFERENCE = 2 => HapticFigure::ForceDifference;
    HBK_HAPTIC_TRAVEL_DIFFERENCE = 3 => HapticFigure::TravelDifference;
    HBK_HAPTIC_FORCE_TRAVEL_RATIO = 4 => HapticFigure::ForceTravelRatio;
    HBK_HAPTIC_CLICK_RATIO = 5 => HapticFigure::ClickRatio;
}

/// A place in the plane, in the channels' units; NaN where there is none.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_position {
    pub x: f32,
    pub y: f32,
}

/// An upright rectangle, edges included.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_rectangle {
    pub left: f32,
    pub right: f32,
    pub bottom: f32,
    pub top: f32,
}

/// A tolerance window. `hbk_window_rectangle` fills one in, which you can then change. For a slanted one,
/// move its corners and clear `HBK_MP85A_WINDOW_MODE_RECTANGULAR`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_window {
    pub size: u32,
    /// `HBK_MP85A_WINDOW_MODE_*` flags.
    pub mode: u32,
    pub bottom_left: hbk_position,
    pub bottom_right: hbk_position,
    pub top_left: hbk_position,
    pub top_right: hbk_position,
    /// The `HBK_SIDE_*` through which the curve may come in; with none it must begin inside.
    pub entry: u32,
    /// Those through which it may go out; with none it must end inside.
    pub exit: u32,
    /// Those whose extreme values the device keeps statistics of.
    pub statistics: u32,
    /// For a switch test: input 1 to 5, an `HBK_MP85A_SWITCHING_DIRECTION_*`, and 1 if it may switch repeatedly.
    pub switch_input: u32,
    pub switch_direction: u32,
    pub allow_chatter: u32,
    /// For a haptic test: bit n checks the `HBK_HAPTIC_*` figure n against its limits. Those of the return
    /// force are the window's bottom and top.
    pub haptic_checks: u32,
    pub haptic_lower: [f32; 6],
    pub haptic_upper: [f32; 6],
}

growable!(hbk_window);

impl From<Option<Position>> for hbk_position {
    fn from(position: Option<Position>) -> Self {
        position.map_or(Self { x: f32::NAN, y: f32::NAN }, |Position { x, y }| Self { x, y })
    }
}

impl From<hbk_position> for Position {
    fn from(position: hbk_position) -> Self {
        Self::new(position.x, position.y)
    }
}

impl From<hbk_rectangle> for Limits {
    fn from(hbk_rectangle { left, right, bottom, top }: hbk_rectangle) -> Self {
        Self { left, right, bottom, top }
    }
}

impl From<Limits> for hbk_rectangle {
    fn from(Limits { left, right, bottom, top }: Limits) -> Self {
        Self { left, right, bottom, top }
    }
}

fn sides(bits: u32) -> Result<Sides> {
    or_invalid(bits.try_into().ok().and_then(Sides::from_bits), format_args!("0x{bits:X} are no sides"))
}

impl From<Window> for hbk_window {
    fn from(window: Window) -> Self {
        let corners = window.corners;
        let mut plain = Self {
            mode: number(window.mode),
            bottom_left: Some(corners.bottom_left).into(),
            bottom_right: Some(corners.bottom_right).into(),
            top_left: Some(corners.top_left).into(),
            top_right: Some(corners.top_right).into(),
            entry: window.entry.bits().into(),
            exit: window.exit.bits().into(),
            statistics: window.statistics.bits().into(),
            switch_input: window.switch.input.into(),
            switch_direction: number(window.switch.direction),
            allow_chatter: window.switch.allow_chatter.into(),
            ..Self::zeroed()
        };
        for &(place, figure) in HapticFigure::TABLE {
            plain.haptic_checks |= u32::from(window.haptics.checks(figure)) << place;
            let limits = window.haptics.get(figure).map_or((0.0, 0.0), |limits| limits.into_inner());
            (plain.haptic_lower[place as usize], plain.haptic_upper[place as usize]) = limits;
        }
        plain
    }
}

impl hbk_window {
    fn checked(&self) -> Result<Window> {
        let corners = Corners {
            bottom_left: self.bottom_left.into(),
            bottom_right: self.bottom_right.into(),
            top_left: self.top_left.into(),
            top_right: self.top_right.into(),
        };
        let mode: WindowMode = code(self.mode)?;
        let upright =
            Limits::new(self.bottom_left.x..=self.top_right.x, self.bottom_left.y..=self.top_right.y);
        // The device would pass over the other two corners, and judge by a window that was not meant.
        if mode.contains(WindowMode::RECTANGULAR) && upright.corners() != corners {
            return Err(invalid(
                "the window's mode says rectangular, but its corners are not those of a rectangle",
            ));
        }
        or_invalid((self.haptic_checks < 1 << 6).then_some(()), "there are six haptic figures")?;
        let mut window = Window::with_corners(corners).entry(sides(self.entry)?).exit(sides(self.exit)?);
        for &(place, figure) in
            HapticFigure::TABLE.iter().filter(|(place, _)| self.haptic_checks >> place & 1 != 0)
        {
            window = window
                .haptic_limits(figure, self.haptic_lower[place as usize]..=self.haptic_upper[place as usize]);
        }
        (window.corners, window.mode, window.statistics) = (corners, mode, sides(self.statistics)?);
        window.switch.input = narrow(self.switch_input)?;
        window.switch.direction = code(self.switch_direction)?;
        window.switch.allow_chatter = self.allow_chatter != 0;
        Ok(window)
    }
}

impl In<hbk_device> {
    pub fn mp85a(&self) -> Result<Mp85a> {
        Ok(self.device()?.mp85a()?)
    }
}

fn band(upper: &[hbk_position], lower: &[hbk_position]) -> Result<Band> {
    Band::new(upper.iter().copied(), lower.iter().copied()).map_err(invalid)
}

/// Fills in an upright window that judges the course of the curve, with these `HBK_SIDE_*`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_window_rectangle(
    area: hbk_rectangle,
    entry: u32,
    exit: u32,
    window: Mut<hbk_window>,
) -> hbk_status {
    let rectangle = Window::rectangle(area.left..=area.right, area.bottom..=area.top);
    window.answer_struct(|| Ok(rectangle.entry(sides(entry)?).exit(sides(exit)?).into()))
}

/// Creates or replaces tolerance window 1 to 9, and puts it into effect.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_define_window(
    device: In<hbk_device>,
    number: u8,
    window: In<hbk_window>,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.define_window(number, &window.read_struct()?.checked()?)?))
}

/// Tolerance window 1 to 9; `HBK_NONE` if it is not in use.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_window(
    device: In<hbk_device>,
    number: u8,
    window: Mut<hbk_window>,
) -> hbk_status {
    window.answer_struct(|| Ok(device.mp85a()?.window(number)?.ok_or(HBK_NONE)?.into()))
}

/// Removes tolerance window 1 to 9, if there is one.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_clear_window(device: In<hbk_device>, number: u8) -> hbk_status {
    guard(|| Ok(device.mp85a()?.clear_window(number)?))
}

/// Removes all tolerance windows.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_clear_windows(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.mp85a()?.clear_windows()?))
}

/// Sets the alarm window. A sample outside it ends the process as NOK.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_alarm_window(device: In<hbk_device>, area: hbk_rectangle) -> hbk_status {
    guard(|| Ok(device.mp85a()?.set_alarm_window(area.into())?))
}

/// The alarm window.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_alarm_window(device: In<hbk_device>, area: Mut<hbk_rectangle>) -> hbk_status {
    area.answer(|| Ok(device.mp85a()?.alarm_window()?.into()))
}

/// Sets the range window. Its size sets the hysteresis of the start, stop and end conditions, so fit it to the stroke.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_set_range_window(device: In<hbk_device>, area: hbk_rectangle) -> hbk_status {
    guard(|| Ok(device.mp85a()?.set_range_window(area.into())?))
}

/// The range window.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_range_window(device: In<hbk_device>, area: Mut<hbk_rectangle>) -> hbk_status {
    area.answer(|| Ok(device.mp85a()?.range_window()?.into()))
}

/// Judges by a tolerance band, in which the whole curve must lie. Each line has 2 to 32 points with rising x.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_use_band(
    device: In<hbk_device>,
    upper: In<hbk_position>,
    upper_count: usize,
    lower: In<hbk_position>,
    lower_count: usize,
) -> hbk_status {
    guard(|| Ok(device.mp85a()?.use_band(&band(upper.slice(upper_count)?, lower.slice(lower_count)?)?)?))
}

/// Judges by an envelope, which the curve must enter at one end and leave at the other.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_use_envelope(
    device: In<hbk_device>,
    upper: In<hbk_position>,
    upper_count: usize,
    lower: In<hbk_position>,
    lower_count: usize,
) -> hbk_status {
    guard(|| {
        Ok(device.mp85a()?.use_envelope(&band(upper.slice(upper_count)?, lower.slice(lower_count)?)?)?)
    })
}

/// Judges by the tolerance windows again, as a new device does.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_mp85a_use_windows(device: In<hbk_device>) -> hbk_status {
    guard(|| Ok(device.mp85a()?.use_windows()?))
}
