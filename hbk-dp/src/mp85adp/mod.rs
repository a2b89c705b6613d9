//! The MP85ADP.
