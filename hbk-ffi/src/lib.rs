//! The C interface. Its reference is `include/hbk.h`, and `docs/c.md` states its conventions.
//!
//! Each file of `portable` and `hosted` becomes one section of the header, with its comments.
//! Pointers arrive in the types of `boundary`, which only a C caller can make. That keeps the
//! unsafe code there, and the functions here to conversion.

#![cfg_attr(not(feature = "hosted"), no_std)]
#![allow(non_camel_case_types, reason = "types have the names that they have in C")]
#![allow(rustdoc::all, reason = "the comments are written for the C header")]
#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod boundary;
#[cfg(feature = "hosted")]
mod hosted;
mod portable;

#[cfg(not(feature = "hosted"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn hbk_panic() -> !;
    }
    hbk_panic()
}
