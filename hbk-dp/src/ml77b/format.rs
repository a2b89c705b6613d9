//! The six data formats, and the scaling of the two raw ones.

use byteorder::{BigEndian, ByteOrder, LittleEndian};

use crate::image::Coding;

/// How a module's values are coded. Its number is the code in the parameters.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub enum Format {
    /// One word, with the decimal places of the parameters.
    #[default]
    Integer16,
    /// Two words, with the decimal places of the parameters.
    Integer32,
    /// Two words, IEEE 754.
    Float,
    /// Two words in the KG format of the SIMATIC S5: an exponent byte, then a 24-bit fraction, both in
    /// two's complement.
    SiemensFloat,
    /// Two words in which 7,680,000 is full scale; see [`Scaling`].
    Raw24,
    /// One word in which 30,000 is full scale; see [`Scaling`].
    Raw16,
}

impl Format {
    /// All of them, in the order of their codes.
    pub const ALL: [Self; 6] =
        [Self::Integer16, Self::Integer32, Self::Float, Self::SiemensFloat, Self::Raw24, Self::Raw16];

    /// Its name in a layout's text.
    pub const fn name(self) -> &'static str {
        ["i16", "i32", "f32", "s5", "raw24", "raw16"][self as usize]
    }

    /// The integer that stands for full scale; `None` unless the format is raw.
    pub const fn range(self) -> Option<i32> {
        match self {
            Self::Raw24 => Some(7_680_000),
            Self::Raw16 => Some(30_000),
            _ => None,
        }
    }

    pub(super) const fn has_decimals(self) -> bool {
        matches!(self, Self::Integer16 | Self::Integer32)
    }

    pub(super) const fn coding(self) -> Coding {
        match self {
            Self::Integer16 | Self::Raw16 => Coding::I16,
            Self::Integer32 | Self::Raw24 => Coding::I32,
            Self::Float => Coding::F32,
            Self::SiemensFloat => SIEMENS_FLOAT,
        }
    }
}

const FRACTION_BITS: i32 = 23;

const SIEMENS_FLOAT: Coding = Coding::new(
    "s5",
    4,
    |bytes| {
        let exponent = i32::from(bytes[0].cast_signed());
        libm::ldexp(BigEndian::read_i24(&bytes[1..]).into(), exponent - FRACTION_BITS)
    },
    |number, bytes| {
        if !number.is_finite() {
            return None;
        }
        // Round first: that can carry into the exponent.
        let (fraction, exponent) = libm::frexp(number);
        let (fraction, carry) = libm::frexp(libm::round(libm::ldexp(fraction, FRACTION_BITS)));
        let exponent = exponent + carry - FRACTION_BITS;
        let (fraction, exponent) = match exponent {
            _ if number == 0.0 || exponent < i8::MIN.into() => (0.0, i8::MIN),
            _ => (fraction, i8::try_from(exponent).ok()?),
        };
        bytes[0] = exponent.cast_unsigned();
        BigEndian::write_i24(&mut bytes[1..], libm::ldexp(fraction, FRACTION_BITS) as i32);
        Some(())
    },
);

macro_rules! signed_coding {
    ($name:literal, $order:ident, $width:literal) => {
        Coding::new(
            $name,
            $width,
            |bytes| $order::read_int(bytes, $width) as f64,
            |number, bytes| {
                let (integer, end) = (number as i64, 1 << (8 * $width - 1));
                (integer as f64 == number && (-end..end).contains(&integer))
                    .then(|| $order::write_int(bytes, integer, $width))
            },
        )
    };
}

pub(super) const I24: Coding = signed_coding!("i24", BigEndian, 3);
/// Manual 9.2.9 lists byte 0, the lowest, first.
pub(super) const I24_LOW_FIRST: Coding = signed_coding!("i24le", LittleEndian, 3);
pub(super) const I16_LOW_FIRST: Coding = signed_coding!("i16le", LittleEndian, 2);

/// The line from a raw integer to a physical value (manual 9.2.10):
/// `integer / range * full_scale - zero_offset`.
///
/// ```
/// use hbk_dp::ml77b::{Format, Scaling};
///
/// // A PLC's 10,000 is to show as 100 %.
/// let scaling = Scaling::showing(Format::Raw16, 10_000, 100.0, 0.0).unwrap();
/// assert_eq!(scaling.full_scale, 300.0);
/// assert_eq!(scaling.physical(Format::Raw16, 2_500), Some(25.0));
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Scaling {
    /// The physical value of the format's range, before the offset.
    pub full_scale: f64,
    /// What is taken off.
    pub zero_offset: f64,
}

impl Scaling {
    /// The scaling under which `integer` shows as `physical`; `None` if there is none or the format is
    /// not raw.
    pub fn showing(format: Format, integer: i32, physical: f64, zero_offset: f64) -> Option<Self> {
        let full_scale = (physical + zero_offset) * f64::from(format.range()?) / f64::from(integer);
        full_scale.is_normal().then_some(Self { full_scale, zero_offset })
    }

    /// The physical value of an integer; `None` if the format is not raw.
    pub fn physical(&self, format: Format, integer: i32) -> Option<f64> {
        Some(f64::from(integer) * self.full_scale / f64::from(format.range()?) - self.zero_offset)
    }

    /// The integer nearest to a physical value; `None` if it lies beyond the range or the format is not raw.
    pub fn integer(&self, format: Format, physical: f64) -> Option<i32> {
        let range = f64::from(format.range()?);
        let integer = libm::round((physical + self.zero_offset) * range / self.full_scale);
        (integer.abs() <= range).then_some(integer as i32)
    }
}
