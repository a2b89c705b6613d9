//! A tolerance window's settings.

use core::ops::RangeInclusive;

use hbk_od::mp85a::WindowMode;

use super::geometry::Shape;
use super::{Corners, HapticFigure, HapticLimits, Limits, Position, Sides, SwitchTest, SwitchingDirection};

/// A tolerance window. The curve's first pass through it is judged.
///
/// ```
/// use hbk_model::evaluation::{Sides, Window};
///
/// // With no entry the curve must begin inside; with no exit it must end inside.
/// let thread_in = Window::rectangle(-1.0..=3.0, -0.5..=1.5).exit(Sides::RIGHT).real_time();
/// let progress = Window::slanted(5.0..=12.0, 1.0..=3.0, 4.0..=6.0).entry(Sides::LEFT).exit(Sides::RIGHT);
/// let block = Window::rectangle(14.5..=15.5, 8.0..=12.0).entry(Sides::BOTTOM);
/// assert!([thread_in, progress, block].iter().all(|window| window.validate().is_ok()));
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Window {
    /// Its corners. A rectangular window uses the bottom left and the top right one.
    pub corners: Corners,
    /// What it judges, and when.
    pub mode: WindowMode,
    /// The sides through which the curve may come in. If there is none, it must begin inside.
    pub entry: Sides,
    /// The sides through which the curve may go out. If there is none, it must end inside.
    pub exit: Sides,
    /// The sides whose extreme values the device keeps statistics of.
    pub statistics: Sides,
    /// What a switch window expects (EASYswitch).
    pub switch: SwitchTest,
    /// What a haptic window expects (EASYswitch).
    pub haptics: HapticLimits,
}

/// A window that no curve can pass, or that a device would not judge as it is meant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InvalidWindow {
    /// See the message.
    #[error(
        "its corners must be finite and enclose a convex area or an upright line, with left before right and bottom below top"
    )]
    Shape,
    /// See the message.
    #[error("a haptic window must be rectangular")]
    SlantedHaptics,
    /// See the message.
    #[error("the lower limit of the {0} is not at or below its upper limit")]
    HapticLimits(HapticFigure),
    /// See the message.
    #[error("the switch input must be 1 to 5")]
    SwitchInput,
}

impl Window {
    /// An upright rectangle. Follow it with [`entry`](Self::entry) and [`exit`](Self::exit).
    pub const fn rectangle(x: RangeInclusive<f32>, y: RangeInclusive<f32>) -> Self {
        Self::with_corners(Limits::new(x, y).corners()).with(WindowMode::RECTANGULAR)
    }

    /// A window with upright ends that span `left_y` and `right_y`, and a slanted top and bottom.
    pub const fn slanted(
        x: RangeInclusive<f32>,
        left_y: RangeInclusive<f32>,
        right_y: RangeInclusive<f32>,
    ) -> Self {
        Self::with_corners(Corners {
            bottom_left: Position::new(*x.start(), *left_y.start()),
            bottom_right: Position::new(*x.end(), *right_y.start()),
            top_left: Position::new(*x.start(), *left_y.end()),
            top_right: Position::new(*x.end(), *right_y.end()),
        })
    }

    /// Any convex quadrilateral.
    pub const fn with_corners(corners: Corners) -> Self {
        Self {
            corners,
            mode: WindowMode::ACTIVE.union(WindowMode::CURVE),
            entry: Sides::empty(),
            exit: Sides::empty(),
            statistics: Sides::empty(),
            switch: SwitchTest::NONE,
            haptics: HapticLimits::NONE,
        }
    }

    /// An upright line that the curve must cross from left to right.
    pub const fn vertical_threshold(x: f32, y: RangeInclusive<f32>) -> Self {
        Self::rectangle(x..=x, y).entry(Sides::LEFT).exit(Sides::RIGHT)
    }

    /// A level line that the curve must cross upwards.
    pub const fn horizontal_threshold(x: RangeInclusive<f32>, y: f32) -> Self {
        Self::rectangle(x, y..=y).entry(Sides::BOTTOM).exit(Sides::TOP)
    }

    /// The curve must come in through one of these sides.
    #[must_use]
    pub const fn entry(mut self, sides: Sides) -> Self {
        self.entry = sides;
        self.with(WindowMode::CURVE)
    }

    /// The curve must go out through one of these sides.
    #[must_use]
    pub const fn exit(mut self, sides: Sides) -> Self {
        self.exit = sides;
        self.with(WindowMode::CURVE)
    }

    /// Signals a violation while the process runs, so that a PLC can stop the press.
    #[must_use]
    pub const fn real_time(self) -> Self {
        self.with(WindowMode::REAL_TIME)
    }

    /// Waits for the sequence window with the next lower number. See [`Sequence`](super::Sequence).
    #[must_use]
    pub const fn in_sequence(self) -> Self {
        self.with(WindowMode::SEQUENCE)
    }

    /// Its x values count from the [`XReference`](super::XReference).
    #[must_use]
    pub const fn relative_x(self) -> Self {
        self.with(WindowMode::X_RELATIVE)
    }

    /// Its y values count from the [`YReference`](super::YReference).
    #[must_use]
    pub const fn relative_y(self) -> Self {
        self.with(WindowMode::Y_RELATIVE)
    }

    /// The mean x of the points between bottom and top must lie inside.
    #[must_use]
    pub const fn mean_x(self) -> Self {
        self.instead_of_sides(WindowMode::X_MEAN)
    }

    /// The mean y of the points between left and right must lie inside.
    #[must_use]
    pub const fn mean_y(self) -> Self {
        self.instead_of_sides(WindowMode::Y_MEAN)
    }

    /// It is judged and reported, but left out of the verdict.
    #[must_use]
    pub const fn ignored(self) -> Self {
        self.with(WindowMode::NOT_IN_VERDICT)
    }

    /// The switch at digital input 1 to 5 must switch this way inside the window, once.
    #[must_use]
    pub const fn switching(mut self, input: u8, direction: SwitchingDirection) -> Self {
        (self.switch.input, self.switch.direction) = (input, direction);
        self.instead_of_sides(WindowMode::SWITCH_TEST)
    }

    /// Repeated switching is no error.
    #[must_use]
    pub const fn allow_chatter(mut self) -> Self {
        self.switch.allow_chatter = true;
        self
    }

    /// Measures the six haptic figures. The curve must enter and leave at the left or right.
    #[must_use]
    pub const fn haptic(self) -> Self {
        self.with(WindowMode::HAPTIC_TEST)
    }

    /// A haptic window in which `figure` must lie within `limits`. The return force has no limits
    /// of its own; for it they become the window's bottom and top.
    #[must_use]
    pub fn haptic_limits(mut self, figure: HapticFigure, limits: RangeInclusive<f32>) -> Self {
        if figure == HapticFigure::ReturnForce {
            self.corners =
                Limits::new(self.corners.bottom_left.x..=self.corners.top_right.x, limits.clone()).corners();
        }
        self.haptics.set(figure, limits);
        self.haptic()
    }

    /// Whether the window can be judged. One that cannot fails every curve.
    pub fn validate(&self) -> Result<(), InvalidWindow> {
        let corners = self.effective_corners();
        if !Shape::new(corners).is_valid() {
            return Err(InvalidWindow::Shape);
        }
        if self.is(WindowMode::HAPTIC_TEST) {
            if corners != corners.rectangle().corners() {
                return Err(InvalidWindow::SlantedHaptics);
            }
            let is_empty =
                |figure: &HapticFigure| self.haptics.get(*figure).is_some_and(|limits| limits.is_empty());
            if let Some(figure) = HapticFigure::ALL.into_iter().find(is_empty) {
                return Err(InvalidWindow::HapticLimits(figure));
            }
        }
        if self.is(WindowMode::SWITCH_TEST) && !(1..=5).contains(&self.switch.input) {
            return Err(InvalidWindow::SwitchInput);
        }
        Ok(())
    }

    const fn with(mut self, mode: WindowMode) -> Self {
        self.mode = self.mode.union(mode);
        self
    }

    /// Sides that the caller has named are still judged.
    const fn instead_of_sides(mut self, mode: WindowMode) -> Self {
        if self.entry.is_empty() && self.exit.is_empty() {
            self.mode = self.mode.difference(WindowMode::CURVE);
        }
        self.with(mode)
    }

    pub(super) const fn is(&self, mode: WindowMode) -> bool {
        self.mode.intersects(mode)
    }

    pub(super) const fn effective_corners(&self) -> Corners {
        if self.is(WindowMode::RECTANGULAR) { self.corners.rectangle().corners() } else { self.corners }
    }

    /// The entry and exit sides that are judged. A window that asks for nothing is judged by its
    /// sides, so that no active window passes unseen.
    pub(super) fn judged_sides(&self) -> Option<(Sides, Sides)> {
        if self.is(WindowMode::HAPTIC_TEST) {
            let upright = |sides: Sides| if sides.intersects(Sides::X) { sides & Sides::X } else { Sides::X };
            return Some((upright(self.entry), upright(self.exit)));
        }
        let judged = !self.is(WindowMode::SWITCH_TEST)
            && (self.is(WindowMode::CURVE) || !self.is(WindowMode::X_MEAN.union(WindowMode::Y_MEAN)));
        judged.then_some((self.entry, self.exit))
    }

    /// A sequence is judged at the end of the process (manual 9.1), and so is relative y.
    pub(super) fn is_real_time(&self) -> bool {
        self.is(WindowMode::REAL_TIME)
            && !self.is(WindowMode::SEQUENCE.union(WindowMode::Y_RELATIVE))
            && self.judged_sides().is_some()
    }
}
