//! CANopen: SDO

use core::{ptr, slice};

use hbk_can::canopen::sdo::{Client, Multiplexer, Server};
use hbk_od::{DataType, Instant};

use super::canopen::node_id;
use super::dictionary::short_index;
use super::frame::{due_at, hbk_frame, to_send};
use super::objects::hbk_objects;
use super::status::hbk_refusal;
use crate::boundary::*;

/// Reads and writes the objects of one node, one at a time. Start a transfer. Then, until
/// `hbk_sdo_client_poll_outcome` gives something other than `HBK_NONE`: send what
/// `hbk_sdo_client_poll_transmit` gives, and pass each received frame to `hbk_sdo_client_handle_frame`.
/// After a failure there may be an abort left to send. Nothing is sent twice. Where an old reply may
/// still be on its way, the client first reads 0x1000 or 0x1001, and discards all before that answer.
#[repr(C)]
pub struct hbk_sdo_client {
    opaque: [u64; 32],
}

/// Answers SDO requests, and nothing else; an `hbk_node` contains one.
#[repr(C)]
pub struct hbk_sdo_server {
    opaque: [u64; 64],
}

/// Where the data of the open transfer is.
#[derive(Clone, Copy)]
enum Data {
    None,
    /// Collected in `word`, so that a failure leaves the caller's variable alone.
    ReadNumber(*mut u8, usize),
    ReadBytes(*mut u8, usize),
    WriteNumber(usize),
    WriteBytes(*const u8, usize),
}

pub struct Transfer {
    client: Client,
    data: Data,
    word: [u8; 4],
    received: usize,
    refusal: hbk_refusal,
}

storage!(hbk_sdo_client, Transfer, b"SdoC");
storage!(hbk_sdo_server, Server, b"SdoS");

/// The width of a number, which must be the size of the caller's variable.
fn number_width(data_type: DataType, size: usize) -> Result<Option<usize>> {
    match data_type.width() {
        Some(width) if width != size => {
            Err(invalid(format_args!("a {data_type} has {width} bytes, not {size}")))
        }
        width => Ok(width),
    }
}

/// From the machine's byte order to the wire's, or back.
fn reorder(number: &mut [u8]) {
    if cfg!(target_endian = "big") {
        number.reverse();
    }
}

/// Readies a client that waits up to `timeout_ms` for each reply of node 1 to 127.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_init(client: Mut<hbk_sdo_client>, node: u8, timeout_ms: u32) -> hbk_status {
    client.init(|| {
        let client = Client::new(node_id(node)?, millis(timeout_ms));
        Ok(Transfer { client, data: Data::None, word: [0; _], received: 0, refusal: hbk_refusal::default() })
    })
}

/// If a reply is doubled on the bus and the same object is read again at once, the second read can give the
/// first one's value. 1 rules that out too, and halves the rate of such reads.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_set_strict(mut client: Mut<hbk_sdo_client>, strict: u8) -> hbk_status {
    guard(|| client.state().map(|transfer| transfer.client.set_strict(strict != 0)))
}

/// Starts to read an object of an `HBK_TYPE_*` into `value`, which must stay valid until the outcome.
/// For a number it is a variable of that type, and is written only on success. A string (without a
/// zero) or domain collects in it, and fails if it has more than `size` bytes. An open transfer is given up.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_start_read(
    mut client: Mut<hbk_sdo_client>,
    index: u32,
    sub: u8,
    data_type: u32,
    value: Mut<c_void>,
    size: usize,
) -> hbk_status {
    guard(|| {
        let (transfer, data_type) = (client.state()?, DataType::from_c(data_type)?);
        let (object, target) = (Multiplexer::new(short_index(index)?, sub), value.array(size)?.cast());
        let (data, limit) = match number_width(data_type, size)? {
            // Room for four bytes, so that a reply of another width is noticed.
            Some(width) => (Data::ReadNumber(target, width), 4),
            None => (Data::ReadBytes(target, size), size),
        };
        (transfer.data, transfer.received) = (data, 0);
        transfer.client.start_upload(object, data_type, limit);
        Ok(())
    })
}

/// Starts to write an object of an `HBK_TYPE_*`. A number is copied from a variable of that type; a
/// string or domain must stay valid until the outcome. An open transfer is given up.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_start_write(
    mut client: Mut<hbk_sdo_client>,
    index: u32,
    sub: u8,
    data_type: u32,
    value: In<c_void>,
    size: usize,
) -> hbk_status {
    guard(|| {
        let (transfer, object) = (client.state()?, Multiplexer::new(short_index(index)?, sub));
        let bytes = value.bytes(size)?;
        transfer.data = match number_width(DataType::from_c(data_type)?, size)? {
            Some(width) => {
                let number = transfer.word.get_mut(..size).ok_or(HBK_ERROR_INTERNAL)?;
                number.copy_from_slice(bytes);
                reorder(number);
                Data::WriteNumber(width)
            }
            None => Data::WriteBytes(bytes.as_ptr(), size),
        };
        transfer.client.start_download(object, size);
        Ok(())
    })
}

/// Gives up the open transfer, whose outcome is then `HBK_ERROR_INTERRUPTED`. Its memory is free at once.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_cancel(mut client: Mut<hbk_sdo_client>) -> hbk_status {
    guard(|| {
        let transfer = client.state()?;
        transfer.client.cancel();
        transfer.data = Data::None;
        Ok(())
    })
}

/// The next frame to send; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_poll_transmit(
    mut client: Mut<hbk_sdo_client>,
    now_us: u64,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame.answer(|| {
        let transfer = client.state()?;
        let data = match transfer.data {
            Data::WriteNumber(width) => transfer.word.get(..width).unwrap_or_default(),
            // SAFETY: It was a slice, and the caller keeps it until the outcome, which forgets it.
            Data::WriteBytes(start, length) => unsafe { slice::from_raw_parts(start, length) },
            _ => &[],
        };
        to_send(transfer.client.poll_transmit(Instant::from_micros(now_us), data))
    })
}

/// Takes any frame from the bus.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_handle_frame(
    mut client: Mut<hbk_sdo_client>,
    frame: In<hbk_frame>,
) -> hbk_status {
    guard(|| {
        let transfer = client.state()?;
        let Some(segment) = transfer.client.handle_frame(&frame.frame()?) else { return Ok(()) };
        let (start, capacity) = match transfer.data {
            Data::ReadBytes(start, capacity) => (start, capacity),
            _ => (transfer.word.as_mut_ptr(), transfer.word.len()),
        };
        for &byte in segment.data() {
            if transfer.received < capacity {
                // SAFETY: It is within the buffer, which the caller keeps until the outcome.
                unsafe { start.add(transfer.received).write(byte) };
                transfer.received += 1;
            }
        }
        Ok(())
    })
}

/// How the transfer ended, once; `HBK_NONE` until then. `length` gets the bytes moved, and may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_poll_outcome(
    mut client: Mut<hbk_sdo_client>,
    now_us: u64,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let transfer = client.state()?;
        let outcome = transfer.client.poll_outcome(Instant::from_micros(now_us)).ok_or(HBK_NONE)?;
        transfer.refusal = outcome.as_ref().err().map(hbk_refusal::of).unwrap_or_default();
        let data = core::mem::replace(&mut transfer.data, Data::None);
        let moved = outcome?;
        match data {
            Data::None => return Err(fail(HBK_ERROR_INTERRUPTED, "the transfer was cancelled")),
            Data::ReadNumber(target, width) => {
                let number = transfer.word.get_mut(..width).filter(|_| moved == width);
                let number = number
                    .ok_or_else(|| malformed(format_args!("{moved} bytes came in place of {width}")))?;
                reorder(number);
                // SAFETY: The caller's variable has this width, and is kept until now.
                unsafe { ptr::copy_nonoverlapping(number.as_ptr(), target, width) };
            }
            _ => {}
        }
        length.set(moved);
        Ok(())
    })
}

/// When the awaited reply is overdue; `HBK_NONE` if none is awaited.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_poll_deadline(
    client: In<hbk_sdo_client>,
    deadline_us: Mut<u64>,
) -> hbk_status {
    deadline_us.answer(|| due_at(client.state()?.client.poll_deadline()))
}

/// The reason and the abort code, if the last outcome was `HBK_ERROR_REFUSED`; zeros otherwise.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_client_refusal(
    client: In<hbk_sdo_client>,
    refusal: Mut<hbk_refusal>,
) -> hbk_status {
    refusal.answer(|| Ok(client.state()?.refusal))
}

/// Readies a server on the predefined identifiers of node 1 to 127.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_server_init(server: Mut<hbk_sdo_server>, node: u8) -> hbk_status {
    server.init(|| Ok(Server::new(node_id(node)?)))
}

/// Takes any frame from the bus, and gives the reply to send; `HBK_NONE` if it needs none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_server_handle_frame(
    mut server: Mut<hbk_sdo_server>,
    now_us: u64,
    frame: In<hbk_frame>,
    objects: In<hbk_objects>,
    reply: Mut<hbk_frame>,
) -> hbk_status {
    reply.answer(|| {
        to_send(server.state()?.handle_frame(
            Instant::from_micros(now_us),
            &frame.frame()?,
            &mut objects.server()?,
        ))
    })
}

/// The abort for a transfer that its client has left unfinished; `HBK_NONE` if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_server_poll_transmit(
    mut server: Mut<hbk_sdo_server>,
    now_us: u64,
    frame: Mut<hbk_frame>,
) -> hbk_status {
    frame.answer(|| to_send(server.state()?.poll_transmit(Instant::from_micros(now_us))))
}

/// When `hbk_sdo_server_poll_transmit` is due; `HBK_NONE` if no transfer is open.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_sdo_server_poll_deadline(
    server: In<hbk_sdo_server>,
    deadline_us: Mut<u64>,
) -> hbk_status {
    deadline_us.answer(|| due_at(server.state()?.poll_deadline()))
}
