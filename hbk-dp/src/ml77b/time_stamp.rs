//! The rack's time stamps (manual 9.1.6).

use core::time::Duration;

/// Ticks of 76.8 kHz since the rack started. They wrap after about 15.5 hours.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub struct TimeStamp(pub u32);

impl TimeStamp {
    /// Ticks a second.
    pub const RATE: u32 = 76_800;

    /// The stamp at a time after the start.
    pub const fn after(time: Duration) -> Self {
        let ticks = time.subsec_nanos() as u64 * Self::RATE as u64 / 1_000_000_000;
        Self((time.as_secs() as u32).wrapping_mul(Self::RATE).wrapping_add(ticks as u32))
    }

    /// The time since an earlier stamp. It is right across one wrap.
    pub const fn since(self, earlier: Self) -> Duration {
        Duration::from_nanos(self.0.wrapping_sub(earlier.0) as u64 * 1_000_000_000 / Self::RATE as u64)
    }
}
