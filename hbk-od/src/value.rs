//! Data types, and values in the little-endian form that the client and server traits carry.

use core::fmt;

use byteorder::{ByteOrder, LittleEndian};

use crate::Text;

/// The type of an object on the wire.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DataType {
    /// Unsigned, 8 bits.
    U8,
    /// Signed, 8 bits.
    I8,
    /// Unsigned, 16 bits.
    U16,
    /// Signed, 16 bits.
    I16,
    /// Unsigned, 32 bits.
    U32,
    /// Signed, 32 bits.
    I32,
    /// IEEE 754 single precision.
    F32,
    /// One byte, 0 or 1.
    Bool,
    /// Latin-1 text.
    String,
    /// Bytes that the bus does not interpret.
    Domain,
}

impl DataType {
    /// The name used in listings and JSON, such as `u16`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::U8 => "u8",
            Self::I8 => "i8",
            Self::U16 => "u16",
            Self::I16 => "i16",
            Self::U32 => "u32",
            Self::I32 => "i32",
            Self::F32 => "f32",
            Self::Bool => "bool",
            Self::String => "string",
            Self::Domain => "domain",
        }
    }

    /// The size in bytes; `None` for strings and domains, whose size varies.
    pub const fn width(self) -> Option<usize> {
        // In the order of the variants. A `match` takes up to ten times the flash.
        const WIDTHS: &[u8; DataType::Domain as usize + 1] = &[1, 1, 2, 2, 4, 4, 4, 1, 0, 0];
        match WIDTHS[self as usize] {
            0 => None,
            width => Some(width as usize),
        }
    }

    /// The smallest and largest value of an integer type or `bool`.
    pub const fn integer_range(self) -> Option<(i64, i64)> {
        Some(match self {
            Self::Bool => (0, 1),
            Self::U8 => (0, u8::MAX as i64),
            Self::I8 => (i8::MIN as i64, i8::MAX as i64),
            Self::U16 => (0, u16::MAX as i64),
            Self::I16 => (i16::MIN as i64, i16::MAX as i64),
            Self::U32 => (0, u32::MAX as i64),
            Self::I32 => (i32::MIN as i64, i32::MAX as i64),
            Self::F32 | Self::String | Self::Domain => return None,
        })
    }
}

impl fmt::Display for DataType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A value whose type is known only at run time.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Value<'a> {
    /// A [`DataType::U8`].
    U8(u8),
    /// A [`DataType::I8`].
    I8(i8),
    /// A [`DataType::U16`].
    U16(u16),
    /// A [`DataType::I16`].
    I16(i16),
    /// A [`DataType::U32`].
    U32(u32),
    /// A [`DataType::I32`].
    I32(i32),
    /// A [`DataType::F32`].
    F32(f32),
    /// A [`DataType::Bool`].
    Bool(bool),
    /// A [`DataType::String`].
    Text(Text<'a>),
    /// A [`DataType::Domain`].
    Bytes(&'a [u8]),
}

impl<'a> Value<'a> {
    /// The caller's text as a value.
    pub const fn text(text: &'a str) -> Self {
        Self::Text(Text::new(text))
    }

    /// Reads little-endian bytes; `None` if they are not exactly one value of that type.
    #[inline]
    pub fn decode(data_type: DataType, bytes: &'a [u8]) -> Option<Self> {
        Some(match (data_type, bytes) {
            (DataType::String, _) => Self::Text(Text::from_wire(bytes)),
            (DataType::Domain, _) => Self::Bytes(bytes),
            (DataType::Bool, &[byte @ (0 | 1)]) => Self::Bool(byte == 1),
            (DataType::U8, &[byte]) => Self::U8(byte),
            (DataType::I8, &[byte]) => Self::I8(byte.cast_signed()),
            (DataType::U16, [_, _]) => Self::U16(LittleEndian::read_u16(bytes)),
            (DataType::I16, [_, _]) => Self::I16(LittleEndian::read_i16(bytes)),
            (DataType::U32, [_, _, _, _]) => Self::U32(LittleEndian::read_u32(bytes)),
            (DataType::I32, [_, _, _, _]) => Self::I32(LittleEndian::read_i32(bytes)),
            (DataType::F32, [_, _, _, _]) => Self::F32(LittleEndian::read_f32(bytes)),
            _ => return None,
        })
    }

    /// The integer as a value of an integer type or `bool`; `None` if it does not fit.
    pub fn from_integer(data_type: DataType, integer: i64) -> Option<Self> {
        match data_type {
            DataType::U8 => integer.try_into().ok().map(Self::U8),
            DataType::I8 => integer.try_into().ok().map(Self::I8),
            DataType::U16 => integer.try_into().ok().map(Self::U16),
            DataType::I16 => integer.try_into().ok().map(Self::I16),
            DataType::U32 => integer.try_into().ok().map(Self::U32),
            DataType::I32 => integer.try_into().ok().map(Self::I32),
            DataType::Bool => matches!(integer, 0 | 1).then_some(Self::Bool(integer == 1)),
            DataType::F32 | DataType::String | DataType::Domain => None,
        }
    }

    /// Writes the little-endian bytes to the start of `buffer` and returns them. Gives `None` if
    /// they do not fit, or for text that is not Latin-1.
    #[inline]
    pub fn encode(self, buffer: &mut [u8]) -> Option<&[u8]> {
        let word;
        let source = match self {
            Self::Text(text) => return text.encode(buffer),
            Self::Bytes(bytes) => bytes,
            Self::F32(float) => {
                word = float.to_le_bytes();
                &word
            }
            _ => {
                // Two's complement keeps the low bytes right for every narrower type.
                word = (self.as_integer()? as u32).to_le_bytes();
                word.get(..self.len())?
            }
        };
        let target = buffer.get_mut(..source.len())?;
        target.copy_from_slice(source);
        Some(target)
    }

    /// The type of this value.
    pub const fn data_type(self) -> DataType {
        match self {
            Self::U8(_) => DataType::U8,
            Self::I8(_) => DataType::I8,
            Self::U16(_) => DataType::U16,
            Self::I16(_) => DataType::I16,
            Self::U32(_) => DataType::U32,
            Self::I32(_) => DataType::I32,
            Self::F32(_) => DataType::F32,
            Self::Bool(_) => DataType::Bool,
            Self::Text(_) => DataType::String,
            Self::Bytes(_) => DataType::Domain,
        }
    }

    /// The length on the wire, in bytes.
    #[inline]
    pub fn len(self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Bytes(bytes) => bytes.len(),
            _ => self.data_type().width().unwrap_or(0),
        }
    }

    /// Whether this is an empty string or domain.
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The value of an integer or `bool`.
    pub const fn as_integer(self) -> Option<i64> {
        Some(match self {
            Self::U8(integer) => integer as i64,
            Self::I8(integer) => integer as i64,
            Self::U16(integer) => integer as i64,
            Self::I16(integer) => integer as i64,
            Self::U32(integer) => integer as i64,
            Self::I32(integer) => integer as i64,
            Self::Bool(flag) => flag as i64,
            Self::F32(_) | Self::Text(_) | Self::Bytes(_) => return None,
        })
    }

    /// The value of any number, exactly.
    pub fn as_f64(self) -> Option<f64> {
        match self {
            Self::F32(float) => Some(float.into()),
            _ => self.as_integer().map(|integer| integer as f64),
        }
    }
}

/// Numbers in decimal, text as it is, bytes in hex.
impl fmt::Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::F32(float) => float.fmt(f),
            Self::Bool(flag) => flag.fmt(f),
            Self::Text(text) => text.fmt(f),
            Self::Bytes(bytes) => bytes.iter().try_for_each(|byte| write!(f, "{byte:02X}")),
            _ => self.as_integer().unwrap_or(0).fmt(f),
        }
    }
}
