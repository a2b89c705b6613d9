//! The MP60DP.
