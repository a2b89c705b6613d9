//! The straight line from the electrical signal to the physical value.

/// One of the eight numbers that describe a [`Characteristic`]: four as zero and span, four as two points.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Coordinate {
    /// The electrical signal at the transducer's zero. Setting it keeps the span.
    ZeroElectrical,
    /// The physical value at the transducer's zero. Setting it keeps the span.
    ZeroPhysical,
    /// The change of the electrical signal from zero to nominal load.
    SpanElectrical,
    /// The change of the physical value from zero to nominal load.
    SpanPhysical,
    /// The electrical signal at point 1, which is the zero. Setting it keeps point 2.
    Point1Electrical,
    /// The physical value at point 1, which is the zero. Setting it keeps point 2.
    Point1Physical,
    /// The electrical signal at point 2, which is zero plus span.
    Point2Electrical,
    /// The physical value at point 2, which is zero plus span.
    Point2Physical,
}

/// A linear characteristic. Its span view and its two-point view always describe the same line.
///
/// It may be degenerate, as it often is between the writes of its coordinates; see
/// [`is_valid`](Self::is_valid).
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Characteristic {
    electrical: Axis,
    physical: Axis,
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Axis {
    zero: f64,
    span: f64,
}

impl Axis {
    fn end(self) -> f64 {
        self.zero + self.span
    }

    fn between(first: f64, second: f64) -> Self {
        Self { zero: first, span: second - first }
    }

    #[inline]
    fn map(self, value: f64, onto: Self) -> f64 {
        if self.span == 0.0 { onto.zero } else { onto.zero + (value - self.zero) * onto.span / self.span }
    }
}

impl Characteristic {
    /// From the data on a transducer's type plate.
    pub const fn from_span(
        zero_electrical: f64,
        zero_physical: f64,
        span_electrical: f64,
        span_physical: f64,
    ) -> Self {
        Self {
            electrical: Axis { zero: zero_electrical, span: span_electrical },
            physical: Axis { zero: zero_physical, span: span_physical },
        }
    }

    /// Through two points, each (electrical, physical).
    pub fn from_points(first: (f64, f64), second: (f64, f64)) -> Self {
        Self { electrical: Axis::between(first.0, second.0), physical: Axis::between(first.1, second.1) }
    }

    /// One coordinate.
    pub fn get(&self, coordinate: Coordinate) -> f64 {
        match coordinate {
            Coordinate::ZeroElectrical | Coordinate::Point1Electrical => self.electrical.zero,
            Coordinate::ZeroPhysical | Coordinate::Point1Physical => self.physical.zero,
            Coordinate::SpanElectrical => self.electrical.span,
            Coordinate::SpanPhysical => self.physical.span,
            Coordinate::Point2Electrical => self.electrical.end(),
            Coordinate::Point2Physical => self.physical.end(),
        }
    }

    /// Changes one coordinate. The other three of its view stay, and the other view follows.
    pub fn set(&mut self, coordinate: Coordinate, value: f64) {
        let Self { electrical, physical } = self;
        match coordinate {
            Coordinate::ZeroElectrical => electrical.zero = value,
            Coordinate::ZeroPhysical => physical.zero = value,
            Coordinate::SpanElectrical => electrical.span = value,
            Coordinate::SpanPhysical => physical.span = value,
            Coordinate::Point1Electrical => *electrical = Axis::between(value, electrical.end()),
            Coordinate::Point1Physical => *physical = Axis::between(value, physical.end()),
            Coordinate::Point2Electrical => electrical.span = value - electrical.zero,
            Coordinate::Point2Physical => physical.span = value - physical.zero,
        }
    }

    /// Whether the line is finite and neither level nor vertical. If not, devices report a scaling error.
    pub fn is_valid(&self) -> bool {
        [self.electrical, self.physical].iter().all(|axis| axis.end().is_finite() && axis.span != 0.0)
    }

    /// The physical value of a signal. With no electrical span, it is the physical zero.
    #[inline]
    pub fn physical(&self, electrical: f64) -> f64 {
        self.electrical.map(electrical, self.physical)
    }

    /// The signal that gives a physical value. With no physical span, it is the electrical zero.
    #[inline]
    pub fn electrical(&self, physical: f64) -> f64 {
        self.physical.map(physical, self.electrical)
    }
}
