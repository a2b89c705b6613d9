//! Talk to HBK measuring devices over Ethernet, CANopen, DeviceNet and PROFIBUS, or simulate them.

#![cfg_attr(not(test), warn(clippy::unwrap_used, clippy::expect_used, clippy::panic))]
