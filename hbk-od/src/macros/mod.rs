//! The macros in which the dictionaries are written.

mod objects;
mod parameter;
mod symbols;

pub(crate) use objects::{access, address, dictionary, objects};
pub(crate) use parameter::parameter;
pub(crate) use symbols::{codes, flags, scalar_with_meaning};
