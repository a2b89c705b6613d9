//! The objects of the digiCLIP.

use crate::macros::dictionary;

dictionary! {
    /// The digiCLIP family.
    Digiclip, "digiCLIP", []
}
