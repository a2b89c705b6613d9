//! The device models that the library knows.

use core::fmt;
use core::str::FromStr;

use crate::{Dictionary, Entry, digiclip, ml77b, mp60, mp85a};

/// A device model. The -PN variants are an MP85ADP(-S) behind a gateway.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Model {
    /// MP85A FASTpress process controller.
    Mp85a,
    /// MP85A-S EASYswitch, which also tests switches.
    Mp85aS,
    /// MP85A with PROFIBUS.
    Mp85aDp,
    /// MP85A-S with PROFIBUS.
    Mp85aDpS,
    /// MP60 frequency and pulse amplifier.
    Mp60,
    /// MP60 with PROFIBUS.
    Mp60Dp,
    /// digiCLIP amplifier on DeviceNet.
    Df30dn,
    /// digiCLIP amplifier on DeviceNet, with digital inputs and outputs.
    Df31dn,
    /// The PROFIBUS module of an MGCplus rack.
    Ml77b,
}

impl Model {
    /// Every model.
    pub const ALL: &'static [Self] = &[
        Self::Mp85a,
        Self::Mp85aS,
        Self::Mp85aDp,
        Self::Mp85aDpS,
        Self::Mp60,
        Self::Mp60Dp,
        Self::Df30dn,
        Self::Df31dn,
        Self::Ml77b,
    ];

    /// The name in URLs and on the command line, such as `mp85adp-s`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mp85a => "mp85a",
            Self::Mp85aS => "mp85a-s",
            Self::Mp85aDp => "mp85adp",
            Self::Mp85aDpS => "mp85adp-s",
            Self::Mp60 => "mp60",
            Self::Mp60Dp => "mp60dp",
            Self::Df30dn => "df30dn",
            Self::Df31dn => "df31dn",
            Self::Ml77b => "ml77b",
        }
    }

    /// The name of its family's dictionary, without linking that dictionary.
    pub const fn family_name(self) -> &'static str {
        match self {
            Self::Mp85a | Self::Mp85aS | Self::Mp85aDp | Self::Mp85aDpS => "MP85A",
            Self::Mp60 | Self::Mp60Dp => "MP60",
            Self::Df30dn | Self::Df31dn => "digiCLIP",
            Self::Ml77b => "ML77B",
        }
    }

    /// The dictionary of its family.
    pub const fn dictionary(self) -> &'static Dictionary {
        match self {
            Self::Mp85a | Self::Mp85aS | Self::Mp85aDp | Self::Mp85aDpS => &mp85a::DICTIONARY,
            Self::Mp60 | Self::Mp60Dp => &mp60::DICTIONARY,
            Self::Df30dn | Self::Df31dn => &digiclip::DICTIONARY,
            Self::Ml77b => &ml77b::DICTIONARY,
        }
    }

    /// The objects that this model has, in the order of their addresses.
    pub fn entries(self) -> impl Iterator<Item = Entry> + Clone {
        self.dictionary().entries().filter(move |entry| entry.exists_on(self))
    }

    /// Whether it has the EASYswitch switch and haptic tests.
    pub const fn has_switch_test(self) -> bool {
        matches!(self, Self::Mp85aS | Self::Mp85aDpS)
    }

    /// Whether it has a bus.
    pub const fn has_bus(self, bus: Bus) -> bool {
        let mp85a = matches!(self, Self::Mp85a | Self::Mp85aS | Self::Mp85aDp | Self::Mp85aDpS);
        match bus {
            Bus::Ethernet => mp85a,
            Bus::CanOpen => mp85a || matches!(self, Self::Mp60 | Self::Mp60Dp),
            Bus::DeviceNet => matches!(self, Self::Df30dn | Self::Df31dn),
            Bus::Profibus => matches!(self, Self::Mp85aDp | Self::Mp85aDpS | Self::Mp60Dp | Self::Ml77b),
        }
    }
}

/// A way to reach a device.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bus {
    /// The MP85A's protocol on TCP.
    Ethernet,
    /// CANopen.
    CanOpen,
    /// DeviceNet.
    DeviceNet,
    /// PROFIBUS DP.
    Profibus,
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Ethernet => "Ethernet",
            Self::CanOpen => "CANopen",
            Self::DeviceNet => "DeviceNet",
            Self::Profibus => "PROFIBUS",
        })
    }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The text names no model. It prints the names there are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseModelError;

impl fmt::Display for ParseModelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("unknown model; the models are")?;
        Model::ALL.iter().try_for_each(|model| write!(f, " {model}"))
    }
}

impl core::error::Error for ParseModelError {}

impl FromStr for Model {
    type Err = ParseModelError;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::ALL.iter().copied().find(|model| model.name().eq_ignore_ascii_case(name)).ok_or(ParseModelError)
    }
}
