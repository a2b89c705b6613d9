//! Serving objects: variants, refusals, names, clock and passcode (manual 16.2).

use hbk_model::mp85a::Mp85aModel;
use hbk_od::mp85a::{self as od, DICTIONARY};
use hbk_od::{Access, Address, DataType, Model, ObjectServer, Refusal, Role};

use crate::bench::{Bench, Memory, run};

const VARIANTS: [Model; 4] = [Model::Mp85a, Model::Mp85aDp, Model::Mp85aS, Model::Mp85aDpS];

#[test]
fn every_object_is_served_with_its_type_and_factory_value() {
    for model in VARIANTS {
        let mut bench = Bench::new(model);
        for entry in DICTIONARY.entries().filter(|entry| entry.data_type() != DataType::Domain) {
            let mut buffer = [0; 64];
            let outcome = bench.device.read(entry.address(), 0, &mut buffer);
            if !entry.exists_on(model) {
                assert!(matches!(outcome, Err(Refusal::NoSuchObject | Refusal::NoSuchSubIndex)), "{entry}");
            } else if entry.access() == Access::WriteOnly {
                assert_eq!(outcome, Err(Refusal::WriteOnly), "{entry}");
            } else {
                let value = entry.decode(&buffer[..outcome.unwrap()]).unwrap_or_else(|| panic!("{entry}"));
                assert!(value.len() <= entry.max_len(), "{entry}");
                assert_eq!(value, entry.factory().unwrap_or(value), "{entry}");
                let written = bench.device.write(entry.address(), &buffer[..value.len()]);
                match entry.role() {
                    _ if entry.access() == Access::ReadOnly => assert_eq!(written, Err(Refusal::ReadOnly)),
                    Role::Setting => assert_eq!(written, Ok(()), "{entry}"),
                    _ => bench = if entry.role() == Role::Command { Bench::new(model) } else { bench },
                }
            }
        }
    }
}

#[test]
fn variants_tell_their_type_and_refuse_what_they_lack() {
    for (model, code) in VARIANTS.into_iter().zip([5088.0, 5089.0, 5090.0, 5091.0]) {
        let mut bench = Bench::new(model);
        assert_eq!(bench.number("0x2084:0"), code);
        assert_eq!(bench.text("0x1008:0"), model.name().to_uppercase());
        assert_eq!(bench.bytes("0x2500:0").is_ok(), code == 5089.0 || code == 5091.0);
        assert_eq!(bench.bytes("0x2970:0").is_ok(), code >= 5090.0);
        assert_eq!(bench.write("window1.mode", "haptic_test").is_ok(), code >= 5090.0);
    }
    run("can.pdo_period = 9; can.pdo_period = 8 -> TooLow");
    Bench::new(Model::Mp85aDp)
        .run("can.pdo_period = 101; can.pdo_period = 100 -> TooLow; can.pdo_period = 0");
}

#[test]
fn bad_writes_are_refused_with_their_reason() {
    let mut bench = run("decimals.x = 6 -> TooHigh; filter = 956 -> InvalidValue; filter == 100 Hz
        ethernet.address4 = 255 -> TooHigh; ethernet.gateway4 = 255 -> TooHigh; ethernet.address3 = 255
        ethernet.address_text == 192.168.255.67; ethernet.mask3 = 255; ethernet.mask_text == 255.255.255.0");
    let level = Address::index(0x3216, 1);
    assert_eq!(bench.device.write(level, &[0; 3]), Err(Refusal::TooShort));
    assert_eq!(bench.device.write(level, &[0; 5]), Err(Refusal::TooLong));
    assert_eq!(bench.device.write(level, &f32::NAN.to_le_bytes()), Err(Refusal::InvalidValue));
    assert_eq!(bench.device.write(Address::index(0x3216, 3), &[0; 4]), Err(Refusal::NoSuchSubIndex));
    assert_eq!(bench.device.write(Address::index(0x4000, 0), &[0; 4]), Err(Refusal::NoSuchObject));
}

#[test]
fn the_addresses_of_the_worked_examples_are_aliases() {
    run(
        "0x2190:0 = 958; 0x2191:0 == 200 Hz; 0x2112:0 = 3; 0x2950:31 == 3; 0x232D:0 = input2; 0x232D:1 == input2",
    );
}

#[test]
fn names_keep_only_letters_and_digits() {
    run("workpiece.name = Bolt 7/ä_b; workpiece.current == Bolt-7---b; device.name = Press#1; device.name == Press-1
        channel.name.y = F.1; channel.name.y == F-1; parameter_set.name = a+b; parameter_set.name == a-b
        window1.name = thread in; window1.name == thread in; device.name = A; device.name == A");
}

#[test]
fn the_clock_runs_over_month_and_year_ends() {
    let mut bench = run("filter = 0.05 Hz; wait 61000; clock.time == 01.01.2000/00:01:01?");
    for (set, a_second_later) in [
        ("28.02.2024/23:59:59", "29.02.2024/00:00:00!"),
        ("28.02.2023/23:59:59", "01.03.2023/00:00:00!"),
        ("30.12.2024/23:59:59", "31.12.2024/00:00:00!"),
        ("31.12.2024/23:59:59", "01.01.2025/00:00:00!"),
        ("31.12.2099/23:59:59", "01.01.2000/00:00:00!"),
        ("24.05.2011/13:25:13", "24.05.2011/13:25:14!"),
    ] {
        bench.run(&format!("clock.set = {set}; wait 1000; clock.time == {a_second_later}"));
    }
    for bad in [
        "29.02.2023/00:00:00",
        "01.00.2023/00:00:00",
        "01.13.2023/00:00:00",
        "01.01.2023/24:00:00",
        "1.1.2023",
    ] {
        bench.run(&format!("clock.set = {bad} -> InvalidValue"));
    }
}

#[test]
fn the_passcode_guards_the_setup_but_not_production() {
    run("passcode.enter = 4711; passcode.define = 4711; passcode.enabled = on; decimals.x = 2; passcode.enter == 0")
        .power_cycle()
        .run("decimals.x = 1 -> Locked; passcode.enabled = off -> Locked; passcode.define = 1 -> Locked
            parameter_set.save = 1 -> Locked; workpiece.name = A1; stroke; parameter_set.load = 2
            passcode.enter = 4712; decimals.x = 1 -> Locked; passcode.enter = 4711; decimals.x = 1");
}

#[test]
fn a_device_in_a_constant_answers_once_it_is_switched_on() {
    let mut device = const { Mp85aModel::switched_off(Model::Mp85a, Memory::new()) };
    assert_eq!(device.get(od::decimals(od::Channel::X)), Err(Refusal::DeviceState));
    device.switch_on().unwrap();
    assert_eq!(device.get(od::decimals(od::Channel::X)), Ok(3));
    assert!(size_of::<Mp85aModel<()>>() < 110_000, "{} bytes", size_of::<Mp85aModel<()>>());
}
