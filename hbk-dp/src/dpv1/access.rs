//! The two functions through which any master gives access to records.

use core::fmt;

use hbk_od::Failure;

use super::RecordAddress;

/// Reads and writes one device's records, and waits for the answer.
///
/// A device's refusal is a [`RecordError`](super::RecordError), which converts into [`Failure`].
/// An implementation never repeats a write.
pub trait RecordAccess {
    /// The link's own error.
    type LinkError;

    /// Asks for as many bytes as `buffer` holds, at most 240, and returns how many came.
    fn read_record(
        &mut self,
        record: RecordAddress,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<Self::LinkError>>;

    /// Writes at most 240 bytes, once.
    fn write_record(&mut self, record: RecordAddress, data: &[u8]) -> Result<(), Failure<Self::LinkError>>;
}

/// [`RecordAccess`] from two closures.
pub struct RecordFunctions<R, W> {
    read: R,
    write: W,
}

impl<R, W> RecordFunctions<R, W> {
    /// The closures do what the trait's two methods describe.
    pub const fn new<L>(read: R, write: W) -> Self
    where
        R: FnMut(RecordAddress, &mut [u8]) -> Result<usize, Failure<L>>,
        W: FnMut(RecordAddress, &[u8]) -> Result<(), Failure<L>>,
    {
        Self { read, write }
    }
}

impl<L, R, W> RecordAccess for RecordFunctions<R, W>
where
    R: FnMut(RecordAddress, &mut [u8]) -> Result<usize, Failure<L>>,
    W: FnMut(RecordAddress, &[u8]) -> Result<(), Failure<L>>,
{
    type LinkError = L;

    fn read_record(&mut self, record: RecordAddress, buffer: &mut [u8]) -> Result<usize, Failure<L>> {
        (self.read)(record, buffer)
    }

    fn write_record(&mut self, record: RecordAddress, data: &[u8]) -> Result<(), Failure<L>> {
        (self.write)(record, data)
    }
}

impl<R, W> fmt::Debug for RecordFunctions<R, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RecordFunctions").finish_non_exhaustive()
    }
}
