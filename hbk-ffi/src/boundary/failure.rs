//! Failures: the status goes back to the caller, and the message waits in its thread.

use core::fmt::Display;

use super::{HBK_ERROR_INVALID, HBK_OK, hbk_status};

pub type Result<T = ()> = core::result::Result<T, hbk_status>;

/// The last failure of a thread. It is of fixed size, so that failing does not allocate.
#[cfg(feature = "hosted")]
pub struct Last {
    pub message: [super::c_char; 4096],
    pub refusal: crate::portable::status::hbk_refusal,
}

#[cfg(feature = "hosted")]
thread_local! {
    pub static LAST: core::cell::RefCell<Last> = const {
        let refusal = crate::portable::status::hbk_refusal { reason: 0, code: 0 };
        core::cell::RefCell::new(Last { message: [0; _], refusal })
    };
}

/// Notes the message. On bare metal there is no place for it, and none of it is linked.
#[inline(always)]
pub fn fail(status: hbk_status, message: impl Display) -> hbk_status {
    #[cfg(feature = "hosted")]
    note(&message);
    #[cfg(not(feature = "hosted"))]
    let _ = message;
    status
}

#[cfg(feature = "hosted")]
fn note(message: &dyn Display) {
    LAST.set(Last { message: super::fixed_text(message), refusal: Default::default() });
}

#[inline(always)]
pub fn invalid(message: impl Display) -> hbk_status {
    fail(HBK_ERROR_INVALID, message)
}

#[inline(always)]
pub fn malformed(message: impl Display) -> hbk_status {
    fail(super::HBK_ERROR_MALFORMED, message)
}

#[inline(always)]
pub fn or_invalid<T>(value: Option<T>, message: impl Display) -> Result<T> {
    value.ok_or_else(|| invalid(message))
}

/// Runs the body of an exported function, and keeps a panic from reaching C.
#[inline(always)]
pub fn guard(work: impl FnOnce() -> Result) -> hbk_status {
    #[cfg(feature = "hosted")]
    let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(work)).unwrap_or_else(panicked);
    #[cfg(not(feature = "hosted"))]
    let outcome = work();
    outcome.err().unwrap_or(HBK_OK)
}

#[cfg(feature = "hosted")]
fn panicked(payload: Box<dyn core::any::Any + Send>) -> Result {
    let text = payload.downcast_ref::<String>().map(String::as_str);
    let cause = text.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
    Err(fail(super::HBK_ERROR_INTERNAL, format_args!("a bug in the hbk library: {cause}")))
}

#[cfg(all(test, feature = "hosted"))]
#[test]
#[allow(clippy::panic)]
fn a_panic_becomes_a_status_with_its_message() {
    assert!(guard(|| panic!("index {}", std::hint::black_box(1))) == super::HBK_ERROR_INTERNAL);
    let expected = super::fixed_text::<4096>("a bug in the hbk library: index 1");
    assert!(LAST.with_borrow(|last| last.message == expected));
}
