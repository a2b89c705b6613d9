//! The Q-DAS ASCII transfer format. A row is the nth value of each characteristic of one part.

mod description;
mod key;
mod values;
mod write;

pub(super) use description::survey;
pub(super) use key::is_key_line;
pub(super) use values::Rows;
pub(super) use write::{is_workpiece, write_head, write_row};
