//! The objects of the MP60.

use crate::macros::dictionary;

dictionary! {
    /// The MP60 family.
    Mp60, "MP60", []
}
