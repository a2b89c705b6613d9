use std::collections::HashSet;

use hbk_dp::image::{Direction, ImageLayout};
use hbk_dp::ml77b::{CATALOG, Diagnosis, Layout, Parameters};
use hbk_od::ml77b::{ChannelStatus, DeviceStatus};
use proptest::collection::vec;
use proptest::prelude::*;

pub fn layout(text: &str) -> Layout {
    text.parse().unwrap()
}

fn decode(parameters: &[u8], configuration: &[u8]) -> Result<Layout, String> {
    let layout =
        Parameters::decode(parameters).and_then(|parameters| Layout::decode(&parameters, configuration));
    layout.map_err(|rejected| rejected.to_string())
}

/// Checks both telegrams after the device's own entry, and that they are read back as the same layout.
#[track_caller]
fn assert_slot(text: &str, parameters: &[u8], identifier: &[u8]) {
    let layout = layout(text);
    assert_eq!(layout.parameters()[..], [&[0, 0xFF, 0xFF], parameters].concat());
    assert_eq!(layout.configuration()[..], [&[0], identifier].concat());
    assert_eq!(decode(&layout.parameters(), &layout.configuration()), Ok(layout));
}

fn offsets(text: &str, direction: Direction) -> String {
    let layout = layout(text);
    let fields = layout.points().filter(|(_, field)| field.direction == direction);
    fields.map(|(_, field)| format!("{}:{} ", field.offset, field.name())).collect()
}

#[test]
fn the_device_entries_are_the_five_of_11_2() {
    let cases: [(&str, &[u8]); 5] = [
        ("device", &[0x00]),
        ("device,status", &[0x40, 0x40]),
        ("device,control", &[0x80, 0x40]),
        ("device,status,control", &[0xC0, 0x40, 0x40]),
        ("device,status,control,control_status", &[0xC0, 0x40, 0x41]),
    ];
    for (text, bytes) in cases {
        assert_eq!(*layout(text).configuration(), *bytes);
        assert_eq!(decode(&[0, 0xFF, 0xFF], bytes), Ok(layout(text)));
    }
    assert_eq!(layout("1ch/1ch,no_diagnosis").parameters()[..3], [0, 0xFF, 0xFD]);
}

#[test]
fn a_1_channel_module_follows_11_1_2_and_11_2_2() {
    // Its enables lie one bit higher than the bits of its control word.
    assert_slot(
        "1ch:i16:3,gross,status,control:tare",
        &[0x01, 3, 0x00, 0x04],
        &[0xC3, 0xC0, 0xC1, 0x01, 0x11, 0x01],
    );
    let all = "1ch:f32,time,gross,net,peak1,peak2,status,control_status,software_peak,contacts,\
               control,level1,level2,level3,level4,tare_value";
    assert_slot(all, &[0x21, 0, 0xC7, 0xFE], &[0xC3, 0xCA, 0xCF, 0x81, 0xFF, 0x3F]);
    assert_eq!(
        offsets(all, Direction::Input),
        "0:ch1.1.time 4:ch1.1.gross 8:ch1.1.net 12:ch1.1.peak1 16:ch1.1.peak2 20:ch1.1.status \
         22:ch1.1.control_status 24:ch1.1.software_peak 28:ch1.1.contacts "
    );
    assert_eq!(
        offsets(all, Direction::Output),
        "0:ch1.1.control 2:ch1.1.level1 6:ch1.1.level2 10:ch1.1.level3 14:ch1.1.level4 18:ch1.1.tare_value "
    );
}

#[test]
fn an_8_channel_module_follows_11_1_3_and_11_2_3() {
    let text = "8ch:i32:1,2.decimals:4,8.peak2,time,2.net,2.status,2.control_status,2.control:tare:follow_peak2,8.tare_value";
    assert_slot(
        text,
        &[0x12, 0x80, 0x02, 0x41, 0x11, 0x11, 0x11],
        &[0xC9, 0xC2, 0xC7, 0x82, 0, 0x72, 0, 0, 0, 0, 0, 0x84],
    );
    assert_eq!(
        offsets(text, Direction::Input),
        "0:ch1.1.time 4:ch1.2.net 8:ch1.2.status 10:ch1.2.control_status 12:ch1.8.peak2 "
    );
    // Trailing subchannels may be left out.
    let short = decode(&[0, 0xFF, 0xFF, 0x22, 0, 0, 0, 0, 0, 0], &[0x00, 0xC2, 0x40, 0x41, 0x02, 0x41]);
    assert_eq!(short.unwrap().configuration(), layout("8ch,gross,control").configuration());
}

#[test]
fn a_32_channel_module_follows_11_1_4_and_11_2_4() {
    let text =
        "32ch:i16,32.decimals:2,time,control,control_status,1.gross,2.status,5.gross,32.gross,32.status";
    let parameters = [&[0x03][..], &[0; 15], &[0x20, 0xFF, 0xFF]].concat();
    assert_slot(text, &parameters, &[0xCA, 0xC0, 0xC7, 0x83, 0x11, 0x09, 0x01, 0, 0, 0, 0, 0, 0xC0]);
    assert_eq!(
        offsets(text, Direction::Input),
        "0:ch1.1.time 4:ch1.1.control_status 6:ch1.1.gross 8:ch1.2.status 10:ch1.5.gross 12:ch1.32.gross \
         14:ch1.32.status "
    );
    // The manual also names a header of CD, with 13 bytes.
    let padded = [&[0x00, 0xCD], &layout(text).configuration()[2..], &[0; 3]].concat();
    assert_eq!(decode(&layout(text).parameters(), &padded), Ok(layout(text)));
}

#[test]
fn the_ml77b_and_an_empty_slot_follow_11_1_5_and_11_2_5() {
    let cases: [(&str, &[u8]); 6] = [
        ("ml77b", &[0x03, 7, 0, 0]),
        ("ml77b:raw24,net,contacts", &[0x83, 0xC5, 7, 0x05, 0]),
        ("ml77b:raw16,net,contacts", &[0x83, 0xC1, 7, 0, 0x22]),
        ("ml77b:raw24,1-32.gross", &[0x83, 0xFF, 7, 0x80, 0]),
        ("ml77b:raw16,1-3.gross", &[0x83, 0xC2, 7, 0, 0x80]),
        ("empty", &[0x00]),
    ];
    for (text, identifier) in cases {
        let parameters = [0x21, 0, 0, 0, if text == "empty" { 0 } else { 7 }];
        assert_slot(
            &format!("1ch,gross/{text}"),
            &parameters,
            &[&[0x43, 0xC1, 1, 1, 0], identifier].concat(),
        );
    }
}

#[test]
fn what_cannot_work_is_refused_with_its_cause() {
    let cases = [
        ("2ch", "expected 1ch, 8ch"),
        ("1ch:f32:3", "expected f32"),
        ("1ch,grss", "\"grss\" is not understood"),
        ("1ch,2.gross", "has no gross on subchannel 2"),
        ("8ch,0.gross", "on subchannel 0"),
        ("8ch,1.gross,1.net", "only one value"),
        ("8ch:i16:16", "at most 15 decimal"),
        ("32ch,net", "has no net"),
        ("32ch:f32,1-32.gross,1.status", "at most 64 words"),
        ("32ch,1-32.gross/32ch,1-32.gross", "longer than 244"),
        ("1ch,gross/ml77b:raw24,1-33.gross", "at most 64 words"),
        ("1ch,gross/ml77b:f32,gross", "raw24 or raw16"),
        ("1ch,gross/ml77b,1-2.gross,net", "has no net"),
        ("ml77b,gross", "at least one measuring channel"),
        ("device,control_status", "needs both"),
        (&["empty"; 17].join("/"), "16 slots"),
        (&["32ch"; 13].join("/"), "parameters are longer"),
    ];
    for (text, cause) in cases {
        let error = text.parse::<Layout>().unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn telegrams_that_disagree_are_rejected_with_their_cause() {
    let parameters = [0, 0xFF, 0xFF, 0x01, 0, 0, 0, 0x07];
    let first = [0x00, 0x43, 0x40, 1, 1, 0];
    let cases: [(&[u8], &str); 7] = [
        (&first[1..], "slot 0"),
        (&[0x00, 0x43, 0x41, 1, 1, 0], "lengths do not match"),
        (&[0x00, 0x43, 0x40, 2, 1, 0], "one type in the parameters"),
        (&[0x00, 0x43, 0x40, 1, 1, 0x40], "does not exist"),
        (&[&first[..], &[0x83, 0x43, 7, 0x01, 0x01]].concat(), "does not exist"),
        (&[&first[..], &[0x83, 0x42, 7, 0x81, 0x00]].concat(), "does not exist"),
        (&[&first[..], &[0x03, 7, 0, 0, 0x00]].concat(), "no parameters"),
    ];
    for (configuration, cause) in cases {
        let error = decode(&parameters, configuration).unwrap_err();
        assert!(error.contains(cause), "{configuration:02X?}: {error}");
    }
    assert!(decode(&parameters, &first).is_ok());
    assert!(decode(&parameters[..6], &first).unwrap_err().contains("middle of an entry"));
    assert!(decode(&[0, 0, 0, 0x61, 0, 0, 0], &first).unwrap_err().contains("format"));
}

#[test]
fn either_overload_bit_spoils_a_channel_but_only_in_mode_0() {
    let layout = layout("1ch,status/8ch,3.status");
    let status = |slot, subchannel, word: u16| {
        layout.channel_status(slot, subchannel, &word.to_be_bytes().repeat(2)).unwrap()
    };
    assert_eq!(status(1, 1, 0x0010), ChannelStatus::GROSS_OVERLOAD);
    assert_eq!(status(2, 3, 0x0011), ChannelStatus::NET_OVERLOAD | ChannelStatus::LIMIT1);
    let valid = [0x078F, 0x0010, 0x0020, 0x0040, 0x8030, 0x8040].map(|word| status(1, 1, word).is_valid());
    assert_eq!(valid, [true, false, false, false, true, false]);
}

/// Manual 9.3: octet 1 has channels 9 to 16, and octet 2 channels 1 to 8.
#[test]
fn the_diagnosis_has_the_high_channels_first() {
    let diagnosis =
        Diagnosis { inputs: DeviceStatus::SLOT9 | DeviceStatus::SLOT2, outputs: DeviceStatus::SLOT16 };
    assert_eq!(diagnosis.encode(), [5, 0x01, 0x02, 0x80, 0x00]);
    assert_eq!(Diagnosis::decode(&diagnosis.encode()), Ok(diagnosis));
    assert!(Diagnosis::decode(&[4, 0, 0, 0, 0]).is_err());
    for expected in [(0, "Inputs of slot 9"), (9, "Inputs of slot 2"), (23, "Outputs of slot 16")] {
        assert!(CATALOG.diagnosis_bits.contains(&expected), "{expected:?}");
    }
}

#[test]
fn each_module_of_the_catalog_suits_its_own_parameters() {
    let (mut names, mut numbers) = (HashSet::new(), HashSet::new());
    let first = layout("1ch:i16,gross");
    (CATALOG.modules)(&mut |module| {
        let name = module.name.to_string();
        assert!(name.len() <= 32 && names.insert(name.clone()) && numbers.insert(module.number), "{name}");
        let decoded = match name.starts_with("Device") {
            true => decode(CATALOG.parameters.defaults, module.identifiers),
            false => decode(
                &[&first.parameters(), module.parameters.defaults].concat(),
                &[&first.configuration(), module.identifiers].concat(),
            ),
        };
        assert!(decoded.is_ok(), "{name}: {decoded:?}");
        let block = module.parameters;
        assert!(
            block.parameters.iter().all(|parameter| parameter.value_in(block.defaults) == Some(0)),
            "{name}"
        );
    });
    // 64 values of 24 bits do not fit a slot.
    assert_eq!(names.len(), 5 + 2 + 6 * 10 + 2 * (2 + 6) - 1);
}

proptest! {
    #![proptest_config(super::seeded())]

    #[test]
    fn damaged_telegrams_are_rejected_or_read_consistently(changes in vec(any::<(bool, usize, u8)>(), 1..3)) {
        let good = layout("device,status/1ch,gross,control/8ch:i16:2,1-2.net/32ch:s5,9.gross/ml77b:raw16,1-4.gross");
        let (mut parameters, mut configuration) = (good.parameters(), good.configuration());
        for (in_parameters, place, byte) in changes {
            let telegram = if in_parameters { &mut parameters } else { &mut configuration };
            let length = telegram.len();
            telegram[place % length] = byte;
        }
        if let Ok(read) = decode(&parameters, &configuration) {
            let lengths = (read.image_len(Direction::Input), read.image_len(Direction::Output));
            prop_assert_eq!(hbk_dp::wire::image_lengths(&configuration), Ok(lengths));
            let again = decode(&read.parameters(), &read.configuration()).unwrap();
            prop_assert!(again.points().eq(read.points()));
        }
    }
}
