//! Objects as DPV1 records, at both ends.
//!
//! Numbers are big-endian in a record, as everything on PROFIBUS is. Text and domains go as they are.

use hbk_od::mp85a::{CURVE_POINT_LEN, DICTIONARY, curve_block_points, transfer_block_length};
use hbk_od::{Address, DataType, Failure, ObjectClient, ObjectServer};

use super::Slots;
use crate::dpv1::{MAX_RECORD_LEN, RecordAccess, RecordAddress, RecordError};

/// Turns a number from one byte order into the other.
fn swap(data_type: DataType, bytes: &mut [u8]) {
    if data_type.width().is_some() {
        bytes.reverse();
    }
}

/// Calls `send` with the data in the other byte order; `None` if it is longer than a record.
fn swapped<T>(data_type: DataType, data: &[u8], send: impl FnOnce(&[u8]) -> T) -> Option<T> {
    let mut buffer = [0; MAX_RECORD_LEN];
    let copy = buffer.get_mut(..data.len())?;
    copy.copy_from_slice(data);
    swap(data_type, copy);
    Some(send(copy))
}

/// The MP85ADP's objects through any master's functions to read and write a record.
///
/// ```
/// use hbk_dp::dpv1::{RecordAddress, RecordFunctions};
/// use hbk_dp::mp85adp::{Layout, RecordClient, Slots};
/// use hbk_od::mp85a::{self, Mp85a};
/// use hbk_od::{Failure, TypedClient};
///
/// // These two stand in for the calls of a master card or a PROFINET stack.
/// let records = RecordFunctions::new(
///     |record, buffer| {
///         assert_eq!(record, RecordAddress { slot: 2, index: 0x01 });
///         buffer[..4].copy_from_slice(&[0, 0, 1, 128]);
///         Ok(4)
///     },
///     |_, _| Err(Failure::Link("this master only reads")),
/// );
/// let slots = Slots::class1(&Layout::new(&[1, 11])?);
/// let mut device = TypedClient::<Mp85a, _>::new(RecordClient::new(records, slots));
/// assert_eq!(device.read(mp85a::process_number()), Ok(384));
/// # Ok::<(), hbk_dp::mp85adp::LayoutError>(())
/// ```
#[derive(Debug)]
pub struct RecordClient<A> {
    access: A,
    slots: Slots,
}

impl<A: RecordAccess> RecordClient<A> {
    /// `slots` must be those of the master behind `access`.
    pub const fn new(access: A, slots: Slots) -> Self {
        Self { access, slots }
    }

    /// The access to raw records.
    pub const fn access_mut(&mut self) -> &mut A {
        &mut self.access
    }

    fn locate(&self, address: Address) -> Result<RecordAddress, Failure<A::LinkError>> {
        let entry = DICTIONARY.by_address(address).ok_or("the dictionary has no DPV1 address for it");
        entry.and_then(|entry| self.slots.record_of(entry)).map_err(Failure::Unreachable)
    }
}

impl<A: RecordAccess> ObjectClient for RecordClient<A> {
    type LinkError = A::LinkError;

    fn read(
        &mut self,
        address: Address,
        data_type: DataType,
        buffer: &mut [u8],
    ) -> Result<usize, Failure<A::LinkError>> {
        let record = self.locate(address)?;
        let (buffer, _) = buffer.split_at_mut(buffer.len().min(MAX_RECORD_LEN));
        let length = self.access.read_record(record, buffer)?;
        swap(
            data_type,
            buffer.get_mut(..length).ok_or(Failure::Malformed("the record is longer than asked for"))?,
        );
        Ok(length)
    }

    fn write(
        &mut self,
        address: Address,
        data_type: DataType,
        data: &[u8],
    ) -> Result<(), Failure<A::LinkError>> {
        let record = self.locate(address)?;
        // A block that is longer than a record would lose its end without a sign.
        let count = data.first_chunk().map_or(0, |&bytes| usize::from(u16::from_le_bytes(bytes)));
        if address == curve_block_points().address() && count * CURVE_POINT_LEN > MAX_RECORD_LEN
            || address == transfer_block_length().address() && count > MAX_RECORD_LEN
        {
            return Err(Failure::Invalid("a block must fit one DPV1 record: 240 bytes, or 20 points"));
        }
        // Masters differ on a record of no bytes, so the empty text goes as its terminator.
        let data = if data.is_empty() && data_type == DataType::String { &[0] } else { data };
        swapped(data_type, data, |data| self.access.write_record(record, data))
            .unwrap_or(Err(Failure::Invalid("a DPV1 record holds at most 240 bytes")))
    }
}

/// The device's end.
impl Slots {
    /// Answers a read from `device`. A short buffer gets the first bytes, as manual 14.3.2 says.
    pub fn serve_read(
        &self,
        device: &mut dyn ObjectServer,
        record: RecordAddress,
        buffer: &mut [u8],
    ) -> Result<usize, RecordError> {
        let entry = self.object_at(record)?;
        let mut whole = [0; MAX_RECORD_LEN];
        let length = device
            .read(entry.address(), 0, &mut whole)
            .map_err(|refusal| RecordError::from_refusal(refusal, false))?;
        let data = whole.get_mut(..length).ok_or(RecordError::INVALID_RANGE)?;
        swap(entry.data_type(), data);
        Ok(buffer.iter_mut().zip(data).map(|(target, byte)| *target = *byte).count())
    }

    /// Carries out a write on `device`.
    pub fn serve_write(
        &self,
        device: &mut dyn ObjectServer,
        record: RecordAddress,
        data: &[u8],
    ) -> Result<(), RecordError> {
        let entry = self.object_at(record)?;
        swapped(entry.data_type(), data, |data| device.write(entry.address(), data))
            .ok_or(RecordError::WRITE_LENGTH)?
            .map_err(|refusal| RecordError::from_refusal(refusal, true))
    }
}
