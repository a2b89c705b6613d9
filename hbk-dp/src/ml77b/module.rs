//! One slot: its kind of module, its parameters and the data selected from it (manual 11.2).

use core::fmt;

use hbk_od::Meaning;
use hbk_od::ml77b::{ChannelControl, ChannelStatus, SubchannelStatus};

use super::format::{I16_LOW_FIRST, I24, I24_LOW_FIRST};
use super::{Error, Format, Item};
use crate::Rejected;
use crate::image::{Coding, Direction};

/// What sits in a slot. Its number is the type in both telegrams.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Kind {
    /// Nothing, or a module that exchanges no data.
    #[default]
    Empty = 0,
    /// An amplifier with one channel, such as the ML01B, ML10B, ML30B or ML55B.
    OneChannel = 1,
    /// The ML801B.
    EightChannel = 2,
    /// The ML70B or ML71B.
    ThirtyTwoChannel = 3,
    /// The ML77B itself, whose outputs bring a PLC's values into the rack.
    Ml77b = 7,
}

impl Kind {
    pub(super) const ALL: [Self; 5] =
        [Self::Empty, Self::OneChannel, Self::EightChannel, Self::ThirtyTwoChannel, Self::Ml77b];

    /// Its name in a layout's text: `empty`, `1ch`, `8ch`, `32ch` or `ml77b`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::OneChannel => "1ch",
            Self::EightChannel => "8ch",
            Self::ThirtyTwoChannel => "32ch",
            Self::Ml77b => "ml77b",
        }
    }

    /// The most subchannels that one identifier reaches.
    pub const fn subchannels(self) -> u8 {
        match self {
            Self::Empty => 0,
            Self::OneChannel => 1,
            Self::EightChannel => 8,
            Self::ThirtyTwoChannel => 32,
            Self::Ml77b => 64,
        }
    }

    /// The number of vendor bytes, the type included.
    pub(super) const fn selection_len(self) -> usize {
        match self {
            Self::Empty => 0,
            Self::OneChannel | Self::Ml77b => 3,
            Self::EightChannel => 9,
            Self::ThirtyTwoChannel => 10,
        }
    }

    /// The control bits that its parameters can enable.
    const fn enables(self) -> u16 {
        match self {
            Self::OneChannel => 0xC77F,
            Self::EightChannel => 0xC07F,
            Self::ThirtyTwoChannel => 0xFFFF,
            Self::Empty | Self::Ml77b => 0,
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The items in the order of the images. Only a 32-channel module differs, in its control word status.
#[rustfmt::skip]
const ORDER: [Item; 15] = [
    Item::TimeStamp, Item::Gross, Item::Net, Item::Peak1, Item::Peak2, Item::Status, Item::ControlStatus,
    Item::SoftwarePeak, Item::RemoteContacts,
    Item::Control, Item::Level1, Item::Level2, Item::Level3, Item::Level4, Item::TareValue,
];

/// The signals of an ML77B with one subchannel, in the order of their bits.
const OWN_SIGNALS: [Item; 6] =
    [Item::Gross, Item::Net, Item::Peak1, Item::Peak2, Item::SoftwarePeak, Item::RemoteContacts];

/// In the vendor bytes: which byte, which of its bits, and their value when the item is selected.
type Selector = (usize, u8, u8);

/// A slot's module, and the data wanted from it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Module {
    kind: Kind,
    pub(super) format: Format,
    pub(super) decimals: [u8; 32],
    pub(super) enabled: u16,
    /// The vendor bytes, without the type in the first.
    pub(super) selection: [u8; 10],
    /// The subchannels of an ML77B in multichannel mode, or else 0.
    pub(super) multichannel: u8,
}

impl Module {
    /// A module with nothing selected and nothing enabled. An ML77B takes only the two raw formats.
    pub fn new(kind: Kind, format: Format) -> Self {
        Self { kind, format, ..Self::default() }
    }

    /// An ML77B in multichannel mode: one value for each subchannel, and in 24 bits also a status byte.
    pub fn multichannel(format: Format, subchannels: u8) -> Self {
        Self { multichannel: subchannels, ..Self::new(Kind::Ml77b, format) }
    }

    /// Its kind.
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// The coding of its values.
    pub const fn format(&self) -> Format {
        self.format
    }

    /// Adds an item to the cyclic data. On an ML77B in 24 bits that also adds its partner: gross and
    /// net, the two peaks, or software peak and contacts.
    pub fn select(&mut self, subchannel: u8, item: Item) -> Result<&mut Self, Error> {
        let (byte, mask, value) =
            self.selector(subchannel, item).ok_or(Error::NoSuchItem { kind: self.kind, subchannel, item })?;
        if ![0, value].contains(&(self.selection[byte] & mask)) {
            return Err(Rejected("a subchannel of an 8-channel module sends only one value").into());
        }
        self.selection[byte] |= value;
        Ok(self)
    }

    /// Sets the decimal places of a subchannel's integers.
    pub fn set_decimals(&mut self, subchannel: u8, decimals: u8) -> Result<&mut Self, Error> {
        let place = usize::from(subchannel)
            .checked_sub(1)
            .filter(|_| subchannel <= self.kind.subchannels() && self.kind != Kind::Ml77b)
            .ok_or(Rejected("the module has no such subchannel with decimal places"))?;
        if decimals > 15 {
            return Err(Rejected("there are at most 15 decimal places").into());
        }
        self.decimals[place] = decimals;
        Ok(self)
    }

    /// Enables control bits, in both the module's own control word and the rack's. They are those of a
    /// [`ChannelControl`], or the user's own on a 32-channel module. Bits without an enable are ignored.
    pub fn enable(&mut self, bits: u16) -> &mut Self {
        self.enabled |= bits & self.kind.enables();
        self
    }

    /// The control bits that the module obeys. The calibration signal has no enable and always counts;
    /// the fourth bit of the parameter set goes with the other three.
    pub fn obeyed(&self) -> u16 {
        let calibration = ChannelControl::CALIBRATION_SIGNAL.bits();
        match self.kind {
            Kind::OneChannel if self.enabled & 0x0700 == 0x0700 => self.enabled | calibration | 0x0800,
            Kind::OneChannel | Kind::EightChannel => self.enabled | calibration,
            _ => self.enabled,
        }
    }

    /// The selected items with their subchannels, inputs and outputs each in the order of their image.
    pub fn selected(&self) -> impl Iterator<Item = (u8, Item)> {
        let subchannels =
            if self.kind == Kind::Ml77b { self.multichannel.max(1) } else { self.kind.subchannels() };
        let mut order = ORDER;
        if self.kind == Kind::ThirtyTwoChannel {
            order[1..=6].rotate_right(1);
        }
        (1..=subchannels).flat_map(move |subchannel| order.map(|item| (subchannel, item))).filter(
            |&(subchannel, item)| match self.selector(subchannel, item) {
                _ if self.multichannel > 0 => {
                    item == Item::Gross || (item == Item::Status && self.format == Format::Raw24)
                }
                selector => selector.is_some_and(|(byte, mask, value)| self.selection[byte] & mask == value),
            },
        )
    }

    fn selector(&self, subchannel: u8, item: Item) -> Option<Selector> {
        let bit = |byte, bit: usize| Some((byte, 1 << bit, 1 << bit));
        let place = |items: &[Item]| items.iter().position(|&other| other == item);
        let index = usize::from(subchannel);
        match (self.kind, subchannel, item) {
            (Kind::Empty, ..) => None,
            (Kind::Ml77b, 1, _) if self.multichannel == 0 => match self.format {
                Format::Raw24 => bit(1, place(&OWN_SIGNALS)? / 2),
                _ => bit(2, place(&OWN_SIGNALS)?),
            },
            (Kind::Ml77b, ..) => None,
            (_, 1, Item::TimeStamp) => bit(0, 7),
            (Kind::OneChannel, 1, _) => place(&ORDER[1..]).and_then(|place| bit(1 + place / 8, place % 8)),
            (Kind::EightChannel, 1..=8, _) => match place(&ORDER[..5]) {
                Some(0) => None,
                Some(signal) => Some((index, 0x07, signal as u8)),
                None => bit(
                    index,
                    4 + place(&[Item::Status, Item::ControlStatus, Item::Control, Item::TareValue])?,
                ),
            },
            (Kind::ThirtyTwoChannel, 1, Item::Control) => bit(1, 0),
            (Kind::ThirtyTwoChannel, 1, Item::ControlStatus) => bit(1, 4),
            (Kind::ThirtyTwoChannel, 1..=32, _) => {
                bit(2 + (index - 1) / 4, (index - 1) % 4 * 2 + place(&[Item::Gross, Item::Status])?)
            }
            _ => None,
        }
    }

    /// The image that holds an item of this module.
    pub fn direction(&self, item: Item) -> Direction {
        if self.kind == Kind::Ml77b || ORDER[9..].contains(&item) {
            Direction::Output
        } else {
            Direction::Input
        }
    }

    pub(super) fn coding(&self, item: Item) -> Coding {
        let wide = self.format.coding().width() == 4;
        match (self.kind, item) {
            (Kind::Ml77b, Item::Status) => Coding::U8,
            (Kind::Ml77b, _) => match (self.multichannel > 0, wide) {
                (true, true) => I24,
                (true, false) => Coding::I16,
                (false, true) => I24_LOW_FIRST,
                (false, false) => I16_LOW_FIRST,
            },
            _ if item.is_value() => self.format.coding(),
            (_, Item::TimeStamp) => Coding::U32,
            (_, Item::RemoteContacts) if wide => Coding::U32,
            _ => Coding::U16,
        }
    }

    pub(super) fn meaning(&self, item: Item) -> Meaning {
        Meaning::Flags(match (self.kind, item) {
            (Kind::EightChannel, Item::Status) => SubchannelStatus::SYMBOLS,
            (Kind::OneChannel | Kind::ThirtyTwoChannel, Item::Status) => ChannelStatus::SYMBOLS,
            (Kind::OneChannel | Kind::EightChannel, Item::Control | Item::ControlStatus) => {
                ChannelControl::SYMBOLS
            }
            _ => return Meaning::Plain,
        })
    }

    pub(super) fn decimals_of(&self, subchannel: u8, item: Item) -> Option<u8> {
        let decimals = self.decimals.get(usize::from(subchannel).checked_sub(1)?).copied();
        decimals.filter(|_| item.is_value() && self.format.has_decimals())
    }

    /// Its bytes in one image.
    pub(super) fn len(&self, direction: Direction) -> usize {
        let items = self.selected().filter(|&(_, item)| self.direction(item) == direction);
        items.map(|(_, item)| self.coding(item).width()).sum()
    }
}
