//! Plays a measured curve as sensor values.

use std::sync::Arc;

use hbk_files::Curve;

use crate::{Error, Result};

#[derive(Debug, Clone)]
pub(super) struct Replay {
    first: [f32; 2],
    rows: Arc<[[f32; 2]]>,
    /// Seconds since the first row. Without them, each sample takes one row.
    times: Option<Arc<[f64]>>,
    cursor: usize,
}

impl Replay {
    pub fn new(curve: &Curve) -> Result<Self> {
        let rows: Arc<[_]> = curve.points().map(|(x, y)| [x, y]).collect();
        let first = *rows.first().ok_or_else(|| Error::invalid("the curve to replay has no points"))?;
        let seconds = curve.t().unwrap_or_default();
        if let Some(row) = seconds.windows(2).position(|pair| pair[1] < pair[0]) {
            return Err(Error::invalid(format_args!(
                "point {} of the curve to replay goes back in time",
                row + 2
            )));
        }
        let times = seconds
            .first()
            .map(|&start| seconds.iter().map(|&time| f64::from(time) - f64::from(start)).collect());
        Ok(Self { first, rows, times, cursor: 0 })
    }

    pub fn first(&self) -> [f32; 2] {
        self.first
    }

    pub fn rewind(&mut self) {
        self.cursor = 0;
    }

    /// The next sample's values; `None` once the last row has been given.
    pub fn at(&mut self, seconds: f64) -> Option<[f32; 2]> {
        if let Some(times) = &self.times {
            while let Some(&[from, to, ..]) = times.get(self.cursor..) {
                if seconds < to {
                    let share = ((seconds - from) / (to - from)) as f32;
                    return Some(between(
                        *self.rows.get(self.cursor)?,
                        *self.rows.get(self.cursor + 1)?,
                        share,
                    ));
                }
                self.cursor += 1;
            }
        }
        let row = *self.rows.get(self.cursor)?;
        self.cursor += 1;
        Some(row)
    }
}

pub(super) fn between(from: [f32; 2], to: [f32; 2], share: f32) -> [f32; 2] {
    [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share]
}
