//! Lines that carry the bytes: serial ports, pseudo-terminals, and one in virtual time for tests.

#[cfg(feature = "serial")]
mod serial;
mod virtual_line;

#[cfg(feature = "serial")]
pub use serial::SerialLine;
pub use virtual_line::{Injection, VirtualLine};
