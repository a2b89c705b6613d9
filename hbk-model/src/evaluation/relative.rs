//! The references from which relative windows count (manual 8.4).

use super::{Point, WindowReport};

/// The place on the curve from which relative x values count.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum XReference {
    /// The first stored point at which y has risen to this value from below it.
    RisingThrough(f32),
    /// The first stored point at which y has fallen to this value from above it.
    FallingThrough(f32),
    /// The last stored point.
    End,
}

impl XReference {
    /// The reference's x, given two consecutive points that are not the last.
    pub(super) fn between(self, before: Point, after: Point) -> Option<f32> {
        let crossed = match self {
            Self::RisingThrough(y) => before.y < y && after.y >= y,
            Self::FallingThrough(y) => before.y > y && after.y <= y,
            Self::End => false,
        };
        crossed.then_some(after.x)
    }

    pub(super) fn find(self, curve: &[Point]) -> Option<f32> {
        match self {
            Self::End => curve.last().map(|point| point.x),
            _ => curve
                .iter()
                .zip(curve.iter().skip(1))
                .find_map(|(before, after)| self.between(*before, *after)),
        }
    }
}

/// The value in tolerance window 2 from which relative y values count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum YReference {
    /// Its smallest y.
    Minimum,
    /// Its largest y.
    Maximum,
    /// Its mean y.
    Mean,
}

impl YReference {
    pub(super) fn find(self, second: &WindowReport) -> Option<f32> {
        match self {
            Self::Minimum => second.extremes.map(|extremes| extremes.y_min.y),
            Self::Maximum => second.extremes.map(|extremes| extremes.y_max.y),
            Self::Mean => second.mean.map(|mean| mean.y),
        }
    }
}

/// Where a curve put a relative axis.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Reference {
    /// The measured value at the reference.
    pub position: f32,
    /// What is added to a window's relative coordinates to place it.
    pub offset: f32,
}

impl Reference {
    /// `target` is the reference's own coordinate on the relative axis.
    pub(super) fn new(position: f32, target: f32) -> Self {
        Self { position, offset: position - target }
    }
}
