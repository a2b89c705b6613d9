//! Typed object dictionaries of HBK measuring devices.
//!
//! An object is declared once, in its family's module. That gives a typed [`Object`], which the
//! compiler checks, and a run-time [`Entry`], which tools find by name or address.
//!
//! ```
//! use hbk_od::mp85a::{self, Channel};
//! use hbk_od::{Address, DataType};
//!
//! assert_eq!(mp85a::gross(Channel::Y).address(), Address::index(0x3000, 2));
//!
//! let entry = mp85a::DICTIONARY.find("gross.y").unwrap();
//! assert_eq!(entry.data_type(), DataType::F32);
//! ```
//!
//! Buses and devices meet at two traits: [`ObjectClient`] asks for objects and [`ObjectServer`]
//! serves them. Nothing here allocates, and no input makes it panic.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]

mod address;
mod client;
#[cfg(doctest)]
mod compile_fail;
mod declaration;
mod dictionary;
mod entry;
mod macros;
mod meaning;
mod model;
mod object;
mod refusal;
#[cfg(feature = "serde")]
mod serde_text;
mod server;
mod text;
mod time;
mod validate;
mod value;

pub mod digiclip;
pub mod fixed;
pub mod ml77b;
pub mod mp60;
pub mod mp85a;

pub use address::{Address, ParseAddressError};
pub use client::{Direct, Failure, ObjectClient, ObjectError, TypedClient};
pub use declaration::{Range, Record, RecordSlot, Role};
pub use dictionary::Dictionary;
pub use entry::{Entry, Name};
pub use meaning::{Meaning, SetFlag, Symbol, Symbols};
pub use model::{Bus, Model, ParseModelError};
pub use object::{
    Access, Family, Object, ObjectType, ReadOnly, ReadWrite, Readable, Scalar, Writable, WriteOnly,
};
pub use refusal::{Refusal, WireCode};
pub use server::{Description, MAX_TEXT_LEN, ObjectServer};
pub use text::Text;
pub use time::Instant;
pub use validate::InvalidValue;
pub use value::{DataType, Value};
