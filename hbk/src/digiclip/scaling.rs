//! The characteristic and the unit.

use hbk_od::digiclip::{self as od, Key};

use super::{DetailedStatus, Digiclip, Point, Unit, item};
use crate::{Error, ErrorKind, Result};

/// The straight line from the bridge signal to the physical value.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Scaling {
    /// Two points on it, each (mV/V, physical value).
    pub points: [(f32, f32); 2],
}

impl Scaling {
    /// Through two points, each (mV/V, physical value).
    pub const fn two_points(first: (f32, f32), second: (f32, f32)) -> Self {
        Self { points: [first, second] }
    }

    /// From a type plate: the sensitivity in mV/V at the nominal value.
    pub const fn span(sensitivity: f32, nominal: f32) -> Self {
        Self::two_points((0.0, 0.0), (sensitivity, nominal))
    }
}

impl Digiclip {
    /// The present characteristic.
    pub fn scaling(&self) -> Result<Scaling> {
        let point = |point| {
            Ok::<_, Error>((self.read(od::point_electrical(point))?, self.read(od::point_physical(point))?))
        };
        self.device().exclusive(|| Ok(Scaling::two_points(point(Point::ALL[0])?, point(Point::ALL[1])?)))
    }

    /// Sets the characteristic. If the device then reports a scaling error, so does this.
    pub fn set_scaling(&self, scaling: Scaling) -> Result<()> {
        let [first, second] = scaling.points;
        if first.0 == second.0 || first.1 == second.1 {
            return Err(Error::invalid("the two points must differ in both signal and value"));
        }
        self.write_all(Point::ALL.into_iter().zip(scaling.points).flat_map(
            |(point, (electrical, physical))| {
                [item(od::point_electrical(point), electrical), item(od::point_physical(point), physical)]
            },
        ))?;
        self.require_usable_scaling()
    }

    /// Takes the present signal as a point of the characteristic, with the load that is on the transducer.
    pub fn measure_point(&self, point: Point, physical: f32) -> Result<()> {
        let command = match point.number() {
            1 => item(od::measure_point1(), Key::SetPoint1),
            _ => item(od::measure_point2(), Key::SetPoint2),
        };
        self.write_all([command, item(od::point_physical(point), physical)])
    }

    /// Scales by the transducer's TEDS, converted into `unit`, and returns the result.
    pub fn scale_from_teds(&self, unit: Unit) -> Result<Scaling> {
        self.write_all([
            item(od::teds_read(), 1),
            item(od::teds_unit(), unit),
            item(od::teds_activate(), Key::Teds),
        ])?;
        self.require_usable_scaling()?;
        self.scaling()
    }

    /// Sets the unit and the 0 to 9 decimal places of the fixed-point values. No value is converted.
    pub fn set_unit(&self, unit: Unit, decimals: u8) -> Result<()> {
        self.write_all([item(od::unit_code(), unit.code()), item(od::decimals(), decimals)])
    }

    fn require_usable_scaling(&self) -> Result<()> {
        match self.status()?.contains(DetailedStatus::SCALING_ERROR) {
            false => Ok(()),
            true => Err(Error::new(
                ErrorKind::State,
                "the device took the scaling but reports a scaling error; use fewer decimal places or a larger unit",
            )),
        }
    }
}
