//! PROFIBUS: DPV1 records
//!
//! The MP85ADP's objects by slot and index. Numbers in a record are big-endian.

use hbk_dp::dpv1::{RecordAddress, RecordError, Request, Response};
use hbk_dp::mp85adp::{Module, Slots};
use hbk_od::Failure;

use super::dictionary::{MP85A, hbk_entry};
use super::image::hbk_layout;
use super::status::hbk_refusal;
use crate::boundary::*;

/// The kinds of PDU.
pub const HBK_DPV1_READ_REQUEST: u32 = 1;
pub const HBK_DPV1_WRITE_REQUEST: u32 = 2;
pub const HBK_DPV1_READ_RESPONSE: u32 = 3;
pub const HBK_DPV1_WRITE_RESPONSE: u32 = 4;
pub const HBK_DPV1_READ_REFUSED: u32 = 5;
pub const HBK_DPV1_WRITE_REFUSED: u32 = 6;

/// The slot of each module, through which most records are found.
#[repr(C)]
pub struct hbk_slots {
    opaque: [u64; 64],
}

/// Where a record is.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct hbk_record {
    /// 0 is the device itself.
    pub slot: u8,
    pub index: u8,
}

/// A DPV1 request or response.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_dpv1_pdu {
    /// An `HBK_DPV1_*`.
    pub kind: u32,
    /// Not in a refusal.
    pub record: hbk_record,
    /// Error_Code_1 and Error_Code_2 of a refusal.
    pub error_code: u8,
    pub error_detail: u8,
    /// The bytes that are asked for, carried or confirmed: at most 240.
    pub length: u32,
    /// Only in a write request and a read response.
    pub data: [u8; 240],
}

storage!(hbk_slots, Slots, b"Slot");

impl From<RecordAddress> for hbk_record {
    fn from(RecordAddress { slot, index }: RecordAddress) -> Self {
        Self { slot, index }
    }
}

impl From<hbk_record> for RecordAddress {
    fn from(hbk_record { slot, index }: hbk_record) -> Self {
        Self { slot, index }
    }
}

impl hbk_dpv1_pdu {
    fn new(kind: u32, record: RecordAddress, length: usize, data: &[u8]) -> Result<Self> {
        let (record, length) = (record.into(), length as u32);
        let mut pdu = Self { kind, record, error_code: 0, error_detail: 0, length, data: [0; _] };
        pdu.data
            .get_mut(..data.len())
            .ok_or_else(|| malformed("the record is too long"))?
            .copy_from_slice(data);
        Ok(pdu)
    }
}

/// The refusal of a read or of a write.
fn refused(writing: bool, error: RecordError) -> Response<'static> {
    let record = hbk_record::default().into();
    if writing { Request::Write(record, &[]) } else { Request::Read(record, 0) }.refuse(error)
}

/// Readies the slots of the master that exchanges the cyclic data of this MP85ADP layout (class 1).
#[unsafe(no_mangle)]
pub extern "C" fn hbk_slots_init_class1(slots: Mut<hbk_slots>, layout: In<hbk_layout>) -> hbk_status {
    slots.init(|| Ok(Slots::class1(layout.mp85adp()?)))
}

/// Readies the fixed slots of a second master, such as a programming device (class 2).
#[unsafe(no_mangle)]
pub extern "C" fn hbk_slots_init_class2(slots: Mut<hbk_slots>) -> hbk_status {
    slots.init(|| Ok(Slots::class2()))
}

/// Moves a module to another slot, for a gateway that numbers them in its own way.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_slots_move(mut slots: Mut<hbk_slots>, module: u8, slot: u8) -> hbk_status {
    guard(|| {
        let module = or_invalid(Module::new(module), format_args!("there is no module {module}"))?;
        slots.state().map(|slots| *slots = slots.clone().with_slot(module, slot))
    })
}

/// The record of an object; `HBK_ERROR_UNSUPPORTED` if it has none, or none with these modules.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_slots_record(
    slots: In<hbk_slots>,
    index: u32,
    sub: u8,
    record: Mut<hbk_record>,
) -> hbk_status {
    record.answer(|| {
        let found = slots.state()?.record_of(MP85A.entry(index, sub)?);
        found.map(Into::into).map_err(|cause| fail(HBK_ERROR_UNSUPPORTED, cause))
    })
}

/// The object at a record; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_slots_object(
    slots: In<hbk_slots>,
    record: hbk_record,
    entry: Mut<hbk_entry>,
) -> hbk_status {
    entry.answer_struct(|| Ok(slots.state()?.object_at(record.into()).or(Err(HBK_NONE))?.into()))
}

/// The bytes of a PDU.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dpv1_encode(
    pdu: In<hbk_dpv1_pdu>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let pdu = pdu.get()?;
        let content = or_invalid(pdu.data.get(..pdu.length as usize), "a record has at most 240 bytes")?;
        let (record, count) = (pdu.record.into(), content.len() as u8);
        let error = RecordError::new(pdu.error_code, pdu.error_detail);
        let bytes = match pdu.kind {
            HBK_DPV1_READ_REQUEST => Request::Read(record, count).encode(),
            HBK_DPV1_WRITE_REQUEST => Request::Write(record, content).encode(),
            HBK_DPV1_READ_RESPONSE => Response::Read(record, content).encode(),
            HBK_DPV1_WRITE_RESPONSE => Response::Written(record, count).encode(),
            HBK_DPV1_READ_REFUSED => refused(false, error).encode(),
            HBK_DPV1_WRITE_REFUSED => refused(true, error).encode(),
            other => return Err(invalid(format_args!("{other} is no kind of PDU"))),
        };
        Buffer::for_bytes(data, capacity, length)?.put_bytes(&bytes.map_err(invalid)?)
    })
}

/// Understands what a master has sent.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dpv1_decode_request(data: In<u8>, length: usize, pdu: Mut<hbk_dpv1_pdu>) -> hbk_status {
    pdu.answer(|| match Request::parse(data.slice(length)?) {
        Ok(Request::Read(record, count)) => {
            hbk_dpv1_pdu::new(HBK_DPV1_READ_REQUEST, record, count.into(), &[])
        }
        Ok(Request::Write(record, data)) => {
            hbk_dpv1_pdu::new(HBK_DPV1_WRITE_REQUEST, record, data.len(), data)
        }
        Err(_) => Err(malformed("the bytes are no request to read or write a record")),
    })
}

/// Understands what a slave has answered. Check that its record is the one that you asked for.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dpv1_decode_response(
    data: In<u8>,
    length: usize,
    pdu: Mut<hbk_dpv1_pdu>,
) -> hbk_status {
    pdu.answer(|| match Response::parse(data.slice(length)?) {
        Some(Response::Read(record, data)) => {
            hbk_dpv1_pdu::new(HBK_DPV1_READ_RESPONSE, record, data.len(), data)
        }
        Some(Response::Written(record, count)) => {
            hbk_dpv1_pdu::new(HBK_DPV1_WRITE_RESPONSE, record, count.into(), &[])
        }
        Some(response @ Response::Refused(_, error)) => {
            let kind =
                if response == refused(true, error) { HBK_DPV1_WRITE_REFUSED } else { HBK_DPV1_READ_REFUSED };
            let empty = hbk_dpv1_pdu::new(kind, hbk_record::default().into(), 0, &[])?;
            Ok(hbk_dpv1_pdu { error_code: error.code(), error_detail: error.detail(), ..empty })
        }
        None => Err(malformed("the bytes are no response to a read or write of a record")),
    })
}

/// The device's reason in a status such as 0xDE80B000, as a PLC's RDREC and WRREC give it; `HBK_NONE` if
/// the status is not a device's refusal.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_dpv1_refusal(status: u32, refusal: Mut<hbk_refusal>) -> hbk_status {
    refusal.answer(|| {
        Ok(hbk_refusal::of::<()>(&Failure::from(RecordError::from_status(status).ok_or(HBK_NONE)?)))
    })
}
