//! Objects as records, against manual 14.3.2 and the DPV1 columns of 16.2.

use std::cell::RefCell;
use std::collections::HashMap;

use hbk_dp::dpv1::{RecordAddress, RecordError, RecordFunctions};
use hbk_dp::mp85adp::{Layout, Module, RecordClient, Slots};
use hbk_od::mp85a::{self as od, DICTIONARY, Mp85a};
use hbk_od::{Address, Description, Failure, ObjectServer, Refusal, TypedClient, Value};

use crate::hex;

/// Objects that hold whatever is written to them.
#[derive(Default)]
pub struct Objects {
    pub values: HashMap<Address, Vec<u8>>,
    pub writes: usize,
}

impl Objects {
    pub fn with(address: Address, value: &[u8]) -> Self {
        Self { values: [(address, value.to_vec())].into(), writes: 0 }
    }
}

impl ObjectServer for Objects {
    fn describe(&self, address: Address) -> Result<Description, Refusal> {
        DICTIONARY.by_address(address).map(|entry| entry.describe()).ok_or(Refusal::NoSuchObject)
    }

    fn read(&mut self, address: Address, offset: usize, buffer: &mut [u8]) -> Result<usize, Refusal> {
        Value::Bytes(self.values.get(&address).ok_or(Refusal::NoData)?).serve(offset, buffer)
    }

    fn write(&mut self, address: Address, data: &[u8]) -> Result<(), Refusal> {
        DICTIONARY.by_address(address).unwrap().accept_write(data)?;
        self.values.insert(address, data.to_vec());
        self.writes += 1;
        Ok(())
    }
}

fn at(slot: u8, index: u8) -> RecordAddress {
    RecordAddress { slot, index }
}

fn record(slots: &Slots, address: &str) -> Result<RecordAddress, &'static str> {
    slots.record_of(DICTIONARY.find(address).unwrap())
}

#[test]
fn class_1_slots_follow_the_configuration_and_class_2_slots_are_fixed() {
    // The process status is in slot 7, as in the manual's example.
    let class1 = Slots::class1(&Layout::new(&[220, 2, 1, 40, 226, 221, 11]).unwrap());
    for (address, slot1, slot2, index) in [
        ("0x2030:3", 0, Some(0), 0x12),
        ("0x2000:1", 3, Some(1), 0x00),
        ("0x2011:2", 2, Some(2), 0x11),
        ("0x2331:0", 1, Some(3), 0x31),
        ("0x2216:1", 6, Some(4), 0x06),
        ("0x2226:2", 5, Some(5), 0x16),
        ("0x2950:2", 7, Some(6), 0x02),
        ("0x291F:0", 7, Some(6), 0x7F),
        ("0x2944:13", 4, None, 0x0D),
        ("0x2941:2", 4, None, 0x52),
        ("0x2942:41", 4, None, 0xC9),
    ] {
        assert_eq!(record(&class1, address), Ok(at(slot1, index)), "{address}");
        assert_eq!(record(&Slots::class2(), address).ok(), slot2.map(|slot| at(slot, index)), "{address}");
    }
    assert_eq!(
        record(&class1, "0x2943:13"),
        Err("its record is in the slot of module 30, which the module list lacks")
    );
    assert!(record(&class1, "0x233E:0").unwrap_err().contains("no DPV1 address"));
    assert_eq!(record(&class1.with_slot(Module::new(30).unwrap(), 12), "0x2943:13"), Ok(at(12, 0x0D)));
}

#[test]
fn every_record_leads_back_to_its_object() {
    let everything = Slots::class1(&"default,220-228".parse().unwrap());
    assert!(
        DICTIONARY.entries().all(|entry| entry.record().is_some() == everything.record_of(entry).is_ok())
    );
    for slots in [everything, Slots::class2()] {
        for entry in DICTIONARY.entries() {
            assert!(
                slots.record_of(entry).map_or(true, |record| slots.object_at(record) == Ok(entry)),
                "{entry}"
            );
        }
        assert_eq!(slots.object_at(at(40, 0)), Err(RecordError::INVALID_SLOT));
        assert_eq!(slots.object_at(at(0, 0xFF)), Err(RecordError::INVALID_INDEX));
    }
}

#[test]
fn the_client_sends_numbers_high_byte_first_and_text_as_it_is() {
    let sent = RefCell::new(Vec::new());
    let functions = RecordFunctions::new(
        |record, buffer: &mut [u8]| {
            assert!(buffer.len() <= 240);
            let data = match record.index {
                0x10 => hex("3F C0 00 00"),
                0x12 => hex("01 02 03 04"),
                _ => return Err(Failure::<&str>::from(RecordError::STATE_CONFLICT)),
            };
            buffer[..4].copy_from_slice(&data);
            Ok(4)
        },
        |record, data: &[u8]| {
            sent.borrow_mut().push([&[record.slot, record.index], data].concat());
            Ok(())
        },
    );
    let mut device = TypedClient::<Mp85a, _>::new(RecordClient::new(functions, Slots::class2()));
    assert_eq!(device.read(od::process_last_x()), Ok(1.5));
    assert_eq!(device.read_domain(od::curve_data(), &mut [0; 1000]), Ok(&[1, 2, 3, 4][..]));
    let refused = device.read(od::process_status()).unwrap_err().failure;
    assert_eq!(
        refused.to_string(),
        "the device refused: not possible in the device's present state (DPV1 error 0xB500)"
    );
    device.write(od::curve_block_points(), 20).unwrap();
    device.write_text(od::workpiece_name(), "AB").unwrap();
    device.write_text(od::workpiece_name(), "").unwrap();

    assert!(matches!(device.write(od::curve_block_points(), 21).unwrap_err().failure, Failure::Invalid(_)));
    assert!(matches!(
        device.write(od::transfer_block_length(), 241).unwrap_err().failure,
        Failure::Invalid(_)
    ));
    assert!(matches!(device.write(od::plc_info_to(), 1).unwrap_err().failure, Failure::Unreachable(_)));
    assert_eq!(*sent.borrow(), ["00 10 00 14", "06 7F 41 42", "06 7F 00"].map(hex));
}

#[test]
fn the_device_serves_parts_of_a_record_and_names_its_refusals() {
    let (slots, mut device) = (Slots::class2(), Objects::with(od::process_number().address(), &[4, 3, 2, 1]));
    let mut buffer = [0; 240];
    assert_eq!(
        (slots.serve_read(&mut device, at(6, 1), &mut buffer[..3]), &buffer[..4]),
        (Ok(3), &[1, 2, 3, 0][..])
    );
    assert_eq!(slots.serve_write(&mut device, at(0, 0x66), &[0, 31]), Ok(()));
    assert_eq!(device.values[&od::parameter_set_load().address()], [31, 0]);
    for (record, data, code) in [
        (at(0, 0x66), &[0, 32][..], 0xB7),
        (at(0, 0x66), &[1], 0xB1),
        (at(6, 1), &[0; 4], 0xB6),
        (at(9, 1), &[0], 0xB2),
    ] {
        assert_eq!(slots.serve_write(&mut device, record, data).map_err(RecordError::code), Err(code));
    }
    device.values.insert(od::curve_data().address(), vec![0; 252]);
    assert_eq!(slots.serve_read(&mut device, at(0, 0x12), &mut buffer), Err(RecordError::INVALID_RANGE));
}
