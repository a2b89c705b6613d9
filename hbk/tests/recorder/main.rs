//! The recorder as a library. The command's tests kill it.

mod buses;
mod disk;
mod faults;
mod line;
mod numbers;
mod usage;
