//! The driver's values and commands as an MP60DP's cyclic data.

use std::time::Duration;

use hbk_dp::mp60dp::{Content, Format, Inputs, Layout};
use hbk_od::Bus;
use hbk_od::mp60::{Control, StatusWord};

use super::{DetailedStatus, Mp60, Signal, Status, Values};
use crate::profibus::{self, Cyclic};
use crate::{Device, Error, ErrorKind, Result};

/// How long each step of a pulse lasts. The control word has no echo, so this is our guess at enough.
const PULSE_TIME: Duration = Duration::from_millis(20);

pub(super) struct Profibus<'a> {
    device: &'a Device,
    cyclic: Cyclic,
    layout: Layout,
}

fn lacks(what: impl std::fmt::Display) -> Error {
    Error::unsupported(format_args!("on PROFIBUS this needs {what} in `modules=`"))
}

impl Mp60 {
    /// `None` on any other bus.
    pub(super) fn profibus(&self) -> Result<Option<Profibus<'_>>> {
        let device = self.device();
        let cyclic = (device.bus() == Some(Bus::Profibus)).then(|| device.cyclic()).transpose()?;
        Ok(cyclic.and_then(|cyclic| match *cyclic.image().layout() {
            profibus::Layout::Mp60Dp(layout) => Some(Profibus { device, cyclic, layout }),
            _ => None,
        }))
    }
}

impl Profibus<'_> {
    fn inputs(&self) -> Result<Inputs> {
        self.layout
            .decode_inputs(&self.cyclic.inputs()?)
            .map_err(|cause| Error::new(ErrorKind::Malformed, cause))
    }

    pub fn status_word(&self) -> Result<StatusWord> {
        self.inputs()?.status1.ok_or_else(|| lacks("status1"))
    }

    pub fn measure(&self, signal: Signal) -> Result<(f32, Status, DetailedStatus)> {
        let inputs = self.inputs()?;
        let (status, detailed) = statuses(&inputs)?;
        Ok((self.value(&inputs, signal)?, status, detailed))
    }

    pub fn values(&self) -> Result<Values> {
        let inputs = self.inputs()?;
        let (status, detailed_status) = statuses(&inputs)?;
        let value = |signal| self.value(&inputs, signal);
        Ok(Values {
            gross: value(Signal::Gross)?,
            net: value(Signal::Net)?,
            maximum: value(Signal::Maximum)?,
            minimum: value(Signal::Minimum)?,
            peak_to_peak: value(Signal::PeakToPeak)?,
            status,
            detailed_status,
        })
    }

    fn value(&self, inputs: &Inputs, signal: Signal) -> Result<f32> {
        if self.layout.parameters.format != Format::Float && self.layout.decimals.is_none() {
            return Err(lacks("the display's decimal places, as in i16:3,"));
        }
        let value = match signal {
            Signal::Net => inputs.net,
            Signal::Maximum => inputs.maximum,
            Signal::Minimum => inputs.minimum,
            Signal::PeakToPeak => inputs.peak_to_peak,
            _ => inputs.gross,
        };
        value.map(|value| value as f32).ok_or_else(|| lacks(signal))
    }

    /// Sets the bits under `mask` as in `bits`, and keeps the others.
    pub fn set(&self, mask: Control, bits: Control) -> Result<()> {
        let enabled = self.layout.parameters.enabled;
        if !self.layout.content.contains(Content::CONTROL) || !(enabled | Control::SHUNT).contains(mask) {
            let flags = Control::SYMBOLS.iter().filter(|flag| flag.value() & i64::from(mask.bits()) != 0);
            return Err(lacks(flags.fold("control".to_owned(), |word, flag| word + ":" + flag.label())));
        }
        self.device.exclusive(|| {
            let sent =
                self.cyclic.outputs()?.and_then(|image| self.layout.decode_outputs(&image).ok()?.control);
            let before = match sent {
                Some(word) => word,
                // A first word of 0 would select set 1.
                None if enabled.intersects(Control::PARAMETER_SET) => {
                    Control::from_bits_retain(self.status_word()?.bits()) & Control::PARAMETER_SET
                }
                None => Control::empty(),
            };
            self.cyclic.write(&[("control", f64::from(((before - mask) | (bits & mask)).bits()).into())])?;
            self.device.pause(PULSE_TIME)
        })
    }

    /// Gives these bits one rising edge.
    pub fn pulse(&self, bits: Control) -> Result<()> {
        self.device.exclusive(|| {
            self.set(bits, Control::empty())?;
            let raised = self.set(bits, bits);
            raised.and(self.set(bits, Control::empty()))
        })
    }
}

fn statuses(inputs: &Inputs) -> Result<(Status, DetailedStatus)> {
    inputs.status1.map(StatusWord::status).zip(inputs.status2).ok_or_else(|| lacks("status1 and status2"))
}
