//! Points, sides and outlines in the plane of a curve.

use core::ops::RangeInclusive;

use hbk_od::mp85a::Side;

/// A stored point of a curve.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Point {
    /// Channel x, usually displacement.
    pub x: f32,
    /// Channel y, usually force.
    pub y: f32,
    /// Seconds since the process started. No criterion depends on it.
    pub t: f32,
}

impl Point {
    /// The values of both channels, `t` seconds into the process.
    pub const fn new(x: f32, y: f32, t: f32) -> Self {
        Self { x, y, t }
    }

    /// Where it lies.
    #[inline]
    pub const fn position(self) -> Position {
        Position::new(self.x, self.y)
    }
}

/// A place in the plane, in the channels' units.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Position {
    /// Along channel x.
    pub x: f32,
    /// Along channel y.
    pub y: f32,
}

impl Position {
    /// The place with these coordinates.
    pub const fn new(x: f32, y: f32) -> Self {
        Self { x, y }
    }

    #[inline]
    pub(crate) const fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }

    /// The place that lies `fraction` of the way to `other`.
    pub(super) fn towards(self, other: Self, fraction: f64) -> Self {
        let between =
            |from: f32, to: f32| (f64::from(from) + (f64::from(to) - f64::from(from)) * fraction) as f32;
        Self::new(between(self.x, other.x), between(self.y, other.y))
    }
}

impl From<(f32, f32)> for Position {
    fn from((x, y): (f32, f32)) -> Self {
        Self { x, y }
    }
}

/// The side across the window.
pub(super) const fn opposite(side: Side) -> Side {
    match side {
        Side::Left => Side::Right,
        Side::Right => Side::Left,
        Side::Bottom => Side::Top,
        Side::Top => Side::Bottom,
    }
}

bitflags::bitflags! {
    /// A set of a window's sides.
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
    pub struct Sides: u8 {
        /// Towards smaller x.
        const LEFT = 1 << Side::Left as u8;
        /// Towards larger x.
        const RIGHT = 1 << Side::Right as u8;
        /// Towards smaller y.
        const BOTTOM = 1 << Side::Bottom as u8;
        /// Towards larger y.
        const TOP = 1 << Side::Top as u8;
        /// Whichever side the curve takes.
        const ANY = 0b1111;
    }
}

impl Sides {
    pub(super) const X: Self = Self::LEFT.union(Self::RIGHT);
    pub(super) const Y: Self = Self::BOTTOM.union(Self::TOP);

    /// Whether `side` is one of them.
    pub fn has(self, side: Side) -> bool {
        self.contains(side.into())
    }

    /// The side that counts for a point beyond these: an x side before a y side (figure 8.4).
    pub(crate) fn first(self) -> Option<Side> {
        Side::ALL.get(self.bits().trailing_zeros() as usize).copied()
    }

    #[inline]
    fn from_tests([left, right, bottom, top]: [bool; 4]) -> Self {
        Self::from_bits_retain(
            u8::from(left) | u8::from(right) << 1 | u8::from(bottom) << 2 | u8::from(top) << 3,
        )
    }
}

impl From<Side> for Sides {
    fn from(side: Side) -> Self {
        Self::from_bits_retain(1 << side as u8)
    }
}

/// An upright rectangle, edges included: the alarm window or the range window.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Limits {
    /// The smallest x.
    pub left: f32,
    /// The largest x.
    pub right: f32,
    /// The smallest y.
    pub bottom: f32,
    /// The largest y.
    pub top: f32,
}

impl Limits {
    /// The factory setting: a million units either way.
    pub const OPEN: Self = Self::new(-WIDE_OPEN..=WIDE_OPEN, -WIDE_OPEN..=WIDE_OPEN);

    /// The rectangle that spans these values.
    pub const fn new(x: RangeInclusive<f32>, y: RangeInclusive<f32>) -> Self {
        Self { left: *x.start(), right: *x.end(), bottom: *y.start(), top: *y.end() }
    }

    /// Its four corners.
    pub const fn corners(self) -> Corners {
        Corners {
            bottom_left: Position::new(self.left, self.bottom),
            bottom_right: Position::new(self.right, self.bottom),
            top_left: Position::new(self.left, self.top),
            top_right: Position::new(self.right, self.top),
        }
    }

    /// The sides beyond which `position` lies. What is not a number is never inside.
    #[inline]
    pub(crate) fn beyond(&self, Position { x, y }: Position) -> Sides {
        Sides::from_tests([x >= self.left, x <= self.right, y >= self.bottom, y <= self.top]).complement()
    }

    /// Width and height; zero for an axis that is left open on either side.
    pub(crate) fn spans(&self) -> [f32; 2] {
        let span = |low: f32, high: f32| {
            if low > -WIDE_OPEN && high < WIDE_OPEN { (high - low).max(0.0) } else { 0.0 }
        };
        [span(self.left, self.right), span(self.bottom, self.top)]
    }
}

const WIDE_OPEN: f32 = 1e6;

impl Default for Limits {
    fn default() -> Self {
        Self::OPEN
    }
}

/// The corners of a window.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Corners {
    /// Where the bottom meets the left side.
    pub bottom_left: Position,
    /// Where the bottom meets the right side.
    pub bottom_right: Position,
    /// Where the top meets the left side.
    pub top_left: Position,
    /// Where the top meets the right side.
    pub top_right: Position,
}

impl Corners {
    /// The corners in the order in which to draw them: anticlockwise from the bottom left.
    pub const fn outline(self) -> [Position; 4] {
        [self.bottom_left, self.bottom_right, self.top_right, self.top_left]
    }

    /// The upright rectangle between the bottom left and the top right corner.
    pub(super) const fn rectangle(self) -> Limits {
        Limits::new(self.bottom_left.x..=self.top_right.x, self.bottom_left.y..=self.top_right.y)
    }

    pub(super) fn shifted(self, offset: Position) -> Self {
        let shift = |corner: Position| Position::new(corner.x + offset.x, corner.y + offset.y);
        Self {
            bottom_left: shift(self.bottom_left),
            bottom_right: shift(self.bottom_right),
            top_left: shift(self.top_left),
            top_right: shift(self.top_right),
        }
    }
}

/// A window's outline, ready to test points against. Its edges belong to it.
#[derive(Debug, Clone, Copy)]
pub(super) struct Shape {
    corners: Corners,
    upright: Option<Limits>,
}

impl Shape {
    pub fn new(corners: Corners) -> Self {
        let rectangle = corners.rectangle();
        Self { corners, upright: (rectangle.corners() == corners).then_some(rectangle) }
    }

    /// Whether the corners are in their places around an area, or along an upright line.
    pub fn is_valid(&self) -> bool {
        let outline = self.corners.outline();
        outline.iter().all(|corner| corner.is_finite() && self.beyond(*corner).is_empty())
            && match self.upright {
                Some(limits) => limits.left < limits.right || limits.bottom < limits.top,
                None => outline.iter().flat_map(|corner| self.excess(*corner)).any(|excess| excess < 0.0),
            }
    }

    /// The two sides of a threshold, which is a window without width or without height.
    pub fn threshold_sides(&self) -> Option<Sides> {
        let limits = self.upright?;
        if limits.left == limits.right {
            Some(Sides::X)
        } else {
            (limits.bottom == limits.top).then_some(Sides::Y)
        }
    }

    #[inline]
    pub fn beyond(&self, position: Position) -> Sides {
        match &self.upright {
            Some(limits) => limits.beyond(position),
            None => Sides::from_tests(self.excess(position).map(|excess| excess <= 0.0)).complement(),
        }
    }

    /// How far `position` lies beyond each of [`Side::ALL`], each in a scale of its own.
    #[inline]
    pub fn excess(&self, position: Position) -> [f64; 4] {
        let wide = |position: Position| (f64::from(position.x), f64::from(position.y));
        let (x, y) = wide(position);
        let [bottom_left, bottom_right, top_right, top_left] = self.corners.outline().map(wide);
        if self.upright.is_some() {
            return [bottom_left.0 - x, x - top_right.0, bottom_left.1 - y, y - top_right.1];
        }
        // Going anticlockwise, the outside is on the right of each edge.
        let right_of = |from: (f64, f64), to: (f64, f64)| {
            (x - from.0) * (to.1 - from.1) - (y - from.1) * (to.0 - from.0)
        };
        [
            right_of(top_left, bottom_left),
            right_of(bottom_right, top_right),
            right_of(bottom_left, bottom_right),
            right_of(top_right, top_left),
        ]
    }

    /// Where the straight line between two points first touches the shape, if it does.
    pub fn meets(&self, from: Position, to: Position) -> Option<Position> {
        let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
        for (before, after) in self.excess(from).into_iter().zip(self.excess(to)) {
            match (before > 0.0, after > 0.0) {
                (true, true) => return None,
                (true, false) => enters = enters.max(before / (before - after)),
                (false, true) => leaves = leaves.min(before / (before - after)),
                (false, false) => {}
            }
        }
        (enters <= leaves).then(|| from.towards(to, enters))
    }

    /// Where the straight line between two points crosses the line through `side`.
    pub fn crossing(&self, side: Side, from: Position, to: Position) -> Position {
        let [before, after] = [from, to].map(|position| self.excess(position)[side as usize]);
        from.towards(to, before / (before - after))
    }
}
