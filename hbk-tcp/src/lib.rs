//! The Ethernet protocol of the HBK MP85A, both ends.

#![no_std]
#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]
