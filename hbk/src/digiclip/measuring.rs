//! Measured values, zero, tare, filter and peak memories.

use hbk_od::digiclip::{self as od, Key, TareKey, ZeroKey};
use hbk_od::{Object, Refusal, Scalar, WriteOnly};

use super::{DetailedStatus, Digiclip, Filter, Peak, Signal};
use crate::{Error, ErrorKind, Result};

/// The values of a digiCLIP, in its unit. They are read one after another; a
/// [`Stream`](super::Stream) gives values of one moment.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// The scaled signal less the zero value.
    pub gross: f32,
    /// Gross less the tare value.
    pub net: f32,
    /// The minimum memory.
    pub minimum: f32,
    /// The maximum memory.
    pub maximum: f32,
    /// Limit switches and range monitoring.
    pub status: DetailedStatus,
}

impl Digiclip {
    /// The present values. It fails, with the cause, if the device flags them as not valid.
    pub fn measure(&self) -> Result<Measurement> {
        self.device().exclusive(|| {
            self.valid_status()?;
            Ok(Measurement {
                gross: self.read(od::gross())?,
                net: self.read(od::net())?,
                minimum: self.read(od::peak(Peak::Minimum))?,
                maximum: self.read(od::peak(Peak::Maximum))?,
                status: self.valid_status()?,
            })
        })
    }

    /// The status, with the cause of each fault.
    pub fn status(&self) -> Result<DetailedStatus> {
        self.read(od::detailed_status())
    }

    /// Makes the gross value zero. It fails if the measured value is not valid.
    pub fn zero(&self) -> Result<()> {
        self.balance(od::set_zero(), ZeroKey::Zero, ZeroKey::Reversed)
    }

    /// Makes the net value zero. It fails if the measured value is not valid.
    pub fn tare(&self) -> Result<()> {
        self.balance(od::set_tare(), TareKey::Tare, TareKey::Reversed)
    }

    /// Calibrates the amplifier against its internal reference, which interrupts the measurement briefly.
    pub fn autocalibrate(&self) -> Result<()> {
        self.write(od::autocalibrate(), Key::Calibrate)
    }

    /// Sets the low-pass filter.
    pub fn set_filter(&self, filter: Filter) -> Result<()> {
        self.write(od::filter(), filter)
    }

    /// Chooses the signal that a peak memory watches.
    pub fn set_peak_source(&self, peak: Peak, source: Signal) -> Result<()> {
        self.write(od::peak_source(peak), source)
    }

    /// Freezes both peak memories, or lets them go on.
    pub fn hold_peaks(&self, hold: bool) -> Result<()> {
        self.write_all(Peak::ALL.map(|peak| super::item(od::peak_hold(peak), hold.into())))
    }

    /// Clears both peak memories, and returns when the device has done it.
    pub fn clear_peaks(&self) -> Result<()> {
        self.write_all(Peak::ALL.map(|peak| super::item(od::peak_clear(peak), 1)))?;
        self.device().wait_for("the peak memories to be cleared", crate::Connector::DEFAULT_TIMEOUT, || {
            let pending =
                self.read(od::peak_clear(Peak::Maximum))? | self.read(od::peak_clear(Peak::Minimum))?;
            Ok((pending == 0).then_some(()))
        })
    }

    /// The manual may have printed these two keys back to front. A refused write did nothing, so trying the
    /// other order repeats nothing.
    fn balance<K: Scalar>(
        &self,
        command: Object<od::Digiclip, K, WriteOnly>,
        printed: K,
        reversed: K,
    ) -> Result<()> {
        self.device().exclusive(|| {
            self.valid_status()?;
            match self.write(command, printed) {
                Err(error) if error.refusal().is_some_and(|refusal| refusal != Refusal::DeviceState) => {
                    self.write(command, reversed)
                }
                outcome => outcome,
            }
        })
    }

    fn valid_status(&self) -> Result<DetailedStatus> {
        let status = self.status()?;
        if !status.contains(DetailedStatus::INVALID) {
            return Ok(status);
        }
        let flags: Vec<_> =
            DetailedStatus::SYMBOLS.flags_in(status.bits().into()).map(|flag| flag.to_string()).collect();
        Err(Error::new(
            ErrorKind::State,
            format_args!("the measured value is not valid; status: {}", flags.join(", ")),
        ))
    }
}
