//! Fields as physical values: what the MP60DP and the ML77B do with decimal places.

use crate::image::{Coding, Field, FieldError};

impl Field {
    /// Its physical value: the number on the wire, with its [`decimals`](Self::decimals) applied.
    pub fn value(&self, image: &[u8]) -> Result<f64, FieldError> {
        Ok(self.decode(image)? / self.digits_per_unit())
    }

    /// Puts a physical value into an image, rounded to the field's [`decimals`](Self::decimals).
    pub fn set_value(&self, value: f64, image: &mut [u8]) -> Result<(), FieldError> {
        let number = value * self.digits_per_unit();
        self.encode(if self.decimals.is_some() { libm::round(number) } else { number }, image)
    }

    /// As [`set_value`](Self::set_value), but as a device does it: a signed integer that does not fit
    /// is held at the end of its range. The result tells whether the value fitted.
    pub fn set_value_saturating(&self, value: f64, image: &mut [u8]) -> bool {
        self.set_value(value, image).is_ok() || {
            let end = if self.coding == Coding::I16 { i16::MAX.into() } else { f64::from(i32::MAX) };
            // If this fails too the image is short, which the result reports all the same.
            let _ = self.encode(end.copysign(value), image);
            false
        }
    }

    fn digits_per_unit(&self) -> f64 {
        (0..self.decimals.unwrap_or(0)).fold(1.0, |scale, _| scale * 10.0)
    }
}
