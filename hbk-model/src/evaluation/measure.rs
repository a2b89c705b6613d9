//! Extremes and mean values of a stretch of curve.

use super::{Point, Position};

/// The outermost points of a stretch of curve. Of equal ones, the first counts.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Extremes {
    /// The point with the smallest y.
    pub y_min: Position,
    /// The point with the largest y.
    pub y_max: Position,
    /// The point with the smallest x.
    pub x_min: Position,
    /// The point with the largest x.
    pub x_max: Position,
}

impl Extremes {
    /// `None` if there are no points.
    pub fn of(points: &[Point]) -> Option<Self> {
        let mut extremes = Self::at(points.first()?.position());
        for position in points.iter().map(|point| point.position()) {
            if position.y < extremes.y_min.y {
                extremes.y_min = position;
            }
            if position.y > extremes.y_max.y {
                extremes.y_max = position;
            }
            if position.x < extremes.x_min.x {
                extremes.x_min = position;
            }
            if position.x > extremes.x_max.x {
                extremes.x_max = position;
            }
        }
        Some(extremes)
    }

    pub(super) const fn at(position: Position) -> Self {
        Self { y_min: position, y_max: position, x_min: position, x_max: position }
    }
}

/// Every stored point has the same weight.
pub(super) fn mean(points: &[Point]) -> Option<Position> {
    let (mut x, mut y) = (0.0, 0.0);
    for point in points {
        x += f64::from(point.x);
        y += f64::from(point.y);
    }
    let count = points.len() as f64;
    (!points.is_empty()).then(|| Position::new((x / count) as f32, (y / count) as f32))
}
