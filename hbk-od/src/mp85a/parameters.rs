//! The channels, limit switches and windows over which objects repeat.

use crate::declaration::Step;
use crate::macros::parameter;

parameter! {
    /// A measuring channel.
    pub enum Channel: Step::Sub[1] {
        /// The x axis of the curve, usually displacement.
        X = "x",
        /// The y axis of the curve, usually force.
        Y = "y",
    }
}

parameter! {
    /// One of a channel's four limit switches.
    pub enum Limit: Step::Index[0x10] { One = "1", Two = "2", Three = "3", Four = "4" }
}

impl Limit {
    /// The limit switch with this number, from 1 to 4.
    pub const fn new(number: u8) -> Option<Self> {
        Self::from_position((number as usize).wrapping_sub(1))
    }

    /// Its number, from 1 to 4.
    pub const fn number(self) -> u8 {
        self as u8 + 1
    }
}

parameter! {
    /// The alarm window, the range window or a tolerance window.
    pub enum Window: Step::Index[1] {
        /// Leaving it raises the alarm and ends the process.
        Alarm = "alarm_window",
        /// The area in which the curve is recorded.
        Range = "range_window",
        Tolerance1 = "window1",
        Tolerance2 = "window2",
        Tolerance3 = "window3",
        Tolerance4 = "window4",
        Tolerance5 = "window5",
        Tolerance6 = "window6",
        Tolerance7 = "window7",
        Tolerance8 = "window8",
        Tolerance9 = "window9",
    }
}

impl Window {
    /// The tolerance window with this number, from 1 to 9.
    pub const fn tolerance(number: u8) -> Option<Self> {
        if number == 0 { None } else { Self::from_position(number as usize + 1) }
    }

    /// Which tolerance window it is; `None` for the alarm and range windows.
    pub const fn as_tolerance(self) -> Option<ToleranceWindow> {
        ToleranceWindow::from_position(self.position().wrapping_sub(2))
    }

    /// Its number in commands to the device: 1 alarm, 2 range, 3 to 11 the tolerance windows.
    pub const fn device_number(self) -> u16 {
        self as u16 + 1
    }

    /// The window with this [device number](Self::device_number).
    pub const fn from_device_number(number: u16) -> Option<Self> {
        Self::from_position((number as usize).wrapping_sub(1))
    }
}

parameter! {
    /// A tolerance window, for the objects that the alarm and range windows lack.
    pub struct ToleranceWindow: Step::Index[1], 1..=9;
}

impl ToleranceWindow {
    /// The same window, for the objects that all windows have.
    pub const fn window(self) -> Window {
        Window::ALL[self.position() + 2]
    }
}

impl From<ToleranceWindow> for Window {
    fn from(window: ToleranceWindow) -> Self {
        window.window()
    }
}

parameter! {
    /// A corner of a window.
    pub enum Corner: Step::Sub[2] {
        BottomLeft = "bottom_left",
        BottomRight = "bottom_right",
        TopLeft = "top_left",
        TopRight = "top_right",
    }
}

parameter! {
    /// A side of a window.
    pub enum Side: Step::Sub[1] { Left = "left", Right = "right", Bottom = "bottom", Top = "top" }
}

parameter! {
    /// A point of the tolerance band or envelope.
    pub struct BandPoint: Step::Sub[1], 1..=64;
}

parameter! {
    /// A digital output. The DP variants have terminals for the first four only.
    pub struct Output: Step::Index[2], 1..=8;
}

parameter! {
    /// A switch under test.
    pub struct Switch: Step::Index[1], 1..=5;
}

parameter! {
    /// A switching operation, in the order in which they happened.
    pub struct SwitchingPoint: Step::Index[1], 1..=16;
}

parameter! {
    /// A bit of the parameter set number that digital inputs select.
    pub struct SetBit: Step::Index[1], 0..=4;
}

parameter! {
    /// An octet of an IP address or mask, from the left.
    pub struct Octet: Step::Sub[1], 1..=4;
}

parameter! {
    /// An octet of the gateway's address, from the left.
    pub struct GatewayOctet: Step::Index[1], 1..=4;
}
