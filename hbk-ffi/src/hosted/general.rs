//! Errors and owned data

use crate::boundary::*;
use crate::portable::status::hbk_refusal;

/// Text or bytes that the library has made, of a length that cannot be asked for in advance.
pub struct hbk_data(Vec<u8>);

impl hbk_data {
    pub fn new(content: impl Into<Vec<u8>>) -> Self {
        let mut bytes = content.into();
        bytes.push(0);
        Self(bytes)
    }
}

impl Mut<*mut hbk_data> {
    /// For a report that the caller may decline with NULL.
    pub fn offer(&self, content: impl Into<Vec<u8>>) {
        if !self.is_null() {
            self.set(Box::into_raw(Box::new(hbk_data::new(content))));
        }
    }
}

/// The message of this thread's last error, in UTF-8: the object or file, and the cause. It is empty
/// before the first error, and stays as it is until the thread's next.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_last_error() -> *const c_char {
    LAST.with_borrow(|last| last.message.as_ptr())
}

/// The device's reason, if this thread's last error was `HBK_ERROR_REFUSED`; zeros otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_last_refusal() -> hbk_refusal {
    LAST.with_borrow(|last| last.refusal)
}

/// The content, followed by a zero. It lasts until `hbk_data_free`. NULL gives an empty string.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_data_content(data: In<hbk_data>) -> *const c_char {
    data.optional().map_or(c"".as_ptr(), |data| data.0.as_ptr().cast())
}

/// The bytes of the content, without that zero.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_data_length(data: In<hbk_data>) -> usize {
    data.optional().map_or(0, |data| data.0.len() - 1)
}

/// Frees the data.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_data_free(data: Mut<hbk_data>) {
    data.destroy();
}
