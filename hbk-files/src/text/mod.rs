//! Text as people save it, and text that has to stay text. Every reader and writer goes through here.

mod cells;
mod guard;
mod lines;
mod number;

pub(crate) use cells::{DELIMITERS, is_blank, join, split, split_closed};
pub use guard::{escape_markup, printable, safe_file_name};
pub(crate) use guard::{excerpt, from_cell, one_line, to_cell};
pub(crate) use lines::{Line, Lines, write_ansi_line};
pub(crate) use number::{Numbers, is_number, plain_f32, whole_number};
