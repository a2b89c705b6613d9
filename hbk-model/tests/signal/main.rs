//! The shared parts of the signal chain, against arithmetic and the manuals' examples.

mod filter;
mod scaling;
mod switching;
