//! The `hbk` command.

fn main() {}
