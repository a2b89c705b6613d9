//! The 103 modules of manual 14.4 and 14.5, and what each carries.

use core::fmt;

use hbk_od::mp85a::{self as od, Channel, Limit, Mp85a, Window};
use hbk_od::{Address, Object};

use crate::image::{Coding, Direction};

/// What one number of a module is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    /// An integer, code or flag word.
    Plain(Address, Coding),
    /// A float object, sent as 32 bits in a channel's decimal places; and its integer twin, if any.
    Fixed(Address, Channel, Option<Address>),
    /// A channel's short status, widened to 16 bits.
    Status(Channel),
    /// One of the container's five bytes.
    Container,
}

impl Part {
    pub const fn coding(self) -> Coding {
        match self {
            Self::Plain(_, coding) => coding,
            Self::Fixed(..) => Coding::I32,
            Self::Status(_) => Coding::U16,
            Self::Container => Coding::U8,
        }
    }

    /// The object that the manual's table names.
    pub const fn object(self) -> Option<Address> {
        match self {
            Self::Plain(address, _) | Self::Fixed(_, _, Some(address)) | Self::Fixed(address, _, None) => {
                Some(address)
            }
            Self::Status(channel) => Some(od::status(channel).address()),
            Self::Container => None,
        }
    }

    pub fn carries(self, address: Address) -> bool {
        self.object() == Some(address) || matches!(self, Self::Fixed(float, ..) if float == address)
    }
}

type Parts = heapless::Vec<Part, 5>;

/// A module's name, in two halves with a number between them.
struct Title(&'static str, Option<u8>, &'static str);

fn plain<T, A>(object: Object<Mp85a, T, A>, coding: Coding) -> Part {
    Part::Plain(object.address(), coding)
}

fn fixed<A>(object: Object<Mp85a, f32, A>, channel: Channel) -> Part {
    Part::Fixed(object.address(), channel, None)
}

fn describe(number: u8) -> Option<(Title, Parts)> {
    use Channel::{X, Y};
    let module = |title, parts: &[Part]| Some((Title(title, None, ""), Parts::from_slice(parts).ok()?));
    let gross = |channel| {
        let value =
            Part::Fixed(od::gross(channel).address(), channel, Some(od::gross_fixed(channel).address()));
        [value, Part::Status(channel)]
    };
    match number {
        1 => module("Gross and status x", &gross(X)),
        2 => module("Gross and status y", &gross(Y)),
        3 => module("Read control word", &[plain(od::control_word(), Coding::U32)]),
        4 => module("Status 2 x", &[plain(od::status2(X), Coding::U32)]),
        5 => module("Status 2 y", &[plain(od::status2(Y), Coding::U32)]),
        8 => module("Container answer", &[Part::Container; 5]),
        10 => module("Process number", &[plain(od::process_number(), Coding::U32)]),
        11 => module("Process status", &[plain(od::process_status(), Coding::U16)]),
        12 => module(
            "Reasons for alarm and end",
            &[plain(od::process_alarm_reason(), Coding::U8), plain(od::process_end_reason(), Coding::U8)],
        ),
        13 => module("Last x", &[fixed(od::process_last_x(), X)]),
        14 => module("Last y", &[fixed(od::process_last_y(), Y)]),
        15 => module("Overshoot x", &[fixed(od::process_overshoot_x(), X)]),
        17 => module("Relative position x", &[fixed(od::relative_x(), X)]),
        18 => module("Relative position y", &[fixed(od::relative_y(), Y)]),
        19 => module("Offset x", &[fixed(od::relative_offset_x(), X)]),
        20 => module("Offset y", &[fixed(od::relative_offset_y(), Y)]),
        21 => module("Results of all windows", &[plain(od::windows_result(), Coding::U16)]),
        22 => module("Process errors", &[plain(od::process_errors(), Coding::U16)]),
        23 => module("Process status 2", &[plain(od::process_status2(), Coding::U16)]),
        29 => module("Read general data", &[plain(od::plc_info_to(), Coding::U32)]),
        39 | 49 | 59 | 69 => {
            let (title, parts) = window_module(Window::Range, number / 10 - 2)?;
            Some((Title("Range window", None, title), parts))
        }
        30..=116 => {
            let window = number / 10 - 2;
            let (title, parts) = window_module(Window::tolerance(window)?, number % 10)?;
            Some((Title("Window ", Some(window), title), parts))
        }
        217 => module("Current joint set", &[plain(od::joint_set_current(), Coding::I32)]),
        218 => module("Current card set", &[plain(od::card_set_current(), Coding::U16)]),
        220 => module("Write control word", &[plain(od::control_word(), Coding::U32)]),
        221..=228 => {
            let limit = Limit::new((number - 221) % 4 + 1)?;
            let (channel, title) = if number < 225 { (X, " level x") } else { (Y, " level y") };
            let twin = od::limit_level_fixed(limit, channel).address();
            let level = Part::Fixed(od::limit_level(limit, channel).address(), channel, Some(twin));
            Some((Title("Limit ", Some(limit.number()), title), Parts::from_array([level])))
        }
        229 => module("Write general data", &[plain(od::plc_info_from(), Coding::U32)]),
        231 => module("Load card set", &[plain(od::card_set_load(), Coding::U16)]),
        232 => module("Load joint set", &[plain(od::joint_set_load(), Coding::U32)]),
        233 => module("Virtual inputs", &[plain(od::io_virtual_inputs(), Coding::U16)]),
        234 => module("Container query", &[Part::Container; 5]),
        _ => None,
    }
}

/// `kind` is the last digit of a tolerance window's module number.
fn window_module(window: Window, kind: u8) -> Option<(&'static str, Parts)> {
    let (x, y) = (|object| fixed(object, Channel::X), |object| fixed(object, Channel::Y));
    let (title, parts): (_, &[Part]) = match kind {
        0 => (
            " result, status",
            &[plain(od::window_result(window), Coding::U16), plain(od::window_status(window), Coding::U16)],
        ),
        1 => (" x min, y there", &[x(od::window_x_min(window)), y(od::window_y_at_x_min(window))]),
        2 => (" x max, y there", &[x(od::window_x_max(window)), y(od::window_y_at_x_max(window))]),
        3 => (" y min, x there", &[y(od::window_y_min(window)), x(od::window_x_at_y_min(window))]),
        4 => (" y max, x there", &[y(od::window_y_max(window)), x(od::window_x_at_y_max(window))]),
        5 => (" x mean", &[x(od::window_x_mean(window))]),
        6 => (" y mean", &[y(od::window_y_mean(window))]),
        _ => return None,
    };
    Some((title, Parts::from_slice(parts).ok()?))
}

/// A module of cyclic data. It prints as its name.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Module(pub(super) u8);

impl Module {
    /// The module with this number in the manual.
    pub fn new(number: u8) -> Option<Self> {
        describe(number).map(|_| Self(number))
    }

    /// Every module, in the order of their numbers.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..=u8::MAX).filter_map(Self::new)
    }

    /// Its number in the manual.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// The image that it is part of.
    pub const fn direction(self) -> Direction {
        if self.0 < 220 { Direction::Input } else { Direction::Output }
    }

    /// Its size in bytes.
    pub fn size(self) -> usize {
        self.parts().iter().map(|part| part.coding().width()).sum()
    }

    /// Its identifier in our GSD file: the special format with one consistent area of bytes, as in
    /// the manual's figure 15.9, and its number as the vendor byte.
    pub(super) fn identifier(self) -> [u8; 3] {
        let header = if self.direction() == Direction::Input { 0x41 } else { 0x81 };
        [header, 0x80 | (self.size() as u8).saturating_sub(1), self.0]
    }

    pub(super) fn parts(self) -> Parts {
        describe(self.0).map(|(_, parts)| parts).unwrap_or_default()
    }
}

impl fmt::Display for Module {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match describe(self.0) {
            Some((Title(before, Some(number), after), _)) => write!(f, "{before}{number}{after}"),
            Some((Title(before, None, after), _)) => write!(f, "{before}{after}"),
            None => Ok(()),
        }
    }
}
