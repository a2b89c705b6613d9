//! The driver of the digiCLIP.

crate::typed::driver! {
    /// A connected digiCLIP.
    Digiclip, hbk_od::digiclip::Digiclip, digiclip
}
