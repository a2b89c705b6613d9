//! Live values: sent by the device where its bus can do that, and polled elsewhere.

use std::fmt;
use std::time::Duration;

use hbk_od::{Access, DataType, Entry};

use crate::{Device, Error, ObjectRef, Reading, Result, find_object};

/// Values that a device sends by itself. Dropping it leaves the device as it was found.
pub(crate) trait Subscription: Send {
    /// Waits for the next values, one for each entry subscribed to and in their order.
    /// `None` ends the subscription, and polling takes its place.
    fn next_readings(&mut self) -> Result<Option<Vec<Reading>>>;
}

/// The watched objects at one moment.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Sample {
    /// The time since watching began.
    pub time: Duration,
    /// One reading for each object, in the order asked for.
    pub readings: Vec<Reading>,
}

/// An endless series of [`Sample`]s. After an error it can go on, if the link comes back.
pub struct Watch {
    subscription: Option<Box<dyn Subscription>>,
    device: Device,
    entries: Vec<Entry>,
    interval: Duration,
    start: Duration,
    due: Duration,
}

impl Device {
    /// Watches objects, about once each `interval`. With none given, it takes the measured values.
    pub fn watch<'a>(
        &self,
        objects: impl IntoIterator<Item: Into<ObjectRef<'a>>>,
        interval: Duration,
    ) -> Result<Watch> {
        let mut entries = objects
            .into_iter()
            .map(|object| find_object(self.model(), object))
            .collect::<Result<Vec<_>>>()?;
        if entries.is_empty() {
            entries = self.model().entries().filter(is_main_value).collect();
        }
        if entries.is_empty() {
            return Err(Error::unsupported(format_args!("the {} has no objects to watch", self.model())));
        }
        if let Some(entry) = entries.iter().find(|entry| entry.is_consuming()) {
            return Err(Error::invalid("reading it takes data out of the device")
                .about(entry.address(), Some(*entry)));
        }
        let subscription = self.with_link(|link| link.subscribe(&entries, interval))?;
        let start = self.elapsed()?;
        Ok(Watch { subscription, device: self.clone(), entries, interval, start, due: start })
    }

    /// Waits until `due`, and moves that on by `interval`.
    pub(crate) fn pause_until_due(&self, due: &mut Duration, interval: Duration) -> Result<()> {
        let now = self.elapsed()?;
        self.pause(due.saturating_sub(now))?;
        // A slow reader gets fewer samples, not a burst.
        *due = now.max(*due).saturating_add(interval);
        Ok(())
    }
}

fn is_main_value(entry: &Entry) -> bool {
    entry.access() == Access::ReadOnly
        && entry.data_type() == DataType::F32
        && ["gross", "gross.{}", "net"].contains(&entry.name_pattern())
}

impl Watch {
    /// The objects being watched.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Whether the device sends the values by itself.
    pub fn is_streamed(&self) -> bool {
        self.subscription.is_some()
    }

    /// Waits for the next sample.
    pub fn next_sample(&mut self) -> Result<Sample> {
        let streamed =
            self.subscription.as_mut().map(|subscription| subscription.next_readings()).transpose()?;
        let readings = match streamed.flatten() {
            Some(readings) => readings,
            None => {
                self.subscription = None;
                self.device.pause_until_due(&mut self.due, self.interval)?;
                self.device
                    .exclusive(|| self.entries.iter().map(|&entry| self.device.read(entry)).collect())?
            }
        };
        Ok(Sample { time: self.device.elapsed()?.saturating_sub(self.start), readings })
    }
}

impl Iterator for Watch {
    type Item = Result<Sample>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_sample())
    }
}

impl fmt::Debug for Watch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Watch")
            .field("device", &self.device)
            .field("entries", &self.entries)
            .finish_non_exhaustive()
    }
}
