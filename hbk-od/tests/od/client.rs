//! Typed access over a server that holds whatever bytes it is given.

use std::collections::HashMap;

use hbk_od::mp85a::{self, Channel, Filter, Mp85a, WindowMode};
use hbk_od::{Address, Description, Direct, Failure, ObjectServer, Refusal, TypedClient};

struct Shelf(HashMap<Address, Vec<u8>>);

impl ObjectServer for Shelf {
    fn describe(&self, _: Address) -> Result<Description, Refusal> {
        Err(Refusal::UnsupportedAccess)
    }

    fn read(&mut self, address: Address, _: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        let bytes = self.0.get(&address).ok_or(Refusal::NoSuchObject)?;
        buffer.iter_mut().zip(bytes).for_each(|(target, byte)| *target = *byte);
        Ok(bytes.len())
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        self.0.insert(address, data.to_vec());
        Ok(())
    }
}

fn client(objects: &[(&str, &[u8])]) -> TypedClient<Mp85a, Direct<Shelf>> {
    let objects = objects.iter().map(|(address, bytes)| (address.parse().unwrap(), bytes.to_vec()));
    TypedClient::new(Direct(Shelf(objects.collect())))
}

#[test]
fn typed_writes_send_the_wire_form() {
    let mut device = client(&[]);
    device.write(mp85a::filter(), Filter::Hz100).unwrap();
    device.write_text(mp85a::workpiece_name(), "Tür").unwrap();
    assert_eq!(
        device.into_client().0.0,
        client(&[("0x2191", b"\xBB\x03"), ("0x291F", b"T\xFCr")]).into_client().0.0
    );
}

#[test]
fn unknown_codes_and_bits_are_kept() {
    let mut device = client(&[("0x2191", &[7, 0]), ("0x2941:13", &[0x05, 0x80])]);
    assert_eq!(device.read(mp85a::filter()), Ok(Filter::Unknown(7)));
    let mode = device.read(mp85a::window_mode(mp85a::Window::Alarm)).unwrap();
    assert_eq!((mode & !WindowMode::ACTIVE).bits(), 0x8004);
}

#[test]
fn a_reply_that_does_not_fit_is_malformed_and_never_cut() {
    let mut device = client(&[("0x2191", &[0xBB, 3, 0, 0]), ("0x3000:1", &[0; 5]), ("0x2030:3", &[0; 13])]);
    assert!(matches!(device.read(mp85a::filter()).unwrap_err().failure, Failure::Malformed(_)));
    assert!(matches!(device.read(mp85a::gross(Channel::X)).unwrap_err().failure, Failure::Malformed(_)));
    let error = device.read_domain(mp85a::curve_data(), &mut [0; 12]).unwrap_err();
    assert!(matches!(error.failure, Failure::Malformed(_)));
}

#[test]
fn a_refusal_names_the_object() {
    let error = client(&[]).read_text(mp85a::device_name(), &mut [0; 64]).unwrap_err();
    assert_eq!(error.to_string(), "0x291A:0: the device refused: no such object");
}

#[test]
fn text_that_a_device_cannot_hold_is_not_sent() {
    let mut device = client(&[]);
    for text in ["€", &"x".repeat(65)] {
        let error = device.write_text(mp85a::workpiece_name(), text).unwrap_err();
        assert!(matches!(error.failure, Failure::Invalid(_)));
    }
    assert!(device.into_client().0.0.is_empty());
}
