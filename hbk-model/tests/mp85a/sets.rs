//! Parameter sets, system parameters and what survives a power cut (manual 8.6, 10.6 and 16.2.1).

use hbk_model::mp85a::Mp85aModel;
use hbk_model::storage::{Area, LoadProblem, Storage};
use hbk_od::{Address, Model};

use crate::bench::{Memory, run};

#[test]
fn a_set_brings_back_settings_and_windows_but_leaves_system_parameters() {
    run("decimals.x = 1; box window1 2 0 8 6; parameter_set.name = Bush; parameter_set.save = 31
        storage.method = process_optimized; channel.name.x = way; ethernet.address4 = 9
        parameter_set.load = 0; decimals.x == 3; parameter_set.name ==; wait 150; stroke; process.status has ok
        parameter_set.load = 31; decimals.x == 1; parameter_set.name == Bush; wait 150; stroke; process.status has nok
        storage.method == process_optimized; channel.name.x == way; ethernet.address4 == 9; process.number == 2
        parameter_set.load = 7; decimals.x == 3; parameter_set.current == 7; parameter_set.save = 0 -> TooLow");
}

#[test]
fn loading_holds_back_the_next_process() {
    run("parameter_set.load = 1; wait 149; process.status2 has loading; process.status lacks ready
        process.start = 1 -> DeviceState; wait 1; process.status2 lacks loading; start");
}

#[test]
fn zero_and_device_name_are_kept_on_request() {
    run("zero.value.x = 1; device.name = A; parameter_set.save = 1; zero.value.x = 2; device.name = B
        zero.keep = on; device.keep_name = on; parameter_set.load = 1; zero.value.x == 2; device.name == B
        zero.keep = off; device.keep_name = off; parameter_set.load = 0; device.name == B
        parameter_set.load = 1; zero.value.x == 1; device.name == A");
}

#[test]
fn a_power_cut_keeps_the_last_set_system_parameters_and_counters() {
    run("decimals.x = 1; parameter_set.save = 4; decimals.y = 2; device.name = Press; counter.nok = 7; stroke")
        .power_cycle()
        .run("parameter_set.current == 4; decimals.x == 1; decimals.y == 3; device.name == Press
            process.number == 1; counter.ok == 1; counter.nok == 7; process.status == initialized|ready");
}

#[test]
fn the_card_holds_three_kinds_of_set() {
    run("decimals.x = 0; card_set.save = 999; decimals.x = 1; card_set.save_xml = 31; decimals.x = 2
        joint_set.save = 99999999; card_set.load = 999; decimals.x == 0; card_set.current == 999
        card_set.format == binary; process.status2 has loading; card_set.load_xml = 31; decimals.x == 1
        card_set.format == xml; joint_set.load = 99999999; decimals.x == 2; 0x21FD:2 == 99999999
        joint_set.load = 5 -> NoData; joint_set.requested == 5; joint_set.current == 99999999; decimals.x == 2
        card.error == access; process.errors has card_access_error; process.errors = 0
        process.errors lacks card_access_error; parameter_set.current == 0
        fault card_missing; card_set.load = 999 -> Storage; card_set.save = 1 -> Storage");
}

#[test]
fn a_flash_error_refuses_what_needs_the_flash() {
    run("fault flash; parameter_set.save = 1 -> Storage; parameter_set.load = 1 -> Storage
        device.name = B -> Storage; device.name == MP85A; statistics.save = 1 -> Storage; decimals.x = 1
        device.flash_error == on; status.x == memory_error; process.errors has flash_error
        mend flash; parameter_set.save = 1; device.flash_error == off");
}

#[test]
fn the_canopen_signatures_store_and_restore() {
    run("decimals.x = 1; 0x1010:1 = 1 -> Storage; 0x1010:1 = 0x65766173; 0x1010:1 == 1")
        .power_cycle()
        .run("decimals.x == 1; 0x1011:1 = 0x64616F6C; decimals.x == 3");
}

fn item(storage: &mut Memory, name: &str) -> Vec<u8> {
    let mut bytes = vec![0; storage.read(Area::Flash, name, 0, &mut []).unwrap()];
    storage.read(Area::Flash, name, 0, &mut bytes).unwrap();
    bytes
}

fn problem_with(storage: &Memory, name: &str, bytes: &[u8]) -> LoadProblem {
    let mut storage = storage.clone();
    storage.replace(Area::Flash, name, &mut |sink| sink.put(bytes)).unwrap();
    let error = Mp85aModel::new(Model::Mp85a, &mut storage).unwrap_err();
    assert_eq!((error.name(), item(&mut storage, name)), (name, bytes.to_vec()));
    error.problem()
}

#[test]
fn damaged_or_newer_flash_is_an_error_and_stays_as_it_is() {
    let script =
        "decimals.x = 1; parameter_set.save = 9; parameter_set.save = 1; stroke; statistics.save = 1";
    let mut storage = run(script).device.into_storage();
    for name in ["system", "set-09", "counters", "statistics"] {
        let good = item(&mut storage, name);
        for position in [0, 5, good.len() / 2, good.len() - 1] {
            let mut flipped = good.clone();
            flipped[position] ^= 0x10;
            assert_eq!(problem_with(&storage, name, &flipped), LoadProblem::Damaged);
            assert_eq!(problem_with(&storage, name, &good[..position]), LoadProblem::Damaged);
        }
        assert_eq!(
            problem_with(&storage, name, &[&good[..4], &[2], &good[5..]].concat()),
            LoadProblem::Newer(2)
        );
    }
    let counters = item(&mut storage, "counters");
    assert_eq!(problem_with(&storage, "system", &counters), LoadProblem::OtherDevice);
}

/// The checksums are from Python's `zlib.crc32`.
#[test]
fn the_stored_form_of_a_set_is_fixed() {
    let mut storage = run("decimals.x = 1; parameter_set.save = 1").device.into_storage();
    assert_eq!(
        item(&mut storage, "set-01"),
        b"HBKS\x01\x05MP85A\x00\x20\x21\x00\x00\x01\x02\x01\x00\x3C\x25\x44\xAA"
    );
    let unknown = b"HBKS\x01\x05MP85A\x00\x00\x40\x00\x00\x01\x02\x01\x00\x3B\x00\xF3\x7E";
    assert_eq!(
        problem_with(&storage, "set-01", unknown),
        LoadProblem::UnknownObject(Address::index(0x4000, 1))
    );
}
