//! The characteristic, which is kept both as two points and as zero and span.
//!
//! Both forms are stored, so that each reads back exactly as it was written.

use hbk_od::digiclip::{self as od, Digiclip, Point};
use hbk_od::{Address, Object, ReadWrite, Refusal, fixed};

use super::Settings;
use crate::signal::{Characteristic, Coordinate};

pub(super) type Float = Object<Digiclip, f32, ReadWrite>;
/// One form: both quantities at the start, and both at the end or over the span.
type Form = [(Float, Coordinate); 4];

const POINTS: Form = [
    (od::point_electrical(Point::ALL[0]), Coordinate::Point1Electrical),
    (od::point_physical(Point::ALL[0]), Coordinate::Point1Physical),
    (od::point_electrical(Point::ALL[1]), Coordinate::Point2Electrical),
    (od::point_physical(Point::ALL[1]), Coordinate::Point2Physical),
];
const SPAN: Form = [
    (od::origin_electrical(), Coordinate::ZeroElectrical),
    (od::origin_physical(), Coordinate::ZeroPhysical),
    (od::span_electrical(), Coordinate::SpanElectrical),
    (od::span_physical(), Coordinate::SpanPhysical),
];

fn holds(form: &Form, address: Address) -> bool {
    form.iter().any(|(object, _)| object.address() == address)
}

pub(super) fn is_span(address: Address) -> bool {
    holds(&SPAN, address)
}

pub(super) fn characteristic(settings: &Settings) -> Characteristic {
    let [a, b, c, d] = POINTS.map(|(object, _)| settings.get(object).into());
    Characteristic::from_points((a, b), (c, d))
}

/// Whether the line has a slope, and both points can be shown with the set decimal places.
pub(super) fn is_usable(settings: &Settings) -> bool {
    let shown = |point| {
        fixed::from_float(settings.get(od::point_physical(point)).into(), settings.get(od::decimals()))
    };
    characteristic(settings).is_valid() && Point::ALL.into_iter().all(|point| shown(point).is_some())
}

/// Changes one coordinate. The rest of its form stays, and the other form follows.
pub(super) fn set_coordinate(settings: &mut Settings, address: Address, value: f32) -> Result<(), Refusal> {
    let (own, other) = if is_span(address) { (&SPAN, &POINTS) } else { (&POINTS, &SPAN) };
    let [a, b, c, d] =
        own.map(|(object, _)| if object.address() == address { value } else { settings.get(object) }.into());
    let line = match is_span(address) {
        true => Characteristic::from_span(a, b, c, d),
        false => Characteristic::from_points((a, b), (c, d)),
    };
    // Only the quantity that was written is worked out anew, so the other keeps its last digit.
    let quantity = own.iter().position(|(object, _)| object.address() == address).unwrap_or(0) % 2;
    store(settings, &line, other.iter().skip(quantity).step_by(2))?;
    settings.set_at(address, value.into());
    Ok(())
}

pub(super) fn set_characteristic(settings: &mut Settings, line: &Characteristic) -> Result<(), Refusal> {
    store(settings, line, POINTS.iter().chain(&SPAN))
}

fn store<'a>(
    settings: &mut Settings,
    line: &Characteristic,
    coordinates: impl Iterator<Item = &'a (Float, Coordinate)> + Clone,
) -> Result<(), Refusal> {
    let values = coordinates.map(|&(object, coordinate)| (object, line.get(coordinate) as f32));
    if !values.clone().all(|(_, value)| value.is_finite()) {
        return Err(Refusal::Incompatible);
    }
    values.for_each(|(object, value)| settings.set(object, value));
    Ok(())
}
