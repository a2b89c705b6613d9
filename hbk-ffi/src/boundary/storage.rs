//! Rust state in memory that the caller provides.

use core::mem::MaybeUninit;

use super::{In, Mut, Result, guard, hbk_status, invalid};

/// An opaque C struct with room for a `State`.
///
/// # Safety
///
/// A [`Tagged`] state fits its size and alignment.
pub unsafe trait Storage: Sized {
    type State;
    /// Tells initialised memory from zeroed memory, and from that of another type.
    const TAG: u32;
}

#[repr(C)]
pub struct Tagged<S> {
    tag: u32,
    state: MaybeUninit<S>,
}

pub(crate) const fn fits<T, S>() -> bool {
    size_of::<Tagged<S>>() <= size_of::<T>() && align_of::<Tagged<S>>() <= align_of::<T>()
}

macro_rules! storage {
    ($type:ty, $state:ty, $tag:literal) => {
        const _: () =
            assert!($crate::boundary::fits::<$type, $state>(), "the state has outgrown its C struct");
        // SAFETY: The line above.
        unsafe impl $crate::boundary::Storage for $type {
            type State = $state;
            const TAG: u32 = u32::from_le_bytes(*$tag);
        }
    };
}
pub(crate) use storage;

fn initialised<T: Storage>(address: *const T) -> Result<*mut T::State> {
    let tagged = address.cast::<Tagged<T::State>>().cast_mut();
    // SAFETY: The address is not NULL, and a tagged state fits there.
    unsafe {
        match (*tagged).tag == T::TAG {
            true => Ok((&raw mut (*tagged).state).cast()),
            false => Err(invalid("the struct has not been through its init function")),
        }
    }
}

impl<T: Storage> Mut<T> {
    /// The body of an init function.
    #[inline(always)]
    pub fn init(&self, make: impl FnOnce() -> Result<T::State>) -> hbk_status {
        guard(|| {
            let address = self.address()?.cast::<Tagged<T::State>>();
            let tagged = Tagged { tag: T::TAG, state: MaybeUninit::new(make()?) };
            // SAFETY: It fits, and no state owns anything that a drop would have to free.
            unsafe { address.write(tagged) };
            Ok(())
        })
    }

    pub fn state(&mut self) -> Result<&mut T::State> {
        // SAFETY: The tag shows that `init` has written the state.
        initialised(self.address()?).map(|state| unsafe { &mut *state })
    }
}

impl<T: Storage> In<T> {
    pub fn state(&self) -> Result<&T::State> {
        // SAFETY: The tag shows that `init` has written the state.
        initialised(self.address()?).map(|state| unsafe { &*state })
    }
}
