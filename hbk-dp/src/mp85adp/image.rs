//! Typed values in the bytes of one image.

use hbk_od::mp85a::{self as od, Channel, ChannelStatus, Mp85a};
use hbk_od::{Address, DataType, Object, Scalar, Symbol, Symbols, Value, fixed};

use super::module::Part;
use super::{Container, Layout};
use crate::image::{Direction, Field, ImageLayout};

macro_rules! status_word {
    ($($flag:ident = $bit:literal, $label:literal, $doc:literal;)+) => {
        bitflags::bitflags! {
            /// A channel's status in modules 1 and 2: the object `status`, and one bit more.
            #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
            pub struct StatusWord: u16 {
                $(#[doc = $doc] const $flag = 1 << $bit;)+
                const _ = !0;
            }
        }

        impl StatusWord {
            /// The run-time view of this type.
            pub const SYMBOLS: Symbols = Symbols::new(
                "StatusWord",
                "A channel's status on PROFIBUS.",
                &[$(Symbol::new(stringify!($flag), $label, $doc, 1 << $bit)),+],
            );
        }
    };
}

status_word! {
    MEASUREMENT_ERROR = 0, "measurement_error", "Transducer error, an overflow or a faulty factory calibration.";
    SCALING_ERROR = 2, "scaling_error", "The scaling cannot be used.";
    MEMORY_ERROR = 3, "memory_error", "The flash or the EEPROM is faulty.";
    LIMIT1 = 4, "limit1", "Limit switch 1 is on.";
    LIMIT2 = 5, "limit2", "Limit switch 2 is on.";
    LIMIT3 = 6, "limit3", "Limit switch 3 is on.";
    LIMIT4 = 7, "limit4", "Limit switch 4 is on.";
    VALUE_OK = 15, "value_ok", "None of the three errors is present.";
}

pub(super) const STATUS_ERRORS: ChannelStatus =
    ChannelStatus::MEASUREMENT_ERROR.union(ChannelStatus::SCALING_ERROR).union(ChannelStatus::MEMORY_ERROR);

impl From<ChannelStatus> for StatusWord {
    fn from(status: ChannelStatus) -> Self {
        let mut word = Self::from_bits_retain(status.bits().into());
        word.set(Self::VALUE_OK, !status.intersects(STATUS_ERRORS));
        word
    }
}

/// A value cannot be read from an image or put into it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum ImageError {
    #[error("these modules have {expected} bytes of {direction}s, not {found}")]
    Length { direction: Direction, expected: usize, found: usize },
    #[error("no {0} module of the list carries {1}")]
    NotCarried(Direction, Address),
    #[error("the container needs modules 8 and 234 in the list")]
    NoContainer,
    #[error("{0} is an integer on the wire, and the layout has not been told the decimal places")]
    DecimalsUnknown(Address),
    #[error("the value does not fit {0}")]
    DoesNotFit(Address),
}

/// The inputs or the outputs of a [`Layout`], in any buffer. With a buffer that can be changed, it
/// encodes too.
#[derive(Debug, Clone)]
pub struct Image<'l, B> {
    layout: &'l Layout,
    direction: Direction,
    bytes: B,
}

impl<'l, B: AsRef<[u8]>> Image<'l, B> {
    pub(super) fn new(layout: &'l Layout, direction: Direction, bytes: B) -> Result<Self, ImageError> {
        match (layout.image_len(direction), bytes.as_ref().len()) {
            (expected, found) if expected != found => Err(ImageError::Length { direction, expected, found }),
            _ => Ok(Self { layout, direction, bytes }),
        }
    }

    /// Its bytes.
    pub fn bytes(&self) -> &[u8] {
        self.bytes.as_ref()
    }

    /// The objects that it carries, as manual 14.4 names them.
    pub fn objects(&self) -> impl Iterator<Item = Address> + use<'l, B> {
        self.layout.parts(self.direction).filter_map(|(_, part, _)| part.object())
    }

    /// An object's value. A float needs [`Layout::with_decimals`].
    pub fn get<T: Scalar, A>(&self, object: Object<Mp85a, T, A>) -> Result<T, ImageError> {
        T::from_value(self.value(object.address(), T::DATA_TYPE)?)
            .ok_or(ImageError::DoesNotFit(object.address()))
    }

    /// A measured value as the integer that it is on the wire.
    pub fn get_fixed<A>(&self, object: Object<Mp85a, f32, A>) -> Result<i32, ImageError> {
        Ok(self.number(object.address())?.1 as i32)
    }

    /// A channel's whole status word.
    pub fn status(&self, channel: Channel) -> Result<StatusWord, ImageError> {
        Ok(StatusWord::from_bits_retain(self.number(od::status(channel).address())?.1 as u16))
    }

    /// As [`get`](Self::get), for an object that is known only at run time.
    pub fn value(&self, address: Address, data_type: DataType) -> Result<Value<'static>, ImageError> {
        let integer = match (self.number(address)?, data_type) {
            ((Part::Fixed(_, channel, _), raw), DataType::F32) => {
                return Ok(Value::F32(fixed::to_float(raw as i32, self.decimals(address, channel)?) as f32));
            }
            ((Part::Status(_), word), DataType::U8) => word & 0xFF,
            ((_, integer), _) => integer,
        };
        Value::from_integer(data_type, integer).ok_or(ImageError::DoesNotFit(address))
    }

    /// The container: the answer in the inputs, or the query in the outputs.
    pub fn container(&self) -> Result<Container, ImageError> {
        let bytes = self.bytes().get(self.container_offset()?..).and_then(<[u8]>::first_chunk);
        bytes.copied().map(Container).ok_or(ImageError::NoContainer)
    }

    fn container_offset(&self) -> Result<usize, ImageError> {
        let found = self.layout.parts(self.direction).find(|(_, part, _)| *part == Part::Container);
        found.map(|(.., offset)| offset).ok_or(ImageError::NoContainer)
    }

    fn find(&self, address: Address) -> Result<(Part, Field), ImageError> {
        let found = self.layout.parts(self.direction).find(|(_, part, _)| part.carries(address));
        let (_, part, offset) = found.ok_or(ImageError::NotCarried(self.direction, address))?;
        Ok((part, Field::new("", self.direction, offset, part.coding())))
    }

    fn number(&self, address: Address) -> Result<(Part, i64), ImageError> {
        let (part, field) = self.find(address)?;
        Ok((part, field.decode(self.bytes()).map_err(|_| ImageError::DoesNotFit(address))? as i64))
    }

    fn decimals(&self, address: Address, channel: Channel) -> Result<u8, ImageError> {
        let [x, y] = self.layout.decimals.ok_or(ImageError::DecimalsUnknown(address))?;
        Ok(if channel == Channel::X { x } else { y })
    }
}

impl<B: AsRef<[u8]> + AsMut<[u8]>> Image<'_, B> {
    /// Puts an object's value in. A float is rounded to the decimal places. If it is too large, an
    /// output refuses it, and an input holds it at the end of the range as the device does.
    pub fn set<T: Scalar, A>(&mut self, object: Object<Mp85a, T, A>, value: T) -> Result<(), ImageError> {
        self.set_value(object.address(), value.into_value())
    }

    /// As [`set`](Self::set), for an object that is known only at run time.
    pub fn set_value(&mut self, address: Address, value: Value<'_>) -> Result<(), ImageError> {
        let (part, field) = self.find(address)?;
        let integer = match (part, value) {
            (Part::Fixed(_, channel, _), Value::F32(float)) => {
                let decimals = self.decimals(address, channel)?;
                match self.direction {
                    Direction::Input => Some(fixed::saturating_from_float(float.into(), decimals)),
                    Direction::Output => fixed::from_float(float.into(), decimals),
                }
                .map(i64::from)
            }
            (Part::Status(_), Value::U8(bits)) => {
                Some(StatusWord::from(ChannelStatus::from_bits_retain(bits)).bits().into())
            }
            _ => value.as_integer(),
        };
        integer
            .and_then(|integer| field.encode(integer as f64, self.bytes.as_mut()).ok())
            .ok_or(ImageError::DoesNotFit(address))
    }

    /// Puts the container in.
    pub fn set_container(&mut self, container: Container) -> Result<(), ImageError> {
        let offset = self.container_offset()?;
        let bytes = self.bytes.as_mut().get_mut(offset..).and_then(<[u8]>::first_chunk_mut);
        *bytes.ok_or(ImageError::NoContainer)? = container.0;
        Ok(())
    }
}
