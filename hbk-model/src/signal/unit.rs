//! Conversion between the physical units that the devices offer.

use core::f64::consts::{PI, TAU};

const GRAVITY: f64 = 9.806_65;
const POUND: f64 = 0.453_592_37 * GRAVITY;
const OUNCE: f64 = POUND / 16.0;
const INCH: f64 = 0.0254;
const FOOT: f64 = 12.0 * INCH;

/// One row for each quantity: spellings, separated by `|`, and their size in the row's base unit.
#[rustfmt::skip]
const QUANTITIES: &[&[(&str, f64)]] = &[
    // A TEDS has one field for force and weight, so masses count as their weight.
    &[("N", 1.0), ("kN", 1e3), ("MN", 1e6), ("GN", 1e9), ("lb|lbf", POUND), ("oz|ozf", OUNCE),
      ("µg|μg|ug", GRAVITY * 1e-9), ("mg", GRAVITY * 1e-6), ("g", GRAVITY * 1e-3), ("kg|kgf", GRAVITY),
      ("t|T", GRAVITY * 1e3), ("kt|kT", GRAVITY * 1e6)],
    &[("Nm", 1.0), ("Nmm", 1e-3), ("Ncm", 1e-2), ("kNm", 1e3), ("MNm", 1e6),
      ("inoz|in oz|ozf-in", OUNCE * INCH), ("ftoz|ft oz|ozf-ft", OUNCE * FOOT),
      ("inlb|in lb|lbf-in", POUND * INCH), ("ftlb|ft lb|lbf-ft", POUND * FOOT)],
    &[("Pa", 1.0), ("hPa|mbar", 1e2), ("kPa", 1e3), ("MPa", 1e6), ("GPa", 1e9), ("bar", 1e5), ("kbar", 1e8),
      ("psi", POUND / (INCH * INCH))],
    &[("m", 1.0), ("µm|μm|um", 1e-6), ("mm", 1e-3), ("cm", 1e-2), ("in|inch", INCH), ("ft", FOOT)],
    &[("m/s", 1.0), ("m/min", 1.0 / 60.0), ("km/h", 1.0 / 3.6), ("ft/s|fps", FOOT),
      ("mph", 5280.0 * FOOT / 3600.0)],
    &[("m/s²|m/s2", 1.0), ("mm/s²|mm/s2", 1e-3), ("ft/s²|ft/s2", FOOT), ("in/s²|in/s2", INCH)],
    &[("%|percent", 1e-2), ("‰|per mille|per_mille", 1e-3), ("ppm|µm/m|μm/m|um/m", 1e-6)],
    &[("Hz|1/s", 1.0), ("kHz", 1e3), ("rpm|U/min", 1.0 / 60.0), ("rad/s", 1.0 / TAU)],
    &[("rad", 1.0), ("deg", PI / 180.0)],
    &[("Imp", 1.0), ("kImp", 1e3)],
    &[("l/min", 60.0), ("l/h", 1.0)],
    &[("W", 1.0), ("kW", 1e3)],
    &[("A", 1.0), ("mA", 1e-3)],
    &[("V", 1.0), ("mV", 1e-3)],
    &[("s", 1.0), ("ms", 1e-3), ("min", 60.0)],
];

/// Converts a value between two units, given by their symbols, such as `"kN"` and `"lb"`.
///
/// The result is `None` if a symbol is unknown or the two measure different quantities.
pub fn convert_unit(value: f64, from: &str, to: &str) -> Option<f64> {
    QUANTITIES.iter().find_map(|units| {
        let size = |symbol| {
            units.iter().find(|(spellings, _)| spellings.split('|').any(|s| s == symbol)).map(|unit| unit.1)
        };
        Some(value * (size(from)? / size(to)?))
    })
}
