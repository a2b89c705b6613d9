//! Why a part was rejected, as data and in words.

use core::fmt;

use hbk_od::mp85a::{Channel, Limit, WindowResult};

use super::{HapticFigure, Position, Side};

/// The criterion that a part failed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Subject {
    /// The recording itself.
    Curve,
    /// The alarm window.
    Alarm,
    /// The range window.
    Range,
    /// A tolerance window, numbered from 1.
    Window(u8),
    /// The tolerance band.
    Band,
    /// The envelope.
    Envelope,
    /// A limit switch that counts towards the verdict.
    Limit(Limit, Channel),
}

impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Curve => "curve",
            Self::Alarm => "alarm window",
            Self::Range => "range window",
            Self::Window(number) => return write!(f, "window {number}"),
            Self::Band => "tolerance band",
            Self::Envelope => "envelope",
            Self::Limit(limit, channel) => {
                return write!(f, "limit switch {} of {}", limit.label(), channel.label());
            }
        })
    }
}

/// What went wrong. It holds no measured value, so rejects can be counted by it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Violation {
    /// The curve came in through a side that is no entry.
    Entered(Side),
    /// The curve went out through a side that is no exit.
    Left(Side),
    /// The curve was inside from the start, but had to enter.
    BeganInside,
    /// The curve ended inside, but had to leave.
    EndedInside,
    /// The curve never came in, and stayed beyond this side.
    Missed(Side),
    /// The curve ran through between two stored points (manual, figure 8.3).
    Skipped,
    /// A point lies beyond this side.
    Outside(Side),
    /// The mean value lies beyond this side.
    Mean(Side),
    /// The window before this one in the sequence was never entered, or never left.
    NotActivated,
    /// The curve has no reference for relative x.
    NoXReference,
    /// Window 2 gave no reference for relative y.
    NoYReference,
    /// The switch did not change state inside the window.
    NoSwitching,
    /// The switch changed state only in the other direction.
    WrongSwitching,
    /// The switch changed state repeatedly.
    Chatter,
    /// A haptic figure is outside its limits.
    Haptic(HapticFigure),
    /// The corners or lines enclose nothing.
    InvalidShape,
    /// The evaluation method has a code that the manual does not list.
    UnknownMethod,
    /// There is no point to judge.
    NoPoints,
    /// A point is infinite or not a number.
    NotFinite,
    /// The curve memory overflowed, so the rest of the process went unseen.
    Overflow,
    /// A limit switch was on during the process.
    Triggered,
    /// A device reported an entry error and no side.
    EntryError,
    /// A device reported an exit error and no side.
    ExitError,
    /// A device reported the window as not OK and no cause.
    Unexplained,
}

impl Violation {
    /// The side that was violated, if it is about one.
    pub const fn side(self) -> Option<Side> {
        match self {
            Self::Entered(side)
            | Self::Left(side)
            | Self::Missed(side)
            | Self::Outside(side)
            | Self::Mean(side) => Some(side),
            _ => None,
        }
    }
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let excess = |side: Side| ["x too small", "x too big", "y too small", "y too big"][side as usize];
        let name = |side: Side| ["left side", "right side", "bottom", "top"][side as usize];
        f.write_str(match *self {
            Self::Entered(side) => return write!(f, "entered through the {}", name(side)),
            Self::Left(side) => return write!(f, "left through the {}", name(side)),
            Self::BeganInside => "the curve began inside",
            Self::EndedInside => "the curve ended inside",
            Self::Missed(Side::Left) => "missed, the curve stayed to its left",
            Self::Missed(Side::Right) => "missed, the curve stayed to its right",
            Self::Missed(Side::Bottom) => "missed, the curve ran below it",
            Self::Missed(Side::Top) => "missed, the curve ran above it",
            Self::Skipped => "crossed between two stored points",
            Self::Outside(side) => excess(side),
            Self::Mean(side) => return write!(f, "mean {}", excess(side)),
            Self::NotActivated => "its turn in the sequence never came",
            Self::NoXReference => "the curve has no reference for relative x",
            Self::NoYReference => "window 2 gave no reference for relative y",
            Self::NoSwitching => "the switch did not switch",
            Self::WrongSwitching => "the switch switched the wrong way",
            Self::Chatter => "the switch chattered",
            Self::Haptic(figure) => return write!(f, "{figure} outside its limits"),
            Self::InvalidShape => "its coordinates enclose nothing",
            Self::UnknownMethod => "the evaluation method is unknown",
            Self::NoPoints => "no point to judge",
            Self::NotFinite => "a measured value is not a finite number",
            Self::Overflow => "more than 4000 points",
            Self::Triggered => "triggered",
            Self::EntryError => "not entered as required",
            Self::ExitError => "not left as required",
            Self::Unexplained => "not OK",
        })
    }
}

/// One reason for a reject. It prints as `window 2: left through the top at x = 4.1`.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Reason {
    /// The criterion that failed.
    pub subject: Subject,
    /// How it failed.
    pub violation: Violation,
    /// The point of violation; for a window that was missed, where the curve came closest.
    pub point: Option<Position>,
}

impl Reason {
    /// A reason from its parts.
    pub const fn new(subject: Subject, violation: Violation, point: Option<Position>) -> Self {
        Self { subject, violation, point }
    }

    /// What a device's result word alone says about tolerance window `number`; `None` if it is OK.
    pub fn from_result(number: u8, result: WindowResult) -> Option<Self> {
        let side = Side::ALL.into_iter().find(|side| result.contains(side_flag(*side)));
        let violation = match (
            result.contains(WindowResult::ENTRY_ERROR),
            result.contains(WindowResult::EXIT_ERROR),
            side,
        ) {
            _ if result.contains(WindowResult::OK) => return None,
            (true, false, Some(side)) => Violation::Entered(side),
            (false, true, Some(side)) => Violation::Left(side),
            (_, _, Some(side)) => Violation::Outside(side),
            (true, _, None) => Violation::EntryError,
            (false, true, None) => Violation::ExitError,
            _ if result.contains(WindowResult::EXIT_BEFORE_ENTRY) => Violation::EntryError,
            _ if result.contains(WindowResult::CHATTER) => Violation::Chatter,
            _ if result.contains(WindowResult::SWITCHING_ERROR) => Violation::NoSwitching,
            _ => Violation::Unexplained,
        };
        Some(Self::new(Subject::Window(number), violation, None))
    }

    /// Prints with the channels' units: `window 2: left through the top at 4.1 mm`.
    pub fn with_units<'a>(self, x_unit: &'a str, y_unit: &'a str) -> impl fmt::Display + use<'a> {
        Worded { reason: self, x_unit, y_unit }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.with_units("", "").fmt(f)
    }
}

struct Worded<'a> {
    reason: Reason,
    x_unit: &'a str,
    y_unit: &'a str,
}

impl fmt::Display for Worded<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Reason { subject, violation, point } = self.reason;
        write!(f, "{subject}: {violation}")?;
        let Some(point) = point else { return Ok(()) };
        let (x, y) = (Quantity("x", point.x, self.x_unit), Quantity("y", point.y, self.y_unit));
        // A side fixes one coordinate, so the other one says where.
        match violation {
            Violation::Entered(Side::Bottom | Side::Top) | Violation::Left(Side::Bottom | Side::Top) => {
                write!(f, " at {x}")
            }
            Violation::Entered(_) | Violation::Left(_) => write!(f, " at {y}"),
            Violation::Mean(Side::Left | Side::Right) => write!(f, " ({x})"),
            Violation::Mean(_) => write!(f, " ({y})"),
            Violation::Missed(_) | Violation::Outside(_) | Violation::Haptic(_) => write!(f, " ({y} at {x})"),
            _ => write!(f, " at {x}, {y}"),
        }
    }
}

/// Axis, value and unit. Without a unit the axis is named.
struct Quantity<'a>(&'static str, f32, &'a str);

impl fmt::Display for Quantity<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(axis, value, unit) = *self;
        // Four significant digits, but never coarser than a hundredth of a position such as 250.37 mm.
        let digits = libm::floor(libm::log10(f64::from(value.abs())));
        let scale = libm::pow(10.0, (3.0 - digits).clamp(if digits < 3.0 { 2.0 } else { 0.0 }, 9.0));
        let value = (libm::round(f64::from(value) * scale) / scale) as f32 + 0.0;
        if unit.is_empty() { write!(f, "{axis} = {value}") } else { write!(f, "{value} {unit}") }
    }
}

const fn side_flag(side: Side) -> WindowResult {
    match side {
        Side::Left => WindowResult::X_TOO_SMALL,
        Side::Right => WindowResult::X_TOO_BIG,
        Side::Bottom => WindowResult::Y_TOO_SMALL,
        Side::Top => WindowResult::Y_TOO_BIG,
    }
}

/// What is wrong with one window: every flag, and the first violation.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Findings {
    pub flags: WindowResult,
    pub first: Option<(Violation, Option<Position>)>,
}

impl Findings {
    pub fn add(&mut self, flags: WindowResult, violation: Violation, position: Option<Position>) {
        self.flags |= flags | violation.side().map_or(WindowResult::empty(), side_flag);
        self.first.get_or_insert((violation, position));
    }
}
