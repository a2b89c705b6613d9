//! The caller's buffers for text and bytes.

use core::fmt::{self, Display, Write};
use core::{ptr, slice};

use super::{HBK_ERROR_TOO_SMALL, Mut, Result, c_char, fail};

/// A checked buffer, and the place for the size that is needed.
pub struct Buffer {
    start: *mut u8,
    capacity: usize,
    needed: Mut<usize>,
}

impl Buffer {
    /// For text. It ends in a zero, so `needed` may be NULL.
    pub fn for_text(start: Mut<c_char>, capacity: usize, needed: Mut<usize>) -> Result<Self> {
        Ok(Self { start: start.array(capacity)?.cast(), capacity, needed })
    }

    pub fn for_bytes(start: Mut<u8>, capacity: usize, length: Mut<usize>) -> Result<Self> {
        length.address()?;
        Ok(Self { start: start.array(capacity)?, capacity, needed: length })
    }

    /// Call it before taking what cannot be asked for again.
    pub fn require(&self, size: usize) -> Result {
        if size <= self.capacity {
            return Ok(());
        }
        self.needed.set(size);
        Err(fail(HBK_ERROR_TOO_SMALL, format_args!("the buffer has {} bytes of {size}", self.capacity)))
    }

    fn claim(&mut self, size: usize) -> Result<&mut [u8]> {
        self.require(size)?;
        self.needed.set(size);
        if size == 0 {
            return Ok(&mut []);
        }
        // SAFETY: `size` is within the capacity that the caller promised; the zeros initialise it.
        unsafe {
            ptr::write_bytes(self.start, 0, size);
            Ok(slice::from_raw_parts_mut(self.start, size))
        }
    }

    pub fn put_bytes(mut self, bytes: &[u8]) -> Result {
        self.claim(bytes.len()).map(|room| room.copy_from_slice(bytes))
    }

    pub fn put_text(mut self, text: impl Display) -> Result {
        let length = print(&mut [], &text);
        print(self.claim(length + 1)?, &text);
        Ok(())
    }
}

/// Text for an array in a struct. It is cut between characters if it does not fit.
pub fn fixed_text<const N: usize>(text: impl Display) -> [c_char; N] {
    let mut bytes = [0; N];
    print(&mut bytes[..N - 1], &text);
    bytes.map(|byte| byte as c_char)
}

/// Writes the characters that fit, and returns the length of them all.
fn print(room: &mut [u8], text: &dyn Display) -> usize {
    struct Printer<'a>(&'a mut [u8], usize);
    impl Write for Printer<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            for character in text.chars() {
                let end = self.1 + character.len_utf8();
                if let Some(place) = self.0.get_mut(self.1..end) {
                    character.encode_utf8(place);
                }
                self.1 = end;
            }
            Ok(())
        }
    }
    let mut printer = Printer(room, 0);
    // The printer itself never fails.
    let _ = write!(printer, "{text}");
    printer.1
}
