//! Process images as lists of named fields, the same for every device.
//!
//! A device's own module gives typed access. This view is for tools, and for other languages.

use core::fmt::{self, Write};
use core::ops::Range;

use byteorder::{BigEndian, ByteOrder};
use hbk_od::{Address, Meaning};

use crate::Payload;

/// The way in which data goes, as the master sees it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Direction {
    /// From the device to the master.
    Input,
    /// From the master to the device.
    Output,
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Input => "input",
            Self::Output => "output",
        })
    }
}

/// A value cannot be read from an image or put into it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum FieldError {
    #[error("the image ends before the field does")]
    ShortImage,
    #[error("the value does not fit the type {0}")]
    DoesNotFit(&'static str),
}

/// How a number is laid out in bytes. An `f64` holds every such number exactly.
#[derive(Debug, Clone, Copy)]
pub struct Coding {
    name: &'static str,
    width: u8,
    decode: fn(&[u8]) -> f64,
    encode: fn(f64, &mut [u8]) -> Option<()>,
}

macro_rules! integer_codings {
    ($($name:ident = $type:ident;)+) => {$(
        #[doc = concat!("A big-endian `", stringify!($type), "`.")]
        pub const $name: Self = Self::new(
            stringify!($type),
            size_of::<$type>() as u8,
            // The cast restores the sign.
            |bytes| (BigEndian::read_uint(bytes, size_of::<$type>()) as $type).into(),
            |number, bytes| {
                let integer = number as $type;
                (f64::from(integer) == number).then(|| bytes.copy_from_slice(&integer.to_be_bytes()))
            },
        );
    )+};
}

impl Coding {
    integer_codings! {
        U8 = u8;
        U16 = u16;
        U32 = u32;
        I16 = i16;
        I32 = i32;
    }

    /// A big-endian IEEE 754 `f32`.
    pub const F32: Self = Self::new(
        "f32",
        4,
        |bytes| BigEndian::read_f32(bytes).into(),
        |number, bytes| (number as f32).is_finite().then(|| BigEndian::write_f32(bytes, number as f32)),
    );

    /// Both functions get exactly `width` bytes. `encode` gives `None`, and leaves the bytes alone,
    /// if the number does not fit.
    pub(crate) const fn new(
        name: &'static str,
        width: u8,
        decode: fn(&[u8]) -> f64,
        encode: fn(f64, &mut [u8]) -> Option<()>,
    ) -> Self {
        Self { name, width, decode, encode }
    }

    /// Its name, such as `i32`.
    pub const fn name(self) -> &'static str {
        self.name
    }

    /// Its size in bytes.
    pub const fn width(self) -> usize {
        self.width as usize
    }
}

impl PartialEq for Coding {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Coding {}

/// One number in a process image.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Field {
    name: heapless::String<48>,
    /// The image that holds it.
    pub direction: Direction,
    /// Its first byte in that image.
    pub offset: usize,
    /// Its layout.
    pub coding: Coding,
    /// The module number, or the place in a rack, that it belongs to; 0 for the device itself.
    pub module: u16,
    /// Its codes or flags.
    pub meaning: Meaning,
    /// The decimal places of a fixed-point number, where the layout tells them.
    pub decimals: Option<u8>,
    /// The dictionary object whose value it carries.
    pub object: Option<Address>,
}

impl Field {
    /// A plain number of the device itself; set the other members afterwards.
    pub(crate) fn new(name: impl fmt::Display, direction: Direction, offset: usize, coding: Coding) -> Self {
        let (text, meaning) = (heapless::String::new(), Meaning::Plain);
        let mut field =
            Self { name: text, direction, offset, coding, module: 0, meaning, decimals: None, object: None };
        field.rename(name);
        field
    }

    pub(crate) fn rename(&mut self, name: impl fmt::Display) {
        self.name.clear();
        let written = write!(self.name, "{name}");
        debug_assert!(written.is_ok(), "a field's name is too long");
    }

    /// Its name, such as `gross.x`, which no other field of the same image has.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its bytes within the image.
    pub const fn range(&self) -> Range<usize> {
        self.offset..self.offset.saturating_add(self.coding.width())
    }

    /// Its number as on the wire, without regard to [`decimals`](Self::decimals).
    pub fn decode(&self, image: &[u8]) -> Result<f64, FieldError> {
        image.get(self.range()).map(self.coding.decode).ok_or(FieldError::ShortImage)
    }

    /// Puts a number, as on the wire, into an image. It is neither rounded nor cut to fit an integer.
    pub fn encode(&self, number: f64, image: &mut [u8]) -> Result<(), FieldError> {
        let bytes = image.get_mut(self.range()).ok_or(FieldError::ShortImage)?;
        (self.coding.encode)(number, bytes).ok_or(FieldError::DoesNotFit(self.coding.name))
    }
}

/// A choice of cyclic data: what the images hold, and how a master asks the device for it.
///
/// Each device's layout also implements `FromStr`, for the module lists in URLs and on the command
/// line, and `Default`, which gives its main inputs and no outputs.
pub trait ImageLayout {
    /// Calls `visit` with each field. Within one direction they come in the order of their offsets.
    fn visit_fields(&self, visit: &mut dyn FnMut(Field));

    /// The user parameters for Set_Prm.
    fn parameters(&self) -> Payload;

    /// The identifiers for Chk_Cfg.
    fn configuration(&self) -> Payload;

    /// The length of one image in bytes.
    fn image_len(&self, direction: Direction) -> usize {
        let (inputs, outputs) = crate::wire::image_lengths(&self.configuration()).unwrap_or_default();
        match direction {
            Direction::Input => inputs,
            Direction::Output => outputs,
        }
    }

    /// The field with this name.
    fn field(&self, direction: Direction, name: &str) -> Option<Field> {
        let mut found = None;
        self.visit_fields(&mut |field| {
            if field.direction == direction && field.name() == name {
                found = Some(field);
            }
        });
        found
    }
}
