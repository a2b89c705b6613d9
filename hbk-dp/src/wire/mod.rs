//! The bytes on the line. Nothing here keeps protocol state, and no input makes it panic.

mod identifier;

pub use identifier::{Area, Identifier, IdentifierError, Identifiers, image_lengths};
