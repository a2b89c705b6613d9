//! The EASYswitch test of how a switch feels (manual 9.2).

use core::fmt;
use core::ops::RangeInclusive;

use super::{Point, Position};

/// A drop of less than this share of its peak is noise, and no click.
const SMALLEST_CLICK: f32 = 0.05;

/// One of the six figures of a haptic test.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum HapticFigure {
    /// Fa, the peak before the force drops.
    ActuationForce,
    /// Fr, the lowest force after that peak.
    ReturnForce,
    /// Fa − Fr.
    ForceDifference,
    /// Sr − Sa, the travel from the peak to the lowest force.
    TravelDifference,
    /// (Fa − Fr) / (Sr − Sa).
    ForceTravelRatio,
    /// (Fa − Fr) / Fa, in per cent.
    ClickRatio,
}

impl HapticFigure {
    /// All six, in the order of the device's objects and bits.
    pub const ALL: [Self; 6] = [
        Self::ActuationForce,
        Self::ReturnForce,
        Self::ForceDifference,
        Self::TravelDifference,
        Self::ForceTravelRatio,
        Self::ClickRatio,
    ];

    /// Its bit in the haptic error word.
    pub(super) const fn bit(self) -> u16 {
        1 << self as u16
    }
}

impl fmt::Display for HapticFigure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::ActuationForce => "actuation force",
            Self::ReturnForce => "return force",
            Self::ForceDifference => "differential force",
            Self::TravelDifference => "differential travel",
            Self::ForceTravelRatio => "force/travel ratio",
            Self::ClickRatio => "click ratio",
        })
    }
}

/// Which haptic figures a window checks, and their limits.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HapticLimits {
    /// The bits of the figures that are checked.
    pub(super) checked: u16,
    /// Lower and upper limit of each figure.
    pub(super) limits: [[f32; 2]; 6],
}

impl HapticLimits {
    pub(super) const NONE: Self = Self { checked: 0, limits: [[0.0; 2]; 6] };

    /// Whether the window checks `figure`.
    pub const fn checks(&self, figure: HapticFigure) -> bool {
        self.checked & figure.bit() != 0
    }

    /// The limits of a figure that is checked. The return force has none but the window's own.
    pub fn get(&self, figure: HapticFigure) -> Option<RangeInclusive<f32>> {
        let [min, max] = self.limits[figure as usize];
        (self.checks(figure) && figure != HapticFigure::ReturnForce).then_some(min..=max)
    }

    pub(super) fn set(&mut self, figure: HapticFigure, limits: RangeInclusive<f32>) {
        self.checked |= figure.bit();
        if figure != HapticFigure::ReturnForce {
            self.limits[figure as usize] = [*limits.start(), *limits.end()];
        }
    }
}

/// The haptic figures of one actuation.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Haptics {
    pub(super) figures: [f32; 6],
    pub(super) errors: u16,
    pub(super) click: Option<[Position; 2]>,
}

impl Haptics {
    /// Finds the largest drop in force among `points`. Where there is none worth the name, as with
    /// a linear switch, both ends are the highest force, and the other figures zero.
    pub fn of(points: &[Point]) -> Option<Self> {
        let mut highest = points.first()?.position();
        let (mut peak, mut trough) = (highest, highest);
        for position in points.iter().map(|point| point.position()) {
            if position.y > highest.y {
                highest = position;
            } else if highest.y - position.y > peak.y - trough.y {
                (peak, trough) = (highest, position);
            }
        }
        if peak.y - trough.y <= SMALLEST_CLICK * peak.y.abs() {
            (peak, trough) = (highest, highest);
        }
        let (force, travel) = (peak.y - trough.y, trough.x - peak.x);
        let figures = [peak.y, trough.y, force, travel, ratio(force, travel), ratio(100.0 * force, peak.y)];
        Some(Self { figures, errors: 0, click: Some([peak, trough]) })
    }

    /// The measured value of a figure.
    pub const fn get(&self, figure: HapticFigure) -> f32 {
        self.figures[figure as usize]
    }

    /// Whether a figure was checked and lies outside its limits.
    pub const fn failed(&self, figure: HapticFigure) -> bool {
        self.errors & figure.bit() != 0
    }

    /// The peak (Sa, Fa) and the trough (Sr, Fr). A device does not report them.
    pub const fn click(&self) -> Option<[Position; 2]> {
        self.click
    }

    /// Marks the figures outside their limits. `fell_out` says that the curve left at the bottom.
    pub(super) fn judged(mut self, limits: &HapticLimits, fell_out: bool) -> Self {
        for figure in HapticFigure::ALL {
            let failed = match limits.get(figure) {
                Some(range) => !range.contains(&self.get(figure)),
                None => limits.checks(figure) && fell_out,
            };
            self.errors |= if failed { figure.bit() } else { 0 };
        }
        self
    }
}

/// No drop gives 0, and a division by zero the largest number, so that a bus carries no infinity.
fn ratio(dividend: f32, divisor: f32) -> f32 {
    if dividend == 0.0 { 0.0 } else { (dividend / divisor).clamp(f32::MIN, f32::MAX) }
}
