//! Fixed-point values: integers whose decimal places are a setting of the device.
//!
//! ```
//! use hbk_od::fixed;
//!
//! assert_eq!(fixed::to_float(12_345, 3), 12.345);
//! assert_eq!(fixed::from_float(-0.0125, 3), Some(-13));
//! assert_eq!(fixed::from_float(3e6, 3), None);
//! ```

/// The quantity that `raw` stands for.
pub fn to_float(raw: i32, decimals: u8) -> f64 {
    f64::from(raw) / scale(decimals)
}

/// The nearest integer, with halves away from zero; `None` if there is none in 32 bits.
pub fn from_float(value: f64, decimals: u8) -> Option<i32> {
    let rounded = nudged(value, decimals);
    (rounded > f64::from(i32::MIN) - 1.0 && rounded < f64::from(i32::MAX) + 1.0).then_some(rounded as i32)
}

/// As [`from_float`], but held at the ends of the range, as a display does. NaN gives 0.
pub fn saturating_from_float(value: f64, decimals: u8) -> i32 {
    nudged(value, decimals) as i32
}

/// Scaled, and moved half a step outwards so that a cast, which truncates, rounds.
fn nudged(value: f64, decimals: u8) -> f64 {
    value * scale(decimals) + 0.5_f64.copysign(value)
}

fn scale(decimals: u8) -> f64 {
    (0..decimals).fold(1.0, |scale, _| scale * 10.0)
}
