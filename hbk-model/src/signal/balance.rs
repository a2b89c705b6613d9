//! Zero balance and tare.

/// The offsets between the scaled value, the gross value and the net value.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
#[non_exhaustive]
pub struct Balance {
    /// The scaled value at which the gross value is the reference zero.
    pub zero: f64,
    /// The gross value right after zeroing.
    pub reference: f64,
    /// The gross value at which the net value is 0.
    pub tare: f64,
}

impl Balance {
    /// From the zero value, the reference zero and the tare value.
    pub const fn new(zero: f64, reference: f64, tare: f64) -> Self {
        Self { zero, reference, tare }
    }

    /// The gross value for a scaled value.
    #[inline]
    pub fn gross(&self, scaled: f64) -> f64 {
        scaled - self.zero + self.reference
    }

    /// The net value for a scaled value.
    #[inline]
    pub fn net(&self, scaled: f64) -> f64 {
        self.gross(scaled) - self.tare
    }

    /// Zeroes at a scaled value, which moves gross and net. A value that is not finite is ignored.
    pub fn zero_at(&mut self, scaled: f64) {
        if scaled.is_finite() {
            self.zero = scaled;
        }
    }

    /// Tares at a scaled value, which moves only net. A value that is not finite is ignored.
    pub fn tare_at(&mut self, scaled: f64) {
        if scaled.is_finite() {
            self.tare = self.gross(scaled);
        }
    }
}
