//! The MP85A model against its manual.

mod access;
mod bench;
mod digital;
mod effects;
mod files;
mod process;
mod properties;
mod sets;
mod signal;
mod statistics;
mod storage;
