use hbk_od::Instant;
use hbk_tcp::Client;
use hbk_tcp::wire::{Command, Header};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::device::{Device, answers};

fn header() -> impl Strategy<Value = Header> {
    (prop_oneof![Just(Command::Read), Just(Command::Write)], any::<(u16, u8, u8, u32)>())
        .prop_map(|(command, (index, sub, status, length))| Header { command, index, sub, status, length })
}

fn request() -> impl Strategy<Value = Vec<u8>> {
    prop_oneof![
        (0..9u8).prop_map(|length| vec![1, 0x00, 0x30, 1, 0, 0, length, 0, 0, 0]),
        Just(vec![1, 1, 0, 0, 0, 0, 4, 0, 0, 0]),
        vec(any::<u8>(), 0..100).prop_map(|data| [
            &[2, 0x12, 0x21, 0, 0, 0, data.len() as u8, 0, 0, 0],
            &data[..]
        ]
        .concat()),
    ]
}

fn split<'a>(mut stream: &'a [u8], sizes: &[usize]) -> Vec<&'a [u8]> {
    let pieces = sizes.iter().cycle().map_while(|&size| {
        let (piece, rest) = stream.split_at(size.min(stream.len()));
        stream = rest;
        (!piece.is_empty()).then_some(piece)
    });
    pieces.collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(85), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_header_survives_a_round_trip(header in header()) {
        prop_assert_eq!(Header::decode(&header.encode()), Ok(header));
    }

    #[test]
    fn the_server_answers_the_same_to_any_split(requests in vec(request(), 1..8), sizes in vec(1..30usize, 1..8)) {
        let stream = requests.concat();
        let (mut whole, mut pieces) = (Device::default(), Device::default());
        let expected = answers(&mut whole, requests.iter().map(Vec::as_slice)).unwrap();
        prop_assert_eq!(answers(&mut pieces, split(&stream, &sizes)).unwrap(), expected);
        prop_assert_eq!(&*pieces.writes.lock().unwrap(), &*whole.writes.lock().unwrap());
    }

    #[test]
    fn the_client_reads_the_same_from_any_split(data in vec(any::<u8>(), 0..200), sizes in vec(1..30usize, 1..8)) {
        let reply = [&[1, 0x30, 0x20, 3, 0, 0, data.len() as u8, 0, 0, 0], &data[..]].concat();
        let (mut client, mut buffer) = (Client::new(), [0; 200]);
        client.start_read(0x2030, 3, 200, Instant::ZERO).unwrap();
        let mut outcomes: Vec<_> = split(&reply, &sizes).iter().map(|piece| client.handle_input(piece, &mut buffer)).collect();
        prop_assert_eq!(outcomes.pop(), Some(Some(Ok(data.len()))));
        prop_assert!(outcomes.iter().all(Option::is_none) && client.is_in_step());
        prop_assert_eq!(&buffer[..data.len()], &data[..]);
    }

    #[test]
    fn no_bytes_cause_a_panic_or_an_invented_value(
        stream in vec(prop_oneof![6 => 0..2u8, 1 => 2..5u8, 1 => any::<u8>()], 0..80),
        sizes in vec(1..30usize, 1..8),
    ) {
        if let Ok(replies) = answers(&mut Device::default(), split(&stream, &sizes)) {
            prop_assert!(replies.len() <= stream.len() / 10 * 14);
        }
        let stream = [&[1, 1, 0, 0][..], &stream].concat();
        let (mut client, mut buffer) = (Client::new(), [0; 4]);
        client.start_read(1, 0, 4, Instant::ZERO).unwrap();
        for piece in split(&stream, &sizes) {
            if let Some(Ok(length)) = client.handle_input(piece, &mut buffer) {
                prop_assert_eq!(&buffer[..length], &stream[10..10 + length]);
            }
        }
    }
}
