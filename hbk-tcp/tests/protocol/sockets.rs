use std::io::{self, Read, Write};
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use hbk_od::{Address, DataType, Failure, ObjectClient};
use hbk_tcp::phy::{ReplyFault, TcpClient, TcpServer};

use crate::device::{Device, domain};
use crate::machines::{READ, READ_REPLY};

const PATIENT: Duration = Duration::from_secs(30);
const HASTY: Duration = Duration::from_millis(300);
const GROSS: Address = Address::index(0x3000, 1);
const COUNTER: Address = Address::index(1, 0);

fn listener() -> TcpListener {
    TcpListener::bind("127.0.0.1:0").unwrap()
}

fn server_with(device: Device, fault: Option<ReplyFault>) -> TcpServer {
    let mut fault = fault;
    TcpServer::start_with_faults(listener(), device, move || fault.take()).unwrap()
}

fn read(client: &mut TcpClient, address: Address) -> Result<[u8; 4], Failure<io::Error>> {
    let mut value = [0; 4];
    assert_eq!(client.read(address, DataType::U32, &mut value)?, 4);
    Ok(value)
}

/// A peer that takes one read request on each connection and runs the next script on it.
fn scripted(scripts: Vec<Box<dyn FnOnce(TcpStream) + Send>>) -> SocketAddr {
    let listener = listener();
    let address = listener.local_addr().unwrap();
    thread::spawn(move || {
        for script in scripts {
            let (mut stream, _) = listener.accept().unwrap();
            stream.set_nodelay(true).unwrap();
            let mut request = [0; 10];
            stream.read_exact(&mut request).unwrap();
            assert_eq!(request, READ);
            script(stream);
        }
    });
    address
}

fn sends(bytes: &'static [u8]) -> Box<dyn FnOnce(TcpStream) + Send> {
    Box::new(move |mut stream| bytes.iter().for_each(|&byte| stream.write_all(&[byte]).unwrap()))
}

#[test]
fn a_whole_curve_crosses_a_socket() {
    let server = server_with(Device::default(), None);
    let mut client = TcpClient::new(server.address(), PATIENT).unwrap();
    let mut buffer = vec![0; 50_000];
    assert_eq!(client.read(Address::index(0x2030, 3), DataType::Domain, &mut buffer).unwrap(), 48_000);
    assert!(buffer[..48_000] == domain());
}

#[test]
fn a_close_in_mid_reply_is_a_link_error_and_the_next_call_reconnects() {
    let mut client =
        TcpClient::new(scripted(vec![sends(&READ_REPLY[..12]), sends(&READ_REPLY)]), PATIENT).unwrap();
    assert!(matches!(read(&mut client, GROSS), Err(Failure::Link(_))));
    assert_eq!(read(&mut client, GROSS).unwrap(), 1.5f32.to_le_bytes());
    assert_eq!(client.connection_count(), 2);
}

#[test]
fn a_huge_length_field_fails_without_waiting_for_data() {
    let (_hold, held) = mpsc::channel::<()>();
    let peer = scripted(vec![Box::new(move |mut stream| {
        stream.write_all(&[1, 0, 0x30, 1, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF]).unwrap();
        held.recv().unwrap_err();
    })]);
    assert!(matches!(read(&mut TcpClient::new(peer, PATIENT).unwrap(), GROSS), Err(Failure::Malformed(_))));
}

#[test]
fn a_late_reply_is_not_the_answer_to_the_next_read_of_the_same_object() {
    let server = server_with(Device::default(), Some(ReplyFault::Delay(HASTY * 3 / 2)));
    let mut client = TcpClient::new(server.address(), HASTY).unwrap();
    // Only a machine so busy that the client oversleeps its deadline lets the first reply through.
    let first = read(&mut client, COUNTER);
    assert!(matches!(first, Err(Failure::Timeout) | Ok([1, 0, 0, 0])), "{first:?}");
    let next = (0..20).find_map(|_| read(&mut client, COUNTER).ok()).unwrap();
    assert!(u32::from_le_bytes(next) >= 2);
}

#[test]
fn a_write_whose_reply_is_lost_is_not_sent_again() {
    for fault in [ReplyFault::Drop, ReplyFault::Disconnect] {
        let device = Device::default();
        let server = server_with(device.clone(), Some(fault));
        let mut client = TcpClient::new(server.address(), HASTY).unwrap();
        let outcome = client.write(Address::index(0x2112, 0), DataType::U16, &[3, 0]);
        assert!(matches!(outcome, Err(Failure::Timeout | Failure::Link(_))), "{outcome:?}");
        assert!((0..20).any(|_| read(&mut client, GROSS).is_ok()));
        assert_eq!(*device.writes.lock().unwrap(), [[3, 0]]);
    }
}

#[test]
fn a_second_client_is_closed_and_the_first_is_untouched() {
    let server = server_with(Device::default(), None);
    let mut first = TcpClient::new(server.address(), PATIENT).unwrap();
    read(&mut first, GROSS).unwrap();
    let mut second = TcpClient::new(server.address(), PATIENT).unwrap();
    assert!(read(&mut second, GROSS).unwrap_err().to_string().contains("one client at a time"));
    read(&mut first, GROSS).unwrap();
    assert_eq!(first.connection_count(), 1);
    drop(first);
    read(&mut second, GROSS).unwrap();
}

#[test]
fn a_client_that_reconnects_at_once_always_gets_the_seat() {
    let server = server_with(Device::default(), None);
    for count in 1..=100u32 {
        let mut client = TcpClient::new(server.address(), PATIENT).unwrap();
        assert_eq!(read(&mut client, COUNTER).unwrap(), count.to_le_bytes());
    }
}

#[test]
fn an_unknown_command_gets_no_reply_and_frees_the_seat() {
    let server = server_with(Device::default(), None);
    let mut stream = TcpStream::connect(server.address()).unwrap();
    stream.write_all(&[9, 0, 0x30, 1, 0, 0, 4, 0, 0, 0]).unwrap();
    assert_eq!(stream.read(&mut [0; 16]).unwrap(), 0);
    read(&mut TcpClient::new(server.address(), PATIENT).unwrap(), GROSS).unwrap();
}

#[test]
fn a_device_that_restarted_in_a_pause_costs_no_call() {
    let (closed, was_closed) = mpsc::channel();
    let first = Box::new(move |stream| {
        sends(&READ_REPLY)(stream);
        closed.send(()).unwrap();
    });
    let mut client = TcpClient::new(scripted(vec![first, sends(&READ_REPLY)]), PATIENT).unwrap();
    read(&mut client, GROSS).unwrap();
    was_closed.recv().unwrap();
    thread::sleep(Duration::from_millis(5));
    read(&mut client, GROSS).unwrap();
}

#[test]
fn a_wait_can_be_interrupted() {
    let server = server_with(Device::default(), Some(ReplyFault::Drop));
    let mut client = TcpClient::new(server.address(), PATIENT).unwrap();
    client.connect().unwrap();
    client.set_interrupt(|| true);
    assert!(matches!(read(&mut client, GROSS), Err(Failure::Interrupted)));
}
