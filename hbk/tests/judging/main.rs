//! Stored curves, the demonstration and the read-only check.

mod check;
mod demo;
mod evaluate;
