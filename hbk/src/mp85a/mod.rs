//! The driver of the MP85A.

crate::typed::driver! {
    /// A connected MP85A.
    Mp85a, hbk_od::mp85a::Mp85a, mp85a
}
