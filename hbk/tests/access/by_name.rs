use std::io::{Read, Write};
use std::net::TcpListener;
use std::thread;
use std::time::Duration;

use hbk::od::mp85a::{self, Channel};
use hbk::sim::{LinkFault, Simulator};
use hbk::{Address, DataType, ErrorKind, Model, Refusal, Value};

use crate::{assert_fails, virtual_mp85a};

#[test]
fn a_name_an_address_and_a_typed_object_reach_the_same_value() {
    let (_, device) = virtual_mp85a();
    device.write("limit2.level.y", 12.5).unwrap();
    assert_eq!(device.read("0x3226:2").unwrap().value(), Value::F32(12.5));
    assert_eq!(device.read(Address::index(0x2226, 2)).unwrap().value(), Value::I32(12_500));
    device.write("decimals.y", 2).unwrap();
    assert_eq!(device.mp85a().unwrap().read(mp85a::decimals(Channel::Y)).unwrap(), 2);
}

#[test]
fn codes_and_flags_are_written_and_read_in_words() {
    let (_, device) = virtual_mp85a();
    device.write("filter", "50 Hz").unwrap();
    assert_eq!(device.read("filter").unwrap().to_string(), "949 (50 Hz)");
    device.write("windows.create", 3).unwrap();
    device.write("window1.side.left", "entry | exit").unwrap();
    let side = device.read("window1.side.left").unwrap();
    assert_eq!(
        (side.number(), side.flags().unwrap()),
        (Some(3.0), vec!["entry".to_owned(), "exit".to_owned()])
    );
}

#[test]
fn an_invalid_write_sends_nothing() {
    let (simulated, device) = virtual_mp85a();
    // Any request would use up this fault.
    simulated.inject_link_fault(LinkFault::Disconnect);
    assert_fails(device.write("filter", 7), ErrorKind::Invalid, "100 Hz (955)");
    assert_fails(device.write("decimals.x", 65_539), ErrorKind::Invalid, "too high; valid: 0 to 5");
    assert_fails(device.write("decimals.x", -1), ErrorKind::Invalid, "too low");
    assert_fails(device.write("decimals.x", 1.5), ErrorKind::Invalid, "not a whole number");
    assert_fails(device.write("start.x", f64::NAN), ErrorKind::Invalid, "not a finite number");
    assert_fails(device.write("start.x", 1e39), ErrorKind::Invalid, "too high");
    assert_fails(
        device.write("gross.x", 1),
        ErrorKind::Invalid,
        "gross.x (0x3000:1): the object is read-only",
    );
    assert_fails(device.write("device.name", &"n".repeat(18)), ErrorKind::Invalid, "up to 17");
    assert_fails(device.write("device.name", "€"), ErrorKind::Invalid, "'€'");
    assert_fails(device.write("0x9999:0", 1), ErrorKind::Invalid, "not in the dictionary");
    assert_fails(device.mp85a().unwrap().write(mp85a::decimals(Channel::X), 6), ErrorKind::Invalid, "0 to 5");
    assert_fails(device.read("gross.x"), ErrorKind::Link, "gross.x (0x3000:1)");
}

#[test]
fn a_mistyped_name_suggests_the_nearest() {
    for (typed, meant) in
        [("windw1.mode", "window1.mode"), ("GROSS.Y", "gross.y"), ("max_time", "process.max_time")]
    {
        assert_fails(
            hbk::find_object(Model::Mp85a, typed),
            ErrorKind::Invalid,
            &format!("did you mean {meant}?"),
        );
    }
    assert_fails(hbk::find_object(Model::Mp85a, "2950:16"), ErrorKind::Invalid, "0xINDEX:SUB");
}

#[test]
fn the_device_has_the_last_word_on_what_the_dictionary_lacks() {
    let (_, device) = virtual_mp85a();
    assert_eq!(device.read("0x9999:1").unwrap_err().refusal(), Some(Refusal::NoSuchObject));
    assert_fails(device.read("dp.address"), ErrorKind::Refused, "the mp85a does not have this object");
    let filter = Address::index(0x2191, 0);
    assert_eq!(
        device.write_unchecked(filter, Value::U16(7)).unwrap_err().refusal(),
        Some(Refusal::InvalidValue)
    );
    assert_eq!(device.read_as(filter, DataType::Domain).unwrap().value(), Value::Bytes(&[0xBB, 0x03]));
}

#[test]
fn another_familys_objects_are_turned_down() {
    let (_, device) = virtual_mp85a();
    assert_fails(device.mp60(), ErrorKind::Unsupported, "MP60");
    let foreign = Model::Mp60.entries().next().unwrap();
    assert_fails(device.read(foreign), ErrorKind::Invalid, "an object of the MP60");
}

#[test]
fn a_reply_of_another_width_is_not_cut_to_fit() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("tcp://{}?model=mp85a", listener.local_addr().unwrap());
    let peer = thread::spawn(move || {
        let (mut stream, _) = listener.accept().unwrap();
        stream.read_exact(&mut [0; 10]).unwrap();
        stream.write_all(&[1, 0x91, 0x21, 0, 0, 0, 4, 0, 0, 0, 0xBB, 0x03, 1, 0]).unwrap();
    });
    assert_fails(
        hbk::connect(&url).unwrap().read("filter"),
        ErrorKind::Malformed,
        "4 bytes do not fit this u16",
    );
    peer.join().unwrap();
}

#[test]
fn threads_that_share_a_device_get_their_own_answers() {
    let simulator = Simulator::start(Model::Mp85a).unwrap();
    let device = hbk::Connector::new().timeout(Duration::from_secs(30)).connect(simulator.url()).unwrap();
    thread::scope(|scope| {
        for thread in 0..4 {
            let device = device.clone();
            scope.spawn(move || {
                for value in (0..100).map(|round| f64::from(thread * 1000 + round)) {
                    let read_back = device
                        .exclusive(|| device.write("start.x", value).and_then(|()| device.read("start.x")));
                    assert_eq!(read_back.unwrap().number(), Some(value));
                }
            });
        }
    });
    device.clone().close();
    assert!(device.is_closed());
    assert_fails(device.read("start.x"), ErrorKind::Closed, "closed");
}

#[test]
fn a_watch_keeps_its_interval() {
    let (simulated, device) = virtual_mp85a();
    simulated.hold(1.5, 2.5).unwrap();
    let samples: Vec<_> =
        device.watch([""; 0], Duration::from_secs(1)).unwrap().take(3).map(Result::unwrap).collect();
    assert_eq!(samples.iter().map(|sample| sample.time.as_millis()).collect::<Vec<_>>(), [0, 1000, 2000]);
    assert_eq!(format!("{:?}", samples[2].readings), "[gross.x = 1.5, gross.y = 2.5]");
    assert_fails(
        device.watch(["transfer.data"], Duration::from_secs(1)),
        ErrorKind::Invalid,
        "takes data out",
    );
}
