//! The cyclic data of a connected device.

use std::io;
use std::sync::Arc;
use std::time::Duration;

use hbk_dp::image::{Direction, Field};
use hbk_dp::wire::StationFlags;
use hbk_dp::{Payload, mp60dp};
use hbk_od::mp60::Control;
use hbk_od::{Failure, Meaning, Role, Value};

use super::{FieldValue, Layout, ProcessImage};
use crate::transport::Transport;
use crate::{Device, Error, ErrorKind, Input, Result};

/// What a transport with cyclic data offers.
pub(crate) trait CyclicLink {
    fn image(&self) -> &Arc<ProcessImage>;

    /// Inputs that the device sends after this call began.
    fn next_inputs(&mut self) -> Result<Payload, Failure<io::Error>>;

    /// The outputs that are being sent.
    fn outputs(&self) -> Option<Vec<u8>>;

    /// Sends outputs from now on, and waits until the device has them.
    fn send_outputs(&mut self, outputs: &[u8]) -> Result<(), Failure<io::Error>>;

    /// The answer to Slave_Diag, asked for after this call began.
    fn diagnosis(&mut self) -> Result<Payload, Failure<io::Error>>;
}

/// A device's diagnosis.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// The standard flags; `DEVICE_FAULT` says that the block reports a fault.
    pub flags: StationFlags,
    /// The device's own bytes, which its module in [`dp`](crate::dp) decodes. It may be empty.
    pub device_block: Vec<u8>,
}

/// The inputs and outputs of a device on `dp://` or `sim://`.
///
/// No outputs go to the device until you write some. From then on they go out in every cycle, until
/// the connection closes or the device restarts.
///
/// ```
/// let device = hbk::connect("sim://mp85adp?modules=1,11,220&hold=1.5")?;
/// let cyclic = device.cyclic()?;
/// assert_eq!(cyclic.read(&["gross.x"])?[0].raw(), 1500.0);
/// cyclic.write(&[("control_word", "start".into())])?;
/// # Ok::<(), hbk::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Cyclic {
    device: Device,
    image: Arc<ProcessImage>,
}

impl Device {
    /// Its PROFIBUS inputs and outputs, as `modules=` in the URL chose them.
    pub fn cyclic(&self) -> Result<Cyclic> {
        let image = self.with_link(|link| Ok(link.cyclic()?.image().clone()))?;
        Ok(Cyclic { device: self.clone(), image })
    }

    /// Its cyclic data, if that is where to look for these names: one of them is a field and no
    /// object, or the device has no objects at all.
    pub fn cyclic_for(&self, direction: Direction, names: &[impl AsRef<str>]) -> Option<Cyclic> {
        let no_objects = self.model().entries().next().is_none();
        let mut foreign = names
            .iter()
            .map(AsRef::as_ref)
            .filter(|name| self.model().dictionary().find(name).is_none())
            .peekable();
        let cyclic = (no_objects || foreign.peek().is_some()).then(|| self.cyclic().ok())??;
        (no_objects || foreign.any(|name| cyclic.image.field(direction, name).is_ok())).then_some(cyclic)
    }
}

impl Cyclic {
    /// Where each value lies.
    pub fn image(&self) -> &ProcessImage {
        &self.image
    }

    /// The inputs of the next cycle.
    pub fn inputs(&self) -> Result<Vec<u8>> {
        self.with_link(|link| link.next_inputs()).map(|inputs| inputs.to_vec())
    }

    /// Every input of the next cycle.
    pub fn read_all(&self) -> Result<Vec<FieldValue>> {
        self.image.decode(Direction::Input, &self.inputs()?)
    }

    /// The named inputs of the next cycle.
    pub fn read(&self, names: &[impl AsRef<str>]) -> Result<Vec<FieldValue>> {
        let fields = names.iter().map(|name| self.image.field(Direction::Input, name.as_ref()));
        let fields = fields.collect::<Result<Vec<_>>>()?;
        let inputs = self.inputs()?;
        fields.into_iter().map(|field| FieldValue::decode(field, &inputs)).collect()
    }

    /// Reads the named inputs, or all, about once each `interval`.
    pub fn watch(&self, names: &[impl AsRef<str>], interval: Duration) -> Result<CyclicWatch> {
        let names: Vec<String> = names.iter().map(|name| name.as_ref().to_owned()).collect();
        names.iter().try_for_each(|name| self.image.field(Direction::Input, name).map(drop))?;
        let start = self.device.elapsed()?;
        Ok(CyclicWatch { cyclic: self.clone(), names, interval, start, due: start })
    }

    /// The outputs that go out in every cycle; `None` until some are written, and after a restart.
    pub fn outputs(&self) -> Result<Option<Vec<u8>>> {
        self.with_link(|link| Ok(link.outputs()))
    }

    /// Sends a whole output image, and returns when the device has it.
    pub fn write_outputs(&self, outputs: &[u8]) -> Result<()> {
        self.image.check_size(Direction::Output, outputs)?;
        self.with_link(|link| link.send_outputs(outputs))
    }

    /// Changes the named outputs in one cycle, and returns when the device has them.
    ///
    /// All outputs of the module list go out together. In the first call, those that are not named
    /// start as the device has them, or as 0 if they are commands; an MP60DP's control word keeps the
    /// active parameter set. A limit level or other value that cannot be read from the device must be named.
    pub fn write(&self, values: &[(&str, Input<'_>)]) -> Result<()> {
        // Names and values are checked before anything is asked of the device.
        self.image.encode(Direction::Output, values, &mut vec![0; self.image.size(Direction::Output)])?;
        self.device.with_link(|link| {
            let mut outputs = match link.cyclic()?.outputs() {
                Some(outputs) => outputs,
                None => first_outputs(link, &self.image, |field| {
                    values.iter().any(|(name, _)| *name == field.name())
                })?,
            };
            self.image.encode(Direction::Output, values, &mut outputs)?;
            Ok(link.cyclic()?.send_outputs(&outputs)?)
        })
    }

    /// As [`write`](Self::write) for one output, and gives its value as it went out.
    pub fn write_one<'v>(&self, name: &str, value: impl Into<Input<'v>>) -> Result<FieldValue> {
        let (values, mut outputs) = ([(name, value.into())], vec![0; self.image.size(Direction::Output)]);
        self.write(&values)?;
        self.image.encode(Direction::Output, &values, &mut outputs)?;
        FieldValue::decode(self.image.field(Direction::Output, name)?, &outputs)
    }

    /// The device's diagnosis now.
    pub fn diagnosis(&self) -> Result<Diagnosis> {
        let bytes = self.with_link(|link| link.diagnosis())?;
        let diagnosis = hbk_dp::wire::Diagnosis::parse(&bytes)
            .ok_or_else(|| Error::new(ErrorKind::Malformed, "the diagnosis is shorter than six bytes"))?;
        Ok(Diagnosis {
            flags: diagnosis.status().flags,
            device_block: diagnosis.device_block().unwrap_or_default().to_vec(),
        })
    }

    fn with_link<T>(
        &self,
        work: impl FnOnce(&mut dyn CyclicLink) -> Result<T, Failure<io::Error>>,
    ) -> Result<T> {
        self.device.with_link(|link| Ok(work(link.cyclic()?)?))
    }
}

/// Outputs that change nothing in the device, apart from the fields that the caller will give.
pub(crate) fn first_outputs(
    link: &mut dyn Transport,
    image: &ProcessImage,
    is_given: impl Fn(&Field) -> bool,
) -> Result<Vec<u8>, Failure<io::Error>> {
    const UNKNOWN: &str =
        "all outputs go out together, so the first write must give every value of the module list";
    let mut outputs = vec![0; image.size(Direction::Output)];
    for field in image.fields(Direction::Output).filter(|field| !is_given(field)) {
        match (image.layout(), field.meaning) {
            (Layout::Mp85aDp(_), _) => {}
            (Layout::Mp60Dp(layout), Meaning::Flags(_)) => {
                let word = resting_control(link, layout)?;
                field
                    .encode(word.bits().into(), &mut outputs)
                    .map_err(|_| Failure::Malformed("the control word does not fit its field"))?;
                continue;
            }
            (_, Meaning::Flags(_)) => continue,
            _ => return Err(Failure::Invalid(UNKNOWN)),
        }
        let entry = field.object.and_then(|address| hbk_od::mp85a::DICTIONARY.by_address(address));
        if let Some(entry) = entry.filter(|entry| entry.role() != Role::Command && entry.record().is_some()) {
            let mut reply = [0; 4];
            let length = link.read(entry.address(), entry.data_type(), &mut reply)?;
            let number = reply.get(..length).and_then(|reply| entry.decode(reply)).and_then(Value::as_f64);
            number
                .and_then(|number| field.encode(number, &mut outputs).ok())
                .ok_or(Failure::Malformed("an output's present value does not fit its field"))?;
        }
    }
    Ok(outputs)
}

/// The control word that changes nothing in an MP60DP. A word of 0 would select set 1 (manual 10.4.2).
fn resting_control(link: &mut dyn Transport, layout: &mp60dp::Layout) -> Result<Control, Failure<io::Error>> {
    const UNKNOWN: &str = "the control word goes out too and selects a parameter set; \
        give `control` in the first write, or add status1 to `modules=`";
    if !layout.parameters.enabled.intersects(Control::PARAMETER_SET) {
        return Ok(Control::empty());
    }
    let cyclic = link.cyclic().map_err(|_| Failure::Unreachable("the link has no cyclic data"))?;
    let status = layout.decode_inputs(&cyclic.next_inputs()?).ok().and_then(|inputs| inputs.status1);
    Ok(Control::from_bits_retain(status.ok_or(Failure::Invalid(UNKNOWN))?.bits()) & Control::PARAMETER_SET)
}

/// Inputs of one cycle.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct CyclicSample {
    /// The time since watching began.
    pub time: Duration,
    /// One value for each name, in the order asked for.
    pub values: Vec<FieldValue>,
}

/// An endless series of [`CyclicSample`]s. After an error it can go on, if the device comes back.
#[derive(Debug)]
pub struct CyclicWatch {
    cyclic: Cyclic,
    names: Vec<String>,
    interval: Duration,
    start: Duration,
    due: Duration,
}

impl CyclicWatch {
    /// Waits for the next sample.
    pub fn next_sample(&mut self) -> Result<CyclicSample> {
        let device = &self.cyclic.device;
        device.pause_until_due(&mut self.due, self.interval)?;
        let values =
            if self.names.is_empty() { self.cyclic.read_all() } else { self.cyclic.read(&self.names) }?;
        Ok(CyclicSample { time: device.elapsed()?.saturating_sub(self.start), values })
    }
}
