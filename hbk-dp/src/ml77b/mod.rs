//! The ML77B.
