//! The status and control words of the ML77B, the PROFIBUS module of an MGCplus rack.
//!
//! It has cyclic data only, so its dictionary is empty. `hbk_dp::ml77b` lays these words out.

mod words;

pub use words::*;

use crate::macros::dictionary;

dictionary! {
    /// The ML77B family.
    Ml77b, "ML77B", []
}
