//! Ethernet
//!
//! The MP85A's protocol, for a TCP stack of your own. Numbers in its data are little-endian.

use hbk_od::Instant;
use hbk_tcp::wire::{Command, HEADER_LEN, Header};
use hbk_tcp::{Client, Session, StartError};

use super::dictionary::short_index;
use super::objects::hbk_objects;
use crate::boundary::*;

/// The port on which a device listens.
pub const HBK_TCP_PORT: u32 = 4020;
/// The bytes of a header.
pub const HBK_TCP_HEADER_SIZE: usize = 10;
const _: () = assert!(HBK_TCP_PORT == hbk_tcp::PORT as u32 && HBK_TCP_HEADER_SIZE == HEADER_LEN);

numbered! { Command, "Ethernet command";
    /// What a telegram asks for or answers.
    HBK_TCP_READ = 1 => Command::Read;
    HBK_TCP_WRITE = 2 => Command::Write;
}

/// The header of a request or a reply.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct hbk_tcp_header {
    /// `HBK_TCP_READ` or `HBK_TCP_WRITE`.
    pub command: u32,
    pub index: u16,
    pub sub: u8,
    /// In a reply, 0 for done and 1 for refused.
    pub status: u8,
    /// The bytes that follow; in a read request, the most that the reply may hold.
    pub length: u32,
}

/// The client's end of one connection. Start a request and send its header, then a write's data. Pass
/// what arrives to `hbk_tcp_client_handle_input`. After any error but a refusal, close the connection
/// and init the client again for a new one: only that keeps a late reply from passing as the next.
#[repr(C)]
pub struct hbk_tcp_client {
    opaque: [u64; 16],
}

/// The server's end of one connection. Pass what arrives to `hbk_tcp_server_handle_input`, send what
/// `hbk_tcp_server_poll_output` gives until `HBK_NONE`, and go on with the input that is left. After
/// `HBK_ERROR_MALFORMED`, close the connection.
#[repr(C)]
pub struct hbk_tcp_server {
    opaque: [u64; 32],
}

storage!(hbk_tcp_client, Client, b"TcpC");
storage!(hbk_tcp_server, Session, b"TcpS");

fn start_error(error: StartError) -> hbk_status {
    fail(if matches!(error, StartError::TooLong) { HBK_ERROR_INVALID } else { HBK_ERROR_STATE }, error)
}

/// Writes the `HBK_TCP_HEADER_SIZE` bytes of a header.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_header_encode(
    header: In<hbk_tcp_header>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let &hbk_tcp_header { command, index, sub, status, length: follows } = header.get()?;
        let header = Header { command: Command::from_c(command)?, index, sub, status, length: follows };
        Buffer::for_bytes(data, capacity, length)?.put_bytes(&header.encode())
    })
}

/// Reads the header at the start of `data`; `HBK_NONE` until all of it is there.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_header_decode(
    data: In<u8>,
    length: usize,
    header: Mut<hbk_tcp_header>,
) -> hbk_status {
    header.answer(|| {
        let bytes = data.slice(length)?.first_chunk().ok_or(HBK_NONE)?;
        let Header { command, index, sub, status, length } = Header::decode(bytes).map_err(malformed)?;
        Ok(hbk_tcp_header { command: command.to_c(), index, sub, status, length })
    })
}

/// Readies a client for a new connection.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_client_init(client: Mut<hbk_tcp_client>) -> hbk_status {
    client.init(|| Ok(Client::new()))
}

/// Starts a read of at most `max_length` bytes, and fills `header` with `HBK_TCP_HEADER_SIZE` bytes to send.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_client_start_read(
    mut client: Mut<hbk_tcp_client>,
    index: u32,
    sub: u8,
    max_length: usize,
    deadline_us: u64,
    mut header: Mut<u8>,
) -> hbk_status {
    guard(|| {
        let (header, deadline) = (header.bytes(HEADER_LEN)?, Instant::from_micros(deadline_us));
        let request = client.state()?.start_read(short_index(index)?, sub, max_length, deadline);
        request.map(|request| header.copy_from_slice(&request)).map_err(start_error)
    })
}

/// Starts a write of `length` bytes, and fills `header` with `HBK_TCP_HEADER_SIZE` bytes to send before them.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_client_start_write(
    mut client: Mut<hbk_tcp_client>,
    index: u32,
    sub: u8,
    length: usize,
    deadline_us: u64,
    mut header: Mut<u8>,
) -> hbk_status {
    guard(|| {
        let (header, deadline) = (header.bytes(HEADER_LEN)?, Instant::from_micros(deadline_us));
        let request = client.state()?.start_write(short_index(index)?, sub, length, deadline);
        request.map(|request| header.copy_from_slice(&request)).map_err(start_error)
    })
}

/// Takes the bytes that have arrived, or none to check the deadline. `HBK_NONE` while the request is
/// open. A read's data collects in `reply`, which must be the same in each call and counts only after
/// `HBK_OK`.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_client_handle_input(
    mut client: Mut<hbk_tcp_client>,
    now_us: u64,
    input: In<u8>,
    input_length: usize,
    mut reply: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    length.answer(|| {
        let client = client.state()?;
        let outcome = client.handle_input(input.slice(input_length)?, reply.bytes(capacity)?);
        Ok(outcome.or_else(|| client.handle_timeout(Instant::from_micros(now_us))).ok_or(HBK_NONE)??)
    })
}

/// Readies a server for a new connection.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_server_init(server: Mut<hbk_tcp_server>) -> hbk_status {
    server.init(|| Ok(Session::new()))
}

/// Takes bytes up to the end of one request, and stores how many it has taken.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_server_handle_input(
    mut server: Mut<hbk_tcp_server>,
    input: In<u8>,
    length: usize,
    taken: Mut<usize>,
) -> hbk_status {
    taken.answer(|| {
        let mut rest = input.slice(length)?;
        server.state()?.handle_input(&mut rest).map_err(malformed)?;
        Ok(length - rest.len())
    })
}

/// Carries out the request that is due, and gives the next bytes of its reply; `HBK_NONE` if there are
/// none. The buffer needs 74 bytes.
#[unsafe(no_mangle)]
pub extern "C" fn hbk_tcp_server_poll_output(
    mut server: Mut<hbk_tcp_server>,
    objects: In<hbk_objects>,
    data: Mut<u8>,
    capacity: usize,
    length: Mut<usize>,
) -> hbk_status {
    guard(|| {
        let (output, mut piece) = (Buffer::for_bytes(data, capacity, length)?, [0; 256]);
        output.require(Session::MIN_OUTPUT_LEN)?;
        let reply = server.state()?.poll_output(&mut objects.server()?, &mut piece[..capacity.min(256)]);
        output.put_bytes(reply.map_err(malformed)?.ok_or(HBK_NONE)?)
    })
}
