//! The ml77b model.
