//! The process images of any of the three devices, by the names of their fields.

use std::fmt::Display;
use std::str::FromStr;

use hbk_dp::catalog::Catalog;
use hbk_dp::image::{Direction, Field, ImageLayout};
use hbk_dp::{SlaveSetup, ml77b, mp60dp, mp85adp};
use hbk_od::Model;

use super::FieldValue;
use super::value::encode;
use crate::{Error, Input, Result};

/// One device's own description of its cyclic data, with typed access.
#[derive(Debug, Clone)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "a connection has one, and a box would show in every match")]
pub enum Layout {
    /// An MP85ADP or MP85ADP-S.
    Mp85aDp(mp85adp::Layout),
    /// An MP60DP.
    Mp60Dp(mp60dp::Layout),
    /// An ML77B.
    Ml77b(ml77b::Layout),
}

impl Layout {
    fn common(&self) -> &dyn ImageLayout {
        match self {
            Self::Mp85aDp(layout) => layout,
            Self::Mp60Dp(layout) => layout,
            Self::Ml77b(layout) => layout,
        }
    }

    fn catalog(&self) -> &'static Catalog {
        match self {
            Self::Mp85aDp(_) => &mp85adp::CATALOG,
            Self::Mp60Dp(_) => &mp60dp::CATALOG,
            Self::Ml77b(_) => &ml77b::CATALOG,
        }
    }
}

/// Where each value lies in a device's inputs and outputs. It needs no connection.
///
/// ```
/// use hbk::Model;
/// use hbk::profibus::{Direction, ProcessImage};
///
/// let image = ProcessImage::new(Model::Mp85aDp, "2,11,220")?.with_decimals(3, 2)?;
/// let values = image.decode(Direction::Input, &[0x00, 0x00, 0x04, 0xE2, 0x80, 0x00, 0x00, 0x22])?;
/// assert_eq!((values[0].name(), values[0].value()), ("gross.y", 12.5));
///
/// let mut outputs = vec![0; image.size(Direction::Output)];
/// image.encode(Direction::Output, &[("control_word", "start".into())], &mut outputs)?;
/// assert_eq!(outputs, [0x00, 0x20, 0x00, 0x00]);
/// # Ok::<(), hbk::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct ProcessImage {
    layout: Layout,
    fields: Vec<Field>,
}

impl From<Layout> for ProcessImage {
    fn from(layout: Layout) -> Self {
        let mut fields = Vec::new();
        layout.common().visit_fields(&mut |field| fields.push(field));
        fields.sort_by_key(|field| (field.direction == Direction::Output, field.offset));
        Self { layout, fields }
    }
}

impl ProcessImage {
    /// From a module list, such as `1,2,11,220` for an MP85ADP, `f32,gross,net,control` for an MP60DP
    /// or `device,status/1ch:f32,gross` for an ML77B. An empty text gives the main inputs.
    pub fn new(model: Model, modules: &str) -> Result<Self> {
        fn parse<L: Default + FromStr<Err: Display>>(text: &str) -> Result<L> {
            if text.is_empty() { Ok(L::default()) } else { text.parse().map_err(Error::invalid) }
        }
        catalog(model)?;
        Ok(Self::from(match model {
            Model::Mp60Dp => Layout::Mp60Dp(parse(modules)?),
            Model::Ml77b => Layout::Ml77b(parse(modules)?),
            _ => Layout::Mp85aDp(parse(modules)?),
        }))
    }

    /// Tells it the device's decimal places, so that integers on the wire are scaled to their unit.
    /// An MP60DP takes `x`. An ML77B's are part of its module list.
    pub fn with_decimals(self, x: u8, y: u8) -> Result<Self> {
        Ok(Self::from(match self.layout {
            _ if x.max(y) > 9 => return Err(Error::invalid("there are at most 9 decimal places")),
            Layout::Mp85aDp(layout) => Layout::Mp85aDp(layout.with_decimals([x, y])),
            Layout::Mp60Dp(mut layout) => {
                layout.decimals = Some(x);
                Layout::Mp60Dp(layout)
            }
            Layout::Ml77b(_) => {
                return Err(Error::invalid("the ML77B's decimal places belong in its module list"));
            }
        }))
    }

    /// As [`with_decimals`](Self::with_decimals), from the text `X,Y`, or `X` for both.
    pub fn with_decimals_text(self, text: &str) -> Result<Self> {
        let (x, y) = text.split_once(',').unwrap_or((text, text));
        match (x.trim().parse(), y.trim().parse()) {
            (Ok(x), Ok(y)) => self.with_decimals(x, y),
            _ => Err(Error::invalid(format_args!("expected decimal places as X or X,Y, not {text:?}"))),
        }
    }

    /// The device's own description.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The ident number, parameters and identifiers that ask the reference model for this data.
    pub fn setup(&self) -> SlaveSetup {
        SlaveSetup::for_layout(self.layout.catalog().ident, self.layout.common())
    }

    /// The length of one image in bytes.
    pub fn size(&self, direction: Direction) -> usize {
        self.layout.common().image_len(direction)
    }

    /// The fields of one image, in the order of their offsets.
    pub fn fields(&self, direction: Direction) -> impl Iterator<Item = &Field> + Clone {
        self.fields.iter().filter(move |field| field.direction == direction)
    }

    /// The field with this name. The error lists those that there are.
    pub fn field(&self, direction: Direction, name: &str) -> Result<&Field> {
        self.fields(direction).find(|field| field.name() == name).ok_or_else(|| {
            let names: Vec<_> = self.fields(direction).map(Field::name).collect();
            let known = if names.is_empty() { "none".into() } else { names.join(", ") };
            Error::invalid(format_args!("the module list has no {direction} named {name:?}; it has {known}"))
        })
    }

    /// Every value of an image, which must have exactly the right length.
    pub fn decode(&self, direction: Direction, bytes: &[u8]) -> Result<Vec<FieldValue>> {
        self.check_size(direction, bytes)?;
        self.fields(direction).map(|field| FieldValue::decode(field, bytes)).collect()
    }

    /// Puts values into an image by name: numbers, or text as [`Device::write`](crate::Device::write)
    /// takes it. After an error the image is as it was.
    pub fn encode(&self, direction: Direction, values: &[(&str, Input<'_>)], bytes: &mut [u8]) -> Result<()> {
        self.check_size(direction, bytes)?;
        let mut changed = bytes.to_vec();
        for &(name, value) in values {
            encode(self.field(direction, name)?, value, &mut changed).map_err(|error| error.context(name))?;
        }
        bytes.copy_from_slice(&changed);
        Ok(())
    }

    pub(crate) fn check_size(&self, direction: Direction, bytes: &[u8]) -> Result<()> {
        match (self.size(direction), bytes.len()) {
            (expected, found) if expected == found => Ok(()),
            (expected, found) => Err(Error::invalid(format_args!(
                "these modules have {expected} bytes of {direction}s, not {found}"
            ))),
        }
    }
}

fn catalog(model: Model) -> Result<&'static Catalog> {
    hbk_files::gsd::catalog(model).map_err(Error::invalid)
}

/// The modules of a model's GSD file: number, name, and the bytes of inputs and of outputs.
pub fn list_modules(model: Model) -> Result<Vec<(u16, String, usize, usize)>> {
    let mut modules = Vec::new();
    (catalog(model)?.modules)(&mut |module| {
        let (inputs, outputs) = hbk_dp::wire::image_lengths(module.identifiers).unwrap_or_default();
        modules.push((module.number, module.name.to_string(), inputs, outputs));
    });
    Ok(modules)
}

/// Reads a hex dump as PLC tools show it: bytes or longer groups, with or without `0x` or `16#`, and
/// with spaces, commas, colons or dashes between them.
pub fn parse_hex(dump: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for group in
        dump.split(|c: char| c.is_whitespace() || ",;:-".contains(c)).filter(|group| !group.is_empty())
    {
        let lower = group.to_ascii_lowercase().replace('_', "");
        let prefixes = ["0x", "16#", "b#16#", "w#16#", "dw#16#"];
        let digits = prefixes.iter().find_map(|prefix| lower.strip_prefix(prefix)).unwrap_or(&lower);
        let nibbles: Option<Vec<u8>> = digits.chars().map(|digit| Some(digit.to_digit(16)? as u8)).collect();
        match nibbles.as_deref().map(<[u8]>::as_chunks) {
            Some((pairs @ [_, ..], [])) => bytes.extend(pairs.iter().map(|[high, low]| high << 4 | low)),
            _ => {
                return Err(Error::invalid(format_args!(
                    "{group:?} is not hex with two digits for each byte"
                )));
            }
        }
    }
    Ok(bytes)
}
