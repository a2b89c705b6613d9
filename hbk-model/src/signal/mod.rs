//! The signal model.
