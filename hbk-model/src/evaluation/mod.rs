//! The evaluation model.
