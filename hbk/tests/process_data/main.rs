//! Setups and reports against the device models.

mod cards;
mod formats;
mod reports;
mod setups;
