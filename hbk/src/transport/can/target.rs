//! The link part of a CAN URL.

use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use hbk_can::phy::{Link, Slcan};
use hbk_can::wire::slcan::BIT_RATES;
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::url::Url;
use crate::{Error, Result};

#[derive(Debug, Clone)]
pub(super) struct Target {
    kind: Kind,
    /// An interface, a serial port's path, or `HOST:PORT`.
    name: String,
    pub bit_rate: Option<u32>,
    baud: Option<u32>,
}

#[derive(Debug, Clone)]
enum Kind {
    SocketCan,
    Serial,
    Tcp(String, u16),
}

impl Target {
    pub fn parse(url: &Url) -> Result<Self> {
        let protocol = ["canopen+", "devicenet+"].iter().find_map(|prefix| url.scheme.strip_prefix(prefix));
        let kind = match protocol.unwrap_or(&url.scheme) {
            "socketcan" => Kind::SocketCan,
            "slcan" => Kind::Serial,
            "slcan+tcp" => url.host_and_port(None).map(|(host, port)| Kind::Tcp(host.to_owned(), port))?,
            _ => return Err(Error::invalid("unknown CAN link; there are socketcan, slcan and slcan+tcp")),
        };
        let (bit_rate, baud) = (url.option("bitrate")?, url.option("baud")?);
        match (&kind, bit_rate, baud) {
            (Kind::SocketCan, Some(_), _) => Err(Error::invalid(
                "SocketCAN takes its bit rate from `ip link set NAME type can bitrate RATE`",
            )),
            (_, Some(rate), _) if !BIT_RATES.contains(&rate) => {
                Err(Error::invalid(format_args!("bitrate={rate}: slcan has only {BIT_RATES:?}")))
            }
            (Kind::SocketCan | Kind::Tcp(..), _, Some(_)) | (.., Some(0)) => Err(Error::invalid(
                "`baud` is the speed of a serial port, above 0; `bitrate` is that of the bus",
            )),
            _ => Ok(Self { kind, name: url.target.clone(), bit_rate, baud }),
        }
    }

    /// The same for every URL of one link.
    pub fn key(&self) -> String {
        const ESCAPED: &AsciiSet = &CONTROLS.add(b'%').add(b'?').add(b' ');
        let scheme = match self.kind {
            Kind::SocketCan => "socketcan",
            Kind::Serial => "slcan",
            Kind::Tcp(..) => "slcan+tcp",
        };
        format!("{scheme}://{}", utf8_percent_encode(&self.name, ESCAPED))
    }

    pub fn url(&self, protocol: &str, address: fmt::Arguments<'_>) -> String {
        let option =
            |key, value: Option<u32>| value.map(|value| format!("&{key}={value}")).unwrap_or_default();
        format!(
            "{protocol}+{}?{address}{}{}",
            self.key(),
            option("bitrate", self.bit_rate),
            option("baud", self.baud)
        )
    }

    /// Whether this open link runs at the speeds that `wanted` names.
    pub fn check_serves(&self, wanted: &Self) -> Result<()> {
        let serves = |open: Option<u32>, wanted: Option<u32>| wanted.is_none() || wanted == open;
        match serves(self.bit_rate, wanted.bit_rate) && serves(self.baud, wanted.baud) {
            true => Ok(()),
            false => {
                Err(Error::invalid("this process already has the link open with another bitrate or baud"))
            }
        }
    }

    pub fn open(&self, timeout: Duration) -> io::Result<Arc<dyn Link>> {
        Ok(match &self.kind {
            Kind::Tcp(host, port) => {
                Arc::new(Slcan::connect((host.as_str(), *port), self.bit_rate, timeout)?)
            }
            #[cfg(feature = "serial")]
            Kind::Serial => Arc::new(Slcan::open(&self.name, self.baud.unwrap_or(115_200), self.bit_rate)?),
            #[cfg(not(feature = "serial"))]
            Kind::Serial => {
                return Err(io::Error::new(
                    io::ErrorKind::Unsupported,
                    "this build lacks the feature `serial`",
                ));
            }
            #[cfg(all(feature = "socketcan", target_os = "linux"))]
            Kind::SocketCan => Arc::new(hbk_can::phy::SocketCan::open(&self.name)?),
            #[cfg(not(all(feature = "socketcan", target_os = "linux")))]
            Kind::SocketCan => {
                return Err(io::Error::new(
                    io::ErrorKind::Unsupported,
                    "SocketCAN needs Linux and the feature `socketcan`",
                ));
            }
        })
    }
}
