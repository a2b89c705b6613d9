//! DeviceNet.
