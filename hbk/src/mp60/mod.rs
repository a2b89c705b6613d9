//! The driver of the MP60.

crate::typed::driver! {
    /// A connected MP60.
    Mp60, hbk_od::mp60::Mp60, mp60
}
