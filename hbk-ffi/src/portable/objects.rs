//! Objects of your own
//!
//! The servers of Ethernet, CANopen and DeviceNet take their objects from these callbacks.

use hbk_od::{Access, Address, DataType, Description, ObjectServer, Refusal};

use super::dictionary::*;
use crate::boundary::*;

/// What a server needs to know about an object.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct hbk_description {
    /// An `HBK_TYPE_*`.
    pub data_type: u32,
    /// `HBK_OBJECT_READABLE`, `HBK_OBJECT_WRITABLE` and `HBK_OBJECT_MAPPABLE`.
    pub flags: u32,
    /// For a string or domain, the most bytes that it holds.
    pub max_length: u32,
}

/// A device's objects. Each callback returns 0, or an `HBK_REFUSAL_*`. Numbers are little-endian, and
/// strings are Latin-1 without a zero. A callback must not call the server that called it.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_objects {
    pub size: u32,
    pub reserved: u32,
    /// Passed to each callback.
    pub context: *mut c_void,
    /// Describes an object without touching it.
    pub describe: Option<
        extern "C" fn(context: *mut c_void, index: u32, sub: u8, description: *mut hbk_description) -> u32,
    >,
    /// Copies the bytes from `offset` on, as many as fit, and stores the object's whole length. Only
    /// offset 0 may have an effect; later ones continue a long read.
    pub read: Option<
        extern "C" fn(
            context: *mut c_void,
            index: u32,
            sub: u8,
            offset: usize,
            data: *mut u8,
            capacity: usize,
            length: *mut usize,
        ) -> u32,
    >,
    /// Writes a whole value. It checks the access, the length and the value.
    pub write: Option<
        extern "C" fn(context: *mut c_void, index: u32, sub: u8, data: *const u8, length: usize) -> u32,
    >,
}

growable!(hbk_objects);

impl In<hbk_objects> {
    pub fn server(&self) -> Result<hbk_objects> {
        let objects = self.read_struct()?;
        match objects.describe.is_some() && objects.read.is_some() && objects.write.is_some() {
            true => Ok(objects),
            false => Err(fail(HBK_ERROR_NULL, "a callback of hbk_objects is NULL")),
        }
    }
}

fn accepted(answer: Option<u32>) -> core::result::Result<(), Refusal> {
    match answer {
        Some(0) => Ok(()),
        _ => Err(answer.and_then(Refusal::known).unwrap_or(Refusal::Unspecified)),
    }
}

impl ObjectServer for hbk_objects {
    fn describe(&self, address: Address) -> core::result::Result<Description, Refusal> {
        let ((index, sub), mut found) = (index_and_sub(address), hbk_description::default());
        accepted(self.describe.map(|describe| describe(self.context, index, sub, &mut found)))?;
        let data_type = DataType::known(found.data_type).ok_or(Refusal::Unspecified)?;
        let access = match (found.flags & HBK_OBJECT_READABLE != 0, found.flags & HBK_OBJECT_WRITABLE != 0) {
            (true, true) => Access::ReadWrite,
            (true, false) => Access::ReadOnly,
            (false, true) => Access::WriteOnly,
            (false, false) => return Err(Refusal::UnsupportedAccess),
        };
        let max_len = data_type.width().unwrap_or(found.max_length as usize);
        Ok(Description::new(data_type, access, max_len).with_mappable(found.flags & HBK_OBJECT_MAPPABLE != 0))
    }

    fn read(
        &mut self,
        address: Address,
        offset: usize,
        buffer: &mut [u8],
    ) -> core::result::Result<usize, Refusal> {
        let ((index, sub), mut length) = (index_and_sub(address), 0);
        let (data, capacity) = (buffer.as_mut_ptr(), buffer.len());
        accepted(self.read.map(|read| read(self.context, index, sub, offset, data, capacity, &mut length)))?;
        Ok(length)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> core::result::Result<(), Refusal> {
        let (index, sub) = index_and_sub(address);
        accepted(self.write.map(|write| write(self.context, index, sub, data.as_ptr(), data.len())))
    }
}
