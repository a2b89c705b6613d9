//! Process files, setups and device descriptions of HBK measuring devices.

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]
