//! Both sides of the container, against manual 14.5.

use std::time::Duration;

use hbk_dp::mp85adp::{Container, ContainerClient, ContainerError, ContainerServer};
use hbk_od::Instant;
use hbk_od::mp85a::workpiece_name;

use crate::records::Objects;

/// "Writing the workpiece name with AB": each query and its answer.
const AB: [([u8; 5], [u8; 5]); 6] = [
    ([0, 0, 0, 0, 0], [0, 0, 0, 0, 0]),
    ([129, 0, 65, 0, 0], [129, 0, 65, 0, 0]),
    ([1, 0, 65, 0, 0], [1, 0, 0, 0, 0]),
    ([129, 1, 66, 0, 0], [129, 1, 66, 0, 0]),
    ([1, 1, 66, 0, 0], [1, 0, 0, 0, 0]),
    ([0, 0, 0, 0, 0], [0, 0, 0, 0, 0]),
];

fn named(name: &str) -> Objects {
    Objects::with(workpiece_name().address(), name.as_bytes())
}

fn client() -> ContainerClient {
    ContainerClient::new(Duration::from_millis(100))
}

/// Steps both sides, with answers that take `lag` cycles to come back.
fn transfer(
    client: &mut ContainerClient,
    device: &mut Objects,
    lag: usize,
) -> Result<String, ContainerError> {
    let (mut server, mut answers) = (ContainerServer::default(), vec![Container::REST; lag]);
    for cycle in 0..5000 {
        server.handle_query(client.step(Instant::from_millis(cycle), answers.remove(0)), device);
        answers.push(server.answer());
        if let Some(result) = client.poll_result() {
            return result.map(|name| name.to_string());
        }
    }
    panic!("the transfer does not end");
}

#[test]
fn the_device_answers_the_manuals_table() {
    let (mut server, mut device) = (ContainerServer::default(), named("LONGER"));
    for (query, answer) in AB {
        for _held in 0..3 {
            server.handle_query(Container(query), &mut device);
            assert_eq!(server.answer(), Container(answer));
        }
    }
    assert_eq!((device.values[&workpiece_name().address()].as_slice(), device.writes), (&b"AB"[..], 2));
}

#[test]
fn the_plc_asks_as_the_manuals_table_does() {
    let mut client = client();
    client.start_write(Instant::ZERO, "AB").unwrap();
    assert_eq!(
        client.step(Instant::ZERO, Container([129, 0, 65, 0, 0])),
        Container(AB[0].0),
        "a left-over answer"
    );
    for rows in AB.windows(2) {
        for _held in 0..3 {
            assert_eq!(client.step(Instant::ZERO, Container(rows[0].1)), Container(rows[1].0));
            assert!(client.poll_result().is_none());
        }
    }
    client.step(Instant::ZERO, Container(AB[5].1));
    assert_eq!(client.poll_result().unwrap().unwrap().to_string(), "AB");
    assert!(!client.is_busy() && client.poll_result().is_none());
}

#[test]
fn names_of_every_length_go_both_ways() {
    for (length, lag) in [(0, 1), (1, 4), (58, 1), (59, 3)] {
        let (name, mut device, mut client) =
            ("AAb-7".repeat(12)[..length].to_owned(), named("OLD-NAME"), client());
        client.start_write(Instant::ZERO, &name).unwrap();
        assert_eq!(transfer(&mut client, &mut device, lag), Ok(name.clone()));
        assert_eq!(device.values[&workpiece_name().address()], name.as_bytes());
        client.start_read(Instant::ZERO).unwrap();
        assert_eq!(transfer(&mut client, &mut device, lag), Ok(name));
    }
}

#[test]
fn what_is_unknown_or_out_of_range_is_not_confirmed() {
    for query in [
        [130, 0, 65, 0, 0],
        [2, 0, 0, 0, 0],
        [128, 0, 65, 0, 0],
        [193, 0, 65, 0, 0],
        [129, 59, 65, 0, 0],
        [65, 59, 0, 0, 0],
        [129, 3, 65, 0, 0],
    ] {
        let (mut server, mut device) = (ContainerServer::default(), named("AB"));
        server.handle_query(Container(query), &mut device);
        assert_eq!((server.answer(), device.writes), (Container::REST, 0), "{query:?}");
    }
}

#[test]
fn a_device_that_does_not_confirm_times_out() {
    let mut client = client();
    for invalid in ["x".repeat(60).as_str(), "Ω", "A\0B"] {
        assert_eq!(client.start_write(Instant::ZERO, invalid), Err(ContainerError::InvalidName));
    }
    client.start_write(Instant::ZERO, "AB").unwrap();
    assert_eq!(client.start_read(Instant::ZERO), Err(ContainerError::Busy));
    client.step(Instant::ZERO, Container::REST);
    assert!(client.step(Instant::from_millis(99), Container::REST).is_request());
    assert_eq!(client.step(Instant::from_millis(100), Container::REST), Container::REST);
    assert_eq!(client.poll_result().unwrap().err(), Some(ContainerError::Timeout(0)));
}
