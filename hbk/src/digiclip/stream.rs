//! I/O data: the values of one moment, again and again.

use std::fmt;
use std::time::Duration;

use hbk_od::digiclip::{self as od, Assembly, Connection, Reading};

use super::connection::IoConnection;
use super::{Control1, Control2, Digiclip, InputFormat, Lines, Status, item};
use crate::transport::devicenet::Explicit;
use crate::{Error, ErrorKind, Result};

/// How often a model without a bus is looked at for a change.
const SCAN_PERIOD: Duration = Duration::from_millis(10);

/// What makes the device send its inputs.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Trigger {
    /// Each sample is asked for. Only a poll carries control bytes to the device, and peak values from it.
    Poll,
    /// Each sample is asked for with a bit-strobe.
    Strobe,
    /// The device sends at this interval, from 1 ms to 65 s.
    Cyclic(Duration),
    /// The device sends when the data changes, and otherwise at this interval, from 1 ms to 65 s.
    ChangeOfState(Duration),
}

/// The inputs of one moment, in the device's unit. What the format lacks is `None`.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct IoSample {
    /// Gross value.
    pub gross: Option<f64>,
    /// Net value.
    pub net: Option<f64>,
    /// Minimum memory.
    pub minimum: Option<f64>,
    /// Maximum memory.
    pub maximum: Option<f64>,
    /// Maximum less minimum.
    pub peak_to_peak: Option<f64>,
    /// The status. Trust no value while [`Status::INVALID`] is set.
    pub status: Status,
    /// The digital lines that are active; only with [`Trigger::Cyclic`] and [`Trigger::ChangeOfState`].
    pub digital: Option<Lines>,
}

/// An endless series of [`IoSample`]s. After an error it can go on, if the device comes back.
///
/// Dropping it closes its connection and puts back the formats that the device had. Samples that the
/// device sends by itself wait for a slow reader; the newest 16,384 are kept.
pub struct Stream {
    /// `None` for a model in this process.
    connection: Option<IoConnection>,
    driver: Digiclip,
    trigger: Trigger,
    assembly: Assembly,
    controls: Option<(Control1, Control2)>,
    /// Without a bus: the last data, and its time.
    last: Option<(Vec<u8>, Duration)>,
}

impl Digiclip {
    /// Opens an I/O connection. There is one for polls, one for bit-strobes and one for the other two.
    pub fn stream(&self, trigger: Trigger, format: InputFormat) -> Result<Stream> {
        let kind = match trigger {
            Trigger::Poll => Connection::Poll,
            Trigger::Strobe => Connection::Strobe,
            Trigger::Cyclic(interval) | Trigger::ChangeOfState(interval) => {
                if !(1..=u16::MAX.into()).contains(&interval.as_millis()) {
                    return Err(Error::invalid(format_args!(
                        "the interval must be from 1 ms to 65 s, not {interval:?}"
                    )));
                }
                Connection::Change
            }
        };
        let assembly = Assembly::input(kind, format).ok_or_else(|| {
            Error::invalid(format_args!("this trigger has no format {format}; only a poll has peak values"))
        })?;
        let connection = self
            .device()
            .with_transport(|link: &mut Explicit| IoConnection::open(link, trigger, assembly))?;
        Ok(Stream { connection, driver: self.clone(), trigger, assembly, controls: None, last: None })
    }
}

impl Stream {
    /// Sets the control bytes that each poll carries from now on. Until then, polls leave them as they are.
    /// Zero, tare and the single clears act once, when their bit rises.
    pub fn set_controls(&mut self, first: Control1, second: Control2) -> Result<()> {
        if self.trigger != Trigger::Poll {
            return Err(Error::unsupported("only a poll carries control bytes"));
        }
        if second.contains(Control2::TEDS) && second != Control2::TEDS {
            return Err(Error::invalid("the TEDS bit must be the only one in control byte 2"));
        }
        self.controls = Some((first, second));
        Ok(())
    }

    /// Asks for the next sample, or waits for it.
    pub fn next_sample(&mut self) -> Result<IoSample> {
        let (data, decimals) = match &mut self.connection {
            Some(connection) => connection.receive(self.driver.device(), self.controls)?,
            None => self.read_directly()?,
        };
        let inputs = self.assembly.decode(&data).ok_or_else(|| {
            let (length, instance) = (data.len(), self.assembly.instance());
            Error::new(
                ErrorKind::Malformed,
                format_args!("malformed reply: {length} bytes are not assembly {instance}"),
            )
        })?;
        let value = |reading: Option<Reading>| reading.map(|reading| reading.value(decimals));
        Ok(IoSample {
            gross: value(inputs.gross),
            net: value(inputs.net),
            minimum: value(inputs.minimum),
            maximum: value(inputs.maximum),
            peak_to_peak: value(inputs.peak_to_peak),
            status: inputs.status,
            digital: inputs.digital,
        })
    }

    /// Does for a model in this process what a slave would.
    fn read_directly(&mut self) -> Result<(Vec<u8>, u8)> {
        let (driver, device) = (&self.driver, self.driver.device());
        if let Some((first, second)) = self.controls {
            driver.write_all([item(od::control1(), first), item(od::control2(), second)])?;
        }
        let data = hbk_od::Object::<od::Digiclip, [u8], hbk_od::ReadOnly>::new(self.assembly.data());
        loop {
            let (data, decimals) =
                device.exclusive(|| Ok((driver.read_domain(data)?, driver.read(od::decimals())?)))?;
            let now = device.elapsed()?;
            let wait = match (self.trigger, &self.last) {
                (Trigger::Cyclic(interval), Some((_, time))) => (*time + interval).saturating_sub(now),
                (Trigger::ChangeOfState(interval), Some((before, time))) if *before == data => {
                    (*time + interval).saturating_sub(now).min(SCAN_PERIOD)
                }
                _ => Duration::ZERO,
            };
            if wait.is_zero() {
                self.last = Some((data.clone(), now));
                return Ok((data, decimals));
            }
            device.pause(wait)?;
        }
    }
}

impl Iterator for Stream {
    type Item = Result<IoSample>;

    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_sample())
    }
}

impl fmt::Debug for Stream {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "Stream({:?} of assembly {} from {:?})",
            self.trigger,
            self.assembly.instance(),
            self.driver.device()
        )
    }
}
