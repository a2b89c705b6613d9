//! The driver of the ML77B, the PROFIBUS module of an MGCplus rack.
//!
//! The ML77B has no objects. `modules=` in the URL chooses its cyclic data, as [`Layout`] describes, and
//! the driver works with that.

mod control;
mod snapshot;

pub use hbk_dp::ml77b::{Diagnosis, Format, Item, Layout, Point, Scaling, TimeStamp};
pub use hbk_od::ml77b::{ChannelControl, ChannelStatus, DeviceStatus};

pub use self::control::Target;
pub use self::snapshot::Snapshot;

use std::sync::Arc;

use hbk_dp::image::{Direction, ImageLayout};

use crate::profibus::{self, Cyclic};
use crate::{Device, Error, ErrorKind, Model, Result};

/// A connected ML77B. Slots and subchannels count from 1.
///
/// ```
/// use std::time::Duration;
/// use hbk::ml77b::{ChannelControl, Item, Target};
///
/// let url = "sim://ml77b?hold=12.5&modules=1ch,gross,net,status,control:tare,control_status";
/// let rack = hbk::connect(url)?.ml77b()?;
/// rack.trigger(Target::Channel(1, 1), ChannelControl::TARE, Duration::from_secs(10))?;
///
/// let values = rack.read()?;
/// assert_eq!(values.measured(1, 1, Item::Gross)?, 12.5);
/// assert_eq!(values.measured(1, 1, Item::Net)?, 0.0);
/// # Ok::<(), hbk::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Ml77b {
    device: Device,
    cyclic: Cyclic,
    layout: Arc<Layout>,
}

impl Device {
    /// The [`Ml77b`] driver; fails if the device is something else.
    pub fn ml77b(&self) -> Result<Ml77b> {
        let other = || Error::unsupported(format_args!("this needs an ml77b, not the {}", self.model()));
        let cyclic = (self.model() == Model::Ml77b).then(|| self.cyclic()).ok_or_else(other)??;
        match cyclic.image().layout() {
            profibus::Layout::Ml77b(layout) => {
                Ok(Ml77b { device: self.clone(), layout: Arc::new(layout.clone()), cyclic })
            }
            _ => Err(other()),
        }
    }
}

impl Ml77b {
    /// The connection.
    pub fn device(&self) -> &Device {
        &self.device
    }

    /// The cyclic data that was chosen.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// All inputs of the next cycle.
    pub fn read(&self) -> Result<Snapshot> {
        Ok(Snapshot::new(self.layout.clone(), self.cyclic.inputs()?))
    }

    /// One checked value of the next cycle; see [`Snapshot::measured`].
    pub fn measure(&self, slot: u8, subchannel: u8, item: Item) -> Result<f64> {
        self.read()?.measured(slot, subchannel, item)
    }

    /// Changes outputs, all in one cycle: limit levels, tare values, or the ML77B's own values.
    ///
    /// The outputs go out together, so the first call must give every level and value of the layout.
    /// Control words and status bytes start as 0.
    pub fn write(&self, values: &[(Point, f64)]) -> Result<()> {
        self.device.exclusive(|| {
            let sent = self.cyclic.outputs()?;
            let mut missing = self.layout.points().filter(|(point, field)| {
                let given = values.iter().any(|(other, _)| other == point);
                field.direction == Direction::Output && point.item.is_value() && !given
            });
            let missing = missing.next().filter(|_| sent.is_none());
            let mut outputs = sent.unwrap_or_else(|| vec![0; self.layout.image_len(Direction::Output)]);
            for &(point, value) in values {
                locate(&self.layout, point, Direction::Output)?;
                self.layout.write(point, value, &mut outputs).map_err(Error::invalid)?;
            }
            match missing {
                Some((point, _)) => Err(Error::invalid(format_args!(
                    "all outputs go out together, so the first write must also give {point}"
                ))),
                None => self.cyclic.write_outputs(&outputs),
            }
        })
    }

    /// Sends physical values to the subchannels of the ML77B in `slot`, from subchannel 1 on. Each comes
    /// with the scaling that is set for its subchannel in the rack.
    pub fn send_values(&self, slot: u8, values: &[(f64, Scaling)]) -> Result<()> {
        let points = values.iter().zip(1..=u8::MAX).map(|(&(value, scaling), subchannel)| {
            let point = Point::new(slot, subchannel, Item::Gross);
            locate(&self.layout, point, Direction::Output)?;
            let integer = self.layout.module(slot).and_then(|module| scaling.integer(module.format(), value));
            let beyond =
                || Error::invalid(format_args!("{point}: {value} is beyond the range of its scaling"));
            Ok((point, integer.ok_or_else(beyond)?.into()))
        });
        self.write(&points.collect::<Result<Vec<_>>>()?)
    }

    /// The slots that have errors now.
    pub fn diagnosis(&self) -> Result<Diagnosis> {
        match self.cyclic.diagnosis()?.device_block.as_slice() {
            [] => Ok(Diagnosis::default()),
            block => Diagnosis::decode(block).map_err(|cause| Error::new(ErrorKind::Malformed, cause)),
        }
    }
}

/// Checks that the layout has a point in this image.
fn locate(layout: &Layout, point: Point, direction: Direction) -> Result<()> {
    match layout.locate(point) {
        Ok(field) if field.direction == direction => Ok(()),
        _ => Err(Error::unsupported(format_args!(
            "{point} is not among the {direction}s that `modules=` chose"
        ))),
    }
}
