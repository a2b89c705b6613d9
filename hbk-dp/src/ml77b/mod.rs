//! The ML77B's telegrams, in both directions (manual chapters 9 to 11).
//!
//! A [`Layout`] lists the rack's slots from the left, each with a [`Module`] and the data wanted from
//! it. It gives the parameter and configuration telegrams, is read back from them, and finds each
//! [`Point`] in the images. No bytes make it panic.
//!
//! ```
//! use hbk_dp::ml77b::{Item, Layout, Point};
//!
//! let layout: Layout = "1ch:i16:3,gross,status/empty/8ch:f32,2.net".parse()?;
//! let inputs = [0x07, 0xD0, 0x00, 0x01, 0x41, 0x48, 0x00, 0x00];
//!
//! assert_eq!(layout.read(Point::new(1, 1, Item::Gross), &inputs)?, 2.0);
//! assert!(layout.channel_status(1, 1, &inputs)?.is_valid());
//! assert_eq!(layout.read(Point::new(3, 2, Item::Net), &inputs)?, 12.5);
//! # Ok::<(), hbk_dp::ml77b::Error>(())
//! ```

mod catalog;
mod diagnosis;
mod format;
mod handshake;
mod layout;
mod module;
mod point;
mod telegrams;
mod text;
mod time_stamp;

pub use catalog::{CATALOG, IDENT};
pub use diagnosis::Diagnosis;
pub use format::{Format, Scaling};
pub use handshake::{Handshake, Progress};
pub use layout::{DeviceWords, Layout};
pub use module::{Kind, Module};
pub use point::{Item, Point};
pub use telegrams::Parameters;
pub use time_stamp::TimeStamp;

/// The slots of a rack.
pub const SLOTS: usize = 16;

/// Why a layout or an image of an ML77B cannot be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum Error {
    #[error("{0}")]
    Invalid(#[from] crate::Rejected),
    #[error("a module of kind {kind} has no {item} on subchannel {subchannel}")]
    NoSuchItem { kind: Kind, subchannel: u8, item: Item },
    #[error("{0} is not in the layout")]
    NotInLayout(Point),
    #[error("the image has {actual} bytes, but the layout has {expected}")]
    Length { actual: usize, expected: usize },
    #[error("{0}: {1}")]
    Field(Point, crate::image::FieldError),
    #[error("{0:?} is not understood; expected {1}")]
    Word(heapless::String<24>, &'static str),
}
