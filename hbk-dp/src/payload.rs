//! The data of one telegram, without a heap.

use core::fmt;
use core::ops::{Deref, DerefMut};

/// Up to 244 bytes: a process image, parameters or a configuration.
#[derive(Clone, PartialEq, Eq, Hash, Default)]
pub struct Payload(heapless::Vec<u8, { Payload::CAPACITY }>);

/// The data does not fit one telegram.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("the data does not fit one telegram")]
pub struct TooLong;

impl Payload {
    /// The most bytes that a DP telegram carries.
    pub const CAPACITY: usize = 244;

    /// No bytes.
    pub const fn new() -> Self {
        Self(heapless::Vec::new())
    }

    /// A copy of `bytes`.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, TooLong> {
        heapless::Vec::from_slice(bytes).map(Self).map_err(|_| TooLong)
    }

    /// `length` zeros.
    pub fn zeros(length: usize) -> Result<Self, TooLong> {
        Self::from_slice([0; Self::CAPACITY].get(..length).ok_or(TooLong)?)
    }

    /// Appends all of `bytes`, or none.
    pub fn append(&mut self, bytes: &[u8]) -> Result<(), TooLong> {
        self.0.extend_from_slice(bytes).map_err(|_| TooLong)
    }
}

/// Takes bytes for as long as they fit. It is for data whose length is bounded already.
impl FromIterator<u8> for Payload {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        Self(bytes.into_iter().take(Self::CAPACITY).collect())
    }
}

impl Deref for Payload {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl DerefMut for Payload {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

impl fmt::Debug for Payload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02X?}", &**self)
    }
}
