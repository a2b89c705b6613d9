//! A CAN log in words: object names, values and flags.
//!
//! ```
//! let log = "(1.000000) can0 603#4000300100000000\n(1.000400) can0 583#430030010000C03F\n";
//! let lines: Vec<_> = hbk::decode::Log::new(log.as_bytes(), hbk::Model::Mp85a)?.collect::<Result<_, _>>()?;
//! assert_eq!(lines[1].decoded.text, "gross.x (0x3000:1) = 1.5");
//! # Ok::<(), hbk::Error>(())
//! ```

mod canopen;
mod devicenet;
mod log;

use std::fmt;

use hbk_can::Frame;
use hbk_od::{Address, Model};

pub use self::log::{Log, LogLine};
use crate::{Error, Reading, Result};

/// What one frame says.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Decoded {
    /// The kind of message, such as `SDO` or `TPDO1`; `unknown` if it is none of the protocol's.
    pub service: String,
    /// The node that sends or receives it.
    pub node: Option<u8>,
    /// The object that it asks for or answers about.
    pub address: Option<Address>,
    /// The values that it carries or completes.
    pub readings: Vec<Reading>,
    /// All of it in words.
    pub text: String,
}

impl Decoded {
    fn new(service: impl fmt::Display, node: Option<u8>, text: impl fmt::Display) -> Self {
        Self {
            service: service.to_string(),
            node,
            address: None,
            readings: Vec::new(),
            text: text.to_string(),
        }
    }

    fn unknown() -> Self {
        Self::new("unknown", None, "")
    }

    /// With `name = value` for each reading as its text.
    fn of_readings(service: impl fmt::Display, node: Option<u8>, readings: Vec<Reading>) -> Self {
        let parts: Vec<_> =
            readings.iter().map(|reading| format!("{} = {reading}", reading.name())).collect();
        Self { readings, ..Self::new(service, node, parts.join(", ")) }
    }
}

/// One protocol's decoder, with what it remembers of earlier frames.
trait Protocol: Send + Sync {
    fn decode(&mut self, frame: &Frame) -> Decoded;
}

/// Decodes the frames of one bus, in order. It takes every node for the given model.
pub struct Decoder(Box<dyn Protocol>);

impl Decoder {
    /// A decoder for the CAN protocol of `model`.
    pub fn new(model: Model) -> Result<Self> {
        if let Some(profile) = hbk_can::profiles::canopen(model) {
            return Ok(Self(Box::new(canopen::CanOpen::new(model, profile))));
        }
        if model.has_bus(hbk_od::Bus::DeviceNet) {
            return Ok(Self(Box::<devicenet::DeviceNet>::default()));
        }
        Err(Error::invalid(format_args!("the {model} has no CAN interface")))
    }

    /// What the next frame says.
    pub fn decode(&mut self, frame: &Frame) -> Decoded {
        self.0.decode(frame)
    }
}

impl fmt::Debug for Decoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").finish_non_exhaustive()
    }
}
