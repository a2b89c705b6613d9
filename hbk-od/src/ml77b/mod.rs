//! The objects of the ML77B.

use crate::macros::dictionary;

dictionary! {
    /// The ML77B family.
    Ml77b, "ML77B", []
}
