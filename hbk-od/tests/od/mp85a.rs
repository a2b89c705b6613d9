//! The MP85A dictionary against the manual's chapters 13, 14 and 16.

use hbk_od::mp85a::{self, *};
use hbk_od::{Address, Model, Record, RecordSlot, Refusal, Role, Value};

use crate::entry;

#[test]
fn objects_have_the_manuals_address_type_and_access() {
    for (name, row) in [
        ("gross.x", "0x3000:1 f32 ro"),
        ("gross_fixed.y", "0x2000:2 i32 ro"),
        ("status2.y", "0x2011:2 u32 ro"),
        ("curve.data", "0x2030:3 domain ro"),
        ("device.firmware_locked", "0x5FF7:0 u8 rw"),
        ("ethernet.gateway4", "0x2F0A:0 u8 rw"),
        ("ethernet.port", "0x2F05:0 u16 ro"),
        ("clock.set", "0x20A2:0 string wo"),
        ("limit3.hysteresis_fixed.y", "0x2237:2 i32 rw"),
        ("limit4.level.x", "0x3246:1 f32 rw"),
        ("output8.logic", "0x231F:0 u16 rw"),
        ("input.parameter_set_bit4", "0x2335:0 u16 rw"),
        ("windows.error", "0x2915:0 i8 rw"),
        ("alarm_window.top_right.y", "0x2941:10 f32 rw"),
        ("range_window.x_min", "0x2942:38 f32 ro"),
        ("window1.mode", "0x2943:13 u16 rw"),
        ("window2.side.bottom", "0x2944:16 u16 rw"),
        ("window9.absolute.top_left.x", "0x294B:22 f32 rw"),
        ("window9.haptic.click_ratio", "0x294B:59 f32 ro"),
        ("window1.haptic.actuation_force_min", "0x2943:43 f32 rw"),
        ("window1.haptic.force_difference_max", "0x2943:45 f32 rw"),
        ("band.point64.y", "0x294E:64 f32 rw"),
        ("process.number", "0x2950:1 u32 ro"),
        ("process.last_x", "0x2950:16 f32 ro"),
        ("switching16.input", "0x296F:4 u16 rw"),
        ("switching16.live_point", "0x298F:1 u16 ro"),
    ] {
        let entry = entry(name);
        assert_eq!(format!("{} {} {}", entry.address(), entry.data_type(), entry.access().name()), row);
    }
}

#[test]
fn typed_objects_lie_where_their_names_do() {
    let ninth = ToleranceWindow::new(9).unwrap();
    assert_eq!(window_y(ninth.into(), Corner::TopLeft).address(), entry("window9.top_left.y").address());
    assert_eq!(haptic_errors(ninth).address(), entry("window9.haptic.errors").address());
    assert_eq!(limit_state(Limit::Four, Channel::Y).address(), entry("limit4.state.y").address());
    assert_eq!(
        Id::of(entry("window3.side.top")),
        Some(Id::Windows(WindowsId::WindowSide(Window::Tolerance3, Side::Top)))
    );
    assert!(DICTIONARY.entries().all(|entry| Id::of(entry).is_some()));
}

#[test]
fn names_beyond_the_instances_and_gaps_in_a_window_are_absent() {
    for name in ["window0.mode", "window10.mode", "limit5.level.x", "band.point65.x", "gross.z", "gross.xx"] {
        assert_eq!(DICTIONARY.find(name), None, "{name}");
    }
    for sub in [0, 11, 12, 26, 29, 62] {
        assert_eq!(
            DICTIONARY.served_by(Model::Mp85aS, Address::index(0x2943, sub)),
            Err(Refusal::NoSuchSubIndex)
        );
    }
}

#[test]
fn windows_are_numbered_as_in_the_window_commands() {
    let numbers =
        [Window::Alarm, Window::Range, Window::Tolerance1, Window::Tolerance9].map(Window::device_number);
    assert_eq!(numbers, [1, 2, 3, 11]);
    assert_eq!([0, 3, 12].map(Window::from_device_number), [None, Some(Window::Tolerance1), None]);
    assert_eq!([0, 9, 10].map(Window::tolerance), [None, Some(Window::Tolerance9), None]);
    assert_eq!(
        [Window::Range, Window::Tolerance2].map(Window::as_tolerance),
        [None, ToleranceWindow::new(2)]
    );
}

#[test]
fn variants_have_only_their_own_objects() {
    let models = [Model::Mp85a, Model::Mp85aS, Model::Mp85aDp, Model::Mp85aDpS];
    for (name, expected) in [
        ("window1.mode", [true; 4]),
        ("window1.haptic.checks", [false, true, false, true]),
        ("input.switch5", [false, true, false, true]),
        ("dp.address", [false, false, true, true]),
        ("io.virtual_inputs", [false, true, true, true]),
    ] {
        assert_eq!(models.map(|model| entry(name).exists_on(model)), expected, "{name}");
    }
    assert_eq!(DICTIONARY.served_by(Model::Mp85a, Address::index(0x2970, 0)), Err(Refusal::NoSuchObject));
    assert_eq!([5088, 5090, 5089, 5091].map(|code| AmplifierType::from_code(code).model()), models.map(Some));
}

#[test]
fn factory_values_are_the_manuals() {
    for (name, value) in [
        ("filter", Value::U16(955)),
        ("decimals.y", Value::U16(3)),
        ("transducer.range.x", Value::U16(778)),
        ("ethernet.address4", Value::U8(67)),
        ("ethernet.mask3", Value::U8(0)),
        ("ethernet.gateway3", Value::U8(169)),
        ("can.bit_rate", Value::U16(1424)),
        ("storage.method", Value::U16(6665)),
        ("evaluation.mode", Value::U16(2040)),
    ] {
        assert_eq!((entry(name).factory(), entry(name).is_factory_assumed()), (Some(value), false), "{name}");
    }
}

#[test]
fn where_the_manual_gives_no_factory_value_ours_is_marked() {
    for (name, value) in [
        ("alarm_window.bottom_left.x", Value::F32(-1e6)),
        ("range_window.top_left.y", Value::F32(1e6)),
        ("window1.mode", Value::U16(0)),
        ("unit.y", Unit::Kilonewton.into()),
    ] {
        assert_eq!((entry(name).factory(), entry(name).is_factory_assumed()), (Some(value), true), "{name}");
    }
}

#[test]
fn system_parameters_are_those_of_16_2_1_with_the_passcode_and_interfaces() {
    let manufacturers = DICTIONARY.entries().filter(|entry| entry.address() >= Address::index(0x2000, 0));
    let mut indices: Vec<_> = manufacturers
        .filter(|entry| entry.is_system())
        .map(|entry| entry.address().as_index().unwrap().0)
        .collect();
    indices.dedup();
    let mut expected = vec![
        0x208C, 0x5FF7, 0x2084, 0x291A, 0x291B, 0x20FF, 0x2183, 0x21AB, 0x2271, 0x2950, 0x2500, 0x2F01,
        0x2F02, 0x2815, 0x2818, 0x28B1, 0x232D, 0x2923, 0x2100,
    ];
    expected.extend((0x2F07..=0x2F0A).chain(0x2331..=0x2335).chain([0x2103, 0x2104, 0x2400, 0x2405, 0x2F06]));
    expected.sort_unstable();
    assert_eq!(indices, expected);
}

/// A restore writes every setting, so it must not start a process, erase a card or cut the link.
#[test]
fn nothing_that_acts_or_passes_is_a_setting() {
    let commands = "0x2902 0x2950:30 0x2116 0x2117 0x20F0 0x20F1 0x20FA 0x20FB 0x21FA 0x21FB 0x2105 0x2159:1 \
        0x215A:2 0x215E:1 0x215F:2 0x2600:1 0x2630 0x2805 0x2806 0x211B 0x211C 0x2921 0x2922 0x2910 0x2911 0x2912";
    let states = "0x2030:1 0x2030:2 0x208A 0x20FD 0x21FC:1 0x2320 0x2322 0x233E 0x233F 0x2819 0x281A:1 0x291F \
        0x2915 0x2920:1 0x2920:5 0x2943:18 0x2950:3 0x2950:8 0x2950:48 0x2950:49 0x2960:1";
    let interfaces = "0x2F01:1 0x2F02:4 0x2F06:1 0x2F07 0x2400 0x2500";
    for (role, addresses) in [(Role::Command, commands), (Role::State, states), (Role::Interface, interfaces)]
    {
        for address in addresses.split(' ') {
            assert_eq!(entry(address).role(), role, "{address}");
        }
    }
    let consuming: Vec<_> = DICTIONARY.entries().filter(|entry| entry.is_consuming()).collect();
    assert_eq!(consuming, [entry("0x281A:2")]);
}

#[test]
fn objects_that_the_manual_gives_two_addresses_have_both() {
    for (alias, main) in
        [("0x2112", "0x2116"), ("0x2190", "0x2191"), ("0x232D", "0x232D:1"), ("0x21FD:2", "0x21FC:2")]
    {
        assert_eq!(entry(alias).view_of(), Some(entry(main)));
    }
}

#[test]
fn dpv1_records_follow_the_channel_limit_or_window() {
    const ANY_WINDOW: &[u8] = &[30, 40, 50, 60, 70, 80, 90, 100, 110];
    for (address, modules, index) in [
        ("0x3000:2", &[2][..], 0xB0),
        ("0x2191", &[1, 2], 0x91),
        ("0x2237:1", &[223], 0x27),
        ("0x3246:2", &[228], 0xB6),
        ("0x231F", &[3, 220], 0x1F),
        ("0x2344", &[3, 220], 0x44),
        ("0x2941:41", ANY_WINDOW, 0x79),
        ("0x2942:2", ANY_WINDOW, 0xA2),
        ("0x2943:15", &[30], 0x0F),
        ("0x2944:25", &[40], 0x19),
        ("0x294B:61", &[110], 0x3D),
        ("0x294D:64", &[11], 0xBF),
        ("0x2950:40", &[11], 0x28),
    ] {
        assert_eq!(
            entry(address).record(),
            Some(Record { slot: RecordSlot::Modules(modules), index }),
            "{address}"
        );
    }
}

#[test]
fn dpv1_indices_that_the_manual_prints_twice_take_the_gap_in_their_sequence() {
    for (address, index) in [("0x2812", 0xA2), ("0x2819", 0xA9), ("0x2902", 0xB2), ("0x281A:4", 0xAD)] {
        assert_eq!(entry(address).record(), Some(Record { slot: RecordSlot::Device, index }), "{address}");
    }
    assert_eq!(entry("0x2100").record(), None);
}

#[test]
fn codes_are_the_manuals_and_unknown_ones_are_kept() {
    assert_eq!(OutputFunction::ALL.len(), 47);
    assert_eq!([OutputFunction::Alarm, OutputFunction::Limit3Y].map(OutputFunction::code), [2001, 247]);
    assert_eq!(Unit::from_code(1660).symbol(), "A");
    assert_eq!(StatisticsProcessing::On.code(), 0);
    assert_eq!((StoreCurves::Ok.code(), Retention::Last1000.code()), (6641, 6647));
    assert_eq!(EndReason::from_code(0), EndReason::None);
    assert_eq!((Filter::from_code(1).code(), Filter::from_code(1).to_string()), (1, "code 1".into()));
    assert_eq!([0, 5, 6].map(Input::new), [None, Some(Input::Input5), None]);
    assert_eq!([Input::None, Input::Input2].map(Input::number), [None, Some(2)]);
}

#[test]
fn the_status_words_of_the_manuals_result_file_decode() {
    let finished = ProcessStatus::INITIALIZED | ProcessStatus::STOPPED | ProcessStatus::RESULT_VALID;
    assert_eq!(
        ProcessStatus::from_bits_retain(21514),
        finished | ProcessStatus::OK | ProcessStatus::ONLINE_OK
    );
    assert_eq!(
        ProcessStatus::from_bits_retain(25610),
        finished | ProcessStatus::NOK | ProcessStatus::ONLINE_OK
    );
    assert_eq!(ProcessStatus2::from_bits_retain(0x2500).card_state(), CardState::Missing);
    assert_eq!(LimitTriggers::of(Limit::Three, Channel::Y).bits(), 1 << 5);
    assert_eq!((ControlWord::START | ControlWord::ZERO_Y).bits(), 0x0020_0002);
}

#[test]
fn the_haptic_bit_fields_are_understood_as_floats_too() {
    let errors = DICTIONARY.by_address(mp85a::haptic_errors(ToleranceWindow::ALL[0]).address()).unwrap();
    assert_eq!(errors.decode(&[5, 0]), Some(Value::U16(5)));
    assert_eq!(errors.decode(&5.0_f32.to_le_bytes()), Some(Value::U16(5)));
    assert_eq!(errors.decode(&5.5_f32.to_le_bytes()), None);
    assert_eq!(entry("window1.mode").decode(&5.0_f32.to_le_bytes()), None);
}
