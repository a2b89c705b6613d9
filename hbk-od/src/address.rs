//! Where an object lives in a device, and the text form of that place.

use core::fmt;
use core::str::FromStr;

/// The address of one object.
///
/// ```
/// use hbk_od::Address;
///
/// assert_eq!("0x2950:16".parse(), Ok(Address::index(0x2950, 16)));
/// assert_eq!("101/1/1".parse(), Ok(Address::path(101, 1, 1)));
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Address {
    /// Index and sub-index, written `0x2950:16`. The sub-index is decimal, as in the manuals.
    Index {
        /// The index.
        index: u16,
        /// The sub-index.
        sub: u8,
    },
    /// DeviceNet class, instance and attribute, written `101/1/1`.
    Path {
        /// The class.
        class: u16,
        /// The instance.
        instance: u16,
        /// The attribute.
        attribute: u8,
    },
}

impl Address {
    /// An index and sub-index.
    pub const fn index(index: u16, sub: u8) -> Self {
        Self::Index { index, sub }
    }

    /// A DeviceNet class, instance and attribute.
    pub const fn path(class: u16, instance: u16, attribute: u8) -> Self {
        Self::Path { class, instance, attribute }
    }

    /// Index and sub-index, unless this is a DeviceNet address.
    pub const fn as_index(self) -> Option<(u16, u8)> {
        match self {
            Self::Index { index, sub } => Some((index, sub)),
            Self::Path { .. } => None,
        }
    }

    /// Class, instance and attribute, if this is a DeviceNet address.
    pub const fn as_path(self) -> Option<(u16, u16, u8)> {
        match self {
            Self::Path { class, instance, attribute } => Some((class, instance, attribute)),
            Self::Index { .. } => None,
        }
    }

    /// Sorts as `Ord` does, but at compile time too. The low byte is the sub-index or attribute.
    pub(crate) const fn key(self) -> u64 {
        match self {
            Self::Index { index, sub } => (index as u64) << 8 | sub as u64,
            Self::Path { class, instance, attribute } => {
                1 << 40 | (class as u64) << 24 | (instance as u64) << 8 | attribute as u64
            }
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Index { index, sub } => write!(f, "0x{index:04X}:{sub}"),
            Self::Path { class, instance, attribute } => write!(f, "{class}/{instance}/{attribute}"),
        }
    }
}

impl fmt::Debug for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The text is not an address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error(
    "an address is 0xINDEX:SUB with a decimal sub-index (0x2950:16), or CLASS/INSTANCE/ATTRIBUTE (101/1/1)"
)]
#[non_exhaustive]
pub struct ParseAddressError;

impl FromStr for Address {
    type Err = ParseAddressError;

    /// The index needs its `0x`, because `2950` could be read either way. `:0` may be left out.
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        if let Some(rest) = strip_hex_prefix(text) {
            let (index, sub) = rest.split_once(':').unwrap_or((rest, "0"));
            return Ok(Self::index(number(index, 16)?, number(sub, 10)?));
        }
        let mut parts = text.splitn(3, '/');
        let mut part = || parts.next().ok_or(ParseAddressError);
        Ok(Self::path(number(part()?, 10)?, number(part()?, 10)?, number(part()?, 10)?))
    }
}

pub(crate) fn strip_hex_prefix(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or_else(|| text.strip_prefix("0X"))
}

fn number<T: TryFrom<u32>>(digits: &str, radix: u32) -> Result<T, ParseAddressError> {
    u32::from_str_radix(digits, radix)
        .ok()
        .filter(|_| !digits.starts_with('+'))
        .and_then(|number| T::try_from(number).ok())
        .ok_or(ParseAddressError)
}
