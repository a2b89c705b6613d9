//! Peak memories.

/// What a [`PeakMemory`] does with a sample.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum PeakMode {
    /// Keeps the extreme value.
    Peak,
    /// Follows the signal.
    Instantaneous,
    /// Is frozen.
    Hold,
}

impl PeakMode {
    /// The mode for a device's two control signals. Hold wins.
    pub const fn from_controls(instantaneous: bool, hold: bool) -> Self {
        match (hold, instantaneous) {
            (true, _) => Self::Hold,
            (false, true) => Self::Instantaneous,
            (false, false) => Self::Peak,
        }
    }
}

/// A memory for the largest or the smallest value. It starts empty.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PeakMemory {
    /// 1 for a maximum, -1 for a minimum.
    sign: f64,
    value: Option<f64>,
}

impl PeakMemory {
    /// An empty memory for the largest value.
    pub const MAXIMUM: Self = Self { sign: 1.0, value: None };
    /// An empty memory for the smallest value.
    pub const MINIMUM: Self = Self { sign: -1.0, value: None };

    /// Takes a sample. For an envelope, the memory first moves towards the signal by `discharge`, which
    /// is the discharge rate divided by the sample rate. An empty memory takes the sample in every mode;
    /// a sample that is not finite is ignored.
    #[inline]
    pub fn update(&mut self, sample: f64, mode: PeakMode, discharge: f64) {
        if !sample.is_finite() {
            return;
        }
        self.value = Some(match (self.value, mode) {
            (Some(held), PeakMode::Hold) => held,
            (Some(peak), PeakMode::Peak) => {
                self.sign * (self.sign * peak - discharge.max(0.0)).max(self.sign * sample)
            }
            _ => sample,
        });
    }

    /// Clears the memory to the present value of its signal.
    pub fn clear(&mut self, present: f64) {
        self.value = present.is_finite().then_some(present);
    }

    /// Empties the memory.
    pub fn reset(&mut self) {
        self.value = None;
    }

    /// The stored value, or 0 while empty.
    #[inline]
    pub fn value(&self) -> f64 {
        self.value.unwrap_or(0.0)
    }
}
