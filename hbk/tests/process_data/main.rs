//! Setups and reports against the device models.

mod cards;
mod reports;
mod setups;
