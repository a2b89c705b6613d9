//! The tolerance band and the envelope: two lines between which a curve must run.

use super::{Point, Position, Side, Violation};

/// The most points that one line of a band has. The device's 64 serve both lines.
pub const BAND_LINE_POINTS: usize = 32;

type Line = heapless::Vec<Position, BAND_LINE_POINTS>;

/// An upper and a lower line, each straight between its points. The band spans the x values that
/// both lines cover, and the lines belong to it.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Band {
    upper: Line,
    lower: Line,
}

/// The lines do not make a band.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum InvalidBand {
    /// A line has too few or too many points.
    #[error("each line of a band needs 2 to 32 points")]
    PointCount,
    /// A line runs backwards, or holds something that is not a number.
    #[error("the points of a band's line must be finite, with x never decreasing")]
    Order,
    /// No x value lies under both lines.
    #[error("the band's lines have no stretch of x in common")]
    Disjoint,
    /// The lines are swapped, or cross.
    #[error("the band's upper line lies below its lower line")]
    Crossed,
}

impl Band {
    pub(super) const EMPTY: Self = Self { upper: Line::new(), lower: Line::new() };

    /// The band between two lines of 2 to 32 points each, in the order of rising x.
    pub fn new<P: Into<Position>>(
        upper: impl IntoIterator<Item = P>,
        lower: impl IntoIterator<Item = P>,
    ) -> Result<Self, InvalidBand> {
        let band = Self { upper: collect(upper)?, lower: collect(lower)? };
        band.validate().map(|()| band)
    }

    /// The upper line.
    pub fn upper(&self) -> &[Position] {
        &self.upper
    }

    /// The lower line.
    pub fn lower(&self) -> &[Position] {
        &self.lower
    }

    /// Whether the lines make a band. One read from a device need not.
    pub fn validate(&self) -> Result<(), InvalidBand> {
        for line in [&self.upper, &self.lower] {
            if line.len() < 2 {
                return Err(InvalidBand::PointCount);
            }
            if !line.iter().all(|point| point.is_finite()) || !line.is_sorted_by(|a, b| a.x <= b.x) {
                return Err(InvalidBand::Order);
            }
        }
        let (left, right) = self.span().filter(|(left, right)| left < right).ok_or(InvalidBand::Disjoint)?;
        let mut corners =
            self.upper.iter().chain(&self.lower).filter(|point| (left..=right).contains(&point.x));
        if corners.any(|point| height(&self.upper, point.x) < height(&self.lower, point.x)) {
            return Err(InvalidBand::Crossed);
        }
        Ok(())
    }

    /// From the device's table, where unused points are zeros at a line's end, or repeats.
    pub(super) fn from_table(table: &[[Position; BAND_LINE_POINTS]; 2]) -> Self {
        let [upper, lower] = table.map(|points| {
            let mut line = Line::from_array(points);
            let used =
                line.iter().rposition(|point| *point != Position::default()).map_or(0, |last| last + 1);
            // A full line may really end at the origin.
            if used + 1 != BAND_LINE_POINTS || !line.is_sorted_by(|a, b| a.x <= b.x) {
                line.truncate(used);
            }
            let mut previous = None;
            line.retain(|point| previous.replace(*point) != Some(*point));
            line
        });
        Self { upper, lower }
    }

    /// The device's table. Each line's last point is repeated to fill it.
    pub(super) fn table(&self) -> [[Position; BAND_LINE_POINTS]; 2] {
        [&self.upper, &self.lower].map(|line| {
            // Zeros at the end would be taken for unused points, so such a line is padded in front.
            let padding =
                if line.last() == Some(&Position::default()) { BAND_LINE_POINTS - line.len() } else { 0 };
            core::array::from_fn(|index| {
                line.get(index.saturating_sub(padding)).or(line.last()).copied().unwrap_or_default()
            })
        })
    }

    fn span(&self) -> Option<(f32, f32)> {
        Some((
            self.upper.first()?.x.max(self.lower.first()?.x),
            self.upper.last()?.x.min(self.lower.last()?.x),
        ))
    }

    fn beyond(&self, (left, right): (f32, f32), Position { x, y }: Position) -> Option<Side> {
        if x < left {
            Some(Side::Left)
        } else if x > right {
            Some(Side::Right)
        } else if y < height(&self.lower, x) {
            Some(Side::Bottom)
        } else {
            (y > height(&self.upper, x)).then_some(Side::Top)
        }
    }

    /// As a tolerance band: every point lies inside.
    pub(super) fn judge_band(&self, curve: &[Point]) -> Result<(), Failure> {
        let span = self.checked_span(curve)?;
        curve.iter().map(|point| point.position()).try_for_each(|position| {
            match self.beyond(span, position) {
                Some(side) => Err((Violation::Outside(side), Some(position))),
                None => Ok(()),
            }
        })
    }

    /// As an envelope: the curve enters at one end, stays inside, and leaves at the other.
    pub(super) fn judge_envelope(&self, curve: &[Point]) -> Result<(), Failure> {
        let span = self.checked_span(curve)?;
        let mut from = None;
        let mut entered = false;
        for position in curve.iter().map(|point| point.position()) {
            let violation = match (self.beyond(span, position), from) {
                (Some(side @ (Side::Bottom | Side::Top)), _) if entered => Violation::Left(side),
                (Some(side @ (Side::Bottom | Side::Top)), _) => Violation::Outside(side),
                (None, None) => Violation::BeganInside,
                (None, Some(_)) => {
                    entered = true;
                    continue;
                }
                (Some(side), Some(from)) if side != from && entered => return Ok(()),
                (Some(side), Some(from)) if side != from => Violation::Skipped,
                (Some(side), _) if entered => Violation::Left(side),
                (Some(side), _) => {
                    from = Some(side);
                    continue;
                }
            };
            return Err((violation, Some(position)));
        }
        let violation = from.filter(|_| !entered).map_or(Violation::EndedInside, Violation::Missed);
        Err((violation, curve.last().map(|point| point.position())))
    }

    fn checked_span(&self, curve: &[Point]) -> Result<(f32, f32), Failure> {
        let span = self.span().filter(|_| self.validate().is_ok()).ok_or((Violation::InvalidShape, None))?;
        if curve.is_empty() { Err((Violation::NoPoints, None)) } else { Ok(span) }
    }
}

type Failure = (Violation, Option<Position>);

fn collect<P: Into<Position>>(points: impl IntoIterator<Item = P>) -> Result<Line, InvalidBand> {
    let mut line = Line::new();
    points.into_iter().try_for_each(|point| line.push(point.into())).map_err(|_| InvalidBand::PointCount)?;
    Ok(line)
}

/// The line's y at an `x` that it covers. At an upright step it is the y before the step.
fn height(line: &[Position], x: f32) -> f32 {
    let index = line.partition_point(|point| point.x < x);
    match (index.checked_sub(1).and_then(|before| line.get(before)), line.get(index)) {
        (Some(from), Some(to)) if to.x > x => {
            let fraction = (f64::from(x) - f64::from(from.x)) / (f64::from(to.x) - f64::from(from.x));
            from.towards(*to, fraction).y
        }
        (from, to) => to.or(from).map_or(0.0, |point| point.y),
    }
}
