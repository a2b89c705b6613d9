//! PROFIBUS: process images
//!
//! Inputs go from the device to the master. `hbk image MODEL` lists the fields of a module list.

use core::fmt::Display;
use core::str::FromStr;

use hbk_dp::image::{Coding, Direction, Field, ImageLayout};
use hbk_dp::{ml77b, mp60dp, mp85adp};

use super::dictionary::index_and_sub;
use crate::boundary::*;

numbered! { Direction, "direction";
    /// The two images.
    HBK_INPUTS = 1 => Direction::Input;
    HBK_OUTPUTS = 2 => Direction::Output;
}

/// No image, and no parameters or configuration, has more bytes.
pub const HBK_IMAGE_MAX_SIZE: usize = 244;
const _: () = assert!(HBK_IMAGE_MAX_SIZE == hbk_dp::Payload::CAPACITY);

/// A choice of a device's cyclic data. Once it is ready, any number of threads may use it.
#[repr(C)]
pub struct hbk_layout {
    opaque: [u64; 160],
}

/// One number in an image, found once so that a scan need not look for its name.
#[repr(C)]
pub struct hbk_field {
    opaque: [u64; 40],
}

/// Where a field lies, and what it holds.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_field_info {
    pub size: u32,
    /// `HBK_INPUTS` or `HBK_OUTPUTS`.
    pub direction: u32,
    /// Its first byte in that image, and the number of its bytes.
    pub offset: u32,
    pub width: u32,
    /// Its module's number, or its slot in a rack.
    pub module: u32,
    /// The decimal places of a fixed-point number; -1 if it is taken as it is on the wire.
    pub decimals: i32,
    /// The object whose value it carries; 0 for none.
    pub index: u32,
    pub sub: u8,
    pub reserved: [u8; 3],
    /// Its coding, such as `i32`.
    pub coding: [c_char; 16],
    /// Such as `gross.x`.
    pub name: [c_char; 64],
}

growable!(hbk_field_info);

#[allow(clippy::large_enum_variant, reason = "there is no heap")]
pub enum Kind {
    Mp85aDp(mp85adp::Layout),
    Mp60Dp(mp60dp::Layout),
    Ml77b(ml77b::Layout),
}

pub struct Layout {
    kind: Kind,
    /// Chosen by the init function, so that firmware links the code of only those devices that it names.
    view: fn(&Kind) -> Option<&dyn ImageLayout>,
}

/// A field, and the size of the image that holds it.
pub struct Placed(Field, usize);

storage!(hbk_layout, Layout, b"Layo");
storage!(hbk_field, Placed, b"Fiel");

macro_rules! layout {
    ($kind:ident, $layout:expr) => {
        Ok(Layout {
            kind: Kind::$kind($layout),
            view: |kind| if let Kind::$kind(layout) = kind { Some(layout) } else { None },
        })
    };
}

impl In<hbk_layout> {
    fn view(&self) -> Result<&dyn ImageLayout> {
        self.state().and_then(|layout| (layout.view)(&layout.kind).ok_or(HBK_ERROR_INTERNAL))
    }

    pub fn mp85adp(&self) -> Result<&mp85adp::Layout> {
        match &self.state()?.kind {
            Kind::Mp85aDp(layout) => Ok(layout),
            _ => Err(invalid("the layout is not that of an MP85ADP")),
        }
    }
}

impl Placed {
    /// An image of another size comes from other modules, and its bytes mean something else.
    fn check(&self, size: usize) -> Result<&Field> {
        let Self(field, expected) = self;
        or_invalid(
            (size == *expected).then_some(field),
            format_args!("the image has {size} bytes, not {expected}"),
        )
    }
}

fn parse<L: Default + FromStr<Err: Display>>(modules: CText) -> Result<L> {
    match modules.get()? {
        "" => Ok(L::default()),
        modules => modules.parse().map_err(invalid),
    }
}

fn decimal_places(decimals: u8) -> Result<u8> {
    or_invalid((decimals <= 9).then_some(decimals), "there are at most 9 decimal places")
}

/// Readies the layout of an MP85ADP from the numbers of its modules, such as `1,2,11,30-36,220`; an empty
/// string gives the main inputs. Give the device's `decimals.x` and `decimals.y`, or 0 for the integers
/// as they are on the wire.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_layout_init_mp85adp(
    layout: Mut<hbk_layout>,
    modules: CText,
    x_decimals: u8,
    y_decimals: u8,
) -> hbk_status {
    layout.init(|| {
        let decimals = [decimal_places(x_decimals)?, decimal_places(y_decimals)?];
        layout!(Mp85aDp, parse::<mp85adp::Layout>(modules)?.with_decimals(decimals))
    })
}

/// Readies the layout of an MP60DP from a list such as `f32,gross,net,control` or `i32:2,gross`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_layout_init_mp60dp(layout: Mut<hbk_layout>, modules: CText) -> hbk_status {
    layout.init(|| layout!(Mp60Dp, parse(modules)?))
}

/// Readies the layout of an ML77B from a list such as `device,status/1ch:f32,gross,status`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_layout_init_ml77b(layout: Mut<hbk_layout>, modules: CText) -> hbk_status {
    layout.init(|| layout!(Ml77b, parse(modules)?))
}

/// The bytes of `HBK_INPUTS` or `HBK_OUTPUTS`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_layout_size(layout: In<hbk_layout>, direction: u32, size: Mut<usize>) -> hbk_status {
    size.answer(|| Ok(layout.view()?.image_len(Direction::from_c(direction)?)))
}

/// The user parameters for Set_Prm.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_layout_parameters(
    layout: In<hbk_layout>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| Buffer::for_bytes(data, capacity, length)?.put_bytes(&layout.view()?.parameters()))
}

/// The identifiers for Chk_Cfg.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_layout_configuration(
    layout: In<hbk_layout>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| Buffer::for_bytes(data, capacity, length)?.put_bytes(&layout.view()?.configuration()))
}

/// Readies the field with a name such as `gross.x` or `ch3.2.net`. It does not refer to the layout afterwards.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_field_init(
    field: Mut<hbk_field>,
    layout: In<hbk_layout>,
    direction: u32,
    name: CText,
) -> hbk_status {
    field.init(|| {
        let (layout, direction, name) = (layout.view()?, Direction::from_c(direction)?, name.get()?);
        let field = or_invalid(
            layout.field(direction, name),
            format_args!("the layout has no {direction} {name:?}"),
        )?;
        Ok(Placed(field, layout.image_len(direction)))
    })
}

/// Lists the fields of one image in the order of their offsets, from position 0 until `HBK_NONE`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_field_init_at(
    field: Mut<hbk_field>,
    layout: In<hbk_layout>,
    direction: u32,
    position: usize,
) -> hbk_status {
    field.init(|| {
        let (layout, direction) = (layout.view()?, Direction::from_c(direction)?);
        let (mut passed, mut found) = (0, None);
        layout.visit_fields(&mut |field| {
            if field.direction == direction {
                found = if passed == position { Some(field) } else { found.take() };
                passed += 1;
            }
        });
        Ok(Placed(found.ok_or(HBK_NONE)?, layout.image_len(direction)))
    })
}

/// Where a field lies, and what it holds.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_field_describe(field: In<hbk_field>, info: Mut<hbk_field_info>) -> hbk_status {
    info.answer_struct(|| {
        let field = &field.state()?.0;
        let (index, sub) = field.object.map(index_and_sub).unwrap_or_default();
        Ok(hbk_field_info {
            size: 0,
            direction: field.direction.to_c(),
            offset: field.offset as u32,
            width: field.coding.width() as u32,
            module: field.module.into(),
            decimals: field.decimals.map_or(-1, i32::from),
            index,
            sub,
            reserved: [0; _],
            coding: fixed_text(field.coding.name()),
            name: fixed_text(field.name()),
        })
    })
}

/// Reads a field, with its decimal places applied. The image must have exactly the layout's size.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_field_get(
    field: In<hbk_field>,
    image: In<u8>,
    size: usize,
    value: Mut<f64>,
) -> hbk_status {
    value.answer(|| field.state()?.check(size)?.value(image.slice(size)?).map_err(invalid))
}

/// Reads a field that is a word of flags, a code or a count.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_field_get_word(
    field: In<hbk_field>,
    image: In<u8>,
    size: usize,
    word: Mut<u32>,
) -> hbk_status {
    word.answer(|| {
        let field = field.state()?.check(size)?;
        let unsigned = [Coding::U8, Coding::U16, Coding::U32].contains(&field.coding);
        or_invalid(unsigned.then_some(()), format_args!("{} is no unsigned word", field.name()))?;
        Ok(field.decode(image.slice(size)?).map_err(invalid)? as u32)
    })
}

/// Puts a value into an image, rounded to the field's decimal places. One that does not fit is an error.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_field_set(
    field: In<hbk_field>,
    mut image: Mut<u8>,
    size: usize,
    value: f64,
) -> hbk_status {
    guard(|| field.state()?.check(size)?.set_value(value, image.bytes(size)?).map_err(invalid))
}
