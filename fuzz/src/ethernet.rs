//! Both ends of the Ethernet protocol. How TCP cuts a stream must not matter.

use hbk::Model;
use hbk::od::Instant;
use hbk::tcp::wire::{Command, HEADER_LEN, Header};
use hbk::tcp::{Client, Session};

use crate::device::{self, Memory};
use crate::input::Input;

pub fn run(data: &[u8]) {
    let mut input = Input::new(data);
    let piece = input.below(16) + 1;
    if input.flag() {
        return client(input, piece);
    }
    let mut stream = Vec::new();
    while input.has_more() {
        let entry = input.entry(Model::Mp85aDpS);
        let (index, sub) = entry.address().as_index().unwrap();
        let header = |command, length| Header { command, index, sub, status: 0, length }.encode();
        match input.below(16) {
            0..=6 => stream.extend(header(Command::Read, input.pick(&[4, 0, 1, 64, 48_000, u32::MAX]))),
            7..=14 => {
                let value = input.value(entry);
                stream.extend(header(Command::Write, value.len() as u32).iter().chain(&value));
            }
            _ => stream.extend(input.bytes(100)),
        }
    }
    assert_eq!(serve(&stream, piece, Session::MIN_OUTPUT_LEN), serve(&stream, usize::MAX, 4096));
}

/// All replies, and whether the connection stays open.
fn serve(stream: &[u8], piece: usize, room: usize) -> (Vec<u8>, bool) {
    let mut memory = Memory::new();
    let mut device = device::build(Model::Mp85aDpS, &mut memory).unwrap();
    let (mut session, mut buffer, mut replies) = (Session::new(), vec![0; room], Vec::new());
    for mut bytes in stream.chunks(piece) {
        while !bytes.is_empty() {
            if session.handle_input(&mut bytes).is_err() {
                return (replies, false);
            }
            let start = replies.len();
            while let Some(part) = session.poll_output(&mut *device, &mut buffer).unwrap() {
                replies.extend(part);
            }
            if let Some((header, data)) = replies[start..].split_first_chunk() {
                assert_eq!(Header::decode(header).unwrap().length as usize, data.len());
            }
        }
    }
    (replies, true)
}

fn client(mut input: Input, piece: usize) {
    let (writing, mut buffer) = (input.flag(), vec![0; input.below(80)]);
    let start = if writing { Client::start_write } else { Client::start_read };
    let mut client = Client::new();
    let request = start(&mut client, 0x3000, 1, buffer.len(), Instant::ZERO).unwrap();
    // The reply is given as its difference from the request, which it mostly resembles.
    let mut reply = input.rest().to_vec();
    reply.iter_mut().zip(request).for_each(|(byte, asked)| *byte ^= asked);
    match reply.chunks(piece).find_map(|bytes| client.handle_input(bytes, &mut buffer)) {
        Some(Ok(length)) => {
            assert_eq!(reply[..5], request[..5], "it took a refusal or another request's reply");
            assert!(writing || reply[6..HEADER_LEN] == (length as u32).to_le_bytes());
            assert_eq!(buffer[..length], reply[HEADER_LEN..][..length]);
        }
        Some(Err(_)) => assert!(!client.is_in_step() || reply[4] == 1),
        None => assert!(client.handle_timeout(Instant::ZERO).is_some() && !client.is_in_step()),
    }
}
