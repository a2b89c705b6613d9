//! The mp85a model.
