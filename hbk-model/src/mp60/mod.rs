//! The mp60 model.
