//! The names of the data in a rack.

use core::fmt;

macro_rules! items {
    ($($(#[doc = $doc:literal])+ $variant:ident = $name:literal,)+) => {
        /// A kind of cyclic data.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Item {
            $($(#[doc = $doc])+ #[doc = concat!("\n\n`", $name, "` as text.")] $variant,)+
        }

        impl Item {
            /// Its name in a layout's text and in the names of fields.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)+
                }
            }

            pub(super) fn from_name(name: &str) -> Option<Self> {
                [$(Self::$variant),+].into_iter().find(|item| item.name() == name)
            }
        }
    };
}

items! {
    /// When the module took its sample; see [`TimeStamp`](super::TimeStamp).
    TimeStamp = "time",
    /// The gross value, which is the only value of a subchannel of a 32-channel module or an ML77B.
    Gross = "gross",
    /// The net value.
    Net = "net",
    /// Peak memory 1.
    Peak1 = "peak1",
    /// Peak memory 2.
    Peak2 = "peak2",
    /// The status of the rack, of a channel, or of a value sent to an ML77B.
    Status = "status",
    /// The control word as far as it has been carried out; see [`Handshake`](super::Handshake).
    ControlStatus = "control_status",
    /// The software peak value, which the manual calls S5 on the ML77B itself.
    SoftwarePeak = "software_peak",
    /// The remote contacts, one bit each.
    RemoteContacts = "contacts",
    /// The control word.
    Control = "control",
    /// The level of limit switch 1.
    Level1 = "level1",
    /// The level of limit switch 2.
    Level2 = "level2",
    /// The level of limit switch 3.
    Level3 = "level3",
    /// The level of limit switch 4.
    Level4 = "level4",
    /// The tare value.
    TareValue = "tare_value",
}

impl Item {
    /// Whether it is a measured value or a level, and so has the module's format.
    pub const fn is_value(self) -> bool {
        !matches!(
            self,
            Self::TimeStamp | Self::Status | Self::ControlStatus | Self::RemoteContacts | Self::Control
        )
    }
}

impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One number in a rack. It prints as the name of its field: `ch3.2.net` for subchannel 2 of slot 3,
/// and `status` for the rack's own.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Point {
    /// The slot, from 1; 0 is the rack itself.
    pub slot: u8,
    /// The subchannel, from 1. What a module has only once is on subchannel 1.
    pub subchannel: u8,
    /// What it is.
    pub item: Item,
}

impl Point {
    /// An item of a module.
    pub const fn new(slot: u8, subchannel: u8, item: Item) -> Self {
        Self { slot, subchannel, item }
    }

    /// The rack's own status, control word or control word status.
    pub const fn device(item: Item) -> Self {
        Self::new(0, 1, item)
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.slot {
            0 => self.item.fmt(f),
            slot => write!(f, "ch{slot}.{}.{}", self.subchannel, self.item),
        }
    }
}
