//! slcan over TCP and a serial port, and the hub.

use std::io::{ErrorKind, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::time::Duration;

use hbk_can::Frame;
use hbk_can::phy::{Hub, Link, Slcan};

use crate::support::frame;

const PATIENCE: Duration = Duration::from_secs(60);

fn expect(adapter: &mut impl Read, bytes: &str) {
    let mut found = vec![0; bytes.len()];
    adapter.read_exact(&mut found).unwrap();
    assert_eq!(String::from_utf8(found).unwrap(), bytes);
}

fn connected() -> (Slcan, TcpStream) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let link = Slcan::connect(listener.local_addr().unwrap(), Some(500_000), PATIENCE).unwrap();
    let (mut adapter, _) = listener.accept().unwrap();
    expect(&mut adapter, "\rC\rS6\rO\r");
    (link, adapter)
}

#[test]
fn a_split_line_is_joined_and_a_bad_one_dropped_and_counted() {
    let (link, mut adapter) = connected();
    adapter.write_all(b"t703").unwrap();
    assert_eq!(link.receive(Duration::from_millis(5)).unwrap(), None);
    adapter.write_all(b"17F\rt7031XY\rt0800\r").unwrap();
    assert_eq!(
        [(); 2].map(|()| link.receive(Duration::MAX).unwrap()),
        ["703#7F", "080#"].map(|text| Some(frame(text)))
    );
    assert_eq!(link.malformed_lines(), 1);
    drop(adapter);
    assert_eq!(link.receive(PATIENCE).unwrap_err().kind(), ErrorKind::UnexpectedEof);
}

#[cfg(target_os = "linux")]
#[test]
fn a_serial_adapter_is_opened_used_and_closed() {
    use serialport::{SerialPort, TTYPort};

    let (mut adapter, port) = TTYPort::pair().unwrap();
    adapter.set_timeout(PATIENCE).unwrap();
    let path = port.name().unwrap();
    assert_eq!(Slcan::open(&path, 115_200, Some(7)).unwrap_err().kind(), ErrorKind::InvalidInput);
    let link = Slcan::open(&path, 115_200, Some(1_000_000)).unwrap();
    link.send(&frame("000#0103"), PATIENCE).unwrap();
    adapter.write_all(b"\r\x07\r\rz\rt70317F\r").unwrap();
    assert_eq!(link.receive(PATIENCE).unwrap(), Some(frame("703#7F")));
    drop(link);
    expect(&mut adapter, "\rC\rS8\rO\rt00020103\rC\r");
}

#[test]
fn threads_share_a_link_and_each_gets_all_its_frames_in_order() {
    let (link, mut adapter) = connected();
    let hub = Hub::new(link).unwrap();
    let ports = [1, 2, 3].map(|id| (id, hub.port(move |frame| frame.standard_id() == Some(id))));
    std::thread::scope(|scope| {
        for (id, port) in &ports {
            scope.spawn(move || {
                for number in 0..=255 {
                    assert_eq!(port.receive(PATIENCE).unwrap(), Some(Frame::standard(*id, [number])));
                }
                assert!(port.receive(PATIENCE).is_err(), "every port learns that the link is gone");
            });
        }
        for number in 0..=255 {
            (1..=3).for_each(|id| write!(adapter, "t00{id}1{number:02X}\r").unwrap());
        }
        drop(adapter);
    });
}

#[test]
fn a_port_that_is_not_read_keeps_the_newest_frames() {
    let hub = Hub::in_memory();
    let (sender, idle) = (hub.port(|_| true), hub.port(|_| true));
    (0..20_000_u16)
        .for_each(|number| sender.send(&Frame::standard(1, number.to_le_bytes()), Duration::ZERO).unwrap());
    assert_eq!(idle.lost_frames(), 20_000 - 16_384);
    assert_eq!(idle.receive(Duration::ZERO).unwrap(), Some(Frame::standard(1, 3616_u16.to_le_bytes())));
    assert_eq!(sender.receive(Duration::ZERO).unwrap(), None);
}
