//! The MP60DP's telegrams, in both directions (manual chapter 10).
//!
//! A [`Layout`] chooses the cyclic data. It gives the parameter and configuration telegrams, is read
//! back from them, and codes both images. No bytes make it panic.
//!
//! ```
//! use hbk_dp::image::ImageLayout;
//! use hbk_dp::mp60dp::Layout;
//!
//! let layout: Layout = "i16:3,gross,status1,control:tare".parse()?;
//! assert_eq!(*layout.parameters(), [0x00, 0xFF, 0xFF, 0x00, 0x00, 0x02]);
//! assert_eq!(*layout.configuration(), [0xC2, 0xC0, 0xC1, 0x21, 0x01]);
//!
//! let inputs = layout.decode_inputs(&[0x07, 0xD0, 0x80, 0x00])?;
//! assert_eq!(inputs.gross, Some(2.0));
//! assert!(inputs.status1.is_some_and(|word| word.status().is_valid()));
//! # Ok::<(), hbk_dp::mp60dp::Error>(())
//! ```

mod catalog;
mod data;
mod diagnosis;
mod layout;
mod text;

pub use catalog::{CATALOG, IDENT};
pub use data::{Inputs, Outputs};
pub use diagnosis::Diagnosis;
pub use layout::{Content, Format, Layout, Parameters};

/// Why a layout, telegram or image of an MP60DP cannot be used.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's message is its documentation")]
pub enum Error {
    #[error("{0}")]
    Telegram(#[from] crate::Rejected),
    #[error("the image has {actual} bytes, but the layout has {expected}")]
    Length { actual: usize, expected: usize },
    #[error("{0}: {1}")]
    Field(&'static str, crate::image::FieldError),
    #[error("{0} is in the layout but has no value")]
    Missing(&'static str),
    #[error("{0} has a value but is not in the layout")]
    NotInLayout(&'static str),
    #[error(
        "{0:?} is not understood; list a format (i16:DECIMALS, i32:DECIMALS or f32), then any of gross, net, \
         maximum, minimum, peak_to_peak, status1, status2, control, level1 to level4 and no_diagnosis"
    )]
    Word(heapless::String<24>),
    #[error("the list names no data")]
    Empty,
}
