//! The pointers that C passes. Rust code cannot make one, so each carries the caller's promise in
//! `docs/c.md`: it is NULL or valid for the call, and nothing that is written overlaps anything else.

use core::ffi::CStr;
use core::{fmt, ptr, slice};

use super::{HBK_ERROR_NULL, Result, c_char, c_void, fail, guard, hbk_status, invalid, or_invalid};

/// `const T *`.
#[repr(transparent)]
pub struct In<T>(*const T);

/// `T *`. What it points at may be uninitialised.
#[repr(transparent)]
pub struct Mut<T>(*mut T);

/// `const char *`, up to a zero.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct CText(*const c_char);

/// A struct that can gain fields at its end.
///
/// # Safety
///
/// It starts with `size: u32`, has no padding, and all zeros are a valid value of it.
pub unsafe trait Growable: Copy {
    /// Its size in the first release. Set this when it first grows.
    const FIRST_SIZE: usize = size_of::<Self>();

    fn zeroed() -> Self {
        // SAFETY: The trait asks that zeros be valid.
        unsafe { core::mem::zeroed() }
    }
}

macro_rules! growable {
    ($($type:ty),+) => {$(
        const _: () = assert!(core::mem::offset_of!($type, size) == 0);
        // SAFETY: The size is first. The C tests compile the header with -Wpadded, and a C struct
        // holds only numbers and pointers that may be NULL.
        unsafe impl $crate::boundary::Growable for $type {}
    )+};
}
pub(crate) use growable;

/// Far beyond any struct, so that an uninitialised size is refused and not followed.
const LARGEST_STRUCT: usize = 4096;

/// A type as C calls it.
fn name_of<T>() -> impl fmt::Display {
    struct Name(&'static str);
    impl fmt::Display for Name {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let name = self.0.rsplit("::").next().unwrap_or_default();
            f.write_str(if name.starts_with("hbk_") { name } else { "a value or buffer" })
        }
    }
    Name(core::any::type_name::<T>())
}

fn not_null<T>(pointer: *const T) -> Result {
    match pointer.is_null() {
        true => Err(fail(HBK_ERROR_NULL, format_args!("the pointer to {} is NULL", name_of::<T>()))),
        false => Ok(()),
    }
}

fn check_length<T>(pointer: *const T, count: usize) -> Result {
    if count.saturating_mul(size_of::<T>()) > isize::MAX as usize {
        return Err(invalid(format_args!("no array has {count} elements")));
    }
    if count == 0 { Ok(()) } else { not_null(pointer) }
}

fn stated_size<T: Growable>(pointer: *const T) -> Result<usize> {
    not_null(pointer)?;
    // SAFETY: Every release of the struct starts with its size, which the caller sets.
    let size = unsafe { pointer.cast::<u32>().read() } as usize;
    or_invalid(
        Some(size).filter(|size| (T::FIRST_SIZE..=LARGEST_STRUCT).contains(size)),
        format_args!("{size} is not the size of {}; start it with HBK_INIT", name_of::<T>()),
    )
}

impl<T> In<T> {
    pub fn address(&self) -> Result<*const T> {
        not_null(self.0).map(|()| self.0)
    }

    pub fn get(&self) -> Result<&T> {
        // SAFETY: The caller's promise.
        self.address().map(|address| unsafe { &*address })
    }

    #[cfg(feature = "hosted")]
    pub fn optional(&self) -> Option<&T> {
        // SAFETY: The caller's promise.
        unsafe { self.0.as_ref() }
    }

    /// As `read_struct`, for options whose zeros are the defaults. NULL stands for those.
    #[cfg(feature = "hosted")]
    pub fn read_options(&self) -> Result<T>
    where
        T: Growable,
    {
        if self.0.is_null() { Ok(T::zeroed()) } else { self.read_struct() }
    }

    #[cfg(feature = "hosted")]
    pub fn is_null(&self) -> bool {
        self.0.is_null()
    }

    /// NULL is an empty array.
    pub fn slice(&self, count: usize) -> Result<&[T]> {
        check_length(self.0, count)?;
        // SAFETY: The caller's promise covers `count` elements.
        Ok(if count == 0 { &[] } else { unsafe { slice::from_raw_parts(self.0, count) } })
    }

    /// Fields that an older caller lacks are zero. Those that a newer one has set are an error.
    pub fn read_struct(&self) -> Result<T>
    where
        T: Growable,
    {
        let size = stated_size(self.0)?;
        // SAFETY: The caller's promise covers the size that it states.
        let bytes = unsafe { slice::from_raw_parts(self.0.cast::<u8>(), size) };
        let (known, newer) = bytes.split_at(size.min(size_of::<T>()));
        if newer.iter().any(|&byte| byte != 0) {
            return Err(invalid(format_args!("{} has fields that this library lacks", name_of::<T>())));
        }
        let mut value = T::zeroed();
        // SAFETY: `known` fits, and is the start of such a struct.
        unsafe { ptr::copy_nonoverlapping(known.as_ptr(), (&raw mut value).cast(), known.len()) };
        Ok(value)
    }
}

impl<T> Mut<T> {
    pub fn address(&self) -> Result<*mut T> {
        not_null(self.0).map(|()| self.0)
    }

    #[cfg(feature = "hosted")]
    pub fn is_null(&self) -> bool {
        self.0.is_null()
    }

    /// The address of `count` elements; it may be NULL if there are none.
    pub fn array(&self, count: usize) -> Result<*mut T> {
        check_length(self.0, count).map(|()| self.0)
    }

    /// Writes an output that the caller may leave out.
    pub fn set(&self, value: T) {
        if !self.0.is_null() {
            // SAFETY: The caller's promise.
            unsafe { self.0.write(value) }
        }
    }

    /// Fills an array that the caller has made as long as `values`.
    pub fn set_all(&self, values: &[T]) -> Result
    where
        T: Copy,
    {
        let start = self.array(values.len())?;
        if !values.is_empty() {
            // SAFETY: The caller's promise covers that many elements.
            unsafe { ptr::copy_nonoverlapping(values.as_ptr(), start, values.len()) };
        }
        Ok(())
    }

    /// The body of a function with one output, which is checked before and written after `work`.
    #[inline(always)]
    pub fn answer(&self, work: impl FnOnce() -> Result<T>) -> hbk_status {
        guard(|| self.address().and_then(|_| work()).map(|value| self.set(value)))
    }

    /// As `answer`, and fills the fields that both the caller and this library know, after `size`.
    #[inline(always)]
    pub fn answer_struct(&self, work: impl FnOnce() -> Result<T>) -> hbk_status
    where
        T: Growable,
    {
        guard(|| {
            let size = stated_size(self.0)?.min(size_of::<T>());
            let (value, skip) = (work()?, size_of::<u32>());
            // SAFETY: Both structs have `size` bytes, which is no less than `skip`.
            unsafe {
                let fields = (&raw const value).cast::<u8>().add(skip);
                ptr::copy_nonoverlapping(fields, self.0.cast::<u8>().add(skip), size - skip);
            }
            Ok(())
        })
    }

    /// A handle, for one thread at a time.
    #[cfg(feature = "hosted")]
    pub fn get(&mut self) -> Result<&mut T> {
        // SAFETY: The caller's promise; the library has initialised what a handle points at.
        self.address().map(|address| unsafe { &mut *address })
    }

    /// Frees a handle that `create` has made.
    #[cfg(feature = "hosted")]
    pub fn destroy(self) {
        if !self.0.is_null() {
            guard(|| {
                // SAFETY: It came from `Box::into_raw`, and the caller gives it up.
                drop(unsafe { Box::from_raw(self.0) });
                Ok(())
            });
        }
    }
}

impl In<c_void> {
    pub fn bytes(&self, count: usize) -> Result<&[u8]> {
        check_length(self.0, count)?;
        // SAFETY: The caller's promise covers `count` bytes.
        Ok(if count == 0 { &[] } else { unsafe { slice::from_raw_parts(self.0.cast(), count) } })
    }
}

impl Mut<u8> {
    /// Bytes that are changed in place, such as a process image.
    pub fn bytes(&mut self, count: usize) -> Result<&mut [u8]> {
        let start = self.array(count)?;
        // SAFETY: The caller's promise covers `count` bytes.
        Ok(if count == 0 { &mut [] } else { unsafe { slice::from_raw_parts_mut(start, count) } })
    }
}

#[cfg(feature = "hosted")]
impl<T> Mut<*mut T> {
    /// The body of a function that makes a handle.
    pub fn create(&self, work: impl FnOnce() -> Result<T>) -> hbk_status {
        self.answer(|| work().map(|value| Box::into_raw(Box::new(value))))
    }
}

impl CText {
    pub fn get(&self) -> Result<&str> {
        self.optional()?.ok_or_else(|| fail(HBK_ERROR_NULL, "a string is NULL"))
    }

    pub fn optional(&self) -> Result<Option<&str>> {
        if self.0.is_null() {
            return Ok(None);
        }
        // SAFETY: The caller's promise reaches up to the zero.
        let text = unsafe { CStr::from_ptr(self.0) };
        text.to_str().map(Some).map_err(|_| invalid(format_args!("{text:?} is not UTF-8")))
    }
}
