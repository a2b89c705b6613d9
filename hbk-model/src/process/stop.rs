//! Decides when the recording of a process stops.

use hbk_od::mp85a::{EndReason, StopCondition};

use super::ProcessSettings;
use super::condition::{STOP_HYSTERESIS, Watch};
use super::settings::{has_moved, micros};

/// The stop condition of one process. Times are microseconds since its start.
#[derive(Debug, Clone, Copy)]
pub(super) enum Stop {
    External,
    Level { watch: Watch, overshoot: u64 },
    Overshoot { until: u64 },
    Standstill { increment: f32, time: u64, rest: Option<f32>, since: Option<u64> },
    Return { distance: f32, furthest: f32 },
}

impl Stop {
    pub fn new(settings: &ProcessSettings, range_spans: [f32; 2]) -> Self {
        let increment = settings.increments.x;
        match (settings.stop, settings.stop_condition()) {
            (_, Some(condition)) => Self::Level {
                watch: Watch::new(condition, range_spans, STOP_HYSTERESIS),
                overshoot: micros(settings.overshoot_time),
            },
            (StopCondition::Standstill, _) => Self::Standstill {
                increment,
                time: micros(settings.standstill_time),
                rest: None,
                since: None,
            },
            (StopCondition::XReturning, _) => Self::Return {
                distance: (range_spans[0] * STOP_HYSTERESIS).max(increment),
                furthest: f32::MIN,
            },
            _ => Self::External,
        }
    }

    /// The reason, if this sample stops the recording.
    #[inline]
    pub fn handle_sample(&mut self, elapsed: u64, values: [f32; 2]) -> Option<EndReason> {
        let [x, _] = values;
        match self {
            Self::External => None,
            Self::Level { watch, overshoot } => {
                if !watch.handle_sample(values) {
                    return None;
                }
                *self = Self::Overshoot { until: elapsed.saturating_add(*overshoot) };
                self.handle_sample(elapsed, values)
            }
            Self::Overshoot { until } => (elapsed >= *until).then_some(EndReason::OvershootTime),
            // A ram that has not set off yet is not at a standstill.
            Self::Standstill { increment, time, rest, since } => {
                if has_moved(*rest.get_or_insert(x), x, *increment) {
                    (*rest, *since) = (Some(x), Some(elapsed));
                    return None;
                }
                (elapsed.saturating_sub((*since)?) >= *time).then_some(EndReason::Standstill)
            }
            Self::Return { distance, furthest } => {
                *furthest = furthest.max(x);
                has_moved(*furthest, x, *distance).then_some(EndReason::XReturning)
            }
        }
    }
}
